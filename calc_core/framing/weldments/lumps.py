"""What is left of a fused solid beside its bars: plates, gussets, and whatever could not be read."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import ConvexHull, QhullError, cKDTree

from calc_core.base.arrays import Array
from calc_core.base.graphs import components
from calc_core.framing.slicing import axes_along
from calc_core.framing.weldments.prism import Prism
from calc_core.framing.weldments.skin import Skin, merged

_CRACK = 1e-3  # triangles whose corners are this near belong together
_LINES = 40  # along each side of a lump, by which it is weighed
_SAMPLES = 12  # on each line, within each thickness that it passes through
_MOST_PLANES = 200  # of a hull, that a sample is tested against


class Lump(NamedTuple):
    """A connected part of the surface that belongs to no bar."""

    vertices: Array
    triangles: Array
    axes: Array  # rows; the first is square to the most surface
    sizes: Array  # along those
    area: float

    @property
    def size(self) -> float:
        """Its greatest extent, near enough."""
        return 2 * float(np.linalg.norm(self.vertices - self.middle, axis=1).max())

    @property
    def middle(self) -> Array:
        local = self.vertices @ self.axes.T
        return (local.min(axis=0) + local.max(axis=0)) / 2 @ self.axes

    def touches(self, prism: Prism) -> bool:
        """Tell whether the lump was cut off from a prism."""
        return bool(prism.boxes(self.vertices, _margin_of(prism) + _CRACK).any())


def _margin_of(prism: Prism) -> Array:
    """Return how far outside a prism's box, in its own axes, a surface still counts as the prism's."""
    return np.array([1e-4, 2 * prism.tolerance, 2 * prism.tolerance])


def find_lumps(skin: Skin, prisms: Sequence[Prism]) -> list[Lump]:
    """Take the box around each prism out of a surface, and group what remains."""
    # Most triangles lie wholly in one box, and need no cutting.
    triangles = skin.triangles
    for prism in prisms:
        triangles = triangles[~prism.boxes(skin.vertices, _margin_of(prism))[triangles].all(axis=1)]
    corners = skin.vertices[triangles]
    for prism in prisms:
        corners = _outside(corners, prism, _margin_of(prism))
    corners = corners[np.linalg.norm(_area_vectors(corners), axis=1) > 1e-12]
    if not len(corners):
        return []

    vertices, numbers = merged(corners.reshape(-1, 3), 1e-7)
    triangles = numbers.reshape(-1, 3)
    cracks = cKDTree(vertices).query_pairs(_CRACK, output_type="ndarray")
    groups = np.array(components(len(vertices), np.vstack([triangles[:, :2], triangles[:, 1:], cracks])))
    return [_lump(vertices, triangles[groups[triangles[:, 0]] == group]) for group in range(groups.max() + 1)]


def _area_vectors(corners: Array) -> Array:
    return np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2


def _outside(corners: Array, prism: Prism, margin: Array) -> Array:
    """Return those parts of some triangles [triangle, corner, xyz] that lie outside the box around a prism."""
    low, high = prism.box
    normals = np.vstack([prism.axes, -prism.axes])
    limits = np.r_[high + margin, margin - low] + normals @ prism.origin
    is_clear = (corners @ normals.T > limits).all(axis=1).any(axis=1)
    kept = [corners[is_clear]]
    corners = corners[~is_clear]
    for normal, limit in zip(normals, limits, strict=True):
        heights = corners @ normal - limit
        kept.append(_above(corners, heights))
        corners = _above(corners, -heights)
    return np.vstack(kept)


def _above(corners: Array, heights: Array) -> Array:
    """Return those parts of some triangles that lie above a plane, given the heights of their corners."""
    counts = (heights > 0).sum(axis=1)
    parts = [corners[counts == 3]]
    for count in (1, 2):
        is_chosen = counts == count
        # The corner that is alone on its side comes first.
        alone = ((heights[is_chosen] > 0) == (count == 1)).argmax(axis=1)
        order = (alone[:, None] + np.arange(3)) % 3
        a, b, c = np.take_along_axis(corners[is_chosen], order[..., None], axis=1).transpose(1, 0, 2)
        at_a, at_b, at_c = np.take_along_axis(heights[is_chosen], order, axis=1).T[..., None]
        on_ab = a + (b - a) * at_a / (at_a - at_b)
        on_ac = a + (c - a) * at_a / (at_a - at_c)
        pieces = [(a, on_ab, on_ac)] if count == 1 else [(on_ab, b, c), (on_ab, c, on_ac)]
        parts += [np.stack(piece, axis=1) for piece in pieces]
    return np.vstack(parts)


def _lump(all_vertices: Array, triangles: Array) -> Lump:
    used, numbers = np.unique(triangles.ravel(), return_inverse=True)
    vertices = all_vertices[used]
    vectors = _area_vectors(all_vertices[triangles])
    areas = np.linalg.norm(vectors, axis=1)
    normals = vectors / np.maximum(areas, 1e-30)[:, None]
    largest = normals[np.argsort(-areas)[:50]]
    across = largest[(areas @ (np.abs(normals @ largest.T) > 0.999)).argmax()]
    on_edge = areas * (np.abs(normals @ across) < 0.5)
    up = normals[on_edge.argmax()] if on_edge.any() else np.eye(3)[np.abs(across).argmin()]
    axes = axes_along(across, up)
    return Lump(vertices, numbers.reshape(-1, 3), axes, np.ptp(vertices @ axes.T, axis=0), float(areas.sum()))


def closed(lump: Lump, skin: Skin, prisms: Sequence[Prism]) -> tuple[Lump, float]:
    """Close a small lump by its convex hull, and weigh the material in that which is in no prism's box."""
    try:
        hull = ConvexHull(lump.vertices)
    except QhullError:
        return lump, 0.0
    faces_inwards = (_area_vectors(lump.vertices[hull.simplices]) * hull.equations[:, :3]).sum(axis=1) < 0
    triangles = np.where(faces_inwards[:, None], hull.simplices[:, ::-1], hull.simplices)
    used, numbers = np.unique(triangles.ravel(), return_inverse=True)

    shares = (np.arange(_LINES) + 0.5) / _LINES - 0.5
    # The grid is sheared, so that no row of lines runs along a rib or a slope and misses it.
    y, z = np.meshgrid(shares, shares)
    grid = np.c_[(y + z / _LINES).ravel(), (z + y / _LINES).ravel()] * lump.sizes[1:]
    bounds, is_inside = skin.along(lump.middle, lump.axes, grid)
    bounds = bounds.clip(-lump.sizes[0] / 2, lump.sizes[0] / 2)
    line, edge = np.nonzero(np.diff(is_inside, axis=1, prepend=False, append=False))
    starts, ends = bounds[edge].reshape(-1, 2).T
    is_real = ends > starts
    line, starts, ends = line[::2][is_real], starts[is_real], ends[is_real]
    stations = starts[:, None] + (ends - starts)[:, None] * (np.arange(_SAMPLES) + 0.5) / _SAMPLES
    points = lump.middle + stations[..., None] * lump.axes[0] + (grid[line] @ lump.axes[1:])[:, None]

    planes = np.unique(hull.equations.round(7), axis=0)
    planes = planes[:: len(planes) // _MOST_PLANES + 1]
    is_own = (points @ planes[:, :3].T + planes[:, 3] < 1e-6).all(axis=2)
    for prism in prisms:
        is_own &= ~prism.boxes(points)
    volume = float(is_own.mean(axis=1) @ (ends - starts) * lump.sizes[1:].prod() / _LINES**2)
    return lump._replace(vertices=lump.vertices[used], triangles=numbers.reshape(-1, 3)), volume
