"""The `toliman` command that the package brings."""

import importlib.metadata
import json
import signal
import subprocess
import sys

from conftest import COMMAND, ROOT, command, ending

import toliman


def test_it_has_the_version_the_name_and_the_exit_codes():
    assert command("--version").stdout == f"toliman {toliman.__version__}\n"
    assert "Usage: toliman solve" in command("solve").stderr
    assert command("score", ROOT / "inputs/example.txt", "-", input="o5 0\n").returncode == 1
    assert command("solve", "none.txt").returncode == 2
    assert subprocess.check_output([sys.executable, "-m", "toliman", "bound", ROOT / "inputs/example.txt"]) == b"3127\n"


def test_bench_starts_its_children_whatever_the_working_folder_holds(tmp_path):
    (tmp_path / "toliman.py").write_text("raise SystemExit('the wrong toliman')")
    files = [ROOT / "inputs/example.txt", ROOT / "inputs/tight-08x2.txt"]
    ran = command("bench", *files, "--json", "--certificates", "proofs", cwd=tmp_path, env={})
    assert ran.returncode == 0, ran.stderr
    assert [(row["bound"], row["certified_bound"]) for row in json.loads(ran.stdout)["rows"]] == [
        (3127,) * 2,
        (3122,) * 2,
    ]


def test_ctrl_c_ends_a_solve_in_good_order():
    arguments = [COMMAND, "solve", ROOT / "inputs/long-60x5.txt", "--json", "--time-limit=1e6"]
    process = subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
    process.stderr.readline()
    process.send_signal(signal.SIGINT)
    code, output, _ = ending(process)
    assert (code, json.loads(output)["stop"]) == (0, "interrupted")


def test_the_wheel_and_the_command_carry_the_notices_of_what_they_link():
    [notices] = [file.read_text() for file in importlib.metadata.files("toliman") if file.name == "LICENSE-THIRD-PARTY"]
    assert all(name in notices for name in ["HiGHS", "CaDiCaL", "CSparse", "good_lp", "pyo3", "clap"])
    assert notices in command("licenses").stdout
