"""Drawn cold-formed members, against the reference cases and closed forms."""

import json
from pathlib import Path

import FreeCAD
import numpy as np
import Part
import pytest
from FreeCAD import Vector
from pytest import approx

from calc_core.checks.thin_wall.signature import solve_signature
from calc_core.sections import profiles
from examples import light_gauge_roof
from freecad_workbench import api
from tests.drawing import checks, only, plain_study, rows, solid, strut
from tests.folded import (
    ANGLE,
    C200,
    CHANNEL,
    GROOVED,
    HAT100,
    SIGMA,
    Z150,
    extruded,
    folded_face,
    thin_beam,
    thin_span,
    thin_strut,
)

CASES = json.loads((Path(__file__).parents[1] / "verification" / "cases" / "thin-wall.json").read_bytes())
EXPECTED = {case["id"]: {name: e["value"] for name, e in case["expected"].items()} for case in CASES}
REFERENCE = EXPECTED["member-C200"]
SECTION = "Compression: local and distortional buckling"
BENDING = "Bending, major axis: local and distortional buckling"


def global_resistance(member):
    return min(check.capacity for check in member.checks if check.name.startswith("Global") and check.unit == "N")


@pytest.mark.parametrize("seed", range(4))
def test_c200_in_any_orientation_gets_the_reference_resistances(doc, seed):
    random = np.random.default_rng(seed)
    turn = FreeCAD.Rotation(Vector(*random.normal(size=3)), random.uniform(0, 360))
    along, side, up = (turn.multVec(Vector(*axis)) for axis in np.eye(3))
    start = Vector(*random.uniform(-5000, 5000, 3))
    end = start + along * 3000
    extruded(doc, folded_face([(x * (-1) ** seed, y) for x, y in C200], 1.5), start, end, up)
    study, case = plain_study(doc, ("EN", "SP")[seed % 2], "S350GD")
    api.add_support(study, start, "fork")
    api.add_support(study, end, "roller", along)
    api.add_point_load(case, end, along * -10, moment_kNm=side * -2)
    api.add_point_load(case, start, moment_kNm=side * 2)
    member = only(study)
    found = checks(member)
    assert member.status == "pass"
    assert member.section == "C 201.5x76.5x25.75x1.5"
    assert found[SECTION].capacity == approx(REFERENCE["A_eff_m2"] * 350e6, rel=0.005)
    assert found["Global buckling: flexural-torsional"].capacity == approx(REFERENCE["Nb_Rd_N"], rel=0.005)
    assert found[BENDING].capacity == approx(REFERENCE["Mc_Rd_Nm"], rel=0.005)
    assert found["Global buckling: lateral-torsional"].capacity == approx(REFERENCE["Mb_Rd_Nm"], rel=0.005)
    assert any("also under code SP" in text for text in api.results(study).assumptions) == bool(seed % 2)


@pytest.mark.parametrize(("method", "column", "beam"), [("DSM-LRFD", 0.85, 0.9), ("DSM-ASD", 1 / 1.8, 1 / 1.67)])
def test_c200_by_the_direct_strength_method(doc, method, column, beam):
    study, case, _ = thin_beam(doc, thin_wall_method=method)
    api.add_point_load(case, (3000, 0, 0), (-10, 0, 0))
    found = checks(only(study))
    for mode, letter in (("Global", "e"), ("Local", "l"), ("Distortional", "d")):
        pushed, bent = found[f"{mode} buckling in compression"], found[f"{mode} buckling in bending, major axis"]
        assert pushed.capacity == approx(column * REFERENCE[f"Pn{letter}_N"], rel=0.005)
        assert bent.capacity == approx(beam * REFERENCE[f"Mn{letter}_Nm"], rel=0.005)
    magnified = 2e3 / (1 - (1.6 if "ASD" in method else 1) * 10e3 / REFERENCE["Ncr_1_N"])
    total = 10e3 / (column * REFERENCE["Pnl_N"]) + magnified / (beam * REFERENCE["Mnl_Nm"])
    assert found["Member under combined forces"].utilisation == approx(total, rel=0.005)
    assert found["Local buckling in compression"].values["Pcrl by hand [N]"] == approx(
        55.49 * 600 * 210 / 206, rel=0.005
    )


