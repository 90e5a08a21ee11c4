#!/usr/bin/env bash
# Spreads instances over workers with GNU parallel. All of them save to one table, and running it again resumes.
# usage: parallel.sh TABLE.csv SECONDS INSTANCE... [-- FLAGS FOR toliman bench]
#        parallel.sh FOLDER SECONDS INSTANCE... [-- FLAGS] > TABLE.csv
# The second form keeps a table for each instance in the folder, and prints them merged. A name that does not exist
# yet is a table if it ends in .csv, .tsv, .txt or .gz.
# Each worker has one thread unless --threads is among the flags, and there are as many as fill the cores.
# Set PARALLEL to choose other workers, as in PARALLEL="--jobs 4".
set -euo pipefail
# shellcheck source=scripts/resources.sh
source "$(dirname "${BASH_SOURCE[0]}")/resources.sh"
table=${1:?usage: parallel.sh TABLE.csv SECONDS INSTANCE... [-- FLAGS]}
table=$(as_path "$table")
seconds=${2:?give a time limit in seconds}
shift 2
instances=()
while [ $# -gt 0 ] && [ "$1" != -- ]; do
    instances+=("$1")
    shift
done
: "${instances[0]:?give at least one instance}"
[ $# -eq 0 ] || shift
threads=$(threads_in 1 "$@")
[ -n "$(value_of --threads "$@")" ] || set -- --threads 1 "$@"

is_table() { [ -f "$1" ] || { [ ! -d "$1" ] && [[ $1 =~ \.([cCtT][sS][vV]|txt|gz)$ ]]; }; }

# Prints the command for each instance. $1 says whether each has a table of its own.
commands() {
    local instance own_table=$table
    for instance in "${instances[@]}"; do
        [ "$1" = shared ] || own_table=$table/$(basename -- "$instance").csv
        command_row "${TOLIMAN:-toliman}" bench --quiet --time-limit "$seconds" --csv "$own_table" "${@:2}" -- "$instance"
    done
}

spread() {
    commands "$@" | run_in_parallel "$threads" >/dev/null ||
        { echo "Some instances failed; $table has their errors." >&2 && return 2; }
}

if is_table "$table"; then
    spread shared "$@"
    exit
fi
mkdir -p "$table"
status=0
spread separate "$@" || status=$?
"$(dirname "${BASH_SOURCE[0]}")/merge-results.sh" "$table"/*.csv
exit "$status"
