"""Roof panels as a load path: what they weigh, which way they span, and the pressure on them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from calc_core.base.arrays import Array, as_vector, unit
from calc_core.base.errors import CheckError
from calc_core.base.message import Message, terms
from calc_core.codes.kinds import SNOW_KINDS
from calc_core.framing.seats import GROUND, surface_samples
from calc_core.framing.structure import Structure
from calc_core.loads.paths import DOWN, SurfaceLoad, has_known_path
from calc_core.loads.snow import Snow
from calc_core.model.code import DesignCode
from calc_core.model.joints import RoofPanel
from calc_core.model.materials import Material, MaterialRules, match_material
from calc_core.model.solids import Solid
from calc_core.model.stage_inputs import LoadInputs
from calc_core.model.study import GRAVITY, SELF_WEIGHT, AreaLoad, LineLoad, Load, LoadCase, SnowLoad, Vector
from calc_core.model.timbers import PLYWOOD_DENSITY, across_the_panel

TERMS = terms("roof panels")  # a share in the balance of weights
_PLACES = 400  # on a face, at which pressures are found
_THICKEST = 0.5  # of a roof's layers
_STRIP = 0.3  # a member that ends this far to the side of a point still carries it
_SHORTEST_SPAN = 0.5


@dataclass(frozen=True, eq=False)
class LaidPanel:
    """A roof panel on its members."""

    panel: RoofPanel
    direction: Vector  # of its span
    span: float  # the longest, between the members' axes
    overhang: float
    centre: Array
    pressures: Array  # [case, place], square to it and downwards
    passing: tuple[str, ...] = ()  # the loads and solids that lie on it, but are not in those pressures

    @property
    def name(self) -> str:
        return self.panel.name

    @property
    def label(self) -> str:
        return self.panel.label

    @property
    def point(self) -> Vector:
        return as_vector(self.centre)


def rib_timber(panel: RoofPanel, rules: MaterialRules) -> Material:
    """Look up the timber of the ribs of a panel that has been validated."""
    material = match_material(panel.timber or "Pine grade 2", rules)
    assert material is not None
    return material


def panel_weight(panel: RoofPanel, rules: MaterialRules) -> float:
    """Return the weight of a panel's skins and ribs, per area."""
    size = panel.all_sizes
    skins = (size["top_skin"] + size["bottom_skin"]) * PLYWOOD_DENSITY
    ribs = size["ribs"] * size["rib_width"] * size["rib_depth"] / size["width"] * rib_timber(panel, rules).density
    return (skins + ribs) * GRAVITY


def as_panels(solids: Sequence[Solid], panels: Sequence[RoofPanel], rules: MaterialRules) -> list[Solid]:
    """Make each solid that has panels on its faces stand for them: it is no member, and it weighs what they do."""
    owners = {face.owner for panel in panels for face in panel.faces}
    densities = {owner: _density_as_panels(owner, solids, panels, rules) for owner in owners}
    marked = []
    for solid in solids:
        if solid.owner in densities and not solid.settings.role:
            marked.append(replace(solid, element_type="roof", density=densities[solid.owner]))
        else:
            marked.append(solid)
    return marked


def _density_as_panels(owner: str, solids: Sequence[Solid], panels: Sequence[RoofPanel], rules: MaterialRules) -> float:
    """Return the density at which a drawn object weighs what the panels on it do."""
    parts = [solid for solid in solids if solid.owner == owner]
    volume = sum(solid.volume for solid in parts)
    if not volume:  # a face that is drawn by itself
        return 0.0
    faces = []
    weight = 0.0
    for panel in panels:
        for face in panel.faces:
            if face.owner == owner:
                faces.append(face)
                weight += _area(face) * panel_weight(panel, rules)
    # Panels on one slope of a roof do not make the other weightless.
    covered = _plan_area(faces)
    whole = _plan_area(parts) / 2  # a solid has a top and a soffit
    if whole > 1.2 * covered > 0:
        weight *= whole / covered
    return max(weight, 1e-6) / GRAVITY / volume


def bare_panel_weight(panels: Sequence[RoofPanel], rules: MaterialRules, structure: Structure) -> dict[str, float]:
    """Return the share in the balance of weights of the panels that no solid stands for."""
    weight = sum(_area(face) * panel_weight(panel, rules) for panel in panels for face in _bare_faces(panel, structure))
    return {"roof panels": weight} if weight else {}


