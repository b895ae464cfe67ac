/* A unit goes in; its sources, a main() and the command lines that build and run them come out. */
#include "harness/grid_program.h"

#include "base/locations.h"
#include "base/output.h"
#include "base/scratch.h"
#include "emit/mpi/mpi.h"
#include "harness/compiler.h"

/* Optimizing more variants than this would take far longer than running them. */
enum { MOST_OPTIMIZED = 8 };

static const char main_format[] =
    "#include <wick/mpi_derived.h>\n"
    "extern const wick_mpi_operation %1$s_operation;\n"
    "int main(int argc, char **argv)\n"
    "{\n"
    "    if (MPI_Init(&argc, &argv) != MPI_SUCCESS)\n"
    "        return 1;\n"
    "    if (!wick_mpi_run_batch(&%1$s_operation, MPI_COMM_WORLD, argv[1]))\n"
    "        MPI_Abort(MPI_COMM_WORLD, 1);\n"
    "    return MPI_Finalize() != MPI_SUCCESS;\n"
    "}\n";

static bool run_command(const char *folder, GStrvBuilder *command, GError **error)
{
    Child child;
    return scratch_start(folder, command, &child, error) && scratch_wait(&child, error);
}

static bool write_sources(Arena *arena, const CUnit *unit, const char *folder, GError **error)
{
    const char *name = unit->family->operation->name;
    Output *output = output_new(folder);
    g_string_append(output_file(output, arena_printf(arena, "%s.h", name)), c_header(arena, unit));
    g_string_append(output_file(output, arena_printf(arena, "%s_mpi.h", name)),
                    mpi_header(arena, unit));
    g_string_append(output_file(output, "sequential.c"), c_source(arena, unit));
    g_string_append(output_file(output, "distributed.c"), mpi_source(arena, unit));
    g_string_printf(output_file(output, "main.c"), main_format, mpi_entry_name(arena, unit));
    const bool written = output_commit(output, error);
    output_free(output);
    return written;
}

bool grid_program_build(Arena *arena, const CUnit *unit, const char *folder, GError **error)
{
    static const char *const sources[] = {"main.c", "distributed.c", "sequential.c"};
    if (!*WICK_MPI_KIND) {
        g_set_error_literal(error, G_SPAWN_ERROR, G_SPAWN_ERROR_FAILED,
                            "--grid needs MPI, and this wick was configured --without-mpi");
        return false;
    }
    const char *libraries = locations()->libraries;
    g_autoptr(GStrvBuilder) command = g_strv_builder_new();
    if (!write_sources(arena, unit, folder, error) || !add_compiler(command, error))
        return false;
    g_strv_builder_add_many(command, unit->worksheet_count <= MOST_OPTIMIZED ? "-O1" : "-O0", "-o",
                            arena_printf(arena, "%s/program", folder), NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(sources); i++)
        g_strv_builder_add(command, arena_printf(arena, "%s/%s", folder, sources[i]));
    g_strv_builder_add_many(command, "-L", libraries, "-Xlinker", "-rpath", "-Xlinker", libraries,
                            NULL);
    return add_words(command, "-lwick-mpi -lwick -lm " WICK_MPI_FLAGS, error) &&
           run_command(folder, command, error);
}

/* The ranks share a file, so they stay on this machine, however many they are. */
static const char *launcher_options(Arena *arena, int ranks)
{
    if (g_str_equal(WICK_MPI_KIND, "mpich"))
        return arena_printf(arena, "-launcher fork -hosts localhost -genv UCX_TLS self,sm -n %d",
                            ranks);
    return arena_printf(
        arena,
        "--allow-run-as-root --host localhost:%d -n %d --oversubscribe "
        "--bind-to none --mca pml ob1 --mca btl self,vader "
        "--mca oob_tcp_if_include lo%s",
        ranks, ranks, (guint)ranks > g_get_num_processors() ? " --mca mpi_yield_when_idle 1" : "");
}

bool grid_program_run(Arena *arena, const char *folder, int ranks, const char *batch,
                      GError **error)
{
    g_autoptr(GStrvBuilder) command = g_strv_builder_new();
    g_strv_builder_add(command, WICK_MPIEXEC);
    if (!add_words(command, launcher_options(arena, ranks), error))
        return false;
    g_strv_builder_add_many(command, arena_printf(arena, "%s/program", folder), batch, NULL);
    return run_command(folder, command, error);
}
