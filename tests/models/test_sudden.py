"""The sudden loss of a member, and sudden loads, on drawn structures."""

from itertools import pairwise, product

import FreeCAD
import numpy as np
import pytest
from pytest import approx

from calc_core.sections import profiles
from examples import seismic_frame
from freecad_workbench import api
from tests.drawing import AREA, I_MAJOR, I_MINOR, TUBE, W_PLASTIC, E, bar, checks, rows

MP, EI = W_PLASTIC * 235e6, E["EN"] * I_MAJOR


def dead_study(doc, code="EN", material="S235"):
    study = api.add_study(doc, code, material, self_weight=False, imperfections=False, compare_with_pins=False)
    return study, api.add_load_case(study, "Dead", "dead")


def test_frame_without_its_middle_column(doc):
    study, case = dead_study(doc, "SP", "B25")
    drawn = {}
    for (x, share), (z, kN) in product(((0, 1), (6000, 2), (12000, 1)), ((3500, 90), (7000, 70))):
        drawn[x, z] = bar(doc, f"Column {x} {z}", (x, 0, z - 3500), (x, 0, z), profiles.rectangle(400, 400))
        api.add_point_load(case, (x, 0, z), (0, 0, -share * kN))
        if x:
            bar(doc, f"Beam {x} {z}", (x - 6000, 0, z), (x, 0, z), profiles.rectangle(600, 300))
        if z == 3500:
            api.add_support(study, (x, 0, 0), "fixed")
    api.add_removal(study, drawn[6000, 3500])
    found, results = rows(study), api.results(study)
    assert found["Beam 6000 3500"].envelope.M_major == approx(591415.255, rel=0.002)
    (event,) = results.events
    assert (event.combination, event.method, event.force_factor) == ("Loss of Column 6000 3500", "linear", 2)
    assert (event.load, event.peak_displacement) == approx((316748.452, 0.0269410725 - 0.000230962413), rel=0.002)
    assert results.total_reactions[event.combination] == approx((0, 0, 640e3 + event.load), abs=1)
    assert event.combination in [combination.name for combination in results.combinations]
    assert doc.Removal.CheckStatus == "not checked"


def propped_beam(doc, kN, ends="fixed", code="EN", **settings):
    """8 m long, with a load over the post at its middle."""
    study, case = dead_study(doc, code)
    beam, post = bar(doc, "Beam", (0, 0, 3000), (8000, 0, 3000)), bar(doc, "Post", (4000, 0, 0), (4000, 0, 3000), TUBE)
    api.set_member(beam, **({"restraint_spacing_m": 0} | settings))
    api.set_member(post, ends="pinned")
    for point, kind in (((0, 0, 3000), ends), ((8000, 0, 3000), ends), ((4000, 0, 0), "fixed")):
        api.add_support(study, point, kind)
    api.add_point_load(case, (4000, 0, 3000), (0, 0, -kN))
    return study, beam, post


def test_an_elastic_beam_takes_twice_the_change(doc):
    study, beam, post = propped_beam(doc, 40)
    api.add_removal(study, post)
    results = api.check(study)
    moment = (40e3 + results.events[0].load) * 8 / 8
    assert results.events[0].load == approx(40e3, rel=0.05)
    assert (beam.Utilisation, beam.GoverningCombination) == (approx(moment / MP), "Loss of Post")
    assert (doc.Removal.CheckStatus, doc.Removal.Utilisation) == ("pass", beam.Utilisation)
    assert "Loss" not in post.GoverningCombination


