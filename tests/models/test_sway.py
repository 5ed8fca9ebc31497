"""Buckling lengths, tilt, second order and drift."""

import math

import pytest
from pytest import approx

from calc_core.sections import profiles
from freecad_workbench import api
from tests.drawing import TUBE, E, bar, checks, only, plain_study, rows

TUBE_EI = E["EN"] * (100**4 - 88**4) / 12e12


def lengths(member):
    return [length.length for length in member.buckling_lengths]


def flagpole(doc, force, **options):
    study, case = plain_study(doc, "EN", **options)
    pole = bar(doc, "Pole", (0, 0, 0), (0, 0, 3000), TUBE)
    api.add_support(study, (0, 0, 0), "fixed")
    api.add_point_load(case, (0, 0, 3000), (0, 0, -force))
    return study, case, pole


def test_cantilever_buckles_over_twice_its_length_whatever_hangs_on_it(doc):
    study, _, _ = flagpole(doc, 100)
    bar(doc, "Bracket", (0, 0, 1500), (600, 0, 1500), TUBE)
    pole = rows(study)["Pole"]
    assert lengths(pole) == approx([6, 6, 6])
    assert checks(pole)["Flexural buckling, minor axis"].values["Ncr [N]"] == approx(math.pi**2 * TUBE_EI / 36)


def test_tilt_enters_the_checks_but_not_the_envelope_or_the_reactions(doc):
    results = api.check(flagpole(doc, 100, imperfections=True)[0])
    pole = results.members[0]
    assert checks(pole)["Bending, major axis"].demand == approx(100e3 * 3 / 200)
    assert (pole.envelope.M_major, *results.total_reactions["ULS"]) == approx((0, 0, 0, 100e3), abs=1e-6)


def test_past_its_euler_load_a_column_fails_and_the_rest_is_not_checked(doc):
    study, _, _ = flagpole(doc, 250)
    bar(doc, "Bracket", (0, 0, 1500), (600, 0, 1500), TUBE)
    found = rows(study)
    assert checks(found["Pole"])["Frame stability"].capacity == approx(math.pi**2 * TUBE_EI / 36 / 250e3, rel=1e-3)
    assert (found["Pole"].status, found["Bracket"].status) == ("fail", "not checked")


def test_the_users_length_wins_but_is_questioned(doc):
    study, _, pole = flagpole(doc, 250)
    api.set_member(pole, buckling_lengths_m=(3, 0))
    found = only(study)
    assert (found.status, lengths(found)[:2]) == ("pass", [3, 0])
    assert any("sways with 6.0" in note for note in found.notes)


def test_leaning_column_lengthens_the_one_that_holds_it_and_its_push_is_amplified(doc):
    study, case, _ = flagpole(doc, 40)
    open_section = profiles.i_section(100, 100, 4, 4)
    api.set_member(bar(doc, "Leaning", (4000, 0, 0), (4000, 0, 3000), profiles.box(200, 200, 10)), ends="pinned")
    api.set_member(bar(doc, "Link", (0, 0, 3000), (4000, 0, 3000), open_section), ends="pinned")
    api.set_member(bar(doc, "Stay", (4000, 0, 3000), (4000, 3000, 3000), open_section), ends="pinned")
    for point in ((4000, 0, 0), (4000, 3000, 3000)):
        api.add_support(study, point, "fixed")
    api.add_point_load(case, (4000, 0, 3000), (0, 0, -40))
    api.add_point_load(case, (0, 0, 3000), (1, 0, 0))
    found = rows(study)
    # With equal loads tan kL = 2 kL, so the true length is 2.70 L; the default is a little longer.
    assert 2.69 * 3 < max(lengths(found["Pole"])) < 2.9 * 3
    assert lengths(found["Leaning"]) == approx([3, 3, 3])
    kL = 3 * math.sqrt(40e3 / TUBE_EI)
    softness = 3 / 40e3 * (math.tan(kL) / kL - 1)
    sway = 1e3 * softness / (1 - softness * 40e3 / 3)
    tension = checks(found["Link"])["Tension"]
    assert (tension.demand, tension.variant) == (approx(40e3 * sway / 3, rel=0.02), "second order")


