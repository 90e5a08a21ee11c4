#!/usr/bin/env python3
"""A second checker for toliman's certificates, written from models/certificate.md. It needs only Python 3.10.

usage: check_certificate.py INSTANCE CERTIFICATE [INSTANCE CERTIFICATE]...

It prints a row for each pair. As `toliman verify` does, it exits with 1 if a certificate is refuted,
and with 2 if a file cannot be read. An instance must be plain words, without titles or comments.
"""

import gzip
import sys
from pathlib import Path

from checker.basics import Meter, Refuted, Unreadable, Words, require
from checker.cases import cases_bound, read_cases
from checker.forest import forest_bound, read_forest
from checker.multipliers import read_tree, tree_bound
from checker.problem import Problem
from checker.refutation import read_refutation, refute


def check(instance: str, certificate: str) -> str:
    words = Words(certificate)
    words.expect("toliman-certificate")
    version = words.number(1, 4)
    words.expect("rules")
    problem = Problem(instance, words.expect("toliman", "hashcode"), words.expect("flat", "per-hop"))
    words.expect("instance")
    checksum = words.word()
    words.expect("bound")
    bound = words.number(-(2**62), 2**62)
    words.expect("plan")
    plan = words.counted(lambda: (words.number(), words.number()))
    words.expect("evidence")
    kind = words.expect("earliest", "multipliers", "refutation", *["forest", "cases"][: version - 1])
    tree = read_tree(words) if kind == "multipliers" else None
    forest = read_forest(words, version) if kind == "forest" else None
    cases = read_cases(words) if kind == "cases" else None
    refutation = read_refutation(words) if kind == "refutation" else None
    words.expect("end")
    words.finish()

    require(checksum == problem.checksum(), "the checksum is that of another instance")
    score = problem.score(plan)
    require(score <= bound, "the plan scores more than the bound")
    meter = Meter()
    if tree:
        require(tree_bound(problem, tree, meter) <= bound, "the multipliers prove less")
    elif forest:
        require(forest_bound(problem, forest, meter) <= bound, "the forest proves less")
    elif cases:
        require(cases_bound(problem, cases, bound, meter) <= bound, "the cases prove less")
    elif refutation:
        refute(problem, bound, refutation, meter)
    else:
        require(problem.first <= bound, "the earliest deliveries prove less")
    return f"score {score}, bound {bound}, {meter.steps} inner steps, formula size {meter.formula_size}"


def read(path: str) -> str:
    content = Path(path).read_bytes()
    return (gzip.decompress(content) if content.startswith(b"\x1f\x8b") else content).decode("utf-8-sig")


def main(paths: list[str]) -> int:
    if not paths or len(paths) % 2 == 1:
        print(__doc__, file=sys.stderr)
        return 2
    code = 0
    for instance, certificate in zip(paths[::2], paths[1::2], strict=True):
        try:
            print(f"valid: {certificate}: {check(read(instance), read(certificate))}")
        except Refuted as cause:
            print(f"refuted: {certificate}: {cause}")
            code = max(code, 1)
        except (Unreadable, OSError, EOFError, UnicodeError) as cause:
            print(f"unreadable: {instance} or {certificate}: {cause}")
            code = 2
    return code


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