@pytest.mark.parametrize("code", ["EN", "SP"])
@pytest.mark.parametrize("share", [0.6, 0.75])
def test_hinges_follow_the_closed_form_for_a_perfectly_plastic_beam(doc, share, code):
    plastic = MP / (1.05 if code == "SP" else 1)
    study, beam, post = propped_beam(doc, share * plastic / 1000, code=code)
    api.add_removal(study, post)
    (event,) = api.check(study).events
    p = event.load / (plastic - (share * plastic - event.load))
    assert (event.method, event.arrested) == ("plastic hinges", True)
    assert (event.ductility, event.force_factor) == approx((1 / (2 * (1 - p)), 1 / p), rel=1e-3)
    elastic = event.load / p * 8**3 / (192 * E[code] * I_MAJOR)
    assert event.peak_displacement == approx(event.ductility * elastic, rel=1e-3)
    rotation = checks(api.results(study).members[0])["Hinge rotation"].demand
    assert (event.peak_displacement - elastic) / 4 * 0.99 < rotation < (event.peak_displacement - elastic) / 2 * 1.01
    assert (beam.CheckStatus, doc.Removal.CheckStatus) == ("pass", "pass")


def test_a_load_that_is_carried_slowly_may_not_be_arrested(doc):
    study, beam, post = propped_beam(doc, 0.95 * MP / 1000)
    removal = api.add_removal(study, post)
    (event,) = api.check(study).events
    assert (event.arrested, event.peak_displacement) == (False, None)
    assert (beam.CheckStatus, removal.CheckStatus) == ("fail", "fail")
    assert "not arrested" in removal.GoverningCheck
    removal.HingeRotation_rad = 0.15
    assert api.check(study).events[0].arrested


def test_hinges_form_one_after_another(doc):
    """A propped cantilever yields at 16 Mp / 3 L, and collapses at 6 Mp / L."""
    study, _ = dead_study(doc)
    beam = bar(doc, "Beam", (0, 0, 0), (0, 6000, 0))
    api.set_member(beam, restraint_spacing_m=0)
    api.add_support(study, (0, 0, 0), "fixed")
    api.add_support(study, (0, 6000, 0), "roller")
    api.add_sudden_load(study, beam, (0, 0, -0.6 * MP / 1000))
    a, R = np.transpose(api.check(study).events[0].curve)
    assert (R[1], R[2], R[-1]) == approx((16 * MP / 18, MP, MP), rel=1e-4)
    assert (a[1], a[2]) == approx((7 * R[1] * 6**3 / (768 * EI), MP * 6**2 / (16 * EI)), rel=1e-4)


@pytest.mark.parametrize("settings", [{"restraint_spacing_m": 4}, {"net_area_mm2": 5000}])
def test_a_beam_that_cannot_keep_its_plastic_moment_gets_no_hinge(doc, settings):
    study, beam, post = propped_beam(doc, 0.6 * MP / 1000, **settings)
    api.add_removal(study, post)
    assert (api.check(study).events[0].method, beam.CheckStatus) == ("linear", "fail")


def test_the_beam_over_a_lost_post_buckles_over_its_whole_span(doc):
    study, _, post = propped_beam(doc, 20, restraint_spacing_m=None)
    api.add_removal(study, post)
    sideways = next(check for check in rows(study)["Beam"].checks if "ateral" in check.name)
    assert sideways.combination == "Loss of Post"
    assert 8 in [round(value, 3) for value in sideways.values.values()]


def portal(doc):
    study, case = dead_study(doc)
    columns = [bar(doc, f"Column {x}", (x, 0, 0), (x, 0, 3000)) for x in (0, 5000)]
    beam = bar(doc, "Beam", (0, 0, 3000), (5000, 0, 3000))
    api.set_member(beam, ends="pinned")
    api.add_line_load(case, beam, (0, 0, -2))
    for x in (0, 5000):
        api.add_support(study, (x, 0, 0), "fixed")
    return study, columns, beam


def test_a_mechanism_fails_the_scenario_and_not_the_check(doc, tmp_path):
    study, columns, beam = portal(doc)
    removal = api.add_removal(study, columns[0])
    results = api.check(study)
    assert (removal.CheckStatus, beam.CheckStatus, results.events[0].method) == ("fail", "pass", "mechanism")
    assert "mechanism: 'Beam'" in removal.CheckNotes
    for suffix in ("json", "html", "xlsx", "csv"):
        api.export(study, tmp_path / f"checks.{suffix}")
    assert api.results(study) == results


