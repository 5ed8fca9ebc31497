"""The toolbar and its panels, in the real GUI."""

import FreeCAD
import FreeCADGui
import Part
import pytest
from PySide import QtGui
from pytest import approx

from freecad_workbench import api
from freecad_workbench.gui.picture import save_picture
from tests.drawing import bar, plain_study, simple_beam, solid
from tests.gui.buttons import fill_and_accept, press, screenshot, select
from tests.gui.looks import RED, colour, look, pixels
from tests.user import meanwhile, widget

pytestmark = pytest.mark.usefixtures("workbench")


def test_from_a_drawn_beam_to_its_table_by_buttons(doc, tmp_path):
    beam = bar(doc, "Beam", (0, 0, 0), (6000, 0, 0))
    own_look = look(beam)
    press("New study")
    fill_and_accept("study", material="с 245")
    select(beam, (0, 0, 100), (6000, 0, 100))
    press("Support")
    fill_and_accept("support", kind="fork")
    select(beam)
    press("Load")
    fill_and_accept("load", fz="-32,5")
    select(beam, (3000, 0, 150))
    press("Load")
    fill_and_accept("point load", type="Point (kN)", fz="-10")
    select(beam)
    press("Member settings")
    fill_and_accept("member", RestraintSpacing_m="3", MemberFabrication="rolled")
    assert doc.UndoCount == 5

    press("Check")
    screenshot("results")
    assert doc.UndoCount == 6
    assert (beam.CheckStatus, colour(beam)) == ("fail", RED)
    assert api.results(doc.Study).total_reactions["Live"][2] == approx(205e3)
    assert "0 pass, 1 fail" in widget("details").toPlainText()
    select(beam)
    screenshot("working")
    assert "l_ef = 3 m" in widget("details").toPlainText()

    def name_the_file():
        if dialog := QtGui.QApplication.activeModalWidget():
            dialog.findChild(QtGui.QLineEdit, "fileNameEdit").setText(str(tmp_path / "table.csv"))
            dialog.accept()

    with meanwhile(name_the_file):
        press("Export")
    assert "Lateral-torsional buckling" in (tmp_path / "table.csv").read_text("utf-8")
    press("Show or hide colours")
    assert look(beam) == own_look
    press("Show or hide colours")
    assert colour(beam) == RED
    doc.Study.Code = "EN"
    FreeCADGui.Selection.clearSelection()
    screenshot("stale")


def test_check_asks_for_a_study_and_then_goes_on(doc):
    post = bar(doc, "Post", (0, 0, 0), (0, 0, 2000))
    press("Check")
    fill_and_accept("study", material="S355")
    assert post.CheckStatus == "pass"
    assert "SELF-WEIGHT WAS THE ONLY LOAD" in widget("details").toPlainText()


def test_mistakes_are_shown_in_the_panel_and_change_nothing(doc):
    study, _, beam = simple_beam(doc)
    select(beam)
    press("Load")
    objects = len(doc.Objects)
    fill_and_accept("load", case="Snow", fz="-1", start="3", end="2")
    screenshot("mistake")
    assert ("extent" in widget("error").text(), len(doc.Objects)) == (True, objects)
    FreeCADGui.Control.closeDialog()
    study.DefaultMaterial = ""
    press("Check")
    assert "No material for 'Beam'" in widget("report").toPlainText()


def test_the_legend_is_in_the_picture_only_while_colours_are_shown(doc, tmp_path):
    def has_red_swatch():
        FreeCADGui.ActiveDocument.ActiveView.saveImage(str(tmp_path / "view.png"), 800, 600, "White")
        return QtGui.QColor(QtGui.QImage(str(tmp_path / "view.png")).pixel(32, 50)).getRgbF()[:3] == approx(
            RED, abs=0.02
        )

    study, _, _ = simple_beam(doc)
    api.check(study)
    assert has_red_swatch()
    api.restore_colours(study)
    assert not has_red_swatch()
    doc.undo()
    assert has_red_swatch()


def test_deleting_the_study_gives_the_model_back(doc):
    study, _, beam = simple_beam(doc)
    own_look = look(beam)
    api.check(study)
    select(study)
    FreeCADGui.runCommand("Std_Delete")
    assert (doc.Objects, look(beam), hasattr(beam, "CheckStatus")) == ([beam], own_look, False)


