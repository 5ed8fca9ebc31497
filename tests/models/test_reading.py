"""Which solids become members, and what is read from them."""

import Arch
import FreeCAD
import Part
import pytest
from FreeCAD import Vector
from pytest import approx

from calc_core.sections import profiles
from freecad_workbench import api
from tests.drawing import AREA, bar, block, only, rows, solid


def weighed(doc, material="C245"):
    doc.recompute()
    return api.add_study(doc, "SP", material)


def reasons(results):
    return {skipped.label: skipped.reason for skipped in results.skipped}


def test_arch_structure_with_its_own_material(doc):
    column = Arch.makeStructure(Arch.makeProfile([0, "IPE", "IPE200", "H", 100, 200, 5.6, 8.5]), height=3000)
    column.Material = Arch.makeMaterial("Steel-S355J2")
    found = only(weighed(doc, None))
    assert (found.section, found.material, found.length, found.area) == ("IPE200", "S355", approx(3), approx(2724.8e-6))


def test_the_label_says_nothing_about_the_section(doc):
    bar(doc, "IPE200", (0, 0, 0), (3000, 0, 0), profiles.channel(200, 90, 7, 12))
    assert only(weighed(doc)).section == "Channel 200x90x7x12"


def test_primitives(doc):
    box, cylinder = doc.addObject("Part::Box", "Box"), doc.addObject("Part::Cylinder", "Rod")
    box.Length, box.Width, box.Height = 40, 30, 1000
    cylinder.Radius, cylinder.Height, cylinder.Placement.Base = 20, 1000, Vector(500, 0, 0)
    assert [(m.section, m.length) for m in rows(weighed(doc)).values()] == [
        ("Solid 40x30", approx(1)),
        ("Solid round 40", approx(1)),
    ]


def test_a_mitre_ends_where_the_centroid_line_meets_it(doc):
    beam = bar(doc, "Beam", (0, 0, 0), (3500, 0, 0))
    knife = Part.makeBox(2000, 2000, 2000, Vector(0, -1000, -1000))
    knife.Placement = FreeCAD.Placement(Vector(3000, 0, 0), FreeCAD.Rotation(Vector(0, 1, 0), 45))
    beam.Shape = beam.Shape.cut(knife)
    found = only(weighed(doc))
    assert (found.length, found.area, found.status, found.notes) == (approx(3, abs=1e-3), approx(AREA), "pass", ())


def test_a_stub_is_a_member_only_if_a_longer_one_has_its_section(doc):
    bar(doc, "Stub", (0, 0, 0), (0, 0, 250))
    bar(doc, "Beam", (0, 0, 400), (3000, 0, 400))
    block(doc, "Lump", (3000, -100, 300), (250, 200, 200))
    results = api.check(weighed(doc))
    assert [(m.label, m.length) for m in results.members] == [("Stub", approx(0.25)), ("Beam", approx(3))]
    assert reasons(results)["Lump"].startswith("short")


def test_every_solid_that_is_no_member_is_listed_with_its_reason(doc):
    bar(doc, "Post", (0, 0, 0), (0, 0, 3000))
    bar(doc, "Copy", (0, 0, 0), (0, 0, 3000))
    bar(doc, "Hidden", (2000, 0, 0), (2000, 0, 3000)).Visibility = False
    api.set_member(bar(doc, "Ignored", (4000, 0, 0), (4000, 0, 3000)), role="ignore")
    solid(doc, "Cone", Part.makeCone(200, 50, 3000, Vector(0, 3000, 500)))
    block(doc, "Plate", (0, 6000, 500), (2000, 1000, 10))
    bent = Part.makeBox(3000, 100, 100).fuse(
        Part.makeBox(1500, 100, 100, Vector(-50, -100, 0)).rotate(Vector(), Vector(0, 0, 1), 160)
    )
    solid(doc, "Bent", bent.translate(Vector(0, 9000, 500)))
    results = api.check(weighed(doc))
    assert [member.label for member in results.members] == ["Post", "Bent #1", "Bent #2"]
    expected = {
        "Copy": "duplicate",
        "Hidden": "hidden",
        "Ignored": "ignore",
        "Cone": "not prismatic",
        "Plate": "plate",
    }
    assert {label: expected[label] in reason for label, reason in reasons(results).items()} == dict.fromkeys(
        expected, True
    )


def test_a_role_overrules_a_refusal(doc):
    api.set_member(block(doc, "Flat", (0, 0, 0), (1000, 10, 120)), role="beam")
    api.set_member(solid(doc, "Cone", Part.makeCone(200, 50, 3000, Vector(0, 3000, 0))), role="beam")
    found = rows(weighed(doc))
    assert (found["Flat"].status, found["Cone"].status) == ("pass", "not checked")


def test_a_stepped_member_is_not_passed_on_its_larger_section(doc):
    solid(doc, "Stepped", Part.makeBox(3000, 40, 100).cut(Part.makeBox(1000, 40, 30, Vector(1000, 0, 0))))
    assert only(weighed(doc)).status == "not checked"


def test_a_member_that_reaches_no_support_is_not_checked(doc):
    bar(doc, "Post", (0, 0, 0), (0, 0, 3000))
    bar(doc, "Adrift", (2000, 0, 2000), (5000, 0, 2000))
    study = weighed(doc)
    api.add_support(study, (0, 0, 0))
    adrift = rows(study)["Adrift"]
    assert (adrift.status, "no support" in adrift.notes[0]) == ("not checked", True)


@pytest.mark.parametrize(("gap", "status"), [(8, "pass"), (45, "pass"), (70, "not checked")])
def test_a_loose_end_is_joined_across_a_small_gap(doc, gap, status):
    bar(doc, "Post", (0, 0, 0), (0, 0, 3000))
    bar(doc, "Arm", (150 + gap, 0, 2000), (1500, 0, 2000))
    results = api.check(weighed(doc))
    assert results.members[1].status == status
    assert any("across the gap" in text for text in results.assumptions) == (gap == 45)


def test_containers_links_and_booleans_count_each_solid_once(doc):
    part = doc.addObject("App::Part", "Frame")
    part.Placement = FreeCAD.Placement(Vector(5000, 0, 0), FreeCAD.Rotation(Vector(0, 0, 1), 90))
    part.addObject(inside := bar(doc, "Inside", (1000, 0, 0), (1000, 0, 3000)))
    link = doc.addObject("App::Link", "Linked")
    link.LinkedObject, link.Placement.Base = inside, Vector(0, 7000, 0)
    cut = doc.addObject("Part::Cut", "Tube")
    cut.Base, cut.Tool = block(doc, "Outer", (0, 0, 0), (100, 100, 2000)), block(doc, "Core", (5, 5, 0), (90, 90, 2000))
    cut.Base.Visibility = True
    doc.addObject("App::DocumentObjectGroup", "Group").addObject(cut)
    starts = {label: member.start for label, member in rows(weighed(doc)).items()}
    assert starts == {
        "Inside": approx((5, 1, 0), abs=1e-9),
        "Linked": approx((0, 7, 0), abs=1e-9),
        "Tube": approx((0.05, 0.05, 0), abs=1e-9),
    }


def test_shape_material(doc):
    materials = pytest.importorskip("Materials", reason="shape materials need FreeCAD 1.0")
    library = materials.MaterialManager().Materials.values()
    bar(doc, "Post", (0, 0, 0), (0, 0, 3000)).ShapeMaterial = next(m for m in library if m.Name == "Steel-S275JR")
    assert only(weighed(doc, None)).material == "S275"
