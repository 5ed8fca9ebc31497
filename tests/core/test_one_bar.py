"""One member may be drawn as several plates, twice over, or with cuts that leave little of its section whole."""

from dataclasses import replace

import numpy as np
import pytest

from calc_core.base.errors import CheckError
from calc_core.framing.bars import find_bars
from calc_core.model.prisms import prism_mesh, straight_solid
from calc_core.model.solids import MemberSettings
from calc_core.model.study import AreaLoad, LineLoad
from calc_core.pipeline import frame_solids
from calc_core.sections import profiles
from calc_core.sections.family import Family
from tests.core.drawn import IPE, STEEL, Model
from tests.plates import about, blocks, named, placed, prism, solid_of

# Each plate is (least y, least z, greatest y, greatest z) in millimetres. The area follows.
BUILT_UP = {
    Family.I: ([(-100, 0, 100, 15), (-4, 15, 4, 385), (-100, 385, 100, 400)], 2 * 3000 + 2960),
    Family.TEE: ([(-4, 0, 4, 150), (-80, 150, 80, 162)], 1200 + 1920),
    Family.CHANNEL: ([(0, 0, 8, 250), (8, 0, 80, 12), (8, 238, 80, 250)], 2000 + 2 * 864),
    Family.BOX: ([(0, 0, 200, 10), (0, 10, 10, 290), (190, 10, 200, 290), (0, 290, 200, 300)], 4000 + 5600),
}


def plates(rectangles, length=5.0, kind="beam", owner="Girder", material=None):
    solids = []
    for number, (*low, y, z) in enumerate(np.array(rectangles) / 1e3, 1):
        solid = named(blocks(((0, *low), (length, y, z))), f"Girder#{number}", kind, material)
        solids.append(replace(solid, label=f"Girder #{number}", owner=owner or f"Plate{number}"))
    return solids


def anyhow(solids, seed):
    """Shuffle, turn, mirror and move some solids."""
    random = np.random.default_rng(seed)
    turn = about(2, random.uniform(0, 360)) @ about(1, random.uniform(-40, 40)) @ np.diag([1, (-1) ** seed, 1])
    shift = random.uniform(-30, 30, 3)
    return [placed(solid, turn, shift) for solid in random.permutation(solids)]


def members(solids, material="S235"):
    structure = frame_solids(solids, Model(material=material).study, (), ()).value
    return [*structure.members, *structure.floating]


def on_two_supports(solids, length, z):
    model = Model()
    model.solids += solids
    model.hold((0, 0, z), "fork")
    model.hold((length, 0, z), "roller")
    return model


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("family", BUILT_UP, ids=lambda family: family.value)
def test_the_plates_of_an_object_are_one_section(family, seed):
    rectangles, area = BUILT_UP[family]
    (member,) = members(anyhow(plates(rectangles), seed))
    assert (member.label, member.section.family) == ("Girder", family)
    assert (member.section.A * 1e6, member.length) == pytest.approx((area, 5))


@pytest.mark.parametrize("web", [(-4, 15.5, 4, 384.5), (-4, 17, 4, 382), (-4, 7.5, 4, 392.5), (-4, 0, 4, 400)])
def test_a_web_may_stop_short_of_its_flanges_or_run_into_them(web):
    (lower, _, upper), area = BUILT_UP[Family.I]
    (member,) = members(anyhow(plates([lower, web, upper]), seed=1))
    assert (member.section.family, member.section.A * 1e6) == (Family.I, pytest.approx(area))
    assert pytest.approx((200 * 400**3 - 192 * 370**3) / 12) == member.section.I1 * 1e12


