#!/bin/bash
# wick show: the rows, their alignment, and colour.
# shellcheck source=tests/support/lib.sh
. "$(dirname "$0")/../support/lib.sh"

export LC_ALL=C.UTF-8
unset COLUMNS NO_COLOR

labels() {
    grep -oE '^[0-9][0-9ab,]*' stdout | paste -sd ' '
}

on_terminal() {
    TERM=xterm script -qec "$1" /dev/null </dev/null >stdout
}

test_rows_are_in_the_order_of_the_run() {
    expect 0 wick show twosided_trsm --variant var4
    [ "$(labels)" = '1a 4 2 3 2,3 5a 6 8 5b 7 2 2,3 1b' ] || fail "$(labels)"
    grep -Eq 'A_22 := A_22 - \(.*\) +her2k$' stdout
    contains stdout 'while m(A_TL) < m(A) do'
    contains stdout 'hat(A_11) - (L_10 * W_10^H + W_10 * L_10^H)'
    contains stdout 'where W_BL = L_BR * C_BL + 1/2 * L_BL * C_TL'
}

# step LABEL: that row of ./stdout, on one line.
step() {
    sed -n "/^$1 /,/^──/p" stdout | tr -s '\n{ ' ' '
}

test_step_8_follows_from_6_and_7() {
    COLUMNS=200 expect 0 wick show twosided_trsm --variant var1
    step 2 >invariant
    contains invariant '∧ L_TL * C_TL * L_TL^H = hat(A_TL)'
    step 6 >before
    contains before '∧ L_00 * C_00 * L_00^H = hat(A_00)'
    lacks before C_10
    step 7 >after
    contains after '∧ L_11 * C_10 = hat(A_10) * L_00^-H - Y_10'
    contains after '∧ L_11 * C_11 * L_11^H = hat(A_11) - (L_10 * W_10^H + W_10 * L_10^H)'
    contains after 'where Y_10 = L_10 * C_00, W_10 = 1/2 * Y_10 + L_11 * C_10'
    COLUMNS=200 expect 0 wick show twosided_trsm --variant var4
    step 7 >after
    contains after '(hat(A_21) - (L_20 * W_10^H + W_20 * L_10^H)) * L_11^-H - Y_21'
    contains after 'W_21 = L_22 * C_21 + 1/2 * Y_21'
}

test_subproblems_are_mathematics() {
    expect 0 wick show twosided_trsm --variant var1
    grep -Eq 'A_11 := L_11\^-1 \* A_11 \* L_11\^-H +twosided_trsm\(L_11, A_11\)$' stdout
    expect 0 wick show chol --variant var1
    grep -Eq 'A_11 := L_11 where L_11 \* L_11\^H = A_11 +chol\(A_11\)$' stdout
    expect 0 wick show lyap
    contains stdout 'sylv_transposed('
    lacks stdout helper
}

test_every_name_is_introduced() {
    COLUMNS=200 expect 0 wick show twosided_trsm --variant var3
    contains stdout 'C is n × n Hermitian and overwrites A'
    contains stdout 'Y is n × n workspace'
    contains stdout 'm(M) is the number of its rows'
    expect 0 wick show twosided_trsm --variant var4
    contains stdout 'Temporary blocks: Y_21'
    expect 0 wick list --all "$SOURCE/tests/data/specs/further/shifted_chol.yaml"
    lacks stdout 'L_TL = L_TL'
}

test_matrices_are_aligned() {
    COLUMNS=70 expect 0 wick show chol --variant var3
    grep -A4 '^2 ' stdout | head -n 3 | cut -c 8- >matrix
    diff - matrix <<'END'
⎛ A_TL ┃  ⋆   ⎞   ⎛ L_TL ┃             ⋆             ⎞
⎜━━━━━━╋━━━━━━⎟ = ⎜━━━━━━╋━━━━━━━━━━━━━━━━━━━━━━━━━━━⎟
⎝ A_BL ┃ A_BR ⎠   ⎝ L_BL ┃ hat(A_BR) - L_BL * L_BL^H ⎠
END
}

