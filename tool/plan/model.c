/* Steps follow one another without overlap, and each lasts as long as on its busiest rank. A long
 * loop on a large grid is sampled, since its cost changes smoothly from pass to pass. */
#include "plan/model.h"

#include "algebra/atom.h"
#include "derive/cost.h"
#include "plan/localize.h"
#include "plan/traffic.h"

enum { WORD = sizeof(double), SMALL_GRID = 16, SMALL_GRID_SAMPLES = 512, SAMPLES = 24 };

/* One call of a routine, in one pass of its loop. */
typedef struct {
    const Family *family;
    const Scenario *scenario;
    const Routine *routine;
    int64_t block;
    int samples;
    Distribution arguments[MAX_OPERANDS];
    wick_sweep sweeps[MAX_DIMENSIONS];
} Activation;

int64_t default_layout_block(int64_t longest, int grid_rows, int grid_cols)
{
    return CLAMP(longest / (INT64_C(4) * MAX(grid_rows, grid_cols)), 1, 64);
}

static void add(Prediction *total, double weight, Prediction part)
{
    total->seconds += weight * part.seconds;
    total->messages += weight * part.messages;
    total->bytes += weight * part.bytes;
}

static wick_axis whole_axis(const Activation *call, Axis axis)
{
    return axis.of_cols ? call->arguments[axis.array].cols : call->arguments[axis.array].rows;
}

static wick_axis axis_now(const Activation *call, Axis axis, Extent extent)
{
    wick_axis part = whole_axis(call, axis);
    part.spread = axis.spread;
    if (extent.piece != PIECE_WHOLE) {
        const wick_sweep *sweep = &call->sweeps[extent.dimension];
        const wick_range pieces[] = {sweep->_0, sweep->_1, sweep->_2};
        part.length = pieces[extent.piece - PIECE_0].length;
        part.offset += pieces[extent.piece - PIECE_0].start;
    }
    return part;
}

static Distribution as_stored(const Activation *call, const Copy *copy)
{
    return (Distribution){axis_now(call, copy->layout.rows, copy->place.rows),
                          axis_now(call, copy->layout.cols, copy->place.cols)};
}

static Distribution as_read(const Activation *call, const Block *block, const Copy *copy)
{
    const Distribution stored = as_stored(call, copy);
    return block->transpose ? (Distribution){stored.cols, stored.rows} : stored;
}

static Prediction predict_movement(const Activation *call, const Step *step)
{
    const Machine *machine = &call->scenario->machine;
    const int *grid = call->scenario->grid;
    const Distribution to = as_stored(call, step->to);
    const Distribution from = step->from ? as_stored(call, step->from) : to;
    const Traffic traffic =
        (step->kind == STEP_SUM ? traffic_of_sum : traffic_of_redistribution)(&from, &to, grid);
    const bool shared = step->from && !redistribution_coordinates(&from, &to, grid) &&
                        !redistribution_coordinates(&to, &from, grid);
    const double copied = (shared ? 0 : largest_share(&to, grid)) +
                          (traffic.messages > 0 ? largest_share(&from, grid) : 0);
    return (Prediction){traffic.rounds * machine->latency +
                            traffic.busiest * WORD / machine->bandwidth +
                            copied * WORD / machine->memory_bandwidth,
                        traffic.messages, traffic.entries * WORD};
}

static double subproblem_seconds(const Activation *call, const Statement *statement)
{
    Lengths lengths = {{{0}}};
    for (int d = 0; d < call->routine->operation->dimension_count; d++) {
        const wick_sweep *sweep = &call->sweeps[d];
        lengths.length[d][PIECE_WHOLE] = sweep->_0.length + sweep->_1.length + sweep->_2.length;
        lengths.length[d][PIECE_0] = sweep->_0.length;
        lengths.length[d][PIECE_1] = sweep->_1.length;
        lengths.length[d][PIECE_2] = sweep->_2.length;
    }
    return statement_flops(call->family, statement, &lengths) / call->scenario->machine.triangular;
}

