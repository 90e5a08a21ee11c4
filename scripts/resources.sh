# shellcheck shell=bash
# For the scripts that spread work: what toliman's flags mean for a scheduler, and how words reach it. To be sourced.

# Prints each value of the flag $1 among the other arguments, with a NUL after it.
values_of() {
    local name=$1
    shift
    while [ $# -gt 0 ]; do
        case $1 in
        "$name") printf '%s\0' "${2:-}" ;;
        "$name"=*) printf '%s\0' "${1#*=}" ;;
        esac
        shift
    done
}

# Prints the first of them, if there is one.
value_of() {
    local value
    if IFS= read -r -d '' value < <(values_of "$@"); then printf '%s\n' "$value"; fi
}

# Prints the whole number that the flag $1 has among the arguments after the second, or else the second.
count_in() {
    local count
    count=$(value_of "$1" "${@:3}")
    count=${count:-$2}
    [[ $count =~ ^[1-9][0-9]*$ ]] || { echo "$1 needs a number from 1 up, not $count." >&2 && return 2; }
    echo "$count"
}

threads_in() { count_in --threads "$@"; }

# Prints a path that no program takes for a flag.
as_path() {
    if [[ $1 == -* ]]; then printf './%s' "$1"; else printf '%s' "$1"; fi
}

# Prints a command for run_in_parallel: its words in a shell's quotes, and a NUL.
command_row() {
    local word quote="'"
    for word in "$@"; do printf "'%s' " "${word//$quote/$quote\"$quote\"$quote}"; done
    printf '\0'
}

# Runs the commands from standard input, as many at once as fill the cores at $1 threads each, unless PARALLEL says
# otherwise. They come as input, since GNU parallel takes {} and {= =} in the words of its own command for code.
run_in_parallel() {
    PARALLEL="--jobs $(($1 > 100 ? 1 : 100 / $1))% ${PARALLEL:-}" parallel --null
}

# Prints a size such as 500 or 4G in megabytes.
in_megabytes() {
    awk -v size="$1" 'BEGIN { printf "%d\n", size * (size ~ /[gG]/ ? 1024 : 1) }'
}

# Prints the megabytes to ask Slurm for: toliman's limit or that of the runs, and the most by which a process may pass it.
megabytes_in() {
    local solving running jobs
    solving=$(value_of --memory-limit "$@")
    solving=$(in_megabytes "${solving:-2000}")
    jobs=$(count_in --jobs 1 "$@") || return
    running=$((jobs * $(in_megabytes "$(value_of --run-memory "$@")")))
    echo $(((solving > running ? solving : running) + 200))
}

# Prints the most seconds that the heuristics among these flags of bench take on one instance.
seconds_of_runs() {
    local heuristics seeds jobs limit grace
    heuristics=$(values_of --run "$@" | tr -cd '\0' | wc -c)
    seeds=$(count_in --seeds 1 "$@") || return
    jobs=$(count_in --jobs 1 "$@") || return
    limit=$(value_of --run-limit "$@")
    grace=$(value_of --grace "$@")
    # One more second for each is to start it and to play its plans.
    awk -v turns=$(((heuristics * seeds + jobs - 1) / jobs)) -v limit="${limit:-600}" -v grace="${grace:-2}" \
        'BEGIN { printf "%f\n", turns * (limit + grace + 1) }'
}

# Prints the minutes to ask for, if a task takes $1 seconds $2 times, and $3 more. Two more are to read and to save.
minutes_for() {
    awk -v seconds="$1" -v times="$2" -v more="${3:-0}" \
        'BEGIN { minutes = (times * seconds + more) / 60 + 3; if (minutes < 1e7) printf "%d\n", minutes; else print "UNLIMITED" }'
}

# Prints the most tasks that Slurm takes in one array.
largest_array() {
    { scontrol show config 2>/dev/null || true; } | awk '
        $1 == "MaxArraySize" { size = $3 - 1 }
        match($0, /max_array_tasks=[0-9]+/) { tasks = substr($0, RSTART + 16, RLENGTH - 16) + 0 }
        END { if (size < 1) size = 1000; print (tasks > 0 && tasks < size ? tasks : size) }'
}

# Submits $1 tasks, in as many arrays as Slurm's limits demand. Its further arguments are sbatch's, in which the first
# --offset=OFFSET gets the number of tasks in the arrays before. A flag for the time or the memory before that one is
# left out if sbatch's own variable for it is set, which the flag would override.
submit_tasks() {
    local count=$1 size offset flags=() submission submissions=() status=0
    shift
    while [ "$1" != --offset=OFFSET ]; do
        case $1 in
        --time=*) [ -n "${SBATCH_TIMELIMIT:-}" ] || flags+=("$1") ;;
        --mem=*) [ -n "${SBATCH_MEM_PER_NODE:-}${SBATCH_MEM_PER_CPU:-}" ] || flags+=("$1") ;;
        *) flags+=("$1") ;;
        esac
        shift
    done
    size=$(largest_array)
    for ((offset = 0; offset < count; offset += size)); do
        sbatch --array="1-$((count - offset < size ? count - offset : size))" "${flags[@]}" --offset="$offset" "${@:2}" &
        submissions+=($!)
    done
    for submission in "${submissions[@]}"; do wait "$submission" || status=$?; done
    return $status
}
