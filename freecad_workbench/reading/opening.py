"""Opens a model file for the command line, as its author last saw it."""

from pathlib import Path
from typing import Any

import FreeCAD

from calc_core.errors import CheckError
from freecad_workbench.reading.archive import read_archive


def open_model(path: Path) -> Any:
    archive = read_archive(path)
    try:
        doc = FreeCAD.openDocument(str(path.absolute()))
    except (OSError, RuntimeError) as error:
        raise CheckError(f"Cannot open '{path}': {error}") from error
    if FreeCAD.GuiUp and not archive.has_looks:
        from freecad_workbench.gui.reopening import give_looks

        give_looks(doc, archive)
    # Upgrading an old file touches its objects, and a recompute might then redraw them.
    for obj in doc.Objects:
        if obj.Name not in archive.touched:
            obj.purgeTouched()
    return doc
