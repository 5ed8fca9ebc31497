"""A beam or a column whose shape could not be read holds nothing in the frame, though it does in the building."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from calc_core.assessment.doubts.ways import Cause, OtherWay, without_verdict
from calc_core.assessment.rows import Table
from calc_core.base.arrays import Array
from calc_core.base.message import Message
from calc_core.framing.seats import GROUND
from calc_core.framing.structure import Structure
from calc_core.loads.actions import Actions
from calc_core.model.loads import Concentrated
from calc_core.model.remarks import Log, Noted
from calc_core.model.results import FAIL
from calc_core.model.solids import Solid

_WARNING = Message("Rows whose verdict depends on a member whose shape could not be read are NOT checked.")


def without_fails_at_unread(table: Table, structure: Structure) -> Noted[Table]:
    """Take the verdict from the members that fail, but that an unread member may hold."""
    log = Log()
    members = list(table.members)
    for solid in _unread(structure):
        for number in structure.members_at(solid):
            if members[number].status == FAIL:
                gap = Message(
                    "its forces, since it is joined to '{label}', whose shape could not be read. Draw that again.",
                    label=solid.label,
                )
                members[number] = without_verdict(members[number], gap)
                log.warn(_WARNING, members[number].label)
    return log.noted(table._replace(members=members))


def through_unread_members(structure: Structure, actions: Actions) -> Iterator[OtherWay]:
    """Let each unread member take half the load of the members that it may hold, and pass it to those that bear it."""
    unread = _unread(structure)
    totals = _loads_by_member(actions) if unread else {}
    frame = structure.frame
    passed = []
    causes = []
    for solid in unread:
        seats = [seat for seat in structure.others.seats.get(solid, ()) if seat.member != GROUND]
        held = set(structure.members_at(solid)) - {seat.member for seat in seats}
        if not seats or not held:
            continue
        on_each_seat = np.sum([totals[number] for number in held], axis=0) / 2 / len(seats)
        for seat in seats:
            passed += [Concentrated(case, seat.member, seat.station, force) for case, force in enumerate(on_each_seat)]
            causes.append(Cause(solid.label, frame.first_node[seat.member]))
    if passed:
        yield OtherWay(
            structure=structure,
            actions=actions.with_forces(passed),
            causes=causes,
            doubt=lambda labels: Message(
                "It may get more load through {labels}, whose shape could not be read. Draw that again.", labels=labels
            ),
            warning=_WARNING,
            may_relieve=False,
        )


def _unread(structure: Structure) -> list[Solid]:
    return [refusal.solid for refusal in structure.refusals if refusal.gap]


def _loads_by_member(actions: Actions) -> dict[int, Array]:
    """Add up the forces [case, xyz] on each member."""
    totals: dict[int, Array] = defaultdict(lambda: np.zeros((actions.loads.cases, 3)))
    for force in actions.loads.concentrated:
        totals[force.member][force.case] += force.force
    for line in actions.loads.distributed:
        totals[line.member][line.case] += (line.at_start + line.at_end) / 2 * (line.end - line.start)
    return totals
