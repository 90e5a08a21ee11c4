#!/usr/bin/env bash
# Sets up, builds, and runs toliman with the given arguments; with none, solves the example.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
"$root/scripts/setup.sh"
[ $# -gt 0 ] || set -- solve "$root/inputs/example.txt"
exec cargo run --release --locked --manifest-path "$root/Cargo.toml" -- "$@"
