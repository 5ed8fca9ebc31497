"""Keeps, for each member, the worst case of each check."""

from collections.abc import Iterable, Sequence
from math import isfinite
from typing import NamedTuple

import numpy as np

from calc_core.arrays import Array, Values, largest_in_groups
from calc_core.checks.findings import Finding, Gap, Trial
from calc_core.model.results import Check


class Places(NamedTuple):
    """What the rows and columns of a finding's arrays mean."""

    member: Array  # [place]
    position: Values
    combinations: Sequence[str]  # [situation]
    variants: Sequence[str] = ()
    second_order: Values = False


class Ledger:
    def __init__(self, members: int) -> None:
        self._checks: list[dict[tuple[str, bool], Check]] = [{} for _ in range(members)]
        self._utilisations: dict[tuple[str, bool], Array] = {}  # of those checks, by member
        self._gaps: list[dict[str, None]] = [{} for _ in range(members)]
        self._columns: dict[str, int] = {}
        self._names: list[str] = []
        self._ratios = np.full((0, members), np.nan)  # [combination, member]
        self._remarks: list[dict[str, None]] = [{} for _ in range(members)]

    def record(self, findings: Iterable[Finding], places: Places) -> None:
        shape = len(places.combinations), len(places.member)
        worst = np.full(shape, -1.0)
        # Formulas run everywhere, also where they do not apply; what is not finite where they do is caught below.
        with np.errstate(all="ignore"):
            for finding in findings:
                where = np.broadcast_to(finding.where, shape)
                if not where.any():
                    continue
                if isinstance(finding, Trial):
                    ratio = self._record_trial(finding, where, places)
                    np.maximum(worst, np.where(ratio > 1, ratio, -1) if finding.is_limit else ratio, out=worst)
                elif isinstance(finding, Gap):
                    self.add_gap(finding.reason, places.member[where.any(axis=0)])
                else:
                    self.add_remark(finding.text, places.member[where.any(axis=0)])
        if worst.size:
            self._keep_ratios(worst, places)

    def _keep_ratios(self, worst: Array, places: Places) -> None:
        rows = np.array([self._columns.setdefault(name, len(self._columns)) for name in places.combinations])
        if missing := len(self._columns) - len(self._ratios):
            self._ratios = np.pad(self._ratios, ((0, missing), (0, 0)), constant_values=np.nan)
            self._names = list(self._columns)
        for axis, labels in enumerate((rows, places.member)):
            order = np.argsort(labels, kind="stable")
            first = np.flatnonzero(np.diff(labels[order], prepend=-1))
            worst = np.maximum.reduceat(worst.take(order, axis), first, axis)
        at = np.ix_(np.unique(rows), np.unique(places.member))
        self._ratios[at] = np.fmax(self._ratios[at], np.where(worst < 0, np.nan, worst))

    def by_combination(self, member: int) -> tuple[list[str], Array]:
        """Their names, and its largest utilisation under each."""
        return self._names, self._ratios[:, member]

    def add_gap(self, reason: str, members: Iterable[int]) -> None:
        for member in set(members):
            self._gaps[member][reason] = None

    def add_remark(self, text: str, members: Iterable[int]) -> None:
        for member in set(members):
            self._remarks[member][text] = None

    def _record_trial(self, trial: Trial, where: Array, places: Places) -> Array:
        """Returns its utilisations, and -1 where it has none."""
        ratio = np.broadcast_to(trial.utilisation, where.shape)
        broken = where & ~(np.isfinite(ratio) & (ratio >= 0))
        if broken.any():
            reason = f"{trial.name.lower()} gave no valid number. Look for absurd sizes or loads."
            self.add_gap(reason, places.member[broken.any(axis=0)])
        ratio = np.where(where & ~broken, ratio, -1.0)
        worst = ratio.max(axis=0)
        key = trial.name, trial.is_limit
        columns = largest_in_groups(worst, places.member)
        held = self._utilisations.setdefault(key, np.full(len(self._checks), -1.0))
        columns = columns[worst[columns] > held[places.member[columns]]]
        members, rows = places.member[columns], ratio[:, columns].argmax(axis=0)

        def picked(values: Values) -> list[float]:
            return np.broadcast_to(values, where.shape)[rows, columns].astype(float).tolist()

        demand, capacity, position, second = map(
            picked, (trial.demand, trial.capacity, places.position, places.second_order)
        )
        values = {name: picked(value) for name, value in trial.values.items()}
        held[members] = np.divide(demand, capacity)
        for n, (row, member) in enumerate(zip(rows.tolist(), members.tolist(), strict=True)):
            variant = [places.variants[row] if places.variants else "", "second order" if second[n] else ""]
            self._checks[member][key] = Check(
                trial.name, trial.clause, trial.formula, demand[n], capacity[n], trial.unit,
                {name: value[n] for name, value in values.items() if isfinite(value[n])},
                places.combinations[row], ", ".join(filter(None, variant)), position[n],
            )  # fmt: skip
        return ratio

    def checks(self, member: int) -> tuple[Check, ...]:
        return tuple(check for (_, limit), check in self._checks[member].items() if not limit or check.utilisation > 1)

    def limits(self, member: int) -> tuple[Check, ...]:
        return tuple(check for (_, limit), check in self._checks[member].items() if limit and check.utilisation <= 1)

    def gaps(self, member: int) -> tuple[str, ...]:
        return tuple(self._gaps[member])

    def remarks(self, member: int) -> tuple[str, ...]:
        return tuple(self._remarks[member])
