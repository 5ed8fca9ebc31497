"""Single cables and small cable structures, against statics in the deflected shape."""

import FreeCAD
import numpy as np
import Part
import pytest
from pytest import approx
from scipy.optimize import brentq

from calc_core.model.materials import find_material
from calc_core.sections import profiles
from freecad_workbench import api
from tests.bridges import CASES, STEEL, disc, mm, rod, swept
from tests.drawing import I_MAJOR, TUBE, bar, checks, plain_study, rows, solid

AREA = np.pi * 0.02**2 / 4
EA = STEEL * AREA


def pins(study, *points):
    for point in points:
        api.add_support(study, mm(point), "pinned")


def vee(doc, half=5.0, sag=0.1, force=20.0, turn=0.0, code="SP", **settings):
    study, case = plain_study(doc, code)
    ends = [(s * half * np.cos(turn), s * half * np.sin(turn), 0) for s in (-1, 1)]
    cables = [rod(doc, name, end, (0, 0, -sag), 20, **settings) for name, end in zip("AB", ends, strict=True)]
    pins(study, *ends)
    api.add_point_load(case, mm((0, 0, -sag)), (0, 0, -force))
    return study, case, cables


def by_statics(half, sag, force, stiffness=EA, initial=0.0):
    """The tension and the new sag."""

    def tension(deep):
        return initial + stiffness * (np.hypot(half, deep) / np.hypot(half, sag) - 1)

    deep = brentq(lambda own: 2 * tension(own) * own / np.hypot(half, own) - force, sag + 1e-9, 10 * half)
    return tension(deep), deep


@pytest.mark.parametrize("seed", range(4))
def test_v_carries_what_statics_gives_in_the_deflected_shape(doc, seed):
    half, sag, force, turn = np.random.default_rng(seed).uniform((2, 0.02, 2, 0), (8, 1.0, 30, 6))
    study, *_ = vee(doc, half, sag, force, turn)
    results, (tension, deep) = api.check(study), by_statics(half, sag, force * 1000)
    for row in results.members:
        assert (row.envelope.N_max, row.envelope.deflection) == approx((tension, deep - sag), rel=1e-3)
        assert checks(row)["Axial strength"].utilisation == approx(tension / (0.9 * 240e6 * AREA), rel=2e-3)
    assert results.total_reactions["ULS"] == approx((0, 0, force * 1000), abs=0.1)
    assert results.cables.anchors[0].horizontal == approx(tension * half / np.hypot(half, deep), rel=1e-3)


def test_combinations_are_not_superposed(doc):
    study, *_ = vee(doc)
    api.add_combination(study, "Thrice", {"Load": 3.0})
    assert rows(study)["A"].envelope.N_max == approx(by_statics(5, 0.1, 60e3)[0], rel=1e-3)


def test_drawn_shape_is_the_dead_load_state(doc):
    study, case, _ = vee(doc, sag=0.5)
    case.Kind = "dead"
    results = api.check(study)
    assert results.members[0].envelope.N_max == approx(20e3 / 2 * np.hypot(5, 0.5) / 0.5, rel=1e-3)
    assert results.cables.dead_movement < 1e-4


def test_straight_cable_under_dead_load_is_not_funicular(doc):
    study, case = plain_study(doc)
    case.Kind = "dead"
    rod(doc, "Cable", (0, 0, 0), (10, 0, 0), 20)
    pins(study, (0, 0, 0), (10, 0, 0))
    api.add_point_load(case, (5000, 0, 0), (0, 0, -3))
    results, (tension, deep) = api.check(study), by_statics(5, 0, 3e3)
    assert (results.cables.residual, results.cables.dead_movement) == approx((3e3, deep), rel=2e-3)
    assert any("NOT the funicular" in text and "3 kN" in text for text in results.warnings)
    assert results.members[0].envelope.N_max == approx(tension, rel=2e-3)
    assert abs(results.supports[0].forces["Load"][0]) == approx(tension, rel=5e-3)


