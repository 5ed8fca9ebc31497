"""Reads a solid as a straight bar of one section: its axis, roll, section and ends, and its holes and notches."""

from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array
from calc_core.base.message import Message
from calc_core.framing.refusals import NotABar, refuse_block, refuse_plate
from calc_core.framing.slicing import Slicer, main_axes
from calc_core.model.members import Bar, Weakening
from calc_core.model.solids import Solid
from calc_core.sections.outline import (
    Moments,
    Outline,
    OutlineError,
    loops,
    make_outline,
    moments,
    ring_area,
    widths_at,
)
from calc_core.sections.section import Placed, Section, describe

_CUT_PLACES = (np.arange(9) + 0.5) / 9  # as shares of the length
_FEWEST_AGREEING = 4  # of those cuts, in a prismatic bar
_UNIFORM = 2e-3  # the share by which the areas of a uniform bar's cuts may differ
_REDUCED = 0.98  # a cut with less than this share of the usual area is at a hole, a notch or a mitre
_MOST_CHANGES = 400  # of section, that are looked at along one bar
_LONGEST_MITRE = 4  # in depths
_LONGEST_HOLLOW = 2  # in depths; a longer one would change the bar's stiffness and stability
_LEAST_UNCUT = 0.1  # of the length, that has the whole section
_LEAST_FILL = 0.55  # of the prism, as in a knee brace with that much between its mitres
_AROUND = np.array([(np.cos(angle), np.sin(angle)) for angle in np.arange(24) * np.pi / 12])

# Shares of a step along the bar. The inner two are Gauss points, which integrate the area exactly. The outer two find
# the bottom of a V-shaped notch.
_PROBES = [0.02, 0.5 - 0.5 / np.sqrt(3), 0.5 + 0.5 / np.sqrt(3), 0.98]

_NOT_PRISMATIC = Message("not prismatic: its section varies, or it has a sharp bend")
_TAKEN_AS_UNIFORM = Message(
    "its section or its axis changes along its length, and it was analysed as straight and uniform. "
    "Draw each straight, uniform part as a solid of its own."
)


class Straight(NamedTuple):
    """A solid that was read as one straight bar."""

    bar: Bar
    is_uniform: bool  # all its cuts have the same area


class _UsualSection(NamedTuple):
    """The section that stands for a whole solid, and how well it does."""

    outline: Outline
    is_prismatic: bool
    is_uniform: bool


class _Hollow(NamedTuple):
    """A stretch of smaller section, in the slicer's stations."""

    start: float
    end: float
    weakest: float


def read_straight(solid: Solid) -> Straight:
    """Read a solid as a straight bar, or raise `NotABar`. One with a role is taken whatever its proportions."""
    axes = main_axes(solid)
    slicer = Slicer(solid, axes)
    outline, is_prismatic, is_uniform = _usual_section(solid, slicer)
    placed = describe(outline)
    section = placed.section
    if solid.settings.role is None:
        refuse_block(section.family, section.depth)

    area = outline.moments.area
    if solid.parts:  # the gaps for the welds are in the section, and are no notches
        area = min(area, slicer.areas(_CUT_PLACES * slicer.extent).max())
    start, end, hollows = _ends_and_hollows(slicer, area, section.depth)
    has_long_hollow = any(hollow.end - hollow.start > _LONGEST_HOLLOW * section.depth for hollow in hollows)
    bar = Bar(
        solid=solid,
        start=slicer.origin + start * axes[0] + placed.centroid @ axes[1:],
        axes=np.vstack([axes[0], placed.axes @ axes[1:]]),
        length=end - start,
        section=section,
        weakenings=tuple(_weakening(slicer, placed, hollow, start) for hollow in hollows),
        gaps=(_TAKEN_AS_UNIFORM,) if has_long_hollow or not is_prismatic else (),
    )
    return Straight(bar, is_uniform)


