"""The ends of beams that bear on masonry which a model leaves out, told from cantilevers as far as they can be.

A group gets sure supports at the fewest places on which it stands. Any further one is at most a guess.
"""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from calc_core.framing.places import close_groups
from calc_core.framing.proposing.ends import GOES_ON, End, EndFinder
from calc_core.framing.proposing.grounded import lowest_ends
from calc_core.framing.proposing.layout import Layout, Proposal, is_level
from calc_core.framing.proposing.nearby import Nearby
from calc_core.framing.resting.balance import distance_outside
from calc_core.framing.resting.bearings import one_bearing
from calc_core.framing.resting.ground import Station
from calc_core.framing.surroundings import REACH, bottom
from calc_core.model.members import Member

_CLEAR = 0.5  # by which a beam runs on past what hangs from it, to its own bearing
_OUTSIDE = 0.25  # the supports so far, of an end that adds to their spread
_BALANCED = 0.9  # of an overhang: a beam that goes on so far behind its support is drawn as a cantilever
_ONE_WALL = 0.3  # out of line, of the ends of beams that lie side by side on it
_SLENDER_PLATE = 25  # in depths: a longer timber under rafters or joists lies on a wall
_FEWEST_ON_PLATE = 3


class _Limit(NamedTuple):
    """The overhang that a cantilever may have: so many depths, or else so many metres."""

    depths: float
    length: float

    def is_passed_by(self, overhang: float, member: Member) -> bool:
        return overhang > max(self.depths * member.depth, self.length)


PLAIN_CANTILEVER = _Limit(depths=8, length=1.5)
_LONG_CANTILEVER = _Limit(depths=12, length=3.001)
_BOLD_CANTILEVER = _Limit(depths=15, length=4.0)
_LONGEST_CANOPY = 5.001  # with no sign of masonry anywhere, no shorter overhang is propped on a guess


def bearings_in_the_air(layout: Layout, nearby: Nearby, held: Sequence[Station]) -> list[Proposal]:
    """Find the bearings of a model without walls. `held` are the places that are supported so far."""
    if nearby.has_walls:
        return []
    finder = BearingFinder(layout, nearby, held)
    held_groups = {layout.group_of[number] for number, _ in held}
    loose = [group for group in layout.groups if group not in held_groups and nearby.is_apart(group)]
    proposals = [proposal for group in loose for proposal in finder.of_loose_group(group)]
    has_masonry = bool(proposals)
    return proposals + [one for group in sorted(held_groups) for one in finder.of_held_group(group, has_masonry)]


