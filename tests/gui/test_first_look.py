"""The panel of First look."""

import FreeCADGui
import pytest
from PySide import QtCore

from freecad_workbench import api
from freecad_workbench.gui.spotlight import NODE_NAME
from tests.gui.buttons import fill_and_accept, press, screenshot
from tests.user import ok_button, settle, widget, with_file

pytestmark = pytest.mark.usefixtures("workbench")


@pytest.fixture
def shed():
    """Two posts of a material that nobody knows, two battens of steel, and a window."""
    pytest.importorskip("ifcopenshell")
    from tests.ifc_files import IfcFile

    file = IfcFile()
    for x in (0, 1000):
        file.post("Post", x, material="Qwv")
        file.post("Batten", x + 3000, "IfcMember", material="S355")
    file.post("Pane", 6000, "IfcWindow")
    return file


def choose_row(name, text):
    rows = widget(name)
    (row,) = rows.findItems(text, QtCore.Qt.MatchExactly | QtCore.Qt.MatchRecursive)
    rows.setCurrentItem(row)


def is_lit():
    scene = FreeCADGui.ActiveDocument.ActiveView.getSceneGraph()
    return any(scene.getChild(index).getName() == NODE_NAME for index in range(scene.getNumChildren()))


def test_an_import_opens_it_and_all_corrections_are_one_undo_step(doc, shed, tmp_path):
    with_file(shed.write(tmp_path), lambda: press("Import IFC or STEP"))
    fill_and_accept("study", material="S235")
    choose_row("groups", "member")
    widget("role").set_value("weight")
    screenshot("first look")
    widget("pages").setCurrentIndex(1)
    choose_row("materials", "Qwv")
    widget("meaning").setCurrentText("S356")
    steps = doc.UndoCount
    ok_button().click()
    assert ("S356" in widget("error").text(), doc.UndoCount) == (True, steps)
    widget("meaning").setCurrentText("C24")
    widget("pages").setCurrentIndex(2)
    widget("by").setCurrentText("name")
    widget("pattern").setCurrentText("Post0*")
    assert widget("matching").text() == "Solids that match: 1."
    ok_button().click()
    settle()
    assert (doc.UndoCount, is_lit()) == (steps + 1, False)
    assert [(row.label, row.material) for row in api.check(doc.Study).rows] == [("Post", "C24")]
    doc.undo()
    doc.undo()
    assert (len(api.check(doc.Study).members), doc.Study.MaterialMap, doc.Study.LeftOut) == (4, [], [])


def test_showing_a_group_leaves_the_results_fresh_and_the_view_as_it_was(doc, shed, tmp_path):
    objects = shed.into(doc, tmp_path).values()
    api.check(api.add_study(doc, "EN", "S235"))
    press("First look")
    for text in ("column", "window", "Members"):
        choose_row("groups", text)
        assert is_lit()
    ok_button().click()
    settle()
    assert (is_lit(), api.is_stale(doc.Study), all(obj.Visibility for obj in objects)) == (False, False, True)


def test_apply_looks_again_and_a_role_can_be_cleared(doc, shed, tmp_path):
    shed.into(doc, tmp_path)
    study = api.add_study(doc, "EN", "S235")
    press("First look")
    for role, members in (("ignore", 2), ("beam", 4), ("weight", 2), ("as read", 4)):
        choose_row("groups", "column")
        widget("role").set_value(role)
        widget("apply").click()
        assert widget("groups").topLevelItem(0).text(1) == str(members)
    widget("pages").setCurrentIndex(2)
    widget("pattern").setCurrentText("member")
    widget("apply").click()
    assert ("only weight" in widget("remarks").text(), study.LeftOut) == (True, ["weight type=member"])
    choose_row("rules", "type «member»")
    widget("remove rule").click()
    widget("apply").click()
    assert study.LeftOut == []
    widget("pattern").setCurrentText("column")
    FreeCADGui.Control.closeDialog()
    settle()
    assert not is_lit()
