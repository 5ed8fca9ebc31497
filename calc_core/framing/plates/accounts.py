"""What the user is told of each slab and wall, and which members cannot pass because of one."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from calc_core.base.arrays import Array
from calc_core.base.message import Message, joined, term
from calc_core.framing.carrying import Carrying
from calc_core.framing.contacts import Contact
from calc_core.framing.others import Others
from calc_core.framing.plates.fabrics import USUAL_MASONRY_STRENGTH
from calc_core.framing.plates.plank_accounts import describe_span, find_guesses
from calc_core.framing.plates.relieved import relieved_by_walls
from calc_core.framing.plates.roles import (
    DESPITE_ITS_MARK,
    NEEDS_STIFFNESS,
    OF_DEFAULT_CONCRETE,
    PASSES_LOAD,
    with_role,
)
from calc_core.framing.plates.spanning import bare_columns, is_flexible_beam
from calc_core.framing.plating import Plated
from calc_core.framing.seats import GROUND, points_of
from calc_core.framing.standing import Standing
from calc_core.model.members import Member
from calc_core.model.plates import Plate
from calc_core.model.remarks import Log, Noted, Remarks
from calc_core.model.solids import Solid

_UNSUPPORTED = Message("it is unsupported, so its weight is left out. Draw what carries it.")
_ROLES = {
    "diaphragm": Message("A diaphragm holds its beams in its own plane, and they take its load by area."),
    "shell": Message("A shell bends, and carries its own load."),
    "weight": Message("A slab or wall that is only weight stiffens nothing."),
}
_BY_HAND = Message("A lintel takes all the load that is straight over its opening, with no help from arching.")
_ONE_FLOOR = Message(
    "Slabs of cast concrete that touch in one plane load their supports as one slab. Draw a movement joint wider than "
    "30 mm."
)
_ACROSS_A_GAP = Message(
    "Slabs and roofs that touch no beam were taken to rest on the beams that they miss by up to 200 mm."
)
_JUST_MISSED = Message("Beams that lie up to 200 mm under a slab or a roof get no load from it, and are NOT checked.")
_NO_THRUST = Message(
    "A bearing on a wall takes no thrust, so rafters and arches get no help from it. If the wall is built to take it, "
    "say so in Slab and wall settings."
)


def final_plates(carrying: Carrying, standing: Standing, plated: Plated, others: Others) -> Noted[tuple[Plate, ...]]:
    """Give each plate its weight and the role that it has in the end, and list those roles."""
    log = Log()
    weights = {skipped.name: skipped.weight for skipped in others.skipped}
    guesses = list(find_guesses(carrying, standing))
    plates = []
    for solid, plate in carrying.plates.items():
        if solid not in others.loads:
            plate = replace(with_role(plate, "weight", Message("it is unsupported")), gaps=(_UNSUPPORTED,))
        elif plate.role != "weight" and solid not in plated.acting:
            plate = with_role(plate, "weight", Message("nothing that stands is fixed to it"))
        gaps = dict.fromkeys(guess.gap for guess in guesses if solid in guess.walls)
        plate = replace(plate, gaps=(*plate.gaps, *gaps))
        plates.append(replace(plate, weight=weights[solid.name], on_beams=_on_beams(plate, standing)))
        log.add(_describe(plate, carrying))
        if solid in standing.seater.spans:
            log.add(describe_span(solid, standing.seater.spans[solid]))
        if solid in standing.descent.floors and solid in carrying.pours:
            log.assume(_ONE_FLOOR, solid.label)

    for solid, number, is_loaded in _near_misses(carrying, standing):
        pair = joined(" + ", (solid.label, carrying.scene.members[number].label))
        log.warn(_ACROSS_A_GAP if is_loaded else _JUST_MISSED, pair)
    for bearing, *_ in standing.borne:
        is_beam = not carrying.scene.members[bearing.member].steep
        if is_beam and carrying.scene.rests.wall_panels(bearing.solid) and not bearing.solid.plate.takes_thrust:
            log.assume(_NO_THRUST, bearing.solid.label)
    log.assume_of(_BY_HAND, (carrying.scene.members[number].label for number in sorted(standing.lintels.of_member)))
    log.assume_of(
        Message("A shell wall on the ground is fixed along its foot, whatever supports were given."),
        dict.fromkeys(foot.wall.label for foot in standing.feet),
    )
    return log.noted(tuple(plates))


def _on_beams(plate: Plate, standing: Standing) -> Array:
    """Return the points at which members hold up a wall."""
    descent = standing.lintels.descent if plate.solid in standing.shells else standing.descent
    seats = descent.seats.get(plate.solid, []) if plate.kind == "wall" else []
    return points_of(seat for seat in seats if seat.member != GROUND)


def _describe(plate: Plate, carrying: Carrying) -> Remarks:
    """State a plate's role with its reason, and warn where the role leaves something out."""
    log = Log()
    label = plate.label
    solid = plate.solid
    role = Message("Role '{role}': {reason}.", role=term(plate.role), reason=plate.reason)
    log.assume(role, label)
    log.assume(_ROLES[plate.role])
    if (
        plate.role != "weight"
        and plate.fabric == "concrete"
        and plate.grade not in (solid.settings.material, solid.material)
    ):
        log.assume(
            Message("Slabs and walls that are taken to be of the concrete {grade}.", grade=term(plate.grade)), label
        )
    if plate.role == "shell" and plate.fabric == "masonry":
        log.assume(Message("Masonry has E = 1000 fk. Floors and beams are hinged on it."), label)
        if not solid.plate.masonry_strength:
            fk = USUAL_MASONRY_STRENGTH / 1e6
            log.assume(
                Message("For its stiffness alone, masonry of no given strength has fk = {fk:g} MPa.", fk=fk), label
            )

    if solid in carrying.lost_roles:
        text = Message("Slabs and walls that would be structure are ONLY WEIGHT, since {reason}.", reason=plate.reason)
        log.warn(text, label)
    elif plate.reason is PASSES_LOAD:
        text = Message(
            "Walls that are not known to bear hold up slabs or beams that have no other support there. They are NOT "
            "checked. If one bears nothing, give it the role 'weight'."
        )
        log.warn(text, label)
    elif plate.reason is DESPITE_ITS_MARK:
        text = Message(
            "Walls that are marked as not load-bearing were taken to bear, since most floors or beams have nothing "
            "else to stand on. They are NOT checked. If one bears nothing, give it the role 'weight'."
        )
        log.warn(text, label)
    elif plate.reason is OF_DEFAULT_CONCRETE:
        text = Message(
            "Walls of no material that bear were taken to be of concrete, and so BRACE THE BUILDING. If they are of "
            "masonry or of anything else, give them that material."
        )
        log.warn(text, label)
    elif plate.reason is NEEDS_STIFFNESS and carrying.scene.beams_of(plate):
        text = Message(
            "Decks and boards are only weight: they brace nothing, and hold no flange. If they are fixed to act as a "
            "diaphragm, give their shear stiffness in Slab and wall settings."
        )
        log.warn(text, label)
    elif plate.kind == "wall" and plate.role == "weight" and plate.fabric in ("masonry", "concrete", "unknown"):
        members = (carrying.scene.members[touch.member] for touch in carrying.scene.surroundings.touches(solid))
        if sum(member.steep for member in members) > 1:
            text = Message(
                "Infill stiffens nothing here. If it is built tight against the columns, it can make a soft storey or "
                "short columns, which is NOT checked."
            )
            log.warn(text, label)
    return log.remarks


