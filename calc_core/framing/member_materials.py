"""What each bar is made of: what its settings, the drawing or its label say, as far as its section allows it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from math import inf
from typing import NamedTuple

from calc_core.base.errors import CheckError, listed
from calc_core.base.message import Message, term
from calc_core.framing.stand_ins import Build, build_of, of_substance, stand_in
from calc_core.model.material_names import Reading, hints_in, read_label, read_name, strength_rank
from calc_core.model.materials import Material, MaterialRules, match_material, unknown_grade
from calc_core.model.members import Bar
from calc_core.model.remarks import Log, Noted
from calc_core.model.solids import Solid
from calc_core.model.stage_inputs import FrameInputs
from calc_core.model.steel_names import as_round_tube
from calc_core.model.substances import OTHER_METALS
from calc_core.sections.family import Family

_LIKELY_DENSITIES = {"timber": (250.0, 1200.0), "concrete": (1200.0, 4000.0)}
# Stated densities, in kg/m³, that a family cannot have. What is lighter still is in another unit.
_DENYING_DENSITIES = {"steel": ((80.0, 7000.0), (8600.0, inf)), "timber": ((80.0, 250.0), (1300.0, inf))}
_THICKEST_COATING = 0.02  # as a share of all layers
_REMEDY = Message("Set its grade in Member settings, or in the table of materials (--map on the command line).")
_NO_MATERIAL = Message("its strength, since it names no material. Set a grade, or give the study a default material.")
_NO_BULK = Message(
    "its strength, since it is a bulky proxy that names no material, and may be hollow. {remedy}", remedy=_REMEDY
)


class Chosen(NamedTuple):
    """A bar's material, and why the bar cannot pass on it, if it cannot."""

    material: Material
    gap: Message | None = None


def default_material(inputs: FrameInputs) -> Material | None:
    """Return the study's default material, if it has one."""
    if not inputs.material:
        return None
    material = match_material(inputs.material, inputs.materials)
    if material is None:
        raise CheckError(Message("The study's default material: {fault}", fault=unknown_grade(inputs.material)))
    return material


def material_name(solid: Solid) -> str | None:
    """Return the name of a solid's material: that in its settings, or else that in the drawing."""
    return solid.settings.material or solid.material


