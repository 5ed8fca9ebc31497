"""A load on a bracket brings its moment to the member, whether or not the bracket is read as a bar."""

import numpy as np
import pytest
from pytest import approx

from calc_core.model.earthquake import Mass
from calc_core.model.study import GRAVITY, SELF_WEIGHT
from calc_core.sections import profiles
from tests.core.drawn import HEB200, IPE, Model
from tests.plates import about, blocks, placed, prism

POST = (-0.05, -0.05, 0), (0.05, 0.05, 2)


def mast():
    model = Model()
    model.column("Column", HEB200, 0, 0, 2)
    return model


def foot_moment(model, case="dead"):
    (support,) = model.results.supports
    return np.array(support.moments[case]) / 1e3


@pytest.mark.parametrize(("length", "depth", "thickness"), [(0.3, 0.2, 0.02), (0.6, 0.25, 0.02), (0.2, 0.12, 0.02)])
def test_a_loaded_flat_bracket_is_a_member(length, depth, thickness):
    model = mast()
    tip = (0.1 + length, 0, 1.8)
    model.bar("Bracket", profiles.rectangle(depth, thickness), (0.1, 0, 1.8), tip)
    model.point_load("dead", tip, (0, 0, -50))
    model.check(alone="dead")
    assert foot_moment(model) == approx([0, -50 * tip[0], 0], abs=1e-6)
    assert model.moment("Bracket") == approx(50 * length, rel=0.01)


def test_a_load_on_the_edge_of_a_bracket_near_its_root_is_not_the_columns():
    model = mast()
    model.bar("Bracket", IPE[400], (0.1, 0, 1.7), (0.5, 0, 1.7))
    model.point_load("dead", (0.17, 0, 1.9), (0, 0, -50))
    model.check(alone="dead")
    assert foot_moment(model)[1] == approx(-50 * 0.17)


@pytest.mark.parametrize("seed", range(3))
def test_a_gusset_and_its_seat_pass_on_any_force_with_its_moment(seed):
    random = np.random.default_rng(seed)
    turn = about(2, random.uniform(0, 360)) @ np.diag([1, (-1) ** seed, 1])
    gusset = placed(prism([(0.05, 1.4), (0.6, 1.8), (0.05, 1.8)], -0.006, 0.006), about(0, 90))
    seat = blocks(((0.4, -0.1, 1.8), (0.6, 0.1, 1.88)))
    model = Model()
    for label, solid in {"Post": blocks(POST), "Gusset": gusset, "Seat": seat}.items():
        model.add(label, placed(solid, turn))
    model.hold((0, 0, 0), "fixed")
    point, force = turn @ [0.55, 0.05, 1.88], random.uniform(-1, 1, 3)
    model.point_load("dead", tuple(point), force)
    model.check(alone="dead")
    assert foot_moment(model) == approx(-np.cross(point, force), abs=1e-6)
    assert model.warns("NOT checked", "Seat")


def test_the_weight_of_a_mass_on_a_bracket_brings_its_moment():
    moments = []
    for mass in (1000, 2000):
        model = mast()
        model.block("Corbel", (0.1, -0.1, 1.6), (0.3, 0.1, 1.8))
        model.set(masses=(Mass("Motor", (0.25, 0, 1.8), mass),))
        model.check()
        moments.append(foot_moment(model, SELF_WEIGHT)[1])
    assert moments[1] - moments[0] == approx(-GRAVITY * 0.25)


@pytest.mark.parametrize(("stub", "status"), [((0.1, 0.012, 0.4), "not checked"), ((0.06, 0.06, 0.11), "pass")])
def test_a_fused_stub_is_listed_and_a_loaded_one_has_a_row(stub, status):
    along, across, height = stub
    model = Model()
    arm = (0.05, -across / 2, 1.5), (0.05 + height, across / 2, 1.5 + along)
    model.add("Post", blocks(POST, arm))
    model.hold((0, 0, 0), "fixed")
    model.check()
    assert len(model.results.rows) + len(model.results.skipped) == 2

    model.point_load("dead", (0.05 + height, 0, 1.5 + along / 2), (0, 0, -1))
    model.check(alone="dead")
    assert foot_moment(model)[1] == approx(-0.05 - height)
    assert [row.status for row in model.results.rows] == ["pass", status]


def test_a_point_in_the_section_or_in_the_air_still_means_the_axis():
    model = mast()
    model.block("Cap", (-0.15, -0.15, 2), (0.15, 0.15, 2.02))
    for point in ((0.09, 0.09, 2), (0.3, 0, 1)):
        model.point_load("dead", point, (0, 0, -50))
    model.check(alone="dead")
    assert foot_moment(model) == approx([0, 0, 0], abs=1e-6)


def test_a_tread_between_two_beams_twists_neither():
    model = Model()
    for y in (0, 0.6):
        model.beam_on_forks("Stringer", IPE[200], (0, y, 0), (2, y, 0))
    model.block("Tread", (0.9, 0, 0.1), (1.25, 0.6, 0.11))
    model.point_load("dead", (1, 0.2, 0.11), (0, 0, -2))
    model.check(alone="dead")
    assert [support.moments["dead"][0] for support in model.results.supports] == approx([0] * 4, abs=1e-6)


def test_a_load_on_a_floor_goes_to_the_beam_under_it_as_it_is():
    model = Model()
    for y in (0, 3):
        model.beam_on_forks("Beam", IPE[300], (0, y, 0), (4, y, 0))
    model.block("Floor", (0, -0.1, 0.15), (4, 3.1, 0.35), role="weight")
    model.point_load("dead", (2, 0.1, 0.35), (0, 0, -10))
    model.check(alone="dead")
    assert [support.moments["dead"][0] for support in model.results.supports] == approx([0] * 4, abs=1e-6)
