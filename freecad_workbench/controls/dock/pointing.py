"""From a row or a sentence of the results to its objects in the 3D view."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

import FreeCADGui
import numpy as np
import Part

from calc_core.model.results import MemberResult
from freecad_workbench.document.drawn import is_link
from freecad_workbench.document.instances import faces_of_parts, instances, part_number
from freecad_workbench.gui.deformed import diagonal
from freecad_workbench.gui.marker import extent_of

# The view takes in more than the rows, so that one sees where they are.
_VIEW_OVER_ROWS = 1.6
_LEAST_VIEW = 4000.0  # mm


def named_in(doc: Any, labels: Iterable[str]) -> list[Any]:
    """Find the document's objects that some labels of the results stand for, such as a message's `objects`."""
    candidates = {candidate for label in labels for candidate in _labels_of_objects(label)}
    return [obj for label in sorted(candidates) for obj in doc.getObjectsByLabel(label)]


def _labels_of_objects(label: str) -> set[str]:
    """Give the labels that the objects behind one label of the results may have.

    A pair of members is "A + B", one part of an object is "Truss #3", and a link's child is "Link: child". Since a
    user's own label may look like any of these, it is tried as it stands too.
    """
    members = {label, *label.split(" + ")}
    owners = members | {re.sub(r" #\d+$", "", member) for member in members}
    return owners | {owner.partition(": ")[0] for owner in owners}


def select_objects(objects: Iterable[Any]) -> None:
    """Make these whole objects the selection."""
    FreeCADGui.Selection.clearSelection()
    for obj in objects:
        FreeCADGui.Selection.addSelection(obj)


def select_rows(doc: Any, rows: Sequence[MemberResult]) -> None:
    """Make these rows' members the selection. Of an object that holds several, only that member is selected."""
    FreeCADGui.Selection.clearSelection()
    for row in rows:
        obj = doc.getObject(row.owner)
        if not obj:
            continue
        number = part_number(row.name)
        elements = _elements_of_part(obj, number) if number else []
        for element in elements or [""]:  # no name selects the whole object
            FreeCADGui.Selection.addSelection(doc.Name, obj.Name, element)


def _elements_of_part(obj: Any, number: int) -> list[str]:
    """Name what makes up one member of an object: a wire's edge, a link's child, or a solid's faces."""
    parts = instances(obj)
    if not parts:
        return [f"Edge{number}"]
    if number > len(parts):
        return []
    if is_link(obj):
        return [parts[number - 1].path]
    shape = Part.getShape(obj)
    faces_of_part = {face.hashCode() for face in faces_of_parts(shape, parts)[number - 1]}
    return [f"Face{index}" for index, face in enumerate(shape.Faces, 1) if face.hashCode() in faces_of_part]


def frame_rows(doc: Any, rows: Sequence[MemberResult]) -> None:
    """Move the camera to these rows, without turning it."""
    view = FreeCADGui.getDocument(doc.Name).ActiveView
    if not rows or not hasattr(view, "getCameraNode"):
        return
    ends = np.vstack([extent_of(doc, row) for row in rows])
    centre = (ends.min(axis=0) + ends.max(axis=0)) / 2
    size = max(_VIEW_OVER_ROWS * diagonal(ends), _LEAST_VIEW)

    camera = view.getCameraNode()
    if hasattr(camera, "heightAngle"):  # in perspective
        distance = size / np.tan(camera.heightAngle.getValue() / 2) / 2
    else:
        distance = size
        camera.height = size
    eye = centre - distance * np.array(tuple(view.getViewDirection()))
    camera.position.setValue(*eye.tolist())
    camera.focalDistance = float(distance)