def test_losing_a_loaded_beam_is_said_to_drop_its_load(doc):
    study, _, beam = portal(doc)
    api.add_removal(study, beam)
    results = api.check(study)
    assert results.total_reactions["Loss of Beam"][2] == approx(-1e4)
    assert any("fall with it" in warning for warning in results.warnings)


@pytest.mark.parametrize("seed", range(3))
def test_the_peak_is_the_whole_frame_plus_twice_the_change(doc, seed):
    """Against two plain analyses, one of them without the member drawn."""
    random = np.random.default_rng(seed)
    heads = [
        np.array([x, y, 3000]) + random.uniform(-400, 400, 3) for x, y in ((0, 0), (5000, 0), (5000, 4000), (0, 4000))
    ]
    forces, found = random.uniform(-0.6, 0.2, (4, 3)), []
    for own, whole in ((doc, True), (FreeCAD.newDocument(), False)):
        study, case = dead_study(own)
        for n, head in enumerate(heads):
            api.add_line_load(case, bar(own, f"Beam {n}", head, heads[n - 1], TUBE), forces[n] / 5)
            api.add_point_load(case, head, forces[n])
            if whole or n < 3:
                column = bar(own, f"Column {n}", (*heads[n][:2] + 200, 0), head, TUBE)
                api.add_support(study, (*heads[n][:2] + 200, 0), "fixed")
        if whole:
            api.add_removal(study, column)
        found.append(api.check(study).supports[:3])
    for intact, damaged in zip(*found, strict=True):
        for kind in ("forces", "moments"):
            before, after = (np.array(getattr(support, kind)["Dead"]) for support in (intact, damaged))
            assert getattr(intact, kind)["Loss of Column 3"] == approx(before + 2 * (after - before), rel=1e-4, abs=0.5)


def test_scan_colours_each_column_by_what_its_loss_does(doc):
    study, case = dead_study(doc)
    xs = (0, 3000, 6000, 11000)
    columns = [bar(doc, f"Column {x}", (x, 0, 0), (x, 0, 3000)) for x in xs]
    for a, b in pairwise(xs):
        beam = bar(doc, f"Beam {a}", (a, 0, 3000), (b, 0, 3000))
        api.set_member(beam, restraint_spacing_m=0, ends="rigid")
        api.add_line_load(case, beam, (0, 0, -12))
    for x in xs:
        api.add_support(study, (x, 0, 0), "fixed")
    scan = api.add_removal_scan(study)
    api.check(study)
    scanned = [column.Utilisation for column in columns]
    assert {column.GoverningCheck for column in columns} == {"Sudden loss"}
    assert (scan.Utilisation, columns[1].CheckStatus, columns[3].CheckStatus) == (max(scanned), "pass", "fail")
    doc.removeObject(scan.Name)
    removals = [api.add_removal(study, column) for column in columns]
    api.check(study)
    assert scanned == approx([removal.Utilisation for removal in removals])


def concrete_beam(doc, kN=11.8, curve=None, **settings):
    study, _ = dead_study(doc, "SP", "B25")
    beam = bar(doc, "Beam", (0, 0, 0), (0, 3560, 0), profiles.rectangle(225, 125))
    api.set_member(beam, **settings)
    api.add_support(study, (0, 0, 0), "fork")
    api.add_support(study, (0, 3560, 0), "roller")
    return study, beam, api.add_sudden_load(study, beam, (0, 0, -kN), curve=curve)


def test_concrete_beam_through_its_moment_curvature_curve(doc, tmp_path):
    study, beam, load = concrete_beam(doc, bars="2x14@195", concrete_MPa=30)
    results = api.check(study)
    (event,) = results.events
    assert (event.peak_displacement, event.force_factor, event.capacity) == approx((0.013212, 1.7129, 18110), rel=0.005)
    assert (load.CheckStatus, load.Utilisation) == ("pass", approx(11800 / 18110, rel=0.005))
    assert (beam.CheckStatus, beam.Utilisation) == ("not checked", load.Utilisation)
    assert results.total_reactions[event.combination][2] == approx(1.7129 * 11800, rel=0.005)
    api.plot(load, tmp_path / "curves.png")
    assert (tmp_path / "curves.png").read_bytes().startswith(b"\x89PNG")

    study.SelfWeight = True
    assert api.check(study).events[0].capacity < 18110 - 500
    load.Force_kN = FreeCAD.Vector(0, 0, -19)
    assert not api.check(study).events[0].arrested
    assert (beam.CheckStatus, load.CheckStatus) == ("fail", "fail")


