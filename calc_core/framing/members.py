"""Bars become members: each gets its material, its section's name and its fabrication."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from calc_core.base.errors import CheckError, listed
from calc_core.base.message import Message, term
from calc_core.framing.cold_formed import as_cold_formed
from calc_core.model.materials import (
    Material,
    MaterialRules,
    match_material,
    rope_material,
    unknown_grade,
    unknown_material,
)
from calc_core.model.members import Bar, Member
from calc_core.model.remarks import Log, Noted, Remarks
from calc_core.model.solids import Solid
from calc_core.model.stage_inputs import FrameInputs
from calc_core.sections.catalogue import Profile, find_profile, name_by_size, name_of_taper
from calc_core.sections.family import CIRCULAR, SOLIDS, TUBES
from calc_core.sections.section import Section

_THINNEST_TIMBER = 0.012  # mean thickness
_THICKEST_LIKELY_STEEL = 0.15  # of a solid section
_NO_MATERIAL = Message("its strength, since it names no material. Set a grade, or give the study a default material.")


def make_members(bars: Sequence[Bar], inputs: FrameInputs, catalogue: Sequence[Profile]) -> Noted[list[Member]]:
    """Make a member of each bar. A section that matches a profile of the catalogue takes that profile's name."""
    maker = _MemberMaker(bars, inputs, catalogue)
    members = [maker.make(bar) for bar in bars]
    return Noted(members, maker.remarks)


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


class _MemberMaker:
    """Makes the members of one model, and gathers what it assumes of them."""

    def __init__(self, bars: Sequence[Bar], inputs: FrameInputs, catalogue: Sequence[Profile]) -> None:
        self._log = Log()
        self._rules = inputs.materials
        self._catalogue = catalogue
        self._default = default_material(inputs)
        self._stand_in = None if self._default else _stand_in_timber(bars, inputs.materials)
        self._identified: dict[Section, tuple[str, str]] = {}
        self._taper_sections: dict[Solid, list[Section]] = defaultdict(list)  # of each row, from its start to its end
        for bar in bars:
            if bar.taper:
                self._taper_sections[bar.row] += bar.taper

    @property
    def remarks(self) -> Remarks:
        """What was assumed and warned of so far."""
        return self._log.remarks

    def make(self, bar: Bar) -> Member:
        """Give a bar its material, its section's name and its fabrication."""
        if name := material_name(bar.solid):
            material = self._named_material(name, bar)
        else:
            material = self._unnamed_material(bar)
            if self._stand_in:
                bar = replace(bar, gaps=(*bar.gaps, _NO_MATERIAL))
        section_name, fabrication = self._name_and_fabrication(bar)
        material = _with_rope_settings(bar, material)
        _require_possible_net_area(bar)

        member = Member(**vars(bar), material=material, section_name=section_name, fabrication=fabrication)
        member = self._log.take(as_cold_formed(member))
        if material.family.endswith("steel") and not bar.settings.fabrication and not member.sheet:
            self._log.assume(
                Message(
                    "{section} is taken as {fabrication}, with its dimensions as drawn.",
                    section=section_name,
                    fabrication=term(fabrication),
                )
            )
        return member

    def _named_material(self, name: str, bar: Bar) -> Material:
        """Find the material that a name means. A name that gives only a family takes the default of that family."""
        material = match_material(name, self._rules)
        if material is None and not bar.settings.material:
            return unknown_material(name, may_be_metal=bar.section.shape.thickest < _THICKEST_LIKELY_STEEL)
        if material is None:
            raise CheckError(
                Message("'{label}': {fault} Set it in Member settings.", label=bar.label, fault=unknown_grade(name))
            )
        if material.assumed:
            if self._default and self._default.family == material.family:
                material = self._default
            text = Message(
                "'{name}' names no grade that is known: {grade} is assumed.", name=name, grade=term(material.grade)
            )
            self._log.assume(text, bar.label)
        elif name != material.grade:
            self._log.assume(Message("'{name}' is read as {grade}.", name=name, grade=term(material.grade)), bar.label)
        return material

    def _unnamed_material(self, bar: Bar) -> Material:
        """Give a bar that names no material the study's default, or else the timber of the rest."""
        if stand_in := self._stand_in:
            text = Message(
                "Members that name no material were analysed as {grade}, like the rest.", grade=term(stand_in.grade)
            )
            self._log.warn(text, bar.label)
            return stand_in

        default = self._default
        assert default is not None
        section = bar.section
        if default.family == "steel" and section.family in SOLIDS and section.shape.thickest > _THICKEST_LIKELY_STEEL:
            text = Message("Massive solid members name no material, and were taken as STEEL. Are they?")
            self._log.warn(text, bar.label)
        text = Message("Members that name no material are {grade}, the study's default.", grade=term(default.grade))
        self._log.assume(text, bar.label)
        return default

    def _name_and_fabrication(self, bar: Bar) -> tuple[str, str]:
        """Name a bar's section, and say how it is made: as the user says, or else as its shape suggests."""
        if bar.section not in self._identified:
            self._identified[bar.section] = _identify(bar.section, self._catalogue)
        name, fabrication = self._identified[bar.section]
        if bar.taper:
            name = name_of_taper(self._taper_sections[bar.row])
            if fabrication == "rolled":
                fabrication = "welded"
        return name, bar.settings.fabrication or fabrication


