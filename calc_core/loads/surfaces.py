"""Finds the surfaces that an area load presses on: the tops of slabs, the area within beams, and single faces."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import ConvexHull

from calc_core.base.arrays import Array, cross2
from calc_core.base.errors import CheckError, listed
from calc_core.base.message import Message
from calc_core.framing.proximity import Box
from calc_core.framing.seats import ALONG_SPAN, GROUND, Seat, seats_along
from calc_core.framing.structure import Structure
from calc_core.framing.surroundings import HANGER, Touch
from calc_core.model.members import Member
from calc_core.model.remarks import Log, Noted
from calc_core.model.solids import Solid
from calc_core.model.study import AreaLoad

_ON_THE_GROUND = Message("Area loads on a slab that lies on the ground reach NO member there.")


class Surface(NamedTuple):
    """A loaded surface, with the seats that may carry it."""

    mesh: Solid
    seats: list[Seat]
    seats_sampled: int  # the count of seats for which it needs points
    span: Array | None = None  # of the planks that it is on
    floor: Solid | None = None  # the first pour, if it is on a floor of several
    is_on_planks: bool = False  # also through a topping that lies on several
    is_loose: bool = False  # it reaches no support, and its one seat has its number among the loose parts


def loaded_surfaces(load: AreaLoad, direction: Array | None, structure: Structure) -> Noted[list[Surface]]:
    """Find the surfaces of a pressure in some direction. There are none on the ground, or outside a selection."""
    log = Log()
    surfaces = []
    beams: list[int] = []
    slabs: list[Solid] = []
    for name in load.targets:
        members, others = structure.loaded(name, load.label)
        # A solid and its duplicate may both be named.
        members = [number for number in members if number not in beams]
        others = [solid for solid in others if solid not in slabs]
        beams += [number for number in members if not structure.every_member[number].is_tie]
        slabs += others
        for slab in others:
            if slab in structure.others.ground_slabs:
                log.warn(_ON_THE_GROUND, load.label)
                continue
            assert direction is not None
            exposed = log.take(_exposed(slab, direction, load.over_openings))
            surfaces.append(_on_solid(exposed, slab, direction, load, structure))
    if not (beams or slabs or load.faces or structure.partial):
        raise CheckError(
            Message(
                "'{load}' acts only on ties, which carry no area load. Put it on beams or on a slab.", load=load.label
            )
        )

    under_slabs = {seat.member for slab in slabs for seat in structure.others.seats.get(slab, ())}
    if under_slabs.intersection(beams):
        log.warn(Message("Area loads that are on a slab and on its beams too, and so count TWICE there."), load.label)
    if beams:
        within = _area_within([structure.every_member[number] for number in beams], load.label)
        touches = (Touch(number, 0.0, structure.every_member[number].length) for number in dict.fromkeys(beams))
        seats = seats_along(touches, structure.every_member)
        surfaces.append(Surface(within, seats, seats_sampled=len(seats)))

    for face in load.faces:
        if structure.holder_of(face) in structure.others.ground_slabs:
            log.warn(_ON_THE_GROUND, load.label)
            continue
        push = -face.area_vectors.sum(axis=0) if direction is None else direction
        surfaces.append(_on_solid(face, structure.holder_of(face), push, load, structure))
    return log.noted(surfaces)


def _on_solid(mesh: Solid, solid: Solid, push: Array, load: AreaLoad, structure: Structure) -> Surface:
    """Make a surface of a solid, or of a face that is drawn by itself. It spans as what it is on does."""
    is_loose = solid in structure.loose and not structure.seats_of(solid, sideways=_is_sideways(push))
    # A load on what is near no member would be in no row at all, so that is refused.
    if is_loose and any(Box.of_bar(bar).touched_by(solid, HANGER).size for bar in structure.every_member):
        seat = Seat(len(structure.members) + structure.loose.index(solid), 0.0, solid.vertices.mean(axis=0))
        return Surface(mesh, [seat], seats_sampled=1, is_loose=True)
    seats = _seats(solid, push, load, structure)
    descent = structure.others.path.descent
    surface = Surface(mesh, seats, seats_sampled=len(seats))
    if seats is descent.seats.get(solid):
        span = descent.spans.get(solid)
        surface = Surface(mesh, seats, descent.seats_sampled(solid), span=span, floor=descent.floors.get(solid))
        return surface._replace(is_on_planks=span is not None or all(seat.on in descent.spans for seat in seats))
    if descent.spans and solid not in structure.others.seats and not _is_sideways(push):
        spans = [descent.spans.get(slab) for slab in structure.solids_under(solid) if not descent.is_wall(slab)]
        ways = np.array([span for span in spans if span is not None])
        if spans and len(ways) == len(spans) and (np.abs(ways @ ways[0]) > ALONG_SPAN).all():
            return surface._replace(span=ways[0], is_on_planks=True)
    return surface


def _is_sideways(push: Array) -> bool:
    return bool(abs(push[2]) < 0.5 * np.linalg.norm(push))


def _seats(solid: Solid, push: Array, load: AreaLoad, structure: Structure) -> list[Seat]:
    """Return the seats that carry a push on a solid, and refuse a solid that nothing but the ground carries."""
    is_sideways = _is_sideways(push)
    seats = structure.seats_of(solid, sideways=is_sideways)
    is_plate = any(plate.solid is solid for plate in structure.plates)
    reaches_something = any(seat.member != GROUND or seat.on for seat in seats)
    if not reaches_something and not (seats and is_plate and not is_sideways):
        raise CheckError(
            Message(
                "'{load}' acts on '{solid}', which no supported member carries. Draw it within 50 mm of its beams, or "
                "put the load on the beams themselves.",
                load=load.label,
                solid=solid.label,
            )
        )
    return seats


def _exposed(solid: Solid, direction: Array, over_openings: bool) -> Noted[Solid]:
    """Find the faces that a pressure meets first: the top of a slab, without its edges or the floor of a hollow."""
    log = Log()
    triangles = _facing(solid, direction)
    _, _, view_axes = np.linalg.svd(direction[None])
    in_view = (solid.vertices @ view_axes[1:].T)[triangles]  # [triangle, corner, 2], as seen along the pressure
    outline = ConvexHull(in_view.reshape(-1, 2))
    if over_openings:
        corners = solid.vertices[triangles].reshape(-1, 3)
        return Noted(_polygon(corners[outline.vertices], solid.label))

    is_shaded = _shaded(in_view, depths=(solid.vertices @ direction)[triangles])
    surface = Solid(
        name=solid.name,
        label=solid.label,
        owner=solid.owner,
        vertices=solid.vertices,
        triangles=triangles[~is_shaded],
        volume=0.0,
    )
    area_in_view = -surface.area_vectors.sum(axis=0) @ direction
    if area_in_view < 0.5 * outline.volume:  # the "volume" of a plane hull is its area
        log.warn(
            Message(
                "Area loads act on the drawn surface only, and these solids are mostly open. If a grating covers "
                "them, load their openings too."
            ),
            solid.label,
        )
    return log.noted(surface)


def _facing(solid: Solid, direction: Array) -> Array:
    """Return the triangles that face a pressure, without the small ones that are square to the largest: its edges."""
    area_vectors = solid.area_vectors
    areas = np.maximum(np.linalg.norm(area_vectors, axis=1), 1e-30)
    normals = area_vectors / areas[:, None]
    is_facing = normals @ direction < -0.05
    largest = np.where(is_facing, areas, 0).argmax()
    is_no_edge = (np.abs(normals @ normals[largest]) > 0.05) | (areas > (0.3 - 1e-9) * areas[largest])
    return solid.triangles[is_facing & is_no_edge]


def _shaded(in_view: Array, depths: Array) -> Array:
    """Tell for each triangle whether another lies in front of its centre. `depths` are [triangle, corner]."""
    is_shaded = []
    for centre, centre_depth in zip(in_view.mean(axis=1), depths.mean(axis=1), strict=True):
        # The centre's barycentric coordinates in every triangle.
        to_corners = in_view - centre
        shares = cross2(np.roll(to_corners, -1, axis=1), np.roll(to_corners, -2, axis=1))
        total = shares.sum(axis=1, keepdims=True)
        shares = shares / np.where(np.abs(total) < 1e-15, np.nan, total)
        covers = (shares >= 0).all(axis=1)
        is_in_front = (shares * depths).sum(axis=1) < centre_depth - 1e-6
        is_shaded.append((covers & is_in_front).any())
    return np.array(is_shaded)


def _area_within(beams: Sequence[Member], load_label: str) -> Solid:
    """Return the convex area within the axes of some beams, which must lie in one plane."""
    ends = np.array([end for beam in beams for end in (beam.start, beam.end)])
    from_centre = ends - ends.mean(axis=0)
    _, _, axes = np.linalg.svd(from_centre)
    _, width, thickness = np.ptp(ends @ axes.T, axis=0)
    depth = max(beam.depth for beam in beams)
    if width < depth or thickness > 2.5 * depth:
        raise CheckError(
            Message(
                "'{load}' acts on {beams}, which do not bound one flat area. Choose the beams of one floor or one "
                "slope at a time.",
                load=load_label,
                beams=listed(beam.label for beam in beams),
            )
        )
    # Beams that lie on top of others still bound a level floor.
    are_level = all(abs(beam.direction[2]) < 1e-3 for beam in beams)
    if are_level and np.ptp(ends[:, 2]) <= 1.01 * depth:
        axes = np.eye(3)
    in_plane = ends - np.outer(from_centre @ axes[2], axes[2])
    return _polygon(in_plane[ConvexHull(in_plane @ axes[:2].T).vertices], load_label)


def _polygon(corners: Array, label: str) -> Solid:
    """Mesh a convex polygon."""
    fan = np.array([(0, corner, corner + 1) for corner in range(1, len(corners) - 1)])
    return Solid(name=label, label=label, owner=label, vertices=corners, triangles=fan, volume=0.0)