def test_asd_takes_service_loads_and_needs_them_all(doc):
    study, _, member = thin_strut(doc, thin_wall_method="DSM-ASD")
    next(obj for obj in study.Group if obj.Label == "ULS").Factors = [1.5]
    assert checks(only(study))["Local buckling in compression"].demand == approx(10e3)
    api.set_member(member, thin_wall_method="DSM-LRFD")
    assert checks(only(study))["Local buckling in compression"].demand == approx(15e3)

    api.set_member(member, thin_wall_method="DSM-ASD")
    service = next(obj for obj in study.Group if obj.Label == "SLS")
    service.Factors = [0.3]
    assert only(study).status == "not checked"
    service.Factors = [1.0]
    api.add_point_load(api.add_load_case(study, "Snow", "snow"), (3000, 0, 0), (-500, 0, 0))
    api.add_combination(study, "Winter", {"Snow": 1.5})
    assert only(study).status == "not checked"
    assert "Winter" in only(study).gaps[0]


@pytest.mark.parametrize(
    ("case", "points", "t", "length", "grade"),
    [
        ("member-Z150", Z150, 1.2, 2500, "S320GD"),
        ("member-hat100", HAT100, 1.0, 2000, "S280GD"),
        ("member-C200-groove", GROOVED, 1.2, 2000, "S350GD+Z275"),
    ],
)
def test_other_reference_columns(doc, case, points, t, length, grade):
    member = only(thin_strut(doc, points, t, length, 2.0, grade=grade)[0])
    assert member.status == "pass"
    assert global_resistance(member) == approx(EXPECTED[case]["Nb_Rd_N"], rel=0.005)


def test_hat_is_weaker_with_its_brims_compressed(doc):
    study, case, _ = thin_beam(doc, HAT100, 1.0, 2000, 0.2, grade="S280GD")
    sagging = checks(only(study))["Global buckling: lateral-torsional"]
    assert sagging.capacity == approx(EXPECTED["member-hat100"]["Mb_Rd_Nm"], rel=0.005)
    for load in case.Group:
        load.Moment_kNm = -load.Moment_kNm
    assert checks(only(study))["Global buckling: lateral-torsional"].capacity < 0.4 * sagging.capacity


def test_restrained_z_bends_in_the_plane_of_its_web_and_a_free_one_about_both_axes(doc):
    study, case, purlin = thin_span(doc, Z150, 1.2, 2500, grade="S320GD", restraint_spacing_m=0, cleats="supports")
    api.add_line_load(case, purlin, (0, 0, -1))
    z, held = EXPECTED["member-Z150"], only(study)
    assert held.envelope.M_minor == approx(0, abs=1)
    assert held.envelope.deflection == approx(5e3 * 2.5**4 / (384 * 210e9 * z["Ix_m4"]), rel=0.002)
    assert checks(held)[BENDING].capacity == approx(z["Mc_Rd_Nm"], rel=0.005)
    api.set_member(purlin, restraint_spacing_m=None)
    free = only(study)
    assert free.envelope.M_minor == approx(1e3 * 2.5**2 / 8 * np.sin(-z["theta_rad"]), rel=0.002)
    assert free.utilisation > 2 * held.utilisation
    assert checks(free)["Shear, major axis"].demand == approx(1250, rel=0.002)


def test_uplift_on_a_restrained_purlin_warns_of_its_free_flange(doc):
    study, case, purlin = thin_span(doc, Z150, 1.2, 2500, restraint_spacing_m=0, cleats="supports")
    load = api.add_line_load(case, purlin, (0, 0, -2))
    assert not any("LOWER flange" in note for note in only(study).notes)
    load.Load_kN_per_m = Vector(0, 0, 2)
    assert any("LOWER flange" in note for note in only(study).notes)


@pytest.mark.parametrize("radius", [0, 3])
@pytest.mark.parametrize("method", ["EN", "DSM-LRFD"])
@pytest.mark.parametrize(("points", "kind"), [(SIGMA, "Sigma"), (CHANNEL, "U"), (ANGLE, "L"), (HAT100, "Hat")])
def test_every_shape_reaches_a_verdict(doc, points, kind, method, radius):
    study, case, member = thin_strut(doc, points, 1.5, 1500, 1.0, radius=radius, thin_wall_method=method)
    api.add_line_load(case, member, (0, 0.02, -0.05))
    assert only(study).section.split()[0] == kind
    assert only(study).status == "pass"
    api.add_point_load(case, (1500, 0, 0), (-120, 0, 0))
    assert only(study).status == "fail"


