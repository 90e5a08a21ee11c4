#!/usr/bin/env bash
# One task of a Slurm array: runs a command with one row of a list as its last argument.
# usage: slurm-task.sh --offset=N LIST COMMAND...
set -euo pipefail
row=$(sed -n "$((${1#--offset=} + SLURM_ARRAY_TASK_ID))p" <"$2")
exec "${@:3}" "${row:?the list has no such row}"