@pytest.mark.parametrize("owner", ["Girder", None])
@pytest.mark.parametrize(("load", "status"), [(70, "pass"), (85, "fail")])
def test_a_girder_of_plates_resists_as_one(owner, load, status):
    """Wpl is 3000 x 385 + 8 x 370² / 4 = 1429 cm³, for 336 kNm. On 5 m that is 1.35 x 79.6 kN/m."""
    settings = MemberSettings(restraint_spacing=0, deflection_limit=50)
    solids = [replace(solid, settings=settings) for solid in plates(BUILT_UP[Family.I][0], kind="plate", owner=owner)]
    model = on_two_supports(solids, length=5, z=0.2)
    model.line_load("dead", solids[1], load)
    assert [row.status for row in model.check().members] == [status] * (1 if owner else 3)
    assert model.reaction()[2] == pytest.approx(STEEL * 8960e-6 * 5)


def test_stiffeners_of_a_girder_stay_plates_and_a_cope_is_a_notch():
    lower, web, upper = plates(BUILT_UP[Family.I][0])
    upper = replace(upper, vertices=upper.vertices.clip([0.2, -1, -1], 9), volume=upper.volume * 4.8 / 5)
    stiffener = replace(named(blocks(((2, 0.004, 0.015), (2.01, 0.1, 0.385))), "Girder#4", "beam"), owner="Girder")
    (member,) = members([lower, web, upper, stiffener])
    (cope,) = member.weakenings
    assert (cope.end - cope.start, cope.moments.area * 1e6) == pytest.approx((0.2, 3000 + 2960))


def test_a_tapered_girder_of_plates_is_one_tapered_member():
    edges = [(0, 0, 0.012, 0.012), (0.012, 0.012, 0.3, 0.6), (0.3, 0.6, 0.312, 0.612)]
    solids = []
    for number, (levels, width) in enumerate(zip(edges, (0.18, 0.008, 0.18), strict=True)):
        outline = [(0, levels[0]), (6, levels[1]), (6, levels[3]), (0, levels[2])]
        solid = placed(prism(outline, -width / 2, width / 2), about(0, 90))
        solids.append(replace(named(solid, f"Rafter#{number}", "beam"), owner="Rafter"))
    (member,) = members(solids)
    assert (member.taper.small.depth, member.taper.large.depth) == pytest.approx((0.312, 0.612), rel=0.02)


def test_boards_that_only_touch_are_not_united():
    boards = [(-70, 0, 70, 38), (-20, 38, 20, 400), (-70, 400, 70, 438)]
    assert not any(member.solid.parts for member in members(plates(boards, owner=None), material="C24"))


def twice(*beams, load=70):
    """Each beam is an outline, its two ends along x, and its y. An IPE 200 resists 52 kNm, and 70 kN asks 71."""
    model = Model()
    for outline, start, end, y in beams:
        model.bar("Beam", outline, (start, y, 0), (end, y, 0), restraint_spacing=0)
    lines = {y for *_, y in beams}
    for y in lines:
        model.hold((0, y, 0), "fork")
        model.hold((3, y, 0), "roller")
        model.point_load("dead", (1.5, y, 0), (0, 0, -load / len(lines)))
    return model


@pytest.mark.parametrize(
    "ends", [[(0, 3), (0.1, 2.9)], [(2.95, 0), (0, 3)], [(0, 1.5), (0, 3), (1.5, 3)], [(0, 2.6), (3, 0.5)]], ids=str
)
def test_a_beam_that_is_drawn_twice_counts_once(ends):
    model = twice(*((IPE[200], start, end, 0) for start, end in ends))
    (row,) = model.check().members
    moment = 1.35 * (70 * 3 / 4 + 0.22 * 3**2 / 8)
    assert (row.length, row.envelope.M_major / 1e3) == pytest.approx((3, moment), rel=1e-3)
    assert row.status == "fail"
    assert len(model.results.skipped) == len(ends) - 1


