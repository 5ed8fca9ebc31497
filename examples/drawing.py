"""Draws the examples' members as plain solids."""

from typing import Any

from FreeCAD import Vector

from calc_core.sections.outline import Outline
from freecad_workbench.writing.solids import prism


def draw(doc: Any, label: str, outline: Outline, start: Vector, end: Vector, up: Vector | None = None) -> Any:
    """A prism with its centroid from start to end, and its web towards `up`."""
    obj = doc.addObject("Part::Feature", "Member")
    obj.Label, obj.Shape = label, prism(outline, start, end, up)
    return obj
