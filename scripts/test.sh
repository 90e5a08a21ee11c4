#!/usr/bin/env bash
# Sets up, and runs the Rust and the Python tests. With arguments, which go to `cargo test`, it runs only the first.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
scripts/setup.sh parallel python3

# The dependencies are those that run.sh built, but its program is not replaced by the slower one under test.
export CARGO_BUILD_BUILD_DIR=${CARGO_TARGET_DIR:-$PWD/target}
export CARGO_TARGET_DIR=$CARGO_BUILD_BUILD_DIR/tested
profile=(--locked --release --config "$PWD/tests/profile.toml")
[ $# = 0 ] || exec cargo test "${profile[@]}" "$@"

tools=$CARGO_BUILD_BUILD_DIR/python/bin
install() { "$tools/pip" install --quiet --disable-pip-version-check "$@"; }
# This mostly waits for the network, so it runs beside the build.
{ [ -x "$tools/pip" ] || python3 -m venv "$tools/.."; } && install maturin pytest numpy cloudpickle joblib &
installing=$!
# A plain `cargo test` shows the tests that need root or GNU parallel as ignored.
if [ "$(id -u)" = 0 ]; then
    cargo test "${profile[@]}" -- --include-ignored
else
    cargo test "${profile[@]}"
    cargo test "${profile[@]}" --test program -- --ignored gnu_parallel
fi
wait "$installing"

rm -rf "$CARGO_TARGET_DIR/wheel"
"$tools/maturin" build --quiet "${profile[@]}" --auditwheel skip --compression-method stored --out "$CARGO_TARGET_DIR/wheel"
install --force-reinstall --no-deps "$CARGO_TARGET_DIR"/wheel/*.whl
"$tools/pytest" --quiet
