"""What every code takes from a steel member's grade and settings, and what it assumes where the user gave nothing."""

from typing import NamedTuple

from calc_core.base.message import Message
from calc_core.checks.steel.packings import Packings
from calc_core.model.materials import MaterialRules
from calc_core.model.members import Member
from calc_core.model.remarks import Log, Noted, Remarks
from calc_core.model.steels import steel_strength
from calc_core.sections.family import Family


class Strengths(NamedTuple):
    """The strengths of a member's steel, for its thickest plate."""

    fy: float
    fu: float


def find_strengths(member: Member, rules: MaterialRules, symbol: str, conversion: Message) -> Noted[Strengths]:
    """Look up the strengths of a member's grade. A yield strength that the user gave comes first.

    `symbol` is the code's name for the yield strength. `conversion` says how the code reads a grade of another code.
    """
    log = Log()
    shape = member.section.shape
    grade = member.material.grade
    is_plate = member.fabrication != "rolled" or shape.family in (Family.BOX, Family.PIPE, Family.RECTANGLE)
    tabulated = steel_strength(grade, shape.thickest, is_plate)
    fy = member.settings.strength or rules.yield_strength(tabulated)
    if not member.settings.strength:
        reduction = Message(", reduced since it is thicker than the table goes")
        # A foreign grade has a yield strength, as those of EN have.
        is_as_tabulated = rules.steel_series == ("C" if grade.startswith("C") else "S")
        log.assume(
            Message(
                "{section} in {grade}: {symbol} = {strength:.0f} MPa{conversion}{reduction}.",
                section=member.section_name,
                grade=grade,
                symbol=symbol,
                strength=fy / 1e6,
                conversion="" if is_as_tabulated else conversion,
                reduction=reduction if tabulated.beyond_table else "",
            )
        )
    return log.noted(Strengths(fy=fy, fu=max(tabulated.ultimate, fy)))


def net_area_of(member: Member) -> float:
    """Return the area that bolt holes leave, which is never more than the whole section's."""
    gross_area = member.section.A
    return min(member.settings.net_area or gross_area, gross_area)


def packings_of(member: Member) -> Packings | None:
    """Return the packings of a pair of angles, and None for any other member."""
    if not member.angle:
        return None
    angle, leg = member.angle
    return Packings(angle=angle, leg=leg, spacing=member.settings.fastener_spacing)


def common_remarks(member: Member) -> Remarks:
    """List what is assumed of a steel member under every code."""
    log = Log()
    if member.settings.thin_wall_method:
        log.warn(
            Message("A method for thin walls was chosen, but these are no open cold-formed sections."), member.label
        )
    if not member.settings.net_area:
        log.assume(Message("Where no net area was given, there are no bolt holes."))
    log.assume(
        Message(
            "For lateral-torsional buckling, loads act on the face that they push: on top of a beam, unless set "
            "otherwise."
        )
    )
    return log.remarks
