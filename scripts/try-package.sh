#!/usr/bin/env bash
# Installs the Python package in a new environment outside the checkout, and proves the example with nothing else on the path.
# usage: try-package.sh WHEEL|ARCHIVE|git+URL      PYTHON names the interpreter.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
package=${1:?usage: try-package.sh WHEEL|ARCHIVE|git+URL}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"${PYTHON:-python3}" -m venv "$work/environment"
tools=$work/environment/bin

# A wheel must install without a compiler.
path=$PATH
[[ $package != *.whl ]] || path=$tools
PATH=$path "$tools/pip" install --quiet --disable-pip-version-check "$package"

cp "$root/inputs/example.txt" "$work"
cd "$work"
env -i PATH="$tools" python -c 'import toliman
result = toliman.solve(toliman.Instance.read("example.txt"))
print(result)
assert result.is_optimal and result.score == 3127'
[ -n "$(find environment -path '*toliman-*.dist-info/*' -name LICENSE-THIRD-PARTY)" ]
env -i PATH="$tools" toliman bench example.txt --quiet --csv - | grep '^example.txt,optimal,3127,3127,'
