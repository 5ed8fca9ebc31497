"""CSV: the member table, then the assumptions and the skipped solids, each after an empty row."""

import csv
from pathlib import Path

from calc_core.model.results import Results
from calc_core.report.tables import Cell, basis_table, member_table, skipped_table


def _as_text(cell: Cell) -> Cell:
    """A spreadsheet would run a label that begins like a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def write_csv(results: Results, path: Path) -> None:
    # The byte-order mark tells Excel that the text is UTF-8.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        for n, table in enumerate((member_table(results), basis_table(results), skipped_table(results))):
            if table.rows:
                writer.writerows(
                    [[]] * (n > 0) + [list(table.heads)] + [list(map(_as_text, row)) for row in table.rows]
                )
