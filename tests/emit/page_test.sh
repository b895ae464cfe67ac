#!/bin/bash
# The HTML page of wick derive, used in headless Chromium by drive_page.js.
# shellcheck source=tests/support/lib.sh
. "$(dirname "$0")/../support/lib.sh"

# drive PAGE SCENARIO: leaves what the scenario saw in ./seen.
drive() {
    local flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-sync
        --disable-background-networking --disable-component-update "--user-data-dir=$PWD/profile")
    [ "$(id -u)" != 0 ] || flags+=(--no-sandbox)
    {
        cat "$1"
        echo '<script>'
        cat "$SOURCE/tests/emit/drive_page.js"
        echo "report($2);</script>"
    } >driven.html
    expect 0 timeout 50 "${CHROMIUM:-chromium}" "${flags[@]}" --dump-dom "file://$PWD/driven.html${3-}"
    sed -n '/^<pre id="seen">/,/^<\/pre>/p' stdout >seen
    contains seen 'finished'
}

test_steps_and_loop() {
    wick derive -q chol -o . --html --latex none
    if grep -Eo '(src|href)=|url\(|@import' chol.html; then fail 'the page needs another file'; fi
    drive chol.html cholesky
    diff - seen <<'END'
<pre id="seen">
variants: var1 var2 var3
shown: Step 1a 1b
shown: Step 1a 2 2 1b
shown: Step 1a 4 2 3 2,3 5a 6 8 5b 7 2 2,3 1b
shown: Step 1a 4 2 3 2,3 5a 6 5b 7 2 2,3 1b
before step 8: 0 statements, no blocks
Pass 2 of 5: reads A_11; writes A_11.
Pass 1 of 5: reads A_11, A_21; writes A_21.
read A_11 0,0 1x1 with 3 corners; read A_21 1,0 4x1 with 4 corners; written A_21 1,0 4x1 with 4 corners
Pass 2 of 5: reads A_21, A_22; writes A_22.
written A_22 2,2 3x3 with 3 corners
statements left: 9
finished
</pre>
END
}

test_backward_sweep_and_awkward_text() {
    sed 's/lower-/upper-/' "$SOURCE/tests/data/awkward_text.yaml" >upper.yaml
    wick derive -q upper.yaml -o . --html --latex none
    drive my_solve.html awkward '#var2'
    contains seen 'variant: var2'
    contains seen 'loose elements: 0'
    contains seen '&lt;/script&gt;&lt;b id=loose&gt; @data@ &amp; #1 ~^_ Gödel Łukasz λ ą 矩阵'
    contains seen 'written b_1 4,0 1x1'
}

run_tests
