#!/usr/bin/env bash
#SBATCH --cpus-per-task=2
#SBATCH --mem=3G
#SBATCH --time=60
# Solves each instance of a list, one path a row, as a task of a Slurm array. All tasks save to one table.
# usage: slurm-array.sh TABLE.csv SECONDS LIST [FLAGS FOR toliman bench]
# A folder in place of TABLE.csv gets a table for each task, for merge-results.sh. A name that does not exist yet
# is a table if it ends in .csv, .tsv, .txt or .gz.
# Run directly, it submits itself with the array's size and a wall time to fit. sbatch's own
# variables, such as SBATCH_PARTITION and SBATCH_WAIT, choose the rest.
set -euo pipefail
table=${1:?usage: slurm-array.sh TABLE.csv SECONDS LIST [FLAGS]}
seconds=${2:?give a time limit in seconds}
list=${3:?give a list of instances}

# sbatch copies this file alone, so it cannot share this line with parallel.sh.
is_table() { [ -f "$1" ] || { [ ! -d "$1" ] && [[ $1 =~ \.([cCtT][sS][vV]|txt|gz)$ ]]; }; }

instances() { tr -d '\r' <"$list" | grep '[^[:space:]]'; }

if [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
    count=$(instances | wc -l) || { echo "$list names no instance." >&2 && exit 2; }
    # Twice the limit, since --certificates takes it once more, and two minutes to read and to save.
    minutes=$(awk -v seconds="$seconds" 'BEGIN { print int(2 * seconds / 60) + 3 }')
    exec sbatch --array="1-$((count))" --time="$minutes" "${BASH_SOURCE[0]}" "$@"
fi
shift 3
if ! is_table "$table"; then
    mkdir -p "$table"
    table=$table/$SLURM_ARRAY_TASK_ID.csv
fi
instance=$(instances | sed -n "${SLURM_ARRAY_TASK_ID}p")
exec "${TOLIMAN:-toliman}" bench --quiet --threads "${SLURM_CPUS_PER_TASK:-1}" --time-limit "$seconds" --csv "$table" "$@" \
    -- "${instance:?the list has no row $SLURM_ARRAY_TASK_ID}"
