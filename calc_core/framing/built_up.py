"""A beam that is drawn as its web and flanges is one member."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array, unit
from calc_core.base.graphs import components
from calc_core.framing.proximity import near_pairs
from calc_core.model.element_types import FRAMING, UNTYPED
from calc_core.model.solids import Solid
from calc_core.sections.union import WELD_GAP

_THICKEST = 0.08
_NARROWEST = 2.5  # width over thickness
_THIN = 8  # likewise, of a plate that would be no bar by itself
_SQUARE = 0.02  # the cosine between two plates that stand square to each other
_SHORTEST = 0.75  # length over width; a stiffener meets the web across that one's length
_OVERLAP = 0.6  # of the shorter of two plates
_IN_LINE = np.cos(np.radians(20))  # the flanges of a tapered girder
_MOST_PLATES = 12


class _Plate(NamedTuple):
    solid: Solid
    normal: Array
    thickness: float


class _Seam(NamedTuple):
    """The line along which two plates meet."""

    plates: tuple[int, int]
    direction: Array


def unite_plates(
    solids: Sequence[Solid], is_metal: Callable[[Solid], bool], is_bar: Callable[[Solid], bool]
) -> list[Solid]:
    """Put one solid in place of each set of plates that meet along their length, if that one is a bar."""
    plates = [plate for solid in solids if (plate := _as_plate(solid))]
    pairs = near_pairs([plate.solid for plate in plates], WELD_GAP)
    seams = [_Seam(pair, along) for pair in pairs if (along := _seam(*(plates[n] for n in pair))) is not None]
    if not seams:
        return list(solids)
    group_of = components(len(plates), [seam.plates for seam in seams])
    groups = defaultdict(list)
    for seam in seams:
        groups[group_of[seam.plates[0]]].append(seam)

    solids_of_object = Counter(solid.owner for solid in solids)
    whole_of: dict[Solid, Solid] = {}
    for own_seams in groups.values():
        group = [plates[number] for number in sorted({number for seam in own_seams for number in seam.plates})]
        parts = [plate.solid for plate in group]
        directions = np.array([seam.direction for seam in own_seams])
        if len(group) > _MOST_PLATES or np.abs(directions @ directions.T).min() < _IN_LINE:
            continue
        is_whole_object = all(part.owner == parts[0].owner for part in parts) and solids_of_object[
            parts[0].owner
        ] == len(parts)
        is_one_element = is_whole_object and parts[0].element_type in FRAMING
        if is_one_element or (all(map(is_metal, parts)) and _is_girder(group, directions[0])):
            whole = _as_one(parts, is_whole_object)
            whole_of |= dict.fromkeys(parts, whole) if is_bar(whole) else {}
    return list(dict.fromkeys(whole_of.get(solid, solid) for solid in solids))


def _as_plate(solid: Solid) -> _Plate | None:
    """Return a solid as a flat plate of one thickness, if it is one that may be part of a member."""
    is_barred = solid.plate.role or (solid.load_bearing is False and not solid.settings.role)
    if solid.element_type not in (*FRAMING, *UNTYPED, "plate") or is_barred or not len(solid.triangles):
        return None
    vectors = solid.area_vectors
    areas = np.linalg.norm(vectors, axis=1)
    normal = vectors[areas.argmax()] / areas.max()
    thickness = float(np.ptp(solid.vertices @ normal))
    face_area = np.abs(vectors @ normal).sum() / 2
    is_flat = solid.volume > 0.95 * face_area * thickness and 2 * face_area > areas.sum() / 2
    return _Plate(solid, normal, thickness) if is_flat and thickness <= _THICKEST else None


def _width(plate: _Plate, along: Array) -> float:
    return float(np.ptp(plate.solid.vertices @ np.cross(plate.normal, along)))


def _seam(one: _Plate, other: _Plate) -> Array | None:
    """Return the direction along which two plates meet at a right angle over most of their length, if they do."""
    a, b = one.solid, other.solid
    are_alike = (a.material, a.settings) == (b.material, b.settings)
    if not are_alike or abs(one.normal @ other.normal) > _SQUARE or (a.settings.role and a.owner != b.owner):
        return None
    along = unit(np.cross(one.normal, other.normal))
    axes = np.array([along, one.normal, other.normal])
    places = [solid.vertices @ axes.T for solid in (a, b)]
    overlaps = np.minimum(*(place.max(axis=0) for place in places)) - np.maximum(
        *(place.min(axis=0) for place in places)
    )
    lengths = [np.ptp(place[:, 0]) for place in places]
    for plate, length in zip((one, other), lengths, strict=True):
        if not _NARROWEST * plate.thickness <= _width(plate, along) <= length / _SHORTEST:
            return None
    return along if overlaps[0] >= _OVERLAP * min(lengths) and overlaps[1:].min() >= -WELD_GAP else None


def _is_girder(plates: Sequence[_Plate], along: Array) -> bool:
    """Tell whether metal plates that are not simply one beam or column of the drawing make a member all the same.

    Flats that are members by themselves stay so, and two plain plates at a corner are a floor with its toe plate.
    """
    solids = [plate.solid for plate in plates]
    widths = [_width(plate, along) for plate in plates]
    has_thin_plate = any(width > _THIN * plate.thickness for plate, width in zip(plates, widths, strict=True))
    is_long = max(np.ptp(solid.vertices @ along) for solid in solids) >= 3 * max(widths)
    is_framing = any(solid.element_type in FRAMING for solid in solids)
    is_one_object = len({solid.owner for solid in solids}) == 1
    return bool(has_thin_plate and is_long and (len(plates) > 2 or is_framing or is_one_object))


def _as_one(parts: Sequence[Solid], is_whole_object: bool) -> Solid:
    """Gather the meshes of some plates. The whole is named after their object, or else after the largest of them."""
    main = max(parts, key=lambda part: (part.element_type in FRAMING, round(part.volume, 9), part.name))
    firsts = np.cumsum([0, *(len(part.vertices) for part in parts)])
    return replace(
        main,
        name=main.owner if is_whole_object else main.name,
        label=(main.label.rpartition(" #")[0] or main.label) if is_whole_object else main.label,
        vertices=np.vstack([part.vertices for part in parts]),
        triangles=np.vstack([part.triangles + first for part, first in zip(parts, firsts, strict=False)]),
        volume=sum(part.volume for part in parts),
        element_type="beam" if main.element_type == "plate" else main.element_type,
        faults=tuple(dict.fromkeys(fault for part in parts for fault in part.faults)),
        parts=tuple(parts),
    )
