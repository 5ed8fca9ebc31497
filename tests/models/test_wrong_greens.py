"""Models in which a careless reading would pass a member that fails."""

import math

import FreeCAD
import Part
import pytest
from FreeCAD import Vector
from pytest import approx

from calc_core.sections import profiles
from freecad_workbench import api
from tests.drawing import AREA, I_MAJOR, TUBE, W_PLASTIC, E, bar, block, checks, only, plain_study, rows, simple_beam

ROD = profiles.pipe(34, 3)
EI = E["EN"] * I_MAJOR
WEB_SHEAR = 276 * 8 * 235 / math.sqrt(3)


def lateral_length(member):
    return checks(member)["Lateral-torsional buckling"].values["L [m]"]


def largest_moment(member):
    return max(check.demand for check in member.checks if check.name.startswith("Bending"))


def test_a_hanger_does_not_make_its_load_the_ground(doc):
    study = api.add_study(doc, "EN", "S235")
    bar(doc, "Beam", (0, 0, 0), (6000, 0, 0))
    bar(doc, "Hanger", (3000, 0, 0), (3000, 0, -1500), TUBE)
    block(doc, "Block", (2500, -500, -2500), (1000, 1000, 1000))
    api.add_support(study, (0, 0, 0), "fork")
    api.add_support(study, (6000, 0, 0), "roller")
    assert api.check(study).total_reactions["Self weight"][2] == approx((1 + 6 * AREA + 1.5 * 2256e-6) * 7850 * 9.81)


def test_a_cope_does_not_shorten_the_span(doc):
    study, _, beam = simple_beam(doc, "EN", 4000, restraint_spacing_m=0)
    for x in (0, 3800):
        beam.Shape = beam.Shape.cut(Part.makeBox(200, 200, 40, Vector(x, -100, 110)))
    coped = only(study)
    assert (coped.length, coped.envelope.M_major, coped.status) == (approx(4), approx(20e3), "pass")


def test_a_step_at_the_root_of_a_cantilever_is_checked(doc):
    study, case = plain_study(doc, "EN")
    arm = bar(doc, "Arm", (0, 0, 0), (1000, 0, 0), profiles.rectangle(80, 30))
    arm.Shape = arm.Shape.cut(Part.makeBox(100, 100, 40, Vector(0, -50, 0)))
    api.add_support(study, (0, 0, 0), "fixed")
    api.add_point_load(case, (1000, 0, 0), (0, 0, -3))
    assert only(study).utilisation == approx(3e6 / (30 * 40**2 / 6) / 235)


def test_a_handrail_does_not_restrain_the_beam_that_carries_it(doc):
    study, _, _ = simple_beam(doc, "EN", 8000)
    for x in (1000, 3000, 5000, 7000):
        bar(doc, f"Post {x}", (x, 0, 0), (x, 0, 1100), ROD)
    bar(doc, "Rail", (1000, 0, 1100), (7000, 0, 1100), ROD)
    beam = rows(study)["Beam"]
    assert (lateral_length(beam), beam.status) == (approx(8, rel=0.1), "fail")


@pytest.mark.parametrize(("anchored", "length"), [(False, 8), (True, 2)])
def test_pinned_ties_restrain_twin_girders_only_if_they_are_anchored(doc, anchored, length):
    study, case, _ = simple_beam(doc, "EN", 8000)
    api.add_line_load(case, bar(doc, "Twin", (0, 2000, 0), (8000, 2000, 0)), (0, 0, -10))
    api.add_support(study, (0, 2000, 0), "fork")
    api.add_support(study, (8000, 2000, 0), "roller")
    for x in (2000, 4000, 6000):
        api.set_member(bar(doc, f"Tie {x}", (x, 0, 0), (x, 2000, 0), ROD), ends="pinned")
        if anchored:
            api.set_member(bar(doc, f"Anchor {x}", (x, 2000, 0), (x, 4000, 0), ROD), ends="pinned")
            api.add_support(study, (x, 4000, 0), "fixed")
    assert lateral_length(rows(study)["Beam"]) == approx(length, rel=0.05)


@pytest.mark.parametrize("pitch", [10, 30, 50])
def test_a_crank_is_no_support(doc, pitch):
    study, case = plain_study(doc, "EN")
    c, apex = math.cos(math.radians(pitch)), (4000, 0, 4000 * math.tan(math.radians(pitch)))
    bar(doc, "Left", (0, 0, 0), apex)
    bar(doc, "Right", apex, (8000, 0, 0))
    api.add_support(study, (0, 0, 0), "fork")
    api.add_support(study, (8000, 0, 0), "roller")
    api.add_point_load(case, apex, (0, 0, -20))
    left = rows(study)["Left"]
    assert lateral_length(left) == approx(8 / c)
    assert left.envelope.deflection == approx(20e3 * 8**3 / 48 / EI / c, rel=0.01)


