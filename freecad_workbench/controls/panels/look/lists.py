"""The list that each page of the first look begins with."""

from collections.abc import Sequence
from typing import Any

from PySide import QtCore, QtGui

from calc_core.base.language import say

_HEIGHT = 280  # pixels


def make_list(heads: Sequence[str], stretched: Sequence[int], height: int = _HEIGHT) -> Any:
    """Make a list with columns. Those that are `stretched` share the width that the others leave."""
    tree = QtGui.QTreeWidget()
    tree.setHeaderLabels([say(head) for head in heads])
    tree.setRootIsDecorated(False)
    tree.setIndentation(10)
    tree.setMinimumHeight(height)
    tree.setMaximumHeight(height)
    header = tree.header()
    header.setStretchLastSection(False)
    header.setMinimumSectionSize(24)
    for column in range(len(heads)):
        mode = QtGui.QHeaderView.Stretch if column in stretched else QtGui.QHeaderView.ResizeToContents
        header.setSectionResizeMode(column, mode)
    return tree


def add_row(parent: Any, cells: Sequence[str], numbers: Sequence[int] = (), key: int = 0) -> Any:
    """Add a row to a list or under another row. A cell's tip is its whole text, since the panel is narrow."""
    row = QtGui.QTreeWidgetItem(parent)
    row.setData(0, QtCore.Qt.UserRole, key)
    for column, text in enumerate(cells):
        write_cell(row, column, text)
        if column in numbers:
            row.setTextAlignment(column, QtCore.Qt.AlignRight | QtCore.Qt.AlignVCenter)
    return row


def write_cell(row: Any, column: int, text: str, is_bold: bool = False) -> None:
    """Put a text into a cell, in the user's language."""
    row.setText(column, say(text))
    row.setToolTip(column, say(text))
    font = row.font(column)
    font.setBold(is_bold)
    row.setFont(column, font)


def key_of(row: Any) -> int:
    """Return the number that a row was added with."""
    return int(row.data(0, QtCore.Qt.UserRole))
