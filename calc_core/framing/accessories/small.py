"""Nuts, bolts and reinforcement that have no type, or a wrong one. They are many, so they are found before reading."""

from collections.abc import Mapping, Sequence

import numpy as np
from scipy.spatial import cKDTree

from calc_core.base.arrays import Array
from calc_core.framing.accessories.forms import as_wire, size_of
from calc_core.framing.proximity import Box
from calc_core.framing.refusals import Refusal
from calc_core.model.materials import material_family
from calc_core.model.solids import Solid

_LARGEST_NUT = 0.08  # across the corners of an M39 nut, or of its washer
_SMALLEST_NUT = 0.005
_LEAST_MODEL = 0.5  # if all is smaller than this, the drawing is in the wrong unit or is a test piece

_THINNEST_HOST = 0.08
_FULL = 0.7  # the share of its box that a massive solid fills; a round column has 0.78
_EMBEDDED = 0.6  # the share of a bar that is in concrete; a starter bar sticks out
_MOST_EDGES = 24  # of a wire, along which that is measured
_CAST_TYPES = ("footing", "pile")


def find_small_hardware(solids: Sequence[Solid], known: Mapping[Solid, Refusal]) -> dict[Solid, Refusal]:
    """Find what is too small to be a member, and the wires that lie in concrete. `known` are refused already."""
    sizes = {solid: size_of(solid) for solid in solids if solid not in known or not known[solid].is_hardware}
    if max(sizes.values(), default=0) < _LEAST_MODEL:
        return {}
    open_cases = [solid for solid in sizes if solid not in known and not solid.settings.role]
    small = [solid for solid in open_cases if _SMALLEST_NUT <= sizes[solid] <= _LARGEST_NUT]
    wires = [solid for solid in open_cases if sizes[solid] > _LARGEST_NUT and as_wire(solid)]
    hosts = list(filter(_may_be_concrete, sizes.keys() - set(wires))) if wires else []
    embedded = _in_concrete(wires, hosts)
    fasteners = {solid: Refusal.known_as(solid, "fastener") for solid in small}
    return fasteners | {solid: Refusal.known_as(solid, "reinforcement") for solid in embedded}


def _may_be_concrete(solid: Solid) -> bool:
    """A brace may run inside a wall or a floor, so those must be said to be of concrete. A bar need only be massive."""
    if solid.volume < _THINNEST_HOST**3:
        return False
    if (
        solid.element_type in _CAST_TYPES
        or material_family(solid.settings.material or solid.material or "") == "concrete"
    ):
        return True
    return solid.element_type in ("", "beam", "column") and not solid.material


def _in_concrete(wires: Sequence[Solid], hosts: Sequence[Solid]) -> list[Solid]:
    """List the wires that lie mostly inside massive solids."""
    if not hosts:
        return []
    points, shares = zip(*map(_points_along, wires), strict=True)
    wire_of = np.repeat(np.arange(len(wires)), list(map(len, points)))
    all_points = np.vstack(points)
    tree = cKDTree(all_points)

    is_inside = np.zeros(len(all_points), dtype=bool)
    for host in hosts:
        low = host.vertices.min(axis=0)
        high = host.vertices.max(axis=0)
        near = np.array(tree.query_ball_point((low + high) / 2, np.linalg.norm(high - low) / 2), dtype=int)
        if len(near) and _is_massive(host, box := Box.of_solid(host)):
            is_inside[near] |= box.distances(all_points[near]) == 0
    embedded_shares = np.bincount(wire_of, np.concatenate(shares) * is_inside)
    return [wire for wire, share in zip(wires, embedded_shares, strict=True) if share >= _EMBEDDED]


def _is_massive(solid: Solid, box: Box) -> bool:
    """An unnamed solid must be a bar or a block, since one like a wall may be the cladding that hides a brace."""
    thickness, width, _ = np.sort(box.sizes)
    is_named = solid.element_type in _CAST_TYPES or solid.material or solid.settings.material
    is_full = solid.volume >= _FULL * box.sizes.prod()
    return bool(is_full and thickness >= _THINNEST_HOST and (is_named or width <= 5 * thickness))


def _points_along(wire: Solid) -> tuple[Array, Array]:
    """Return points on the longest edges of a mesh, and the share of its surface that each stands for."""
    areas = np.linalg.norm(wire.area_vectors, axis=1)
    corners = wire.vertices[wire.triangles]
    edges = np.roll(corners, -1, axis=1) - corners
    longest = (edges**2).sum(axis=2).argmax(axis=1)
    every = np.arange(len(corners))
    steps = (np.arange(10)[:, None, None] + 0.5) / 10
    points = corners[every, longest] + steps * edges[every, longest]  # [step, triangle, xyz]
    largest = np.argsort(-areas, kind="stable")[:_MOST_EDGES]
    shares = np.tile(areas[largest], len(steps))
    return points[:, largest].reshape(-1, 3), shares / shares.sum()
