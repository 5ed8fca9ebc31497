"""Which flats and short pieces are parts of a joint, and which are braces, straps, brackets or packings."""

import numpy as np

from calc_core.framing.accessories.forms import size_of
from calc_core.framing.accessories.framework import LONGEST_CLEAT, SLOPING, WIDEST_FLAT, Framework
from calc_core.framing.accessories.setting import Body, covered_length, free_spans, solid_of
from calc_core.framing.contacts import CONTACT, LOOSE_REACH, PARALLEL
from calc_core.model.element_types import FRAMING
from calc_core.model.members import Bar
from calc_core.model.solids import Solid
from calc_core.sections.family import SOLIDS, Family

# Lengths over widths.
_LONGEST_TAB = 4
_SLENDER_FLAT = 5
_SHORTEST_STRAP = 2

_THICKEST_FLAT = WIDEST_FLAT / 8
_MOST_CROSSED = 1  # between the ends of a level flat; one that crosses more is a board on its joists
_WIDEST_PACKING = 2  # in depths of the bars on it; a wider one is a pad or a footing


def is_tab_or_cleat(bar: Bar, framework: Framework) -> bool:
    """Tell whether a bar is a short flat or angle on longer bars, which do without it."""
    is_angle = bar.section.family is Family.ANGLE
    is_stubby = bar.section.family is Family.RECTANGLE and bar.length <= _LONGEST_TAB * bar.depth
    if bar.length > LONGEST_CLEAT or not (is_angle or (is_stubby and framework.is_thin_plate(bar))):
        return False
    held = [other for other in framework.bars_at(bar) if not framework.is_thin_plate(other)]
    longer = [other for other in held if other.length > bar.length + CONTACT]
    if not longer or framework.is_in_use(bar):
        return False
    if not all(one is other or framework.are_joined(one, other) for one in longer for other in held):
        return False
    # An angle that stands out of one bar may be a bracket, and one across a corner a knee.
    covered = covered_length(stretch for stretch in framework.stretches(bar) if stretch.other in longer)
    return not is_angle or covered > bar.length / 2


def is_bracket(bar: Bar, framework: Framework) -> bool:
    """Tell whether a short bar is structure. A massive one must be a loaded arm or lie between two bars."""
    bars = framework.bars_at(bar)
    if not bars:
        return False
    if bar.section.family not in SOLIDS:
        is_typed = bar.solid.element_type in FRAMING and bar.section.family is not Family.ANGLE
        return is_typed or framework.holds_apart(bar) or framework.is_in_use(bar)
    if _is_loaded_arm(bar, framework):
        return True
    if framework.is_thin_plate(bar) or bar.depth > _WIDEST_PACKING * max(other.depth for other in bars):
        return False
    on_bars = framework.on_bars(bar)
    is_knee = SLOPING < abs(bar.direction[2]) < 1 - SLOPING and bool(free_spans(on_bars))
    return is_knee or framework.spans_between_bars(on_bars)


def is_flat_bar(strip: Solid, framework: Framework) -> bool:
    """Tell whether a strip that is too thin for a bar is a brace, a strap or a hanger all the same."""
    if strip.volume > size_of(strip) * WIDEST_FLAT * _THICKEST_FLAT:
        return False
    box = framework.box(strip)
    length = box.sizes[0]
    width = box.sizes[1:].max()
    if width > WIDEST_FLAT + CONTACT:
        return False
    if _is_loaded_arm(strip, framework):
        return True
    if length < _SHORTEST_STRAP * width:
        return False
    stretches = framework.stretches(strip)
    is_typed = strip.element_type in FRAMING
    lining = (stretch for stretch in stretches if _lines(stretch.other, strip, framework))
    if not is_typed and covered_length(lining) > length / 2:
        return False
    on_frame = [stretch for stretch in stretches if framework.is_of_frame(stretch.other)]
    is_link = framework.spans_between_bars(on_frame, least=max(LOOSE_REACH, width / 2))
    if length < _SLENDER_FLAT * width:
        return is_link and _is_plain(strip, framework) and len(framework.bars_at(strip)) == 2
    if framework.lies_along_bar(strip):
        return is_link
    if is_typed:
        return True

    is_held_at_start = any(stretch.start < width for stretch in on_frame)
    is_held_at_end = any(stretch.end > length - width for stretch in on_frame)
    is_sloping = bool(abs(box.axes[0, 2]) > SLOPING)
    if is_held_at_start and is_held_at_end:
        crossed = [stretch for stretch in on_frame if stretch.start > width and stretch.end < length - width]
        return is_sloping or len(crossed) <= _MOST_CROSSED
    return (is_held_at_start or is_held_at_end) and (is_sloping or len(framework.points_on(strip)) > 0)


def _is_plain(flat: Body, framework: Framework) -> bool:
    """Tell whether a flat is a rectangle. A gusset has corners cut off."""
    return bool(solid_of(flat).volume > 0.9 * framework.box(flat).sizes.prod())


def _is_loaded_arm(flat: Body, framework: Framework) -> bool:
    """Tell whether a plain flat or block stands out of a bar, and has a load at least its own width away from that."""
    loads = framework.loads_on(flat)
    if not len(loads) or not _is_plain(flat, framework) or not (roots := framework.on_bars(flat)):
        return False
    box = framework.box(flat)
    stations = (loads - box.origin) @ box.axes[0] - box.low[0]
    outstands = np.maximum(min(root.start for root in roots) - stations, stations - max(root.end for root in roots))
    return bool(outstands.max() + CONTACT >= box.sizes[1:].max())


def _lines(other: Body, strip: Solid, framework: Framework) -> bool:
    """Tell whether a body is the next board to a strip, or a wall or a floor that the strip lies on."""
    if isinstance(other, Bar) and not framework.is_thin_plate(other):
        return False
    sine = np.linalg.norm(np.cross(framework.box(strip).axes[0], framework.box(other).axes[0]))
    return bool(sine < PARALLEL or not framework.is_thin_plate(other))
