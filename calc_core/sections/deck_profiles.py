"""Profiled sheets: those of GOST 24045, and any plain trapezoid. Constants are per metre of width."""

import math
import re
from typing import NamedTuple

E, RADIUS = 206e9, 0.005
WIDE, NARROW = "wide", "narrow"


class Compressed(NamedTuple):
    """The sheet with one of its flanges in compression."""

    modulus: float  # at that flange, unreduced
    least_modulus: float
    in_service: float | None  # σn: the stress at which it buckles; None if it does not
    in_design: float | None  # σd
    inertia: float | None  # once it has buckled


class DeckProfile(NamedTuple):
    name: str
    h: float
    t: float
    mass: float
    area: float
    inertia: float
    centroid: float  # from the narrow flange
    narrow: Compressed
    wide: Compressed
    stage_moduli: tuple[float, float]  # at the bottom and the top, with the wide flange up and compressed
    pitch: float = 0.0  # these three are 0 where the catalogue gives no sizes
    narrow_width: float = 0.0
    wide_width: float = 0.0
    web_factors: tuple[float, float] | None = None  # Aw and K0
    has_plain_webs: bool = True

    @property
    def rib_width(self) -> float:
        """The mean, of the concrete in a trough."""
        return (self.narrow_width + self.pitch - self.wide_width) / 2

    @property
    def web_run(self) -> float:
        return (self.pitch - self.wide_width - self.narrow_width) / 2

    def compressed(self, flange: str) -> Compressed:
        return self.wide if flange == WIDE else self.narrow


# Height, pitch, narrow and wide flange, and blank over cover width; in mm.
_SHAPES = {
    "H57-750": (57, 187.5, 44, 93, 1100 / 750),
    "H60-845": (60, 211.2, 50, 122, 1250 / 845),
    "H75-750": (75, 187.5, 50, 92, 1250 / 750),
    "H80A-674": (80, 0, 0, 0, 1250 / 674),
}
# kg/m², I in cm⁴, y0 in cm; the moduli in cm³ at the narrow and the wide flange, with the narrow and then the wide
# compressed; σn and σd in MPa of the narrow and the wide; Aw and K0.
_TABLE = {
    "H57-750-0.7": (8.7, 53.8, 3.3, 14.8, 21.1, 16.4, 19.7, 209, 125, 246, 147, 23.2, 3.09),
    "H57-750-0.8": (9.8, 61.2, 3.2, 17.9, 24.4, 18.9, 24.0, 275, 164, 322, 192, 26.6, 3.19),
    "H60-845-0.7": (8.8, 62.1, 3.8, 14.6, 24.4, 16.5, 18.7, 161, 96, 29, 17, 22.9, 2.94),
    "H60-845-0.8": (9.9, 70.6, 3.7, 17.7, 28.1, 19.0, 22.7, 211, 126, 38, 23, 26.2, 2.91),
    "H60-845-0.9": (11.1, 79.0, 3.7, 20.9, 31.8, 21.5, 27.0, 269, 161, 49, 29, 29.6, 2.97),
    "H75-750-0.7": (9.8, 100.6, 4.1, 22.5, 29.1, 25.6, 28.1, 170, 102, 0, 0, 0, 0),
    "H75-750-0.8": (11.2, 114.9, 4.0, 25.8, 32.2, 28.5, 33.1, 224, 134, 0, 0, 0, 0),
    "H75-750-0.9": (12.5, 129.6, 4.1, 30.2, 37.6, 31.6, 38.0, 285, 170, 0, 0, 0, 0),
    "H80A-674-0.9": (13.9, 168.8, 4.3, 0, 46.0, 39.0, 0, 290, 173, 68, 40, 0, 0),
    "H80A-674-1.0": (15.3, 187.0, 4.3, 0, 51.0, 43.2, 0, 361, 216, 84, 50, 0, 0),
}


