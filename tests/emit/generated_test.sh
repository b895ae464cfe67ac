#!/bin/bash
# The C that `wick derive` writes: that generated/ is current, and that any names compile.
# shellcheck source=tests/support/lib.sh
source "$(dirname "$0")/../support/lib.sh"

flags=(-Wall -Wextra -Wshadow -Werror -I "$SOURCE/runtime/include" -I "$SOURCE/generated")
libraries=(-L "$BUILD/.libs" "-Wl,-rpath,$BUILD/.libs" -lwick)

test_regeneration_changes_no_byte() {
    "$SOURCE/tool/regenerate.sh" wick "$SOURCE/worksheets" fresh
    diff -r "$SOURCE/generated" fresh >differences || fail "run make regenerate: $(head differences)"
}

test_further_equations_compile_cleanly() {
    local spec
    for spec in "$SOURCE"/tests/data/specs/further/*.yaml; do
        expect 0 wick derive "$spec" --most 6
    done
    cc -std=c11 -Wpedantic "${flags[@]}" -fsyntax-only ./*.c
}

test_names_stay_names() {
    cat >free.yaml <<'END'
operation: free
description: 'ends */ here /* ??/ %s $(false) \'
operands:
  int: {size: scalar, description: "*/ #error"}
  I: {size: call x call, properties: [lower-triangular, invertible]}
  i: {size: call x j}
  status: {size: call x j}
  class: {size: call x j, overwrites: status}
  plan: {size: scalar}
  _Bool: {size: call x j}
postcondition: I * class = int * hat(status) + i + plan * _Bool
END
    sed 's/var1:/"a *\/ \\"b\\" %s":/; s/var2:/planned:/; s/var3:/a____b___s_1:/' \
        "$SOURCE/worksheets/chol.yaml" >chol.yaml
    for name in free chol; do
        expect 0 wick verify $name.yaml --most 8
        expect 0 wick derive $name.yaml --most 8
        cc "${flags[@]}" -include complex.h -include stdlib.h -include termios.h -fsyntax-only $name.c
        c++ "${flags[@]}" -include complex.h -fsyntax-only -x c++ $name.h
    done
}

# A user's chol that scales by 3 beside the library's, in one C++ program.
test_a_users_operation_disturbs_nothing() {
    cat >chol.yaml <<'END'
operation: chol
operands:
  A: {size: m x n, role: inout}
postcondition: A = 3 * hat(A)
END
    cat >main.cc <<'END'
#include "chol.h"
#include <cstdio>
#include <wick.h>
int main()
{
    double own = 4, library = 4;
    derived_chol(wick_column_major(WICK_DOUBLE, &own, 1, 1, 1));
    wick_chol(wick_column_major(WICK_DOUBLE, &library, 1, 1, 1));
    std::printf("%g %g\n", own, library);
}
END
    expect 0 wick derive chol.yaml
    cc "${flags[@]}" -O2 -c chol.c
    c++ "${flags[@]}" main.cc chol.o "${libraries[@]}"
    expect 0 ./a.out
    contains stdout "12 2"
}

run_tests
