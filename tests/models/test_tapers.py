"""Tapered members and portal frames, drawn as lofts."""

import json
from pathlib import Path

import FreeCAD
import numpy as np
import Part
import pytest
import scipy.linalg
from FreeCAD import Vector
from pytest import approx
from scipy.integrate import quad
from scipy.optimize import brentq
from scipy.special import jv, yv

from calc_core.sections import profiles
from freecad_workbench import api
from tests.drawing import E, G, bar, checks, only, plain_study, rows, solid

CASES = {
    c["id"]: c for c in json.loads((Path(__file__).parents[1] / "verification/cases/tapered-frames.json").read_bytes())
}


def welded(web, width=220, tw=6, tf=12):
    return profiles.i_section(web + 2 * tf, width, tw, tf)


def inertia(web, width=220, tw=6, tf=12):
    return (width * (web + 2 * tf) ** 3 - (width - tw) * web**3) / 12e12


def lofted(points, outlines, across=(0, 1, 0)):
    """Through outlines that are centred on the points, square to the line from the first to the last."""
    points, across = [Vector(*point) for point in points], Vector(*across)
    up = (points[-1] - points[0]).cross(across).normalize()
    shapes = []
    for rings in zip(*(outline.rings for outline in outlines), strict=True):
        corners = [
            [at + across * x + up * y for x, y in (*ring, ring[0])] for at, ring in zip(points, rings, strict=True)
        ]
        shapes.append(Part.makeLoft([Part.makePolygon(own) for own in corners], True, True))
    return shapes[0].cut(shapes[1]) if len(shapes) > 1 else shapes[0]


def draw_case(doc, name, pieces=False, support="pinned", placement=None, code="SP"):
    given = {key: value * 1000 for key, value in CASES[name]["inputs"].items() if key.endswith("_m")}
    span, height, (study, case) = given["span_m"], given["height_m"], plain_study(doc, code)
    sizes = [given[f"{plate}_m"] for plate in ("flange_width", "web_thickness", "flange_thickness")]
    half = [(0, given["hw_rafter_knee_m"]), (span / 2, given["hw_rafter_mid_m"])]
    half[1:1] = [(span / 6, given["hw_rafter_break_m"])] if "hw_rafter_break_m" in given else []
    knots, placement = half + [(span - x, web) for x, web in half[-2::-1]], placement or FreeCAD.Placement()
    for n, own in enumerate([knots[n : n + 2] for n in range(len(knots) - 1)] if pieces else [knots]):
        rafter = solid(
            doc, f"Rafter {n}", lofted([(x, 0, height) for x, _ in own], [welded(w, *sizes) for _, w in own])
        )
        rafter.Placement = placement
        api.add_line_load(case, rafter, (0, 0, -CASES[name]["inputs"]["q_N_per_m"] / 1000))
    for label, x in (("Left", 0), ("Right", span)):
        outlines = [welded(given[f"hw_column_{end}_m"], *sizes) for end in ("base", "top")]
        solid(doc, label, lofted([(x, 0, 0), (x, 0, height)], outlines)).Placement = placement
        api.add_support(study, placement.multVec(Vector(x, 0, 0)), support)
    return study, case


@pytest.mark.parametrize(
    ("name", "pieces", "support", "turn"),
    [
        ("butler-18m-plates", False, "pinned", 0),
        ("butler-18m-plates", True, "fork", 33),
        ("unikon-24m-plates", False, "fork", 120),
    ],
)
def test_reference_frame_drawn_as_lofts(doc, tmp_path, name, pieces, support, turn):
    placement = FreeCAD.Placement(Vector(700, -300, 100) * bool(turn), FreeCAD.Rotation(Vector(0, 0, 1), turn))
    study, _ = draw_case(doc, name, pieces, support, placement)
    results, wanted = api.check(study), {key: own["value"] for key, own in CASES[name]["expected"].items()}
    assert len(results.members) == 2 + (4 if pieces else 1) and not results.skipped
    column = next(row for row in results.members if row.label == "Left")
    assert column.envelope.M_major == approx(wanted["M_knee_Nm"], rel=0.005)
    assert column.buckling_factor == approx(wanted["buckling_factor_spread_load"], rel=0.005)
    assert column.buckling_lengths[0].length == approx(wanted["l_ef_top_spread_load_m"], rel=0.005)
    (portal,) = results.portals
    assert portal.kind.lower() == name.partition("-")[0]
    found = portal.mid_moment, portal.knee_moment, portal.thrust, portal.buckling_factor
    names = "M_mid_Nm", "M_knee_Nm", "thrust_N", "buckling_factor_spread_load"
    assert [pair.solver for pair in found] == approx([wanted[key] for key in names], rel=0.005)
    assert portal.knee_moment.theory == approx(wanted["M_knee_Nm"], rel=0.01)
    assert 1.15 < portal.buckling_factor.theory / portal.buckling_factor.solver < 1.28
    assert any("at its knees" in text for text in results.assumptions) and api.results(study) == results
    api.export(study, tmp_path / "frame.html")
    assert "Closed form" in (tmp_path / "frame.html").read_text()


