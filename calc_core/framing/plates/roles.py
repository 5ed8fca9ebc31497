"""What each slab and wall acts as. The user's role wins, then the drawing's mark, then its material and supports."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np

from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.framing.bars import is_structural
from calc_core.framing.member_materials import material_name
from calc_core.framing.plates.fabrics import of_default_concrete
from calc_core.framing.plates.spanning import (
    is_flat_slab,
    is_flexible_beam,
    roles_from_neighbours,
    stands_on_flexible_beam,
    walls_under,
)
from calc_core.framing.resting.balance import overhang_of
from calc_core.framing.resting.props import Props, is_partition, is_said_to_bear
from calc_core.framing.resting.scene import Scene
from calc_core.framing.resting.under_walls import members_under_foot
from calc_core.framing.surroundings import bottom
from calc_core.model.labels import says_precast
from calc_core.model.plates import Acting, Plate
from calc_core.model.solids import Solid
from calc_core.model.stage_inputs import FrameInputs

Plates = dict[Solid, Plate]

_FROM_A_CORNER = 0.5  # by which a wall's centroid lies outside the firm ones among its bases
_THINNEST_SLAB = 0.05
_THINNEST_WALL = 0.12 - 1e-4

_BY_THE_USER = Message("the user gave it that role")
_MARKED = Message("the drawing marks it as not load-bearing")
_CAST_SLAB = Message("a concrete slab on concrete beams, on columns or on walls")
_WITH_ITS_FLOOR = Message("a pour that relies on the slab beside it")
NEEDS_STIFFNESS = Message("a deck or boards whose shear stiffness is not given")
DESPITE_ITS_MARK = Message("a wall that is marked as not bearing, but on which the building stands")
OF_DEFAULT_CONCRETE = Message("a wall of no material that bears, in a study whose default material is concrete")
PASSES_LOAD = Message("a wall that passes down what has no other support there")


def with_role(plate: Plate, role: Acting, reason: Message) -> Plate:
    return replace(plate, role=role, reason=reason)


def is_precast(plate: Plate) -> bool:
    """Tell whether a slab's label or material says that it is of precast planks."""
    words = f"{plate.label} {material_name(plate.solid) or ''} {plate.solid.mapped_from or ''}"
    return plate.fabric == "concrete" and says_precast(words)


def is_cast(plate: Plate) -> bool:
    """Tell whether a plate is a solid slab of concrete that is cast in place."""
    is_solid = not (plate.is_decked or plate.shear_stiffness or is_precast(plate))
    return plate.kind == "slab" and plate.fabric == "concrete" and is_solid


def first_roles(plates: Plates, scene: Scene) -> Plates:
    """Give the slabs and the concrete walls their roles."""
    plates = dict(plates)
    for solid, plate in plates.items():
        if plate.kind == "slab":
            plates[solid] = _by_word(plate) or _slab(plate, scene, plates)
    _give_roles_to_walls(plates, scene)
    for slab in sorted((solid for solid, plate in plates.items() if plate.reason is _CAST_SLAB), key=bottom):
        if _is_on_flexible_walls(slab, scene, plates):
            reason = Message("a concrete slab on walls that stand on steel or timber beams")
            plates[slab] = with_role(plates[slab], "diaphragm", reason)
            _give_roles_to_walls(plates, scene)
    if roles := roles_from_neighbours([plate for plate in plates.values() if is_cast(plate)], scene):
        plates |= {solid: with_role(plates[solid], role, _WITH_ITS_FLOOR) for solid, role in roles.items()}
        _give_roles_to_walls(plates, scene)
    return plates


def _give_roles_to_walls(plates: Plates, scene: Scene) -> None:
    for solid in _walls_upwards(plates):
        plates[solid] = _by_word(plates[solid]) or _wall(plates[solid], scene, plates)


def _is_on_flexible_walls(slab: Solid, scene: Scene, plates: Plates) -> bool:
    props = Props(scene, plates).of_slab(slab)
    flexible = [rest for rest in props if rest.base and stands_on_flexible_beam(rest.base, scene, plates)]
    return bool(flexible) and not is_flat_slab(slab, scene, on_flexible_walls=flexible)


def with_bearing_walls(
    plates: Plates, scene: Scene, props: Iterable[Solid], slab_props: Mapping[Solid, list[Solid]], inputs: FrameInputs
) -> Plates:
    """Mark the walls that bear, and make shells of the masonry among them.

    `props` hold up a slab or a member, and `slab_props` says which hold up each slab. What is under a wall that bears
    bears too.
    """
    bearing = {solid for solid in plates if is_said_to_bear(solid)}
    waiting = [*props, *bearing]
    seen = set()
    while waiting:
        solid = waiting.pop()
        if solid not in seen:
            seen.add(solid)
            waiting += slab_props.get(solid, [rest.base for rest in scene.rests.under(solid) if rest.base])

    plates = dict(plates)
    for solid in _walls_upwards(plates):
        if solid in seen and solid in scene.doubted:
            plates[solid] = replace(with_role(plates[solid], "weight", DESPITE_ITS_MARK), bears=True)
        if solid not in seen or not is_structural(solid) or solid.plate.role == "weight":
            continue
        plate = replace(plates[solid], bears=True)
        if plate.role == "weight" and not solid.plate.role and not plate.gaps:  # one with gaps has lost its role
            plate = _bearing_wall(plate, scene, plates, inputs)
        plates[solid] = plate
    return plates


