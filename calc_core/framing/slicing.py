"""Cuts through a meshed solid, across an axis found on the mesh itself."""

from dataclasses import replace

import numpy as np

from calc_core.base.arrays import Array, ranges, unit
from calc_core.model.solids import Solid
from calc_core.sections.union import united

_SIDE = 0.01  # a face whose normal leans less than this along the axis is a side
_EXACT_SIDE = 1e-4
_MOST_EDGES = 300  # that are tried as the axis
_MOST_FACES = 24  # whose lines of meeting are tried as the axis
_VERTICAL = 0.9999  # rise per length


def main_axes(solid: Solid) -> Array:
    """Return three rows: the direction along which most surface runs, then two across it, the last nearest to up."""
    along = _direction_of_sides(solid)

    # The solid's own axes decide which end is the start, and how a vertical one is rolled.
    in_own_axes = solid.own_axes @ along
    sizes = np.abs(in_own_axes)
    nearest_own_axis = np.flatnonzero(sizes > sizes.max() - 1e-6)[0]
    along = along * np.sign(in_own_axes[nearest_own_axis])

    is_vertical = abs(along[2]) >= _VERTICAL
    up = solid.own_axes[sizes.round(6).argmin()] if is_vertical else np.array([0.0, 0.0, 1.0])
    return axes_along(along, up)


def axes_along(along: Array, up: Array) -> Array:
    """Return right-handed axes as rows: the given direction, then two across it, the last as near to `up` as may be."""
    across = unit(np.cross(up, along))
    return np.array([along, across, np.cross(along, across)])


def most_across(normals: Array, areas: Array) -> Array:
    """Find the direction that is most nearly square to all the normals, weighted by their areas."""
    _, directions = np.linalg.eigh((normals * areas[:, None]).T @ normals)
    return directions[:, 0]


def _direction_of_sides(solid: Solid) -> Array:
    """Find the direction along which most of the surface runs. Its sign is arbitrary."""
    vectors = solid.area_vectors
    areas = np.linalg.norm(vectors, axis=1)
    has_area = areas > 1e-9 * areas.max()
    areas = areas[has_area]
    normals = vectors[has_area] / areas[:, None]

    candidates = _candidate_directions(solid.vertices[solid.triangles[has_area]], normals, areas)
    runs_along = np.maximum(0, 1 - np.abs(normals @ candidates.T) / _SIDE)  # [triangle, candidate], from 0 to 1
    along = candidates[(areas @ runs_along).argmax()]

    # Fit it to the sides alone. Where nearly all of them are exactly parallel, the few others would only tilt it.
    lean = np.abs(normals @ along)
    is_side = lean < _SIDE
    is_exact_side = lean < _EXACT_SIDE
    if areas[is_exact_side].sum() > 0.9 * areas[is_side].sum():
        is_side = is_exact_side
    fitted = most_across(normals[is_side], areas[is_side])
    return fitted if abs(fitted @ along) > 0.999 else along


def _candidate_directions(corners: Array, normals: Array, areas: Array) -> Array:
    """List the directions that may be the axis of a mesh, whose corners are [triangle, corner, xyz]."""
    edges = (corners - np.roll(corners, 1, axis=1)).reshape(-1, 3)
    squared_lengths = (edges**2).sum(axis=1)
    longest_edges = edges[np.argsort(-squared_lengths, kind="stable")[:_MOST_EDGES]]
    # A large tube's longest edges are all diagonals, so its faces must suggest the axis.
    largest_faces = normals[np.argsort(-areas, kind="stable")[:_MOST_FACES]]
    meeting_lines = np.cross(largest_faces[0], largest_faces)
    meeting_lines = meeting_lines[np.linalg.norm(meeting_lines, axis=1) > 0.02]
    return unit(np.vstack([longest_edges, meeting_lines, most_across(normals, areas)]))


