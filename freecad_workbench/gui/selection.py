"""What the user has selected, as drawn objects and as global points."""

from collections.abc import Callable
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore

from freecad_workbench.objects import proxies
from freecad_workbench.reading.drawn import holds_shape


def selected_members(doc: Any) -> list[Any]:
    """A click inside a link or a body means the link or the body. A selected group means all that it holds."""
    found: dict[str, Any] = {}
    for selected in FreeCADGui.Selection.getSelectionEx(doc.Name, 0):
        for path in selected.SubElementNames or ("",):
            chain = selected.Object.getSubObjectList(path) or [selected.Object]
            drawn = next(filter(holds_shape, chain), None)
            found |= {obj.Name: obj for obj in ([drawn] if drawn else _held_by(chain[-1]))}
    return list(found.values())


def _held_by(group: Any) -> list[Any]:
    return [
        obj for child in getattr(group, "Group", ()) for obj in ([child] if holds_shape(child) else _held_by(child))
    ]


def picked_points(doc: Any) -> list[tuple[float, ...]]:
    """Where the user clicked; a selected vertex gives its exact place."""
    points: list[tuple[float, ...]] = []
    for selected in FreeCADGui.Selection.getSelectionEx(doc.Name, 0):
        for path, clicked in zip(selected.SubElementNames, selected.PickedPoints, strict=False):
            part = selected.Object.getSubObject(path)
            points.append(tuple(part.Point if getattr(part, "ShapeType", "") == "Vertex" else clicked))
    return points


def chosen_study(doc: Any) -> Any:
    """The selected study, or the one that holds the selection; else the current one."""
    selected = (proxies.study_of(obj) for obj in FreeCADGui.Selection.getSelection(doc.Name))
    return next(filter(None, selected), None) or proxies.current_study(doc)


class SelectionWatcher:
    """Tells a panel of each change for as long as its widget lives, and closes it with its document."""

    def __init__(self, doc: Any, widget: Any, changed: Callable[[], None]) -> None:
        self._document, self._changed = doc.Name, changed
        FreeCADGui.Selection.addObserver(self)
        FreeCAD.addDocumentObserver(self)
        widget.destroyed.connect(lambda: self._stop())
        changed()

    def addSelection(self, *_: object) -> None:
        self._changed()

    removeSelection = setSelection = clearSelection = addSelection

    def slotDeletedDocument(self, doc: Any) -> None:
        if doc.Name == self._document:
            self._changed = lambda: None
            QtCore.QTimer.singleShot(0, FreeCADGui.Control.closeDialog)

    def _stop(self) -> None:
        FreeCADGui.Selection.removeObserver(self)
        FreeCAD.removeDocumentObserver(self)
