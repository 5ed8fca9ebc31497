"""Second-order forces, (K - Kg) u = F, on a frame with each element in four. Kg is from the first-order compression."""

from copy import copy
from typing import NamedTuple

import numpy as np
import scipy.sparse as sparse

from calc_core.analysis.linear.elements import PLANES, START_X, geometric_stiffness
from calc_core.analysis.linear.loading import ElementLoads
from calc_core.analysis.linear.solver import Loading, Response, Solver
from calc_core.analysis.linear.statics import Statics
from calc_core.analysis.linear.stations import Diagrams
from calc_core.analysis.linear.ties import with_half_ties
from calc_core.analysis.stability.buckling import lowest_modes, modes_below
from calc_core.analysis.stability.walls import LeaningWalls
from calc_core.base.arrays import Array

_PARTS = 4
_MIDDLE_PART = _PARTS // 2
_MOST_PASSES = 300
_SETTLED = 1e-5  # a pass that changes the motions by this share is the last
_LEAST_WORK = 0.05  # of the largest: a member whose compression does less work on a mode does not drive it
_LEAST_MOVED = 0.01  # of the largest shift or energy: a member with less of both takes no part in a mode


class Buckled(NamedTuple):
    """How a frame buckles under its loads."""

    factor: float  # α_cr
    members: Array  # those whose compression drives the mode
    moved: Array | None = None  # the members that move with them; None if the forces in all are unknown


UNSOLVABLE = Buckled(factor=np.nan, members=np.zeros(0, dtype=int))