def test_round_corners_keep_local_and_distortional_modes_apart(doc):
    study, _, member = thin_strut(doc, radius=3, thin_wall_method="DSM-LRFD")
    local, distortional = api.inspect_section(study, member).modes
    assert (local.name, distortional.name) == ("local", "distortional")
    assert local.half_wave == approx(REFERENCE["Pcrl_half_wave_m"], rel=0.05)
    assert distortional.half_wave == approx(REFERENCE["Pcrd_half_wave_m"], rel=0.05)
    found = checks(only(study))
    assert found["Local buckling in compression"].values["Pcrl [N]"] == approx(REFERENCE["Pcrl_N"], rel=0.03)
    assert found["Distortional buckling in compression"].values["Pcrd [N]"] == approx(REFERENCE["Pcrd_N"], rel=0.05)


def test_missing_distortional_minimum_is_read_at_the_closed_form_length(doc):
    h, b, c, t = 228.6 - 1.4986, 63.5 - 1.4986, 19.6342 - 0.7493, 1.4986
    points = [(b, c), (b, 0), (0, 0), (0, h), (b, h), (b, h - c)]
    member = only(thin_strut(doc, points, t, radius=4.7625, thin_wall_method="DSM-LRFD")[0])
    expected, check = EXPECTED["aisi-9CS2.5x059"], checks(member)["Distortional buckling in compression"]
    assert check.values["half-wave [m]"] == approx(expected["Pcrd_half_wave_m"], rel=0.005)
    assert check.values["Pcrd [N]"] == approx(expected["Pcrd_N"] * 210 / 203.395, rel=0.015)
    assert any("closed-form half-wave" in note for note in member.notes)


@pytest.mark.parametrize(
    ("points", "t", "method", "words"),
    [
        (C200, 1.0, "EN", "b/t = 76 is above the limit of 60"),
        ([(75, 60), *C200[1:-1], (75, 140)], 1.5, "EN", "c/b = 0.794 is above the limit of 0.6"),
        ([(75, 8), *C200[1:-1], (75, 192)], 1.2, "EN", "c/b = 0.113, below 0.2), and its flange's b/t = 63.5"),
        (CHANNEL, 0.8, "EN", "b/t = 63 is above the limit of 50"),
        (ANGLE, 0.4, "EN", "t = 0.4 is below the limit of 0.45"),
        (CHANNEL, 0.6, "DSM-LRFD", "w/t = 82.8 is above the limit of 60"),
    ],
)
def test_section_outside_the_limits_is_not_checked(doc, points, t, method, words):
    study, _, member = thin_strut(doc, points, t, force=0.05, thin_wall_method=method)
    assert only(study).status == member.CheckStatus == "not checked"
    assert words in member.CheckNotes


def test_z_that_is_held_only_at_its_supports_is_not_taken_as_braced(doc):
    study, case, purlin = thin_span(doc, Z150, 1.5, 12000, thin_wall_method="DSM-LRFD", restraint_spacing_m=3.0)
    for x in (3000, 6000, 9000):
        api.add_support(study, (x, 0, 0), "roller")
    api.add_line_load(case, purlin, (0, 0, -0.5))
    assert only(study).status == "not checked"
    api.set_member(purlin, restraint_spacing_m=0.75)
    assert only(study).status == "pass"


def test_spline_surfaces_with_a_mitre_give_the_same_section(doc):
    study, _, member = thin_strut(doc, radius=3)
    expected = global_resistance(only(study))
    wedge = Part.Face(Part.makePolygon([(-1, -200, 60), (-1, -200, 150), (80, -200, 150), (-1, -200, 60)]))
    member.Shape = member.Shape.cut(wedge.extrude(Vector(0, 400, 0))).toNurbs()
    assert only(study).section.startswith("C 201.5x76.5x25.75x1.5 r")
    assert global_resistance(only(study)) == approx(expected, rel=0.01)


