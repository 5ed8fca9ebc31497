"""Names for sections: a catalogue's where the plates match, otherwise the dimensions."""

from collections.abc import Sequence
from typing import NamedTuple

from calc_core.sections.family import Family, Shape
from calc_core.sections.section import Section

_TOLERANCE = 0.06e-3  # catalogues round to a tenth of a millimetre


class Profile(NamedTuple):
    name: str
    family: Family
    h: float
    b: float
    tw: float
    tf: float


def find_profile(shape: Shape, catalogue: Sequence[Profile]) -> Profile | None:
    sizes = (shape.h, shape.b, shape.tw, shape.tf)
    for profile in catalogue:
        if profile.family is shape.family and all(
            abs(drawn - listed) <= _TOLERANCE for drawn, listed in zip(sizes, profile[2:], strict=True)
        ):
            return profile
    return None


def name_by_size(section: Section) -> str:
    shape = section.shape
    h, b, tw, tf, r = (f"{round(size * 1000, 1):g}" for size in (shape.h, shape.b, shape.tw, shape.tf, shape.r))
    walls = tw if tw == tf and shape.family in (Family.ANGLE, Family.BOX) else f"{tw}x{tf}"
    plates = f"{h}x{b}x{walls}" + (f" r{r}" if shape.r else "")
    return {
        Family.I: f"I {plates}",
        Family.CHANNEL: f"Channel {plates}",
        Family.ANGLE: f"Angle {plates}",
        Family.TEE: f"Tee {plates}",
        Family.BOX: f"Tube {plates}",
        Family.PIPE: f"Round tube {h}x{tw}",
        Family.RECTANGLE: f"Solid {h}x{b}",
        Family.ROUND: f"Solid round {h}",
        Family.OTHER: f"Other {h}x{b}, {section.A * 1e6:.0f} mm²",
    }[shape.family]
