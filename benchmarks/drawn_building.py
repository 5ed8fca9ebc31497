"""A building of plain I solids with a study of 20 combinations. It needs FreeCAD."""

from typing import Any

import FreeCAD
import Part

from freecad_workbench import api

BAY, STOREY = 6000.0, 3500.0
COLUMN, BEAM = (300.0, 300.0, 11.0, 19.0), (300.0, 150.0, 7.1, 10.7)  # depth, width, web, flange
COMBINATIONS = 20


def _profile(depth: float, width: float, web: float, flange: float) -> Any:
    inner = depth / 2 - flange
    half = [(width / 2, -depth / 2), (width / 2, -inner), (web / 2, -inner)]
    half += [(x, -y) for x, y in reversed(half)]
    corners = half + [(-x, -y) for x, y in half]
    return Part.Face(Part.makePolygon([FreeCAD.Vector(x, y, 0) for x, y in (*corners, corners[0])]))


def bar(size: tuple[float, ...], start: tuple[float, ...], along: tuple[float, ...]) -> Any:
    """A shape of its own, in global coordinates, as an imported model has them: no two share their geometry."""
    axis = FreeCAD.Vector(*along)
    up = FreeCAD.Vector(0, 1, 0) if axis.z else FreeCAD.Vector(0, 0, 1)
    face = _profile(*size)
    turn = FreeCAD.Rotation(up.cross(axis), up, axis, "ZYX")
    face.transformShape(FreeCAD.Placement(FreeCAD.Vector(*start), turn).toMatrix(), True)
    return face.extrude(axis)


def draw(doc: Any, bays_x: int, bays_y: int, storeys: int) -> Any:
    """Members on their centre lines. Returns the study."""
    feet = [(i * BAY, j * BAY) for j in range(bays_y + 1) for i in range(bays_x + 1)]
    # A taller building has larger sections, so that it sways about as much.
    column, beam_size = (tuple(round(x * (storeys / 8) ** (1 / 3), 1) for x in size) for size in (COLUMN, BEAM))
    beams: list[Any] = []
    for storey in range(storeys):
        low, high = storey * STOREY, (storey + 1) * STOREY
        bars: list[tuple[Any, ...]] = [("Column", column, (x, y, low), (0, 0, STOREY)) for x, y in feet]
        bars += [("Beam", beam_size, (x, y, high), (BAY, 0, 0)) for x, y in feet if x < bays_x * BAY]
        bars += [("Tie", beam_size, (x, y, high), (0, BAY, 0)) for x, y in feet if y < bays_y * BAY]
        for n, (kind, *where) in enumerate(bars):
            obj = doc.addObject("Part::Feature", f"{kind}_{storey}_{n}")
            obj.Shape = bar(*where)
            beams += [obj] if kind == "Beam" else []
    doc.recompute()

    study = api.add_study(doc, code="SP", material="C345")
    for x, y in feet:
        api.add_support(study, (x, y, 0), "fixed")
    for name, load in (("Floors", 3.0), ("Live", 2.0)):
        case = api.add_load_case(study, name, kind="live" if name == "Live" else "dead")
        for beam in beams:
            api.add_line_load(case, beam, (0, 0, -load))
    for name, force in (("Wind X", (5, 0, 0)), ("Wind Y", (0, 5, 0))):
        case = api.add_load_case(study, name, kind="wind")
        for storey in range(1, storeys + 1):
            api.add_point_load(case, (0, 0, storey * STOREY), force_kN=force)
    winds = [{"Wind X": 1.0}, {"Wind X": -1.0}, {"Wind Y": 1.0}, {"Wind Y": -1.0}]
    # Dead, live and wind.
    factors = [(1.1, 1.2, 1.26), (1.1, 1.08, 1.4), (1.1, 0.0, 1.4), (0.9, 0.0, 1.4), (1.0, 1.0, 1.0)]
    for n, ((dead, live, gust), wind) in enumerate((row, wind) for row in factors for wind in winds):
        shares = {"Self weight": dead, "Floors": dead, "Live": live} | {name: gust * s for name, s in wind.items()}
        api.add_combination(study, f"C{n + 1}", shares, kind="service" if dead == 1 else "strength")
    return study
