"""One proof in parts: from Python, and on real schedulers. Those on Slurm run under `scripts/with-slurm.sh`."""

import csv
import os
import pickle
import subprocess
import sys
import time

import pytest
from conftest import COMMAND, ROOT, ending, read

import toliman


def test_split_solve_and_merge_prove_the_optimum(tmp_path):
    instance = read("loose-12x2")
    status = toliman.split(instance, tmp_path, parts=4, time_limit=0)
    assert [part.path for part in status.open] == sorted(tmp_path.glob("*.part")) and status.parts == 4
    assert pickle.loads(pickle.dumps(status)) == status and status.score <= 5370 < status.bound
    assert all(toliman.solve_part(instance, part.path).finished for part in status.open)
    merged = toliman.merge(instance, tmp_path)
    assert repr(merged) == "<JobStatus: optimal, score 5370, bound 5370, gap 0 (0.00%), 0 of 4 parts open>"
    assert merged.gap_of(merged.plan) == 0
    with pytest.raises(toliman.InputError, match="other rules"):
        toliman.merge(instance, tmp_path, transport="per-hop")


def script(name, *arguments, cwd, **environment):
    words = [ROOT / "scripts" / name, *map(str, arguments)]
    if name.endswith(".py"):
        words.insert(0, sys.executable)
    environment = {**os.environ, "TOLIMAN": COMMAND, "SPLIT_SECONDS": "0", **environment}
    return subprocess.Popen(words, cwd=cwd, env=environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)


@pytest.mark.heavy
@pytest.mark.parametrize(("file", "optimum"), [("inputs/loose-15x3.txt", 6415), ("tests/cases/scan-rule.txt", 1024)])
def test_one_command_runs_a_job_on_dask(dask_client, tmp_path, file, optimum):
    flags = ["--split-seconds=0", "--scheduler", dask_client.scheduler.address]
    code, output, messages = ending(script("job_dask.py", ROOT / file, "job", 6, 60, *flags, cwd=tmp_path))
    assert code == 0 and f"optimal, score {optimum}, bound {optimum}" in output, messages


def slurm(*words):
    assert "SLURM_CONF" in os.environ, "run this under scripts/with-slurm.sh, and never on a real cluster"
    return subprocess.check_output(words, text=True)


def wait_for(look):
    for _ in range(1200):
        if seen := look():
            return seen
        time.sleep(0.05)
    pytest.fail("it did not happen")


@pytest.mark.heavy
def test_a_job_on_slurm_survives_a_cancelled_task(tmp_path):
    slurm("sinfo")
    instance = read("loose-15x3")
    job = tmp_path / "a job"
    # This stands for toliman. It holds the second part up, once, so that its task is running when it is cancelled.
    slow = tmp_path / "slow"
    hold = f'case "$*" in *-2.part) mkdir "{tmp_path}/held" && echo $SLURM_ARRAY_JOB_ID >"{tmp_path}/held/id" && sleep 600;; esac'
    slow.write_text(f'#!/bin/sh\n{hold}\nexec "{COMMAND}" "$@"\n')
    slow.chmod(0o755)
    arguments = ["job.sh", "slurm", ROOT / "inputs/loose-15x3.txt", job, 6, 60]
    first = script(*arguments, cwd=tmp_path, TOLIMAN=str(slow))
    array = wait_for(lambda: (tmp_path / "held/id").exists() and (tmp_path / "held/id").read_text().strip())
    slurm("scancel", f"{array}_2")
    code, output, messages = ending(first, timeout=180)
    assert code == 0 and "1 of 6 parts open" in output and "feasible" in output, messages
    assert toliman.merge(instance, job).bound > 6415
    code, output, messages = ending(script(*arguments, cwd=tmp_path, TOLIMAN=str(slow)), timeout=180)
    assert code == 0 and "optimal: score 6415, bound 6415" in output, messages


