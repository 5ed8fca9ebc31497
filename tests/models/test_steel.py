"""Drawn members against the codes' formulas, worked here by hand."""

import math

import FreeCAD
import Part
import pytest
from pytest import approx

from calc_core.sections import profiles
from calc_core.sections.outline import make_outline
from freecad_workbench import api
from tests.drawing import (
    AREA,
    I_MAJOR,
    I_MINOR,
    TUBE,
    W_MAJOR,
    W_PLASTIC,
    E,
    bar,
    checks,
    only,
    plain_study,
    rows,
    simple_beam,
    strut,
)

IPE500 = profiles.i_section(500, 200, 10.2, 16, 21)
K30 = profiles.i_section(300, 300, 10, 15, 18)


def chi(slenderness, alpha):
    phi = 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2)
    return min(1, 1 / (phi + math.sqrt(phi**2 - slenderness**2)))


def test_sp_column_of_the_reference_case(doc):
    column = only(strut(doc, "SP", 6780, K30, 1500, strength_MPa=239)[0])
    assert (column.governing.name, column.utilisation) == ("Flexural buckling, minor axis", approx(0.955, rel=5e-3))
    assert checks(column)["Slenderness in compression"].utilisation == approx(90.28 / (180 - 60 * 0.955), rel=5e-3)


def test_sp_welded_beam_of_the_reference_case(doc):
    beam = only(simple_beam(doc, "SP", 6000, profiles.i_section(600, 200, 8, 12), 140 * 8 / 36)[0])
    assert (beam.governing.name, beam.utilisation) == ("Lateral-torsional buckling", approx(0.681333, rel=1e-3))


def test_en_beam_of_the_reference_case(doc):
    study, _, _ = simple_beam(doc, "EN", 6000, IPE500, material="S355")
    study.LateralBucklingMethod = "6.3.2.3"
    assert checks(only(study))["Lateral-torsional buckling"].capacity == approx(300774, rel=5e-3)


def test_en_restrained_beam_reaches_its_plastic_moment(doc):
    beam = only(simple_beam(doc, "EN", 3000, load=100, restraint_spacing_m=0)[0])
    assert "Lateral-torsional buckling" not in checks(beam)
    assert (beam.governing.name, beam.utilisation) == ("Bending, major axis", approx(112.5e3 / W_PLASTIC / 235e6))


@pytest.mark.parametrize("code", ["SP", "EN"])
def test_closer_restraints_help(doc, code):
    study, _, beam = simple_beam(doc, code, 8000)
    ratios = []
    for spacing in (None, 4, 2):
        api.set_member(beam, restraint_spacing_m=spacing)
        ratios.append(checks(only(study))["Lateral-torsional buckling"].utilisation)
    assert ratios[0] > 1 > ratios[1] > ratios[2]


def test_en_web_of_class_4_in_compression(doc):
    column = only(strut(doc, "EN", 4000, IPE500, 1000, material="S355")[0])
    plate = 426 / 10.2 / (28.4 * math.sqrt(235 / 355) * 2)
    area = column.area - (1 - (plate - 0.22) / plate**2) * 426 * 10.2e-6
    slenderness = math.sqrt(area * 355e6 / (math.pi**2 * 210e9 * 2.1417e-5 / 16))
    assert column.utilisation == approx(1e6 / (chi(slenderness, 0.34) * area * 355e6), rel=2e-3)


def test_en_slender_web_is_not_checked_but_keeps_the_checks_that_ran(doc):
    girder = only(simple_beam(doc, "EN", 8000, profiles.i_section(1000, 300, 6, 20), restraint_spacing_m=0)[0])
    assert girder.status == "not checked"
    assert "shear buckling" in girder.notes[0]
    # The web at ψ = -1 loses a strip, which starts 0.4 of its effective depth below the flange.
    plate = 160 / (28.4 * math.sqrt(23.92))
    effective = 480 * (plate - 0.11) / plate**2
    lost = 480 - effective
    level = 480 - 0.4 * effective - lost / 2
    area = 17760 - 6 * lost
    shift = 6 * lost * level / area
    inertia = (300 * 1000**3 - 294 * 960**3) / 12 - 6 * lost * (level**2 + lost**2 / 12) - area * shift**2
    assert checks(girder)["Bending, major axis"].capacity == approx(inertia / (500 + shift) * 0.235, rel=1e-3)


