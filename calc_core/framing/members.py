"""Bars become members: each gets its material, its section's name and its fabrication."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from calc_core.base.errors import CheckError
from calc_core.base.message import Message, term
from calc_core.framing.cold_formed import as_cold_formed
from calc_core.framing.member_materials import MaterialChooser
from calc_core.model.materials import (
    Material,
    rope_material,
)
from calc_core.model.members import Bar, Member
from calc_core.model.remarks import Log, Noted, Remarks
from calc_core.model.solids import Solid
from calc_core.model.stage_inputs import FrameInputs
from calc_core.sections.catalogue import Profile, find_profile, name_by_size, name_of_taper
from calc_core.sections.family import CIRCULAR, SOLIDS, TUBES
from calc_core.sections.section import Section


def make_members(bars: Sequence[Bar], inputs: FrameInputs, catalogue: Sequence[Profile]) -> Noted[list[Member]]:
    """Make a member of each bar. A section that matches a profile of the catalogue takes that profile's name."""
    maker = _MemberMaker(bars, inputs, catalogue)
    members = [maker.make(bar) for bar in bars]
    return Noted(members, maker.remarks)


class _MemberMaker:
    """Makes the members of one model, and gathers what it assumes of them."""

    def __init__(self, bars: Sequence[Bar], inputs: FrameInputs, catalogue: Sequence[Profile]) -> None:
        self._log = Log()
        self._catalogue = catalogue
        self._materials = MaterialChooser(bars, inputs)
        self._identified: dict[Section, tuple[str, str, bool]] = {}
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
        section_name, fabrication, is_catalogued = self._identity(bar)
        material, gap = self._log.take(self._materials.choose(bar, is_catalogued))
        if gap:
            bar = replace(bar, gaps=(*bar.gaps, gap))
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

    def _identity(self, bar: Bar) -> tuple[str, str, bool]:
        """Name a bar's section, say how it is made, and tell whether the catalogue has it."""
        if bar.section not in self._identified:
            self._identified[bar.section] = _identify(bar.section, self._catalogue)
        name, fabrication, is_catalogued = self._identified[bar.section]
        if bar.taper:
            name = name_of_taper(self._taper_sections[bar.row])
            if fabrication == "rolled":
                fabrication = "welded"
        return name, bar.settings.fabrication or fabrication, is_catalogued


def _identify(section: Section, catalogue: Sequence[Profile]) -> tuple[str, str, bool]:
    """Return the name of a section, the fabrication that its shape suggests, and whether the catalogue has it."""
    profile = find_profile(section.shape, catalogue)
    name = profile.name if profile else name_by_size(section)
    if section.family in TUBES:
        return name, "cold-formed", bool(profile)
    has_fillets = section.shape.r
    if profile or has_fillets or section.family in (*SOLIDS, *CIRCULAR):
        return name, "rolled", bool(profile)
    return name, "welded", False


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
