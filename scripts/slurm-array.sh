#!/usr/bin/env bash
#SBATCH --cpus-per-task=2
#SBATCH --mem=3G
# One task of a Slurm array: solves the instance on row SLURM_ARRAY_TASK_ID of a list, counted from 1.
# usage: sbatch --array=1-N slurm-array.sh ROWS_FOLDER SECONDS LIST
set -euo pipefail
rows=${1:?usage: slurm-array.sh ROWS_FOLDER SECONDS LIST}
instance=$(sed -n "${SLURM_ARRAY_TASK_ID:?run this with sbatch --array}p" "${3:?give a list of instances}")
mkdir -p "$rows"
exec "${TOLIMAN:-toliman}" bench "$instance" --quiet --time-limit "$2" --csv "$rows/$SLURM_ARRAY_TASK_ID.csv"
