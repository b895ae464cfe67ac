/* Takes a matrix from any distribution to any other with one collective, over the smallest group
 * of ranks that will do: a broadcast, an allgather, an all-to-all, or for sums a reduce-scatter. */
#include "mpi/overlap.h"

#include <limits.h>

/* One direction of a collective: a buffer, and each member's stretch of it. */
typedef struct {
    int *counts, *offsets;
    int64_t total;
    void *buffer;
} Messages;

typedef struct {
    wick_job *job;
    const wick_mpi_view *from, *to;
    wick_form form;
    CoordinateSet group;
    CoordinateSet distinct; /* members that differ in none of these need the same entries */
    int members, self;
    Overlap outgoing, incoming;
} Exchange;

static MPI_Datatype entry_datatype(wick_type type)
{
    const MPI_Datatype datatypes[] = {MPI_FLOAT, MPI_DOUBLE, MPI_C_FLOAT_COMPLEX,
                                      MPI_C_DOUBLE_COMPLEX};
    return datatypes[type];
}

static Exchange exchange_new(wick_job *job, const wick_mpi_view *from, wick_form form,
                             const wick_mpi_view *to, CoordinateSet group)
{
    const GridPosition *self = &job->grid->self;
    const Distribution wanted = {to->rows, to->cols};
    const Exchange exchange = {.job = job,
                               .from = from,
                               .to = to,
                               .form = form,
                               .group = group,
                               .distinct = group & distribution_coordinates(&wanted, self->size),
                               .members = group_size(group, self->size),
                               .self = grid_member_number(job->grid, group, self),
                               .outgoing = overlap_new(job, from),
                               .incoming = overlap_new(job, to)};
    return exchange;
}

static int64_t find_outgoing(Exchange *x, int member)
{
    const GridPosition rank = grid_member(x->job->grid, x->group, member);
    return overlap_find(&x->outgoing, x->from, x->to, &rank);
}

static int64_t find_incoming(Exchange *x, int member)
{
    const GridPosition rank = grid_member(x->job->grid, x->group, member);
    return overlap_find(&x->incoming, x->to, x->from, &rank);
}

static Messages messages_new(const Exchange *x)
{
    const Messages messages = {.counts = job_allocate(x->job, x->members, sizeof(int)),
                               .offsets = job_allocate(x->job, x->members, sizeof(int))};
    return messages;
}

static void messages_set(Messages *messages, int member, int64_t count, int64_t offset)
{
    if (!messages->counts)
        return;
    messages->counts[member] = (int)count;
    messages->offsets[member] = (int)offset;
}

static void messages_allocate(Messages *messages, wick_job *job)
{
    if (messages->total > INT_MAX)
        job_fail(job, status_of(WICK_BAD_SIZE, 0));
    messages->buffer = job_allocate(job, messages->total, wick_type_size(job->type));
}

/* The first member that needs the same entries as this one. */
static int first_alike(const Exchange *x, int member)
{
    GridPosition rank = grid_member(x->job->grid, x->group, member);
    for (int c = 0; c < GRID_COORDINATES; c++)
        if (!(x->distinct & 1U << c))
            rank.at[c] = 0;
    return grid_member_number(x->job->grid, x->group, &rank);
}

/* Members that need the same entries share one stretch of the buffer. */
static Messages pack(Exchange *x, bool for_self)
{
    Messages sent = messages_new(x);
    const bool all_distinct = x->distinct == x->group;
    for (int member = 0; member < x->members; member++) {
        const int first = first_alike(x, member);
        if (first == member) {
            const bool left_out = member == x->self && all_distinct && !for_self;
            const int64_t count = left_out ? 0 : find_outgoing(x, member);
            messages_set(&sent, member, count, sent.total);
            sent.total += count;
        } else if (sent.counts) {
            messages_set(&sent, member, sent.counts[first], sent.offsets[first]);
        }
    }
    messages_allocate(&sent, x->job);
    for (int member = 0; member < x->members && job_computes(x->job); member++)
        if (sent.counts[member] > 0 && first_alike(x, member) == member) {
            find_outgoing(x, member);
            overlap_copy(
                &x->outgoing, WICK_GENERAL, x->from->local, INDEX_MINE,
                overlap_packed(&x->outgoing, x->job->type, sent.buffer, sent.offsets[member]),
                INDEX_PACKED);
        }
    return sent;
}

static Messages expect(Exchange *x, bool from_self)
{
    Messages received = messages_new(x);
    for (int member = 0; member < x->members; member++) {
        const int64_t count = member == x->self && !from_self ? 0 : find_incoming(x, member);
        messages_set(&received, member, count, received.total);
        received.total += count;
    }
    messages_allocate(&received, x->job);
    return received;
}

static void count_message(wick_job *job, int64_t entries)
{
    job->grid->counters.messages += entries > 0;
    job->grid->counters.bytes += entries * wick_type_size(job->type);
}

