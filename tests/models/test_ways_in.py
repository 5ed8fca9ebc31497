"""IFC and STEP files in the forms in which they come, whole or damaged."""

import codecs
import math
import re
import zipfile

import FreeCAD
import Import
import numpy as np
import Part
import pytest
from pytest import approx

from freecad_workbench import api
from tests.drawing import TUBE, bar
from tests.ifc_files import IfcFile, solids_of


def portal(**options):
    """Two posts of 60 x 120 x 3000, with a beam of the same section on them."""
    ifc = IfcFile(**options)
    for name, x in (("Left", 0), ("Right", 4000)):
        ifc.element("IfcColumn", name, ifc.bar((x, 0, 0), (x, 0, 3000)), material="C24")
    ifc.element("IfcBeam", "Lintel", ifc.bar((-30, 0, 3060), (4030, 0, 3060)), material="C24")
    return ifc


def rows(doc):
    return {row.label: row for row in api.check(api.add_study(doc, "EN", "S235")).members}


def assert_is_the_portal(doc):
    found = rows(doc)
    assert {label: row.status for label, row in found.items()} == dict.fromkeys(("Left", "Right", "Lintel"), "pass")
    assert [found[label].length for label in ("Left", "Right", "Lintel")] == approx([3, 3, 4.06], abs=1e-5)
    assert [row.area for row in found.values()] == approx([0.0072] * 3, rel=1e-5)


def zipped(path, names=("models/frame.IFC", "__MACOSX/models/._frame.IFC")):
    with zipfile.ZipFile(path.with_suffix(".ifcZIP"), "w", zipfile.ZIP_DEFLATED) as archive:
        for name in names:
            archive.write(path, name)
    return path.with_suffix(".ifcZIP")


def test_a_zipped_file_is_read(doc, tmp_path):
    api.import_model(doc, zipped(portal().write(tmp_path)))
    assert_is_the_portal(doc)


@pytest.mark.parametrize("names", [["notes.txt"], ["one.ifc", "other.ifc"]])
def test_an_archive_must_hold_one_model(doc, tmp_path, names):
    with pytest.raises(api.CheckError, match="exactly one"):
        api.import_model(doc, zipped(portal().write(tmp_path), names))


@pytest.mark.parametrize(("mark", "encoding"), [(codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_LE, "utf-16-le")])
def test_a_byte_order_mark_is_passed_over(doc, tmp_path, mark, encoding):
    path = portal().write(tmp_path)
    path.write_bytes(mark + path.read_text().encode(encoding))
    api.import_model(doc, path)
    assert_is_the_portal(doc)


@pytest.mark.parametrize(("schema", "unit"), [("IFC2X3", "foot"), ("IFC4X3", "m")])
def test_other_schemas_and_units(doc, tmp_path, schema, unit):
    portal(schema=schema, unit=unit).into(doc, tmp_path)
    assert_is_the_portal(doc)


def test_a_turned_site_in_map_coordinates(doc, tmp_path):
    portal(site_at=(512_345_678.9, 5_812_345_678.9, 432_100), site_x=(0.8, 0.6, 0)).into(doc, tmp_path)
    assert_is_the_portal(doc)


