"""A finished study."""

from __future__ import annotations

import json
from typing import Any, Literal, get_args

from . import _native
from ._errors import InputError

_Format = Literal["text", "markdown", "latex"]
_VIEWS = ["html", "profile", "convergence", *get_args(_Format)]


class Study:
    """The outcome of `bench`. Its lists are those of `bench --json`, and `str` gives the tables."""

    def __init__(self, handle: _native.Study) -> None:
        # A pickled study has all its views instead.
        self._handle: _native.Study | None = handle
        self._views: dict[str, str] = {}
        fields = json.loads(handle.view("json"))
        self.rows: list[dict[str, Any]] = fields["rows"]
        self.heuristics: list[dict[str, Any]] = fields["heuristics"]
        self.families: list[dict[str, Any]] = fields["families"]
        self.pairs: list[dict[str, Any]] = fields["pairs"]
        self.complete: bool = fields["complete"]
        # What went wrong with single instances, plans and files.
        self.errors: list[str] = handle.errors()

    @property
    def runs(self) -> list[dict[str, Any]]:
        """One dictionary for each run, as `pandas.DataFrame` takes them. It has the columns of `--runs-csv`, and `history`."""
        runs = []
        for row in self.rows:
            names = {column: row[column] for column in ("instance", "family", "checksum")}
            bounds = [bound for bound in (row["bound"], row["unchecked_bound"]) if bound is not None]
            scale = {"bound": min(bounds, default=None), "best_known": row["score"]}
            runs += [names | scale | run for run in row["plans"]]
        return runs

    def tables(self, format: Literal["text", "markdown", "latex"] = "text") -> str:
        if format not in get_args(_Format):
            raise InputError(f"there is no format {format}; choose text, markdown or latex")
        return self._view(format)

    def html(self) -> str:
        """The page that `report` names."""
        return self._view("html")

    def profile(self) -> str:
        """The share of each heuristic's runs that end within each gap, as SVG. A notebook shows a study as that."""
        return self._view("profile")

    def convergence(self) -> str:
        """Each heuristic's mean gap over time, as SVG."""
        return self._view("convergence")

    def _view(self, name: str) -> str:
        return self._views[name] if self._handle is None else self._handle.view(name)

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_handle": None, "_views": {name: self._view(name) for name in _VIEWS}}

    def _repr_svg_(self) -> str:
        return self.profile()

    def __str__(self) -> str:
        return self.tables()

    def __repr__(self) -> str:
        return f"<Study: {len(self.heuristics)} heuristics on {len(self.rows)} instances>"
