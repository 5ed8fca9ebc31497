"""Fasteners, reinforcement, plates and fittings are no members, and whatever carries load is one."""

from dataclasses import replace

import numpy as np
import pytest

from calc_core.framing.bars import find_bars
from calc_core.model.prisms import straight_solid
from calc_core.model.stage_inputs import InUse
from calc_core.pipeline import frame_solids
from calc_core.sections import profiles
from tests.core.drawn import CONCRETE, IPE, STEEL, Model
from tests.plates import about, placed

HEB400 = profiles.i_section(0.4, 0.3, 0.0135, 0.024, 0.027)


def part(model, label, outline, start, end, kind="", material=None):
    return model.add(label, straight_solid(label, outline, start, end), kind, material)


def rod(model, label, diameter, start, end, kind=""):
    return part(model, label, profiles.rod(diameter), start, end, kind)


def portal():
    model = Model()
    for x in (0, 5):
        model.bar("Column", IPE[300], (x, 0, 0), (x, 0, 3))
    model.bar("Beam", IPE[300], (0.15, 0, 2.85), (4.85, 0, 2.85))
    return model


def kinds(solids, **in_use):
    """Return what the solids of each label were taken for."""
    bars, refusals = find_bars(solids, InUse(**in_use))
    found = {}
    for label, kind in [(bar.label, "bar") for bar in bars] + [(r.solid.label, r.cause) for r in refusals]:
        found.setdefault(label, set()).add(kind)
    return {label: " and ".join(sorted(some)) for label, some in found.items()}


def weight(results):
    return sum(results.weights.values()) / 1e3


@pytest.mark.parametrize(
    ("kind", "diameter", "start", "end", "cause"),
    [
        ("mechanical fastener", 0.02, (0.1, 0.04, 2.9), (0.19, 0.04, 2.9), "fastener"),
        ("fastener", 0.005, (0.153, 0.006, 2.72), (0.153, 0.006, 2.98), "fastener"),
        ("discrete accessory", 0.022, (2, 0, 3), (2, 0, 3.125), "fastener"),
        ("beam", 0.012, (2, -0.4, 2.85), (2, 0.1, 2.85), "fastener"),
        ("reinforcing bar", 0.02, (-1, 0, -0.4), (2, 0, -0.4), "reinforcement"),
        ("pipe segment", 0.1, (1, 0, 2.65), (4, 0, 2.65), "services"),
    ],
)
def test_a_portal_keeps_its_rows_its_feet_and_all_weight(kind, diameter, start, end, cause):
    model = portal()
    rod(model, "Thing", diameter, start, end, kind)
    results = model.check()
    assert kinds(model.solids)["Thing"] == cause
    assert [row.status for row in results.members] == ["pass"] * 3
    assert [support.point[2] for support in results.supports] == pytest.approx([0, 0])
    assert weight(results) == pytest.approx(STEEL * sum(solid.volume for solid in model.solids))
    assert [skipped.label for skipped in results.skipped] == ["Thing"]


@pytest.mark.parametrize("kind", ["mechanical fastener", "column", ""])
def test_the_columns_stand_and_not_their_anchors(kind):
    model = portal()
    for x in (0, 5):
        model.block("Base", (x - 0.25, -0.15, -0.025), (x + 0.25, 0.15, 0), "plate")
        for dx, y in ((-0.2, 0.1), (0.2, -0.1), (0.05, 0.05)):
            rod(model, "Anchor", 0.024, (x + dx, y, -0.6), (x + dx, y, 0.06), kind)
    results = model.check()
    assert kinds(model.solids) == {"Column": "bar", "Beam": "bar", "Base": "connection plate", "Anchor": "fastener"}
    assert [support.point[2] for support in results.supports] == pytest.approx([0, 0])


def test_bolts_load_their_beam_and_stay_known_with_it():
    model = Model()
    beam = model.beam_on_forks("Beam", IPE[300], (0, 0, 0), (6, 0, 0))
    bolts = [rod(model, "Bolt", 0.03, (x, -0.05, 0), (x, 0.05, 0)) for x in np.linspace(0.05, 1.95, 40)]
    model.check()
    of_bolts = STEEL * sum(bolt.volume for bolt in bolts)
    assert model.reaction(x=6)[2] == pytest.approx(STEEL * beam.volume / 2 + of_bolts / 6)
    structure = frame_solids(model.solids, model.study, (), ()).value
    assert [structure.members_at(refusal.solid) for refusal in structure.refusals] == [[0]] * 40


@pytest.mark.parametrize("kind", ["reinforcing bar", ""])
def test_bars_in_concrete_weigh_nothing_more(kind):
    model = Model(material="C25/30")
    model.beam_on_forks("Beam", profiles.rectangle(0.5, 0.3), (0, 0, 0), (5, 0, 0))
    for y in (-0.1, 0, 0.1):
        rod(model, "Rebar", 0.025, (-0.4, y, -0.2), (4.95, y, -0.2), kind)
    results = model.check()
    assert [row.label for row in results.members] == ["Beam"]
    assert weight(results) == pytest.approx(CONCRETE * 0.5 * 0.3 * 5)


