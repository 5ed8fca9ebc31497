"""Drawn suspension systems, against the reference cases of both engines."""

import json
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from calc_core.sections import profiles
from examples import suspension_bridge
from freecad_workbench import api
from tests.bridges import CASES, DrawnBridge, diameter, mm, rod, tube
from tests.drawing import bar, checks


def expected(name):
    return {key: own["value"] for key, own in CASES[name]["expected"].items()}


def test_example_stands_still_and_gives_the_reference_values(doc, tmp_path):
    study = suspension_bridge.build(doc)
    results, wanted = api.check(study), expected("example_full_service_from_geometry")
    assert results.cables.dead_movement < 120 / 10000 and not results.warnings
    assert {row.status for row in results.rows} == {"pass"}
    (found,) = results.cables.suspensions
    assert found.dead_thrust == approx(29420 * 120**2 / (8 * 120 / 9), rel=0.01)
    service = next(own for own in found.comparisons if own.combination == "Service")
    assert service.thrust == approx((wanted["thrust_increment_N"], wanted["fe_thrust_increment_N"]), rel=0.01)
    assert service.deflection == approx(
        (wanted["deflection_main_0.50_m"], wanted["fe_deflection_main_0.50_m"]), rel=0.01
    )
    assert results.total_reactions["Traffic"][2] == approx(5884 * 120 + 98070, rel=1e-4)

    rows = {row.label: row for row in results.members}
    assert "deflection at" in checks(rows["Girder"])["Deflection"].combination
    assert "point load" in rows["Hanger 7"].governing.variant
    assert [own.kind for own in results.cables.anchors] == ["anchor", "anchor", "bearing", "bearing"]
    for suffix in ("json", "html", "xlsx"):
        api.export(study, tmp_path / f"bridge.{suffix}")
    (record,) = json.loads((tmp_path / "bridge.json").read_text())["cables"]["suspensions"]
    assert record["scheme"] == "single span" and "Theory and solver" in (tmp_path / "bridge.html").read_text()
    api.plot(doc.getObjectsByLabel("Girder")[0], tmp_path / "lines.png")
    assert (tmp_path / "lines.png").read_bytes()[1:4] == b"PNG"


@pytest.mark.parametrize(
    ("name", "scheme", "near"),
    [
        ("single_full", "single span", 0.01),
        ("single_imposed", "single span", 0.01),
        ("single_clamped", "single span, clamped cable", 0.02),
        ("three_span_hinged", "three hinged spans", 0.01),
        ("three_span_continuous", "three continuous spans", 0.01),
        ("reverse_cable", "single span, reverse cable", 0.01),
        ("reverse_cable_clamped", "single span, clamped reverse cable", 0.03),
        ("reverse_cable_slack", "single span, reverse cable", 0.01),
        ("two_cable_no_middle_hanger", "two crossed cables", 0.03),
        ("cable_arch_compression", "single span, arch", 0.12),
    ],
)
def test_scheme_is_recognised_and_both_engines_match(doc, name, scheme, near):
    """Clamps are drawn above the girder, and the arch is continuous, so those differ a little from the cases."""
    given, wanted = CASES[name]["inputs"], expected(name)
    results = api.check(DrawnBridge(doc, given, turn=0.0 if "arch" in name else 0.6).study)
    (found,) = results.cables.suspensions
    assert found.scheme == scheme
    key = "thrust_increment_N" if "thrust_increment_N" in wanted else "thrust_increment_left_N"
    assert found.comparisons[0].thrust == approx((wanted[key], wanted["fe_" + key]), rel=near)
    assert found.comparisons[0].deflection.theory == approx(found.comparisons[0].deflection.solver, rel=0.08)
    assert bool(results.cables.slack) == ("slack" in name)
    assert not any("funicular" in text for text in results.warnings)


def test_theory_places_the_moving_load_worse_than_half_the_span(doc):
    bridge = DrawnBridge(doc, {**CASES["single_half"]["inputs"], "patch_loads": ()})
    api.add_moving_load(bridge.live, bridge.girders, 10)
    results = api.check(bridge.study)
    assert results.total_reactions["Live (sagging at 0.25)"][2] == approx(0.435 * 120 * 10e3, rel=0.01)
    moments = {own.combination: own.moment.solver for own in results.cables.suspensions[0].comparisons}
    assert moments["strength (left half)"] == approx(expected("single_half")["fe_moment_main_0.25_Nm"], rel=0.01)
    assert results.members[0].envelope.M_major == approx(max(moments.values()), rel=0.01)
    assert max(moments.values()) > 1.03 * moments["strength (left half)"]
    assert any("UPLIFT" in text for text in results.warnings)


