"""Shows some solids alone in the 3D view, with the rest as a ghost.

It only adds a node to the scene. Hiding the other objects would change what a check reads, and would be saved.
"""

from collections.abc import Sequence
from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np
from pivy import coin

from calc_core.base.arrays import Array
from freecad_workbench.document.units import MM
from freecad_workbench.gui import nodes

Mesh = tuple[Array, Array]  # global vertices in metres, and triangles

NODE_NAME = "StructCheckSpotlight"
_COLOUR = (0.85, 0.2, 0.85)  # which is no verdict's
_GHOST = 0.92  # the transparency of everything else
_GLOW = 0.75


def spotlight(document_name: str, meshes: Sequence[Mesh]) -> None:
    """Pick out these meshes, in the place of any before. None gives the views back as they were."""
    if document_name not in FreeCAD.listDocuments():
        return
    node = _picked_out(meshes) if meshes else None
    for view in FreeCADGui.getDocument(document_name).mdiViewsOfType("Gui::View3DInventor"):
        scene = view.getSceneGraph()
        for index in reversed(range(scene.getNumChildren())):
            if scene.getChild(index).getName().getString() == NODE_NAME:
                scene.removeChild(index)
        if node is not None:
            scene.insertChild(node, _first_object(scene))


def _first_object(scene: Any) -> int:
    """Find the place in a scene after its camera and its lights."""
    setting = (coin.SoCamera.getClassTypeId(), coin.SoLight.getClassTypeId())
    children = (scene.getChild(index) for index in range(scene.getNumChildren()))
    return max((index for index, child in enumerate(children, 1) if any(map(child.isOfType, setting))), default=0)


def _picked_out(meshes: Sequence[Mesh]) -> Any:
    """Draw the meshes, and make all that follows them in the scene see-through."""
    ghost = nodes.see_through(_GHOST)
    for colour in (ghost.ambientColor, ghost.specularColor, ghost.emissiveColor, ghost.shininess):
        colour.setIgnored(True)
    ghost.setOverride(True)
    root = coin.SoGroup()
    root.setName(NODE_NAME)
    nodes.add_children(root, (_solid(meshes), ghost))
    return root


def _solid(meshes: Sequence[Mesh]) -> Any:
    starts = np.cumsum([0, *(len(vertices) for vertices, _ in meshes)])
    corners = np.vstack([triangles + start for (_, triangles), start in zip(meshes, starts, strict=False)])
    indices = np.c_[corners, np.full(len(corners), -1)].ravel().tolist()
    faces = coin.SoIndexedFaceSet()
    faces.coordIndex.setValues(0, len(indices), indices)
    points = np.vstack([vertices for vertices, _ in meshes]) / MM
    # In front of the objects' own faces, which lie in the same places.
    offset = coin.SoPolygonOffset()
    offset.factor = offset.units = -1
    # The ghost's edges would bury a bolt, so the faces are drawn once more, over everything.
    glow = nodes.annotation(nodes.see_through(_GLOW), faces)
    return nodes.group(
        nodes.unpickable(), offset, nodes.paint(_COLOUR), nodes.coordinates(points.tolist()), faces, glow
    )
