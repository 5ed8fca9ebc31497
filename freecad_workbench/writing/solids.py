"""Puts plain solids into a document. Sizes are in millimetres."""

from collections.abc import Mapping
from typing import Any

import FreeCAD
import numpy as np
import Part
from FreeCAD import Vector

from calc_core.sections.outline import Outline


def prism(outline: Outline, start: Any, end: Any, up: Any = None) -> Any:
    """With its centroid from start to end, and its web towards `up`."""
    outline = outline.in_axes(np.eye(2), outline.moments.centroid)
    wires = [Part.makePolygon([Vector(x, y, 0) for x, y in (*ring, ring[0])]) for ring in outline.rings]
    shape = Part.Face(wires).extrude(Vector(0, 0, (end - start).Length))
    shape.Placement = FreeCAD.Placement(start, FreeCAD.Rotation(Vector(), up or Vector(0, 0, 1), end - start, "ZYX"))
    return shape


def add_solids(doc: Any, title: str, noun: str, shapes: Mapping[str, Any]) -> dict[str, Any]:
    """In a new group; by their names."""
    kind = title.title().replace(" ", "")
    group = doc.addObject("App::DocumentObjectGroup", kind)
    # FreeCAD would number equal labels in its own way, so that a second O1 became O006.
    count = sum(obj.Name.startswith(kind) for obj in doc.Objects)
    group.Label = title + f" {count}" * (count > 1)
    drawn = {}
    for name, shape in shapes.items():
        drawn[name] = obj = doc.addObject("Part::Feature", "Member")
        obj.Label, obj.Shape = name + f" of {noun} {count}" * (count > 1), shape
        group.addObject(obj)
        obj.purgeTouched()
    group.purgeTouched()
    return drawn
