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
from freecad_workbench.gui.member_panel import MemberPanel
from freecad_workbench.gui.placing_panels import LoadPanel, SupportPanel
from freecad_workbench.gui.report_panel import ReportPanel, ResultsPanel, error_panel
from freecad_workbench.gui.selection import chosen_study, selected_members
from freecad_workbench.gui.study_panel import StudyPanel
from freecad_workbench.gui.workbench import icon
from freecad_workbench.objects.proxies import studies

translate = FreeCAD.Qt.translate

_FORMATS = {"Excel (*.xlsx)": ".xlsx", "CSV (*.csv)": ".csv", "HTML (*.html)": ".html", "JSON (*.json)": ".json"}


def QT_TRANSLATE_NOOP(context: str, text: str) -> str:
    """Marks text that FreeCAD translates later."""
    return text


def _reporting(action: Callable[[Any], None], subject: Any) -> None:
    try:
        action(subject)
    except CheckError as error:
        FreeCAD.Console.PrintLog(f"StructCheck: {error}\n")
        show(error_panel(str(error)))


def _with_study(action: Callable[[Any], None]) -> Callable[[Any], None]:
    """Where there is no study yet, ask for one first."""

    def run(doc: Any) -> None:
        if study := chosen_study(doc):
            action(study)
        else:
            show(StudyPanel(doc, lambda study: _reporting(action, study)))

    return run


def _member_settings(doc: Any) -> None:
    members = selected_members(doc)
    if not members:
        raise CheckError(translate("StructCheck", "Select the members first."))
    show(MemberPanel(doc, members))


def _check(study: Any) -> None:
    QtGui.QApplication.setOverrideCursor(QtCore.Qt.WaitCursor)
    try:
        results = api.check(study)
    finally:
        QtGui.QApplication.restoreOverrideCursor()
    FreeCAD.Console.PrintMessage(summary(results) + "\n")
    show(ResultsPanel(study.Document, results))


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
    action: Callable[[Any], None]

    def GetResources(self) -> dict[str, str]:
        # "ForEdit" keeps FreeCAD from disabling it, and from opening an undo step of its own around it.
        return {
            "Pixmap": icon(self.name),
            "MenuText": self.text,
            "ToolTip": self.tip,
            "CmdType": "ForEdit NoTransaction",
        }

    def IsActive(self) -> bool:
        return FreeCAD.ActiveDocument is not None and (ReportPanel.is_open or not FreeCADGui.Control.activeDialog())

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
        _member_settings,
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


def register() -> list[str]:
    names = [f"StructCheck_{command.name}" for command in COMMANDS]
    for name, command in zip(names, COMMANDS, strict=True):
        FreeCADGui.addCommand(name, command)
    return names
