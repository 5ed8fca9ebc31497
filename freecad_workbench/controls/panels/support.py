"""The panel of Support."""

from typing import Any, NamedTuple

from PySide import QtGui

from calc_core.base.message import Message
from calc_core.model.study import FREEDOMS, SUPPORT_KINDS
from freecad_workbench import api
from freecad_workbench.calls.arguments import point_of
from freecad_workbench.controls.widgets.fields import read_vector, set_unit
from freecad_workbench.controls.widgets.placing_form import PlacingForm
from freecad_workbench.controls.widgets.selection import objects_clicked_at, objects_of, selected_members
from freecad_workbench.objects.following import part_near

_TRANSLATIONS = FREEDOMS[:3]
_ROTATIONS = FREEDOMS[3:]


class _FreedomRow(NamedTuple):
    """The widgets of one freedom of a custom support."""

    whole: Any
    held: Any  # a check box
    spring: Any  # a number


class SupportPanel(PlacingForm):
    """Adds a support at each clicked point."""

    def __init__(self, study: Any) -> None:
        """Build the panel. The six freedoms are shown only for a custom support."""
        super().__init__(study.Document, Message("Support"), "Support")
        self._study = study
        self._kind = self.add_choice("kind", Message("Kind"), SUPPORT_KINDS)
        self.add_text(
            Message("A fork is a pin that also holds twist. A roller is a fork that slides along its member.")
        )
        self.add_place()
        self.add_text(Message("On a selected member, it follows that member and is named after it."))
        self._hint = self.add_text(Message("Tick what is held, or type a spring in kN/m or kN·m/rad."))
        self._freedoms: dict[str, _FreedomRow] = {}
        for freedom, axis in zip(_TRANSLATIONS, "XYZ", strict=True):
            self._add_freedom(freedom, Message("Along {axis}", axis=axis), spring_unit="kN/m")
        for freedom, axis in zip(_ROTATIONS, "XYZ", strict=True):
            self._add_freedom(freedom, Message("About {axis}", axis=axis), spring_unit="kN·m/rad")
        self._kind.chosen.connect(self._follow_kind)
        self._follow_kind(self._kind.currentText())

    def _add_freedom(self, freedom: str, caption: Message, spring_unit: str) -> None:
        row = _FreedomRow(whole=QtGui.QWidget(), held=QtGui.QCheckBox(), spring=QtGui.QLineEdit())
        layout = QtGui.QHBoxLayout(row.whole)
        layout.setContentsMargins(0, 0, 0, 0)
        for name, widget in (("held", row.held), ("spring", row.spring)):
            widget.setObjectName(f"{name}_{freedom}")
            widget.setAccessibleName(freedom)
            layout.addWidget(widget)
        set_unit(row.spring, spring_unit)
        self.add(f"freedom_{freedom}", caption, row.whole)
        self._freedoms[freedom] = row

    def _follow_kind(self, kind: str) -> None:
        self.set_shown(self._hint, kind == "custom")
        for row in self._freedoms.values():
            self.set_shown(row.whole, kind == "custom")

    def apply(self) -> None:
        kind = self._kind.currentText()
        restraints = self._custom_restraints() if kind == "custom" else {}
        for point in self.points():
            api.add_support(self._study, point, kind, member=self._member_at(point), **restraints)

    def _member_at(self, point: tuple[float, ...]) -> Any:
        """Return the object that was clicked at a point, or else a selected one that the point is on."""
        candidates = [*objects_clicked_at(self.doc, point), *objects_of(selected_members(self.doc))]
        return next((obj for obj in candidates if part_near(obj, point_of(point))), None)

    def _custom_restraints(self) -> dict[str, Any]:
        return {
            "held": [freedom for freedom, row in self._freedoms.items() if row.held.isChecked()],
            "springs_kN_per_m": read_vector(self._freedoms[freedom].spring for freedom in _TRANSLATIONS),
            "springs_kNm_per_rad": read_vector(self._freedoms[freedom].spring for freedom in _ROTATIONS),
        }
