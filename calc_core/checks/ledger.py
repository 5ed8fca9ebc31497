"""The ledger, which keeps the worst case of each check for each member."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from math import isfinite
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array, Values, largest_in_groups
from calc_core.base.message import Message, joined
from calc_core.checks.findings import Finding, Gap, Trial
from calc_core.model.results import Check
from calc_core.model.topics import Topic

_NONE = -1.0  # the utilisation where a check does not apply
_ROUNDING = 1e-6  # of a utilisation
_SECOND_ORDER = Message("second order")
_BY_LENGTH = (Topic.BUCKLING, Topic.BEAM_COLUMN, Topic.FRAME_BUCKLING, Topic.SLENDERNESS)


class Places(NamedTuple):
    """What the rows and columns of a finding's arrays mean."""

    member: Array  # [place]
    position: Values  # from the member's start
    combinations: Sequence[str]  # [situation]
    variants: Sequence[str] = ()  # [situation], or empty
    second_order: Values = False


class _Kind(NamedTuple):
    """What makes trials compete for the same row of a member's checks."""

    name: str
    topic: Topic
    is_limit: bool


class _NewWorst(NamedTuple):
    """The numbers of one trial, for the members in which it outdid all those of its kind before it."""

    kind: _Kind
    clause: str
    formula: str
    unit: str
    symbols: tuple[str, ...]  # the keys of the trial's values
    combinations: Sequence[str]  # [situation]
    variants: Sequence[str]
    members: Array
    is_first: Array  # [member]: it had no trial of this kind before
    situations: Array  # [member]
    numbers: Array  # [(demand, capacity, position, second order, *values), member]

    def checks(self, wanted: Array) -> Iterator[tuple[int, Check]]:
        """Make the check of each member that the mask `wanted` picks."""
        members = self.members[wanted].tolist()
        situations = self.situations[wanted].tolist()
        all_numbers = self.numbers.T[wanted].tolist()
        for member, situation, numbers in zip(members, situations, all_numbers, strict=True):
            demand, capacity, position, is_second_order, *values = numbers
            check = Check(
                name=self.kind.name,
                clause=self.clause,
                formula=self.formula,
                demand=demand,
                capacity=capacity,
                unit=self.unit,
                values={symbol: value for symbol, value in zip(self.symbols, values, strict=True) if isfinite(value)},
                combination=self.combinations[situation],
                variant=self._variant(situation, is_second_order),
                position=position,
                topic=self.kind.topic,
            )
            yield member, check

    def _variant(self, situation: int, is_second_order: bool) -> str:
        variant = self.variants[situation] if self.variants else ""
        if not is_second_order:
            return variant
        return joined(", ", [variant, _SECOND_ORDER]) if variant else _SECOND_ORDER


def _any_topic(topic: Topic) -> bool:
    return True


