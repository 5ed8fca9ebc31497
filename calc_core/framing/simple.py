"""Simple construction: beams and braces are pinned, columns are continuous, and crossing members are hinged."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise, product
from typing import NamedTuple

from calc_core.base.graphs import components
from calc_core.base.message import Message
from calc_core.framing.contacts import PARALLEL, Contact
from calc_core.framing.erection import Erected, continuations, erect
from calc_core.framing.meetings import Meetings, Side, is_column
from calc_core.framing.simple_ends import to_axes_of_girders, without_crowding
from calc_core.framing.supports import Restraint
from calc_core.model.members import Member, SimpleJoints
from calc_core.model.remarks import Log, Noted, Remarks

_SIMPLE = Message(
    "Simple construction: beams and braces are pinned, columns and the chords of trusses are continuous, and members "
    "that cross are hinged to each other. Stated ends stay as they are."
)
_SPLICED = Message("These members are continuous where they meet, since nothing holds them up there.")
_CANTILEVERS = Message(
    "These members are cantilevers, so they are rigidly joined to a column, or else to what they continue."
)
_POSTS = Message("These posts and hangers are rigidly joined to the beam that carries them.")
_CUT_COLUMNS = Message("These columns are continuous through a beam, and so rigidly joined to it.")
_TAPERED = Message("Tapered members are rigidly joined to each other, and to columns at their deep ends.")
_PINNED_FEET = Message(
    "In simple construction these proposed feet are pinned, not fixed, so that only bracing holds the frame upright."
)
_PINNED_ON_PLATES = Message(
    "In simple construction these columns are pinned to the slab or the wall that they stand on."
)

_SHORTEST_COLUMN = 2.0  # a shorter one on a slab is a post, such as a railing has
_THICKEST_FLOOR = 1.0  # between the two pieces of a column that is cut at a floor


class Simplified(NamedTuple):
    """Members, with the places where they are joined and supported."""

    members: list[Member]
    contacts: list[Contact]
    restraints: list[Restraint]


def in_simple_construction(
    members: Sequence[Member],
    contacts: Sequence[Contact],
    restraints: Sequence[Restraint],
    bearings: Sequence[tuple[int, float]] = (),
) -> Noted[Simplified]:
    """Pin the ends that the user has not stated, but for those that must be rigid to carry the frame's weight.

    `bearings` are the (member, station) at which something else than a support holds a member up, such as a wall.
    """
    log = Log()
    log.assume(_SIMPLE)
    contacts = without_crowding(members, contacts)
    on_walls = [Restraint("", member, station, "fork", proposed=True) for member, station in bearings]
    meetings = Meetings(members, contacts, [*restraints, *on_walls])
    joints = _Joints(meetings, contacts, erect(meetings, contacts), _feet_on_plates(meetings, restraints, bearings))
    log.add(joints.remarks())

    supports = []
    for restraint, joint in zip(restraints, meetings.joint_of_support, strict=False):
        if joints.is_foot_to_pin(restraint, joint):
            log.assume(_PINNED_FEET, members[restraint.member].label)
            restraint = restraint._replace(kind="pinned")
        supports.append(restraint)

    contacts, hinges = joints.sort_contacts(contacts)
    pins = [SimpleJoints(joints.pinned_ends(number)) for number in range(len(members))]
    with_pins = [replace(member, simple=simple) for member, simple in zip(members, pins, strict=True)]
    moved = log.take(to_axes_of_girders(with_pins, contacts, meetings))
    crossings: dict[int, set[tuple[str, float]]] = defaultdict(set)  # by member
    for hinge in (new for old, new in zip(contacts, moved, strict=True) if old in hinges):
        for (number, other), (_, on_other), _ in hinge.seen_from_each():
            crossings[number].add((members[other].solid.name, on_other))
    for number, at_others in crossings.items():
        with_pins[number] = replace(members[number], simple=pins[number]._replace(crossings=frozenset(at_others)))
    return log.noted(Simplified(with_pins, moved, supports))


def hinged_contacts(members: Sequence[Member], contacts: Sequence[Contact]) -> list[Contact]:
    """List the contacts whose two sides need nodes of their own, since no pinned end keeps a moment from passing.

    Such are a joist that runs over a girder, a beam that runs over a column's head or past its side, and a purlin that
    runs over a rafter just where that is pinned to its column.
    """

    def is_hinge(contact: Contact) -> bool:
        one, other = (members[number] for number in contact.members)
        return one.simple is not None and (other.solid.name, contact.stations[1]) in one.simple.crossings

    return list(filter(is_hinge, contacts))


class _Joints:
    """Decides on each end and each crossing, once it is known what must be rigid."""

    def __init__(
        self, meetings: Meetings, contacts: Sequence[Contact], erected: Erected, on_plates: Sequence[Side]
    ) -> None:
        self._meetings = meetings
        self._members = meetings.members
        self._erected = erected
        self._lone_feet = _lone_feet(meetings)
        self._feet_on_plates = [side for side in on_plates if side.joint not in self._lone_feet]
        self._knees = list(self._tapered_knees())

        splices = [*erected.column_splices, *erected.splices, *self._chord_splices()]
        clamped = [*erected.roots, *erected.back_spans, *erected.footings, *self._knees]
        self._rigid = {*clamped, *(side for splice in splices for side in splice)}
        # Pieces that do not touch are continuous only through what lies between them.
        touching = {frozenset(contact.members) for contact in contacts}
        self._cut = [one for one, other in splices if frozenset((one.member, other.member)) not in touching]
        self._clamped_joints = {side.joint for side in (*clamped, *self._cut)}

    def _chord_splices(self) -> Iterator[tuple[Side, Side]]:
        """Yield where one chord of a truss continues another, unless that is on a column."""
        for joint, sides in self._meetings.at.items():
            ends = [side for side in sides if self._is_chord(side)]
            if len(ends) > 1 and not self._meetings.has_column(joint):
                yield from (pair for pair in continuations(self._meetings, ends) if self._are_of_one_piece(*pair))

    def _tapered_knees(self) -> Iterator[Side]:
        """Yield the ends at which tapered members are evidently drawn to pass a moment."""
        for joint, sides in self._meetings.at.items():
            tapered = {side: taper for side in sides if (taper := self._members[side.member].taper)}
            ends = [side for side in tapered if side.end is not None]
            for side in ends:
                start, end = tapered[side]
                is_deep = (end.depth > start.depth) == bool(side.end)
                is_knee = is_deep and self._meetings.has_column(joint) and len(sides) > 1
                if is_knee or any(self._is_tapered_partner(side, other) for other in ends):
                    yield side
                    yield from (other for other in sides if is_knee and self._is_in_plane_of(side, other))

    def _is_tapered_partner(self, side: Side, other: Side) -> bool:
        """Tell whether two tapered ends form a ridge or a splice, or a knee with nothing else under it."""
        return self._meetings.alignment(side, other) is not None and not self._meetings.has_column(side.joint)

    def _is_in_plane_of(self, column: Side, beam: Side) -> bool:
        """Tell whether a beam meets a tapered column in the plane of its web, as a rafter does."""
        member = self._members[column.member]
        rafter = self._members[beam.member]
        is_brace = rafter.depth < member.depth / 4
        return is_column(member) and not is_brace and abs(rafter.direction @ member.axes[1]) < PARALLEL

    def _is_chord(self, side: Side) -> bool:
        member = self._members[side.member]
        return member.truss is not None and not member.is_web

    def _are_of_one_piece(self, one: Side, other: Side) -> bool:
        return self._erected.piece[one.member] == self._erected.piece[other.member]

    def pinned_ends(self, number: int) -> tuple[bool, bool]:
        """Tell whether each end of a member is pinned."""
        at_start, at_end = self._members[number].pinned
        ends = {side.end: self._is_pinned(side) for side in self._meetings.along[number]}
        return ends.get(0, at_start), ends.get(1, at_end)

    def _is_pinned(self, side: Side) -> bool:
        """Tell whether a member ends in a pin at a joint."""
        if side.end is None:
            return False
        member = self._members[side.member]
        meetings = self._meetings
        if member.settings.ends or member.is_tie or member.is_thread:
            return member.pinned[side.end]
        if member.is_web:
            return not any(side in splice for splice in self._erected.column_splices)
        if side in self._feet_on_plates:
            return True
        if side in self._rigid or is_column(member):
            return False
        if meetings.has_column(side.joint):
            return True

        supports = meetings.supports.get(side.joint, [])
        if side.joint in self._lone_feet or any(held.kind == "fixed" and not held.proposed for held in supports):
            return False
        others = [other for other in meetings.at[side.joint] if other != side]
        if any(self._are_of_one_piece(side, other) and not self._members[other.member].is_web for other in others):
            return False
        return any(held.proposed for held in supports) or not all(self._are_of_one_piece(side, one) for one in others)

    def is_foot_to_pin(self, restraint: Restraint, joint: int) -> bool:
        """Tell whether a support is a column's proposed fixed foot, and not all that keeps that column upright."""
        is_proposed_foot = restraint.proposed and restraint.kind == "fixed"
        return is_proposed_foot and is_column(self._members[restraint.member]) and joint not in self._lone_feet

    def sort_contacts(self, contacts: Sequence[Contact]) -> tuple[list[Contact], set[Contact]]:
        """Return the contacts that are kept, and those of them that are hinges between two members."""
        at_joints: dict[int, dict[Contact, tuple[Side, Side]]] = defaultdict(dict)
        for contact in contacts:
            sides = self._meetings.sides_of(contact)
            at_joints[sides[0].joint][contact] = sides
        hinges: set[Contact] = set()
        dropped: set[Contact] = set()
        for joint, sides_of in at_joints.items():
            unpinned = [side for side in self._meetings.at[joint] if not self._is_pinned(side)]
            if len(unpinned) > 1 and joint not in self._clamped_joints:
                parted, needless = self._part(sides_of, unpinned)
                hinges.update(parted)
                dropped.update(needless)
        return [contact for contact in contacts if contact not in dropped], hinges

    def _may_hinge(self, one: Side, other: Side) -> bool:
        """Tell whether one member runs over or past another at a joint, and nothing says that they are rigid."""
        members = [self._members[side.member] for side in (one, other)]
        if self._are_of_one_piece(one, other) or all(map(is_column, members)):
            return False
        for side, member in zip((one, other), members, strict=True):
            is_stated_end = side.end is not None and bool(member.settings.ends)
            if member.is_cable or member.is_thread or is_stated_end or self._is_pinned(side):
                return False
        return one.end is None or other.end is None

    def _part(
        self, sides_of: dict[Contact, tuple[Side, Side]], unpinned: Sequence[Side]
    ) -> tuple[list[Contact], list[Contact]]:
        """Return the contacts at one joint that are hinges, and those of pinned ends that would undo them.

        A pinned end shares its node with one holder alone, since two would be clamped together: with a column, or else
        with the stiffer. It is hinged to the other, unless the two holders are hinged to each other already.
        """

        def holders(contact: Contact) -> list[Side]:
            return [side for side in sides_of[contact] if side in unpinned]

        def order(contact: Contact) -> tuple[int, bool, float, Contact]:
            members = [self._members[side.member] for side in holders(contact)]
            stiffness = max((member.EI for member in members), default=0)
            return -len(members), not any(map(is_column, members)), -stiffness, contact

        def would_clamp(contact: Contact) -> bool:
            one, other = contact.members
            with_one, with_other = (
                [side for side in unpinned if fixed.are_joined(side.member, n)] for n in (one, other)
            )
            pairs = list(product(with_one, with_other))
            return bool(pairs) and all(self._may_hinge(*pair) for pair in pairs)

        fixed = _Groups()  # of the members that share a node
        linked = _Groups()  # and of those that hinges join as well
        hinges = []
        needless = []
        for contact in sorted(sides_of, key=order):
            is_weld = contact.kind == "along"
            if len(holders(contact)) == 2:
                is_hinge = not is_weld and self._may_hinge(*sides_of[contact])
            elif linked.are_joined(*contact.members) and not fixed.are_joined(*contact.members):
                needless.append(contact)
                continue
            else:
                is_hinge = not is_weld and would_clamp(contact)
            if is_hinge:
                hinges.append(contact)
            else:
                fixed.join(*contact.members)
            linked.join(*contact.members)
        return [contact for contact in hinges if not fixed.are_joined(*contact.members)], needless

    def remarks(self) -> Remarks:
        """Say which joints are rigid after all, unless the user said so."""
        log = Log()
        erected = self._erected
        for text, sides in (
            (_SPLICED, [side for splice in erected.splices for side in splice]),
            (_CANTILEVERS, erected.roots),
            (_POSTS, erected.footings),
            (_CUT_COLUMNS, [side for side in self._cut if is_column(self._members[side.member])]),
            (_TAPERED, self._knees),
        ):
            members = (self._members[side.member] for side in sides if not self._is_pinned(side))
            log.assume_of(text, dict.fromkeys(member.label for member in members if not member.settings.ends))
        standing = (self._members[side.member] for side in self._feet_on_plates)
        log.assume_of(_PINNED_ON_PLATES, (member.label for member in standing if not member.settings.ends))
        return log.remarks


