#!/usr/bin/env bash
# Sets up and runs the tests. Arguments go to `cargo test`.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
scripts/setup.sh parallel python3

# The dependencies are those that run.sh built, but its program is not replaced by the slower one under test.
export CARGO_BUILD_BUILD_DIR=${CARGO_TARGET_DIR:-$PWD/target}
export CARGO_TARGET_DIR=$CARGO_BUILD_BUILD_DIR/tested
exec cargo test --locked --release --config tests/profile.toml "$@"
