"""The Rust files import each other as docs/architecture.md says. The compiler alone would allow any ring."""

import re
from graphlib import TopologicalSorter

from conftest import ROOT

SOURCE = ROOT / "src"
# A folder may import from those that stand before it.
LAYERS = {
    (): ["units", "problem", "certificate", "system", "solver", "report", "study", "cli"],
    ("solver",): [
        *["presolve", "schedule", "gate", "engine", "plans", "bounds", "proofs", "milp", "portfolio"],
        *["exchange", "questions", "certify", "jobs"],
    ],
    ("study",): ["results", "views", "running"],
}
USE = re.compile(r"^ *(pub(?:\(\w+\))? )?use ([^;]+);", re.MULTILINE)


def read_modules():
    """The code of each module, without comments and tests."""
    modules = {}
    for file in SOURCE.rglob("*.rs"):
        parts = file.relative_to(SOURCE).with_suffix("").parts
        is_test = {"tests", "testing", "test_evidence"} & set(parts) or parts == ("solver", "trial")
        if not is_test and parts[0] not in ["python", "main"]:
            code = re.split(r"#\[cfg\(test\)\]\nmod \w+ \{", file.read_text())[0]
            modules[parts[:-1] if parts[-1] in ["mod", "lib"] else parts] = re.sub(r"//.*", "", code)
    return modules


MODULES = read_modules()


def paths_in(tree):
    """Spells `a::{b, c::{d, e}}` out."""
    group = re.compile(r"([\w:]*)\{([^{}]*)\}")
    while match := group.search(tree):
        members = ", ".join(match[1] + member.strip() for member in match[2].split(",") if member.strip())
        tree = tree[: match.start()] + members + tree[match.end() :]
    return [tuple(path.split()[0].split("::")) for path in tree.split(",")]


def home_of(module, path):
    """The module that defines what the path names, or None if that is another crate's."""
    if path[0] not in ["crate", "self", "super"] and (*module, path[0]) not in MODULES:
        return None
    for word in path:
        if word in ["crate", "self", "super"]:
            module = {"crate": (), "self": module, "super": module[:-1]}[word]
        elif (*module, word) in MODULES:
            module = (*module, word)
        else:
            passed_on = [own for _, tree in USE.findall(MODULES[module]) for own in paths_in(tree) if own[-1] == word]
            return home_of(module, passed_on[0]) if passed_on else module
    return module


def imports_of(module):
    code = MODULES[module]
    paths = [path for visibility, tree in USE.findall(code) if not visibility for path in paths_in(tree)]
    paths += [tuple(path.split("::")) for path in re.findall(r"(?<![\w:])[a-z_]+(?:::\w+)+", USE.sub("", code))]
    return {home_of(module, path) for path in paths} - {None, module}


IMPORTS = {module: imports_of(module) for module in MODULES}


def test_no_files_import_each_other_in_a_ring():
    assert ("problem", "simulator") in IMPORTS["certificate", "check"]
    assert len(list(TopologicalSorter(IMPORTS).static_order())) == len(MODULES)


def test_folders_import_only_from_those_before_them():
    for parent, order in LAYERS.items():
        depth = len(parent)
        inside = {module for module in MODULES if module[:depth] == parent and len(module) > depth}
        assert {module[depth] for module in inside} == set(order)
        for module in inside:
            for other in IMPORTS[module] & inside:
                assert order.index(other[depth]) <= order.index(module[depth]), f"{module} imports {other}"


def test_only_the_portfolio_and_the_jobs_know_the_engines():
    def is_engine(module):
        return "impl Subsolver for" in MODULES[module]

    engines = set(filter(is_engine, MODULES))
    assert len(engines) == 9
    for module, others in IMPORTS.items():
        assert not others & engines or module[:2] in [("solver", "portfolio"), ("solver", "jobs")], module


def test_the_checker_sees_only_the_problem_has_no_floats_and_is_as_short_as_the_manual_says():
    own = [module for module in MODULES if module[:1] == ("certificate",)]
    assert {other[0] for module in own for other in IMPORTS[module]} == {"certificate", "problem"}
    assert not any(re.search("f32|f64", MODULES[module]) for module in own)
    lines = sum(bool(row.strip()) for module in own for row in MODULES[module].splitlines())
    stated = re.search(r"fewer than ([\d,]+) lines", (ROOT / "docs/architecture.md").read_text())[1]
    assert 0 < int(stated.replace(",", "")) - lines <= 200, lines


def test_every_path_in_the_manual_exists():
    pages = [ROOT / "README.md", *ROOT.glob("docs/*.md"), *ROOT.glob("models/*.md"), *ROOT.glob("*/README.md")]
    paths = {path for page in pages for path in re.findall(r"`((?:src|scripts|tests)/[\w./-]*)", page.read_text())}
    assert "src/solver/" in paths
    assert [path for path in paths if not (ROOT / path).exists()] == []
