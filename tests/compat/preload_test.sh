#!/bin/bash
# Other projects' programs with libwick-lapack preloaded: LAPACK's own tests, and SciPy.
# shellcheck source=tests/support/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../support/lib.sh"

LIBRARIES=/usr/lib/$(cc -print-multiarch)

preloaded() {
    WICK_LAPACK_LOG=calls LD_PRELOAD="$BUILD/.libs/libwick-lapack.so" "$@"
}

# lapack_test PROGRAM ROUTINE...: runs it on standard input; it must pass, and call each routine.
lapack_test() {
    local program=$1 routine
    shift
    rm -f calls
    LD_LIBRARY_PATH="$LIBRARIES/lapack:$LIBRARIES/blas" preloaded "$LIBRARIES/lapack/$program" >output
    contains output "passed the threshold"
    contains output "End of tests"
    if grep -iE 'fail|\*\*\*|illegal|not recognized' output; then fail "$program"; fi
    for routine in "$@"; do contains calls "${routine^^} "; done
    awk '/tests run/ { n += $(NF - 2) } END { print n, "tests" }' FS='[ (]+' output
    cat calls
}

test_generalized_eigenproblems() {
    local routine type
    for routine in ssygst dsygst chegst zhegst; do
        type=${routine:0:1}
        lapack_test "xeigtst$type" "$routine" "${type}potrf" <"$LIBRARIES/lapack/${type}sg.in"
    done
}

test_linear_equations() {
    local type
    for type in s d c z; do
        lapack_test "xlintst$type" "$type"{potrf,potri,trtri} <"$LIBRARIES/lapack/${type}test.in"
        contains output "PO routines passed the tests of the error exits"
        contains output "TR routines passed the tests of the error exits"
    done
}

test_scipy_gets_the_same_eigenvalues() {
    /usr/bin/python3 "$SOURCE/tests/compat/eigh.py" >plain
    preloaded /usr/bin/python3 "$SOURCE/tests/compat/eigh.py" >with_wick
    contains calls "DSYGST 6"
    contains calls "ZHEGST 6"
    paste plain with_wick |
        awk 'NF == 2 && $2 ~ /[0-9]/ && ($1 - $2) ^ 2 < 1e-20 { same++ } END { exit same != 4800 }'
}

# The library to which the program's calls of dgemm are bound, after wick has started BLIS.
dgemm_provider() {
    LD_DEBUG=bindings WICK_LARGE_KERNELS=blis "$@" /usr/bin/python3 -c '
import numpy
numpy.linalg.cholesky(numpy.eye(1500))
import scipy.linalg
scipy.linalg.blas.dgemm(1, numpy.eye(2), numpy.eye(2))' 2>trace
    sed -n "/libblis.* to /d; s/.* to \(.*\) \[0\]: normal symbol .dgemm_'.*/\1/p" trace | sort -u
}

test_the_programs_blas_stays_its_own() {
    dgemm_provider env >plain
    dgemm_provider preloaded >with_wick
    contains trace libblis
    contains plain blas
    diff plain with_wick
}

run_tests
