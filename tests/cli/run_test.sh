#!/bin/bash
# The commands run, bench and tune.
# shellcheck source=tests/support/lib.sh
source "$(dirname "$0")/../support/lib.sh"

# Users' tuning files hold this, so it must never change.
chol_fingerprint=a3e541a8e199

# matrix FILE FIELD ROWS COLUMNS ENTRY...
matrix() {
    printf '%s\n' "%%MatrixMarket matrix array $2 general" "$3 $4" "${@:5}" >"$1"
}

# holds FILE FIELD ROWS COLUMNS ENTRY...
holds() {
    matrix expected "${@:2}"
    diff expected "$1" || fail "wrong contents of $1"
}

# shellcheck disable=SC2016 # the name of the file is meant literally
test_what_is_not_stored_comes_back() {
    matrix 'a $(x).mtx' real 2 2 4 2 0.1 10
    expect 0 wick run chol --in 'A=a $(x).mtx' --out A=l.mtx
    holds l.mtx real 2 2 2 1 0.10000000000000001 3
    expect 0 wick run chol --variant var1 --block 1 --type s --in 'A=a $(x).mtx' --out L=-
    holds stdout real 2 2 2 1 0.100000001 3
}

test_scalars_and_complex_data() {
    matrix a.mtx real 1 2 1 2
    matrix b.mtx real 2 1 3 4
    matrix d.mtx real 1 1 1
    matrix c.mtx real 2 2 2 2 2 2
    local spec=$SOURCE/tests/data/specs/further/scaled_product.yaml
    local operands=(--in A=a.mtx --in B=b.mtx --in C=c.mtx --in D=d.mtx --in beta=1/2)
    expect 0 wick run "$spec" --in alpha=2.5 "${operands[@]}" --out C=real.mtx
    holds real.mtx real 2 2 8.5 16 11 21
    expect 0 wick run "$spec" --in alpha=1-2i "${operands[@]}" --out C=complex.mtx
    holds complex.mtx complex 2 2 "4 -6" "7 -12" "5 -8" "9 -16"
    expect 1 wick run "$spec" --in alpha=2i "${operands[@]}" --type d --out C=no.mtx
    contains stderr "alpha is complex"
    expect 2 wick run "$spec" --in alpha=2,5 "${operands[@]}" --out C=no.mtx
}

test_failures_leave_the_output() {
    echo precious >out.mtx
    matrix indefinite.mtx real 2 2 1 2 2 1
    matrix wide.mtx real 1 2 1 2
    matrix short.mtx real 2 2 1 2
    expect 1 wick run chol --in A=indefinite.mtx --out A=out.mtx
    contains stderr "breakdown at row 2"
    expect 1 wick run chol --in A=wide.mtx --out A=out.mtx
    contains stderr "has 2 columns, but n is 1"
    expect 1 wick run chol --in A=short.mtx --out A=out.mtx
    contains stderr "short.mtx:4:2: error: the file ends after 2 of its 4 entries"
    expect 1 wick run chol --in A=absent.mtx --out A=out.mtx
    contains stderr absent.mtx
    CC=no-such-compiler expect 1 wick run lu --in A=indefinite.mtx --out A=out.mtx
    contains stderr "cannot compile"
    contains out.mtx precious
}

test_what_scipy_writes_and_gzip_packs() {
    /usr/bin/python3 -c '
import numpy, scipy.io, scipy.sparse
scipy.io.mmwrite("x.mtx", numpy.array([[1], [2]], dtype=numpy.uint64))
scipy.io.mmwrite("a.mtx", scipy.sparse.coo_matrix(([0., 3, -3, 0], ([0, 1, 0, 1], [0, 0, 1, 1]))))'
    contains x.mtx unsigned-integer
    contains a.mtx skew-symmetric
    gzip a.mtx
    expect 0 wick run gemv --in alpha=1 --in A=a.mtx.gz --in x=x.mtx --in y=x.mtx --out y=-
    holds stdout real 2 1 -5 5
    head -c -12 a.mtx.gz >short.mtx.gz
    expect 1 wick run gemv --in alpha=1 --in A=short.mtx.gz --in x=x.mtx --in y=x.mtx --out y=-
    contains stderr "cut short"
}

test_a_real_schur_form_draws_a_warning() {
    matrix schur.mtx real 3 3 1 2 0 -2 1 0 5 6 4
    matrix transposed.mtx real 3 3 1 -2 5 2 1 6 0 0 4
    matrix packed.mtx real 3 3 1 2 3 -2 1 0 5 6 4
    matrix triangle.mtx real 3 3 1 0 0 -2 1 0 5 6 4
    expect 0 wick run trinv_upper --in U=schur.mtx --out U=-
    contains stderr "warning: U is upper-triangular"
    contains stderr "upper-quasi-triangular"
    expect 0 wick run trinv --in L=transposed.mtx --out L=-
    contains stderr "lower-quasi-triangular"
    expect 0 wick run sylv --in A=packed.mtx --in B=triangle.mtx --in C=schur.mtx --out C=-
    [ ! -s stderr ]
}

