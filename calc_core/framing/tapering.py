"""Follows a solid whose section changes linearly, in one stretch or several, and gives a bar for each."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from calc_core.base.arrays import Array, unit
from calc_core.base.message import Message
from calc_core.framing.slicing import Slicer, axes_along, piece_of
from calc_core.framing.taper_survey import CUTS, Stretch, Survey
from calc_core.model.members import Bar
from calc_core.model.solids import Solid
from calc_core.sections.outline import Outline, OutlineError, loops, make_outline, ring_area
from calc_core.sections.section import principal_axes
from calc_core.sections.tapers import Taper

_MOST_STRETCHES = 8
_LONGEST_UNEVEN = 1.5  # in depths: an end, or a part between two stretches, whose section changes otherwise
_LARGEST_OFFSET = 0.03  # of the depth, between the centroid lines of two stretches where they meet
_LEAST_TAPER = 0.03  # of the depth or the width
_STEEPEST = np.tan(np.radians(15))  # of a flange to the axis; beyond that, beam theory is no guide
_WHOLE = 0.98  # a cut with less than this share of the section's area is at a hole or a notch
_BOLT_HOLE = 0.04  # at an end, shorter ones belong to the joint
_SLIVER = 0.005  # of the section's area; a cut that missed may leave such a skin beyond the end
# Lengths in depths, within which a cut need not be whole.
_END_ZONE = 0.6
_KINK_ZONE = 0.15

_HOLES = Message("its holes or notches, since it is tapered. Check them by other means, and draw it without them.")


def follow_taper(solid: Solid) -> list[Bar]:
    """Return a bar for each linear stretch of a tapered solid, or nothing if the solid is not such a bar."""
    try:
        return _follow(solid)
    except OutlineError:
        return []


def _follow(solid: Solid) -> list[Bar]:
    """Do the work of `follow_taper`. An `OutlineError` means that the solid is no tapered bar."""
    survey = Survey(solid)
    stretches = survey.stretches()
    if not _is_made_of(stretches, survey, has_role=bool(solid.settings.role)):
        return []

    kinks = [survey.station_between(before, after) for before, after in pairwise(stretches)]
    bounds = [survey.station_of_end(stretches[0], 0), *kinks, survey.station_of_end(stretches[-1], 1)]
    corners = _corners_of_axis(survey, stretches, bounds)
    if corners is None:
        return []
    bars = [
        _bar_of_stretch(solid, survey, stretch, start=start, end=end)
        for stretch, (start, end) in zip(stretches, pairwise(corners), strict=True)
    ]

    is_tapered = any(_change_of_size(bar) > _LEAST_TAPER * bar.depth and bar.length > bar.depth for bar in bars)
    if not is_tapered or any(_change_of_size(bar) > 2 * _STEEPEST * bar.length for bar in bars):
        return []
    if _has_holes(survey, bars, bounds):
        bars = [replace(bar, gaps=(_HOLES,)) for bar in bars]
    return bars if len(bars) == 1 else _as_pieces(solid, bars)


def _is_made_of(stretches: list[Stretch], survey: Survey, has_role: bool) -> bool:
    """Tell whether the solid is long enough, and a few linear stretches make up nearly all of it."""
    extent = survey.slicer.extent
    shortest = 1.5 if has_role else 3  # in depths
    if not 0 < len(stretches) <= _MOST_STRETCHES or extent < shortest * survey.depth:
        return False
    limits = np.r_[0, survey.stations[np.ravel(stretches)], extent]
    uneven_lengths = np.diff(limits)[::2]
    return bool(uneven_lengths.max() <= _LONGEST_UNEVEN * survey.depth + 2 * extent / CUTS)


def _corners_of_axis(survey: Survey, stretches: list[Stretch], bounds: list[float]) -> list[Array] | None:
    """Return the points of the centroid line at the bounds of the stretches, or None if that line jumps at one."""
    corners = [survey.centroid_at(stretches[0], bounds[0])]
    for (before, after), station in zip(pairwise(stretches), bounds[1:-1], strict=True):
        end_before = survey.centroid_at(before, station)
        start_after = survey.centroid_at(after, station)
        if np.linalg.norm(end_before - start_after) > _LARGEST_OFFSET * survey.depth:
            return None
        corners.append((end_before + start_after) / 2)
    corners.append(survey.centroid_at(stretches[-1], bounds[-1]))
    return corners


def _bar_of_stretch(solid: Solid, survey: Survey, stretch: Stretch, start: Array, end: Array) -> Bar:
    """Make the bar between two points. Its taper goes through two cuts that are square to its own axis."""
    along = unit(end - start)
    length = float(np.linalg.norm(end - start))
    axes = axes_along(along, up=survey.axes[2])

    outlines = []
    shares = []  # of the length, at which those outlines lie
    for cut in survey.inner_cuts(stretch):
        outline, centroid = _square_outline(solid, axes, survey.centroid_at(stretch, survey.stations[cut]))
        outlines.append(outline)
        shares.append(float((centroid - start) @ along / length))

    section_axes = principal_axes(max(outlines, key=lambda outline: outline.moments.second.trace()))
    one, other = (outline.in_axes(section_axes) for outline in outlines)
    for second_moments in (one.moments.second, other.moments.second):
        if abs(second_moments[0, 1]) > 2e-3 * second_moments.trace():
            raise OutlineError(Message("its section twists"))
    taper = Taper.through(one, other, (shares[0], shares[1]))
    return Bar(
        solid=solid,
        start=start,
        axes=np.vstack([along, section_axes @ axes[1:]]),
        length=length,
        section=taper.small,
        taper=taper,
    )


def _square_outline(solid: Solid, axes: Array, point: Array) -> tuple[Outline, Array]:
    """Cut the solid through a point, square to the first axis. Return the outline about its centroid, and that."""
    slicer = Slicer(solid, axes)
    station = float((point - slicer.origin) @ axes[0])
    p, q = slicer.boundary(station)
    rings = sorted((p[ring] for ring in loops(p, q)), key=ring_area, reverse=True)
    if sum(ring_area(ring) > 0 for ring in rings) != 1:
        raise OutlineError(Message("section in several pieces"))
    outline = make_outline(rings[0], rings[1:])
    centroid = outline.moments.centroid
    return outline.in_axes(np.eye(2), centroid), slicer.origin + np.r_[station, centroid] @ axes


def _taper_of(bar: Bar) -> Taper:
    assert bar.taper
    return bar.taper


def _change_of_size(bar: Bar) -> float:
    """Return by how much the width or the depth changes from one end to the other, whichever is more."""
    taper = _taper_of(bar)
    changes = np.ptp(taper.end.corners, axis=0) - np.ptp(taper.start.corners, axis=0)
    return float(np.abs(changes).max())


def _has_holes(survey: Survey, bars: list[Bar], bounds: list[float]) -> bool:
    """Tell whether the solid has a hole or a notch: in a stretch, where two meet, or near one of its ends."""
    corners = np.unique(survey.slicer.corners[..., 0].round(5))
    between_corners = (corners[1:] + corners[:-1]) / 2
    probes = np.r_[survey.stations, between_corners[:: len(corners) // 400 + 1]]

    for bar, (low, high) in zip(bars, pairwise(bounds), strict=True):
        taper = _taper_of(bar)
        start_zone = taper.start.depth * (_END_ZONE if bar is bars[0] else _KINK_ZONE)
        end_zone = taper.end.depth * (_END_ZONE if bar is bars[-1] else _KINK_ZONE)
        inside = probes[(low + start_zone < probes) & (probes < high - end_zone)]
        whole_areas = taper.constants((inside - low) / (high - low))[:, 0]
        shares = survey.slicer.areas(inside) / whole_areas
        # Cuts that are skew to a piece are all larger than its section.
        if len(shares) and shares.min() < _WHOLE * min(np.median(shares), 1.1):
            return True

    for (bar_before, bar_after), kink in zip(pairwise(bars), bounds[1:-1], strict=True):
        before = _taper_of(bar_before).end
        after = _taper_of(bar_after).start
        near = probes[np.abs(probes - kink) <= _KINK_ZONE * max(before.depth, after.depth)]
        # A sloping change of plates lies between their areas.
        if (survey.slicer.areas(near) < 0.97 * min(before.A, after.A)).any():
            return True

    slicer = survey.slicer
    return _is_cut_near_end(slicer, bars[0], 0, bounds[:2]) or _is_cut_near_end(slicer, bars[-1], 1, bounds[-2:])


def _is_cut_near_end(slicer: Slicer, bar: Bar, side: int, bounds: list[float]) -> bool:
    """Tell whether a bar, which lies between two stations, is weakened at its start (side 0) or its end (side 1).

    A mitre gains area all the way in from its tip. A cope or a hole stays as weak, or gets weaker.
    """
    taper = _taper_of(bar)
    depth = taper[side].depth
    tip = side * slicer.extent
    inwards = -1 if side else 1
    zone = abs(bounds[side] - tip) + min(_END_ZONE * depth, bar.length)
    distances, step = np.linspace(0, zone, 100, retstep=True)
    stations = tip + inwards * distances[1:]
    whole_areas = taper.constants(np.interp(stations, bounds, (0, 1)))[:, 0]
    shares = slicer.areas(stations) / whole_areas
    is_there = shares[1:] > _SLIVER
    stays_weak = is_there & (shares[1:] < 0.95) & (np.diff(shares) < 0.1 * step / depth)

    # A bevel leaves a shallow end, where a mitre comes to a point. The second cut is twice as far in as the first.
    near, farther, whole = (_sizes_of_cut(slicer, station) for station in stations[[15, 31, -1]])
    sizes_at_tip = 2 * near - farther
    is_bevelled = (farther < 0.8 * whole) & (sizes_at_tip > 0.2 * whole)
    return bool(stays_weak.sum() * step > _BOLT_HOLE or is_bevelled.any())


def _sizes_of_cut(slicer: Slicer, station: float) -> Array:
    """Return the overall width and depth of the solid at a station."""
    points, _ = slicer.cut(station)
    return np.ptp(points, axis=0) if len(points) else np.zeros(2)


def _as_pieces(solid: Solid, bars: list[Bar]) -> list[Bar]:
    """Make the bars of several stretches the pieces of one row. They share the solid's true volume."""
    volumes = np.array([bar.length * bar.mean_area for bar in bars])
    volumes = volumes * solid.volume / volumes.sum()
    pieces = []
    offset = 0.0
    for number, bar in enumerate(bars):
        taper = _taper_of(bar)
        start_rim = bar.start + taper.start.corners @ bar.axes[1:]
        end_rim = bar.end + taper.end.corners @ bar.axes[1:]
        piece = replace(
            bar,
            solid=piece_of(solid, number, vertices=np.vstack([start_rim, end_rim]), volume=volumes[number]),
            curve=solid,
            offset=offset,
            continues=(number > 0, number < len(bars) - 1),
        )
        pieces.append(piece)
        offset += bar.length
    return pieces