def test_each_station_has_its_own_section_and_length(doc):
    study, _ = draw_case(doc, "butler-18m-plates", code="EN")
    found, wanted = rows(study), CASES["butler-18m-plates"]["expected"]
    assert found["Left"].section == "Tapered I 294/774x220x6x12"
    assert found["Rafter 0"].section == "Tapered I 744/274/674/274/744x220x6x12"
    assert (found["Left"].area, found["Rafter 0"].length) == approx(((2 * 220 * 12 + 510 * 6) * 1e-6, 18), rel=1e-3)
    buckling = checks(found["Left"])["Flexural buckling, major axis"]
    critical = wanted["buckling_factor_spread_load"]["value"] * 162e3 * 210 / 206
    assert buckling.values["Ncr [N]"] == approx(critical, rel=0.005)
    depth = buckling.values["depth [mm]"] * 1000
    assert depth == approx(294 + 480 * buckling.position / 6, abs=1)
    assert buckling.values["Lcr [m]"] == approx(np.pi * np.sqrt(210e9 * inertia(depth - 24) / critical), rel=0.005)
    # EN 1993-1-5 at the knee: λw = 720 / (86.4 × 6) and χw = 0.83 / λw.
    web = checks(found["Rafter 0"])["Shear buckling"]
    assert web.capacity == approx(0.83 * 86.4 * 6 * 6 * 235 / np.sqrt(3), rel=0.005)
    assert web.demand == approx(162e3, rel=0.005) and not found["Rafter 0"].gaps


def tapered_beam(doc, webs=(200, 700), length=9000, load=10.0, code="SP", **settings):
    study, case = plain_study(doc, code)
    beam = solid(
        doc, "Beam", lofted([(x, 0, 0) for x in np.linspace(0, length, len(webs))], [welded(w, tw=8) for w in webs])
    )
    api.set_member(beam, **settings)
    api.add_support(study, (0, 0, 0), "fork")
    api.add_support(study, (length, 0, 0), "roller")
    api.add_line_load(case, beam, (0, 0, -load))
    return study, case, beam


def test_stress_peaks_away_from_the_largest_moment(doc):
    row = only(tapered_beam(doc, restraint_spacing_m=0)[0])
    x = np.linspace(0, 9, 901)
    web = 200 + 500 * x / 9
    stress = 10e3 * x * (9 - x) / 2 * (web + 24) / 2000 / inertia(web, tw=8)
    bending = checks(row)["Bending strength"]
    assert bending.demand == approx(stress.max(), rel=0.005) and bending.position == approx(x[stress.argmax()], abs=0.3)
    assert row.envelope.M_major == approx(10e3 * 81 / 8, rel=1e-4)
    slopes = np.cumsum(10e3 * x * (9 - x) / 2 / (E["SP"] * inertia(web, tw=8))) * 0.01
    sag = np.cumsum(slopes) * 0.01
    assert row.envelope.deflection == approx((sag[-1] * x / 9 - sag).max(), rel=0.005)


def test_web_takes_the_pull_of_sloping_flanges(doc):
    """At a shallow midspan the shear is zero, and yet the web carries M h' / h."""
    row = only(tapered_beam(doc, (900, 200, 900), 6000, restraint_spacing_m=0)[0])
    assert checks(row)["Shear"].values["Q [N]"] == approx(10e3 * 36 / 8 * (0.7 / 3) / 0.224, rel=0.01)


