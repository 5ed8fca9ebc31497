"""Components: parts that the user has defined beside the members, and that take their forces from the analysis."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from calc_core.analysis.stations import M1, M2, V_U, V_V, N, Stations, T
from calc_core.arrays import Array
from calc_core.checks.findings import Finding
from calc_core.errors import CheckError, in_mm
from calc_core.framing.structure import Structure
from calc_core.model.members import Member
from calc_core.model.study import Vector

_REACH = 0.3  # from a point to the joint that it means, beyond the member's depth


class NodeForces(NamedTuple):
    """What one member gives to a node: global, and [situation, 1, xyz]. The moment is about the member's own axis."""

    force: Array
    moment: Array


@dataclass(frozen=True, eq=False)
class Node:
    """A joint of the frame, and the element ends that each member has there."""

    point: Array
    members: dict[Member, list[tuple[int, int]]]
    is_supported: bool

    def runs_through(self, member: Member) -> bool:
        return len(self.members[member]) > 1

    def forces(self, member: Member, forces: Array, stations: Stations) -> NodeForces:
        """`forces` are [situation, station, force]."""
        total = np.zeros((len(forces), 1, 6))
        for element, end in self.members[member]:
            at = forces[:, [stations.first[element + end] - end]]
            total += (1 - 2 * end) * at[..., [N, V_U, V_V, T, M1, M2]] * [1, -1, -1, 1, -1, 1]
        return NodeForces(total[..., :3] @ member.axes, total[..., 3:] @ member.axes)


def find_node(structure: Structure, point: Vector, label: str, among: list[int] | None = None) -> tuple[Node, Member]:
    """The joint nearest to a point, on any member or on those that are numbered; and the member that has it."""
    frame = structure.frame
    is_joint = (structure.members_at_nodes > 1) | frame.supported
    usable = is_joint[frame.ends] & (True if among is None else np.isin(frame.member, among)[:, None])
    distances = np.where(usable, np.linalg.norm(frame.tips - point, axis=2), np.inf)
    element, end = np.unravel_index(distances.argmin(), distances.shape)
    member = structure.members[frame.member[element]]
    if distances[element, end] > _REACH + member.depth:
        raise CheckError(
            f"'{label}' at {in_mm(point)} is at no joint or support of its member: the nearest is at "
            f"{in_mm(frame.tips[element, end])}. Move it there."
        )
    node = frame.ends[element, end]
    members: dict[Member, list[tuple[int, int]]] = {}
    for other, its_end in np.argwhere(frame.ends == node).tolist():
        members.setdefault(structure.members[frame.member[other]], []).append((other, its_end))
    return Node(frame.tips[element, end], members, bool(frame.supported[node])), member


class Component:
    """One row under `components`."""

    name: str
    label: str
    material: str
    description: str
    point: Array
    service_level: float | None = None  # as for a checker

    def findings(self, forces: Array, stations: Stations) -> Iterator[Finding]:
        """`forces` are [situation, station, force]; the findings are [situation, 1]."""
        raise NotImplementedError
