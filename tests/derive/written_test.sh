#!/usr/bin/env bash
# Worksheets in the notation of the papers and courses. The answers are model-written and
# model-labelled. SEED and ROUNDS choose other slips, and more of them, than the usual.
# shellcheck source=tests/support/lib.sh
source "$(dirname "$0")/../support/lib.sh"

SPECS=$SOURCE/tests/data/specs
export PYTHONDONTWRITEBYTECODE=1

test_right_answers_are_proved_and_verified() {
    local spec
    for spec in "$SPECS"/answers/*.yaml; do
        expect 0 wick check "$spec"
        expect 0 wick verify "$spec" --type d
    done
}

test_wrong_answers_are_refused_for_their_fault() {
    local spec
    for spec in "$SPECS"/wrong_answers/*.yaml; do
        expect 1 wick check "$spec"
        grep -q "^$spec:[0-9]*:[0-9]*: " stderr || fail "no position for $spec"
        contains stderr "$(sed -n '1s/^# Refused with: //p' "$spec" | grep .)"
    done
}

test_what_is_proved_is_right_as_written() {
    /usr/bin/python3 "$SOURCE/tests/derive/miswrite.py" "${SEED:-1}" "${ROUNDS:-15}" "$SPECS"/answers/*.yaml
}

test_what_is_printed_can_be_pasted_back() {
    /usr/bin/python3 "$SOURCE/tests/derive/paste_back.py" "$SOURCE"/worksheets/*.yaml \
        "$SPECS"/further/*.yaml "$SPECS"/answers/*.yaml
}

run_tests
