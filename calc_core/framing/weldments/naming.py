"""Makes a solid of each part of a fused frame, and says what was assumed of them."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array
from calc_core.base.errors import in_mm
from calc_core.base.message import Message, sentences
from calc_core.framing.refusals import Refusal
from calc_core.framing.weldments.accounts import Doubt, Part, Parts
from calc_core.model.remarks import Log, Noted
from calc_core.model.solids import Solid

_SPLIT = Message(
    "Fused frames were split into their bars, which are joined where they are welded. A joint is not checked: nor is a "
    "mitre, or the opening where one tube leads into another. Loads and settings on such an object act on all its bars."
)
_CORNERS = Message("Tight bends in fused frames were analysed as sharp corners. They are joints, and are not checked.")
_NOT_ACCOUNTED = Message("The bars that were found in a fused solid do not account for it, so none of them can pass.")
_REMEDY = Message("Draw each bar as a solid of its own.")
_STEP = Message(
    "the step in its section, which may be a notch. Draw it as one solid with the bar that goes on from it."
)
_FITTING = Message("a plate of a fused frame")
_REST = Message("a part of a fused frame that is no straight bar")


class Split(NamedTuple):
    """The solids that stand for a fused one."""

    bars: list[Solid]
    lumps: list[Refusal]


def as_solids(solid: Solid, parts: Parts) -> Noted[Split]:
    """Number the parts of a solid, the bars first, as "Frame/1" and so on. One bar alone keeps the solid's name."""
    log = Log()
    origin = solid.vertices[0]
    count = len(parts.bars)
    log.assume_of(_SPLIT, [solid.label] if count > 1 else [])
    log.assume_of(_CORNERS, [solid.label] if parts.has_corners_for_bends else [])
    faults = solid.faults
    if parts.doubt:
        doubt, place = parts.doubt
        faults = (*faults, gap_of(doubt, origin + place))
        log.warn(_NOT_ACCOUNTED, solid.label)

    every = [*parts.bars, *parts.lumps]
    order = [*_from_the_bottom(parts.bars, solid), *(count + index for index in _from_the_bottom(parts.lumps, solid))]
    names = {index: f"{solid.name}/{number}" for number, index in enumerate(order, 1)}
    separator = " #" if solid.name == solid.owner else "."
    solids = [
        replace(
            solid,
            name=names[index],
            label=f"{solid.label}{separator}{number}",
            vertices=origin + every[index].vertices,
            triangles=every[index].triangles,
            volume=every[index].volume,
            faults=(*faults, _STEP) if every[index].has_step else faults,
            cut_from=solid.name,
            welded_to=frozenset(
                names[other] for weld in parts.welds if index in weld for other in weld if other != index
            ),
        )
        for number, index in enumerate(order, 1)
    ]
    bars = solids[:count] if count > 1 else [replace(solids[0], name=solid.name, label=solid.label)]
    lumps = [_as_lump(own, every[index]) for own, index in zip(solids[count:], order[count:], strict=True)]
    return log.noted(Split(bars, lumps))


def _from_the_bottom(parts: list[Part], solid: Solid) -> list[int]:
    """Put parts in the order of their middles along the solid's own z, y and x."""
    corners = [part.vertices @ solid.own_axes.T for part in parts]
    middles = np.array([(own.min(axis=0) + own.max(axis=0)) / 2 for own in corners]).reshape(-1, 3)
    return np.lexsort((middles - middles[:1]).round(3).T).tolist()


def _as_lump(solid: Solid, part: Part) -> Refusal:
    solid = replace(solid, settings=replace(solid.settings, role=None))
    if part.is_fitting:
        return Refusal(solid=solid, reason=_FITTING, cause="connection plate")
    return Refusal(solid=solid, reason=_REST, cause="not prismatic")


def gap_of(doubt: Doubt, place: Array) -> Message:
    """Say why the bars of a fused frame cannot pass."""
    point = in_mm(place)
    if doubt == "link":
        text = Message(
            "its forces, since bars of its fused frame are joined only through a plate or a neck, at {point}.",
            point=point,
        )
    elif doubt == "rest":
        text = Message(
            "its forces, since a part of its fused frame at {point} is no straight bar, and may carry load.",
            point=point,
        )
    else:
        text = Message("its forces, since the bars of its fused frame do not add up to the frame's volume.")
    return sentences(text, _REMEDY)