test_thick_lines_follow_the_sweep() {
    wick show chol --variant var3 | sed -n '/^5a/,/^6/p' >forward
    contains forward 'A_20 ┃ A_21 │ A_22'
    wick show trsv_upper --most 1 >backward
    contains backward 'BR is 0 × 0'
    sed -n '/^5a/,/^6/p' backward | grep -Eq '._00 │ ._01 ┃ ._02'
    sed -n '/^5b/,/^7/p' backward | grep -Eq '._00 ┃ ._01 │ ._02'
}

test_shared_array_names_its_triangles() {
    expect 0 wick show lu
    contains stdout 'L_TL \ U_TL'
    contains stdout 'A_12 := trilu(A_11)^-1 * A_12'
    contains stdout 'A_21 := A_21 * triu(A_11)^-1'
}

test_states_of_a_whole_array_are_in_exposed_blocks() {
    expect 0 wick show dot --variant var1
    grep -Eq '^6 .* alpha = hat\(alpha\) \+ x_0\^T \* y_0$' stdout
    grep -Eq '^7 .* \+ x_0\^T \* y_0 \+ x_1\^T \* y_1$' stdout
}

test_added_results_are_defined() {
    expect 0 wick show "$SOURCE/tests/data/specs/further/schur_complement.yaml" --most 1
    contains stdout 'Solved as L * L^H = A,'
}

test_result_in_its_own_array_is_marked() {
    local spec=$SOURCE/tests/data/specs/further/shifted_chol.yaml
    COLUMNS=60 expect 0 wick show "$spec" --variant var4
    contains stdout 'L_TL = final(L_TL)'
    contains stdout 'L_22 := L_22 - L_21 * L_21^H'
    [ "$(grep -c 'final(L) is what L holds at the end' stdout)" = 1 ]
    COLUMNS=60 expect 0 wick show "$spec" --variant var4 --unblocked
    contains stdout 'lambda_11 = final(lambda_11)'
}

test_unblocked_form() {
    expect 0 wick show chol --variant var3 --unblocked --algorithm
    contains stdout 'alpha_11 := sqrt(alpha_11)'
    contains stdout 'a_21 := a_21 * alpha_11^-1'
    contains stdout 'A_22 := A_22 - a_21 * a_21^H'
    contains stdout 'a_10^T ┃ alpha_11'
    lacks stdout 'hat('
    expect 0 wick show lu --unblocked --algorithm
    contains stdout 'a_21 := a_21 * alpha_11^-1'
    lacks stdout 'alpha_11 := lu'
    lacks stdout 'a_12^T := a_12^T * alpha_11'
}

test_later_steps_are_blank() {
    expect 0 wick show chol --variant var3 --up-to 6
    contains stdout 'hat(A_11) - L_10 * L_10^H'
    lacks stdout 'L_21 * L_21^H'
    lacks stdout 'A_22 :='
    expect 2 wick show chol --up-to 9
}

test_pme() {
    expect 0 wick show chol --pme
    grep -Eq 'L_BL = hat\(A_BL\) \* L_TL\^-H +┃ L_BR \* L_BR\^H = ' stdout
}

test_plain_where_the_terminal_is() {
    LC_ALL=C wick show twosided_trsm >ascii
    if LC_ALL=C grep -P '[^ -~]' ascii; then fail 'more than ASCII'; fi
    COLUMNS=84 wick show twosided_trsm --variant var4 >narrow
    [ "$(wc -L <narrow)" = 84 ]
    contains narrow '{   A_20 = hat(A_20) * L_00^-H - L_20 * C_00'
}

test_colour_only_on_a_terminal() {
    on_terminal 'wick show chol'
    contains stdout $'\e[36m'
    on_terminal 'NO_COLOR=1 wick show chol'
    contains stdout 'Repartition'
    lacks stdout $'\e'
    expect 0 wick show chol
    lacks stdout $'\e'
}

run_tests
