"""Saves a copy of the document. A failed save leaves the old file whole."""

from pathlib import Path
from typing import Any

from calc_core.report.files import replacing


def save_copy(doc: Any, path: Path) -> None:
    with replacing(path) as draft:
        try:
            doc.saveCopy(str(draft))
        except RuntimeError as error:  # FreeCAD's own errors
            raise OSError("FreeCAD could not save it") from error
