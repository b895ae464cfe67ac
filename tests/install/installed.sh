#!/usr/bin/env bash
# Uses an installed wick as its users do, with nothing but what is under WICK_PREFIX.
export WICK_BUILD=${WICK_PREFIX:?}/bin
# shellcheck source=tests/support/lib.sh
source "$(dirname "$0")/../support/lib.sh"
export PKG_CONFIG_PATH=$WICK_PREFIX/lib/pkgconfig
manual=$WICK_PREFIX/share/doc/wick

reduced=$'1.0000\n0.6667 3.2222'
solved='(2,1) (3,4)'
eigenvector='1.8 3 1'

# blocks LANGUAGE: the tutorial's code blocks in that language.
blocks() {
    sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/!p}" "$manual/tutorial.md"
}

test_the_main_job_needs_no_environment() {
    expect 0 env -i PATH=/usr/bin:/bin "$WICK_PREFIX/bin/wick" verify twosided_trsm
    [ "$(grep -c '^ *var[1-5] ' stdout)" -ge 5 ]
    expect 0 wick derive twosided_trsm -o out
    read -ra flags < <(pkg-config --cflags wick)
    (cd out && cc -c ./*.c "${flags[@]}")
    [ -s "$WICK_PREFIX/share/man/man1/wick.1" ]
    [ -s "$WICK_PREFIX/share/bash-completion/completions/wick" ]
}

test_the_tutorial() {
    blocks sh >tutorial.sh
    bash -e tutorial.sh >printed 2>&1 || fail "$(tail -n 30 printed)"
    [ "$(blocks text | wc -l)" -gt 3 ]
    while IFS= read -r line; do contains printed "$line"; done < <(blocks text)
    contains printed balance_helper1
    [ "$(tail -n 4 x.mtx | xargs printf '%.6f ')" = "1.000000 2.000000 10.000000 3.000000 " ]
    [ -s paper/balance_var1.pdf ]
}

test_c_and_cpp_with_pkg_config() {
    read -ra flags < <(pkg-config --cflags --libs wick)
    cc -Wall -Wextra -Wpedantic -Wcast-qual -Werror "$manual/examples/reduce.c" "${flags[@]}" -o reduce
    [ "$(env -i ./reduce)" = "$reduced" ]
    c++ -Wall -Wextra -Wpedantic -Werror "$manual/examples/sylvester.cpp" "${flags[@]}" -o sylvester
    [ "$(env -i ./sylvester)" = "$solved" ]
}

test_cmake() {
    expect 0 env -u PKG_CONFIG_PATH -u CC cmake -S "$manual/examples/cmake" -B . -DCMAKE_PREFIX_PATH="$WICK_PREFIX"
    expect 0 cmake --build .
    [ "$(./reduce)" = "$reduced" ]
    [ "$(./sylvester)" = "$solved" ]
    [ "$(./eigenvector)" = "$eigenvector" ]
}

test_make_derives_again_when_the_spec_changes() {
    cp "$manual"/examples/own_kernel/* .
    expect 0 make CFLAGS='-Wall -Wextra -Werror'
    [ "$(./eigenvector)" = "$eigenvector" ]
    echo 'not: a spec' >eigenvector.yaml
    expect 0 make --question
    sed -i 's/T - lambda/T + lambda/' shifted.yaml
    expect 0 make CFLAGS=
    [ "$(./eigenvector)" = "-0.257143 -0.6 1" ]
    sed -i 's/^operation: shifted/operation: renamed/' shifted.yaml
    expect 2 make
    contains stderr "shifted."
}

test_every_library_links_and_loads() {
    echo 'int main(void) { return 0; }' >empty.c
    for file in "$PKG_CONFIG_PATH"/wick*.pc; do
        name=$(basename "$file" .pc)
        read -ra flags < <(pkg-config --cflags --libs "$name")
        # A drop-in goes ahead of the library that the program links anyway.
        [ "$name" != wick-scalapack ] || flags+=(-lscalapack-openmpi)
        cc empty.c -Wl,--no-as-needed "${flags[@]}" -o empty
        env -i ./empty
        expect 0 env -i LD_PRELOAD="$WICK_PREFIX/lib/lib$name.so" /bin/true
        [ ! -s stderr ]
    done
}

# factor CALL: a program that prints 2, the last entry of a factor for which BLIS would be loaded.
factor() {
    cat <<END
#include <stdio.h>
void dpotrf_(const char *, const int *, double *, const int *, int *);
void dposv_(const char *, const int *, const int *, double *, const int *, double *, const int *, int *);
enum { N = 1200 };
static double a[N * N], b[N];
int main(void)
{
    int n = N, one = 1, info;
    for (int i = 0; i < N; i++)
        a[i * (N + 1)] = 4;
    $1;
    printf("%g\n", a[N * N - 1]);
    return info;
}
END
}

test_linking_the_drop_in_serves_lapacks_drivers() {
    factor 'dposv_("L", &n, &one, a, &n, b, &n, &info)' >driver.c
    read -ra flags < <(pkg-config --libs wick-lapack)
    cc -Wl,--as-needed driver.c "${flags[@]}" -llapack -o driver
    [ "$(WICK_LAPACK_LOG=calls ./driver)" = 2 ]
    contains calls "DPOTRF 1"
}

test_static_libraries_link_if_they_were_built() {
    factor 'dpotrf_("L", &n, a, &n, &info)' >direct.c
    read -ra flags < <(pkg-config --static --libs wick-lapack)
    if [ -f "$WICK_PREFIX/lib/libwick.a" ]; then
        expect 0 cc -static direct.c "${flags[@]}" -o direct
        [ "$(OMP_NUM_THREADS=2 ./direct)" = 2 ]
    else
        expect 1 cc -static direct.c "${flags[@]}" -o direct
        contains stderr "cannot find -lwick"
    fi
}

test_the_distributed_code_runs_or_is_said_to_be_missing() {
    if [ -f "$PKG_CONFIG_PATH/wick-mpi.pc" ]; then
        expect 0 timeout 120 wick verify chol --variant var3 --grid 1x2
        expect 0 wick derive chol --mpi
        read -ra flags < <(pkg-config --cflags wick-mpi)
        cc -c ./*.c "${flags[@]}"
    else
        [ -z "$(find "$WICK_PREFIX/lib" -name '*mpi*' -o -name '*scalapack*')" ]
        if wick verify chol --grid 1x2 2>stderr; then fail "--grid ran without MPI"; fi
        contains stderr "MPI"
    fi
}

run_tests
