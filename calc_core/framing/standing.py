"""Which members and shells reach the ground, and through what."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from calc_core.base.arrays import Array
from calc_core.base.graphs import components
from calc_core.framing.carrying import Carrying
from calc_core.framing.contacts import Contact
from calc_core.framing.plates.feet import Foot, find_feet
from calc_core.framing.resting.balance import distance_outside, overhang_of
from calc_core.framing.resting.bearings import Bearing
from calc_core.framing.resting.descent import Descent, Foothold
from calc_core.framing.resting.lintels import Lintel, Lintels
from calc_core.framing.resting.seating import Seater
from calc_core.framing.resting.under_walls import half_height, lintels_of
from calc_core.framing.seats import GROUND, SPACING, Seat
from calc_core.framing.supports import Restraint
from calc_core.model.solids import Solid

_LONGEST_CANTILEVER = 2.0  # by which the centroid of a slab that is cast in may lie outside its supports
_WELL_INSIDE = -0.05  # likewise for one that only rests on them
_BALANCING = 0.25  # likewise for members that only rest on bearings
_AROUND = 0.6  # from a column's foot, at which the slab's tilt is taken


class Borne(NamedTuple):
    """A member's bearing, with the places that hold it up in the end."""

    bearing: Bearing
    footholds: list[Foothold]
    around: list[Foothold]  # of the concrete slab round a column's foot; else none
    on_lintels: Sequence[Foothold] = ()  # the places on lintels that are under those footholds which are on shells


class Propped(NamedTuple):
    """A vertex of a shell slab that rests on a solid which is no part of the frame."""

    slab: Solid
    vertex: int
    base: Solid
    point: Array  # of the contact
    footholds: list[Foothold]


@dataclass(frozen=True, eq=False, kw_only=True)
class Standing:
    """What stands. Members have the numbers that they have among all that are drawn."""

    members: list[int]
    shells: dict[Solid, list[Seat]]  # each with a seat at each of its vertices
    feet: list[Foot]
    borne: list[Borne]
    propped: list[Propped]
    descent: Descent
    seater: Seater
    frames: int  # the count of connected groups
    lintels: Lintels = field(default_factory=Lintels)


def find_standing(carrying: Carrying, contacts: Sequence[Contact], restraints: Sequence[Restraint]) -> Standing:
    """Set aside what reaches no support. That may take the seats from under more, so it is done repeatedly."""
    surface = carrying.surface
    members = list(range(len(carrying.scene.members)))
    shells = {
        solid: [Seat(GROUND, 0.0, point, on=solid) for point in surface.mesh.points[surface.vertices_of(solid)]]
        for solid, plate in carrying.plates.items()
        if plate.role == "shell"
    }
    feet = find_feet(carrying)
    while True:
        attempt = _Attempt(carrying, members, shells)
        standing = attempt.reach(contacts, restraints, feet)
        if len(standing.members) == len(members) and len(standing.shells) == len(shells):
            return attempt.with_lintels(standing, contacts)
        members, shells = standing.members, standing.shells


