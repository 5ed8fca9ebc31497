"""Finding the lightest sections, and redrawing members with them."""

import Arch
import Draft
import FreeCAD
import numpy as np
import Part
import pytest
from FreeCAD import Vector
from pytest import approx

from calc_core.sections import profiles
from calc_core.sizing.proposal import series_of
from examples import steel_hall
from freecad_workbench import api
from freecad_workbench.reading.catalogue import freecad_profiles
from tests.drawing import bar, plain_study, rows, simple_beam, solid, state

# Name, h, b, tw, tf: sharp-cornered, so that the moduli have closed forms.
PLATES = [(f"W{h}", h, h // 2, 8, 12) for h in range(160, 520, 20)]


def modulus(h, b, tw, tf):
    return (b * h**3 - (b - tw) * (h - 2 * tf) ** 3) / (6 * h) * 1e-9


def catalogue(tmp_path, sections=PLATES):
    path = tmp_path / "plates.csv"
    path.write_text("\n".join(["name,h,b,tw,tf", *(",".join(map(str, row)) for row in sections)]))
    return path


@pytest.mark.parametrize("load", [4, 35, 90])
def test_a_beam_gets_the_lightest_section_with_enough_modulus(doc, tmp_path, load):
    study, _, beam = simple_beam(doc, length=4000, load=load, restraint_spacing_m=0, deflection_limit=50)
    doc.recompute()
    before = state(doc)
    sizes = api.size_members(study, beam, catalogue=catalogue(tmp_path))
    assert state(doc) == before
    name, *plates = next(row for row in PLATES if load * 1e3 * 4**2 / 8 / modulus(*row[1:]) <= 240e6)
    assert [group.section for group in sizes.groups] == [name]
    h, b, tw, tf = plates
    area, volume = 2 * b * tf + (h - 2 * tf) * tw, beam.Shape.Volume
    assert sizes.saved == approx((volume - area * 4000) * 7850e-9, rel=1e-3)
    (row,) = api.apply_sizes(study, sizes).members
    assert (row.status, beam.Shape.Volume, doc.UndoCount) == ("pass", approx(area * 4000), before[2] + 1)
    doc.undo()
    assert beam.Shape.Volume == approx(volume)


def test_the_overloaded_hall_passes_once_sized_and_one_size_lighter_fails(doc):
    study = steel_hall.build(doc)
    failing = [doc.getObject(row.owner) for row in api.check(study).members if row.status == "fail"]
    assert len(failing) > 2
    sizes = api.size_members(study, failing, grouping="by section")
    after = api.apply_sizes(study, sizes)
    assert (after.count("pass"), sizes.spoiled) == (len(after.members), ())
    for group in sizes.groups:
        series = [p for p in freecad_profiles() if series_of(p) == group.section[:3]]
        series.sort(key=lambda p: p.outline.moments.area)
        area = next(p.outline.moments.area for p in series if p.name == group.section)
        lighter = [p for p in series if p.outline.moments.area < area - 1e-8][-1]
        outline = lighter.outline.in_axes(1000 * np.eye(2))
        members = [doc.getObjectsByLabel(label)[0] for label in group.members]
        shapes = [obj.Shape.copy() for obj in members]
        for obj in members:
            row = next(row for row in after.members if row.owner == obj.Name)
            drawn = bar(doc, "Lighter", [1000 * x for x in row.start], [1000 * x for x in row.end], outline)
            obj.Shape = drawn.Shape
            doc.removeObject(drawn.Name)
        assert "fail" in {row.status for label, row in rows(study).items() if label in group.members}
        for obj, shape in zip(members, shapes, strict=True):
            obj.Shape = shape


def _face(doc):
    (ring,) = profiles.i_section(120, 64, 5, 7).rings
    return solid(doc, "Outline", Part.Face(Part.makePolygon([Vector(*p, 0) for p in (*ring, ring[0])])))


def _arch(doc):
    return Arch.makeStructure(_face(doc), height=3000)


def _extrusion(doc):
    obj = doc.addObject("Part::Extrusion", "Post")
    obj.Base, obj.Dir, obj.LengthFwd, obj.Solid = _face(doc), Vector(0, 0, 1), 3000, True
    return obj


def _line(doc):
    obj = Draft.make_line(Vector(), Vector(0, 0, 3000))
    doc.recompute()
    api.set_member(obj, section="IPE120")
    return obj


@pytest.mark.parametrize("draw", [_arch, _extrusion, _line])
def test_each_kind_of_object_is_redrawn_where_it_stood(doc, tmp_path, draw):
    post = draw(doc)
    part = doc.addObject("App::Part", "Moved")
    part.addObject(post)
    part.Placement = FreeCAD.Placement(Vector(700, 200, 0), FreeCAD.Rotation(Vector(0, 0, 1), 30))
    doc.recompute()
    study, case = plain_study(doc)
    api.add_support(study, (700, 200, 0), "fixed")
    api.add_point_load(case, (700, 200, 3000), (0, 0, -300))
    (before,) = api.check(study).members
    sizes = api.size_members(study, post, series="HEA")
    (after,) = api.apply_sizes(study, sizes).members
    assert (before.status, after.status, after.section) == ("fail", "pass", sizes.groups[0].section)
    assert (after.start, after.end) == (approx(before.start, abs=1e-3), approx(before.end, abs=1e-3))
    assert after.utilisation == approx(sizes.groups[0].utilisation, rel=1e-3)
    post.touch()
    doc.recompute()
    assert api.check(study).members[0].section == after.section


def test_a_smaller_girder_stays_under_its_joist(doc, tmp_path):
    study, case = plain_study(doc)
    girders = [bar(doc, f"Girder {y}", (0, y, 0), (4000, y, 0)) for y in (0, 2000)]
    joist = bar(doc, "Joist", (2000, -50, 300), (2000, 2050, 300))
    for y in (0, 2000):
        api.add_support(study, (0, y, 0), "fork")
        api.add_support(study, (4000, y, 0), "roller")
    api.add_line_load(case, joist, (0, 0, -5))
    results = api.apply_sizes(study, api.size_members(study, girders, catalogue=catalogue(tmp_path)))
    assert [(g.Shape.BoundBox.ZMax, g.Shape.BoundBox.ZLength) for g in girders] == [approx((150, 160))] * 2
    assert (results.count("pass"), results.total_reactions["Load"][2]) == (3, approx(10.5e3))


def test_refusals_name_the_cause_and_change_nothing(doc, tmp_path):
    study, case, beam = simple_beam(doc, load=2000)
    with pytest.raises(api.CheckError, match="No section of the catalogue passes for 'Beam'"):
        api.size_members(study, beam, catalogue=catalogue(tmp_path))
    with pytest.raises(api.CheckError, match="no series 'XYZ'"):
        api.size_members(study, beam, series="xyz")
    doc.Objects[-1].Load_kN_per_m = Vector(0, 0, -5)
    sizes = api.size_members(study, beam)
    api.add_line_load(case, beam, (0, 0, -50))
    before = state(doc)
    with pytest.raises(api.CheckError, match="Find them again"):
        api.apply_sizes(study, sizes)
    assert state(doc) == before
    api.set_member(beam, material="C24")
    with pytest.raises(api.CheckError, match="'Beam' cannot be sized"):
        api.size_members(study, beam)
