#!/usr/bin/env bash
# The ways in which wick reaches a user: the tarball and a clone. Each is built from nothing; ccache
# and a build folder two levels down, as distcheck's is, let them share their compilations.
# shellcheck source=tests/support/lib.sh
source "$(dirname "$0")/../support/lib.sh"
unset MAKEFLAGS MFLAGS MAKELEVEL
export CCACHE_DIR=${CCACHE_DIR:-$SCRATCH/ccache}
settings=("CC=ccache gcc" CFLAGS=-O0 --enable-werror)
jobs=-j$(nproc)
prefix="$SCRATCH/un.usual/wick+1@x"

quietly() {
    "$@" >"$SCRATCH/log" 2>&1 || fail "$*"$'\n'"$(tail -n 60 "$SCRATCH/log")"
}

# The working tree, as a repository of its own.
make_repository() {
    git init -q --bare repository
    local git=(git --git-dir="$PWD/repository" --work-tree="$SOURCE" -c user.name=test -c user.email=test)
    "${git[@]}" add -- "$SOURCE"/{.ci,.clang-format,.clang-tidy,.gitignore,README.md,quickstart} \
        "$SOURCE"/{configure.ac,Makefile.am,tool,runtime,worksheets,generated,tests,doc}
    "${git[@]}" commit -q -m "The working tree"
}

# install_from FOLDER OPTION...: deletes the folder before the installation is tried.
install_from() {
    rm -rf "$prefix"
    mkdir -p "$1/build/here"
    quietly env -C "$1/build/here" ../../configure --prefix="$prefix" "${settings[@]}" "${@:2}"
    quietly make -C "$1/build/here" "$jobs" install
    rm -rf "$1"
    quietly env WICK_PREFIX="$prefix" bash "$SOURCE/tests/install/installed.sh" \
        test_the_main_job_needs_no_environment test_c_and_cpp_with_pkg_config \
        test_every_library_links_and_loads test_static_libraries_link_if_they_were_built \
        test_the_distributed_code_runs_or_is_said_to_be_missing
}

# `make check` has run in full on the tree; here one test of each kind shows that it can.
test_distcheck() {
    quietly make -C "$BUILD" "$jobs" distcheck DISTCHECK_CONFIGURE_FLAGS="${settings[*]@Q}" \
        TESTS='tests/spec/operand_test tests/cli/output_test.sh' \
        check_PROGRAMS=tests/spec/operand_test
}

test_the_tarball_is_whole_and_installs() {
    quietly make -C "$BUILD" dist
    mkdir wick
    tar -xf "$BUILD/wick-$(wick --version | sed -n 's/^wick //p').tar.gz" -C wick --strip-components 1
    make_repository
    while IFS= read -r file; do
        [ -e "wick/$file" ] || echo "$file"
    done < <(git -C repository ls-files) >missing
    [ ! -s missing ] || fail "not in the tarball: $(cat missing)"
    install_from wick
}

test_a_clone_installs_without_mpi() {
    make_repository
    git clone -q "file://$PWD/repository" wick
    quietly env -C wick autoreconf -fi
    install_from wick --without-mpi --enable-static --with-pic
}

run_tests