def with_ribs(members: Sequence[Member], carrying: Carrying) -> list[Member]:
    """Mark the members that are cast along a shell, among all that there are."""
    ribs = {grip.member for grip in carrying.grips if grip.is_line}
    return [replace(member, is_rib=True) if number in ribs else member for number, member in enumerate(members)]


def with_gaps(
    members: Sequence[Member], carrying: Carrying, standing: Standing, others: Others, contacts: Sequence[Contact]
) -> list[Member]:
    """Keep from passing the members that may carry an unsupported solid, or whose load from a plate is in doubt."""
    gaps: dict[int, list[Message]] = defaultdict(list)
    for number, solids in others.missed_by.items():
        for solid in solids:
            text = Message(
                "the weight of '{solid}', which is unsupported and may hang on it. Draw what carries that, or give it "
                "the role 'ignore'.",
                solid=solid.label,
            )
            gaps[number].append(text)

    numbers = {old: new for new, old in enumerate(standing.members)}
    for solid, role in carrying.lost_roles.items():
        # The beams of a diaphragm get its load all the same. It matters only if it could have been one.
        if role == "shell" or solid in carrying.surface.failed:
            text = Message(
                "its forces, which rely on '{solid}'. That is only weight, since {reason}. Draw it in flat pieces, or "
                "give it the role 'weight' to accept this.",
                solid=solid.label,
                reason=carrying.plates[solid].reason,
            )
            touched = {touch.member for touch in carrying.scene.surroundings.touches(solid)}
            for number in touched & numbers.keys():
                gaps[numbers[number]].append(text)
    guessed = ((number, guess.gap) for guess in find_guesses(carrying, standing, contacts) for number in guess.beams)
    for number, text in (
        *_loaded_by_the_wrong_rule(carrying, standing),
        *relieved_by_walls(carrying, standing, contacts),
        *guessed,
        *((number, _missed(solid)) for solid, number, is_loaded in _near_misses(carrying, standing) if not is_loaded),
    ):
        if number in numbers and text not in gaps[numbers[number]]:
            gaps[numbers[number]].append(text)
    return [
        replace(member, gaps=(*member.gaps, *gaps[number])) if number in gaps else member
        for number, member in enumerate(members)
    ]


