"""The mesh of one bar of a fused frame: its section from end to end, less its holes and notches."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array, cross2, left_of, unit
from calc_core.framing.weldments.ends import End
from calc_core.framing.weldments.prism import Prism
from calc_core.framing.weldments.runs import Run
from calc_core.framing.weldments.skin import Skin, stretches
from calc_core.sections.outline import moments

_REDUCED = 0.985  # a cut with less than this share of the area is at a notch
_SHORTEST = 1e-4  # of a notch


class Notch(NamedTuple):
    """A stretch of a bar with its weakest cut. Regions are given by their edges [(start, end), edge, (y, z)]."""

    start: float
    end: float
    left: Array
    removed: Array


def find_notches(skin: Skin, run: Run, ends: Sequence[End], tubes: Sequence[Prism]) -> list[Notch]:
    """Find where a bar lacks some of its section. The opening into one of the tubes that it joins is the joint's."""
    start, end = ends
    is_within = (run.bounds[1:] > -start.station) & (run.bounds[:-1] < end.station)
    fibres, steps = np.nonzero(~run.filled & is_within)
    stations = run.middles[steps]
    count = len(run.fibres)
    is_joint = stations > np.broadcast_to(end.fibre_ends, count)[fibres]
    is_joint |= -stations > np.broadcast_to(start.fibre_ends, count)[fibres]
    points = run.points(fibres, stations)
    for tube in tubes:
        is_joint[~is_joint] = tube.encloses(points[~is_joint])
    missing = np.bincount(steps[~is_joint], minlength=len(run.fill))
    is_clear_of_joints = np.bincount(steps[is_joint], minlength=len(run.fill)) == 0

    notches = []
    for first, stop in stretches(missing > 0):
        low = max(float(run.bounds[first]), -start.station)
        high = min(float(run.bounds[stop]), end.station)
        counts = missing[first:stop]
        weakest = first + np.flatnonzero(counts == counts.max())
        if is_clear_of_joints[weakest].any():
            weakest = weakest[is_clear_of_joints[weakest]]
        elif counts.max() < (1 - _REDUCED) * 3 * count:
            continue  # a few fibres graze the wall of a joined tube
        if high - low < _SHORTEST:
            continue
        left, removed = _cut_within(skin, run.prism, float(run.middles[weakest[len(weakest) // 2]].clip(low, high)))
        if moments(*left).area < _REDUCED * run.prism.area:
            notches.append(Notch(low, high, left, removed))
    return notches


def _cut_within(skin: Skin, prism: Prism, station: float) -> tuple[Array, Array]:
    """Return the edges of what is left of a prism's own section at a station, and of what is removed."""
    outline = prism.outline
    rings = skin.cuts(prism.origin, prism.axes, np.array([station]))
    low, high = (corner[1:] for corner in prism.box)
    is_near = ((np.maximum(rings.p, rings.q) >= low) & (np.minimum(rings.p, rings.q) <= high)).all(axis=1)

    # The faces of the notch: those parts of the cut that run through the section's material.
    p, q = _divided(rings.p[is_near], rings.q[is_near], outline.points, outline.next_points, prism.tolerance)
    is_inside = prism.clearance((p + q) / 2) > prism.tolerance / 2
    faces_p = p[is_inside]
    faces_q = q[is_inside]

    # And those parts of the section's own outline that have material behind them.
    p, q = _divided(outline.points, outline.next_points, faces_p, faces_q, prism.tolerance)
    is_left = _is_enclosed((p + q) / 2 + prism.tolerance / 2 * left_of(unit(q - p)), rings.p, rings.q)
    faces = np.array([faces_p, faces_q])
    own = np.array([p, q])
    return np.hstack([faces, own[:, is_left]]), np.hstack([faces[::-1], own[:, ~is_left]])


def _divided(p: Array, q: Array, other_p: Array, other_q: Array, tolerance: float) -> tuple[Array, Array]:
    """Divide the segments p → q where others cross them, or end within a tolerance of doing so."""
    steps = q - p
    other_steps = other_q - other_p
    offsets = other_p - p[:, None]  # [segment, other, 2]
    turns = cross2(steps[:, None], other_steps)
    turns = np.where(np.abs(turns) < 1e-18, np.nan, turns)
    shares = cross2(offsets, other_steps) / turns
    on_others = cross2(offsets, steps[:, None]) / turns
    slack = 2 * tolerance / np.maximum(np.linalg.norm(other_steps, axis=1), 1e-12)
    crosses = (shares > 0) & (shares < 1) & (on_others > -slack) & (on_others < 1 + slack)
    shares = np.sort(np.c_[np.zeros(len(p)), np.where(crosses, shares, 1.0), np.ones(len(p))], axis=1)
    segment, part = np.nonzero(np.diff(shares, axis=1) * np.linalg.norm(steps, axis=1)[:, None] > 1e-9)
    starts, ends = (p[segment] + shares[segment, part + side, None] * steps[segment] for side in (0, 1))
    return starts, ends


def _is_enclosed(points: Array, p: Array, q: Array) -> Array:
    """Tell which points lie in the region to the left of the segments p → q."""
    y = points[:, 1:]
    sides = cross2(q - p, points[:, None] - p)
    rising = (p[:, 1] <= y) & (q[:, 1] > y) & (sides > 0)
    falling = (p[:, 1] > y) & (q[:, 1] <= y) & (sides < 0)
    return rising.sum(axis=1) > falling.sum(axis=1)


def bar_mesh(prism: Prism, notches: Sequence[Notch]) -> tuple[Array, Array, float]:
    """Return the vertices, the triangles and the volume of a bar. Each notch is as deep all along as at its deepest."""
    whole = np.array([prism.outline.points, prism.outline.next_points])
    regions = [whole]
    stations = [prism.start]
    for notch in notches:
        regions += [notch.left, whole]
        stations += [notch.start, notch.end]
    stations.append(prism.end)
    lengths = [
        length for length in zip(stations[:-1], stations[1:], regions, strict=True) if length[1] - length[0] > 1e-9
    ]

    corners = [_cap(lengths[0][2][::-1], prism.start), _cap(lengths[-1][2], prism.end)]
    for notch in notches:
        corners += [_cap(notch.removed, notch.start)] if notch.start > prism.start + 1e-9 else []
        corners += [_cap(notch.removed[::-1], notch.end)] if notch.end < prism.end - 1e-9 else []
    for start, end, region in lengths:
        (p0, q0), (p1, q1) = _at(region, start), _at(region, end)
        corners += [np.stack([p0, q0, q1], axis=1), np.stack([p0, q1, p1], axis=1)]
    vertices, numbers = np.unique(np.vstack(corners).reshape(-1, 3), axis=0, return_inverse=True)
    volume = sum(moments(*region).area * (end - start) for start, end, region in lengths)
    return prism.origin + vertices @ prism.axes, numbers.reshape(-1, 3), volume


def _at(region: Array, station: float) -> Array:
    return np.insert(region, 0, station, axis=2)


def _cap(region: Array, station: float) -> Array:
    """Cover a region with a fan that faces along the axis. Its triangles cancel where they overlap."""
    p, q = _at(region, station)
    return np.stack([np.broadcast_to(p[:1], p.shape), p, q], axis=1)
