#include "core/subject.h"

#include "derive/derive.h"
#include "ir/family.h"
#include "support/suite.h"

#include <wick.h>

Subject subject_load(SubjectName name)
{
    static const wick_operation *const tables[SUBJECT_COUNT] = {
        &wick_twosided_trsm_operation, &wick_chol_operation,        &wick_lu_operation,
        &wick_trinv_operation,         &wick_hpd_inverse_operation, &wick_sylv_operation,
        &wick_gemm_operation,
    };
    Arena *arena = arena_new();
    Diagnostics *diagnostics = diagnostics_new();
    const char *path =
        arena_printf(arena, "%s/worksheets/%s.yaml", source_dir(), tables[name]->name);
    const Spec *spec = spec_read_file(arena, path, diagnostics);
    ck_assert_ptr_nonnull(spec);
    const Family *family = family_derive(arena, spec, (Catalogue){0}, diagnostics);
    ck_assert_ptr_nonnull(family);
    diagnostics_free(diagnostics);
    return (Subject){arena, family->operation, tables[name]};
}

Problem *subject_problem(const Subject *subject, wick_type type, int64_t first, int64_t second,
                         int64_t third)
{
    const int64_t sizes[MAX_DIMENSIONS] = {first, second, third};
    Problem *problem = problem_random(subject->operation, type, sizes, 1);
    ck_assert_ptr_nonnull(problem);
    return problem;
}

double subject_residual(const Subject *subject, const Problem *input, const wick_plan *plan)
{
    Problem *output = problem_copy(input);
    ck_assert_int_eq(wick_run(subject->table, NULL, output->arguments, plan).code, WICK_OK);
    const double residual = problem_residual(input, output);
    problem_free(output);
    return residual;
}
