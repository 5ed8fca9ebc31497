"""XLSX: one sheet for each table. openpyxl is optional, so it is imported only when a file is written."""

import re
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.model.results import Results
from calc_core.report import tables
from calc_core.report.colours import Colour, as_hex, ink_on
from calc_core.report.look import look_tables
from calc_core.report.options import Options
from calc_core.report.subject_tables import subject_tables
from calc_core.report.views import row_colours

_ILLEGAL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_ILLEGAL_IN_TITLE = re.compile(r"[\\/*?:\[\]']")
_LONGEST_TITLE = 31  # characters, which is Excel's limit
_WIDEST_COLUMN = 70  # characters; longer texts are wrapped
_FIRST_ROW = 2  # under the heads


def can_write_xlsx() -> bool:
    """Tell whether openpyxl is installed. FreeCAD's official builds come without it."""
    return find_spec("openpyxl") is not None


def write_xlsx(results: Results, path: Path, options: Options) -> None:
    """Write all the tables in the spoken language."""
    try:
        from openpyxl import Workbook
    except ImportError:
        raise CheckError(
            Message(
                "XLSX needs the Python package openpyxl; StructCheck → What to install says how to get it. CSV, which "
                "Excel opens, and HTML work without it."
            )
        ) from None

    book = Workbook()
    book.remove(book.active)
    members = tables.member_table(results)
    _paint_statuses(_add_sheet(book, members), members, row_colours(results, options.palette))
    for table in (
        tables.basis_table(results),
        tables.skipped_table(results),
        tables.working_table(results),
        tables.geometry_table(results),
        tables.combination_table(results),
        tables.reaction_table(results),
        *subject_tables(results),
        *options.inputs,
        *look_tables(results.first_look),
    ):
        _add_sheet(book, table)
    book.save(path)


def _add_sheet(book: Any, table: tables.Table) -> Any:
    table = tables.in_language(table)
    title = _ILLEGAL_IN_TITLE.sub(" ", _ILLEGAL.sub(" ", table.title))
    sheet = book.create_sheet(title[:_LONGEST_TITLE])
    for row in (table.heads, *table.rows):
        sheet.append([_ILLEGAL.sub(" ", cell) if isinstance(cell, str) else cell for cell in row])
    _lay_out(sheet)
    return sheet


def _lay_out(sheet: Any) -> None:
    """Fit the columns to their texts, and keep the heads and the first column in sight."""
    from openpyxl.styles import Alignment, Font

    wrapped = Alignment(wrap_text=True, vertical="top")
    for column in sheet.columns:
        head = column[0]
        head.font = Font(bold=True)
        width = max(len(str(cell.value or "")) for cell in column)
        sheet.column_dimensions[head.column_letter].width = min(width + 3, _WIDEST_COLUMN)
        for cell in column:
            if cell.data_type in ("f", "e"):
                cell.data_type = "s"  # a label that begins with "=", or reads "#N/A", is still a label
            if width > _WIDEST_COLUMN:
                cell.alignment = wrapped
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = sheet.dimensions


def _paint_statuses(sheet: Any, table: tables.Table, colours: list[Colour]) -> None:
    from openpyxl.styles import Font, PatternFill

    if table.status_column is None:
        return
    for row, colour in enumerate(colours, _FIRST_ROW):
        cell = sheet.cell(row, table.status_column + 1)
        cell.fill = PatternFill("solid", fgColor=as_hex(colour))
        cell.font = Font(color=as_hex(ink_on(colour)))
