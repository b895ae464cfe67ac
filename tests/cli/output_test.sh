#!/usr/bin/env bash
# A command that fails, is interrupted or fills the disk leaves what was there as it was.
# shellcheck source=tests/support/lib.sh
source "$(dirname "$0")/../support/lib.sh"

old_output() {
    mkdir out
    for file in chol.h chol.c chol_var1.tex; do echo old >"out/$file"; done
    cp -r out before
}

# Sends the signal to the last background job, which has to die of it.
interrupt() {
    local status=0
    for _ in $(seq 100); do
        kill -s "$1" $! 2>/dev/null || break
        sleep 0.1
    done
    wait $! || status=$?
    [ "$(kill -l $status)" = "$1" ]
}

test_a_full_disk() {
    old_output
    (
        ulimit -f 4 # the header fits, and the source does not
        expect 1 wick derive chol -o out
        contains stderr "cannot write out/chol.c"
        expect 1 wick derive chol -o new/folder
    )
    diff -r before out
    [ ! -e new ]
}

test_the_last_file_cannot_be_written() {
    old_output
    mkdir {out,before}/chol_var3.tex
    expect 1 wick derive chol -o out
    contains stderr "out/chol_var3.tex: Is a directory"
    diff -r before out
}

# A pipe that nobody reads holds wick up, with its other files written and not yet in place.
test_an_interrupt() {
    old_output
    mkfifo out/chol_var3.tex
    for signal in INT TERM HUP; do
        env --default-signal wick derive chol -o out &
        until grep -qs 'documentclass' out/.wick-*; do
            kill -0 $!
            sleep 0.1
        done
        interrupt $signal
        diff -r --exclude chol_var3.tex before out
    done
}

# The compiler makes a temporary file of its own, and then waits to be interrupted.
test_an_interrupt_while_compiling() {
    mkdir temporary
    cat >slow-cc <<'END'
#!/bin/sh
mktemp >/dev/null && echo $$ >compiler.new && mv compiler.new compiler && exec sleep 600
END
    chmod +x slow-cc
    local commands=("verify chol" "bench chol --size 8" "tune chol --size 8")
    [ ! -e "$BUILD/libwick-mpi.la" ] || commands+=("verify chol --grid 1x2")
    for command in "${commands[@]}"; do
        read -ra words <<<"$command"
        rm -f compiler
        TMPDIR=temporary CC=./slow-cc env --default-signal wick "${words[@]}" &
        until [ -e compiler ]; do
            kill -0 $!
            sleep 0.1
        done
        [ -n "$(ls temporary)" ]
        interrupt INT
        expect 1 kill -0 "$(cat compiler)"
        [ -z "$(ls -A temporary)" ]
    done
}

test_success_keeps_links_and_modes() {
    old_output
    mv out/chol.h elsewhere.h
    ln -s ../elsewhere.h out/chol.h
    chmod 640 out/chol.c
    expect 0 wick derive chol -o out
    contains elsewhere.h derived_chol
    [ -L out/chol.h ]
    [ "$(stat -c %a out/chol.c)" = 640 ]
    [ -z "$(find . -name '.wick-*')" ]
}

test_a_full_standard_output() {
    expect 1 bash -c 'wick check chol >/dev/full'
    contains stderr "cannot write the output"
}

run_tests
