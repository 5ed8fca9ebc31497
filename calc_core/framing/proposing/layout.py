"""The members in their connected groups, with what is at each of their ends."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from calc_core.base.arrays import Array
from calc_core.base.graphs import components
from calc_core.framing.contacts import CONTACT, Contact
from calc_core.framing.resting.balance import distance_outside
from calc_core.framing.resting.ground import Station
from calc_core.model.members import Member
from calc_core.model.stage_inputs import InUse

LEVEL = 0.05  # the rise per length below which a beam lies level
_END_ZONE = 1.5  # in depths, within which a joint is at a member's end
_BALANCING = 0.25  # by which the centroid of a group may lie outside its supports
_SLENDEREST_POST = 300  # its length over its least radius of gyration
_IN_LINE = 0.1  # on plan
_AT_PLACE = 0.15  # or a depth, within which a load is at a place

# A "foot" is fixed. A "bearing" holds a beam up, and one that is "in the air" lies on nothing that is drawn.
Way = Literal["foot", "bearing", "in the air"]


class Proposal(NamedTuple):
    """A place for a support."""

    member: int
    station: float
    way: Way
    is_guess: bool = False  # the member may as well hang there, or be a cantilever
    is_raised: bool = False  # a foot that is neither on the ground nor at the lowest level
    may_hang: bool = False  # a guess under a post or a beam that may as well hang from what it seems to carry


class Joint(NamedTuple):
    """A contact, as one of its two members sees it."""

    station: float
    other: int
    on_other: float
    is_along: bool


def foot_of(member: Member) -> float:
    """Return the station of a member's lower end."""
    return 0.0 if member.direction[2] > 0 else member.length


def is_level(member: Member) -> bool:
    """Tell whether a member lies level."""
    return bool(abs(member.direction[2]) < LEVEL)


def is_rod(member: Member) -> bool:
    """Tell whether a member is steep, and too slender to carry anything on its head."""
    radius = np.sqrt(member.section.I2 / member.section.A)
    return bool(member.steep and member.length > _SLENDEREST_POST * radius)


class Layout:
    """Who is joined to whom, and what the user loads."""

    def __init__(self, members: Sequence[Member], contacts: Sequence[Contact], in_use: InUse) -> None:
        self.members = members
        self._loaded_names = in_use.names
        self._load_points = np.reshape(in_use.loads, (-1, 3))
        self.joints: list[list[Joint]] = [[] for _ in members]  # by member
        for contact in contacts:
            for (number, other), (station, on_other), kind in contact.seen_from_each():
                self.joints[number].append(Joint(station, other, on_other, is_along=kind == "along"))
        self.group_of = components(len(members), [contact.members for contact in contacts])

    @cached_property
    def groups(self) -> dict[int, list[int]]:
        """The members of each connected group."""
        groups = defaultdict(list)
        for number, group in enumerate(self.group_of):
            groups[group].append(number)
        return dict(groups)

    def end_zone(self, number: int, other: int) -> float:
        """Return how far from a member's end its joint with another is still at that end."""
        member = self.members[number]
        return min(_END_ZONE * max(member.depth, self.members[other].depth), member.length / 3)

    def ends_at(self, number: int, station: float, other: int) -> bool:
        """Tell whether a member ends at its joint with another, and does not run through."""
        return min(station, self.members[number].length - station) <= self.end_zone(number, other)

    def is_crossed_by(self, number: int, joint: Joint) -> bool:
        """Tell whether the other member of a joint runs through it."""
        return not self.ends_at(joint.other, joint.on_other, number)

    def joints_near(self, number: int, station: float) -> list[Joint]:
        """List a member's joints that are at one place with a station."""
        joints = self.joints[number]
        return [joint for joint in joints if abs(joint.station - station) <= self.end_zone(number, joint.other)]

    def has_sloping_partner(self, number: int) -> bool:
        """Tell whether a rafter or a diagonal is joined to a member, which may so be a tie."""
        partners = (self.members[joint.other] for joint in self.joints[number])
        return any(LEVEL <= abs(partner.direction[2]) <= 1 - LEVEL for partner in partners)

    def is_loaded_at(self, number: int, station: float) -> bool:
        """Tell whether a point load is at a place. Nobody puts one straight onto a support."""
        member = self.members[number]
        distances = np.linalg.norm(self._load_points - member.point(station), axis=1)
        return bool((distances <= max(member.depth, _AT_PLACE)).any())

    def is_loaded(self, number: int) -> bool:
        """Tell whether the user puts a load on a member itself."""
        member = self.members[number]
        has_point_load = any(member.distance_to(point) <= member.depth / 2 + CONTACT for point in self._load_points)
        return has_point_load or not self._loaded_names.isdisjoint(member.row.names)

    def is_loaded_hanger(self, number: int) -> bool:
        """Tell whether a steep member comes down from the span of a beam, and has a load at its lower end."""
        member = self.members[number]
        if not member.steep or not self.is_loaded_at(number, foot_of(member)):
            return False
        joints = self.joints[number]
        is_from_span = any(self.is_crossed_by(number, one) and not self.members[one.other].steep for one in joints)
        return is_from_span and not self.joints_near(number, foot_of(member))

    def points(self, places: Iterable[Station | Proposal]) -> Array:
        """Return the points [place, xyz] of some places on members."""
        return np.array([self.members[place[0]].point(place[1]) for place in places]).reshape(-1, 3)

    def centroid(self, numbers: Collection[int]) -> Array:
        """Return the centre of some members' weight."""
        members = [self.members[number] for number in numbers]
        middles = [member.point(member.length / 2) for member in members]
        return np.asarray(np.average(middles, axis=0, weights=[member.weight for member in members]))

    def balances(self, numbers: Collection[int], places: Sequence[Station | Proposal]) -> bool:
        """Tell whether some members would stand on some places if nothing clamped them there."""
        points = self.points(places)
        if not places or np.ptp(points, axis=0).max() < _BALANCING:
            return False
        return bool(distance_outside(self.centroid(numbers)[None], points)[0] <= _BALANCING)

    def are_in_line(self, places: Sequence[Station | Proposal]) -> bool:
        """Tell whether there are some places, and they lie on one line on plan."""
        if not places:
            return False
        plan = self.points(places)[:, :2]
        plan -= plan.mean(axis=0)
        across = np.linalg.eigh(plan.T @ plan)[1][:, 0]
        return bool(np.ptp(plan @ across) < _IN_LINE)

    def stack_height(self, number: int) -> float:
        """Return how high a column rises above its foot, with the steep members that continue it."""
        foot = self.members[number].point(foot_of(self.members[number]))[2]
        head = foot
        waiting = [number]
        seen = {number}
        while waiting:
            below = waiting.pop()
            member = self.members[below]
            at_head = member.length - foot_of(member)
            head = max(head, member.point(at_head)[2])
            above = {joint.other for joint in self.joints_near(below, at_head) if self.members[joint.other].steep}
            waiting += above - seen
            seen |= above
        return float(head - foot)
