"""The exceptions. Their messages are those of the command line."""

from typing import Any


class Error(Exception):
    """The base of all errors of this package."""


class InputError(Error, ValueError):
    """A file, an instance or an argument cannot be used as given. `row` counts from 1, and is None if none is at fault.

    `unsaved_plan` is the text of the best plan that a split or a part had found when it failed, or None.
    """

    def __init__(self, message: str, row: int | None = None, unsaved_plan: str | None = None) -> None:
        super().__init__(message)
        self.row = row
        self.unsaved_plan = unsaved_plan


class InvalidPlan(Error, ValueError):
    """A plan breaks the rules, and has no score. `row` is that of its file, or the number of the step, from 1."""

    def __init__(self, message: str, row: int | None = None) -> None:
        super().__init__(message)
        self.row = row


class Refuted(Error):
    """A certificate or a bound does not hold. `step` names the part of the check that fails."""

    def __init__(self, message: str, step: str | None = None) -> None:
        super().__init__(message)
        self.step = step


class Unmet(Error):
    """A run has no plan that meets `require` and `forbid`. `impossible` says whether it has proved that there is none."""

    def __init__(self, message: str, impossible: bool = False) -> None:
        super().__init__(message)
        self.impossible = impossible


class InternalError(Error, RuntimeError):
    """A defect in toliman. The interpreter is unharmed."""


class Interrupted(KeyboardInterrupt):
    """Ctrl-C ended a run. `result` is what the call would have returned, with the best plan and bound so far."""

    def __init__(self, result: Any) -> None:
        super().__init__(result)
        self.result = result

    def __str__(self) -> str:
        return f"this exception's `result` is the best so far: {self.result!r}"
