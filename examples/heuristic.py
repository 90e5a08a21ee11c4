"""A small heuristic, scored by toliman and measured against a certified bound.

python examples/heuristic.py inputs/loose-15x3.txt
"""

import sys

import numpy as np
from numpy.typing import NDArray

import toliman

GENERATIONS = 200
POPULATION = 100


def by_deadline(instance: toliman.Instance) -> NDArray[np.int64]:
    """All objects, those that the earliest deadlines need first."""
    due = np.full(instance.object_count, np.inf)
    due[instance.finals] = instance.deadlines
    for user in instance.order[::-1]:
        needs = instance.dependencies_of(user)
        due[needs] = np.minimum(due[needs], due[user])
    # The sort is stable, so dependencies stay ahead of their users.
    return instance.order[np.argsort(due[instance.order], kind="stable")]


def evolve(instance: toliman.Instance, seed: int) -> list[tuple[str, int]]:
    """Keeps that order, and improves the choice of lines by mutation."""
    random = np.random.default_rng(seed)
    objects = by_deadline(instance)
    best = random.integers(instance.line_count, size=len(objects))
    for _ in range(GENERATIONS):
        drawn = random.integers(instance.line_count, size=(POPULATION, len(objects)))
        is_mutated = random.random(drawn.shape) < 3 / len(objects)
        population = np.vstack([np.where(is_mutated, drawn, best), best])
        best = population[toliman.score_many(instance, objects, population).argmax()]
    return [(instance.ids[index], int(line)) for index, line in zip(objects, best, strict=True)]


def main() -> None:
    instance = toliman.Instance.read(sys.argv[1] if len(sys.argv) > 1 else "inputs/example.txt")
    plan = evolve(instance, seed=0)
    certificate = toliman.certify(instance, time_limit=20, warm_start=plan)
    verdict = toliman.verify(instance, certificate)
    print(f"score {toliman.score(instance, plan)}, certified bound {verdict.bound}, gap {verdict.gap_of(plan)}")


if __name__ == "__main__":
    main()
