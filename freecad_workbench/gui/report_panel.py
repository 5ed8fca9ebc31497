"""The panel that says what a check found, or why it could not run."""

from html import escape
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtGui

from calc_core.errors import millimetres
from calc_core.model.results import MemberResult, Results
from calc_core.report import tables
from calc_core.report.colours import as_hex, colour_of
from calc_core.report.summary import headline
from freecad_workbench.gui.selection import SelectionWatcher, selected_members
from freecad_workbench.gui.workbench import icon
from freecad_workbench.objects.proxies import Component, is_a
from freecad_workbench.reading.instances import part_name

translate = FreeCAD.Qt.translate

_LISTED = 15


class ReportPanel:
    """It changes nothing, so other commands may replace it."""

    is_open = False

    def __init__(self, title: str, html: str) -> None:
        self.form = QtGui.QTextBrowser()
        self.form.setObjectName("report")
        self.form.setWindowTitle(title)
        self.form.setWindowIcon(QtGui.QIcon(icon("Check")))
        self.form.setMinimumHeight(480)
        self.form.setOpenLinks(False)
        self.form.setHtml(html)
        self.form.destroyed.connect(self._closed)

    def open(self) -> None:
        ReportPanel.is_open = True

    def _closed(self) -> None:
        ReportPanel.is_open = False

    def getStandardButtons(self) -> int:
        close = QtGui.QDialogButtonBox.Close
        return int(getattr(close, "value", close))

    def isAllowedAlterDocument(self) -> bool:
        return True

    def isAllowedAlterSelection(self) -> bool:
        return True

    def isAllowedAlterView(self) -> bool:
        return True

    def reject(self) -> bool:
        FreeCADGui.Control.closeDialog()
        return True


def error_panel(message: str) -> ReportPanel:
    return ReportPanel(
        translate("StructCheck", "Nothing was changed"), f'<p style="color:#c00000"><b>{escape(message)}</b></p>'
    )


class ResultsPanel(ReportPanel):
    """The summary; or, while a member is selected, its working."""

    def __init__(self, doc: Any, results: Results) -> None:
        super().__init__(translate("StructCheck", "Check results"), "")
        self._doc, self._results = doc, results
        self.form.anchorClicked.connect(self._select)
        FreeCADGui.Selection.clearSelection()
        SelectionWatcher(doc, self.form, self._update)

    def _select(self, url: Any) -> None:
        FreeCADGui.Selection.clearSelection()
        if obj := self._doc.getObject(url.path()):
            FreeCADGui.Selection.addSelection(obj)

    def _update(self) -> None:
        names = {part_name(obj, part) for obj, part, _ in selected_members(self._doc)}
        names |= {obj.Name for obj in FreeCADGui.Selection.getSelection(self._doc.Name) if is_a(obj, Component)}
        members = [member for member in self._results.worst_first if names & {member.owner, member.name}][:_LISTED]
        back = '<p><a href="select:-">{}</a></p>'.format(translate("StructCheck", "Back to all members"))
        self.form.setHtml(back + "".join(map(_working, members)) if members else _overview(self._results))


def _ratio(status: str, utilisation: float) -> str:
    colour = as_hex(colour_of(status, utilisation))
    return (
        f'<td bgcolor="#{colour}" align="right" style="color:black"><b>{tables.rounded_ratio(utilisation):.3f}</b></td>'
    )


def _items(title: str, texts: tuple[str, ...] | list[str]) -> str:
    return f"<h4>{title}</h4>" + "".join(f"<p>{escape(text)}</p>" for text in texts) if texts else ""


def _overview(results: Results) -> str:
    rows = (
        f'<tr>{_ratio(m.status, m.utilisation)}<td><a href="select:{m.owner}">{escape(m.label)}</a>: '
        f"{escape(m.status)}, {escape(m.governing.name.lower() if m.governing else '')}</td></tr>"
        for m in results.worst_first[:_LISTED]
    )
    worst, hint = (
        translate("StructCheck", "Worst members"),
        translate("StructCheck", "Select any member to see its checks."),
    )
    return (
        f"<p><b>{escape(headline(results))}</b></p>"
        + _items(translate("StructCheck", "Warnings"), results.warnings)
        + f"<h4>{worst}</h4><p>{hint}</p>"
        + f'<table cellpadding="2">{"".join(rows)}</table>'
        + _items(translate("StructCheck", "Assumptions"), results.assumptions)
        + _items(
            translate("StructCheck", "Not members"),
            [f"{skipped.label}: {skipped.reason}" for skipped in results.skipped[:200]],
        )
    )


def _working(member: MemberResult) -> str:
    start = millimetres(member.start)
    where = (
        translate("StructCheck", "{:.3f} m from ({}) mm").format(member.length, start)
        if member.length
        else translate("StructCheck", "at ({}) mm").format(start)
    )
    html = (
        f"<h3>{escape(member.label)}: {member.status}</h3><p>{escape(f'{member.section}, {member.material}')}, "
        + where
        + "</p>"
        + _items(translate("StructCheck", "Notes"), member.notes)
    )
    for name, clause, combination, position, demand, capacity, unit, ratio, formula, values in tables.working_rows(
        member
    ):
        lines = (f"{formula} = {demand} / {capacity} {unit}", values, f"{clause}; {combination}; {position} m")
        html += (
            f"<p><b>{escape(str(name))}: {ratio}</b><br>{'<br>'.join(escape(str(line)) for line in lines if line)}</p>"
        )
    return html