def exact_critical_factor(webs, length, moment, load):
    """By energy, with the flanges' slope and the load on the top flange."""
    x, n = (np.arange(600) + 0.5) / 600 * length, np.arange(1, 13)[:, None] * np.pi / length
    h, rise = np.interp(x, (0, length), webs) / 1000 + 0.012, (webs[1] - webs[0]) / 1000 / length
    EI, GJ = E["EN"] * 0.012 * 0.22**3 / 6, G["EN"] * (2 * 0.22 * 0.012**3 + h * 0.008**3) / 3
    f, d1, d2 = np.sin(n * x), n * np.cos(n * x), -(n**2) * np.sin(n * x)
    warp = h * d2 + 2 * rise * d1
    stiffness = scipy.linalg.block_diag(EI * d2 @ d2.T, (GJ * d1) @ d1.T + EI / 4 * warp @ warp.T)
    coupling = (moment(x) * d2) @ f.T
    work = np.block([[0 * coupling, coupling], [coupling.T, (load * h / 2 * f) @ f.T]])
    return 1 / scipy.linalg.eigh(work, stiffness)[0].max()


@pytest.mark.parametrize("seed", range(4))
def test_lateral_buckling_is_on_the_safe_side(doc, seed):
    small, large, length, at_end = np.random.default_rng(seed).uniform((200, 500, 4, -2e5), (400, 800, 10, 2e5))
    load = 10e3 * (seed % 2) + 1
    study, case, _ = tapered_beam(doc, (small, large), 1000 * length, load / 1000, "EN")
    api.add_point_load(case, (1000 * length, 0, 0), (0, 0, 0), moment_kNm=(0, -at_end / 1000, 0))
    values = checks(only(study))["Lateral-torsional buckling"].values
    exact = exact_critical_factor(
        (small, large), length, lambda x: at_end * x / length + load * x * (length - x) / 2, load
    )
    assert 0.4 * exact < values["Mcr [Nm]"] / values["My [Nm]"] < exact


def test_conical_mast_buckles_as_its_closed_form(doc):
    study, case = plain_study(doc)
    solid(doc, "Mast", Part.makeCone(300, 150, 12000).cut(Part.makeCone(294, 144, 12000)))
    api.add_support(study, (0, 0, 0))
    api.add_point_load(case, (0, 0, 12000), (1, 0, -50))
    row = only(study)
    assert row.section == "Tapered Round tube 600/300x6"
    # I grows with the cube of the distance s from the apex, which gives Bessel functions of 2 √(c / s).
    slope, (top, foot) = 0.15 / 12, np.array([0.147, 0.297]) / (0.15 / 12)

    def misfit(c):
        a, b = 2 * np.sqrt(c / top), 2 * np.sqrt(c / foot)
        return jv(1, a) * yv(2, b) - yv(1, a) * jv(2, b)

    root = brentq(misfit, 20, 200)
    assert row.buckling_factor == approx(root * E["SP"] * np.pi * 0.006 * slope**3 / 50e3, rel=0.01)
    assert row.buckling_lengths[1].length == approx(row.buckling_lengths[0].length, rel=1e-3)
    sway = quad(lambda s: 1e3 * (s - top) ** 2 / (E["SP"] * np.pi * 0.006 * (slope * s) ** 3), top, foot)[0]
    assert row.envelope.deflection == approx(sway, rel=0.01)


def test_leaning_column_lowers_the_factor(doc):
    study, case = draw_case(doc, "butler-18m-plates")
    alone = rows(study)["Left"].buckling_factor
    for label, start in (("Link", (18000, 0, 6000)), ("Post", (24000, 0, 0))):
        api.set_member(bar(doc, label, start, (24000, 0, 6000), profiles.box(150, 150, 6)), ends="pinned")
    api.add_support(study, (24000, 0, 0), "fork")
    api.add_point_load(case, (24000, 0, 6000), (0, 0, -324))
    results = api.check(study)
    assert 0.5 < results.members[1].buckling_factor / alone < 0.58 and not results.portals


