"""What the user has selected, as drawn objects and as global points."""

import math
from collections.abc import Callable, Iterable
from itertools import zip_longest
from typing import Any, NamedTuple

import FreeCAD
import FreeCADGui
import Part
from PySide import QtCore

from calc_core.base.errors import CheckError, listed
from calc_core.base.message import Message
from freecad_workbench.document.drawn import container_placement, drawn_in, holds_shape
from freecad_workbench.document.instances import instances, part_at
from freecad_workbench.objects import decks, proxies

_UNRESOLVED = 0  # FreeCAD then gives the top object, with the whole path to what was clicked
_MOST_NAMED = 4


class Selected(NamedTuple):
    """One drawn object that is selected, and where it was clicked."""

    obj: Any
    part: int | None = None  # which of its members was clicked, if it holds several
    face: str = ""  # the clicked face's name within it, if any

    @property
    def label(self) -> str:
        """The member's label, as the results give it."""
        return f"{self.obj.Label} #{self.part}" if self.part else str(self.obj.Label)

    @property
    def label_with_face(self) -> str:
        """The label, followed by the name of the clicked face."""
        return f"{self.label} {self.face}".strip()

    @property
    def surface(self) -> Any:
        """The clicked face, or else the whole object, in the form that the API takes."""
        return (self.obj, self.face) if self.face else self.obj


def selected_items(doc: Any) -> list[Selected]:
    """List what each click has selected. A selected group stands for all that it holds."""
    clicks = []
    for selection in FreeCADGui.Selection.getSelectionEx(doc.Name, _UNRESOLVED):
        for path, point in zip_longest(selection.SubElementNames or ("",), selection.PickedPoints):
            clicks += _clicked(selection.Object, path, point)
    return clicks


def _clicked(top: Any, path: str, point: Any) -> list[Selected]:
    """Follow a path down to the first object that has a shape, so a click inside a link or a body means that."""
    chain = top.getSubObjectList(path) or [top]
    depth = next((depth for depth, obj in enumerate(chain) if holds_shape(obj)), None)
    if depth is None:
        return [Selected(obj) for obj in drawn_in(chain[-1])]
    obj = chain[depth]
    names = path.split(".")
    element = names[-1]
    part = None
    if element and point is not None:
        part = _part_clicked(obj, element, container_placement(obj).inverse().multVec(point))
    if not element.startswith("Face"):
        return [Selected(obj, part)]
    # From 1.0 a path holds the element's lasting name too, after a semicolon.
    face = ".".join(name for name in names[depth:] if not name.startswith(";"))
    return [Selected(obj, part, face)]


def _part_clicked(obj: Any, element: str, point: Any) -> int | None:
    """Return the number of the clicked member. Those of a wire are its edges."""
    is_wire = not instances(obj) and element.startswith("Edge") and len(Part.getShape(obj).Edges) > 1
    return int(element.removeprefix("Edge")) if is_wire else part_at(obj, point)


def selected_members(doc: Any) -> list[Selected]:
    """List each selected member once, whichever of its faces were clicked."""
    return list(dict.fromkeys(click._replace(face="") for click in selected_items(doc)))


def required_members(doc: Any) -> list[Selected]:
    """List the selected members, and refuse if there are none."""
    members = selected_members(doc)
    if not members:
        raise CheckError(Message("Select the members first."))
    return members


def objects_of(members: Iterable[Selected]) -> list[Any]:
    """List the distinct objects that hold some members."""
    return list(dict.fromkeys(member.obj for member in members))


def selected_coverings(doc: Any) -> list[Any]:
    """List the selected roof panels, decks and slabs, which take loads as their faces do."""
    selection = FreeCADGui.Selection.getSelection(doc.Name)
    return [obj for obj in selection if proxies.is_a(obj, proxies.RoofPanel) or proxies.is_a(obj, decks.Deck)]


def picked_points(doc: Any) -> list[tuple[float, ...]]:
    """List the points, in mm, where the user clicked. A selected vertex gives its exact place."""
    points: list[tuple[float, ...]] = []
    for selection in FreeCADGui.Selection.getSelectionEx(doc.Name, _UNRESOLVED):
        for path, clicked in zip(selection.SubElementNames, selection.PickedPoints, strict=False):
            element = selection.Object.getSubObject(path)
            is_vertex = getattr(element, "ShapeType", "") == "Vertex"
            points.append(tuple(element.Point if is_vertex else clicked))
    return points


def objects_clicked_at(doc: Any, point: tuple[float, ...]) -> list[Any]:
    """List the drawn objects that were clicked, those whose click is nearest to a point first."""
    clicks = [
        (math.dist(clicked, point), chosen.obj)
        for selection in FreeCADGui.Selection.getSelectionEx(doc.Name, _UNRESOLVED)
        for path, clicked in zip(selection.SubElementNames, selection.PickedPoints, strict=False)
        for chosen in _clicked(selection.Object, path, clicked)
    ]
    return [obj for _, obj in sorted(clicks, key=lambda click: click[0])]


def chosen_study(doc: Any) -> Any:
    """Return the study that is selected or holds the selection, or else the current one. It may be None."""
    for obj in FreeCADGui.Selection.getSelection(doc.Name):
        if study := proxies.study_of(obj):
            return study
    return proxies.current_study(doc)


def briefly(labels: Iterable[str]) -> Message:
    """Quote as many labels as suit a panel, and count the rest."""
    return listed(labels, _MOST_NAMED)


def acts_on(labels: Iterable[str], hint: Message) -> Message:
    """Say what a panel will act on; or, while nothing is selected, what to select."""
    quoted = briefly(labels)
    return Message("On {labels}.", labels=quoted) if quoted else hint


class SelectionWatcher:
    """Tells a panel of the selection, now and at each change while its widget lives. Closes it with its document.

    FreeCAD calls the public methods.
    """

    def __init__(self, doc: Any, widget: Any, changed: Callable[[], None]) -> None:
        self._document_name = doc.Name
        self._changed = changed
        FreeCADGui.Selection.addObserver(self)
        FreeCAD.addDocumentObserver(self)
        widget.destroyed.connect(lambda: self._stop())
        changed()

    def addSelection(self, *_: object) -> None:
        self._changed()

    removeSelection = setSelection = clearSelection = addSelection

    def slotDeletedDocument(self, doc: Any) -> None:
        if doc.Name == self._document_name:
            self._changed = lambda: None
            QtCore.QTimer.singleShot(0, FreeCADGui.Control.closeDialog)

    def _stop(self) -> None:
        FreeCADGui.Selection.removeObserver(self)
        FreeCAD.removeDocumentObserver(self)
