"""Solids that are made from others: fused frames, clones, the tools of Booleans and variant links."""

import Arch
import Draft
import FreeCAD
import numpy as np
import pytest
from FreeCAD import Vector
from pytest import approx

from calc_core.sections import profiles
from freecad_workbench import api
from freecad_workbench.reading.solids import read_solids
from tests.drawing import AREA, bar, block, rows

TUBE = profiles.box(60, 60, 3)
TUBE_AREA = (60**2 - 54**2) * 1e-6


def made_of(obj, material):
    obj.addProperty("App::PropertyString", "Material").Material = material
    return obj


def fuse(doc, shapes, name="Frame", refine=False):
    fusion = doc.addObject("Part::MultiFuse", name)
    fusion.Shapes, fusion.Refine = shapes, refine
    doc.recompute()
    return fusion


def portal(doc):
    """Two legs of 2.4 m and a rail of 3.06 m on them."""
    legs = [bar(doc, label, (x, 0, 0), (x, 0, 2400), TUBE) for label, x in (("Left", 0), ("Right", 3000))]
    return [*legs, bar(doc, "Rail", (-30, 0, 2430), (3030, 0, 2430), TUBE)]


def solids(doc):
    doc.recompute()
    return read_solids(doc)[0]


def nested(doc, left, right, rail):
    inner = doc.addObject("Part::Fuse", "Half")
    inner.Base, inner.Tool = left, rail
    return fuse(doc, [inner, right], refine=True)


def refined(doc, *parts):
    fusion = fuse(doc, parts, "Rough")
    fusion.Placement = FreeCAD.Placement(Vector(500, 700, 0), FreeCAD.Rotation(Vector(0, 0, 1), 30))
    smooth = doc.addObject("Part::Refine", "Frame")
    smooth.Source = fusion
    return smooth


def with_additions(doc, left, *others):
    column = Arch.makeStructure(left)
    Arch.addComponents(list(others), column)
    return column


@pytest.mark.parametrize("join", [lambda doc, *parts: fuse(doc, parts), nested, refined, with_additions])
def test_a_fused_frame_is_read_from_its_operands(doc, join):
    left, right, rail = portal(doc)
    made_of(rail, "S355")
    made_of(right, "S275")
    made_of(left, "S235")
    api.set_member(rail, ends="pinned")
    frame = join(doc, left, right, rail)
    found = {solid.material: solid for solid in solids(doc)}
    assert {name: solid.volume / TUBE_AREA for name, solid in found.items()} == approx(
        {"S235": 2.4, "S275": 2.4, "S355": 3.06}
    )
    assert (found["S355"].settings.ends, found["S275"].settings.ends) == (("pinned", "pinned"), None)
    results = api.check(api.add_study(doc, "EN"))
    assert [(row.owner, row.status) for row in results.members] == [(frame.Name, "pass")] * 3
    assert results.total_reactions["Self weight"][2] == approx(7.86 * TUBE_AREA * 7850 * 9.81, rel=1e-3)
    assert frame.CheckStatus == "pass"


def test_what_is_said_of_the_fusion_holds_for_its_parts_and_an_operand_makes_results_stale(doc):
    parts = [made_of(part, "S235") for part in portal(doc)]
    frame = made_of(fuse(doc, parts), "S355")
    api.set_member(frame, gamma_c=0.9)
    doc.addObject("App::Link", "Copy").LinkedObject = frame
    doc.Copy.Placement.Base = Vector(0, 2000, 0)
    assert [(solid.material, solid.settings.gamma_c) for solid in solids(doc)] == [("S355", 0.9)] * 6
    study = api.add_study(doc, "EN")
    assert "Frame: Rail #3" in rows(study)
    api.set_member(parts[2], ends="pinned")
    assert api.is_stale(study)


def test_the_parts_of_mirrored_and_arrayed_copies_lie_in_them(doc):
    frame = fuse(doc, [*portal(doc), bar(doc, "Arm", (0, 30, 2000), (0, 900, 2000), TUBE)])
    mirrored = doc.addObject("Part::Mirroring", "Mirrored")
    mirrored.Source, mirrored.Base, mirrored.Normal = frame, Vector(9000, 0, 0), Vector(2, 1, 0)
    array = Draft.make_polar_array(mirrored, number=3, center=Vector(-9000, 0, 0), use_link=False)
    read = solids(doc)
    for obj, count in ((frame, 4), (array, 12)):
        parts = [solid for solid in read if solid.owner == obj.Name]
        corners = np.vstack([solid.vertices for solid in parts]) * 1000
        box = obj.Shape.BoundBox
        assert (len(parts), sum(solid.volume for solid in parts)) == (count, approx(obj.Shape.Volume * 1e-9))
        assert [*corners.min(axis=0), *corners.max(axis=0)] == approx(
            [box.XMin, box.YMin, box.ZMin, box.XMax, box.YMax, box.ZMax], abs=1e-3
        )


def test_what_is_cut_from_a_fusion_is_cut_from_its_parts(doc):
    cut = doc.addObject("Part::Cut", "Notched")
    cut.Base, cut.Tool = fuse(doc, portal(doc)), block(doc, "Notch", (1400, -50, 2400), (200, 100, 30))
    lengths = [solid.volume / TUBE_AREA for solid in solids(doc)]
    assert lengths == approx([2.4, 2.4, 3.06 - 0.2 / 2])


