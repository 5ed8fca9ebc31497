"""Which thin rods are bolts, studs, anchors or reinforcement, and which are hangers, legs or the web of a truss."""

from collections.abc import Sequence
from itertools import combinations

from calc_core.framing.accessories.forms import LONGEST_ANCHOR, far_ends, size_of
from calc_core.framing.accessories.framework import LONGEST_CLEAT, Framework
from calc_core.framing.accessories.setting import Body, Stretch, free_spans, solid_of
from calc_core.framing.contacts import CONTACT, LOOSE_REACH
from calc_core.model.element_types import ACCESSORIES
from calc_core.model.members import Bar
from calc_core.model.solids import Solid
from calc_core.sections.family import SOLIDS

_STAND_OFF = 0.1  # of an anchor between a base plate and its footing, where the grout is not drawn
_SMALLEST_LINK = 0.04  # a smaller part cannot hold two members apart
_LONGEST_BOLT = 0.25  # a longer one may be a threaded hanger


def is_fastener(rod: Body, framework: Framework) -> bool:
    """Tell whether a short rod is fixed in something stouter, and neither spans nor stands nor is loaded."""
    if framework.is_in_use(rod):
        return False
    holds = _holds(rod, framework)
    if all(stretch.other in framework.short_rods for stretch in holds):
        return not holds and (solid_of(rod).element_type in ACCESSORIES or _has_nut(rod, framework))

    on_frame = [stretch for stretch in holds if framework.is_of_frame(stretch.other)]
    spans_in_frame = any(span.length > LOOSE_REACH for span in free_spans(on_frame))
    spans_to_other = any(span.length > _STAND_OFF for span in free_spans(holds))
    spans = spans_in_frame or spans_to_other or framework.spans_between_bars(on_frame)
    return not spans and not _is_leg(rod, holds, framework)


def carries_load(fastener: Solid, framework: Framework) -> bool:
    """Tell whether what looks like a fastener is loaded, or is all that lies between a bar and something else."""
    size = size_of(fastener)
    if size < _SMALLEST_LINK:
        return False
    if framework.is_named(fastener):
        return True
    centre = fastener.vertices.mean(axis=0)
    near = framework.stout_bars(framework.near(fastener))
    near = [bar for bar in near if framework.box(bar).distances(centre) < size]
    is_long = bool(near) and size > _LONGEST_BOLT
    if not is_long and all(framework.are_joined(one, other) for one, other in combinations(near, 2)):
        return False

    holds = _holds(fastener, framework)
    hangs = any(span.length > _STAND_OFF and framework.stout_bars(span.ends) for span in free_spans(holds))
    if is_long and (hangs or framework.is_in_use(fastener)):
        return True
    return framework.spans_between_bars(stretch for stretch in holds if framework.is_of_frame(stretch.other))


def is_brace_in_concrete(wire: Solid, framework: Framework) -> bool:
    """Tell whether a rod that lies in concrete runs from a steel section to another bar, as no reinforcement does."""
    at_ends = _steel_at_ends(wire, framework, reach=CONTACT)
    is_on_bar = any(isinstance(body, Bar) for body in at_ends)
    return is_on_bar and any(span.length > _STAND_OFF for span in free_spans(framework.on_bars(wire)))


def is_anchor_in_concrete(wire: Solid, framework: Framework) -> bool:
    """Tell whether a rod that lies in concrete is short, and ends at a steel section or a plate."""
    is_short = size_of(wire) <= LONGEST_ANCHOR
    return bool(is_short and _steel_at_ends(wire, framework, reach=_STAND_OFF))


def _steel_at_ends(wire: Solid, framework: Framework, reach: float) -> list[Body]:
    def is_steel(body: Body) -> bool:
        return body.section.family not in SOLIDS if isinstance(body, Bar) else framework.is_thin_plate(body)

    ends = far_ends(wire)
    steel = filter(is_steel, framework.near(wire))
    return [body for body in steel if framework.box(body).distances(ends).min() <= reach]


def _holds(rod: Body, framework: Framework) -> list[Stretch]:
    """List the stretches at which a rod is held. Its own washer plate holds nothing, nor does a rod that crosses it."""
    holds = []
    for stretch in framework.stretches(rod):
        is_at_end = stretch.start <= 0 or stretch.end >= framework.length(rod)
        only_crosses = stretch.other in framework.short_rods and not is_at_end
        if not only_crosses and not _is_washer_plate(stretch.other, framework):
            holds.append(stretch)
    return holds


def _is_washer_plate(body: Body, framework: Framework) -> bool:
    """Tell whether a body is a small plate that touches only rods, as at the foot of an anchor."""
    is_small_plate = framework.is_thin_plate(body) and framework.box(body).sizes.max() <= LONGEST_CLEAT
    return is_small_plate and not framework.bars_at(body) and not framework.is_in_use(body)


def _is_leg(rod: Body, holds: Sequence[Stretch], framework: Framework) -> bool:
    """Tell whether a rod ends in a bar above it, and is free below: it is a leg or a hanger, and no anchor."""
    if not (isinstance(rod, Bar) and rod.steep) or _has_nut(rod, framework):
        return False
    if not all(framework.is_of_frame(stretch.other) for stretch in holds):
        return False
    # An anchor passes through its base plate, and its tip may well lie between the column's flanges.
    holds = [stretch for stretch in holds if framework.is_thin_plate(stretch.other)] or holds
    at_start = min(stretch.start for stretch in holds)
    at_end = framework.length(rod) - max(stretch.end for stretch in holds)
    below, above = (at_start, at_end) if rod.direction[2] > 0 else (at_end, at_start)
    return below > _STAND_OFF and above < CONTACT


def _has_nut(rod: Body, framework: Framework) -> bool:
    return bool((framework.box(rod).distances(framework.nuts) < CONTACT / 2).any())