@pytest.mark.parametrize(("force", "first", "second"), [(20, 25, 5), (50, 50, 0)])
def test_prestress_shares_a_load_until_one_cable_goes_slack(doc, force, first, second):
    study, case = plain_study(doc)
    for name, a, b in (("A", 0, 3), ("B", 3, 6)):
        rod(doc, name, (0, 0, a), (0, 0, b), 20, prestress_kN=15)
    pins(study, (0, 0, 0), (0, 0, 6))
    api.add_point_load(case, (0, 0, 3000), (0, 0, force))
    results = api.check(study)
    a, b = results.members
    assert (a.envelope.N_max, b.envelope.N_min) == approx((first * 1e3, second * 1e3), abs=5)
    assert results.cables.slack == ("B",) * (second == 0)
    assert (b.status, any("slack" in note for note in b.notes)) == (("pass", False) if second else ("fail", True))


@pytest.mark.parametrize("self_weight", [False, True])
def test_pushed_cable_reads_zero_and_is_flagged(doc, self_weight):
    study, case = plain_study(doc)
    study.SelfWeight = self_weight
    bar(doc, "Post", (0, 0, 0), (0, 0, 3000), TUBE)
    rod(doc, "Stay", (0, 0, 3), (3, 0, 0), 12)
    api.add_support(study, (0, 0, 0))
    pins(study, (3, 0, 0))
    api.add_point_load(case, (0, 0, 3000), (2, 0, 0))
    results = api.check(study)
    post, stay = results.members
    assert (stay.envelope.N_min, stay.envelope.N_max) == (0, 0)
    assert results.cables.slack == ("Stay",) and "slack under 'ULS'" in stay.notes[0]
    assert post.envelope.M_major + post.envelope.M_minor == approx(6000, rel=2e-3)


def test_long_cable_left_hanging_by_its_weight_is_slack(doc):
    study = api.add_study(doc, "SP", "C245")
    bar(doc, "Post", (0, 0, 0), (0, 0, 3000), TUBE)
    rod(doc, "Stay", (0, 0, 3), (20, 0, 0), 12)
    api.add_support(study, (0, 0, 0))
    pins(study, (20, 0, 0))
    api.add_point_load(api.add_load_case(study, "Wind", "wind"), (0, 0, 3000), (5, 0, 0))
    assert api.check(study).cables.slack == ("Stay",)


def test_cold_and_slip_change_the_tension(doc):
    study, case = plain_study(doc)
    cable = rod(doc, "Cable", (0, 0, 0), (10, 0, 0), 20, prestress_kN=20)
    pins(study, (0, 0, 0), (10, 0, 0))
    api.add_temperature(case, cable, -30)
    api.add_anchor_slip(case, (0, 0, 0), (2, 0, 0))
    assert rows(study)["Cable"].envelope.N_max == approx(20e3 + EA * (30 * 12e-6 - 2e-4), rel=1e-3)


def test_unconverged_combination_gives_no_number(doc):
    study, case = plain_study(doc)
    bar(doc, "Mast", (0, 0, 0), (0, 0, 6000), profiles.box(200, 200, 10))
    for n, turn in enumerate(np.radians([0, 120, 240])):
        foot = 4 * np.cos(turn), 4 * np.sin(turn), 0
        rod(doc, f"Guy {n}", (0, 0, 6), foot, 10, prestress_kN=2)
        pins(study, foot)
    api.add_support(study, (0, 0, 0), held=("x", "y", "z", "rz"))
    api.add_point_load(case, (0, 0, 6000), (0, 0, -10))
    assert {row.status for row in api.check(study).members} == {"pass"}

    api.add_combination(study, "Crushing", {"Load": 2000})
    results = api.check(study)
    fraction = results.cables.unconverged["Crushing"]
    assert 0 < fraction < 1 and "Crushing" not in results.total_reactions
    for row in results.members:
        assert row.status == "not checked" and f"'Crushing' (load fraction {fraction:.2f} reached)" in row.notes[0]
        assert {check.combination for check in row.checks} <= {"ULS", "SLS"} and row.envelope.N_min > -20e3
    assert api.results(study) == results

    case.Group[0].Force_kN = (0, 0, -2e4)
    results = api.check(study)
    assert all(row.status == "not checked" and not row.checks for row in results.members)
    assert not results.total_reactions


