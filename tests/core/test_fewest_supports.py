"""A proposed support takes no load from a member that could carry it, unless it is also tried without."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from calc_core.sections import profiles
from tests.core.drawn import HEB200, HEB240, IPE, STEEL, Model
from tests.core.test_proposed_supports import POST, column, places, portal, supports_of

ROD = profiles.rod(0.02)


def beam(model, label, outline, start, end, kN_per_m=0):
    solid = model.bar(label, outline, start, end, restraint_spacing=0)
    if kN_per_m:
        model.line_load("dead", solid, kN_per_m)
    return solid


def own_moment(outline, span):
    return STEEL * outline.moments.area * span**2 / 8


def floor(model, gap=0.0, outline=IPE[240], drop=0.0, plates=False):
    for y in (0, 3):
        beam(model, "Girder", IPE[240], (0, y, 3), (6, y, 3))
    for x in (2, 4):
        beam(model, "Secondary", outline, (x, 0.06 + gap, 3 - drop), (x, 2.94 - gap, 3 - drop), kN_per_m=25)
        for y in (0.06, 2.94 - gap) if plates else ():
            model.block("End plate", (x - 0.07, y, 2.8), (x + 0.07, y + gap, 3.12), "plate")


@pytest.mark.parametrize("how", [{"gap": 0.015}, {"outline": IPE[360], "drop": 0.06}, {"gap": 0.012, "plates": True}])
def test_girders_carry_their_secondaries_in_a_floor_without_columns(how):
    """Two loads of 36 kN at the thirds give 1.35 x 72 kNm, and an IPE 240 resists 86."""
    model = Model()
    floor(model, **how)
    model.check()
    assert model.moment("Girder") == approx(1.35 * (36 * 2 + own_moment(IPE[240], 6)), rel=0.03)
    assert model.statuses("Girder") == {"fail"}


def test_a_ring_lies_on_its_corners_and_not_on_its_joists_or_outriggers():
    model = Model()
    floor(model, outline=IPE[360], drop=0.06)
    for x in (0, 6):
        beam(model, "Edge", IPE[240], (x, 0, 3), (x, 3, 3))
    beam(model, "Outrigger", IPE[240], (3, 3, 3), (3, 4, 3))
    assert places(model) == [(x, y, 3) for x in (0, 6) for y in (0, 3)]
    assert places(model, guessed=True) == []


def test_a_lug_is_no_ground():
    model = Model()
    beam(model, "Beam", IPE[200], (0, 0, 3), (6, 0, 3))
    for x in (2, 4):
        model.block("Lug", (x - 0.1, -0.008, 2.75), (x + 0.1, 0.008, 2.9), "plate")
    assert places(model) == [(0, 0, 3), (6, 0, 3)]


@pytest.mark.parametrize("is_spliced", [True, False])
def test_two_pieces_in_line_are_one_span_if_spliced_and_may_be_two_if_not(is_spliced):
    model = Model()
    gap = 0.02 * is_spliced
    for start, end in ((0, 4 - gap), (4 + gap, 8)):
        beam(model, "Beam", IPE[300], (start, 0, 3), (end, 0, 3))
    for x in (3.98, 4) if is_spliced else ():
        model.block("End plate", (x, -0.09, 2.76), (x + 0.02, 0.09, 3.17), "plate")
    assert places(model) == [(0, 0, 3), (8, 0, 3)]
    assert places(model, guessed=True) == ([] if is_spliced else [(4, 0, 3)])


def test_a_beam_with_one_bearing_plate_is_supported_at_both_ends():
    model = Model()
    beam(model, "Beam", IPE[240], (0, 0, 3), (4, 0, 3))
    model.block("Bearing plate", (0, -0.1, 2.865), (0.2, 0.1, 2.88), "plate")
    assert [x for x, _, _ in places(model)] == approx([0.1, 4], abs=0.05)


@pytest.mark.parametrize("has_fascia", [False, True])
def test_a_canopy_on_wall_plates_is_also_tried_as_a_cantilever(has_fascia):
    """25 kN/m on 2 m gives 1.35 x 50 kNm, and an IPE 200 resists 52."""
    model = Model()
    for y in (0, 2.5):
        model.block("Wall plate", (-0.02, y - 0.12, 2.82), (0, y + 0.12, 3.18), "plate")
        beam(model, "Arm", IPE[200], (0, y, 3), (2, y, 3), kN_per_m=25)
    if has_fascia:
        beam(model, "Fascia", IPE[200], (2.05, -0.05, 3), (2.05, 2.55, 3))
    assert places(model) == [(0, 0, 3), (0, 2.5, 3)]
    model.check()
    assert model.statuses("Arm") == {"not checked"}


@pytest.mark.parametrize(
    ("beside_frame", "foot", "plate"), [(False, 4.7, False), (False, 4.7, True), (True, 3.6, True)]
)
def test_a_hanger_with_a_load_on_its_end_is_no_foot(beside_frame, foot, plate):
    model = Model()
    if beside_frame:
        portal(model, y=-5)
    beam(model, "Roof beam", IPE[200], (0, 0, 6), (6, 0, 6))
    column(model, 3, 0, foot, 5.9, outline=POST, plate=plate)
    model.point_load("dead", (3, 0, foot), (0, 0, -35))
    model.check()
    assert model.moment("Roof beam") == approx(1.35 * (35 * 6 / 4 + own_moment(IPE[200], 6)), rel=0.02)
    assert model.statuses("Roof beam") == {"fail"}


@pytest.mark.parametrize(("outline", "foot"), [(HEB200, 1.7), (POST, 0.7)])
@pytest.mark.parametrize(("kN", "status"), [(35, "not checked"), (2, "pass")])
def test_a_short_or_slight_post_under_a_lone_beam_may_stand_or_hang(kN, status, outline, foot):
    """If it hangs, 35 kN gives 1.35 x 52.5 kNm against 52."""
    model = Model()
    beam(model, "Beam", IPE[200], (0, 0, 3), (6, 0, 3))
    column(model, 3, 0, foot, 2.9, outline=outline)
    model.point_load("dead", (3, 0, 3), (0, 0, -kN))
    model.check()
    assert model.statuses("Beam") == {status}


def test_a_slight_post_that_ends_near_the_floor_is_a_guess():
    model = Model()
    portal(model)
    column(model, 2.5, 0, 0.6, 4, outline=POST)
    assert places(model, guessed=True) == [(2.5, 0, 0.6)]


@pytest.mark.parametrize("x", [3, 1.2])
def test_a_loaded_beam_under_others_may_hang_from_them(x):
    """If it does, 50 kN at 1.2 m gives 1.35 x 48 kNm against 52."""
    model = Model()
    for y in (0, 3):
        beam(model, "Roof beam", IPE[200], (0, y, 3), (6, y, 3))
    beam(model, "Monorail", IPE[300], (x, -0.3, 2.75), (x, 3.3, 2.75))
    model.point_load("dead", (x, 1.5, 2.75), (0, 0, -100))
    model.check()
    assert model.statuses("Roof beam") == {"not checked"}


@pytest.mark.parametrize("x", [1, 2])
def test_a_walkway_on_tubes_may_hang_from_the_roof(x):
    """If it does, 48 kN at 1 m from each end gives 1.35 x 48 kNm against 52."""
    model = Model()
    for y in (0, 3):
        beam(model, "Roof beam", IPE[200], (0, y, 6), (6, y, 6))
    for at in (x, 6 - x):
        beam(model, "Walkway", IPE[300], (at, -0.1, 3.45), (at, 3.1, 3.45), kN_per_m=30)
        for y in (0, 3):
            model.bar("Tube", POST, (at, y, 3.6), (at, y, 5.9))
    model.check()
    assert "pass" not in model.statuses("Roof beam")


def test_rods_carry_nothing_on_their_heads():
    model = Model()
    for y in (0, 3):
        beam(model, "Roof beam", IPE[200], (0, y, 6), (6, y, 6))
        for x in (2, 4):
            model.bar("Rod", ROD, (x, y, 3.6), (x, y, 5.9))
    for x in (2, 4):
        beam(model, "Walkway", IPE[200], (x, -0.1, 3.5), (x, 3.1, 3.5))
    assert places(model) == [(x, y, 6) for x in (0, 6) for y in (0, 3)]
    assert places(model, guessed=True) == []


def balcony(model):
    for x in (0, 4):
        beam(model, "Girder", HEB240, (x, 0, 3), (x, 3, 3))
    for y in (0.7, 2.3):
        beam(model, "Joist", IPE[240], (0.006, y, 3), (3.994, y, 3))
        beam(model, "Balcony", IPE[200], (4.006, y, 3), (6, y, 3))


def test_the_tip_of_a_flush_balcony_is_at_most_a_guess():
    model = Model()
    balcony(model)
    assert places(model) == [(x, y, 3) for x in (0, 4) for y in (0, 3)]
    assert places(model, guessed=True) == [(6, 0.7, 3), (6, 2.3, 3)]


@pytest.mark.parametrize("is_loaded", [False, True])
def test_a_thin_plate_under_a_tip_is_no_padstone(is_loaded):
    model = Model()
    portal(model)
    beam(model, "Balcony", IPE[200], (5, 0, 4), (7, 0, 4))
    model.block("Plate", (6.85, -0.075, 3.89), (7, 0.075, 3.9), "plate")
    if is_loaded:
        model.point_load("dead", (7, 0, 4), (0, 0, -10))
    assert places(model) == [(0, 0, 0), (5, 0, 0)]
    assert len(places(model, guessed=True)) == (not is_loaded)


@pytest.mark.parametrize("construction", ["rigid", "simple"])
def test_joists_from_a_row_of_posts_lie_on_a_wall(construction):
    model = Model(construction=construction)
    for y in (0, 4):
        column(model, 0, y, 0, 2.6)
    beam(model, "Girder", IPE[300], (0, -0.1, 2.75), (0, 4.1, 2.75))
    model.bar("Brace", POST, (0, 0, 0.1), (0, 4, 2.5))
    for y in (0.6, 2, 3.4):
        beam(model, "Joist", IPE[200], (0, y, 2.75), (3.5, y, 2.75), kN_per_m=4)
    model.check()
    assert model.moment("Joist") == approx(1.35 * (4 * 3.5**2 / 8 + own_moment(IPE[200], 3.5)), rel=0.03)
    assert "fail" not in model.statuses("Column", "Girder", "Joist")


def test_long_beams_that_end_side_by_side_may_lie_on_a_wall():
    model = Model()
    portal(model)
    for x in (0, 5):
        beam(model, "Arm", IPE[240], (x, 0, 4), (x, 3.5, 4))
    assert places(model, guessed=True) == [(0, 3.5, 4), (5, 3.5, 4)]


def test_a_wall_elsewhere_leaves_raised_feet_as_guesses():
    model = Model()
    portal(model, feet=(-2.5, 0))
    model.wall("Wall", (0, 3, 0), (5, 3.2, 3))
    assert places(model, guessed=True) == [(5, 0, 0)]


@pytest.mark.parametrize("pads", [[(-0.9, 0), (5, 5.9)], [(-0.14, 0), (5, 5.14), (5.44, 5.54)]])
def test_a_pad_does_not_clamp_a_beam(pads):
    """The span is 5 m in the clear, and the force acts within a depth of each face."""
    model = Model()
    for start, end in pads:
        model.block("Pad", (start, -0.45, 0), (end, 0.45, 0.5), "footing")
    beam(model, "Beam", HEB200, (pads[0][0], 0, 0.6), (pads[-1][1], 0, 0.6), kN_per_m=10)
    assert len(model.check().supports) == 2
    assert 5**2 / 8 < model.moment("Beam") / (1.35 * 10.6) < 5.4**2 / 8


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("draw", [floor, balcony])
def test_a_floor_gets_the_same_supports_however_it_is_ordered_turned_or_mirrored(draw, seed):
    random = np.random.default_rng(seed)
    model = Model()
    draw(model)
    expected = np.array([[*point, one.is_guess] for point, one in supports_of(model)])

    angle = random.uniform(0, 2 * np.pi)
    turn = np.array([[np.cos(angle), np.sin(angle), 0], [np.sin(angle), -np.cos(angle), 0], [0, 0, 1]])
    moved = [replace(one, vertices=one.vertices @ turn, triangles=one.triangles[:, ::-1]) for one in model.solids]
    model.solids = [moved[number] for number in random.permutation(len(moved))]
    found = np.array([[*(point @ turn.T), one.is_guess] for point, one in supports_of(model)])
    assert len(found) == len(expected)
    assert np.linalg.norm(found[:, None] - expected, axis=2).min(axis=1).max() < 1e-3
