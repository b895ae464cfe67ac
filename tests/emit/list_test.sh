#!/bin/bash
# wick list: the table, the JSON, and the choice by property.
# shellcheck source=tests/support/lib.sh
. "$(dirname "$0")/../support/lib.sh"

# names OPTION...: the variants of the two-sided solve that these options leave, in their order.
names() {
    wick list twosided_trsm --json "$@" | jq -r '[.variants[].name] | join(" ")'
}

same() {
    [ "$1" = "$2" ] || fail "'$1', not '$2'"
}

test_table_has_costs_and_invariants() {
    expect 0 wick list twosided_trsm
    grep -Eq '^var4 .* n forward +n\^3 +her2k 2/3, gemm 1/3 +1 +0 ' stdout
    grep -Eq '^var1 .* hemm 2/3, trsm 1/3 +0 +1/3 ' stdout
    contains stdout '    Y_BL = L_BL * C_TL'
    lacks stdout 'give no algorithm'
}

test_json_has_formulas() {
    wick list twosided_trsm --json | jq -e '.operation == "twosided_trsm" and (.variants[3] |
        .name == "var4" and .minimal and .invariant[0] == "A_TL = C_TL" and .flops == "n^3" and
        .kernels == {her2k: "2/3 n^3", gemm: "1/3 n^3"} and .workspace == "n b")'
}

test_json_has_counts_for_given_sizes() {
    wick list twosided_trsm --json --size n=10000 --block 10 | jq -e '.variants[3] |
        (.flops / 1e12 - 1 | fabs) < 0.01 and (.kernels.her2k / .flops - 2 / 3 | fabs) < 0.01 and
        .workspace == 100000 and ([.kernels[]] | add) == .flops'
    wick list ger --json --size m=7,n=5 | jq -e '[.variants[].flops] | unique == [70]'
}

test_filters() {
    same "$(names --where large-trsm=0)" 'var2 var3 var4'
    same "$(names --where 'her2k >= 1/2')" 'var4 var5'
    same "$(names --where 'gemm>50%')" 'var3'
    same "$(names --where workspace=max)" 'var3'
    same "$(names --where workspace=min --where rank-k=max)" 'var4'
    same "$(names --size n=1000 --block 10 --where 'workspace<20000')" 'var1 var2 var4 var5'
    same "$(names --where 'syrk>0')" ''
}

test_sorts() {
    same "$(names --sort hemm,large-trsm)" 'var2 var1 var3 var4 var5'
    same "$(names --sort=-large-trsm)" 'var1 var5 var2 var3 var4'
    same "$(names --where large-trsm=0 --sort words-written --most 1)" 'var2'
    same "$(names --sort rank-k --most 1)" 'var4'
}

test_wrong_choices_are_explained() {
    expect 2 wick list chol --sort workspac
    contains stderr "did you mean 'workspace'"
    expect 2 wick list chol --where gemm
    contains stderr 'takes a condition'
    expect 2 wick list chol --where gemm=much
    contains stderr "not 'much'"
    expect 2 wick list chol --where 'flops<5'
    contains stderr 'give --size'
    expect 2 wick list chol --size n=1000000000 --block 1
    contains stderr 'larger --block'
    expect 2 wick list --sort flops
    contains stderr 'need a SPEC'
}

test_all_gives_reasons() {
    wick list twosided_trsm --all --json | jq -er '.rejected[0].reason' >reason
    expect 0 wick list twosided_trsm --all
    contains stdout "$(cat reason)"
}

test_added_results_are_defined() {
    local spec=$SOURCE/tests/data/specs/further/schur_complement.yaml
    expect 0 wick list "$spec"
    contains stdout '    L * L^H = A'
    same "$(wick list "$spec" --json | jq -r '.stages[0]')" 'L * L^H = A'
}

test_catalogue() {
    local specs=("$SOURCE"/worksheets/*.yaml)
    expect 0 wick list
    same "$(wc -l <stdout)" "${#specs[@]}"
    grep -Eq '^chol +L \* L\^H = hat\(A\)' stdout
    same "$(wick list --json | jq '.operations | length')" "${#specs[@]}"
}

test_text_stays_text() {
    LC_ALL=C wick list "$SOURCE/tests/data/awkward_text.yaml" --json | jq -r .description >text
    contains text '\end{document} </script>'
    contains text 'Gödel Łukasz λ ą 矩阵'
    expect 0 wick list "$SOURCE/tests/data/awkward_text.yaml"
    lacks stdout $'\e'
}

# What is printed is right if the checker proves it when it is handed back as the user's own work.
test_printed_variants_are_proved_again() {
    local name
    for name in lu sylv trinv_unit her2k_upper twosided_trsm; do
        sed '/^invariants:/,$d' "$SOURCE/worksheets/$name.yaml" >own.yaml
        wick list "$name" --json --most 12 | jq -r '[.variants[] | select(.initialization == [])] |
            "invariants: \(map({(.name): .invariant}) | add)",
            "updates: \(map({(.name): .update}) | add)"' |
            sed -E 's/trilu\(A(_..)\)/L\1/g; s/triu\(A(_..)\)/U\1/g' >>own.yaml
        expect 0 wick check own.yaml
    done
}

run_tests
