"""The package leaves the program that imports it in charge."""

import logging
import math
import multiprocessing
import signal
import threading
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager

import numpy as np
import pytest
from conftest import ending, interpreter, read

import toliman
from toliman import _native


@contextmanager
def running(instance):
    """A run on another thread that has begun, and that goes on until the block ends."""
    begun = threading.Event()
    cancel = threading.Event()
    with ThreadPoolExecutor(1) as pool:
        future = pool.submit(
            toliman.solve, instance, time_limit=math.inf, cancel=cancel, on_progress=lambda _: begun.set()
        )
        try:
            assert begun.wait(60)
            yield future
        finally:
            cancel.set()


def test_other_threads_run_during_a_solve_and_can_end_it(endless):
    with running(endless) as future:
        assert sum(range(1000)) and not future.done()
    assert future.result().stop == "interrupted"
    assert toliman.score(endless, future.result().plan) == future.result().score


def test_score_many_releases_the_interpreter():
    # With so long an interval, the main thread gets its turn only when the other lets go by itself.
    code = """
        import sys, threading, numpy as np
        instance = toliman.generate(100, 4)
        objects = np.broadcast_to(instance.order, (100_000, 100))
        lines = np.zeros(100, int)
        toliman.score_many(instance, objects[:1], lines)
        sys.setswitchinterval(1000)
        events = []
        thread = threading.Thread(target=lambda: events.append(len(toliman.score_many(instance, objects, lines))))
        thread.start()
        events.append("meanwhile")
        thread.join()
        print(events)
    """
    assert ending(interpreter(code)) == (0, "['meanwhile', 100000]\n", "")


@pytest.mark.parametrize("call", ["solve(instance", "solve(instance, only='milp'", "certify(instance"])
def test_ctrl_c_ends_a_run_and_keeps_its_result(call):
    process = interpreter(f"""
        instance = toliman.Instance.read("inputs/loose-60x5.txt")
        def announce(progress):
            if progress.source == "greedy":
                print(flush=True)
        try:
            toliman.{call}, time_limit=1e6, on_progress=announce)
        except KeyboardInterrupt as interruption:
            best = interruption.result
            if isinstance(best, toliman.Certificate):
                best = toliman.verify(instance, best)
            print(0 < best.score == toliman.score(instance, best.plan) < best.bound)
    """)
    process.stdout.readline()
    process.send_signal(signal.SIGINT)
    code, output, messages = ending(process)
    assert (code, output.strip(), messages) == (0, "True", "")


def test_an_exception_in_the_callback_ends_the_run_and_reaches_the_caller(endless):
    calls = []

    def fail(progress):
        calls.append(threading.current_thread())
        raise ZeroDivisionError(progress.score)

    with pytest.raises(ZeroDivisionError):
        toliman.solve(endless, time_limit=math.inf, on_progress=fail)
    assert calls == [threading.current_thread()]
    assert any(is_idle() for _ in range(600))


def is_idle():
    before = time.process_time()
    time.sleep(0.1)
    return time.process_time() - before < 0.002


def test_logs_go_through_logging_and_nowhere_else(example, caplog, capfd):
    caplog.set_level(logging.DEBUG, "toliman")
    toliman.solve(example, warm_start=[("O2", 0)])
    levels = {record.levelname for record in caplog.records if record.name == "toliman"}
    assert levels == {"DEBUG", "INFO", "WARNING"}
    assert "reading O2 as o2" in caplog.text and "presolve" in caplog.text and "bound 3127" in caplog.text
    assert capfd.readouterr() == ("", "")


def test_neither_importing_nor_solving_installs_a_signal_handler():
    # The kernel's own record, since Python knows only of its own handlers.
    code = """
        import os, subprocess, sys
        def caught(code):
            report = "print([row for row in open('/proc/self/status') if row.startswith(('SigCgt', 'SigIgn'))])"
            thread = "import threading; threading.Thread().start()"
            return subprocess.check_output([sys.executable, "-c", f"{thread}; {code}; {report}"])
        print(caught("pass") == caught("import toliman; toliman.certify(toliman.generate(8, 2))"))
    """
    assert ending(interpreter(code)) == (0, "True\n", "")


def test_a_panic_is_an_exception(example):
    # Only the private module can be made to panic: here with a plan that belongs to a larger instance.
    foreign = toliman.certify(example)._handle.plan(_native.Instance.parse("1 0 1\na 1 1 0\n"))
    with pytest.raises(toliman.InternalError, match="please report it"):
        foreign.pairs()
    assert toliman.solve(example).score == 3127


@pytest.mark.parametrize(
    "run",
    [
        "toliman.solve(instance, only='milp', time_limit=1)",
        "threading.Thread(target=toliman.solve, args=[instance], kwargs={'only': 'milp'}, daemon=True).start(); time.sleep(1)",
    ],
)
def test_the_interpreter_exits_cleanly_while_highs_is_busy(run):
    code = f"""
        import atexit, sys, threading, time
        instance = toliman.Instance.read("inputs/loose-60x5.txt")
        atexit.register(print, "last words")
        {run}
        sys.exit(7)
    """
    assert ending(interpreter(code)) == (7, "last words\n", "")


def test_threads_solve_side_by_side():
    def work(name, only):
        return toliman.solve(read(name), only=only).bound

    with ThreadPoolExecutor(4) as pool:
        bounds = pool.map(work, ["example", "tight-10x3"] * 2, ["milp", "milp", "tree", ()])
    assert list(bounds) == [3127, 4158] * 2


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_processes_work_even_if_started_in_the_middle_of_a_run(example, endless, method):
    toliman.solve(example, only="milp")
    with running(endless), ProcessPoolExecutor(2, multiprocessing.get_context(method)) as pool:
        results = [pool.submit(toliman.solve, example, only=only) for only in ["milp", ()]]
        certificate = pool.submit(toliman.certify, example)
        scores = pool.submit(toliman.score_many, example, example.order, np.ones((1, 6), int))
        refusal = pool.submit(toliman.score, example, [("o5", 0)])
        assert [result.result(60).bound for result in results] == [3127, 3127]
        assert toliman.verify(example, certificate.result(60)).is_optimal
        assert scores.result(60).shape == (1,)
        assert refusal.exception(60).row == 1
