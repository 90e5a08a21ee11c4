#!/usr/bin/env bash
# Runs one instance in parts: splits it, solves the parts side by side, and prints the merged result.
# usage: job.sh parallel|slurm INSTANCE JOB PARTS SECONDS [FLAGS]
# SECONDS is the limit for each part; the split gets SPLIT_SECONDS, by default 30 or SECONDS if that is less.
# FLAGS may be --threads (1 by default), --memory-limit, --seed, --rules and --transport.
# On a job that exists, it goes on with the open parts. PARALLEL, or sbatch's own variables, choose the machines.
set -euo pipefail
scripts=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
# shellcheck source=scripts/resources.sh
source "$scripts/resources.sh"
usage="usage: job.sh parallel|slurm INSTANCE JOB PARTS SECONDS [FLAGS]"
[ $# -ge 5 ] && [[ $1 =~ ^(parallel|slurm)$ ]] || { echo "$usage" >&2 && exit 2; }
scheduler=$1
instance=$2
job=$3
parts=$4
seconds=$5
shift 5
toliman=${TOLIMAN:-toliman}
split_seconds=${SPLIT_SECONDS:-$(awk -v seconds="$seconds" 'BEGIN { print (seconds < 30 ? seconds : 30) }')}
threads=$(threads_in 1 "$@")
flags=(--quiet "$@")
[ -n "$(value_of --threads "$@")" ] || flags+=(--threads 1)
rules=(--quiet)
for name in --rules --transport; do
    value=$(value_of $name "$@")
    [ -z "$value" ] || rules+=("$name" "$value")
done

mkdir -p -- "$job"
list=$(mktemp "$job/open.XXXXXX")
trap 'rm -f -- "$list"' EXIT

# Runs a command for each row of the list, with $1 seconds for each.
for_each_row() {
    if [ "$scheduler" = parallel ]; then
        parallel_with_threads "$threads" "${@:2}" <"$list" >&2
    else
        submit_tasks "$(($(wc -l <"$list")))" --wait --job-name=toliman --cpus-per-task="$threads" \
            --mem="$(megabytes_in "${flags[@]}")M" --time="$(minutes_for "$1" 1)" --output="$job/%A_%a.log" \
            "$scripts/slurm-task.sh" --offset=OFFSET "$list" "${@:2}" >&2
    fi
}

list_open_parts() { "$toliman" merge "${rules[@]}" --open -- "$instance" "$job" >"$list"; }

# Twice, since a job whose optimum the first-line scan misses needs a second split.
for _ in 1 2; do
    [ ! -e "$job/manifest" ] || list_open_parts
    if [ ! -s "$list" ]; then
        printf '%s\n' "$job" >"$list"
        for_each_row "$split_seconds" "$toliman" split "$instance" "${flags[@]}" --parts "$parts" --time-limit "$split_seconds" -o ||
            { echo "The split has failed; on Slurm, $job has its log." >&2 && exit 2; }
        list_open_parts
    fi
    if [ -s "$list" ]; then
        for_each_row "$seconds" "$toliman" solve "$instance" "${flags[@]}" --time-limit "$seconds" --part ||
            echo "Some parts have failed or were cancelled; run this again to go on with them." >&2
    fi
    [[ $("$toliman" merge "${rules[@]}" --json -- "$instance" "$job") == *'"needs_split":true'* ]] || break
done
"$toliman" merge "${rules[@]}" -- "$instance" "$job"