class _Attempt:
    """The ways to the ground that there are if some members and shells stand."""

    def __init__(self, carrying: Carrying, members: list[int], shells: dict[Solid, list[Seat]]) -> None:
        self._carrying = carrying
        self._scene = carrying.scene
        self._surface = carrying.surface
        self._members = set(members)
        self._shells = shells
        self._seater = self._make_seater(shells)
        seats = self._seater.seat_all()
        self._descent = Descent(seats, carrying.plates, spans=self._seater.span_directions, floors=self._seater.floors)
        self._vertices = {solid: self._surface.vertices_of(solid) for solid in shells}
        self._borne = list(self._find_borne())
        self._propped = [propped for slab in shells for propped in self._find_propped(slab)]
        self._grips = [grip for grip in carrying.grips if grip.member in self._members and grip.solid in shells]

    def _make_seater(self, shells: Mapping[Solid, list[Seat]]) -> Seater:
        carrying = self._carrying
        return Seater(
            self._scene,
            carrying.plates,
            carrying.slab_props,
            planks=carrying.planks,
            pours=carrying.pours,
            members=self._members,
            shells=shells,
            borne={(bearing.member, bearing.solid) for bearing in carrying.bearings},
        )

    def with_lintels(self, standing: Standing, contacts: Sequence[Contact]) -> Standing:
        """Find the lintels of the shell walls that are not cast in, and the bearings that are over them."""
        cast_in = {(grip.member, grip.solid) for grip in self._grips}
        of_member = {
            number: Lintel(wall, rise=half_height(self._scene.members[number]))
            for wall in self._shells
            for number in lintels_of(wall, self._scene) & self._members
            if (number, wall) not in cast_in
        }
        if not of_member:
            return standing
        seats = self._make_seater(shells={}).seat_all()
        beds = self._beds(contacts, lintels=of_member)
        unseated = frozenset(self._shells.keys() - seats.keys())
        lintels = Lintels.under(seats, self._carrying.plates, of_member, beds=beds, unseated=unseated)

        def over_lintels(borne: Borne) -> Borne:
            if borne.bearing.is_one_of_many and borne.bearing.member in beds:
                return borne
            holds = lintels.under_shells(borne.footholds)
            return borne._replace(on_lintels=[hold for hold in holds if hold.seat.member != borne.bearing.member])

        return replace(standing, lintels=lintels, borne=[over_lintels(borne) for borne in standing.borne])

    def _beds(self, contacts: Sequence[Contact], lintels: Collection[int]) -> dict[int, list[Bearing]]:
        """Find the bearings of the ring beams whose load goes on by hand. That of joists is known only to the frame."""
        beds = defaultdict(list)
        for bearing, *_ in self._borne:
            if bearing.is_one_of_many and bearing.member not in lintels:
                beds[bearing.member].append(bearing)
        pairs = (contact.members for contact in contacts if not beds.keys() >= set(contact.members))
        in_frame = {number for pair in pairs for number in pair} - members_with_shells(self._carrying, self._shells)
        return {number: bearings for number, bearings in beds.items() if number not in in_frame}

    def reach(self, contacts: Sequence[Contact], restraints: Sequence[Restraint], feet: list[Foot]) -> Standing:
        """Find what reaches the ground. Members and shells that are joined stand or fall together."""
        count = len(self._scene.members)
        number_of = {solid: count + n for n, solid in enumerate(self._shells) if self._balances(solid)}
        pairs = [contact.members for contact in contacts]
        pairs += [(grip.member, number_of[grip.solid]) for grip in self._grips if grip.solid in number_of]
        for solid in number_of:
            pairs += [(number_of[solid], number_of[other]) for other in self._joined_to(solid) if other in number_of]
            if self._carrying.plates[solid].kind == "slab":
                beams = self._scene.beams_of(self._carrying.plates[solid])
                pairs += [(touch.member, number_of[solid]) for touch in beams if touch.member in self._members]
        group_of = components(count + len(self._shells), pairs)

        fixed = {group_of[restraint.member] for restraint in restraints}
        fixed |= {group_of[number_of[foot.wall]] for foot in feet if foot.wall in number_of}
        resting = [(group_of[bearing.member], footholds) for bearing, footholds, *_ in self._borne]
        resting += [(group_of[number_of[one.slab]], one.footholds) for one in self._propped if one.slab in number_of]
        toppling = self._toppling(group_of, firm=fixed | {group_of[number] for number in number_of.values()})

        def is_reached(seat: Seat) -> bool:
            if seat.member != GROUND:
                return group_of[seat.member] in reached
            return seat.on is None or (seat.on in number_of and group_of[number_of[seat.on]] in reached)

        reached = set(fixed)
        while more := {
            group
            for group, footholds in resting
            if group not in reached and group not in toppling and any(is_reached(hold.seat) for hold in footholds)
        }:
            reached |= more

        shells = {solid: self._shells[solid] for solid, number in number_of.items() if group_of[number] in reached}
        return Standing(
            members=[number for number in sorted(self._members) if group_of[number] in reached],
            shells=shells,
            feet=[foot for foot in feet if foot.wall in shells],
            borne=self._borne,
            propped=self._propped,
            descent=self._descent,
            seater=self._seater,
            frames=self._count_frames(reached, resting, group_of, number_of),
        )

    def _count_frames(
        self,
        reached: set[int],
        resting: Sequence[tuple[int, list[Foothold]]],
        group_of: Sequence[int],
        number_of: Mapping[Solid, int],
    ) -> int:
        """Count the parts that stand apart. Groups that rest on each other, or lie under one diaphragm, are one."""
        pairs = []
        for group, footholds in resting:
            for seat, _, _ in footholds:
                if seat.member != GROUND or seat.on in number_of:
                    pairs.append((group, group_of[number_of[seat.on] if seat.on else seat.member]))
        for plate in self._carrying.plates.values():
            if plate.role == "diaphragm":
                pairs += pairwise(group_of[touch.member] for touch in self._scene.beams_of(plate))
        part_of = components(len(group_of), [pair for pair in pairs if reached.issuperset(pair)])
        return len({part_of[group] for group in reached})

    def _is_seated(self, solid: Solid) -> bool:
        return solid in self._descent.seats or solid in self._shells

    def _find_borne(self) -> Iterator[Borne]:
        """Follow each bearing down. A member gets nothing from a solid that rests on that member itself."""
        has_cables = any(member.is_cable or member.is_thread for member in self._scene.members)
        for bearing in self._carrying.bearings:
            if bearing.member not in self._members or not self._is_seated(bearing.solid):
                continue
            if bearing.on_beam:
                if bearing.on_beam.member in self._members:
                    yield Borne(bearing, [Foothold(bearing.on_beam, share=1.0, through=(bearing.solid,))], around=[])
                continue
            footholds = self._descent.footholds(bearing.solid, bearing.point)
            footholds = [hold for hold in footholds if hold.seat.member != bearing.member]
            whole = sum(hold.share for hold in footholds)
            if whole > 0.5 and not (has_cables and not is_on_ground(footholds)):
                footholds = [hold._replace(share=hold.share / whole) for hold in footholds]
                yield Borne(bearing, footholds, around=self._around(bearing))

    def _around(self, foot: Bearing) -> list[Foothold]:
        """Find what holds up a concrete slab on each side of a column that stands on it."""
        plate = self._carrying.plates.get(foot.solid)
        member = self._scene.members[foot.member]
        if not (member.steep and plate and plate.kind == "slab" and plate.fabric == "concrete" and plate.panels):
            return []
        steps = _AROUND * np.vstack([plate.panels[0].axes[:2], -plate.panels[0].axes[:2]])
        footholds = (hold for step in steps for hold in self._descent.footholds(foot.solid, foot.point + step))
        return [hold for hold in footholds if hold.seat.member != foot.member]

    def _find_propped(self, slab: Solid) -> Iterator[Propped]:
        """Find the vertices of a shell slab that lie over what bears it, but for the shells that it is joined to."""
        vertices = self._vertices[slab]
        plan = self._surface.mesh.points[vertices, :2]
        joined = self._joined_to(slab)
        over: dict[int, list[Propped]] = defaultdict(list)
        for base, points in self._carrying.slab_props.get(slab, ()):
            assert base is not None
            is_ground = base in self._scene.ground.solids
            if base in joined or not (is_ground or self._is_seated(base)):
                continue
            distances, nearest = cKDTree(points[:, :2]).query(plan)
            for number in np.flatnonzero(distances < distances.min() + 0.75 * SPACING):
                vertex = int(vertices[number])
                point = points[nearest[number]]
                on_ground = [Foothold(Seat(GROUND, 0.0, point), share=1.0, through=(base,))]
                footholds = on_ground if is_ground else self._descent.footholds(base, point)
                over[vertex].append(Propped(slab, vertex, base, point, footholds))

        # Walls that meet under a vertex share it.
        for props in over.values():
            yield max(props, key=lambda one: one.base.plate.takes_thrust)._replace(
                point=np.mean([one.point for one in props], axis=0),
                footholds=[hold._replace(share=hold.share / len(props)) for one in props for hold in one.footholds],
            )

    def _hinged_to(self, vertices: Array) -> Array:
        """Return the vertices that are hinged or spliced to any of some vertices."""
        pairs = self._surface.joined_vertices
        return pairs[:, ::-1][np.isin(pairs, vertices)]

    def _joined_to(self, solid: Solid) -> dict[Solid, Array]:
        """Find the shells that a shell is cast with or hinged to, each with its vertices there."""
        mesh = self._surface.mesh
        own = self._vertices[solid]
        is_joint = np.isin(np.arange(len(mesh.points)), np.r_[own, self._hinged_to(own)])
        others = (other for other in self._shells if other is not solid)
        shared = {other: self._vertices[other][is_joint[self._vertices[other]]] for other in others}
        return {other: vertices for other, vertices in shared.items() if len(vertices)}

    def _balances(self, solid: Solid) -> bool:
        """Tell whether a shell slab's centroid lies within its supports, or within a cantilever's reach of them."""
        plate = self._carrying.plates[solid]
        if plate.kind == "wall":
            return True
        joints = np.concatenate([np.zeros(0, dtype=int), *self._joined_to(solid).values()])
        gripped = [grip.outline for grip in self._grips if grip.solid is solid]
        resting = [one.point[None] for one in self._propped if one.slab is solid]
        for touch in self._scene.beams_of(plate):
            if touch.member in self._members:
                resting.append(self._scene.members[touch.member].point(np.array([touch.start, touch.end])))
        points = np.vstack([self._surface.mesh.points[joints], *gripped, *resting])
        is_cast_in = bool(gripped) or np.isin(joints, self._vertices[solid]).any()
        spliced = [vertex for splice in self._surface.splices for vertex in (splice.vertex, *splice.others)]
        is_cast_in |= np.isin(joints, spliced).any()
        return overhang_of(solid, points) <= (_LONGEST_CANTILEVER if is_cast_in else _WELL_INSIDE)

    def _toppling(self, group_of: Sequence[int], firm: set[int]) -> set[int]:
        """Find the groups of members that only rest on bearings, and do not balance on them."""
        points = defaultdict(list)
        for bearing, *_ in self._borne:
            points[group_of[bearing.member]].append(bearing.point)
            if self._scene.members[bearing.member].steep:
                firm = firm | {group_of[bearing.member]}
        toppling = set()
        for group in points.keys() - firm:
            members = [member for n, member in enumerate(self._scene.members) if group_of[n] == group]
            middles = [member.point(member.length / 2) for member in members]
            centroid = np.average(middles, axis=0, weights=[member.weight for member in members])
            is_spread = np.ptp(points[group], axis=0).max() > _BALANCING
            if not is_spread or distance_outside(centroid[None], np.array(points[group]))[0] > _BALANCING:
                toppling.add(group)
        return toppling


def members_with_shells(carrying: Carrying, shells: Collection[Solid]) -> set[int]:
    """Find the members that are cast into some shells, or lie under those that are slabs."""
    slabs = (plate for plate in carrying.plates.values() if plate.kind == "slab" and plate.solid in shells)
    under_slabs = {touch.member for plate in slabs for touch in carrying.scene.beams_of(plate)}
    return under_slabs | {grip.member for grip in carrying.grips if grip.solid in shells}


def is_on_ground(footholds: Sequence[Foothold]) -> bool:
    """Tell whether all of some footholds are on the ground."""
    return all(hold.seat.member == GROUND and hold.seat.on is None for hold in footholds)


def is_spread(footholds: Sequence[Foothold]) -> bool:
    """Tell whether some footholds lie well apart both ways on plan, and so give a plane."""
    if len(footholds) < 3:
        return False
    points = np.array([hold.seat.point[:2] for hold in footholds])
    return bool(np.linalg.eigvalsh(np.cov(points.T))[0] > (_AROUND / 3) ** 2)