static double kernel_seconds(const Activation *call, const Step *step)
{
    const Machine *machine = &call->scenario->machine;
    const Statement *statement = step->statement;
    const Distribution target = as_stored(call, step->operands[USE_TARGET]);
    const double entries = largest_share(&target, call->scenario->grid) *
                           (block_is_general(&statement->target) ? 1 : 0.5);
    const Block *special = statement_structured_factor(statement);
    if (statement_is_sum(statement) || special->form.structure == STRUCTURE_DIAGONAL)
        return entries * WORD / machine->memory_bandwidth;
    const Distribution a = as_read(call, &statement->a, step->operands[USE_A]);
    const double products = entries * longest_share(&a.cols, call->scenario->grid);
    if (staircase_factor(call->routine, statement))
        return products / machine->gemm;
    if (form_is_triangular(special->form))
        return products / machine->triangular;
    return (statement_traits(statement)->mirrors ? 4 : 2) * products / machine->gemm;
}

static Prediction predict_routine(Activation *call);

static Prediction predict_call(const Activation *call, const Step *step)
{
    Activation callee = *call;
    callee.routine = step->routine;
    callee.samples = MAX(call->samples / 2, 2);
    for (int i = 0; i < step->statement->callee->operand_count; i++)
        if (step->operands[i])
            callee.arguments[i] =
                as_read(call, &step->statement->arguments[i].block, step->operands[i]);
    return predict_routine(&callee);
}

static Prediction predict_steps(const Activation *call, Steps steps)
{
    Prediction total = {0};
    for (int i = 0; i < steps.count; i++) {
        const Step *step = &steps.items[i];
        if (step->to)
            add(&total, 1, predict_movement(call, step));
        else if (step->routine)
            add(&total, 1, predict_call(call, step));
        else if (statement_traits(step->statement)->calls)
            total.seconds += subproblem_seconds(call, step->statement);
        else
            total.seconds += kernel_seconds(call, step);
    }
    return total;
}

static int64_t length_of(const Activation *call, int dimension)
{
    return whole_axis(call, routine_axis(call->routine, dimension, WICK_MC)).length;
}

/* Puts the thick lines where they are in that pass. */
static void go_to_pass(Activation *call, int64_t pass)
{
    for (int d = 0; d < call->routine->operation->dimension_count; d++) {
        const int64_t length = length_of(call, d), passed = MIN(pass * call->block, length);
        const int64_t exposed = MIN(call->block, length - passed), rest = length - passed - exposed;
        call->sweeps[d] = call->routine->variant.sweeps[d] == SWEEP_BACKWARD
                              ? wick_expose(rest, exposed, passed)
                              : wick_expose(passed, exposed, rest);
    }
}

static Prediction predict_routine(Activation *call)
{
    const Routine *routine = call->routine;
    int64_t passes = 0;
    for (int d = 0; d < routine->operation->dimension_count; d++)
        if (routine->variant.sweeps[d] != SWEEP_NONE)
            passes = MAX(passes, (length_of(call, d) + call->block - 1) / call->block);
    go_to_pass(call, 0);
    Prediction total = predict_steps(call, routine->steps[PHASE_INITIALIZATION]);
    add(&total, 1, predict_steps(call, routine->steps[PHASE_FINALIZATION]));
    const int64_t samples = MIN(passes, call->samples);
    for (int64_t s = 0; s < samples; s++) {
        go_to_pass(call, (2 * s + 1) * passes / (2 * samples));
        add(&total, (double)passes / (double)samples,
            predict_steps(call, routine->steps[PHASE_UPDATE]));
    }
    return total;
}

Prediction model_predict(const Family *family, const Routine *routine, const Scenario *scenario)
{
    const Operation *operation = routine->operation;
    const int ranks = group_size(BOTH_COORDINATES, scenario->grid);
    int64_t longest = 0;
    for (int d = 0; d < operation->dimension_count; d++)
        longest = MAX(longest, scenario->sizes[d]);
    const int64_t layout_block =
        scenario->layout_block
            ? scenario->layout_block
            : default_layout_block(longest, scenario->grid[0], scenario->grid[1]);
    Activation call = {
        .family = family,
        .scenario = scenario,
        .routine = routine,
        .block = variant_block(&routine->variant, scenario->block
                                                      ? scenario->block
                                                      : distributed_default_block(longest, ranks)),
        .samples = ranks <= SMALL_GRID ? SMALL_GRID_SAMPLES : SAMPLES};
    for (int i = 0; i < operation->operand_count; i++) {
        const int rows = operation->operands[i].rows, cols = operation->operands[i].cols;
        call.arguments[i] = (Distribution){
            {WICK_MC, rows == DIMENSION_ONE ? 1 : scenario->sizes[rows], layout_block, 0, 0},
            {WICK_MR, cols == DIMENSION_ONE ? 1 : scenario->sizes[cols], layout_block, 0, 0}};
    }
    return predict_routine(&call);
}
