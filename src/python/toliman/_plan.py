"""Plans and their files."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import TypeAlias

from . import _native
from ._arguments import Path, Rules, Transport
from ._instance import Instance, handle_of, rules_for
from ._logs import logged

Steps: TypeAlias = Iterable[tuple[str, int]]

_STEPS_SHOWN = 12


class Plan(tuple[tuple[str, int], ...]):
    """A tuple of `(id, line)` pairs, in the order in which they are played. Any sequence of such pairs serves as well."""

    __slots__ = ()

    @staticmethod
    def read(path: Path, instance: Instance, *, rules: Rules | None = None, transport: Transport = "flat") -> Plan:
        """Reads a plan file, and checks that it can be played."""
        return plan_from(logged(_native.Plan.read, handle_of(instance), path, rules_for(instance, rules, transport)))

    @staticmethod
    def parse(text: str, instance: Instance, *, rules: Rules | None = None, transport: Transport = "flat") -> Plan:
        """The same from the text of a file."""
        return plan_from(logged(_native.Plan.parse, handle_of(instance), text, rules_for(instance, rules, transport)))

    def to_text(self, instance: Instance, *, rules: Rules | None = None) -> str:
        """The text of its file, which under Hash Code's rules begins with the number of steps."""
        return native_plan(instance, self).text(rules_for(instance, rules, "flat"))

    def write(self, path: Path, instance: Instance, *, rules: Rules | None = None) -> None:
        _native.write_file(path, self.to_text(instance, rules=rules))

    def __repr__(self) -> str:
        steps = [repr(step) for step in self[:_STEPS_SHOWN]]
        if len(self) > _STEPS_SHOWN:
            steps.append(f"... {len(self) - _STEPS_SHOWN} more")
        return f"Plan([{', '.join(steps)}])"


def plan_from(handle: _native.Plan) -> Plan:
    return Plan(handle.pairs())


def native_plan(instance: Instance, plan: Steps) -> _native.Plan:
    if isinstance(plan, str | bytes | os.PathLike):
        raise TypeError("expected a sequence of (id, line) pairs; Plan.read reads them from a file")
    if isinstance(plan, set | frozenset | Mapping):
        raise TypeError(f"expected a sequence of (id, line) pairs in their order, not a {type(plan).__name__}")
    if hasattr(plan, "columns"):
        raise TypeError("expected a sequence of (id, line) pairs, not a table; give zip(table['id'], table['line'])")
    return logged(_native.Plan.from_pairs, handle_of(instance), plan)


def native_start(instance: Instance, warm_start: Steps | None) -> _native.Plan | None:
    return None if warm_start is None else native_plan(instance, warm_start)
