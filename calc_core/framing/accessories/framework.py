"""The bars and the plates of their joints, as they were first read. Each solid in doubt is judged among them."""

from collections.abc import Collection, Iterable, Sequence
from itertools import combinations

import numpy as np

from calc_core.framing.accessories.forms import LONGEST_ANCHOR, is_rod
from calc_core.framing.accessories.setting import Body, Setting, Stretch, free_spans, solid_of
from calc_core.framing.contacts import CONTACT
from calc_core.framing.refusals import Refusal
from calc_core.model.element_types import ACCESSORIES, FRAMING, UNTYPED
from calc_core.model.members import Bar
from calc_core.model.stage_inputs import InUse

LONGEST_CLEAT = 0.45
WIDEST_FLAT = 0.3
SLOPING = 0.1  # rise per length

_HOLDING_NOTHING = ("fitting", "services", "not load-bearing")
_THICKEST_PLATE = 0.06
_FLAT = 4  # width over thickness, from which a rectangle is a plate
_LARGEST_PLATE = 1.2
_LARGEST_UNTYPED_PLATE = 0.8  # a larger one may be a tread or a panel
_LONGEST_BASE_ANCHOR = 2.5
_THICKEST_BASE_ANCHOR = 0.081
_LONGEST_THREAD = 0.3  # of an anchor, above its base plate


class Framework(Setting):
    """A setting that knows which bars are beyond doubt. `fittings` are the bars that are named as such."""

    def __init__(
        self, bars: Sequence[Bar], refusals: Sequence[Refusal], fittings: Collection[Bar], in_use: InUse
    ) -> None:
        super().__init__([*bars, *(refusal.solid for refusal in refusals if not refusal.is_hardware)], in_use)
        self.fittings = fittings
        self.idle = {refusal.solid for refusal in refusals if refusal.cause in _HOLDING_NOTHING}
        self.short_rods = {bar for bar in bars if not bar.curve and bar.length <= LONGEST_ANCHOR and is_rod(bar)}
        self.short_rods |= set(filter(self._passes_through_base_plate, bars))
        nuts = [refusal.solid.vertices.mean(axis=0) for refusal in refusals if refusal.cause == "fastener"]
        self.nuts = np.array(nuts).reshape(-1, 3)

    def _passes_through_base_plate(self, rod: Bar) -> bool:
        """Tell whether a rod comes up through the plate that a column stands on, as a holding-down bolt does."""
        if rod.curve or not rod.steep or rod.length > _LONGEST_BASE_ANCHOR or not is_rod(rod, _THICKEST_BASE_ANCHOR):
            return False
        top = rod.solid.vertices[:, 2].max()
        for plate in filter(self.is_thin_plate, self.touched(rod)):
            levels = solid_of(plate).vertices[:, 2]
            if np.ptp(levels) > _THICKEST_PLATE + CONTACT or not CONTACT < top - levels.max() <= _LONGEST_THREAD:
                continue
            columns = (body for body in self.touched(plate) if isinstance(body, Bar) and body.steep)
            if any(column.depth > 2 * rod.depth and column.point(column.length / 2)[2] > top for column in columns):
                return True
        return False

    def stout_bars(self, bodies: Iterable[Body]) -> list[Bar]:
        """List the bars among some bodies, but for short rods and fittings."""
        bars = (body for body in bodies if isinstance(body, Bar))
        return [bar for bar in bars if bar not in self.short_rods and bar not in self.fittings]

    def bars_at(self, body: Body) -> list[Bar]:
        """List the stout bars that a body touches."""
        return self.stout_bars(self.touched(body))

    def on_bars(self, body: Body) -> list[Stretch]:
        """List the stretches of a body that stout bars touch."""
        bars = self.bars_at(body)
        return [stretch for stretch in self.stretches(body) if stretch.other in bars]

    def holds_apart(self, body: Body) -> bool:
        """Tell whether a body touches two bars that are not joined without it."""
        return any(not self.are_joined(one, other) for one, other in combinations(self.bars_at(body), 2))

    def spans_between_bars(self, stretches: Iterable[Stretch], least: float = 0.0) -> bool:
        """Tell whether a free length among some stretches lies between two bars that are not joined otherwise."""
        ends = (span.ends for span in free_spans(stretches) if span.length > least)
        return any(isinstance(a, Bar) and isinstance(b, Bar) and not self.are_joined(a, b) for a, b in ends)

    def is_of_frame(self, body: Body) -> bool:
        """Tell whether a body is a bar, or a plate of a joint."""
        return isinstance(body, Bar) or self.is_plate_of_joint(body)

    def is_thin_plate(self, body: Body) -> bool:
        """Tell whether a body is flat, and no thicker than steel plates are."""
        thickness, width, _ = np.sort(self.box(body).sizes)
        return bool(thickness <= _THICKEST_PLATE and width >= _FLAT * thickness)

    def is_plate_of_joint(self, body: Body) -> bool:
        """Tell whether a solid that is no bar is a small plate on a bar, or a strip that lies along one."""
        kind = solid_of(body).element_type
        if kind not in (*UNTYPED, *FRAMING, *ACCESSORIES, "plate") or not self.is_thin_plate(body):
            return False
        is_typed = kind not in UNTYPED
        _, width, length = np.sort(self.box(body).sizes)
        if length > (_LARGEST_PLATE if is_typed else _LARGEST_UNTYPED_PLATE):
            return bool(is_typed and width <= WIDEST_FLAT and self.lies_along_bar(body))
        if self.bars_at(body):
            return True
        # The second of two plates that are bolted together touches only the first.
        plates = filter(self.is_thin_plate, self.touched(body))
        return is_typed and any(map(self.bars_at, plates))

    def lies_along_bar(self, body: Body) -> bool:
        """Tell whether one bar touches over half of a body's length."""
        return any(stretch.end - stretch.start > self.length(body) / 2 for stretch in self.on_bars(body))
