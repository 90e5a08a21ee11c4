"""Instances: reading, building and generating them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, NoReturn

from . import _native
from ._arguments import LARGEST_SEED, Path, RuleNames, Rules, Transport, real_number, whole_number
from ._errors import InputError
from ._logs import logged, logger

if TYPE_CHECKING:
    from ._native import _Array, _Arrays


class Instance:
    """Objects, finals and assembly lines. It cannot change, and `str` gives its file.

    The arrays are read-only. They name an object by its index in `ids`.
    """

    _handle: _native.Instance
    _is_warning_due: bool

    def __init__(self, *_arguments: NoReturn) -> None:
        raise TypeError("an instance comes from Instance.read, Instance.parse, Instance.builder or generate")

    @staticmethod
    def read(path: Path) -> Instance:
        """Reads a file in either contest's layout."""
        return instance_from(logged(_native.Instance.read, path))

    @staticmethod
    def parse(text: str) -> Instance:
        """Reads the text of a file."""
        return instance_from(logged(_native.Instance.parse, text))

    @staticmethod
    def builder(lines: int) -> InstanceBuilder:
        """Starts an instance with this many assembly lines."""
        return InstanceBuilder(lines)

    def write(self, path: Path) -> None:
        _native.write_file(path, str(self))

    @property
    def line_count(self) -> int:
        return self._handle.line_count()

    @property
    def object_count(self) -> int:
        """Finals included."""
        return self._handle.object_count()

    @property
    def final_count(self) -> int:
        return self._handle.final_count()

    @cached_property
    def checksum(self) -> str:
        """The SHA-256 of its plain form, as certificates and tables name it."""
        return self._handle.checksum()

    @cached_property
    def ids(self) -> tuple[str, ...]:
        return tuple(self._handle.ids())

    def index(self, id: str) -> int:
        """The position of this id in `ids`."""
        index = self._handle.find(id)
        if index is None:
            raise InputError(f"unknown object {id}")
        return index

    @property
    def production_times(self) -> _Array:
        """For each object."""
        return self._arrays["production_times"]

    @property
    def transport_times(self) -> _Array:
        """For each object."""
        return self._arrays["transport_times"]

    @property
    def dependencies(self) -> _Array:
        """Those of all objects, one after the other. See `dependency_offsets`."""
        return self._arrays["dependencies"]

    @property
    def dependency_offsets(self) -> _Array:
        """Object `i` needs `dependencies[dependency_offsets[i]:dependency_offsets[i + 1]]`."""
        return self._arrays["dependency_offsets"]

    def dependencies_of(self, index: int) -> _Array:
        """The objects that the one with this index needs."""
        index = range(self.object_count)[index]
        return self.dependencies[self.dependency_offsets[index] : self.dependency_offsets[index + 1]]

    @property
    def order(self) -> _Array:
        """All objects, each after its dependencies."""
        return self._arrays["order"]

    @property
    def finals(self) -> _Array:
        """The objects that are finals."""
        return self._arrays["finals"]

    @property
    def deadlines(self) -> _Array:
        """For each of `finals`."""
        return self._arrays["deadlines"]

    @property
    def values(self) -> _Array:
        """For each of `finals`."""
        return self._arrays["values"]

    @cached_property
    def _arrays(self) -> _Arrays:
        arrays = self._handle.arrays()
        array: Any
        for array in arrays.values():
            array.flags.writeable = False
        return arrays

    def __str__(self) -> str:
        return self._handle.text()

    def __repr__(self) -> str:
        return f"<Instance: {self.object_count} objects, {self.final_count} finals, {self.line_count} lines>"

    def __eq__(self, other: object) -> bool:
        return self.checksum == other.checksum if isinstance(other, Instance) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.checksum)

    def __getstate__(self) -> dict[str, Any]:
        return {"text": str(self), "is_warning_due": self._is_warning_due}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._handle = logged(_native.Instance.parse, state["text"])
        self._is_warning_due = state["is_warning_due"]


def instance_from(handle: _native.Instance) -> Instance:
    instance = object.__new__(Instance)
    instance._handle = handle
    instance._is_warning_due = handle.has_hash_code_layout()
    return instance


def handle_of(instance: Instance) -> _native.Instance:
    if not isinstance(instance, Instance):
        raise TypeError(f"expected an Instance, such as Instance.read gives, not {type(instance).__name__}")
    return instance._handle


def rules_for(instance: Instance, rules: Rules | None, transport: Transport) -> RuleNames:
    """The first time that a Hash Code file gets the default rules, the log says so."""
    handle_of(instance)
    if rules is None and instance._is_warning_due:
        instance._is_warning_due = False
        logger.warning(
            'this instance is laid out as a Hash Code file, but the Toliman rules apply; give rules="hashcode" or '
            'rules="toliman"'
        )
    return ("toliman" if rules is None else rules, transport)


@dataclass
class _GivenObject:
    id: str
    production: int
    transport: int
    needs: list[str]


@dataclass
class _GivenFinal:
    id: str
    deadline: int
    value: int


class InstanceBuilder:
    """Collects objects and finals, in any order. Each method returns the builder."""

    def __init__(self, lines: int) -> None:
        self._lines = whole_number("lines", lines)
        self._objects: list[_GivenObject] = []
        self._finals: list[_GivenFinal] = []

    def object(self, id: str, production: int, transport: int, needs: Iterable[str] = ()) -> InstanceBuilder:
        """Adds an object with its production time, its transport time and the ids of its dependencies."""
        if isinstance(needs, str):
            raise InputError(f"{id}: its dependencies are a list of ids, as in [{needs!r}]")
        production = whole_number(f"{id}: its production time", production)
        transport = whole_number(f"{id}: its transport time", transport)
        self._objects.append(_GivenObject(_text(id), production, transport, [_text(need) for need in needs]))
        return self

    def final(self, id: str, deadline: int, value: int) -> InstanceBuilder:
        """Makes the object with this id a final."""
        deadline = whole_number(f"{id}: its deadline", deadline)
        value = whole_number(f"{id}: its value", value)
        self._finals.append(_GivenFinal(_text(id), deadline, value))
        return self

    def build(self) -> Instance:
        """Checks and returns the instance."""
        return instance_from(logged(_native.Instance.build, self._lines, self._objects, self._finals))


def _text(id: str) -> str:
    if not isinstance(id, str):
        raise InputError(f"an id is a string, not {id!r}")
    return id


def generate(
    objects: int,
    lines: int,
    *,
    seed: int = 0,
    finals: float = 0.4,
    times: tuple[int, int] = (5, 20),
    transport_times: tuple[int, int] = (1, 8),
    dependencies: int = 3,
    tightness: float = 0.3,
) -> Instance:
    """A random instance: the same one as `toliman generate` writes with these flags."""
    ingredients = {
        "objects": whole_number("objects", objects),
        "lines": whole_number("lines", lines),
        "seed": whole_number("seed", seed, most=LARGEST_SEED),
        "finals": real_number("finals", finals),
        "times": _least_and_most("times", times),
        "transport_times": _least_and_most("transport_times", transport_times),
        "dependencies": whole_number("dependencies", dependencies),
        "tightness": real_number("tightness", tightness),
    }
    return instance_from(logged(_native.Instance.generate, ingredients))


def _least_and_most(name: str, pair: tuple[int, int]) -> list[int]:
    if not isinstance(pair, tuple | list) or len(pair) != 2:
        raise InputError(f"{name}: expected the least and the most, as in (5, 20), not {pair!r}")
    return [whole_number(name, end) for end in pair]