class Ledger:
    """The worst checks, the gaps and the remarks of some members, which are known by their numbers.

    A limit on proportions counts as a check only once it is exceeded. Until then it is among a member's `limits`.
    """

    def __init__(self, members: int) -> None:
        self._member_count = members
        self._checks: list[dict[_Kind, Check]] = [{} for _ in range(members)]
        self._utilisations: dict[_Kind, Array] = {}  # [member]: the largest so far
        self._waiting: list[_NewWorst] = []  # to be made into checks
        # These dictionaries serve as sets that keep their order.
        self._gaps: list[dict[str, None]] = [{} for _ in range(members)]
        self._remarks: list[dict[str, None]] = [{} for _ in range(members)]
        self._row_of_combination: dict[str, int] = {}
        self._combinations: list[str] = []
        self._by_combination = np.full((0, members), np.nan)  # [combination, member]: the largest utilisation
        self._adjust: Callable[[Trial, Places], Trial] | None = None
        self._unknown: dict[str, set[int]] = {}  # by combination: the members whose buckling lengths are unknown

    @contextmanager
    def adjusting(self, adjust: Callable[[Trial, Places], Trial]) -> Iterator[None]:
        """Pass each trial that is recorded meanwhile through a function, for a factor that no checker knows."""
        self._adjust = adjust
        try:
            yield
        finally:
            self._adjust = None

    def record(self, findings: Iterable[Finding], places: Places) -> None:
        """Run some checks, and keep whatever is worse than what was recorded before."""
        shape = (len(places.combinations), len(places.member))
        worst = np.full(shape, _NONE)
        # Formulas run everywhere, also where they do not apply; what is not finite where they do becomes a gap.
        with np.errstate(all="ignore"):
            for finding in findings:
                where = np.broadcast_to(finding.where, shape)
                if not where.any():
                    continue
                if isinstance(finding, Trial):
                    trial = self._adjust(finding, places) if self._adjust else finding
                    ratios = self._record_trial(trial, where, places)
                    np.maximum(worst, _counted(ratios, finding.is_limit), out=worst)
                elif isinstance(finding, Gap):
                    self.add_gap(finding.reason, places.member[where.any(axis=0)])
                else:
                    self.add_remark(finding.text, places.member[where.any(axis=0)])
        if worst.size:
            self._record_by_combination(worst, places)

    def take_worse(self, other: "Ledger", variant: Message) -> None:
        """Take over all that was found on the same rows in another state. A worse check comes with that `variant`."""
        self._make_all_checks()
        other._make_all_checks()
        for member in range(self._member_count):
            self._gaps[member] |= other._gaps[member]
            self._remarks[member] |= other._remarks[member]
            for kind, check in other._checks[member].items():
                so_far = self._utilisations.setdefault(kind, np.full(self._member_count, _NONE))
                fails_only_there = check.utilisation > 1 >= so_far[member]
                if check.utilisation > so_far[member] + _ROUNDING or fails_only_there:
                    so_far[member] = check.utilisation
                    in_words = joined(", ", [check.variant, variant]) if check.variant else variant
                    self._checks[member][kind] = replace(check, variant=in_words)
        if other._by_combination.size:
            places = Places(member=np.arange(self._member_count), position=0.0, combinations=other._combinations)
            self._record_by_combination(np.nan_to_num(other._by_combination, nan=_NONE), places)

    def add_gap(self, reason: Message, members: Iterable[int]) -> None:
        """Note that a check which applies to some members could not run."""
        for member in set(members):
            self._gaps[member][reason] = None

    def add_unknown_lengths(self, combination: str, members: Iterable[int]) -> None:
        """Keep some members from failing by buckling under a combination from now on. They need a gap that says why."""
        self._unknown.setdefault(combination, set()).update(members)

    def add_remark(self, text: Message, members: Iterable[int]) -> None:
        """Add a note to the rows of some members."""
        for member in set(members):
            self._remarks[member][text] = None

    def checks(self, member: int) -> tuple[Check, ...]:
        """List the worst case of each of a member's checks, in the order in which they first ran."""
        self._make_all_checks()
        return tuple(self._counted_checks(member))

    def limits(self, member: int) -> tuple[Check, ...]:
        """List the limits on proportions that a member keeps to."""
        self._make_all_checks()
        return tuple(check for kind, check in self._checks[member].items() if kind.is_limit and check.utilisation <= 1)

    def gaps(self, member: int) -> tuple[str, ...]:
        """List the reasons for which a member is not wholly checked."""
        return tuple(self._gaps[member])

    def remarks(self, member: int) -> tuple[str, ...]:
        """List the notes on a member's row."""
        return tuple(self._remarks[member])

    def by_combination(self, member: int) -> tuple[list[str], Array]:
        """Return the names of the combinations, and a member's largest utilisation under each; NaN if it has none."""
        return self._combinations, self._by_combination[:, member]

    def utilisations(self, counts: Callable[[Topic], bool] = _any_topic) -> Array:
        """Return each member's largest utilisation among its `checks` whose topic counts; -1 if it has none."""
        largest = np.full(self._member_count, _NONE)
        for kind, utilisations in self._utilisations.items():
            if counts(kind.topic):
                largest = np.maximum(largest, _counted(utilisations, kind.is_limit))
        return largest

    def governing(self, members: Array, counts: Callable[[Topic], bool] = _any_topic) -> dict[int, Check]:
        """Find the check behind those `utilisations` for some members, without making the checks of the others."""
        self._make_checks(is_wanted=np.isin(np.arange(self._member_count), members))
        governing = {}
        for member in members.tolist():
            candidates = [check for check in self._counted_checks(member) if counts(check.topic)]
            governing[member] = max(candidates, key=lambda check: check.utilisation)
        return governing

    def _counted_checks(self, member: int) -> list[Check]:
        return [check for kind, check in self._checks[member].items() if not kind.is_limit or check.utilisation > 1]

    def _record_trial(self, trial: Trial, where: Array, places: Places) -> Array:
        """Keep a trial's numbers for each member in which it is the worst of its kind so far.

        Return its utilisations as [situation, place], with -1 where it has none.
        """
        ratios = self._valid_ratios(trial, where, places)
        kind = _Kind(name=trial.name, topic=trial.topic, is_limit=trial.is_limit)
        if kind not in self._utilisations:
            self._utilisations[kind] = np.full(self._member_count, _NONE)
        so_far = self._utilisations[kind]

        worst_by_place = ratios.max(axis=0)
        columns = largest_in_groups(worst_by_place, places.member)  # each member's worst place
        columns = columns[worst_by_place[columns] > so_far[places.member[columns]]]
        if len(columns) == 0:
            return ratios

        members = places.member[columns]
        situations = ratios[:, columns].argmax(axis=0)
        arrays = (trial.demand, trial.capacity, places.position, places.second_order, *trial.values.values())
        numbers = np.array([np.broadcast_to(array, where.shape)[situations, columns] for array in arrays], dtype=float)
        self._waiting.append(
            _NewWorst(
                kind=kind,
                clause=trial.clause,
                formula=trial.formula,
                unit=trial.unit,
                symbols=tuple(trial.values),
                combinations=tuple(places.combinations),
                variants=tuple(places.variants),
                members=members,
                is_first=so_far[members] < 0,
                situations=situations,
                numbers=numbers,
            )
        )
        demands, capacities = numbers[:2]
        so_far[members] = demands / capacities
        return ratios

    def _valid_ratios(self, trial: Trial, where: Array, places: Places) -> Array:
        """Return a trial's utilisations where it applies. One that is NaN, infinite or negative becomes a gap."""
        ratios = np.broadcast_to(trial.utilisation, where.shape)
        is_broken = where & ~(np.isfinite(ratios) & (ratios >= 0))
        if is_broken.any():
            reason = Message("{check} gave no valid number. Look for absurd sizes or loads.", check=trial.name.lower())
            self.add_gap(reason, places.member[is_broken.any(axis=0)])
        ratios = np.where(where & ~is_broken, ratios, _NONE)
        if not self._unknown or trial.topic not in _BY_LENGTH:
            return ratios
        for situation, combination in enumerate(places.combinations):
            is_unknown = np.isin(places.member, list(self._unknown.get(combination, ())))
            ratios[situation, is_unknown & (ratios[situation] > 1)] = _NONE
        return ratios

    def _record_by_combination(self, worst: Array, places: Places) -> None:
        """Keep each member's largest utilisation under each combination, from `worst` as [situation, place]."""
        row_of = self._row_of_combination
        row_of_situation = np.array([row_of.setdefault(name, len(row_of)) for name in places.combinations])
        new_rows = len(row_of) - len(self._by_combination)
        if new_rows:
            self._by_combination = np.pad(self._by_combination, ((0, new_rows), (0, 0)), constant_values=np.nan)
            self._combinations = list(row_of)

        members, worst = _largest_by_label(worst, places.member, axis=1)
        rows, worst = _largest_by_label(worst, row_of_situation, axis=0)
        cells = np.ix_(rows, members)
        self._by_combination[cells] = np.fmax(self._by_combination[cells], np.where(worst < 0, np.nan, worst))

    def _make_all_checks(self) -> None:
        if self._waiting:
            self._make_checks(is_wanted=np.ones(self._member_count, dtype=bool))
            self._waiting = []

    def _make_checks(self, is_wanted: Array) -> None:
        """Make the checks of the members that a mask picks.

        Checks are made this late since most are outdone by those of a later combination.
        """
        kinds = {worst.kind for worst in self._waiting}
        latest = {kind: np.full(self._member_count, -1) for kind in kinds}  # [member]: a place in the waiting list
        for number, worst in enumerate(self._waiting):
            latest[worst.kind][worst.members] = number
        for number, worst in enumerate(self._waiting):
            is_latest = latest[worst.kind][worst.members] == number
            # A member's first of a kind is made too, which keeps its checks in order.
            for member, check in worst.checks(is_wanted[worst.members] & (worst.is_first | is_latest)):
                self._checks[member][worst.kind] = check


def _counted(utilisations: Array, is_limit: bool) -> Array:
    """Drop a limit's utilisations up to 1, since they say nothing of the load."""
    return np.where(utilisations > 1, utilisations, _NONE) if is_limit else utilisations


def _largest_by_label(values: Array, labels: Array, axis: int) -> tuple[Array, Array]:
    """Merge the rows or the columns that have the same label. Return the distinct labels and the largest values."""
    order = np.argsort(labels, kind="stable")
    firsts = np.flatnonzero(np.diff(labels[order], prepend=-1))
    return labels[order[firsts]], np.maximum.reduceat(values.take(order, axis), firsts, axis)
