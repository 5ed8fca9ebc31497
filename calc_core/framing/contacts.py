"""Where bars touch each other. One test covers end to end, end to side, crossing and resting on top."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from functools import cache
from typing import Literal, NamedTuple

import numpy as np

from calc_core.base import progress
from calc_core.base.arrays import Array
from calc_core.base.memory import Memory, digest, on_grid
from calc_core.framing.hulls import contact_patch, hull_of
from calc_core.framing.proximity import near_pairs
from calc_core.model.members import Bar, Member
from calc_core.model.solids import Solid

CONTACT = 0.010  # bars that come this near each other touch
LOOSE_REACH = 0.050  # an end that nothing holds is joined across this gap
TIE_SPACING = 0.6  # along a long contact
LONG_CONTACT = 3  # in depths; a longer one is held at several places
PARALLEL = np.sin(np.radians(10))  # the sine of the angle within which bars run along each other
IN_LINE = 0.9998  # the cosine of the angle within which two axes have no useful crossing
_MEETING = 1.001e-3  # axes that pass this near each other meet

# "meeting": the axes meet. "touching": only the solids do. "along": one of several ties on a long contact.
# "gap": the solids do not touch, but are joined.
ContactKind = Literal["meeting", "touching", "along", "gap"]


class Contact(NamedTuple):
    """A place where two members are joined: their numbers, the lower first, and the station on each."""

    members: tuple[int, int]
    stations: tuple[float, float]
    kind: ContactKind

    def seen_from_each(self) -> tuple["Contact", "Contact"]:
        """Return the contact as it is, and with its two members exchanged."""
        return self, Contact(self.members[::-1], self.stations[::-1], self.kind)


class _Tie(NamedTuple):
    """A contact without its members' numbers, so that it serves for every copy of the two."""

    stations: tuple[float, float]
    kind: ContactKind


_met: Memory[list[_Tie]] = Memory(100_000)


