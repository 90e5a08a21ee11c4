"""Everything pickles, so that the usual tools can spread it."""

import copy
import pickle

import pytest
from conftest import read

import toliman

NAMES = ["example", "tight-08x2", "loose-10x3"]
OPTIMA = [3127, 3122, 4279]


def test_every_value_survives_a_pickle(example, plan):
    seen = []
    result = toliman.solve(example, on_progress=seen.append)
    certificate = toliman.certify(example)
    for value in [
        example,
        plan,
        toliman.play(example, plan),
        result,
        certificate,
        toliman.verify(example, certificate),
    ]:
        for twin in [pickle.loads(pickle.dumps(value)), copy.deepcopy(value)]:
            assert type(twin) is type(value) and twin == value
    assert pickle.loads(pickle.dumps(result)).gap_of(plan) == 15
    assert pickle.loads(pickle.dumps(seen[-1])).plan == result.plan
    assert pickle.loads(pickle.dumps(toliman.Interrupted(result))).result == result
    assert pickle.loads(pickle.dumps(toliman.Refuted("no", "bound"))).step == "bound"


@pytest.mark.parametrize("id", ["#", "#1", "a,b", "a;b", '"a"', "//", "1.0", "Ωμέγα", "<b>&", "'"])
def test_any_id_survives_a_pickle(id):
    instance = toliman.Instance.builder(1).object(id, 1, 0).object("z", 1, 0, [id]).final(id, 5, 5).build()
    twin = pickle.loads(pickle.dumps(instance))
    assert twin == instance and twin.ids == (id, "z")


@pytest.mark.heavy
def test_joblib_spreads_solves():
    from joblib import Parallel, delayed

    results = Parallel(n_jobs=2)(delayed(toliman.solve)(read(name), threads=1) for name in NAMES)
    assert [result.bound for result in results] == OPTIMA


@pytest.mark.heavy
def test_a_dask_cluster_solves_certifies_and_verifies(dask_client):
    instances = [read(name) for name in NAMES]
    results = dask_client.map(toliman.solve, instances, threads=1)
    verdicts = dask_client.map(toliman.verify, instances, dask_client.map(toliman.certify, instances))
    assert [result.bound for result in dask_client.gather(results)] == OPTIMA
    assert [verdict.bound for verdict in dask_client.gather(verdicts)] == OPTIMA
    assert dask_client.submit(toliman.score, instances[0], [("o5", 0)]).exception().row == 1


@pytest.mark.heavy
def test_a_notebook_gets_a_chart_and_a_text(example, plan):
    from IPython.core.formatters import DisplayFormatter

    for value in [toliman.play(example, plan), toliman.solve(example)]:
        forms, _ = DisplayFormatter().format(value)
        assert forms["image/svg+xml"].startswith("<svg") and forms["text/plain"] == repr(value)
