#!/usr/bin/env bash
# Spreads instances over workers with GNU parallel, and prints the merged rows.
# usage: parallel.sh ROWS_FOLDER SECONDS INSTANCE...
# Set PARALLEL to choose the workers, as in PARALLEL="--jobs 4". Running it again resumes.
set -euo pipefail
rows=${1:?usage: parallel.sh ROWS_FOLDER SECONDS INSTANCE...}
seconds=${2:?give a time limit in seconds}
shift 2
if [ -n "$(basename -a "$@" | sort | uniq -d)" ]; then
    echo "Two instances share a file name, and so would share a row; rename one." >&2
    exit 2
fi
mkdir -p "$rows"
status=0
parallel --quote "${TOLIMAN:-toliman}" bench {} --quiet --time-limit "$seconds" --csv "$rows/{/}.csv" ::: "$@" >/dev/null || status=2
"$(dirname "${BASH_SOURCE[0]}")/merge-results.sh" "$rows"/*.csv
exit "$status"