def test_bars_on_the_wrong_side_are_brittle_and_shear_needs_stirrups(doc):
    study, beam, load = concrete_beam(doc, bars="2x14@30", concrete_MPa=30)
    assert any("BRITTLE" in warning for warning in api.check(study).warnings)
    assert load.CheckStatus == "fail"
    api.set_member(beam, bars="3x20@190; 3x20@35")
    load.Force_kN = FreeCAD.Vector(0, 0, -32)
    api.check(study)
    assert (load.CheckStatus, "stirrups" in load.CheckNotes) == ("not checked", True)
    api.set_member(beam, stirrups_mm2_per_m=600)
    assert any("Stirrups have the same fy" in text for text in api.check(study).assumptions)
    assert load.CheckStatus == "pass"


def test_a_measured_curve_stands_in(doc):
    study, _, load = concrete_beam(doc, 75, [(10, 100), (80, 100)])
    (event,) = api.check(study).events
    assert (event.peak_displacement, event.force_factor, load.Utilisation) == approx((0.02, 4 / 3, 0.8))


def test_concrete_without_bars_is_not_checked(doc):
    study, _, load = concrete_beam(doc)
    api.check(study)
    assert (load.CheckStatus, "has no bars" in load.CheckNotes) == ("not checked", True)


def test_bad_input_names_its_object(doc):
    study, beam, _ = concrete_beam(doc)
    for call, words in (
        (lambda: api.set_member(beam, bars="two of 14"), "'Beam': the bars"),
        (lambda: api.add_sudden_load(study, beam, (0, 0, 0)), "no force"),
        (lambda: api.add_sudden_load(study, beam, (0, 0, -1), curve=[(5, 1), (4, 2)]), "rising displacement"),
        (lambda: api.add_removal(study, beam, hinge_rotation=3), "rotation"),
        (lambda: api.add_removal(study, "Beam"), "no drawn solid"),
        (lambda: api.add_mass(study, (0, 0, 0), -5), "mass in kg"),
        (lambda: (api.set_member(beam, bars="2x14@400"), api.check(study)), "lie outside"),
    ):
        with pytest.raises(api.CheckError, match=words):
            call()
    assert len(study.Group) == 4


def test_example_frame_survives_its_earthquake_and_its_lost_column(doc):
    results = api.check(seismic_frame.build(doc))
    assert results.count("pass") == 64
    assert (results.events[0].method, results.events[0].arrested) == ("plastic hinges", True)


@pytest.mark.parametrize(("code", "group", "factor"), [("SP", "Floor", 0.35), ("EN", "Floor", 0.5), ("EN", None, 0.5)])
def test_the_case_over_the_loss_acts_though_another_is_heavier(doc, code, group, factor):
    study, _, post = propped_beam(doc, 1, code=code)
    for name, x, kN in (("Over the post", 4000, 100), ("Elsewhere", 0, 101)):
        api.add_point_load(api.add_load_case(study, name, "live", group=group), (x, 0, 3000), (0, 0, -kN))
    api.add_removal(study, post)
    # The post and the fixed beam share the load by their stiffnesses.
    in_post = 1 / (1 + 192 * I_MAJOR / 8**3 / ((0.1**2 - 0.088**2) / 3))
    assert api.check(study).events[0].load == approx(in_post * (1 + factor * 100) * 1000, rel=0.005)