@pytest.mark.parametrize(("code", "factor"), [("SP", 1.6 / 0.9), ("EN", 1.5)])
def test_rope_has_its_fill_factor_and_modulus(doc, code, factor):
    study, _, cables = vee(doc, code=code, role=None, material="Spiral strand 1770")
    tension, breaking = by_statics(5, 0.1, 20e3, 150e9 * 0.75 * AREA)[0], 0.85 * 0.75 * AREA * 1770e6
    found = checks(rows(study)["A"])
    assert found["Rope tension"].utilisation == approx(tension * factor / breaking, rel=2e-3)
    assert ("Rope tension in service" in found) == (code == "EN")
    for cable in cables:
        api.set_member(cable, fill_factor=0.6, modulus_GPa=120, breaking_load_kN=150)
    row, tension = rows(study)["A"], by_statics(5, 0.1, 20e3, 120e9 * 0.6 * AREA)[0]
    assert checks(row)["Rope tension"].utilisation == approx(tension * factor / 150e3, rel=2e-3)
    assert row.status == "fail"


@pytest.mark.parametrize(
    ("name", "grade"),
    [("Steel wire rope", "Wire rope 1570"), ("Канат закрытый 1370", "Locked coil rope 1370"), ("Cable S355", "S355"),
     ("spiral strand, 1770 MPa", "Spiral strand 1770"), ("Nylon rope", None), ("European", None)],
)  # fmt: skip
def test_names_of_ropes(name, grade):
    assert getattr(find_material(name, "EN"), "grade", None) == grade


@pytest.mark.parametrize("way", ["swept", "wire", "arc"])
def test_hanging_cable_has_the_thrust_of_its_parabola(doc, way):
    study, case = plain_study(doc)
    case.Kind = "dead"
    if way == "swept":
        cable = swept(doc, "Cable", (0, 0, 0), (40, 0, 0), 2, disc(40))
    else:
        points = [mm((x, 0, -x * (40 - x) / 200)) for x in range(0, 41, 2)]
        cable = solid(doc, "Cable", Part.makePolygon(points) if way == "wire" else Part.Arc(*points[::10]).toShape())
        api.set_member(cable, section="Solid round 40", role="cable")
    pins(study, (0, 0, 0), (40, 0, 0))
    api.add_line_load(case, cable, (0, 0, -1), on_plan=True)
    results = api.check(study)
    assert results.supports[0].forces["ULS"] == approx((-100e3, 0, 20e3), rel=0.01, abs=1)
    assert max(row.envelope.N_max for row in results.members) == approx(np.hypot(100e3, 20e3), rel=0.01)
    assert {row.status for row in results.members} == {"pass"}


def test_moving_load_on_a_bare_cable_takes_the_span_and_its_halves(doc):
    study = api.add_study(doc, "SP", "C245")
    cable = swept(doc, "Cable", (0, 0, 0), (40, 0, 0), 4, disc(40), deflection_limit=100)
    pins(study, (0, 0, 0), (40, 0, 0))
    api.add_line_load(api.add_load_case(study, "Roof", "dead"), cable, (0, 0, -1), on_plan=True)
    api.add_moving_load(api.add_load_case(study, "Snow", "snow"), cable, 0.8)
    api.add_combination(study, "SLS", {"Self weight": 1, "Roof": 1, "Snow": 1}, "service")
    results = api.check(study)
    assert results.total_reactions["Snow (left half)"][2] == approx(16e3, rel=1e-3)
    assert "half" in checks(results.members[0])["Deflection"].combination
    assert any("no scheme" in text for text in results.warnings)


