"""The user's supports on the members, and the motions that each kind of support holds."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array, unit
from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.framing.locating import Locator
from calc_core.model.cables import SADDLE_REACH, Saddle
from calc_core.model.members import Member
from calc_core.model.remarks import Log, Noted, Remarks
from calc_core.model.study import FREEDOMS, Support, Vector

BEDDING = 2e3  # Nm/rad at each bearing of a wall plate: enough to stop it rolling, and too little to clamp a joist
ROCKING = (0.0, 0.0, 0.0, BEDDING, BEDDING, 0.0)  # the springs of such a bearing

_CLAMP = Message(
    "Supports within a member's depth of each other clamp it, with large and opposite forces. If they stand for one "
    "bearing, delete one."
)


class Restraint(NamedTuple):
    """A support that has its place on a member."""

    label: str
    member: int  # negative for the support of a wall
    station: float
    kind: str  # one of the study's `SUPPORT_KINDS`
    direction: Vector | None = None  # along which a roller slides
    proposed: bool = False  # it is not the user's
    held: tuple[str, ...] = ()  # global freedoms that a custom support holds
    springs: tuple[float, ...] = (0.0,) * 6  # on the global freedoms
    by_wall: bool = False  # a wall or a slab gives it, whatever supports the user has given
    holds_across: bool = True  # if not, a roller slides both ways
    is_guess: bool = False  # nothing that is drawn shows it, so the frame is to be tried without it too
    may_hang: bool = False  # a guess under what may as well hang, from members whose own supports may be guesses
    is_in_the_air: bool = False  # it stands for masonry under a beam, which is not drawn


def place_supports(supports: Sequence[Support], locator: Locator) -> Noted[list[Restraint]]:
    """Put each of the user's supports on the nearest member. Those outside a selection are left out."""
    log = Log()
    restraints = []
    for support in supports:
        if place := log.take(locator.nearest(support.point, support.label)):
            member, station = place
            restraint = Restraint(
                label=support.label,
                member=member,
                station=station,
                kind=support.kind,
                direction=support.direction,
                held=support.held,
                springs=support.springs,
            )
            restraints.append(restraint)
    return log.noted(restraints)


def warn_of_clamps(restraints: Sequence[Restraint], members: Sequence[Member]) -> Remarks:
    """Warn of the user's supports that are close together on one member, and yet too far apart to be one."""
    log = Log()
    firm = [one for one in restraints if not any(one.springs[:3]) and (one.kind != "custom" or "z" in one.held)]
    for one, other in pairwise(sorted(firm, key=lambda restraint: (restraint.member, restraint.station))):
        depth = members[one.member].depth
        if one.member == other.member and depth / 4 <= other.station - one.station < depth:
            log.warn(_CLAMP, one.label, other.label)
    return log.remarks


def rollers_of_saddles(
    saddles: Sequence[Saddle], members: Sequence[Member], locator: Locator
) -> Noted[list[Restraint]]:
    """Make a roller of each saddle that has no pylon drawn below it."""
    log = Log()
    rollers = []
    for saddle in saddles:
        point = np.array(saddle.point)
        near = (member for member in members if member.distance_to(point) < SADDLE_REACH + member.depth / 2)
        has_pylon = any(not member.is_cable for member in near)
        if not has_pylon and (place := log.take(locator.nearest(saddle.point, saddle.label))):
            cable, station = place
            rollers.append(Restraint(label=saddle.label, member=cable, station=station, kind="roller"))
    return log.noted(rollers)


def held_motions(restraint: Restraint, members: Sequence[Member]) -> Array:
    """Return rows of (translation, rotation) that a support holds rigidly, given the members that meet there.

    A spring frees what the kind of support would hold.
    """
    has_no_spring = np.array(restraint.springs) == 0
    motions = _motions_of_kind(restraint, members) * has_no_spring
    return np.vstack([motions, np.zeros(6)])


def held_basis(motions: Array, tolerance: float) -> tuple[Array, Array]:
    """Find axes for a node, of which the first few span the held motions [motion, 6].

    Return the axes as columns, and whether each is held. Motions that differ by less than the tolerance are one.
    """
    _, singular_values, axes = np.linalg.svd(motions)
    held_count = (singular_values > tolerance).sum()
    return axes.T, np.arange(6) < held_count


def _motions_of_kind(restraint: Restraint, members: Sequence[Member]) -> Array:
    """Return the motions that a kind of support holds. A fork and a roller hold the flattest member's twist."""
    if restraint.kind == "custom":
        return np.diag([float(freedom in restraint.held) for freedom in FREEDOMS])
    if restraint.kind == "fixed":
        return np.eye(6)
    translations = np.eye(6)[:3]
    if restraint.kind == "pinned":
        return translations

    flattest = min(members, key=lambda member: (round(abs(member.direction[2]), 4), -member.EI))
    twist = np.r_[0, 0, 0, flattest.direction]
    if restraint.kind == "fork":
        return np.vstack([translations, twist])

    if not restraint.holds_across:
        return np.vstack([translations[2], twist])
    sliding = _sliding_direction(restraint, flattest)
    across_sliding = np.eye(3) - np.outer(sliding, sliding)
    return np.vstack([np.c_[across_sliding, np.zeros((3, 3))], twist])


def _sliding_direction(roller: Restraint, member: Member) -> Array:
    """Return the direction that the user gave a roller, or else that of its member in plan."""
    sliding = np.array(roller.direction) if roller.direction else member.direction * [1, 1, 0]
    if np.linalg.norm(sliding) < 1e-3:
        raise CheckError(
            Message(
                "The roller '{roller}' is on the upright member '{member}', so it has no way to slide. "
                "Give it a direction.",
                roller=roller.label,
                member=member.label,
            )
        )
    return unit(sliding)
