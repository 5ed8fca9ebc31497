"""Which of the proposed places get a support, and what each holds. No two may clamp, arch or tie a member."""

from collections.abc import Collection, Mapping, Sequence

import numpy as np

from calc_core.base.arrays import Array, as_vector, cross2, unit
from calc_core.base.message import Message
from calc_core.framing.contacts import CONTACT, PARALLEL
from calc_core.framing.meetings import is_column
from calc_core.framing.proposing.layout import Joint, Layout, Proposal, is_level
from calc_core.framing.resting.bearings import one_bearing
from calc_core.framing.supports import ROCKING, Restraint

_ONE_JOINT = 3  # in depths: supports that are this near a joint, on its two members, are at one place
_FIRM = 0.2  # the least singular value with which some holds keep a group from sliding or turning on plan


def without_second_supports(layout: Layout, proposals: Sequence[Proposal]) -> list[Proposal]:
    """Keep one of the supports at a joint, such as a column's and its brace's. Equal ones are moved onto the joint."""
    of_member: dict[int, list[Proposal]] = {}
    for proposal in proposals:
        of_member.setdefault(proposal.member, []).append(proposal)

    def is_near(number: int, station: float, joint_station: float, other: int) -> bool:
        member = layout.members[number]
        reach = min(_ONE_JOINT * max(member.depth, layout.members[other].depth), member.length / 3)
        nearest = min(abs(one.station - joint_station) for one in of_member[number])
        return abs(station - joint_station) <= min(reach, nearest + 1e-9)

    kept = []
    for proposal in proposals:
        number = proposal.member
        rivals = [
            (joint, rival)
            for joint in layout.joints[number]
            if not joint.is_along and is_near(number, proposal.station, joint.station, joint.other)
            for rival in of_member.get(joint.other, ())
            if is_near(joint.other, rival.station, joint.on_other, number)
            and _are_at_one_place(layout, proposal, rival)
        ]
        rank = _rank(layout, proposal)
        if any(_rank(layout, rival) > rank for _, rival in rivals):
            continue
        equals = [joint.station for joint, rival in rivals if _rank(layout, rival) == rank]
        is_moved = equals and not layout.members[number].steep
        kept.append(proposal._replace(station=float(np.mean(equals))) if is_moved else proposal)
    return kept


def _are_at_one_place(layout: Layout, one: Proposal, other: Proposal) -> bool:
    """Tell whether two supports are so near each other on plan that they would act as a clamp."""
    here, there = layout.points((one, other))
    members = layout.members[one.member], layout.members[other.member]
    reach = max(map(one_bearing, members))
    if not all(is_level(member) or is_column(member) for member in members):  # a brace is cut well short of its joint
        reach = max(reach, _ONE_JOINT * max(member.depth for member in members))
    return bool(np.linalg.norm((here - there)[:2]) < reach)


def _rank(layout: Layout, proposal: Proposal) -> tuple[float, ...]:
    """Rank a support by its claim to stay: a sure one, a column's, then the flatter, lower, stiffer, longer beam's."""
    member = layout.members[proposal.member]
    if is_column(member):
        return not proposal.is_guess, True
    level = float(member.point(proposal.station)[2] - member.depth / 2)
    slope = abs(float(member.direction[2]))
    stiffness = round(float(np.log(member.EI)), 2)
    return not proposal.is_guess, False, -round(slope, 1), -round(level, 3), stiffness, round(member.length, 3)


def as_restraints(
    layout: Layout, proposals: Sequence[Proposal], held_groups: Collection[int], is_simple: bool
) -> list[Restraint]:
    """Make the supports. Bearings slide where they can, but for the fewest that keep their group in its place.

    Slabs or walls hold the `held_groups` already. Simple joints hold nothing on plan, so each beam then needs a fork.
    """
    supported: dict[int, list[float]] = {}  # by member
    for proposal in proposals:
        supported.setdefault(proposal.member, []).append(proposal.station)
    restraints = [_as_restraint(layout, proposal, supported) for proposal in proposals]
    of_group: dict[int, list[int]] = {}
    for position, restraint in enumerate(restraints):
        of_group.setdefault(layout.group_of[restraint.member], []).append(position)
        if is_simple and not restraint.is_guess and _is_first_of_span(layout, restraint, restraints):
            restraints[position] = restraint._replace(kind="fork", direction=None)
    for group in sorted(of_group.keys() - held_groups):
        for positions in _readings(of_group[group], restraints):
            if not any(restraints[position].kind == "fixed" for position in positions):
                for chosen in _to_hold_along(layout, [restraints[position] for position in positions]):
                    restraints[positions[chosen]] = restraints[positions[chosen]]._replace(kind="fork", direction=None)
        for position in _steadying_posts(layout, of_group[group], restraints, is_simple):
            restraints[position] = restraints[position]._replace(kind="fork", direction=None)
    return restraints


