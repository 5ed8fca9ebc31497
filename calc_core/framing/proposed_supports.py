"""The supports that are proposed for each connected group of members, if the user gave none."""

import math
from collections.abc import Sequence

from calc_core.base.message import Message
from calc_core.framing.carrying import Carrying
from calc_core.framing.contacts import Contact
from calc_core.framing.proposing.beam_ends import bearings_in_the_air
from calc_core.framing.proposing.grounded import Grounded
from calc_core.framing.proposing.hangers import with_posts_doubted
from calc_core.framing.proposing.holds import as_restraints, without_second_supports
from calc_core.framing.proposing.layout import Layout, Proposal
from calc_core.framing.proposing.lowest_beams import under_lowest_beams
from calc_core.framing.proposing.nearby import Nearby
from calc_core.framing.proposing.raised_feet import raised_feet
from calc_core.framing.supports import Restraint
from calc_core.framing.surroundings import bottom
from calc_core.model.remarks import Log, Noted
from calc_core.model.stage_inputs import InUse

_PROPOSED = Message("No support was given, so supports were proposed. Compare them with the real ones.")
_FORKS = Message(
    "Proposed: bearings (forks) where members rest on footings or other ground, which are taken as immovable."
)
_SLIDING = Message("Proposed: bearings under the lowest beams, which slide so that they tie nothing.")
_FEET = Message("Proposed: fixed supports at the lowest ends, and where columns stand on the ground.")
_SIMPLE_FEET = Message("Proposed: feet at the lowest ends, and where columns stand on the ground.")
_RAISED_FEET = Message(
    "Proposed: feet under columns that end above the lowest level, on ground or masonry that is NOT DRAWN."
)
_IN_THE_AIR = Message(
    "Proposed: bearings where beams end in the air, on masonry that is NOT DRAWN. They take no thrust and no moment. "
    "If one of these is a cantilever or a loose part, adopt the supports and correct them."
)
_WALL_PLATES = Message("Proposed: fixed supports where beams end on plates, against a wall that is NOT DRAWN.")
_GUESSED = Message("Nothing that is drawn shows whether these members are supported, or else hang or project freely.")


def propose_supports(
    carrying: Carrying, contacts: Sequence[Contact], grounded: Grounded, in_use: InUse, is_simple: bool
) -> Noted[list[Restraint]]:
    """Add the lowest beams, the raised feet and the bearings in the air to what is `grounded`, and make supports.

    The contacts include those across gaps, since an end that is joined is not in the air.
    """
    scene = carrying.scene
    layout = Layout(scene.members, contacts, in_use)
    nearby = Nearby(layout, scene, carrying.plates)
    borne = [place for place in carrying.borne_stations if not nearby.is_at_pad(*place)]
    ground_level = min(map(bottom, scene.ground.solids | scene.ground.founded), default=-math.inf)

    proposals = list(grounded.proposals)
    proposals += under_lowest_beams(layout, nearby, grounded.lowest_beams, feet=grounded.proposals)
    proposals += raised_feet(layout, nearby, [*borne, *(one[:2] for one in proposals)], ground_level)
    proposals = with_posts_doubted(layout, nearby, proposals, borne)
    proposals += bearings_in_the_air(layout, nearby, [*borne, *(one[:2] for one in proposals)])
    proposals = without_second_supports(layout, proposals)
    held_groups = {layout.group_of[number] for number, _ in borne}
    restraints = as_restraints(layout, proposals, held_groups=held_groups, is_simple=is_simple)

    log = Log()
    log.warn(_PROPOSED)
    for proposal, restraint in zip(proposals, restraints, strict=True):
        label = scene.members[proposal.member].label
        log.assume(_assumption(proposal, restraint, scene.members[proposal.member].steep, is_simple), label)
        if proposal.is_guess:
            log.warn(_GUESSED, label)
    return log.noted(restraints)


def _assumption(proposal: Proposal, restraint: Restraint, is_steep: bool, is_simple: bool) -> Message:
    if proposal.way == "in the air":
        return _IN_THE_AIR
    if proposal.way == "bearing":
        return _SLIDING if restraint.kind == "roller" else _FORKS
    if proposal.is_raised:
        return _RAISED_FEET if is_steep else _WALL_PLATES
    return _SIMPLE_FEET if is_simple else _FEET
