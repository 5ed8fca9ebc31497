"""Another way in which the structure may really be, and what it means for the rows."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calc_core.assessment.check import Checked
from calc_core.assessment.rows import Table
from calc_core.base.arrays import Array
from calc_core.base.errors import CheckError, listed
from calc_core.base.message import Message
from calc_core.framing.structure import Structure
from calc_core.loads.actions import Actions
from calc_core.model.remarks import Log, Noted
from calc_core.model.results import FAIL, NOT_CHECKED, PASS, MemberResult

Stages = Callable[[Structure, Actions], Noted[Checked]]

_NOTICEABLE = 0.05  # the share by which a utilisation changes in a row that depends on a doubt
_LEAST_CHANGE = 1e-3
_MOST_CAUSES = 3  # that a row names


class Cause(NamedTuple):
    """One of the things that are in doubt."""

    label: str
    node: int  # of the frame, at which it acts


class OtherWay(NamedTuple):
    """A structure with the same rows, in which one kind of guess is made the other way."""

    structure: Structure
    actions: Actions
    causes: Sequence[Cause]
    doubt: Callable[[Message], Message]  # says what is in doubt, and the remedy, given the causes' labels
    warning: Message  # about the rows that lose their verdict
    may_relieve: bool = True  # a row that fails, but passes this way, loses its verdict too
    is_noted: bool = True  # on the rows that depend on it and keep their verdict
    decides: bool = True  # else every row keeps its verdict, and the warning is about those that get a note


def without_verdict(row: MemberResult, gap: Message) -> MemberResult:
    """Make a row `not checked`. One that failed loses all its checks, since those that are left would mislead."""
    if row.status == FAIL:
        row = replace(row, checks=(), by_combination=None)
    return replace(row, gaps=(*row.gaps, gap))


def tried_both_ways(table: Table, way: OtherWay, analyse_and_check: Stages) -> Noted[Table]:
    """Keep only the verdicts that also hold the other way."""
    rows = [*table.members, *table.components]
    at_stake = (PASS, FAIL) if way.may_relieve else (PASS,)
    near_causes = _causes_by_row(rows, way)
    exposed = [n for n, row in enumerate(rows) if row.status in at_stake and near_causes[n]]
    if not exposed:
        return Noted(table)
    try:
        ledger = analyse_and_check(way.structure, way.actions).value.ledger
    except CheckError:
        ledger = None

    log = Log()
    utilisations = ledger.utilisations() if ledger else np.full(len(rows), np.nan)
    for n in exposed:
        row = rows[n]
        is_unknown = ledger is None or n in way.structure.moving or not set(ledger.gaps(n)) <= set(row.gaps)
        doubt = way.doubt(listed(near_causes[n]))
        rows[n] = _judged(row, other=None if is_unknown else float(utilisations[n]), doubt=doubt, way=way)
        if rows[n].status == NOT_CHECKED or not (way.decides or rows[n] is row):
            log.warn(way.warning, row.label)
    count = len(table.members)
    return log.noted(table._replace(members=rows[:count], components=rows[count:]))


def _judged(row: MemberResult, other: float | None, doubt: Message, way: OtherWay) -> MemberResult:
    """Judge a row by its utilisation the other way, which is None if its forces are unknown there."""
    if other is None and not way.decides:
        return replace(row, remarks=(*row.remarks, doubt))
    if other is None:
        gap = Message("its forces, which are unknown the other way. {doubt}", doubt=doubt)
        return without_verdict(row, gap) if row.status == PASS else row
    figures = {"one": row.utilisation, "other": other, "doubt": doubt}
    if way.decides and (other > 1) != (row.status == FAIL):
        gap = Message("its utilisation, which is {one:.2f} one way and {other:.2f} the other. {doubt}", **figures)
        return without_verdict(row, gap)
    change = abs(other - row.utilisation) if way.may_relieve else other - row.utilisation
    if way.is_noted and change > max(_NOTICEABLE * row.utilisation, _LEAST_CHANGE):
        remark = Message("Its utilisation is {one:.2f} one way and {other:.2f} the other. {doubt}", **figures)
        return replace(row, remarks=(*row.remarks, remark))
    return row


def _causes_by_row(rows: Sequence[MemberResult], way: OtherWay) -> list[list[str]]:
    """List for each row the labels of the nearest causes in its own part of the frame."""
    frame = way.structure.frame
    nodes = np.array([cause.node for cause in way.causes], dtype=int)
    part_of_cause = frame.part_of_node[nodes]
    by_row = []
    for n, row in enumerate(rows):
        is_member = n < len(way.structure.members)
        within: Array = np.flatnonzero(part_of_cause == frame.part_of_member[n]) if is_member else np.arange(len(nodes))
        middle = (np.array(row.start) + row.end) / 2
        distances = np.linalg.norm(frame.nodes[nodes[within]] - middle, axis=1)
        labels = dict.fromkeys(way.causes[cause].label for cause in within[distances.argsort(kind="stable")])
        by_row.append(list(labels)[:_MOST_CAUSES])
    return by_row