def test_a_rod_brace_inside_a_wall_is_no_reinforcement():
    model = portal()
    rod(model, "Brace", 0.02, (0, 0, 0.1), (5, 0, 2.85))
    model.block("Infill", (0.15, -0.1, 0), (4.85, 0.1, 2.7))
    assert kinds(model.solids)["Brace"] == "bar"


def test_a_short_rod_is_a_member_once_it_is_loaded():
    model = portal()
    rod(model, "Eye", 0.016, (2, -0.3, 2.85), (2, 0.05, 2.85))
    assert kinds(model.solids)["Eye"] == "fastener"
    model.point_load("dead", (2, -0.3, 2.85), (0, 0, -2))
    model.check()
    # 1.35 x 2 kN x 0.3 m is 0.81 kNm, and d³/6 x 235 MPa is 0.16.
    assert model.statuses("Eye") == {"fail"}


def hung(outline, drop, kind):
    """A lower beam hangs across the portal's."""
    model = portal()
    part(model, "Hanger", outline, (2, 0, 2.7 - drop), (2, 0, 2.7), kind)
    model.bar("Lower", IPE[200], (2, -1, 2.6 - drop), (2, 1, 2.6 - drop))
    return model


def workshop():
    """One of each kind that only its setting decides."""
    model = portal()
    rod(model, "Leg", 0.03, (3, 0, 2.3), (3, 0, 2.7))
    rod(model, "Stud", 0.019, (3.5, 0, 3), (3.5, 0, 3.1))
    rod(model, "Nut", 0.03, (4, 0.004, 2.85), (4, 0.02, 2.85), "beam")
    model.block("Stiffener", (1, 0.004, 2.711), (1.01, 0.075, 2.989))
    part(model, "Cleat", profiles.angle(0.08, 0.08, 0.008), (0.18, 0.03, 2.75), (0.18, 0.03, 2.95), "member")
    part(model, "Cover", profiles.rectangle(0.01, 0.12), (0.5, 0, 2.695), (2.9, 0, 2.695), "beam")
    part(model, "Strap", profiles.rectangle(0.008, 0.12), (5, 0, 0.2), (3.6, 0, 2.85), "plate")
    part(model, "Gutter", profiles.box(0.1, 0.1, 0.002), (0, 0.125, 2.95), (5, 0.125, 2.95))
    part(model, "Gutter beam", profiles.box(0.1, 0.1, 0.004), (0, -0.125, 2.95), (5, -0.125, 2.95))
    model.block("Origin", (-3, -3, -3), (-2, -2, -2), "annotation")
    return model


@pytest.mark.parametrize("kind", ["", "member", "mechanical fastener", "discrete accessory"])
@pytest.mark.parametrize("drop", [0.07, 0.3, 1.2])
def test_the_only_rod_that_holds_a_beam_is_a_member(kind, drop):
    assert kinds(hung(profiles.rod(0.016), drop, kind).solids)["Hanger"] == "bar"


@pytest.mark.parametrize(
    ("outline", "drop"),
    [
        (profiles.rectangle(0.01, 0.06), 0.15),
        (profiles.rectangle(0.008, 0.1), 0.6),
        (profiles.angle(0.06, 0.06, 0.006), 0.2),
        (profiles.rectangle(0.09, 0.09), 0.12),
        (profiles.box(0.1, 0.1, 0.005), 0.12),
    ],
)
def test_a_strap_a_packing_or_a_stub_between_two_beams_is_a_member(outline, drop):
    assert kinds(hung(outline, drop, "").solids)["Hanger"] == "bar"


@pytest.mark.parametrize("seed", range(4))
def test_what_things_are_does_not_depend_on_order_turning_or_mirroring(seed):
    random = np.random.default_rng(seed)
    turn = about(2, random.uniform(0, 360)) @ np.diag([(-1) ** seed, 1, 1])
    shift = random.uniform(-50, 50, 3)
    solids = [placed(solid, turn, shift) for solid in random.permutation(workshop().solids)]
    assert kinds(solids) == {
        **dict.fromkeys(("Column", "Beam", "Leg", "Strap", "Gutter beam"), "bar"),
        **dict.fromkeys(("Stud", "Nut"), "fastener"),
        **dict.fromkeys(("Stiffener", "Cleat", "Cover"), "connection plate"),
        "Gutter": "fitting",
        "Origin": "marker",
    }


def test_a_railing_by_itself_is_what_is_checked():
    assert kinds([replace(solid, label="Handrail") for solid in portal().solids]) == {"Handrail": "bar"}


@pytest.mark.parametrize(("load", "status"), [(100, "pass"), (700, "fail")])
def test_short_brackets_carry_a_runway(load, status):
    """An IPE 300 resists 25.7 cm² x 235 MPa / √3 = 348 kN of shear, and each gets 1.35 times half of the load."""
    model = Model()
    for y in (0, 3):
        model.column("Column", HEB400, 0, y, 4)
        model.bar("Bracket", IPE[300], (0.2, y, 3), (0.7, y, 3))
    model.bar("Runway", HEB400, (0.55, -0.1, 3.35), (0.55, 3.1, 3.35))
    model.point_load("dead", (0.55, 1.5, 3.35), (0, 0, -load))
    model.check()
    assert model.statuses("Bracket") == {status}


