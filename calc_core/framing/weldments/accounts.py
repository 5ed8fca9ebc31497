"""How the parts of a fused frame are joined, what each weighs, and whether they account for the whole."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from itertools import combinations
from typing import Literal, NamedTuple

import numpy as np

from calc_core.base.arrays import Array
from calc_core.base.graphs import components
from calc_core.framing.contacts import CONTACT, LOOSE_REACH
from calc_core.framing.weldments.lumps import Lump, closed
from calc_core.framing.weldments.prism import Prism, distance_between, neighbours
from calc_core.framing.weldments.skin import Skin
from calc_core.model.members import STEEP
from calc_core.model.solids import Solid

_WELD_GAP = 5e-4  # bars that are farther apart are not welded to each other
_LARGEST_FITTING = 8  # in depths of the deepest bar that a lump is on
_THICKEST_FITTING = 0.06
_GUSSET = 1.3  # in depths of the shallowest bar; what joins bars and is smaller is a neck
_THIN = 0.2  # thickness over width, of a plate
_CRUMB = (
    0.1  # of the volume of one depth of its bar; a smaller lump is a weld or a corner, and is weighed with the bars
)
_LEAST_IN_BARS = 0.5  # the share of a frame's volume, without its fittings and footings
# The volume that is left for the bars, over their own. They overlap in joints, and hold stiffeners and caps.
_LEAST_SCALE = 0.85
_MOST_SCALE = 1.6
_LEVEL = 1e-3

Pair = tuple[int, int]  # the numbers of two bars, the lower first
# "link": bars are joined only through something else. "rest": a large part is no bar. "volume": it does not add up.
Doubt = Literal["link", "rest", "volume"]


class Part(NamedTuple):
    """The mesh of a bar or of a lump."""

    vertices: Array
    triangles: Array
    volume: float
    is_fitting: bool = False  # a small plate on a bar
    has_step: bool = False  # a solid bar goes on from it with another section


class Parts(NamedTuple):
    """All that a fused solid consists of. Their volumes add up to its own."""

    bars: list[Part]
    lumps: list[Part]
    welds: set[Pair]
    is_branched: bool  # some bar ends on the side of another
    has_corners_for_bends: bool
    doubt: tuple[Doubt, Array] | None  # why no verdict can rest on the bars, and where


class FoundBar(NamedTuple):
    """A bar with the space that it takes."""

    part: Part
    meshed: list[Prism]  # as its mesh has it
    true: list[Prism]  # with the tips of its mitres, and its bends


class _Placed(NamedTuple):
    """A lump among the bars."""

    lump: Lump
    held: list[int]  # the bars that it touches
    sections: list[Prism]  # theirs
    is_lowest: bool  # it reaches the lowest level of the solid

    @property
    def is_small(self) -> bool:
        return self.lump.size <= _LARGEST_FITTING * max(section.depth for section in self.sections)

    @property
    def is_gusset(self) -> bool:
        """Whether it joins the bars that end near each other on it."""
        return self.is_small and self.lump.size > _GUSSET * min(section.depth for section in self.sections)

    @property
    def is_plate(self) -> bool:
        """Whether it is a sheet. A bar or a flat frame that could not be read is as thick as the other bars."""
        thickness, *others = self.lump.sizes
        return bool(thickness < _THIN * min(others) and thickness < min(section.width for section in self.sections) / 2)

    @property
    def is_base(self) -> bool:
        """Whether it is a base plate or a footing, which the ground holds."""
        lies_flat = abs(self.lump.axes[0, 2]) > 0.999 and self.is_plate
        is_under_post = any(abs(section.direction[2]) > STEEP for section in self.sections)
        is_low = np.ptp(self.lump.vertices[:, 2]) < 0.5 * self.lump.size
        return self.is_lowest and bool(lies_flat or (self.is_small and is_under_post and is_low))

    def doubt(self, welds: Collection[Pair]) -> Doubt | None:
        """Say why the frame cannot do without it, if it cannot."""
        only_hangs = self.is_plate and len(self.held) == 1 and not self.is_lowest
        if self.is_base or only_hangs:
            return None
        if not self.is_small:
            return "rest"
        return None if _are_connected(self.held, welds) else "link"


def account_for(
    solid: Solid, skin: Skin, bars: Sequence[FoundBar], lumps: Sequence[Lump], has_corners: bool
) -> Parts | None:
    """Find the welds, and share out a solid's volume. It gives None if the bars are too little of it."""
    placed = [_place(lump, bars, lowest=solid.vertices[:, 2].min()) for lump in lumps]
    welds, doubts = _find_welds(bars, placed)

    small = []
    in_frame = solid.volume  # without fittings and footings
    for own in (own for own in placed if own.is_small):
        hull, volume = closed(own.lump, skin, [prism for number in own.held for prism in bars[number].true])
        if volume > _CRUMB * min(section.area * section.depth for section in own.sections):
            is_fitting = 2 * volume / own.lump.area <= _THICKEST_FITTING
            small.append(Part(hull.vertices, hull.triangles, volume, is_fitting=is_fitting))
            in_frame -= volume if is_fitting or own.is_base else 0.0

    in_bars = sum(bar.part.volume for bar in bars)
    left = solid.volume - sum(part.volume for part in small)
    if in_bars < _LEAST_IN_BARS * in_frame or left <= 0 or (len(bars) == 1 and (doubts or not small)):
        return None
    # The large lumps get what the bars leave, by their surfaces.
    large = [own.lump for own in placed if not own.is_small]
    in_large = max(left - in_bars, 0.01 * left) if large else 0.0
    area = sum(lump.area for lump in large)
    scale = (left - in_large) / in_bars
    if not _LEAST_SCALE < scale < _MOST_SCALE:
        doubts.append(("volume", solid.vertices.mean(axis=0)))
    return Parts(
        bars=[bar.part._replace(volume=bar.part.volume * scale) for bar in bars],
        lumps=[*small, *(Part(lump.vertices, lump.triangles, in_large * lump.area / area) for lump in large)],
        welds=welds,
        is_branched=any(_is_on_side(bars[one], bars[other]) for one, other in welds),
        has_corners_for_bends=has_corners,
        doubt=doubts[0] if doubts else None,
    )