def _usual_section(solid: Solid, slicer: Slicer) -> _UsualSection:
    """Take the section that most cuts agree on. An uneven solid that has a role gets its smallest inner cut."""
    has_role = solid.settings.role is not None
    stations = _CUT_PLACES * slicer.extent
    cut_moments = [moments(*slicer.cut(station)) for station in stations]
    areas = [cut.area for cut in cut_moments]
    usual, agreeing = _most_agreed_cut(cut_moments)
    usual_area = areas[usual]
    if usual_area <= 0:
        raise NotABar(Message("it is not a closed solid"), "broken")

    is_prismatic = agreeing >= _FEWEST_AGREEING and 0.7 < solid.volume / (usual_area * slicer.extent) < 1.25
    cut = slicer.boundary(stations[usual])
    if not (is_prismatic and _is_in_one_piece(*cut)) and (station := _uncut_station(slicer)) is not None:
        cut = slicer.boundary(station)
        is_prismatic = True
    elif not is_prismatic:
        if not has_role:
            raise NotABar(_NOT_PRISMATIC, "not prismatic")
        cut = slicer.boundary(stations[1 + np.argmin(areas[1:-1])])

    outline = _outline_of_cut(*cut)
    if not has_role:
        refuse_plate(outline)
    is_prismatic = is_prismatic and not _leaves_its_axis(slicer, outline)
    if not is_prismatic and not has_role:
        raise NotABar(_NOT_PRISMATIC, "not prismatic")
    return _UsualSection(outline=outline, is_prismatic=is_prismatic, is_uniform=np.ptp(areas) < _UNIFORM * usual_area)


def _is_in_one_piece(p: Array, q: Array) -> bool:
    try:
        return sum(ring_area(p[ring]) > 0 for ring in loops(p, q)) == 1
    except OutlineError:
        return False


def _uncut_station(slicer: Slicer) -> float | None:
    """Find a place where a bar has its whole section, if it is a prism that skew ends, holes and notches cut up.

    No one cut is then longer than a hollow or a mitre may be. That tells such a bar from a tapered one or a wedge.
    """
    edges = _edges_of_steps(slicer)
    widths = np.diff(edges)
    areas = slicer.areas((edges[:-1, None] + widths[:, None] * _PROBES).ravel()).reshape(len(widths), -1)
    is_whole = areas.min(axis=1) > (1 - _UNIFORM) * areas.max()
    fill = widths @ areas[:, 1:3].mean(axis=1) / max(areas.max() * slicer.extent, 1e-30)
    if widths[is_whole].sum() < _LEAST_UNCUT * slicer.extent or fill < _LEAST_FILL:
        return None
    widest = (widths * is_whole).argmax()
    station = float(edges[widest] + widths[widest] / 2)
    p, q = slicer.boundary(station)
    if not len(p) or not _is_in_one_piece(p, q):
        return None

    # All of the solid must lie within that section, whichever way it is rolled.
    reach = (p @ _AROUND.T).max(axis=0)
    depth = np.ptp(p, axis=0).max()
    sticks_out = (slicer.corners[..., 1:].reshape(-1, 2) @ _AROUND.T).max(axis=0) > reach + 0.02 * depth
    cut_runs = np.flatnonzero(np.diff(np.r_[0, ~is_whole, 0])).reshape(-1, 2)
    longest_cut = np.diff(edges[cut_runs]).max(initial=0)
    is_bar = not sticks_out.any() and longest_cut <= _LONGEST_HOLLOW * depth and slicer.extent > 0.9 * depth
    return station if is_bar else None


def _most_agreed_cut(cuts: list[Moments]) -> tuple[int, int]:
    """Find the cut that most others agree with, the larger on a tie. Return its number, and how many agree."""
    areas = np.array([cut.area for cut in cuts])
    centroids = np.array([cut.centroid for cut in cuts])
    same_area = np.abs(areas[:, None] - areas) <= 0.01 * areas
    same_centroid = np.linalg.norm(centroids[:, None] - centroids, axis=-1) <= 0.02 * np.sqrt(areas)
    agreeing = (same_area & same_centroid).sum(axis=0)
    usual = int(np.lexsort((areas, agreeing))[-1])
    return usual, int(agreeing[usual])


def _outline_of_cut(p: Array, q: Array) -> Outline:
    """Chain the segments p → q of a cut into one outline with its holes."""
    rings = [p[ring] for ring in loops(p, q)]
    outer_rings = [ring for ring in rings if ring_area(ring) > 0]
    if len(outer_rings) != 1:
        raise NotABar(Message("section in several pieces"), "broken")
    holes = [ring for ring in rings if ring_area(ring) < 0]
    return make_outline(outer_rings[0], holes)


