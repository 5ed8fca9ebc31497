"""A tube whose outer and inner faces were exported as one outline, so that its hollow counts as a second layer."""

from dataclasses import replace

import numpy as np
from scipy.spatial import ConvexHull, QhullError

from calc_core.base.arrays import Array
from calc_core.framing.slicing import Slicer, main_axes
from calc_core.model.prisms import prism_mesh
from calc_core.model.solids import Solid
from calc_core.sections.outline import OutlineError, make_outline

_OVERFULL = 1.3  # times the area within the outer face; a solid cannot hold more than that area
_THINNEST_WALL = 5e-4
_EVEN = 0.35  # the share by which the wall's thickness may vary


def mended_tube(solid: Solid) -> Solid | None:
    """Return the straight tube that a solid was meant to be, if it holds more than its own envelope does."""
    axes = main_axes(solid)
    slicer = Slicer(solid, axes)
    p, _ = slicer.cut(slicer.extent / 2)
    try:
        outer = ConvexHull(p)
        inside = p[_depths_within(outer, p) > _THINNEST_WALL]
        inner = inside[ConvexHull(inside).vertices]
        outline = make_outline(p[outer.vertices], [inner])
    except (QhullError, OutlineError, ValueError):
        return None
    walls = _depths_within(outer, inner)
    is_overfull = solid.volume > _OVERFULL * outer.volume * slicer.extent
    if not is_overfull or np.ptp(walls) > _EVEN * walls.max():
        return None
    rings = [slicer.origin + ring @ axes[1:] for ring in outline.rings]
    vertices, triangles = prism_mesh(rings, slicer.extent * axes[0])
    return replace(solid, vertices=vertices, triangles=triangles, volume=outline.moments.area * slicer.extent)


def _depths_within(hull: ConvexHull, points: Array) -> Array:
    """Return how far each point lies inside a convex outline."""
    return -(points @ hull.equations[:, :2].T + hull.equations[:, 2]).max(axis=1)