def _listed(name: str) -> DeckProfile:
    family, _, thickness = name.rpartition("-")
    *sizes, blank = _SHAPES[family]
    h, pitch, narrow, wide, t = (size / 1000 for size in (*sizes, float(thickness)))
    mass, inertia, centroid, *rest, Aw, K0 = _TABLE[name]
    W1n, W2n, W1w, W2w = (modulus * 1e-6 for modulus in rest[:4])

    def compressed(modulus: float, pair: tuple[float, float], stresses: list[float]) -> Compressed:
        least, reduced = (min(pair), h / (1 / pair[0] + 1 / pair[1])) if all(pair) else (W1w, None)
        return Compressed(modulus, least, stresses[0] * 1e6 or None, stresses[1] * 1e6 or None, reduced)

    return DeckProfile(
        name, h, t, mass, blank * t, inertia * 1e-8, centroid / 100, compressed(W1w, (W1n, W2n), rest[4:6]),
        compressed(W2n, (W1w, W2w), rest[6:]), (W1w, W2w), pitch, narrow, wide, (Aw, K0) if Aw else None, bool(Aw),
    )  # fmt: skip


CATALOGUE = {name: _listed(name) for name in _TABLE}


def trapezoid(h: float, pitch: float, wide: float, narrow: float, t: float) -> DeckProfile:
    """With flat walls, each of which counts until it buckles."""
    depth, run = h - t, (pitch - wide - narrow) / 2
    web = math.hypot(depth, run)
    area = t * (wide + narrow + 2 * web) / pitch
    centroid = t * depth * (wide + web) / pitch / area
    inertia = t * depth**2 * (wide + 2 * web / 3) / pitch - area * centroid**2
    moduli = inertia / (centroid + t / 2), inertia / (depth - centroid + t / 2)

    def compressed(width: float, modulus: float) -> Compressed:
        flat = max(width - 2 * (RADIUS + t) * math.tan(math.atan2(depth, run) / 2), t)
        # The web's factor of 4 k is that for the stress ratio which the flange's distance from the centroid gives.
        psi = max(1 - h * modulus / inertia, -1)
        web_factor = (7.81 - 6.29 * psi + 9.78 * psi**2) / 4
        stress = 1.637 * E * min((t / flat) ** 2, web_factor * (t / web) ** 2)
        return Compressed(modulus, min(moduli), 1.67 * stress, stress, None)

    name = "Trapezoid " + "x".join(f"{round(size * 1000, 2):g}" for size in (h, pitch, wide, narrow, t))
    sides = compressed(narrow, moduli[0]), compressed(wide, moduli[1])
    return DeckProfile(
        name, h, t, 7850 * area + 0.414, area, inertia, centroid + t / 2, *sides, moduli, pitch, narrow, wide
    )


def find_deck_profile(name: str) -> DeckProfile | None:
    """For "H57-750-0.8" or "Н57-750-0,8"; or "Trapezoid 57x187.5x93x44x0.8": height, pitch, flanges, thickness."""
    text = "".join(name.upper().translate(str.maketrans("НА,–—−‑_Х×*", "HA.-----XXX")).split())
    if listed := re.fullmatch(r"(H\d\dA?)[-X](\d{3})[-X](\d(?:\.\d+)?)", text, re.ASCII):
        return CATALOGUE.get(f"{listed[1]}-{listed[2]}-{float(listed[3])}")
    own = re.fullmatch(r"(?:TRAPEZOID|ТРAПЕЦИЯ|T)((?:[0-9]{1,3}(?:\.[0-9]+)?X){4}[0-9](?:\.[0-9]+)?)", text)
    if not own:
        return None
    h, pitch, wide, narrow, t = (float(size) / 1000 for size in own[1].split("X"))
    is_sheet = 0.4e-3 <= t <= 2e-3 and 0.02 <= h <= 0.2 and 0.015 <= narrow <= wide
    return trapezoid(h, pitch, wide, narrow, t) if is_sheet and 0 <= pitch - wide - narrow + 1e-9 <= 2 * h else None


def unknown_profile(name: str) -> str:
    return (
        f"the profile '{name}' is unknown. Use one of {', '.join(CATALOGUE)}; or your own, such as 'Trapezoid "
        "57x187.5x93x44x0.8': height, pitch, wide flange, narrow flange and thickness in mm, with webs at 45° or "
        "steeper."
    )