def _leaves_its_axis(slicer: Slicer, outline: Outline) -> bool:
    """Tell whether the bar is bent: a cut sticks out of the usual section on one side, and falls short on the other.

    A notch stays inside the usual section, and a haunch or an end plate covers it.
    """
    low = outline.points.min(axis=0)
    high = outline.points.max(axis=0)
    depth = float((high - low).max())
    if slicer.extent < 2.5 * depth:
        return False
    for station in np.linspace(depth, slicer.extent - depth, 7):
        points, _ = slicer.cut(station)
        if not len(points):
            return True
        out_below = (low - points.min(axis=0)) / depth
        out_above = (points.max(axis=0) - high) / depth
        sticks_out = np.maximum(out_below, out_above) > 0.1
        falls_short = np.minimum(out_below, out_above) < -0.1
        if (sticks_out & falls_short).any():
            return True
    return False


def _ends_and_hollows(slicer: Slicer, area: float, depth: float) -> tuple[float, float, list[_Hollow]]:
    """Find the stations of the bar's start and end, and each stretch whose section is below the usual `area`.

    A mitre ends the bar where a square cut would leave the same volume. A cope or a step is a smaller section.
    """
    edges = _edges_of_steps(slicer)
    widths = np.diff(edges)
    probes = edges[:-1, None] + widths[:, None] * _PROBES  # [step, probe]
    areas = slicer.areas(probes.ravel()).reshape(probes.shape)
    mean_areas = np.minimum(areas[:, 1:3], area).mean(axis=1)
    missing_lengths = widths * (1 - mean_areas / area)
    is_reduced = areas.min(axis=1) < _REDUCED * area

    cut_off = [0.0, 0.0]  # at the start and at the end
    for end, inwards in enumerate((1, -1)):
        areas_inwards = areas[::inwards, ::inwards]
        grows = areas_inwards[:, -1] > areas_inwards[:, 0] + 1e-7 * area
        # The steps from the tip up to the first that is whole, or that does not gain area.
        step_count = int(np.argmin(np.r_[is_reduced[::inwards] & grows, False]))
        steps = np.arange(len(widths))[::inwards][:step_count]
        is_mitre = areas_inwards[0, 0] < 0.5 * area and widths[steps].sum() <= _LONGEST_MITRE * depth
        if is_mitre:
            cut_off[end] = float(missing_lengths[steps].sum())
            is_reduced[steps] = False

    hollows = []
    reduced_runs = np.flatnonzero(np.diff(np.r_[0, is_reduced, 0])).reshape(-1, 2)
    for first, stop in reduced_runs:
        weakest = probes[first:stop].flat[areas[first:stop].argmin()]
        hollows.append(_Hollow(start=float(edges[first]), end=float(edges[stop]), weakest=float(weakest)))
    return cut_off[0], slicer.extent - cut_off[1], hollows


def _edges_of_steps(slicer: Slicer) -> Array:
    """Return the stations that divide the solid into steps, in each of which its section changes smoothly."""
    changes = slicer.changes()
    changes = changes[:: len(changes) // _MOST_CHANGES + 1]
    edges = np.unique(np.r_[0, changes, _CUT_PLACES * slicer.extent, slicer.extent].round(7))
    is_distinct = np.r_[True, np.diff(edges) > 1e-5]
    return edges[is_distinct]


def _weakening(slicer: Slicer, placed: Placed, hollow: _Hollow, bar_start: float) -> Weakening:
    """Describe a hole or a notch by its weakest cut, in the bar's principal axes."""
    p, q = ((points - placed.centroid) @ placed.axes.T for points in slicer.boundary(hollow.weakest))
    return Weakening(
        start=hollow.start - bar_start,
        end=hollow.end - bar_start,
        moments=moments(p, q),
        points=p,
        shear_areas=_shear_areas(placed.section, p, q),
    )


def _shear_areas(section: Section, p: Array, q: Array) -> Array:
    """Find the shear areas along u and v of a weakened cut, whose segments are p → q.

    What is left of a wall that carries the shear counts as a plain rectangle, whose peak stress is 1.5 times its mean.
    """
    areas = []
    for axis, whole_area in enumerate((section.Av_u, section.Av_v)):
        corners = section.corners[:, axis]
        levels, step = np.linspace(corners.min(), corners.max(), 200, endpoint=False, retstep=True)
        middles = levels + step / 2
        whole_widths = widths_at(section.outline.points, section.outline.next_points, axis, middles)
        wall_widths = np.minimum(whole_widths, np.median(whole_widths))  # without the flanges
        remaining = np.minimum(widths_at(p, q, axis, middles), wall_widths).sum()
        if remaining < 0.995 * wall_widths.sum():
            areas.append(np.clip(remaining * step / 1.5, 1e-9, whole_area))
        else:
            areas.append(whole_area)
    return np.array(areas)
