"""The panel of First look."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

import FreeCAD
import FreeCADGui
import Part
from PySide import QtCore, QtGui

from calc_core.base.language import say
from calc_core.base.message import Message, joined
from calc_core.model.look import SolidGroup
from calc_core.model.solids import Solid
from freecad_workbench import api
from freecad_workbench.calls.arguments import require_default_grade
from freecad_workbench.calls.checking import read_model
from freecad_workbench.calls.looking import give_role, store_meanings, store_omission
from freecad_workbench.controls.panels.look.groups import GroupsPage
from freecad_workbench.controls.panels.look.materials import MaterialsPage
from freecad_workbench.controls.panels.look.omissions import OmissionsPage
from freecad_workbench.controls.widgets.forms import Form
from freecad_workbench.controls.widgets.selection import SelectionWatcher
from freecad_workbench.controls.widgets.waiting import waiting
from freecad_workbench.document.instances import instances, owner_name, part_number
from freecad_workbench.document.properties import assign
from freecad_workbench.document.transactions import undo_step
from freecad_workbench.gui.spotlight import Mesh, spotlight
from freecad_workbench.objects.corrections import read_map, read_omissions
from freecad_workbench.reading.solids import mesh

_TITLE = Message("First look")
_WIDTH = 540  # pixels
_WARNING_STYLE = "background-color: #fff1cc; color: black; padding: 4px"


class LookPanel(Form):
    """Shows what was made of the model. Changes wait for Apply or OK, since looking again takes a while."""

    def __init__(self, study: Any) -> None:
        super().__init__(study.Document, _TITLE, "Look")
        self._study = study
        self._document_name = name = self.doc.Name
        self._refusal = self.add_text("", "refusal")
        self._refusal.setStyleSheet(_WARNING_STYLE)
        self._tabs = self.add_across("pages", QtGui.QTabWidget())
        with self.page() as groups:
            self._groups = GroupsPage(self, self._show_groups)
        with self.page() as materials:
            self._materials = MaterialsPage(self, self._show_solids)
        with self.page() as omissions:
            self._omissions = OmissionsPage(self, self._show_solids)
        pages = {Message("Solids"): groups, Message("Materials"): materials, Message("Leave out"): omissions}
        for title, page in pages.items():
            self._tabs.addTab(_at_the_top(page), say(title))
        self.add_button("apply", Message("Apply, and look again"), self._apply_and_look)
        self._remarks = self.add_text("", "remarks")
        self._remarks.setStyleSheet(_WARNING_STYLE)

        self._look()
        self._tabs.currentChanged.connect(lambda _: self._show_chosen())
        # Also when something else than its buttons closes the panel.
        self.form.destroyed.connect(lambda: spotlight(name, ()))
        self._watcher = SelectionWatcher(self.doc, self.form, changed=lambda: None)

    def open(self) -> None:
        """Widen the task view for the lists, until the panel closes. FreeCAD calls this once it shows the panel."""
        dock = self.form
        while dock is not None and not isinstance(dock, QtGui.QDockWidget):
            dock = dock.parentWidget()
        if dock is not None and dock.width() < _WIDTH:
            name = dock.objectName()
            own_width = dock.width()
            _resize_dock(name, _WIDTH)
            self.form.destroyed.connect(lambda: _resize_dock(name, own_width))

    def apply(self) -> None:
        """Store the changes of all three pages."""
        study = self._study
        default = self._materials.default.currentText().strip()
        require_default_grade(default)
        assign(study, "DefaultMaterial", default)
        self._omissions.add_typed()
        if self._materials.changes or self._omissions.removed or self._omissions.added:
            model = read_model(study)
            store_meanings(study, self._materials.changes, model)
            for rule in self._omissions.removed:
                store_omission(study, rule.by, rule.pattern, None, model)
            for rule in self._omissions.added:
                store_omission(study, rule.by, rule.pattern, rule.role, model)
        for group, role in self._groups.changes:
            give_role(self.doc, group, role)

    def closed(self) -> None:
        spotlight(self._document_name, ())

    def _apply_and_look(self) -> None:
        with undo_step(self.doc, _TITLE):
            self.apply()
        self._look()

    def _look(self) -> None:
        study = self._study
        with waiting(_TITLE) as progress:
            look = api.first_look(study, progress=progress)
        self._groups.fill(look)
        self._materials.fill(look, read_map(study.MaterialMap), study.DefaultMaterial)
        self._omissions.fill(look, read_omissions(study.LeftOut))
        self._refusal.setText(say(Message("A check would be refused. {cause}", cause=look.refusal)))
        self._refusal.setHidden(not look.refusal)
        self._remarks.setText(say(joined("\n\n", look.warnings)))
        self._remarks.setHidden(not look.warnings)
        self._show_chosen()

    def _show_chosen(self) -> None:
        pages: tuple[GroupsPage, MaterialsPage, OmissionsPage] = (self._groups, self._materials, self._omissions)
        pages[self._tabs.currentIndex()].show_chosen()

    def _show_solids(self, solids: Sequence[Solid]) -> None:
        spotlight(self._document_name, [(solid.vertices, solid.triangles) for solid in solids])

    def _show_groups(self, groups: Sequence[SolidGroup]) -> None:
        meshes = [(solid.vertices, solid.triangles) for group in groups for solid in group.solids]
        for group in groups:
            if len(group.solids) < group.count:
                meshes += _unread_meshes(self.doc, group)
        spotlight(self._document_name, meshes)


def _resize_dock(name: str, width: int) -> None:
    window = FreeCADGui.getMainWindow()
    dock = window.findChild(QtGui.QDockWidget, name) if window else None
    if dock is not None and not dock.isFloating():
        window.resizeDocks([dock], [width], QtCore.Qt.Horizontal)


def _at_the_top(page: Any) -> Any:
    """Keep a page's rows together, although the tallest page sets the height of all."""
    holder = QtGui.QWidget()
    layout = QtGui.QVBoxLayout(holder)
    layout.setContentsMargins(4, 4, 4, 4)
    layout.addWidget(page)
    layout.addStretch(1)
    return holder


def _unread_meshes(doc: Any, group: SolidGroup) -> Iterator[Mesh]:
    """Mesh those of a group's objects that were never read, such as windows, as far as they have faces."""
    read = {solid.name for solid in group.solids}
    for name in group.names:
        obj = doc.getObject(owner_name(name))
        if obj is None or name in read:
            continue
        with suppress(Part.OCCError, FreeCAD.Base.FreeCADError, RuntimeError, IndexError, ValueError):
            number = part_number(name)
            shape = instances(obj)[number - 1].shape if number else Part.getShape(obj)
            if not shape.isNull() and shape.Faces:
                yield mesh(obj, shape)
