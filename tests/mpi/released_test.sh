#!/usr/bin/env bash
# Distributed C that the first release derived, on the present libraries.
# shellcheck source=tests/mpi/lib.sh
source "$(dirname "$0")/lib.sh"

test_released_code_matches_the_sequential_code() {
    compile -shared -fPIC -o released.so "$SOURCE"/tests/data/release/chol{,_mpi}.c
    on_ranks 6 "$BUILD/tests/mpi/compare" ./released.so derived chol
}

run_tests
