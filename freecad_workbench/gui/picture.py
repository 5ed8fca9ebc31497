"""A picture of the 3D view."""

from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui


def frame_view(doc: Any) -> Any:
    """Look from above a corner, a little off the diagonal so that a regular grid of members does not line up."""
    view = FreeCADGui.getDocument(doc.Name).ActiveView
    view.setCameraType("Orthographic")
    view.setCameraOrientation(
        (FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), 37) * FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 64)).Q
    )
    FreeCADGui.updateGui()
    view.fitAll()
    FreeCADGui.updateGui()
    return view


def save_picture(doc: Any, path: Path) -> None:
    frame_view(doc).saveImage(str(path), 1600, 1200, "White")
