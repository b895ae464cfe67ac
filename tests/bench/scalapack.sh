#!/bin/bash
# scalapack.sh [N [ROUNDS]]: libwick-scalapack beside ScaLAPACK, on two ranks with a core each.
# shellcheck source=tests/mpi/lib.sh
source "$(dirname "$0")/../mpi/lib.sh"
set -eu

compile -O2 -D_GNU_SOURCE -I"$SOURCE"/{tests,runtime} -o bench \
    "$SOURCE"/tests/{bench/scalapack,mpi/harness,support/views}.c \
    -l"$SCALAPACK" -ldl

# ScaLAPACK's BLAS gets its best kernels, which OpenBLAS does not find on every processor.
unset OPENBLAS_L2_SIZE
if grep -qw avx512f /proc/cpuinfo; then export OPENBLAS_CORETYPE=SkylakeX; fi
echo "ScaLAPACK runs on $(realpath "$(ldd bench | awk '/libblas|libopenblas/ {print $3; exit}')")"
timeout 3600 "${LAUNCHER[@]}" --bind-to core -n 2 ./bench "$LIBRARIES/libwick-scalapack.so" \
    "${1:-4000}" "${2:-2}"
