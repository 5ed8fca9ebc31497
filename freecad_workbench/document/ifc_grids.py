"""Turns placements on a grid, which ifcopenshell cannot read, into ordinary ones."""

from typing import Any, NamedTuple

import numpy as np

from calc_core.base.arrays import Array

_PARALLEL = 1e-9  # the sine of an angle


class _Line(NamedTuple):
    middle: Array
    direction: Array  # of length 1


class _Circle(NamedTuple):
    centre: Array
    radius: float
    sense: int  # 1 if it runs anticlockwise, or else -1


class _UnknownAxis(Exception):
    """An axis is neither straight nor a circle, is not in a grid, or does not meet the other."""


def place_on_grids(model: Any) -> None:
    """Replace each grid placement by a local one. One that is not understood stays, and its elements get no shape."""
    for on_grid in model.by_type("IfcGridPlacement"):
        try:
            local = _local_placement(model, on_grid)
        except (_UnknownAxis, AttributeError, TypeError, ValueError):  # the others come of missing data
            continue
        for user in model.get_inverse(on_grid):
            setattr(user, "ObjectPlacement" if user.is_a("IfcProduct") else "PlacementRelTo", local)


def _local_placement(model: Any, on_grid: Any) -> Any:
    point, along = _intersection(on_grid.PlacementLocation)
    if towards := on_grid.PlacementRefDirection:
        is_direction = towards.is_a("IfcDirection")
        along = np.array(towards.DirectionRatios[:2]) if is_direction else (_intersection(towards)[0] - point)[:2]
    first = on_grid.PlacementLocation.IntersectingAxes[0]
    grid = next(iter((*first.PartOfU, *first.PartOfV, *first.PartOfW)), None)
    if grid is None:
        raise _UnknownAxis
    axes = model.createIfcAxis2Placement3D(
        model.createIfcCartesianPoint(point.tolist()),
        model.createIfcDirection((0.0, 0.0, 1.0)),
        model.createIfcDirection((*along.tolist(), 0.0)),
    )
    return model.createIfcLocalPlacement(grid.ObjectPlacement, axes)


def _intersection(crossing: Any) -> tuple[Array, Array]:
    """Return the point (x, y, z) where two axes meet, and the tangent (x, y) of the first, in their grid's axes."""
    offsets = [*(crossing.OffsetDistances or ()), 0.0, 0.0, 0.0]
    first, second = map(_offset_axis, crossing.IntersectingAxes, offsets)
    point = _meeting(first, second)
    tangent = first.direction if isinstance(first, _Line) else first.sense * _left_of(point - first.centre)
    return np.array([*point, offsets[2]]), tangent


def _offset_axis(axis: Any, offset: float) -> _Line | _Circle:
    """Read an axis, moved to its left by the offset."""
    curve = axis.AxisCurve
    sense = 1 if axis.SameSense else -1
    if curve.is_a("IfcTrimmedCurve"):
        sense *= 1 if curve.SenseAgreement else -1
        curve = curve.BasisCurve
    if curve.is_a("IfcCircle"):
        return _Circle(_plan(curve.Position.Location.Coordinates), curve.Radius - sense * offset, sense)
    start, end = _ends(curve)
    direction = sense * (end - start) / np.linalg.norm(end - start)
    return _Line((start + end) / 2 + offset * _left_of(direction), direction)


def _ends(curve: Any) -> tuple[Array, Array]:
    """Return two points of a straight curve, in its direction."""
    if curve.is_a("IfcLine"):
        start = _plan(curve.Pnt.Coordinates)
        return start, start + _plan(curve.Dir.Orientation.DirectionRatios)
    points = []
    if curve.is_a("IfcPolyline"):
        points = [point.Coordinates for point in curve.Points]
    elif curve.is_a("IfcIndexedPolyCurve"):
        points = curve.Points.CoordList
    if len(points) != 2 or points[0] == points[1]:
        raise _UnknownAxis
    return _plan(points[0]), _plan(points[1])


def _meeting(one: _Line | _Circle, other: _Line | _Circle) -> Array:
    if isinstance(one, _Line) and isinstance(other, _Line):
        normal = _left_of(other.direction)
        if abs(one.direction @ normal) < _PARALLEL:
            raise _UnknownAxis
        return one.middle + one.direction * ((other.middle - one.middle) @ normal) / (one.direction @ normal)
    line, circle = (one, other) if isinstance(one, _Line) else (other, one)
    if not (isinstance(line, _Line) and isinstance(circle, _Circle)):
        raise _UnknownAxis
    along = (line.middle - circle.centre) @ line.direction
    foot = line.middle - along * line.direction
    square = circle.radius**2 - (foot - circle.centre) @ (foot - circle.centre)
    if square < 0:
        raise _UnknownAxis
    # Of the two points, that on the side where the line is drawn.
    return foot + np.copysign(np.sqrt(square), along) * line.direction


def _plan(coordinates: tuple[float, ...]) -> Array:
    return np.array(coordinates[:2], dtype=float)


def _left_of(direction: Array) -> Array:
    return np.array([-direction[1], direction[0]])