def _bearing_wall(plate: Plate, scene: Scene, plates: Plates, inputs: FrameInputs) -> Plate:
    """Give its role to a wall that turns out to bear. Only then does it take the study's default concrete."""
    is_meant_to_bear = is_said_to_bear(plate.solid) or not is_partition(plate)
    if plate.panels and is_meant_to_bear:
        is_masonry = plate.fabric == "masonry" and not members_under_foot(plate.solid, scene)
        if is_masonry and _stands_firm(plate, scene, plates):
            return with_role(plate, "shell", Message("masonry that carries a floor or a beam"))
        concrete = of_default_concrete(plate, inputs)
        if concrete and _wall(concrete, scene, plates).role == "shell":
            return with_role(concrete, "shell", OF_DEFAULT_CONCRETE)
    return with_role(plate, "weight", PASSES_LOAD)


def _walls_upwards(plates: Plates) -> list[Solid]:
    return sorted((solid for solid, plate in plates.items() if plate.kind == "wall"), key=bottom)


def _by_word(plate: Plate) -> Plate | None:
    """Return the plate with the role that the user or the drawing gives it, if either does."""
    settings = plate.solid.plate
    if settings.role == "weight":
        return with_role(plate, "weight", _BY_THE_USER)
    if settings.role == "shell":
        if not plate.E:
            raise CheckError(
                Message(
                    "'{label}' has the role 'shell', but no material that gives it a stiffness. Give it a grade of "
                    "concrete or a strength of masonry, or clear its role.",
                    label=plate.label,
                )
            )
        return with_role(plate, "shell", _BY_THE_USER)
    if settings.role == "diaphragm":
        if plate.fabric not in ("concrete", "masonry") and not settings.shear_stiffness:
            raise CheckError(
                Message(
                    "'{label}' has the role 'diaphragm', but is not of concrete. Give its shear stiffness in Slab and "
                    "wall settings, or clear its role.",
                    label=plate.label,
                )
            )
        return with_role(plate, "diaphragm", _BY_THE_USER)
    if settings.shear_stiffness:
        return with_role(plate, "diaphragm", Message("its shear stiffness is given"))
    if plate.solid.weight_only:
        return with_role(plate, "weight", plate.solid.weight_only)
    if not is_structural(plate.solid):
        return with_role(plate, "weight", _MARKED if plate.solid.load_bearing is False else plate.reason)
    return None


def _slab(plate: Plate, scene: Scene, plates: Plates) -> Plate:
    beams = [scene.members[touch.member] for touch in scene.beams_of(plate)]
    if plate.solid in scene.ceilings:
        return with_role(plate, "weight", Message("a ceiling that hangs from what is over it"))
    if scene.layer_bases(plate.solid, plates):
        return with_role(plate, "weight", Message("a layer that lies on another slab"))
    is_thin = any(panel.thickness < _THINNEST_SLAB for panel in plate.panels) and not plate.is_decked
    if plate.fabric in ("steel", "timber") or is_thin:
        return with_role(plate, "weight", NEEDS_STIFFNESS)
    if plate.fabric != "concrete":
        return with_role(plate, "weight", Message("a slab that is not known to be of concrete"))
    if plate.is_decked:
        return with_role(plate, "diaphragm", Message("concrete on a deck"))
    if is_precast(plate):
        return with_role(plate, "diaphragm", Message("precast planks, which span one way"))
    if any(beam.material.family != "concrete" for beam in beams) and not is_flat_slab(plate.solid, scene):
        return with_role(plate, "diaphragm", Message("a concrete slab on steel or timber beams"))
    return with_role(plate, "shell", _CAST_SLAB)


def _wall(plate: Plate, scene: Scene, plates: Plates) -> Plate:
    if _is_on_steel_or_timber(plate, scene):
        return with_role(plate, "weight", Message("a wall on a steel or timber beam"))
    if plate.fabric == "unknown":
        return with_role(plate, "weight", Message("a wall of no known material"))
    is_thin = any(panel.thickness < _THINNEST_WALL for panel in plate.panels)
    is_secondary = (is_thin or is_partition(plate)) and not plate.solid.load_bearing
    if plate.fabric != "concrete" or is_secondary:
        return with_role(plate, "weight", Message("infill, cladding or a partition"))
    if not _stands_firm(plate, scene, plates):
        return with_role(plate, "weight", Message("a concrete wall that stands neither on the ground nor on concrete"))
    return with_role(plate, "shell", Message("a concrete wall on the ground or on concrete"))


def _is_on_steel_or_timber(wall: Plate, scene: Scene) -> bool:
    under = (scene.members[seat.member] for seat in members_under_foot(wall.solid, scene))
    return any(map(is_flexible_beam, under))


def _stands_firm(wall: Plate, scene: Scene, plates: Plates) -> bool:
    """Tell whether the ground, a shell or a concrete member is there to hold a wall."""
    solid = wall.solid

    def is_shell(other: Solid | None) -> bool:
        return other in plates and plates[other].role == "shell"

    if solid in scene.ground.founded or members_under_foot(solid, scene):
        return True
    bases = scene.rests.under(solid)
    firm = []
    for base, points in bases:
        assert base is not None
        # A diaphragm between two storeys of a wall passes the load straight through.
        is_diaphragm = base in plates and plates[base].role == "diaphragm"
        is_over_shell = is_diaphragm and any(map(is_shell, walls_under(points, base, scene)))
        if base in scene.ground.solids or is_shell(base) or is_over_shell:
            firm.append(points)
    if firm and len(firm) < len(bases):
        # As a shell it would leave its other bases unloaded, and hang from a corner that laps one.
        return overhang_of(solid, np.vstack(firm)) < _FROM_A_CORNER
    if bases:
        return bool(firm)
    touched = (scene.members[touch.member] for touch in scene.surroundings.touches(solid))
    is_on_columns = any(member.material.family == "concrete" for member in touched)
    return wall.fabric == "concrete" and (is_on_columns or any(map(is_shell, scene.surroundings.neighbours(solid))))
