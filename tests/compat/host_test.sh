#!/bin/bash
# libwick-lapack in somebody else's program, which has to go on working as it did.
# shellcheck source=tests/support/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../support/lib.sh"

unset "${!BLIS_@}" "${!OMP_@}" WICK_LARGE_KERNELS WICK_SMALL_KERNELS
DROP_IN=$BUILD/.libs/libwick-lapack.so
WITH_WICK=(-L"$BUILD/.libs" "-Wl,-rpath,$BUILD/.libs" -lwick-lapack)
BLIS=$(wick --version | sed -n 's/^BLIS library: \(.*\), version .*/\1/p')

# build OUTPUT SOURCE OPTION...
build() {
    local -a compiler
    read -ra compiler <<<"${CC:-cc}"
    "${compiler[@]}" -std=c11 -O1 -D_GNU_SOURCE -Wall -Wextra -Werror -pthread -I"$SOURCE/tests" \
        -o "$1" "$SOURCE/tests/compat/$2.c" "${@:3}"
}

# host DEED VARIABLE=VALUE...
host() {
    [ -x "$SCRATCH/host" ] || build "$SCRATCH/host" host_process -rdynamic "${WITH_WICK[@]}"
    expect 0 timeout -s KILL 120 env "${@:2}" "$SCRATCH/host" "$1"
    [ ! -s stderr ] || fail "$(cat stderr)"
}

# on_both TEXT DEED VARIABLE=VALUE...: on wick's kernels and on BLIS's, it prints the text.
on_both() {
    local kernels
    for kernels in wick blis; do
        host "${@:2}" WICK_LARGE_KERNELS=$kernels
        [ -z "$1" ] || contains stdout "$1"
    done
}

test_a_child_computes_after_a_fork() {
    on_both "" forks OMP_NUM_THREADS=2
}

test_blis_is_loaded_only_when_it_will_be_used() {
    local kernels
    kernels=$(wick --version | sed -n 's/.* kernels: //p' | xargs)
    printf '%s\n' "wick-tuning 1 $kernels" "plan lu 0 d 1 40 1 var1 3" end >tuning
    host factors WICK_LARGE_KERNELS=wick OMP_NUM_THREADS=2 WICK_TUNING=tuning
    contains stdout "BLIS absent"
    host factors WICK_LARGE_KERNELS=blis
    contains stdout "BLIS loaded"
    host factors WICK_SMALL_KERNELS=avx2
    contains stdout "BLIS loaded"
    host factors
    if [[ $kernels == *avx512 ]]; then contains stdout "BLIS absent"; else contains stdout "BLIS loaded"; fi
}

# keeps_its_blis LIBRARY: the program sees the same of it as if it never called wick.
keeps_its_blis() {
    local when
    [ -x own_blis ] || build own_blis host_blis "${WITH_WICK[@]}"
    ./own_blis "$1" alone >usual
    for when in before after; do
        WICK_LARGE_KERNELS=blis expect 0 ./own_blis "$1" $when
        diff usual stdout
    done
}

test_the_program_has_another_blis() {
    local name
    for name in libother.so "${BLIS##*/}"; do
        build "$name" mock_blis -shared -fPIC "-Wl,-soname,$name"
        LD_LIBRARY_PATH=$PWD keeps_its_blis "$name"
        contains usual "AOCL 99 mock 7"
        LD_PRELOAD=$PWD/$name expect 0 wick --version
        contains stdout "BLIS library: $BLIS, version"
    done
}

test_the_program_has_the_same_blis() {
    keeps_its_blis "$BLIS"
    BLIS_NUM_THREADS=2 keeps_its_blis "$BLIS"
    contains usual "BLIS_NUM_THREADS=2"
}

test_a_blis_that_wick_was_not_built_for_is_not_called() {
    local mock
    local -A causes=([other.so]="is AOCL 99" [incomplete.so]="lacks bli_" [absent.so]="cannot be loaded")
    build loader.so mock_loader -shared -fPIC
    build other.so mock_blis -shared -fPIC
    build incomplete.so mock_blis -shared -fPIC -DINCOMPLETE
    for mock in "${!causes[@]}"; do
        local settings=(LD_PRELOAD="$PWD/loader.so" MOCK_BLIS="$PWD/$mock" WICK_LARGE_KERNELS=blis)
        host factors "${settings[@]}" OMP_NUM_THREADS=2
        contains stdout "threads 2"
        expect 0 env "${settings[@]}" wick --version
        contains stdout "BLIS kernels: none"
        contains stdout "large products: on wick's own kernels, since"
        contains stdout "${causes[$mock]}"
    done
}

