"""Where a model stands if no support is given."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from calc_core.pipeline import frame_solids
from calc_core.sections import profiles
from tests.core.drawn import HEB200, HEB240, IPE, PINNED, STEEL, Model

POST = profiles.box(0.08, 0.08, 0.004)
JOIST = profiles.rectangle(0.2, 0.06)
TIMBER = profiles.rectangle(0.12, 0.12)


def supports_of(model):
    """Frame a model, and list its proposed supports as (point, restraint), without those that walls give."""
    structure = frame_solids(model.solids, model.loaded_study(), (), ()).value
    return [(structure.frame.nodes[node], one) for node, one in structure.supports.items() if not one.by_wall]


def places(model, guessed=False):
    points = (point for point, one in supports_of(model) if one.is_guess == guessed)
    return sorted(tuple(point.round(2).tolist()) for point in points)


def column(model, x, y, foot, head, outline=HEB200, plate=False):
    model.bar("Column", outline, (x, y, foot), (x, y, head))
    if plate:
        model.block("Base plate", (x - 0.16, y - 0.16, foot - 0.02), (x + 0.16, y + 0.16, foot), "plate")


def portal(model, y=0, feet=(0, 0), head=4, plates=False):
    for x, foot in zip((0, 5), feet, strict=True):
        column(model, x, y, foot, head, plate=plates)
    return model.bar("Beam", IPE[300], (0, y, head), (5, y, head), restraint_spacing=0)


def truss(model, y, z, post_below=0.0):
    model.bar("Tie", TIMBER, (0, y, z), (6, y, z))
    for x in (0, 6):
        model.bar("Rafter", TIMBER, (x, y, z), (3, y, z + 1.5))
    model.bar("King post", TIMBER, (3, y, z - post_below), (3, y, z + 1.5))


@pytest.mark.parametrize("plates", [True, False])
def test_a_foot_on_a_step_takes_its_half(plates):
    model = Model()
    model.line_load("dead", portal(model, feet=(0, 0.4), plates=plates), 12)
    model.check()
    assert model.reaction("dead", x=5)[2] == approx(30, rel=0.05)
    assert model.statuses("Column", "Beam") == {"pass"}
    assert model.assumes("above the lowest level", "Column")


def test_feet_go_up_a_slope():
    model = Model()
    model.bar("Beam", IPE[300], (0, 0, 4), (12, 0, 4))
    feet = [(0, 0, 0), (4, 0, 0.7), (8, 0, 0.8), (12, 0, 1.4)]
    for foot in feet:
        column(model, *foot, 4)
    assert places(model) == feet
    model.check()
    assert model.statuses("Column", "Beam") == {"pass"}


def test_joists_from_a_frame_to_a_wall_that_is_left_out_bear_on_it():
    model = Model()
    portal(model)
    for x in (0, 2.5, 5):
        model.bar("Joist", IPE[200], (x, 0, 4), (x, 4.5, 4))
    assert [place for place in places(model) if place[2]] == [(x, 4.5, 4) for x in (0, 2.5, 5)]


def test_a_floor_with_simple_joints_does_not_slide_off_its_bearings():
    model = Model(construction="simple")
    column(model, 0, -4, 0, 3)
    for y in (0, 4):
        model.bar("Girder", IPE[300], (0, y, 3), (6, y, 3))
    for x in (2, 4):
        model.bar("Joist", IPE[200], (x, 0.08, 3), (x, 3.92, 3))
    model.check()
    assert model.statuses("Girder", "Joist") == {"pass"}


@pytest.mark.parametrize("plates", [True, False])
def test_a_frame_on_a_floor_that_is_not_drawn_stands(plates):
    model = Model()
    portal(model, plates=plates)
    portal(model, y=6, feet=(3.2, 3.2), head=6.5, plates=plates)
    assert places(model) == [(0, 0, 0), (0, 6, 3.2), (5, 0, 0), (5, 6, 3.2)]


def test_a_column_on_a_raised_pad_has_a_foot():
    model = Model()
    portal(model, feet=(0, 1.5))
    model.block("Pad", (4.3, -0.7, 1.2), (5.7, 0.7, 1.5), material="C25/30")
    assert places(model) == [(0, 0, 0), (5, 0, 1.5)]


def stub(model):
    model.bar("Stub", HEB200, (2, 0, 2.9), (2, 0, 4))


def hanger_with_a_plate(model):
    column(model, 2, 0, 2.5, 4, outline=POST, plate=True)


def railing(model):
    for x in (1, 4):
        model.bar("Post", POST, (x, 0.1, 3.7), (x, 0.1, 5.1))
    model.bar("Rail", POST, (0.5, 0.1, 5.1), (4.5, 0.1, 5.1))


def hung_mezzanine(model):
    for x in (1.5, 3.5):
        model.bar("Hanger", POST, (x, 0, 0.7), (x, 0, 4))
    model.bar("Deck beam", IPE[200], (1.2, 0, 0.8), (3.8, 0, 0.8))


def canopy(model):
    for x in (0, 5):
        model.bar("Arm", IPE[200], (x, 0, 4), (x, 3, 4))
    model.bar("Fascia", IPE[200], (-0.5, 3, 4), (5.5, 3, 4))
    model.bar("Downstand", POST, (2.5, 3, 3.4), (2.5, 3, 4))


def deep_beam_on_a_slight_one(model):
    portal(model, y=8)
    model.bar("Edge", IPE[120], (0, -0.5, 4), (0, 8.5, 4))
    model.bar("Deep", IPE[400], (-8, 4, 4), (0, 4, 4))
    column(model, -8, 4, 0, 4)


def crane_bracket(model):
    model.bar("Bracket", IPE[300], (0, 0, 3), (0.8, 0, 3))


def beam_that_stops_short(model):
    portal(model, y=6)
    model.bar("Short", IPE[200], (2, 0, 4), (2, 5.8, 4))


def purlin_on_cleats_that_are_not_drawn(model):
    portal(model, y=6)
    model.bar("Purlin", IPE[120], (2, -1, 4.3), (2, 7, 4.3))


def post_over_a_floor_that_is_not_drawn(model):
    column(model, 0, 0, 4.4, 7, plate=True)


@pytest.mark.parametrize(
    "draw",
    [
        stub,
        hanger_with_a_plate,
        railing,
        hung_mezzanine,
        canopy,
        deep_beam_on_a_slight_one,
        crane_bracket,
        beam_that_stops_short,
        purlin_on_cleats_that_are_not_drawn,
        post_over_a_floor_that_is_not_drawn,
    ],
)
def test_what_the_frame_carries_gets_no_support(draw):
    model = Model()
    portal(model)
    draw(model)
    assert {point[2].round(2) for point, _ in supports_of(model)} == {0}


def test_an_overloaded_cantilever_fails():
    """30 kN/m on 3 m gives 1.35 x 135 kNm, and an IPE 200 resists 52."""
    model = Model()
    column(model, 0, 0, 0, 3, outline=HEB240)
    model.line_load("dead", model.bar("Arm", IPE[200], (0, 0, 3), (3, 0, 3), restraint_spacing=0), 30)
    assert len(model.check().supports) == 1
    assert model.statuses("Arm") == {"fail"}


def test_a_brace_at_a_foot_shares_its_support():
    model = Model()
    portal(model)
    model.bar("Brace", profiles.box(0.14, 0.14, 0.005), (0, 0, 0.1), (5, 0, 4))
    assert places(model) == [(0, 0, 0), (5, 0, 0)]


def test_a_beam_on_masonry_that_is_left_out_is_simply_supported():
    model = Model()
    portal(model)
    model.line_load("dead", model.bar("Lintel", IPE[200], (0, 4, 2.5), (4, 4, 2.5), restraint_spacing=0), 5)
    model.check()
    own_weight = STEEL * IPE[200].moments.area
    assert model.moment("Lintel") == approx(1.35 * (5 + own_weight) * 4**2 / 8, rel=0.01)
    assert model.statuses("Lintel") == {"pass"}
    assert model.assumes("NOT DRAWN", "Lintel")
    assert any("ends in the air" in note for note in model.worst("Lintel").notes)


def test_a_loose_part_of_a_model_with_walls_stays_loose():
    model = Model(material="C24")
    for x in (0, 4):
        model.wall("Wall", (x - 0.1, 0, 0), (x + 0.1, 3, 2.5))
    model.bar("Joist", JOIST, (-0.1, 1, 2.6), (4.1, 1, 2.6))
    model.bar("Stray", JOIST, (0, 6, 2.6), (4, 6, 2.6))
    model.bar("Stray post", TIMBER, (2, 8, 3), (2, 8, 5.5))
    assert supports_of(model) == []


def test_a_short_overhang_of_a_loose_floor_stays_a_cantilever():
    model = Model()
    portal(model)
    model.bar("Trimmer", IPE[200], (1, 10, 3), (4, 10, 3))
    model.bar("Joist", IPE[200], (2.5, 5, 3), (2.5, 9.95, 3))
    model.bar("Balcony", IPE[200], (2.5, 10.05, 3), (2.5, 11, 3))
    assert [place for place in places(model) if place[2]] == [(1, 10, 3), (2.5, 5, 3), (4, 10, 3)]


def test_a_canopy_of_five_metres_is_a_cantilever_where_nothing_speaks_of_masonry():
    model = Model()
    column(model, 0, 0, 0, 3)
    model.bar("Beam", IPE[200], (0, 0, 3), (5, 0, 3))
    assert places(model) == [(0, 0, 0)]


@pytest.mark.parametrize(("sign", "is_guess"), [("none", True), ("padstone", False), ("pin", False)])
def test_a_long_beam_from_a_column_is_supported_on_a_guess_unless_there_is_a_sign(sign, is_guess):
    model = Model()
    column(model, 0, 0, 0, 3)
    model.bar("Beam", IPE[300], (0, 0, 3), (6, 0, 3), ends=PINNED if sign == "pin" else None)
    if sign == "padstone":
        model.block("Padstone", (5.8, -0.15, 2.7), (6, 0.15, 2.85), material="C25/30")
    ((point, bearing),) = [one for one in supports_of(model) if one[0][2] > 1]
    assert (point[0], bearing.is_in_the_air, bearing.is_guess) == (approx(6, abs=0.15), True, is_guess)


@pytest.mark.parametrize(("level", "post_below"), [(0, 0), (0, 0.3), (3, 0.3)])
def test_the_tie_of_a_truss_takes_the_thrust(level, post_below):
    """10 kN at a ridge 1.5 m over a span of 6 m gives 10 x 6 / 4 / 1.5 = 10 kN."""
    model = Model(material="C24")
    if level:
        portal(model, y=5)
    truss(model, 0, level, post_below)
    model.point_load("live", (3, 0, level + 1.5), (0, 0, -10))
    model.check(alone="live")
    assert [place for place in places(model) if place[1] == 0] == [(0, 0, level), (6, 0, level)]
    assert model.tension("Tie") == approx(10, rel=0.05)


def test_a_roof_lies_on_its_wall_plates_and_not_on_its_eaves():
    model = Model(material="C24")
    for x in (0, 6):
        model.bar("Wall plate", TIMBER, (x, 0, 0), (x, 4, 0))
    for y in (0.5, 2, 3.5):
        for eaves in (-0.8, 6.8):
            model.bar("Rafter", JOIST, (eaves, y, -0.21), (3, y, 1.69))
    assert places(model) == [(0, 0, 0), (0, 4, 0), (6, 0, 0), (6, 4, 0)]
    assert places(model, guessed=True) == [(x, y, 0) for x in (0, 6) for y in (0.5, 2, 3.5)]


def test_a_thin_sheet_that_reaches_the_ground_bears_no_beam():
    model = Model()
    portal(model)
    model.block("Sheet", (2, -0.4, 0), (2.008, 0.4, 3.85))
    assert places(model) == [(0, 0, 0), (5, 0, 0)]


@pytest.mark.parametrize("kind", ["wall", "footing"])
@pytest.mark.parametrize(("load", "status"), [(12, "pass"), (40, "fail")])
def test_two_leaves_are_one_bearing(kind, load, status):
    """An IPE 300 resists 148 kNm."""
    model = Model()
    for x in (-0.05, 5.95, 6.1):
        model.block("Leaf", (x, -1, 0), (x + 0.1, 1, 2.5 if kind == "wall" else 0.5), kind)
    level = 2.65 if kind == "wall" else 0.65
    model.line_load("dead", model.bar("Beam", IPE[300], (-0.05, 0, level), (6.2, 0, level), restraint_spacing=0), load)
    model.check()
    assert model.statuses("Beam") == {status}
    assert model.moment("Beam") == approx(1.35 * (load + 0.42) * 6**2 / 8, rel=0.04)
    assert max(abs(one.forces["dead"][2]) for one in model.results.supports) == approx(load * 3125, rel=0.05)


def test_two_beams_that_meet_on_a_pad_share_one_bearing():
    model = Model()
    for x, y in ((0, 0), (4, 0), (0, 3)):
        model.block("Pad", (x - 0.25, y - 0.25, -0.6), (x + 0.25, y + 0.25, -0.1), "footing")
    model.bar("Edge", IPE[200], (0, 0, 0), (4, 0, 0))
    model.bar("Cross", IPE[200], (0, 0.05, 0), (0, 3, 0))
    assert len(supports_of(model)) == 3


def test_two_supports_of_the_user_that_clamp_are_named():
    model = Model()
    model.beam_on_forks("Beam", IPE[300], (0, 0, 0), (5, 0, 0))
    model.hold((4.85, 0, 0), "roller")
    assert len(model.check().supports) == 3
    assert model.warns("clamp it", "Support 2")


@pytest.mark.parametrize("seed", range(4))
def test_the_places_do_not_depend_on_order_turning_or_mirroring(seed):
    random = np.random.default_rng(seed)
    model = Model()
    portal(model, feet=(0, random.uniform(0.1, 0.7)), plates=bool(seed % 2))
    crane_bracket(model)
    stub(model)
    truss(model, y=-4, z=random.uniform(2, 5), post_below=0.25)
    model.bar("Lintel", IPE[200], (8, 0, 2), (8 + random.uniform(1, 5), 1, 2))
    expected = np.array([point for point, _ in supports_of(model)])

    angle = random.uniform(0, 2 * np.pi)
    turn = np.array([[np.cos(angle), np.sin(angle), 0], [np.sin(angle), -np.cos(angle), 0], [0, 0, 1]])  # and a mirror
    moved = [replace(one, vertices=one.vertices @ turn, triangles=one.triangles[:, ::-1]) for one in model.solids]
    model.solids = [moved[number] for number in random.permutation(len(moved))]
    found = np.array([point for point, _ in supports_of(model)]) @ turn.T
    assert len(found) == len(expected) == 6
    assert np.linalg.norm(found[:, None] - expected, axis=2).min(axis=1).max() < 1e-3
