"""How members and shell slabs are held where they bear on walls and slabs.

A bearing on a wall holds a beam up, against twist, and across itself. It takes no thrust unless the user says so.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array, as_vector, unit
from calc_core.base.message import Message
from calc_core.framing.carrying import Carrying
from calc_core.framing.contacts import PARALLEL, Contact
from calc_core.framing.links import UP, Link, Place, Share, Spot, move_together, shifts, turns
from calc_core.framing.plates.finding import MeshLocator
from calc_core.framing.resting.bearings import PITCHED, Bearing, is_at_eaves
from calc_core.framing.resting.descent import Foothold
from calc_core.framing.resting.lintels import Lintels
from calc_core.framing.resting.rests import at_level, has_material
from calc_core.framing.seats import GROUND
from calc_core.framing.standing import Borne, Propped, is_on_ground, is_spread
from calc_core.framing.supports import BEDDING, ROCKING, Restraint
from calc_core.framing.surroundings import REACH, bottom, top
from calc_core.model.members import STEEP, Member
from calc_core.model.plating import LINK_STIFFNESS
from calc_core.model.solids import Solid

_LEVEL_AXES = np.eye(3)[:2]


class _Holds(NamedTuple):
    """Whether a bearing holds its member along itself, across itself, and against twist."""

    along: bool
    across: bool
    twist: bool = True  # a wall plate only rocks on its bed, with what it carries


class Slider(NamedTuple):
    """A place that may slide on what bears it. That is the ground if `base` is None."""

    place: Place
    base: Place | None


class Pressing(NamedTuple):
    """Where the frame presses on a solid. The force is that of a link, or else of the support at the spot."""

    bearing: Bearing | None  # None under a slab
    spot: Spot
    link: int | None
    footholds: list[Foothold]


class BearingPlan:
    """Gathers the supports, contacts and links that stand for bearings.

    `under_floors` are the members that a floor holds sideways, and `diaphragms` the level plates that are such floors.
    """

    def __init__(
        self,
        carrying: Carrying,
        members: Sequence[Member],
        contacts: Sequence[Contact],
        under_floors: Collection[int],
        diaphragms: Collection[Solid],
        lintels: Lintels,
    ) -> None:
        self.restraints: list[Restraint] = []
        self.contacts: list[Contact] = []
        self.links: list[Link] = []
        self.sliders: list[Slider] = []
        self.pressings: list[Pressing] = []
        self.propped: list[Spot] = []
        self.footings: dict[Solid, list[Array]] = defaultdict(list)  # the points at which links reach the ground
        self._carrying = carrying
        self._members = members
        self._under_floors = under_floors
        self._diaphragms = diaphragms
        self._lintels = lintels
        self._locator = MeshLocator(carrying.surface.mesh)
        self._has_cables = any(member.is_cable or member.is_thread for member in members)
        crossings = list(_crossings(members, contacts))
        self._crossed = {number for number, _ in crossings}
        self._under_rafters = {
            number for number, other in crossings if PITCHED < abs(members[other].direction[2]) < STEEP
        }
        self._at_floors = {*under_floors, *(number for number, other in crossings if other in under_floors)}
        self._held_along: set[tuple[int, Solid]] = set()

    def add_member(self, borne: Borne) -> None:
        """Hold a beam at a bearing, or a column at its foot."""
        bearing, footholds, around, on_lintels = borne
        member = self._members[bearing.member]
        spot = Spot("member", bearing.member, bearing.station)
        own = [Share(spot, member.point(bearing.station), 1.0)]
        is_built_in = any(hold.seat.is_built_in for hold in footholds)
        if len(footholds) == 1 and (member.steep or self._frames_into(borne)) and self._join_through(borne):
            return
        holds = self._holds(bearing)
        if is_on_ground(footholds) and bearing.solid not in self._diaphragms:
            self.restraints.append(_as_support(bearing, member, holds))
            self.pressings.append(Pressing(bearing, spot, None, footholds))
            if not (holds.along and holds.across):
                self.sliders.append(Slider(own, None))
            return

        base = self._place_of(footholds, at=bearing.point if bearing.is_lintel else own[0].point)
        plate = self._carrying.plates.get(bearing.solid)
        # Masonry is loaded on its middle plane. Its own check adds the eccentricity.
        is_hinged = plate is not None and plate.role == "shell" and plate.fabric == "masonry"
        self.pressings.append(Pressing(bearing, spot, len(self.links), footholds))
        under = base if is_hinged or is_built_in else _under(base, own[0].point)
        self.links += move_together(own, [*under, *self._sag_of_lintels(on_lintels)], along=[UP])
        if member.steep and member.pinned[int(member.direction[2] < 0)]:
            self.links += move_together(own, base, along=(), about=[UP])
        elif member.steep:
            self.links += self._clamping(own, base, around)
        else:
            firmness = 1.0 if holds.twist else np.sqrt(BEDDING / LINK_STIFFNESS)
            self.links += move_together(own, base, along=(), about=[firmness * member.direction])

        if bearing.solid in self._diaphragms:
            base = self._locator.place([self._carrying.surface.numbers[bearing.solid]], own[0].point)
        directions = _LEVEL_AXES if member.steep else _level_axes(member)[[holds.along, holds.across]]
        self.links += move_together(own, base, along=directions)
        self.propped.append(spot)
        if not (holds.along and holds.across):
            self.sliders.append(Slider(own, base))

    def _sag_of_lintels(self, on_lintels: Sequence[Foothold]) -> list[Share]:
        """Return how lintels move against their walls. A bearing that follows this loads them in the walls' place."""
        place = []
        for seat, share, _ in on_lintels:
            lintel = self._lintels.of_member[seat.member]
            point = self._members[seat.member].point(seat.station)
            on_wall = self._locator.place([self._carrying.surface.numbers[lintel.wall]], lintel.top_at(seat))
            place.append(Share(Spot("member", seat.member, seat.station), point, share))
            place += [corner._replace(weight=-share * corner.weight) for corner in _under(on_wall, point)]
        return place

    def _clamping(self, foot: Place, base: Place, around: Sequence[Foothold]) -> list[Link]:
        """Plan the links that keep a column upright. A concrete slab tilts as the plane through its seats `around`."""
        if not is_spread(around):
            return move_together(foot, base, along=(), about=np.eye(3))
        points = np.array([hold.seat.point[:2] for hold in around])
        along_x, along_y = np.linalg.pinv(points - points.mean(axis=0))
        links = move_together(foot, base, along=(), about=[UP])
        for axis, slopes in zip(_LEVEL_AXES, (along_y, -along_x), strict=True):
            tilting = self._place_of([hold._replace(share=slope) for hold, slope in zip(around, slopes, strict=True)])
            links.append(turns(foot, axis) + shifts(tilting, -UP))
        return links

    def add_slab(self, propped: Propped) -> None:
        """Hold up a vertex of a shell slab."""
        spot = Spot("vertex", propped.vertex)
        level = self._carrying.surface.mesh.points[propped.vertex, 2]
        own = [Share(spot, at_level(propped.point[None], level)[0], 1.0)]
        base = self._place_of(propped.footholds)
        self.pressings.append(Pressing(None, spot, len(self.links), propped.footholds))
        self.links += move_together(own, _under(base, propped.point), along=[UP])
        is_on_ground_solid = propped.base in self._carrying.scene.ground.solids
        is_let_in = is_on_ground_solid and bottom(propped.slab) < top(propped.base) - 2 * REACH
        if propped.base.plate.takes_thrust or is_let_in:
            self.links += move_together(own, base, along=_LEVEL_AXES)
        else:
            self.sliders.append(Slider(own, base))

    def _frames_into(self, borne: Borne) -> bool:
        """Tell whether a beam ends in a wall at the side of a lintel that is built in there."""
        bearing, (hold,), *_ = borne
        member = self._members[bearing.member]
        if not hold.seat.is_built_in or bearing.is_lintel or bearing.is_one_of_many:
            return False
        rise = member.point(bearing.station)[2] - hold.seat.point[2]
        return bool(abs(rise) < self._members[hold.seat.member].depth / 2)

    def _join_through(self, borne: Borne) -> bool:
        """Join a member to the one that is straight under it, through what lies between. Tell if there is one."""
        bearing = borne.bearing
        seat = borne.footholds[0].seat
        if seat.member == GROUND:
            return False
        below = self._members[seat.member]
        if not below.steep and is_spread(borne.around):  # the slab holds it upright, and not that beam's twist
            return False
        offset = bearing.point - seat.point
        if np.linalg.norm(offset[:2]) > below.depth or offset[2] > 1.0 + below.depth:
            return False
        station = float(np.clip(below.station(bearing.point), 0, below.length))
        (one, on_one), (other, on_other) = sorted([(bearing.member, bearing.station), (seat.member, station)])
        self.contacts.append(Contact((one, other), (on_one, on_other), "touching"))
        return True

    def _holds(self, bearing: Bearing) -> _Holds:
        """Tell in which ways a bearing holds its member, beside holding it up."""
        number = bearing.member
        plate = self._carrying.plates.get(bearing.solid)
        walls = [rest.base for rest in self._carrying.scene.rests.under(bearing.solid) if not plate and rest.base]
        is_firm = any(solid.plate.takes_thrust for solid in (bearing.solid, *walls)) or self._has_cables
        is_shell = plate is not None and plate.role == "shell"
        is_slab = plate is not None and plate.kind == "slab"
        if self._members[number].steep:
            return _Holds(along=True, across=True)
        if bearing.is_lintel:  # it is built in, but two holds along it would make it a tie of the wall
            is_first = (number, bearing.solid) not in self._held_along
            self._held_along.add((number, bearing.solid))
            return _Holds(along=is_first, across=True)
        if bearing.is_beside:  # a ledger bears only if it is bolted on
            return _Holds(
                along=True, across=is_firm or number not in self._under_rafters, twist=number not in self._crossed
            )
        if bearing.is_one_of_many:
            # One hold along it passes shear to the wall, and more would make the two one beam.
            is_first = (number, bearing.solid) not in self._held_along
            self._held_along.add((number, bearing.solid))
            is_loose = number not in self._at_floors
            return _Holds(
                along=is_first and (is_shell or is_slab or is_firm or is_loose),
                across=is_slab or is_firm or (is_loose and number not in self._crossed),
                twist=number not in self._crossed,
            )
        if is_firm or is_slab or (plate and is_shell and plate.fabric != "masonry" and self._ends_in_wall(bearing)):
            return _Holds(along=True, across=True)
        return _Holds(along=False, across=is_shell or number not in self._under_floors)

    def _ends_in_wall(self, bearing: Bearing) -> bool:
        """Tell whether a beam is in a wall or against its face, and not on its top."""
        if is_at_eaves(self._members[bearing.member], bearing.station, bearing.solid):
            return False
        on_axis = self._members[bearing.member].point(np.array([bearing.station]))
        panels = self._carrying.scene.rests.wall_panels(bearing.solid)
        return any(has_material(panel, on_axis, margin=0.02)[0] for panel in panels)

    def _place_of(self, footholds: Sequence[Foothold], at: Array | None = None) -> list[Share]:
        """Turn footholds into one place. A bearing that is right on a shell is held nearest to the point `at`."""
        place = []
        for seat, share, through in footholds:
            if seat.member != GROUND:
                point = self._members[seat.member].point(seat.station)
                place.append(Share(Spot("member", seat.member, seat.station), point, share))
            elif seat.on is None:
                self.footings[through[-1]].append(seat.point)
                place.append(Share(Spot("footing", list(self.footings).index(through[-1])), seat.point, share))
            else:
                point = seat.point if through or at is None else at
                on_mesh = self._locator.place([self._carrying.surface.numbers[seat.on]], point)
                place += [corner._replace(weight=corner.weight * share) for corner in on_mesh]
        return place


