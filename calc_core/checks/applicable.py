"""The tables that say which checks apply to a member, a component and a wall. What they lack is `not checked`."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from calc_core.base.message import Message, term
from calc_core.checks.cables.anchors import anchorage
from calc_core.checks.cables.rope import en_rope_checker, sp_rope_checker
from calc_core.checks.components import Acting, Component
from calc_core.checks.findings import Finding, Gap
from calc_core.checks.forces import Checker, SectionForces
from calc_core.checks.joints.sheet import sheet_joint
from calc_core.checks.joints.truss.kinds import en_truss_joint, sp_truss_joint
from calc_core.checks.masonry.en import EN_MASONRY
from calc_core.checks.masonry.wall import MasonryRules
from calc_core.checks.steel.en.checker import en_steel_checker
from calc_core.checks.steel.sp.checker import sp_steel_checker
from calc_core.checks.tapered import TaperedChecker
from calc_core.checks.thin_wall.settings import thin_wall_checker
from calc_core.checks.timber.en.checker import en_timber_checker
from calc_core.checks.timber.panel import roof_panel
from calc_core.checks.timber.sp.checker import sp_timber_checker
from calc_core.framing.structure import Structure
from calc_core.loads.panels import LaidPanel
from calc_core.model.cables import Anchorage
from calc_core.model.code import DesignBasis
from calc_core.model.joints import SheetJoint, TrussJoint
from calc_core.model.members import Member
from calc_core.model.remarks import Log, Noted
from calc_core.model.study import DefinedComponent

CheckerMaker = Callable[[Member, DesignBasis], Noted[Checker]]
ComponentMaker = Callable[[Any, Structure, DesignBasis], Noted[Component | None]]

# By the member's family and the name of the code.
CHECKERS: dict[tuple[str, str], CheckerMaker] = {
    ("steel", "SP"): sp_steel_checker,
    ("steel", "EN"): en_steel_checker,
    ("cold-formed", "SP"): thin_wall_checker,
    ("cold-formed", "EN"): thin_wall_checker,
    ("rope", "SP"): sp_rope_checker,
    ("rope", "EN"): en_rope_checker,
    ("timber", "SP"): sp_timber_checker,
    ("timber", "EN"): en_timber_checker,
}
# By the type of what the user defined and the name of the code.
COMPONENTS: dict[tuple[type, str], ComponentMaker] = {
    (SheetJoint, "SP"): sheet_joint,
    (SheetJoint, "EN"): sheet_joint,
    (TrussJoint, "SP"): sp_truss_joint,
    (TrussJoint, "EN"): en_truss_joint,
    (Anchorage, "SP"): anchorage,
    (Anchorage, "EN"): anchorage,
    (LaidPanel, "SP"): roof_panel,
    (LaidPanel, "EN"): roof_panel,
}
# By the name of the code.
MASONRY: dict[str, MasonryRules] = {"EN": EN_MASONRY}


@dataclass(frozen=True, eq=False)
class Unchecked(Checker):
    """Stands for the checks of a member that takes part in the analysis, but for which there are none."""

    reason: Message
    load: float

    @property
    def squash_load(self) -> float:
        return self.load

    def at_sections(self, forces: SectionForces) -> Iterator[Finding]:
        yield Gap(self.reason)


class UncheckedComponent(Component):
    """Gives a row to a component for which the code has no checks."""

    def __init__(self, defined: DefinedComponent, code: str) -> None:
        self.name = defined.name
        self.label = defined.label
        self.point = np.array(defined.point)
        self._code = code

    def findings(self, acting: Acting) -> Iterator[Finding]:
        yield Gap(Message("the code {code} has no checks for it. Check it by other means.", code=term(self._code)))


def choose_checkers(members: Sequence[Member], basis: DesignBasis) -> Noted[list[Checker]]:
    """Find each member's checker. Members that differ only in their lengths and ends share one."""
    log = Log()
    made: dict[Hashable, Checker] = {}
    checkers = []
    for member in members:
        key = _what_a_checker_knows(member)
        if key not in made and member.taper:
            tapered = TaperedChecker(member, make=partial(_make_checker, basis=basis))
            log.add(tapered.remarks)
            made[key] = tapered
        elif key not in made:
            made[key] = log.take(_make_checker(member, basis))
        checkers.append(made[key])
    return log.noted(checkers)


def choose_components(
    defined: Sequence[DefinedComponent], structure: Structure, basis: DesignBasis
) -> Noted[list[Component]]:
    """Make the checks of each joint, anchorage or panel that is within the checked selection."""
    log = Log()
    components: list[Component] = []
    for part in defined:
        make = COMPONENTS.get((type(part), basis.code.name))
        if make is None:
            components.append(UncheckedComponent(part, basis.code.name))
        elif component := log.take(make(part, structure, basis)):
            components.append(component)
    return log.noted(components)


def _make_checker(member: Member, basis: DesignBasis) -> Noted[Checker]:
    """Call the maker that the table names for a member of one section."""
    family = _family(member)
    if make := CHECKERS.get((family, basis.code.name)):
        return make(member, basis)
    reason = member.material.gap or Message(
        "a {family} member gives stiffness and weight, but its strength is not covered. Check it by other means.",
        family=term(family),
    )
    # The load at a strain of 0.001 serves as its scale of force.
    return Noted(Unchecked(reason=reason, load=member.EA / 1000))


def _family(member: Member) -> str:
    """Steel goes by how the section is made, not by whether its grade is one for sheet."""
    if member.material.family in ("steel", "sheet steel"):
        return "cold-formed" if member.sheet else "steel"
    return member.material.family


def _what_a_checker_knows(member: Member) -> Hashable:
    """Gather all that a maker reads of a member. Members that agree in it can share a checker."""
    settings = replace(member.settings, ends=None, buckling_lengths=None, restraint_spacing=None, deflection_limit=None)
    return (
        member.section,
        member.taper.large if member.taper else None,
        member.material,
        member.fabrication,
        member.pairing,
        None if member.is_cable else member.curvature,
        (member.truss.part, member.truss.axis) if member.truss else None,
        member.is_cable,
        settings,
    )
