"""The feet that are above the lowest level, and on no ground that is drawn. What only hangs there is no foot."""

from collections.abc import Sequence

import numpy as np

from calc_core.base.arrays import Array
from calc_core.framing.meetings import is_column
from calc_core.framing.proposing.grounded import beams_above_tail, is_borne
from calc_core.framing.proposing.layout import Layout, Proposal, foot_of
from calc_core.framing.proposing.nearby import Nearby
from calc_core.framing.resting.balance import distance_outside
from calc_core.framing.resting.ground import STOREY, Station
from calc_core.framing.surroundings import REACH, bottom

_LOW = 0.25  # of its own height, by which a column that is evidently one begins above its neighbour
_HIGHEST_STEP = 1.5  # in the ground
_STOUT = 0.5  # of the axial stiffness of the slightest column that stands
_STOUT_UNDER_BEAM = 0.3  # of that of the stoutest member that it is joined to
_OUTSIDE = 0.5  # the other supports, of a foot without which something would be a cantilever
# How many of the signs of a column make a foot. With one less it is a guess.
_SURE = 3


def raised_feet(layout: Layout, nearby: Nearby, held: Sequence[Station], ground_level: float) -> list[Proposal]:
    """Judge the lower end of each steep member that nothing holds. `held` are the places that are supported so far."""
    finder = _FootFinder(layout, nearby, held, ground_level)
    candidates = [number for number in range(len(layout.members)) if finder.may_be_foot(number)]
    feet = []
    for group in sorted({layout.group_of[number] for number in candidates}):
        feet += finder.of_group(group, [number for number in candidates if layout.group_of[number] == group])
    return feet


class _FootFinder:
    """Weighs the signs that a steep member is a column."""

    def __init__(self, layout: Layout, nearby: Nearby, held: Sequence[Station], ground_level: float) -> None:
        self._layout = layout
        self._members = layout.members
        self._nearby = nearby
        self._held = held
        self._ground_level = ground_level

    def may_be_foot(self, number: int) -> bool:
        """Tell whether a member is steep, and its lower end stands on nothing."""
        member = self._members[number]
        station = foot_of(member)
        if not member.steep or member.is_tie or member.continues[station > 0]:
            return False
        if is_borne(number, station, self._held, self._members) or self._layout.is_loaded_hanger(number):
            return False
        level = member.point(station)[2]
        has_plate = self._nearby.has_base_plate(number)
        for joint in self._layout.joints_near(number, station):
            other = self._members[joint.other]
            goes_lower = bottom(other.solid) < bottom(member.solid) - (member.depth if has_plate else REACH)
            is_under = not other.steep and other.point(joint.on_other)[2] < level + other.depth / 4
            is_held_there = is_borne(joint.other, joint.on_other, self._held, self._members)
            if goes_lower or is_held_there or (is_under and not has_plate and not self._rises_from(joint.other)):
                return False
        return not self._nearby.is_over_something(number)

    def _rises_from(self, number: int) -> bool:
        return bool(abs(self._members[number].direction[2]) > _LOW)

    def of_group(self, group: int, candidates: list[int]) -> list[Proposal]:
        """Find the feet among some members of one group. Each that is sure speaks for the next, as up a slope."""
        held = [place for place in self._held if self._layout.group_of[place[0]] == group]
        sure = [] if held or self._nearby.has_walls else self._first_feet(group, candidates)
        while True:
            places = [*held, *((number, foot_of(self._members[number])) for number in sure)]
            signs = {number: self._signs(number, places) for number in candidates if number not in sure}
            more = [number for number, count in signs.items() if count >= _SURE]
            if not more:
                break
            sure += more
        guessed = [number for number, count in signs.items() if count == _SURE - 1]
        return [
            Proposal(number, foot_of(self._members[number]), "foot", is_guess=number in guessed, is_raised=True)
            for number in sorted(sure + guessed)
        ]

    def _first_feet(self, group: int, candidates: list[int]) -> list[int]:
        """Find the lowest feet of a group that nothing holds, in a model that leaves its masonry out."""
        numbers = self._layout.groups[group]
        level = min(bottom(self._members[number].solid) for number in numbers) + REACH
        lowest = [number for number in candidates if bottom(self._members[number].solid) <= level]
        on_plates = list(filter(self._nearby.has_base_plate, lowest))
        posts = [number for number in lowest if is_column(self._members[number]) or self._nearby.is_apart(group)]
        posts = [number for number in posts if not self._is_tail(number)]
        tall = [number for number in posts if self._layout.stack_height(number) >= STOREY]
        legs = [number for number in posts if self._is_stout(number, columns=[])]
        if not self._layout.balances(numbers, [(number, foot_of(self._members[number])) for number in legs]):
            legs = []
        return sorted({*on_plates, *tall, *legs})

    def _signs(self, number: int, places: Sequence[Station]) -> int:
        """Count the signs that a member stands on its lower end, given the places where its group is supported."""
        member = self._members[number]
        foot = member.point(foot_of(member))
        height = self._layout.stack_height(number)
        has_plate = self._nearby.has_base_plate(number)
        points = self._layout.points(places)
        columns = [other for other, station in places if self._is_foot(other, station)]
        is_stout = self._is_stout(number, columns)
        is_low = foot[2] - self._level_beside(foot, places) <= min(_LOW * height, _HIGHEST_STEP)

        is_needed = distance_outside(foot[None], points)[0] > _OUTSIDE
        signs = int(2 * is_low + has_plate + is_stout + is_needed + (height >= STOREY))

        if not has_plate:
            # Without a plate, only a column near the ground is believed where it may as well have come loose or hang.
            is_joined_there = bool(self._layout.joints_near(number, foot_of(member))) or self._is_tail(number)
            is_doubtful = is_joined_there or not places or not is_column(member)
            if (is_doubtful and not is_low) or (is_joined_there and not is_stout):
                return 0
            if self._nearby.has_walls and not is_low:
                return _SURE - 1 if signs >= _SURE else 0
        # A slight post between other supports may hang from a beam that spans past it.
        return signs if is_stout or is_needed else min(signs, _SURE - 1)

    def _level_beside(self, foot: Array, places: Sequence[Station]) -> float:
        """Return the level of the nearest foot: of the same group, or else of any. Without one, that of the ground."""
        for some in (places, self._held):
            points = self._layout.points(place for place in some if self._is_foot(*place))
            if len(points):
                distances = np.linalg.norm((points - foot)[:, :2], axis=1)
                return float(points[distances <= distances.min() + REACH, 2].min())
        return self._ground_level

    def _is_foot(self, number: int, station: float) -> bool:
        member = self._members[number]
        return member.steep and abs(station - foot_of(member)) < member.depth

    def _is_stout(self, number: int, columns: Sequence[int]) -> bool:
        """Tell whether a member is like some columns, or if there are none, fit to carry what it is joined to."""
        stiffness = self._members[number].EA
        if columns:
            return stiffness >= _STOUT * min(self._members[column].EA for column in columns)
        joined = (self._members[joint.other].EA for joint in self._layout.joints[number])
        return stiffness >= _STOUT_UNDER_BEAM * max(joined, default=0.0)

    def _is_tail(self, number: int) -> bool:
        """Tell whether a post only runs a little past a beam that goes on, as that of a truss or a railing does."""
        return any(self._layout.is_crossed_by(number, joint) for joint in beams_above_tail(number, self._layout))
