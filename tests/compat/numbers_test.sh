#!/bin/bash
# The libraries on extreme and on ill-conditioned data: two Check suites, which are built here.
# shellcheck source=tests/support/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../support/lib.sh"

build_suite() {
    local -a compiler check
    read -ra compiler <<<"${CC:-cc}"
    read -ra check < <(pkg-config --cflags --libs check)
    "${compiler[@]}" -std=c11 -O2 -D_GNU_SOURCE -Wall -Wextra -Wshadow -Werror \
        -I"$SOURCE"/{tests,runtime,runtime/include,generated} -I"$BUILD/tool" -o suite \
        "$SOURCE"/tests/{"compat/$1",compat/reference,kernels/operand,support/views,support/main}.c \
        -L"$BUILD/.libs" -Wl,-rpath,"$BUILD/.libs",--no-as-needed -lwick-lapack -lwick "${check[@]}" -lm
}

test_extreme_numbers() {
    local kernels
    build_suite extremes_test
    for kernels in avx512 avx2 portable; do
        WICK_SMALL_KERNELS=$kernels ./suite
    done
}

test_inverses_of_ill_conditioned_triangles() {
    build_suite inverse_test
    ./suite
}

run_tests
