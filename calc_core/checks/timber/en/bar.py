"""A timber bar with the factors and the design strengths of EN 1995-1-1."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calc_core.analysis.linear.durations import Duration
from calc_core.base.arrays import Array, Values
from calc_core.checks.timber.bar import TimberBar
from calc_core.model.steels import MPA
from calc_core.model.timbers import CLASSES, StrengthClass, as_strength_class, is_glued

K_CR = 0.67  # the share of the width that cracks leave to resist shear


class ServiceClass(NamedTuple):
    """The factors that go with the moisture in the timber."""

    k_mod: Array  # by the duration of the load, from permanent to instantaneous
    k_def: float


_K_MOD_UNDER_COVER = np.array([0.6, 0.7, 0.8, 0.9, 1.1])
_UNDER_COVER = {
    "1": ServiceClass(k_mod=_K_MOD_UNDER_COVER, k_def=0.6),
    "2": ServiceClass(k_mod=_K_MOD_UNDER_COVER, k_def=0.8),
}
_EXPOSED = ServiceClass(k_mod=np.array([0.5, 0.55, 0.65, 0.7, 0.9]), k_def=2.0)  # class 3, and SP's wetter classes


class Strengths(NamedTuple):
    """The design strengths of one bar, and the two factors that all of them hold."""

    k_mod: Values
    gamma_M: float
    tension: Values
    compression: Values
    bending: tuple[Values, Values]  # about the major and the minor axis
    shear: Values
    bearing_across: Values

    @property
    def factors(self) -> dict[str, Values]:
        """The factors, as they are shown among the values of a check."""
        return {"kmod": self.k_mod, "γM": self.gamma_M}


@dataclass(frozen=True, eq=False, kw_only=True)
class EnTimberBar(TimberBar):
    """A bar under EN 1995-1-1."""

    @cached_property
    def timber(self) -> StrengthClass:
        """The characteristic values, in MPa, of the class that it is checked as."""
        return CLASSES[as_strength_class(self.grade)]

    @cached_property
    def counts_as_glulam(self) -> bool:
        """Whether that class is one of glulam. The weakest glued grade of SP is checked as sawn timber."""
        return is_glued(as_strength_class(self.grade))

    @property
    def service(self) -> ServiceClass:
        """The factors of its service class."""
        return _UNDER_COVER.get(self.service_class, _EXPOSED)

    @property
    def gamma_M(self) -> float:
        """The partial factor on the material."""
        return 1.25 if self.counts_as_glulam else 1.3

    @property
    def k_m(self) -> float:
        """The factor on the lesser term in bending about both axes."""
        return 1.0 if self.is_round else 0.7

    @property
    def k_r(self) -> float:
        """EN 1995-1-1, 6.4.3: the factor by which tightly bent laminations are weaker."""
        if not self.counts_as_glulam:
            return 1.0
        inner_radius = self.radius - self.h / 2
        return min(1.0, 0.76 + 0.001 * inner_radius / self.lamination)

    def k_h(self, axis: int) -> float:
        """Return the factor by which a shallow rectangle is stronger in bending about an axis."""
        if self.is_round or self.grade == "D70":  # 3.2(3) ends at a characteristic density of 700 kg/m³
            return 1.0
        if self.counts_as_glulam:
            return max(1.0, min((0.6 / self.depth(axis)) ** 0.1, 1.1))
        return max(1.0, min((0.15 / self.depth(axis)) ** 0.2, 1.3))

    def k_l(self, axis: int) -> float:
        """EN 1995-1-1, formula 6.43: the factor by which the stress on the inner edge of a bend is above M / W."""
        depth = self.depth(axis)
        return 1 + 0.35 * depth / self.radius + 0.6 * (depth / self.radius) ** 2

    def strengths(self, duration: Duration) -> Strengths:
        """Find the design strengths under a combination's shortest load."""
        timber = self.timber
        k_mod = self.service.k_mod[duration.shortest]
        to_design = k_mod / self.gamma_M * MPA
        major, minor = (to_design * timber.fm * self.k_r * self.k_h(axis) / self.k_l(axis) for axis in (0, 1))
        return Strengths(
            k_mod=k_mod,
            gamma_M=self.gamma_M,
            tension=to_design * timber.ft0 * self.k_h(0),  # by its longer side
            compression=to_design * timber.fc0,
            bending=(major, minor),
            shear=to_design * timber.fv,
            bearing_across=to_design * timber.fc90,
        )

    def strength_across_the_grain(self, k_mod: Values) -> Values:
        """EN 1995-1-1, 6.4.3(6): the design strength in tension across the grain, in a bend of up to 20 depths."""
        if not self.counts_as_glulam:
            return k_mod / self.gamma_M * 0.4 * MPA
        volume = 20 * self.h * self.section.A
        k_dis = 1.4
        k_vol = min(1.0, (0.01 / volume) ** 0.2)
        return k_mod / self.gamma_M * 0.5 * MPA * (k_dis * k_vol)
