"""Runs the study's sudden events, each on top of every accidental combination."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from calc_core.analysis.linear.runs import UPRIGHT
from calc_core.assessment.rows import envelopes_of, point_row
from calc_core.assessment.sudden.entries import EventEntry, Events, ScanEntry
from calc_core.assessment.sudden.scenarios import Before, Intact, LoadPoint, apply_load, lose_members, states_before
from calc_core.assessment.sudden.verdicts import Outcome, worst_of
from calc_core.base.arrays import Array, as_vector
from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.framing.locating import Locator
from calc_core.framing.structure import Structure
from calc_core.inputs.study import validate_names
from calc_core.model.members import Member
from calc_core.model.remarks import Log, Noted
from calc_core.model.results import MemberResult
from calc_core.model.solids import Solid
from calc_core.model.study import Combination
from calc_core.model.sudden import Event, Removal, Scan, SuddenLoad


class _Worst(NamedTuple):
    """An event's worst outcome, and the combination that it came on top of."""

    outcome: Outcome
    before: Before


def run_events(events: Sequence[Event], intact: Intact) -> Noted[Events]:
    """Find what each event adds to the table. One that lies outside the checked selection adds nothing."""
    log = Log()
    entries: list[EventEntry | ScanEntry | None] = []
    for event in events:
        if isinstance(event, Removal):
            entries.append(log.take(_run_removal(event, intact)))
        elif isinstance(event, Scan):
            entries.append(log.take(_run_scan(event, intact)))
        elif isinstance(event, SuddenLoad):
            entries.append(log.take(_run_load(event, intact)))
    happened = Events([entry for entry in entries if entry])

    combinations = (*intact.actions.combinations, *intact.actions.seismic, *happened.combinations)
    validate_names(combination.name for combination in combinations)
    return log.noted(happened)


def _run_removal(removal: Removal, intact: Intact) -> Noted[EventEntry | None]:
    """Take out all the members of one drawn object at once."""
    log = Log()
    lost = log.take(_members_named(removal.target, removal, intact.structure))
    if not lost:
        return log.noted(None)
    members = [intact.structure.members[n] for n in lost]
    befores = log.take(states_before(removal, intact))
    lose = partial(lose_members, lost, event=removal, name=_name_of_loss(members), intact=intact)
    worst = log.take(_on_top_of_each(befores, lose))
    centre = np.mean([member.point(member.length / 2) for member in members], axis=0)
    return log.noted(_entry(removal, worst, centre, intact.structure))


def _run_scan(scan: Scan, intact: Intact) -> Noted[ScanEntry | None]:
    """Take out one column after another, and keep only the verdict on each loss."""
    log = Log()
    structure = intact.structure
    befores = log.take(states_before(scan, intact))
    log.assume(Message("Each column is lost as a whole, as it is drawn, and one at a time."), scan.label)

    outcomes = []
    losses = {}
    for pieces in log.take(_columns(scan, structure)):
        name = _name_of_loss([structure.members[n] for n in pieces])
        lose = partial(lose_members, pieces, event=scan, name=name, intact=intact)
        outcome = log.take(_on_top_of_each(befores, lose)).outcome
        outcomes.append(outcome)
        losses.update(dict.fromkeys(pieces, outcome))
    if not outcomes:
        return log.noted(None)
    return log.noted(ScanEntry(row=_scan_row(scan, outcomes, structure), losses=losses))


