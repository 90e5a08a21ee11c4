#!/usr/bin/env bash
# Joins the CSV files of several `toliman bench` runs under one heading, on standard output.
set -euo pipefail
awk 'FNR > 1 || NR == 1' "${@:?usage: merge-results.sh RESULTS.csv...}"
