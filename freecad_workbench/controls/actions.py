"""What the buttons do. Each is one undo step, through the public API."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import FreeCAD
import FreeCADGui
from PySide import QtGui

from calc_core.base.errors import CheckError
from calc_core.base.language import say
from calc_core.base.message import Message
from calc_core.base.progress import Cancelled
from calc_core.report.summary import summary
from calc_core.report.xlsx_file import can_write_xlsx
from freecad_workbench import api
from freecad_workbench.calls.opening import FOREIGN
from freecad_workbench.controls.dock.window import NO_RESULTS_YET, show_results
from freecad_workbench.controls.panels.edit import EditPanel
from freecad_workbench.controls.panels.look.panel import LookPanel
from freecad_workbench.controls.panels.study import StudyPanel
from freecad_workbench.controls.widgets.forms import show
from freecad_workbench.controls.widgets.preferences import preference
from freecad_workbench.controls.widgets.report_panel import can_open_panel, error_panel
from freecad_workbench.controls.widgets.selection import chosen_study, objects_of, required_members, selected_members
from freecad_workbench.controls.widgets.waiting import waiting
from freecad_workbench.document.properties import assign
from freecad_workbench.document.transactions import undo_step
from freecad_workbench.gui.language import follow_language
from freecad_workbench.objects.proxies import Component, Proxy, children, is_a, studies

Action = Callable[[Any], object]  # on a document, or on a study


class _FileType(NamedTuple):
    """One way to export the results."""

    suffix: str
    decimal_comma: bool = False


# By their filters in the file dialog. The first that works is suggested.
_FILE_TYPES = {
    "Excel (*.xlsx)": _FileType(".xlsx"),
    "PDF (*.pdf)": _FileType(".pdf"),
    "HTML (*.html)": _FileType(".html"),
    "CSV, 1.5 (*.csv)": _FileType(".csv"),
    "CSV; 1,5 (*.csv)": _FileType(".csv", decimal_comma=True),
    "JSON (*.json)": _FileType(".json"),
}


def run_and_report(action: Action, subject: Any) -> None:
    """Run an action in FreeCAD's language. If it is refused, show why."""
    follow_language()
    try:
        action(subject)
    except Cancelled:
        FreeCAD.Console.PrintMessage("StructCheck was stopped, and changed nothing.\n")
    except CheckError as error:
        FreeCAD.Console.PrintLog(f"StructCheck: {error}\n")
        show(error_panel(error))


def with_study(action: Action) -> Action:
    """Turn an action on a study into one on a document. Where there is no study yet, it asks for one first."""

    def run(doc: Any) -> None:
        if study := chosen_study(doc):
            action(study)
        else:
            show(StudyPanel(doc, then=lambda study: run_and_report(action, study)))

    return run


def in_any_document(action: Action) -> Action:
    """Let an action that draws a structure begin a new document, where none is open."""
    return lambda doc: action(doc or FreeCAD.newDocument())


def opening(make_panel: Callable[[Any], Any]) -> Action:
    """Make the action that opens a panel for the document's study."""
    return with_study(lambda study: show(make_panel(study)))


def connecting(connect: Callable[..., Any]) -> Action:
    """Make the action that joins, parts or clamps the two selected members by a function of the API."""

    def run(study: Any) -> None:
        members = selected_members(study.Document)
        if len(members) != 2:
            raise CheckError(Message("Select exactly two members first."))
        one, other = members
        with undo_step(study.Document, "Join or part"):
            connect(study, one.obj, other.obj, parts=(one.part, other.part))
            _redraw_frame(study)

    return with_study(run)


def check(study: Any, only: list[Any] | None = None) -> None:
    """Check the whole model, or `only` some objects, whatever was checked last. Then show the results."""
    with waiting(Message("Check")) as progress, undo_step(study.Document, "Check"):
        api.set_selection(study, only)
        assign(study, "Palette", preference("Palette"))
        results = api.check(study, progress=progress)
    FreeCAD.Console.PrintLog(summary(results) + "\n")
    FreeCADGui.Control.closeDialog()
    FreeCADGui.Selection.clearSelection()
    show_results()


