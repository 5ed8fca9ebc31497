"""The boundary of several plane regions that touch or overlap, such as the plates of a welded section."""

import numpy as np

from calc_core.base.arrays import Array, cross2, unit
from calc_core.sections.outline import Outline, loops, make_outline, ring_area

WELD_GAP = 3.001e-3  # plates that are drawn this far apart are one: it is the root gap of their weld
_SLIP = 1.001e-3  # of the drawing
_ON_LINE = 1e-7
_BESIDE = 1e-6  # from an edge, where it is asked whether there is material


def united(p: Array, q: Array, part: Array) -> tuple[Array, Array]:
    """Unite regions that lie to the left of the edges p → q, each edge with the number of its part."""
    rings = [ring for number in np.unique(part) for ring in _plain_rings(p[part == number], q[part == number])]
    if not rings:
        return p[:0], q[:0]
    rings = _without_gaps(rings)
    regions = [Outline((ring,)) for ring in rings]
    p, q = _split_where_they_meet(np.vstack(rings), np.vstack([region.next_points for region in regions]))

    along = unit(q - p)
    on_right = (p + q) / 2 + _BESIDE * np.c_[along[:, 1], -along[:, 0]]
    is_covered = sum(np.sign(ring_area(region.points)) * region.contains(on_right) for region in regions) > 0
    edges = np.c_[p, q][~is_covered]
    # Where the faces of two overlapping plates are flush, both give the same edge.
    is_same = (np.abs(edges[:, None] - edges) < _BESIDE).all(axis=2)
    edges = edges[~np.tril(is_same, -1).any(axis=1)]
    return edges[:, :2], edges[:, 2:]


def _plain_rings(p: Array, q: Array) -> list[Array]:
    """Chain one part's edges into rings that have only their true corners, and keep their sense."""
    rings = (p[ring] for ring in loops(p, q))
    return [make_outline(ring).points[:: 1 if ring_area(ring) > 0 else -1] for ring in rings]


def _without_gaps(rings: list[Array]) -> list[Array]:
    """Move each edge that nearly butts against a longer one of another ring onto that one."""
    rings = [ring.copy() for ring in rings]
    for ring in rings:
        for other in rings:
            if other is ring:
                continue
            edges = np.roll(other, -1, axis=0) - other
            lengths = np.linalg.norm(edges, axis=1)
            for corner in range(len(ring)):
                ends = [corner, (corner + 1) % len(ring)]
                edge = ring[ends[1]] - ring[ends[0]]
                from_starts = ring[ends][:, None] - other  # [end, other's edge, xy]
                offsets = cross2(edges, from_starts) / lengths
                middles = (from_starts.mean(axis=0) * edges).sum(axis=1) / lengths
                faces_it = (edges @ edge < 0) & (lengths > np.linalg.norm(edge))
                is_across_gap = ((offsets >= -WELD_GAP) & (offsets <= _SLIP)).all(axis=0)
                is_near = is_across_gap & (middles > -_SLIP) & (middles < lengths + _SLIP)
                for number in np.flatnonzero(faces_it & is_near)[:1]:
                    to_left = np.array([-edges[number, 1], edges[number, 0]]) / lengths[number]
                    ring[ends] -= np.outer(offsets[:, number], to_left)
    return rings


def _split_where_they_meet(p: Array, q: Array) -> tuple[Array, Array]:
    """Cut each edge at the corners that lie on it, and where other edges cross it."""
    starts = []
    ends = []
    for start, end in zip(p, q, strict=True):
        length = np.linalg.norm(end - start)
        along = (end - start) / length
        start_offsets = cross2(along, p - start)
        end_offsets = cross2(along, q - start)
        crosses = start_offsets * end_offsets < 0
        shares = start_offsets[crosses] / (start_offsets - end_offsets)[crosses]
        on_line = np.vstack([p[np.abs(start_offsets) < _ON_LINE], p[crosses] + shares[:, None] * (q - p)[crosses]])
        stations = np.sort((on_line - start) @ along)
        stations = np.r_[0, stations[(stations > _BESIDE) & (stations < length - _BESIDE)], length]
        points = start + np.outer(stations[np.r_[True, np.diff(stations) > _BESIDE]], along)
        starts.append(points[:-1])
        ends.append(points[1:])
    return np.vstack(starts), np.vstack(ends)