class MaterialChooser:
    """Chooses the materials of one model's bars."""

    def __init__(self, bars: Sequence[Bar], inputs: FrameInputs) -> None:
        self._rules = inputs.materials
        self._default = default_material(inputs)
        self._usual_timber = None if self._default else _timber_of_the_rest(bars, inputs.materials)

    def choose(self, bar: Bar, is_catalogued: bool) -> Noted[Chosen]:
        """Choose the material of a bar. `is_catalogued` says whether its section is a profile of the catalogue."""
        log = Log()
        name = material_name(bar.solid) or ""
        named = read_name(name, self._rules, self._default)
        build = build_of(bar, is_catalogued)
        if bar.settings.material:
            chosen = self._as_set(bar, name, named, build, log)
        elif named.certainty == "none named":
            chosen = self._unnamed(bar, self._labelled(bar, build), build, log)
        else:
            chosen = self._as_drawn(bar, name, named, build, log)
        if not bar.settings.material and not chosen.gap:
            chosen = self._with_other_evidence(bar, chosen.material, named, build, log)
        material = chosen.material
        if material.family == "steel" and bar.section.family is Family.PIPE:
            material = replace(material, grade=as_round_tube(material.grade))
        if not bar.settings.material:
            material = _with_stated_density(material, bar, log)
        return log.noted(chosen._replace(material=material))

    def _with_other_evidence(self, bar: Bar, material: Material, named: Reading, build: Build, log: Log) -> Chosen:
        """Hold a material against the bar's stated density, its layers, and what may be a grade in its label."""
        family = material.family.removeprefix("sheet ")
        if family not in _DENYING_DENSITIES:
            return Chosen(material)
        name = material_name(bar.solid) if named.family else material.grade
        density = (bar.solid.density or 0.0) if bar.solid.mapped_from is None else 0.0
        if any(least < density < most for least, most in _DENYING_DENSITIES[family]):
            gap = _contradicted(name or "", Message("its density"))
            return Chosen(material if named.family else _unchecked(stand_in(None, build, density), gap), gap)

        for layer in bar.solid.layers:
            of_layer = read_name(layer.material, self._rules, self._default)
            if layer.share > _THICKEST_COATING and layer.material != bar.solid.mapped_from:
                material = _noted(of_layer, layer.material, bar, log) if _is_weaker(of_layer, material) else material

        for reading, is_sure in hints_in(bar.row.label, self._rules):
            assert reading.material is not None
            if _is_weaker(reading, material):
                # What may be a mark is tried both ways.
                return Chosen(_by_label(replace(reading.material, alternative=None if is_sure else material), bar, log))
            if reading.family == "timber" and family == "steel" and not named.family and build.may_be_timber:
                if is_sure and not build.is_massive:
                    return Chosen(_by_label(reading.material, bar, log))
                return Chosen(material, _contradicted(material.grade, Message("its label")))
        return Chosen(material)

    def _as_set(self, bar: Bar, name: str, named: Reading, build: Build, log: Log) -> Chosen:
        """The user's word holds whatever the bar looks like, and so must be one that we know."""
        if named.material:
            return Chosen(_noted(named, name, bar, log))
        if named.substance:
            return Chosen(_unchecked(of_substance(named.substance, build), _not_covered(name, named)))
        raise CheckError(
            Message("'{label}': {fault} Set it in Member settings.", label=bar.label, fault=unknown_grade(name))
        )

    def _labelled(self, bar: Bar, build: Build) -> Reading:
        """Read a bar's label. A thin section is of metal whatever it is called, and no bar is of a finish."""
        label = read_label(bar.row.label, self._rules, self._default)
        is_metal = label.family in ("steel", "sheet steel", "metal")
        is_possible = is_metal or (label.family != "finish" and build.may_be_timber)
        return label if is_possible else Reading("none named")

    def _as_drawn(self, bar: Bar, name: str, named: Reading, build: Build, log: Log) -> Chosen:
        label = self._labelled(bar, build)
        if named.material is None:
            return Chosen(_not_known(bar, name, named, label, build))
        if gap := _contradiction(bar, name, named, label, build, self._rules):
            is_rolled = named.family in _LIKELY_DENSITIES and build.is_thin
            return Chosen(_unchecked(stand_in(name, build), gap)) if is_rolled else Chosen(named.material, gap)
        graded = label.material if label.certainty == "graded" and label.family == named.family else None
        if graded and (named.certainty == "assumed" or strength_rank(label) < strength_rank(named)):
            return Chosen(_by_label(graded, bar, log))
        gap = (
            _too_massive() if named.certainty == "assumed" and _is_steel(named.material) and build.is_massive else None
        )
        return Chosen(_noted(named, name, bar, log), gap)

    def _unnamed(self, bar: Bar, label: Reading, build: Build, log: Log) -> Chosen:
        """Give a bar that names no material that of its label, or else the study's default if it may be of that."""
        if label.substance:
            return Chosen(_unchecked(of_substance(label.substance, build), _not_covered(bar.row.label, label)))
        if label.material and label.material != self._default:
            is_doubtful = label.certainty == "assumed" and _is_steel(label.material) and build.is_massive
            return Chosen(_by_label(label.material, bar, log), _too_massive() if is_doubtful else None)
        default = self._default
        if build.may_be_hollow and not label.material and not (default and default.family == "concrete"):
            return Chosen(_unchecked(stand_in(None, build, bar.solid.density), _NO_BULK))
        if default is None:
            return self._without_default(bar, build, log)
        if default.family in _LIKELY_DENSITIES and build.is_thin:
            return self._thin_among_stocky(bar, build, default, log)

        # Other people's programs give a type or a placeholder, and their stocky bars are seldom of steel.
        is_foreign = bool(bar.solid.element_type or bar.solid.material) and not label.material
        is_doubtful = _is_steel(default) and (build.is_massive or (is_foreign and build.is_stocky))
        if is_doubtful and is_foreign:
            return Chosen(_unchecked(stand_in(None, build, bar.solid.density), _too_massive()))
        if is_doubtful:
            log.warn(Message("Massive solid members name no material, and were taken as STEEL. Are they?"), bar.label)
        text = Message("Members that name no material are {grade}, the study's default.", grade=term(default.grade))
        log.assume(text, bar.label)
        return Chosen(default, _too_massive() if is_doubtful else None)

    def _without_default(self, bar: Bar, build: Build, log: Log) -> Chosen:
        timber = self._usual_timber
        if timber is None or build.is_thin:
            return Chosen(_unchecked(stand_in(None, build, bar.solid.density), _NO_MATERIAL))
        text = Message(
            "Members that name no material were analysed as {grade}, like the rest.", grade=term(timber.grade)
        )
        log.warn(text, bar.label)
        return Chosen(timber, _NO_MATERIAL)

    def _thin_among_stocky(self, bar: Bar, build: Build, default: Material, log: Log) -> Chosen:
        """A thin wall is not of the default timber or concrete. A rolled profile is steel, and the rest is unknown."""
        steel = match_material(self._rules.usual_steel, self._rules)
        if steel and build.is_rolled:
            text = Message("Rolled profiles that name no material are taken as {grade}.", grade=term(steel.grade))
            log.assume(text, bar.label)
            return Chosen(steel)
        gap = Message(
            "its strength, since it names no material, and its walls are too thin for the default {grade}. {remedy}",
            grade=term(default.grade),
            remedy=_REMEDY,
        )
        return Chosen(_unchecked(stand_in(None, build, bar.solid.density), gap))


def _is_steel(material: Material) -> bool:
    return material.family.endswith("steel")


