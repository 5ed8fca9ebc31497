"""What shape alone cannot tell: a bolt from a hanger, a cleat from a bracket, a cover plate from a flat brace.

What spans freely from one thing to another, or is loaded or supported, is a member. The rest of them are accessories.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np

from calc_core.base.message import Message
from calc_core.framing.contacts import CONTACT, LOOSE_REACH, PARALLEL
from calc_core.framing.forms import as_wire, is_rod, is_short, size_of
from calc_core.framing.refusals import NotABar, Refusal
from calc_core.framing.setting import Body, Setting, Stretch, covered_length, free_spans, solid_of
from calc_core.framing.straight import read_straight
from calc_core.model.element_types import ACCESSORIES, FRAMING, UNTYPED
from calc_core.model.members import Bar
from calc_core.model.solids import Solid
from calc_core.model.stage_inputs import InUse
from calc_core.sections.family import SOLIDS, Family
from calc_core.sections.outline import OutlineError

Outcome = Bar | Refusal

_LONGEST_ANCHOR = 1.0
_LONGEST_STAND_OFF = 0.1  # of an anchor between a base plate and its footing, where the grout is not drawn
_SMALLEST_LINK = 0.04  # a smaller part cannot hold two members apart

_THICKEST_PLATE = 0.06
_LARGEST_PLATE = 1.2
_LARGEST_PLATE_OF_JOINT = 0.8  # of one that has no type; a larger one may be a tread or a panel
_FLAT = 4  # width over thickness, from which a rectangle is a plate
_LONGEST_TAB = 4  # length over width, of a flat that is a plate of a joint
_LONGEST_CLEAT = 0.45
_WIDEST_FLAT = 0.3
_SLENDER_FLAT = 5  # length over width
_MOST_CROSSINGS = 3  # of a level flat; one that touches more is a board on its joists
_SLOPING = 0.1  # rise per length
_SAME_SECTION = 0.005  # the share by which A, I1 and I2 may differ

_SHORT = Message("short: less than twice as long as it is deep")
_FITTING = re.compile(
    r"gutter|down ?(pipe|spout)|flashing|hand ?rail|balust|spindle|mou?lding|skirting|baseboard|cornice|architrave|"
    r"\btrim\b|fascia|mullion|rinne|fallrohr|handlauf|geländer|sockelleiste|dakgoot|leuning|goutti[eè]re|main courante|"
    r"plinthe|moulure|canal[oó]n|pasamanos|moldura|grondaia|corrimano|corrimão|"
    r"водосто[кч]|ж[её]лоб|поруч[ен]|перила|балясин|плинтус|наличник",
    re.IGNORECASE,
)
_CARRIER = re.compile(
    r"beam|post|column|support|bracket|purlin|joist|rafter|träger|pfette|stütze|pfosten|balk|poutre|poteau|viga|trave|"
    r"балк|стойк|опор",
    re.IGNORECASE,
)


def judge_by_setting(outcomes: Sequence[Outcome], in_use: InUse) -> list[Outcome]:
    """Make accessories of the bars that are none of the structure, and bars of the refused solids that are."""
    judge = _Judge(outcomes, in_use)
    return [judge.of_bar(outcome) if isinstance(outcome, Bar) else judge.of_refusal(outcome) for outcome in outcomes]


class _Judge:
    """Judges each solid among the others as they were first read, so that their order does not matter."""

    def __init__(self, outcomes: Sequence[Outcome], in_use: InUse) -> None:
        bars = [outcome for outcome in outcomes if isinstance(outcome, Bar)]
        refusals = [outcome for outcome in outcomes if isinstance(outcome, Refusal)]
        # Fittings and services hold nothing, but may hang on something.
        self._setting = Setting([*bars, *(refusal.solid for refusal in refusals if not refusal.is_hardware)], in_use)
        self._rods = {bar for bar in bars if not bar.curve and bar.length <= _LONGEST_ANCHOR and is_rod(bar)}
        nuts = [refusal.solid.vertices.mean(axis=0) for refusal in refusals if refusal.cause == "fastener"]
        self._nuts = np.array(nuts).reshape(-1, 3)
        long_sections = {_section_constants(bar) for bar in bars if bar.settings.role or not is_short(bar)}
        self._long_sections = np.array(list(long_sections)).reshape(-1, 3)  # [section, (A, I1, I2)]
        named = {bar for bar in bars if _is_named_as_fitting(bar.row)}
        # Where most of it is named so, the railing is what is being checked.
        is_minority = 2 * len({bar.row for bar in named}) < len({bar.row for bar in bars})
        self._fittings = named if is_minority else set()

    def of_bar(self, bar: Bar) -> Outcome:
        """Keep a bar, or say which accessory it is."""
        if bar.settings.role or bar.curve:
            return bar
        if bar in self._fittings and not self._is_relied_on(bar):
            return Refusal.known_as(bar.solid, "fitting")
        if bar in self._rods and self._is_fastener(bar):
            return Refusal.known_as(bar.solid, "fastener")
        is_accessory = bar.solid.element_type in ACCESSORIES and not (
            self._holds_apart(bar) or self._setting.is_in_use(bar)
        )
        if is_accessory or self._is_part_of_joint(bar):
            return Refusal.known_as(bar.solid, "connection plate")
        if is_short(bar) and not (self._is_stub(bar) or self._is_bracket(bar)):
            return self.of_refusal(Refusal(solid=bar.solid, reason=_SHORT, cause="short"), body=bar)
        return bar

    def of_refusal(self, refusal: Refusal, body: Body | None = None) -> Outcome:
        """Make a bar of a refused solid that is structure, or else say more nearly what it is."""
        solid = refusal.solid
        body = body or solid
        if refusal.cause == "fastener":
            return (self._links_bars(solid) and _as_bar(solid)) or refusal
        is_typed_plate = refusal.cause == "type" and solid.element_type == "plate"
        if solid.plate.role or not (refusal.is_by_shape or is_typed_plate):
            return refusal

        if _is_named_as_fitting(solid) and self._long_sections.size:
            return Refusal.known_as(solid, "fitting")
        if (is_typed_plate or refusal.cause == "plate") and self._is_flat_bar(solid) and (bar := _as_bar(solid)):
            return bar
        wire = as_wire(solid) if refusal.cause == "not prismatic" else None
        if wire and wire.length <= _LONGEST_ANCHOR and not self._is_thin_plate(body) and self._is_fastener(body):
            return Refusal.known_as(solid, "fastener")
        if solid.element_type in ACCESSORIES or self._is_plate_of_joint(body):
            return Refusal.known_as(solid, "connection plate")
        if solid.element_type == "building element proxy" and self._is_marker(body):
            return Refusal.known_as(solid, "marker")
        return refusal

    def _is_stout_bar(self, body: Body) -> bool:
        return isinstance(body, Bar) and body not in self._rods and body not in self._fittings

    def _bars_at(self, body: Body) -> list[Bar]:
        """List the bars that a body touches, but for short rods and fittings."""
        return [other for other in self._setting.touched(body) if isinstance(other, Bar) and self._is_stout_bar(other)]

    def _holds_apart(self, body: Body) -> bool:
        """Tell whether a body touches two bars that are not joined without it."""
        return any(not self._setting.are_joined(one, other) for one, other in combinations(self._bars_at(body), 2))

    def _is_relied_on(self, fitting: Bar) -> bool:
        """Tell whether a bar with the name of a fitting is loaded, or is all that holds the end of another bar."""
        setting = self._setting
        for other in self._bars_at(fitting):
            holds = [stretch for stretch in setting.stretches(other) if stretch.other not in self._fittings]
            is_held_at_start = any(stretch.start < other.length / 3 for stretch in holds)
            is_held_at_end = any(stretch.end > other.length * 2 / 3 for stretch in holds)
            is_held = bool(holds) if other.steep else is_held_at_start and is_held_at_end
            if not is_held:
                return True
        return setting.is_in_use(fitting)

    def _is_fastener(self, rod: Body) -> bool:
        """Tell whether a short rod is fixed in something stouter, and neither spans nor stands nor is loaded."""
        setting = self._setting
        if setting.is_in_use(rod):
            return False
        stretches = [
            stretch
            for stretch in setting.stretches(rod)
            if not (self._is_washer_plate(stretch.other) or self._only_crosses(rod, stretch))
        ]
        if all(stretch.other in self._rods for stretch in stretches):
            return not stretches and (solid_of(rod).element_type in ACCESSORIES or self._has_nut(rod))

        in_steel = [stretch for stretch in stretches if self._is_of_frame(stretch.other)]
        if any(span.length > LOOSE_REACH for span in free_spans(in_steel)):
            return False
        if any(span.length > _LONGEST_STAND_OFF for span in free_spans(stretches)):
            return False
        return not self._spans_between_bars(in_steel) and not self._is_leg(rod, stretches)

    def _only_crosses(self, rod: Body, stretch: Stretch) -> bool:
        """Tell whether a rod passes another rod away from its own ends, as two anchors do in a corner."""
        return stretch.other in self._rods and stretch.start > 0 and stretch.end < self._setting.length(rod)

    def _is_of_frame(self, body: Body) -> bool:
        return isinstance(body, Bar) or self._is_plate_of_joint(body)

    def _is_washer_plate(self, body: Body) -> bool:
        """Tell whether a body is a small plate that touches only rods, as at the foot of an anchor."""
        if self._is_stout_bar(body) and not self._is_thin_plate(body):
            return False
        is_small = self._is_thin_plate(body) and self._setting.box(body).sizes.max() <= _LONGEST_CLEAT
        return is_small and not self._bars_at(body) and not self._setting.is_in_use(body)

    def _spans_between_bars(self, stretches: Sequence[Stretch]) -> bool:
        """Tell whether a free length among some stretches lies between two bars that are not joined otherwise."""
        for _, (one, other) in free_spans(stretches):
            if isinstance(one, Bar) and isinstance(other, Bar) and not self._setting.are_joined(one, other):
                return True
        return False

    def _is_leg(self, rod: Body, stretches: Sequence[Stretch]) -> bool:
        """Tell whether a rod ends in a bar above it, and is free below: it is a leg or a hanger, and no anchor."""
        if not (isinstance(rod, Bar) and rod.steep) or self._has_nut(rod):
            return False
        length = self._setting.length(rod)
        # An anchor passes through its base plate, and its tip may well lie between the column's flanges.
        holds = [stretch for stretch in stretches if self._is_thin_plate(stretch.other)] or stretches
        first = min(stretch.start for stretch in holds)
        last = max(stretch.end for stretch in holds)
        below, above = (first, length - last) if rod.direction[2] > 0 else (length - last, first)
        in_concrete = any(not self._is_of_frame(stretch.other) for stretch in stretches)
        return below > _LONGEST_STAND_OFF and above < CONTACT and not in_concrete

    def _has_nut(self, rod: Body) -> bool:
        return bool((self._setting.box(rod).distances(self._nuts) < CONTACT / 2).any())

    def _links_bars(self, fastener: Solid) -> bool:
        """Tell whether a fastener is all that lies between two bars, as a threaded hanger or a spacer is."""
        setting = self._setting
        size = size_of(fastener)
        if size < _SMALLEST_LINK:
            return False
        if setting.is_named(fastener):
            return True
        centre = fastener.vertices.mean(axis=0)
        near = [bar for bar in setting.near(fastener) if isinstance(bar, Bar) and self._is_stout_bar(bar)]
        near = [bar for bar in near if setting.box(bar).distances(centre) < size]
        if size > _LONGEST_ANCHOR / 2 and near and setting.is_in_use(fastener):
            return True
        if all(setting.are_joined(one, other) for one, other in combinations(near, 2)):
            return False
        stretches = [stretch for stretch in setting.stretches(fastener) if self._is_of_frame(stretch.other)]
        return self._spans_between_bars(stretches)

    def _is_thin_plate(self, body: Body) -> bool:
        thickness, width, _ = np.sort(self._setting.box(body).sizes)
        return bool(thickness <= _THICKEST_PLATE and width >= _FLAT * thickness)

    def _is_plate_of_joint(self, body: Body) -> bool:
        """Tell whether a solid that is no bar is a small plate on a bar, or a strip that lies along one."""
        solid = solid_of(body)
        if solid.element_type not in (*UNTYPED, *FRAMING, *ACCESSORIES, "plate") or not self._is_thin_plate(body):
            return False
        _, width, length = np.sort(self._setting.box(body).sizes)
        largest = _LARGEST_PLATE_OF_JOINT if solid.element_type in UNTYPED else _LARGEST_PLATE
        if length > largest:
            return bool(width <= _WIDEST_FLAT and solid.element_type not in UNTYPED and self._lies_along_bar(body))
        if self._bars_at(body):
            return True
        # The second of two plates that are bolted together touches only the first.
        plates = (other for other in self._setting.touched(body) if self._is_thin_plate(other))
        return solid.element_type not in UNTYPED and any(map(self._bars_at, plates))

    def _lies_along_bar(self, body: Body) -> bool:
        along = (stretch for stretch in self._setting.stretches(body) if self._is_stout_bar(stretch.other))
        return any(stretch.end - stretch.start > self._setting.length(body) / 2 for stretch in along)

    def _is_part_of_joint(self, bar: Bar) -> bool:
        """Tell whether a bar is a tab or a cleat on longer bars, which do without it."""
        family = bar.section.family
        if bar.length > _LONGEST_CLEAT or family not in (Family.RECTANGLE, Family.ANGLE):
            return False
        is_tab = family is Family.RECTANGLE and bar.length <= _LONGEST_TAB * bar.depth and self._is_thin_plate(bar)
        if not is_tab and family is not Family.ANGLE:
            return False
        bars = self._bars_at(bar)
        longer = [other for other in bars if other.length > bar.length + CONTACT and not self._is_thin_plate(other)]
        if not longer or self._setting.is_in_use(bar):
            return False
        held = [other for other in bars if not self._is_thin_plate(other)]
        if not all(one is other or self._setting.are_joined(one, other) for one in longer for other in held):
            return False
        # An angle that stands out of one bar may be a bracket, and one between a joint's two sides a knee.
        covered = covered_length(stretch for stretch in self._setting.stretches(bar) if stretch.other in longer)
        return is_tab or covered > bar.length / 2

    def _is_stub(self, bar: Bar) -> bool:
        """Tell whether a longer bar has the same section, so that a short one is a piece of that profile."""
        differences = np.abs(self._long_sections / _section_constants(bar) - 1)
        return bool((differences < _SAME_SECTION).all(axis=1).any())

    def _is_bracket(self, bar: Bar) -> bool:
        """Tell whether a short bar is structure. A massive one is so only between two bars, and else is a pad."""
        bars = self._bars_at(bar)
        if bar.section.family not in SOLIDS:
            is_typed = bar.solid.element_type in FRAMING and bar.section.family is not Family.ANGLE
            return bool(bars) and (is_typed or self._holds_apart(bar) or self._setting.is_in_use(bar))
        if self._is_thin_plate(bar) or bar.depth > 2 * max((other.depth for other in bars), default=0):
            return False
        on_bars = [stretch for stretch in self._setting.stretches(bar) if stretch.other in bars]
        is_knee = _SLOPING < abs(bar.direction[2]) < 1 - _SLOPING and bool(free_spans(on_bars))
        return is_knee or self._spans_between_bars(on_bars)

    def _is_flat_bar(self, solid: Solid) -> bool:
        """Tell whether a strip that is too thin for a bar is a brace, a strap or a hanger all the same."""
        setting = self._setting
        if solid.volume > size_of(solid) * _WIDEST_FLAT**2 / 8:
            return False
        box = setting.box(solid)
        length = box.sizes[0]
        width = box.sizes[1:].max()
        if width > _WIDEST_FLAT or length < _SLENDER_FLAT * width or self._lies_along_bar(solid):
            return False
        stretches = setting.stretches(solid)
        if covered_length(stretch for stretch in stretches if self._is_beside(stretch.other, solid)) > length / 2:
            return False
        if solid.element_type in FRAMING:
            return True

        on_frame = [stretch for stretch in stretches if self._is_of_frame(stretch.other)]
        is_held_at_start = any(stretch.start < width for stretch in on_frame)
        is_held_at_end = any(stretch.end > length - width for stretch in on_frame)
        is_sloping = abs(box.axes[0, 2]) > _SLOPING
        if is_held_at_start and is_held_at_end:
            crossed = [stretch for stretch in on_frame if stretch.start > width and stretch.end < length - width]
            return is_sloping or len(crossed) <= _MOST_CROSSINGS - 2
        return (is_held_at_start or is_held_at_end) and (is_sloping or len(setting.points_on(solid)) > 0)

    def _is_beside(self, other: Body, strip: Solid) -> bool:
        """Tell whether a body is the next board to a strip, or what an untyped strip lies on. A twin brace is not."""
        if not self._is_thin_plate(other):
            return strip.element_type not in FRAMING
        box = self._setting.box(strip)
        other_box = self._setting.box(other)
        is_parallel = np.linalg.norm(np.cross(box.axes[0], other_box.axes[0])) < PARALLEL
        return bool(is_parallel and strip.element_type not in FRAMING)

    def _is_marker(self, body: Body) -> bool:
        """Tell whether a proxy is a lone lump at the drawing's origin."""
        box = self._setting.box(body)
        is_at_origin = box.distances(np.zeros(3)) <= CONTACT
        return bool(is_at_origin and box.sizes.max() < 3 * box.sizes.min() and not self._setting.touched(body))


def _is_named_as_fitting(solid: Solid) -> bool:
    may_be_fitting = solid.element_type in (*UNTYPED, "member") and not (solid.load_bearing or solid.settings.role)
    return may_be_fitting and bool(_FITTING.search(solid.label)) and not _CARRIER.search(solid.label)


def _section_constants(bar: Bar) -> tuple[float, float, float]:
    return bar.section.A, bar.section.I1, bar.section.I2


def _as_bar(solid: Solid) -> Bar | None:
    """Read a solid as a straight bar whatever its proportions; None if it has no section."""
    try:
        bar, _ = read_straight(replace(solid, settings=replace(solid.settings, role="beam")))
    except (NotABar, OutlineError):
        return None
    return replace(bar, solid=solid)
