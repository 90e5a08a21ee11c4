#!/usr/bin/env bash
#SBATCH --cpus-per-task=2
#SBATCH --mem=3G
#SBATCH --time=60
# Solves each instance of a list, one path a row, as a task of a Slurm array. All tasks save to one table.
# usage: slurm-array.sh TABLE.csv SECONDS LIST [FLAGS FOR toliman bench]
# A folder in place of TABLE.csv gets a table for each task, for merge-results.sh. A name that does not exist yet
# is a table if it ends in .csv, .tsv, .txt or .gz.
# Run directly, it submits itself with the array's size, and the cores, memory and wall time that its flags need.
# sbatch's own variables, such as SBATCH_PARTITION and SBATCH_WAIT, choose the rest, and SBATCH_TIMELIMIT overrides the time.
set -euo pipefail
offset=0
if [[ ${1:-} =~ ^--offset=[0-9]+$ ]]; then
    offset=${1#*=}
    shift
fi
table=${1:?usage: slurm-array.sh TABLE.csv SECONDS LIST [FLAGS]}
seconds=${2:?give a time limit in seconds}
list=${3:?give a list of instances}

# sbatch copies this file alone, so it cannot share this line with parallel.sh.
is_table() { [ -f "$1" ] || { [ ! -d "$1" ] && [[ $1 =~ \.([cCtT][sS][vV]|txt|gz)$ ]]; }; }

instances() { tr -d '\r' <"$list" | grep '[^[:space:]]'; }

if [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
    count=$(instances | wc -l) || { echo "$list names no instance." >&2 && exit 2; }
    # shellcheck source=scripts/resources.sh
    source "$(dirname "${BASH_SOURCE[0]}")/resources.sh"
    threads=$(threads_in 2 "${@:4}")
    jobs=$(count_in --jobs 1 "${@:4}")
    cores_of_a_run=$(count_in --run-cores 1 "${@:4}")
    cores=$((jobs * cores_of_a_run > threads ? jobs * cores_of_a_run : threads))
    running=$(seconds_of_runs "${@:4}")
    # Twice the limit, since --certificates takes it once more.
    wanted=(--time="$(minutes_for "$seconds" 2 "$running")" --cpus-per-task="$cores")
    if [ -n "$(value_of --memory-limit "${@:4}")$(value_of --run-memory "${@:4}")" ]; then
        wanted+=(--mem="$(megabytes_in "${@:4}")M")
    fi
    submit_tasks "$((count))" "${wanted[@]}" "${BASH_SOURCE[0]}" --offset=OFFSET "$@"
    exit
fi
row=$((offset + SLURM_ARRAY_TASK_ID))
shift 3
if ! is_table "$table"; then
    mkdir -p -- "$table"
    table=$table/$row.csv
fi
instance=$(instances | sed -n "${row}p")
[[ " $* " == *" --threads"[\ =]* ]] || set -- --threads "${SLURM_CPUS_PER_TASK:-1}" "$@"
exec "${TOLIMAN:-toliman}" bench --quiet --time-limit "$seconds" --csv="$table" "$@" -- "${instance:?the list has no row $row}"
