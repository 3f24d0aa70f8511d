#!/bin/sh
#SBATCH --job-name=teampact
#SBATCH --array=1-8
#SBATCH --cpus-per-task=4
#SBATCH --mem=8G
#SBATCH --time=04:00:00
#
# Runs one shard of an experiment in each task of a Slurm job array. From Teampact's folder:
#
#   sbatch configs/experiments/job-array.sbatch configs/experiments/budget-sweep.conf out/shards
#   ./teampact merge out/shards/* --out out/merged       # once the array has ended
#
# Submit it again to resume. For shards 3 and 7 of 8 alone: SHARDS=8 sbatch --array=3,7 ...
set -eu

experiment=$1
shards=$2

exec "${TEAMPACT:-./teampact}" run "$experiment" \
  --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_MAX}" \
  --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --out "$shards/$SLURM_ARRAY_TASK_ID"
