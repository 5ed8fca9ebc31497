"""The whole way from drawn solids to a frame that stands, with nothing dropped in silence."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calc_core.analysis.frame import Frame
from calc_core.errors import CheckError, in_mm
from calc_core.framing.bars import Refusal, find_bars
from calc_core.framing.contacts import Contact, ContactFinder
from calc_core.framing.duplicates import find_duplicates
from calc_core.framing.joints import components, join
from calc_core.framing.locating import Locator
from calc_core.framing.members import density_of, make_members
from calc_core.framing.seats import GROUND, find_seats, shares
from calc_core.framing.supports import Restraint, place_supports, propose_supports
from calc_core.framing.surroundings import Surroundings
from calc_core.model.members import Member
from calc_core.model.remarks import Log
from calc_core.model.results import Skipped
from calc_core.model.solids import Solid
from calc_core.model.study import GRAVITY, Study
from calc_core.sections.catalogue import Profile


@dataclass(frozen=True, eq=False)
class Carried:
    """The weight of a solid that is no member, as forces on members."""

    solid: Solid
    density: float
    loads: list[tuple[int, float, float]]  # member, station, weight


@dataclass(frozen=True, eq=False)
class Structure:
    members: list[Member]  # those that stand; the frame's member numbers refer to these
    floating: list[Member]
    frame: Frame
    supports: dict[int, Restraint]
    frames: int
    carried: list[Carried]
    skipped: list[Skipped]
    weights: dict[str, float]


def build_structure(solids: Sequence[Solid], study: Study, catalogue: Sequence[Profile], log: Log) -> Structure:
    solids, skipped = _wanted(solids)
    bars, refusals = find_bars(solids)
    if not bars:
        reasons = "; ".join(f"'{refusal.solid.label}': {refusal.reason}" for refusal in refusals[:5])
        raise CheckError(
            f"The model has no members{f' ({reasons})' if reasons else ''}. "
            "Draw them as straight, visible solids, or give a solid the role 'beam' in Member settings."
        )
    members = make_members(bars, study, catalogue, log)
    around = Surroundings(members, [refusal.solid for refusal in refusals])
    finder = ContactFinder(members)
    contacts = finder.touching()
    restraints = place_supports(study.supports, Locator(members, log))
    ground = around.ground([(r.member, r.station) for r in restraints] or None)
    restraints = restraints or propose_supports(around, ground, contacts, log)
    contacts += finder.across_gaps(contacts, [(r.member, r.station) for r in restraints])

    part = components(len(members), [contact.members for contact in contacts])
    standing_parts = {part[restraint.member] for restraint in restraints}
    number = {old: new for new, old in enumerate(n for n in range(len(members)) if part[n] in standing_parts)}
    standing = [members[n] for n in number]
    floating = [member for n, member in enumerate(members) if n not in number]
    contacts = [
        c._replace(members=(number[c.members[0]], number[c.members[1]])) for c in contacts if c.members[0] in number
    ]
    frame, supports = join(standing, contacts, [r._replace(member=number[r.member]) for r in restraints], log)

    weights = {"members": sum(m.weight for m in standing), "unsupported": sum(m.weight for m in floating)}
    carried, others = _carry(refusals, around, ground, number, weights, study, log)
    _describe_joints(standing, contacts, frame, log)
    log.warnings.about("Members that reach no support were left out, with their weight.", (m.label for m in floating))
    return Structure(standing, floating, frame, supports, len(standing_parts), carried, skipped + others, weights)


def _wanted(solids: Sequence[Solid]) -> tuple[list[Solid], list[Skipped]]:
    reasons = {solid: "its role is 'ignore'" for solid in solids if solid.settings.role == "ignore"}
    copies = find_duplicates([solid for solid in solids if solid not in reasons])
    reasons |= {copy: f"a duplicate of '{kept.label}'" for copy, kept in copies.items()}
    skipped = [Skipped(solid.name, solid.label, reason) for solid, reason in reasons.items()]
    return [solid for solid in solids if solid not in reasons], skipped


def _carry(
    refusals: list[Refusal],
    around: Surroundings,
    ground: set[Solid],
    number: dict[int, int],
    weights: dict[str, float],
    study: Study,
    log: Log,
) -> tuple[list[Carried], list[Skipped]]:
    """Share out the weight of the other solids, and add it to `weights`."""
    seats = find_seats(around, ground, set(number))
    weights |= {"other solids on members": 0.0, "on the ground": 0.0}
    carried, skipped = [], []
    for solid, reason in refusals:
        density = density_of(solid, study, log)
        weight = solid.volume * density * GRAVITY
        if solid in ground:
            fate = "it stands on the ground"
            weights["on the ground"] += weight
            if any(not around.members[touch.member].steep for touch in around.touches(solid)):
                log.warnings.add(
                    "Solids that touch beams were taken to stand on the ground, and load nothing.", solid.label
                )
        elif not seats[solid]:
            fate = "it touches nothing that is supported, so its weight is left out"
            weights["unsupported"] += weight
            log.warnings.add("Solids that touch nothing supported were left out, with their weight.", solid.label)
        else:
            share, shift = shares(solid, seats[solid])
            parts = zip(seats[solid], share * weight, strict=True)
            loads = [(number[seat.member], seat.station, float(w)) for seat, w in parts if seat.member != GROUND and w]
            on_members = sum(w for *_, w in loads)
            fate = "its weight goes to the members that it touches" if loads else "its weight goes to the ground"
            weights["other solids on members"] += on_members
            weights["on the ground"] += weight - on_members
            if loads:
                carried.append(Carried(solid, density, loads))
                _describe_carried(solid, reason, shift, len({n for n, *_ in loads}), log)
        skipped.append(Skipped(solid.name, solid.label, f"{reason}; {fate}", weight))
    return carried, skipped


def _describe_carried(solid: Solid, reason: str, shift: float, members: int, log: Log) -> None:
    log.assumptions.add(
        "Solids that are no members add weight but no stiffness. It goes to the nearest member within 50 mm, "
        "on that member's axis.",
        solid.label,
    )
    if shift > 0.15:
        log.warnings.add("The overturning moment of solids that overhang their members is left out.", solid.label)
    if members > 1 and not reason.startswith("its type"):
        log.warnings.add(
            "Solids that span between members were not taken as members, and are NOT checked. "
            "The list of skipped solids gives the reasons.",
            solid.label,
        )


def _describe_joints(members: list[Member], contacts: list[Contact], frame: Frame, log: Log) -> None:
    if contacts:
        log.assumptions.about(
            "Members within 10 mm of each other are rigidly joined, even if one only rests on the other, with no slip "
            "or lift-off. This is not the safe side where the real joints are pinned.",
            (member.label for member in members if member.settings.ends is None and not any(member.pinned)),
        )
    for contact in contacts:
        pair = " + ".join(members[n].label for n in contact.members)
        if contact.kind == "gap":
            log.assumptions.add("Loose ends were joined across gaps of up to 50 mm.", pair)
        elif contact.kind == "along":
            log.warnings.add(
                "Members that touch along their length are analysed as if welded together; each is checked by itself.",
                pair,
            )
    arms = np.linalg.norm(frame.arms, axis=2)
    if arms.max() > 2e-3:
        element, end = np.unravel_index(arms.argmax(), arms.shape)
        log.assumptions.add(
            f"Axes that do not meet are tied by rigid arms. The longest is {arms.max() * 1000:.0f} mm, "
            f"at {in_mm(frame.nodes[frame.ends[element, end]])}."
        )
