"""Opens a model file for the command line, as its author last saw it."""

from pathlib import Path
from typing import Any

import FreeCAD

from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from freecad_workbench.document.archive import read_archive
from freecad_workbench.document.ifc import insert_ifc
from freecad_workbench.document.ifc_file import IFC_SUFFIXES
from freecad_workbench.document.ifc_stand_ins import load_elements
from freecad_workbench.document.step import insert_step
from freecad_workbench.objects.member_settings import store_settings, stored_settings

FOREIGN = (*IFC_SUFFIXES, ".step", ".stp")
_NEW_FORMAT = (1, 0)  # its files can crash an earlier FreeCAD; those of 0.22, its draft, are known to open


def open_model(path: Path) -> Any:
    """Open a FreeCAD document, or make one of an IFC or STEP file."""
    if not path.is_file():
        raise CheckError(Message("Cannot open '{path}': there is no such file.", path=str(path)))
    if path.suffix.lower() not in FOREIGN:
        return _open_document(path)
    doc = FreeCAD.newDocument("Model")
    doc.Label = path.stem
    insert_foreign(doc, path)
    return doc


def insert_foreign(doc: Any, path: Path) -> list[Any]:
    """Add the solids of an IFC or STEP file to a document."""
    if path.suffix.lower() in IFC_SUFFIXES:
        return insert_ifc(doc, path)
    return insert_step(doc, path)


def load_native_ifc(doc: Any) -> None:
    """Give each element that FreeCAD has opened itself a solid, with the settings of the object that showed it."""
    for stand_in, shown_by in load_elements(doc).items():
        if shown_by is not None:
            store_settings(stand_in, stored_settings(shown_by))


def _refuse_new_format(path: Path, saved_by: tuple[int, ...]) -> None:
    running = tuple(int(number) for number in FreeCAD.Version()[:2])
    if running < _NEW_FORMAT <= saved_by:
        raise CheckError(
            Message(
                "Cannot open '{path}': it was saved by FreeCAD {saved_by}, and this is FreeCAD {running}. Check it "
                "with FreeCAD {saved_by} or later.",
                path=str(path),
                saved_by=".".join(map(str, saved_by)),
                running=".".join(map(str, running)),
            )
        )


def _open_document(path: Path) -> Any:
    """Open an FCStd file, with each object as visible and as up to date as it was saved."""
    archive = read_archive(path)
    _refuse_new_format(path, archive.version)
    try:
        doc = FreeCAD.openDocument(str(path.absolute()))
    except (OSError, RuntimeError) as error:
        raise CheckError(Message("Cannot open '{path}': {cause}", path=str(path), cause=str(error))) from error
    if not doc.Objects:
        raise CheckError(
            Message(
                "Cannot open '{path}': it holds no objects, or is no FreeCAD document. Name another file.",
                path=str(path),
            )
        )
    if FreeCAD.GuiUp and not archive.has_looks:
        from freecad_workbench.lifecycle.reopening import give_looks  # it needs Qt

        give_looks(doc, archive)
    # Upgrading an old file touches its objects, and a recompute might then redraw them.
    for obj in doc.Objects:
        if obj.Name not in archive.touched:
            obj.purgeTouched()
    return doc
