"""Slabs whose supports are of several kinds, or stand on something else than they seem to."""

from itertools import product

import pytest
from pytest import approx

from calc_core.model.earthquake import TABLE, Seismic
from calc_core.model.study import SELF_WEIGHT
from calc_core.sections import profiles
from tests.core.drawn import CONCRETE, HEB200, IPE, PINNED, RIGID, TUBE, Model

CORNERS = list(product((0, 6), (0, 6)))


def roof_on_walls_on_beams(**options):
    """Draw a concrete roof of 7 x 4.2 m, on two walls of 3 m that stand on steel beams."""
    model = Model(**options)
    for y in (0, 4):
        for x in (0, 7):
            model.column("Column", HEB200, x, y, top=3)
        model.bar("Beam", IPE[400], (0, y, 2.8), (7, y, 2.8), ends=PINNED, restraint_spacing=0)
        model.wall("Wall", (0, y - 0.1, 3), (7, y + 0.1, 6), "masonry")
    return model, model.slab("Roof", (0, -0.1, 6), (7, 4.1, 6.25))


def test_a_stiff_roof_does_not_hang_the_beams_under_its_walls():
    model, roof = roof_on_walls_on_beams(self_weight=False)
    model.floor_load("live", roof, 5)
    model.check(alone="live")
    assert model.moment("Beam") == approx(5 * 2.1 * 7**2 / 8, rel=0.05)


def test_the_frame_under_a_storey_of_mere_weight_does_not_pass_an_earthquake():
    model, _ = roof_on_walls_on_beams(earthquakes=(Seismic("Quake", TABLE, {}, table=((0, 0.1), (10, 0.1))),))
    model.check()
    assert model.statuses("Column") == {"not checked"}
    assert any("overturning" in gap and "'Roof'" in gap for gap in model.worst("Column").gaps)


def flat_slab(**settings):
    """Draw two bays of 6 m each way, on steel columns."""
    model = Model(self_weight=False)
    for x, y in product((0, 6, 12), repeat=2):
        model.column("Middle" if x == y == 6 else "Column", TUBE, x, y, top=3)
    model.floor_load("live", model.slab("Slab", (-0.1, -0.1, 3), (12.1, 12.1, 3.22), **settings), 5)
    return model


@pytest.mark.parametrize(("start", "end"), [((0.1, 0), (5.9, 0)), ((2, 3), (4, 3))], ids=["trimmer", "runway"])
def test_one_steel_beam_leaves_a_flat_slab_its_continuity(start, end):
    """Two equal spans bring 1.25 of a span's load to the middle with pinned ends, and 1 with clamped ones."""
    model = flat_slab()
    model.bar("Beam", IPE[200], (*start, 2.9), (*end, 2.9), ends=PINNED)
    model.check(alone="live")
    assert model.role("Slab") == "shell"
    assert 1.15**2 < model.compression("Middle") / (5 * 36) < 1.3**2
    assert model.statuses("Beam") == {"not checked"}
    assert model.statuses("Column", "Middle") == {"pass"}


def test_a_beam_under_a_slab_that_the_user_made_a_shell_gets_its_verdict():
    model = flat_slab(role="shell")
    model.bar("Beam", IPE[200], (0.1, 0, 2.9), (5.9, 0, 2.9), ends=PINNED)
    model.check(alone="live")
    assert model.statuses("Beam") == {"pass"}


@pytest.mark.parametrize(("role", "status"), [(None, "not checked"), ("diaphragm", "pass")])
def test_a_bare_column_under_a_slab_on_beams_does_not_pass_unasked(role, status):
    model = flat_slab(role=role)
    for edge, start in product((0, 12), (0, 6)):
        model.bar("Beam", IPE[360], (start + 0.1, edge, 2.82), (start + 5.9, edge, 2.82), ends=PINNED)
        model.bar("Beam", IPE[360], (edge, start + 0.1, 2.82), (edge, start + 5.9, 2.82), ends=PINNED)
    model.check(alone="live")
    assert model.role("Slab") == "diaphragm"
    assert model.statuses("Middle") == {status}
    assert model.statuses("Column", "Beam") == {"pass"}


def frame_on_podium(on_steel, ends=None):
    """Draw one unbraced bay of simple construction, on a slab whose own frame is stable."""
    model = Model(construction="simple")
    model.slab("Podium", (-0.2, -0.2, 3), (6.2, 6.2, 3.3))
    for x, y in CORNERS:
        model.column("Pier", profiles.rectangle(0.4, 0.4), x, y, top=3, material="C30/37")
    for y in (0, 6) if on_steel else ():
        model.bar("Girder", IPE[400], (0.2, y, 2.8), (5.8, y, 2.8))
    for x, y in product((1, 5), (0, 6)):
        model.bar("Column", HEB200, (x, y, 3.3), (x, y, 6.3), ends=ends)
    for y in (0, 6):
        model.bar("Beam", IPE[300], (1, y, 6.15), (5, y, 6.15))
    for x in (1, 5):
        model.bar("Beam", IPE[300], (x, 0, 6.15), (x, 6, 6.15))
    return model


@pytest.mark.parametrize("on_steel", [False, True], ids=["shell", "diaphragm"])
def test_simple_columns_on_a_podium_need_bracing_as_they_do_on_the_ground(on_steel):
    model = frame_on_podium(on_steel)
    model.check()
    assert model.warns("MECHANISM", "Beam")
    assert model.statuses("Beam") == {"not checked"}


def test_columns_that_are_stated_rigid_stand_on_a_podium_unbraced():
    model = frame_on_podium(on_steel=False, ends=RIGID)
    model.check()
    assert model.statuses("Column") == {"pass"}


