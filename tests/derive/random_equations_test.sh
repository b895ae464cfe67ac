#!/usr/bin/env bash
# Draws equations with random triangles, transposes, signs and sides, derives each, and has
# `wick verify` check the residual. SEED and EQUATIONS choose others than the usual ones.
# shellcheck source=tests/support/lib.sh
source "$(dirname "$0")/../support/lib.sh"

declare -i state=${SEED:-1}

# pick NAME CHOICE...: sets the variable. The generator is our own, so every bash draws the same.
pick() {
    local -n picked=$1
    shift
    state=$(((state * 1103515245 + 12345) % 2147483648))
    shift $((state / 65536 % $#))
    # shellcheck disable=SC2034
    picked=$1
}

# Prints a spec. In the forms with a sum, `like` is a triangle that lies as L does after its turn.
draw_spec() {
    local left right l r sign unit stored mirror adjoint form like
    pick left lower upper
    pick right lower upper
    pick l L L^T L^H 'conj(L)'
    pick r R R^T R^H 'conj(R)'
    pick sign + -
    pick unit invertible unit-diagonal
    pick stored lower upper
    pick mirror symmetric hermitian
    [ "$mirror" = symmetric ] && adjoint=T || adjoint=H
    like=${l//L/M}
    local -A operands=(
        [L]="size: m x m, properties: [$left-triangular, $unit]"
        [M]="size: m x m, properties: [$left-triangular]"
        [R]="size: n x n, properties: [$right-triangular, invertible]"
        [B]="size: m x n" [E]="size: m x n" [X]="size: m x n, overwrites: B"
        [H]="size: m x m, properties: [$mirror], stored: $stored"
        [G]="size: m x m, properties: [$mirror], stored: $stored"
        [S]="size: m x m, properties: [$mirror], overwrites: H"
    )
    pick form \
        "$l * X = hat(B) $sign E" \
        "X * $r = 2 * hat(B) $sign G * E" \
        "$l * X * $r = hat(B)" \
        "X = $l^-1 * hat(B) * $r" \
        "X = $l * hat(B) * $r $sign E" \
        "$l * X $sign X * $r = hat(B)" \
        "$l * X * $r $sign 1/4 * $like * X = hat(B)" \
        "$l * S * ($l)^$adjoint = hat(H)" \
        "S = $l * hat(H) * ($l)^$adjoint" \
        "$l * S + S * ($l)^$adjoint = hat(H) $sign E * E^$adjoint" \
        "S = hat(H) $sign E * $r * ($r)^$adjoint * E^$adjoint"
    form=${form//$l^-1/inv($l)}
    echo "operation: drawn"
    echo "operands:"
    local name names=" ${form//^[TH]/} "
    for name in L M R G E B H X S; do
        if [[ $names == *$name* ]]; then echo "  $name: {${operands[$name]}}"; fi
    done
    echo "postcondition: $form"
}

test_random_equations_are_solved() {
    local -i i
    for ((i = 0; i < ${EQUATIONS:-20}; i++)); do
        draw_spec >drawn.yaml
        wick verify drawn.yaml --most 6 >stdout 2>&1 || fail "$(cat drawn.yaml stdout)"
    done
}

run_tests
