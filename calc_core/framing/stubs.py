"""What stands out of the side of a straight bar, and is one solid with it: a fused post, a stub or a lug."""

from collections.abc import Iterable

import numpy as np

from calc_core.base.arrays import Array
from calc_core.base.message import Message
from calc_core.framing.contacts import CONTACT, LOOSE_REACH
from calc_core.framing.proximity import Box
from calc_core.model.members import Bar
from calc_core.model.results import Skipped
from calc_core.model.stage_inputs import InUse

_LEAST_STUB = 0.08  # by which it stands out, and at least half a depth
_END_PLATE = 0.06  # from an end; what stands out only there is an end plate or a base plate
_HAUNCH = 2  # the length of one along its bar, over its depth

_LOADED = Message(
    "a loaded part of a fused solid, which was not read as a bar. Draw it as a solid of its own, with the role 'beam'."
)


def section_box(bar: Bar) -> Box:
    """Return the box around a bar's section, along its length. Whatever is fused to the bar lies outside it."""
    section = bar.taper.large if bar.taper else bar.section
    corners = section.corners @ section.shape.axes.T
    return Box(
        origin=bar.start,
        axes=np.vstack([bar.direction, section.shape.axes @ bar.axes[1:]]),
        low=np.r_[0, corners.min(axis=0)],
        high=np.r_[bar.length, corners.max(axis=0)],
    )


def is_on_stub(bar: Bar, points: Array) -> Array:
    """Tell which points are clear of a bar's section, and on or at something that stands out of it."""
    is_at_stub = np.zeros(len(points), dtype=bool)
    for stub in _standing_out(bar):
        is_at_stub |= stub.distances(points) <= LOOSE_REACH
    return is_at_stub & (section_box(bar).distances(points) > CONTACT)


def list_stubs(bars: Iterable[Bar], in_use: InUse) -> list[Skipped]:
    """List one entry for each bar that has stubs, whose weight is in its own. A loaded one gets a row too."""
    loads = np.array(in_use.loads, dtype=float).reshape(-1, 3)
    return [
        Skipped(
            name=f"{bar.solid.name}/0",
            label=Message("{label}, fused part", label=bar.label),
            reason=Message("it stands out of '{label}', which has its weight, and is NOT checked", label=bar.label),
            gap=_LOADED if is_on_stub(bar, loads).any() else "",
        )
        for bar in bars
        if not bar.gaps and any(_is_stub(box, bar) for box in _standing_out(bar))
    ]


def _is_stub(box: Box, bar: Bar) -> bool:
    section = section_box(bar)
    outstand = np.maximum(box.high - section.high, section.low - box.low)[1:].max()
    is_in_span = box.high[0] > _END_PLATE and box.low[0] < bar.length - _END_PLATE
    is_haunch = box.sizes[0] > _HAUNCH * outstand
    return bool(is_in_span and not is_haunch and outstand > max(_LEAST_STUB, bar.depth / 2))


def _standing_out(bar: Bar) -> list[Box]:
    """Return a box around each stretch of a straight bar's surface that leaves its section."""
    if bar.curve or bar.taper:
        return []
    section = section_box(bar)
    local = (bar.solid.vertices - section.origin) @ section.axes.T
    is_outside = (np.maximum(local - section.high, section.low - local)[:, 1:] > CONTACT).any(axis=1)
    if not is_outside.any():
        return []
    triangles = bar.solid.triangles
    corners = local[triangles[is_outside[triangles].any(axis=1)]]
    corners = corners[corners[..., 0].min(axis=1).argsort()]
    reached = np.maximum.accumulate(corners[..., 0].max(axis=1))
    breaks = 1 + np.flatnonzero(corners[1:, :, 0].min(axis=1) > reached[:-1] + CONTACT)
    stretches = np.split(corners, breaks) if len(corners) else []
    return [section._replace(low=own.min(axis=(0, 1)), high=own.max(axis=(0, 1))) for own in stretches]
