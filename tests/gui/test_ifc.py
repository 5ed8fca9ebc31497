import hashlib

import FreeCAD
import numpy as np
import pytest
from PySide import QtCore
from pytest import approx

from freecad_workbench import api
from tests.ifc_files import IfcFile
from tests.user import wait_for

ifcopenshell = pytest.importorskip("ifcopenshell")
run = pytest.importorskip("ifcopenshell.api").run


@pytest.fixture
def ifc_file(tmp_path):
    """A steel column, a concrete one, and a railing, in millimetres."""
    model = run("project.create_file")
    project = run("root.create_entity", model, ifc_class="IfcProject", name="Test")
    run("unit.assign_unit", model)
    parent = run("context.add_context", model, context_type="Model")
    body = run(
        "context.add_context",
        model,
        context_type="Model",
        context_identifier="Body",
        target_view="MODEL_VIEW",
        parent=parent,
    )
    for x, (kind, material) in enumerate(
        (("IfcColumn", "S355 J2"), ("IfcColumn", "Concrete C30/37"), ("IfcRailing", "Steel"))
    ):
        element = run("root.create_entity", model, ifc_class=kind, name=f"Element {x}")
        profile = model.create_entity("IfcRectangleProfileDef", ProfileType="AREA", XDim=60, YDim=80)
        shape = run("geometry.add_profile_representation", model, context=body, profile=profile, depth=2)
        run("geometry.assign_representation", model, product=element, representation=shape)
        run("geometry.edit_object_placement", model, product=element, matrix=np.eye(4) + np.eye(4, k=3) * x)
        run(
            "material.assign_material",
            model,
            products=[element],
            material=run("material.add_material", model, name=material),
        )
        run("aggregate.assign_object", model, products=[element], relating_object=project)
    model.write(str(tmp_path / "model.ifc"))
    return tmp_path / "model.ifc"


def test_types_and_materials_come_from_the_file_which_is_not_changed(doc, ifc_file):
    before = hashlib.sha1(ifc_file.read_bytes()).digest()
    api.import_model(doc, ifc_file)
    results = api.check(api.add_study(doc, "EN"))
    assert [(m.material, m.section, m.status) for m in results.members] == [
        ("S355", "Solid 80x60", "pass"),
        ("C30/37", "Solid 80x60", "not checked"),
    ]
    assert [m.end for m in results.members] == [approx((x, 0, 2), abs=1e-9) for x in (0, 1)]
    assert ("concrete" in results.members[1].gaps[0], results.skipped[0].reason.startswith("its type is railing")) == (
        True,
        True,
    )
    assert hashlib.sha1(ifc_file.read_bytes()).digest() == before


@pytest.mark.parametrize("kept", [0, 0.9])
def test_a_damaged_file_is_refused(doc, ifc_file, kept):
    data = ifc_file.read_bytes()
    ifc_file.write_bytes(data[: int(kept * len(data))])
    with pytest.raises(api.CheckError, match=r"model\.ifc"):
        api.import_model(doc, ifc_file)
    assert doc.Objects == []


def test_results_on_native_ifc_objects_stay_out_of_the_ifc_data(doc, ifc_file):
    importer = pytest.importorskip("nativeifc.ifc_import", reason="native IFC needs FreeCAD 1.0")
    importer.insert(str(ifc_file), doc.Name, strategy=2, shapemode=0, silent=True)
    doc.recompute()
    column = next(obj for obj in doc.Objects if obj.Label == "Element 0")
    data = pytest.importorskip("nativeifc.ifc_tools").get_ifcfile(column)
    before = data.to_string()
    api.set_member(column, gamma_c=0.9)
    results = api.check(api.add_study(doc, "EN"))
    assert (column.CheckStatus, {member.material for member in results.members}) == ("pass", {"S355", "C30/37"})
    assert data.to_string() == before
    FreeCAD.closeDocument(doc.Name)


def open_natively(doc, path, strategy=0, shapemode=0, singledoc=True):
    """Open a file as File > Open does, whose defaults these are. Return the IFC data that FreeCAD holds."""
    importer = pytest.importorskip("nativeifc.ifc_import", reason="native IFC needs FreeCAD 1.0")
    importer.insert(str(path), doc.Name, strategy, shapemode, switchwb=False, silent=True, singledoc=singledoc)
    after_timers()
    return (doc if singledoc else doc.Objects[0]).Proxy.ifcfile


def after_timers():
    """Wait for FreeCAD's own timers of 100 ms, by which it follows up an import and each new object."""
    rung = []
    QtCore.QTimer.singleShot(150, lambda: rung.append(True))
    wait_for(lambda: rung, "the timers")


