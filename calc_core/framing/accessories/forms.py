"""What a solid looks like: a small part, a wire, a flat or a stub. None of this depends on how it is turned."""

from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array
from calc_core.model.members import Bar
from calc_core.model.solids import Solid

LONGEST_ANCHOR = 1.0

_SHORTEST = 2  # length over depth
_THICKEST_WIRE = 0.042  # an M39 anchor, or a reinforcing bar of 40 mm
_THINNEST_WIRE = 0.002
_MOST_WINDING = 3.3  # length over size; a closed stirrup has up to 2.9, and a straight flat of 8 to 1 has 3.2
_ROUNDISH = 1.15  # perimeter² over 4π times the area; a hexagon has 1.10, and a square 1.27


class Wire(NamedTuple):
    """The round rod that has the same volume and surface as a solid."""

    diameter: float
    length: float


def far_ends(solid: Solid) -> Array:
    """Return two vertices that are as far apart as any, or nearly."""
    vertices = solid.vertices
    outermost = vertices[np.linalg.norm(vertices - vertices.mean(axis=0), axis=1).argmax()]
    return np.array([outermost, vertices[np.linalg.norm(vertices - outermost, axis=1).argmax()]])


def size_of(solid: Solid) -> float:
    """Return the greatest distance across a solid."""
    one, other = far_ends(solid)
    return float(np.linalg.norm(one - other))


def as_wire(solid: Solid) -> Wire | None:
    """Measure a solid as a thin rod, which may be bent; None if it is too thick, or has too much surface for one."""
    surface = float(np.linalg.norm(solid.area_vectors, axis=1).sum())
    if not surface:
        return None
    wire = Wire(diameter=4 * solid.volume / surface, length=surface**2 / (4 * np.pi * max(solid.volume, 1e-30)))
    is_thin = _THINNEST_WIRE <= wire.diameter <= _THICKEST_WIRE
    return wire if is_thin and wire.length <= _MOST_WINDING * size_of(solid) else None


def is_short_wire(solid: Solid) -> bool:
    """Tell whether a solid is a thin rod, straight or bent, that is no longer than an anchor."""
    wire = as_wire(solid)
    return wire is not None and wire.length <= LONGEST_ANCHOR


def is_rod(bar: Bar, thickest: float = _THICKEST_WIRE) -> bool:
    """Tell whether a bar is thin, solid, and round or nearly so, as a coarse mesh leaves it."""
    outline = bar.section.outline
    perimeter = outline.edge_lengths.sum()
    is_roundish = perimeter**2 <= _ROUNDISH * 4 * np.pi * outline.moments.area
    return bool(is_roundish and bar.depth <= thickest)


def is_short(bar: Bar) -> bool:
    """Tell whether a bar is less than twice as long as it is deep."""
    return bar.length < _SHORTEST * bar.depth
