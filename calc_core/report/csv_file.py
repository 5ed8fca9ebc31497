"""CSV: the member table, then the assumptions and the skipped solids, each after an empty row."""

import csv
from pathlib import Path

from calc_core.model.results import Results
from calc_core.report.options import Options
from calc_core.report.tables import Cell, basis_table, in_language, member_table, skipped_table


def _as_text(cell: Cell, decimal_comma: bool) -> Cell:
    """A spreadsheet would run a label that begins like a formula."""
    if isinstance(cell, str):
        return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
    return str(cell).replace(".", ",") if decimal_comma and cell is not None else cell


def write_csv(results: Results, path: Path, options: Options) -> None:
    # The byte-order mark tells Excel that the text is UTF-8.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=";" if options.decimal_comma else ",")
        for n, table in enumerate(in_language(make(results)) for make in (member_table, basis_table, skipped_table)):
            if table.rows:
                rows = ([_as_text(cell, options.decimal_comma) for cell in row] for row in table.rows)
                writer.writerows([*[[]] * (n > 0), table.heads, *rows])
