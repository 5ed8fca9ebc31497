"""The whole way from drawn solids to a frame that stands, with nothing dropped in silence."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from calc_core.base.errors import CheckError, in_mm
from calc_core.base.message import Message, joined
from calc_core.framing.carrying import Carrying, find_carrying
from calc_core.framing.connections import apply_connections, only_crosses
from calc_core.framing.contacts import Contact, ContactFinder, ContactKind
from calc_core.framing.cross_bracing import with_ties
from calc_core.framing.hardware import with_hardware
from calc_core.framing.locating import Locator
from calc_core.framing.members import make_members
from calc_core.framing.others import MEMBERS, UNSUPPORTED, Others, weigh_others
from calc_core.framing.pairs import doubt_unmerged_pairs, merge_pairs
from calc_core.framing.plates.accounts import final_plates, with_gaps, with_ribs
from calc_core.framing.plating import make_plated
from calc_core.framing.proposed_supports import propose_supports
from calc_core.framing.proposing.grounded import Grounded, on_the_ground
from calc_core.framing.refusals import Refusal
from calc_core.framing.simple import in_simple_construction
from calc_core.framing.sorting import sort_solids
from calc_core.framing.standing import find_standing
from calc_core.framing.structure import Structure
from calc_core.framing.stubs import list_stubs
from calc_core.framing.supports import Restraint, place_supports, rollers_of_saddles, warn_of_clamps
from calc_core.framing.surroundings import Surroundings
from calc_core.framing.trusses import with_trusses, without_web_contacts
from calc_core.inputs.solids import require_few_solids, warn_of_broken, with_doubts
from calc_core.model.element_types import FURNISHINGS
from calc_core.model.frame import Frame
from calc_core.model.members import Member
from calc_core.model.remarks import Log, Noted, Remarks
from calc_core.model.results import HIDDEN, Skipped
from calc_core.model.solids import Solid
from calc_core.model.stage_inputs import FrameInputs
from calc_core.sections.catalogue import Profile

_MOST_REASONS = 5  # that the error about a model without members gives
_SHORTEST_ARM = 2e-3  # that is worth a remark


class _Assembly(NamedTuple):
    """Members, with the places where they are joined and supported."""

    members: list[Member]
    contacts: list[Contact]
    restraints: list[Restraint]


def build_structure(
    solids: Sequence[Solid], inputs: FrameInputs, catalogue: Sequence[Profile], unread: Sequence[Skipped]
) -> Noted[Structure]:
    """Turn drawn solids into a joined, supported frame. `unread` are the drawn objects that gave no solid."""
    log = Log()
    require_few_solids(len(solids))
    solids, unwanted = leave_out_unwanted(solids)
    bars, all_refusals, repeated = log.take(sort_solids(solids, inputs))
    refusals = [refusal for refusal in all_refusals if not refusal.is_hardware]
    hardware = [refusal for refusal in all_refusals if refusal.is_hardware]
    members = log.take(make_members(with_doubts(bars), inputs, catalogue))
    members = log.take(with_ties(merge_pairs(members), inputs.in_use))
    has_slabs_or_walls = any(refusal.cause == "type" for refusal in refusals)
    if not members and (not refusals or (inputs.supports and not has_slabs_or_walls)):
        raise _no_members_error(all_refusals, unread)

    drawn, carrying = log.take(_assemble(members, refusals, inputs))
    standing = find_standing(carrying, drawn.contacts, drawn.restraints)
    if not standing.members and not standing.shells:
        if not members:
            raise _no_members_error(all_refusals, unread)
        raise CheckError(Message("No place for a support was found. Add supports to the study."))
    plated = log.take(make_plated(carrying, standing, *drawn))
    others = log.take(weigh_others(refusals, carrying, standing, plated, inputs))
    plates = log.take(final_plates(carrying, standing, plated, others))
    marked = with_ribs(drawn.members, carrying)
    standing_members = with_gaps(
        [marked[number] for number in standing.members], carrying, standing, others, drawn.contacts
    )
    floating = [drawn.members[number] for number in sorted(set(range(len(members))) - set(standing.members))]
    others = with_hardware(others, hardware, standing_members, floating)

    assembly = _Assembly(standing_members, plated.contacts, list(plated.supports.values()))
    log.add(_remarks_on_joints(assembly, inputs))
    log.add(_remarks_on_arms(plated.frame))
    log.add(_remarks_on_omissions(floating, others, unread, inputs.partial))
    structure = Structure(
        members=standing_members,
        floating=floating,
        frame=plated.frame,
        supports=plated.supports,
        frames=standing.frames,
        gaps=_lines_across_gaps(assembly),
        others=others,
        skipped=[*unwanted, *repeated, *list_stubs(bars, inputs.in_use), *others.skipped, *unread],
        weights=_weight_balance(standing_members, floating, others),
        partial=inputs.partial,
        touching=_joined_rows(drawn) | _joined_rows(assembly),
        plates=plates,
        bearings=plated.bearings,
        wall_shares=plated.wall_shares,
        leaning=others.leaning,
        steadying=plated.steadying,
        refusals=all_refusals,
    )
    return log.noted(structure)


def leave_out_unwanted(solids: Sequence[Solid]) -> tuple[list[Solid], list[Skipped]]:
    """Return the solids that take part, and the list of those that are ignored."""
    ignored = (solid for solid in solids if "ignore" in (solid.settings.role, solid.plate.role))
    reasons = dict.fromkeys(ignored, Message("its role is 'ignore'"))
    wanted = [solid for solid in solids if solid not in reasons]
    skipped = [Skipped(name=solid.name, label=solid.label, reason=reason) for solid, reason in reasons.items()]
    return wanted, skipped


def _no_members_error(refusals: Sequence[Refusal], unread: Sequence[Skipped]) -> CheckError:
    """Make the error for a model without members, with the reasons why the first few objects are none."""
    causes: list[tuple[str, str]] = [(refusal.solid.label, refusal.reason) for refusal in refusals]
    causes += [(skipped.label, skipped.reason) for skipped in unread]
    if not causes:
        return CheckError(
            Message(
                "The model has no members. "
                "Draw them as straight, visible solids, or give a solid the role 'beam' in Member settings."
            )
        )
    reasons = [Message("'{label}': {reason}", label=label, reason=reason) for label, reason in causes[:_MOST_REASONS]]
    return CheckError(
        Message(
            "The model has no members ({reasons}). "
            "Draw them as straight, visible solids, or give a solid the role 'beam' in Member settings.",
            reasons=joined("; ", reasons),
        )
    )


def _assemble(
    members: list[Member], refusals: Sequence[Refusal], inputs: FrameInputs
) -> Noted[tuple[_Assembly, Carrying]]:
    """Find where the members are joined and supported, and how they and the slabs and walls hold each other.

    Supports are placed between the two searches for joints, since only an end that nothing holds may cross a gap.
    """
    log = Log()
    finder = ContactFinder(members, inputs.contact, inputs.gap)
    contacts = [contact for contact in finder.touching() if not only_crosses(contact, members)]

    locator = Locator(members, inputs.partial)
    restraints = log.take(place_supports(inputs.supports, locator))
    log.add(warn_of_clamps(restraints, members))
    restraints += log.take(rollers_of_saddles(inputs.saddles, members, locator))
    surroundings = Surroundings(members, [refusal.solid for refusal in refusals])
    carrying = find_carrying(surroundings, refusals, contacts, _supported_stations(restraints), inputs)
    is_simple = inputs.construction == "simple"
    are_proposed = bool(members) and not restraints
    grounded = Grounded(proposals=[], lowest_beams=set())
    if are_proposed:
        grounded = on_the_ground(carrying.scene, contacts, carrying.borne_stations, inputs.in_use)

    supported = [*_supported_stations(restraints), *(proposal[:2] for proposal in grounded.proposals)]
    contacts += finder.across_gaps(contacts, [*supported, *carrying.held_stations])
    contacts = log.take(apply_connections(contacts, members, inputs.connections))
    if are_proposed:
        restraints = log.take(propose_supports(carrying, contacts, grounded, inputs.in_use, is_simple=is_simple))
    members = doubt_unmerged_pairs(members, contacts)
    on_walls = [Restraint("", bearing.member, bearing.station, "fork") for bearing in carrying.bearings]
    members = with_trusses(members, contacts, [*restraints, *on_walls])
    contacts = without_web_contacts(members, contacts)
    if is_simple and members:
        simple = in_simple_construction(members, contacts, restraints, bearings=carrying.held_stations)
        members, contacts, restraints = log.take(simple)
    return log.noted((_Assembly(members, contacts, restraints), carrying))


def _supported_stations(restraints: Sequence[Restraint]) -> list[tuple[int, float]]:
    return [(restraint.member, restraint.station) for restraint in restraints]


def _joined_rows(assembly: _Assembly) -> set[frozenset[str]]:
    """Return the names of each two rows that are joined."""
    names = [member.row.name for member in assembly.members]
    return {frozenset(names[number] for number in contact.members) for contact in assembly.contacts}


def _lines_across_gaps(assembly: _Assembly) -> list[list[float]]:
    """Return each joint across a gap as a line between the two axes, in six coordinates."""
    lines = []
    for (one, other), (on_one, on_other), kind in assembly.contacts:
        if kind == "gap":
            start = assembly.members[one].point(on_one)
            end = assembly.members[other].point(on_other)
            lines.append([*start.tolist(), *end.tolist()])
    return lines


def _weight_balance(standing: Sequence[Member], floating: Sequence[Member], others: Others) -> dict[str, float]:
    """Say where the weight of the members and of the other solids went."""
    weights = {MEMBERS: sum(member.weight for member in standing), **others.weights}
    weights[UNSUPPORTED] += sum(member.weight for member in floating)
    return weights


def _remarks_on_joints(assembly: _Assembly, inputs: FrameInputs) -> Remarks:
    """Say which joints were taken as rigid or as pinned, and which members were joined in an unusual way."""
    log = Log()
    members = assembly.members
    if assembly.contacts:
        rigid_by_default = Message(
            "Members within {reach:g} mm of each other are rigidly joined, even if one only rests on the other, with "
            "no slip or lift-off. This is not the safe side where the real joints are pinned.",
            reach=1000 * inputs.contact,
        )
        log.assume_of(rigid_by_default, (member.label for member in members if any(member.unstated)))
    log.assume_of(
        Message("The web members of a truss are pinned, unless their ends are stated."),
        (member.label for member in members if member.is_web and not member.settings.ends),
    )

    def pairs_in_contact(kind: ContactKind) -> list[Message]:
        pairs = (contact.members for contact in assembly.contacts if contact.kind == kind)
        return [joined(" + ", (members[one].label, members[other].label)) for one, other in pairs]

    across_gap = Message(
        "These members do not touch, and were joined across the gap; loose ends are, up to {reach:g} mm.",
        reach=1000 * inputs.gap,
    )
    log.assume_of(across_gap, pairs_in_contact("gap"))
    log.warn_of(
        Message("Members that touch along their length are analysed as if welded together; each is checked by itself."),
        pairs_in_contact("along"),
    )
    return log.remarks


def _remarks_on_arms(frame: Frame) -> Remarks:
    """Say how long the longest rigid arm is, and where."""
    log = Log()
    lengths = np.linalg.norm(frame.arms, axis=2)  # [element, end]
    if lengths.max(initial=0) > _SHORTEST_ARM:
        element, end = np.unravel_index(lengths.argmax(), lengths.shape)
        log.assume(
            Message(
                "Axes that do not meet are tied by rigid arms. The longest is {length:.0f} mm, at {point}.",
                length=lengths.max() * 1000,
                point=in_mm(frame.nodes[frame.ends[element, end]]),
            )
        )
    return log.remarks


def _remarks_on_omissions(
    floating: Sequence[Member], others: Others, unread: Sequence[Skipped], is_selection: bool
) -> Remarks:
    """Warn of what was drawn and may bear load, but is not in the frame."""
    log = Log()
    log.warn_of(
        Message("Members that reach no support were left out, with their weight."),
        (member.label for member in floating),
    )
    log.warn_of(
        Message("Hidden solids were left out, with their weight."),
        (skipped.label for skipped in unread if skipped.reason == HIDDEN),
    )
    log.assume_of(
        Message("Furniture, doors and windows are left out with their weight, so the imposed loads must cover them."),
        (skipped.label for skipped in unread if skipped.element_type in FURNISHINGS and not skipped.is_broken),
    )
    log.add(warn_of_broken([*others.skipped, *unread]))
    if is_selection:
        log.warn(Message("ONLY A SELECTION WAS CHECKED. The rest of the model gives it neither load nor support."))
    return log.remarks
