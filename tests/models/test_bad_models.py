"""Broken solids, absurd sizes, senseless settings and models past the limits are named, and never pass."""

import math
import random

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from calc_core.inputs.solids import MOST_SOLIDS
from calc_core.inputs.whole import validate_inputs
from calc_core.sections.outline import MOST_POINTS, OutlineError, make_outline
from freecad_workbench import api
from freecad_workbench.objects import proxies
from freecad_workbench.objects.member_settings import SETTINGS, store_settings
from freecad_workbench.reading.faults import refuse_too_many
from freecad_workbench.reading.study import read_study
from tests import every_kind
from tests.drawing import TUBE, bar, simple_beam, solid

BAD = (math.nan, math.inf, -math.inf, -3.0)


def prism(*points, length=3000):
    return Part.Face(Part.makePolygon([Vector(0, *p) for p in (*points, points[0])])).extrude(Vector(length, 0, 0))


def box():
    return Part.makeBox(3000, 100, 200)


def scaled(shape, factor):
    shape = shape.copy()
    shape.scale(factor)
    return shape


def without_face(n):
    return Part.Solid(Part.Shell([face for k, face in enumerate(box().Faces) if k != n]))


BROKEN = {
    "no length": lambda: prism((0, 0), (100, 0), (100, 200), (0, 200), length=1e-6),
    "surfaces": lambda: box().Shells[0],
    **{f"without face {n}": lambda n=n: without_face(n) for n in range(6)},
    "no volume": lambda: prism((0, 0), (100, 200), (100, 0), (0, 200)),
    "crosses itself": lambda: prism((0, 0), (100, 200), (100, 0), (0, 60)),
    "in pieces": lambda: box().cut(Part.makeBox(2900, 100, 120, Vector(50, 0, 40))),
    "in metres": lambda: scaled(box(), 1e-3),
}


@pytest.mark.parametrize("role", [None, "beam"])
@pytest.mark.parametrize("name", BROKEN)
def test_a_broken_solid_is_named_and_never_passes(doc, name, role):
    chance = random.Random(name)
    odd = solid(doc, "Odd", BROKEN[name]())
    api.set_member(odd, role=role)
    study = api.add_study(doc, "SP", "C245")
    for _ in range(2):  # alone, then turned and beside a sound one
        try:
            results = api.check(study)
        except api.CheckError as error:
            assert "'Odd'" in str(error)
        else:
            assert "Odd" in [own.label for own in (*results.members, *results.skipped)]
            assert "pass" not in [member.status for member in results.members if member.label == "Odd"]
        bar(doc, "Post", (0, -5000, 0), (0, -5000, 2000), TUBE)
        odd.Placement = FreeCAD.Placement(Vector(), FreeCAD.Rotation(Vector(0, 0, 1), chance.uniform(0, 180)))


def test_a_broken_solid_among_members_that_pass_is_warned_of(doc):
    study, _, _ = simple_beam(doc)
    solid(doc, "Odd", BROKEN["crosses itself"]())
    assert any("NOT CHECKED" in text and "'Odd'" in text for text in api.check(study).warnings)


def test_the_shape_that_a_failed_recompute_leaves_cannot_pass(doc):
    post = doc.addObject("Part::Box", "Post")
    post.Length, post.Width, post.Height = 100, 100, 2000
    copy = doc.addObject("App::Link", "Copy")
    copy.LinkedObject, copy.Placement.Base = post, Vector(2000, 0, 0)
    study = api.add_study(doc, "SP", "C245")
    assert api.check(study).count("pass") == 2
    post.Width = 0
    for member in api.check(study).members:
        assert (member.status, "could not recompute 'Post'" in member.gaps[0]) == ("not checked", True)
    post.Width = 100
    assert api.check(study).count("pass") == 2


def test_senseless_member_settings(doc):
    study, _, beam = simple_beam(doc)
    for keyword in (keyword for keyword, setting in SETTINGS.items() if setting.to_si):
        for value in BAD[: -1 if keyword == "roll_deg" else None]:
            with pytest.raises(api.CheckError, match="'Beam'"):
                api.set_member(beam, **{keyword: value})
            store_settings(beam, {keyword: value})  # as the property editor does
            with pytest.raises(api.CheckError, match="'Beam'"):
                api.check(study)
            store_settings(beam, {keyword: None})


