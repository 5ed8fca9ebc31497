"""Which faces and edges of a fused frame belong to which of its bars."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from calc_core.base.arrays import Array
from calc_core.model.results import MemberResult, Results
from freecad_workbench.document.drawn import container_placement, is_link
from freecad_workbench.document.forms import matrix_of
from freecad_workbench.document.units import MM

_LEAST_SPAN = 0.5  # the share of a bar's length along which a face of its own runs


def rows_of_elements(obj: Any, worst_last: Sequence[str], results: Results) -> Mapping[str, str] | None:
    """Map FreeCAD's name of each face and edge that runs along a bar to that bar's row.

    One that several bars share gets the worst. It gives None if a bar has no face, and so could hide its verdict.
    """
    if is_link(obj) or results.details is None:
        return None
    by_name = {row.name: row for row in results.members}
    placement = matrix_of(container_placement(obj))
    names = []
    points = []
    for kind, elements in (("Face", obj.Shape.Faces), ("Edge", obj.Shape.Edges)):
        for number, element in enumerate(elements, 1):
            if corners := [tuple(vertex.Point) for vertex in element.Vertexes]:
                names.append(f"{kind}{number}")
                points.append(corners)
    firsts = np.cumsum([0, *map(len, points[:-1])])
    every = (np.vstack(points) @ placement[:3, :3].T + placement[:3, 3]) * MM

    rows: dict[str, str] = {}
    for name in worst_last:
        rings = results.details.outline(name)
        if name not in by_name or not rings:
            return None
        radius = float(np.linalg.norm(rings[0], axis=1).max())
        own = [names[number] for number in np.flatnonzero(_runs_along(by_name[name], radius, every, firsts))]
        if not any(element.startswith("Face") for element in own):
            return None
        rows |= dict.fromkeys(own, name)
    return rows


def _runs_along(row: MemberResult, radius: float, points: Array, firsts: Array) -> Array:
    """Tell which groups of points, given by the first of each, lie beside a bar over much of its length."""
    chord = np.subtract(row.end, row.start)
    length = float(np.linalg.norm(chord))
    offsets = points - row.start
    stations = offsets @ chord / length
    is_beside = np.linalg.norm(np.cross(offsets, chord), axis=1) <= 1.02 * radius * length
    stations = np.where(is_beside, stations.clip(0, length), np.nan)
    spans = np.fmax.reduceat(stations, firsts) - np.fmin.reduceat(stations, firsts)
    # A face that was not refined ends at each joint.
    return np.nan_to_num(spans) > min(_LEAST_SPAN * length, 3 * radius)
