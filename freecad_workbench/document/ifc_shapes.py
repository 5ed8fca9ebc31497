"""Makes the shapes of IFC elements, in millimetres. Equal elements that are turned alike share one."""

from collections.abc import Hashable
from typing import Any, NamedTuple

import FreeCAD
import numpy as np
import Part

from freecad_workbench.document.ifc_file import ifcopenshell
from freecad_workbench.document.ifc_mending import LOST, NO_BODY, OPEN, OUTLINE

_MM_IN_M = 1000
_LEAST_FACES = 4  # those of a tetrahedron
_NO_BODIES = ("axis", "footprint", "box", "annotation", "profile", "clearance", "cog", "lighting", "plan")
_LINES = ("curve", "curve2d", "curve3d", "geometriccurveset", "annotation2d", "boundingbox", "point")
_SELF_CROSSING = "Self-intersections"  # ifcopenshell logs this, and goes on with one part of the outline
_TURN_DECIMALS = 12


class Made(NamedTuple):
    """An element's shape, which is null if none could be made."""

    shape: Any
    flaw: str = ""


def body_of(element: Any) -> Any:
    """Find the representation that gives an element's body; None if it has only an axis, a box or the like."""
    views = getattr(element.Representation, "Representations", None) or ()
    bodies = [view for view in views if _may_be_body(view)]
    return next((view for view in bodies if view.RepresentationIdentifier == "Body"), bodies[0] if bodies else None)


def _may_be_body(view: Any) -> bool:
    identifier = (view.RepresentationIdentifier or "").lower()
    kind = (view.RepresentationType or "").lower()
    return view.is_a("IfcShapeRepresentation") and identifier not in _NO_BODIES and kind not in _LINES


class ShapeMaker:
    """The maker of one file's shapes."""

    def __init__(self) -> None:
        self._ifc = ifcopenshell()
        self._settings = self._ifc.geom.settings()
        self._settings.set("iterator-output", self._ifc.ifcopenshell_wrapper.SERIALIZED)
        self._by_text: dict[str, Made] = {}
        self._turned: dict[Hashable, Any] = {}

    def make(self, element: Any) -> Made:
        """Make an element's shape. Its placement is a shift alone, so that its own axes are the global ones."""
        body = body_of(element)
        if body is None:
            return Made(Part.Shape(), NO_BODY)
        try:
            self._ifc.get_log()  # which empties it
            # It is kept in a name, since it owns the geometry's memory.
            created = self._ifc.geom.create_shape(self._settings, element, body)
            crosses_itself = _SELF_CROSSING in self._ifc.get_log()
            text = created.geometry.brep_data
            if text not in self._by_text:
                self._by_text[text] = _solids(text)
            placed = self._placed(text, np.reshape(created.transformation.matrix, (4, 4)).T)
        except (RuntimeError, Part.OCCError):
            return Made(Part.Shape(), LOST)
        return Made(placed, OUTLINE if crosses_itself else self._by_text[text].flaw)

    def _placed(self, text: str, matrix: Any) -> Any:
        turn = np.eye(4)
        turn[:3, :3] = matrix[:3, :3]
        key = text, tuple(turn.round(_TURN_DECIMALS).flat)
        if key not in self._turned:
            self._turned[key] = self._by_text[text].shape.transformed(FreeCAD.Matrix(*turn.flat), copy=True)
        placed = Part.makeCompound([self._turned[key]])
        placed.Placement = FreeCAD.Placement(FreeCAD.Vector(*matrix[:3, 3]) * _MM_IN_M, FreeCAD.Rotation())
        return placed


def _solids(brep: str) -> Made:
    """Make the shape of a BREP text. Some exporters give a solid as loose faces, which are sewn."""
    shape = Part.Shape()
    shape.importBrepFromString(brep, False)
    shape.scale(_MM_IN_M)
    solids = shape.Solids
    in_solids = sum(solid.countElement("Face") for solid in solids)
    if shape.countElement("Face") - in_solids < _LEAST_FACES:
        return Made(shape, "" if solids else OPEN)
    taken = {face.hashCode() for solid in solids for face in solid.Faces}
    loose = Part.makeCompound([face for face in shape.Faces if face.hashCode() not in taken]) if solids else shape
    loose.sewShape()
    shells = loose.Shells
    closed = [Part.Solid(shell) for shell in shells if shell.isClosed()]
    if not (solids or closed):
        return Made(loose, OPEN)
    unclosed = [shell for shell in shells if not shell.isClosed()]
    return Made(Part.makeCompound([*solids, *closed, *unclosed]), OPEN if unclosed else "")
