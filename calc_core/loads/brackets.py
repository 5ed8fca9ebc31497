"""Where a force at a point enters the frame. One on a bracket brings its moment to the member that holds it."""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array
from calc_core.base.message import Message
from calc_core.framing.contacts import CONTACT, LOOSE_REACH
from calc_core.framing.proximity import Box
from calc_core.framing.seats import GROUND
from calc_core.framing.structure import Structure
from calc_core.framing.stubs import is_on_stub, section_box
from calc_core.model.element_types import SURFACES
from calc_core.model.members import Member
from calc_core.model.remarks import Log, Noted
from calc_core.model.solids import Solid
from calc_core.model.study import Vector

_OPPOSITE = -0.2  # the cosine between the ways from a point to two holds that it lies between
_MOST_LINKS = 3  # solids in a row, such as a seat, its gusset and their end plate

_THROUGH_BRACKET = Message(
    "Loads on these brackets, plates or fused stubs act on the members with their moments. The brackets are taken as "
    "rigid, and are NOT checked."
)


class Entry(NamedTuple):
    """The place on a member's axis at which a force acts, and the way from there to the force's own point."""

    member: int
    station: float
    arm: Array


class _Root(NamedTuple):
    """Where a bracket touches a member."""

    member: int
    station: float
    way: Array  # from the point of the load


def entry_through_bracket(point: Vector, structure: Structure) -> Noted[Entry | None]:
    """Find the entry of a force whose point is clear of all sections, if it is on or at a bracket."""
    log = Log()
    at = np.array(point, dtype=float)
    members = structure.every_member
    brackets = [(member.solid, [_root_at(at, number, member)]) for number, member in _with_stub_at(at, members)]
    brackets += [(solid, _roots(solid, at, structure)) for solid in _solids_near(at, at, LOOSE_REACH, structure)]
    held = [(root, solid) for solid, roots in brackets if not _lies_between(roots) for root in roots]
    if not held:
        return log.noted(None)
    root, solid = min(held, key=lambda pair: round(float(np.linalg.norm(pair[0].way)), 6))
    log.warn(_THROUGH_BRACKET, solid.label)
    return log.noted(Entry(root.member, root.station, arm=at - members[root.member].point(root.station)))


def _with_stub_at(point: Array, members: Sequence[Member]) -> list[tuple[int, Member]]:
    near = (pair for pair in enumerate(members) if _is_near(pair[1].solid, point, point, LOOSE_REACH))
    return [(number, member) for number, member in near if is_on_stub(member, point[None])[0]]


def _root_at(point: Array, number: int, member: Member) -> _Root:
    box = section_box(member)
    nearest = (box.axes @ (point - box.origin)).clip(box.low, box.high)
    return _Root(number, station=float(nearest[0]), way=box.to_global(nearest) - point)


def _is_near(solid: Solid, low: Array, high: Array, reach: float) -> bool:
    """Tell whether the bounding box of a solid comes near another."""
    return bool(
        (solid.vertices.min(axis=0) <= high + reach).all() and (solid.vertices.max(axis=0) >= low - reach).all()
    )


def _solids_near(low: Array, high: Array, reach: float, structure: Structure) -> list[Solid]:
    """List the solids about a place that may be brackets. Slabs and walls span, and the ground holds itself."""
    seats = structure.others.seats
    spanning = {
        plate.solid
        for plate in structure.plates
        if plate.role != "weight" or plate.is_decked or len({seat.member for seat in seats.get(plate.solid, ())}) > 1
    }

    def may_be_bracket(solid: Solid | None) -> bool:
        if solid is None or solid not in seats or solid in spanning:
            return False
        return solid.element_type == "plate" or solid.element_type not in SURFACES

    near = (solid for solid in seats if may_be_bracket(solid) and _is_near(solid, low, high, reach))
    return [solid for solid in near if all(seat.member != GROUND or may_be_bracket(seat.on) for seat in seats[solid])]


def _roots(solid: Solid, point: Array, structure: Structure) -> list[_Root]:
    """Find where a solid that a point is on touches members, or else where the solids that it touches do."""
    chain = [solid] if Box.of_solid(solid).distances(point) <= LOOSE_REACH else []
    for _ in range(_MOST_LINKS):
        if roots := [root for link in chain for root in _roots_of(link, point, structure.every_member)]:
            return roots
        chain = list(dict.fromkeys(other for link in chain for other in _touching(link, structure)))
    return []


def _touching(solid: Solid, structure: Structure) -> list[Solid]:
    box = Box.of_solid(solid)
    near = _solids_near(solid.vertices.min(axis=0), solid.vertices.max(axis=0), CONTACT, structure)
    return [other for other in near if len(box.touched_by(other, CONTACT))]


def _roots_of(solid: Solid, point: Array, members: Sequence[Member]) -> list[_Root]:
    """Find the place nearest to a point in each patch in which a solid touches a member."""
    low, high = solid.vertices.min(axis=0), solid.vertices.max(axis=0)
    roots = []
    for number, member in enumerate(members):
        if not _is_near(member.solid, low, high, CONTACT):
            continue
        box = Box.of_bar(member)
        patch = box.touched_by(solid, CONTACT).reshape(-1, 3)
        if len(patch):
            nearest = (box.axes @ (point - box.origin)).clip(np.nanmin(patch, axis=0), np.nanmax(patch, axis=0))
            station = float(nearest[0].clip(0, member.length))
            roots.append(_Root(number, station, way=box.to_global(nearest) - point))
    return roots


def _lies_between(roots: Sequence[_Root]) -> bool:
    """Tell whether a point is between two holds, as on a tread. Its solid then spans, and twists neither."""
    ways = [root.way for root in roots]
    return any(a @ b < _OPPOSITE * np.linalg.norm(a) * np.linalg.norm(b) for a, b in combinations(ways, 2))
