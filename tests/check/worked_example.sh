#!/bin/bash
# The ctest job of examples/area_density fails, and for the three points next to pi alone.
# Usage: worked_example.sh PROGRAM EXAMPLE CMAKE CTEST [CMAKE_ARGUMENT...]
set -euo pipefail
program=$1 example=$2 cmake=$3 ctest=$4
shift 4
build=$(mktemp -d)
trap 'rm -rf "$build"' EXIT

"$cmake" -S "$example" -B "$build" -DSPHTRI="$program" "$@"
"$cmake" --build "$build"
if "$ctest" --test-dir "$build" --output-on-failure | tee "$build/log"; then
  echo "the loss of digits went unnoticed" >&2
  exit 1
fi
grep -q 'FAILED: 9 values checked, 3 failed' "$build/log"
test "$(grep -c '^line [567], pdf at sigma = 3\.1' "$build/log")" = 3
