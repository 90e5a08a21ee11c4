#!/usr/bin/env bash
# Builds toliman, installs OR-Tools and HiGHS under target/, and runs the three side by side. See benchmark.py --help.
set -euo pipefail
root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../.." && pwd)
[ -n "${TOLIMAN:-}" ] || "$root/scripts/run.sh" --version >&2
python3 -m venv "$root/target/peer"
"$root/target/peer/bin/pip" install --quiet --disable-pip-version-check 'ortools==9.15.*' 'highspy==1.16.*'
exec "$root/target/peer/bin/python" "$root/scripts/benchmarks/benchmark.py" "$@"
