"""Where a force bears on a member's face: at a support, under a point load, or where another member rests on it.

A member whose axis ends within the depth of another is fixed to its side, and does not bear on it. A wall that
holds a member up is a support to it, and the two nodes of a hinged crossing are one joint.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from calc_core.analysis.linear.loading import ElementLoads
from calc_core.analysis.linear.props import Props, crossings
from calc_core.analysis.linear.statics import Statics
from calc_core.analysis.linear.stations import V_U, V_V
from calc_core.base.arrays import Array
from calc_core.model.loads import Distributed
from calc_core.model.members import Member
from calc_core.sections.family import CIRCULAR

_SHORTEST = 0.01  # m, of a bearing
_NOT_DRAWN = (np.nan, np.nan)
_AT_THE_FACE = 0.9  # of the distance to a face: a point beyond this lies on that side of the member
_IN_LINE = 0.98  # the cosine between two members that continue each other
_TOUCHING = 1e-3  # m, between line loads that form one stretch
_MANY_STEPS = 4  # a stretch in this many steps stands for one varying load, whose steps are no patches


class Bearing(NamedTuple):
    """One place where a force bears. Its arrays are by load case, and along the direction in question."""

    stations: tuple[int, int]  # on its two sides; the same at an end
    force: Array
    side: int  # of the member that it acts on; 0 if that is unknown
    sizes: tuple[float, float]  # its length and width; NaN if they are not drawn
    is_load: bool  # and not a support
    from_member: Array  # what the member itself gives to the joint
    from_neighbours: Array  # what members in line with it give, which does not pass through it


class BearingFinder:
    """Finds the bearings of a frame's members."""

    def __init__(self, statics: Statics, members: Sequence[Member]) -> None:
        """Find the forces at the nodes, and sort the loads and the elements' ends by where they are."""
        frame = statics.solver.frame
        self._statics = statics
        self._members = members
        self._frame = frame

        end_forces = statics.response.forces.reshape(len(statics.forces), -1, 2, 6)[..., :3]
        self._on_nodes = -np.einsum("cesi,eij->cesj", end_forces, frame.axes)  # [case, element, end, xyz]
        # The load on a node [case, node, xyz] is what its support and its elements leave unbalanced.
        self._applied = -statics.reactions[..., :3].copy()
        np.subtract.at(self._applied.swapaxes(0, 1), frame.ends, self._on_nodes.transpose(1, 2, 0, 3))
        self._reactions = statics.reactions[..., :3]
        self._supported = frame.supported
        self._joint = np.arange(len(frame.nodes))  # [node]: the node that stands for its joint
        if not frame.plating.is_empty:
            self._join_crossings()
            self._tell_props_from_loads()

        self._line_loads: dict[int, list[Distributed]] = defaultdict(list)  # by member
        for load in sorted(statics.ties.loads.distributed, key=lambda load: (load.case, load.start)):
            self._line_loads[load.member].append(load)
        # By node and then by member: each (element, end) that is there.
        self._ends_at: dict[int, dict[int, list[tuple[int, int]]]] = defaultdict(lambda: defaultdict(list))
        for (element, end), node in np.ndenumerate(self._joint[frame.ends]):
            self._ends_at[int(node)][frame.member[element]].append((element, end))

    def _join_crossings(self) -> None:
        """Make one joint of the nodes of each hinged crossing, in which the forces of its links cancel."""
        frame = self._frame
        depths = np.zeros(len(frame.nodes))
        np.maximum.at(depths, frame.ends, np.array([member.depth for member in self._members])[frame.member, None])
        for one, other in crossings(frame, reach=depths):
            self._joint[self._joint == self._joint[other]] = self._joint[one]
        self._applied = self._by_joint(self._applied)
        self._reactions = self._by_joint(self._reactions)
        self._supported = np.bincount(self._joint, self._supported, len(frame.nodes)) > 0

    def _by_joint(self, forces: Array) -> Array:
        """Add up forces [case, node, xyz] at the node that stands for each joint."""
        totals = np.zeros_like(forces)
        np.add.at(totals.swapaxes(0, 1), self._joint, forces.swapaxes(0, 1))
        return totals

    def _tell_props_from_loads(self) -> None:
        """Count what a wall gives to a node from below as a reaction. A diaphragm's fixings press on no face."""
        frame = self._frame
        loads = self._statics.ties.loads
        props = Props.of(frame)
        from_plating = self._applied.copy()
        # The further cases of an earthquake have no loads to take off.
        from_plating[: loads.cases] -= self._by_joint(ElementLoads(frame, loads).nodal[..., :3])

        is_crossing = np.bincount(self._joint)[self._joint] > 1
        in_shell = props.in_slab | props.in_wall
        may_be_held_up = frame.propped & (in_shell | props.linked) & ~is_crossing
        is_held_up = may_be_held_up & (from_plating[self._statics.own_weight, :, 2] >= 0)
        is_only_fixed = props.in_diaphragm & ~in_shell & (is_crossing | ~props.linked)
        self._applied -= from_plating * (is_held_up | is_only_fixed)[:, None]
        self._reactions = self._reactions + from_plating * is_held_up[:, None]
        self._supported = self._supported | is_held_up

    def bearings(self, n: int, direction: Array) -> Iterator[Bearing]:
        """Find where forces bear on one member, along a direction (u, v) in its section."""
        stations = self._statics.stations
        first, stop = self._frame.first_element[n : n + 2]
        for node in dict.fromkeys(self._joint[self._frame.ends[first:stop]].ravel().tolist()):
            yield from self._at_node(n, node, direction)

        # A point load has a station on each side of it, between which the shear jumps.
        of_member = np.arange(stations.first[first], stations.first[stop] - 1)
        is_jump = (np.diff(stations.element)[of_member] == 0) & (np.diff(stations.x)[of_member] < 1e-6)
        for station in of_member[is_jump].tolist():
            shears = self._statics.forces[:, station : station + 2, [V_U, V_V]] @ direction
            yield _under_load((station, station + 1), np.diff(shears)[:, 0], _NOT_DRAWN)

        for (start, end), by_case in self._patches(n).items():
            end = max(end, start + _SHORTEST)
            station = int(of_member[np.abs(stations.position[of_member] - (start + end) / 2).argmin()])
            force = by_case @ (direction @ self._members[n].axes[1:])
            yield _under_load((station, station), force, (end - start, np.nan))

    def _patches(self, n: int) -> dict[tuple[float, float], Array]:
        """Find line loads so short that they bear like a point load: the force [case, xyz], by its start and end."""
        member = self._members[n]
        longest = min(2 * member.depth, member.length / 2)
        stretches = _stretches(self._line_loads[n])
        singles = [
            [load] for stretch in stretches if len({load.start for load in stretch}) < _MANY_STEPS for load in stretch
        ]
        patches: dict[tuple[float, float], Array] = {}
        for loads in singles + stretches:
            start = loads[0].start
            end = max(load.end for load in loads)
            if end - start <= longest:
                by_case = patches.setdefault((round(start, 3), round(end, 3)), np.zeros((len(self._applied), 3)))
                by_case[loads[0].case] = sum(_resultant(load) for load in loads)
        return patches

    def _at_node(self, n: int, node: int, direction: Array) -> Iterator[Bearing]:
        """Find what bears on a member at one node: members on each of its faces, a support, and a load."""
        frame = self._frame
        member = self._members[n]
        ends_there = self._ends_at[node]
        normal = direction @ member.axes[1:]
        levels = member.section.corners @ direction
        origin = frame.tips[ends_there[n][0]]

        def side_of(point: Array) -> int:
            level = (point - origin) @ normal
            is_above = level > _AT_THE_FACE * levels.max()
            is_below = level < _AT_THE_FACE * levels.min()
            return int(is_above) - int(is_below)

        sides = {other: side_of(frame.tips[ends[0]]) for other, ends in ends_there.items() if other != n}
        at_its_level = [other for other, side in sides.items() if not side]
        in_line = [other for other in at_its_level if abs(self._members[other].direction @ member.direction) > _IN_LINE]
        # Among members at one level, a support or a load meets the flattest. Any other beam bears with its own force.
        rise = abs(member.direction[2])
        is_flattest = all(abs(self._members[other].direction[2]) > rise - 1e-3 for other in at_its_level)

        stations = [int(self._statics.stations.first[element + end] - end) for element, end in ends_there[n]]
        reaction = self._reactions[:, node] @ normal
        load = self._applied[:, node, :3] @ normal
        under_load = Bearing(
            stations=(stations[0], stations[-1]),
            force=load,
            side=0,
            sizes=_NOT_DRAWN,
            is_load=True,
            from_member=self._given_by([n], node, normal),
            from_neighbours=self._given_by(in_line, node, normal),
        )

        support_side = side_of(frame.nodes[node])
        top = 1 if normal[2] >= 0 else -1
        for side in (1, -1):
            if others := [other for other in sides if sides[other] == side]:
                force = self._given_by(others, node, normal) + reaction * (support_side == side) + load * (top == side)
                sizes = _joint_contact(member, [self._members[other] for other in others], side * normal)
                yield under_load._replace(force=force, side=side, sizes=sizes, is_load=side == top)
        if self._supported[node] and not support_side and (is_flattest or not member.steep):
            yield under_load._replace(force=reaction if is_flattest else -under_load.from_member, is_load=False)
        runs_through = len(stations) > 1
        if (is_flattest or runs_through) and top not in sides.values():
            yield under_load

    def _given_by(self, members: Iterable[int], node: int, normal: Array) -> Array:
        """Return the force [case] that some members give to a node, along a global direction."""
        total = 0 * self._applied[:, 0, 0]
        for n in members:
            for element, end in self._ends_at[node][n]:
                total = total + self._on_nodes[:, element, end] @ normal
        return total