def check_selection(doc: Any) -> None:
    """Check the selected objects as a structure by themselves."""
    only = objects_of(required_members(doc))
    check_only_those = with_study(lambda study: check(study, only))
    check_only_those(doc)


def edit(obj: Any, icon_name: str) -> None:
    """Open the panel of one of our objects, unless another panel is at work."""
    follow_language()
    if can_open_panel():
        show(EditPanel(obj, icon_name))


def ignore(doc: Any) -> None:
    """Leave the selected solids out of the structure."""
    members = required_members(doc)
    with undo_step(doc, "Ignore"):
        for member in members:
            api.set_member(member.obj, part=member.part, role="ignore")
        _redraw_frame(chosen_study(doc))


def _redraw_frame(study: Any) -> None:
    if study and study.ShowFrame:
        api.show_frame(study)


def toggle_frame(study: Any) -> None:
    """Show the analytical frame, or hide it."""
    api.show_frame(study, not study.ShowFrame)


def toggle_symbols(study: Any) -> None:
    """Hide the symbols of supports and loads if any is in sight, and else show them all."""
    symbols = [obj for obj in children(study, Proxy) if not is_a(obj, Component)]
    is_any_shown = any(obj.Visibility for obj in symbols if not hasattr(obj, "Group"))
    with undo_step(study.Document, "Show or hide loads"):
        for obj in symbols:
            obj.Visibility = not is_any_shown


def toggle_colours(doc: Any) -> None:
    """Switch between the colours of utilisation and the model's own."""
    if any(study.ShowColours for study in studies(doc)) or not studies(doc):
        api.restore_colours(doc)
    else:
        api.show_colours(chosen_study(doc), palette=preference("Palette"))


def add_spreadsheet(study: Any) -> None:
    """Put a copy of the table into the document, and open it."""
    sheet = api.add_spreadsheet(study, language=follow_language())
    sheet.ViewObject.doubleClicked()


def import_model(doc: Any) -> None:
    """Ask for an IFC or STEP file, add its solids to the document or to a new one, and open the first look."""
    title = say(Message("Import a model"))
    file_filter = f"IFC, STEP ({' '.join(f'*{suffix}' for suffix in FOREIGN)})"
    path, _ = QtGui.QFileDialog.getOpenFileName(FreeCADGui.getMainWindow(), title, "", file_filter)
    if path:
        doc = doc or FreeCAD.newDocument()
        api.import_model(doc, path)
        FreeCADGui.SendMsgToActiveView("ViewFit")
        first_look(doc)


def first_look(doc: Any) -> None:
    """Open the panel that shows what the solids are taken as."""
    opening(LookPanel)(doc)


def export(doc: Any) -> None:
    """Ask for a file, and write the results to it. A known suffix in its name overrules the chosen type."""
    study = chosen_study(doc)
    if study is None:
        raise CheckError(NO_RESULTS_YET)
    api.results(study)  # refuse before asking for a name
    stem = Path(doc.FileName).with_suffix("") if doc.FileName else Path.home() / doc.Label
    title = Message("Export the check table")
    offered = _FILE_TYPES
    if not can_write_xlsx():
        title = Message("Export the check table (for XLSX, see StructCheck → What to install)")
        offered = {name: file_type for name, file_type in _FILE_TYPES.items() if file_type.suffix != ".xlsx"}
    suggested = next(iter(offered.values()))
    path, chosen_filter = QtGui.QFileDialog.getSaveFileName(
        FreeCADGui.getMainWindow(), say(title), f"{stem}-checks{suggested.suffix}", ";;".join(offered)
    )
    if not path:
        return
    file_type = offered.get(chosen_filter, suggested)
    if Path(path).suffix.lower() not in (known.suffix for known in _FILE_TYPES.values()):
        path += file_type.suffix
    with waiting(Message("Export")):
        api.export(study, path, language=follow_language(), decimal_comma=file_type.decimal_comma)
    FreeCAD.Console.PrintMessage(f"StructCheck wrote {path}\n")
