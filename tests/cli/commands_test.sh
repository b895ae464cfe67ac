#!/usr/bin/env bash
# The command line: help, statuses, finding a spec, choosing variants, and check, new and derive.
# shellcheck source=tests/support/lib.sh
source "$(dirname "$0")/../support/lib.sh"

commands() {
    wick --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\).*/\1/p'
}

test_every_command_has_help_with_an_example() {
    [ "$(commands | sort | xargs)" = "bench check derive list model new run show tune verify" ]
    for command in $(commands); do
        expect 0 wick "$command" --help
        contains stdout "Usage: wick $command"
        sed -n '/^Example:/,$p' stdout | grep -q "^  wick $command"
    done
}

test_the_manual_names_every_option() {
    sed 's/\\-/-/g' "$SOURCE/doc/wick.1" >page
    for command in $(commands); do
        for option in $(wick "$command" --help | grep -oP '^  (-., )?\K--[a-z-]+'); do
            contains "$SOURCE/doc/commands.md" "$option"
            contains page "$option"
        done
    done
    expect 0 env LC_ALL=C.UTF-8 man --warnings -l "$SOURCE/doc/wick.1"
    [ ! -s stderr ]
}

test_version_names_the_kernels() {
    expect 0 env WICK_SMALL_KERNELS=portable wick --version
    grep -qE '^BLIS kernels: [a-z0-9]+$' stdout
    contains stdout "small-block kernels: portable"
}

test_wrong_usage_has_status_2() {
    expect 2 wick
    expect 2 wick derve chol
    contains stderr "did you mean 'derive'?"
    expect 2 wick check
    expect 2 wick check chol lu
    expect 2 wick check chol --frobnicate
    expect 2 wick derive chol --most 0
    expect 2 wick derive chol --variant vra2
    contains stderr "did you mean 'var2'?"
    expect 2 wick list gemv --size n=10
    contains stderr "has to give 'm'"
    expect 2 wick list gemv --size 10,q=3
    expect 2 wick model chol --grid 2x --size 100
    [ "$(echo *)" = "stderr stdout" ]
}

test_a_missing_spec_has_status_1() {
    expect 1 wick check chlo
    contains stderr "did you mean 'chol'?"
    expect 1 wick check ./absent.yaml
    contains stderr "./absent.yaml: error: cannot read the spec: No such file"
    expect 1 wick check .
    expect 1 wick check /dev/zero
    contains stderr "past the limit"
}

test_a_folder_does_not_hide_the_catalogue() {
    expect 0 wick derive chol -o chol
    expect 0 wick check chol
}

