#!/bin/bash
# Runs samples, a sweep or a catalogue as a Slurm job array, and merges the shards when all have succeeded.
#
#   ./submit.sh 20 lifetimes.csv --tle catalogue.tle --max-apogee 2000km --max-days 25yr
#
# Shards and logs go in lifetimes.csv.shards/. After a failure or a time limit, give the same command again.
# THERMOSPHERE is the path of the command, if it is not on the PATH. CPUS is the cores for each shard.
# Slurm's own SBATCH_PARTITION, SBATCH_ACCOUNT and SBATCH_TIMELIMIT apply.
set -euo pipefail

if [[ $# -lt 3 || ! $1 =~ ^[1-9][0-9]*$ ]]; then
  echo "Usage: $0 SHARDS RESULTS.csv LIFETIME-ARGUMENTS..." >&2
  exit 2
fi
shards=$1 results=$2 folder=$2.shards
shift 2
mkdir -p "$folder"

array=$(sbatch --parsable --array="1-$shards" --cpus-per-task="${CPUS:-2}" --output="$folder/%a.log" \
  "$(dirname "$0")/shard.sbatch" "$shards" "$folder" "$@")
array=${array%%;*}

merge=$(sbatch --parsable --job-name=thermosphere-merge --output="$folder/merge.log" \
  --dependency="afterok:$array" --kill-on-invalid-dep=yes /dev/stdin "$folder" "$results" <<'SCRIPT'
#!/bin/bash
exec "${THERMOSPHERE:-thermosphere}" lifetime --out "$2" --merge "$1"/*.jsonl
SCRIPT
)
echo "Job $array runs $shards shards. Job ${merge%%;*} then writes $results, and its summary to $folder/merge.log."
