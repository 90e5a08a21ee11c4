"""Handing the time-indexed model to another solver, and taking its solution back."""

from typing import Literal

from . import _native
from ._arguments import Path, Rules, Transport, settings
from ._instance import Instance, handle_of, rules_for
from ._plan import Plan, Steps, native_plan, plan_from
from ._waiting import finish_or_leave


def export(
    instance: Instance,
    output: Path | None = None,
    *,
    format: Literal["lp", "mps"] | None = None,
    memory_limit: float | None = None,
    rules: Rules | None = None,
    transport: Transport = "flat",
) -> str:
    """Returns the text of the model, and writes it to `output`, if that is given.

    An LP file maximises the score, and an MPS file minimises its negative. The default is the file's extension, or LP.
    """
    chosen = settings(rules_for(instance, rules, transport), memory_limit=memory_limit)
    text: str = finish_or_leave(_native.export(handle_of(instance), chosen, format, output))
    if output is not None:
        _native.write_file(output, text)
    return text


def mip_start(
    instance: Instance,
    plan: Steps,
    output: Path | None = None,
    *,
    memory_limit: float | None = None,
    rules: Rules | None = None,
    transport: Transport = "flat",
) -> str:
    """Returns the plan as a start for the exported model, and writes it to `output`, if that is given.

    It has the format of MIPLIB's solutions: the objective, and then the name and the value of each column.
    """
    chosen = settings(rules_for(instance, rules, transport), memory_limit=memory_limit)
    text: str = finish_or_leave(_native.mip_start(handle_of(instance), chosen, native_plan(instance, plan)))
    if output is not None:
        _native.write_file(output, text)
    return text


def decode(
    instance: Instance,
    solution: Path,
    *,
    memory_limit: float | None = None,
    rules: Rules | None = None,
    transport: Transport = "flat",
) -> Plan:
    """Turns a file with another solver's solution of the exported model into a plan."""
    chosen = settings(rules_for(instance, rules, transport), memory_limit=memory_limit)
    return plan_from(finish_or_leave(_native.decode(handle_of(instance), chosen, solution)))
