"""Judges each solid among the others as they were first read, so that their order does not matter."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from calc_core.base.message import Message
from calc_core.framing.accessories import fittings, flats, rods
from calc_core.framing.accessories.forms import is_short, is_short_wire
from calc_core.framing.accessories.framework import Framework
from calc_core.framing.accessories.setting import Body, solid_of
from calc_core.framing.contacts import CONTACT
from calc_core.framing.refusals import NotABar, Refusal
from calc_core.framing.straight import read_straight
from calc_core.model.element_types import ACCESSORIES, REINFORCEMENT
from calc_core.model.members import Bar
from calc_core.model.solids import Solid
from calc_core.model.stage_inputs import InUse
from calc_core.sections.outline import OutlineError

Outcome = Bar | Refusal

_SAME_SECTION = 0.005  # the share by which A, I1 and I2 may differ
_SHORT = Message("short: less than twice as long as it is deep")


def judge_by_setting(outcomes: Sequence[Outcome], in_use: InUse) -> list[Outcome]:
    """Make accessories of the bars that are none of the structure, and bars of the refused solids that are."""
    judge = _Judge(outcomes, in_use)
    judged: list[Outcome] = []
    for outcome in outcomes:
        if isinstance(outcome, Refusal):
            judged.append(judge.of_refusal(outcome))
        elif outcome.settings.role:
            judged.append(outcome)
        elif not outcome.curve:
            judged.append(judge.of_bar(outcome))
        elif not outcome.offset:
            judged += judge.of_curve(outcome.curve)
    return judged


class _Judge:
    def __init__(self, outcomes: Sequence[Outcome], in_use: InUse) -> None:
        bars = [outcome for outcome in outcomes if isinstance(outcome, Bar)]
        refusals = [outcome for outcome in outcomes if isinstance(outcome, Refusal)]
        self._framework = Framework(bars, refusals, fittings.named_fittings(bars), in_use)
        long_sections = {_section_constants(bar) for bar in bars if bar.settings.role or not is_short(bar)}
        self._long_sections = np.array(list(long_sections)).reshape(-1, 3)  # [section, (A, I1, I2)]
        self._pieces: dict[Solid, list[Bar]] = defaultdict(list)
        for bar in bars:
            self._pieces[bar.row].append(bar)

    def of_bar(self, bar: Bar) -> Outcome:
        """Keep a straight bar, or say which accessory it is."""
        framework = self._framework
        if self._is_fitting([bar]):
            return Refusal.known_as(bar.solid, "fitting")
        if bar in framework.short_rods and rods.is_fastener(bar, framework):
            return Refusal.known_as(bar.solid, "fastener")
        if self._is_accessory(bar) or flats.is_tab_or_cleat(bar, framework):
            return Refusal.known_as(bar.solid, "connection plate")
        if is_short(bar) and not (self._is_stub(bar) or flats.is_bracket(bar, framework)):
            return self._named_nearer(Refusal(solid=bar.solid, reason=_SHORT, cause="short"), body=bar)
        return bar

    def of_curve(self, solid: Solid) -> Sequence[Outcome]:
        """Keep the pieces of a curved solid, unless it is a fitting."""
        pieces = self._pieces[solid]
        return [Refusal.known_as(solid, "fitting")] if self._is_fitting(pieces) else pieces

    def of_refusal(self, refusal: Refusal) -> Outcome:
        """Make a bar of a refused solid that is structure, or else say more nearly what it is."""
        solid = refusal.solid
        if not solid.plate.role and self._is_structure(refusal) and (bar := _as_bar(solid)):
            return bar
        if _is_reinforcement_by_shape(refusal) and rods.is_anchor_in_concrete(solid, self._framework):
            return Refusal.known_as(solid, "fastener")
        may_be_accessory = refusal.is_by_shape or _is_plate_by_type(refusal)
        return self._named_nearer(refusal, body=solid) if may_be_accessory else refusal

    def _is_structure(self, refusal: Refusal) -> bool:
        solid = refusal.solid
        if refusal.cause == "fastener":
            return rods.carries_load(solid, self._framework)
        if refusal.cause == "services":
            return fittings.is_pipe_under_bar(solid, self._framework)
        if _is_reinforcement_by_shape(refusal):
            return self._framework.is_named(solid) or rods.is_brace_in_concrete(solid, self._framework)
        is_plate = refusal.cause == "plate" or _is_plate_by_type(refusal)
        return is_plate and not fittings.is_named_as_fitting(solid) and flats.is_flat_bar(solid, self._framework)

    def _named_nearer(self, refusal: Refusal, body: Body) -> Refusal:
        """Say which accessory a solid is that has not the shape of a bar, if it is one."""
        solid = refusal.solid
        if fittings.is_named_as_fitting(solid) and len(self._long_sections):
            return Refusal.known_as(solid, "fitting")
        if refusal.cause == "not prismatic" and self._is_bent_anchor(solid):
            return Refusal.known_as(solid, "fastener")
        if solid.element_type in ACCESSORIES or self._framework.is_plate_of_joint(body):
            return Refusal.known_as(solid, "connection plate")
        return Refusal.known_as(solid, "marker") if self._is_marker(body) else refusal

    def _is_fitting(self, pieces: Sequence[Bar]) -> bool:
        is_named = pieces[0] in self._framework.fittings
        return is_named and not any(fittings.is_relied_on(piece, self._framework) for piece in pieces)

    def _is_accessory(self, bar: Bar) -> bool:
        """Tell whether a bar has the type of an accessory, and the members do without it."""
        framework = self._framework
        return bar.solid.element_type in ACCESSORIES and not (framework.holds_apart(bar) or framework.is_in_use(bar))

    def _is_bent_anchor(self, solid: Solid) -> bool:
        if not is_short_wire(solid):
            return False
        # A bent rod is flat too, but fills little of its box.
        is_plate = solid.volume > self._framework.box(solid).sizes.prod() / 2 and self._framework.is_thin_plate(solid)
        return not is_plate and rods.is_fastener(solid, self._framework)

    def _is_stub(self, bar: Bar) -> bool:
        """Tell whether a longer bar has the same section, so that a short one is a piece of that profile."""
        differences = np.abs(self._long_sections / _section_constants(bar) - 1)
        return bool((differences < _SAME_SECTION).all(axis=1).any())

    def _is_marker(self, body: Body) -> bool:
        """Tell whether a body is a proxy, and a lone lump at the drawing's origin."""
        if solid_of(body).element_type != "building element proxy":
            return False
        box = self._framework.box(body)
        is_at_origin = box.distances(np.zeros(3)) <= CONTACT
        return bool(is_at_origin and box.sizes.max() < 3 * box.sizes.min() and not self._framework.touched(body))


def _is_plate_by_type(refusal: Refusal) -> bool:
    solid = refusal.solid
    return solid.element_type == "plate" and not solid.plate.role and refusal.cause == "type"


def _is_reinforcement_by_shape(refusal: Refusal) -> bool:
    return refusal.cause == "reinforcement" and refusal.solid.element_type not in REINFORCEMENT


def _section_constants(bar: Bar) -> tuple[float, float, float]:
    return bar.section.A, bar.section.I1, bar.section.I2


def _as_bar(solid: Solid) -> Bar | None:
    """Read a solid as a straight bar whatever its proportions; None if it has no section."""
    try:
        bar, _ = read_straight(replace(solid, settings=replace(solid.settings, role="beam")))
    except (NotABar, OutlineError):
        return None
    return replace(bar, solid=solid)
