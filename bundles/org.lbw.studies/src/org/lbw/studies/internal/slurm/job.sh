#!/bin/sh
# One task of a study's job array. This text is the same for every study: values are in the cases, and the rest comes
# as arguments. Usage: job.sh LBW BATCH_FOLDER RANKS THREADS STEPS
set -u

late= ended= cancelled=
trap 'late=yes' USR1 # The time limit is near.
trap 'ended=yes' TERM
trap 'cancelled=yes' URG # The file of that name says the same, but NFS may hide it for a minute.
# The job's own commands are meant for the cluster that it runs on.
unset SLURM_CLUSTERS

lbw=$1 ranks=$3 threads=$4 steps=$5 task=$SLURM_ARRAY_TASK_ID
cd "$2" || exit 1
[ ! -e cancelled ] || exit 0
run=../../runs/$(sed -n "$((task + 1))p" runs.txt)
rm -f "$task.exit"

member() {
  [ ! -f "$run/summary.json" ] || sed -n "s/^  \"$1\": \"\{0,1\}\([a-z0-9]*\).*/\1/p" "$run/summary.json"
}

finish() {
  echo "$1" >"$task.exit"
  exit "$2"
}

if [ -f "$run/summary.json" ] || ls "$run"/checkpoint/step_*.ckpt >/dev/null 2>&1; then
  set -- resume "$run"
else
  set -- run "$task.lbm" --out "$run" --overwrite
  [ "$steps" = 0 ] || set -- "$@" --steps "$steps"
fi
set -- "$lbw" "$@" --threads "$threads"
if [ "$ranks" -gt 1 ]; then
  # By default mpirun may bind a rank, and so all its threads, to one core.
  [ "$threads" = 1 ] || set -- --bind-to none "$@"
  set -- mpirun -np "$ranks" "$@"
fi

before=$(member steps)
"$@" &
child=$!
# A shell runs its traps only between commands. The request is repeated, since a run that starts clears an old one.
while kill -0 "$child" 2>/dev/null; do
  if [ -n "$late$ended$cancelled" ] || [ -e cancelled ]; then
    [ ! -f "$run/summary.json" ] || touch "$run/stop"
  fi
  sleep 1
done
wait "$child"
status=$?
rm -f "$run/stop"

if [ "$status" != 1 ] || [ "$(member status)" != stopped ] || [ -n "$(member message)" ]; then
  finish "$status" "$status"
elif [ -z "$late" ] || [ -n "$cancelled" ] || [ -e cancelled ]; then
  finish stopped 0
elif [ "$(member steps)" = "${before:-0}" ]; then
  echo "The run made no step within the time limit, so it is not requeued. Give it more time."
  finish 1 1
fi
echo "The time limit is near: requeueing at step $(member steps)."
scontrol requeue "${SLURM_ARRAY_JOB_ID}_$task" || [ -n "$ended" ] || finish 1 1
