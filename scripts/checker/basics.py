"""Words, refusals and limits."""

import re
from collections.abc import Callable
from typing import TypeVar

Item = TypeVar("Item")
LARGEST_COUNT = 2**31 - 1


class Unreadable(Exception):
    """A file does not have the format."""


class Refuted(Exception):
    """A certificate has the format, but does not hold."""


def require(condition: bool, cause: str) -> None:
    if not condition:
        raise Refuted(cause)


def divided_up(number: int, divisor: int) -> int:
    return -(-number // divisor)


class Words:
    def __init__(self, text: str) -> None:
        self.rest = (match[0] for match in re.finditer(r"[^ \t\n\r\f]+", text))

    def word(self) -> str:
        word = next(self.rest, None)
        if word is None:
            raise Unreadable("it is cut short")
        return word

    def expect(self, *choices: str) -> str:
        word = self.word()
        if word not in choices:
            raise Unreadable(f"{' or '.join(choices)} is expected, not {word[:40]!r}")
        return word

    def number(self, least: int = 0, most: int = LARGEST_COUNT) -> int:
        word = self.word()
        if not re.fullmatch(r"[+-]?[0-9]{1,4000}", word) or not least <= int(word) <= most:
            raise Unreadable(f"a number from {least} to {most} is expected, not {word[:40]!r}")
        return int(word)

    def counted(self, item: Callable[[], Item]) -> list[Item]:
        return [item() for _ in range(self.number())]

    def finish(self) -> None:
        if next(self.rest, None) is not None:
            raise Unreadable("there are words after the end")


class Meter:
    def __init__(self) -> None:
        self.evidence_size = 0
        self.steps = 0
        self.formula_size = 0

    def spend(self, steps: int) -> None:
        self.steps += steps
        require(self.steps <= 2**27 + 2**11 * self.evidence_size, "it takes too many inner steps")

    def grow(self, size: int) -> None:
        self.formula_size += size
        require(self.formula_size <= 2**24, "the formula is too large")
