"""Which solids are slabs and walls, and what they are made of."""

from collections.abc import Sequence
from dataclasses import replace

from calc_core.base.message import Message
from calc_core.framing.member_materials import default_material, material_name
from calc_core.framing.plates.panels import find_panels
from calc_core.framing.refusals import Refusal
from calc_core.model.element_types import FRAMING
from calc_core.model.material_names import read_label, read_name
from calc_core.model.material_words import kinds_in
from calc_core.model.materials import Material, match_material
from calc_core.model.plates import Fabric, Panel, Plate, PlateKind
from calc_core.model.solids import PlateSettings, Solid
from calc_core.model.stage_inputs import FrameInputs

USUAL_MASONRY_STRENGTH = 4e6  # fk, for the stiffness alone
_MASONRY_MODULUS = 1000  # times fk, by EN 1996-1-1, 3.7.2
_POISSON = {"concrete": 0.2, "masonry": 0.2, "steel": 0.3}

_KINDS: dict[str, PlateKind] = {"wall": "wall", "slab": "slab", "deck": "slab"}
# A solid of any other type may be a slab or a wall by its shape.
_NEVER_PLATES = ("footing", "curtain wall", "plate", "covering", "railing", "stair", "stair flight", "door", "window")
_THICKNESSES = (0.06, 0.6)  # of a solid that is a slab or a wall by its shape alone
_LEAST_AREA = 1.0
_LEAST_WIDTH = 4  # thicknesses
_LIGHTEST_CONCRETE = 1800.0

# Words that make a plate light although it says concrete or timber too, as "Concrete screed" does.
_LIGHT = {"plaster", "plasterboard", "glass", "insulation", "foam", "sandwich panel", "screed", "stud wall"}


def find_plates(refusals: Sequence[Refusal], inputs: FrameInputs) -> dict[Solid, Plate]:
    """Find the slabs and walls among the solids that are no members. Each is only weight so far."""
    plates = {}
    for refusal in refusals:
        if not refusal.is_broken and (plate := _as_plate(refusal.solid, inputs)):
            plates[refusal.solid] = plate
    return plates


def _as_plate(solid: Solid, inputs: FrameInputs) -> Plate | None:
    # A mullion or a batten that is made weight does not become a wall by that.
    is_only_a_bar = solid.element_type in FRAMING and solid.plate == PlateSettings(role="weight")
    is_asked_for = solid.plate != PlateSettings() and not is_only_a_bar
    kind = _KINDS.get(solid.element_type)
    fabric, material = _fabric(solid, inputs)
    if not kind and not is_asked_for:
        is_light_roof = solid.element_type == "roof" and (fabric != "concrete" or solid.owner in inputs.toppings)
        is_small = solid.volume < _THICKNESSES[0] * _LEAST_AREA
        if solid.element_type in _NEVER_PLATES or fabric == "steel" or is_light_roof or is_small:
            return None
    panels = find_panels(solid)
    if not kind:
        largest = max(panels, key=lambda panel: panel.area, default=None)
        if not is_asked_for and not (largest and _looks_like_a_plate(largest)):
            return None
        kind = "wall" if largest and abs(largest.normal[2]) < 0.5 else "slab"

    E = material.E if material else 0.0
    if fabric == "masonry":
        E = _MASONRY_MODULUS * (solid.plate.masonry_strength or USUAL_MASONRY_STRENGTH)
    topping = inputs.toppings.get(solid.owner, 0.0) if solid.element_type == "deck" else 0.0
    return Plate(
        solid=solid,
        kind=kind,
        fabric=fabric,
        grade=material.grade if material else material_name(solid) or "",
        panels=panels,
        role="weight",
        reason=Message("it is no structure"),
        weight=0.0,
        is_decked=solid.owner in inputs.toppings,
        E=E,
        poisson=_POISSON.get(fabric, 0.0),
        shear_stiffness=solid.plate.shear_stiffness or (material.G * topping if material else 0.0),
    )


def of_default_concrete(plate: Plate, inputs: FrameInputs) -> Plate | None:
    """Return a wall of no material as one of the study's default concrete; None if either is not so."""
    default = default_material(inputs)
    if plate.fabric != "unknown" or not default or default.family != "concrete":
        return None
    is_named = read_name(material_name(plate.solid) or "", inputs.materials, default).certainty != "none named"
    if is_named or (plate.solid.density or _LIGHTEST_CONCRETE) < _LIGHTEST_CONCRETE:
        return None
    return replace(plate, fabric="concrete", grade=default.grade, E=default.E, poisson=_POISSON["concrete"])


def _looks_like_a_plate(panel: Panel) -> bool:
    thinnest, thickest = _THICKNESSES
    width = (panel.rings[0].max(axis=0) - panel.rings[0].min(axis=0)).min()
    is_wide = panel.area >= _LEAST_AREA and width >= _LEAST_WIDTH * panel.thickness
    return bool(is_wide and thinnest <= panel.thickness <= thickest)


def _fabric(solid: Solid, inputs: FrameInputs) -> tuple[Fabric, Material | None]:
    """Tell what a solid is made of, and its grade if it has one or one is assumed."""
    if solid.plate.masonry_strength:
        return "masonry", None
    if solid.element_type == "deck":
        return ("concrete", _usual_concrete(inputs)) if inputs.toppings.get(solid.owner) else ("steel", None)
    name = material_name(solid) or ""
    reading = read_name(name, inputs.materials, default_material(inputs))
    material = reading.material
    if material and reading.certainty == "graded":
        return _fabric_of(material), material
    if reading.family == "masonry":
        return "masonry", None
    if reading.meaning == "wood-based board" or (not reading.family and "board" in name.lower()):
        return "timber", None
    if reading.family == "finish" or kinds_in(name) & _LIGHT:
        return "light", None
    if material:
        return _fabric_of(material), material
    if labelled := _by_label(solid, inputs):
        return labelled
    if _is_concrete_by_default(solid, inputs, has_name=reading.certainty != "none named"):
        return "concrete", _usual_concrete(inputs)
    return "unknown", None


def _by_label(solid: Solid, inputs: FrameInputs) -> tuple[Fabric, Material | None] | None:
    """Tell what a solid is made of by its label, unless the user has made it structure or it has a density."""
    label = read_label(solid.label, inputs.materials, default_material(inputs))
    if solid.plate.role in ("shell", "diaphragm") or (solid.density and label.family != "masonry"):
        return None
    if label.family == "masonry":
        return "masonry", None
    if label.material and label.family in ("concrete", "timber"):
        return _fabric_of(label.material), label.material
    return None


def _fabric_of(material: Material) -> Fabric:
    if material.family == "concrete":
        return "concrete"
    return "timber" if material.family == "timber" else "steel"


def _is_concrete_by_default(solid: Solid, inputs: FrameInputs, has_name: bool) -> bool:
    """A slab of no known material is of concrete, but a wall only if the user makes it structure."""
    if solid.plate.role in ("shell", "diaphragm"):
        return not solid.plate.shear_stiffness
    if solid.density and solid.density < _LIGHTEST_CONCRETE:
        return False
    if solid.element_type in _KINDS:
        return solid.element_type == "slab"
    default = default_material(inputs)
    return bool(default and default.family == "concrete" and not has_name)


def _usual_concrete(inputs: FrameInputs) -> Material | None:
    default = default_material(inputs)
    if default and default.family == "concrete":
        return default
    return match_material(inputs.materials.usual_concrete, inputs.materials)
