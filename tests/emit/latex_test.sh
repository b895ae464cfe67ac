#!/bin/bash
# The LaTeX of wick derive: it compiles, says the right things, and fits its page.
# shellcheck source=tests/support/lib.sh
. "$(dirname "$0")/../support/lib.sh"

# compile FILE PAGES: compiles it with nothing over the edge, and leaves what it says in ./text.
compile() {
    expect 0 pdflatex -interaction=nonstopmode -halt-on-error -no-shell-escape -jobname=job "$1"
    if grep -E 'Overfull|Missing character|Warning' job.log; then fail "in $1"; fi
    contains job.log "job.pdf ($2 page"
    pdftotext job.pdf text
}

# paper OPTIONS FRAGMENT...: a document that gives each fragment a figure and a page.
paper() {
    printf '\\documentclass[%s]{article}\\usepackage{amsmath,array,graphicx,xcolor}\\begin{document}' "$1"
    shift
    printf '\\begin{figure}[p]\\input{%s}\\caption{A figure}\\end{figure}\\clearpage\n' "$@"
    printf '\\end{document}'
}

test_worksheets_are_the_default() {
    wick derive -q twosided_trsm -o .
    [ "$(echo ./*.tex)" = "$(echo ./twosided_trsm_var{1..5}.tex)" ]
    compile twosided_trsm_var4.tex 2
    contains text 'her2k 2/3, gemm 1/3'
    contains twosided_trsm_var4.tex 'A_{21}:=A_{21}-\frac{1}{2}Y_{21}'
    contains twosided_trsm_var4.tex '\wkrow{.88}{1a}{\wkbraces{\wk{A=\widehat{A}}}}'
}

test_every_kind_of_figure() {
    wick derive -q twosided_trsm -o . --latex all
    compile twosided_trsm-pme.tex 1
    contains text 'var5'
    compile twosided_trsm-family.tex 1
    [ "$(grep -c Repartition text)" = 1 ]
    [ "$(grep -o '\\wklead{' twosided_trsm-family.tex | wc -l)" = 11 ]
    compile twosided_trsm_var3-algorithm.tex 1
    lacks twosided_trsm_var3-algorithm.tex '\widehat'
}

test_unblocked_exercise() {
    wick derive -q chol -o . --variant var2 --unblocked --latex worksheet --latex algorithm --up-to 5
    compile chol_var2-step5-unblocked.tex 1
    lacks chol_var2-step5-unblocked.tex '\sqrt'
    contains chol_var2-algorithm-unblocked.tex '\alpha _{11}:=\sqrt{\alpha _{11}}'
    contains chol_var2-algorithm-unblocked.tex 'a_{21}:=a_{21}-A_{20}\overline{a}_{10}'
}

# Of each operation, the worksheet with the longest source. Set ALL_WORKSHEETS to try every one.
test_catalogue_fits_the_page() {
    local name fragments=() own=()
    for name in $(wick list | cut -d ' ' -f 1); do
        wick derive -q "$name" -o "$name" --fragments
        mapfile -t own < <(ls -S "$name"/*.tex)
        if [ -n "${ALL_WORKSHEETS-}" ]; then fragments+=("${own[@]}"); else fragments+=("${own[0]}"); fi
    done
    paper a4paper "${fragments[@]}" >paper.tex
    compile paper.tex "${#fragments[@]}"
}

test_fragments_fit_a_narrow_column() {
    wick derive -q lu -o . --fragments --latex pme,family
    paper twocolumn lu-{pme,family}-fragment >paper.tex
    compile paper.tex 2
}

test_text_stays_text() {
    wick derive -q "$SOURCE/tests/data/awkward_text.yaml" -o . --variant var1
    compile my_solve_var1.tex 1
    contains text "100% of \$(x) \\end{document} </script>"
    contains text '[U+77E9]'
    contains my_solve_var1.tex 'G\"{o}del {\L}ukasz \ensuremath{\lambda}'
}

test_any_variant_name() {
    sed 's|var3:|"a/b */ 5%":|' "$SOURCE/worksheets/chol.yaml" >own.yaml
    wick derive -q own.yaml -o . --latex worksheet,pme
    compile chol_a+2Fb+20+2A+2F+205+25.tex 1
    contains text 'a/b */ 5%'
    compile chol-pme.tex 1
}

test_choice_of_files() {
    expect 2 wick derive chol -o wrong --latex sheet
    contains stderr "not 'sheet'"
    expect 2 wick derive chol -o wrong --up-to 0
    [ ! -e wrong ]
    wick derive -q chol -o . --latex none
    [ -f chol.h ]
    [ "$(echo ./*.tex)" = './*.tex' ]
}

run_tests