def test_sp_slender_flange_fails_by_its_limit(doc):
    beam = only(simple_beam(doc, "SP", 4000, profiles.i_section(300, 300, 8, 8), 1)[0])
    assert (beam.status, beam.governing.name) == ("fail", "Local buckling of the flange")
    assert beam.utilisation == approx(146 / 8 * math.sqrt(240 / 206000) / 0.5)


def test_sp_slender_web_of_a_column_counts_with_a_reduced_depth(doc):
    column = only(strut(doc, "SP", 3000, profiles.i_section(600, 300, 8, 16), 500)[0])
    area = (9600 + 1.2 * 64 * math.sqrt(206000 / 240)) * 1e-6
    assert column.status == "pass"
    assert checks(column)["Flexural buckling, minor axis"].values["A [m2]"] == approx(area)


def test_thin_round_tube(doc):
    study, _, _ = strut(doc, "EN", 6000, profiles.pipe(1000, 6), 500)
    assert "beyond class 3" in only(study).gaps[0]
    study.Code, study.DefaultMaterial = "SP", "C245"
    critical = (0.97 - (0.00025 + 0.95 * 240 / 206000) * 497 / 6) * 240e6
    assert checks(only(study))["Shell buckling"].capacity == approx(critical, rel=1e-4)


@pytest.mark.parametrize(("code", "capacity"), [("SP", 4000e-6 * 240e6 * 0.9), ("EN", 0.9 * 4000e-6 * 360e6 / 1.25)])
def test_tension_on_the_net_section(doc, code, capacity):
    assert only(strut(doc, code, 2000, force=-800, net_area_mm2=4000, gamma_c=0.9)[0]).utilisation == approx(
        800e3 / capacity
    )


def test_en_high_shear_reduces_the_moment(doc):
    study, case, _ = simple_beam(doc, "EN", 1000, load=0, restraint_spacing_m=0)
    api.add_point_load(case, (500, 0, 0), (0, 0, -500))
    rho = (2 * 250e3 / (276 * 8 * 235 / math.sqrt(3)) - 1) ** 2
    assert checks(only(study))["Bending, major axis"].capacity == approx((W_PLASTIC - rho * 276**2 * 8e-9 / 4) * 235e6)


def twisted(doc, outline, code):
    """A shaft of 2 m under 0.5 kN·m of torque."""
    study, case = plain_study(doc, code)
    bar(doc, "Shaft", (0, 0, 0), (2000, 0, 0), outline)
    bar(doc, "Lever", (2000, 0, 0), (2000, 500, 0), TUBE)
    api.add_support(study, (0, 0, 0), "fixed")
    api.add_point_load(case, (2000, 500, 0), (0, 0, -1))
    return rows(study)["Shaft"]


def test_torsion_of_a_tube(doc):
    assert checks(twisted(doc, profiles.box(100, 60, 5), "EN"))["Torsion"].demand == approx(500 / (2 * 95 * 55 * 5e-9))


def test_warping_stress_of_an_i_is_added_to_its_bending(doc):
    shaft = twisted(doc, profiles.i_section(300, 150, 8, 12), "SP")
    It, Iw = (2 * 150 * 12**3 + 276 * 8**3) / 3 * 1e-12, I_MINOR * 0.288**2 / 4
    a = math.sqrt(206 * Iw / (79 * It))
    warping = 500 * a * math.tanh(2 / a) * (0.15 * 0.3 / 4) / Iw
    assert checks(shaft)["Bending strength"].demand == approx(2e3 / W_MAJOR + warping, rel=0.02)
    assert any("warping" in note for note in shaft.notes)


def test_equal_angle_bends_about_its_principal_axes(doc):
    beam = only(simple_beam(doc, "EN", 2000, profiles.angle(100, 100, 10), 2)[0])
    assert (beam.envelope.M_major, beam.envelope.M_minor) == approx((1e3 / math.sqrt(2),) * 2)
    # Unsymmetrical bending in the legs' own axes, worst at the inner corner of the upright leg's toe.
    c, Ixx, Ixy = 28.684, 1.80004e6, -1.06579e6
    stress = 1e6 * (Ixx * (100 - c) - Ixy * (10 - c)) / (Ixx**2 - Ixy**2)
    assert checks(beam)["Elastic stress"].demand == approx(stress * 1e6, rel=1e-3)


