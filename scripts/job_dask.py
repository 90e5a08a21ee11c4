#!/usr/bin/env python3
"""Runs one instance in parts on a Dask cluster: splits it, solves the parts, and prints the merged result.

The workers need the toliman package, and must see the job's folder under the same path.
On a job that exists, it goes on with the open parts.
"""

import argparse
import os
import sys
from pathlib import Path
from typing import Any

from distributed import Client, LocalCluster, WorkerPlugin

import toliman

LONGEST_SPLIT = 30
# In megabytes: toliman's usual limit, and what a task may take beyond its limit.
USUAL_MEMORY = 2000
MEMORY_MARGIN = 200
# Dask pauses a worker that holds more than this share of its memory.
USABLE_SHARE = 0.8
THREADS = "toliman-threads"
MEMORY = "toliman-megabytes"


def capacity(threads: int, memory_limit: int | None) -> dict[str, float]:
    """What a worker can give to tasks."""
    return {THREADS: threads, MEMORY: USABLE_SHARE * (memory_limit or 2**60) / 2**20}


class Capacities(WorkerPlugin):
    """Has each worker declare that, and those too that join later."""

    name = "toliman-capacities"

    async def setup(self, worker: Any) -> None:
        await worker.set_resources(**capacity(worker.state.nthreads, worker.memory_manager.memory_limit))


def needs_of_a_task(client: Any, arguments: argparse.Namespace) -> tuple[float, dict[str, float]]:
    """Its memory limit, and the resources to ask for. Asking for more than any worker has would wait for ever."""
    client.wait_for_workers(1)
    workers = client.scheduler_info()["workers"].values()
    offers = [capacity(worker["nthreads"], worker["memory_limit"]) for worker in workers]
    largest = max(offers, key=lambda offer: (offer[THREADS], offer[MEMORY]))
    fair_share = largest[MEMORY] * min(1, arguments.threads / largest[THREADS])
    memory_limit = arguments.memory_limit or max(MEMORY_MARGIN, min(USUAL_MEMORY, int(fair_share) - MEMORY_MARGIN))
    wanted = {THREADS: arguments.threads, MEMORY: memory_limit + MEMORY_MARGIN}
    for name, amount in wanted.items():
        if amount > largest[name]:
            print(f"warning: a task needs {amount:g} {name}, and a worker has {largest[name]:g}", file=sys.stderr)
    return memory_limit, {name: min(wanted[name], largest[name]) for name in wanted}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instance", type=Path)
    parser.add_argument("job", type=Path, help="the job's folder")
    parser.add_argument("parts", type=int)
    parser.add_argument("seconds", type=float, help="the limit for each part")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="by default, a cluster is started on this machine")
    parser.add_argument("--split-seconds", type=float, help=f"by default {LONGEST_SPLIT}, or a part's limit if less")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--memory-limit", type=float, metavar="MB")
    parser.add_argument("--rules", choices=["toliman", "hashcode"])
    parser.add_argument("--transport", choices=["flat", "per-hop"], default="flat")
    return parser.parse_args()


def run_job(client: Any, arguments: argparse.Namespace) -> toliman.JobStatus:
    instance = toliman.Instance.read(arguments.instance)
    job = arguments.job.resolve()
    rules = {"rules": arguments.rules, "transport": arguments.transport}
    client.register_plugin(Capacities())
    memory_limit, resources = needs_of_a_task(client, arguments)
    # The tasks read and write files, so Dask must not take a repeated one for done.
    settings = {
        "threads": arguments.threads,
        "memory_limit": memory_limit,
        "resources": resources,
        "pure": False,
        **rules,
    }
    split_seconds = (
        min(arguments.seconds, LONGEST_SPLIT) if arguments.split_seconds is None else arguments.split_seconds
    )
    status = toliman.merge(instance, job, **rules) if (job / "manifest").exists() else None
    while True:
        if status is None or status.needs_split:
            splitting = client.submit(
                toliman.split, instance, job, parts=arguments.parts, time_limit=split_seconds, **settings
            )
            status = splitting.result()
        paths = [part.path for part in status.open]
        client.gather(
            client.map(toliman.solve_part, [instance] * len(paths), paths, time_limit=arguments.seconds, **settings)
        )
        status = toliman.merge(instance, job, **rules)
        if not status.needs_split:
            return status


def main() -> None:
    arguments = parse_arguments()
    try:
        if arguments.scheduler:
            with Client(arguments.scheduler) as client:
                print(run_job(client, arguments))
        else:
            workers = max(1, (os.cpu_count() or 1) // arguments.threads)
            cluster = LocalCluster(
                n_workers=workers, threads_per_worker=arguments.threads, host="127.0.0.1", dashboard_address=None
            )
            with cluster, Client(cluster) as client:
                print(run_job(client, arguments))
    except toliman.Error as error:
        print(getattr(error, "unsaved_plan", None) or "", end="")
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