def test_the_manifest_is_valid():
    from freecad_workbench import ROOT

    manifest = FreeCAD.Metadata(str(ROOT / "package.xml"))
    assert manifest.Content["workbench"][0].Classname in FreeCADGui.listWorkbenches()
    assert (ROOT / manifest.Icon).is_file()


def test_correcting_the_frame_by_buttons(doc):
    posts = [bar(doc, f"Post {y}", (0, y, 0), (0, y, 3000)) for y in (0, 3000)]
    arms = [bar(doc, f"Arm {y}", (x, y, 2000), (2000, y, 2000)) for x, y in ((400, 0), (0, 3000))]
    spare = bar(doc, "Spare", (5000, 0, 2000), (5000, 3000, 2000))
    study = api.add_study(doc, "EN", "S235")
    press("Show or hide frame")
    select(posts[0])
    FreeCADGui.Selection.addSelection(arms[0])
    press("Join members")
    select(spare)
    press("Ignore")
    press("Adopt proposed supports")
    select(arms[0])
    FreeCADGui.Selection.addSelection(arms[1])
    press("Load")
    fill_and_accept("area load", type="Area (kPa)", pressure="2")
    press("Check")
    screenshot("frame")
    results = api.results(study)
    assert (results.count("pass"), [s.proposed for s in results.supports]) == (4, [False, False])
    assert results.total_reactions["Live"][2] == approx(2e3 * 3 * 1.8)

    select(posts[1])
    press("Check selection")
    assert [member.label for member in api.results(study).members] == ["Post 3000"]
    select(posts[1])
    FreeCADGui.Selection.addSelection(arms[1])
    press("Part members")
    press("Check")
    assert any("no support" in text and "'Arm 3000'" in text for text in api.results(study).warnings)
    FreeCADGui.Selection.clearSelection()
    press("Support")
    fill_and_accept("spring", kind="custom", x="2000", y="3000", z="2000", spring_z="1,5")
    assert doc.Objects[-1].Springs_kN_per_m.z == 1.5


def test_a_support_on_a_clicked_member_follows_it(doc):
    posts = [bar(doc, f"Post {y}", (0, y, 0), (0, y, 3000)) for y in (0, 3000)]
    api.add_study(doc, "EN", "S235")
    select(posts[1], (0, 3000, 0))
    press("Support")
    fill_and_accept("support on a member", kind="pinned")
    support = doc.Objects[-1]
    posts[1].Placement.Base += FreeCAD.Vector(500, 0, 0)
    doc.recompute()
    assert (support.Label, tuple(support.Point)) == ("Pinned support of Post 3000", approx((500, 3000, 0), abs=1e-3))


def test_a_click_on_one_of_an_arrays_members_sets_only_that_one(doc):
    link = doc.addObject("App::Link", "Posts")
    link.LinkedObject = solid(doc, "Post", Part.makeBox(50, 50, 1000))
    link.LinkedObject.Visibility, link.ShowElement, link.ElementCount = False, False, 3
    link.PlacementList = [FreeCAD.Placement(FreeCAD.Vector(500 * n, 0, 0), FreeCAD.Rotation()) for n in range(3)]
    doc.recompute()
    FreeCADGui.Selection.addSelection(doc.Name, link.Name, "1.Face1", 500, 25, 500)
    press("Member settings")
    fill_and_accept("part", MemberGrade="S355")
    assert [m.material for m in api.check(api.add_study(doc, "EN", "S235")).members] == ["S235", "S355", "S235"]


@pytest.mark.parametrize("count", [0, 3])
def test_a_failing_link_is_drawn_red_although_its_source_passes(doc, tmp_path, count):
    study, case = plain_study(doc)
    link = doc.addObject("App::Link", "Copy")
    link.LinkedObject, link.ElementCount = bar(doc, "Post", (0, 0, 0), (0, 0, 3000)), count
    link.Placement.Base = FreeCAD.Vector(0, 2000, 0)
    for n, element in enumerate(link.ElementList):
        element.Placement.Base = FreeCAD.Vector(1000 * n, 0, 0)
    api.add_line_load(case, link, (50, 50, 0), part=2 if count else None)
    save_picture(doc, api.check(study), tmp_path / "view.png")
    red, blue = (pixels(tmp_path / "view.png", test) for test in (lambda r, g, b: r > 3 * b, lambda r, g, b: b > 2 * r))
    assert red / (red + blue) == approx(1 / 4 if count else 1 / 2, abs=0.1)