test_affinity_and_keys_stay_as_they_were() {
    on_both "threads 1" keeps_its_state OMP_PROC_BIND=true
    on_both "threads 2" keeps_its_state OMP_PLACES=cores OMP_NUM_THREADS=2 OMP_DISPLAY_ENV=true
}

test_workers_take_no_signal_and_let_the_program_end() {
    host waits_for_a_signal OMP_NUM_THREADS=2
    contains stdout "threads 2"
    host ends_its_only_thread OMP_NUM_THREADS=2
    contains stdout "threads 2"
}

test_threads_are_as_many_as_are_allowed() {
    on_both "threads 1" factors
    on_both "threads 1" factors OMP_NUM_THREADS=many BLIS_NUM_THREADS=-3
    on_both "threads 3" factors BLIS_NUM_THREADS=3 OMP_NUM_THREADS=1
    on_both "threads 4" factors BLIS_JC_NT=2 BLIS_IC_NT=2
    on_both "threads 2" factors OMP_NUM_THREADS=4 OMP_THREAD_LIMIT=2
    on_both "threads 1" gets_no_thread OMP_NUM_THREADS=4
}

test_the_programs_openmp_is_heeded() {
    build openmp host_openmp -fopenmp "${WITH_WICK[@]}"
    for WICK_LARGE_KERNELS in wick blis; do
        export WICK_LARGE_KERNELS
        OMP_NUM_THREADS=2 OMP_PROC_BIND=true expect 0 ./openmp
        BLIS_NUM_THREADS=2 expect 0 ./openmp
        OMP_NUM_THREADS=2 expect 0 ./openmp parallel
    done
}

test_any_choice_of_blis_kernels_gives_the_result() {
    local setting
    for setting in 99 -7 generic HASWELL knl 1 bulldozer 11 cortexa57 "no such"; do
        host factors WICK_LARGE_KERNELS=blis BLIS_ARCH_TYPE="$setting"
    done
    BLIS_ARCH_TYPE=Generic expect 0 wick --version
    contains stdout "BLIS kernels: generic"
    contains stdout "large products: on BLIS"
    BLIS_ARCH_TYPE=99 expect 0 wick --version
    contains stdout "BLIS_ARCH_TYPE: ignored"
    grep 'BLIS kernels' stdout | diff - <(wick --version | grep 'BLIS kernels')
}

test_little_address_space_is_enough() {
    on_both "" runs_short_of_memory OMP_NUM_THREADS=2
    host runs_short_of_memory WICK_LARGE_KERNELS=blis
}

test_loading_again_and_again_takes_no_memory() {
    build reload host_reload
    WICK_LARGE_KERNELS=wick expect 0 ./reload "$DROP_IN"
    WICK_LARGE_KERNELS=blis expect 0 ./reload "$DROP_IN"
}

test_a_small_call_costs_its_thread_little() {
    host has_many_threads
}

test_a_lapack_of_64_bit_integers() {
    export WICK_LAPACK_LOG=calls
    build wide host_lapack64 -rdynamic -l:liblapack64.so.3
    LD_PRELOAD=$DROP_IN expect 0 ./wide
    contains stdout "DPOTRF 4"
    contains calls "DPOTRF 3"

    # As one module of a process, beside another whose integers have 32 bits.
    rm calls
    build wide.so host_lapack64 -shared -fPIC -l:liblapack64.so.3
    LD_PRELOAD=$DROP_IN expect 0 /usr/bin/python3 -c '
import ctypes, numpy
for turn in range(2):
    assert ctypes.CDLL("./wide.so").main() == 0
    assert numpy.linalg.cholesky([[4, 2], [2, 5]]).tolist() == [[2, 0], [1, 2]]'
    contains calls "DPOTRF 8"
}

run_tests
