"""Schafer's hand formulas for a lipped C or Z with square lips, on its centre line.

They locate the distortional half-wave and serve as a cross-check. Their distortional stress is up to 27 % too high.
"""

from math import pi
from typing import NamedTuple

from calc_core.checks.thin_wall.plates import NU, plate_stress


class LippedSection(NamedTuple):
    h: float
    b: float
    c: float
    t: float

    def local_stress(self, E: float, nu: float = NU) -> float:
        """In compression: the flange with the web, or with the lip."""
        h, b, c, t = self
        with_web = 4 * (b / h) ** 2 * (2 - (b / h) ** 0.4) if h >= b else 4 * (2 - (h / b) ** 0.2)
        ratio = min(c / b, 0.6)
        return plate_stress(min(with_web, -11.07 * ratio**2 + 3.95 * ratio + 4), b, t, E, nu)

    def _flange(self) -> tuple[float, float]:
        """The warping constant of flange and lip about the web's corner, and their polar moment there."""
        _, b, c, t = self
        hx, yf = -(b**2 + 2 * b * c) / (2 * (b + c)), -(c**2) / (2 * (b + c))
        Ix = t * (t**2 * b**2 + 4 * b * c**3 + t**2 * b * c + c**4) / (12 * (b + c))
        Iy = t * (b**4 + 4 * c * b**3) / (12 * (b + c))
        Ixy = t * b**2 * c**2 / (4 * (b + c))
        drift = b * Ixy / Iy
        return b**2 * (Ix - Ixy**2 / Iy), (b + c) * t * ((drift - yf) ** 2 + hx**2) + Ix + Iy

    def distortional_length(self, bending: bool, nu: float = NU) -> float:
        spring = pi**4 * self.h * (1 - nu**2) * self._flange()[0] / self.t**3
        return float((4 * spring + pi**4 * self.h**4 / 720 if bending else 6 * spring) ** 0.25)

    def distortional_stress(self, bending: bool, E: float, G: float, nu: float = NU) -> float:
        h, b, c, t = self
        length = self.distortional_length(bending, nu)
        q, r, D = pi / length, length / h, E * t**3 / (12 * (1 - nu**2))
        warping, polar = self._flange()
        flange = q**4 * E * warping + q**2 * G * (b + c) * t**3 / 3
        if not bending:
            return (flange + 2 * D / h) / (q**2 * polar + q**2 * t * h**3 / 60)
        web = D * (3 / h + 19 * q**2 * h / 60 + q**4 * h**3 / 240)
        softening = (16800 * r**2 + 448 * pi**2 + 50 * pi**4 / r**2) / (pi**4 + 28 * pi**2 * r**2 + 420 * r**4)
        return (flange + web) / (q**2 * polar + h * t * pi**2 / 13440 * softening)
