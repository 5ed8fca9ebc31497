"""Draws the examples' members as plain solids."""

from typing import Any

import FreeCAD
import numpy as np
import Part
from FreeCAD import Vector

from calc_core.sections.outline import Outline


def draw(doc: Any, label: str, outline: Outline, start: Vector, end: Vector, up: Vector | None = None) -> Any:
    """A prism with its centroid from start to end, and its web towards `up`."""
    outline = outline.in_axes(np.eye(2), outline.moments.centroid)
    wires = [Part.makePolygon([Vector(x, y, 0) for x, y in (*ring, ring[0])]) for ring in outline.rings]
    obj = doc.addObject("Part::Feature", "Member")
    obj.Label = label
    obj.Shape = Part.Face(wires).extrude(Vector(0, 0, (end - start).Length))
    obj.Placement = FreeCAD.Placement(start, FreeCAD.Rotation(Vector(), up or Vector(0, 0, 1), end - start, "ZYX"))
    return obj
