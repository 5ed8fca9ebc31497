"""Tables as people save or paste them: in any usual encoding, with any usual separator and decimal mark."""

import codecs
import csv
import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from calc_core.errors import CheckError

MOST_BYTES, MOST_ROWS = 2_000_000, 10_000
_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d{1,2})?", re.ASCII | re.IGNORECASE)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([.,' ]\d{3})+([.,]\d+)?", re.ASCII)
_MARKS = ((codecs.BOM_UTF8, "utf-8-sig"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))


class Row(NamedTuple):
    line: int
    cells: list[str]


def read_text(path: str | os.PathLike[str]) -> str:
    try:
        with Path(path).open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        raise CheckError(f"Cannot read '{path}': {getattr(error, 'strerror', error)}. Name a CSV file.") from error
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if len(data) > MOST_BYTES or data.startswith((b"PK\3\4", b"\xd0\xcf")) or (b"\0" in data and encoding != "utf-16"):
        raise CheckError(f"Cannot read '{path}': it is no text file of under 2 MB. Save it as CSV.")
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        # Cyrillic letters come in whole words, and Western accents singly.
        is_cyrillic = re.search(rb"[\xc0-\xff]{3}|\d[\xc1\xca\xcf\xd3\xd8]", data)
        return data.decode(encoding or ("cp1251" if is_cyrillic else "cp1252"), "replace")


def _clean(cell: str) -> str:
    return " ".join(cell.replace("−", "-").split()).removeprefix("'")


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell) or _GROUPED.fullmatch(cell))


def split_rows(text: str, source: str) -> list[Row]:
    """By the separator that gives the most numbers. Empty rows and comments are dropped."""
    lines = [(n, line) for n, line in enumerate(text.lstrip("\ufeff").splitlines(), 1) if line.strip()]
    lines = [(n, line) for n, line in lines if not line.lstrip().lower().startswith(("#", "sep="))]
    if len(lines) > MOST_ROWS:
        raise CheckError(f"{source} has over {MOST_ROWS} rows. Shorten it.")

    def by(separator: str) -> list[Row]:
        try:
            found = (
                next(csv.reader([line.strip(" ")], delimiter=separator, skipinitialspace=True)) for _, line in lines
            )
            rows = [Row(n, list(map(_clean, cells))) for (n, _), cells in zip(lines, found, strict=True)]
        except csv.Error:
            return []
        return [row for row in rows if any(row.cells)]

    def merit(rows: list[Row]) -> int:
        return sum(sum(map(is_number, row.cells)) > 1 for row in rows)

    # A comma comes last, since it may be a decimal mark.
    return max(map(by, ";\t| ,"), key=merit)


class Numbers:
    """Reads the numbers of one table, which has one decimal mark."""

    def __init__(self, cells: Iterable[str], source: str) -> None:
        self._source = source
        numbers = [cell for cell in cells if is_number(cell)]
        # The last mark in "1.234,5" is a decimal one, and so is that in "1,5"; "1,234" shows nothing.
        clear = (
            re.search(r"[.,](?=\d*(e.*)?$)", cell)
            for cell in numbers
            if not re.fullmatch(r"[+-]?[1-9]\d{0,2}([.,]\d{3})+", cell)
        )
        self._marks = {found[0] for found in clear if found}
        self._used = {mark for cell in numbers for mark in ".," if mark in cell}

    def read(self, cell: str, line: int) -> float:
        if not is_number(cell):
            raise CheckError(f"{self._source}, line {line}: '{cell}' is no number. Correct it.")
        plain = cell.replace(" ", "").replace("'", "")
        marks = [mark for mark in plain if mark in ".,"]
        if len(set(marks)) == 2:
            return (
                float(plain.replace(marks[0], "").replace(marks[-1], "."))
                if marks.count(marks[-1]) == 1
                else self._unclear(cell, line)
            )
        if len(marks) > 1:
            return float(plain.replace(marks[0], ""))
        if (
            marks
            and _GROUPED.fullmatch(plain)
            and self._marks != {marks[0]}
            and (len(self._used) > 1 or marks[0] == ",")
        ):
            return self._unclear(cell, line)
        return float(plain.replace(",", "."))

    def _unclear(self, cell: str, line: int) -> float:
        raise CheckError(
            f"{self._source}, line {line}: the mark in '{cell}' may be a decimal one or part the thousands. Write it "
            "without a mark for thousands, and with other than three decimals."
        )


def read_pairs(text: str, source: str) -> list[tuple[float, float]]:
    """Two numbers in each row, under any title and header."""
    rows = [Row(row.line, [cell for cell in row.cells if cell]) for row in split_rows(text, source)]
    first = next(
        (
            n
            for n, row in enumerate(rows)
            if len(row.cells) > 1
            and any(map(is_number, row.cells[:2]))
            and not re.search(r"[^\W\d_]{2}", "".join(row.cells))
        ),
        None,
    )
    if first is None:
        raise CheckError(f"{source} holds no row of two numbers. Give two on each line.")
    numbers, pairs = Numbers((cell for row in rows[first:] for cell in row.cells), source), []
    for line, cells in rows[first:]:
        if len(cells) != 2:
            raise CheckError(
                f"{source}, line {line}: '{' '.join(cells)}' is not two numbers. Give two on each line, and with "
                "decimal commas part them by a semicolon."
            )
        pairs.append((numbers.read(cells[0], line), numbers.read(cells[1], line)))
    return pairs
