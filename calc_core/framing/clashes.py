"""Parallel bars that run through each other. They cannot both be whole, though neither is a copy of the other."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from calc_core.base.arrays import Array
from calc_core.base.message import Message
from calc_core.framing.contacts import CONTACT, IN_LINE, LONG_CONTACT
from calc_core.framing.proximity import near_pairs
from calc_core.framing.stubs import section_box
from calc_core.model.members import Bar
from calc_core.sections.family import SOLIDS, TUBES, Family
from calc_core.sections.section import Section

LEAST_AREA = 0.4  # of the larger section; a smaller one is a core or a flitch, and no copy

_CLASH = 0.25  # of the box around the smaller section
_LONGEST_LAP = 0.6  # of the shorter one's length
_ALIKE = 0.9  # the share of one section that another covers, or the cosine between their webs
_PLACES = 200, 2000  # the fewest and the most round a section


def doubt_clashes(bars: Sequence[Bar]) -> list[Bar]:
    """Keep two bars from passing if they overlap for so long that they would share a load."""
    straight = [bar for bar in bars if not (bar.curve or bar.taper)]
    gaps = defaultdict(list)
    for i, j in near_pairs([bar.solid for bar in straight], reach=0):
        one, other = straight[i], straight[j]
        if abs(one.direction @ other.direction) < IN_LINE:
            continue
        smaller, larger = sorted((one, other), key=lambda bar: bar.section.A)
        start, end = _side_by_side(larger, smaller)
        if end - start > LONG_CONTACT * larger.depth + CONTACT and clash_between(larger, smaller) >= _CLASH:
            gaps[one].append(_doubt_from(other, length=end - start))
            gaps[other].append(_doubt_from(one, length=end - start))
    return [replace(bar, gaps=(*bar.gaps, *gaps[bar])) if bar in gaps else bar for bar in bars]


def clash_between(larger: Bar, smaller: Bar) -> float:
    """Return the share of the box around the smaller of two parallel bars that the larger's takes.

    It is zero unless their walls run through each other, and for sections that are meant to lie in each other.
    """
    start, end = _side_by_side(larger, smaller)
    if smaller.section.A < LEAST_AREA * larger.section.A or _may_nest(larger, smaller, length=end - start):
        return 0.0
    middle = larger.point((start + end) / 2)
    centre = smaller.point(smaller.station(middle))
    box = section_box(larger)
    corners = (centre + smaller.section.corners @ smaller.axes[1:] - middle) @ box.axes[1:].T
    shared = np.minimum(corners.max(axis=0), box.high[1:]) - np.maximum(corners.min(axis=0), box.low[1:])
    if shared.min() <= CONTACT / 2:
        return 0.0
    is_in_larger = larger.section.outline.contains((centre + _in_walls(smaller) - middle) @ larger.axes[1:].T)
    return float(shared.prod() / np.ptp(corners, axis=0).prod()) if is_in_larger.any() else 0.0


def points_in(section: Section, count: int = _PLACES[0], depths: Sequence[float] = (0.1, 0.25, 0.4)) -> Array:
    """Return points that are spread over a section's material: some thicknesses in from places on its outline."""
    outline = section.outline
    ends = np.cumsum(outline.edge_lengths)
    places = (np.arange(count) + 0.5) / count * ends[-1]
    edge = np.searchsorted(ends, places)
    along = outline.edges[edge] / outline.edge_lengths[edge, None]
    on_outline = outline.next_points[edge] - along * (ends[edge] - places)[:, None]
    inwards = np.c_[-along[:, 1], along[:, 0]] * outline.mean_thickness
    return np.vstack([on_outline + share * inwards for share in depths])


def _in_walls(bar: Bar) -> Array:
    """Return the ways from a bar's axis to points deep in its walls, so close that no other wall passes between."""
    outline = bar.section.outline
    count = int(np.clip(2 * outline.edge_lengths.sum() / outline.mean_thickness, *_PLACES))
    points = points_in(bar.section, count, depths=(0.4,))
    return points[outline.contains(points)] @ bar.axes[1:]


def _side_by_side(bar: Bar, other: Bar) -> tuple[float, float]:
    """Return the stations of a bar between which another runs along it."""
    start, end = np.sort(bar.station(np.array([other.start, other.end]))).clip(0, bar.length)
    return float(start), float(end)


def _may_nest(larger: Bar, smaller: Bar, length: float) -> bool:
    """Tell whether two sections may be a lap, a sleeve or a cross that is only drawn roughly."""
    family = larger.section.family
    if family in SOLIDS and smaller.section.family in SOLIDS:
        return False
    if family is not smaller.section.family:
        return True
    if family in TUBES:
        is_one_size = abs(larger.depth - smaller.depth) < larger.section.outline.mean_thickness / 2
        return not is_one_size and length < max(larger.length, smaller.length) / 2
    if family in (Family.I, Family.TEE):
        return bool(abs(section_box(larger).axes[2] @ section_box(smaller).axes[2]) < _ALIKE)
    if family is Family.ANGLE or length < _LONGEST_LAP * min(larger.length, smaller.length):
        return True
    # Channels and Zs nest if they differ in size, or face each other.
    return bool(larger.section.outline.contains(_in_walls(smaller) @ larger.axes[1:].T).mean() < _ALIKE)


def _doubt_from(other: Bar, length: float) -> Message:
    return Message(
        "its section, since '{label}' runs through it for {length:.2f} m, and the two cannot both be whole. "
        "Draw them clear of each other, or give one of them the role 'ignore'.",
        label=other.label,
        length=length,
    )
