#!/bin/bash
# libwick-scalapack under ScaLAPACK's own test programs and beside its routines, and the example.
# shellcheck source=tests/mpi/lib.sh
source "$(dirname "$0")/lib.sh"

PROGRAMS=$(dirname "$(cc -print-file-name="lib$SCALAPACK.so")")/scalapack/$MPI_KIND-tests

# preloaded PROGRAM SYMBOL...: runs it. The loader binds a symbol when it is first called, so its
# log shows that each of these was, and that it was wick's.
preloaded() {
    local program=$1 symbol
    shift
    cp "$PROGRAMS"/{SEP,LLT}.dat .
    expect 0 on_ranks 4 LD_PRELOAD="$LIBRARIES/libwick-scalapack.so" LD_DEBUG=bindings \
        LD_DEBUG_OUTPUT="bindings-$program" "$PROGRAMS/$program"
    grep -E '^ *[1-9][0-9]* tests completed and passed' stdout || fail "$(tail -n 30 stdout)"
    grep -E '^ *0 tests completed and failed' stdout || fail "$(tail -n 30 stdout)"
    for symbol; do
        grep -qE "to [^ ]*libwick-(scalapack|mpi)\.so.* symbol .$symbol'" "bindings-$program".* ||
            fail "$program never called wick's $symbol"
    done
}

test_generalized_eigensolvers() {
    local routine
    for routine in ssy dsy che zhe; do
        preloaded "x${routine:0:1}gsep" "p${routine:0:1}potrf_" "p${routine}ngst_" \
            wick_mpi_chol wick_mpi_twosided_trsm
    done
}

test_cholesky_solvers() {
    preloaded xcllt pcpotrf_ wick_mpi_chol_upper
    preloaded xzllt pzpotrf_ wick_mpi_chol_upper
}

test_results_and_info_match_scalapack() {
    compile -D_GNU_SOURCE -I"$SOURCE"/{tests,runtime} -o drop_in \
        "$SOURCE"/tests/{mpi/drop_in,mpi/harness,support/views}.c \
        -l"$SCALAPACK" -ldl
    on_ranks 6 ./drop_in "$LIBRARIES/libwick-scalapack.so" 2>&1 | grep -v 'On entry to'
}

# solved_by_module INFO VARIABLE=VALUE...: Python loads ./module.so, and keeps its names local.
solved_by_module() {
    expect 0 on_ranks 2 "${@:2}" /usr/bin/python3 -c \
        "import ctypes; assert ctypes.CDLL('./module.so').solve() == $1"
}

test_scalapack_that_is_loaded_by_dlopen() {
    local drop_in=$LIBRARIES/libwick-scalapack.so
    compile -shared -fPIC -o module.so "$SOURCE/tests/mpi/module.c" -l"$SCALAPACK"
    solved_by_module 0 LD_PRELOAD="$drop_in" LD_DEBUG=bindings LD_DEBUG_OUTPUT=bindings
    grep -qE "to [^ ]*libwick-mpi\.so.* symbol .wick_mpi_chol'" bindings.*
    solved_by_module 0 LD_PRELOAD="$drop_in" LD_BIND_NOW=1
    expect 0 env LD_PRELOAD="$drop_in" LD_BIND_NOW=1 sh -c :
    compile -shared -fPIC -DFAILING -o module.so "$SOURCE/tests/mpi/module.c" -l"$SCALAPACK"
    solved_by_module -1020 LD_PRELOAD="$drop_in $PWD/module.so"
}

test_example() {
    compile -o eigenproblem "$SOURCE/doc/examples/eigenproblem.c" -l"$SCALAPACK"
    expect 0 on_ranks 4 ./eigenproblem
    contains stdout "lowest eigenvalue 9.8704"
}

run_tests
