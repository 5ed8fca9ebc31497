"""Linear statics of every load case, and what the user is told of a mechanism."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calc_core.analysis.linear.loading import ElementLoads
from calc_core.analysis.linear.plated import corner_forces, plate_strains, vertex_movements
from calc_core.analysis.linear.solver import Response, Solver
from calc_core.analysis.linear.stations import Diagrams, N, Stations, weakening_marks
from calc_core.analysis.linear.ties import Ties, with_half_ties
from calc_core.base.arrays import Array
from calc_core.base.errors import CheckError, in_mm, listed
from calc_core.base.message import Message
from calc_core.model.frame import Frame
from calc_core.model.loads import MemberLoads
from calc_core.model.members import Member

_TRIAL_MOTIONS = 3  # mixtures of a mechanism's free motions, so that no moving member is missed by chance
_LEAST_MOVEMENT = 0.01  # of the largest: a member that moves less is not named
_SPIN_ALONE = 0.1  # a mechanism whose shifts are below this share of its spins only spins
_SPIN_RADIUS = 0.1  # m: the turn of a vertex counts by how far it moves a point so far away


class MechanismError(CheckError):
    """The frame, or a part of it, can move without resistance."""


@dataclass(frozen=True, eq=False)
class Statics:
    """The forces, movements and reactions of every load case.

    Arrays are by load case first, so that a combination is a row of factors times them. The user's cases come first,
    then the members' own weight, then one case for each tie.
    """

    solver: Solver
    ties: Ties
    stations: Stations
    diagrams: Diagrams
    response: Response
    forces: Array  # [case, station, force]
    movements: Array  # [case, station, (X, Y, Z, twist)]
    reactions: Array  # [case, node, 6]
    overhangs: Array  # [case, element, end, force]: at the root of an overhang that was too short to keep

    is_nonlinear = False  # whether each combination's forces already hold the effect of its displacements

    @property
    def axial(self) -> Array:
        """The axial forces [case, station] that drive or resist sway."""
        return self.forces[..., N]

    @property
    def own_weight(self) -> int:
        """The case of the members' own weight, which shows what rests on what."""
        return int(self.ties.cases.start) - 1

    @cached_property
    def buckling_solver(self) -> Solver:
        """The solver of the frame as it resists buckling, when only half of its ties pull."""
        if self.is_nonlinear or not self.ties.is_tie.any():
            return self.solver
        return Solver(with_half_ties(self.solver.frame, self.ties.is_tie))

    def corner_forces(self, triangles: Array | None = None) -> Array:
        """Return the forces [case, triangle, 3, 6] from each vertex on all the triangles, or on those chosen."""
        frame = self.solver.frame
        return corner_forces(frame, self.response.nodes, triangles, strains=plate_strains(frame, self.ties.loads))

    def slackened(self, forces: Array, situation: str) -> Array:
        """Take forces [station, force] under loads alone, and let go the ties that they would compress."""
        starts = self.stations.first[self.ties.elements]
        ends = self.stations.first[self.ties.elements + 1] - 1
        tension = (forces[starts, N] + forces[ends, N]) / 2
        slack = self.ties.slack(tension, situation)
        return forces + np.tensordot(slack, self.forces[self.ties.cases], 1)

    def taut(self, forces: Array) -> Array:
        """Remove, in place, the trace of compression that rounding leaves in a slack tie. Return the same forces."""
        in_tie = self.ties.is_tie[self.stations.element]
        forces[..., in_tie, N] = np.maximum(forces[..., in_tie, N], 0)
        return forces


def stable_solver(frame: Frame, members: Sequence[Member], plates: Sequence[str] = ()) -> Solver:
    """Factorise a frame, or raise a `MechanismError` that describes it. `plates` are the plates' labels."""
    solver = Solver(frame)
    if solver.factors.unresisted:
        raise MechanismError(describe_mechanism(solver, members, plates))
    return solver


