# shellcheck shell=bash
# Sourced by the distributed tests, in place of support/lib.sh.
# shellcheck source=tests/support/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../support/lib.sh"

export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1
LIBRARIES=$BUILD/.libs

# configured NAME: a variable of the build.
configured() {
    sed -n "s/^$1 = //p" "$BUILD/Makefile"
}

MPI_KIND=$(configured MPI_KIND)
# By name, since its pkg-config file needs a blas.pc, which BLIS as the system's BLAS lacks.
export SCALAPACK=scalapack-$MPI_KIND

# The launcher, on this machine alone.
if [ "$MPI_KIND" = mpich ]; then
    LAUNCHER=("$(configured MPIEXEC)" -launcher fork -hosts localhost -genv UCX_TLS "self,sm")
else
    LAUNCHER=("$(configured MPIEXEC)" --allow-run-as-root --mca pml ob1 --mca btl "self,vader"
        --mca oob_tcp_if_include lo)
fi

# on_ranks N [VARIABLE=VALUE...] PROGRAM...: with a time limit, however few the cores are.
on_ranks() {
    local -a options=(--oversubscribe --bind-to none --mca mpi_yield_when_idle 1) words=("${@:2}")
    if [ "$MPI_KIND" = mpich ]; then
        local yield=$SCRATCH/yield.so
        [ -f "$yield" ] || cc -shared -fPIC -o "$yield" "$SOURCE/tests/mpi/yield.c"
        options=()
        words=(LD_PRELOAD="$yield" "${words[@]/#LD_PRELOAD=/LD_PRELOAD=$yield }")
    fi
    timeout --kill-after 10 600 "${LAUNCHER[@]}" "${options[@]}" -n "$1" env "${words[@]}"
}

# limited ARGUMENT...: a wick command with a time limit.
limited() {
    timeout --kill-after 10 300 wick "$@"
}

# compile ARGUMENT...: the C compiler, with the built libraries and MPI.
compile() {
    local -a compiler mpi
    read -ra compiler <<<"${CC:-cc}"
    read -ra mpi <<<"$(configured MPI_CFLAGS) $(configured MPI_LIBS)"
    "${compiler[@]}" -std=c11 -Wall -Wextra -Wshadow -Werror -I"$SOURCE/runtime/include" \
        -I"$SOURCE/generated" "$@" -L"$LIBRARIES" -Wl,-rpath,"$LIBRARIES" -lwick-mpi -lwick \
        "${mpi[@]}" -lm
}
