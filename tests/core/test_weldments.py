"""Solids of many boxes, and what is split off them."""

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from calc_core.framing.weldments.splitting import find_bars_and_frames
from calc_core.model.stage_inputs import InUse
from tests.core.drawn import HEB240, STEEL, Model
from tests.plates import blocks, placed

POSTS = [((x - 0.03, -0.03, 0), (x + 0.03, 0.03, 1.2)) for x in (0, 2)]
LOW_RAIL = (0, -0.02, 0.18), (2, 0.02, 0.22)


def split(solid):
    return find_bars_and_frames([solid], InUse()).value


def checked(solid, *loads):
    model = Model()
    model.add("Frame", solid)
    for x in (0, 2):
        model.hold((x, 0, 0), "fixed")
    for load in loads:
        model.point_load("live", *load)
    model.check()
    return model


@pytest.mark.parametrize("seed", range(6))
def test_a_rack_is_the_same_however_it_is_turned_or_mirrored(seed):
    random = np.random.default_rng(seed)
    post, rail, span = random.choice([0.06, 0.08, 0.1]), random.choice([0.03, 0.04, 0.05]), random.integers(10, 25) / 10
    posts = [((x, 0, 0), (x + post, post, 2)) for x in (-post, span)]
    rails = [((0, 0, z), (span, rail, z + 0.06)) for z in (0.25, 1, 1.5)]
    feet = [((x - 0.05, -0.05, -0.01), (x + post + 0.05, post + 0.05, 0)) for x in (-post, span)]
    turn = Rotation.random(random_state=seed).as_matrix() * (-1) ** seed
    rack = placed(blocks(*posts, *rails, *feet), turn, random.uniform(-50, 50, 3))

    bars, plates = split(rack)
    sizes = sorted((bar.section.A, bar.length) for bar in bars)
    assert np.array(sizes) == approx(np.array([(rail * 0.06, span)] * 3 + [(post**2, 2)] * 2), rel=1e-3)
    assert [plate.solid.volume for plate in plates] == approx([(post + 0.1) ** 2 * 0.01] * 2, rel=0.02)
    assert sum(part.solid.volume for part in (*bars, *plates)) == approx(rack.volume)
    assert sorted(len(bar.solid.welded_to) for bar in bars) == [2, 2, 2, 3, 3]
    assert not any(bar.weakenings or bar.gaps or bar.solid.faults for bar in bars)


def test_a_notch_stays_in_its_bar():
    notch = (0.9, -1, 0.21), (0.95, 1, 0.3)
    bars, _ = split(blocks(*POSTS, LOW_RAIL, less=[notch]))
    (weakening,) = (weakening for bar in bars for weakening in bar.weakenings)
    assert (weakening.start, weakening.end) == approx((0.87, 0.92), abs=1e-4)
    assert weakening.moments.area == approx(0.04 * 0.03)
    assert weakening.moments.second.trace() == approx(0.04 * 0.03 * (0.04**2 + 0.03**2) / 12)


def test_a_long_notch_leaves_its_bar_unchecked():
    model = checked(blocks(*POSTS, LOW_RAIL, less=[((0.5, -1, 0.2), (0.9, 1, 0.3))]))
    assert [row.status for row in model.results.members] == ["not checked", "pass", "pass"]


def test_a_saw_cut_parts_a_rail():
    """The longer part is a cantilever of 1.168 m with 1 kN on its tip."""
    rail = (0, -0.02, 0.98), (2, 0.02, 1.02)
    model = checked(
        blocks(*POSTS, LOW_RAIL, rail, less=[((1.198, -1, 0.9), (1.2, 1, 1.1))]), ((1.19, 0, 1), (0, 0, -1))
    )
    (cantilever,) = (row for row in model.results.members if row.length == approx(1.168, abs=1e-4))
    own_weight = 1.35 * STEEL * 0.04**2 * 1.168**2 / 2
    assert cantilever.envelope.M_major / 1e3 == approx(1.5 * 1.16 + own_weight, rel=0.01)


@pytest.mark.parametrize(
    "more, words",
    [
        (
            [
                ((0, -0.02, 0.98), (1, 0.02, 1.02)),
                ((1.02, -0.02, 0.98), (2, 0.02, 1.02)),
                ((1, 0, 1), (1.02, 0.01, 1.01)),
            ],
            "neck",
        ),
        ([((0, -0.002, 0.6), (2, 0.002, 1.1))], "no straight bar"),
        ([((2 + n / 25, -0.025, 1 + n / 600), (2 + (n + 1) / 25, 0.025, 1.06)) for n in range(14)], "no straight bar"),
    ],
)
def test_nothing_passes_if_something_else_may_carry_load(more, words):
    solid = blocks(*POSTS, LOW_RAIL, *more)
    results = checked(solid).results
    assert {row.status for row in results.members} == {"not checked"}
    assert all(any(words in gap for gap in row.gaps) for row in results.members)
    assert sum(results.weights.values()) == approx(solid.volume * STEEL * 1e3)


def test_a_short_post_between_heavy_plates_is_that_post():
    plates = ((-0.125, -0.125, -0.02), (0.125, 0.125, 0)), ((-0.1, -0.1, 0.6), (0.1, 0.1, 0.612))
    post = blocks(((-0.03, -0.03, 0), (0.03, 0.03, 0.6)), *plates, less=[((-0.027, -0.027, 0), (0.027, 0.027, 0.6))])
    (bar,), lumps = split(post)
    assert (bar.solid.name, bar.length, bar.section.A) == (post.name, approx(0.6), approx(684e-6))
    assert [lump.solid.volume for lump in lumps] == approx([1.25e-3, 0.48e-3], rel=0.01)


@pytest.mark.parametrize(
    "solid",
    [
        blocks(((0, 0, 0), (5, 0.2, 2.8)), less=[((0.8, -1, 0), (4.2, 1, 2.3))]),
        blocks(((0, 0, 0), (6, 0.2, 2.8)), ((0, 0, 0), (0.2, 4, 2.8))),
        blocks(((0, 0, 0), (6, 6, 0.2)), less=[((1, 1, -1), (5, 5, 1))]),
        blocks(*(((0.28 * n, 0, 0.17 * n), (0.28 * n + 0.45, 1, 0.17 * n + 0.17)) for n in range(10))),
        blocks(
            ((0, 0, 0.7), (2, 1, 0.75)), *(((x, y, 0), (x + 0.05, y + 0.05, 0.7)) for x in (0, 1.95) for y in (0, 0.95))
        ),
        blocks(((0, 0, 0), (4, 0.1, 0.3)), less=[((0, -1, 0), (1.9, 1, 0.2))]),
    ],
    ids=["wall with a gateway", "corner of walls", "slab with a well", "stair", "desk", "stepped beam"],
)
def test_what_is_no_frame_is_left_whole(solid):
    bars, refusals = split(solid)
    assert [part.solid.cut_from for part in (*bars, *refusals)] == [""] * (len(bars) + len(refusals))


def test_a_tread_in_a_hall_is_split_only_if_its_bars_are_loaded():
    model = Model()
    for y in range(6):
        model.bar("Beam", HEB240, (0, y, 3), (8, y, 3))
    tread = model.add("Tread", blocks(((0, 0, 0), (1.3, 0.2, 0.05)), less=[((0.015, 0.015, -1), (1.285, 0.185, 1))]))
    names = frozenset([tread.name])
    for in_use, count in ((InUse(), 6), (InUse(names=names), 10), (InUse(names=names, surfaces=names), 6)):
        bars, _ = find_bars_and_frames(model.solids, in_use).value
        assert len(bars) == count
