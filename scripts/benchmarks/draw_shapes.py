#!/usr/bin/env python3
"""Writes instances whose shape is drawn at random as well as their numbers, to measure on what was not tuned on.

Each file's name gives its shape. The same seed gives the same files.
"""

import argparse
import random
from dataclasses import dataclass
from pathlib import Path

SIZES = [20, 40, 80, 200, 600]


@dataclass
class Shape:
    objects: int
    lines: int
    final_share: float
    # The layers of intermediates, and the most parts of a final.
    depth: int
    parts: int
    longest_production: int
    # Whether finals take time to make.
    has_assembly: bool
    # A transport, in mean productions.
    haul: float
    largest_value: int
    deadlines: int
    # The latest deadline, against the time that all the work takes.
    room: float

    @classmethod
    def drawn(cls, objects: int, draw: random.Random) -> "Shape":
        return cls(
            objects,
            lines=draw.choice([lines for lines in [1, 2, 3, 5, 8, 16] if lines <= objects // 5]),
            final_share=draw.choice([0.1, 0.3, 0.6]),
            depth=draw.choice([1, 2, 4, 7]),
            parts=draw.choice([2, 4, 10]),
            longest_production=draw.choice([5, 100, 5000]),
            has_assembly=draw.random() < 0.5,
            haul=draw.choice([0, 0.3, 1, 5, 20]),
            largest_value=draw.choice([50, 100_000]),
            deadlines=draw.choice([1, 3, objects]),
            room=draw.choice([0.4, 0.8, 1.5]),
        )

    def name(self) -> str:
        return f"{self.objects:03}x{self.lines}-depth{self.depth}-parts{self.parts}-haul{self.haul}-room{self.room}"


def draw_needs(shape: Shape, intermediates: int, draw: random.Random) -> list[list[int]]:
    """An intermediate needs one object of the layer before its own, and up to two more of any earlier layer."""
    needs: list[list[int]] = []
    layers = min(shape.depth, intermediates)
    edges = [layer * intermediates // layers for layer in range(layers + 1)]
    for layer in range(layers):
        for _ in range(edges[layer], edges[layer + 1]):
            if layer == 0:
                needs.append([])
                continue
            others = [draw.randrange(edges[layer]) for _ in range(draw.randrange(3))]
            needs.append(sorted({draw.randrange(edges[layer - 1], edges[layer]), *others}))
    for _ in range(intermediates, shape.objects):
        needs.append(sorted({draw.randrange(intermediates) for _ in range(draw.randint(1, shape.parts))}))
    return needs


def instance_text(shape: Shape, draw: random.Random) -> str:
    finals = max(2, round(shape.final_share * shape.objects))
    intermediates = shape.objects - finals
    rows = [f"{shape.objects} {finals} {shape.lines}"]
    journey = shape.haul * shape.longest_production / 2
    ends: list[int] = []
    work = 0
    for place, needs in enumerate(draw_needs(shape, intermediates, draw)):
        is_part = place < intermediates
        production = draw.randint(1, shape.longest_production) if is_part or shape.has_assembly else 0
        transport = round(draw.uniform(0.5, 1.5) * journey / (1 if is_part else 4 * shape.lines))
        work += production
        ends.append(production + max((ends[need] for need in needs), default=0))
        rows.append(" ".join([f"o{place} {production} {transport} {len(needs)}", *(f"o{need}" for need in needs)]))
    latest = 1.5 * max(ends) + shape.room * (work / shape.lines + min(journey, work / 4))
    deadlines = [round(latest * (1 - step / shape.deadlines / 2)) for step in range(shape.deadlines)]
    for place in range(intermediates, shape.objects):
        rows.append(f"o{place} {draw.choice(deadlines)} {draw.randint(1, shape.largest_value)}")
    return "\n".join(rows) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--each", type=int, default=8, help=f"instances of each of the sizes {SIZES}")
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    draw = random.Random(arguments.seed)
    for objects in SIZES:
        for number in range(arguments.each):
            shape = Shape.drawn(objects, draw)
            (arguments.folder / f"{shape.name()}-{number}.txt").write_text(instance_text(shape, draw))


if __name__ == "__main__":
    main()
