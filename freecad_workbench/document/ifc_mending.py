"""Mends the geometry of IFC data where that is sound, and finds the elements whose shapes cannot be trusted."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from freecad_workbench.document.ifc_grids import place_on_grids

# The keys of what may be wrong with an element's shape. Saved files hold them.
MENDED = ""  # nothing any more
LOST = "lost"
OUTLINE = "outline"
OPEN = "open"
NO_BODY = "no body"

_LOST_MATERIAL = "<Lost>"  # no placeholder, so that it takes no default
_Corner = tuple[float, ...]
_NO_AREA = 1e-9  # as a share of the largest loop's


def mend(model: Any, damaged: Iterable[Any] = ()) -> dict[int, str]:
    """Mend data that are ours to change. Return what is still wrong with each element that had a flaw, by its id."""
    damaged = list(damaged)
    lost = dict.fromkeys(_products_using(model, damaged), LOST)
    _mend_relations(model, {entity.id() for entity in damaged})
    on_grids = _products_using(model, model.by_type("IfcGridPlacement"))
    place_on_grids(model)
    flaws = dict.fromkeys(on_grids, MENDED)
    for profile in model.by_type("IfcArbitraryClosedProfileDef", include_subtypes=False):
        loops = _loops(_corners(profile.OuterCurve))
        if len(loops) > 1:
            products = _products_using(model, [profile])
            flaw = _mend_outline(model, profile, loops)
            flaws |= {product: flaw or flaws.get(product, MENDED) for product in products}
    return flaws | lost


def _mend_relations(model: Any, damaged: set[int]) -> None:
    """Drop the relations that say nothing or lead in a circle. ifcopenshell makes no shape with them, or never ends."""
    for relation in model.by_type("IfcRelVoidsElement"):
        # One whose opening is lost stays, since it leaves the shape unknown.
        if relation.RelatedOpeningElement is None and relation.id() not in damaged:
            model.remove(relation)
    wholes: dict[int, int] = {}
    for relation in model.by_type("IfcRelAggregates"):
        above = [relation.RelatingObject.id()] if relation.RelatingObject else []
        while above and above[-1] in wholes:
            above.append(wholes[above[-1]])
        parts = [part for part in relation.RelatedObjects or () if above and part.id() not in above]
        wholes |= {part.id(): above[0] for part in parts}
        if parts and len(parts) < len(relation.RelatedObjects):
            relation.RelatedObjects = parts
        elif not parts:
            model.remove(relation)
    for relation in model.by_type("IfcRelAssociatesMaterial"):
        if relation.RelatingMaterial is None and relation.id() in damaged:
            relation.RelatingMaterial = model.createIfcMaterial(_LOST_MATERIAL)


def _products_using(model: Any, entities: Iterable[Any]) -> set[int]:
    """Find the ids of the products whose shape or place depends on any of these entities."""
    products = set()
    seen = set()
    waiting = list(entities)
    while waiting:
        entity = waiting.pop()
        if entity.is_a("IfcProduct"):
            products.add(entity.id())
        elif not (entity.id() in seen or entity.is_a("IfcRoot") or _is_shared_by_all(entity)):
            seen.add(entity.id())
            waiting += model.get_inverse(entity)
    return products


def _is_shared_by_all(entity: Any) -> bool:
    return bool(entity.is_a("IfcRepresentationContext") or entity.is_a("IfcOwnerHistory"))


def _corners(curve: Any) -> list[_Corner]:
    """List the corners of a polygon; none for any other curve."""
    if curve and curve.is_a("IfcPolyline"):
        return [point.Coordinates for point in curve.Points or ()]
    if curve and curve.is_a("IfcIndexedPolyCurve") and curve.Points and not curve.Segments:
        return list(curve.Points.CoordList)
    return []


def _loops(corners: Sequence[_Corner]) -> list[list[_Corner]]:
    """Cut a polygon wherever it comes back to a corner. Return the loops that have an area, the largest first."""
    loops = []
    path: list[_Corner] = []
    for corner in corners:
        if corner in path:
            start = path.index(corner)
            loops.append(path[start:])
            del path[start:]
        path.append(corner)
    loops = [loop for loop in (*loops, path) if len(loop) > 2]
    if len(loops) < 2:
        return loops
    loops.sort(key=lambda loop: -abs(_area(loop)))
    return [loop for loop in loops if abs(_area(loop)) > _NO_AREA * abs(_area(loops[0]))]


def _area(loop: Sequence[_Corner]) -> float:
    """Return the area of a loop, which is positive if it runs anticlockwise."""
    x, y = np.array(loop)[:, :2].T
    return float(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2


def _mend_outline(model: Any, profile: Any, loops: list[list[_Corner]]) -> str:
    """Make the inner loops of an outline its holes, and return the flaw that remains.

    A loop that runs against the outer one can only mean a hole. One that runs with it is a fault of the export. As a
    hole it gives the neighbours a likely weight and stiffness, but its walls are not to be trusted.
    """
    outer, *inner = loops
    low, high = np.min(outer, axis=0)[:2], np.max(outer, axis=0)[:2]
    points = np.vstack(inner)[:, :2]
    if not ((low < points) & (points < high)).all():
        return OUTLINE
    curves = [model.createIfcPolyline(_closed(model, loop)) for loop in loops]
    hollow = model.createIfcArbitraryProfileDefWithVoids("AREA", profile.ProfileName, curves[0], curves[1:])
    for user in model.get_inverse(profile):
        for index, value in enumerate(user):
            if value == profile:
                user[index] = hollow
            elif isinstance(value, tuple) and profile in value:
                user[index] = [hollow if each == profile else each for each in value]
    return MENDED if all(_area(loop) * _area(outer) < 0 for loop in inner) else OUTLINE


def _closed(model: Any, loop: Sequence[_Corner]) -> list[Any]:
    points = [model.createIfcCartesianPoint(corner) for corner in loop]
    return [*points, points[0]]