def _is_weaker(reading: Reading, material: Material) -> bool:
    """Tell whether a reading gives a weaker grade of a material's family."""
    if reading.material is None or reading.family != material.family:
        return False
    return strength_rank(reading) < strength_rank(Reading("graded", material.family, material))


def _unchecked(material: Material, gap: Message) -> Material:
    return replace(material, gap=gap)


def _noted(named: Reading, name: str, bar: Bar, log: Log) -> Material:
    """Return the material that a name means, and list how the name was read."""
    material = named.material
    assert material is not None
    grade = term(material.grade)
    if named.certainty == "assumed":
        text = Message("'{name}' names no grade that is known: {grade} is assumed.", name=name, grade=grade)
        log.assume(text, bar.label)
    elif name != material.grade:
        log.assume(Message("'{name}' is read as {grade}.", name=name, grade=grade), bar.label)
    return material


def _by_label(material: Material, bar: Bar, log: Log) -> Material:
    log.assume(Message("Members are taken as {grade} by their labels.", grade=term(material.grade)), bar.label)
    return material


def _not_known(bar: Bar, name: str, named: Reading, label: Reading, build: Build) -> Material:
    """Make the material of a bar whose name gives no grade that we check. Its label may tell what it is like."""
    gap = _not_covered(name, named)
    if label.material:
        return replace(label.material, grade=name, family="other", gap=gap)
    if named.substance and not (named.family == "metal" and build.is_massive):
        return _unchecked(of_substance(named.substance, build), gap)
    density = named.density if named.family == "steel" and not build.is_massive else bar.solid.density
    return _unchecked(stand_in(name, build, density), gap)


def _not_covered(name: str, named: Reading) -> Message:
    if named.substance:
        return Message(
            "its strength, since '{name}' is read as {substance}, for which there are no checks. Check it by other "
            "means, unless that reading is wrong. {remedy}",
            name=name,
            substance=term(named.meaning),
            remedy=_REMEDY,
        )
    return Message("its strength, since the material '{name}' is unknown. {remedy}", name=name, remedy=_REMEDY)


def _too_massive() -> Message:
    return Message(
        "its strength, since nothing gives it a grade, and so massive a section is seldom of steel. {remedy}",
        remedy=_REMEDY,
    )


def _contradiction(
    bar: Bar, name: str, named: Reading, label: Reading, build: Build, rules: MaterialRules
) -> Message | None:
    """Say what else in the drawing speaks against the material that it names."""
    thick_layers = [layer for layer in bar.solid.layers if layer.share > _THICKEST_COATING]
    families = {reading.family.removeprefix("sheet ") for reading in (named, label) if reading.material}
    if (len(families) > 1 and build.is_stocky) or (named.family == "steel" and label.meaning in OTHER_METALS):
        witness = Message("its label")
    elif any(read_name(layer.material, rules).family != named.family for layer in thick_layers):
        witness = Message("its other layers")
    elif named.certainty != "assumed":
        return None
    elif named.family in _LIKELY_DENSITIES and build.is_thin:
        witness = Message("its thin walls")
    elif named.family == "steel" and label.substance and label.family == "metal":
        witness = Message("its label")
    else:
        return None
    return _contradicted(name, witness)


def _contradicted(name: str, witness: Message) -> Message:
    return Message(
        "its strength, since the material '{name}' is contradicted by {witness}. {remedy}",
        name=name,
        witness=witness,
        remedy=_REMEDY,
    )


def _with_stated_density(material: Material, bar: Bar, log: Log) -> Material:
    """Let timber and concrete weigh what the drawing says. Timber is never lighter than its class."""
    stated = bar.solid.density
    least, most = _LIKELY_DENSITIES.get(material.family, (0.0, 0.0))
    if material.family == "timber":
        least = material.density
    if not stated or not least < stated < most or stated == material.density:
        return material
    text = Message("Members weigh {density:g} kg/m³, as the drawing states.", density=stated)
    log.assume(text, bar.label)
    return replace(material, density=stated)


def _timber_of_the_rest(bars: Sequence[Bar], rules: MaterialRules) -> Material | None:
    """Find the commonest timber of a timber model whose study has no default. Refuse a model that names nothing."""
    named = [read_name(material_name(bar.solid), rules) for bar in bars]
    unnamed = [
        bar
        for bar, reading in zip(bars, named, strict=True)
        if reading.certainty == "none named" and not bar.settings.material
    ]
    if unnamed and len(unnamed) == len(bars) and not any(read_label(bar.row.label, rules).material for bar in bars):
        raise CheckError(
            Message(
                "No material for {labels}, and the study has no default. Set a grade in Member settings, "
                "or give the study a default material (--material on the command line).",
                labels=listed(bar.label for bar in unnamed),
            )
        )
    timbers = Counter(reading.material for reading in named if reading.material and reading.family == "timber")
    if timbers.total() <= 2 * len(unnamed):
        return None
    return max(timbers, key=lambda timber: (timbers[timber], timber.grade))
