#!/bin/bash
# The standard tables pass `check`, and are what their script writes. Usage: standard_tables.sh PROGRAM DIRECTORY
set -euo pipefail
program=$1 tables=$2
fresh=$(mktemp -d)
trap 'rm -rf "$fresh"' EXIT

for table in "$tables"/*.csv; do "$program" check "$table"; done
"$tables/regenerate" "$program" "$fresh"
diff --exclude regenerate "$tables" "$fresh"

# In 21 rows each, the two sides of (77) and (78) show the same digits.
for equation in eq77 eq78; do
  awk -F, 'NR > 1 && $5 "" == $6 "" { same++ } END { exit same != 21 }' "$tables/$equation.csv"
done
