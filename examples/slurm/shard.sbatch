#!/bin/bash
# One task of a job array: sbatch --array=1-SHARDS shard.sbatch SHARDS FOLDER LIFETIME-ARGUMENTS...
# A task that is requeued or submitted again goes on from its last result.
#SBATCH --job-name=thermosphere
#SBATCH --requeue
set -euo pipefail

shards=$1 folder=$2
shift 2
exec "${THERMOSPHERE:-thermosphere}" lifetime "$@" \
  --jobs "${SLURM_CPUS_PER_TASK:-1}" \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" \
  --out "$folder/$SLURM_ARRAY_TASK_ID.jsonl"
