"""What a solid weighs that is no member, and so needs a density but no grade."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from calc_core.base.message import Message, term
from calc_core.framing.member_materials import default_material, material_name
from calc_core.framing.stand_ins import LIGHTEST
from calc_core.model.concretes import CONCRETE_DENSITY
from calc_core.model.material_names import Reading, read_label, read_name
from calc_core.model.material_words import phrases_of
from calc_core.model.materials import MaterialRules
from calc_core.model.members import Member
from calc_core.model.remarks import Log, Noted
from calc_core.model.solids import Layer, Solid
from calc_core.model.stage_inputs import FrameInputs
from calc_core.model.steels import STEEL_DENSITY
from calc_core.model.study import GRAVITY

_CONCRETE_BY_DEFAULT = ("wall", "slab", "footing")
_STEEL_BY_DEFAULT = ("mechanical fastener", "fastener", "reinforcing bar", "reinforcing mesh")
# A wall, a floor or a roof that is thicker than this is not of solid metal: its outline stands for a sheet or studs.
_ENVELOPES = ("wall", "slab", "roof", "covering", "curtain wall")
_THICKEST_SHEET = 0.03
# What names no material is not taken for steel if it is thicker.
_THICKEST_STEEL = dict.fromkeys(_ENVELOPES, 0.008) | dict.fromkeys(("stair", "stair flight", "ramp flight"), 0.03)
_THICKEST_STEEL_PART = 0.08
_METALS = ("steel", "sheet steel", "metal")
_THICKEST_UNKNOWN_METAL = 0.003


class Density(NamedTuple):
    """What a solid is taken to weigh, and what else it may weigh if that is a guess."""

    value: float
    lightest: float  # a verdict must hold for this and for the heaviest
    heaviest: float
    unless_default: float  # the other end, where the default's weight stands and rows only get a note

    @classmethod
    def known(cls, value: float) -> "Density":
        """Make a density that is no guess."""
        return cls(value, value, value, value)


def usual_density(members: Sequence[Member], inputs: FrameInputs) -> float:
    """Return the density of the study's default material; else that of timber in a timber model; else of steel."""
    if default := default_material(inputs):
        return default.density
    timber_densities = [member.material.density for member in members if member.material.family == "timber"]
    is_timber_model = len(timber_densities) > 2 / 3 * len(members)
    return max(timber_densities) if is_timber_model else STEEL_DENSITY


def density_of(solid: Solid, usual: float, rules: MaterialRules) -> Noted[Density]:
    """Find a solid's density by its settings, its layers, what the drawing states, its material or its label."""
    log = Log()
    if solid.layers and not solid.settings.material:
        densities = [_of_layer(layer, solid, usual, rules, log) for layer in solid.layers]
        means = np.average(densities, axis=0, weights=[layer.share for layer in solid.layers])
        return log.noted(Density(*means.tolist()))
    if solid.density and not solid.settings.material:
        return Noted(Density.known(solid.density))

    name = material_name(solid) or ""
    named = read_name(name, rules)
    thickness = _thickness(solid)
    if solid.settings.material or _is_credible(named, solid, thickness):
        return log.noted(_known(name, rules, solid, log) or _unknown(solid, named, thickness, usual, log))
    labelled = read_label(solid.label, rules)
    # A label names what a solid belongs to as often as what it is of, so it makes no slab or wall a light finish.
    is_light_slab = labelled.family == "finish" and _is_concrete_by_default(solid)
    if is_light_slab or not _is_credible(labelled, solid, thickness):
        return log.noted(_unknown(solid, named, thickness, usual, log))
    log.assume(Message("Solids weigh {density:g} kg/m³ by their labels.", density=labelled.density), solid.label)
    density = labelled.density or usual
    is_unnamed = named.certainty == "none named"
    return log.noted(Density.known(density) if is_unnamed else _anything(density, thickness))


def weigh_alone(solid: Solid, inputs: FrameInputs, members: Sequence[Member] = ()) -> float:
    """Weigh a solid as one that is no member, outside any frame."""
    return solid.volume * density_of(solid, usual_density(members, inputs), inputs.materials).value.value * GRAVITY


