import csv
import gzip
import logging

import numpy as np
import pytest
from conftest import ROOT, command

import toliman


def test_the_arrays_are_those_of_the_file(example):
    assert example.ids == ("o1", "o2", "o3", "o4", "o5", "o6")
    assert example.production_times.tolist() == [12, 14, 10, 18, 8, 12]
    assert example.transport_times.tolist() == [4, 6, 3, 5, 2, 7]
    assert example.dependencies.tolist() == [1, 0, 2, 1]
    assert example.dependency_offsets.tolist() == [0, 0, 0, 1, 1, 3, 4]
    assert example.dependencies_of(example.index("o5")).tolist() == [0, 2]
    assert example.dependencies_of(-1).tolist() == [1]
    assert np.stack([example.finals, example.deadlines, example.values]).tolist() == [
        [3, 4, 5],
        [40, 70, 90],
        [8, 12, 14],
    ]
    assert repr(example) == "<Instance: 6 objects, 3 finals, 2 lines>"
    with pytest.raises(ValueError, match="read-only"):
        example.deadlines[0] = 0


def test_a_built_instance_equals_its_text_and_its_file(tmp_path):
    builder = toliman.Instance.builder(2).object("b", np.int64(3), 1, ["a"]).object("a", 2, 1).final("b", 9, 5)
    instance = builder.build()
    assert instance == toliman.Instance.parse("2 1 2\nb 3 1 1 a\na 2 1 0\nb 9 5\n")
    assert instance.order.tolist() == [1, 0]
    instance.write(tmp_path / "x.txt.gz")
    assert gzip.decompress((tmp_path / "x.txt.gz").read_bytes()).decode() == str(instance)
    assert {instance, toliman.Instance.read(tmp_path / "x.txt.gz")} == {instance}


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda builder: builder.object("a", -1, 0), "a: its production time: expected 0 to"),
        (lambda builder: builder.object("a", 1.5, 0), "expected a whole number, not 1.5"),
        (lambda builder: builder.object("a", 1, 0, "bc"), "a list of ids"),
        (lambda builder: builder.object(7, 1, 0), "an id is a string"),
        (lambda builder: builder.object("a b", 1, 0), "not one word"),
        (lambda builder: builder.object("a", 1, 0, ["a"]), "a"),
        (lambda builder: builder.final("a", 1, 0), "unknown object a"),
    ],
)
def test_the_builder_names_what_is_wrong(build, cause):
    with pytest.raises(toliman.InputError, match=cause):
        build(toliman.Instance.builder(1)).build()


def test_generate_gives_what_the_command_does():
    assert str(toliman.generate(20, 3)) == command("generate", "--objects=20", "--lines=3").stdout
    instance = toliman.generate(
        30, 4, seed=5, finals=0.2, times=(1, 9), transport_times=(2, 3), dependencies=5, tightness=0.6
    )
    flags = "--objects=30 --lines=4 --seed=5 --finals=0.2 --times=1..9 --transport-times=2..3 --dependencies=5"
    assert str(instance) == command("generate", *flags.split(), "--tightness=0.6").stdout
    with pytest.raises(toliman.InputError, match="tightness"):
        toliman.generate(20, 3, tightness=2)


def test_a_refusal_has_the_message_of_the_command():
    folder = ROOT / "tests/cases/messy"
    rows = csv.DictReader((folder / "expected.csv").read_text().splitlines())
    refused = [folder / row["file"] for row in rows if row["result"] != "accept"]
    assert len(refused) > 5
    for path in [*refused, folder / "none.txt"]:
        with pytest.raises(toliman.InputError) as raised:
            toliman.Instance.read(path)
        assert f"error: {raised.value}\n" in command("bound", path).stderr
        assert raised.value.row is None or f"row {raised.value.row}:" in str(raised.value)


def test_a_hash_code_file_under_the_default_rules_is_warned_of_once(caplog):
    instance = toliman.Instance.parse("1 1 1\na 5 0\n0\na 9 3\n")
    assert toliman.score(instance, [("a", 0)], rules="hashcode") == 7
    assert not caplog.records
    assert [toliman.score(instance, [("a", 0)]) for _ in range(2)] == [1007, 1007]
    assert [record.levelno for record in caplog.records] == [logging.WARNING]
