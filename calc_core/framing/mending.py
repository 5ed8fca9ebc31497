"""A tube whose outer and inner faces were exported as one outline, so that its hollow counts as a second layer."""

from dataclasses import replace

import numpy as np
from scipy.spatial import ConvexHull, QhullError

from calc_core.base.arrays import Array
from calc_core.framing.slicing import Slicer, main_axes
from calc_core.model.prisms import prism_mesh
from calc_core.model.solids import Solid
from calc_core.sections.outline import OutlineError, make_outline, moments

_FEWEST_VERTICES = 16
_OVERFULL = 1.3  # times the area within the outer face; a solid cannot hold more than that area
_THINNEST_WALL = 5e-4
_EVEN = 0.35  # the share by which the wall's thickness may vary


def mended_tube(solid: Solid) -> Solid | None:
    """Return the straight tube that a solid was meant to be, if it holds more than its own envelope does."""
    if len(solid.vertices) < _FEWEST_VERTICES or not _is_overfull(solid):
        return None
    axes = main_axes(solid)
    slicer = Slicer(solid, axes)
    p, q = slicer.cut(slicer.extent / 2)
    try:
        outer = ConvexHull(p)
        inside = p[_depths_within(outer, p) > _THINNEST_WALL]
        inner = inside[ConvexHull(inside).vertices]
        outline = make_outline(p[outer.vertices], [inner])
    except (QhullError, OutlineError, ValueError):
        return None
    walls = _depths_within(outer, inner)
    is_tube = moments(p, q).area > _OVERFULL * outer.volume and np.ptp(walls) <= _EVEN * walls.max()
    if not is_tube:
        return None
    rings = [slicer.origin + ring @ axes[1:] for ring in outline.rings]
    vertices, triangles = prism_mesh(rings, slicer.extent * axes[0])
    return replace(solid, vertices=vertices, triangles=triangles, volume=outline.moments.area * slicer.extent)


def _is_overfull(solid: Solid) -> bool:
    """Tell whether a solid's volume is well above that of its convex hull, as no true solid's is."""
    centred = solid.vertices - solid.vertices.mean(axis=0)
    _, principal_axes = np.linalg.eigh(centred.T @ centred)
    # A box is much quicker to find, and around a tube it is at most twice as large as the hull.
    if solid.volume < _OVERFULL / 2 * np.ptp(centred @ principal_axes, axis=0).prod():
        return False
    try:
        return bool(solid.volume > _OVERFULL * ConvexHull(solid.vertices).volume)
    except QhullError:
        return False


def _depths_within(hull: ConvexHull, points: Array) -> Array:
    """Return how far each point lies inside a convex outline."""
    return -(points @ hull.equations[:, :2].T + hull.equations[:, 2]).max(axis=1)
