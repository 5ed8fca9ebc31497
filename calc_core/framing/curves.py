"""Follows a smoothly curved solid of one section, and gives it as a chain of straight pieces."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.interpolate import CubicSpline

from calc_core.base.arrays import Array, unit
from calc_core.base.message import Message
from calc_core.framing.slicing import Slicer, axes_along, main_axes, most_across, piece_of
from calc_core.model.members import Bar
from calc_core.model.solids import Solid
from calc_core.sections.outline import Outline, OutlineError, loops, make_outline, ring_area
from calc_core.sections.section import Section, describe

_STEPS = 48  # in which the whole length is walked
_CROWDED = 0.6  # of a step; cuts that are closer together would upset the spline
_KINK = np.radians(3)  # between pieces; the chain then lies within 0.04 % of the radius from the curve
_STRAYS = 0.005  # depths by which a piece may stray from the curve
_LEAST_TURN = np.radians(0.5)  # over the whole length; with less, the solid is straight
_SHARPEST = np.radians(20)  # in one step
_SHARPEST_SHARE = 0.35  # of the whole turn, in one step; more is a kink
_TIGHT = 5  # radius over depth, below which stress is no longer linear across the section
_TOO_TIGHT = Message("it is too tightly curved for straight-beam stresses. Check it as a curved bar.")


class _Cut(NamedTuple):
    """A cut that is square to the curve."""

    centre: Array
    axes: Array  # rows: along, and the two in which the outline is given
    outline: Outline


class _Path(NamedTuple):
    """The cuts along a whole solid, and the line through their centres."""

    cuts: list[_Cut]
    first: int  # the number of the cut from which the walk began
    is_closed: bool
    points: Array  # the centres; in a ring the first is repeated at the end
    places: Array  # the distance along the line to each point


class _Chain(NamedTuple):
    """The straight pieces that stand for a curve."""

    corners: Array  # [piece + 1, xyz]
    bows: Array  # [piece, xyz]: from the middle of each to the curve
    ups: Array  # [piece, xyz]: the section's v axis
    is_closed: bool


def follow_curve(solid: Solid) -> list[Bar]:
    """Return the straight pieces of a smoothly curved solid, or nothing if the solid is not such a curve."""
    axes = main_axes(solid)
    slicer = Slicer(solid, axes)
    p, q = slicer.cut(slicer.extent / 2)
    if not len(p):
        return []
    longest = np.linalg.norm(q - p, axis=1).argmax()
    seed = slicer.origin + slicer.extent / 2 * axes[0] + (p + q)[longest] / 2 @ axes[1:]
    # A plane curve of upright section is also a short prism across its own plane, and then runs along that one's edge.
    along_edge = unit((q - p)[longest] @ axes[1:])
    for along in (axes[0], along_edge):
        first = _square_cut(solid, seed, along)
        if first and (pieces := _follow(solid, first)):
            return pieces
    return []


def _follow(solid: Solid, first: _Cut) -> list[Bar]:
    """Walk along the solid from one cut, and return its pieces if it proves to be a smooth curve of that section."""
    depth = float(np.ptp(first.outline.points, axis=0).max())
    length = solid.volume / first.outline.moments.area
    if length < 4 * depth:
        return []

    step = length / _STEPS
    path = _walk_both_ways(solid, first, step, depth)
    unwalked = length - path.places[-1]
    if len(path.points) < 6 or not -0.02 * length < unwalked < 0.02 * length + 2 * depth:
        return []

    chords = unit(np.diff(path.points, axis=0))
    turns = np.arccos((chords[1:] * chords[:-1]).sum(axis=1).clip(-1, 1))
    whole_turn = turns.sum()
    if whole_turn < _LEAST_TURN or turns.max() > min(_SHARPEST, _SHARPEST_SHARE * whole_turn):
        return []
    is_tight = step / turns.max() < _TIGHT * depth
    if is_tight and not solid.settings.role:
        return []

    # A sloping end leaves some of the length outside the last whole cut.
    extension = 0.0 if path.is_closed or unwalked < 0.01 * length else unwalked / 2
    knots = np.linspace(-extension, path.places[-1] + extension, _piece_count(whole_turn, length, depth) + 1)
    section, _, section_axes = describe(first.outline)
    ups = _v_axes(path, section_axes[1] @ first.axes[1:], section)
    return _pieces(solid, _chain(path, knots, ups), section, gaps=(_TOO_TIGHT,) if is_tight else ())


def _piece_count(whole_turn: float, length: float, depth: float) -> int:
    """Choose an even count of six or more pieces: enough to follow the curve, but none shorter than it is deep."""
    for_kinks = whole_turn / _KINK
    for_straying = np.sqrt(whole_turn * length / (8 * _STRAYS * depth))
    pairs = np.ceil(max(for_kinks, for_straying) / 2)
    most_pairs = max(3, length / depth / 2)
    return 2 * int(np.clip(pairs, 3, most_pairs))


def _square_cut(solid: Solid, near: Array, along: Array) -> _Cut | None:
    """Find the section nearest to a point, and turn it until it is square to the faces that it cuts."""
    cut = None
    for _ in range(4):
        axes = axes_along(along, up=np.eye(3)[np.abs(along).argmin()])
        slicer = Slicer(solid, axes)
        station = float((near - slicer.origin) @ along)
        p, q = slicer.cut(station)
        nearest = _nearest_outline(p, q, target=axes[1:] @ (near - slicer.origin))
        if nearest is None:
            return None
        outline, segments = nearest
        near = slicer.origin + station * along + outline.moments.centroid @ axes[1:]
        cut = _Cut(centre=near, axes=axes, outline=outline)

        normals = slicer.normals(station)[segments] @ axes
        square = most_across(normals, np.linalg.norm(q - p, axis=1)[segments])
        if abs(square @ along) > 0.9999:
            break
        along = square * np.copysign(1, square @ along)
    return cut


def _nearest_outline(p: Array, q: Array, target: Array) -> tuple[Outline, Array] | None:
    """Pick the piece of a cut p → q that is nearest to a point. Return it, and the segments of its outer ring."""
    try:
        rings = loops(p, q)
        outer_rings = [ring for ring in rings if ring_area(p[ring]) > 0]
        if not outer_rings:
            return None
        outer = min(outer_rings, key=lambda ring: float(np.linalg.norm(p[ring].mean(axis=0) - target)))
        all_holes = [p[ring] for ring in rings if ring_area(p[ring]) < 0]
        holes = [hole for hole in all_holes if Outline((p[outer],)).contains(hole[:1])[0]]
        outline = make_outline(p[outer], holes)
        return (outline, outer) if outline.moments.area > 0 else None
    except OutlineError:
        return None


def _walk_both_ways(solid: Solid, first: _Cut, step: float, depth: float) -> _Path:
    """Cut the solid step by step from one cut to both of its ends, or all round a ring."""
    ahead, is_closed = _walk(solid, first, step, depth)
    behind: list[_Cut] = []
    if not is_closed:
        facing_back = first._replace(axes=first.axes * [[-1], [-1], [1]])
        behind, _ = _walk(solid, facing_back, step, depth)
    cuts = [*behind[::-1], first, *ahead]

    centres = [cut.centre for cut in cuts]
    if is_closed:
        centres.append(first.centre)
    points = np.array(centres)
    distances = np.linalg.norm(np.diff(points, axis=0), axis=1)
    return _Path(
        cuts=cuts, first=len(behind), is_closed=is_closed, points=points, places=np.r_[0, np.cumsum(distances)]
    )


def _walk(solid: Solid, first: _Cut, step: float, depth: float) -> tuple[list[_Cut], bool]:
    """Return the cuts ahead, up to the end of the solid; and whether they come round to the first again."""
    area = first.outline.moments.area
    cuts = [first]
    stride = step  # it is halved to close in on the end

    def last_two_are_crowded() -> bool:
        return bool(np.linalg.norm(cuts[-1].centre - cuts[-2].centre) < _CROWDED * step)

    for _ in range(2 * _STEPS + 30):
        along = cuts[-1].axes[0]
        expected = cuts[-1].centre + stride * along
        cut = _square_cut(solid, expected, along)
        if (
            cut is not None
            and abs(cut.outline.moments.area / area - 1) < 0.02
            and np.linalg.norm(cut.centre - expected) < 0.25 * stride + 0.02 * depth
        ):
            if len(cuts) > 5 and np.linalg.norm(cut.centre - first.centre) < 0.7 * step:
                return cuts[1:], True
            # While closing in on the end, only the last cut is kept.
            if len(cuts) > 1 and last_two_are_crowded():
                cuts.pop()
            cuts.append(cut)
        elif stride < step / 200:
            break
        else:
            stride /= 2
    if len(cuts) > 2 and last_two_are_crowded():
        del cuts[-2]
    return cuts[1:], False


def _v_axes(path: _Path, first_up: Array, section: Section) -> Array:
    """Find the section's v axis at each cut. Where every axis is principal, that of the first is carried along."""
    ups = np.tile(first_up, (len(path.cuts), 1))
    forwards = pairwise(range(path.first, len(path.cuts)))
    backwards = pairwise(range(path.first, -1, -1))
    for previous, number in (*forwards, *backwards):
        previous_up = ups[previous]
        cut = path.cuts[number]
        if section.I1 > 1.05 * section.I2:
            _, principal_axes = np.linalg.eigh(cut.outline.moments.second)
            up = principal_axes[:, 1] @ cut.axes[1:]
            ups[number] = up * np.sign(up @ previous_up)
        else:
            ups[number] = unit(previous_up - (previous_up @ cut.axes[0]) * cut.axes[0])
    return ups