@pytest.mark.parametrize(("code", "limit"), [("EN", 4 / 300), ("SP", 4 / 150)])
def test_drift_of_a_portal(doc, code, limit):
    study, case = plain_study(doc, code)
    for x in (0, 3000):
        bar(doc, f"Column {x}", (x, 0, 0), (x, 0, 4000), TUBE)
        api.add_support(study, (x, 0, 0), "fixed")
    bar(doc, "Beam", (0, 0, 4000), (3000, 0, 4000), TUBE)
    api.add_point_load(case, (0, 0, 4000), (5, 0, 0))
    drift, k = checks(rows(study)["Column 0"])["Drift"], 4 / 3
    exact = 5e3 * 64 / (12 * TUBE_EI * E[code] / E["EN"]) * (3 * k + 2) / (6 * k + 1)
    assert (drift.demand, drift.capacity) == approx((exact, limit), rel=3e-3)


def test_balcony_beams_are_cantilevers_although_an_edge_beam_joins_their_tips(doc):
    study, case = plain_study(doc, "EN")
    for y in (0, 3000):
        bar(doc, f"Arm {y}", (0, y, 0), (2000, y, 0), TUBE)
        api.add_support(study, (0, y, 0), "fixed")
    edge = bar(doc, "Edge", (2000, 0, 0), (2000, 3000, 0), TUBE)
    api.set_member(edge, ends="pinned")
    api.add_line_load(case, edge, (0, 0, -2))
    assert rows(study)["Arm 0"].envelope.deflection == approx(3e3 * 8 / 3 / TUBE_EI, rel=1e-3)


def test_one_compressed_member_in_a_large_frame(doc):
    study, _, _ = flagpole(doc, 250)
    for n in range(1, 45):
        bar(doc, f"Idle {n}", (1000 * n, 0, 0), (1000 * n, 0, 1000), TUBE)
        api.add_support(study, (1000 * n, 0, 0), "fixed")
    pole = rows(study)["Pole"]
    assert checks(pole)["Frame stability"].capacity == approx(math.pi**2 * TUBE_EI / 36 / 250e3, rel=1e-3)


def test_a_tie_elsewhere_does_not_take_away_the_stiffness_of_a_pulled_chord(doc):
    """A pinned strut leans on a slender chord in tension, which holds it by 4 T / L = 100 kN/m against 20 kN/m."""
    study, case = plain_study(doc, "EN", imperfections=True)
    chord = bar(doc, "Chord", (0, 0, 0), (8000, 0, 0), profiles.rectangle(200, 25))
    api.set_member(bar(doc, "Strut", (4000, 0, 0), (4000, 0, 1000), profiles.box(60, 60, 4)), ends="pinned")
    api.add_support(study, (0, 0, 0), "fork")
    api.add_support(study, (8000, 0, 0), "roller")
    api.add_support(study, (4000, 0, 1000), held=("x", "y"))
    api.add_point_load(case, (8000, 0, 0), (200, 0, 0))
    api.add_point_load(case, (4000, 0, 1000), (0, 0, -20))
    api.set_member(chord, restraint_spacing_m=0)
    api.set_member(bar(doc, "Tie", (0, 3000, 0), (2000, 3000, 0), profiles.rod(16)), role="tie")
    # A swaying post beside them makes the analysis one of second order.
    bar(doc, "Post", (0, 5000, 0), (0, 5000, 3000), profiles.box(60, 60, 4))
    api.add_point_load(case, (0, 5000, 3000), (0, 0, -8))
    for point in ((0, 3000, 0), (2000, 3000, 0), (0, 5000, 0)):
        api.add_support(study, point)
    strut = rows(study)["Strut"]
    assert strut.status == "pass"
    assert "second order" in strut.governing.variant


@pytest.mark.parametrize(("feet", "length"), [([(3, 0), (0, 3)], 6), ([(3, 0), (0, 3), (-3, 0), (0, -3)], 3)])
def test_post_buckles_towards_ties_that_nothing_opposes(doc, feet, length):
    study, case = plain_study(doc, imperfections=True)
    bar(doc, "Post", (0, 0, 0), (0, 0, 3000), TUBE)
    api.add_support(study, (0, 0, 0))
    for x, y in feet:
        api.set_member(bar(doc, "Tie", (0, 0, 3000), (1000 * x, 1000 * y, 0), profiles.rod(16)), role="tie")
        api.add_support(study, (1000 * x, 1000 * y, 0), "pinned")
    api.add_point_load(case, (0, 0, 3000), (0, 0, -100))
    assert rows(study)["Post"].buckling_lengths[0].length == approx(length, rel=0.02)
