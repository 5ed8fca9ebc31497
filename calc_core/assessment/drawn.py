"""One row for each drawn solid. The frame holds a curved solid as several members, and a pair of solids as one."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calc_core.assessment.rows import member_row, point_row, widest, worst_of_each
from calc_core.base.message import Message
from calc_core.framing.structure import Structure
from calc_core.model.members import Twin
from calc_core.model.results import BucklingLength, Check, MemberResult, Skipped
from calc_core.model.solids import Solid

_FLOATING = Message(
    "it reaches no support. Support it, draw it so that it touches the structure, or set its role to 'ignore'."
)


class DrawnRows(NamedTuple):
    """The rows of the drawn solids that are members."""

    rows: tuple[MemberResult, ...]  # in the order of the drawing
    twins: list[MemberResult]  # those among them that repeat the row of the other half of a pair


def drawn_rows(
    solids: Sequence[Solid], structure: Structure, standing: Sequence[MemberResult], grade_of: Callable[[str], str]
) -> DrawnRows:
    """Make the solids' rows from those of the members that stand. A member that reaches no support gets one too.

    `grade_of` reads the name of a material.
    """
    members = structure.every_member
    floating = [member_row(member, gaps=(_FLOATING,)) for member in structure.floating]
    pieces = defaultdict(list)
    for row in (*standing, *floating):
        pieces[row.name].append(row)

    tapered = {member.row.name for member in members if member.taper}
    rows = {name: _joined(of_solid, is_tapered=name in tapered) for name, of_solid in pieces.items()}

    twins = []
    for member in members:
        if member.twin:
            row = _noted_as_pair(rows[member.row.name], member.twin)
            twin = replace(row, name=member.twin.name, label=member.twin.label, owner=member.twin.owner)
            rows[row.name] = row
            rows[twin.name] = twin
            twins.append(twin)

    for solid in dict.fromkeys(member.row for member in members):
        for part in solid.parts:
            if solid.name not in (part.name, part.owner):
                rows[part.name] = _row_of_plate(rows[solid.name], part)
                twins.append(rows[part.name])

    cut_from = defaultdict(list)  # the rows of each fused frame, by their numbers
    for name in sorted(rows, key=lambda name: (len(name), name)):
        cut_from[name.partition("/")[0]].append(name)
    drawn_order = dict.fromkeys(name for solid in solids for name in (*cut_from[solid.name], solid.name, solid.owner))
    unread = (skipped for skipped in structure.skipped if skipped.gap and skipped.name not in rows)
    shapeless = [_shapeless_row(skipped, grade_of(skipped.material)) for skipped in unread]
    return DrawnRows(rows=(*(rows[name] for name in drawn_order if name in rows), *shapeless), twins=twins)


def _shapeless_row(skipped: Skipped, grade: str) -> MemberResult:
    """Make the row of a member whose shape could not be read, so that the table cannot pass without it."""
    row = point_row(skipped.name, skipped.label, description="", point=(0.0, 0.0, 0.0), gaps=(skipped.gap,))
    return replace(row, owner=skipped.name.partition("/")[0].partition("#")[0], material=grade)


def _noted_as_pair(row: MemberResult, twin: Twin) -> MemberResult:
    note = Message(
        "'{one}' and '{other}' are one member: both rows are those of the pair.", one=row.label, other=twin.label
    )
    return replace(row, remarks=(note, *row.remarks))


def _row_of_plate(whole: MemberResult, plate: Solid) -> MemberResult:
    """Repeat the row of a member that is drawn as plates for one of them, so that each drawn solid has its verdict."""
    note = Message("It is a plate of '{label}', and this row is that of the whole member.", label=whole.label)
    return replace(whole, name=plate.name, label=plate.label, owner=plate.owner, remarks=(note, *whole.remarks))


def _joined(pieces: Sequence[MemberResult], is_tapered: bool) -> MemberResult:
    """Make one row for a curved or kinked member from those of its straight pieces."""
    if len(pieces) == 1:
        return pieces[0]
    bounds = np.cumsum([0.0] + [piece.length for piece in pieces]).tolist()
    length = bounds[-1]
    volume = np.diff(bounds) @ [piece.area for piece in pieces]

    checks: list[Check] = []
    limits: list[Check] = []
    for piece, offset in zip(pieces, bounds[:-1], strict=True):
        checks += _moved(piece.checks, offset)
        limits += _moved(piece.limits, offset)

    if is_tapered:
        how = Message("It changes its taper, and was analysed as {count} straight pieces.", count=len(pieces))
    else:
        how = Message("It is curved, and was analysed as {count} straight pieces.", count=len(pieces))
    remarks = dict.fromkeys(remark for piece in pieces for remark in piece.remarks)
    return replace(
        pieces[0],
        length=length,
        area=float(volume / length),
        end=pieces[-1].end,
        envelope=widest(piece.envelope for piece in pieces),
        checks=worst_of_each(checks),
        limits=worst_of_each(limits),
        gaps=tuple(dict.fromkeys(gap for piece in pieces for gap in piece.gaps)),
        remarks=(how, *remarks),
        buckling_lengths=_longest_of_each_mode(pieces),
    )


def _moved(checks: Iterable[Check], offset: float) -> list[Check]:
    return [replace(check, position=check.position + offset) for check in checks]


def _longest_of_each_mode(pieces: Sequence[MemberResult]) -> tuple[BucklingLength, ...]:
    longest: dict[str, BucklingLength] = {}
    for piece in pieces:
        for buckling in piece.buckling_lengths:
            if buckling.length >= longest.get(buckling.mode, buckling).length:
                longest[buckling.mode] = buckling
    return tuple(longest.values())