class ContactFinder:
    """Finds the contacts among some members: first where they touch, then across gaps for the ends left loose."""

    def __init__(self, members: Sequence[Member], contact: float = CONTACT, gap: float = LOOSE_REACH) -> None:
        self._members = members
        self._contact = contact
        self._gap = gap
        near = near_pairs([member.solid for member in members], max(contact, gap))
        self._pairs = [(i, j) for i, j in near if not _are_unwelded(members[i].row, members[j].row)]
        self._hull = cache(hull_of)
        # A form is shared by all shifted copies of a bar. An identity is exact, and is the key from check to check.
        self._forms = [_key(bar, on_grid(bar.solid.vertices - bar.start)) for bar in members]
        self._identities = [_key(bar, bar.solid.vertices, bar.start) for bar in members]
        self._ties_by_form: dict[Hashable, list[_Tie]] = {}

    def touching(self) -> list[Contact]:
        """Find the contacts of all members that touch, sorted by their numbers."""
        pairs = progress.steps(progress.JOINING, self._pairs)
        contacts = [contact for pair in pairs for contact in self._between(pair, self._contact)]
        return self._without_repeats(contacts)

    def across_gaps(self, contacts: list[Contact], supported: list[tuple[int, float]]) -> list[Contact]:
        """Find joints for ends that nothing holds: they are often cut back, or stand on something thin.

        `contacts` are those found so far, and `supported` holds the member and the station of each support.
        """
        members = self._members
        held_ends = self._held_ends(contacts, supported)
        joined_rows = {self._rows(contact.members) for contact in contacts}

        def has_loose_end(member: int) -> bool:
            return (member, 0) not in held_ends or (member, 1) not in held_ends

        def is_at_loose_end(member: int, station: float) -> bool:
            end = _end_at(members[member], station)
            return end is not None and (member, end) not in held_ends

        gap_contacts = []
        for pair in self._pairs:
            if self._rows(pair) in joined_rows or not any(map(has_loose_end, pair)):
                continue
            for contact in self._between(pair, self._gap):
                if any(map(is_at_loose_end, contact.members, contact.stations)):
                    gap_contacts.append(contact._replace(kind="gap"))
        return gap_contacts

    def _rows(self, pair: tuple[int, int]) -> frozenset[Solid]:
        return frozenset((self._members[pair[0]].row, self._members[pair[1]].row))

    def _held_ends(self, contacts: list[Contact], supported: list[tuple[int, float]]) -> set[tuple[int, int | None]]:
        """Find each (member, end) that has a support, or touches a member of at least half its axial stiffness."""
        members = self._members
        held = list(supported)
        for (one, other), (on_one, on_other), _ in contacts:
            if members[other].EA >= members[one].EA / 2:
                held.append((one, on_one))
            if members[one].EA >= members[other].EA / 2:
                held.append((other, on_other))
        return {(member, _end_at(members[member], station)) for member, station in held}

    def _without_repeats(self, contacts: list[Contact]) -> list[Contact]:
        """A member that meets a curved one may touch several of its pieces. The nearest axes make the joint."""
        kept: list[Contact] = []
        joints_of_rows: dict[frozenset[Solid], list[Array]] = defaultdict(list)
        for contact in sorted(contacts, key=self._distance_on_curve):
            a, b = (self._members[number] for number in contact.members)
            if (a.curve or b.curve) and a.curve is not b.curve and contact.kind != "along":
                point = a.point(contact.stations[0])
                # The flatter two members cross, the longer they touch.
                sine = max(float(np.linalg.norm(np.cross(a.direction, b.direction))), 0.2)
                joint_size = 1.5 * (a.depth + b.depth) / sine
                earlier_joints = joints_of_rows[self._rows(contact.members)]
                if any(np.linalg.norm(point - joint) < joint_size for joint in earlier_joints):
                    continue
                earlier_joints.append(point)
            kept.append(contact)
        return sorted(kept)

    def _distance_on_curve(self, contact: Contact) -> float:
        """Return the distance between the axes at a contact with a piece of a curve, and zero at any other."""
        a, b = (self._members[number] for number in contact.members)
        if not (a.curve or b.curve):
            return 0.0
        on_a, on_b = contact.stations
        return float(np.linalg.norm(a.point(on_a) - b.point(on_b)))

    def _between(self, pair: tuple[int, int], reach: float) -> list[Contact]:
        """Find the contacts of two members. Most joints of a building are copies of a few, and are looked up."""
        i, j = pair
        a = self._members[i]
        b = self._members[j]
        if a.curve and a.curve is b.curve:
            ties = _ties_of_pieces(a, b)
        else:
            form = self._forms[i], self._forms[j], on_grid(b.start - a.start).tobytes(), reach
            if form not in self._ties_by_form:
                identity = self._identities[i], self._identities[j], reach
                self._ties_by_form[form] = _met.get(identity, lambda: self._meet(a, b, reach))
            ties = self._ties_by_form[form]
        return [Contact(pair, stations, kind) for stations, kind in ties]

    def _meet(self, a: Bar, b: Bar, reach: float) -> list[_Tie]:
        patch = contact_patch(self._hull(a), self._hull(b), reach)
        return _ties(a, b, patch, reach) if len(patch) else []


def spread(low: float, high: float, spacing: float = TIE_SPACING) -> Array:
    """Return both ends of a stretch, and even steps between them that are no longer than the spacing."""
    steps = int(np.ceil((high - low) / spacing - 1e-6))
    return np.linspace(low, high, steps + 1)


def _are_unwelded(one: Solid, other: Solid) -> bool:
    """Tell whether two bars of one fused frame are apart. It is known of them, however near they come."""
    are_of_one_frame = bool(one.cut_from) and one.cut_from == other.cut_from
    return are_of_one_frame and one is not other and other.name not in one.welded_to


def _key(bar: Bar, *geometry: Array) -> bytes:
    """Make a key of all that a bar's contacts depend on. `geometry` says where its vertices lie."""
    sizes = np.array([bar.length, bar.depth])
    return digest(*geometry, bar.axes, bar.section.shape.axes, sizes)