def solve_statics(solver: Solver, members: Sequence[Member], loads: MemberLoads, factors: Array) -> Statics:
    """Solve every load case. `factors` are the combinations [combination, case], whose peaks of moment get stations."""
    frame = solver.frame
    ties = Ties(frame, members, loads)
    element_loads = ElementLoads(frame, ties.loads)
    loading = element_loads.loading()
    response = solver.solve(loading)
    if not (np.isfinite(response.forces).all() and np.isfinite(response.nodes).all()):
        raise CheckError(describe_mechanism(solver, members))
    ties.learn(response.compression)

    # The forces at a first set of stations show where the moments peak.
    depths = np.array([member.depth for member in members])
    stations = Stations.along(frame, depths, element_loads, weakening_marks(members))
    diagrams = Diagrams(frame, element_loads, stations)
    stations = stations.with_peaks(diagrams.forces(response.forces, diagrams.simple), ties.completed(factors))

    diagrams = Diagrams(frame, element_loads, stations)
    return Statics(
        solver=solver,
        ties=ties,
        stations=stations,
        diagrams=diagrams,
        response=response,
        forces=diagrams.forces(response.forces, diagrams.simple),
        movements=diagrams.movements(response),
        reactions=solver.reactions(loading, response),
        overhangs=element_loads.overhangs,
    )


def describe_mechanism(solver: Solver, members: Sequence[Member], plates: Sequence[str] = ()) -> Message:
    """Say what moves in a mechanism, where and which way, and what would hold it. `plates` are the plates' labels."""
    frame = solver.frame
    mesh = frame.plating.mesh
    free_motions = solver.factors.free_motions(_TRIAL_MOTIONS)
    motions = solver.element_motions(free_motions).reshape(_TRIAL_MOTIONS, -1, 2, 6)  # [trial, element, end, freedom]
    nodes = solver.node_movements(free_motions)

    # The places that may move are the elements' ends, the vertices, and the nodes that have neither.
    lone = np.setdiff1d(np.arange(len(frame.nodes)), np.r_[frame.ends.ravel(), mesh.node])
    points = np.vstack([frame.tips.reshape(-1, 3), mesh.points, frame.nodes[lone]])
    of_ends = (motions[..., :3] @ frame.axes).reshape(_TRIAL_MOTIONS, -1, 3)
    of_others = np.concatenate([vertex_movements(frame, nodes), nodes[:, lone]], axis=1)
    directions = np.concatenate([of_ends, of_others[..., :3]], axis=1)
    shifts = np.linalg.norm(directions, axis=-1)  # [trial, place]
    # A spin is compared with a shift by how far it moves a point at a tenth of the element's length from the axis.
    spins_of_ends = (np.abs(motions[..., 3]) * frame.length[:, None] / 10).reshape(_TRIAL_MOTIONS, -1)
    spins = np.hstack([spins_of_ends, np.linalg.norm(of_others[..., 3:], axis=-1) * _SPIN_RADIUS])

    movement = np.maximum(shifts, spins)
    share_of_largest = (movement / movement.max(axis=1, keepdims=True)).max(axis=0)  # [place]
    labels = _labels_of_moving(frame, members, plates, share_of_largest)

    only_spins = shifts.max() < _SPIN_ALONE * spins.max()
    trial, place = np.unravel_index((spins if only_spins else shifts).argmax(), shifts.shape)
    if only_spins and place < frame.ends.size:
        return Message(
            "The structure is a mechanism: {members} can spin about the member's own axis. "
            "Hold the twist with a fork, roller or fixed support in place of a pinned one.",
            members=listed(labels),
        )
    if only_spins or not labels:
        return Message(
            "The structure is a mechanism: the joint at {point} can move or turn without resistance. "
            "Add a support or a brace there, fix a support, or make pinned ends rigid.",
            point=in_mm(points[place]),
        )
    return Message(
        "The structure is a mechanism: {members} can move without resistance, most at {point}, mainly along {axis}. "
        "Add a support or a brace there, fix a support, or make pinned ends rigid.",
        members=listed(labels),
        point=in_mm(points[place]),
        axis="XYZ"[np.abs(directions[trial, place]).argmax()],
    )


def _labels_of_moving(frame: Frame, members: Sequence[Member], plates: Sequence[str], movement: Array) -> list[str]:
    """Name the members and the plates that move, the most moved first. The movement is by end, and then by vertex."""
    mesh = frame.plating.mesh
    by_element = movement[: frame.ends.size].reshape(-1, 2).max(axis=1)
    by_plate = np.zeros(len(plates))
    if plates:
        np.maximum.at(by_plate, mesh.plate, movement[frame.ends.size + mesh.corners].max(axis=1))
    labels = [*(members[member].label for member in frame.member), *plates]
    shares = np.r_[by_element, by_plate]
    return [labels[part] for part in np.argsort(-shares.round(3), kind="stable") if shares[part] > _LEAST_MOVEMENT]
