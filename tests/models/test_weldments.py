"""Frames that are fused into one solid, against the same bars drawn apart."""

import math

import numpy as np
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from calc_core.model.study import GRAVITY, SELF_WEIGHT
from calc_core.sections import profiles
from freecad_workbench import api
from tests import weldments
from tests.drawing import solid
from tests.weldments import Frame, box, pipe, plate, polygon, rectangle, rod

STEEL = 7850 * GRAVITY * 1e-9  # N/mm³


def checked(doc, shapes, supports, force=None):
    """Check some shapes alone, on fixed supports and under a force in kN at a point."""
    for obj in list(doc.Objects):
        doc.removeObject(obj.Name)
    for shape in shapes:
        solid(doc, "Frame", shape)
    study = api.add_study(doc, code="EN", material="S235")
    for point in supports:
        api.add_support(study, point)
    if force:
        api.add_point_load(api.add_load_case(study, "Load", "live"), *force)
    return api.check(study)


def in_order(results):
    return sorted(results.members, key=lambda row: np.add(row.start, row.end).round(1).tolist())


def seeded_table(random):
    width = random.choice([30, 40, 50])
    length, depth = random.integers(7, 16, 2) * 100.0
    frame = weldments.table(box(width, width, 2), width, length, depth)
    return frame, [(x, y, 0) for x in (0, length) for y in (0, depth)], ((length / 2, 0, 900), (0.3, 0.2, -2))


def seeded_ladder(random):
    width = random.integers(4, 7) * 100.0
    frame = weldments.ladder(rectangle(60, 12), box(25, 25, 2), width, height=1500, pitch=random.integers(25, 35) * 10)
    return frame, [(0, y, z) for y in (0, width) for z in (0, 1500)], ((0, 0, 750), (0.5, 0.2, -1))


def seeded_truss(random):
    height = random.integers(6, 10) * 100.0
    frame = weldments.truss(box(80, 80, 4), box(50, 50, 3), panels=2, height=height)
    return frame, [(0, 0, 0), (2000, 0, 0)], ((500, 0, height), (0, 0, -60))


def seeded_portal(random):
    span = random.integers(4, 8) * 1000.0
    frame = weldments.portal(polygon(profiles.i_section(200, 100, 6, 9)), 150, span)
    return frame, [(0, 0, 0), (span, 0, 0)], ((span / 2, 0, 3600), (2, 0, -10))


@pytest.mark.parametrize("seed, draw", list(enumerate([seeded_table, seeded_ladder, seeded_truss, seeded_portal])))
def test_a_fused_frame_is_checked_as_its_bars_drawn_apart(doc, tmp_path, seed, draw):
    random = np.random.default_rng(seed)
    frame, supports, (point, force) = draw(random)
    turn = Placement(Vector(*random.uniform(-5000, 5000, 3)), Rotation(Vector(0, 0, 1), random.uniform(0, 360)))
    supports = [tuple(turn.multVec(Vector(*support))) for support in supports]
    load = tuple(turn.multVec(Vector(*point))), tuple(turn.Rotation.multVec(Vector(*force)))
    whole = frame.fused(refined=seed < 2)
    shapes = [whole, *frame.apart()]
    for shape in shapes:
        shape.Placement = turn.multiply(shape.Placement)
    if seed % 2:
        whole.exportStep(str(tmp_path / "frame.step"))
        whole = Part.read(str(tmp_path / "frame.step"))

    apart = checked(doc, shapes[1:], supports, load)
    fused = checked(doc, [whole], supports, load)
    assert [row.label.partition(" #")[2] for row in fused.members] == [str(n + 1) for n in range(len(frame.bars))]
    for row, expected in zip(in_order(fused), in_order(apart), strict=True):
        assert (row.section, row.status) == (expected.section, expected.status)
        assert row.length == approx(expected.length, abs=0.026)  # a leg under a mitre is taken up to the axes
        assert row.utilisation == approx(expected.utilisation, rel=0.06, abs=0.01)
    for support, expected in zip(fused.supports, apart.supports, strict=True):
        assert support.forces["Load"] == approx(expected.forces["Load"], abs=20 * max(map(abs, force)))
    assert sum(fused.weights.values()) == approx(whole.Volume * STEEL)