def test_an_unknown_schema_is_named(doc, tmp_path):
    path = portal().write(tmp_path)
    path.write_text(path.read_text().replace("'IFC4'", "'IFC2X_FINAL'"))
    with pytest.raises(api.CheckError, match="its schema is IFC2X_FINAL"):
        api.import_model(doc, path)


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4X3"])
def test_posts_on_a_straight_and_on_a_radial_grid(doc, tmp_path, schema):
    ifc = IfcFile(schema)
    north = ifc.new("IfcGridAxis", "1", ifc.polyline((3000, 0), (3000, 9000)), True)
    west = ifc.new("IfcGridAxis", "A", ifc.polyline((0, 4000), (9000, 4000)), False)
    ring = ifc.new(
        "IfcGridAxis", "R", ifc.new("IfcCircle", ifc.new("IfcAxis2Placement2D", ifc.point(0, 0)), 5000.0), True
    )
    place = ifc.new("IfcLocalPlacement", None, ifc.axes((100, 200, 300)))
    ifc.rooted("IfcGrid", UAxes=[north], VAxes=[west, ring], ObjectPlacement=place)
    for name, axes, offsets in (("Straight", [north, west], [10.0, 20.0, 30.0]), ("Radial", [north, ring], [0.0, 0.0])):
        crossing = ifc.new("IfcVirtualGridIntersection", axes, offsets)
        ifc.post(name, ObjectPlacement=ifc.new("IfcGridPlacement", PlacementLocation=crossing))
    ifc.into(doc, tmp_path)
    solids = solids_of(doc)
    # An offset is to the left of its axis, and the post's own X, along which it is 60 wide, follows the first axis.
    assert solids["Straight"].vertices.min(axis=0) == approx([3.09 - 0.06, 4.18 - 0.03, 0.33])
    assert solids["Radial"].vertices.min(axis=0) == approx([3.1 - 0.06, 4.2 - 0.03, 0.3])


@pytest.mark.parametrize("lost", ["Representation", "ObjectPlacement", "item"])
def test_a_beam_that_points_to_what_is_not_in_the_file_is_not_checked(doc, tmp_path, lost):
    ifc = portal()
    beam = ifc.model.by_type("IfcBeam")[0]
    entity = beam.Representation.Representations[0].Items[0] if lost == "item" else getattr(beam, lost)
    path = ifc.write(tmp_path)
    path.write_text(re.sub(rf"(?m)^#{entity.id()}=.*\n", "", path.read_text()))
    api.import_model(doc, path)
    found = rows(doc)
    assert (found["Left"].status, found["Lintel"].status) == ("pass", "not checked")
    assert "data for its shape are missing" in found["Lintel"].gaps[0]


def test_the_row_of_a_beam_without_a_body_is_stored_and_exported_until_it_is_ignored(doc, tmp_path):
    ifc = portal()
    axis = ifc.view(ifc.polyline((0, 0, 0), (4000, 0, 0)), identifier="Axis", kind="Curve3D")
    ifc.element("IfcBeam", "Tie", views=[axis])
    tie = ifc.into(doc, tmp_path)["Tie"]
    study = api.add_study(doc, "EN", "S235")
    api.check(study)
    assert (tie.CheckStatus, "gives it no body" in tie.CheckNotes) == ("not checked", True)
    for suffix in ("csv", "html", "json"):
        api.export(study, tmp_path / f"table.{suffix}")
        assert "Tie" in (tmp_path / f"table.{suffix}").read_text()
    api.set_member(tie, role="ignore")
    assert api.is_stale(study)
    assert [row.status for row in api.check(study).members] == ["pass"] * 3


@pytest.mark.parametrize(("sense", "status"), [(-1, "pass"), (1, "not checked")])
def test_both_walls_of_a_tube_in_one_loop(doc, tmp_path, sense, status):
    """Only an inner loop that runs against the outer one is a hole beyond doubt."""
    ifc = IfcFile()
    square = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)])
    loop = [*(50 * square), *(45 * square)[::sense]]
    ifc.element("IfcColumn", "Tube", ifc.bar((0, 0, 0), (0, 0, 2000), profile=ifc.outline(loop)))
    ifc.into(doc, tmp_path)
    tube = rows(doc)["Tube"]
    assert (tube.area, tube.status) == (approx(0.1**2 - 0.09**2), status)


def test_an_outline_that_crosses_itself_never_passes(doc, tmp_path):
    ifc = portal()
    bow_tie = ifc.outline([(0, 0), (100, 0), (0, 100), (60, 100)])
    ifc.element("IfcColumn", "Odd", ifc.bar((9000, 0, 0), (9000, 0, 1000), profile=bow_tie))
    ifc.into(doc, tmp_path)
    assert any("crosses itself" in gap for gap in rows(doc)["Odd"].gaps)


