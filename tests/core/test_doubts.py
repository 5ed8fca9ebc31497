"""One odd thing never stops the rest, and no verdict rests on a guess.

An IPE 200 of S235 resists 220.6 cm³ × 235 MPa = 51.8 kNm, and weighs 0.22 kN/m.
"""

from dataclasses import replace

import numpy as np
import pytest

from calc_core.assessment.doubts.sense import with_weight_balanced
from calc_core.assessment.rows import Table
from calc_core.base.errors import CheckError
from calc_core.model.study import SELF_WEIGHT
from calc_core.sections import profiles
from tests.core.drawn import HEB200, HEB240, IPE, PINNED, Model, span
from tests.plates import blocks

HELD = {"restraint_spacing": 0.0, "deflection_limit": 20}


def gaps(model, label):
    return " ".join(model.worst(label).gaps)


def two_sound_beams():
    """On 4 m, 5 kN/m gives 14 kNm, and 30 kN/m gives 82."""
    model = Model()
    for label, y, load in (("Light", -2, 5), ("Heavy", -4, 30)):
        model.line_load("dead", model.beam_on_forks(label, IPE[200], (0, y, 0), (4, y, 0), **HELD), load)
    return model


def assert_sound_beams_keep_their_verdicts(model):
    assert (model.worst("Light").status, model.worst("Heavy").status) == ("pass", "fail")
    assert model.moment("Light") == pytest.approx(1.35 * 5.22 * 4**2 / 8, rel=0.005)


@pytest.mark.parametrize("pins, words", [((), "no support"), ((0,), "mechanism"), ((0, 4), "spin")])
def test_a_loaded_beam_that_cannot_stand_leaves_the_others_their_verdicts(pins, words):
    model = two_sound_beams()
    model.line_load("dead", model.bar("Odd", IPE[200], (0, 0, 0), (4, 0, 0)), 100)
    for x in pins:
        model.hold((x, 0, 0), "pinned")
    results = model.check()

    assert_sound_beams_keep_their_verdicts(model)
    assert model.worst("Odd").status == "not checked"
    assert words in gaps(model, "Odd")
    carried = results.weights["members"] + results.weights["other solids on members"]
    assert model.reaction()[2] * 1e3 == pytest.approx(carried)
    assert sum(results.weights.values()) == pytest.approx(12 * 219.4, rel=0.005)


def test_a_tie_that_is_pushed_leaves_the_other_parts_their_verdicts():
    model = two_sound_beams()
    model.bar("Boom", IPE[200], (0, 0, 0), (4, 0, 0))
    model.bar("Tie", profiles.rod(0.02), (0, 0, 3), (4, 0, 0), role="tie")
    model.hold((0, 0, 0), "x y z rx rz")
    model.hold((0, 0, 3), "fixed")
    model.point_load("wind", (4, 0, 0), (0, 0, 10))
    model.check()
    assert model.statuses("Boom", "Tie") == {"not checked"}
    assert "'Tie' go slack" in gaps(model, "Boom")
    assert_sound_beams_keep_their_verdicts(model)


def test_a_model_in_which_nothing_stands_is_refused():
    model = Model()
    model.bar("Odd", IPE[200], (0, 0, 0), (4, 0, 0))
    model.hold((0, 0, 0), "pinned")
    with pytest.raises(CheckError, match="mechanism: 'Odd'"):
        model.check()


@pytest.mark.parametrize("tip_kN, status", [(1, "pass"), (100, "not checked")])
def test_a_column_may_have_to_hold_the_arm_that_is_pinned_to_it(tip_kN, status):
    """If the joint is rigid after all, 100 kN on the arm gives 270 kNm, where the HEB 200 resists 151."""
    model = Model()
    model.column("Column", HEB200, 0, 0, top=3)
    model.bar("Arm", IPE[400], (0, 0, 2.5), (0, 2, 2.5), ends=PINNED)
    model.point_load("dead", (0, 2, 2.5), (0, 0, -tip_kN))
    model.check()

    assert model.worst("Arm").status == "not checked"
    assert model.worst("Column").status == status
    assert any("'Arm'" in note for note in model.worst("Column").notes)


def girders_with_joists_between(kN_per_m, clear):
    """Five joists of 4 m stop short of two girders of 4 m. Each girder would get 10 × `kN_per_m` in kN."""
    model = two_sound_beams()
    for x in (0, 4):
        model.beam_on_forks("Girder", IPE[200], (x, 0, 0), (x, 4, 0), **HELD)
    for y in np.linspace(0.4, 3.6, 5):
        joist = model.bar("Joist", IPE[120], (0.05 + clear, y, 0), (3.95 - clear, y, 0))
        model.line_load("dead", joist, kN_per_m)
    model.check()
    return model


