"""Why a solid is not taken as a bar, and the tests of a section's proportions that all kinds of bar share."""

from typing import Literal, NamedTuple

import numpy as np

from calc_core.base.message import Message
from calc_core.inputs.solids import shape_gap
from calc_core.model.element_types import FRAMING
from calc_core.model.solids import Solid
from calc_core.sections.family import SOLIDS, Family
from calc_core.sections.outline import Outline

Cause = Literal[
    # What it is, by its type, its mark, its name or its setting.
    "type",  # a wall, a slab, a roof, a footing, a stair, or a plate that is too large to be a joint's
    "fastener",  # a bolt, a nut, a washer, a stud, an anchor or a weld
    "reinforcement",
    "connection plate",  # a gusset, a cleat, a stiffener, or an end, a base or a cover plate
    "fitting",  # a covering, a railing, a mullion, a gutter or a moulding
    "services",
    "marker",
    "not load-bearing",
    # What is wrong with its shape.
    "broken",  # it could not be read
    "not prismatic",
    "plate",
    "block",
    "short",
]
BY_SHAPE = ("broken", "not prismatic", "plate", "block", "short")

_KNOWN_AS: dict[Cause, Message] = {
    "fastener": Message("a bolt, an anchor, a weld or another fastener"),
    "reinforcement": Message("reinforcement"),
    "connection plate": Message("a plate or a cleat of a joint"),
    "fitting": Message("a fitting, by its name"),
    "marker": Message("a marker, which stands for nothing that is built"),
}

_WIDEST_BAR = 8.001  # width over thickness; a flat of exactly 8 to 1 is still a bar
_WIDEST_FOLDED_BAR = 12
_DEEPEST_FOLDED_BAR = 0.36
_FOLDED_FILL = 0.25  # a folded section fills less than this share of the rectangle around it
_DEEPEST_SOLID_BAR = 1.5


class Refusal(NamedTuple):
    """A solid that is no bar. The reason is for people, and the cause for the program."""

    solid: Solid
    reason: Message
    cause: Cause

    @classmethod
    def known_as(cls, solid: Solid, cause: Cause) -> "Refusal":
        """Refuse a solid for being a fastener or another accessory."""
        return cls(solid=solid, reason=_KNOWN_AS[cause], cause=cause)

    @property
    def is_broken(self) -> bool:
        """Whether it may be a member, but its shape could not be read."""
        return self.cause == "broken"

    @property
    def gap(self) -> str:
        """Why its row is not checked, if it is typed as a member and cannot be read as one; else empty."""
        if self.solid.element_type not in FRAMING or self.cause not in ("broken", "not prismatic"):
            return ""
        return shape_gap(self.reason)

    @property
    def is_by_shape(self) -> bool:
        """Whether only its shape keeps it from being a member."""
        return self.cause in BY_SHAPE

    @property
    def is_hardware(self) -> bool:
        """Whether it is only a small weight, which takes no part in the search for what rests on what."""
        return self.cause in ("fastener", "reinforcement", "marker")


class NotABar(Exception):
    """The solid that is being read is no bar."""

    def __init__(self, reason: Message, cause: Cause) -> None:
        super().__init__(reason)
        self.reason = reason
        self.cause = cause


def refuse_plate(outline: Outline) -> None:
    """Refuse a section that is too wide for its thickness to be a bar's."""
    _, principal_axes = np.linalg.eigh(outline.moments.second)
    thickness, width = np.ptp(outline.points @ principal_axes, axis=0)
    # A deep C or Z is narrow too, but no plate.
    is_folded = outline.moments.area < _FOLDED_FILL * thickness * width and width < _DEEPEST_FOLDED_BAR
    widest = _WIDEST_FOLDED_BAR if is_folded else _WIDEST_BAR
    if width > widest * thickness:
        raise NotABar(Message("a plate: over 8 times as wide as it is thick"), "plate")


def refuse_block(family: Family, depth: float) -> None:
    """Refuse a solid section that is too deep to be a bar's."""
    if family in SOLIDS and depth > _DEEPEST_SOLID_BAR:
        raise NotABar(Message("a block: solid and over 1500 mm deep"), "block")
