"""What all task panels share: a form, one undo step, and errors shown in place."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from calc_core.errors import CheckError
from freecad_workbench.gui.workbench import icon
from freecad_workbench.objects.transactions import undo_step

translate = FreeCAD.Qt.translate


def show(panel: Any) -> None:
    """A panel that only reports gives way to the next."""
    if FreeCADGui.Control.activeDialog():
        FreeCADGui.Control.closeDialog()
    FreeCADGui.Control.showDialog(panel)


def read_number(field: Any) -> float | None:
    """None if the field is empty. A decimal comma is as good as a point."""
    text = field.text().strip().replace(",", ".").replace("−", "-")
    try:
        return float(text) if text else None
    except ValueError:
        raise CheckError(
            translate("StructCheck", "{}: '{}' is no number.").format(field.accessibleName(), field.text())
        ) from None


def read_numbers(fields: dict[str, Any]) -> dict[str, Any]:
    """Those that are filled in."""
    return {keyword: value for keyword, field in fields.items() if (value := read_number(field)) is not None}


def read_pairs(field: Any) -> list[tuple[float, float]] | None:
    """Two numbers on each line, as they come from a spreadsheet. None if there are none."""
    pairs = []
    for line in filter(None, map(str.strip, field.toPlainText().splitlines())):
        cells = re.split(r"\s*;\s*|,?\s+", line)
        try:
            a, b = (float(cell.replace(",", ".")) for cell in (cells if len(cells) > 1 else line.split(",")))
        except ValueError:
            raise CheckError(translate("StructCheck", "'{}' is not two numbers.").format(line)) from None
        pairs.append((a, b))
    return pairs or None


class Form:
    def __init__(self, doc: Any, title: str, icon_name: str) -> None:
        self.doc = doc
        self.form = QtGui.QWidget()
        self.form.setWindowTitle(title)
        self.form.setWindowIcon(QtGui.QIcon(icon(icon_name)))
        self._rows = QtGui.QFormLayout(self.form)
        self._error = self.add_text("", "error")
        self._error.setStyleSheet("color: #c00000; font-weight: bold")
        self._error.hide()

    def add_text(self, text: str, name: str = "") -> Any:
        label = QtGui.QLabel(text)
        label.setObjectName(name)
        label.setTextFormat(QtCore.Qt.PlainText)
        label.setWordWrap(True)
        self._rows.addRow(label)
        return label

    def add_heading(self, text: str) -> None:
        self.add_text(text).setStyleSheet("font-weight: bold; margin-top: 6px")

    def add(self, name: str, caption: str, widget: Any, tip: str = "") -> Any:
        widget.setObjectName(name)
        widget.setAccessibleName(caption)
        widget.setToolTip(tip)
        self._rows.addRow(caption, widget)
        return widget

    def add_choice(self, name: str, caption: str, choices: Iterable[str], tip: str = "", editable: bool = False) -> Any:
        box = QtGui.QComboBox()
        box.setEditable(editable)
        box.setSizeAdjustPolicy(QtGui.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        box.addItems(list(choices))
        box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 30)  # the panel may be narrower than its words
        return self.add(name, caption, box, tip)

    def add_number(self, name: str, caption: str, placeholder: str = "0", tip: str = "") -> Any:
        field = QtGui.QLineEdit()
        field.setPlaceholderText(placeholder)
        return self.add(name, caption, field, tip)

    def add_tick(self, name: str, caption: str, ticked: bool = False) -> Any:
        box = QtGui.QCheckBox(caption)
        box.setObjectName(name)
        box.setChecked(ticked)
        self._rows.addRow(box)
        return box

    def add_table(self, name: str, caption: str) -> Any:
        field = QtGui.QPlainTextEdit()
        field.setObjectName(name)
        field.setPlaceholderText(translate("StructCheck", "Two numbers on each line"))
        field.setMaximumHeight(120)
        self.add_text(caption)
        self._rows.addRow(field)
        return field

    @contextmanager
    def page(self) -> Iterator[Any]:
        """The rows that are added meanwhile go on one widget, which leaves no gap when it is hidden."""
        outer, page = self._rows, QtGui.QWidget()
        outer.addRow(page)
        self._rows = QtGui.QFormLayout(page)
        self._rows.setContentsMargins(0, 0, 0, 0)
        yield page
        self._rows = outer

    def set_shown(self, widget: Any, shown: bool) -> None:
        widget.setVisible(shown)
        if self._rows.labelForField(widget):
            self._rows.labelForField(widget).setVisible(shown)

    def apply(self) -> None:
        raise NotImplementedError

    def closed(self) -> None:
        """Called once, however the panel ends."""

    def accept(self) -> bool:
        try:
            with undo_step(self.doc, self.form.windowTitle()):
                self.apply()
        except CheckError as error:
            self._error.setText(str(error))
            self._error.show()
            return False
        return self.reject()

    def reject(self) -> bool:
        self.closed()
        FreeCADGui.Control.closeDialog()
        return True
