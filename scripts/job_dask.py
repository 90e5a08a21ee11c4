#!/usr/bin/env python3
"""Runs one instance in parts on a Dask cluster: splits it, solves the parts, and prints the merged result.

The workers need the toliman package, and must see the job's folder under the same path.
On a job that exists, it goes on with the open parts.
"""

import argparse
import sys
from pathlib import Path
from typing import Any

from distributed import Client, LocalCluster

import toliman

LONGEST_SPLIT = 30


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
    # The tasks read and write files, so Dask must not take a repeated one for done.
    settings = {"threads": arguments.threads, "memory_limit": arguments.memory_limit, "pure": False, **rules}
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
            with LocalCluster(host="127.0.0.1", dashboard_address=None) as cluster, Client(cluster) as client:
                print(run_job(client, arguments))
    except toliman.Error as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
