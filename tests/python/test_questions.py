import pickle

import pytest

import toliman


@pytest.fixture
def rivals():
    """On its one line, `near` and `far` exclude each other."""
    builder = toliman.Instance.builder(lines=1).object("near", 10, 0).object("far", 10, 0)
    return builder.final("near", 10, 70).final("far", 10, 20).build()


def test_a_result_under_conditions_measures_only_plans_that_meet_them(rivals):
    seen = []
    result = toliman.solve(rivals, require="far", on_progress=seen.append)
    assert (result.score, result.bound, result.require, result.forbid) == (-980, -980, ("far",), ())
    assert all(progress.score == toliman.score(rivals, progress.plan) == -980 for progress in seen) and seen
    assert repr(result).startswith("<Result under the conditions require far: optimal")
    assert "optimal" not in result.gantt() and result.gap_of(iter([("far", 0)])) == 0
    with pytest.raises(toliman.InputError, match="does not meet"):
        result.gap_of([("near", 0)])
    assert toliman.solve(rivals, forbid=["near"]).plan == (("far", 0),)


def test_impossible_and_bad_conditions_raise(rivals):
    with pytest.raises(toliman.Unmet, match="no plan in which far and near are on time") as caught:
        toliman.solve(rivals, require=["near", "far"])
    assert pickle.loads(pickle.dumps(caught.value)).impossible
    for keywords, cause in [
        ({"require": "neat"}, "did you mean near"),
        ({"require": "far", "forbid": "far"}, "both required and forbidden"),
        ({"forbid": [1]}, "forbid: expected the id"),
        ({"require": 1}, "require: expected the id"),
    ]:
        with pytest.raises(toliman.InputError, match=cause):
            toliman.solve(rivals, **keywords)


def test_an_explanation_has_the_fields_of_the_command_and_pickles(rivals):
    answers = pickle.loads(pickle.dumps(toliman.explain(rivals, [("far", 0)])))
    assert answers.exact and answers.optimum == {"least": -930, "most": -930} and answers.plan == (("near", 0),)
    [missed] = answers.missed
    assert (missed["object"], missed["cost"]["most"], missed["displaces"]) == ("far", 50, ["near"])
    assert answers.changes[0]["gain"] == {"least": 3020, "most": 3020} and answers.differences["drops"] == ["far"]
    assert "The optimum is -930" in str(answers) and "<table>" in answers.html()