def test_a_load_and_a_setting_act_on_every_bar(doc):
    """A post of 2 m carries an arm that ends 1 m from its axis, and both have 1 kN/m."""
    frame = Frame()
    post = frame.bar(box(80, 80, 4), (0, 0, 0), (0, 0, 2000))
    frame.bar(box(60, 60, 4), (0, 0, 1800), (1000, 0, 1800), against=[post])
    frame.plates.append(plate((-100, -100, -10), (100, 100, 0)))
    bracket = solid(doc, "Bracket", frame.fused())
    study = api.add_study(doc, code="EN", material="S235")
    api.set_member(bracket, material="S355")
    api.add_line_load(api.add_load_case(study, "Load", "live"), bracket, (0, 0, -1))
    results = api.check(study)

    assert [(row.label, row.material) for row in results.members] == [("Bracket #1", "S355"), ("Bracket #2", "S355")]
    (foot,) = results.supports
    assert foot.point == approx((0, 0, 0), abs=1e-3)
    assert foot.forces["Load"][2] == approx(2960, rel=1e-3)
    assert abs(foot.moments["Load"][1]) == approx(960 * 0.52, rel=1e-3)
    assert [skipped.weight for skipped in results.skipped] == approx([200 * 200 * 10 * STEEL], rel=0.01)
    assert (bracket.CheckStatus, bracket.Utilisation) == ("pass", approx(max(r.utilisation for r in results.members)))

    api.set_member(bracket, role="beam")
    assert [row.status for row in api.check(study).members] == ["pass", "pass"]
    with pytest.raises(api.CheckError, match="fused frame"):
        api.size_members(study, [bracket])


def test_a_bent_tube_is_its_straight_runs(doc):
    frame = Frame()
    hoop = frame.bent(pipe(48, 3), 72, (0, 0, 0), (0, 0, 1000), (1500, 0, 1000), (1500, 0, 0))
    frame.bar(rod(20), (0, 0, 500), (1500, 0, 500), against=[hoop])
    whole = frame.fused()
    results = checked(doc, [whole], supports=())
    assert sorted(row.length for row in results.members) == approx([1, 1, 1.453, 1.5], abs=0.002)
    assert sorted(row.area * 1e6 for row in results.members) == approx([100 * math.pi, *[135 * math.pi] * 3], rel=0.005)
    assert {row.status for row in results.members} == {"pass"}
    assert sum(support.forces[SELF_WEIGHT][2] for support in results.supports) == approx(whole.Volume * STEEL)


def test_the_opening_between_two_joined_hollows_is_no_notch(doc):
    frame = Frame()
    frame.bar(box(40, 40, 2), (0, 0, 0), (0, 0, 1000))
    frame.bar(box(40, 40, 2), (0, 0, 500), (500, 0, 500))
    (post, post_bore), (arm, arm_bore) = frame.bars
    load = (500, 0, 500), (0, 0, -0.5)
    closed_off = checked(doc, [post.cut(post_bore), arm.cut(arm_bore).cut(post)], [(0, 0, 0)], load)
    joined = checked(doc, [post.fuse(arm).cut(post_bore.fuse(arm_bore))], [(0, 0, 0)], load)
    assert [row.utilisation for row in in_order(joined)] == approx(
        [r.utilisation for r in in_order(closed_off)], rel=0.01
    )


def test_a_wide_bend_is_a_curved_member(doc):
    frame = Frame()
    mast = frame.bent(box(50, 50, 3), 1000, (0, 0, 0), (0, 0, 2500), (1500, 0, 2500))
    frame.bar(box(30, 30, 2), (0, 0, 1000), (500, 0, 1000), against=[mast])
    results = checked(doc, [frame.fused()], [(0, 0, 0)], ((1500, 0, 2500), (0, 0, -0.1)))
    assert sorted(row.length for row in results.members) == approx([0.475, 0.5, 1.5, math.pi / 2], abs=0.01)
    assert not any(row.gaps for row in results.members)
    assert all(row.status == "pass" or "Deflection" in row.governing.name for row in results.members)
    assert abs(results.supports[0].moments["Load"][1]) == approx(150, rel=1e-3)


def test_a_beam_full_of_stiffeners_between_end_plates_is_that_beam(doc):
    frame = Frame()
    frame.bar(polygon(profiles.i_section(300, 150, 6, 9)), (0, 0, 0), (3000, 0, 0))
    frame.plates += [plate((x, -75, -141), (x + 10, 75, 141)) for x in range(200, 3000, 400)]
    frame.plates += [plate((x, -110, -220), (x + 20, 110, 220)) for x in (-20, 3000)]
    (row,) = checked(doc, [frame.fused()], [(0, 0, 0)]).members
    assert (row.label, row.status, row.length, row.area) == ("Frame", "pass", approx(3, abs=1e-4), approx(4392e-6))