@pytest.mark.heavy
def test_a_study_on_slurm_passes_the_array_limit_and_asks_for_what_its_flags_need(tmp_path):
    slurm("sinfo")
    for seed in range(6):
        toliman.generate(8, 2, seed=seed).write(tmp_path / f"{seed}.txt")
    (tmp_path / "list").write_text("".join(f"{seed}.txt\n" for seed in range(6)))
    arguments = ["slurm-array.sh", "all.csv", 60, "list", "--threads=1", "--memory-limit", "4G"]
    code, output, messages = ending(script(*arguments, cwd=tmp_path, SBATCH_WAIT="1"), timeout=180)
    assert code == 0, messages
    arrays = [row.split()[-1] for row in output.splitlines()]
    assert len(arrays) == 2
    assert {"CPUs/Task=1", "MinMemoryNode=4296M"} <= set(slurm("scontrol", "show", "job", arrays[0]).split())
    rows = list(csv.DictReader((tmp_path / "all.csv").read_text().splitlines()))
    assert [(row["status"], row["threads"], row["memory_limit"]) for row in rows] == [("optimal", "1", "4096")] * 6


@pytest.mark.heavy
@pytest.mark.parametrize(
    ("environment", "limit"), [({}, "TimeLimit=01:05:00"), ({"SBATCH_TIMELIMIT": "7"}, "TimeLimit=00:07:00")]
)
def test_slurm_is_asked_for_the_time_and_the_cores_of_the_runs(tmp_path, environment, limit):
    slurm("sinfo")
    (tmp_path / "list").write_text(f"{ROOT}/inputs/example.txt\n")
    runs = ["--run", "a=true", "--run=b=true", "--seeds", 3, "--run-limit", 1200, "--jobs", 2, "--threads=1"]
    submission = script("slurm-array.sh", "all.csv", 60, "list", *runs, cwd=tmp_path, SBATCH_WAIT="1", **environment)
    code, output, messages = ending(submission, timeout=180)
    assert code == 0, messages
    assert {limit, "CPUs/Task=2"} <= set(slurm("scontrol", "show", "job", output.split()[-1]).split())


@pytest.mark.heavy
def test_queued_tasks_go_on_when_the_script_is_ended(tmp_path):
    slurm("sinfo")
    instance = read("loose-15x3")
    job = tmp_path / "100%a {} job"
    toliman.split(instance, job, parts=4, time_limit=0)
    slurm("scontrol", "update", "PartitionName=main", "State=DOWN")
    try:
        waiting = script("job.sh", "slurm", ROOT / "inputs/loose-15x3.txt", job, 4, 60, cwd=tmp_path)
        wait_for(lambda: len(slurm("squeue", "--noheader", "--array").splitlines()) == 4)
        waiting.terminate()
        waiting.wait()
    finally:
        slurm("scontrol", "update", "PartitionName=main", "State=UP")
    ending(waiting, timeout=180)
    assert toliman.merge(instance, job).is_optimal and len(list(job.glob("*.log"))) == 4


@pytest.mark.heavy
def test_dask_is_told_the_threads_and_the_memory_of_a_task(dask_client, tmp_path):
    def note_resources(dask_scheduler):
        from distributed import SchedulerPlugin

        class Witness(SchedulerPlugin):
            def transition(self, key, *_arguments, **_named):
                if key in dask_scheduler.tasks and dask_scheduler.tasks[key].resource_restrictions:
                    dask_scheduler.asked = dask_scheduler.tasks[key].resource_restrictions

        dask_scheduler.add_plugin(Witness())

    dask_client.run_on_scheduler(note_resources)
    flags = ["--memory-limit=300", "--scheduler", dask_client.scheduler.address]
    code, _, messages = ending(script("job_dask.py", ROOT / "inputs/example.txt", "job", 2, 60, *flags, cwd=tmp_path))
    asked = dask_client.run_on_scheduler(lambda dask_scheduler: dask_scheduler.asked)
    assert code == 0 and asked == {"toliman-threads": 1, "toliman-megabytes": 500}, messages
