"""Posts that may as well hang from the beams that they seem to carry. Both readings get their supports."""

from collections.abc import Sequence

import numpy as np

from calc_core.framing.proposing.beam_ends import PLAIN_CANTILEVER, BearingFinder
from calc_core.framing.proposing.layout import Layout, Proposal
from calc_core.framing.proposing.nearby import Nearby
from calc_core.framing.resting.balance import distance_outside
from calc_core.framing.resting.ground import STOREY, Station

_IN_SPAN = 1.0  # a post that is nearer to a beam's end carries it
_BESIDE = 0.25  # a beam, of a post that is fixed to its side
_SLIGHT = 0.1  # of a beam's stiffness, of a post that could not keep it upright


def with_posts_doubted(
    layout: Layout, nearby: Nearby, proposals: Sequence[Proposal], borne: Sequence[Station]
) -> list[Proposal]:
    """Make guesses of the feet of each group that would also lie on the far ends of its beams, and add those ends."""
    if nearby.has_walls:
        return list(proposals)
    finder = BearingFinder(layout, nearby, held=[])
    held_groups = {layout.group_of[number] for number, _ in borne}
    of_group: dict[int, list[Proposal]] = {}
    for proposal in proposals:
        of_group.setdefault(layout.group_of[proposal.member], []).append(proposal)

    doubted = []
    for group, feet in of_group.items():
        is_doubtful = group not in held_groups and all(_may_hang(layout, nearby, foot) for foot in feet)
        ends = finder.of_loose_group(group) if is_doubtful else []
        if ends and _are_far(layout, ends, feet):
            doubted += [foot._replace(is_guess=True, may_hang=True) for foot in feet]
            doubted += [end._replace(is_guess=True) for end in ends]
        else:
            doubted += feet
    return doubted


def _may_hang(layout: Layout, nearby: Nearby, foot: Proposal) -> bool:
    """Tell whether a foot has nothing under it, and is not that of a stout, tall column at the lowest level."""
    member = layout.members[foot.member]
    if not member.steep or nearby.is_on_ground(foot.member) or nearby.has_base_plate(foot.member):
        return False
    is_slight = any(member.EI < _SLIGHT * layout.members[joint.other].EI for joint in layout.joints[foot.member])
    return foot.is_raised or is_slight or layout.stack_height(foot.member) < STOREY


def _are_far(layout: Layout, ends: Sequence[Proposal], feet: Sequence[Proposal]) -> bool:
    """Tell whether the feet are well between some ends, of which some are farther than a plain cantilever's."""
    if distance_outside(layout.points(feet), layout.points(ends)).max() > _BESIDE:
        return False
    offsets = layout.points(ends)[:, None, :2] - layout.points(feet)[:, :2]
    distances = np.linalg.norm(offsets, axis=2).min(axis=1).tolist()
    members = (layout.members[end.member] for end in ends)
    return min(distances) > _IN_SPAN and any(map(PLAIN_CANTILEVER.is_passed_by, distances, members))