def test_beams_side_by_side_laps_and_sleeves_stay():
    model = twice((IPE[200], 0, 3, 0), (IPE[200], 0, 3, 0.1))
    assert [row.status for row in model.check().members] == ["pass", "pass"]
    assert len(members(twice((IPE[200], 0, 1.8, 0), (IPE[200], 1.2, 3, 0)).solids)) == 2
    tubes = (profiles.box(0.1, 0.1, 0.004), 0, 3, 0), (profiles.box(0.091, 0.091, 0.004), 0.2, 2.8, 0)
    assert len(members(twice(*tubes).solids)) == 2


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(
    ("outline", "y", "z"),
    [(IPE[240], 0.006, 0.01), (IPE[240], 0.008, 0.012), (profiles.box(0.15, 0.1, 0.004), 0.008, 0.008)],
)
def test_a_copy_counts_once_though_its_walls_only_cross_those_of_the_other(outline, y, z, seed):
    solids = [
        straight_solid("One", outline, (0, 0, 0), (4, 0, 0)),
        straight_solid("Copy", outline, (0.1, y, z), (4, y, z)),
    ]
    assert len(members(anyhow(solids, seed))) == 1


@pytest.mark.parametrize(
    ("outline", "start", "y"), [(IPE[200], 1.1, 0), (IPE[200], 0, 0.06), (profiles.rectangle(0.2, 0.05), 0, 0.03)]
)
def test_bars_that_run_through_each_other_do_not_pass(outline, start, y):
    model = twice((outline, 0, 3 - start, 0), (outline, start, 3, y), load=1)
    rows = model.check().members
    assert [row.status for row in rows] == ["not checked"] * 2


def test_a_steel_core_a_long_lap_of_channels_and_joists_that_touch_are_not_doubted():
    joist, channel = profiles.rectangle(0.2, 0.05), profiles.channel(0.2, 0.07, 0.005, 0.005)
    for *beams, material in (
        [(joist, 0, 3, 0), (joist, 0, 3, 0.048), "C24"],
        [(profiles.rectangle(0.2, 0.15), 0, 3, 0), (IPE[120], 0, 3, 0), "C24"],
        [(channel, 0, 2, 0), (channel, 1, 3, 0.005), "S235"],
    ):
        assert [member.gaps for member in members(twice(*beams).solids, material)] == [(), ()]


@pytest.mark.parametrize(
    ("ends", "reactions"), [((0, 3), (7.5, 22.5)), ((3, 0), (22.5, 7.5)), ((2, 0), (55 / 6, 5 / 6))]
)
def test_a_load_on_a_duplicate_goes_to_the_same_place_on_the_beam_that_is_kept(ends, reactions):
    """It is 20 kN/m, from 1.5 m to the end of the duplicate as that one runs."""
    model = twice((IPE[200], 0, 3, 0), (IPE[200], *ends, 0), load=0)
    model.solids[1] = replace(model.solids[1], own_axes=np.diag([1, 1, 1] if ends[0] < ends[1] else [-1, -1, 1]))
    model.load("live", LineLoad("Load", model.solids[1].name, (0, 0, -2e4), (0, 0, -2e4), start=1.5))
    model.check()
    assert [model.reaction("live", x=x)[2] for x in (0, 3)] == pytest.approx(reactions)


def test_a_load_on_an_object_that_holds_both_copies_acts_once():
    model = twice((IPE[200], 0, 3, 0), (IPE[200], 0.1, 2.9, 0), load=0)
    model.solids = [replace(solid, owner="Both") for solid in model.solids]
    model.load("live", LineLoad("Load", "Both", (0, 0, -1e3), (0, 0, -1e3)))
    model.check()
    assert model.reaction("live")[2] == pytest.approx(3)


def test_a_pressure_on_a_slab_and_on_its_duplicate_acts_once():
    model = twice((IPE[200], 0, 3, 0), (IPE[200], 0, 3, 2), load=0)
    names = tuple(model.slab("Slab", (0, 0, 0.1), (3, 2, 0.2)).name for _ in range(2))
    model.load("live", AreaLoad("Load", names, (), 1e3))
    model.check()
    assert model.reaction("live")[2] == pytest.approx(6)


def test_plates_that_are_too_far_apart_are_named_in_the_refusal():
    (lower, _, upper), _ = BUILT_UP[Family.I]
    model = on_two_supports(plates([lower, (-4, 25, 4, 375), upper], kind=""), length=5, z=0.2)
    with pytest.raises(CheckError, match=r"no members .*'Girder #1': a plate"):
        model.check()