class SecondOrder:
    """The second-order analysis of a frame, one combination at a time. Use it only if it is `solvable`.

    A combination is given by its factors [case]. The compression of `braced` members, a mask, softens nothing.
    """

    def __init__(self, statics: Statics, walls: LeaningWalls, is_held_sideways: Array) -> None:
        """Subdivide the frame, and solve all its load cases in first order, for their compression.

        An element that `is_held_sideways` by a floor does not bow along its u.
        """
        frame = statics.solver.frame.subdivided(_PARTS)
        loads = ElementLoads(frame, statics.ties.loads)
        self._frame = frame
        self._walls = walls
        self._solver = Solver(frame, parts=_PARTS)
        self._loading = loads.loading()
        self._diagrams = Diagrams(frame, loads, statics.stations)
        self._unit_geometric = geometric_stiffness(frame)
        _, along_u = PLANES
        self._unit_geometric[np.ix_(np.repeat(is_held_sideways, _PARTS), along_u.freedoms)] = 0

        self._ties = statics.ties
        self._is_tie = np.repeat(statics.ties.is_tie, _PARTS)
        self._buckling_solver = self._solver
        if self._is_tie.any():
            self._buckling_solver = Solver(with_half_ties(frame, self._is_tie), parts=_PARTS)

        first_order = self._solver.solve(self._loading)
        self._compression_by_case = first_order.compression
        # In a near-mechanism, shorter elements may be more than the arithmetic can tell from a mechanism.
        self.solvable = not self._buckling_solver.factors.unresisted and bool(np.isfinite(first_order.forces).all())

    def forces(self, factors: Array, extra: Array, braced: Array) -> Array | None:
        """Find the forces [variant, station, force] of a combination, or return None if the frame buckles.

        Each variant adds its own `extra` loads [variant, node, 6] to the nodes of the frame as it was given.
        """
        compression = self._compression(factors, braced)
        softening = self._unit_geometric * compression
        softened = self._solver.factorise(self._buckling_solver.factors.matrix - self._geometric(factors, softening))
        if softened.unresisted:
            return None

        on_loads = self._ties.loads_only(factors)

        def combined(by_case: Array) -> Array:
            return np.tensordot(on_loads, by_case, 1)[None]

        loading = Loading(
            nodal=np.repeat(combined(self._loading.nodal), len(extra), axis=0),
            clamping=np.repeat(combined(self._loading.clamping), len(extra), axis=0),
        )
        loading.nodal[:, : extra.shape[1]] += extra
        if self._ties.is_tie.any():
            response = self._solve_with_ties(loading, compression, of_walls=factors @ self._walls.softening)
        else:
            response = self._solver.solve(loading, softening, softened)
        return self._diagrams.forces(response.forces, combined(self._diagrams.simple))

    def buckled(self, factors: Array, braced: Array) -> Buckled:
        """Find the lowest buckling mode of a combination, and the members that drive it."""
        softening = self._unit_geometric * self._compression(factors, braced)
        (critical,), modes = lowest_modes(self._buckling_solver, self._geometric(factors, softening), count=1)
        return self._describe(critical, modes, factors, softening)

    def every_buckling(self, factors: Array, braced: Array) -> list[Buckled]:
        """Find each mode in which the frame buckles under a combination."""
        softening = self._unit_geometric * self._compression(factors, braced)
        critical, modes = modes_below(self._buckling_solver, self._geometric(factors, softening), limit=1.0)
        return [self._describe(factor, modes[:, [n]], factors, softening) for n, factor in enumerate(critical)]

    def _describe(self, critical: float, mode: Array, factors: Array, softening: Array) -> Buckled:
        """Find the members that drive a mode [freedom, 1], and those that move in it."""
        member = self._frame.member
        motions = self._solver.element_motions(mode)[0]
        work = np.bincount(member, np.einsum("ei,eij,ej->e", motions, softening, motions))
        in_walls = self._walls.work(factors @ self._walls.softening, self._solver.node_movements(mode)[0])
        drives = work > _LEAST_WORK * max(work.max(), in_walls)
        # A member that restrains a swaying column may hardly move, but it takes that column's second-order moment.
        energy = np.bincount(member, np.einsum("ei,eij,ej->e", motions, self._solver.stiffness, motions))
        shifts = np.linalg.norm(motions.reshape(-1, 2, 6)[..., :3], axis=2).max(axis=1)
        is_moved = drives | (energy > _LEAST_MOVED * energy.max())
        is_moved[member[shifts > _LEAST_MOVED * shifts.max()]] = True
        return Buckled(factor=float(critical), members=np.flatnonzero(drives), moved=np.flatnonzero(is_moved))

    def _geometric(self, factors: Array, softening: Array) -> sparse.csc_matrix:
        """Add up the geometric matrices [element, 12, 12] of the bars, and those of the walls in that combination."""
        of_bars = self._solver.assemble(softening)
        if not len(self._walls.nodes):
            return of_bars
        return of_bars + self._walls.geometric(self._solver, factors @ self._walls.softening)

    def _compression(self, factors: Array, braced: Array) -> Array:
        """Return the compression [element, 1, 1]. The tension in a tie is not counted on, since it may go slack."""
        compression = factors @ self._compression_by_case
        return np.where(braced[self._frame.member] | self._is_tie, 0, compression)[:, None, None]

    def _solve_with_ties(self, loading: Loading, compression: Array, of_walls: Array) -> Response:
        """Solve a frame with ties. Which of them pull depends on the sway, so its forces are added pass by pass.

        The forces are NaN if the passes run away.
        """
        solver = self._solver
        # Tension goes into the matrix: in a slender chord it so outweighs the bending that the passes would diverge.
        from_tension = self._unit_geometric * np.minimum(compression, 0)
        from_compression = self._unit_geometric * np.maximum(compression, 0)
        stiffened = solver.factorise(solver.factors.matrix - solver.assemble(from_tension))

        by_case = solver.solve(self._loading, from_tension, stiffened)
        ties = copy(self._ties)
        ties.learn(by_case.compression[:, _MIDDLE_PART::_PARTS])
        middles_of_ties = ties.elements * _PARTS + _MIDDLE_PART

        motions = np.zeros_like(loading.clamping)
        nodal = loading.nodal
        for _ in range(_MOST_PASSES):
            sway_forces = (from_compression @ motions[..., None])[..., 0]
            with_sway = Loading(nodal=nodal, clamping=loading.clamping - sway_forces)
            if_ties_push = solver.solve(with_sway, from_tension, stiffened)
            slack = np.array([ties.slack(-forces[middles_of_ties, START_X]) for forces in if_ties_push.forces])
            parts = zip(if_ties_push, by_case, strict=True)
            response = Response(*(pushing + np.tensordot(slack, cases[ties.cases], 1) for pushing, cases in parts))
            change = np.abs(response.motions - motions).max()
            motions = response.motions
            nodal = loading.nodal + self._walls.sway_loads(of_walls, response.nodes)
            if change <= _SETTLED * np.abs(motions).max():
                return response
        return response._replace(forces=response.forces * np.nan)
