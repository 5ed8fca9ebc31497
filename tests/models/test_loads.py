"""Area loads, moments, temperature, springs and ties, against statics."""

import math

import Part
import pytest
from FreeCAD import Vector
from pytest import approx

from calc_core.sections import profiles
from freecad_workbench import api
from tests.drawing import AREA, I_MAJOR, TUBE, E, bar, block, checks, only, plain_study, rows, simple_beam, solid

EI = E["SP"] * I_MAJOR


def edge_beams(doc, study):
    """A floor of 6 × 4 m on four beams that are pinned to fixed corners."""
    corners = [(0, 0, 0), (6000, 0, 0), (6000, 4000, 0), (0, 4000, 0)]
    beams = [bar(doc, f"Beam {n}", corners[n], corners[(n + 1) % 4]) for n in range(4)]
    for beam, corner in zip(beams, corners, strict=True):
        api.set_member(beam, ends="pinned")
        api.add_support(study, corner, "fixed")
    return beams


@pytest.mark.parametrize("target", ["slab", "face", "shape's face", "free face", "beams"])
@pytest.mark.parametrize(
    ("span", "long", "short"),
    [(None, 10 * (3 * 36 - 16) / 24, 10 * 16 / 12), ((0, 1, 0), 10 * 36 / 8, 0), ((1, 0, 0), 0, 15 * 16 / 8)],
)
def test_tributary_areas(doc, target, span, long, short):
    study, case = plain_study(doc)
    targets = {"beams": edge_beams(doc, study)}
    if target == "free face":
        targets[target] = solid(doc, "Floor", Part.makePlane(6000, 4000, Vector(0, 0, 150)))
    elif target != "beams":
        slab = block(doc, "Slab", (0, 0, 150), (6000, 4000, 200))
        targets |= {"slab": slab, "face": (slab, "Face6"), "shape's face": slab.Shape.Faces[5]}
    api.add_area_load(case, targets[target], pressure_kPa=5, span_direction=span)
    results = api.check(study)
    assert results.total_reactions["Load"] == approx((0, 0, 120e3), abs=1e-3)
    assert [m.envelope.M_major / 1000 for m in results.members] == approx([long, short] * 2, rel=0.01, abs=0.01)


@pytest.mark.parametrize(("code", "kPa"), [("SP", 2), ("EN", 3)])
def test_floor_load_by_use(doc, code, kPa):
    study, case = plain_study(doc, code)
    api.add_area_load(case, edge_beams(doc, study), use="office")
    assert api.check(study).total_reactions["Load"][2] == approx(24e3 * kPa)


def test_a_slab_that_touches_a_wall_still_loads_its_beams(doc):
    study, case = plain_study(doc)
    edge_beams(doc, study)
    wall = block(doc, "Wall", (-1000, -300, -3000), (8000, 200, 6000))
    wall.addProperty("App::PropertyString", "IfcType").IfcType = "Wall"
    slab = block(doc, "Slab", (0, -100, 150), (6000, 4100, 200))
    slab.Shape = slab.Shape.cut(Part.makeBox(1000, 1000, 500, Vector(2000, 2000, 0)))
    api.add_area_load(case, slab, 5)
    assert api.check(study).total_reactions["Load"][2] == approx(5e3 * (6 * 4.1 - 1))


def test_wind_on_a_face_of_the_cladding(doc):
    study = api.add_study(doc, "EN", "S235")
    for y in (0, 5000):
        bar(doc, f"Column {y}", (0, y, 0), (0, y, 4000))
    panel = block(doc, "Cladding", (-250, 0, 0), (100, 5000, 4000))
    wind = api.add_load_case(study, "Wind", "wind")
    load = api.add_area_load(wind, (panel, "Face1"), 0.8)
    results = api.check(study)
    assert results.total_reactions["Wind"] == approx((-16e3, 0, 0), abs=1e-3)
    assert [abs(s.moments["Wind"][1]) for s in results.supports] == approx([16e3] * 2, rel=0.01)
    load.Targets = [(panel, "")]
    with pytest.raises(api.CheckError, match="no direction"):
        api.check(study)


def test_snow_lies_on_the_plan_and_other_loads_on_the_slope(doc):
    study = api.add_study(doc, "EN", "S235")
    purlins = [bar(doc, f"Purlin {n}", (4000 * n, 0, 3000 * n), (4000 * n, 2000, 3000 * n)) for n in (0, 1)]
    for n in (0, 1):
        api.add_support(study, (4000 * n, 0, 3000 * n), "fixed")
    for kind in ("snow", "dead"):
        api.add_area_load(api.add_load_case(study, kind, kind), purlins, 1)
    totals = api.check(study).total_reactions
    assert (totals["snow"][2], totals["dead"][2]) == approx((8e3, 10e3))


def test_area_loads_that_would_be_lost_are_errors(doc):
    study, case, beam = simple_beam(doc)
    for target, words in (
        (block(doc, "Shelf", (0, 3000, 900), (2000, 2000, 20)), "'Shelf', which no supported"),
        ([beam], "one flat area"),
    ):
        load = api.add_area_load(case, target, 1)
        with pytest.raises(api.CheckError, match=words):
            api.check(study)
        doc.removeObject(load.Name)


