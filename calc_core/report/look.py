"""The first look as tables, and as text for a terminal."""

from collections.abc import Sequence

from calc_core.base.message import Message, joined, term, terms
from calc_core.model.element_types import FRAMING
from calc_core.model.look import TAKEN_AS, FirstLook, MaterialReading, SolidGroup
from calc_core.report.tables import Row, Table
from calc_core.report.units import significant

# The usual types that no reason names. Any other is shown as IFC has it.
TERMS = terms(
    *FRAMING,
    "building element part",
    "building element proxy",
    "chimney",
    "connection plate",
    "discrete accessory",
    "element assembly",
    "fastener",
    "flow segment",
    "flow terminal",
    "mechanical fastener",
    "pile",
    "pipe segment",
    "reinforcing bar",
    "site",
)
_MOST_TYPES = 6  # in one line of the short form
_MOST_MATERIALS = 12


def type_name(element_type: str) -> Message:
    """Show a type as a word. The term "beam" is that of a role, which other languages call otherwise."""
    if element_type == "beam":
        return Message("Beam").lower()
    return term(element_type) if element_type else Message("no type")


def type_in_words(group: SolidGroup) -> Message:
    """Name a group's type, with its role unless that only says the same."""
    kind = type_name(group.element_type)
    return (
        Message("{type} ({role})", type=kind, role=term(group.role)) if group.role not in group.element_type else kind
    )


def name_in_words(reading: MaterialReading) -> str:
    """Give a material's name as the drawing has it."""
    return reading.name or Message("no material")


def reading_in_words(reading: MaterialReading) -> Message:
    """Say which grade, family and density a name was given."""
    words = [term(key) for key in dict.fromkeys((reading.grade, reading.family)) if key]
    return joined(", ", [*words, Message("{density:.0f} kg/m³", density=reading.density)])


def _group_table(look: FirstLook) -> Table:
    """List what the solids were taken as, by type."""
    heads = (Message("Taken as"), Message("Type"), Message("Count"), Message("Weight (kN)"), Message("Reason"))
    rows: list[Row] = [
        (term(group.taken_as), type_in_words(group), group.count, significant(group.weight / 1e3) or None, group.reason)
        for group in look.groups
    ]
    return Table(Message("Taken as"), heads, rows)


def _material_table(look: FirstLook) -> Table:
    """List each name of a material with its reading."""
    heads = (Message("Name in the model"), Message("Count"), Message("Read as"), Message("Basis"))
    rows: list[Row] = [
        (name_in_words(reading), reading.count, reading_in_words(reading), term(reading.basis))
        for reading in look.materials
    ]
    return Table(Message("Materials"), heads, rows)


def look_tables(look: FirstLook | None) -> list[Table]:
    """Give the tables of a report. The results of an earlier version have none."""
    return [_group_table(look), _material_table(look)] if look else []


def short_lines(look: FirstLook) -> list[str]:
    """Write one line for each thing that solids were taken as, and the most doubtful materials."""
    rows = []
    for taken_as in TAKEN_AS:
        if groups := [group for group in look.groups if group.taken_as == taken_as]:
            count = sum(group.count for group in groups)
            weight = sum(group.weight for group in groups)
            rows.append((taken_as, str(count), _kilonewtons(weight), _types(groups)))
    lines = ["Taken as", *_aligned(rows, numbers=(1, 2)), "", "Materials"]
    lines += _material_lines(look.materials[:_MOST_MATERIALS])
    if len(look.materials) > _MOST_MATERIALS:
        lines.append(f"  and {len(look.materials) - _MOST_MATERIALS} more, which --look lists")
    return lines


def full_lines(look: FirstLook) -> list[str]:
    """Write one line for each group and for each reading of a material."""
    rows = [
        (group.taken_as, type_in_words(group), str(group.count), _kilonewtons(group.weight), group.reason)
        for group in look.groups
    ]
    return ["Taken as", *_aligned(rows, numbers=(2, 3)), "", "Materials", *_material_lines(look.materials)]


def _kilonewtons(weight: float) -> str:
    return f"{weight / 1e3:.2f} kN" if weight else ""


def _types(groups: Sequence[SolidGroup]) -> str:
    if not any(group.element_type or group.role for group in groups):
        return ""
    shown = ", ".join(f"{group.count} × {type_in_words(group)}" for group in groups[:_MOST_TYPES])
    return shown if len(groups) <= _MOST_TYPES else f"{shown}, …"


def _material_lines(readings: Sequence[MaterialReading]) -> list[str]:
    rows = [
        (
            f"'{reading.name}'" if reading.name else "no material",
            str(reading.count),
            reading.basis,
            reading_in_words(reading),
        )
        for reading in readings
    ]
    return _aligned(rows, numbers=(1,))


def _aligned(rows: Sequence[Sequence[str]], numbers: Sequence[int]) -> list[str]:
    """Write rows in columns. Those that hold `numbers` are flush right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = []
    for row in rows:
        cells = [
            cell.rjust(widths[column]) if column in numbers else cell.ljust(widths[column])
            for column, cell in enumerate(row)
        ]
        lines.append(f"  {'  '.join(cells)}".rstrip())
    return lines