def test_a_girder_does_not_pass_without_the_joists_that_stop_short_of_it():
    """96 kN at five places on 4 m gives 1.35 × 50 = 67 kNm."""
    model = girders_with_joists_between(kN_per_m=10.4, clear=0.1)
    assert model.statuses("Girder", "Joist") == {"not checked"}
    assert "'Joist'" in gaps(model, "Girder")
    assert "1.3" in gaps(model, "Girder")
    assert model.warns("NO reaction", "Line load")
    assert_sound_beams_keep_their_verdicts(model)
    assert not model.worst("Light").remarks


def test_a_girder_that_could_carry_them_passes_and_says_so():
    model = girders_with_joists_between(kN_per_m=2, clear=0.1)
    assert model.statuses("Girder") == {"pass"}
    assert any("'Joist'" in remark for remark in model.worst("Girder").remarks)


def test_joists_that_are_far_from_a_girder_mean_nothing_to_it():
    model = girders_with_joists_between(kN_per_m=20, clear=0.6)
    assert model.statuses("Girder") == {"pass"}
    assert not model.worst("Girder").remarks


@pytest.mark.parametrize("kN, status", [(10, "pass"), (100, "not checked")])
def test_a_beam_that_stands_on_stools_of_plate_loads_the_girders_under_them(kN, status):
    """50 kN in the middle of 4 m gives 1.35 × 50 = 67 kNm."""
    model = Model()
    for y in (0, 3):
        model.beam_on_forks("Girder", IPE[200], (0, y, 0), (4, y, 0), **HELD)
        model.block("Stool", (1.85, y - 0.006, 0.1), (2.15, y + 0.006, 0.5), "plate")
    model.bar("Upper", IPE[300], (2, -0.1, 0.65), (2, 3.1, 0.65))
    model.point_load("dead", (2, 1.5, 0.65), (0, 0, -kN))
    model.check()
    assert model.statuses("Girder") == {status}
    assert any("'Upper'" in note for note in model.worst("Girder").notes)


@pytest.mark.parametrize("kN_per_m, status", [(1, "pass"), (25, "not checked")])
def test_what_carries_a_beam_of_an_unreadable_shape_and_what_lies_on_it(kN_per_m, status):
    """The joist of 8 m would be propped in its middle, and half its 200 kN would give each girder 67 kNm."""
    model = Model()
    for y in (0, 3):
        model.beam_on_forks("Girder", IPE[200], (0, y, 0), (4, y, 0), **HELD)
    steps = [span((1.99 - 0.004 * n, 0.4 * n - 0.1, 0.1), (2.01, 0.4 * n + 0.3, 0.2)) for n in range(8)]
    jagged = [span((low[0] - 0.03 * (n % 3), *low[1:]), high) for n, (low, high) in enumerate(steps)]
    model.add("Odd", blocks(*jagged), "beam", "S355")
    joist = model.beam_on_forks("Joist", IPE[200], (-2, 1.3, 0.3), (6, 1.3, 0.3), **HELD)
    model.line_load("dead", joist, kN_per_m)
    model.check()
    assert (model.worst("Odd").status, model.worst("Odd").material) == ("not checked", "S355")
    assert model.statuses("Girder", "Joist") == {status}


@pytest.mark.parametrize("kPa, status", [(1, "pass"), (15, "not checked")])
def test_a_loaded_slab_that_floats_over_its_beams(kPa, status):
    """It weighs 2.45 kPa. With 15 kPa more, each beam gets 26 kN/m, and so 71 kNm."""
    model = two_sound_beams()
    for y in (0, 3):
        model.beam_on_forks("Beam", IPE[200], (0, y, 0), (4, y, 0), **HELD)
    model.floor_load("dead", model.slab("Slab", (0, 0, 0.35), (4, 3, 0.45)), kPa)
    model.check()
    assert model.statuses("Beam") == {status}
    assert any("'Slab'" in note for note in model.worst("Beam").notes)
    assert_sound_beams_keep_their_verdicts(model)