def test_short_lip_is_ignored(doc):
    lipped = only(thin_strut(doc, [(50, 6), *CHANNEL, (50, 144)])[0])
    plain = only(thin_strut(FreeCAD.newDocument(), CHANNEL)[0])
    name = "Compression: local buckling"
    assert checks(lipped)[name].capacity == approx(checks(plain)[name].capacity)
    assert lipped.utilisation < 1.1 * plain.utilisation
    assert any("is ignored" in note for note in lipped.notes)


def test_what_is_cold_formed_and_how_the_user_overrules_it(doc):
    study, _, member = thin_strut(doc, CHANNEL, 4.0, grade="S355")
    assert "1993-1-3" in only(study).governing.clause
    api.set_member(member, fabrication="rolled")
    assert "1993-1-1" in only(study).governing.clause

    study, _, member = thin_strut(FreeCAD.newDocument(), CHANNEL, 5.0, grade="S355")
    assert "1993-1-1" in only(study).governing.clause
    for settings in ({"material": "S350GD"}, {"material": None, "fabrication": "cold-formed"}):
        api.set_member(member, **settings)
        assert "1993-1-3" in only(study).governing.clause

    # A root fillet shows that it was rolled, and a tube has no free edge.
    for outline, grade in ((profiles.angle(50, 50, 4, 5), "S235"), (profiles.box(60, 60, 2, 2), "S350GD")):
        rolled = only(strut(FreeCAD.newDocument(), "EN", 1500, outline, 5, material=grade)[0])
        assert (rolled.status, "1993-1-1" in rolled.governing.clause) == ("pass", True)


def test_coating_is_no_steel(doc):
    member = only(thin_strut(doc, t=1.54, coating_mm=0.04)[0])
    assert global_resistance(member) == approx(REFERENCE["Nb_Rd_N"], rel=0.005)
    assert member.area == approx(600e-6, rel=1e-4)


def test_cold_work_counts_in_tension(doc):
    study, _, member = thin_strut(doc, force=-50, forming="rolled")
    assert only(study).governing.capacity == approx(600e-6 * EXPECTED["cold-work-shear-crippling"]["fya_Pa"])
    api.set_member(member, forming="annealed")
    assert only(study).governing.capacity == approx(600 * 350)


def test_centroid_shift_bends_a_strut(doc):
    found = checks(only(thin_strut(doc)[0]))
    values = found["Member under combined forces"].values
    assert found["Section under combined forces"].values["eN,u [mm]"] == approx(REFERENCE["eN_x_m"], rel=0.01)
    # The effective modulus is below the gross one, I2 / 51.56 mm, but not by half.
    gross = 10e3 * REFERENCE["eN_x_m"] / (350e6 * REFERENCE["Iy_m4"] / 0.05156)
    assert gross < values["M2 / Mb2,Rd"] < 2 * gross
    expected = (10e3 / REFERENCE["Nb_Rd_N"]) ** 0.8 + values["M2 / Mb2,Rd"] ** 0.8
    assert found["Member under combined forces"].utilisation == approx(expected, rel=0.005)


def test_deflection_allows_for_the_buckled_flange(doc):
    study, case, beam = thin_span(doc, restraint_spacing_m=0, cleats="supports")
    api.add_line_load(case, beam, (0, 0, -6))
    member, gross = only(study), REFERENCE["Ix_m4"]
    fictitious = gross - 6750 * 0.1 / gross / 350e6 * (gross - REFERENCE["I_eff_m4"])
    assert checks(member)["Deflection"].demand == approx(5 * 6e3 * 3**4 / (384 * 210e9 * fictitious), rel=0.003)


def back_to_back(doc, fused, **settings):
    halves = [folded_face([(side * (x + 0.75), y - 100) for x, y in C200], 1.5) for side in (1, -1)]
    study, case = plain_study(doc, "EN", "S350GD")
    pair = [
        extruded(doc, half, (0, 0, 0), (3000, 0, 0), label=f"Half {n}", centred=False) for n, half in enumerate(halves)
    ]
    if fused:
        shape = pair[0].Shape.fuse(pair[1].Shape).removeSplitter()
        for obj in pair:
            doc.removeObject(obj.Name)
        pair = [solid(doc, "Pair", shape)]
    for obj in pair:
        api.set_member(obj, **settings)
    api.add_support(study, (0, 0, 0), "fork")
    api.add_support(study, (3000, 0, 0), "roller")
    api.add_point_load(case, (3000, 0, 0), (-20, 0, 0))
    return study, pair


