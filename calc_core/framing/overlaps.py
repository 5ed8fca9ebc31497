"""Bars that fill the same space though their shapes differ, as when a beam is exported both whole and cut."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from calc_core.base.arrays import Array
from calc_core.base.message import Message
from calc_core.framing.clashes import LEAST_AREA, clash_between, points_in
from calc_core.framing.contacts import CONTACT, IN_LINE
from calc_core.framing.proximity import near_pairs
from calc_core.model.members import Bar, Weakening
from calc_core.model.solids import MemberSettings, Solid
from calc_core.sections.family import SOLIDS
from calc_core.sections.outline import Moments
from calc_core.sections.section import describe

_MOST_OF = 0.6  # of the shorter one's length; a lap is less
_SHARED = 0.5  # of the smaller section
_SHARED_BY_PROFILES = 0.25  # two sizes of one profile on one axis share little more than their webs
_ON_ONE_AXIS = 0.1  # depths
_SHIFTED_COPY = 0.7  # of the box around a section; thin walls that are a little shifted share next to nothing
_SAME_SECTION = 0.01


def count_once(bars: Sequence[Bar]) -> tuple[list[Bar], dict[Solid, Solid]]:
    """Return the bars that count, and map each solid that repeats another to that one.

    The longer of the two is kept, with the weaker section, and with the holes and notches of both.
    """
    rows: dict[Solid, list[Bar]] = defaultdict(list)
    for bar in bars:
        rows[bar.row].append(bar)
    ranked = sorted(rows, key=lambda solid: _rank(rows[solid]))
    repeats: dict[Solid, Solid] = {}
    for first, second in near_pairs(ranked, reach=0):
        kept = ranked[first]
        other = ranked[second]
        if kept not in repeats and other not in repeats and (merged := _merged(rows[kept], rows[other])):
            rows[kept] = merged
            repeats[other] = kept
    return [bar for solid, pieces in rows.items() if solid not in repeats for bar in pieces], repeats


def _rank(pieces: Sequence[Bar]) -> tuple[float, bool, float]:
    """The longest comes first; of two as long, the one with settings, and then the lighter."""
    solid = pieces[0].row
    return -round(_length(pieces), 3), solid.settings == MemberSettings(), round(solid.volume, 9)


def _length(pieces: Sequence[Bar]) -> float:
    return sum(piece.length for piece in pieces)


def _is_plain(pieces: Sequence[Bar]) -> bool:
    return len(pieces) == 1 and not pieces[0].taper


def _merged(kept: list[Bar], other: list[Bar]) -> list[Bar] | None:
    """Return the pieces that stand for two rows, of which the first is the longer; None if they are two members."""
    if _is_plain(kept) and _is_plain(other):
        return [_as_one(kept[0], other[0])] if _fill_one_space(kept[0], other[0]) else None
    if not _follows(other, kept):
        return None
    areas = [pieces[0].row.volume / _length(pieces) for pieces in (kept, other)]
    if min(areas) < LEAST_AREA * max(areas):
        return None
    gaps = other[0].gaps
    if other[0].weakenings or areas[1] < 0.95 * areas[0]:
        gaps = (*gaps, _doubt_from(other[0]))
    return [replace(piece, gaps=tuple(dict.fromkeys((*piece.gaps, *gaps)))) for piece in kept]


def _follows(shorter: Sequence[Bar], longer: Sequence[Bar]) -> bool:
    """Tell whether the axis of a curved or tapered row runs along that of another."""
    if _length(shorter) < 2 * shorter[0].depth:
        return False
    for piece in (shorter[0], shorter[len(shorter) // 2], shorter[-1]):
        for point in piece.point(np.array([0.2, 0.8]) * piece.length):
            if min(other.distance_to(point) for other in longer) > _ON_ONE_AXIS * piece.depth:
                return False
    return True


def _fill_one_space(longer: Bar, shorter: Bar) -> bool:
    """Tell whether much of the material of one straight bar is also that of another, over most of its length."""
    if abs(longer.direction @ shorter.direction) < IN_LINE:
        return False
    start, end = np.sort(longer.station(np.array([shorter.start, shorter.end])))
    overlap = min(end, longer.length) - max(start, 0)
    smaller, larger = sorted((longer, shorter), key=lambda bar: bar.section.A)
    if overlap < _MOST_OF * shorter.length or smaller.section.A < LEAST_AREA * larger.section.A:
        return False
    if overlap < longer.length / 2 and not _have_one_section(longer, shorter):
        return False  # a sleeve

    middle = longer.point((max(start, 0) + min(end, longer.length)) / 2)
    centres = [bar.point(bar.station(middle)) for bar in (smaller, larger)]
    apart = float(np.linalg.norm(centres[0] - centres[1]))
    if apart > larger.depth / 2:
        return False
    is_shifted_copy = _have_one_section(longer, shorter) and clash_between(larger, smaller) >= _SHIFTED_COPY
    points = centres[0] + points_in(smaller.section) @ smaller.axes[1:]
    shared = larger.section.outline.contains((points - centres[1]) @ larger.axes[1:].T).mean()
    are_one_profile = apart < _ON_ONE_AXIS * larger.depth and smaller.section.family not in SOLIDS
    return is_shifted_copy or bool(shared >= (_SHARED_BY_PROFILES if are_one_profile else _SHARED))


def _constants(bar: Bar) -> Array:
    return np.array([bar.section.A, bar.section.I1, bar.section.I2])


def _have_one_section(one: Bar, other: Bar) -> bool:
    return bool(np.abs(_constants(one) / _constants(other) - 1).max() < _SAME_SECTION)


def _as_one(longer: Bar, shorter: Bar) -> Bar:
    """Make the bar that stands for two in one place."""
    stations = longer.station(np.array([shorter.start, shorter.end]))
    first = stations.min() if stations.min() < -CONTACT else 0.0
    last = stations.max() if stations.max() > longer.length + CONTACT else longer.length
    solid = _with_settings_of(longer, shorter)
    if last - first > longer.length:
        solid = replace(
            solid,
            vertices=np.vstack([solid.vertices, shorter.solid.vertices]),
            triangles=np.vstack([solid.triangles, shorter.solid.triangles + len(solid.vertices)]),
            volume=solid.volume * (last - first) / longer.length,
            parts=(),
        )
    elif shorter.solid.volume > 1.001 * solid.volume:
        solid = replace(solid, volume=shorter.solid.volume)  # the heavier, for the safe side

    bar = longer
    if not _have_one_section(longer, shorter) and shorter.section.A < longer.section.A:
        bar = _with_section_of(longer, shorter)
    bar = replace(bar, solid=solid, start=bar.point(first), length=float(last - first))

    gaps = [*longer.gaps, *shorter.gaps]
    # Each is seen about the axes of the bar, since one may be rolled otherwise than the other.
    least = np.minimum(*(_second_moments(source, bar) for source in (longer, shorter)))
    if (_second_moments(bar, bar) > (1 + 5 * _SAME_SECTION) * least).any():
        gaps.append(_doubt_from(shorter))
    weakenings = [_moved(weakening, source, bar) for source in (longer, shorter) for weakening in source.weakenings]
    return replace(bar, weakenings=tuple(weakenings), gaps=tuple(dict.fromkeys(gaps)))


def _doubt_from(other: Bar) -> Message:
    return Message(
        "its section, since '{label}' is drawn in the same place with another. Give one of them the role 'ignore'.",
        label=other.label,
    )


def _with_settings_of(kept: Bar, other: Bar) -> Solid:
    """Return the solid of a bar, with the settings of its duplicate if it has none of its own."""
    settings = other.settings
    if kept.settings != MemberSettings() or settings == MemberSettings():
        return kept.solid
    if settings.ends and kept.direction @ other.direction < 0:
        settings = replace(settings, ends=settings.ends[::-1])
    return replace(kept.solid, settings=settings)


def _turn(source: Bar, onto: Bar) -> Array:
    """Return the axes u and v of one bar, as rows, in those of another that is parallel to it."""
    left, _, right = np.linalg.svd(onto.axes[1:] @ source.axes[1:].T)
    return left @ right


def _second_moments(source: Bar, about: Bar) -> Array:
    return _turn(source, about) ** 2 @ [source.section.I2, source.section.I1]


def _with_section_of(bar: Bar, source: Bar) -> Bar:
    placed = describe(source.section.outline.in_axes(_turn(source, bar)))
    axes = np.vstack([bar.direction, placed.axes @ bar.axes[1:]])
    return replace(bar, section=placed.section, axes=axes, start=source.point(source.station(bar.start)))


def _moved(weakening: Weakening, source: Bar, onto: Bar) -> Weakening:
    """Describe a hole or a notch of one bar in the stations and the axes of another."""
    turn = _turn(source, onto)
    start, end = np.sort(onto.station(source.point(np.array([weakening.start, weakening.end]))))
    area, centroid, second = weakening.moments
    return Weakening(
        start=float(start),
        end=float(end),
        moments=Moments(area=area, centroid=turn @ centroid, second=turn @ second @ turn.T),
        points=weakening.points @ turn.T,
        shear_areas=turn**2 @ weakening.shear_areas,
    )