def lay_panel(panel: RoofPanel, structure: Structure) -> LaidPanel:
    """Find which way a panel spans between its members, and how far. It has no pressures yet."""
    seats = [
        seat
        for face in panel.faces
        for seat in structure.seats_of(structure.holder_of(face), sideways=False)
        if seat.member != GROUND
    ]
    if not seats:
        raise _not_on_two_rows(panel)
    # It spans square to the direction that most of the members under it have on plan.
    member_directions = [structure.members[seat.member].direction for seat in seats]
    plans = np.array([along[:2] * max(seat.length, 0.1) for seat, along in zip(seats, member_directions, strict=True)])
    _, axes = np.linalg.eigh(plans.T @ plans)
    direction = np.r_[axes[:, 0], 0]
    bearings = np.array(
        [seat.point for seat, along in zip(seats, member_directions, strict=True) if abs(along @ direction) < 0.5]
    )
    if not len(bearings) or np.ptp(bearings @ direction) < _SHORTEST_SPAN:
        raise _not_on_two_rows(panel)

    span, overhang = np.max([_span_and_overhang(face, direction, bearings) for face in panel.faces], axis=0).tolist()
    return LaidPanel(
        panel=panel,
        direction=as_vector(direction),
        span=span,
        overhang=overhang,
        centre=np.vstack([face.vertices for face in panel.faces]).mean(axis=0),
        pressures=np.zeros((0, 0)),
    )


def _not_on_two_rows(panel: RoofPanel) -> CheckError:
    return CheckError(
        Message(
            "'{panel}' does not lie on two rows of supported members. Draw its face within 50 mm of them.",
            panel=panel.label,
        )
    )


def _span_and_overhang(face: Solid, direction: Array, bearings: Array) -> tuple[float, float]:
    """Return the longest span and overhang of any strip of a face, in its own plane."""
    points, normals = _places(face)
    points = np.vstack([points, face.vertices[face.triangles].reshape(-1, 3)])
    normals = np.vstack([normals, np.repeat(unit(face.area_vectors), 3, axis=0)])
    along_members = np.cross(direction, [0, 0, 1])
    span = 0.0
    overhang = 0.0
    for point, normal in zip(points, normals, strict=True):
        forward = unit(np.cross(along_members, normal) + 1e-9 * direction)
        to_bearings = bearings - point
        ahead, aside, above = np.array([forward, np.cross(normal, forward), normal]) @ to_bearings.T
        # Bearings under another slope are made to seem far aside.
        aside = np.abs(aside) + np.maximum(np.abs(above) - 1 - 0.2 * np.abs(ahead), 0)
        ahead = ahead[aside < aside.min() + _STRIP]
        # At a steep ridge the face runs on past the members' axes, but not so on plan.
        past_member_ends = min(aside.min(), np.abs(to_bearings @ along_members).min())
        overhang = max(overhang, past_member_ends, ahead.min(), -ahead.max())
        if ahead.min() < 0 < ahead.max():
            span = max(span, ahead[ahead > 0].min() - ahead[ahead <= 0].max())
    return span, overhang


def through_panels(
    cases: Sequence[LoadCase], laid_panels: Sequence[LaidPanel], inputs: LoadInputs, structure: Structure
) -> list[LoadCase]:
    """Make the loads on a panel span its way. Panels on bare faces add their weight to the self-weight."""

    def spanning(load: Load) -> Load:
        if isinstance(load, SurfaceLoad) and not load.span:
            for laid_panel in laid_panels:
                if _loaded_faces(laid_panel.panel, load):
                    return replace(load, span=laid_panel.direction)
        return load

    weights = []
    for laid_panel in laid_panels:
        if faces := _bare_faces(laid_panel.panel, structure):
            weight = panel_weight(laid_panel.panel, inputs.code.materials)
            weights.append(
                AreaLoad(label=laid_panel.label, targets=(), faces=faces, pressure=weight, span=laid_panel.direction)
            )
    return [
        replace(case, loads=tuple(weights if case.name == SELF_WEIGHT else map(spanning, case.loads))) for case in cases
    ]


def with_pressures(
    laid_panel: LaidPanel, cases: Sequence[LoadCase], inputs: LoadInputs, structure: Structure
) -> LaidPanel:
    """Return a panel with the pressures of each case on it, and with what lies on it but is not in those."""
    panel = laid_panel.panel
    by_face = []
    for face in panel.faces:
        points, normals = _places(face)
        slopes = np.arccos(np.abs(normals[:, 2]).clip(0, 1))
        pressures = np.zeros((len(cases), len(points)))
        for of_case, case in zip(pressures, cases, strict=True):
            if case.name == SELF_WEIGHT:
                of_case += across_the_panel(panel_weight(panel, inputs.code.materials), 0, slopes)
                continue
            for load in case.loads:
                if not isinstance(load, SurfaceLoad) or face not in _loaded_faces(panel, load):
                    continue
                # The type checker refuses the last branch for any new SurfaceLoad, until that has a branch of its own.
                if isinstance(load, SnowLoad):
                    snow = Snow(load, inputs, structure)
                    of_case += across_the_panel(0, snow.pressure * snow.shape_factors(points, slopes), slopes)
                else:
                    of_case += _pressure_across(load, case.kind, inputs.code, normals=normals, slopes=slopes)
        by_face.append(pressures)
    passing = (*_solids_on(panel, structure), *_loads_passing(panel, cases, structure))
    return replace(laid_panel, pressures=np.hstack(by_face), passing=passing)


