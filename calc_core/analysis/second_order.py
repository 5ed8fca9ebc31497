"""Second-order forces, (K - Kg) u = F, on a frame with each element in four."""

from typing import NamedTuple

import numpy as np

from calc_core.analysis.buckling import lowest_modes
from calc_core.analysis.elements import geometric_stiffness
from calc_core.analysis.loading import ElementLoads
from calc_core.analysis.solver import Factors, Loading, Solver
from calc_core.analysis.statics import Statics
from calc_core.analysis.stations import Diagrams
from calc_core.arrays import Array

_PARTS = 4


class Buckled(NamedTuple):
    factor: float  # α_cr
    members: Array  # those whose compression drives the mode


class SecondOrder:
    def __init__(self, statics: Statics) -> None:
        self._frame = statics.solver.frame.subdivided(_PARTS)
        self._solver = Solver(self._frame)
        loads = ElementLoads(self._frame, statics.loads)
        self._loading = loads.loading()
        self._diagrams = Diagrams(self._frame, loads, statics.stations)
        self._unit = geometric_stiffness(self._frame)
        forces = self._solver.solve(self._loading).forces
        self._compression = (forces[..., 0] - forces[..., 6]) / 2

    def _softening(self, factors: Array, braced: Array) -> Array:
        compression = np.where(braced[self._frame.member], 0, factors @ self._compression)
        return self._unit * compression[:, None, None]

    def forces(self, factors: Array, extra: Array, braced: Array) -> Array | None:
        """[variant, station, force] for one combination with each set of extra node loads; None if it buckles.

        The compression of `braced` members softens nothing.
        """
        softening = self._softening(factors, braced)
        softened = Factors(self._solver.factors.matrix - self._solver.assemble(softening))
        if softened.unresisted:
            return None
        nodal, clamping, simple = (
            np.tensordot(factors, part, 1)[None] for part in (*self._loading, self._diagrams.simple)
        )
        nodal = np.repeat(nodal, len(extra), axis=0)
        nodal[:, : extra.shape[1]] += extra
        response = self._solver.solve(Loading(nodal, np.repeat(clamping, len(extra), axis=0)), softening, softened)
        return self._diagrams.forces(response.forces, simple)

    def buckled(self, factors: Array, braced: Array) -> Buckled:
        softening = self._softening(factors, braced)
        critical, modes = lowest_modes(self._solver, self._solver.assemble(softening), 1)
        motions = self._solver.element_motions(modes)[0]
        work = np.bincount(self._frame.member, np.einsum("ei,eij,ej->e", motions, softening, motions))
        return Buckled(float(critical[0]), np.flatnonzero(work > 0.05 * work.max()))