def test_a_cross_beam_beside_a_support_shears_the_web(doc):
    study, case, _ = simple_beam(doc, "EN", load=0)
    bar(doc, "Post", (140, 0, 0), (140, 0, 1000), profiles.box(200, 200, 12))
    api.add_point_load(case, (140, 0, 1000), (0, 0, -420))
    assert checks(rows(study)["Beam"])["Shear"].utilisation == approx(420e3 * 5860 / 6000 / WEB_SHEAR)


def test_the_overhang_past_a_pin_is_checked(doc):
    study, case = plain_study(doc, "EN")
    api.set_member(bar(doc, "Beam", (0, 0, 0), (6400, 0, 0)), ends="pinned")
    for x in (0, 6000):
        api.add_support(study, (x, 0, 0), "fixed")
    api.add_point_load(case, (6400, 0, 0), (0, 0, -100))
    found = checks(only(study))
    assert (found["Shear"].utilisation, found["Bending, major axis"].utilisation) == approx(
        (1e5 / WEB_SHEAR, 4e4 / W_PLASTIC / 235e6)
    )


def test_a_post_that_braces_a_level_strut_gets_its_share(doc):
    study, case = plain_study(doc, "EN", imperfections=True)
    api.set_member(bar(doc, "Strut", (0, 0, 2000), (4000, 0, 2000), profiles.i_section(200, 200, 9, 15)), ends="pinned")
    bar(doc, "Post", (4000, 0, 0), (4000, 0, 2000), TUBE)
    api.add_support(study, (0, 0, 2000), "fixed")
    api.add_support(study, (4000, 0, 0), "fixed")
    api.add_point_load(case, (4000, 0, 2000), (-500, 0, 0))
    stiffness = 3 * E["EN"] * (100**4 - 88**4) / 12e12 / 8
    push = 500e3 / 200 / (1 - 500e3 / 4 / stiffness)
    assert largest_moment(rows(study)["Post"]) == approx(2 * push, rel=0.05)


def test_a_cantilever_that_carries_a_hinged_span(doc):
    study, case = plain_study(doc, "EN")
    bar(doc, "Cantilever", (0, 0, 0), (3000, 0, 0))
    api.set_member(bar(doc, "Span", (3000, 0, 0), (9000, 0, 0)), ends="pinned")
    api.add_support(study, (0, 0, 0), "fixed")
    api.add_support(study, (9000, 0, 0), "roller")
    api.add_point_load(case, (3000, 0, 0), (0, 0, -40))
    deflection = checks(rows(study)["Cantilever"])["Deflection"]
    assert (deflection.demand, deflection.capacity) == approx((40e3 * 27 / 3 / EI, 6 / 250))


def test_a_sway_column_given_its_own_height_as_length_gets_second_order_forces(doc):
    study, case = plain_study(doc, "EN")
    api.set_member(bar(doc, "Pole", (0, 0, 0), (0, 0, 3000), TUBE), buckling_lengths_m=(3, 3))
    api.add_support(study, (0, 0, 0), "fixed")
    api.add_point_load(case, FreeCAD.Vector(0, 0, 3000), (1, 0, -100))
    k = math.sqrt(100e3 / (E["EN"] * (100**4 - 88**4) / 12e12))
    assert largest_moment(only(study)) == approx(1e3 * math.tan(3 * k) / k, rel=1e-3)


def test_a_pinned_tie_between_their_tips_leaves_cantilevers_cantilevers(doc):
    study, case = plain_study(doc, "EN")
    for y in (0, 2000):
        api.add_line_load(case, bar(doc, f"Arm {y}", (0, y, 0), (4000, y, 0)), (0, 0, -10))
        api.add_support(study, (0, y, 0), "fixed")
    api.set_member(bar(doc, "Tie", (4000, 0, 0), (4000, 2000, 0), ROD), ends="pinned")
    assert lateral_length(rows(study)["Arm 0"]) == approx(8)


def test_shear_at_a_cope_is_on_what_is_left_of_the_web(doc):
    study, case, beam = simple_beam(doc, "EN", 1500, load=0, restraint_spacing_m=0)
    beam.Shape = beam.Shape.cut(Part.makeBox(10, 200, 190, Vector(0, -100, -40)))
    beam.Placement = FreeCAD.Placement()
    api.add_point_load(case, (500, 0, 0), (0, 0, -150))
    member = only(study)
    assert (member.status, member.governing.name) == ("fail", "Shear at a hole or notch")
    assert member.governing.demand == approx(1.5 * 100e3 / (110 * 8e-6), rel=0.02)
