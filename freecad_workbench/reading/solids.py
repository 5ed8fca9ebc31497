"""The document's solids as meshes in global coordinates."""

from dataclasses import replace
from typing import Any

import numpy as np
import Part

from calc_core.arrays import Array
from calc_core.model.results import Skipped
from calc_core.model.solids import MemberSettings, Solid
from freecad_workbench.objects.member_settings import stored_settings, to_settings
from freecad_workbench.reading.drawn import container_placement, element_type, holds_shape, why_left_out
from freecad_workbench.reading.materials import drawn_material
from freecad_workbench.reading.units import MM

_NOT_STRUCTURE = frozenset({"window", "door", "space", "furniture", "furnishing element", "opening element"})
_DEFLECTION = 1.0  # mm; FreeCAD's limit on the angle gives a circle 126 chords all the same


def read_solids(doc: Any) -> tuple[list[Solid], list[Skipped]]:
    """Also returns the drawn objects that give no solid, each with the reason."""
    solids, unread = [], []
    for obj in doc.Objects:
        if obj.isDerivedFrom("Mesh::Feature") and obj.Visibility:
            unread.append(Skipped(obj.Name, obj.Label, "a mesh, not a solid; its weight is left out"))
        shape = Part.getShape(obj) if holds_shape(obj) else None
        if shape is None or shape.isNull():
            if shape is not None and "Invalid" in obj.State:
                unread.append(Skipped(obj.Name, obj.Label, "it has no shape, since its recompute failed"))
            continue
        parts, left_out = shape.Solids, why_left_out(obj)
        if not parts:
            if not left_out and len(shape.Faces) > 2:
                unread.append(Skipped(obj.Name, obj.Label, "surfaces, not a solid; its weight is left out"))
            continue
        if element_type(obj) in _NOT_STRUCTURE and not stored_settings(obj).get("role"):
            left_out = left_out or f"its type is {element_type(obj)}; its weight is left out"
        if left_out:
            unread.append(Skipped(obj.Name, obj.Label, left_out))
            continue
        for part in _meshed(obj, parts):
            if isinstance(part, Solid):
                solids.append(part)
            else:
                unread.append(part)
    return solids, unread


def _settings(obj: Any) -> MemberSettings:
    """A link has settings of its own, but is made of what its source is made of."""
    settings = to_settings(stored_settings(obj), obj.Label)
    return replace(settings, material=settings.material or stored_settings(obj.getLinkedObject(True)).get("material"))


def _matrix(placement: Any) -> Array:
    return np.array(placement.toMatrix().A).reshape(4, 4)


def _meshed(obj: Any, parts: list[Any]) -> list[Solid | Skipped]:
    outer = _matrix(container_placement(obj))
    material, settings, kind = drawn_material(obj), _settings(obj), element_type(obj)
    meshed: list[Solid | Skipped] = []
    for number, part in enumerate(parts, 1):
        name, label = (f"{obj.Name}#{number}", f"{obj.Label} #{number}") if len(parts) > 1 else (obj.Name, obj.Label)
        try:
            # A copy, since a mesh is cached on the shape, and the view's own is too coarse.
            points, triangles = part.copy().tessellate(_DEFLECTION)
            volume = part.Volume * MM**3
        except (Part.OCCError, RuntimeError):
            points, triangles, volume = [], [], 0.0
        if len(triangles) < 4 or not abs(volume) > 1e-12:
            meshed.append(Skipped(name, label, "a broken or empty solid; its weight is left out"))
            continue
        vertices = (np.array([(p.x, p.y, p.z) for p in points]) @ outer[:3, :3].T + outer[:3, 3]) * MM
        faces = np.array(triangles)[:, :: 1 if volume > 0 else -1]
        own_axes = (outer @ _matrix(part.Placement))[:3, :3].T
        meshed.append(Solid(name, label, obj.Name, vertices, faces, abs(volume), *material, kind, settings, own_axes))
    return meshed