def test_wind_across_the_span_is_not_compared_with_the_theory(doc):
    bridge = DrawnBridge(doc, CASES["single_half"]["inputs"])
    api.add_line_load(api.add_load_case(bridge.study, "Wind", "wind"), bridge.girders[0], (0, 1, 0))
    api.add_combination(bridge.study, "Windy", {"Dead": 1, "Wind": 1})
    (found,) = api.check(bridge.study).cables.suspensions
    assert [own.combination for own in found.comparisons] == ["strength", "service"]


def test_uneven_dead_load_is_reported_and_bends_the_girder(doc):
    bridge = DrawnBridge(doc, {**CASES["single_half"]["inputs"], "patch_loads": ()})
    api.add_line_load(doc.getObjectsByLabel("Dead")[0], bridge.girders[0], (0, 0, -10), end_m=60)
    results = api.check(bridge.study)
    # The cable lifts the mean load, and the first hanger has the 1.134 of a continuous beam's first inner support.
    assert results.cables.residual == approx((1.134 * 10e3 - 5e3) * 5, rel=0.01)
    assert results.members[0].envelope.M_major == approx(10e3 * 120**2 / 64, rel=0.01)
    assert any("NOT the funicular" in text for text in results.warnings)


def test_hangers_do_not_hold_the_girder_against_twist(doc):
    study = api.add_study(doc, "EN")
    girder = api.add_suspension_bridge(study, 40e3, 5, 3, panels=10, steel="S355")["Girder"]
    api.set_member(girder, restraint_spacing_m=None, buckling_lengths_m=None)
    row = next(row for row in api.check(study).members if row.label == "Girder")
    assert row.buckling_lengths[2].length > 20


@pytest.mark.parametrize(
    ("code", "steel", "span", "dead", "live", "point"), [("SP", "C345", 60, 8, 4, 20), ("EN", "S355", 150, 40, 9, 0)]
)
def test_sized_bridge_passes_and_is_not_wasteful(doc, code, steel, span, dead, live, point):
    study = api.add_study(doc, code)
    api.add_suspension_bridge(study, span * 1000, dead, live, point, steel=steel, panels=16, origin=(500, 2000, 300))
    rows = {row.label: row for row in api.check(study).members}
    assert [(row.label, row.governing.name) for row in rows.values() if row.status != "pass"] == []
    assert min(rows[name].utilisation for name in ("Girder", "Main cable")) > 0.45


def test_two_planes_share_a_floor(doc):
    given, study = CASES["single_full"]["inputs"], api.add_study(doc, "SP", "C345", self_weight=False)
    dead, live, places = api.add_load_case(study, "Dead", "dead"), api.add_load_case(study, "Live"), range(0, 121, 10)
    for y in (0, 6):
        girder = bar(doc, f"Girder {y}", mm((0, y, 0)), mm((120, y, 0)), tube(given["girder_EI_Nm2"]))
        points = [(-30, y, 2), *((x, y, 2 + 12 * (1 - x / 60) ** 2) for x in places), (150, y, 2)]
        for a, b in pairwise(points):
            rod(doc, f"Cable {y}/{a[0]}", a, b, diameter(given["cable_EA_N"]))
        for x, _, z in points[2:-2]:
            rod(doc, f"Hanger {y}/{x}", (x, y, 0.45), (x, y, z), 50)
        for x, kind, saddle, anchor in ((0, "fork", *points[1::-1]), (120, "roller", *points[-2:])):
            api.add_support(study, mm((x, y, 0)), kind)
            api.add_saddle(study, mm(saddle))
            api.add_support(study, mm(anchor), "pinned")
        api.add_line_load(live, girder, (0, 0, -10))
    for x in places[1:-1]:
        beam = bar(doc, f"Floor beam {x}", mm((x, 0.45, 0)), mm((x, 5.55, 0)), profiles.i_section(700, 300, 14, 24))
        api.set_member(beam, ends="pinned")
        api.add_line_load(dead, beam, (0, 0, -600 / 5.1))
    for kind in ("strength", "service"):
        api.add_combination(study, kind, {"Dead": 1, "Live": 1}, kind)
    results = api.check(study)
    assert [own.dead_thrust for own in results.cables.suspensions] == approx([4.5e6] * 2, rel=5e-3)
    deflections = [own.comparisons[0].deflection.solver for own in results.cables.suspensions]
    assert deflections == approx([expected("single_full")["fe_deflection_main_0.50_m"]] * 2, rel=0.02)
    floor = next(row for row in results.members if row.label == "Floor beam 60")
    inertia = (0.3 * 0.7**3 - 0.286 * 0.652**3) / 12
    assert floor.envelope.deflection == approx(5 * 600e3 * 5.1**3 / (384 * 206e9 * inertia), rel=0.02)
    assert np.isclose(results.total_reactions["Dead"][2], 6600e3)
