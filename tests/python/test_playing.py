import json
from xml.etree import ElementTree

import numpy as np
import pytest
from conftest import ROOT, command

import toliman

ALL_RULES = [
    {"rules": rules, "transport": transport} for rules in ("toliman", "hashcode") for transport in ("flat", "per-hop")
]


def test_a_plan_is_any_sequence_of_pairs(example, plan):
    forms = [plan, list(plan), iter(plan), json.loads(json.dumps(plan)), [(id, np.int32(line)) for id, line in plan]]
    assert [toliman.score(example, form) for form in forms] == [3112] * 5
    assert toliman.score(example, []) == -6000


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        (("o5", 0), "o5 needs o1, which no earlier step makes"),
        (("o1", 2), "there is no line 2"),
        (("o7", 0), "unknown object o7; did you mean"),
        (("o1", -1), "a step is an id and a line"),
        (("o1", 0.5), "a step is an id and a line"),
        ((0, "o1"), "a step is an id and a line"),
        (("o1", 0, 0), "a step is an id and a line"),
        ("o1", "a step is an id and a line"),
    ],
)
def test_an_invalid_plan_has_its_row(example, step, cause):
    with pytest.raises(toliman.InvalidPlan, match=f"^row 2: {cause}") as raised:
        toliman.score(example, [("o2", 0), step])
    assert raised.value.row == 2


@pytest.mark.parametrize("given", ["inputs/example.plan", ROOT, {("o1", 0)}, {"o1": 0}])
def test_what_has_no_order_or_is_a_path_is_no_plan(example, given):
    with pytest.raises(TypeError, match="pairs"):
        toliman.score(example, given)


def test_a_playback_agrees_with_the_command_and_is_a_chart(example, plan):
    playback = toliman.play(example, plan)
    shown = json.loads(command("score", ROOT / "inputs/example.txt", ROOT / "inputs/example.plan", "--json").stdout)
    assert [vars(final) for final in playback.finals] == shown["finals"]
    assert playback.steps[0] == toliman.PlayedStep("o4", 1, 0, 18)
    assert "Score 3112" in "".join(ElementTree.fromstring(playback._repr_svg_()).itertext())
    assert repr(playback) == "<Playback: score 3112, 7 steps, 3 of 3 finals on time>"


@pytest.mark.parametrize("rules", ["toliman", "hashcode"])
def test_a_plan_survives_its_file(example, plan, rules, tmp_path):
    plan.write(tmp_path / "x.plan", example, rules=rules)
    assert toliman.Plan.read(tmp_path / "x.plan", example, rules=rules) == plan
    assert toliman.Plan.parse(plan.to_text(example, rules=rules), example, rules=rules) == plan
    with pytest.raises(toliman.InputError, match="cannot be written"):
        plan.write(tmp_path, example)


def pairs(instance, objects, lines):
    return [(instance.ids[index], line) for index, line in zip(objects, lines, strict=True) if index >= 0]


@pytest.mark.parametrize("rules", ALL_RULES)
def test_a_population_scores_as_its_plans_do(rules):
    instance = toliman.generate(12, 4, seed=3)
    random = np.random.default_rng(0)
    objects = np.tile(np.repeat(instance.order, 3), (300, 1))
    objects[random.random(objects.shape) < 0.4] = -1
    lines = random.integers(4, size=objects.shape, dtype=np.uint8)
    expected = []
    for row in range(len(objects)):
        try:
            expected.append(toliman.score(instance, pairs(instance, objects[row], lines[row]), **rules))
        except toliman.InvalidPlan:
            expected.append(-(10**9))
    assert 30 < expected.count(-(10**9)) < 270
    for layout in (np.ascontiguousarray, np.asfortranarray):
        assert toliman.score_many(instance, layout(objects), lines, if_invalid=-(10**9), **rules).tolist() == expected


def test_threads_share_a_large_population(example):
    lines = np.random.default_rng(0).integers(2, size=(10_001, 6))
    alone = toliman.score_many(example, example.order, lines, threads=1)
    assert toliman.score_many(example, example.order, lines, threads=3).tolist() == alone.tolist()
    lines[[6000, 9000], 0] = 2
    with pytest.raises(toliman.InvalidPlan, match=r"^plan 6000: row 1"):
        toliman.score_many(example, example.order, lines, threads=3)


def test_a_population_names_its_invalid_plan_and_row(example):
    with pytest.raises(toliman.InvalidPlan, match=r"^plan 1: row 2: o5 needs o1") as raised:
        toliman.score_many(example, [[1, 0], [1, 4]], [0, 0])
    assert raised.value.row == 2
    assert toliman.score_many(example, [[-2], [6], [0], [0]], [[0], [0], [-1], [2]], if_invalid=0).tolist() == [0] * 4
    assert toliman.score_many(example, np.zeros((0, 3), int), [0, 0, 0]).tolist() == []


@pytest.mark.parametrize(
    ("objects", "lines", "cause"),
    [
        ([[0.5]], [[0]], "whole numbers"),
        ([[0, 1], [0]], [[0]], "differ in length"),
        ([[0, 1]], [[0, 0, 0]], "shape"),
        ([0, 1], [0, 0], "a row for each plan"),
        (np.full((1, 1), 2**64 - 1, np.uint64), [[0]], "no index"),
    ],
)
def test_a_population_is_never_misread(example, objects, lines, cause):
    with pytest.raises(toliman.InputError, match=cause):
        toliman.score_many(example, objects, lines)


def test_a_masked_entry_is_no_step(example):
    objects = np.array([example.order])
    mask = np.arange(example.object_count) >= 3
    expected = toliman.score_many(example, objects[:, :3], [[0]]).tolist()
    masked = np.ma.array(objects, mask=[mask])
    for pair in [(masked, [[0]]), (list(masked), [[0]]), (objects, np.ma.array(99 * mask, mask=mask))]:
        assert toliman.score_many(example, *pair).tolist() == expected


def test_a_table_is_no_plan(example):
    class Table(list):
        columns = ("id", "line")

    with pytest.raises(TypeError, match="not a table"):
        toliman.score(example, Table(["id", "line"]))
