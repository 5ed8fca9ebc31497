"""The supports of the beams at the lowest level, in a model with no ground or wall under any member."""

from collections.abc import Collection, Iterator, Sequence

from calc_core.framing.proposing.beam_ends import BearingFinder
from calc_core.framing.proposing.ends import EndFinder
from calc_core.framing.proposing.grounded import lowest_ends
from calc_core.framing.proposing.layout import Layout, Proposal
from calc_core.framing.proposing.nearby import Nearby


def under_lowest_beams(
    layout: Layout, nearby: Nearby, beams: Collection[int], feet: Sequence[Proposal]
) -> list[Proposal]:
    """Support each group that some level `beams` are in, given the `feet` of all groups."""
    finder = BearingFinder(layout, nearby, [foot[:2] for foot in feet])
    proposals = []
    for group in sorted({layout.group_of[number] for number in beams}):
        numbers = layout.groups[group]
        lying = [number for number in numbers if number in beams]
        own_feet = [foot for foot in feet if layout.group_of[foot.member] == group]
        ends = [end for end in lowest_ends(layout, lying) if not finder.ends.is_framed_in(*end)]
        ends = [end for end in ends if not nearby.nearly_meets(*end, only_in_span=True)]
        if own_feet or not (found := finder.of_loose_group(group)):
            stands = layout.balances(numbers, own_feet)
            proposals += [_as_lone_end(layout, Proposal(*end, "foot", is_guess=stands)) for end in ends]
            continue
        # A floor gets plain bearings. A lone beam or truss has nothing but its ends to keep it upright.
        if nearby.is_apart(group) and layout.are_in_line([one for one in found if not one.is_guess or one.may_hang]):
            found = [_as_lone_end(layout, one) if _is_bare_end(one, lying, nearby) else one for one in found]
        proposals += [*found, *_at_butts(finder.ends, nearby, lying, layout)]
    return proposals


def _as_lone_end(layout: Layout, proposal: Proposal) -> Proposal:
    """Fix an end, unless that would take the force of a tie off it."""
    return proposal._replace(way="bearing" if layout.has_sloping_partner(proposal.member) else "foot")


def _is_bare_end(proposal: Proposal, lying: Collection[int], nearby: Nearby) -> bool:
    """Tell whether a sure bearing of a lowest beam has no plate that shows how it is held."""
    is_sure = proposal.way == "in the air" and not proposal.is_guess
    return is_sure and proposal.member in lying and not nearby.is_at_pad(proposal.member, proposal.station)


def _at_butts(finder: EndFinder, nearby: Nearby, lying: Collection[int], layout: Layout) -> Iterator[Proposal]:
    """Guess a bearing wherever two beams meet end to end, with neither a splice nor a girder there."""
    for number in lying:
        member = layout.members[number]
        for end in (0.0, member.length):
            is_butt = not member.continues[end > 0] and finder.next_in_line(number, end)
            if is_butt and len(layout.joints_near(number, end)) == 1 and not nearby.is_at_pad(number, end):
                yield Proposal(number, end, "in the air", is_guess=True)