@pytest.mark.parametrize("fused", [True, False])
def test_back_to_back_pair(doc, fused):
    study, pair = back_to_back(doc, fused)
    for member in rows(study).values():
        assert member.status == "pass"
        assert (member.envelope.N_min, member.envelope.M_minor) == approx((-20e3, 0), abs=1)
        # The two webs are not merged into one thick plate.
        assert checks(member)[SECTION].capacity == approx(2 * REFERENCE["A_eff_m2"] * 350e6, rel=0.005)
        assert global_resistance(member) == approx(2 * REFERENCE["Nb_Rd_N"], rel=0.005)

    for obj in pair:
        api.set_member(obj, fastener_spacing_mm=500)
    own = REFERENCE["Iy_m4"] / 600e-6
    squared = 3**2 / (own + (REFERENCE["xc_m"] + 0.75e-3) ** 2) + 0.5**2 / own
    for member in rows(study).values():
        critical = checks(member)["Global buckling: flexural, minor axis"].values["Ncr [N]"]
        assert critical == approx(2 * np.pi**2 * 210e9 * 600e-6 / squared, rel=0.005)
        assert member.status == "pass"

    for obj in pair:
        api.set_member(obj, fastener_spacing_mm=1100)
    for member in rows(study).values():
        assert (member.status, member.governing.name) == ("fail", "Fastener spacing")
        assert member.governing.capacity == approx(REFERENCE["Pcrd_half_wave_m"], rel=0.01)


def test_service_hole_is_not_checked_and_a_bolt_hole_is(doc):
    study, _, member = thin_strut(doc)
    whole = member.Shape.copy()
    for radius, status in ((7, "pass"), (30, "not checked")):
        member.Shape = whole.cut(Part.makeCylinder(radius, 200, Vector(1500, -100, 0), Vector(0, 1, 0)))
        member.Placement = FreeCAD.Placement()
        assert only(study).status == status
        stress = checks(only(study))["Stress at a hole or notch"].demand
        assert stress > 10e3 / ((600 - 2 * radius * 1.5) * 1e-6) * 0.99


def test_line_takes_a_cold_formed_section_by_name(doc):
    line = solid(doc, "Stud", Part.makeLine((0, 0, 0), (3000, 0, 0)))
    api.set_member(line, section="C 201.5x76.5x25.75x1.5")
    study, case = plain_study(doc, "EN", "S350GD")
    api.add_support(study, (0, 0, 0), "fork")
    api.add_support(study, (3000, 0, 0), "roller")
    api.add_point_load(case, (3000, 0, 0), (-10, 0, 0))
    assert global_resistance(only(study)) == approx(REFERENCE["Nb_Rd_N"], rel=0.005)


def test_500_members_of_one_section_compute_the_curve_once(doc):
    study, case = plain_study(doc, "EN", "S350GD", compare_with_pins=False)
    face = folded_face(C200, 1.5)
    for n in range(500):
        foot, head = (500 * (n % 25), 500 * (n // 25), 0), (500 * (n % 25), 500 * (n // 25), 1000)
        stud = extruded(doc, face, *(foot, head)[:: (-1) ** n], (np.cos(n), np.sin(n), 0), f"Stud {n}")
        api.set_member(stud, thin_wall_method="DSM-LRFD", gamma_c=1 - n % 3 / 10)
    api.add_temperature(case, None, 0)
    study.SelfWeight = True
    for combination in study.Group[1:]:
        combination.Cases = ["Self weight"]
    solve_signature.cache_clear()
    assert api.check(study).count("pass") == 500
    assert solve_signature.cache_info().misses == 1


def test_example_roof_passes_and_balances(doc):
    results = api.check(light_gauge_roof.build(doc))
    assert (len(results.members), len(results.components)) == (60, 12)
    assert results.count("pass") == 72
    assert results.total_reactions["Snow"][2] == approx(0.9e3 * 9 * 7.32, rel=1e-6)
