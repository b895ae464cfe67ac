#!/bin/bash
# The commands with --grid and --mpi, and the model beside the counters of real runs.
# shellcheck source=tests/mpi/lib.sh
source "$(dirname "$0")/lib.sh"

test_show_prints_the_plan() {
    expect 0 wick show twosided_trsm --variant var4 --mpi
    contains stdout "L_21[MC,*] <- L_21"
    lacks stdout reduce-scatter
    [ "$(grep -cE 'allgather|all-to-all' stdout)" -le 12 ]
    expect 0 wick show twosided_trsm --variant var5 --mpi
    contains stdout "distributed panel_solve_lower"
}

test_verify_on_a_grid() {
    expect 0 limited verify twosided_trsm --grid 2x3 --type c
    [ "$(grep -c '^var.* ok$' stdout)" = 5 ]
}

test_unblocked_worksheet_on_a_grid() {
    expect 0 limited verify "$SOURCE/tests/data/specs/answers/lu_crout_unblocked.yaml" --grid 2x2 --type z
    grep -q '^mine.* ok$' stdout
}

test_run_on_a_grid() {
    printf '%s\n' '%%MatrixMarket matrix array real general' '3 3' 4 2 -2 77 10 2 77 77 6 >A.mtx
    expect 0 limited run chol --grid 2x2 --block 2 --in A=A.mtx --out A=L.mtx
    [ "$(tail -n 9 L.mtx | awk '{printf "%g ", $1}')" = "2 1 -1 77 3 1 77 77 2 " ]
    sed -i 's/^6$/1/' A.mtx
    expect 1 limited run chol --grid 1x2 --block 2 --in A=A.mtx --out A=L.mtx
    contains stderr 3
}

test_the_launcher_is_that_of_the_build() {
    mkdir other
    ln -s "$(type -P false)" other/mpirun
    ln -s mpirun other/mpiexec
    PATH=$PWD/other:$PATH expect 0 limited verify chol --variant var3 --grid 1x2 --type d
}

# The names that the emitter would choose are taken by the spec.
test_names_stay_names() {
    cat >spec.yaml <<'END'
operation: sum
operands:
  job: {size: n x n, properties: [lower-triangular, invertible]}
  mark: {size: scalar}
  n: {size: n x one}
  Sum: {size: n x one, overwrites: n}
postcondition: job^H * Sum = mark * hat(n)
END
    expect 0 limited verify spec.yaml --grid 2x1 --type z --most 6
}

# traffic FILE: the name, messages and bytes of each variant, which are the last two columns.
traffic() {
    awk '/^var[0-9]/ {print $1, $(NF - 1), $NF}' "$1"
}

# model_matches SPEC OPTION...
model_matches() {
    limited bench "$@" --type d >counted
    wick model "$@" >predicted
    [ -n "$(traffic counted)" ]
    diff <(traffic counted | sort) <(traffic predicted | sort)
}

test_model_matches_the_counters() {
    model_matches twosided_trsm --grid 2x2 --size n=150 --block 32
    model_matches twosided_trsm --grid 2x3 --size n=301
    model_matches sylv --grid 2x3 --size m=70,n=45 --block 16 --most 3
}

test_model_ranks_the_variants_on_blue_gene() {
    expect 0 wick model twosided_trsm --grid 32x64 --size n=60000 --machine bgp --json
    awk -F'[":, ]+' '/"name"/ {name = $3} /"seconds"/ {print $3, name}' stdout | sort -g |
        awk '{printf "%s ", $2}' >order
    grep -E '^var4 var[23] var[23] var[15] var[15] $' order
}

test_machine_files() {
    printf '%s\n' '# Only products take time.' 'latency: 0' 'bandwidth: 1e30' \
        'memory_bandwidth: 1e30' 'gemm: 1e9 # a second' 'triangular: 1e30' >machine
    expect 0 wick model gemm --most 1 --grid 2x2 --size 1024 --machine machine
    awk '/^var[0-9]/ && $3 != 4.0 {exit 1}' stdout
    mv stdout usual
    mkdir wide
    iconv -t UTF-16 machine >wide/machine
    (cd wide && wick model gemm --most 1 --grid 2x2 --size 1024 --machine machine) | diff usual -
    sed -i 's/1e9/fast/; s/latency/latensy/' machine
    expect 1 wick model gemm --most 1 --grid 2x2 --size 1024 --machine machine
    contains stderr "machine:2:1: error: expected"
    contains stderr "machine:5:7: error: gemm must be a number"
    expect 1 wick model chol --grid 2x2 --size 100 --machine absent
    contains stderr "built-in machine is bgp"
    expect 2 wick model chol --size 100
}

test_model_draws_a_figure() {
    expect 0 wick model twosided_trsm --grid 4x4 --size n=2000 --plot rates.tex
    [ "$(grep -c addplot rates.tex)" = 5 ]
    expect 0 pdflatex -halt-on-error rates.tex
}

run_tests