@pytest.mark.parametrize("width", [0.07, 0.1, 0.2])
def test_a_flat_brace_is_a_member_and_no_ground(width):
    model = portal()
    model.bar("Brace", profiles.rectangle(0.01, width), (0, 0, 0), (2.5, 0, 2.85))
    results = model.check()
    assert len(results.members) == 4
    assert max(support.point[2] for support in results.supports) < 0.1


def test_boards_on_joists_stay_weight():
    model = Model(material="C24")
    for x in (0, 0.6, 1.2, 1.8):
        model.bar("Joist", profiles.rectangle(0.2, 0.06), (x, 0, 0), (x, 3, 0))
    for y in (0, 0.205, 0.41, 2):
        model.block("Board", (0, y, 0.1), (1.8, y + 0.2, 0.12))
    assert kinds(model.solids) == {"Joist": "bar", "Board": "plate"}


@pytest.mark.parametrize("kind", ["", "plate"])
def test_a_short_strap_that_holds_a_beam_is_a_member(kind):
    assert kinds(hung(profiles.rectangle(0.008, 0.1), 0.25, kind).solids)["Hanger"] == "bar"


def test_a_threaded_rod_that_holds_a_weight_is_a_member():
    model = portal()
    rod(model, "Hanger", 0.016, (2, 0, 2.2), (2, 0, 2.75), "mechanical fastener")
    model.block("Tank", (1.5, -0.5, 1.5), (2.5, 0.5, 2.22))
    assert kinds(model.solids)["Hanger"] == "bar"


def test_a_pipe_is_a_member_where_it_is_all_that_holds_a_beam():
    model = Model()
    model.bar("Column", IPE[300], (0, 0, 0), (0, 0, 3))
    model.bar("Beam", IPE[300], (0.15, 0, 2.85), (5, 0, 2.85))
    tube = profiles.pipe(0.114, 0.005)
    part(model, "Prop", tube, (4.9, 0, 0), (4.9, 0, 2.7), "pipe segment")
    part(model, "Drain", tube, (0.5, 0, 0), (0.5, 0, 2.7), "pipe segment")
    part(model, "Vent", tube, (4.9, 0.132, 0), (4.9, 0.132, 4), "pipe segment")
    assert kinds(model.solids) == {
        "Column": "bar",
        "Beam": "bar",
        "Prop": "bar",
        "Drain": "services",
        "Vent": "services",
    }


def test_a_rod_between_steel_members_is_a_brace_even_in_concrete():
    model = portal()
    rod(model, "Brace", 0.02, (0, 0, 0.1), (4.5, 0, 2.85))
    model.wall("Infill", (0.15, -0.1, 0), (4.85, 0.1, 2.7), "C25/30")
    assert kinds(model.solids)["Brace"] == "bar"


def test_anchors_in_their_footing_are_fasteners():
    model = portal()
    model.block("Base", (-0.25, -0.15, -0.025), (0.25, 0.15, 0))
    model.block("Pad", (-0.5, -0.5, -0.7), (0.5, 0.5, -0.06), "footing")
    rod(model, "Anchor", 0.024, (0.2, 0.1, -0.6), (0.2, 0.1, 0.06))
    rod(model, "Rebar", 0.016, (-0.45, 0, -0.65), (0.45, 0, -0.65))
    found = kinds(model.solids)
    assert (found["Anchor"], found["Rebar"]) == ("fastener", "reinforcement")


def test_the_short_rods_of_a_lattice_girder_are_members():
    model = Model()
    for z in (0, 0.25):
        model.bar("Chord", profiles.box(0.04, 0.04, 0.003), (0, 0, z), (2, 0, z))
    for number in range(10):
        rod(model, "Web", 0.012, (0.2 * number, 0, number % 2 / 4), (0.2 * number + 0.2, 0, (number + 1) % 2 / 4))
    assert kinds(model.solids) == {"Chord": "bar", "Web": "bar"}


@pytest.mark.parametrize(("diameter", "length"), [(0.03, 1.1), (0.048, 0.8), (0.064, 2)])
def test_a_large_rod_through_a_base_plate_is_an_anchor_unless_it_holds_a_beam(diameter, length):
    model = portal()
    model.block("Base", (-0.3, -0.3, -0.03), (0.3, 0.3, 0))
    for x in (-0.24, 0.24):
        rod(model, "Rod", diameter, (x, 0.24, 0.06 - length), (x, 0.24, 0.06))
    assert kinds(model.solids)["Rod"] == "fastener"
    model.bar("Hung", IPE[200], (-1, 0.24, -0.04 - length), (1, 0.24, -0.04 - length))
    assert kinds(model.solids)["Rod"] == "bar"
