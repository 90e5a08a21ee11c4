# shellcheck shell=bash
# For the scripts that spread work: what toliman's flags mean for a scheduler. To be sourced.

# Prints the value of the flag $1 among the other arguments, if it is there.
value_of() {
    local name=$1
    shift
    while [ $# -gt 0 ]; do
        case $1 in
        "$name") printf '%s\n' "${2:-}" && return ;;
        "$name"=*) printf '%s\n' "${1#*=}" && return ;;
        esac
        shift
    done
}

# Prints the value of --threads among the arguments after the first, or else the first.
threads_in() {
    local threads
    threads=$(value_of --threads "${@:2}")
    threads=${threads:-$1}
    [[ $threads =~ ^[1-9][0-9]*$ ]] || { echo "--threads needs a number from 1 up, not $threads." >&2 && return 2; }
    echo "$threads"
}

# GNU parallel, with as many jobs as fill the cores at $1 threads each, unless PARALLEL says otherwise.
parallel_with_threads() {
    PARALLEL="--jobs $(($1 > 100 ? 1 : 100 / $1))% ${PARALLEL:-}" parallel --quote "${@:2}"
}

# Prints the megabytes to ask Slurm for: toliman's limit, and the most by which the process may pass it.
megabytes_in() {
    local limit
    limit=$(value_of --memory-limit "$@")
    awk -v limit="${limit:-2000}" 'BEGIN { printf "%d\n", limit * (limit ~ /[gG]/ ? 1024 : 1) + 200 }'
}

# Prints the minutes to ask for, if a task takes $1 seconds $2 times. Two more are to read and to save.
minutes_for() {
    awk -v seconds="$1" -v times="$2" 'BEGIN { printf "%d\n", times * seconds / 60 + 3 }'
}

# Submits $1 tasks, in as many arrays as Slurm's MaxArraySize demands. Its further arguments are sbatch's,
# in which --offset=OFFSET gets the number of tasks in the arrays before.
submit_tasks() {
    local count=$1 size offset word words submission submissions=() status=0
    shift
    size=$(scontrol show config 2>/dev/null | awk '$1 == "MaxArraySize" { print $3 - 1 }') || true
    [ "${size:-0}" -gt 0 ] || size=1000
    for ((offset = 0; offset < count; offset += size)); do
        words=()
        for word in "$@"; do
            [ "$word" != --offset=OFFSET ] || word=--offset=$offset
            words+=("$word")
        done
        sbatch --array="1-$((count - offset < size ? count - offset : size))" "${words[@]}" &
        submissions+=($!)
    done
    for submission in "${submissions[@]}"; do wait "$submission" || status=$?; done
    return $status
}