class BearingFinder:
    """Decides which free ends are supported, and how surely. `held` are the places that are supported so far."""

    def __init__(self, layout: Layout, nearby: Nearby, held: Sequence[Station]) -> None:
        self._layout = layout
        self._members = layout.members
        self._nearby = nearby
        self.ends = EndFinder(layout, nearby, held)

    def of_loose_group(self, group: int) -> list[Proposal]:
        """Support a group that nothing holds, and that must therefore lie on something. None if it would still fall."""
        layout = self._layout
        numbers = layout.groups[group]
        free_ends = list(self.ends.free_ends(numbers))
        ends = list(filter(self._may_bear, free_ends))
        sure = list(filter(self._must_bear, ends))
        if not layout.balances(numbers, [end[:2] for end in sure]):
            sure = [end for end in ends if end in sure or _is_span(end) or self._has_plate_under(end)]
        proposals = [self._proposal(end, is_guess=False) for end in sure]
        stands = layout.balances(numbers, proposals)
        guessed = (end for end in ends if end not in sure and not layout.is_loaded_at(end.member, end.station))
        proposals += [self._proposal(end, is_guess=True) for end in guessed]

        # A truss or a ring has no such end, and lies on the ends of its lowest primary members.
        lowest, corners = self._lowest_primaries(numbers)
        if not stands:
            distances = distance_outside(layout.points(corners), layout.points(proposals))
            outside = (end for end, distance in zip(corners, distances, strict=True) if distance > _OUTSIDE)
            proposals += [Proposal(*end, "in the air") for end in outside if not self._nearby.nearly_meets(*end)]
        if not layout.balances(numbers, proposals):
            return []
        supported = {proposal.member for proposal in proposals}
        proposals += [one for number in lowest if number in supported for one in self._along_wall_plate(number)]
        return self._as_canopy(numbers, free_ends, proposals) or self._with_hung_beams(numbers, proposals)

    def _may_bear(self, end: End) -> bool:
        """Tell whether an end is more than a plain cantilever's."""
        is_long = end.overhang is None or PLAIN_CANTILEVER.is_passed_by(end.overhang, self._members[end.member])
        return is_long or end.is_pinned_at_root or self._has_plate_under(end)

    def _must_bear(self, end: End) -> bool:
        """Tell whether an end can be no cantilever's, even if its group stands without it."""
        if end.overhang is None or end.is_pinned_at_root or self._has_padstone(end):
            return True
        is_long = _LONG_CANTILEVER.is_passed_by(end.overhang, self._members[end.member])
        is_unclamped = end.has_weak_root and not end.has_opposite
        is_plain = not PLAIN_CANTILEVER.is_passed_by(end.overhang, self._members[end.member])
        return (
            _is_span(end) and not is_plain and (is_unclamped or (is_long and end.has_weak_root) or self._is_bold(end))
        )

    def _is_bold(self, end: End) -> bool:
        return _BOLD_CANTILEVER.is_passed_by(end.overhang or 0.0, self._members[end.member])

    def _lowest_primaries(self, numbers: Sequence[int]) -> tuple[list[int], list[Station]]:
        """Find the lowest of the beams that others do not carry, and the ends on which they would lie."""
        beams = list(filter(self.ends.is_beam, numbers))
        beams = [number for number in beams if is_level(self._members[number])] or beams
        beams = [number for number in beams if not self._is_secondary(number)]
        level = min((bottom(self._members[number].solid) for number in beams), default=0.0) + REACH
        lowest = [number for number in beams if bottom(self._members[number].solid) <= level]
        return lowest, [end for end in lowest_ends(self._layout, lowest) if not self.ends.is_framed_in(*end)]

    def _is_secondary(self, number: int) -> bool:
        """Tell whether a beam is framed into others at both ends, or at one while the other is free."""
        ends = 0.0, self._members[number].length
        others = [end for end in ends if not self.ends.is_framed_in(number, end)]
        return not others or (len(others) == 1 and not self._layout.joints_near(number, others[0]))

    def _as_canopy(self, numbers: Sequence[int], ends: Sequence[End], proposals: Sequence[Proposal]) -> list[Proposal]:
        """Fix the end plates of a group that has them only along one wall, and so may project from it. Else none."""
        roots = [end[:2] for end in ends if self._nearby.has_wall_plate(end.member, end.station)]
        if not roots or self._layout.balances(numbers, roots) or any(map(self._has_padstone, ends)):
            return []
        reaches = distance_outside(self._layout.points(proposals), self._layout.points(roots))
        if _BOLD_CANTILEVER.is_passed_by(reaches.max(), self._members[roots[0][0]]):
            return []
        props = (one for one in proposals if one[:2] not in roots and not self._layout.is_loaded_at(*one[:2]))
        return [*(Proposal(*root, "foot", is_raised=True) for root in roots), *(_guessed(one) for one in props)]

    def _with_hung_beams(self, numbers: Sequence[int], proposals: list[Proposal]) -> list[Proposal]:
        """Doubt the supports of loaded beams that are under all they are joined to, if the rest stands without them."""
        layout = self._layout

        def may_hang(number: int) -> bool:
            joints = layout.joints[number]
            is_under = all(self.ends.lies_on(one, number) or self._members[one.other].steep for one in joints)
            return bool(joints) and is_under and layout.is_loaded(number)

        hung = set(filter(may_hang, {proposal.member for proposal in proposals}))
        rest = [proposal for proposal in proposals if proposal.member not in hung]
        if hung and not layout.balances(numbers, rest):
            supported = {proposal[:2] for proposal in rest}
            rest += [end for end in self._ends_that_would_hang(numbers, hung) if end[:2] not in supported]
        if not hung or not layout.balances(numbers, rest):
            return proposals
        return rest + [one._replace(is_guess=True, may_hang=True) for one in proposals if one.member in hung]

    def _ends_that_would_hang(self, numbers: Sequence[int], hung: Collection[int]) -> Iterator[Proposal]:
        """Guess bearings for the beams that others would hang from: those with no load, which run on well past them."""
        layout = self._layout
        for end in EndFinder(layout, self._nearby, held=[], hung=hung).free_ends(numbers):
            is_clear = all(abs(joint.station - end.station) > _CLEAR for joint in layout.joints[end.member])
            if end.overhang is None and is_clear and not layout.is_loaded(end.member):
                yield self._proposal(end, is_guess=True)

    def of_held_group(self, group: int, has_masonry: bool) -> list[Proposal]:
        """Support those ends of a group that can hardly be cantilevers. Without a sign at the end, that is a guess.

        `has_masonry` says that other groups lie on masonry which is not drawn.
        """
        numbers = self._layout.groups[group]
        places = [(number, station) for number in numbers for station in self.ends.held.get(number, ())]
        points = self._layout.points(places)
        leans = not self._layout.balances(numbers, places)
        has_feet = any(not is_level(self._members[number]) for number, _ in places)
        needs_masonry = leans and (has_masonry or not has_feet)
        limit = PLAIN_CANTILEVER if needs_masonry else _BOLD_CANTILEVER
        sure: list[Proposal] = []
        guessed: list[Proposal] = []
        long: list[Proposal] = []  # that are guessed only if they end side by side
        has_sign = has_masonry or needs_masonry
        for end in self.ends.free_ends(numbers):
            member = self._members[end.member]
            overhang = end.overhang
            if overhang is None:  # it may be a fascia on cantilevers, or a rail that hangs under the roof
                overhang = float(distance_outside(member.point(end.station)[None], points)[0])
            is_past_plain = PLAIN_CANTILEVER.is_passed_by(overhang, member)
            is_long = _LONG_CANTILEVER.is_passed_by(overhang, member)
            is_bold = _BOLD_CANTILEVER.is_passed_by(overhang, member)
            is_unclamped = end.has_weak_root and not end.has_opposite
            has_plate = self._has_plate_under(end) and (is_past_plain or end.overhang is None)
            is_padded = has_plate and (self._has_padstone(end) or is_bold or is_unclamped or end.overhang is None)
            is_joist = (end.has_weak_root and is_bold) or (is_unclamped and is_long and leans)
            is_unbalanced = end.back_span < _BALANCED * overhang
            if end.is_pinned_at_root or is_padded or is_joist:
                sure.append(self._proposal(end, is_guess=False))
            elif self._layout.is_loaded_at(end.member, end.station) and has_feet:
                continue
            elif has_plate or (is_unclamped and is_past_plain):
                guessed.append(self._proposal(end, is_guess=True))
                has_sign = True
            elif limit.is_passed_by(overhang, member) and (has_masonry or is_unbalanced):
                guessed.append(self._proposal(end, is_guess=True))
                has_sign |= overhang > _LONGEST_CANOPY
            elif is_long and is_unbalanced:
                long.append(self._proposal(end, is_guess=True))

        everyone = [*sure, *guessed, *long]
        in_rows = [one for one in everyone if any(self._share_a_wall(one, other) for other in everyone if other != one)]
        if not (sure or has_sign):
            guessed = [one for one in guessed if one in in_rows]
        guessed += [one for one in long if one in in_rows]
        beside_sure = [one for one in guessed if any(self._share_a_wall(one, other) for other in sure)]
        return sure + [one._replace(is_guess=one not in beside_sure) for one in guessed]

    def _share_a_wall(self, one: Proposal, other: Proposal) -> bool:
        """Tell whether two beams lie side by side, and end on one line."""
        here, there = self._layout.points((one, other))
        direction = self._members[one.member].direction
        are_parallel = abs(direction @ self._members[other.member].direction) > GOES_ON
        return bool(are_parallel and max(abs((here - there) @ direction), abs(here[2] - there[2])) < _ONE_WALL)

    def _has_plate_under(self, end: End) -> bool:
        return self._nearby.padstone_at(end.member, end.station) is not None

    def _has_padstone(self, end: End) -> bool:
        """Tell whether a block is under an end. A thin plate may as well be there to fix something to a cantilever."""
        return self._nearby.padstone_at(end.member, end.station, only_thick=True) is not None

    def _proposal(self, end: End, is_guess: bool) -> Proposal:
        on_padstone = self._nearby.padstone_at(end.member, end.station)
        return Proposal(end.member, end.station if on_padstone is None else on_padstone, "in the air", is_guess)

    def _along_wall_plate(self, number: int) -> Iterator[Proposal]:
        """Guess a bearing under each rafter or joist on a timber that is far too long to span between its ends."""
        member = self._members[number]
        is_plate = member.material.family == "timber" and member.length > _SLENDER_PLATE * member.depth
        loads = (joint for joint in self._layout.joints[number] if self.ends.lies_on(joint, number))
        stations = sorted(joint.station for joint in loads)
        if is_plate and is_level(member) and len(stations) >= _FEWEST_ON_PLATE:
            for group in close_groups(stations, one_bearing(member)):
                station = (stations[group[0]] + stations[group[-1]]) / 2
                if min(station, member.length - station) > one_bearing(member):
                    yield Proposal(number, station, "in the air", is_guess=True)


def _is_span(end: End) -> bool:
    """Tell whether too little of a beam lies behind its carrier to balance an end."""
    return end.overhang is None or end.back_span < _BALANCED * end.overhang


def _guessed(proposal: Proposal) -> Proposal:
    return proposal._replace(is_guess=True)
