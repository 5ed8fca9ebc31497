"""The toolbar's commands. Each is one undo step, through the public API."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from calc_core.errors import CheckError
from calc_core.report.summary import summary
from freecad_workbench import api
from freecad_workbench.gui.forms import show
from freecad_workbench.gui.load_panel import LoadPanel
from freecad_workbench.gui.member_panel import MemberPanel
from freecad_workbench.gui.report_panel import ReportPanel, ResultsPanel, error_panel
from freecad_workbench.gui.section_panels import InspectorPanel, OptimiserPanel
from freecad_workbench.gui.selection import Selected, chosen_study, selected_members
from freecad_workbench.gui.sheet_joint_panel import SheetJointPanel
from freecad_workbench.gui.snow_panel import SnowPanel
from freecad_workbench.gui.study_panel import StudyPanel
from freecad_workbench.gui.support_panel import SupportPanel
from freecad_workbench.gui.truss_panels import RoofPanelPanel, SegmentalTrussPanel, TrussJointPanel
from freecad_workbench.gui.workbench import icon
from freecad_workbench.objects.proxies import studies
from freecad_workbench.objects.transactions import undo_step

translate = FreeCAD.Qt.translate

_FORMATS = {"Excel (*.xlsx)": ".xlsx", "CSV (*.csv)": ".csv", "HTML (*.html)": ".html", "JSON (*.json)": ".json"}


def QT_TRANSLATE_NOOP(context: str, text: str) -> str:
    """Marks text that FreeCAD translates later."""
    return text


def _reporting(action: Callable[[Any], object], subject: Any) -> None:
    try:
        action(subject)
    except CheckError as error:
        FreeCAD.Console.PrintLog(f"StructCheck: {error}\n")
        show(error_panel(str(error)))


def _with_study(action: Callable[[Any], object]) -> Callable[[Any], None]:
    """Where there is no study yet, ask for one first."""

    def run(doc: Any) -> None:
        if study := chosen_study(doc):
            action(study)
        else:
            show(StudyPanel(doc, lambda study: _reporting(action, study)))

    return run


def _selected(doc: Any) -> list[Selected]:
    members = selected_members(doc)
    if not members:
        raise CheckError(translate("StructCheck", "Select the members first."))
    return members


def _check(study: Any, only: list[Any] | None = None) -> None:
    """The Check button is always for the whole model."""
    QtGui.QApplication.setOverrideCursor(QtCore.Qt.WaitCursor)
    try:
        with undo_step(study.Document, "Check"):
            api.set_selection(study, only)
            results = api.check(study)
    finally:
        QtGui.QApplication.restoreOverrideCursor()
    FreeCAD.Console.PrintMessage(summary(results) + "\n")
    show(ResultsPanel(study.Document, results))


def _check_selection(doc: Any) -> None:
    only = list(dict.fromkeys(member.obj for member in _selected(doc)))
    _with_study(lambda study: _check(study, only))(doc)


def _redraw_frame(study: Any) -> None:
    if study and study.ShowFrame:
        api.show_frame(study)


def _ignore(doc: Any) -> None:
    members = _selected(doc)
    with undo_step(doc, "Ignore"):
        for member in members:
            api.set_member(member.obj, part=member.part, role="ignore")
        _redraw_frame(chosen_study(doc))


def _connecting(connect: Callable[..., Any]) -> Callable[[Any], None]:
    def run(study: Any) -> None:
        members = selected_members(study.Document)
        if len(members) != 2:
            raise CheckError(translate("StructCheck", "Select exactly two members first."))
        with undo_step(study.Document, "Join or part"):
            connect(study, members[0].obj, members[1].obj, parts=(members[0].part, members[1].part))
            _redraw_frame(study)

    return _with_study(run)


def _import(doc: Any) -> None:
    name, _ = QtGui.QFileDialog.getOpenFileName(
        FreeCADGui.getMainWindow(), translate("StructCheck", "Import a model"), "", "IFC, STEP (*.ifc *.step *.stp)"
    )
    if name:
        api.import_model(doc or FreeCAD.newDocument(), name)
        FreeCADGui.SendMsgToActiveView("ViewFit")


def _toggle_colours(doc: Any) -> None:
    if any(study.ShowColours for study in studies(doc)) or not studies(doc):
        api.restore_colours(doc)
    else:
        api.show_colours(chosen_study(doc))


def _export(doc: Any) -> None:
    study = chosen_study(doc)
    if study is None:
        raise CheckError(translate("StructCheck", "There are no results yet. Press Check first."))
    api.results(study)  # refuse before asking for a name
    suggested = Path(doc.FileName).with_suffix("") if doc.FileName else Path.home() / doc.Label
    name, chosen = QtGui.QFileDialog.getSaveFileName(
        FreeCADGui.getMainWindow(),
        translate("StructCheck", "Export the check table"),
        f"{suggested}-checks.xlsx",
        ";;".join(_FORMATS),
    )
    if name:
        path = name if Path(name).suffix.lower() in _FORMATS.values() else name + _FORMATS[chosen]
        api.export(study, path)
        FreeCAD.Console.PrintMessage(f"StructCheck wrote {path}\n")


class Command(NamedTuple):
    name: str  # also that of its icon
    text: str
    tip: str
    action: Callable[[Any], object]

    def GetResources(self) -> dict[str, str]:
        # "ForEdit" keeps FreeCAD from disabling it, and from opening an undo step of its own around it.
        return {
            "Pixmap": icon(self.name),
            "MenuText": self.text,
            "ToolTip": self.tip,
            "CmdType": "ForEdit NoTransaction",
        }

    def IsActive(self) -> bool:
        has_subject = FreeCAD.ActiveDocument is not None or self.name in ("Import", "Truss")
        return has_subject and (ReportPanel.is_open or not FreeCADGui.Control.activeDialog())

    def Activated(self) -> None:
        _reporting(self.action, FreeCAD.ActiveDocument)


COMMANDS = (
    Command(
        "NewStudy",
        QT_TRANSLATE_NOOP("StructCheck_NewStudy", "New study"),
        QT_TRANSLATE_NOOP("StructCheck_NewStudy", "Choose the code and the default grade"),
        lambda doc: show(StudyPanel(doc)),
    ),
    Command(
        "Member",
        QT_TRANSLATE_NOOP("StructCheck_Member", "Member settings"),
        QT_TRANSLATE_NOOP("StructCheck_Member", "Grade, ends, role and buckling lengths of the selected members"),
        lambda doc: show(MemberPanel(doc, _selected(doc))),
    ),
    Command(
        "Support",
        QT_TRANSLATE_NOOP("StructCheck_Support", "Support"),
        QT_TRANSLATE_NOOP("StructCheck_Support", "Add supports at points on members"),
        _with_study(lambda study: show(SupportPanel(study))),
    ),
    Command(
        "Load",
        QT_TRANSLATE_NOOP("StructCheck_Load", "Load"),
        QT_TRANSLATE_NOOP("StructCheck_Load", "Add line loads on the selected members, or loads at points"),
        _with_study(lambda study: show(LoadPanel(study))),
    ),
    Command(
        "Snow",
        QT_TRANSLATE_NOOP("StructCheck_Snow", "Snow"),
        QT_TRANSLATE_NOOP("StructCheck_Snow", "Add snow by the shape of the selected roof, in all its variants"),
        _with_study(lambda study: show(SnowPanel(study))),
    ),
    Command(
        "Check",
        QT_TRANSLATE_NOOP("StructCheck_Check", "Check"),
        QT_TRANSLATE_NOOP("StructCheck_Check", "Analyse the structure, check its members and colour them"),
        _with_study(_check),
    ),
    Command(
        "Colours",
        QT_TRANSLATE_NOOP("StructCheck_Colours", "Show or hide colours"),
        QT_TRANSLATE_NOOP("StructCheck_Colours", "Switch between the utilisation colours and the model's own"),
        _toggle_colours,
    ),
    Command(
        "Export",
        QT_TRANSLATE_NOOP("StructCheck_Export", "Export"),
        QT_TRANSLATE_NOOP("StructCheck_Export", "Write the check table as XLSX, CSV, HTML or JSON"),
        _export,
    ),
)
FRAME_COMMANDS = (
    Command(
        "Import",
        QT_TRANSLATE_NOOP("StructCheck_Import", "Import IFC or STEP"),
        QT_TRANSLATE_NOOP("StructCheck_Import", "Add the solids of a file, with their types and materials"),
        _import,
    ),
    Command(
        "Frame",
        QT_TRANSLATE_NOOP("StructCheck_Frame", "Show or hide frame"),
        QT_TRANSLATE_NOOP("StructCheck_Frame", "Draw axes, joints, arms, closed gaps and supports over the solids"),
        _with_study(lambda study: api.show_frame(study, not study.ShowFrame)),
    ),
    Command(
        "Ignore",
        QT_TRANSLATE_NOOP("StructCheck_Ignore", "Ignore"),
        QT_TRANSLATE_NOOP("StructCheck_Ignore", "Leave the selected solids out, with their weight"),
        _ignore,
    ),
    Command(
        "Join",
        QT_TRANSLATE_NOOP("StructCheck_Join", "Join members"),
        QT_TRANSLATE_NOOP("StructCheck_Join", "Join two selected members that do not touch"),
        _connecting(api.join_members),
    ),
    Command(
        "Part",
        QT_TRANSLATE_NOOP("StructCheck_Part", "Part members"),
        QT_TRANSLATE_NOOP("StructCheck_Part", "Let two selected members move past each other"),
        _connecting(api.part_members),
    ),
    Command(
        "Adopt",
        QT_TRANSLATE_NOOP("StructCheck_Adopt", "Adopt proposed supports"),
        QT_TRANSLATE_NOOP("StructCheck_Adopt", "Turn the proposed supports into ones that you can edit"),
        _with_study(api.adopt_supports),
    ),
    Command(
        "CheckSelection",
        QT_TRANSLATE_NOOP("StructCheck_CheckSelection", "Check selection"),
        QT_TRANSLATE_NOOP("StructCheck_CheckSelection", "Check the selected objects as a structure by themselves"),
        _check_selection,
    ),
)
COLD_FORMED_COMMANDS = (
    Command(
        "Inspect",
        QT_TRANSLATE_NOOP("StructCheck_Inspect", "Section inspector"),
        QT_TRANSLATE_NOOP("StructCheck_Inspect", "Effective parts, constants and buckling of a cold-formed section"),
        _with_study(lambda study: show(InspectorPanel(study, _selected(study.Document)[0]))),
    ),
    Command(
        "Optimise",
        QT_TRANSLATE_NOOP("StructCheck_Optimise", "Section optimiser"),
        QT_TRANSLATE_NOOP("StructCheck_Optimise", "Find the flange and lip that give the most strength for the area"),
        _with_study(lambda study: show(OptimiserPanel(study, _selected(study.Document)[0]))),
    ),
    Command(
        "SheetJoint",
        QT_TRANSLATE_NOOP("StructCheck_SheetJoint", "Joint in sheet"),
        QT_TRANSLATE_NOOP("StructCheck_SheetJoint", "Add bolts or screws where a cold-formed member meets another"),
        _with_study(lambda study: show(SheetJointPanel(study))),
    ),
)
TIMBER_COMMANDS = (
    Command(
        "Truss",
        QT_TRANSLATE_NOOP("StructCheck_Truss", "Segmental truss"),
        QT_TRANSLATE_NOOP("StructCheck_Truss", "Draw a metal-timber truss from its span and rise"),
        lambda doc: show(SegmentalTrussPanel(doc or FreeCAD.newDocument())),
    ),
    Command(
        "TrussJoint",
        QT_TRANSLATE_NOOP("StructCheck_TrussJoint", "Truss joint"),
        QT_TRANSLATE_NOOP("StructCheck_TrussJoint", "Add straps, a shoe, an insert, a node bolt or a splice at a node"),
        _with_study(lambda study: show(TrussJointPanel(study))),
    ),
    Command(
        "RoofPanel",
        QT_TRANSLATE_NOOP("StructCheck_RoofPanel", "Roof panel"),
        QT_TRANSLATE_NOOP("StructCheck_RoofPanel", "Cover the selected faces with plywood panels"),
        _with_study(lambda study: show(RoofPanelPanel(study))),
    ),
)
TOOLBARS = {
    "StructCheck": COMMANDS,
    "StructCheck frame": FRAME_COMMANDS,
    "StructCheck parts": COLD_FORMED_COMMANDS + TIMBER_COMMANDS,
}


def register(commands: tuple[Command, ...]) -> list[str]:
    names = [f"StructCheck_{command.name}" for command in commands]
    for name, command in zip(names, commands, strict=True):
        FreeCADGui.addCommand(name, command)
    return names