def test_given_lengths_win_and_one_may_be_left_open(doc):
    study, _ = draw_case(doc, "butler-18m-plates")
    left, right = (doc.getObjectsByLabel(label)[0] for label in ("Left", "Right"))
    api.set_member(left, buckling_lengths_m=(20, 3))
    api.set_member(right, buckling_lengths_m=(None, 3))
    found = rows(study)
    assert [own.length for own in found["Left"].buckling_lengths[:2]] == [20, 3]
    assert [own.length for own in found["Right"].buckling_lengths[:2]] == approx([31.46, 3], rel=0.005)


def test_stiffeners_and_end_plates_are_passed_over_and_holes_are_not(doc):
    study, _, beam = tapered_beam(doc, restraint_spacing_m=0)
    plain, shape = only(study), beam.Shape
    plates = [
        Part.makeBox(16, 220, 224 + 500 * x / 9000, Vector(x, -110, -112 - 250 * x / 9000)) for x in (0, 2945, 6000)
    ]
    beam.Shape = shape.fuse(plates).removeSplitter()
    row = only(study)
    assert (row.status, row.length, row.utilisation) == (
        "pass",
        approx(9, abs=0.01),
        approx(plain.utilisation, rel=0.01),
    )
    beam.Shape = shape.cut(Part.makeCylinder(60, 100, Vector(5000, -50, 0), Vector(0, 1, 0)))
    row = only(study)
    assert row.status == "not checked" and "holes" in row.notes[0]


def test_tapered_timber_is_analysed_but_not_green(doc):
    study, case = plain_study(doc, "EN", "GL24h")
    beam = solid(doc, "Beam", lofted([(0, 0, 0), (8000, 0, 0)], [profiles.rectangle(h, 160) for h in (400, 800)]))
    api.add_support(study, (0, 0, 0), "fork")
    api.add_support(study, (8000, 0, 0), "roller")
    api.add_line_load(case, beam, (0, 0, -2))
    row = only(study)
    assert row.status == "not checked" and "tapered edge" in row.notes[0] and row.checks


def test_weight_lies_towards_the_deep_end(doc):
    study, _, _ = tapered_beam(doc)
    study.SelfWeight = True
    small, large = (7850 * 9.81 * (2 * 220 * 12 + web * 8) * 1e-6 for web in (200, 700))
    assert api.check(study).supports[1].forces["Self weight"][2] == approx(9 * (small + 2 * large) / 6, rel=1e-3)


@pytest.mark.parametrize(
    ("code", "kind", "span", "height", "dead", "snow", "slope"),
    [
        ("SP", "Butler", 18, 6, 4, 9, 0.1),
        ("EN", "unikon", 24, 7.2, 3, 5, 0.05),
        ("EN", "Butler", 36, 9, 5, 8, 0.2),
        ("SP", "UNIKON", 12, 5, 2, 12, 0),
    ],
)
def test_sized_frame_passes_and_is_not_wasteful(doc, code, kind, span, height, dead, snow, slope):
    study = api.add_study(doc, code)
    drawn = api.add_portal_frame(
        study, 1000 * span, 1000 * height, dead, snow, kind=kind, slope=slope, origin=(1, 2, 3)
    )
    assert all(obj.Shape.isValid() for obj in drawn.values())
    assert drawn["Left column"].Shape.common(drawn["Left rafter"].Shape).Volume < 1
    results = api.check(study)
    assert [(row.label, row.governing.name, row.notes) for row in results.members if row.status != "pass"] == []
    assert len(results.members) == 4 and results.worst_first[0].utilisation > 0.5
    assert results.total_reactions["Snow"][2] == approx(snow * 1000 * (span + 0.3), rel=0.015)
    (portal,) = results.portals
    assert portal.kind.lower() == kind.lower()
    assert portal.knee_moment.solver == approx(portal.knee_moment.theory, rel=0.3)


def test_bad_input_names_the_frame(doc):
    study = api.add_study(doc)
    for given, words in (
        ({"span_mm": 18}, "span in mm"),
        ({"kind": "Gable"}, "no kind of frame"),
        ({"steel": "C24"}, "no known steel"),
        ({"web_depths_mm": (300, 700)}, "give both"),
        ({"snow_kN_per_m": 200, "span_mm": 60e3}, "no usual plates"),
    ):
        with pytest.raises(api.CheckError, match=f"'Portal frame'.*{words}"):
            api.add_portal_frame(
                study, **{"span_mm": 18e3, "height_mm": 6e3, "dead_kN_per_m": 3, "snow_kN_per_m": 5} | given
            )
    assert doc.Objects == [study]


