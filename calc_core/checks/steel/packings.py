"""The packing plates that make two angles act as one member."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from calc_core.checks.findings import Finding, Gap, Remark, Trial
from calc_core.checks.forces import SpanForces
from calc_core.checks.steel.bar import SteelBar
from calc_core.sections.section import Section


class Packings(NamedTuple):
    angle: Section
    leg: int  # that stands out
    spacing: float | None

    @property
    def radius(self) -> float:
        """Of one angle, about its own axis parallel to the packings."""
        across = self.angle.shape.axes[self.leg]
        return float(np.sqrt(across**2 @ [self.angle.I2, self.angle.I1] / self.angle.A))

    def findings(self, bar: SteelBar, span: SpanForces) -> Iterator[Finding]:
        pushed = 0.02 * np.minimum(bar.euler_load(1, span.lengths[1]), bar.section.A * bar.fd) < span.N
        by_sp = bar.code == "SP"
        close = 40 * self.radius if by_sp else 15 * np.sqrt(self.angle.I2 / self.angle.A)
        wide = widest_packing_spacing(self.radius)
        if self.spacing is None:
            yield Gap(
                f"the built-up action of its two angles in compression, which needs packings at {close * 1000:.0f} mm "
                "or less. Give their spacing as its fastener spacing.",
                pushed,
            )
            yield Remark(f"Its two angles are taken to be joined by packings at {wide * 1000:.0f} mm or less.")
            return
        clause = "SP 16.13330, 7.2.6" if by_sp else "EN 1993-1-1, 6.4.4"
        formula = f"a / ({'40 i' if by_sp else '15 i_min'}), or a / (80 i) in tension"
        limit = np.where(pushed, close, wide)
        yield Trial("Spacing of packings", clause, formula, self.spacing, limit, "m", is_limit=True)


def widest_packing_spacing(radius: float) -> float:
    """In tension."""
    return 80 * radius