def _run_load(load: SuddenLoad, intact: Intact) -> Noted[EventEntry | None]:
    """Let a load arrive at its point, or else at the middle of its member."""
    log = Log()
    structure = intact.structure
    numbers = log.take(_members_named(load.target, load, structure))
    if not numbers:
        return log.noted(None)
    pieces = [structure.members[n] for n in numbers]
    middle_piece = pieces[len(pieces) // 2]
    point = load.point or as_vector(middle_piece.point(middle_piece.length / 2))
    place = log.take(Locator(pieces, partial=False).nearest(point, load.label))
    assert place is not None
    piece, station = place

    at = LoadPoint(member=numbers[piece], station=station)
    befores = log.take(states_before(load, intact))
    worst = log.take(_on_top_of_each(befores, partial(apply_load, load, at, intact=intact)))
    return log.noted(_entry(load, worst, pieces[piece].point(station), structure))


def _on_top_of_each(befores: Sequence[Before], happen: Callable[[Before], Noted[Outcome]]) -> Noted[_Worst]:
    log = Log()
    n, outcome = worst_of([log.take(happen(before)) for before in befores])
    return log.noted(_Worst(outcome, befores[n]))


def _members_named(target: str, event: Event, structure: Structure) -> Noted[list[int]]:
    """Find the members of a drawn object. There are none if it lies outside the checked selection."""
    numbers, others = structure.named(target, event.label)
    if others and not numbers:
        raise CheckError(
            Message(
                "'{event}' is on '{solid}', which is no member. Put it on a member.",
                event=event.label,
                solid=others[0].label,
            )
        )
    return Noted(numbers, structure.warn_if_outside([target], event.label))


def _columns(scan: Scan, structure: Structure) -> Noted[list[list[int]]]:
    """List the pieces of each solid that a scan takes out: its targets, or else every column."""
    log = Log()
    members = structure.members
    if scan.targets:
        chosen = [n for target in scan.targets for n in log.take(_members_named(target, scan, structure))]
    else:
        chosen = [n for n, member in enumerate(members) if _is_column(member)]
    if scan.ground_floor:
        frame = structure.frame
        on_supports = set(frame.member[frame.supported[frame.ends].any(axis=1)].tolist())
        chosen = [n for n in chosen if n in on_supports]

    solids = {members[n].row for n in chosen}
    pieces: dict[Solid, list[int]] = defaultdict(list)
    for n, member in enumerate(members):
        if member.row in solids:
            pieces[member.row].append(n)
    if not pieces and not structure.partial:
        raise CheckError(
            Message("'{scan}' finds no column. Give it the members to remove, or delete it.", scan=scan.label)
        )
    return log.noted(list(pieces.values()))


def _is_column(member: Member) -> bool:
    return abs(member.direction[2]) > UPRIGHT and not (member.truss or member.is_tie)


def _name_of_loss(members: Sequence[Member]) -> Message:
    """Name the combination after the one solid that is lost, or after the drawn object that holds several."""
    first = members[0].row
    label = first.label
    if any(member.row.name != first.name for member in members):
        # A solid's label is that of its object, followed by a number.
        label = label.rpartition(" #")[0] or label
    return Message("Loss of {member}", member=label)


def _entry(event: Event, worst: _Worst, point: Array, structure: Structure) -> EventEntry:
    """Make the entry of a removal or a sudden load, with the forces and the reactions at its peak."""
    outcome = worst.outcome
    row = point_row(
        name=event.name,
        label=event.label,
        description=Message("Sudden event"),
        point=as_vector(point),
        checks=tuple(outcome.worst),
        gaps=outcome.gaps,
        remarks=(outcome.summary,),
    )
    entry = EventEntry(
        row=row,
        result=outcome.result,
        combination=Combination(outcome.result.combination, worst.before.factors),
        members=outcome.members,
        joints=outcome.joints,
    )
    if outcome.peak is None:
        return entry

    statics = outcome.peak.statics
    members = [structure.members[n] for n in outcome.members]
    forces = np.tensordot(outcome.peak.factors, statics.forces, 1)
    envelopes = envelopes_of(statics, members, [forces], deflections=np.zeros(len(members)))
    return replace(
        entry,
        envelopes=dict(zip(outcome.members, envelopes, strict=True)),
        reactions=np.tensordot(outcome.peak.factors, statics.reactions[:, structure.frame.supported], 1),
    )


def _scan_row(scan: Scan, outcomes: Sequence[Outcome], structure: Structure) -> MemberResult:
    """Make a scan's row, with the worst check of each loss and the first gap of any."""
    checks = [
        replace(check, name=Message("{combination}: {check}", combination=check.combination, check=check.name))
        for outcome in outcomes
        for check in outcome.worst[:1]
    ]
    gaps = [gap for outcome in outcomes for gap in outcome.gaps]
    return point_row(
        name=scan.name,
        label=scan.label,
        description=Message("Loss of each of {count} members", count=len(outcomes)),
        point=as_vector(structure.frame.nodes.mean(axis=0)),
        checks=tuple(checks),
        gaps=tuple(gaps[:1]),
    )