def _of_layer(layer: Layer, solid: Solid, usual: float, rules: MaterialRules, log: Log) -> Density:
    reading = read_name(layer.material, rules)
    if layer.density:
        return Density.known(layer.density)
    thickness = layer.share * _thickness(solid)
    known = _known(layer.material, rules, solid, log) if _is_credible(reading, solid, thickness) else None
    return known or _unknown(solid, reading, thickness, usual, log)


def _thickness(solid: Solid) -> float:
    """Return the thickness of a sheet that has the solid's volume and surface."""
    return 2 * solid.volume / float(np.linalg.norm(solid.area_vectors, axis=1).sum())


def _is_credible(reading: Reading, solid: Solid, thickness: float) -> bool:
    """Tell whether a reading gives a density that a solid, or a layer of it, can have."""
    is_vague_metal = reading.family in _METALS and reading.certainty != "graded"
    is_too_thick = solid.element_type in _ENVELOPES and thickness > _THICKEST_SHEET
    return reading.density is not None and not (is_vague_metal and is_too_thick)


def _known(name: str, rules: MaterialRules, solid: Solid, log: Log) -> Density | None:
    """Give the density that a name means. A finish such as "Gravel on insulation" may weigh as either."""
    reading = read_name(name, rules)
    if reading.density is None:
        return None
    if not reading.substance:
        return Density.known(reading.density)
    substance = term(reading.meaning).capitalize()
    log.assume(Message("{name} weighs {density:g} kg/m³.", name=substance, density=reading.density), solid.label)
    parts = (read_name(phrase, rules).substance for phrase in phrases_of(name))
    # A foil or a membrane is too thin to count.
    bulky = [part.density for part in parts if part and part.group != "metal" and part.name != "membrane"]
    densities = [reading.density, *bulky]
    return Density.known(reading.density)._replace(lightest=min(densities), heaviest=max(densities))


def _is_concrete_by_default(solid: Solid) -> bool:
    return solid.element_type in _CONCRETE_BY_DEFAULT or solid.plate.role == "shell"


def _unknown(solid: Solid, named: Reading, thickness: float, usual: float, log: Log) -> Density:
    """Choose the density of what names no material that we know. A thick part of a building is not of steel."""
    is_of_a_building = bool(solid.element_type or solid.material) and solid.element_type != "plate"
    is_thick = is_of_a_building and thickness > _THICKEST_STEEL.get(solid.element_type, _THICKEST_STEEL_PART)
    density = usual
    if _is_concrete_by_default(solid):
        density = CONCRETE_DENSITY
    elif solid.element_type in _STEEL_BY_DEFAULT:
        density = STEEL_DENSITY
    elif is_thick:
        density = min(usual, CONCRETE_DENSITY)
    text = Message("Solids that are no members and name no known material weigh {density:g} kg/m³.", density=density)
    log.assume(text, solid.label)
    if named.certainty != "none named":
        return _anything(density, thickness)
    # A slab in a timber model, or with another program's placeholder, is as often a light floor or roof.
    may_be_light = solid.element_type == "slab" and (usual < CONCRETE_DENSITY or bool(solid.material))
    if not is_thick or (_is_concrete_by_default(solid) and not may_be_light):
        return Density.known(density)
    if solid.element_type in _THICKEST_STEEL:
        other = CONCRETE_DENSITY if density < CONCRETE_DENSITY else LIGHTEST
        return Density.known(density)._replace(unless_default=other)
    # A bulky thing, such as a wardrobe or a machine, is often drawn as its outline.
    return Density(density, lightest=LIGHTEST, heaviest=density, unless_default=CONCRETE_DENSITY)


def _anything(density: float, thickness: float) -> Density:
    """Give the guess for a material that nobody knows the range of all that it may be."""
    heaviest = STEEL_DENSITY if thickness <= _THICKEST_UNKNOWN_METAL else CONCRETE_DENSITY
    return Density(density, lightest=min(density, LIGHTEST), heaviest=max(density, heaviest), unless_default=density)