@pytest.mark.parametrize("name", ["stiff_thread_locked", "stiff_thread_bent"])
def test_stiff_thread(doc, name):
    given, expected = CASES[name]["inputs"], {key: own["value"] for key, own in CASES[name]["expected"].items()}
    span, ratio = given["span_m"], given["thread_EI_Nm2"] / given["cable_EA_N"]
    outer, inner = (2e3 * np.sqrt(2 * ratio + sign * given["cable_EA_N"] / STEEL / np.pi / 2) for sign in (1, -1))
    study = api.add_study(doc, "SP", "C345", self_weight=False)
    erection = "bent" if "bent" in name else None
    pipe = swept(doc, "Pipe", (0, 0, 0), (span, 0, 0), given["sag_m"], disc(outer, inner), erection=erection)
    for x in (0, span):
        api.add_support(study, mm((x, 0, 0)), "fork")
    api.add_line_load(
        api.add_load_case(study, "Dead", "dead"), pipe, (0, 0, -given["dead_load_N_per_m"] / 1e3), on_plan=True
    )
    api.add_moving_load(api.add_load_case(study, "Live"), pipe, given["patch_loads"][0]["load_N_per_m"] / 1e3)
    for kind in ("strength", "service"):
        api.add_combination(study, kind, {"Dead": 1, "Live (left half)": 1}, kind)
    results = api.check(study)
    (found,) = results.cables.suspensions
    assert found.scheme == "stiff thread"
    assert found.comparisons[0].thrust == approx(
        (expected["thrust_increment_N"], expected["fe_thrust_increment_N"]), rel=0.05
    )
    assert found.comparisons[0].deflection.solver == approx(expected["fe_deflection_main_0.25_m"], rel=0.1)
    # Drawn as a parabola, a bent thread has more moment at midspan than in its true shape.
    moment = expected.get("fe_total_moment_main_0.25_Nm") or expected["fe_moment_main_0.25_Nm"]
    assert 0.99 * moment < results.members[0].envelope.M_major < (1.25 if erection else 1.03) * moment


def test_stayed_beam_hangs_on_its_cable_under_dead_load(doc):
    study, case = plain_study(doc)
    case.Kind = "dead"
    beam = bar(doc, "Beam", (0, 0, 0), (4000, 0, 0))
    rod(doc, "Stay", (4, 0, 0), (-0.4, 0, 3.3), 20)
    api.add_support(study, (0, 0, 0), held=("x", "y", "z", "rx", "rz"))
    pins(study, (0, 0, 3))
    api.add_line_load(case, beam, (0, 0, -10))
    found = rows(study)
    assert found["Stay"].envelope.N_max == approx(20e3 * 5 / 3, rel=1e-3)
    assert (found["Beam"].envelope.M_major, found["Beam"].envelope.N_min) == approx((20e3, -20e3 * 4 / 3), rel=5e-3)
    assert found["Beam"].envelope.deflection == approx(5 * 1e4 * 4**4 / (384 * STEEL * 8.871e-5), rel=0.01)


def test_anchorage_is_checked_against_the_cables_pull(doc):
    study, *_ = vee(doc, sag=0.5)
    anchorage = api.add_anchorage(study, (5000, 0, 0), 80)
    results = api.check(study)
    assert anchorage.Utilisation == approx(by_statics(5, 0.5, 20e3)[0] / 80e3, rel=1e-3)
    (warning,) = (text for text in results.warnings if "Anchors of cables are NOT checked" in text)
    assert "(-5000, 0, 0)" in warning and "(5000, 0, 0)" not in warning


@pytest.mark.parametrize("self_weight", [False, True])
@pytest.mark.parametrize(("turns", "length"), [((0, 90), 6), ((0, 45, 90), 6), ((0, 120, 240), 3)])
def test_stays_on_one_side_do_not_brace_a_post(doc, turns, length, self_weight):
    """It buckles towards them, as a cantilever."""
    study, case = plain_study(doc, imperfections=True)
    study.SelfWeight = self_weight
    bar(doc, "Post", (0, 0, 0), (0, 0, 3000), TUBE)
    api.add_support(study, (0, 0, 0))
    for turn in np.radians(turns):
        foot = 3 * np.cos(turn), 3 * np.sin(turn), 0
        rod(doc, "Stay", (0, 0, 3), foot, 16)
        pins(study, foot)
    api.add_point_load(case, (0, 0, 3000), (0, 0, -175))
    post = rows(study)["Post"]
    assert [own.length for own in post.buckling_lengths[:2]] == approx([length] * 2, rel=0.02)
    assert post.status == ("fail" if length == 6 else "pass")


