"""The buttons for cold-formed members, in the real GUI."""

import FreeCADGui
from pivy import coin
from pytest import approx

from calc_core.report.colours import colour_of
from examples import light_gauge_roof
from freecad_workbench import api
from tests.folded import thin_strut
from tests.models.test_gui import fill_and_accept, press, screenshot, select, settle, widget, workbench  # noqa: F401
from tests.models.test_writing import RED


def symbol_colour(obj):
    search = coin.SoSearchAction()
    search.setType(coin.SoBaseColor.getClassTypeId())
    search.apply(obj.ViewObject.RootNode)
    return tuple(search.getPath().getTail().rgb[0].getValue())


def test_inspector_and_optimiser(doc):
    _, _, member = thin_strut(doc, radius=3)
    select(member)
    press("Member settings")
    fill_and_accept("cold-formed member", ThinWallMethod="DSM-LRFD")
    press("Check")
    assert (member.CheckStatus, member.GoverningCheck) == ("pass", "Local buckling in compression")
    select(member)
    press("Section inspector")
    screenshot("inspector")
    assert "C 201.5x76.5x25.75x1.5 r3" in widget("report").toPlainText()
    assert "Pcrd by hand" in widget("report").toPlainText()
    assert widget("picture").height() > widget("picture").width() > 150
    widget("action").setCurrentText("major bending")
    settle()
    screenshot("inspector bending")
    assert "Mc,Rd" in widget("report").toPlainText()
    press("Section optimiser")
    screenshot("optimiser")
    assert "Strength for the area: +" in widget("report").toPlainText()


def test_joint_by_its_button_is_coloured(doc):
    study, _, member = thin_strut(doc, force=-30)
    select(member, (40, 20, 0))
    press("Joint in sheet")
    fill_and_accept("sheet joint", diameter_mm="12", per_row="2", bolt_class="8.8")
    (joint,) = doc.findObjects("App::FeaturePython", "SheetJoint")
    plain = symbol_colour(joint)
    press("Check")
    assert (joint.CheckStatus, symbol_colour(joint)) == ("fail", approx(RED, abs=0.01))
    select(joint)
    assert "Bolt bearing" in widget("details").toPlainText()
    api.restore_colours(study)
    assert symbol_colour(joint) == plain
    api.show_colours(study)
    joint.PerRow = 5
    assert symbol_colour(joint) == approx(colour_of("stale", 0), abs=0.01)


def test_example_roof_in_the_view(doc):
    light_gauge_roof.build(doc)
    FreeCADGui.ActiveDocument.ActiveView.viewIsometric()
    press("Check")
    screenshot("light-gauge roof")
    assert "72 pass" in widget("details").toPlainText()
