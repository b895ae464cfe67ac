#!/usr/bin/env bash
# What programs and files of the first release rely on; tests/data/release/ has the record.
# shellcheck source=tests/support/lib.sh
source "$(dirname "$0")/../support/lib.sh"

export LC_ALL=C
RELEASE=$SOURCE/tests/data/release

# includes OLD NEW: every line of the first file is in the second.
includes() {
    comm -23 <(sort "$1") <(sort "$2") >missing
    [ -s "$1" ] || fail "nothing in $1"
    [ ! -s missing ] || fail "$(wc -l <missing) lines are gone:"$'\n'"$(head missing)"
}

test_every_exported_symbol_stays() {
    local list name
    for list in "$RELEASE"/*.symbols; do
        name=$(basename "$list" .symbols)
        [[ -e $BUILD/$name.la || $name != libwick-@(mpi|scalapack) ]] || continue # --without-mpi
        nm -D --defined-only "$BUILD/.libs/$name.so.0" | awk '{print $3}' >now
        includes "$list" now
    done
}

test_every_variant_keeps_its_name_and_invariant() {
    local operation
    while read -r operation _; do
        wick list "$operation" --all --json | jq -r '.operation as $operation | .variants[] |
            "\($operation) \(.name) \(.sweeps | tojson) \(.invariant | join("; "))"'
    done <"$RELEASE/fingerprints.txt" >now
    zcat "$RELEASE/variants.txt.gz" >released
    includes released now
}

test_a_tuning_file_is_still_used() {
    local operation fingerprint
    while read -r operation fingerprint; do
        contains "$SOURCE/generated/$operation/$operation.c" ".fingerprint = \"$fingerprint\""
    done <"$RELEASE/fingerprints.txt"
    # The first line names the kernels of the machine that it was tuned on.
    WICK_TUNING=own wick tune chol --size 16 --seconds 1 >/dev/null
    sed "1s/^\(wick-tuning 1\) .*/\1 $(head -n 1 own | cut -d ' ' -f 3-)/" "$RELEASE/tuning" >tuning
    WICK_TUNING=tuning expect 0 wick --version
    contains stdout "1 plan"
    WICK_TUNING=tuning expect 0 wick tune trinv --size 16 --seconds 1
    contains tuning "$(sed -n 2p "$RELEASE/tuning")"
}

test_a_machine_file_gives_the_same_prediction() {
    expect 0 wick model chol --grid 2x2 --size 1000 --machine "$RELEASE/machine" --json
    wick model chol --grid 2x2 --size 1000 --machine bgp --json | diff - stdout
}

test_released_code_runs_on_the_present_library() {
    cc -std=c11 -Wall -Wextra -Werror -O1 -I"$SOURCE/runtime/include" -I"$RELEASE" \
        "$SOURCE/tests/cli/released_code.c" "$RELEASE"/{chol,hpd_inverse,twosided_trsm}.c \
        -L"$BUILD/.libs" -Wl,-rpath,"$BUILD/.libs" -lwick -lm
    expect 0 ./a.out
    contains stdout "right; breakdown at 41"
}

run_tests
