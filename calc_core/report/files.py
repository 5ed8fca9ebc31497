"""Writes results to a file of the format that its suffix names. A failed write leaves the old file whole."""

import os
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from calc_core.errors import CheckError
from calc_core.model.results import Results
from calc_core.report.csv_file import write_csv
from calc_core.report.html_file import write_html
from calc_core.report.json_file import write_json
from calc_core.report.options import Options
from calc_core.report.xlsx_file import write_xlsx

Writer = Callable[[Results, Path, Options], None]
WRITERS: dict[str, Writer] = {
    ".csv": write_csv,
    ".xlsx": write_xlsx,
    ".json": lambda results, path, _: write_json(results, path),
    ".html": write_html,
}


def check_target(path: Path, suffixes: Collection[str] | None = None) -> None:
    if suffixes and path.suffix.lower() not in [suffix.lower() for suffix in suffixes]:
        raise CheckError(f"Cannot write '{path}': its name must end in {' or '.join(suffixes)}.")
    if not path.absolute().parent.is_dir() or path.is_dir():
        raise CheckError(f"Cannot write '{path}': name a file in a folder that exists.")


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A temporary file of the same name, which takes the place of `path` once it is complete."""
    try:
        with TemporaryDirectory(prefix=".structcheck-", dir=path.absolute().parent) as folder:
            draft = Path(folder) / path.name
            yield draft
            draft.replace(path)
    except OSError as error:
        raise CheckError(f"Cannot write '{path}': {error.strerror or error}. Choose another place.") from error


def write_results(
    results: Results, path: str | os.PathLike[str], options: Options, writers: Mapping[str, Writer] = WRITERS
) -> None:
    path = Path(path)
    check_target(path, writers)
    with replacing(path) as draft:
        writers[path.suffix.lower()](results, draft, options)