@pytest.mark.parametrize("seed", range(3))
def test_the_weaker_shape_counts(seed):
    whole = named(blocks(((0, 0, 0), (4, 0.1, 0.2))), "Whole", "beam")
    notch = (1, -1, 0.15), (1.1, 1, 1)
    notched = named(blocks(((0.05, 0, 0), (3.9, 0.1, 0.2)), less=[notch]), "Cut", "beam")
    (member,) = members(anyhow([whole, notched], seed), "C24")
    (weakening,) = member.weakenings
    from_nearer_end = min(weakening.start, 4 - weakening.end)
    assert (member.length, from_nearer_end, weakening.moments.area) == pytest.approx((4, 1, 0.015))

    shallower = named(blocks(((0.05, 0, 0), (3.9, 0.1, 0.16))), "Cut", "beam")
    (member,) = members(anyhow([whole, shallower], seed), "C24")
    assert (member.length, member.section.A, member.gaps) == (pytest.approx(4), pytest.approx(0.016), ())


def test_a_duplicate_of_another_grade_keeps_a_beam_from_passing():
    model = twice((IPE[200], 0, 3, 0), (IPE[200], 0.1, 2.9, 0), load=1)
    model.solids = [replace(solid, material=grade) for solid, grade in zip(model.solids, ("S355", "S235"), strict=True)]
    assert [row.status for row in model.check().members] == ["not checked"]


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("inner", [0.06, 0.15, 0.4])
def test_a_knee_brace_with_long_mitres_is_a_member(inner, seed):
    """It is 120 mm square, and its inner face begins so far from the corner."""
    outer = inner + 0.12 * np.sqrt(2)
    knee = placed(prism([(inner, 0), (outer, 0), (0, -outer), (0, -inner)], -0.06, 0.06), about(0, 90))
    post = blocks(((-0.15, -0.075, -2), (0, 0.075, 0)))
    beam = blocks(((-0.15, -0.075, 0), (3, 0.075, 0.2)))
    turn = about(2, 25 + 100 * seed) @ np.diag([(-1) ** seed, 1, 1])
    drawn = {"Knee": knee, "Post": post, "Beam": beam}
    bars, _ = find_bars([named(placed(solid, turn), name, "") for name, solid in drawn.items()])
    assert [bar.label for bar in bars] == list(drawn)
    assert (bars[0].section.A, bars[0].length) == pytest.approx((0.0144, (inner + outer) / np.sqrt(2)))


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("heights", [(0.1, 0.2), (0.22, 1)], ids=["mortises", "housings"])
def test_cuts_at_every_joist_leave_a_beam_its_section(heights, seed):
    """There are nine, so that each falls where the section is first looked for."""
    random = np.random.default_rng(seed)
    places = (np.arange(9) + 0.5) / 2
    cuts = [((x - 0.04, -1, heights[0] + random.uniform(0, 0.05)), (x + 0.04, 1, heights[1])) for x in places]
    (beam,) = anyhow([named(blocks(((0, 0, 0), (4.5, 0.15, 0.3)), less=cuts), "Beam", "")], seed)
    (bar,), _ = find_bars([beam])
    assert (bar.section.A, len(bar.weakenings), bar.gaps) == (pytest.approx(0.045), 9, ())


def test_a_wedge_is_no_bar():
    wedge = named(prism([(0, 0), (1, 0), (1, 0.3)], 0, 0.2), "Wedge", "")
    assert all(bar.taper for bar in find_bars([wedge])[0])


def test_a_tube_whose_faces_run_the_same_way_is_mended():
    rings = [np.c_[np.zeros(4), size * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])] for size in (0.05, 0.046)]
    tube = named(solid_of(*prism_mesh(rings, np.array([3.0, 0, 0]))), "Tube", "beam")
    post = straight_solid("Post", IPE[200], (0, 0, -2), (0, 0, 0))
    mended, _ = members([tube, post])
    assert (mended.section.family, mended.weight / 1e3) == (Family.BOX, pytest.approx(STEEL * 3 * (0.01 - 0.092**2)))