def _under_load(stations: tuple[int, int], force: Array, sizes: tuple[float, float]) -> Bearing:
    """Describe a load between nodes, all of which goes into the member."""
    return Bearing(
        stations=stations, force=force, side=0, sizes=sizes, is_load=True, from_member=force, from_neighbours=0 * force
    )


def _stretches(loads: Iterable[Distributed]) -> list[list[Distributed]]:
    """Group line loads of one case that touch or overlap. They come sorted by case and by start."""
    stretches: list[list[Distributed]] = []
    for load in loads:
        if stretches and _continues(stretches[-1], load):
            stretches[-1].append(load)
        else:
            stretches.append([load])
    return stretches


def _continues(stretch: Sequence[Distributed], load: Distributed) -> bool:
    return stretch[0].case == load.case and load.start < max(earlier.end for earlier in stretch) + _TOUCHING


def _resultant(load: Distributed) -> Array:
    return (load.at_start + load.at_end) / 2 * (load.end - load.start)


def _joint_contact(member: Member, others: Sequence[Member], towards: Array) -> tuple[float, float]:
    """Find the least contact of some members on one face. Plies that lie side by side along it bear as one."""
    contacts = [_contact(member, other, towards) for other in others]
    lengths, widths = np.transpose(contacts)
    together = np.ptp(np.concatenate([member.station(other.solid.vertices) for other in others]))
    if len(others) > 1 and abs(together - lengths.sum()) < _TOUCHING * len(others):
        return float(lengths.sum()), float(widths.min())
    return min(contacts)


def _contact(member: Member, other: Member, towards: Array) -> tuple[float, float]:
    """Find how much of the member's length, and of its width, the other's nearest face covers."""
    vertices = other.solid.vertices
    levels = vertices @ towards
    tolerance = max(2e-3, 0.02 * abs(other.direction @ towards) * other.depth)
    nearest_face = vertices[levels <= levels.min() + tolerance]
    length = np.ptp(member.station(nearest_face).clip(0, member.length))
    if length < _SHORTEST and other.section.family not in CIRCULAR:
        # It meets the member at a slant, so a seat or a packing that is not drawn must bear.
        return _NOT_DRAWN

    across = np.cross(member.direction, towards)
    edges = member.solid.vertices @ across
    width = np.ptp((vertices @ across).clip(edges.min(), edges.max()))
    return float(np.clip(length, _SHORTEST, 2 * other.depth)), float(max(width, _SHORTEST))