def test_anchorage_that_a_beam_also_rests_on_takes_the_cables_thrust(doc):
    study, case = plain_study(doc)
    for name, x in (("A", 0), ("B", 10)):
        rod(doc, name, (x, 0, 0), (5, 0, -0.5), 20)
    bar(doc, "Beam", (-4000, 0, 0), (0, 0, 0))
    api.add_support(study, (-4000, 0, 0), "roller")
    api.add_support(study, (0, 0, 0), "fork")
    pins(study, (10, 0, 0))
    api.add_point_load(case, (5000, 0, -500), (0, 0, -20))
    anchorage = api.add_anchorage(study, (0, 0, 0), 50)
    api.check(study)
    assert anchorage.Utilisation == approx(10e3 * 5 / by_statics(5, 0.5, 20e3)[1] / 50e3, rel=2e-3)


def test_moving_force_reaches_the_tip_of_a_stayed_canopy(doc):
    study, case = plain_study(doc)
    beam = bar(doc, "Beam", (0, 0, 0), (8000, 0, 0))
    rod(doc, "Stay", (6, 0, 0), (0, 0, 4), 30)
    api.add_support(study, (0, 0, 0), held=("x", "y", "z", "rx", "rz"))
    pins(study, (0, 0, 4))
    api.add_moving_load(case, beam, point_kN=20)
    anchorage = api.add_anchorage(study, (0, 0, 4000), 40)
    assert rows(study)["Beam"].envelope.M_major == approx(20e3 * 2, rel=5e-3)
    assert anchorage.Utilisation == approx(20 * 8 / 6 * np.hypot(6, 4) / 4 / 40, rel=5e-3)


def test_moving_force_stands_between_stays_at_the_quarter_points(doc):
    """Each piece is a simple beam."""
    study, case = plain_study(doc)
    beams = [bar(doc, f"Beam {x}", (x, 0, 0), (x + 4000, 0, 0)) for x in range(0, 16000, 4000)]
    for beam in beams:
        api.set_member(beam, ends="pinned")
    api.add_support(study, (0, 0, 0), "fork")
    api.add_support(study, (16000, 0, 0), "roller")
    for x in (4, 8, 12):
        for y in (-2, 2):
            rod(doc, "Stay", (x, 0, 0), (x, y, 4), 20)
            pins(study, (x, y, 4))
    api.add_moving_load(case, beams, point_kN=20)
    found = rows(study)
    assert [found[beam.Label].envelope.M_major for beam in beams] == approx([20e3 * 4 / 4] * 4, rel=5e-3)


@pytest.mark.parametrize(
    ("settings", "name"),
    [({"role": "tie"}, "Tension"), ({"material": "Spiral strand 1570"}, "Rope tension in service")],
)
def test_moving_force_comes_to_every_hanger(doc, settings, name):
    """A girder with a hinge at each hanger gives it the whole force."""
    study, case = plain_study(doc, "EN")
    beams = [bar(doc, f"Beam {x}", (x, 0, 0), (x + 2000, 0, 0)) for x in range(0, 96000, 2000)]
    for beam in beams:
        api.set_member(beam, ends="pinned")
    for x in range(0, 97, 2):
        api.add_support(study, mm((x, 0, 0)), held=("y", "rx", *"x" * (x == 0)))
        rod(doc, f"Hanger {x}", (x, 0, 0), (x, 0, 3), 20, **(settings if x else {}))
        pins(study, (x, 0, 3))
    api.add_moving_load(case, beams, point_kN=20)
    hangers = [row for row in api.check(study).members if row.label.startswith("Hanger")]
    assert [checks(row)[name].demand for row in hangers[2:]] == approx([20e3] * 47, rel=0.01)