@pytest.mark.parametrize(
    ("size", "corner"),
    [
        ((300, 400, 400), (8700, -200, 0)),
        ((150, 400, 300), (8750, -200, -150)),
        ((100, 400, 400), (4450, -200, -200)),
        ((100, 20, 400), (2000, 90, 0)),
    ],
    ids=["cope", "hole by an end", "hole at a kink", "notch in a flange"],
)
def test_cuts_in_a_taper_are_never_green(doc, size, corner):
    study, _, beam = tapered_beam(doc, (300, 700, 600), restraint_spacing_m=0)
    beam.Shape = beam.Shape.cut(Part.makeBox(*size, Vector(*corner)))
    row = only(study)
    assert row.status == "not checked" and "holes" in row.notes[0]


def plate(corners, thickness):
    points = [Vector(x, -thickness / 2, z) for x, z in (*corners, corners[0])]
    return Part.Face(Part.makePolygon(points)).extrude(Vector(0, thickness, 0))


def redraw_from_plates(beam, soffit, *more):
    """With a level top flange."""
    top = [(0, 175), (9000, 175)]
    flanges = [plate(edge + [(x, z + rise) for x, z in edge[::-1]], 220) for edge, rise in ((top, -12), (soffit, 12))]
    beam.Shape = plate(top + soffit[::-1], 8).fuse([*flanges, *more]).removeSplitter()


def test_haunch_that_runs_into_a_flange_is_read(doc):
    study, _, beam = tapered_beam(doc, restraint_spacing_m=0)
    web = plate([(0, -174), (1500, -174), (0, -505)], 8)
    flange = plate([(0, -505), (1500, -174), (1500, -175), (0, -517)], 220)
    redraw_from_plates(beam, [(0, -175), (9000, -175)], web, flange)
    assert checks(only(study))["Bending strength"].demand == approx(101250 * 0.175 / inertia(326, tw=8), rel=0.01)


def test_haunch_under_a_straight_flange_is_an_i(doc):
    study, _, beam = tapered_beam(doc, restraint_spacing_m=0)
    redraw_from_plates(beam, [(0, -400), (900, -175), (9000, -175)])
    row = only(study)
    assert row.status == "pass" and row.section.startswith("Tapered I ") and "Local buckling of the web" in checks(row)


def test_trace_of_compression_leaves_a_beam_the_web_limit_of_a_beam(doc):
    study, case, beam = tapered_beam(doc)
    beam.Shape = lofted([(0, 0, 0), (9000, 0, 0)], [profiles.box(h, 200, 8) for h in (250, 500)])
    api.add_point_load(case, (9000, 0, 0), (-0.1, 0, 0))
    row = only(study)
    assert (row.status, checks(row)["Local buckling of the web"].capacity) == ("pass", 3.2)


def test_frame_on_fixed_feet_is_held_by_the_restraints_that_it_is_given(doc):
    study, _ = draw_case(doc, "butler-18m-plates", support="fixed")
    assert not any("on fixed feet" in text for text in api.check(study).assumptions)
    api.set_member(doc.getObjectsByLabel("Rafter 0")[0], buckling_lengths_m=(None, 1.5), restraint_spacing_m=1.5)
    results = api.check(study)
    assert any("on fixed feet" in text for text in results.assumptions)
    assert not any(row.gaps or row.governing.name == "Frame stability" for row in results.members)


def test_bevelled_end_is_not_taken_for_a_mitre(doc):
    study, _, beam = tapered_beam(doc, (700, 600), restraint_spacing_m=0)
    beam.Shape = beam.Shape.cut(plate([(9000, -100), (9000, 400), (8650, 400)], 400))
    assert only(study).status == "not checked"


def test_slender_web_between_narrow_unequal_flanges_is_not_green(doc):
    study, _, beam = tapered_beam(doc, code="EN", restraint_spacing_m=0)
    flanges = [Part.makeBox(9000, width, 16, Vector(0, -width / 2, z)) for width, z in ((280, 584), (180, -600))]
    beam.Shape = Part.makeBox(9000, 5, 1200, Vector(0, -2.5, -600)).fuse(flanges).removeSplitter()
    row = only(study)
    assert row.status == "not checked" and "shear buckling" in row.notes[0]