def _chain(path: _Path, knots: Array, ups: Array) -> _Chain:
    """Lay a spline through the path, and divide it at the knots. `ups` is the section's v axis at each cut."""
    spline = CubicSpline(path.places, path.points, bc_type="periodic" if path.is_closed else "not-a-knot")
    corners = spline(knots)
    middles = (knots[:-1] + knots[1:]) / 2
    bows = spline(middles) - (corners[:-1] + corners[1:]) / 2
    nearest_cuts = np.abs(path.places[: len(path.cuts)] - middles[:, None]).argmin(axis=1)
    return _Chain(corners=corners, bows=bows, ups=ups[nearest_cuts], is_closed=path.is_closed)


def _pieces(solid: Solid, chain: _Chain, section: Section, gaps: tuple[str, ...]) -> list[Bar]:
    """Make a bar of each link of the chain. They share the solid's volume by their lengths."""
    lengths = np.linalg.norm(np.diff(chain.corners, axis=0), axis=1)
    pieces = []
    for number, (start, end) in enumerate(pairwise(chain.corners)):
        axes = axes_along(unit(end - start), chain.ups[number])
        rim = section.corners @ axes[1:]
        volume = solid.volume * lengths[number] / lengths.sum()
        # A parabola that bows by f over a chord L has the curvature 8 f / L².
        curvature_u, curvature_v = (8 * axes[1:] @ chain.bows[number] / lengths[number] ** 2).round(4).tolist()
        piece = Bar(
            solid=piece_of(solid, number, vertices=np.vstack([start + rim, end + rim]), volume=volume),
            start=start,
            axes=axes,
            length=float(lengths[number]),
            section=section,
            gaps=gaps,
            curve=solid,
            offset=float(lengths[:number].sum()),
            continues=(chain.is_closed or number > 0, chain.is_closed or number < len(lengths) - 1),
            curvature=(curvature_u, curvature_v),
        )
        pieces.append(piece)
    return pieces
