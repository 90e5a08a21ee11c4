import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

import toliman

ROOT = Path(__file__).parents[2]
COMMAND = str(Path(sys.executable).with_name("toliman"))


def read(name):
    return toliman.Instance.read(ROOT / "inputs" / f"{name}.txt")


def command(*arguments, **named):
    return subprocess.run([COMMAND, *map(str, arguments)], capture_output=True, text=True, check=False, **named)


def interpreter(code):
    """A new interpreter in the checkout, which has imported toliman. It heeds Ctrl-C, even in a background job."""
    preamble = "import signal\nsignal.signal(signal.SIGINT, signal.default_int_handler)\nimport toliman\n"
    source = preamble + textwrap.dedent(code)
    pipe = subprocess.PIPE
    return subprocess.Popen([sys.executable, "-c", source], cwd=ROOT, stdout=pipe, stderr=pipe, text=True)


def ending(process, timeout=60):
    """Its exit code, output and messages. The limit only keeps a fault from hanging the tests."""
    try:
        output, messages = process.communicate(timeout=timeout)
    finally:
        process.kill()
    return process.returncode, output, messages


@pytest.fixture
def example():
    return read("example")


@pytest.fixture
def plan(example):
    return toliman.Plan.read(ROOT / "inputs/example.plan", example)


@pytest.fixture
def endless():
    """No run proves it, so one without a time limit ends only if it is stopped."""
    return read("long-60x5")


@pytest.fixture
def dask_client():
    """Two worker processes, on the loopback address."""
    from distributed import Client, LocalCluster

    cluster = LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
    with cluster, Client(cluster) as client:
        yield client
