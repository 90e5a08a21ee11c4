#!/usr/bin/env bash
# Runs one instance in parts: splits it, solves the parts side by side, and prints the merged result.
# usage: job.sh parallel|slurm INSTANCE JOB PARTS SECONDS [FLAGS]
# SECONDS is the limit for each part; the split gets SPLIT_SECONDS, by default 30 or SECONDS if that is less.
# FLAGS may be --threads (1 by default), --memory-limit, --seed, --rules and --transport.
# On a job that exists, it goes on with the open parts. PARALLEL, or sbatch's own variables, choose the machines.
# The exit code is 2 if the split fails, or if parts fail and none gets any further.
set -euo pipefail
scripts=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
# shellcheck source=scripts/resources.sh
source "$scripts/resources.sh"
usage="usage: job.sh parallel|slurm INSTANCE JOB PARTS SECONDS [FLAGS]"
[ $# -ge 5 ] && [[ $1 =~ ^(parallel|slurm)$ ]] || { echo "$usage" >&2 && exit 2; }
scheduler=$1
instance=$(as_path "$2")
job=$(as_path "$3")
parts=$4
seconds=$5
shift 5
[[ $job != *$'\n'* ]] || { echo "A job's folder cannot have a line break in its name." >&2 && exit 2; }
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

# Slurm expands % in a log's name, and nothing at all in a name with a backslash. Such a job's logs go to the working folder.
log_flags=()
[[ $job == *\\* ]] || log_flags=(--output="${job//%/%%}/%A_%a.log")

# Runs a command for each row of $1 as its last argument, with $2 seconds for each.
for_each_row() {
    local list row status=0
    if [ "$scheduler" = parallel ]; then
        while IFS= read -r row; do command_row "${@:3}" "$row"; done <<<"$1" | run_in_parallel "$threads" >&2
        return
    fi
    list=$(mktemp "$job/open.XXXXXX") && printf '%s\n' "$1" >"$list" || return
    submit_tasks "$(($(wc -l <"$list")))" --wait --job-name=toliman --cpus-per-task="$threads" \
        --mem="$(megabytes_in "${flags[@]}")M" --time="$(minutes_for "$2" 1)" "${log_flags[@]}" \
        "$scripts/slurm-task.sh" --offset=OFFSET "$list" "${@:3}" >&2 || status=$?
    # If the wait was cut short, tasks may still be queued, and they will read the list.
    [ $status != 0 ] || rm -f -- "$list"
    return $status
}

merge() { "$toliman" merge "${rules[@]}" "$@" -- "$instance" "$job"; }

status=0
# Twice, since a job whose optimum the first-line scan misses needs a second split.
for _ in 1 2; do
    open=
    [ ! -e "$job/manifest" ] || open=$(merge --open)
    if [ -z "$open" ]; then
        for_each_row "$job" "$split_seconds" "$toliman" split "$instance" "${flags[@]}" --parts "$parts" --time-limit "$split_seconds" -o ||
            { echo "The split has failed; on Slurm, $job has its log." >&2 && exit 2; }
        open=$(merge --open)
    fi
    before=$(merge --json)
    if [ -n "$open" ] && ! for_each_row "$open" "$seconds" "$toliman" solve "$instance" "${flags[@]}" --time-limit "$seconds" --part; then
        if [ "$(merge --json)" = "$before" ]; then
            echo "Parts have failed, and none has got any further; on Slurm, $job has their logs." >&2
            status=2
        else
            echo "Some parts have failed or were cancelled; run this again to go on with them." >&2
        fi
    fi
    [[ $(merge --json) == *'"needs_split":true'* ]] || break
done
merge
exit $status