def _spoilt(obj, field):
    """Each senseless value of a property that has a bearing on the results."""
    name, kind = field.name, type(obj.Proxy).__name__
    unused = ("LineLoad", "EndLoad_kN_per_m"), ("SuddenLoad", "Point"), ("Support", "Part")
    is_unused = (kind, name) in unused or "PartCount" in name
    if field.group != proxies.INPUT or is_unused or (kind == "Seismic" and "not given" in field.tip):
        return []
    values = BAD[:-1] if name in ("Pressure_kPa", "Change_C") else BAD
    return {
        "Float": values,
        "Integer": [-3],
        "FloatList": [[value, *getattr(obj, name)[1:]] for value in BAD[:2]] if field.kind == "FloatList" else [],
        **{own: [Vector(0, 0, value) for value in BAD[:2]] for own in ("Vector", "VectorDistance")},
    }.get(field.kind, [])


@pytest.mark.filterwarnings("ignore:invalid value")
@pytest.mark.parametrize("part", ["frame", "floor", "tie", "truss", "panel", "stays"])
def test_senseless_values_from_the_property_editor(doc, part):
    study, missed = getattr(every_kind, part)(doc), []
    for obj in {type(own.Proxy): own for own in (study, *proxies.children(study, proxies.Proxy))}.values():
        for field in obj.Proxy.FIELDS:
            for value in _spoilt(obj, field):
                before = getattr(obj, field.name)
                before = Vector(before) if isinstance(before, Vector) else before
                setattr(obj, field.name, value)
                try:
                    validate_inputs(read_study(study))  # as a check does, but without reading the solids each time
                    missed.append((obj.Label, field.name, value))
                except api.CheckError as error:
                    owner = "Study" if obj is study else obj.Label
                    missed += [(owner, field.name, str(error))] * (owner not in str(error))
                setattr(obj, field.name, before)
    assert missed == []


@pytest.mark.parametrize("value", BAD)
def test_senseless_arguments(doc, value):
    study, case, beam = simple_beam(doc)
    before = doc.Objects, doc.UndoCount
    for action in (
        lambda: api.add_study(doc, gamma_M=(1, value, 1.25)),
        lambda: api.add_load_case(study, "New", load_factor=value),
        lambda: api.add_combination(study, "New", {"Self weight": value}),
        lambda: api.add_line_load(case, beam, (0, 0, -1), end_m=value),
        lambda: api.add_support(study, (0, 0, 0), springs_kN_per_m=(0, 0, value)),
        lambda: api.add_mass(study, (0, 0, 0), value),
        lambda: api.add_seismic(study, intensity=8, soil="II", k1=value),
        lambda: api.add_seismic(study, table=[(0, 1), (1, value)]),
        lambda: api.add_sudden_load(study, beam, (0, 0, -1), curve=[(1, 1), (2, value)]),
        lambda: api.add_removal(study, beam, factors={"Self weight": value}),
    ):
        with pytest.raises(api.CheckError):
            action()
        assert (doc.Objects, doc.UndoCount) == before


def test_too_many_solids_are_refused_before_any_is_read(doc):
    hundred = solid(doc, "Hundred", Part.Compound([Part.makeBox(10, 10, 100) for _ in range(100)]))
    array = doc.addObject("App::Link", "Array")
    array.LinkedObject, array.ShowElement, array.ElementCount = hundred, False, 101
    refuse_too_many(doc, ())
    array.ElementCount = MOST_SOLIDS // 100 + 1
    study = api.add_study(doc, "SP", "C245")

    def read(*_):
        pytest.fail("a solid was read")

    with pytest.raises(api.CheckError, match=f"limit is {MOST_SOLIDS}"):
        api.check(study, progress=read)
    array.Visibility = False
    refuse_too_many(doc, ())


def test_too_many_points_in_an_outline():
    turns = [2 * math.pi * n / (MOST_POINTS + 2) for n in range(MOST_POINTS + 2)]
    with pytest.raises(OutlineError, match=f"more than {MOST_POINTS} points"):
        make_outline([((10 + n % 2) * math.cos(turn), (10 + n % 2) * math.sin(turn)) for n, turn in enumerate(turns)])
