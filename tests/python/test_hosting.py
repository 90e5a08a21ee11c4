"""A function's own process: what reaches it, and what tells one version of it from another."""

import dataclasses
import functools
import os
import subprocess
import sys
import textwrap
import threading
import typing
from pathlib import Path

import numpy as np
import pytest
from conftest import ROOT

import toliman
from toliman._hosting.fingerprint import Fingerprint

EXAMPLE = ROOT / "inputs/example.txt"


@dataclasses.dataclass
class Settings:
    line: int

    def __call__(self, instance, seed):
        return [("o4", self.line)]


def with_argument(instance, seed, argument):
    return []


def closing_over(value):
    return lambda instance, seed: value


def without_source(text):
    namespace = {}
    exec(text, namespace)  # noqa: S102
    return namespace["heuristic"]


VERSIONS = {
    "number": lambda n: functools.partial(with_argument, argument=np.float32(n)),
    "array": lambda n: functools.partial(with_argument, argument=np.append(np.zeros(5000), [n] + [0] * 5000)),
    "dataclass": lambda n: functools.partial(with_argument, argument=Settings(n)),
    "path": lambda n: functools.partial(with_argument, argument=Path(f"weights-{n}")),
    "closure": lambda n: closing_over({"a", "b", n}),
    "default": lambda n: lambda instance, seed, *, line=n: [],
    "object": Settings,
    "method": lambda n: Settings(n).__call__,
    "code": lambda n: without_source(f"def heuristic(instance, seed): return {n}"),
    "helper": lambda n: without_source(f"def helper(): return {n}\ndef heuristic(instance, seed): return helper()"),
    "global": lambda n: without_source(f"LINE = {n}\ndef heuristic(instance, seed): return [LINE for _ in 'a']"),
    "class": lambda n: without_source(f"class Line:\n  best = {n}\ndef heuristic(instance, seed): return Line.best"),
    "generic": lambda n: closing_over([n, typing.TypeVar("Item")]),
    "cache": lambda n: closing_over(functools.cache(closing_over(n))),
}


@pytest.mark.parametrize("version", VERSIONS.values(), ids=VERSIONS)
def test_every_change_alters_the_fingerprint(version):
    first, again, second = (Fingerprint(version(number)).digest for number in (0, 0, 1))
    assert first == again != second


def test_a_variable_of_the_environment_that_it_names_counts(monkeypatch):
    def heuristic(instance, seed):
        return [("o4", int(os.environ["CHOSEN_LINE"]))]

    digests = set()
    for line in "010":
        monkeypatch.setenv("CHOSEN_LINE", line)
        digests.add(Fingerprint(heuristic).digest)
    assert len(digests) == 2


def script(folder, code, **variables):
    """Runs it as a user's file, without a guard for its main part, and returns the words that it prints."""
    preamble = f"import toliman\nEXAMPLE = {str(EXAMPLE)!r}\n"
    (folder / "study.py").write_text(preamble + textwrap.dedent(code))
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "1"} | variables
    ran = subprocess.run(
        [sys.executable, "study.py"],
        cwd=folder,
        env=environment,
        capture_output=True,
        text=True,
        timeout=200,
        check=False,
    )
    assert ran.returncode == 0, ran.stderr
    assert "forked" not in ran.stderr, ran.stderr
    return ran.stdout.split()


def test_a_script_resumes_until_a_module_or_a_file_that_it_uses_changes(tmp_path):
    code = """
        import helpers, os
        helpers.LINE = int(os.environ["LINE"])
        NAMES = {"a", "b", "c", "d"}
        def heuristic(instance, seed):
            import late
            open("calls", "a").write("x")
            helpers.SHIFT = len(NAMES) - 4 + int(open("settings.json").read())
            return [("o4", helpers.line() + late.SHIFT)]
        [run] = toliman.bench(EXAMPLE, {"mine": heuristic}, csv="t.csv").runs
        print(run["status"], len(open("calls").read()))
    """
    (tmp_path / "helpers.py").write_text("LINE = 7\nSHIFT = 7\ndef line(): return LINE + SHIFT\n")
    (tmp_path / "late.py").write_text("from later import SHIFT\n")
    (tmp_path / "later.py").write_text("SHIFT = 0\n")
    (tmp_path / "settings.json").write_text("0")
    assert script(tmp_path, code, LINE="0", PYTHONHASHSEED="1") == ["valid", "1"]
    assert script(tmp_path, "\n\n" + code, LINE="0", PYTHONHASHSEED="2") == ["valid", "1"]
    assert script(tmp_path, code, LINE="2") == ["invalid", "2"]
    (tmp_path / "later.py").write_text("SHIFT = -1\n")
    assert script(tmp_path, code, LINE="2") == ["valid", "3"]
    (tmp_path / "settings.json").write_text("1")
    assert script(tmp_path, code, LINE="2") == ["invalid", "4"]


def test_the_seed_sets_the_global_generators(tmp_path):
    code = """
        import numpy as np
        from random import random
        def heuristic(instance, seed):
            print(np.random.randint(10**9), random())
        for run in toliman.bench(EXAMPLE, {"mine": heuristic}, seeds=2).runs:
            print(run["message"].split("last words: ")[1].split(" / ")[0])
    """
    assert script(tmp_path, code) == ["717354021", "0.13436424411240122", "798842024", "0.9560342718892494"]


def test_a_function_may_use_pools_that_were_used_before_and_start_processes(tmp_path):
    code = """
        import functools, joblib, multiprocessing, threading
        from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
        @functools.cache
        def line(number):
            return line(number - 1) if number else 0
        def by_map(pool, instance, seed):
            return [("o4", max(pool.map(line, [1, 2])))]
        def by_joblib(instance, seed):
            with lock:
                return [("o4", max(parallel(joblib.delayed(abs)(0) for _ in "ab")))]
        def by_process(method, instance, seed):
            process = multiprocessing.get_context(method).Process(target=line, args=[3])
            process.start()
            process.join()
            return [("o4", process.exitcode * 9)]
        if __name__ == "__main__":
            lock = threading.Lock()
            parallel = joblib.Parallel(2)
            pools = [multiprocessing.Pool(2), ProcessPoolExecutor(2), ThreadPoolExecutor(2)]
            heuristics = [by_joblib, *(functools.partial(by_map, pool) for pool in pools)]
            for heuristic in heuristics:
                heuristic(None, 0)
            heuristics += [functools.partial(by_process, method) for method in ["fork", "spawn", "forkserver"]]
            named = {str(number): heuristic for number, heuristic in enumerate(heuristics)}
            for run in toliman.bench(EXAMPLE, named, run_limit=60, jobs=2).runs:
                print(run["status"], run["message"] or "")
    """
    assert script(tmp_path, code) == ["valid"] * 7


def test_a_function_that_cannot_be_copied_is_forked_and_always_run_again(tmp_path, caplog):
    here = threading.local()
    here.line = 1
    with (tmp_path / "calls").open("a", buffering=1) as calls:

        def heuristic(instance, seed):
            calls.write("call\n")
            yield [("o4", here.line)]

        for _ in range(2):
            [run] = toliman.bench(EXAMPLE, {"mine": heuristic}, csv=tmp_path / "t.csv").runs
            assert run["score"] == 1025 - 4000 and run["cpu_seconds"] < 1
    assert (tmp_path / "calls").read_text() == "call\n" * 2 and "its runs are forked" in caplog.text
