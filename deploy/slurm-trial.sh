#!/usr/bin/env bash
# Tries slurm-submit.sh on a one-node cluster that talks only on loopback, and stops the cluster again.
# Three merged shards must equal one plain run. Needs root, Debian's slurm-wlm and munge, and `loadcase` on PATH.
#
#   slurm-trial.sh [CASES]
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
cases=$(realpath "${1:-$here/../cases}")
work=$(mktemp -d)
chmod 755 "$work"
cd "$work"
daemons=()
stop() {
  kill "${daemons[@]}" 2>/dev/null || true
  wait
  rm -rf "$work"
}
trap stop EXIT

node=$(hostname -s)
export SLURM_CONF=$work/slurm.conf
mkdir state spool
cat >"$SLURM_CONF" <<CONF
ClusterName=trial
SlurmctldHost=$node(127.0.0.1)
SlurmctldPort=${PORT:-16817}
SlurmdPort=$((${PORT:-16817} + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$work/munge.socket
SlurmUser=root
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SlurmdParameters=config_overrides
NodeName=$node NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=$node Default=YES State=UP
CONF

# Tries a command each second, for at most this many.
within() {
  local seconds=$1
  shift
  until "$@"; do
    ((seconds--)) || { echo "gave up on: $*" && tail ./*.log && return 1; }
    sleep 1
  done
}
is_idle() { [ "$(sinfo -h -o %t 2>/dev/null)" = idle ]; }
is_done() { [ -z "$(squeue -h)" ]; }

mungekey --create --keyfile=munge.key
munged --foreground --force --key-file=munge.key --socket="$work/munge.socket" --pid-file="$work/munged.pid" \
  --seed-file="$work/munged.seed" >munged.log 2>&1 &
daemons+=($!)
within 10 test -S munge.socket
slurmctld -D >slurmctld.log 2>&1 &
daemons+=($!)
slurmd -D >slurmd.log 2>&1 &
daemons+=($!)
within 60 is_idle

"$here/slurm-submit.sh" 3 "$cases" merged --bundle
within 900 is_done
cat merged.shards/merge.log
loadcase run "$cases" --out whole --bundle >/dev/null 2>&1 || [ $? -eq 1 ]
loadcase diff whole merged
cmp whole/summary.json merged/summary.json
cmp whole/review.pdf merged/review.pdf
echo "The merged shards equal one run."
