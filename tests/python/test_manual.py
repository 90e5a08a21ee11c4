"""The Python in the manual runs, and prints what its comments say."""

import doctest
import re
import subprocess
import sys

import pytest
from conftest import ROOT

import toliman


@pytest.mark.parametrize("page", ["README.md", "docs/python.md", "docs/questions.md"])
def test_a_page_prints_what_it_says(page, tmp_path):
    code = "\n".join(re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(), re.DOTALL))
    promised = re.findall(r"print\(.*\)  # (.*)", code)
    (tmp_path / "inputs").symlink_to(ROOT / "inputs")
    printed = subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, text=True).splitlines()
    assert promised and [row for row in printed if row in promised] == promised, printed


def test_the_example_prints_its_gap_to_a_certified_bound():
    printed = subprocess.check_output([sys.executable, "examples/heuristic.py"], cwd=ROOT, text=True)
    score, gap = map(int, re.fullmatch(r"score (\d+), certified bound 3127, gap (\d+)\n", printed).groups())
    assert score + gap == 3127 and gap < 30


def test_the_packages_own_example_holds():
    outcome = doctest.testmod(toliman)
    assert outcome.attempted and not outcome.failed
