"""Where a pinned end is fixed in simple construction, whatever else its solid touches and wherever that is cut."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from calc_core.base.message import Message
from calc_core.framing.contacts import Contact
from calc_core.framing.meetings import STRAIGHT, Meetings, Side, is_column
from calc_core.model.members import Member
from calc_core.model.remarks import Log, Noted

_CROWDED = 3  # in depths: members that touch this near their own connections only crowd each other
_LEAST_CUT = 1e-3  # by which a beam stops short of an axis

_TO_AXIS = Message(
    "A beam that is pinned to another spans to that one's axis, and does not twist it. The connection must carry the "
    "moment of that lever. On a column the reaction acts where the beam ends."
)


def _reach(member: Member, other: Member) -> float:
    """Return how far along a member its connection to another extends."""
    return min(_CROWDED * max(member.depth, other.depth), member.length / 3)


def without_crowding(members: Sequence[Member], contacts: Sequence[Contact]) -> list[Contact]:
    """Beams and braces that touch where they end on one column or girder are each fixed to that, not to each other.

    Otherwise a brace that touches both its column and its beam would clamp them together.
    """

    def is_near_end(number: int, station: float, other: int) -> bool:
        member = members[number]
        return min(station, member.length - station) < _reach(member, members[other])

    carriers = defaultdict(list)  # by member: each column or girder that it ends on, with its own station there
    for contact in contacts:
        for (number, carrier), (station, on_carrier), kind in contact.seen_from_each():
            carries = is_column(members[carrier]) or not is_near_end(carrier, on_carrier, number)
            if carries and kind != "along" and is_near_end(number, station, carrier):
                carriers[number].append((carrier, station))

    def carriers_near(number: int, station: float, other: int) -> set[int]:
        if not is_near_end(number, station, other):
            return set()
        reach = _reach(members[number], members[other])
        return {carrier for carrier, at_carrier in carriers[number] if abs(at_carrier - station) < reach}

    def is_crowding(contact: Contact) -> bool:
        (one, other), (on_one, on_other), kind = contact
        a, b = members[one], members[other]
        are_in_line = abs(a.direction @ b.direction) > STRAIGHT
        are_of_one_whole = a.row is b.row or bool(a.truss and b.truss and not (a.is_web or b.is_web))
        is_stated = any("rigid" in (member.settings.ends or ()) for member in (a, b))
        if kind == "along" or is_column(a) or is_column(b) or are_in_line or are_of_one_whole or is_stated:
            return False
        return bool(carriers_near(one, on_one, other) & carriers_near(other, on_other, one))

    return [contact for contact in contacts if not is_crowding(contact)]


def to_axes_of_girders(
    members: Sequence[Member], contacts: Sequence[Contact], meetings: Meetings
) -> Noted[list[Contact]]:
    """Move the pin of each beam that stops at the side of a girder onto that girder's axis, past the beam's own end.

    An open girder is far too soft in torsion to take the reaction on its edge, so the connection takes that moment.
    """
    log = Log()
    stations: dict[Side, float] = {}
    for joint, sides in meetings.at.items():
        if joint in meetings.supports or meetings.has_column(joint):
            continue
        for side in sides:
            if (station := _station_at_girder(members, side, sides)) is not None:
                stations[side] = station
                log.assume(_TO_AXIS)

    def moved(contact: Contact) -> Contact:
        one, other = meetings.sides_of(contact)
        on_one, on_other = contact.stations
        return contact._replace(stations=(stations.get(one, on_one), stations.get(other, on_other)))

    return log.noted(list(map(moved, contacts)))


def _station_at_girder(members: Sequence[Member], side: Side, sides: Sequence[Side]) -> float | None:
    """Return the station beyond a pinned end at which a beam's axis passes that of the girder, if it stops short."""
    beam = members[side.member]
    if side.end is None or not beam.pinned[side.end] or beam.is_tie or beam.is_web or beam.taper or beam.steep:
        return None
    across = [other for other in sides if abs(members[other.member].direction @ beam.direction) < STRAIGHT]
    if not across:
        return None
    girder = members[max(across, key=lambda other: (other.end is None, members[other.member].EI)).member]
    cosine = beam.direction @ girder.direction
    passing = float((beam.station(girder.start) + cosine * girder.station(beam.start)) / (1 - cosine**2))
    cut = passing - beam.length if side.end else -passing
    return passing if _LEAST_CUT < cut < girder.depth / np.sqrt(1 - cosine**2) else None