def _pressure_across(load: AreaLoad, kind: str, code: DesignCode, normals: Array, slopes: Array) -> Array:
    """Return the part of an area load that is square to the panel and downwards, at places with these normals."""
    pressure: float | Array = code.pressure_of(load)
    if kind in SNOW_KINDS:
        pressure = pressure * np.cos(slopes)
    direction = -normals if kind == "wind" else DOWN
    if load.direction:
        direction = unit(np.array(load.direction))
    return -pressure * np.sign(normals[:, 2]) * (direction * normals).sum(axis=1)


def _solids_on(panel: RoofPanel, structure: Structure) -> Iterator[str]:
    """Yield the labels of the solids that stand on a panel."""
    holders = [structure.holder_of(face) for face in panel.faces]
    for solid in structure.others.solids:
        if solid not in holders and any(_lies_on(solid, face, lowest=-0.05, by_soffit=True) for face in panel.faces):
            yield solid.label


def _loads_passing(panel: RoofPanel, cases: Sequence[LoadCase], structure: Structure) -> Iterator[str]:
    """Yield the labels of the loads that would lie on a panel, but that reach its members by another way."""
    holders = [structure.holder_of(face) for face in panel.faces]
    carrying = {seat.member for holder in holders for seat in structure.seats_of(holder, sideways=False)}

    def is_on_another_layer(load: SurfaceLoad) -> bool:
        loaded = _loaded_faces(panel, load)
        unloaded = [face for face in panel.faces if face not in loaded]
        return any(_lies_on(other, face, lowest=-_THICKEST) for face in unloaded for other in load.faces)

    def is_on_its_members(load: SurfaceLoad | LineLoad) -> bool:
        names = (load.target,) if isinstance(load, LineLoad) else load.targets
        return any(carrying.intersection(structure.loaded(name, load.label)[0]) for name in names)

    for case in cases:
        for load in case.loads:
            if not has_known_path(load):
                yield load.label
            if isinstance(load, SurfaceLoad) and is_on_another_layer(load):
                yield load.label
            if case.kind in SNOW_KINDS and isinstance(load, SurfaceLoad | LineLoad) and is_on_its_members(load):
                yield load.label


def _lies_on(other: Solid, face: Solid, lowest: float, by_soffit: bool = False) -> bool:
    """Tell whether a solid has a side that is parallel to a face and over it, from a height of `lowest` upwards.

    It must be within the layers of a roof. With `by_soffit`, only the sides that look down count.
    """
    points, normals = _places(face)
    triangles = other.vertices[other.triangles]
    sides = unit(other.area_vectors + 1e-30)  # their normals
    box_low = points.min(axis=0) - _THICKEST
    box_high = points.max(axis=0) + _THICKEST
    is_near = ((triangles.max(axis=1) > box_low) & (triangles.min(axis=1) < box_high)).all(axis=1)
    if by_soffit:
        is_near &= sides[:, 2] < 0
    for corners, side in zip(triangles[is_near], sides[is_near], strict=True):
        heights = (corners[0] - points) @ side * np.sign(side[2])
        inward = np.cross(side, np.roll(corners, -1, axis=0) - corners)  # from each edge
        is_inside = (points @ inward.T > (corners * inward).sum(axis=1)).all(axis=1)
        is_parallel = np.abs(normals @ side) > 0.95
        if (is_inside & is_parallel & (lowest < heights) & (heights < _THICKEST)).any():
            return True
    return False


def _loaded_faces(panel: RoofPanel, load: SurfaceLoad) -> list[Solid]:
    """Return the faces of a panel that a load was put on, by themselves or with their whole object."""

    def are_same(one: Solid, other: Solid) -> bool:
        if one.owner != other.owner:
            return False
        return np.allclose(one.vertices.mean(axis=0), other.vertices.mean(axis=0), atol=1e-4)

    return [
        face for face in panel.faces if face.owner in load.targets or any(are_same(face, other) for other in load.faces)
    ]


def _bare_faces(panel: RoofPanel, structure: Structure) -> tuple[Solid, ...]:
    """Return the faces of a panel that belong to no solid which could weigh for them."""
    return tuple(face for face in panel.faces if structure.holder_of(face) is face)


def _places(face: Solid) -> tuple[Array, Array]:
    """Return points that are spread over a face, and its normal at each."""
    points, _, triangles = surface_samples(face, 0)
    step = max(len(points) // _PLACES, 1)
    return points[::step], unit(face.area_vectors[triangles[::step]])


def _area(face: Solid) -> float:
    return float(np.linalg.norm(face.area_vectors, axis=1).sum())


def _plan_area(meshes: Sequence[Solid]) -> float:
    return float(sum(np.abs(mesh.area_vectors[:, 2]).sum() for mesh in meshes))
