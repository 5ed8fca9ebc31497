"""How each name of a material was read, for the first look. It tells what framing did, and decides nothing."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from calc_core.framing.densities import weigh_alone
from calc_core.framing.member_materials import default_material, material_name
from calc_core.model import look
from calc_core.model.corrections import IGNORE, NO_MATERIAL
from calc_core.model.material_names import Reading, read_name
from calc_core.model.materials import Material
from calc_core.model.plates import Plate
from calc_core.model.solids import Layer, Solid
from calc_core.model.stage_inputs import FrameInputs
from calc_core.model.steels import STEEL_DENSITY
from calc_core.model.study import GRAVITY

_CERTAIN = ("graded", "weight only")


class Taken(NamedTuple):
    """What became of one solid, or of one object that gave none."""

    name: str
    taken_as: str
    element_type: str
    weight: float
    solid: Solid | None = None
    material: Material | None = None  # of a member
    plate: Plate | None = None  # of a slab or a wall
    role: str = ""
    reason: str = ""


class _Row(NamedTuple):
    """How one solid's material, or that of one of its layers, was read."""

    name: str
    grade: str
    family: str
    density: int
    basis: str


def solids_of(taken: Iterable[Taken]) -> tuple[Solid, ...]:
    """List the solids, each once. The two halves of a pair have one."""
    return tuple(dict.fromkeys(one.solid for one in taken if one.solid))


def material_readings(
    taken: Sequence[Taken], meanings: Mapping[str, str], inputs: FrameInputs
) -> tuple[look.MaterialReading, ...]:
    """Count the solids by the name of their material and by its reading. One of several layers counts for each."""
    alike = defaultdict(list)
    for one in taken:
        if one.solid and one.solid.volume:
            for row in set(_rows(one, one.solid, meanings, inputs)):
                alike[row].append(one)
    readings = [
        look.MaterialReading(**row._asdict(), count=len(own), solids=solids_of(own))
        for row, own in sorted(alike.items())
    ]
    # A name's readings stay together, at the place of the most doubtful.
    doubt: dict[str, int] = {}
    counts: Counter[str] = Counter()
    for reading in readings:
        doubt[reading.name] = min(doubt.get(reading.name, len(look.BASES)), look.BASES.index(reading.basis))
        counts[reading.name] += reading.count
    readings.sort(key=lambda reading: (doubt[reading.name], -counts[reading.name], reading.name, -reading.count))
    return tuple(readings)


def _rows(taken: Taken, solid: Solid, meanings: Mapping[str, str], inputs: FrameInputs) -> Iterator[_Row]:
    whole = _of_whole(taken, solid, meanings, inputs)
    layers = () if solid.settings.material or taken.material else solid.layers
    if whole.name not in (layer.material for layer in layers):
        yield whole
    for layer in layers:
        row = _of_layer(layer, solid, meanings, inputs)
        yield whole._replace(density=row.density) if row.name == whole.name else row


def _of_whole(taken: Taken, solid: Solid, meanings: Mapping[str, str], inputs: FrameInputs) -> _Row:
    """A member or a slab may have got its grade from elsewhere than the name, as from its label or the default."""
    name = (solid.material or NO_MATERIAL) if solid.mapped_from is None else solid.mapped_from
    # The study's default grade has no bearing on what is only weighed.
    default = default_material(inputs) if taken.material or taken.plate else None
    named = read_name(material_name(solid), inputs.materials, default)
    grade = named.meaning
    family = named.family
    if material := taken.material:
        density = material.density
        if material.family != "other":
            grade = material.grade
            family = material.family
        elif not named.substance:
            grade = ""
    else:
        density = (taken.weight or weigh_alone(solid, inputs)) / GRAVITY / solid.volume
        if taken.plate and taken.plate.fabric in ("concrete", "timber", "masonry") and not named.family:
            family = taken.plate.fabric
            grade = family if family == "masonry" else taken.plate.grade
        elif taken.taken_as == look.CONNECTIONS and not named.family and round(density) == STEEL_DENSITY:
            grade = family = "steel"

    if solid.mapped_from is not None:
        basis = look.MAPPED
    elif solid.settings.material:
        basis = look.OWN_SETTING
    elif taken.taken_as == look.NOTHING and meanings.get(name) == IGNORE:
        basis = look.IGNORED
    else:
        basis = _basis(named, grade)
    return _Row(name=name, grade=grade, family=family, density=round(density), basis=basis)


def _of_layer(layer: Layer, solid: Solid, meanings: Mapping[str, str], inputs: FrameInputs) -> _Row:
    meaning = meanings.get(layer.material)
    named = read_name(meaning or layer.material, inputs.materials)
    density = weigh_alone(replace(solid, layers=(layer,)), inputs) / GRAVITY / solid.volume
    basis = _basis(named, named.meaning)
    if meaning:
        basis = look.IGNORED if meaning == IGNORE else look.MAPPED
    return _Row(name=layer.material, grade=named.meaning, family=named.family, density=round(density), basis=basis)


def _basis(named: Reading, grade: str) -> str:
    if not grade:
        return look.UNKNOWN
    return look.READ if named.certainty in _CERTAIN else look.ASSUMED
