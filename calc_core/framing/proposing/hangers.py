"""Posts that may as well hang from the beams that they seem to carry. Both readings get their supports."""

from collections.abc import Sequence

import numpy as np

from calc_core.framing.proposing.beam_ends import PLAIN_CANTILEVER, BearingFinder
from calc_core.framing.proposing.layout import Layout, Proposal, is_rod
from calc_core.framing.proposing.nearby import Nearby
from calc_core.framing.resting.ground import STOREY, Station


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
        if ends and all(_is_far(layout, end, feet) for end in ends):
            doubted += [foot._replace(is_guess=True, may_hang=True) for foot in feet]
            doubted += [end._replace(is_guess=True) for end in ends]
        else:
            doubted += feet
    return doubted


def _may_hang(layout: Layout, nearby: Nearby, foot: Proposal) -> bool:
    """Tell whether a foot has nothing under it, and is not that of a column a storey high at the lowest level."""
    member = layout.members[foot.member]
    if not member.steep or nearby.is_on_ground(foot.member) or nearby.has_base_plate(foot.member):
        return False
    return foot.is_raised or is_rod(member) or layout.stack_height(foot.member) < STOREY


def _is_far(layout: Layout, end: Proposal, feet: Sequence[Proposal]) -> bool:
    distances = np.linalg.norm((layout.points(feet) - layout.points([end]))[:, :2], axis=1)
    return PLAIN_CANTILEVER.is_passed_by(float(distances.min()), layout.members[end.member])
