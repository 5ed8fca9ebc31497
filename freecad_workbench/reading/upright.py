"""Notices a STEP model that lies on its side. Many programs of mechanical design take Y as the vertical."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from calc_core.base.arrays import Array
from calc_core.base.message import Message
from calc_core.model.results import MemberResult
from freecad_workbench.document.step import is_from_step

_Y, _Z = 1, 2
_UPRIGHT = 0.95  # the cosine of a leg's slope
_LOW = 0.03  # of the model's height
_ON_ITS_SIDE = Message(
    "The model seems to lie on its side: its legs run along Y, and gravity acts along -Z. If it was drawn with Y up, "
    "select all its solids, turn them by 90° about X in Edit > Placement, and check again."
)


def on_its_side_warnings(doc: Any, rows: Sequence[MemberResult]) -> tuple[Message, ...]:
    """Warn if the members from a STEP file would stand on legs with Y up, and do not with Z up."""
    ends = np.array([(row.start, row.end) for row in rows if row.length and is_from_step(doc.getObject(row.owner))])
    lies = len(ends) > 0 and _leg_count(ends, _Y) > 1 and _leg_count(ends, _Z) == 0
    return (_ON_ITS_SIDE,) if lies else ()


def _leg_count(ends: Array, axis: int) -> int:
    """Count the members [member, end, xyz] that would be legs with this axis up; none if another would lie as low."""
    heights = np.sort(ends[:, :, axis], axis=1)
    is_low = heights <= heights.min() + _LOW * np.ptp(heights)
    is_upright = np.ptp(heights, axis=1) > _UPRIGHT * np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1)
    return 0 if is_low.all(axis=1).any() else int((is_low[:, 0] & is_upright).sum())