def _end_at(bar: Bar, station: float) -> int | None:
    """Tell whether a station is at the bar's start (0), at its end (1), or at neither."""
    end_zone = min(bar.depth, bar.length / 3)
    if station <= end_zone:
        return 0
    if station >= bar.length - end_zone:
        return 1
    return None


def _ties_of_pieces(a: Bar, b: Bar) -> list[_Tie]:
    """Two pieces of one curve are joined only where one follows the other."""
    ties = []
    if np.linalg.norm(a.end - b.start) < 1e-6:
        ties.append(_Tie((a.length, 0.0), "meeting"))
    if np.linalg.norm(a.start - b.end) < 1e-6:
        ties.append(_Tie((0.0, b.length), "meeting"))
    return ties


def _ties(a: Bar, b: Bar, patch: Array, reach: float) -> list[_Tie]:
    """Find the stations at which two bars are tied together, from the points that bound their contact."""
    if common_end := _common_end(a, b):
        return [_Tie(common_end, "meeting")]

    span_a = _span(a, patch)
    span_b = _span(b, patch)
    depth = max(a.depth, b.depth)
    cosine = float(a.direction @ b.direction)
    sine = np.sqrt(max(0.0, 1 - cosine**2))

    # The stations at which the axes pass each other.
    passing_a = passing_b = np.inf
    if sine > 0.02:
        b_start_on_a = float(a.station(b.start))
        a_start_on_b = float(b.station(a.start))
        passing_a = (b_start_on_a + cosine * a_start_on_b) / sine**2
        passing_b = (a_start_on_b + cosine * b_start_on_a) / sine**2
        axes_meet = np.linalg.norm(a.point(passing_a) - b.point(passing_b)) <= _MEETING
        if axes_meet and _is_within(passing_a, span_a, 2 * depth) and _is_within(passing_b, span_b, 2 * depth):
            return [_Tie((_on_bar(a, passing_a), _on_bar(b, passing_b)), "meeting")]

    low, high = (_on_bar(a, station, snap=reach) for station in span_a)
    if sine < PARALLEL and high - low > LONG_CONTACT * depth:
        ties = []
        for on_a in spread(low, high):
            on_b = _on_bar(b, float(b.station(a.point(on_a))), snap=reach)
            ties.append(_Tie((float(on_a), on_b), "along"))
        return ties

    def touching_station(bar: Bar, passing: float, span: tuple[float, float]) -> float:
        # Where the axes pass each other is exact; the middle of the patch shifts with the tolerance.
        if sine >= PARALLEL and _is_within(_on_bar(bar, passing), span, 1e-6):
            return _on_bar(bar, passing)
        return _on_bar(bar, (span[0] + span[1]) / 2, snap=reach)

    return [_Tie((touching_station(a, passing_a, span_a), touching_station(b, passing_b, span_b)), "touching")]


def _common_end(a: Bar, b: Bar) -> tuple[float, float] | None:
    """Return the stations of an end that two bars share, unless they run on from it one inside the other."""
    for on_a, end_a in ((0.0, a.start), (a.length, a.end)):
        for on_b, end_b in ((0.0, b.start), (b.length, b.end)):
            if np.linalg.norm(end_a - end_b) <= _MEETING:
                are_like_ends = (on_a == 0) == (on_b == 0)
                cosine = a.direction @ b.direction * (1 if are_like_ends else -1)
                if cosine < IN_LINE:
                    return on_a, on_b
    return None


def _span(bar: Bar, points: Array) -> tuple[float, float]:
    """Return the least and the greatest station of some points."""
    stations = bar.station(points)
    return float(stations.min()), float(stations.max())


def _is_within(station: float, span: tuple[float, float], margin: float) -> bool:
    low, high = span
    return low - margin <= station <= high + margin


def _on_bar(bar: Bar, station: float, snap: float = 0.0) -> float:
    """Move a station to the bar's end if it lies beyond that end, or within `snap` of it."""
    if station <= snap:
        return 0.0
    if station >= bar.length - snap:
        return bar.length
    return float(station)