static void unpack(Exchange *x, const Messages *received)
{
    x->job->grid->counters.collectives++;
    for (int member = 0; member < x->members; member++) {
        if (member == x->self || received->counts[member] == 0)
            continue;
        count_message(x->job, received->counts[member]);
        if (!job_computes(x->job))
            continue;
        find_incoming(x, member);
        overlap_copy(
            &x->incoming, x->form,
            overlap_packed(&x->incoming, x->job->type, received->buffer, received->offsets[member]),
            INDEX_PACKED, x->to->local, INDEX_MINE);
    }
}

static void all_to_all(Exchange *x)
{
    const Messages sent = pack(x, false), received = expect(x, false);
    if (job_measures(x->job))
        return;
    MPI_Datatype datatype = entry_datatype(x->job->type);
    sent.counts[x->self] = 0;
    job_fail(x->job, mpi_status(MPI_Alltoallv(sent.buffer, sent.counts, sent.offsets, datatype,
                                              received.buffer, received.counts, received.offsets,
                                              datatype, x->job->grid->groups[x->group])));
    unpack(x, &received);
}

/* A broadcast, if one member has it all. */
static void all_gather(Exchange *x)
{
    const Messages all = expect(x, true);
    if (job_measures(x->job) || all.total == 0)
        return;
    if (job_computes(x->job) && find_outgoing(x, x->self) > 0)
        overlap_copy(&x->outgoing, WICK_GENERAL, x->from->local, INDEX_MINE,
                     overlap_packed(&x->outgoing, x->job->type, all.buffer, all.offsets[x->self]),
                     INDEX_PACKED);
    int root = 0;
    while (all.counts[root] == 0)
        root++;
    MPI_Datatype datatype = entry_datatype(x->job->type);
    MPI_Comm group = x->job->grid->groups[x->group];
    if (all.counts[root] == all.total)
        job_fail(x->job,
                 mpi_status(MPI_Bcast(all.buffer, all.counts[root], datatype, root, group)));
    else
        job_fail(x->job, mpi_status(MPI_Allgatherv(MPI_IN_PLACE, 0, datatype, all.buffer,
                                                   all.counts, all.offsets, datatype, group)));
    unpack(x, &all);
}

static CoordinateSet coordinates_of(const wick_mpi_view *a)
{
    return distribution_coordinates(&(Distribution){a->rows, a->cols}, a->grid->self.size);
}

static CoordinateSet group_between(const wick_mpi_view *from, const wick_mpi_view *to)
{
    return redistribution_coordinates(&(Distribution){from->rows, from->cols},
                                      &(Distribution){to->rows, to->cols}, from->grid->self.size);
}

void wick_mpi_store(wick_job *job, wick_mpi_view from, wick_form form, wick_mpi_view to)
{
    if (to.rows.length == 0 || to.cols.length == 0)
        return;
    const size_t mark = wick_job_mark(job);
    Exchange x = exchange_new(job, &from, form, &to, group_between(&from, &to));
    if (x.group)
        (x.distinct ? all_to_all : all_gather)(&x);
    if (job_computes(job) && from.local.data != to.local.data && find_outgoing(&x, x.self) > 0)
        overlap_copy(&x.outgoing, form, from.local, INDEX_MINE, to.local, INDEX_THEIRS);
    wick_job_release(job, mark);
}

wick_mpi_view wick_mpi_redistribute(wick_job *job, wick_mpi_view a, wick_axis rows, wick_axis cols)
{
    wick_mpi_view copy = {a.local, rows, cols, a.grid};
    if (!group_between(&a, &copy) && !group_between(&copy, &a))
        return copy;
    copy = job_matrix(job, rows, cols);
    copy.local.conjugate = a.local.conjugate;
    wick_mpi_store(job, a, WICK_GENERAL, copy);
    return copy;
}

wick_mpi_view wick_mpi_sum(wick_job *job, wick_mpi_view terms, wick_axis rows, wick_axis cols)
{
    wick_mpi_view sum = view_shaped(job->grid, job->type, rows, cols);
    const CoordinateSet group = coordinates_of(&sum) & ~coordinates_of(&terms);
    if (!group || rows.length == 0 || cols.length == 0)
        return wick_mpi_redistribute(job, terms, rows, cols);
    const int64_t entries = sum.local.rows * sum.local.cols;
    sum.local.data = job_allocate(job, entries, wick_type_size(job->type));
    const size_t mark = wick_job_mark(job);
    Exchange x = exchange_new(job, &terms, WICK_GENERAL, &sum, group);
    const Messages sent = pack(&x, true);
    if (!job_measures(job)) {
        job_fail(job, mpi_status(MPI_Reduce_scatter(sent.buffer, sum.local.data, sent.counts,
                                                    entry_datatype(job->type), MPI_SUM,
                                                    job->grid->groups[group])));
        job->grid->counters.collectives++;
        job->grid->counters.reductions++;
        for (int other = 1; other < x.members; other++)
            count_message(job, entries);
    }
    wick_job_release(job, mark);
    return sum;
}