test_every_wrong_spec_is_refused_with_its_place_and_reason() {
    declare -A reasons=(
        [call_has_many_solutions]="chol returns the L with a positive diagonal"
        [call_needs_inverse]="trsm needs an invertible L"
        [invariant_in_two_halves]="the invariant says two things of A_BR"
        [invariant_says_two_things]="the invariant says two things of A_TL"
        [pme_incomplete]="no equation that determines L_BL"
        [inverse_for_adjoint]='12:5: .*PME'
        [no_initialization]='12:3: .*var1'
        [no_progress]='12:3: .*var1'
        [shapes_disagree]='20:26: .*L_BL^H \* L_BL is n_T x n_T'
        [sign_of_w]='14:5: .*2 \* L_BL \* C_TL \* L_BL^H'
        [undeclared_operand]='6:20: .*M is not declared'
        [update_order]='A_22'
    )
    for spec in "$SOURCE"/tests/data/specs/wrong/*.yaml; do
        expect 1 wick derive "$spec" -o out
        [ ! -e out ]
        expect 1 wick check "$spec"
        IFS=: read -r file line column word _ <stderr
        [ "$file$word" = "$spec error" ]
        [ "$(sed -n 2p stderr)" = "$(sed -n "${line}p" "$spec")" ]
        [ "$(sed -n 3p stderr)" = "$(printf '%*s' "$column" ^)" ]
        tr '\n' ' ' <stderr | grep -q "${reasons[$(basename "$spec" .yaml)]}" || fail "$(cat stderr)"
    done
}

test_check_says_what_it_proved() {
    expect 0 wick check "$SOURCE/tests/data/specs/chol_written_update.yaml"
    grep -q 'right_looking: .*the written update is proved' stdout
}

test_a_new_spec_derives_with_and_without_its_comments() {
    expect 0 wick new mine
    expect 0 wick derive mine.yaml
    contains mine.h derived_mine
    sed -i -E 's/^#([a-z]|  +-|  [a-z]+:$)/\1/' mine.yaml
    expect 0 wick check mine.yaml
    grep -q 'eager: .*the written update is proved' stdout
    cp mine.yaml edited
    expect 1 wick new mine
    cmp mine.yaml edited
    expect 2 wick new 'not a name'
    expect 0 wick new specs/other.yaml
    contains specs/other.yaml "operation: other"
}

test_variants_are_chosen() {
    expect 0 wick derive twosided_trsm -o two --variant var5,var1
    [ "$(cd two && echo *.tex)" = "twosided_trsm_var1.tex twosided_trsm_var5.tex" ]
    expect 0 wick derive twosided_trsm -o best --most 1
    [ "$(cd best && echo *.tex)" = twosided_trsm_var4.tex ]
    expect 0 wick derive twosided_trsm -o all --all
    [ -f all/twosided_trsm_var6.tex ]
}

test_users_text_stays_text() {
    # shellcheck disable=SC2016
    local odd='*/ 100% \n_ $(touch run) /* ../x'
    mkdir -p "./$odd"
    sed "s/^description:.*//; /^invariants:/,\$d" "$SOURCE/worksheets/chol.yaml" >"./$odd/a.yaml"
    printf "description: '%s'\ninvariants:\n  '%s': A_TL = L_TL\n" "$odd" "$odd" >>"./$odd/a.yaml"
    expect 0 wick derive "./$odd/a.yaml" --variant "$odd" -o out
    $CC -Wall -Wextra -Werror -fsyntax-only -I"$SOURCE/runtime/include" out/*.c
    (cd out && pdflatex -interaction=batchmode -halt-on-error ./*.tex >/dev/null)
    [ "$(wick list "./$odd/a.yaml" --json | jq -r '.variants[0].name')" = "$odd" ]
    expect 0 wick verify "./$odd/a.yaml"
    [ -z "$(find "$SCRATCH" -name run)" ]
}

complete_line() {
    read -ra COMP_WORDS <<<"$1"
    COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
    _wick wick "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
    echo "${COMPREPLY[*]}"
}

test_completion() {
    # shellcheck source=doc/wick.bash
    source "$SOURCE/doc/wick.bash"
    touch lucky.yaml lucky.txt
    [ "$(complete_line 'wick de')" = derive ]
    [ "$(complete_line 'wick derive lu')" = "lu lucky.yaml" ]
    [ "$(complete_line 'wick derive chol --ou')" = --output ]
    [ "$(complete_line 'wick show chol --variant v')" = "var1 var2 var3" ]
}

# The triangle is a sum here, so no test of the inputs would find its zero.
test_assumptions_are_printed_and_tested() {
    local further=$SOURCE/tests/data/specs/further banner='%%MatrixMarket matrix array real general'
    expect 0 wick check "$further/solve_with_sum.yaml"
    contains stdout "the proofs assume that M has no zero on its diagonal"
    expect 0 wick list "$further/divide.yaml" --json
    [ "$(jq -c '.variants[0].assumptions' stdout)" = '["alpha is not 0","L has no zero on its diagonal"]' ]
    expect 0 wick show "$further/shifted_chol.yaml" --most 1
    contains stdout "Assuming that sigma is real"
    expect 0 wick check chol
    contains stdout "the one where L has a positive diagonal"

    printf '%s\n' "$banner" '2 2' 1 2 0 3 >L.mtx
    printf '%s\n' "$banner" '2 2' 1 0 0 -3 >D.mtx
    expect 1 wick run "$further/solve_with_sum.yaml" --in L=L.mtx --in D=D.mtx --in B=L.mtx --out X=X.mtx
    contains stderr "breakdown at row 2"
    expect 0 wick run "$further/solve_with_product.yaml" --in U=D.mtx --in R=D.mtx \
        --in b=<(printf '%s\n' "$banner" '2 1' 1 18) --out x=x.mtx
    [ "$(tail -n 1 x.mtx)" = 2 ]
    expect 1 wick run "$further/divide.yaml" --in alpha=0 --in L=L.mtx --in B=L.mtx --out X=X.mtx
    contains stderr "breakdown"
}

run_tests
