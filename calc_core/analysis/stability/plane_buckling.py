"""The factor on its loads at which a frame buckles in one plane.

Its own members bow with their full geometric stiffness. Other columns only lean on it, so that a slender post's own
buckling, which its own check covers, is not taken for the frame's.
"""

from collections.abc import Sequence

import numpy as np

from calc_core.analysis.linear.elements import PLANES, geometric_stiffness
from calc_core.analysis.linear.solver import Solver, freedoms_of
from calc_core.analysis.linear.stations import Stations
from calc_core.analysis.stability.buckling import lowest_modes
from calc_core.base.arrays import Array
from calc_core.base.graphs import components
from calc_core.model.frame import Frame
from calc_core.model.members import Member

_IN_PLANE = 0.1  # the sine of a member's angle to the plane
_SAME_PLANE = np.cos(np.radians(5))
_NO_STRAIN = 1e-12


class PlaneBuckling:
    """The buckling of some members, the `seeds`, and of what is rigidly joined to them, in planes square to `normal`.

    `elements` are those of that plane frame. Columns that are `near`, a mask by member, lean on it.
    """

    def __init__(self, solver: Solver, members: Sequence[Member], seeds: list[int], normal: Array, near: Array) -> None:
        """Find the plane frame and its leaning columns, and their geometric stiffness for unit forces."""
        frame = solver.frame
        self._solver = solver
        self.elements = _plane_frame(frame, members, seeds, normal)

        is_column = np.array([member.steep and not member.is_tie for member in members]) & near
        self._leaning = np.setdiff1d(np.flatnonzero(is_column), frame.member[self.elements])
        self._leaning_lengths = np.bincount(frame.member, frame.length)[self._leaning]
        first = frame.first_element[self._leaning]
        last = frame.first_element[self._leaning + 1] - 1
        leaning_ends = np.c_[frame.ends[first, 0], frame.ends[last, 1]]
        sway = _sway_rates(frame, leaning_ends, across=np.cross(normal, frame.axes[first, 0]))
        of_leaning = sway.transpose(0, 2, 1) @ sway / self._leaning_lengths[:, None, None]

        # For a unit compression in each element, and then in each leaning column.
        self._unit_geometric = np.concatenate([_bowing_in_plane(solver, self.elements, normal), of_leaning])
        self._freedoms = np.vstack([solver.freedoms[self.elements], freedoms_of(leaning_ends).reshape(-1, 12)])

    def factor(self, compression: Array, stations: Stations) -> float:
        """Find the buckling factor from the compression at each station. Tension is not counted on."""
        frame = self._solver.frame
        at_starts = compression[stations.first[:-1]]
        at_ends = compression[stations.first[1:] - 1]
        in_elements = np.maximum(at_starts + at_ends, 0) / 2
        in_leaning = np.bincount(frame.member, in_elements * frame.length)[self._leaning] / self._leaning_lengths
        forces = np.r_[in_elements[self.elements], in_leaning]
        if not forces.max() > _NO_STRAIN * frame.rigidity[self.elements, 0].max():
            return np.inf

        # The forces are scaled so that the largest is of the size that buckles, which the iteration needs.
        buckling_size = frame.rigidity[self.elements, 2].max() / frame.length[self.elements].sum() ** 2
        scale = buckling_size / forces.max()
        geometric = self._solver.scatter(self._unit_geometric * (scale * forces)[:, None, None], self._freedoms)
        factors, _ = lowest_modes(self._solver, geometric, count=1)
        return float(factors.min(initial=np.inf) * scale)


def planes_of(
    solver: Solver, members: Sequence[Member], wanted: Sequence[tuple[int, int]]
) -> dict[tuple[int, int], PlaneBuckling]:
    """Make the plane buckling of each wanted (member, axis of bending).

    Parallel frames of one structure buckle together, since its roof may tie them.
    """
    frame = solver.frame
    structure_of_node = np.array(components(len(frame.nodes), frame.ends.tolist()))
    structure_of_member = structure_of_node[frame.first_node]
    planes: dict[tuple[int, int], PlaneBuckling] = {}
    for member, axis in wanted:
        if (member, axis) in planes:
            continue
        normal = members[member].axes[1 + axis]
        in_same_structure = structure_of_member == structure_of_member[member]
        parallel = [
            (other, other_axis)
            for other, other_axis in wanted
            if in_same_structure[other] and abs(members[other].axes[1 + other_axis] @ normal) > _SAME_PLANE
        ]
        seeds = [other for other, _ in parallel]
        plane = PlaneBuckling(solver, members, seeds=seeds, normal=normal, near=in_same_structure)
        planes = dict.fromkeys(parallel, plane) | planes  # one that has a plane keeps it
    return planes


def _plane_frame(frame: Frame, members: Sequence[Member], seeds: list[int], normal: Array) -> Array:
    """Find the elements of the seeds, and of all that is joined to them through members that bend in the plane."""
    bends_in_plane = np.array(
        [abs(member.direction @ normal) < _IN_PLANE and not (all(member.pinned) or member.is_tie) for member in members]
    )
    bends_in_plane[seeds] = True
    is_candidate = bends_in_plane[frame.member]
    group_of_node = np.array(components(len(frame.nodes), frame.ends[is_candidate].tolist()))
    group_of_element = group_of_node[frame.ends[:, 0]]
    seeded_groups = group_of_element[frame.first_element[seeds]]
    return np.flatnonzero(is_candidate & np.isin(group_of_element, seeded_groups))


def _bowing_in_plane(solver: Solver, elements: Array, normal: Array) -> Array:
    """Return the geometric stiffness [element, 12, 12] on the nodes' freedoms, for bowing in the plane alone."""
    frame = solver.frame
    geometric = geometric_stiffness(frame)[elements]
    # A rigid arm that lengthens the element is in compression too, and leans as its node turns.
    arm_lengths = (frame.arms[elements] * frame.axes[elements, :1]).sum(axis=2) * [-1, 1]  # [element, end]
    for plane in PLANES:
        turns = plane.freedoms[1::2]
        geometric[:, turns, turns] += np.maximum(arm_lengths, 0)
        share_in_plane = 1 - (frame.axes[elements, plane.across] @ normal) ** 2
        geometric[:, plane.freedoms] *= share_in_plane[:, None, None]
    transformation = solver.transformation[elements]
    return transformation.transpose(0, 2, 1) @ geometric @ transformation


def _sway_rates(frame: Frame, ends: Array, across: Array) -> Array:
    """Return how far each freedom of a column's two nodes moves its end past its start, as [column, 1, 12]."""
    across = across[:, None]
    of_start = -across @ frame.bases[ends[:, 0], :3]
    of_end = across @ frame.bases[ends[:, 1], :3]
    return np.concatenate([of_start, of_end], axis=2)