@pytest.mark.parametrize("uplift", [0.8, 1.5])
def test_roof_cable_that_uplift_turns_over_has_gone_slack(doc, uplift):
    study = api.add_study(doc, "SP", "C245", self_weight=False)
    cable = swept(doc, "Cable", (0, 0, 0), (20, 0, 0), 1, disc(30))
    pins(study, (0, 0, 0), (20, 0, 0))
    api.add_line_load(api.add_load_case(study, "Roof", "dead"), cable, (0, 0, -1), on_plan=True)
    api.add_line_load(api.add_load_case(study, "Wind", "wind"), cable, (0, 0, uplift), on_plan=True)
    for kind in ("strength", "service"):
        api.add_combination(study, kind, {"Roof": 1, "Wind": 1}, kind)
    results = api.check(study)
    assert (results.members[0].status, results.cables.slack) == (("fail", ("Cable",)) if uplift > 1 else ("pass", ()))


@pytest.mark.parametrize("hangers", [1, 3])
def test_overhang_of_a_hung_beam_sags_under_dead_load(doc, hangers):
    """A cantilever of 4 m beyond a span of 6 m. Level cables hold nothing up."""
    study, case = plain_study(doc)
    case.Kind = "dead"
    beam = bar(doc, "Beam", (0, 0, 0), (10000, 0, 0))
    api.add_support(study, (0, 0, 0), "fork")
    for x, y, z in [(6, 0, 3), (2, 3, 0), (4, 3, 0)][:hangers]:
        rod(doc, "Hanger", (x, 0, 0), (x, y, z), 30)
        pins(study, (x, y, z))
    api.add_point_load(case, (10000, 0, 0), (0, 0, -5))
    assert rows(study)[beam.Label].envelope.deflection == approx(5e3 * 4**2 * 10 / (3 * STEEL * I_MAJOR), rel=0.02)


def test_beam_in_pieces_beside_a_cable_sags_under_dead_load(doc):
    study, case, _ = vee(doc, sag=1)
    case.Kind = "dead"
    beams = [bar(doc, f"Beam {x}", (x, 3000, 0), (x + 2000, 3000, 0)) for x in range(0, 8000, 2000)]
    api.add_support(study, (0, 3000, 0), "fork")
    api.add_support(study, (8000, 3000, 0), "roller")
    for beam in beams:
        api.add_line_load(case, beam, (0, 0, -10))
    assert rows(study)["Beam 2000"].envelope.deflection == approx(5 * 1e4 * 8**4 / (384 * STEEL * I_MAJOR), rel=0.02)


def test_swing_of_a_hung_beam_is_not_taken_for_sag(doc):
    study, case = plain_study(doc)
    case.Kind = "dead"
    beam = bar(doc, "Beam", (0, 0, 0), (6000, 0, 0))
    for x in (0, 6):
        rod(doc, f"Hanger {x}", (x, 0, 0.15), (x, 0, 3), 20)
        pins(study, (x, 0, 3))
    api.add_line_load(case, beam, (0.1, 0, -10))
    results = api.check(study)
    assert results.members[0].envelope.deflection == approx(5 * 1e4 * 6**4 / (384 * STEEL * I_MAJOR), rel=0.02)
    assert results.cables.dead_movement == approx(2.85 * 0.01, rel=0.1)
    assert not any("as if bent" in text for text in results.warnings)


def test_sagging_guys_brace_a_mast_with_ernsts_modulus(doc):
    """A stiff mast on a pin tips over under its height times the stiffness of its guys."""
    study, height, reach = api.add_study(doc, "SP", "C245", imperfections=False), 3, 80
    bar(doc, "Mast", (0, 0, 0), (0, 0, 1000 * height), profiles.box(300, 300, 10))
    api.add_support(study, (0, 0, 0), held=("x", "y", "z", "rz"))
    for x, y in ((reach, 0), (0, reach), (-reach, 0), (0, -reach)):
        rod(doc, "Guy", (0, 0, height), (x, y, height), 20)
        pins(study, (x, y, height))
    api.add_point_load(api.add_load_case(study, "Load"), (0, 0, 1000 * height), (0, 0, -400))
    api.add_combination(study, "ULS", {"Self weight": 1, "Load": 1})
    (said,) = (text for text in api.check(study).assumptions if "least sway factor" in text)
    # Cut to the length of its chord, a guy has T³ = W² EA / 24, and so a third of its stiffness.
    # The sway factor may be on the safe side by π² / 12.
    assert 0.8 < float(said.split()[-1].rstrip(".")) / (height * 2 * EA / 3 / reach / 406e3) <= 1