def hall(slab_level, on_pads, **settings):
    """Draw four columns from z = 0, which rise through a slab to a roof of 6.4 x 6.4 x 0.2 m."""
    model = Model()
    for x, y in CORNERS:
        model.bar("Column", HEB200, (x, y, 0), (x, y, 4))
        if on_pads:
            model.block("Pad", (x - 0.7, y - 0.7, -0.5), (x + 0.7, y + 0.7, 0), "footing")
    floor = model.slab("Floor", (-0.2, -0.2, slab_level), (6.2, 6.2, slab_level + 0.15), **settings)
    model.slab("Roof", (-0.2, -0.2, 4), (6.2, 6.2, 4.2))
    model.floor_load("live", floor, 10)
    model.check(alone="live")
    return model


@pytest.mark.parametrize(("slab_level", "on_pads"), [(0.3, False), (0.45, True), (1.3, True)])
def test_a_slab_just_above_the_feet_lies_on_the_ground(slab_level, on_pads):
    model = hall(slab_level, on_pads)
    assert model.reaction("live")[2] == approx(0, abs=1e-6)
    assert model.reaction()[2] < 1.1 * 6.4**2 * 0.2 * CONCRETE
    assert model.warns("lie on the ground", "Floor")
    assert model.warns("reach NO member", "Floor load")


@pytest.mark.parametrize(
    ("slab_level", "on_pads", "role"), [(1.3, False, None), (1.8, True, None), (0.45, True, "shell")]
)
def test_a_higher_slab_or_one_that_is_said_to_span_is_carried(slab_level, on_pads, role):
    assert hall(slab_level, on_pads, role=role).reaction("live")[2] == approx(10 * 6.4**2, rel=0.01)


def test_a_low_slab_on_the_heads_of_posts_is_carried():
    model = Model()
    for x, y in CORNERS:
        model.bar("Post", HEB200, (x, y, 0), (x, y, 0.5))
    model.floor_load("live", model.slab("Stage", (-0.2, -0.2, 0.5), (6.2, 6.2, 0.7)), 5)
    model.check(alone="live")
    assert model.compression("Post") == approx(5 * 6.4**2 / 4, rel=0.02)


@pytest.mark.parametrize("soffit", [2.65, 2.7, 2.75, 2.85, 2.95])
def test_a_slab_loads_the_beams_at_its_edges_at_any_level_within_their_depth(soffit):
    model = Model(self_weight=False)
    for y in (0, 4):
        for x in (0, 6):
            model.column("Column", HEB200, x, y, top=3)
        model.bar("Beam", IPE[400], (0, y, 2.85), (6, y, 2.85), ends=PINNED)
    model.floor_load("live", model.slab("Slab", (0, 0.09, soffit), (6, 3.91, soffit + 0.12)), 5)
    model.check(alone="live")
    assert model.moment("Beam") == approx(5 * 1.91 * 6**2 / 8, rel=0.03)


def beam_on_columns(**options):
    model = Model(**options)
    for x in (0, 6):
        model.column("Column", HEB200, x, 0, top=3)
    model.bar("Beam", IPE[400], (0, 0, 2.8), (6, 0, 2.8), ends=PINNED, restraint_spacing=0)
    return model


@pytest.mark.parametrize("lower", [{"material": "masonry"}, {"material": "plasterboard"}, {"role": "weight"}])
@pytest.mark.parametrize(("kind", "length"), [("wall", 5.8), ("", 2.0)])
def test_infill_that_is_drawn_up_through_a_beam_takes_nothing_from_it(lower, kind, length):
    model = beam_on_columns()
    model.wall("Infill", (0.1, -0.1, 0), (5.9, 0.1, 3), **lower)
    width = 0.2 if kind else 1.0
    model.block("Load", (3 - length / 2, -width / 2, 3), (3 + length / 2, width / 2, 4.2), kind, "C25/30")
    model.check(alone=SELF_WEIGHT)
    weight = length * width * 1.2 * CONCRETE
    assert model.moment("Beam") == approx(weight * (6 / 4 - length / 8) + 0.65 * 6**2 / 8, rel=0.05)


def steel_bay():
    model = Model(self_weight=False)
    for x, y in CORNERS:
        model.column("Column", HEB200, x, y, top=3)
    for edge in (0, 6):
        model.bar("Side", IPE[360], (0, edge, 2.82), (6, edge, 2.82), ends=PINNED)
        model.bar("Front" if edge else "Back", IPE[360], (edge, 0, 2.82), (edge, 6, 2.82), ends=PINNED)
    return model


def test_a_thin_leaf_under_a_cantilever_does_not_prop_it():
    model = steel_bay()
    model.wall("Leaf", (7.5, 0, 0), (7.6, 6, 3), "masonry")
    model.floor_load("live", model.slab("Slab", (0, 0, 3), (7.6, 6, 3.15)), 3)
    model.check(alone="live")
    assert model.reaction("live", x=6)[2] == approx(3 * 7.6 * 6 * 3.8 / 6, rel=0.02)


@pytest.mark.parametrize("width", [3, 6])
def test_a_balcony_that_is_loaded_alone_is_held_by_the_span_behind_it(width):
    """By the lever rule the front beam gets 1.125 of the load; on a shorter lever it would get several times that."""
    model = steel_bay()
    model.slab("Slab", (0, 0, 3), (6, 6, 3.15))
    model.floor_load("live", model.slab("Balcony", (6, 3 - width / 2, 3), (7.5, 3 + width / 2, 3.15)), 4)
    model.check(alone="live")
    by_lever = 1.125 * 4 * 1.5 * width * (6 / 4 - width / 8)
    assert 0.97 * by_lever < model.moment("Front") < 1.2 * by_lever
    assert model.statuses("Front") == {"pass"}
