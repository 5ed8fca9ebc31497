"""Loads that could lose their way: through floors, over edges, and when the model is edited."""

import Arch
import Draft
import Part
import pytest
from FreeCAD import Vector
from pytest import approx

from calc_core.sections import profiles
from freecad_workbench import api
from tests.drawing import AREA, TUBE, bar, block, checks, plain_study, rows


def beams_at(doc, study, ys):
    beams = [bar(doc, f"Beam {y}", (0, y, 3000), (6000, y, 3000)) for y in ys]
    for y in ys:
        api.add_support(study, (0, y, 3000), "fork")
        api.add_support(study, (6000, y, 3000), "roller")
    return beams


def test_a_wall_on_a_floor_loads_the_floors_beams(doc):
    study = api.add_study(doc, "EN", "S235")
    beams_at(doc, study, (0, 3000))
    api.set_member(block(doc, "Slab", (0, 0, 3150), (6000, 3000, 100)), material="B25")
    Arch.makeWall(Draft.make_line(Vector(0, 1000, 3250), Vector(6000, 1000, 3250)), width=200, height=2500)
    doc.recompute()
    concrete, steel = 2500 * 9.81, 6 * AREA * 7850 * 9.81
    expected = [(steel + (0.9 + 3 * share) * concrete) / 2 for share in (2 / 3, 2 / 3, 1 / 3, 1 / 3)]
    assert [support.forces["Self weight"][2] for support in api.check(study).supports] == approx(expected, rel=0.01)


def test_an_overhang_levers_load_onto_the_nearer_beam(doc):
    study, case = plain_study(doc)
    beams_at(doc, study, (0, 3000))
    api.add_area_load(case, block(doc, "Slab", (0, 0, 3150), (6000, 5000, 100)), 3)
    assert [m.envelope.M_major for m in api.check(study).members] == approx(
        [4.5 * 15e3 * k / 6 for k in (1, 5)], rel=0.01
    )


def test_a_canopy_twists_its_one_beam(doc):
    study, case = plain_study(doc)
    beams_at(doc, study, (0,))
    api.add_area_load(case, block(doc, "Canopy", (0, 0, 3150), (6000, 1200, 20)), 1)
    results = api.check(study)
    assert sum(support.moments["Load"][0] for support in results.supports) == approx(7.2e3 * 0.6, rel=0.01)
    assert checks(results.members[0])["Shear"].values["T [Nm]"] == approx(3.6e3 * 0.6, rel=0.02)


def test_wind_on_a_sign_above_its_post(doc):
    study, case = plain_study(doc)
    bar(doc, "Post", (0, 0, 0), (0, 0, 3000), TUBE)
    api.add_support(study, (0, 0, 0), "fixed")
    api.add_area_load(case, block(doc, "Sign", (-70, -500, 2200), (20, 2000, 2000)), (1, 0, 0))
    assert api.check(study).supports[0].moments["Load"] == approx((0, -4e3 * 3.2, 4e3 * 0.5), rel=0.01, abs=1)


def test_a_deck_loads_neither_the_ties_beside_it_nor_the_girders_under_its_battens(doc):
    study, case = plain_study(doc)
    beams_at(doc, study, (0, 2000))
    for x in range(0, 6001, 1000):
        api.set_member(
            bar(doc, f"Batten {x}", (x, 0, 3170), (x, 2000, 3170), profiles.rectangle(40, 30)), ends="pinned"
        )
    api.set_member(bar(doc, "Tie", (0, 0, 3135), (6000, 2000, 3135), profiles.rod(20)), role="tie")
    api.add_area_load(case, block(doc, "Deck", (0, 0, 3190), (6000, 2000, 20)), 2)
    found = rows(study)
    assert (found["Batten 3000"].envelope.M_major, found["Tie"].envelope.M_major) == approx(
        (1e3, 0), rel=0.02, abs=1e-6
    )


def test_a_load_stays_on_its_face_when_the_faces_are_renumbered(doc):
    study, case = plain_study(doc)
    beams_at(doc, study, (0, 3000))
    slab = block(doc, "Slab", (0, 0, 3150), (6000, 3000, 100))
    api.add_area_load(case, (slab, "Face6"), 2)
    slab.Shape = slab.Shape.cut(Part.makeBox(1000, 1000, 100, Vector(0, 0, 3150)))
    assert api.check(study).total_reactions["Load"][2] == approx(34e3)
    slab.Shape = Part.makeBox(1000, 3000, 100, Vector(0, 0, 3150))
    with pytest.raises(api.CheckError, match=r"'Slab'.*(changed|no face)"):
        api.check(study)


def test_a_deleted_beam_is_missed_from_an_area(doc):
    study, case = plain_study(doc)
    beams = [bar(doc, f"Beam {y}", (0, y, 0), (6000, y, 0)) for y in (0, 2000, 4000)]
    load = api.add_area_load(case, beams, 2)
    doc.removeObject(beams[2].Name)
    with pytest.raises(api.CheckError, match="made for 3 objects"):
        api.check(study)
    load.TargetCount = 2
    assert api.check(study).total_reactions["Load"][2] == approx(24e3)


def test_loads_and_settings_by_number_notice_when_the_numbers_shift(doc):
    wire = Draft.make_wire([Vector(), Vector(0, 0, 3000), Vector(2000, 0, 3000)])
    doc.recompute()
    api.set_member(wire, section="IPE200")
    api.set_member(wire, part=2, material="S355")
    study, case = plain_study(doc)
    api.add_line_load(case, wire, (0, 0, -1), part=2)
    wire.Points = [Vector(), Vector(0, 0, 1000), *wire.Points[1:]]
    with pytest.raises(api.CheckError, match="held 2 members"):
        api.check(study)
    api.set_member(wire, part=2, material=None)
    with pytest.raises(api.CheckError, match="made for 2 members"):
        api.check(study)