@pytest.mark.parametrize(("kN", "arrested"), [(0, True), (200, False)])
def test_the_weight_on_a_hinged_post_works_against_it(doc, kN, arrested):
    study, case = dead_study(doc)
    post = bar(doc, "Post", (0, 0, 0), (0, 0, 3000), profiles.box(200, 200, 10))
    api.add_support(study, (0, 0, 0), "fixed")
    api.add_point_load(case, (0, 0, 3000), (0, 0, -kN - 1e-3))
    api.add_sudden_load(study, post, (34, 0, 0), (0, 0, 3000))
    (event,) = api.check(study).events
    strength = 235e6 * (0.2**3 - 0.18**3) / 4 / 3
    elastic = strength * 3**3 / (3 * E["EN"] * (0.2**4 - 0.18**4) / 12)
    last = elastic + 0.025 * 3
    work = strength * (last - elastic / 2) - kN * 1000 * (last**2 + 0.2 * elastic**2) / (2 * 3)
    assert (event.arrested, event.capacity) == (arrested, approx(work / last, rel=0.002))


@pytest.mark.parametrize(("axis", "sense"), [(1, 1), (2, -1)])
def test_thrust_works_against_a_hinge_within_a_span(doc, axis, sense):
    study, case = dead_study(doc)
    beam = bar(doc, "Beam", (0, 0, 0), (4000, 0, 0), profiles.box(200, 200, 10))
    api.add_support(study, (0, 0, 0), "fork")
    api.add_support(study, (4000, 0, 0), "roller")
    api.add_point_load(case, (4000, 0, 0), (-200, 0, 0))
    api.add_sudden_load(study, beam, tuple(80.0 * sense * (np.arange(3) == axis)))
    strength = 235e6 * (0.2**3 - 0.18**3) / 4
    elastic = strength * 4**3 / (48 * E["EN"] * (0.2**4 - 0.18**4) / 12)
    last = elastic + 0.025 * 4 / 4
    work = strength * (last - elastic / 2) - 200e3 * (last**2 + 0.2 * elastic**2) / 2
    assert api.check(study).events[0].capacity == approx(work / last, rel=0.002)


@pytest.mark.parametrize(("force", "status"), [((0, 0, -5), "pass"), ((0, 50, 0), "not checked")])
def test_assumed_bracing_does_not_take_a_sudden_load(doc, force, status):
    study, nodes = api.add_study(doc, "EN", "S235"), [(1000 * n, 0, 1000 * (n % 2)) for n in range(7)]
    ends = [(nodes[0], nodes[6]), (nodes[1], nodes[5]), *pairwise(nodes)]
    bars = [bar(doc, f"Bar {n}", *own, profiles.box(60, 60, 4)) for n, own in enumerate(ends)]
    api.add_support(study, nodes[0], "pinned")
    api.add_support(study, nodes[6], "roller")
    load = api.add_sudden_load(study, bars[1], force, nodes[3])
    api.check(study)
    assert load.CheckStatus == status


@pytest.mark.parametrize(("given", "length"), [(3.0, 6.0), (1.0, 1.0)])
def test_a_given_buckling_length_grows_when_its_strut_is_lost(doc, given, length):
    study, case = dead_study(doc)
    column, strut = bar(doc, "Column", (0, 0, 0), (0, 0, 6000)), bar(doc, "Strut", (0, 0, 3000), (0, 3000, 3000), TUBE)
    api.set_member(column, buckling_lengths_m=(0, given))
    api.set_member(strut, ends="pinned")
    api.add_support(study, (0, 0, 0), held=("x", "y", "z", "rz"))
    api.add_support(study, (0, 0, 6000), held=("x", "y"))
    api.add_support(study, (0, 3000, 3000), "fixed")
    api.add_point_load(case, (0, 0, 6000), (0, 0, -200))
    api.add_removal(study, strut, factors={"Dead": 1.5})
    found = checks(rows(study)["Column"])["Flexural buckling, minor axis"]
    slenderness = length / np.pi * np.sqrt(AREA * 235e6 / (E["EN"] * I_MINOR))
    phi = (1 + 0.49 * (slenderness - 0.2) + slenderness**2) / 2
    assert found.combination == "Loss of Strut"
    assert found.capacity == approx(AREA * 235e6 / (phi + np.sqrt(phi**2 - slenderness**2)), rel=1e-3)
