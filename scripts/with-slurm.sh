#!/usr/bin/env bash
# Runs a command beside a Slurm of one node, which listens on the loopback address and is ended afterwards.
# usage: with-slurm.sh COMMAND...
# For tests only: it has no authentication, and its daemons run as root. It needs slurmctld, slurmd and slurm-client.
set -euo pipefail
[ "$(id -u)" = 0 ] || { echo "This Slurm must run as root." >&2 && exit 2; }
work=$(mktemp -d)
daemons=()

# shellcheck disable=SC2329 # The trap calls it.
stop() {
    scancel --user=root 2>/dev/null || true
    kill "${daemons[@]}" 2>/dev/null || true
    wait
    rm -rf "$work"
}

free_port() { python3 -c 'import socket; probe = socket.create_server(("127.0.0.1", 0)); print(probe.getsockname()[1])'; }

host=$(hostname -s)
mkdir "$work/state" "$work/spool"
export SLURM_CONF=$work/slurm.conf
# Arrays are far smaller than by default, so that a few tasks show what happens beyond the limit.
cat >"$SLURM_CONF" <<SETTINGS
ClusterName=test
SlurmctldHost=$host(127.0.0.1)
SlurmctldPort=$(free_port)
SlurmdPort=$(free_port)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1,max_array_tasks=${MAX_ARRAY_TASKS:-3}
SlurmdParameters=config_overrides
MaxArraySize=${MAX_ARRAY_SIZE:-5}
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
NodeName=$host NodeAddr=127.0.0.1 CPUs=2 RealMemory=8000
PartitionName=main Nodes=ALL Default=YES State=UP
SETTINGS

trap stop EXIT
for daemon in slurmctld slurmd; do
    PATH=$PATH:/usr/sbin $daemon -D >"$work/$daemon.log" 2>&1 &
    daemons+=($!)
done
for _ in $(seq 100); do
    if [ "$(sinfo --noheader --format=%T 2>/dev/null)" = idle ]; then
        "$@"
        exit
    fi
    sleep 0.3
done
cat "$work"/*.log >&2
echo "Slurm did not start." >&2
exit 2
