#!/usr/bin/env bash
# Every test's name fits on ctest's line. Usage: short_test_names.sh CTEST BUILD_DIR
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Listed from elsewhere, so that the running ctest keeps its log.
echo "subdirs([==[$2]==])" >"$scratch/CTestTestfile.cmake"
"$1" --test-dir "$scratch" -N | sed -n 's/^ *Test *#[0-9]*: //p' >"$scratch/names"
grep -qx eq77 "$scratch/names"
if grep -E '.{73}|#' "$scratch/names"; then exit 1; fi