class _Groups:
    """Some members, which are joined two at a time."""

    def __init__(self) -> None:
        self._group: dict[int, set[int]] = {}

    def are_joined(self, one: int, other: int) -> bool:
        return other in self._group.get(one, {one})

    def join(self, one: int, other: int) -> None:
        both = self._group.get(one, {one}) | self._group.get(other, {other})
        self._group.update(dict.fromkeys(both, both))


def _feet_on_plates(
    meetings: Meetings, restraints: Sequence[Restraint], bearings: Sequence[tuple[int, float]]
) -> list[Side]:
    """Find the feet of the steel and timber columns that begin on a slab or a wall, and continue no column below."""
    columns = {
        number: member
        for number, member in enumerate(meetings.members)
        if is_column(member) and member.material.family != "concrete"
    }
    heads = [max(column.start, column.end, key=lambda point: point[2]) for column in columns.values()]
    feet = []
    for number in sorted({number for number, _ in bearings} & columns.keys() - {one.member for one in restraints}):
        column = columns[number]
        foot_end = int(column.direction[2] < 0)
        station = foot_end * column.length
        foot = column.point(station)
        stands = any(member == number and abs(held - station) < column.depth for member, held in bearings)
        continues = any(
            math.dist(head[:2], foot[:2]) < column.depth and abs(foot[2] - head[2]) < _THICKEST_FLOOR for head in heads
        )
        if stands and not continues and column.length > _SHORTEST_COLUMN:
            feet += [side for side in meetings.along[number] if side.end == foot_end]
    return feet


def _lone_feet(meetings: Meetings) -> set[int]:
    """Find the supported joints that are the only support of something, as that of a mast or a bracket is."""
    links = [
        (one.member, other.member)
        for joint, sides in meetings.at.items()
        if joint not in meetings.supports
        for one, other in pairwise(sides)
    ]
    group_of = components(len(meetings.members), links)
    feet = {(group_of[side.member], joint) for joint in meetings.supports for side in meetings.at[joint]}
    counts = Counter(group for group, _ in feet)
    return {joint for group, joint in feet if counts[group] == 1}
