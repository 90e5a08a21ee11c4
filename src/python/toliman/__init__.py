"""An exact optimizer for the Toliman 42 factory problem: plans, upper bounds and proofs of optimality.

>>> import toliman
>>> instance = toliman.Instance.builder(lines=2).object("cart", 8, 2).final("cart", 40, 10).build()
>>> result = toliman.solve(instance, time_limit=30)
>>> result.score, result.is_optimal, result.gap_of([("cart", 0)])
(1040, True, 2)
"""

from ._bench import bench
from ._certificate import Certificate, Verdict, certify, verify
from ._errors import Error, InputError, InternalError, Interrupted, InvalidPlan, Refuted, Unmet
from ._exchange import decode, export, mip_start
from ._explaining import Explanation, explain
from ._hosting.deadline import time_left
from ._instance import Instance, InstanceBuilder, generate
from ._job import JobStatus, OpenPart, PartReport, merge, solve_part, split
from ._native import VERSION as _VERSION
from ._plan import Plan
from ._playing import Delivery, Playback, PlayedStep, play, score, score_many
from ._result import EngineReport, Milestone, Progress, Result
from ._solving import bound, solve
from ._study import Study

__version__: str = _VERSION

__all__ = [
    "Certificate",
    "Delivery",
    "EngineReport",
    "Error",
    "Explanation",
    "InputError",
    "Instance",
    "InstanceBuilder",
    "InternalError",
    "Interrupted",
    "InvalidPlan",
    "JobStatus",
    "Milestone",
    "OpenPart",
    "PartReport",
    "Plan",
    "Playback",
    "PlayedStep",
    "Progress",
    "Refuted",
    "Result",
    "Study",
    "Unmet",
    "Verdict",
    "bench",
    "bound",
    "certify",
    "decode",
    "explain",
    "export",
    "generate",
    "merge",
    "mip_start",
    "play",
    "score",
    "score_many",
    "solve",
    "solve_part",
    "split",
    "time_left",
    "verify",
]

# Tracebacks and pickles then name the package, and not the file that a name happens to stand in.
for _name in __all__:
    globals()[_name].__module__ = __name__