def _place(lump: Lump, bars: Sequence[FoundBar], lowest: float) -> _Placed:
    held = [number for number, bar in enumerate(bars) if any(map(lump.touches, bar.true))]
    sections = [bars[number].true[0] for number in held or range(len(bars))]
    return _Placed(lump, held, sections, is_lowest=bool(lump.vertices[:, 2].min() < lowest + _LEVEL))


def _find_welds(bars: Sequence[FoundBar], lumps: Sequence[_Placed]) -> tuple[set[Pair], list[tuple[Doubt, Array]]]:
    """Find which bars are joined, and each place where load may pass between bars in another way."""
    gaps = _gaps([bar.meshed for bar in bars])
    touching = {pair for pair, gap in _gaps([bar.true for bar in bars]).items() if gap < _WELD_GAP}
    welds = {pair for pair in touching if gaps[pair] < CONTACT}
    welds |= {pair for own in lumps if own.is_gusset for pair in combinations(own.held, 2) if gaps[pair] < LOOSE_REACH}

    doubts: list[tuple[Doubt, Array]] = [(doubt, own.lump.middle) for own in lumps if (doubt := own.doubt(welds))]
    # The tips of two bars may touch inside the third that both end on.
    for one, other in sorted(touching - welds):
        if not any(_are_connected({one, other, third}, welds) for third in range(len(bars))):
            doubts.append(("link", _place_between(bars[one], bars[other])))
    on_one_base = [pair for own in lumps if own.is_base for pair in combinations(own.held, 2)]
    groups = components(len(bars), [*welds, *on_one_base])
    if max(groups) > 0:
        doubts.append(("link", bars[groups.index(1)].part.vertices.mean(axis=0)))
    return welds, doubts


def _gaps(prisms: Sequence[Sequence[Prism]]) -> dict[Pair, float]:
    """Find the gap between each two bars that come near each other, given the prisms of each."""
    every = [prism for own in prisms for prism in own]
    bar_of = [number for number, own in enumerate(prisms) for _ in own]
    gaps: dict[Pair, float] = defaultdict(lambda: np.inf)
    for one, near in enumerate(neighbours(every, margin=LOOSE_REACH)):
        for other in near:
            pair = bar_of[one], bar_of[other]
            if pair[0] < pair[1] and gaps[pair] > 0:
                gaps[pair] = min(gaps[pair], distance_between(every[one], every[other]))
    return gaps


def _are_connected(bars: Collection[int], welds: Collection[Pair]) -> bool:
    """Tell whether some bars are all welded together, with no help from others."""
    numbered = list(enumerate(sorted(bars)))
    links = [(i, j) for (i, one), (j, other) in combinations(numbered, 2) if (one, other) in welds]
    return len(set(components(len(bars), links))) <= 1


def _is_on_side(one: FoundBar, other: FoundBar) -> bool:
    """Tell whether two bars cross well within the length of either."""
    prisms = one.meshed[0], other.meshed[0]
    stations = prisms[0].crossing(prisms[1]) or ()
    return any(
        own.start + own.depth < station < own.end - own.depth for own, station in zip(prisms, stations, strict=False)
    )


def _place_between(one: FoundBar, other: FoundBar) -> Array:
    """Return the point of one bar at which it passes another."""
    prism = one.meshed[0]
    stations = prism.crossing(other.meshed[0])
    return prism.point(float(np.clip(stations[0] if stations else prism.end, prism.start, prism.end)))
