#!/usr/bin/env bash
# Joins the CSV files of several `toliman bench` runs, on standard output.
# A heading is repeated only where the columns change, since the rows below it would otherwise be misread.
set -euo pipefail
for table in "${@:?usage: merge-results.sh RESULTS.csv...}"; do
    gzip --decompress --stdout --force <"$table"
    echo
done | awk '
    /^instance,/ && /,checksum,/ {
        if ($0 != heading) print
        heading = $0
        next
    }
    # An empty row within quotes belongs to a cell.
    $0 != "" || quotes % 2 == 1 { print }
    { quotes += gsub(/"/, "\"") }
'