@pytest.mark.parametrize("kN_per_m, status", [(2, "pass"), (15.5, "not checked"), (50, "fail")])
def test_a_girder_under_a_beam_of_an_unknown_material(kN_per_m, status):
    """The beam of 3.8 m³ puts 47 kN on the girder as concrete, and 7 kN as timber: 42 or 6 kNm on 2.7 m.

    On that span 15.5 kN/m gives 19 kNm, so that the material decides; 50 kN/m gives 62, and fails it either way.
    """
    model = Model()
    for x in (0, 8):
        girder = model.beam_on_forks("Girder", IPE[200], (x, 0, 0), (x, 2.7, 0), **HELD)
        model.line_load("dead", girder, kN_per_m)
    beam = model.bar("Beam", profiles.rectangle(0.8, 0.6), (0, 1.35, 0.5), (8, 1.35, 0.5), ends=PINNED)
    model.solids[-1] = replace(beam, material="XQ-17")
    model.check()

    assert model.worst("Beam").status == "not checked"
    assert model.statuses("Girder") == {status}
    assert any("'Beam'" in note and "unknown" in note for note in model.worst("Girder").notes)


def portal(column, feet, turn=0.0):
    """A frame of 5 × 5 m in plan on four columns, each of which carries 137 kN."""
    cosine, sine = np.cos(turn), np.sin(turn)

    def at(x, y, z):
        return x * cosine - y * sine, x * sine + y * cosine, z

    model = Model(material="S275")
    for a in (0, 5):
        for b in (0, 5):
            model.bar("Column", column, at(a, b, 0), at(a, b, 3.5))
            if feet:
                model.hold(at(a, b, 0), feet)
        model.line_load("dead", model.bar("Girder", IPE[300], at(0, a, 3.5), at(5, a, 3.5), **HELD), 30)
        model.bar("Strut", IPE[200], at(a, 0, 3.5), at(a, 5, 3.5))
    model.check()
    return model


def test_a_column_that_needs_fixed_feet_does_not_pass_on_proposed_ones():
    tube = profiles.box(0.1, 0.1, 0.006)
    assert portal(tube, feet="fixed").worst("Column").status == "pass"
    assert portal(tube, feet="pinned").worst("Column").status == "fail"
    proposed = portal(tube, feet=None)
    assert proposed.worst("Column").status == "not checked"
    assert "fixed or pinned" in gaps(proposed, "Column")


def test_a_column_that_passes_on_either_feet_has_a_plain_row():
    fixed, proposed = (portal(HEB240, feet).worst("Column") for feet in ("fixed", None))
    assert (proposed.status, proposed.notes) == ("pass", fixed.notes)


@pytest.mark.parametrize("turn", [0.0, 0.7, 2.5])
def test_a_plane_frame_is_pinned_in_its_plane_though_it_needs_its_feet_across_it(turn):
    """A stiff beam shares 30 kN at 4 m between two tubes that resist 47 kNm: 45 kNm each if fixed, 90 if pinned."""
    along = np.array([np.cos(turn), np.sin(turn), 0])
    model = Model()
    for place in (0 * along, 3 * along):
        model.bar("Column", profiles.pipe(0.1937, 0.008), place, place + np.array([0, 0, 4]))
    model.bar("Beam", IPE[400], (0, 0, 4), 3 * along + [0, 0, 4], **HELD)
    model.point_load("wind", (0, 0, 4), 30 * along)
    model.set(drift_limit=10)
    model.check()
    assert model.moment("Column") == pytest.approx(45, rel=0.05)
    assert model.statuses("Column") == {"not checked"}


def test_a_plane_frame_that_a_wall_props_keeps_its_feet_against_toppling():
    """Two spans of 4 m under 10 kN/m have 27 kNm. The bearing on the wall slides, and so holds nothing upright."""
    model = Model()
    for x in (0, 8):
        model.bar("Column", HEB200, (x, 0, 0), (x, 0, 3))
    model.wall("Wall", (3.9, -2, 0), (4.1, 2, 3), "C25/30", marked=True)
    model.line_load("dead", model.bar("Beam", IPE[200], (-0.1, 0, 3.1), (8.1, 0, 3.1), **HELD), 10)
    model.check()
    assert model.statuses("Beam", "Column") == {"pass"}


def test_a_lone_post_keeps_its_proposed_foot():
    model = Model()
    model.bar("Post", HEB200, (0, 0, 0), (0, 0, 3))
    model.point_load("wind", (0, 0, 3), (1, 0, 0))
    model.check()
    assert model.statuses("Post") == {"pass"}


