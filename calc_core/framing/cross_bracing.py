"""Crossed flats and rods that are far too slender for struts. They are meant to work in tension, one at a time."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from calc_core.base.message import Message
from calc_core.framing.contacts import PARALLEL
from calc_core.framing.proximity import Box, near_pairs
from calc_core.model.members import Member
from calc_core.model.remarks import Log, Noted
from calc_core.model.stage_inputs import InUse
from calc_core.sections.family import SOLIDS

_SLENDER = 600  # length over the least radius of gyration; half of such a bar buckles at a tenth of its yield load
_MIDDLE = 0.25  # of the length, from the middle, within which two diagonals cross

_AS_TIES = Message(
    "Slender flats and rods that cross are taken as ties: pinned, slack in compression, and with their sag not "
    "checked. Give one the role 'beam' if it is not."
)


def with_ties(members: Sequence[Member], in_use: InUse) -> Noted[list[Member]]:
    """Give the role of a tie to both diagonals of each slender cross, unless the user has said how they work."""
    slender = [member for member in members if _may_be_tie(member, in_use)]
    pairs = ((slender[i], slender[j]) for i, j in near_pairs([member.solid for member in slender], reach=0.05))
    ties = {member for pair in pairs if _cross(*pair) for member in pair}
    log = Log()
    log.assume_of(_AS_TIES, (member.label for member in members if member in ties))
    return log.noted([_as_tie(member) if member in ties else member for member in members])


def _may_be_tie(member: Member, in_use: InUse) -> bool:
    section = member.section
    settings = member.settings
    is_plain_steel = (
        member.material.family == "steel" and section.family in SOLIDS and not (member.curve or member.taper)
    )
    is_stated = (
        settings.role or settings.ends or settings.buckling_lengths or not in_use.names.isdisjoint(member.row.names)
    )
    if not is_plain_steel or is_stated or member.length < _SLENDER * np.sqrt(section.I2 / section.A):
        return False
    # One that is loaded or supported in its span is a beam.
    points = np.array([*in_use.loads, *in_use.supports]).reshape(-1, 3)
    in_span = np.abs(member.station(points) / member.length - 0.5) < 0.45
    return not (Box.of_bar(member).distances(points[in_span]) < member.depth).any()


def _cross(one: Member, other: Member) -> bool:
    """Tell whether two bars pass each other closely, near the middle of both."""
    if np.linalg.norm(np.cross(one.direction, other.direction)) < PARALLEL / 2:
        return False
    stations, *_ = np.linalg.lstsq(np.c_[one.direction, -other.direction], other.start - one.start, rcond=None)
    apart = np.linalg.norm(one.point(stations[0]) - other.point(stations[1]))
    are_in_middle = np.abs(stations / [one.length, other.length] - 0.5).max() < _MIDDLE
    return bool(are_in_middle and apart <= 2 * max(one.depth, other.depth) + 0.05)


def _as_tie(member: Member) -> Member:
    return replace(member, solid=replace(member.solid, settings=replace(member.settings, role="tie")))