def _near_misses(carrying: Carrying, standing: Standing) -> Iterator[tuple[Solid, int, bool]]:
    """Yield each slab or roof with each beam that may be meant to carry it across a gap, and whether that does."""
    for solid in (*standing.shells, *standing.descent.seats):
        if solid not in standing.seater.layers and (near_beams := carrying.scene.near_beams(solid)):
            loaded = {seat.member for seat in standing.descent.seats.get(solid, ())}
            numbers = {touch.member for touch, is_under in near_beams if is_under or touch.member in loaded}
            yield from ((solid, number, number in loaded) for number in sorted(numbers))


def _missed(slab: Solid) -> Message:
    return Message(
        "its load from '{slab}', which is just over it but does not touch it. Draw them in contact, or draw what is "
        "between them. If it carries nothing, leave a gap of over 200 mm.",
        slab=slab.label,
    )


def _loaded_by_the_wrong_rule(carrying: Carrying, standing: Standing) -> Iterator[tuple[int, Message]]:
    """Yield the members under a slab of mixed supports whose load its role may understate, each with the remedy."""
    scene = carrying.scene
    for slab, plate in carrying.plates.items():
        if plate.kind != "slab" or slab.plate.role:
            continue
        if slab in standing.shells:
            numbers = [touch.member for touch in scene.beams_of(plate)]
            propped = (one for one in standing.propped if one.slab is slab)
            numbers += [hold.seat.member for one in propped for hold in one.footholds if hold.seat.member != GROUND]
            text = Message(
                "its load from '{slab}', which is a shell, and so spans past it without creep. Give the slab the role "
                "'shell' to accept this, or 'diaphragm' to load the beam by area.",
                slab=plate.label,
            )
            yield from ((number, text) for number in set(numbers) if is_flexible_beam(scene.members[number]))
        elif plate.role == "diaphragm" and plate.fabric == "concrete" and not plate.is_decked:
            text = Message(
                "its load from '{slab}', which comes by area though no beam brings it; a flat slab gives an inner "
                "column up to half as much again. Draw the beams, or give the slab the role 'shell' or 'diaphragm'.",
                slab=plate.label,
            )
            yield from ((number, text) for number in bare_columns(slab, scene, carrying.slab_props[slab]))
