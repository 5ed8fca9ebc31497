"""The ends of beams that nothing carries, found by who carries whom."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from calc_core.framing.proposing.layout import Joint, Layout, foot_of, is_level, is_rod
from calc_core.framing.proposing.nearby import Nearby
from calc_core.framing.resting.ground import Station
from calc_core.framing.surroundings import REACH

GOES_ON = np.cos(np.radians(25))  # the cosine of the kink within which one member continues another
_SLIGHT = 0.1  # of a beam's stiffness: a slighter one at its end does not hold it up
_OPEN = 0.05  # It over I1, of a section that resists next to no twist


class End(NamedTuple):
    """An end of a line of beams that nothing carries."""

    member: int
    station: float
    overhang: float | None  # from where the line is carried; None if it is carried nowhere
    back_span: float = 0.0  # how far the line goes on behind that place
    is_pinned_at_root: bool = False  # by the user's word
    has_weak_root: bool = False  # it ends on a beam that could clamp it only by twisting
    has_opposite: bool = False  # another beam goes on from the far side of that one


class EndFinder:
    """Follows each beam from its end to where it is carried.

    `held` are the places that are supported so far, and the members that are `hung` carry nothing.
    """

    def __init__(self, layout: Layout, nearby: Nearby, held: Sequence[Station], hung: Collection[int] = ()) -> None:
        self._layout = layout
        self._members = layout.members
        self._nearby = nearby
        self._hung = hung
        self.held: dict[int, list[float]] = {}  # by member
        for number, station in held:
            self.held.setdefault(number, []).append(station)

    def is_beam(self, number: int) -> bool:
        member = self._members[number]
        return not (member.steep or member.is_tie)

    def free_ends(self, numbers: Sequence[int]) -> Iterator[End]:
        """Yield the ends of some members that nothing carries, and that are clear of everything that could."""
        for number in filter(self.is_beam, numbers):
            member = self._members[number]
            for station in (0.0, member.length):
                if member.continues[station > 0] or self.next_in_line(number, station):
                    continue
                end = self._follow(number, station)
                is_carried = end.overhang is not None and end.overhang <= self._layout.end_zone(number, number)
                if not is_carried and not self._nearby.nearly_meets(number, station):
                    yield end

    def _follow(self, number: int, station: float) -> End:
        """Go along a line of beams from its end, and note where it is carried."""
        distances: list[float] = []
        length = 0.0
        is_pinned = is_weak = has_opposite = False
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
                has_opposite = is_root and self._has_opposite(current, far_end)
            distances += [length + abs(one - start) for one in carried_at]
            length += member.length
            piece = self.next_in_line(current, far_end)
        if not distances:
            return End(number, station, overhang=None)
        overhang = min(distances)
        return End(
            number,
            station,
            overhang,
            back_span=length - overhang,
            is_pinned_at_root=is_pinned,
            has_weak_root=is_weak,
            has_opposite=has_opposite,
        )

    def _has_opposite(self, number: int, end: float) -> bool:
        """Tell whether a beam ends on a girder, and another goes on from its far side, as behind a balcony."""
        member = self._members[number]
        outwards = member.direction * np.sign(end - member.length / 2)
        for joint in self._layout.joints_near(number, end):
            for beyond in self._layout.joints_near(joint.other, joint.on_other):
                other = self._members[beyond.other]
                if outwards @ other.direction * np.sign(other.length / 2 - beyond.on_other) > GOES_ON:
                    return True
        return False

    def is_framed_in(self, number: int, end: float) -> bool:
        """Tell whether a beam ends in the span of a level one that carries it, at whatever level its underside is."""
        return any(
            is_level(self._members[joint.other])
            and not joint.is_along
            and self._layout.is_crossed_by(number, joint)
            and self._may_carry(joint, number)
            for joint in self._layout.joints_near(number, end)
        )

    def _is_weak_root(self, number: int, end: float) -> bool:
        """Tell whether a beam ends on nothing but timbers or open steel beams, and goes on into no other span."""
        if number in self.held or self.next_in_line(number, end):
            return False
        others = [self._members[joint.other] for joint in self._layout.joints_near(number, end)]
        direction = self._members[number].direction
        return bool(others) and all(
            is_level(other)
            and abs(other.direction @ direction) < GOES_ON
            and (other.material.family == "timber" or other.section.It < _OPEN * other.section.I1)
            for other in others
        )

    def _carried_at(self, number: int) -> list[float]:
        """List the stations at which a support holds a beam, or another member might."""
        joints = (joint for joint in self._layout.joints[number] if self._may_carry(joint, number))
        return [*self.held.get(number, ()), *(joint.station for joint in joints)]

    def next_in_line(self, number: int, end: float) -> tuple[int, float] | None:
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
        return not other.steep and bool(outwards @ onwards > GOES_ON)

    def _may_carry(self, joint: Joint, number: int) -> bool:
        """Tell whether the other member of a joint could hold a beam up. In doubt it does, so that none is propped."""
        layout = self._layout
        member, other = self._members[number], self._members[joint.other]
        if joint.other in self._hung:
            return False
        if joint.is_along:
            return other.EI > 1.01 * member.EI
        if self._goes_on(joint, number):
            return other.EI * _SLIGHT > member.EI
        if is_rod(other) and joint.other not in self.held and abs(joint.on_other - foot_of(other)) > other.length / 2:
            return False
        if other.steep or other.is_tie:
            partners = {one.other for one in layout.joints[joint.other] if abs(one.station - joint.on_other) > REACH}
            return joint.other in self.held or bool(partners.difference({number}, self._hung))
        if self.lies_on(joint, number):
            return False
        ends_there = layout.ends_at(number, joint.station, joint.other)
        runs_through = layout.is_crossed_by(number, joint)
        if ends_there and runs_through:
            return True
        if ends_there or runs_through:
            return other.EI >= _SLIGHT * member.EI or not is_level(other)
        return not is_level(other) or self._is_under(joint, number)

    def lies_on(self, joint: Joint, number: int) -> bool:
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
