"""A solid that was found to be a bar, and the member that it becomes once it has a material."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from calc_core.arrays import Array
from calc_core.model.materials import Material
from calc_core.model.solids import MemberSettings, Solid
from calc_core.model.study import GRAVITY
from calc_core.sections.outline import Moments
from calc_core.sections.section import Section


class Weakening(NamedTuple):
    """A hole or notch in the span, with its weakest cut in the bar's principal axes."""

    start: float
    end: float
    moments: Moments
    points: Array


@dataclass(frozen=True, eq=False)
class Bar:
    solid: Solid
    start: Array  # on the centroid line
    axes: Array  # rows: along the bar, then the section's u and v
    length: float
    section: Section
    weakenings: tuple[Weakening, ...] = ()
    gaps: tuple[str, ...] = ()  # why one section does not describe it well enough for a verdict

    @property
    def label(self) -> str:
        return self.solid.label

    @property
    def settings(self) -> MemberSettings:
        return self.solid.settings

    @property
    def direction(self) -> Array:
        return self.axes[0]

    @property
    def end(self) -> Array:
        return self.point(self.length)

    @property
    def depth(self) -> float:
        return self.section.depth

    @property
    def steep(self) -> bool:
        return bool(abs(self.direction[2]) > np.sqrt(0.5) + 1e-6)

    def point(self, station: float | Array) -> Array:
        return self.start + np.multiply.outer(station, self.direction)

    def station(self, points: Array) -> Array:
        """Distance from the start to where points project on the axis."""
        return (points - self.start) @ self.direction


@dataclass(frozen=True, eq=False, kw_only=True)
class Member(Bar):
    material: Material
    section_name: str
    fabrication: str

    @property
    def weight(self) -> float:
        return self.solid.volume * self.material.density * GRAVITY

    @property
    def EA(self) -> float:
        return self.material.E * self.section.A

    @property
    def EI(self) -> float:
        return self.material.E * self.section.I1

    @property
    def pinned(self) -> tuple[bool, bool]:
        default = "pinned" if self.settings.role in ("tie", "cable") else "rigid"
        start, end = self.settings.ends or (default, default)
        return start == "pinned", end == "pinned"