@pytest.fixture
def bim_observer():
    """What the BIM workbench starts, and which carries changes of a locked document into its IFC data."""
    observer = pytest.importorskip("nativeifc.ifc_observer", reason="native IFC needs FreeCAD 1.0")
    observer.add_observer()
    yield
    observer.remove_observer()
    pytest.importorskip("nativeifc.ifc_status").set_menu(False)  # a locked document changes File > Save


def joists(folder):
    """Two joists of 60 x 120 on 4 m, of timber and of steel, in an assembly; and a bolt."""
    ifc = IfcFile()
    floor = ifc.element("IfcElementAssembly", "Floor")
    for y, (name, material) in enumerate((("Timber", "C24"), ("Steel", "S355"))):
        bar = ifc.bar((0, 1000 * y, 0), (4000, 1000 * y, 0))
        ifc.element("IfcBeam", name, bar, material=material, whole=floor)
    ifc.element("IfcMechanicalFastener", "Bolt", ifc.bar((2000, 0, 60), (2000, 0, 90), 20, 20))
    return ifc.write(folder)


def loaded_joists(doc):
    """Under 1.35 x 1.5 kN/m each has 28 MPa, against 11.1 of C24 under a permanent load."""
    study = api.add_study(doc, "EN", "S235")
    dead = api.add_load_case(study, "Finishes", "dead")
    beams = {obj.Label: obj for obj in doc.Objects if getattr(obj, "IfcType", "") == "Beam"}
    for y, beam in enumerate(beams.values()):
        api.add_support(study, (0, 1000 * y, 0), "fork")
        api.add_support(study, (4000, 1000 * y, 0), "roller")
        api.add_line_load(dead, beam, (0, 0, -1.5))
    return study, beams


@pytest.mark.parametrize(
    "options",
    [{}, {"singledoc": False}, {"shapemode": 1}, {"strategy": 1}, {"strategy": 2}],
    ids=["default", "unlocked", "picture only", "storeys", "elements"],
)
def test_a_file_that_freecad_opens_itself_is_checked_element_by_element(doc, tmp_path, bim_observer, options):
    path = joists(tmp_path)
    on_disk = path.read_bytes()
    data = open_natively(doc, path, **options)
    before = data.to_string()
    study, beams = loaded_joists(doc)
    results = api.check(study)
    after_timers()
    assert [(row.label, row.material, row.status) for row in results.members] == [
        ("Timber", "C24", "fail"),
        ("Steel", "S355", "pass"),
    ]
    assert (beams["Timber"].CheckStatus, beams["Timber"].Storey) == ("fail", "Ground")
    assert beams["Timber"].ViewObject.ShapeColor != beams["Steel"].ViewObject.ShapeColor
    shown = [obj for obj in doc.findObjects("Part::Feature") if obj.Visibility and obj.Shape.Solids]
    assert sorted(obj.Label for obj in shown) == ["Bolt", "Steel", "Timber"]
    assert not [warning for warning in results.warnings if "Hidden" in warning or "NOT CHECKED" in warning]
    assert not api.is_stale(study)
    while doc.UndoCount:
        doc.undo()
    after_timers()
    assert (data.to_string(), path.read_bytes()) == (before, on_disk)
    FreeCAD.closeDocument(doc.Name)


def test_stand_ins_follow_the_ifc_data_and_keep_their_loads(doc, tmp_path, bim_observer):
    data = open_natively(doc, joists(tmp_path))
    study, beams = loaded_joists(doc)
    api.check(study)
    data.by_type("IfcMaterial")[0].Name = "C30"
    assert api.is_stale(study)
    first = api.check(study).members[0]
    assert (first.owner, first.material, first.status) == (beams["Timber"].Name, "C30", "fail")
    assert first.envelope.M_major > 1.35 * 1.5e3 * 4**2 / 8
    FreeCAD.closeDocument(doc.Name)


def test_a_part_without_a_material_has_that_of_its_assembly(doc, ifc_file):
    model = ifcopenshell.open(str(ifc_file))
    column = model.by_type("IfcColumn")[0]
    assembly = run("root.create_entity", model, ifc_class="IfcElementAssembly")
    run("material.unassign_material", model, products=[column])
    run("aggregate.assign_object", model, products=[column], relating_object=assembly)
    run(
        "material.assign_material", model, products=[assembly], material=run("material.add_material", model, name="C24")
    )
    model.write(str(ifc_file))
    api.import_model(doc, ifc_file)
    assert api.check(api.add_study(doc, "EN", "S235")).members[0].material == "C24"