def test_lightest_bridge_is_not_refused_for_a_size_that_nobody_gave(doc):
    members = api.add_suspension_bridge(api.add_study(doc, "SP"), 15e3, 0, 0.1)
    assert members["Left backstay"].Shape.BoundBox.YLength == approx(12, rel=0.02)


def test_hung_girder_deflects_over_its_whole_span(doc):
    """The hangers are too thin to matter under the live load."""
    study = api.add_study(doc, "SP", "C245")
    beam = bar(doc, "Beam", (0, 0, 0), (12000, 0, 0), profiles.i_section(600, 300, 12, 20))
    api.add_support(study, (0, 0, 0), "fork")
    api.add_support(study, (12000, 0, 0), "roller")
    for x in (1, 6, 11):
        rod(doc, "Hanger", (x, 0, 0.3), (x, 0, 30), 6)
        pins(study, (x, 0, 30))
    api.add_line_load(api.add_load_case(study, "Live"), beam, (0, 0, -10))
    EI, spring = STEEL * (0.3 * 0.6**3 - 0.288 * 0.56**3) / 12, STEEL * np.pi * 0.003**2 / 29.7
    free = 5 * 1e4 * 12**4 / (384 * EI)
    assert rows(study)["Beam"].envelope.deflection == approx(free / (1 + spring * 12**3 / (48 * EI)), rel=0.03)


def test_sized_girder_is_no_wider_than_deep(doc):
    box = api.add_suspension_bridge(api.add_study(doc, "SP"), 60e3, 2, 10, panels=8)["Girder"].Shape.BoundBox
    assert box.YLength <= box.ZLength


def test_short_line_load_near_an_anchor_stretches_the_cable_fully(doc):
    """A straight cable has H³ = EA / (2 l) times the integral of a simple beam's shear squared."""
    study, case = plain_study(doc)
    cable = rod(doc, "Cable", (0, 0, 0), (40, 0, 0), 20)
    pins(study, (0, 0, 0), (40, 0, 0))
    api.add_line_load(case, cable, (0, 0, -20), start_m=2, end_m=2.5)
    squares = 10e3**2 * (2.25 * 37.75 / 40 - 0.5 / 6)
    assert -api.check(study).supports[0].forces["ULS"][0] == approx((EA * squares / 80) ** (1 / 3), rel=0.01)


def test_straight_cable_that_sags_past_its_prestress_is_warned_of(doc):
    study, weight = api.add_study(doc, "SP", "C245"), 7850 * 9.81 * AREA * 60
    rod(doc, "Cable", (0, 0, 0), (60, 0, 0), 20, prestress_kN=5)
    pins(study, (0, 0, 0), (60, 0, 0))
    (warning,) = (text for text in api.check(study).warnings if "given prestress" in text)
    tension = brentq(lambda own: own - 5e3 - weight**2 * EA / (24 * own**2), 5e3, 1e5)
    assert float(warning.split("Cable: ")[1].split()[0]) == approx(tension / 1e3, rel=0.02)


def test_spring_takes_its_part_of_the_dead_load_once(doc):
    study, case, _ = vee(doc, sag=1)
    case.Kind = "dead"
    beam = bar(doc, "Beam", (0, 3000, 0), (12000, 3000, 0))
    api.add_support(study, (0, 3000, 0), "fork")
    api.add_support(study, (12000, 3000, 0), "roller")
    api.add_support(study, (6000, 3000, 0), held=("y",), springs_kN_per_m=(0, 0, 1000))
    api.add_line_load(case, beam, (0, 0, -5))
    results, EI = api.check(study), STEEL * I_MAJOR
    force = 5 * 5e3 * 12**4 / (384 * EI) / (12**3 / (48 * EI) + 1e-6)
    (spring,) = (own for own in results.supports if own.point == approx((6, 3, 0)))
    assert (spring.forces["ULS"][2], spring.forces["Load"][2]) == approx((force, force), rel=2e-3)
    assert results.total_reactions["ULS"][2] == approx(80e3, rel=1e-4)
    assert not any("funicular" in text for text in results.warnings)