def _identify(section: Section, catalogue: Sequence[Profile]) -> tuple[str, str]:
    """Return the name of a section, and the fabrication that its shape suggests."""
    profile = find_profile(section.shape, catalogue)
    name = profile.name if profile else name_by_size(section)
    if section.family in TUBES:
        return name, "cold-formed"
    has_fillets = section.shape.r
    if profile or has_fillets or section.family in (*SOLIDS, *CIRCULAR):
        return name, "rolled"
    return name, "welded"


def _stand_in_timber(bars: Sequence[Bar], rules: MaterialRules) -> Material | None:
    """Choose a material for the bars that name none, where the study has no default. Return None if all name one.

    In a timber model, a few stocky members without a material need not stop the others from being checked. Any other
    model with such members is refused.
    """
    unnamed = [bar for bar in bars if not material_name(bar.solid)]
    if not unnamed:
        return None
    names = filter(None, (material_name(bar.solid) for bar in bars))
    materials = (match_material(name, rules) for name in names)
    timbers = Counter(material for material in materials if material and material.family == "timber")
    are_stocky = all(bar.section.outline.mean_thickness > _THINNEST_TIMBER for bar in unnamed)
    if are_stocky and timbers.total() > 2 * len(unnamed):
        commonest, _ = timbers.most_common(1)[0]
        return commonest
    raise CheckError(
        Message(
            "No material for {labels}, and the study has no default. Set a grade in Member settings, "
            "or give the study a default material (--material on the command line).",
            labels=listed(bar.label for bar in unnamed),
        )
    )


def _with_rope_settings(bar: Bar, material: Material) -> Material:
    """Give a rope the fill factor and modulus of its settings. Refuse such settings on anything else."""
    settings = bar.settings
    if material.family == "rope":
        return rope_material(material.grade, material.assumed, settings.fill_factor, settings.modulus)
    if settings.fill_factor or settings.modulus or settings.breaking_load:
        raise CheckError(
            Message(
                "'{label}' has the values of a rope, but is of {grade}. Give it a rope's grade, such as "
                "'Spiral strand 1770', or clear them.",
                label=bar.label,
                grade=term(material.grade),
            )
        )
    if (settings.prestress or settings.erection) and settings.role != "cable":
        raise CheckError(
            Message("'{label}' has the settings of a cable. Give it the role 'cable', or clear them.", label=bar.label)
        )
    return material


def _require_possible_net_area(bar: Bar) -> None:
    if bar.settings.net_area and bar.settings.net_area > 1.001 * bar.section.A:
        raise CheckError(
            Message(
                "The net area of '{label}' is above its drawn area of {area:.0f} mm². Correct it in Member settings.",
                label=bar.label,
                area=bar.section.A * 1e6,
            )
        )