def test_moment_in_the_span(doc):
    study, case, _ = simple_beam(doc, load=0)
    api.add_point_load(case, (2000, 0, 0), moment_kNm=(0.3, 12, 0))
    results = api.check(study)
    assert [s.forces["Load"][2] for s in results.supports] == approx([-2e3, 2e3])
    assert [s.moments["Load"][0] for s in results.supports] == approx([-200, -100])
    assert results.members[0].envelope.M_major == approx(8e3)
    assert results.members[0].envelope.deflection == approx(
        12e3 * (36 - 12) ** 1.5 / (9 * math.sqrt(3) * 6 * EI), rel=3e-3
    )


@pytest.mark.parametrize("axis", [1, 2])
def test_moment_on_a_cantilever_adds_to_that_of_a_force(doc, axis):
    study, case = plain_study(doc)
    bar(doc, "Arm", (0, 0, 0), (3000, 0, 0))
    api.add_support(study, (0, 0, 0), "fixed")
    force, moment = {1: ((0, 0, -1), (0, 2, 0)), 2: ((0, 1, 0), (0, 0, 2))}[axis]
    api.add_point_load(case, (1000, 0, 0), force, moment_kNm=moment)
    envelope = only(study).envelope
    assert (envelope.M_major, envelope.M_minor)[axis - 1] == approx(3e3)


@pytest.mark.parametrize(("far_end", "force"), [("fork", -12e-6 * 30 * 206e9 * AREA), ("roller", 0)])
def test_temperature(doc, far_end, force):
    study, case, beam = simple_beam(doc, load=0)
    doc.Support001.Kind = far_end
    api.add_temperature(case, beam, 30)
    assert only(study).envelope.N_min == approx(force, abs=1e-3)


def test_spring_under_a_cantilever(doc):
    study, case = plain_study(doc)
    bar(doc, "Arm", (0, 0, 0), (0, 3000, 0))
    api.add_support(study, (0, 0, 0), "fixed", springs_kNm_per_rad=(5000, 0, 0))
    api.add_support(study, (0, 3000, 0), held=(), springs_kN_per_m=(0, 0, 400))
    api.add_point_load(case, (0, 3000, 0), (0, 0, -10))
    own = 1 / (27 / 3 / EI + 9 / 5e6)
    results = api.check(study)
    assert [s.forces["Load"][2] for s in results.supports] == approx([1e4 * own / (own + 4e5), 1e4 * 4e5 / (own + 4e5)])


def braced_bay(doc, diagonals=2, gravity=0, rod=20):
    study, case = plain_study(doc, "EN")
    for x in (0, 4000):
        bar(doc, f"Column {x}", (x, 0, 0), (x, 0, 3000), profiles.box(200, 200, 10))
        api.add_support(study, (x, 0, 0), held=("x", "y", "z", "rx", "rz"))
        api.add_point_load(case, (x, 0, 3000), (0, 0, -gravity))
    api.set_member(bar(doc, "Beam", (0, 0, 3000), (4000, 0, 3000), TUBE), ends="pinned")
    for label, foot in (("Rising", 0), ("Falling", 4000))[:diagonals]:
        api.set_member(bar(doc, label, (foot, 0, 0), (4000 - foot, 0, 3000), profiles.rod(rod)), role="tie")
    return study, case


def test_one_diagonal_of_a_cross_braced_bay_reads_zero(doc):
    study, case = braced_bay(doc)
    api.add_point_load(case, (0, 0, 3000), (20, 0, 0))
    found = rows(study)
    assert (found["Rising"].envelope.N_max, found["Beam"].envelope.N_min) == approx((25e3, -20e3))
    assert (found["Falling"].envelope.N_min, found["Falling"].envelope.N_max, found["Falling"].utilisation) == approx(
        (0, 0, 0), abs=1e-6
    )
    api.add_combination(study, "Reversed", {"Load": -2})
    found = rows(study)
    assert [found[name].envelope.N_max for name in ("Rising", "Falling")] == approx([25e3, 50e3])
    assert [found[name].envelope.N_min for name in ("Rising", "Falling")] == approx([0, 0], abs=1e-6)


def test_a_lone_tie_that_is_pushed_leaves_a_mechanism(doc):
    study, case = braced_bay(doc, diagonals=1)
    api.add_point_load(case, (0, 0, 3000), (-20, 0, 0))
    with pytest.raises(api.CheckError, match=r"'ULS'.*mechanism.*'Rising'"):
        api.check(study)


def test_only_the_taut_tie_resists_sway(doc):
    study, case = braced_bay(doc, gravity=500, rod=8)
    for x in (0, 4000):
        api.add_support(study, (x, 0, 3000), held=("y",))
    api.add_point_load(case, (0, 0, 3000), (5, 0, 0))
    stiffness = 210e9 * math.pi * 0.004**2 / 5 * 0.64
    # The columns' shortening slackens the ties, so the frame leans that much before one pulls.
    slack = 500e3 * 3 / (210e9 * 7600e-6) * 0.75
    push = (5e3 + 1000e3 / 3 * slack) / (1 - 1000e3 / 3 / stiffness)
    tension = checks(rows(study)["Rising"])["Tension"]
    assert (tension.demand, tension.variant) == (approx(1.25 * push, rel=0.01), "second order")
