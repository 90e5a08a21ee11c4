#!/usr/bin/env bash
# Times the greedy engine on 100,000 and 1,000,000 objects, and solves a chain of 200,000. Needs GNU time.
set -euo pipefail
root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../.." && pwd)
[ -n "${TOLIMAN:-}" ] || "$root/scripts/run.sh" --version >&2
toliman=${TOLIMAN:-$root/target/release/toliman}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

measure() {
    rm -f "$work/plan"
    env time -f "$1: %e s, %M kB" "$toliman" solve "$work/instance.txt" --only greedy -o "$work/plan" 2>&1 | tail -n 2
}

for objects in 100000 1000000; do
    "$toliman" generate --objects "$objects" --lines 50 --finals 0.05 --seed 1 -o "$work/instance.txt"
    measure "$objects objects"
done
awk -v n=200000 'BEGIN {
    print n, 1, 4; print "o1 3 2 0"
    for (i = 2; i <= n; i++) print "o" i, 3, 2, 1, "o" i - 1
    print "o" n, 1000000, 5
}' >"$work/instance.txt"
measure "chain of 200000"