@pytest.mark.parametrize("flange_up", [True, False])
def test_tee_is_weaker_with_its_stem_in_compression(doc, flange_up):
    points = [(-4, 0), (4, 0), (4, 140), (60, 140), (60, 150), (-60, 150), (-60, 140), (-4, 140)]
    outline = make_outline([(x, y - 106.1 if flange_up else 106.1 - y) for x, y in points])
    found = checks(only(simple_beam(doc, "EN", 3000, outline, 2)[0]))
    assert ("Effective section" in found) != flange_up
    assert found["Lateral-torsional buckling with compression"].utilisation > found["Elastic stress"].utilisation


def test_short_channel_buckles_by_twisting(doc):
    found = checks(only(strut(doc, "EN", 1000, profiles.channel(100, 80, 5, 6), 100)[0]))
    assert found["Flexural-torsional buckling"].utilisation > found["Flexural buckling, minor axis"].utilisation


def test_thin_lipped_section_that_is_said_to_be_rolled_is_not_checked(doc):
    half = [(0, 100), (75, 100), (75, 80), (73, 80), (73, 98), (2, 98)]
    purlin = only(
        simple_beam(doc, "EN", 3000, make_outline(half + [(x, -y) for x, y in half[::-1]]), 0.1, fabrication="rolled")[
            0
        ]
    )
    assert (purlin.status, "distortional" in " ".join(purlin.gaps)) == ("not checked", True)


@pytest.mark.parametrize("material", ["B25"])
def test_other_materials_are_not_checked(doc, material):
    assert only(simple_beam(doc, load=0.01, material=material)[0]).status == "not checked"


def test_a_notch_at_midspan_is_checked_on_what_is_left(doc):
    study, _, beam = simple_beam(doc, outline=profiles.rectangle(100, 40), length=2000, load=10)
    beam.Shape = beam.Shape.cut(Part.makeBox(30, 100, 50, FreeCAD.Vector(985, -50, -50)))
    notched = only(study)
    assert (notched.status, notched.length) == ("fail", approx(2))
    assert (notched.governing.name, notched.governing.demand) == (
        "Stress at a hole or notch",
        approx(5e3 / (40 * 50**2 / 6e9)),
    )


@pytest.mark.parametrize(("code", "length", "limit"), [("SP", 4500, 0.025), ("SP", 9000, 0.039), ("EN", 5000, 0.020)])
def test_deflection_limits(doc, code, length, limit):
    study, _, beam = simple_beam(doc, code, length)
    assert checks(only(study))["Deflection"].capacity == approx(limit)
    api.set_member(beam, deflection_limit=500)
    assert checks(only(study))["Deflection"].capacity == approx(length / 500e3)


def test_sp_deflection_takes_the_long_term_share(doc):
    study = api.add_study(doc, "SP", "C245", self_weight=False)
    api.add_line_load(api.add_load_case(study, "Live"), bar(doc, "Beam", (0, 0, 0), (6000, 0, 0)), (0, 0, -10))
    beam, sag = only(study), 10e3 * 6**4 / 384 / E["SP"] / I_MAJOR
    assert (beam.envelope.deflection, checks(beam)["Deflection"].demand) == approx((sag, 0.35 * sag))
    assert beam.envelope.M_major == approx(1.2 * 30e3)


def test_unloaded_member_has_a_verdict(doc):
    study, _, _ = simple_beam(doc)
    bar(doc, "Idle", (0, 3000, 0), (0, 3000, 2000))
    api.add_support(study, (0, 3000, 0))
    idle = rows(study)["Idle"]
    assert (idle.status, idle.utilisation, idle.area) == ("pass", 0, approx(AREA))


def test_load_on_the_bottom_flange_helps_only_while_it_pulls_down(doc):
    study, _, _ = simple_beam(doc, "SP", load_level="bottom")
    alpha = 8 * (6000 * 12 / (288 * 150)) ** 2 * (1 + 0.5 * 288 * 8**3 / (150 * 12**3))
    assert checks(only(study))["Lateral-torsional buckling"].values["ψ"] == approx(3.8 + 0.08 * alpha)
    study.Code = "EN"
    assert checks(only(study))["Lateral-torsional buckling"].values["zg [m]"] == approx(-0.15)
    api.add_combination(study, "Uplift", {"Load": -1})
    uplift = checks(only(study))["Lateral-torsional buckling"]
    assert (uplift.combination, uplift.values["zg [m]"]) == ("Uplift", approx(0.15))
