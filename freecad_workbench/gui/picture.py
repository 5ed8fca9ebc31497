"""A picture of the 3D view."""

from itertools import product
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np

from calc_core.model.results import Results
from freecad_workbench.reading.units import MM

_WIDTH, _HEIGHT, _LEGEND = 1600, 1200, 300  # pixels


def frame_members(doc: Any, results: Results) -> Any:
    """Fill the view with the members, from above a corner and a little off the diagonal, where a grid would line up."""
    view = FreeCADGui.getDocument(doc.Name).ActiveView
    FreeCADGui.Selection.clearSelection()  # its highlight is green
    view.setCameraType("Orthographic")
    turn = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), 37) * FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 64)
    axes = np.array([tuple(turn.multVec(FreeCAD.Vector(*axis))) for axis in np.eye(3)])
    ends = np.array([line[n : n + 3] for line in results.sketch["axes"] for n in (0, 3)]) / MM
    thickness = np.sqrt(max(member.area for member in results.members)) / MM
    seen = np.vstack([ends + np.multiply(corner, 3 * thickness) for corner in product((-1, 1), repeat=3)]) @ axes.T
    low, high = seen.min(axis=0), seen.max(axis=0)
    per_pixel = 1.08 * max((high - low)[0] / (_WIDTH - _LEGEND), (high - low)[1] / _HEIGHT)
    distance = float(np.linalg.norm(high - low))

    camera = view.getCameraNode()
    camera.orientation.setValue(*turn.Q)
    camera.position.setValue(*((low + high) / 2 + [-per_pixel * _LEGEND / 2, 0, distance]) @ axes)
    camera.height, camera.focalDistance = float(per_pixel * _HEIGHT), distance
    camera.nearDistance, camera.farDistance = -10 * distance, 10 * distance
    return view


def save_picture(doc: Any, results: Results, path: Path) -> None:
    frame_members(doc, results).saveImage(str(path), _WIDTH, _HEIGHT, "White")