class Slicer:
    """A mesh in coordinates (s, y, z), where the station s runs along the axis from the solid's lowest s."""

    def __init__(self, solid: Solid, axes: Array) -> None:
        centre = solid.vertices.mean(axis=0)
        local = (solid.vertices - centre) @ axes.T
        lowest = local[:, 0].min()
        self.origin = centre + lowest * axes[0]
        self.corners = (local - [lowest, 0, 0])[solid.triangles]  # [triangle, corner, (s, y, z)]
        self.extent = float(self.corners[..., 0].max())
        self._area_vectors = solid.area_vectors @ axes.T
        self._vertex_stations = np.unique(self.corners[..., 0])
        self._part_of = np.repeat(np.arange(len(solid.parts)), [len(part.triangles) for part in solid.parts])

    def _crossed(self, station: float) -> tuple[float, Array, Array]:
        """Return the station, moved off any vertex; the triangles that it crosses; and which corners lie beyond it."""
        while np.abs(self._vertex_stations - station).min() < 1e-7:
            station += 3e-7
        is_beyond = self.corners[..., 0] > station
        is_crossed = is_beyond.any(axis=1) & ~is_beyond.all(axis=1)
        return station, is_crossed, is_beyond[is_crossed]

    def normals(self, station: float) -> Array:
        """Return the normal of the triangle that each segment of the cut lies in."""
        _, is_crossed, _ = self._crossed(station)
        vectors = self._area_vectors[is_crossed]
        return vectors / np.maximum(np.linalg.norm(vectors, axis=1, keepdims=True), 1e-30)

    def cut(self, station: float) -> tuple[Array, Array]:
        """Return the cut as segments p → q with the material on their left. Each array is [segment, (y, z)]."""
        station, is_crossed, is_beyond = self._crossed(station)
        corners = self.corners[is_crossed]
        next_corners = np.roll(corners, -1, axis=1)
        next_is_beyond = np.roll(is_beyond, -1, axis=1)

        def crossings(edges: Array) -> Array:
            start = corners[edges]
            end = next_corners[edges]
            points = start + (end - start) * (station - start[:, :1]) / (end[:, :1] - start[:, :1])
            return points[:, 1:]

        return crossings(is_beyond & ~next_is_beyond), crossings(~is_beyond & next_is_beyond)

    def boundary(self, station: float) -> tuple[Array, Array]:
        """Return the cut without the seams between the plates that a solid may be made of."""
        p, q = self.cut(station)
        _, is_crossed, _ = self._crossed(station)
        return united(p, q, self._part_of[is_crossed]) if len(self._part_of) else (p, q)

    def changes(self) -> Array:
        """Return the stations between which the section changes smoothly, if at all."""
        is_no_side = np.abs(self._area_vectors[:, 0]) > _SIDE * np.linalg.norm(self._area_vectors, axis=1)
        return np.unique(self.corners[is_no_side, :, 0])

    def areas(self, stations: Array) -> Array:
        """Find the section's area at many stations at once: minus the projected area of the surface before each."""
        faces_along = np.abs(self._area_vectors[:, 0]) > 1e-14
        projected = self._area_vectors[faces_along, 0]
        levels = np.sort(self.corners[faces_along, :, 0], axis=1)  # [triangle, (low, middle, high)]
        order = np.argsort(stations)
        sorted_stations = stations[order]

        # A triangle is crossed by the stations from `first` up to `stop`, and lies wholly before the later ones.
        first, stop = np.searchsorted(sorted_stations, levels[:, ::2].T)
        wholly_before = np.cumsum(np.bincount(stop, projected, len(stations) + 1))[:-1]

        triangle, crossing = ranges(first, stop - first)
        low, middle, high = levels[triangle].T
        s = sorted_stations[crossing]
        share_up_to_middle = (s - low) ** 2 / np.maximum((middle - low) * (high - low), 1e-30)
        share_past_middle = 1 - (high - s) ** 2 / np.maximum((high - middle) * (high - low), 1e-30)
        share_before = np.where(s < middle, share_up_to_middle, share_past_middle)
        partly_before = np.bincount(crossing, share_before * projected[triangle], len(stations))
        return -(wholly_before + partly_before)[np.argsort(order)]


def piece_of(solid: Solid, number: int, vertices: Array, volume: float) -> Solid:
    """Make the solid of one straight piece of a curved or kinked one. It has the corners of its ends, but no mesh."""
    return replace(
        solid, name=f"{solid.name}~{number}", vertices=vertices, triangles=solid.triangles[:0], volume=volume, parts=()
    )


def principal_extents(solid: Solid) -> Array:
    """Return the sides of the box around a solid in the principal axes of its vertices, by their rising spread."""
    centred = solid.vertices - solid.vertices.mean(axis=0)
    _, axes = np.linalg.eigh(centred.T @ centred)
    return np.ptp(centred @ axes, axis=0)
