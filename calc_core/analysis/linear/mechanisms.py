"""The free motions of a mechanism, each with the one place at which it can be held."""

from typing import NamedTuple

import numpy as np

from calc_core.analysis.linear.solver import Solver
from calc_core.base.arrays import Array

_MOST_MOTIONS = 300  # that are found at once
_LEAST_MOVEMENT = 0.01  # of the largest in a motion: what moves less stands still
_ROUNDING = 1e-6
# A turn counts by how far it moves a point at 0.1 m.
_AS_LENGTHS = np.array([1, 1, 1, 0.1, 0.1, 0.1])


class FreeMotion(NamedTuple):
    """One way in which a frame moves without resistance."""

    node: int  # that moves most
    weights: Array  # [6]: the direction of that node's movement, as the weights of a link
    nodes: Array  # [node]: whether it shifts or turns
    members: Array  # the numbers of those that move
    plates: Array  # likewise

    @property
    def only_turns(self) -> bool:
        """Whether it is a spin, in which nothing shifts."""
        return bool(np.linalg.norm(self.weights[:3]) < 0.5)


def null_space(solver: Solver) -> Array:
    """Return the movements [motion, node, 6] of independent free motions, with turns as lengths.

    Of a great many, only some mixtures are found. Those still move everything that can move.
    """
    count = min(solver.factors.unresisted, _MOST_MOTIONS)
    movements = solver.node_movements(solver.factors.free_motions(count)) * _AS_LENGTHS
    basis, _ = np.linalg.qr(movements.reshape(count, -1).T)
    return basis.T.reshape(movements.shape)


def free_motions(solver: Solver) -> list[FreeMotion]:
    """Part a frame's free motions so that each can be held at one node without holding any other."""
    basis = null_space(solver)
    nodes, directions = _places_to_hold(basis)
    at_places = np.einsum("mpi,pi->pm", basis[:, nodes], directions)
    movements = np.tensordot(np.linalg.inv(at_places).T, basis, 1)
    return [
        _describe(solver, node, direction, movement)
        for node, direction, movement in zip(nodes.tolist(), directions, movements, strict=True)
    ]


def _places_to_hold(basis: Array) -> tuple[Array, Array]:
    """Choose a node and a direction [6] for each motion: each time where what is still free moves most."""
    sizes = (basis**2).sum(axis=(0, 2))
    candidates = np.flatnonzero(sizes > _ROUNDING**2 * sizes.max())
    left = basis[:, candidates]
    nodes = []
    directions = []
    for _ in basis:
        place = int((left**2).sum(axis=(0, 2)).argmax())
        mixtures, _, ways = np.linalg.svd(left[:, place], full_matrices=False)
        left = left - np.multiply.outer(mixtures[:, 0], np.tensordot(mixtures[:, 0], left, 1))
        nodes.append(candidates[place])
        directions.append(ways[0])
    return np.array(nodes), np.array(directions)


def _describe(solver: Solver, node: int, direction: Array, movement: Array) -> FreeMotion:
    """Find what takes part in one motion [node, 6]. A pinned member stands still while only its node turns."""
    frame = solver.frame
    least = _LEAST_MOVEMENT * np.linalg.norm(movement, axis=1).max()
    node_moves = np.linalg.norm(movement, axis=1) > least

    at_ends = movement[frame.ends] / _AS_LENGTHS  # [element, end, 6]
    shifts = np.linalg.norm(at_ends[..., :3] + np.cross(at_ends[..., 3:], frame.arms), axis=2)
    twists = np.abs(np.einsum("eni,ei->en", movement[frame.ends, 3:], frame.axes[:, 0]))
    element_moves = (np.maximum(shifts, twists) > least).any(axis=1)

    mesh = frame.plating.mesh
    triangle_moves = node_moves[mesh.node[mesh.corners]].any(axis=1)
    return FreeMotion(
        node=node,
        weights=direction * _AS_LENGTHS,
        nodes=node_moves,
        members=np.unique(frame.member[element_moves]),
        plates=np.unique(mesh.plate[triangle_moves]),
    )
