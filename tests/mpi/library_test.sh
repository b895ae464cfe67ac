#!/bin/bash
# libwick-mpi, and the distributed code of specs outside the catalogue.
# shellcheck source=tests/mpi/lib.sh
source "$(dirname "$0")/lib.sh"

test_catalogue_matches_the_sequential_code() {
    local -a names
    mapfile -t names < <(basename -s .yaml "$SOURCE"/worksheets/*.yaml)
    on_ranks 6 "$BUILD/tests/mpi/compare" "$LIBRARIES/libwick-mpi.so" wick "${names[@]}"
}

test_further_equations_match_the_sequential_code() {
    local spec
    local -a names
    for spec in "$SOURCE"/tests/data/specs/*.yaml "$SOURCE"/tests/data/specs/further/*.yaml; do
        wick derive "$spec" -o . --mpi --most 2 --quiet
    done
    mapfile -t names < <(basename -s _mpi.c ./*_mpi.c)
    compile -shared -fPIC -o further.so ./*.c
    on_ranks 6 "$BUILD/tests/mpi/compare" ./further.so derived "${names[@]}"
}

test_statuses_helpers_and_counters() {
    on_ranks 6 "$BUILD/tests/mpi/statuses"
}

test_a_failed_mpi_call_is_never_a_success() {
    compile -I"$SOURCE/tests" -o failures "$SOURCE"/tests/{mpi/failures,mpi/harness,support/views}.c
    on_ranks 6 ./failures
}

test_library_uses_neither_the_world_nor_scalapack() {
    nm -D --undefined-only "$LIBRARIES/libwick-mpi.so" "$LIBRARIES/libwick-scalapack.so" >symbols
    contains symbols MPI_Alltoallv
    lacks symbols comm_world
    if grep -E ' U p[sdcz][a-z0-9]+_$' symbols; then fail "ScaLAPACK does some of the work"; fi
}

run_tests