# The quotient is 1/4 although the reciprocal of the divisor overflows.
test_a_formula_divides_by_a_subnormal_number() {
    cat >spec.yaml <<'END'
operation: quotient
operands:
  L: {size: n x n, properties: [lower-triangular, invertible]}
  M: {size: n x n, properties: [lower-triangular], role: inout}
postcondition: M = L^-1 * hat(M)
END
    local n e l m quotient
    for n in 2 8; do # the second has a leaf of its own
        l=() m=() quotient=()
        for ((e = 0; e < n * n; e++)); do
            l+=("0x$((e % (n + 1) ? 0 : 4))p-1030") m+=("0x$((e % n >= e / n ? 1 : 0))p-1030")
            if ((e % n >= e / n)); then quotient+=(0.25); else quotient+=(0); fi
        done
        matrix l.mtx real $n $n "${l[@]}"
        matrix m.mtx real $n $n "${m[@]}"
        expect 0 wick run spec.yaml --in L=l.mtx --in M=m.mtx --out M=-
        holds stdout real $n $n "${quotient[@]}"
    done
}

test_wrong_usage() {
    matrix a.mtx real 1 1 4
    expect 2 wick run chol --out A=l.mtx
    contains stderr "--in A=FILE"
    expect 2 wick run chol --in A=a.mtx
    expect 2 wick run chol --in B=a.mtx --out A=l.mtx
    contains stderr "no argument 'B'"
    expect 2 wick run chol --in A=a.mtx --in A=a.mtx --out A=l.mtx
    expect 2 wick run chol --in a.mtx --out A=l.mtx
}

test_nothing_is_left_behind() {
    mkdir scratch
    matrix a.mtx real 1 1 4
    TMPDIR=$PWD/scratch expect 0 wick run chol --in A=a.mtx --out A=a.mtx
    holds a.mtx real 1 1 2
    rmdir scratch
}

test_bench() {
    expect 0 wick bench chol --size 60
    contains stdout "dgemm of BLIS"
    [ "$(awk '/^(var[123]|\(default\)) / && $3 > 0 && $4 > 0' stdout | wc -l)" = 4 ] ||
        fail "no rates: $(cat stdout)"
}

test_tune_saves_a_plan_for_each_operation() {
    local file=$XDG_CONFIG_HOME/wick/tuning
    expect 0 wick tune lu --size 40 --seconds 1
    expect 0 wick tune chol --size 40 --seconds 1
    expect 0 wick tune chol --size 40 --seconds 1
    [ "$(grep -c '^plan \(chol\|lu\) .* d 1 40 ' "$file")" = 2 ] || fail "$(cat "$file")"
    contains "$file" "plan chol $chol_fingerprint "
}

# The compiler sees the code of all that is tried.
test_tune_keeps_to_the_updates_that_the_spec_states() {
    # shellcheck disable=SC2016 # for the script to expand
    printf '%s\n' '#!/bin/bash' "grep -o 'name = \"var.\"' \"\${@: -1}\" >$PWD/tried" 'exec cc "$@"' >compiler
    chmod +x compiler
    CC=$PWD/compiler WICK_TUNING=tuning expect 0 wick tune trinv --size 40 --seconds 1
    [ "$(grep -o 'var.' tried | sort | xargs)" = "var4 var5 var6" ]
    CC=$PWD/compiler WICK_TUNING=tuning expect 0 wick tune trinv --variant var1 --size 40 --seconds 1
    contains tried var1
}

# Whatever the timings were, the one that is kept is the better of the last two.
test_tune_keeps_no_plan_that_lost_to_the_default() {
    expect 0 wick tune chol --size 40 --type sdcz --seconds 1
    awk '/by default/ { seen++; lost += $1 < $4 } END { exit lost || !seen }' stdout ||
        fail "$(cat stdout)"
}

# Variants round differently, so the digits of a result tell which plan has run.
test_run_follows_a_stored_plan() {
    local file=$PWD/tuning kernels entries
    export WICK_TUNING=$file
    wick --version >version
    contains version "tuning file: none"
    kernels=$(sed -n 's/.* kernels: //p' version | xargs)
    printf '%s\n' "wick-tuning 1 $kernels" "plan chol $chol_fingerprint d 1 40 1 var1 3" end >"$file"
    mapfile -t entries < <(awk 'BEGIN { for (e = 0; e < 1600; e++) print e % 41 ? sin(e) : 50 }')
    matrix a.mtx real 40 40 "${entries[@]}"
    wick run chol --in A=a.mtx --out A=tuned.mtx
    wick run chol --variant var1 --block 3 --in A=a.mtx --out A=named.mtx
    WICK_TUNING='' wick run chol --in A=a.mtx --out A=usual.mtx
    cmp tuned.mtx named.mtx
    expect 1 cmp tuned.mtx usual.mtx
    wick --version >version
    contains version "tuning file: $file, with 1 plan"
    sed -i '$d' "$file"
    wick --version >version
    contains version "tuning file: $file, ignored as damaged"
    wick run chol --in A=a.mtx --out A=damaged.mtx
    cmp damaged.mtx usual.mtx
}

test_tune_keeps_a_file_that_it_cannot_use() {
    export WICK_TUNING=$PWD/tuning
    printf '%s\n' 'wick-tuning 1 other kernels' 'plan chol 0 d 1 40 1 var1 3' end >foreign
    echo 'wick-tuning 99' >newer
    for file in foreign newer; do
        cp $file tuning
        expect 0 wick tune chol --size 40 --seconds 1
    done
    contains stdout "it is now $PWD/tuning.old2"
    cmp foreign tuning.old1
    cmp newer tuning.old2
    expect 0 wick tune lu --size 40 --seconds 1
    [ "$(grep -c '^plan' tuning)" = 2 ]
    [ ! -e tuning.old3 ]
}

run_tests
