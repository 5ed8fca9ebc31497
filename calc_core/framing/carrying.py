"""Who may carry what, among all that is drawn: the roles of slabs and walls, their mesh, and the members' bearings."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calc_core.base.arrays import Array
from calc_core.base.graphs import components
from calc_core.base.message import Message
from calc_core.framing.contacts import Contact
from calc_core.framing.plates.fabrics import find_plates
from calc_core.framing.plates.grips import Grip, find_grips
from calc_core.framing.plates.roles import Plates, first_roles, is_cast, is_precast, with_bearing_walls, with_role
from calc_core.framing.plates.surface import Surface, mesh_plates
from calc_core.framing.proposing.grounded import bearings_on_ground, feet_of_columns
from calc_core.framing.refusals import Refusal
from calc_core.framing.resting.bearings import PITCHED, Bearing
from calc_core.framing.resting.ceilings import find_ceilings
from calc_core.framing.resting.ground import Station, find_ground
from calc_core.framing.resting.marks import doubted_walls
from calc_core.framing.resting.planks import stated_spans
from calc_core.framing.resting.pours import find_pours, is_on_edge
from calc_core.framing.resting.props import Props
from calc_core.framing.resting.rests import Rest, Rests
from calc_core.framing.resting.scene import Scene
from calc_core.framing.surroundings import Surroundings
from calc_core.model.members import Member
from calc_core.model.plates import Plate
from calc_core.model.solids import Solid
from calc_core.model.stage_inputs import FrameInputs

_NOT_FLAT = Message("it is not made of flat panels of an even thickness")
_ON_EDGE = Message("it is higher than it is wide")
_NOT_MESHED = Message("it could not be meshed")
_WITH_CABLES = Message("a structure with cables takes no slab or wall as structure")


@dataclass(frozen=True, eq=False, kw_only=True)
class Carrying:
    """How members, slabs and walls hold each other, if they all stand."""

    scene: Scene
    plates: Plates
    slab_props: dict[Solid, list[Rest]]  # the solids that bear each slab
    planks: dict[Solid, list[Array]]  # the precast slabs, each with the span directions that the user states
    pours: dict[Solid, tuple[Solid, ...]]  # for each diaphragm that is cast with others, all of them
    bearings: list[Bearing]  # of beams and of columns, on solids that are no ground
    grips: list[Grip]
    surface: Surface
    lost_roles: dict[Solid, str]  # the roles of plates that could not have them, on which members may rely

    @property
    def held_stations(self) -> list[Station]:
        """The places where a slab or a wall holds a member."""
        return [*((bearing.member, bearing.station) for bearing in self.bearings), *_stations(self.grips, self.scene)]

    @property
    def borne_stations(self) -> list[Station]:
        """The places where a slab or a wall holds up a member. A column that only rises along a wall is not held up."""
        members = self.scene.members
        grips = [grip for grip in self.grips if not (grip.is_line and members[grip.member].steep)]
        return [*((bearing.member, bearing.station) for bearing in self.bearings), *_stations(grips, self.scene)]


def find_carrying(
    surroundings: Surroundings,
    refusals: Sequence[Refusal],
    contacts: Sequence[Contact],
    supported: Sequence[Station],
    inputs: FrameInputs,
) -> Carrying:
    """Find the ground, give each slab and wall its role, and mesh them. `supported` are the user's supports."""
    members = surroundings.members
    plates = find_plates(refusals, inputs)
    rests = Rests(surroundings, plates)
    of_joints = {refusal.solid for refusal in refusals if refusal.cause == "connection plate"}
    ceilings = find_ceilings(surroundings, rests, plates)
    ground = find_ground(surroundings, rests, plates, supported, of_joints, hanging=ceilings)
    scene = Scene(
        surroundings, rests, ground, loose_beams=_loose_beams(members, contacts, supported), ceilings=ceilings
    )
    plates = {solid: plate for solid, plate in plates.items() if solid not in scene.ground.solids}
    scene = replace(scene, doubted=doubted_walls(scene, plates))
    plates = first_roles(plates, scene)
    lost_roles: dict[Solid, str] = {}

    def as_weight(plate: Plate, reason: Message) -> None:
        lost_roles[plate.solid] = plate.role
        plates[plate.solid] = replace(with_role(plate, "weight", reason), gaps=(reason,))

    def refuse_impossible_roles() -> None:
        has_cables = any(member.is_cable or member.is_thread for member in members)
        for plate in [plate for plate in plates.values() if plate.role != "weight"]:
            if has_cables or not plate.panels:
                as_weight(plate, _WITH_CABLES if has_cables else _NOT_FLAT)
            elif plate.kind == "slab" and plate.role == "diaphragm" and all(map(is_on_edge, plate.panels)):
                as_weight(plate, _ON_EDGE)  # its plane is upright, so it would hold up the beam under it

    refuse_impossible_roles()
    grips = {solid: find_grips(plate, scene, contacts) for solid, plate in plates.items() if plate.role == "shell"}
    props = Props(scene, plates)
    by_area = [plate for solid, plate in plates.items() if lost_roles.get(solid, plate.role) == "diaphragm"]
    pours = find_pours(list(filter(is_cast, by_area)), scene)
    slab_props: dict[Solid, list[Rest]] = {}
    for floor in dict.fromkeys(pours.get(solid, (solid,)) for solid, plate in plates.items() if plate.kind == "slab"):
        slab_props |= props.of_floor(floor)
    # A slab that lies only on beams which have no column cannot hold those up in turn.
    on_loose_beams = {
        slab
        for slab, rests in slab_props.items()
        if not rests and all(grip.member in scene.loose_beams for grip in grips.get(slab, ()))
    }
    holding_grips = [grip for solid, some in grips.items() if solid not in on_loose_beams for grip in some]
    bearings = _find_bearings(props, scene, contacts, supported, holding_grips)

    under_slabs = {solid: [rest.base for rest in rests if rest.base] for solid, rests in slab_props.items()}
    holding = [*_under_loaded_members(bearings, contacts), *(base for bases in under_slabs.values() for base in bases)]
    plates = with_bearing_walls(plates, scene, props=holding, slab_props=under_slabs, inputs=inputs)
    refuse_impossible_roles()

    all_grips = [grip for some in grips.values() for grip in some]
    surface = mesh_plates(plates, all_grips, slab_props, scene)
    for solid in plates:
        if solid in surface.failed:
            as_weight(plates[solid], _NOT_MESHED)
    planks = [solid for solid, plate in plates.items() if plate.kind == "slab" and is_precast(plate)]
    stated = stated_spans(inputs.spans if planks else (), scene, plates)
    return Carrying(
        scene=scene,
        plates=plates,
        slab_props=slab_props,
        planks={solid: stated.get(solid, []) for solid in planks},
        pours=pours,
        bearings=bearings,
        grips=[grip for grip in all_grips if grip.solid not in surface.failed],
        surface=surface,
        lost_roles=lost_roles,
    )


