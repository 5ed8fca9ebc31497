"""Reads a STEP file into plain solids, with the names of its parts where FreeCAD can give them."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import FreeCAD
import Part

from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from freecad_workbench.document.properties import HIDDEN, OUTPUT, ensure, has_own

_MARK = "FromSTEP"
_MARK_TIP = Message("It was imported from a STEP file, which does not say which way is up")
_NO_NAME = re.compile(r"(solid|compound|shape|unnamed|part_*feature|open cascade.*)?[\s\d]*", re.IGNORECASE)
_AS_OBJECT = 1  # the form in which getSubObject answers


def insert_step(doc: Any, path: Path) -> list[Any]:
    """Add an object for each solid of a STEP file, and return those objects."""
    try:
        shape = Part.read(str(path))
        solids = shape.Solids
    except (OSError, RuntimeError, Part.OCCError) as error:
        raise CheckError(
            Message("Cannot open '{path}': it is missing, damaged or no STEP file. Export it again.", path=str(path))
        ) from error
    if not solids and shape.Edges:
        raise CheckError(
            Message(
                "'{name}' holds only lines or surfaces, and StructCheck reads solids. Export the model as solids.",
                name=str(path),
            )
        )
    names = _part_names(path) if len(solids) > 1 else {}
    objects = [doc.addObject("Part::Feature", "Solid") for _ in solids]
    for number, (obj, solid) in enumerate(zip(objects, solids, strict=True), 1):
        obj.Label = (names and names.get(_place(solid))) or f"{path.stem} {number}"
        obj.Shape = solid
        ensure(obj, kind="Bool", name=_MARK, group="From STEP", tip=_MARK_TIP, flags=OUTPUT | HIDDEN)
        setattr(obj, _MARK, True)
        obj.purgeTouched()
    return objects


def is_from_step(obj: Any) -> bool:
    """Tell whether we imported an object from a STEP file."""
    return obj is not None and has_own(obj, _MARK)


def _part_names(path: Path) -> dict[tuple[int, ...], str]:
    """Find the name of each solid, by its place. FreeCAD 0.20 gives none: it crashes when it imports an assembly."""
    if int(FreeCAD.Version()[0]) < 1:
        return {}
    import Import

    active = FreeCAD.ActiveDocument
    scratch = FreeCAD.newDocument(hidden=True, temp=True)
    try:
        Import.insert(str(path), scratch.Name)
        named = [pair for root in scratch.RootObjects for pair in _named_solids(root, "", root)]
    except (OSError, RuntimeError, Part.OCCError):
        named = []
    finally:
        FreeCAD.closeDocument(scratch.Name)
        if active:
            FreeCAD.setActiveDocument(active.Name)
    names = {_place(solid): name for solid, name in named if not _NO_NAME.fullmatch(name)}
    return names if len(set(names.values())) > 1 else {}


def _named_solids(root: Any, path: str, reached: Any) -> Iterator[tuple[Any, str]]:
    """Walk down from `reached`, which lies at `path` within an assembly, to the solids of its parts."""
    steps = reached.getSubObjects()
    for step in steps:
        yield from _named_solids(root, path + step, root.getSubObject(path + step, _AS_OBJECT))
    if not steps:
        name = reached.getLinkedObject(True).Label
        yield from ((solid, name) for solid in Part.getShape(root, path).Solids)


def _place(solid: Any) -> tuple[int, ...]:
    """Tell a solid by its centroid, to 0.1 mm, and by the number of its faces."""
    return *(round(10 * value + 0.123) for value in solid.CenterOfMass), solid.countElement("Face")  # off the halves
