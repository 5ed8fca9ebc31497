"""Every way to draw a member gives one row, with settings, forces and a colour of its own."""

import Arch
import Draft
import FreeCAD
import Import
import pytest
from FreeCAD import Vector
from pytest import approx

from calc_core.report.colours import colour_of
from calc_core.sections import profiles
from freecad_workbench import api
from tests.drawing import AREA, I_MAJOR, E, bar, block, plain_study, rows, simple_beam


def part_colours(obj, count):
    view = obj.ViewObject
    if "OverrideMaterial" in view.PropertiesList:
        elements = [element.ViewObject for element in getattr(obj, "ElementList", ())]
        shown = [(v.ShapeMaterial, v.OverrideMaterial) for v in elements] or zip(
            view.MaterialList, view.OverrideMaterialList, strict=False
        )
        return [approx(material.DiffuseColor[:3], abs=0.005) for material, overridden in shown if overridden]
    return [approx(colour[:3], abs=0.005) for colour in view.DiffuseColor[:: len(view.DiffuseColor) // count]]


def array_of(doc, joist, kind):
    if kind != "link with elements":
        return Draft.make_ortho_array2d(joist, Vector(1000, 0, 0), Vector(0, 1, 0), 6, 1, use_link=kind == "link")
    link = doc.addObject("App::Link", "Array")
    link.LinkedObject, link.LinkTransform, link.ElementCount, joist.Visibility = joist, True, 6, False
    for n, element in enumerate(link.ElementList):
        element.Placement = FreeCAD.Placement(Vector(1000 * n, 0, 0), FreeCAD.Rotation())
    return link


@pytest.mark.parametrize("kind", ["plain", "link", "link with elements"])
def test_six_joists_in_an_array(doc, kind):
    joist = bar(doc, "Joist", (0, 0, 0), (0, 4000, 0))
    api.set_member(joist, material="S355")
    array = array_of(doc, joist, kind)
    doc.recompute()
    study, case = plain_study(doc, "EN")
    api.add_line_load(case, array, (0, 0, -1))
    api.add_line_load(case, array, (0, 0, -199), part=2)
    api.set_member(array, part=4, ends="pinned", material="S275")
    members = api.check(study).members
    assert [m.start[0] for m in members] == approx([0, 1, 2, 3, 4, 5])
    assert [m.material for m in members] == ["S355"] * 3 + ["S275"] + ["S355"] * 2
    assert [m.envelope.M_major for m in members] == approx([16e3 / 12 * k for k in (1, 200, 1, 1.5, 1, 1)])
    assert (array.CheckStatus, array.Utilisation) == ("fail", members[1].utilisation)
    assert part_colours(array, 6) == [colour_of(m.status, m.utilisation) for m in members]
    assert not api.is_stale(study)
    api.restore_colours(study)
    assert len(array.ViewObject.DiffuseColor) == 1 if kind == "plain" else part_colours(array, 6) == []


def test_a_link_to_a_container_keeps_each_members_material(doc):
    frame = doc.addObject("App::Part", "Frame")
    for x, grade in ((0, "S275"), (2000, "S355"), (4000, "S420")):
        frame.addObject(post := bar(doc, grade, (x, 0, 0), (x, 0, 3000)))
        api.set_member(post, material=grade)
    post.Visibility = False
    outer = doc.addObject("App::Part", "Outer")
    link = outer.newObject("App::Link", "Copy")
    link.LinkedObject, link.Placement.Base, outer.Placement.Base = frame, Vector(0, 1000, 0), Vector(0, 4000, 0)
    doc.recompute()
    found = [(m.material, m.start[:2]) for m in api.check(api.add_study(doc, "EN")).members]
    assert found == [(grade, approx((x, y), abs=1e-9)) for y in (0, 5) for x, grade in ((0, "S275"), (2, "S355"))]


def test_a_variant_link_has_its_own_length(doc):
    post = doc.addObject("Part::Box", "Post")
    post.Length, post.Width = 80, 80
    post.addProperty("App::PropertyLength", "Size")
    post.Size = 2000
    post.setPropertyStatus("Size", "CopyOnChange")
    post.setExpression("Height", "Size")
    link = doc.addObject("App::Link", "Taller")
    link.LinkedObject, link.Placement.Base, link.LinkCopyOnChange = post, Vector(1000, 0, 0), "Enabled"
    doc.recompute()
    link.Size = 3000
    doc.recompute()
    assert [m.length for m in api.check(api.add_study(doc, "EN", "S235")).members] == approx([2, 3])


def test_clones_and_bodies(doc):
    column = Arch.makeStructure(length=100, width=100, height=2000)
    column.Material = Arch.makeMaterial("S355")
    doc.recompute()
    Draft.make_clone(column).Placement.Base = Vector(1000, 0, 0)
    body = doc.addObject("PartDesign::Body", "Body")
    box = body.newObject("PartDesign::AdditiveBox", "Box")
    box.Length, box.Width, box.Height, body.Placement.Base = 50, 50, 1500, Vector(2000, 0, 0)
    doc.recompute()
    before = [obj.ViewObject.ShapeColor for obj in (body, box)]
    study = api.add_study(doc, "EN", "S235")
    assert [(m.material, m.length) for m in api.check(study).members] == [("S355", approx(2))] * 2 + [
        ("S235", approx(1.5))
    ]
    api.restore_colours(study)
    assert [obj.ViewObject.ShapeColor for obj in (body, box)] == before


def test_arch_truss(doc):
    truss = Arch.makeTruss(Draft.make_line(Vector(), Vector(6000, 0, 0)))
    truss.HeightStart, truss.HeightEnd, truss.RodSections, truss.RodSize = 900, 900, 4, 30
    doc.recompute()
    results = api.check(api.add_study(doc, "EN", "S235"))
    assert (len(results.members), results.frames, len(results.supports)) == (len(truss.Shape.Solids), 1, 2)
    assert results.total_reactions["Self weight"][2] == approx(truss.Shape.Volume * 7850e-9 * 9.81)


def test_arch_frame(doc):
    path = Draft.make_wire([Vector(), Vector(0, 0, 3000), Vector(4000, 0, 3000), Vector(4000, 0, 0)])
    Arch.makeFrame(path, Draft.make_circle(40, face=True))
    doc.recompute()
    results = api.check(api.add_study(doc, "EN", "S235"))
    assert ([m.length for m in results.members], results.frames) == (approx([3, 4, 3]), 1)


def test_a_wire_with_a_section_is_a_frame(doc):
    wire = Draft.make_wire([Vector(), Vector(0, 0, 3000), Vector(4000, 0, 3000)])
    doc.recompute()
    api.set_member(wire, section="I 300x150x8x12")
    api.set_member(wire, part=2, section="ipe 200", roll_deg=90)
    study, case = plain_study(doc)
    api.add_point_load(case, (4000, 0, 3000), (0, 0, -1))
    post, arm = api.check(study).members
    assert (post.area, arm.section, wire.CheckStatus) == (approx(AREA), "IPE200", "fail")
    assert (post.envelope.M_major, arm.envelope.M_minor) == approx((4e3, 4e3))
    assert [c[:3] for c in wire.ViewObject.LineColorArray] == [
        approx(colour_of(m.status, m.utilisation), abs=0.005) for m in (post, arm)
    ]
    with pytest.raises(api.CheckError, match="'IPE201' is unknown"):
        api.set_member(wire, section="IPE201")


def test_two_channels_with_a_gap_are_refused_by_name(doc):
    study, _, _ = simple_beam(doc, outline=profiles.channel(200, 75, 6, 10), load=1)
    bar(doc, "Twin", (6000, -90, 0), (0, -90, 0), profiles.channel(200, 75, 6, 10))
    found = rows(study)
    assert [member.status for member in found.values()] == ["not checked"] * 2
    assert "built-up action with 'Twin'" in found["Beam"].gaps[0]


def test_a_support_survives_when_two_ends_a_millimetre_apart_are_joined(doc):
    study, case = plain_study(doc)
    for label, a, b in (("Left", 0, 4000), ("Right", 4001, 8000)):
        api.add_line_load(case, bar(doc, label, (a, 0, 0), (b, 0, 0)), (0, 0, -10))
    for x, kind in ((0, "fork"), (4001, "roller"), (8000, "roller")):
        api.add_support(study, (x, 0, 0), kind)
    assert [s.forces["Load"][2] for s in api.check(study).supports] == approx([15e3, 50e3, 15e3], rel=2e-3)


def test_step_file(doc, tmp_path):
    Import.export([bar(doc, "Beam", (0, y, 0), (6000, y, 0)) for y in (0, 2000)], str(tmp_path / "m.step"))
    other = FreeCAD.newDocument()
    api.import_model(other, tmp_path / "m.step")
    weight = AREA * 7850 * 9.81
    members = api.check(api.add_study(other, "EN", "S235")).members
    assert [m.envelope.deflection for m in members] == approx([weight * 6**4 / 384 / E["EN"] / I_MAJOR] * 2, rel=1e-4)


def test_a_link_group_counts_its_members_once(doc):
    group = doc.addObject("App::LinkGroup", "Group")
    group.setLink([bar(doc, "Post", (x, 0, 0), (x, 0, 3000)) for x in (0, 2000)])
    group.Placement.Base = Vector(0, 5000, 0)
    doc.recompute()
    starts = [member.start for member in api.check(api.add_study(doc, "EN", "S235")).members]
    assert starts == [approx((x, 5, 0), abs=1e-9) for x in (0, 2)]


def test_copies_start_from_the_settings_of_their_source(doc):
    joist = bar(doc, "Joist", (0, 0, 0), (0, 4000, 0))
    api.set_member(joist, ends="pinned")
    array = array_of(doc, joist, "link")
    doc.recompute()
    api.set_member(array, part=2, ends="rigid")
    study, case = plain_study(doc)
    api.add_line_load(case, array, (0, 0, -3))
    assert [member.envelope.M_major for member in api.check(study).members] == approx([6e3, 4e3] + [6e3] * 4)


@pytest.mark.parametrize("refine", [False, True])
def test_each_face_of_a_fused_frame_shows_the_worst_member_on_it(doc, refine):
    post = block(doc, "Post", (0, 0, 0), (300, 100, 2000))
    frame = doc.addObject("Part::MultiFuse", "Frame")
    frame.Shapes, frame.Refine = [post, block(doc, "Arm", (300, 0, 1000), (2000, 100, 30))], refine
    study, case = plain_study(doc, "EN")
    api.set_member(frame, material="S235")
    api.add_support(study, (150, 50, 0), "fixed")
    api.add_point_load(case, (2300, 50, 1015), (0, 0, -5))  # 10 kNm, against 5.3 of the arm
    assert [row.status for row in api.check(study).members] == ["pass", "fail"]
    for face, shown in zip(frame.Shape.Faces, frame.ViewObject.DiffuseColor, strict=True):
        is_red = shown[0] > 0.6 and shown[2] < 0.3
        assert is_red == (face.BoundBox.XMax > 301)