def _under_loaded_members(bearings: Sequence[Bearing], contacts: Sequence[Contact]) -> list[Solid]:
    """List the solids that members bear on. A lintel that carries only its own wall does not make it bear."""
    joined = {number for contact in contacts for number in contact.members}
    return [bearing.solid for bearing in bearings if not bearing.is_lintel or bearing.member in joined]


def _loose_beams(
    members: Sequence[Member], contacts: Sequence[Contact], supported: Sequence[Station]
) -> frozenset[int]:
    group_of = components(len(members), [contact.members for contact in contacts])
    held = {group_of[number] for number, _ in supported}
    held |= {group_of[number] for number, member in enumerate(members) if member.steep}
    return frozenset(number for number in range(len(members)) if group_of[number] not in held)


def _find_bearings(
    props: Props, scene: Scene, contacts: Sequence[Contact], supported: Sequence[Station], grips: Sequence[Grip]
) -> list[Bearing]:
    """Find where beams and columns bear on walls and slabs, since nothing else holds them there."""
    held = [*supported, *_stations(grips, scene)]
    if not supported:
        held += bearings_on_ground(scene)
    joined = [
        (number, station)
        for contact in contacts
        for (number, other), (station, on_other), _ in contact.seen_from_each()
        if not _rises_from(scene.members[other], on_other)
    ]
    held_feet = {number for number, station in (*held, *joined) if _is_at_foot(scene.members[number], station)}
    of_columns = props.of_columns(held_feet)
    held += [(foot.member, foot.station) for foot in of_columns]
    if not supported:
        held += feet_of_columns(scene)
    return props.of_beams(contacts, held, gripped={(grip.member, grip.solid) for grip in grips}) + of_columns


def _stations(grips: Sequence[Grip], scene: Scene) -> list[Station]:
    """List the ends of each grip, within its member's own length."""
    ends = {(grip.member, station) for grip in grips for station in (grip.start, grip.end)}
    return sorted((number, min(max(station, 0.0), scene.members[number].length)) for number, station in ends)


def _rises_from(member: Member, station: float) -> bool:
    """Tell whether a station is at the foot of a brace or a rafter, which holds up nothing there."""
    return not member.steep and abs(member.direction[2]) > PITCHED and _is_at_foot(member, station, depths=3)


def _is_at_foot(member: Member, station: float, depths: float = 1) -> bool:
    from_foot = station if member.direction[2] > 0 else member.length - station
    return from_foot < depths * member.depth