def web_and_flanges(doc, z):
    flanges = [block(doc, "Flange", (0, -75, z + height), (4000, 150, 12)) for height in (0, 288)]
    return [*flanges, block(doc, "Web", (0, -4, z + 12), (4000, 8, 276))]


def test_a_fusion_that_is_one_bar_or_one_slab_stays_whole(doc):
    fuse(doc, [*web_and_flanges(doc, 0), block(doc, "End plate", (-10, -75, 0), (10, 150, 300))], "Girder")
    fuse(doc, [block(doc, "Strip", (0, 3000, 0), (4000, 900, 200)), block(doc, "Wing", (0, 3900, 0), (900, 2000, 200))])
    assert [solid.name for solid in solids(doc)] == ["Girder", "Frame"]


def test_operands_that_are_one_section_or_fill_the_same_space_count_once(doc):
    posts = [bar(doc, "Post", (100, 0, start), (100, 0, end), TUBE) for start, end in ((0, 2000), (500, 3000))]
    fuse(doc, [*posts, *web_and_flanges(doc, 3000)])
    assert [solid.volume for solid in solids(doc)] == approx([3 * TUBE_AREA, 4 * AREA])


def body(doc, name, size, corner):
    made = doc.addObject("PartDesign::Body", name)
    feature = made.newObject("PartDesign::AdditiveBox", "Box")
    feature.Length, feature.Width, feature.Height = size
    made.Placement.Base = Vector(*corner)
    doc.recompute()
    return made


@pytest.mark.parametrize("joins_body_first", [False, True])
def test_a_clone_of_partdesign_leaves_its_source_standing(doc, joins_body_first):
    """The versions of FreeCAD take the steps of the Clone button in different orders."""
    post = made_of(body(doc, "Post", (100, 100, 3000), (0, 0, 0)), "C24")
    twin = doc.addObject("PartDesign::Body", "Twin")
    clone = doc.addObject("PartDesign::FeatureBase", "Clone")
    if joins_body_first:
        twin.Group = [clone]
    clone.BaseFeature = post
    twin.Group, twin.Tip, twin.Placement.Base = [clone], clone, Vector(2000, 0, 0)
    assert [(solid.label, solid.material) for solid in solids(doc)] == [("Post", "C24"), ("Twin", "C24")]


def test_a_body_takes_the_place_of_the_solid_that_it_is_built_on(doc):
    doc.addObject("PartDesign::Body", "Built").BaseFeature = block(doc, "Blank", (0, 0, 0), (100, 100, 3000))
    assert [solid.label for solid in solids(doc)] == ["Built"]


@pytest.mark.parametrize(
    ("kind", "size", "corner", "volumes"),
    [("Cut", (4000, 60, 100), (0, 0, 60), [0.0144]), ("Fuse", (100, 60, 2000), (0, 0, -2000), [0.024, 0.012])],
)
def test_the_tool_of_a_partdesign_boolean_is_no_solid_of_its_own(doc, kind, size, corner, volumes):
    beam = body(doc, "Beam", (4000, 60, 100), (0, 0, 0))
    tool = body(doc, "Tool", size, corner)
    boolean = beam.newObject("PartDesign::Boolean", "Boolean")
    boolean.addObjects([tool])
    boolean.Type = kind
    assert [(solid.owner, solid.volume) for solid in solids(doc)] == [("Beam", approx(each)) for each in volumes]


def test_a_variant_link_is_one_solid(doc):
    post = doc.addObject("Part::Box", "Post")
    post.Length, post.Width, post.Height = 100, 80, 3000
    post.setPropertyStatus("Height", "CopyOnChange")
    doc.recompute()
    link = doc.addObject("App::Link", "Variant")
    link.LinkedObject, link.LinkCopyOnChange = post, "Enabled"
    doc.recompute()
    link.Height, link.Placement.Base = 2000, Vector(2000, 0, 0)
    assert {solid.label: solid.volume / 0.008 for solid in solids(doc)} == approx({"Post": 3, "Variant": 2})


@pytest.mark.parametrize("has_body", [False, True])
def test_an_assembly_of_the_older_ifc_importer_is_read_part_by_part(doc, has_body):
    """That importer makes the parts of an assembly its additions."""
    beam = Arch.makeStructure(bar(doc, "Body", (0, 0, 0), (4000, 0, 0)))
    cleat = Arch.makeStructure(block(doc, "Body", (-10, -75, -150), (10, 150, 300)))
    assembly = Arch.makeComponent(block(doc, "Body", (4000, -75, -150), (10, 150, 300)) if has_body else None)
    beam.IfcType, cleat.IfcType, assembly.IfcType = "Beam", "Plate", "Element Assembly"
    Arch.addComponents([beam, cleat], assembly)
    Arch.makeFloor([assembly]).Label = "Roof"
    assert [(solid.element_type, solid.storey) for solid in solids(doc)[-2:]] == [("beam", "Roof"), ("plate", "Roof")]
