#!/bin/bash
# Every variant of the catalogue and of the further equations, against its postcondition.
# WICK_VERIFY=--all takes all variants of the largest families too, and "--all --type s" floats.
# shellcheck source=tests/support/lib.sh
source "$(dirname "$0")/../support/lib.sh"

read -ra scope <<<"${WICK_VERIFY:---all --most 40}"

verify_each() {
    local spec
    [ $# -gt 1 ] || fail "no specs"
    for spec in "$@"; do
        expect 0 wick verify "$spec" "${scope[@]}"
        grep -q '^(default) .* ok$' stdout || fail "no result for $spec"
    done
}

test_catalogue() {
    verify_each "$SOURCE"/worksheets/*.yaml
}

test_further_equations() {
    verify_each "$SOURCE"/tests/data/specs/*.yaml "$SOURCE"/tests/data/specs/further/*.yaml
}

test_options() {
    expect 0 wick verify sylv --variant var7 --type s,c --size m=70,n=9 --block 1
    contains stdout "m=70, n=9; block 1"
    [ "$(grep -c ' ok$' stdout)" = 1 ] || fail "not one variant"
    expect 2 wick verify chol --type q
    expect 2 wick verify chol --block 0
    expect 2 wick verify "$SOURCE/tests/data/specs/further/real_chol.yaml" --type z
    contains stderr "real data only"
    expect 1 wick verify chol --size 2000000
    contains stderr "memory"
}

# With k = 0 the loop has nothing to do, and C := beta C still has to run.
test_empty_dimensions() {
    for size in m=5,n=4,k=0 m=0,n=4,k=3; do
        expect 0 wick verify "$SOURCE/tests/data/specs/further/scaled_product.yaml" --most 30 --size $size
    done
}

test_two_threads() {
    OMP_NUM_THREADS=2 expect 0 wick verify chol --variant var3 --type d --size 513 --block 256
}

# The compiler is made to spoil each product slightly, which verify has to notice.
test_wrong_code_fails() {
    cat >wrong.h <<'END'
#include <wick/derived.h>
#define wick_blas_gemm(alpha, a, b, beta, c) wick_blas_gemm(alpha, a, b, wick_real(1.0001), c)
END
    CC="cc -include '$PWD/wrong.h'" expect 1 wick verify lu
    contains stdout "FAILED: the residual is too large"
}

run_tests
