#!/usr/bin/env bash
# Sets up and runs the tests. Arguments go to `cargo test`.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
scripts/setup.sh parallel python3
exec cargo test --locked "$@"
