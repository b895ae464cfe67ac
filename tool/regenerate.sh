#!/bin/bash
# regenerate.sh WICK WORKSHEETS DIR: replaces DIR with the code and worksheets of every spec in
# WORKSHEETS, the header that declares them all, and the Makefile fragment that lists them.
set -euo pipefail
export LC_ALL=C

readonly wick=$1 worksheets=$2 target=$3
readonly notice="Written by \`make regenerate\`."
new=$(mktemp -d)
trap 'rm -rf "$new"' EXIT

operations=()
for spec in "$worksheets"/*.yaml; do
    operations+=("$(basename "$spec" .yaml)")
done

mkdir "$new/documents"
for operation in "${operations[@]}"; do
    spec=$worksheets/$operation.yaml
    # A family of up to 24 variants goes in whole, and one of hundreds with its first 10. `wick
    # derive` writes any other on demand.
    most=$("$wick" list "$spec" --json | jq '.variants | if length < 25 then length else 10 end')
    "$wick" derive "$spec" --quiet --prefix wick --most "$most" --mpi-few --latex none \
        -o "$new/$operation"
    # Worksheets are kept of the spec's own variants, or else of the default one.
    grep -q '^invariants:' "$spec" || most=1
    "$wick" derive "$spec" --quiet --most "$most" -o "$new/documents"
    mv "$new"/documents/*.tex "$new/$operation"
done
rm -r "$new/documents"

# joined ENDING: the headers of all operations as one, so that it can be installed alone.
joined() {
    echo "/* The entry points of the catalogue. $notice */"
    for operation in "${operations[@]}"; do
        echo
        grep -v '^#include "' "$new/$operation/$operation$1"
    done
}

# listed VARIABLE ENDING
listed() {
    printf '\n%s =' "$1"
    for operation in "${operations[@]}"; do
        printf ' \\\n\tgenerated/%s' "$operation/$operation$2"
    done
    echo
}

mkdir "$new/wick"
joined .h >"$new/wick/catalogue.h"
joined _mpi.h >"$new/wick/mpi_catalogue.h"
{
    echo "# $notice"
    listed catalogue_sources .c
    listed mpi_catalogue_sources _mpi.c
} >"$new/catalogue.am"

# A file that stays the same keeps its time, so that make does not compile it again.
mkdir -p "$target"
find "$target" -type f -printf '%P\0' | while IFS= read -r -d '' file; do
    cmp -s "$target/$file" "$new/$file" || rm "$target/$file"
done
find "$new" -type f -printf '%P\0' | while IFS= read -r -d '' file; do
    [ -e "$target/$file" ] || install -D -m 644 "$new/$file" "$target/$file"
done
find "$target" -type d -empty -delete
