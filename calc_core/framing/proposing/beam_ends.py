"""The ends of beams that bear on masonry which a model leaves out, told from cantilevers as far as they can be."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from calc_core.framing.places import close_groups
from calc_core.framing.proposing.grounded import lowest_ends
from calc_core.framing.proposing.layout import Joint, Layout, Proposal, is_level
from calc_core.framing.proposing.nearby import Nearby
from calc_core.framing.resting.balance import distance_outside
from calc_core.framing.resting.bearings import one_bearing
from calc_core.framing.resting.ground import Station
from calc_core.framing.surroundings import REACH, bottom
from calc_core.model.members import Member

_GOES_ON = np.cos(np.radians(25))  # the cosine of the kink within which one member continues another
_SLIGHT = 0.1  # of a beam's stiffness: a slighter one at its end does not hold it up
_OUTSIDE = 0.25  # the supports so far, of an end that adds to their spread
_BALANCED = 0.9  # of an overhang: a beam that goes on so far behind its support is drawn as a cantilever
_OPEN = 0.05  # It over I1, of a section that resists next to no twist
_ONE_WALL = 0.3  # out of line, of the ends of beams that lie side by side on it
_SLENDER_PLATE = 25  # in depths: a longer timber under rafters or joists lies on a wall
_FEWEST_ON_PLATE = 3


class _Limit(NamedTuple):
    """The overhang that a cantilever may have: so many depths, or else so many metres."""

    depths: float
    length: float

    def is_passed_by(self, overhang: float, member: Member) -> bool:
        return overhang > max(self.depths * member.depth, self.length)


_PLAIN_CANTILEVER = _Limit(depths=8, length=1.5)
_BOLD_CANTILEVER = _Limit(depths=15, length=4.0)
_LONGEST_CANOPY = 5.001  # with no sign of masonry anywhere, no shorter overhang is propped on a guess


class _End(NamedTuple):
    """An end of a line of beams that nothing carries."""

    member: int
    station: float
    overhang: float | None  # from where the line is carried; None if it is carried nowhere
    back_span: float = 0.0  # how far the line goes on behind that place
    is_pinned_at_root: bool = False  # by the user's word
    has_weak_root: bool = False  # it ends on a beam that could clamp it only by twisting


def bearings_in_the_air(layout: Layout, nearby: Nearby, held: Sequence[Station]) -> list[Proposal]:
    """Find the bearings of a model without walls. `held` are the places that are supported so far."""
    if nearby.has_walls:
        return []
    finder = _BearingFinder(layout, nearby, held)
    held_groups = {layout.group_of[number] for number, _ in held}
    loose = [group for group in layout.groups if group not in held_groups and nearby.is_apart(group)]
    proposals = [proposal for group in loose for proposal in finder.of_loose_group(group)]
    has_masonry = bool(proposals)
    return proposals + [one for group in sorted(held_groups) for one in finder.of_held_group(group, has_masonry)]


class _BearingFinder:
    """Follows each beam from its end to where it is carried."""

    def __init__(self, layout: Layout, nearby: Nearby, held: Sequence[Station]) -> None:
        self._layout = layout
        self._members = layout.members
        self._nearby = nearby
        self._held: dict[int, list[float]] = {}  # by member
        for number, station in held:
            self._held.setdefault(number, []).append(station)

    def of_loose_group(self, group: int) -> list[Proposal]:
        """Support a group that nothing holds, and that must therefore lie on something. None if it would still fall."""
        layout = self._layout
        numbers = layout.groups[group]
        proposals = []
        for end in self._ends(numbers):
            is_long = end.overhang is None or _PLAIN_CANTILEVER.is_passed_by(end.overhang, self._members[end.member])
            if is_long or end.is_pinned_at_root or self._has_padstone(end):
                is_span = end.overhang is None or end.back_span < _BALANCED * end.overhang
                proposals.append(self._proposal(end, is_guess=not (is_span or self._has_padstone(end))))

        # A truss or a ring has no such end, and lies on the ends of its lowest members.
        beams = list(filter(self._is_beam, numbers))
        beams = [number for number in beams if is_level(self._members[number])] or beams
        level = min((bottom(self._members[number].solid) for number in beams), default=0.0) + REACH
        lowest = [number for number in beams if bottom(self._members[number].solid) <= level]
        sure = [proposal for proposal in proposals if not proposal.is_guess]
        if not layout.balances(numbers, sure):
            ends = lowest_ends(layout, lowest)
            distances = distance_outside(layout.points(ends), layout.points(proposals))
            outside = (end for end, distance in zip(ends, distances, strict=True) if distance > _OUTSIDE)
            proposals += [Proposal(*end, "in the air") for end in outside if not self._nearby.nearly_meets(*end)]
        if not layout.balances(numbers, proposals):
            return []
        supported = {proposal.member for proposal in proposals}
        return proposals + [one for number in lowest if number in supported for one in self._along_wall_plate(number)]

    def of_held_group(self, group: int, has_masonry: bool) -> list[Proposal]:
        """Support those ends of a group that can hardly be cantilevers. Without a sign at the end, that is a guess.

        `has_masonry` says that other groups lie on masonry which is not drawn.
        """
        numbers = self._layout.groups[group]
        places = [(number, station) for number in numbers for station in self._held.get(number, ())]
        points = self._layout.points(places)
        leans_on_masonry = has_masonry and not self._layout.balances(numbers, places)
        limit = _PLAIN_CANTILEVER if leans_on_masonry else _BOLD_CANTILEVER
        proposals = []
        longest_guessed = 0.0
        for end in self._ends(numbers):
            member = self._members[end.member]
            overhang = end.overhang
            if overhang is None:  # it may be a fascia on cantilevers, or a rail that hangs under the roof
                overhang = float(distance_outside(member.point(end.station)[None], points)[0])
            is_long = _PLAIN_CANTILEVER.is_passed_by(overhang, member)
            is_padded = self._has_padstone(end) and (is_long or end.overhang is None)
            is_joist = end.has_weak_root and _BOLD_CANTILEVER.is_passed_by(overhang, member)
            if end.is_pinned_at_root or is_padded or is_joist:
                proposals.append(self._proposal(end, is_guess=False))
            elif limit.is_passed_by(overhang, member) and (has_masonry or end.back_span < _BALANCED * overhang):
                proposals.append(self._proposal(end, is_guess=True))
                longest_guessed = max(longest_guessed, overhang)
        sure = [proposal for proposal in proposals if not proposal.is_guess]
        if not (sure or has_masonry or longest_guessed > _LONGEST_CANOPY):
            return []
        return [one._replace(is_guess=not any(self._share_a_wall(one, other) for other in sure)) for one in proposals]

    def _share_a_wall(self, one: Proposal, other: Proposal) -> bool:
        """Tell whether two beams lie side by side, and end on one line."""
        here, there = self._layout.points((one, other))
        direction = self._members[one.member].direction
        are_parallel = abs(direction @ self._members[other.member].direction) > _GOES_ON
        return bool(are_parallel and max(abs((here - there) @ direction), abs(here[2] - there[2])) < _ONE_WALL)

    def _is_beam(self, number: int) -> bool:
        member = self._members[number]
        return not (member.steep or member.is_tie)

    def _has_padstone(self, end: _End) -> bool:
        return self._nearby.padstone_at(end.member, end.station) is not None

    def _proposal(self, end: _End, is_guess: bool) -> Proposal:
        on_padstone = self._nearby.padstone_at(end.member, end.station)
        return Proposal(end.member, end.station if on_padstone is None else on_padstone, "in the air", is_guess)

    def _along_wall_plate(self, number: int) -> Iterator[Proposal]:
        """Guess a bearing under each rafter or joist on a timber that is far too long to span between its ends."""
        member = self._members[number]
        is_plate = member.material.family == "timber" and member.length > _SLENDER_PLATE * member.depth
        loads = (joint for joint in self._layout.joints[number] if self._lies_on(joint, number))
        stations = sorted(joint.station for joint in loads)
        if is_plate and is_level(member) and len(stations) >= _FEWEST_ON_PLATE:
            for group in close_groups(stations, one_bearing(member)):
                station = (stations[group[0]] + stations[group[-1]]) / 2
                if min(station, member.length - station) > one_bearing(member):
                    yield Proposal(number, station, "in the air", is_guess=True)

    def _ends(self, numbers: Sequence[int]) -> Iterator[_End]:
        """Yield the ends of some members that nothing carries, and that are clear of everything that could."""
        for number in filter(self._is_beam, numbers):
            member = self._members[number]
            for station in (0.0, member.length):
                if member.continues[station > 0] or self._next_in_line(number, station):
                    continue
                end = self._follow(number, station)
                is_carried = end.overhang is not None and end.overhang <= self._layout.end_zone(number, number)
                if not is_carried and not self._nearby.nearly_meets(number, station):
                    yield end

    def _follow(self, number: int, station: float) -> _End:
        """Go along a line of beams from its end, and note where it is carried."""
        distances: list[float] = []
        length = 0.0
        is_pinned = is_weak = False
        seen = set()
        piece: tuple[int, float] | None = number, station
        while piece and piece[0] not in seen:
            current, start = piece
            seen.add(current)
            member = self._members[current]
            far_end = member.length - start
            carried_at = self._carried_at(current)
            if carried_at and not distances:
                is_root = min(abs(one - start) for one in carried_at) > member.length - 2 * member.depth
                is_pinned = is_root and (member.settings.ends or ("rigid", "rigid"))[far_end > 0] == "pinned"
                is_weak = is_root and self._is_weak_root(current, far_end)
            distances += [length + abs(one - start) for one in carried_at]
            length += member.length
            piece = self._next_in_line(current, far_end)
        if not distances:
            return _End(number, station, overhang=None)
        overhang = min(distances)
        return _End(
            number, station, overhang, back_span=length - overhang, is_pinned_at_root=is_pinned, has_weak_root=is_weak
        )

    def _is_weak_root(self, number: int, end: float) -> bool:
        """Tell whether a beam ends on nothing but timbers or open steel beams, and goes on into no other span."""
        if number in self._held or self._next_in_line(number, end):
            return False
        others = [self._members[joint.other] for joint in self._layout.joints_near(number, end)]
        direction = self._members[number].direction
        return bool(others) and all(
            is_level(other)
            and abs(other.direction @ direction) < _GOES_ON
            and (other.material.family == "timber" or other.section.It < _OPEN * other.section.I1)
            for other in others
        )

    def _carried_at(self, number: int) -> list[float]:
        """List the stations at which a support holds a beam, or another member might."""
        joints = (joint for joint in self._layout.joints[number] if self._may_carry(joint, number))
        return [*self._held.get(number, ()), *(joint.station for joint in joints)]

    def _next_in_line(self, number: int, end: float) -> tuple[int, float] | None:
        """Return the member that goes on from an end, with the station of its own end there."""
        joints = [joint for joint in self._layout.joints_near(number, end) if self._goes_on(joint, number)]
        joints = [joint for joint in joints if self._members[joint.other].EI >= _SLIGHT * self._members[number].EI]
        if not joints:
            return None
        joint = max(joints, key=lambda joint: self._members[joint.other].EI)
        other = self._members[joint.other]
        return joint.other, 0.0 if joint.on_other < other.length / 2 else other.length

    def _goes_on(self, joint: Joint, number: int) -> bool:
        """Tell whether the other member of a joint begins where a beam ends, and continues it."""
        member, other = self._members[number], self._members[joint.other]
        if not self._layout.ends_at(number, joint.station, joint.other) or self._layout.is_crossed_by(number, joint):
            return False
        outwards = member.direction * np.sign(joint.station - member.length / 2)
        onwards = other.direction * np.sign(other.length / 2 - joint.on_other)
        return not other.steep and bool(outwards @ onwards > _GOES_ON)

    def _may_carry(self, joint: Joint, number: int) -> bool:
        """Tell whether the other member of a joint could hold a beam up. In doubt it does, so that none is propped."""
        layout = self._layout
        member, other = self._members[number], self._members[joint.other]
        if joint.is_along:
            return other.EI > 1.01 * member.EI
        if self._goes_on(joint, number):
            return other.EI * _SLIGHT > member.EI
        if other.steep or other.is_tie:
            partners = {one.other for one in layout.joints[joint.other] if abs(one.station - joint.on_other) > REACH}
            return joint.other in self._held or bool(partners - {number})
        if self._lies_on(joint, number):
            return False
        ends_there = layout.ends_at(number, joint.station, joint.other)
        runs_through = layout.is_crossed_by(number, joint)
        if ends_there and runs_through:
            return True
        if ends_there or runs_through:
            return other.EI >= _SLIGHT * member.EI or not is_level(other)
        return not is_level(other) or self._is_under(joint, number)

    def _lies_on(self, joint: Joint, number: int) -> bool:
        """Tell whether the other member of a joint lies on top of a beam."""
        other = self._members[joint.other]
        return not other.steep and self._height_of(joint, number) > (self._members[number].depth + other.depth) / 4

    def _is_under(self, joint: Joint, number: int) -> bool:
        member, other = self._members[number], self._members[joint.other]
        return other.EI >= _SLIGHT * member.EI and self._height_of(joint, number) < -(member.depth + other.depth) / 4

    def _height_of(self, joint: Joint, number: int) -> float:
        """Return how far the other member's axis is above a beam's, at their joint."""
        return float(
            self._members[joint.other].point(joint.on_other)[2] - self._members[number].point(joint.station)[2]
        )
