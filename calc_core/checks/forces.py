"""The forces that checks are given: at a section, and over a span. Arrays are [situation, place]."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from calc_core.analysis.stations import M1, M2, V_U, V_V, N, T
from calc_core.arrays import Array, Values
from calc_core.checks.diagram import Diagram
from calc_core.checks.findings import Finding
from calc_core.sections.section import Section

_NOISE = 1e-9  # of the squash load


@dataclass(frozen=True, eq=False)
class SectionForces:
    """N > 0 is tension, M1 > 0 compresses the +v side and M2 > 0 the +u side. Shears and torque are magnitudes."""

    N: Values = 0.0
    V_u: Values = 0.0
    V_v: Values = 0.0
    T: Values = 0.0
    M1: Values = 0.0
    M2: Values = 0.0
    twist_length: Values = 0.0  # between the joints that stop twist

    @classmethod
    def of(cls, forces: Array, squash_load: float, twist_length: Values = 0.0) -> "SectionForces":
        """From [situation, place, force]. Rounding noise becomes zero, so that it sets off no check."""
        f = np.moveaxis(np.where(np.abs(forces) < _NOISE * squash_load, 0.0, forces), -1, 0).copy()
        return cls(f[N], abs(f[V_U]), abs(f[V_V]), abs(f[T]), f[M1], f[M2], twist_length)

    @cached_property
    def compression(self) -> Values:
        return np.maximum(-self.N, 0)

    def stresses(self, section: Section, area: float, points: Array) -> tuple[Values, Values]:
        """The least and the greatest normal stress over some points of the section; tension is positive."""
        least, greatest = np.inf, -np.inf
        for u, v in points:
            bending = -self.M1 * (v / section.I1) - self.M2 * (u / section.I2)
            least, greatest = np.minimum(least, bending), np.maximum(greatest, bending)
        return self.N / area + least, self.N / area + greatest


@dataclass(frozen=True, eq=False)
class SpanForces:
    """The largest forces in a span, and its lengths. A length of 0 means restrained throughout."""

    N: Values  # the largest compression, as a magnitude
    major: Diagram
    minor: Diagram
    lengths: tuple[Values, Values]  # for buckling about the major and the minor axis
    lateral_length: Values  # between restraints against twist
    tension: Values = 0.0
    T: Values = 0.0
    resultant: Values = 0.0  # the largest moment about any axis
    span: Values = 0.0  # between joints
    cantilever: Values = False

    @property
    def M1(self) -> Values:
        return self.major.peak

    @property
    def M2(self) -> Values:
        return self.minor.peak


class Checker(Protocol):
    """All the strength and stability checks of one section in one material."""

    @property
    def squash_load(self) -> float: ...

    def at_sections(self, forces: SectionForces) -> Iterator[Finding]: ...

    def over_spans(self, forces: SpanForces) -> Iterator[Finding]: ...

    def at_weakening(self, stress: Values, area: float) -> Iterator[Finding]: ...