def test_a_mast_that_buckles_leaves_the_others_their_verdicts():
    """A cantilever of 20 mm and 3 m buckles under 0.45 kN."""
    model = two_sound_beams()
    model.column("Column", HEB240, 0, 0, top=3)
    model.bar("Mast", profiles.rod(0.02), (0, 0, 3), (0, 0, 6))
    model.point_load("dead", (0, 0, 6), (0, 0, -1))
    model.check()
    assert model.worst("Mast").status == "fail"
    assert model.worst("Column").status == "pass"
    assert_sound_beams_keep_their_verdicts(model)


@pytest.mark.parametrize("kN_per_m, status", [(4, "not checked"), (20, "fail")])
def test_a_beam_on_buckling_columns_fails_only_if_it_would_on_stiff_ones(kN_per_m, status):
    """The beam resists 14.3 kNm. The rods buckle under 2.3 kN each."""
    model = Model()
    for x in (0, 4):
        model.column("Column", profiles.rod(0.03), x, 0, top=3)
    model.line_load("dead", model.bar("Beam", IPE[120], (0, 0, 3), (4, 0, 3), **HELD), kN_per_m)
    model.check()
    assert (model.worst("Column").status, model.worst("Beam").status) == ("fail", status)
    assert ("unknown" in gaps(model, "Beam")) == (status != "fail")


@pytest.mark.parametrize("apart, status", [(0.12, "not checked"), (1.5, "pass")])
def test_two_supports_that_clamp_a_beam_give_forces_that_make_no_sense(apart, status):
    """On 7 m, 70 kN gives a clamping moment of 61 kNm, which is 500 kN on supports 120 mm apart."""
    model = two_sound_beams()
    beam = model.bar("Beam", IPE[360], (0, 0, 0), (7 + apart, 0, 0), **HELD)
    for x, kind in ((0, "fork"), (7, "roller"), (7 + apart, "roller")):
        model.hold((x, 0, 0), kind)
    model.line_load("dead", beam, 10)
    results = model.check()
    assert model.worst("Beam").status == status
    assert any("no sense" in text for text in results.warnings) == (status != "pass")
    assert_sound_beams_keep_their_verdicts(model)


@pytest.mark.parametrize("is_anchored", [False, True])
def test_a_balcony_beam_does_not_pass_until_its_tail_is_held_down(is_anchored):
    """10 kN at 1.5 m before the outer wall lifts the tail, 3 m behind it, with 5 kN less the beam's weight."""
    model = Model()
    for x in (0, 3):
        model.wall("Wall", (x - 0.1, -1, 0), (x + 0.1, 1, 2.5), "masonry")
    model.bar("Beam", IPE[200], (-0.1, 0, 2.6), (4.5, 0, 2.6), **HELD)
    model.point_load("live", (4.5, 0, 2.6), (0, 0, -10))
    if is_anchored:
        model.hold((0, 0, 2.6), "fork")
    results = model.check()
    assert model.worst("Beam").status == ("pass" if is_anchored else "not checked")
    assert any("large uplift" in text and "'Beam'" in text for text in results.warnings) != is_anchored


def test_no_row_passes_if_weight_is_missing_from_the_reactions():
    model = two_sound_beams()
    rows = model.check().members
    table = Table(members=rows, components=(), reactions={SELF_WEIGHT: np.array([[0, 0, 1e4, 0, 0, 0]])}, totals={})
    balanced = with_weight_balanced(table, {"members": 1e4, "on the ground": 5e4})
    short = with_weight_balanced(table, {"members": 1.1e4})
    assert [row.status for row in balanced.value.members] == ["pass", "fail"]
    assert [row.status for row in short.value.members] == ["not checked", "fail"]
    assert "10 kN of a weight of 11 kN" in short.remarks.warnings[0].text


@pytest.mark.parametrize("seed", range(4))
def test_odd_members_among_sound_ones_change_nothing_of_those(seed):
    """Beams on one pin, on two and on none lie anyhow, in any order, away from the sound ones."""
    random = np.random.default_rng(seed)
    alone = two_sound_beams().check().members
    model = two_sound_beams()
    for number in range(9):
        start = np.array([8.0 * number, 10, 0])
        end = start + random.uniform([-3, 1, -1], [3, 3, 1])
        model.line_load("dead", model.bar("Odd", IPE[200], start, end), random.uniform(1, 50))
        for point in (start, end)[: random.integers(3)]:
            model.hold(tuple(point), "pinned")
    model.solids = [model.solids[n] for n in random.permutation(len(model.solids))]
    model.check()
    assert model.statuses("Odd") == {"not checked"}
    for row in alone:
        assert model.worst(row.label).utilisation == pytest.approx(row.utilisation, rel=1e-6)
        assert model.worst(row.label).notes == row.notes
