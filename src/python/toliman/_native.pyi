import pathlib
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NoReturn, TypeAlias, TypedDict, final, type_check_only

import numpy as np
from numpy.typing import NDArray

from ._arguments import Path, RuleNames, Settings
from ._bench import _StudySettings
from ._instance import _GivenFinal, _GivenObject

__all__ = [
    "VERSION",
    "Certificate",
    "ForkRequest",
    "Instance",
    "Plan",
    "Study",
    "Task",
    "bench",
    "bound",
    "certify",
    "decode",
    "explain",
    "export",
    "meets",
    "merge",
    "mip_start",
    "reset_log",
    "run_command_line",
    "score_many",
    "solve",
    "solve_part",
    "split",
    "take_log",
    "verify",
    "write_file",
]

_Array: TypeAlias = NDArray[np.int64]

VERSION: str

@type_check_only
class _Arrays(TypedDict):
    production_times: _Array
    transport_times: _Array
    dependencies: _Array
    dependency_offsets: _Array
    order: _Array
    finals: _Array
    deadlines: _Array
    values: _Array

@type_check_only
class _Playback(TypedDict):
    score: int
    steps: list[dict[str, Any]]
    finals: list[dict[str, Any]]

@type_check_only
class _Progress(TypedDict):
    seconds: float
    score: int
    bound: int
    relative_gap: float
    source: str
    plan: Plan

@type_check_only
class _Solution(TypedDict):
    summary: str
    plan: Plan
    history: list[dict[str, Any]]

@type_check_only
class _Views(TypedDict):
    json: str
    text: str
    html: str

@type_check_only
class _Verdict(TypedDict):
    score: int
    bound: int
    evidence: str
    relaxation: str

@type_check_only
class _JobStatus(TypedDict):
    plan: Plan
    score: int
    bound: int
    parts: int
    open: list[dict[str, Any]]
    needs_split: bool
    processor_seconds: float

@type_check_only
class _PartReport(TypedDict):
    plan: Plan
    score: int
    finished: bool
    seconds: float

@type_check_only
class _SatProof(TypedDict):
    dimacs: str
    lrat: str

@final
class Instance:
    @staticmethod
    def read(path: Path) -> Instance: ...
    @staticmethod
    def parse(text: str) -> Instance: ...
    @staticmethod
    def build(lines: int, objects: Sequence[_GivenObject], finals: Sequence[_GivenFinal]) -> Instance: ...
    @staticmethod
    def generate(ingredients: Mapping[str, object]) -> Instance: ...
    def text(self) -> str: ...
    def checksum(self) -> str: ...
    def line_count(self) -> int: ...
    def object_count(self) -> int: ...
    def final_count(self) -> int: ...
    def has_hash_code_layout(self) -> bool: ...
    def find(self, id: str) -> int | None: ...
    def ids(self) -> list[str]: ...
    def arrays(self) -> _Arrays: ...

@final
class Plan:
    @staticmethod
    def from_pairs(instance: Instance, pairs: Iterable[tuple[str, int]]) -> Plan: ...
    @staticmethod
    def read(instance: Instance, path: Path, rules: RuleNames) -> Plan: ...
    @staticmethod
    def parse(instance: Instance, text: str, rules: RuleNames) -> Plan: ...
    def pairs(self) -> list[tuple[str, int]]: ...
    def text(self, rules: RuleNames) -> str: ...
    def score(self, rules: RuleNames) -> int: ...
    def play(self, rules: RuleNames) -> _Playback: ...
    def gantt(self, rules: RuleNames, bound: int | None) -> str: ...

@final
class Certificate:
    @staticmethod
    def read(path: Path) -> Certificate: ...
    @staticmethod
    def parse(text: str) -> Certificate: ...
    def text(self) -> str: ...
    def bound(self) -> int: ...
    def checksum(self) -> str: ...
    def rules(self) -> RuleNames: ...
    def plan(self, instance: Instance) -> Plan: ...
    def sat_proof(self, instance: Instance) -> _SatProof | None: ...

@final
class Task:
    def wait(self, seconds: float) -> list[Any]: ...
    def has_ended(self) -> bool: ...
    def outcome(self) -> Any: ...
    def cancel(self) -> None: ...

@final
class ForkRequest:
    @property
    def heuristic(self) -> str: ...
    @property
    def order(self) -> pathlib.Path: ...
    @property
    def arguments(self) -> list[str]: ...
    def answer(self, child: int) -> None: ...
    def refuse(self, cause: str) -> None: ...

@final
class Study:
    def view(self, name: str) -> str: ...
    def errors(self) -> list[str]: ...

def bench(settings: Settings, study: _StudySettings) -> Task: ...
def solve(instance: Instance, settings: Settings, require: Sequence[str], forbid: Sequence[str]) -> Task: ...
def meets(instance: Instance, plan: Plan, rules: RuleNames, require: Sequence[str], forbid: Sequence[str]) -> bool: ...
def explain(instance: Instance, settings: Settings, plan: Plan | None) -> Task: ...
def bound(instance: Instance, settings: Settings) -> Task: ...
def certify(instance: Instance, settings: Settings, output: Path | None) -> Task: ...
def verify(instance: Instance, certificate: Certificate, rules: RuleNames) -> Task: ...
def export(instance: Instance, settings: Settings, format: str | None, output: Path | None) -> Task: ...
def mip_start(instance: Instance, settings: Settings, plan: Plan) -> Task: ...
def decode(instance: Instance, settings: Settings, solution: Path) -> Task: ...
def score_many(
    instance: Instance, objects: _Array, lines: _Array, rules: RuleNames, if_invalid: int | None, threads: int | None
) -> _Array: ...
def split(instance: Instance, settings: Settings, job: Path, parts: int) -> Task: ...
def solve_part(instance: Instance, settings: Settings, part: Path) -> Task: ...
def merge(instance: Instance, job: Path, rules: RuleNames) -> _JobStatus: ...
def write_file(path: Path, text: str) -> None: ...
def take_log() -> list[tuple[int, str]]: ...
def reset_log() -> None: ...
def run_command_line(launcher: Sequence[str], arguments: Sequence[str]) -> NoReturn: ...
