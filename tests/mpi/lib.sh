# shellcheck shell=bash
# Sourced by the distributed tests, in place of support/lib.sh.
# shellcheck source=tests/support/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/../support/lib.sh"

export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1
LIBRARIES=$BUILD/.libs
# By name, since its pkg-config file needs a blas.pc, which BLIS as the system's BLAS lacks.
export SCALAPACK=scalapack-openmpi

# on_ranks N [OPTION...] PROGRAM...: on this machine alone, and with a time limit.
on_ranks() {
    timeout --kill-after 10 600 mpirun --allow-run-as-root --oversubscribe --bind-to none \
        --mca mpi_yield_when_idle 1 --mca pml ob1 --mca btl self,vader \
        --mca oob_tcp_if_include lo -n "$@"
}

# limited ARGUMENT...: a wick command with a time limit.
limited() {
    timeout --kill-after 10 300 wick "$@"
}

# compile ARGUMENT...: the C compiler, with the built libraries and MPI.
compile() {
    local -a compiler mpi
    read -ra compiler <<<"${CC:-cc}"
    read -ra mpi < <(pkg-config --cflags --libs ompi-c)
    "${compiler[@]}" -std=c11 -Wall -Wextra -Wshadow -Werror -I"$SOURCE/runtime/include" \
        -I"$SOURCE/generated" "$@" -L"$LIBRARIES" -Wl,-rpath,"$LIBRARIES" -lwick-mpi -lwick \
        "${mpi[@]}" -lm
}
