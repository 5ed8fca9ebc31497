"""The places along each member at which it is tied to a node, and the numbers of those nodes.

Every support and each side of every contact makes a mark on a member. Marks that lie close together on a member are
merged. Marks that are merged or in contact, directly or through others, are one node.
"""

from collections.abc import Sequence
from enum import IntEnum
from itertools import count, pairwise
from typing import NamedTuple

import numpy as np

from calc_core.base.graphs import components
from calc_core.framing.contacts import Contact
from calc_core.framing.supports import Restraint
from calc_core.model.members import Member

# A tapered member is divided into elements whose second moments differ by a tenth. The frame's results are then within
# half a percent.
_TAPER_STEP = 0.1
_FEWEST_TAPER_ELEMENTS = 10
_MOST_TAPER_ELEMENTS = 32
_MOST_ELEMENTS_PER_DEPTH = 6


# Stations of some members, as (member, station), that make one node. One past its member's end lengthens it.
Spots = Sequence[tuple[int, float]]


class Place(NamedTuple):
    """A station at which a member is tied to a node."""

    station: float
    node: int


class _Priority(IntEnum):
    """Whose station wins when several marks merge: the lowest."""

    SUPPORT = 0
    MEETING = 1
    TOUCH = 2
    SPOT = 3


class _Mark(NamedTuple):
    member: int
    station: float
    priority: _Priority


class _Stop(NamedTuple):
    """A place whose node is not yet known, with the number of one of the marks that were merged in it."""

    station: float
    mark: int


def find_places(
    members: Sequence[Member], contacts: Sequence[Contact], restraints: Sequence[Restraint], spots: Sequence[Spots] = ()
) -> tuple[list[list[Place]], list[int], list[int]]:
    """Return each member's places in order, free ends included, and the nodes of the supports and of the spots."""
    marks, links = _marks_and_links(contacts, restraints)
    first_marks = []
    for at_one_node in spots:
        first_marks.append(len(marks))
        links += pairwise(range(len(marks), len(marks) + len(at_one_node)))
        marks += [_Mark(member, station, _Priority.SPOT) for member, station in at_one_node]
    marks_on_member: list[list[int]] = [[] for _ in members]
    for mark in sorted(range(len(marks)), key=marks.__getitem__):
        marks_on_member[marks[mark].member].append(mark)

    stops_on_member: list[list[_Stop]] = []
    for number, (member, sorted_marks) in enumerate(zip(members, marks_on_member, strict=True)):
        # Any wider, and a load beside a support would pass the member's web by.
        widest_joint = min(member.depth / 4, member.length / 3)
        stops = []
        for group in close_groups([marks[mark].station for mark in sorted_marks], widest_joint):
            merged = sorted_marks[group.start : group.stop]
            links += pairwise(merged)
            stops.append(_Stop(_merged_station([marks[mark] for mark in merged]), merged[0]))

        # An end that overhangs far enough gets a node of its own.
        for end, station in enumerate((0.0, member.length)):
            outermost = stops[-1] if end else stops[0]
            # It is negative where the member is lengthened to a pin or a slab.
            overhang = station - outermost.station if end else outermost.station
            if overhang >= _shortest_overhang(member, end, len(stops)) - 1e-6:
                stops.insert(len(stops) if end else 0, _Stop(station, len(marks)))
                marks.append(_Mark(number, station, _Priority.TOUCH))
        stops_on_member.append(stops)

    node_of_mark = components(len(marks), links)
    places = [[Place(station, node_of_mark[mark]) for station, mark in stops] for stops in stops_on_member]
    _divide_tapers(members, places)
    return places, node_of_mark[: len(restraints)], [node_of_mark[mark] for mark in first_marks]


def _marks_and_links(
    contacts: Sequence[Contact], restraints: Sequence[Restraint]
) -> tuple[list[_Mark], list[tuple[int, int]]]:
    """Return the marks, those of the supports first, and the numbers of the two marks of each contact."""
    marks = [_Mark(restraint.member, restraint.station, _Priority.SUPPORT) for restraint in restraints]
    links = []
    for (one, other), (on_one, on_other), kind in contacts:
        priority = _Priority.MEETING if kind == "meeting" else _Priority.TOUCH
        links.append((len(marks), len(marks) + 1))
        marks.append(_Mark(one, on_one, priority))
        marks.append(_Mark(other, on_other, priority))
    return marks, links


def close_groups(stations: list[float], widest: float) -> list[range]:
    """Merge sorted stations into groups, the closest first. None grows wider than `widest`, or joints would chain."""
    # Equal stations would be the first to merge.
    starts = [n for n in range(len(stations)) if n == 0 or stations[n] != stations[n - 1] or widest <= 1e-6]
    groups = [range(start, stop) for start, stop in pairwise([*starts, len(stations)])]
    while len(groups) > 1:
        merged_widths = [stations[after[-1]] - stations[before[0]] for before, after in pairwise(groups)]
        n = int(np.argmin(np.round(merged_widths, 6)))
        if merged_widths[n] >= widest - 1e-6:
            break
        groups[n : n + 2] = [range(groups[n].start, groups[n + 1].stop)]
    return groups


def _merged_station(marks: list[_Mark]) -> float:
    """Return the mean station of those marks that have the first priority."""
    first_priority = min(mark.priority for mark in marks)
    return float(np.mean([mark.station for mark in marks if mark.priority == first_priority]))


def _shortest_overhang(member: Member, end: int, stop_count: int) -> float:
    """Return the shortest overhang at a member's start (0) or end (1) that is kept in the frame."""
    shortest = min(member.depth / 2, member.length / 3)
    if member.pinned[end]:
        # A pinned end is meant to turn at its bearing, so a little more overhang is let go.
        shortest = max(shortest, min(1.5 * member.depth, member.length / 10))
    if member.continues[end]:
        return shortest
    if member.taper:
        knee_panel = min(0.75 * member.taper[end].depth, member.length / 3)
        shortest = max(shortest, knee_panel)
    if member.is_cable and stop_count > 1:
        # A cable's tail would only dangle.
        shortest = max(shortest, min(0.5, member.length / 3), member.length / 5)
    return shortest


def _divide_tapers(members: Sequence[Member], places: list[list[Place]]) -> None:
    """Add places with new nodes along each tapered member, so that each element has nearly one section."""
    new_nodes = count(1 + max((place.node for on_member in places for place in on_member), default=0))
    for member, on_member in zip(members, places, strict=True):
        if not member.taper:
            continue
        for_stiffness = np.log(member.taper.large.I1 / member.taper.small.I1) / _TAPER_STEP
        for_length = _MOST_ELEMENTS_PER_DEPTH * member.length / member.depth
        elements = np.clip(min(for_stiffness, for_length), _FEWEST_TAPER_ELEMENTS, _MOST_TAPER_ELEMENTS)
        for start, end in list(pairwise(on_member)):
            steps = int(np.ceil(elements * (end.station - start.station) / member.length - 1e-6))
            inner_stations = np.linspace(start.station, end.station, steps + 1)[1:-1]
            on_member += [Place(station, next(new_nodes)) for station in inner_stations.tolist()]
        on_member.sort()
