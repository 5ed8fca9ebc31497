"""Keeps a support on the member that it was put on, as that is moved, turned or made longer.

The support remembers its place in the member's own terms. Its `Point` follows from that, and a point that the user
types becomes the new place.
"""

import json
from typing import Any, NamedTuple

import numpy as np
import Part
from FreeCAD import Vector

from freecad_workbench.document.drawn import container_placement
from freecad_workbench.document.instances import instances
from freecad_workbench.objects.references import linked

_REACH_MM = 300.0  # beyond a member's surface; the core takes a point within this to be on it
_END_ZONE_MM = 500.0  # a support that is this near an end keeps its distance from that end
_STILL_MM = 1e-4
_DISTINCT = 0.98  # a shape has a long axis if its least moment of inertia is below this share of the next


class _Anchor(NamedTuple):
    """A place on a member. Its vectors are in the member's own axes, but for the point."""

    share: float  # of the length
    beyond: float  # in mm, from that share on
    aside: list[float]  # from the axis
    direction: list[float]  # of the axis, which tells the two ends apart
    point: list[float]  # global, when it was last worked out


class _Axis(NamedTuple):
    """The line from end to end of a shape, in its own axes."""

    start: Any
    direction: Any
    length: float
    to_global: Any


def part_near(obj: Any, point: Any) -> int | None:
    """Return the number of an object's member that a global point is on, from 1; None if it is near none."""
    vertex = Part.Vertex(container_placement(obj).inverse().multVec(point))
    distances = {}
    for number, shape in enumerate(_shapes(obj), 1):
        box = shape.BoundBox
        box.enlarge(_REACH_MM)
        if box.isInside(vertex.Point):
            distances[number] = shape.distToShape(vertex)[0]
    return min(
        (number for number in distances if distances[number] <= _REACH_MM), key=distances.__getitem__, default=None
    )


def anchor(support: Any) -> None:
    """Remember where on its member a support is now."""
    shape = _shape_of(support)
    if shape is None:
        support.Anchor = ""
        return
    axis = _axis_of(support.Member, shape, along=None)
    offset = axis.to_global.inverse().multVec(support.Point) - axis.start
    station = offset.dot(axis.direction)
    end_zone = min(_END_ZONE_MM, axis.length / 4)
    share = 0.0 if station <= end_zone else 1.0 if station >= axis.length - end_zone else station / axis.length
    place = _Anchor(
        share=share,
        beyond=station - share * axis.length,
        aside=list(offset - axis.direction * station),
        direction=list(axis.direction),
        point=list(support.Point),
    )
    support.Anchor = json.dumps(place)


def take_new_point(support: Any) -> None:
    """Take a point that the user gave as the new place. One that is far from the member leaves it."""
    if not support.Member or (support.Anchor and _is_at(support, _Anchor(*json.loads(support.Anchor)).point)):
        return
    near = part_near(support.Member, support.Point)
    if near is None:
        support.Member = None
    elif support.Part:
        support.Part = near
    anchor(support)


def follow(support: Any) -> None:
    """Move a support to where its place now is. Without its member it stays, as any plain point does.

    Raises:
        CheckError: If the members of that object have been numbered anew.
    """
    is_computed = any(path.lstrip(".").startswith("Point") for path, _ in support.ExpressionEngine)
    if not support.Member or not support.Anchor or is_computed:
        return
    linked(support, support.Member, "Part")
    shape = _shape_of(support)
    if shape is None:
        return
    place = _Anchor(*json.loads(support.Anchor))
    axis = _axis_of(support.Member, shape, along=Vector(*place.direction))
    aside = Vector(*place.aside)
    aside -= axis.direction * aside.dot(axis.direction)
    point = axis.to_global.multVec(axis.start + axis.direction * (place.share * axis.length + place.beyond) + aside)
    if not _is_at(support, point):
        support.Anchor = json.dumps(place._replace(direction=list(axis.direction), point=list(point)))
        support.Point = point


def _is_at(support: Any, point: Any) -> bool:
    return bool(support.Point.distanceToPoint(Vector(*point)) < _STILL_MM)


def _shapes(obj: Any) -> list[Any]:
    return [instance.shape for instance in instances(obj)] or list(Part.getShape(obj).Edges)


def _shape_of(support: Any) -> Any:
    """Return the solid or the edge that a support is on; None if that cannot be told."""
    shapes = _shapes(support.Member) if support.Member else []
    if support.Part:
        return shapes[support.Part - 1] if 0 < support.Part <= len(shapes) else None
    return shapes[0] if len(shapes) == 1 else None


def _axis_of(obj: Any, shape: Any, along: Any) -> _Axis:
    """Find a shape's long axis. It points the way of `along`, which also serves for a shape that has none."""
    to_own = shape.Placement.inverse()
    moments, axes = np.linalg.eigh(np.reshape(shape.MatrixOfInertia.A, (4, 4))[:3, :3])
    direction = to_own.Rotation.multVec(Vector(*axes[:, 0]))
    if along is not None and moments[0] > _DISTINCT * moments[1]:
        direction = along
    elif along is not None and direction.dot(along) < 0:
        direction = -direction
    centre = to_own.multVec(shape.CenterOfMass)
    stations = [(to_own.multVec(vertex.Point) - centre).dot(direction) for vertex in shape.Vertexes] or [0.0]
    return _Axis(
        start=centre + direction * min(stations),
        direction=direction,
        length=max(stations) - min(stations),
        to_global=container_placement(obj).multiply(shape.Placement),
    )