def test_a_file_of_axes_or_an_analysis_view_says_so(doc, tmp_path):
    ifc = IfcFile()
    line = ifc.polyline((0, 0, 0), (4000, 0, 0))
    ifc.element("IfcBeam", "Beam", views=[ifc.view(line, identifier="Axis", kind="Curve3D")])
    with pytest.raises(api.CheckError, match="holds only the axes"):
        ifc.into(doc, tmp_path)
    ifc.rooted("IfcStructuralCurveMember", Name="Bar")
    with pytest.raises(api.CheckError, match="holds only an analysis view"):
        ifc.into(doc, tmp_path)
    assert doc.Objects == []


def test_equal_elements_keep_their_own_places_and_turns(doc, tmp_path):
    ifc = IfcFile()
    angles = np.random.default_rng(3).choice([0, 0.4, 2.0], size=8)
    for number, angle in enumerate(angles):
        axes = ifc.axes((1000 * number, 0, 0), x=(math.cos(angle), math.sin(angle), 0))
        post = ifc.bar((500, 0, 0), (500, 0, 2000))
        ifc.element("IfcColumn", f"Post {number}", post, ObjectPlacement=ifc.new("IfcLocalPlacement", None, axes))
    ifc.into(doc, tmp_path)
    for number, (angle, solid) in enumerate(zip(angles, solids_of(doc).values(), strict=True)):
        assert solid.vertices.mean(axis=0) == approx([number + math.cos(angle) / 2, math.sin(angle) / 2, 1])
        assert solid.own_axes == approx(np.eye(3))


def step_of_a_table(doc, folder, up):
    """Write four legs and two rails to a STEP file, with this axis up, and empty the document again."""
    turn = FreeCAD.Placement(FreeCAD.Vector(), FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), FreeCAD.Vector(*up)))
    parts = [bar(doc, f"Leg {x + y}", (x, y, 0), (x, y, 1000), TUBE) for x in (0, 2000) for y in (0, 900)]
    parts += [bar(doc, f"Rail {y}", (-50, y, 1050), (2050, y, 1050), TUBE) for y in (0, 900)]
    parts += [bar(doc, f"Tie {x}", (x, 50, 1050), (x, 850, 1050), TUBE) for x in (0, 2000)]
    for part in parts:
        part.Placement = turn.multiply(part.Placement)
    Import.export(parts, str(folder / "table.step"))
    for part in parts:
        doc.removeObject(part.Name)
    return folder / "table.step"


@pytest.mark.parametrize(("up", "hints"), [((0, 0, 1), 0), ((0, 1, 0), 1)])
def test_a_step_that_lies_on_its_side_gets_a_hint(doc, tmp_path, up, hints):
    api.import_model(doc, step_of_a_table(doc, tmp_path, up))
    warnings = api.check(api.add_study(doc, "EN", "S235")).warnings
    assert sum("lie on its side" in warning for warning in warnings) == hints


@pytest.mark.skipif(int(FreeCAD.Version()[0]) < 1, reason="the names in a STEP file need FreeCAD 1.0")
def test_the_parts_of_a_step_keep_their_names(doc, tmp_path):
    path = step_of_a_table(doc, tmp_path, (0, 0, 1))
    documents = list(FreeCAD.listDocuments())
    solids = {obj.Label: obj.Shape for obj in api.import_model(doc, path)}
    assert tuple(solids["Leg 2900"].CenterOfMass) == approx((2000, 900, 500))
    assert (len(solids), list(FreeCAD.listDocuments()), FreeCAD.ActiveDocument) == (8, documents, doc)


def test_a_step_of_lines_says_so(doc, tmp_path):
    Part.makePolygon([(0, 0, 0), (0, 0, 3000), (4000, 0, 3000)]).exportStep(str(tmp_path / "axes.step"))
    with pytest.raises(api.CheckError, match="holds only lines or surfaces"):
        api.import_model(doc, tmp_path / "axes.step")