def test_tie_that_meets_no_cable_stretches_under_dead_load(doc):
    study, case, _ = vee(doc, sag=1)
    case.Kind = "dead"
    beam = bar(doc, "Beam", (0, 3000, 0), (12000, 3000, 0))
    rod(doc, "Tie", (6, 3, 0.15), (6, 3, 20.15), 12, role="tie")
    api.add_support(study, (0, 3000, 0), "fork")
    api.add_support(study, (12000, 3000, 0), "roller")
    pins(study, (6, 3, 20.15))
    api.add_line_load(case, beam, (0, 0, -5))
    EI, stretch = STEEL * I_MAJOR, 20 / (STEEL * np.pi * 0.006**2)
    force = 5 * 5e3 * 12**4 / (384 * EI) / (12**3 / (48 * EI) + stretch)
    assert rows(study)["Tie"].envelope.N_max == approx(force, rel=5e-3)


def test_moment_goes_to_the_beam_or_is_refused(doc):
    study, case = plain_study(doc)
    rod(doc, "Stay", (4, 0, 0), (0, 0, 3), 20)
    bar(doc, "Beam", (0, 0, 0), (4000, 0, 0))
    api.add_support(study, (0, 0, 0), held=("x", "y", "z", "rx", "rz"))
    pins(study, (0, 0, 3))
    load = api.add_point_load(case, (4000, 0, 0), (0, 0, -10), moment_kNm=(0, 20, 0))
    assert rows(study)["Beam"].envelope.M_major == approx(20e3, rel=1e-3)
    load.Point = (3960, 0, 30)
    with pytest.raises(api.CheckError, match=r"moment at .* on the cable 'Stay'"):
        api.check(study)


def test_earthquake_with_cables_is_not_green(doc):
    study, *_ = vee(doc, sag=1, force=2)
    api.add_seismic(study, "Quake", intensity=8, soil="II", k0=1.0, k1=0.25, k_psi=1.0)
    assert all(row.status == "not checked" and "'Quake'" in row.notes[0] for row in api.check(study).members)


def test_bad_input_names_its_object(doc):
    study, case, (cable, _) = vee(doc)
    for call, words in (
        (lambda: api.set_member(cable, fill_factor=2), "'A': the fill factor"),
        (lambda: api.set_member(cable, prestress_kN=-5), "'A': the prestress"),
        (lambda: api.add_moving_load(case, cable), "is zero"),
        (lambda: api.add_moving_load(case, [], 1), "needs a girder"),
        (lambda: api.add_anchorage(study, (0, 0, 0), 0), "resistance"),
        (lambda: api.add_suspension_bridge(study, 120, 20, 5), "span in mm"),
        (lambda: api.add_suspension_bridge(study, 120e3, 20, 5, rope="C245"), "no known rope"),
    ):
        count = len(doc.Objects)
        with pytest.raises(api.CheckError, match=words):
            call()
        assert len(doc.Objects) == count
    for add, words in (
        (lambda: api.add_anchor_slip(case, (0, 0, 0), (5, 0, 0)), "Anchor slip.*at no support"),
        (lambda: api.add_anchorage(study, (0, 0, -100), 5), "Anchorage.*at no support"),
        (lambda: api.set_member(cable, modulus_GPa=150), "'A' has the values of a rope"),
    ):
        add()
        with pytest.raises(api.CheckError, match=words):
            api.check(study)
        doc.undo()


def test_fittings_and_results_survive_saving(doc, tmp_path):
    study, case, (cable, _) = vee(doc, sag=1)
    api.add_anchorage(study, (5000, 0, 0), 80)
    api.add_anchor_slip(case, (5000, 0, 0), (-5, 0, 0))
    api.add_moving_load(case, cable, 0.1)
    results, path = api.check(study), str(tmp_path / "cables.FCStd")
    doc.saveAs(path)
    FreeCAD.closeDocument(doc.Name)
    study = FreeCAD.openDocument(path).Study
    assert api.results(study) == results
    assert api.check(study).worst_first[0].utilisation == approx(results.worst_first[0].utilisation)