def _readings(positions: Sequence[int], restraints: Sequence[Restraint]) -> list[list[int]]:
    """List the sets of a group's supports that must each keep it in place by themselves."""
    standing = [one for one in positions if not restraints[one].is_guess or restraints[one].may_hang]
    hanging = [one for one in positions if not restraints[one].may_hang]
    readings = [standing, hanging] if len(hanging) < len(positions) else [standing]
    return [reading for reading in readings if reading] or [list(positions)]


def _steadying_posts(
    layout: Layout, positions: Sequence[int], restraints: Sequence[Restraint], is_simple: bool
) -> list[int]:
    """Find the bearings on the wall that some posts lean on: pinned ones in a row, or a lone one on a guess."""
    members = {one: layout.members[restraints[one].member] for one in positions}
    feet = [(restraints[one].member, restraints[one].station) for one in positions if members[one].steep]
    bearings = [one for one in positions if restraints[one].is_in_the_air and is_level(members[one])]
    if not feet or not bearings or not layout.are_in_line(feet):
        return []
    if layout.balances(layout.groups[layout.group_of[feet[0][0]]], feet):
        return []
    is_lone_guess = len(positions) == 2 and restraints[bearings[0]].is_guess
    return bearings if is_simple or is_lone_guess else []


def _is_first_of_span(layout: Layout, one: Restraint, restraints: Sequence[Restraint]) -> bool:
    """Tell whether a support is the first of a beam's rollers, if it has several and nothing goes on from it."""
    member = layout.members[one.member]
    own = [other for other in restraints if other.member == one.member and not other.is_guess]
    partners = (layout.members[joint.other] for joint in layout.joints[one.member])
    goes_on = any(np.linalg.norm(np.cross(member.direction, other.direction)) < PARALLEL for other in partners)
    return len(own) > 1 and one is own[0] and all(other.kind == "roller" for other in own) and not goes_on


def _as_restraint(layout: Layout, proposal: Proposal, supported: Mapping[int, list[float]]) -> Restraint:
    number, station, way = proposal.member, proposal.station, proposal.way
    member = layout.members[number]
    restraint = Restraint(
        label=Message("{member}, proposed", member=member.label),
        member=number,
        station=station,
        kind="fixed" if way == "foot" else "fork",
        proposed=True,
        is_guess=proposal.is_guess,
        may_hang=proposal.may_hang,
        is_in_the_air=way == "in the air",
    )
    may_be_tie = way == "bearing" and is_level(member) and layout.has_sloping_partner(number)
    if way != "in the air" and not may_be_tie:
        return restraint
    joints = layout.joints_near(number, station)
    # To hold this member's twist would be to clamp one that crosses it, and that holds its twist anyway.
    crossings = [joint for joint in joints if _crosses_on_plan(layout, joint, number, supported)]
    if any(abs(there - joint.on_other) < CONTACT for joint in crossings for there in supported.get(joint.other, ())):
        return restraint._replace(springs=ROCKING)  # at a corner of equal beams, each is held across itself
    return restraint._replace(
        kind="roller",
        direction=as_vector(_along(layout, number)) if joints else None,
        springs=ROCKING if crossings else restraint.springs,
    )


def _along(layout: Layout, number: int) -> Array:
    return unit(layout.members[number].direction * [1, 1, 0])


def _crosses_on_plan(layout: Layout, joint: Joint, number: int, supported: Mapping[int, list[float]]) -> bool:
    """Tell whether the other member of a joint leaves a beam sideways, and is held somewhere else too."""
    other = layout.members[joint.other]
    is_across = abs(cross2(_along(layout, number)[:2], other.direction[:2])) > PARALLEL
    stations = [*supported.get(joint.other, ()), *(one.station for one in layout.joints[joint.other])]
    return bool(is_across and any(abs(station - joint.on_other) > other.length / 3 for station in stations))


def _to_hold_along(layout: Layout, restraints: Sequence[Restraint]) -> list[int]:
    """Choose the rollers of one group that must not slide, from its middle outwards. Return their positions."""
    offsets = layout.points((one.member, one.station) for one in restraints)[:, :2]
    offsets -= offsets.mean(axis=0)
    distances = np.linalg.norm(offsets, axis=1)
    offsets /= max(distances.max(), 1e-3)
    along = np.array([_along(layout, one.member)[:2] for one in restraints])
    across = along[:, ::-1] * [-1, 1]
    # What each hold resists of the group's sliding along X and Y, and of its turning.
    holds_along, holds_across = (np.c_[way, cross2(offsets, way)] for way in (along, across))
    is_fork = np.array([one.kind == "fork" for one in restraints])

    def motions_held(forks: Array) -> int:
        return int(np.linalg.matrix_rank(np.vstack([holds_across, holds_along[forks]]), tol=_FIRM))

    chosen = []
    for position in np.argsort(distances.round(3), kind="stable").tolist():
        with_it = is_fork | (np.arange(len(restraints)) == position)
        if motions_held(with_it) > motions_held(is_fork):
            is_fork = with_it
            chosen.append(position)
    return chosen
