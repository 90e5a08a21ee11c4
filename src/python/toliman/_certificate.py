"""Certificates: making and checking them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, NoReturn

from . import _native
from ._arguments import HighsOptions, Path, Rules, Transport, settings
from ._instance import Instance, handle_of, rules_for
from ._logs import logged, logger
from ._plan import Steps, native_start, plan_from
from ._result import Bounded, Progress
from ._solving import Teller
from ._waiting import Switch, finish, finish_or_leave

if TYPE_CHECKING:
    from ._native import _Verdict


class Certificate:
    """A plan and a bound, with evidence for the bound. It is only a claim until `verify` accepts it.

    `str` gives its file.
    """

    _handle: _native.Certificate

    def __init__(self, *_arguments: NoReturn) -> None:
        raise TypeError("a certificate comes from certify, Certificate.read or Certificate.parse")

    @staticmethod
    def read(path: Path) -> Certificate:
        return _wrapped(logged(_native.Certificate.read, path))

    @staticmethod
    def parse(text: str) -> Certificate:
        return _wrapped(logged(_native.Certificate.parse, text))

    def write(self, path: Path) -> None:
        _native.write_file(path, str(self))

    @property
    def bound(self) -> int:
        """It claims that no plan scores more."""
        return self._handle.bound()

    @property
    def checksum(self) -> str:
        """That of its instance."""
        return self._handle.checksum()

    @property
    def rules(self) -> Rules:
        rules, _ = self._handle.rules()
        return rules

    @property
    def transport(self) -> Transport:
        _, transport = self._handle.rules()
        return transport

    def __str__(self) -> str:
        return self._handle.text()

    def __repr__(self) -> str:
        return f"<Certificate: claims the bound {self.bound} under the rules {self.rules}, {self.transport}>"

    def __eq__(self, other: object) -> bool:
        return str(self) == str(other) if isinstance(other, Certificate) else NotImplemented

    def __hash__(self) -> int:
        return hash((self.checksum, self.bound))

    def __getstate__(self) -> str:
        return str(self)

    def __setstate__(self, text: str) -> None:
        self._handle = logged(_native.Certificate.parse, text)


def _wrapped(handle: _native.Certificate) -> Certificate:
    certificate = object.__new__(Certificate)
    certificate._handle = handle
    return certificate


@dataclass(frozen=True, repr=False)
class Verdict(Bounded):
    """What a certificate that holds has shown. The fields are those of `verify --json`."""

    evidence: str
    relaxation: str

    def __repr__(self) -> str:
        return f"<Verdict: {self._standing()}, evidence: {self.evidence}>"


def certify(
    instance: Instance,
    *,
    time_limit: float = 60,
    output: Path | None = None,
    warm_start: Steps | None = None,
    threads: int | None = None,
    seed: int = 0,
    memory_limit: float | None = None,
    rules: Rules | None = None,
    transport: Transport = "flat",
    highs_options: HighsOptions | None = None,
    highs_log: bool = False,
    on_progress: Callable[[Progress], object] | None = None,
    cancel: Switch | None = None,
) -> Certificate:
    """Finds a plan, and backs the lowest bound that it can with evidence. The arguments are as for `solve`.

    With `output`, the certificate is saved in that file. One that is already there is only improved.
    """
    chosen = settings(
        rules_for(instance, rules, transport),
        time_limit=time_limit,
        threads=threads,
        seed=seed,
        memory_limit=memory_limit,
        warm_start=native_start(instance, warm_start),
        highs_options=highs_options,
        highs_log=highs_log,
    )
    return finish(_native.certify(handle_of(instance), chosen, output), _wrapped, Teller(on_progress), cancel)


def verify(
    instance: Instance,
    certificate: Certificate | Path,
    *,
    rules: Rules | None = None,
    transport: Transport | None = None,
    dimacs: Path | None = None,
    lrat: Path | None = None,
) -> Verdict:
    """Checks a certificate or its file, without the solver. Raises `Refuted` if it does not hold.

    It is checked under the rules that it names; with `rules` or `transport`, those must be the ones.
    If the evidence is a refutation, `dimacs` and `lrat` are files for its formula and its proof.
    """
    if not isinstance(certificate, Certificate):
        certificate = Certificate.read(certificate)
    rules = certificate.rules if rules is None else rules
    transport = certificate.transport if transport is None else transport
    shown: _Verdict = finish_or_leave(_native.verify(handle_of(instance), certificate._handle, (rules, transport)))
    plan = plan_from(certificate._handle.plan(handle_of(instance)))
    if dimacs is not None or lrat is not None:
        _write_for_other_checkers(instance, certificate, dimacs, lrat)
    return Verdict(instance, rules, transport, plan, **shown)


def _write_for_other_checkers(
    instance: Instance, certificate: Certificate, dimacs: Path | None, lrat: Path | None
) -> None:
    proof = certificate._handle.sat_proof(handle_of(instance))
    if proof is None:
        logger.warning("no formula or proof was written: the evidence is not a refutation")
        return
    if dimacs is not None:
        _native.write_file(dimacs, proof["dimacs"])
    if lrat is not None:
        _native.write_file(lrat, proof["lrat"])
