"""The solids that are no members: what they weigh, and where that weight goes."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from calc_core.base.message import Message, joined, terms
from calc_core.framing.bars import is_structural
from calc_core.framing.carrying import Carrying
from calc_core.framing.densities import Density, density_of, usual_density
from calc_core.framing.member_materials import material_name
from calc_core.framing.pathways import find_side_seats, make_load_path
from calc_core.framing.plating import Plated
from calc_core.framing.refusals import Refusal
from calc_core.framing.resting.descent import Descent
from calc_core.framing.resting.lintels import Lintels
from calc_core.framing.resting.load_path import LoadPath
from calc_core.framing.resting.perched import lost_overturning
from calc_core.framing.seats import GROUND, Seat, SeatLoad
from calc_core.framing.standing import Standing
from calc_core.model.frame import Frame
from calc_core.model.remarks import Log, Noted
from calc_core.model.results import Skipped
from calc_core.model.solids import Solid
from calc_core.model.stage_inputs import FrameInputs
from calc_core.model.study import GRAVITY

# The shares in the balance of all that was drawn.
MEMBERS = "members"
ON_MEMBERS = "other solids on members"
ON_THE_GROUND = "on the ground"
UNSUPPORTED = "unsupported"
TERMS = terms(MEMBERS, ON_MEMBERS, ON_THE_GROUND, UNSUPPORTED)

_LOADS_NOTHING = Message("Solids that touch beams were taken to stand on the ground, and load nothing.")
_ON_FILL = Message(
    "Slabs a little above the feet were taken to lie on the ground, so they neither load nor hold what rises through "
    "them. If one is suspended, give it the role 'shell'."
)
_LEFT_OUT = Message("Solids that touch nothing supported were left out, with their weight.")
_OFF_BALANCE = Message(
    "Solids whose centre of gravity lies outside all that they rest on are UNSUPPORTED, and were left out with their "
    "weight. Draw what carries them, or make them one with the slab that they project from."
)
_WEIGHT_ONLY = Message(
    "Solids that are no members, shells or diaphragms add weight but no stiffness. It goes down through what they rest "
    "on, or else to the members that they touch within 50 mm."
)
_HUNG = Message("Ceilings and linings hang from the beams or the floor over them, and hold nothing up.")
_NOT_CHECKED = Message(
    "Solids that touch members were not taken as members: they carry nothing, and are NOT checked. "
    "The list of skipped solids gives the reasons."
)
_MOST_TRIED = 100  # of an unsupported solid's seats
_NOTICEABLE = 1e3  # N of an unsupported solid's weight, that would come on one member


@dataclass(frozen=True, eq=False, kw_only=True)
class Others:
    """The solids that are no members, and what became of their weight. Members have their numbers in the frame."""

    solids: Sequence[Solid] = ()
    seats: Mapping[Solid, list[Seat]] = field(default_factory=dict)  # of those that are not ground; a shell's vertices
    side_seats: Mapping[Solid, list[Seat]] = field(default_factory=dict)  # on the floors that take a push on a plate
    loads: Mapping[Solid, list[SeatLoad]] = field(default_factory=dict)  # their weight on their own seats
    hardware_loads: Sequence[SeatLoad] = ()  # the weight of fasteners, which are not among `solids`
    layers: Mapping[Solid, Solid] = field(default_factory=dict)  # each with the slab whose seats it shares
    path: LoadPath = field(default_factory=LoadPath)
    ground_slabs: Collection[Solid] = ()
    densities: Sequence[float] = ()  # of those that load the frame
    guesses: Mapping[Solid, Density] = field(default_factory=dict)  # those whose density is in doubt
    skipped: Sequence[Skipped] = ()
    weights: Mapping[str, float] = field(default_factory=dict)  # how much went to the frame, the ground and nowhere
    leaning: Mapping[int, float] = field(default_factory=dict)  # the weights, by node, of walls on the ground
    missed_by: Mapping[int, list[Solid]] = field(default_factory=dict)  # by member: unsupported solids that it may hold
    perched: Mapping[Solid, float] = field(default_factory=dict)  # weight times height above the frame that bears it


def weigh_others(
    refusals: Sequence[Refusal], carrying: Carrying, standing: Standing, plated: Plated, inputs: FrameInputs
) -> Noted[Others]:
    """Weigh each solid that is no member, and share out its weight."""
    log = Log()
    scene = carrying.scene
    numbers = {old: new for new, old in enumerate(standing.members)}
    drawn = standing.descent
    of_floors = {
        solid: _renumbered(own, numbers) for solid, own in drawn.seats.items() if drawn.floor_of(solid) is solid
    }
    seats = {solid: of_floors[drawn.floor_of(solid)] for solid in drawn.seats}
    descent = Descent(seats, carrying.plates, spans=drawn.spans, floors=drawn.floors)
    usual = usual_density(scene.members, inputs)
    densities = {refusal.solid: log.take(density_of(refusal.solid, usual, inputs.materials)) for refusal in refusals}
    weights = {solid: solid.volume * density.value * GRAVITY for solid, density in densities.items()}
    loads = descent.weights_on_seats(weights)
    for solid, at_vertices in standing.shells.items():
        loads[solid] = _weight_of_shell(weights[solid], at_vertices, carrying.surface.numbers[solid], plated.frame)
    path, leaning = make_load_path(descent, loads, weights, carrying, plated, numbers)
    path = replace(path, lintels=_renumbered_lintels(standing.lintels, numbers, carrying))
    on_frame = -float(path.carry(load for own in loads.values() for load in own).on_frame[2])

    loading_frame = set(standing.shells)
    for solid, own in loads.items():
        if any(load.seat.member != GROUND or load.seat.on in loading_frame for load in own):
            loading_frame.add(solid)
    skipped = []
    missed_by: dict[int, list[Solid]] = defaultdict(list)
    for refusal in refusals:
        solid = refusal.solid
        touches = scene.surroundings.touches(solid)
        if solid in scene.ground.solids:
            fate = Message("it stands on the ground")
            if solid in scene.ground.on_fill:
                log.warn(_ON_FILL, solid.label)
            elif any(not scene.members[touch.member].steep for touch in touches) and is_structural(solid):
                log.warn(_LOADS_NOTHING, solid.label)
        elif solid in standing.shells:
            fate = Message("it is a shell, and carries its own weight")
        elif solid in loading_frame:
            fate = Message("its weight goes to the members or the shells that carry it")
            log.assume_of(_HUNG, [solid.label] if solid in scene.ceilings else [])
            log.assume_of(_WEIGHT_ONLY, [] if solid in plated.acting else [solid.label])
        elif solid in seats:
            fate = Message("its weight goes to the ground")
        elif would_be := _renumbered(standing.seater.would_be_seats(solid), numbers):
            fate = Message("it does not balance on what it touches, so its weight is left out")
            log.warn(_OFF_BALANCE, solid.label)
            for member in _would_load(would_be, weights[solid], path):
                missed_by[member].append(solid)
        else:
            fate = Message("it touches nothing that is supported, so its weight is left out")
            log.warn(_LEFT_OUT, solid.label)
        if touches and refusal.is_by_shape and solid not in carrying.plates:
            log.warn(_NOT_CHECKED, solid.label)
        reason = joined("; ", (refusal.reason, fate))
        listed = Skipped(solid.name, solid.label, reason, weight=weights[solid], is_broken=refusal.is_broken)
        skipped.append(replace(listed, gap=refusal.gap, material=material_name(solid) or ""))

    unsupported = sum(weights[solid] for solid in weights if solid not in loads and solid not in scene.ground.solids)
    on_ground = max(sum(weights.values()) - on_frame - unsupported, 0.0)
    others = Others(
        solids=list(weights),
        seats={solid: [] for solid in weights if solid not in scene.ground.solids} | seats | standing.shells,
        side_seats=find_side_seats(carrying, plated, path),
        loads=loads,
        layers=standing.seater.layers,
        path=path,
        ground_slabs={solid for solid in scene.ground.solids if solid.element_type == "slab"} | scene.ground.on_fill,
        guesses={solid: density for solid, density in densities.items() if len(set(density)) > 1},
        densities=[
            densities[solid].value for solid in weights if solid in loading_frame and solid.element_type != "deck"
        ],
        skipped=skipped,
        weights={ON_MEMBERS: on_frame + 0.0, ON_THE_GROUND: round(on_ground, 6), UNSUPPORTED: float(unsupported)},
        leaning=leaning,
        missed_by=missed_by,
        perched=lost_overturning(loads, standing.shells),
    )
    return log.noted(others)


def _renumbered(seats: Sequence[Seat], numbers: Mapping[int, int]) -> list[Seat]:
    return [seat if seat.member == GROUND else seat._replace(member=numbers[seat.member]) for seat in seats]


def _renumbered_lintels(lintels: Lintels, numbers: Mapping[int, int], carrying: Carrying) -> Lintels:
    seats = {solid: _renumbered(own, numbers) for solid, own in lintels.descent.seats.items()}
    of_member = {numbers[number]: lintel for number, lintel in lintels.of_member.items()}
    beds = {numbers[number]: bearings for number, bearings in lintels.beds.items()}
    return replace(lintels, of_member=of_member, beds=beds, descent=Descent(seats, carrying.plates))


def _weight_of_shell(weight: float, at_vertices: list[Seat], plate: int, frame: Frame) -> list[SeatLoad]:
    """Spread the weight of a shell's true volume evenly over its middle surface."""
    mesh = frame.plating.mesh
    is_own = mesh.plate == plate
    _, vertex = np.unique(mesh.corners[is_own].ravel(), return_inverse=True)
    areas = np.bincount(vertex, np.repeat(mesh.areas[is_own], 3))
    forces = np.outer(areas / areas.sum(), [0, 0, -weight])
    return [SeatLoad(seat, force, 0 * force) for seat, force in zip(at_vertices, forces, strict=True)]


def _would_load(seats: Sequence[Seat], weight: float, path: LoadPath) -> list[int]:
    """List the members that would get a noticeable part of a weight, if it hung evenly on some seats."""
    if weight < _NOTICEABLE:
        return []
    seats = seats[:: 1 + len(seats) // _MOST_TRIED]
    force = np.array([0, 0, -weight / len(seats)])
    on_members: dict[int, float] = defaultdict(float)
    for load in path.carry(SeatLoad(seat, force, 0 * force) for seat in seats).on_members:
        on_members[load.seat.member] -= load.force[2]
    return [member for member, load in on_members.items() if load > max(_NOTICEABLE, 0.05 * weight)]