def _under(place: Place, point: Array) -> list[Share]:
    """Move a place on plan until it is straight under a point, so that a load there keeps its eccentricity."""
    offset = (point - sum(share.weight * share.point for share in place)) * [1, 1, 0]
    return [share._replace(point=share.point + offset) for share in place]


def _level_axes(member: Member) -> Array:
    """Return the level directions along a beam and across it."""
    along = unit(member.direction * [1, 1, 0])
    return np.array([along, np.cross(UP, along)])


def _as_support(bearing: Bearing, member: Member, holds: _Holds) -> Restraint:
    """Make the support of a bearing whose load goes straight down to the ground."""
    kind = "fixed" if member.steep else "fork" if holds.along and holds.across else "roller"
    return Restraint(
        label=Message("{member}, on {solid}", member=member.label, solid=bearing.solid.label),
        member=bearing.member,
        station=bearing.station,
        kind=kind,
        direction=as_vector(_level_axes(member)[int(holds.along)]) if kind == "roller" else None,
        proposed=True,
        springs=(0.0,) * 6 if holds.twist else ROCKING,
        by_wall=True,
        holds_across=holds.along or holds.across,
    )


def _crossings(members: Sequence[Member], contacts: Sequence[Contact]) -> Iterator[tuple[int, int]]:
    """Yield each member with one that crosses it or ends on it in the span, as joists do on a wall plate."""
    for contact in contacts:
        for (number, other), (station, _), _ in contact.seen_from_each():
            member = members[number]
            is_across = np.linalg.norm(np.cross(member.direction, members[other].direction)) > PARALLEL
            if is_across and min(station, member.length - station) > min(member.depth, member.length / 4):
                yield number, other


def hinge_links(contact: Contact, members: Sequence[Member]) -> list[Link]:
    """Plan the links of a crossing that passes no bending. The carried member is still held against twist there."""
    sides = sorted(zip(contact.members, contact.stations, strict=True), key=lambda side: _carries(members, side))
    (upper, on_upper), (lower, on_lower) = sides
    point = members[lower].point(on_lower)
    carried = [Share(Spot("member", upper, on_upper), point, 1.0)]
    carrier = [Share(Spot("member", lower, on_lower), point, 1.0)]
    axes = [members[upper].direction, *([members[lower].direction] if members[lower].steep else [])]
    return move_together(carried, carrier, along=np.eye(3), about=axes)


def _carries(members: Sequence[Member], side: tuple[int, float]) -> tuple[bool, float, float]:
    """Rank the two members at a crossing. The carrier is a column, or else the lower, or else the stiffer."""
    member = members[side[0]]
    return member.steep, -round(float(member.point(side[1])[2]), 3), member.EI
