"""The panels of Support and Load, which act where the user clicks on the model."""

from typing import Any

import FreeCAD

from calc_core.errors import CheckError, listed
from calc_core.loads.kinds import KINDS
from calc_core.model.study import SUPPORT_KINDS
from freecad_workbench import api
from freecad_workbench.gui.forms import Form, read_number
from freecad_workbench.gui.selection import SelectionWatcher, picked_points, selected_members
from freecad_workbench.objects import proxies

translate = FreeCAD.Qt.translate


class _PlacingForm(Form):
    """One point may be typed or corrected; several come from the selection."""

    def add_place(self) -> None:
        self._where = self.add_text("", "where")
        self._point = [self.add_number(axis.lower(), f"{axis} (mm)") for axis in "XYZ"]
        SelectionWatcher(self.doc, self.form, self.update)

    def update(self) -> None:
        points = picked_points(self.doc)
        several = translate("StructCheck", "At the {} selected points.").format(len(points))
        self._where.setText(
            several
            if len(points) > 1
            else translate("StructCheck", "Click a member (Ctrl for more), or type the point.")
        )
        for n, field in enumerate(self._point):
            self.set_shown(field, len(points) < 2)
            if len(points) == 1:
                field.setText(f"{round(points[0][n], 1):.10g}")

    def points(self) -> list[tuple[float, ...]]:
        picked = picked_points(self.doc)
        if len(picked) > 1:
            return picked
        if not any(field.text().strip() for field in self._point):
            raise CheckError(translate("StructCheck", "Click a point on a member, or type its coordinates."))
        return [_vector(self._point)]


def _vector(fields: list[Any]) -> tuple[float, ...]:
    return tuple(read_number(field) or 0.0 for field in fields)


class SupportPanel(_PlacingForm):
    def __init__(self, study: Any) -> None:
        super().__init__(study.Document, translate("StructCheck", "Support"), "Support")
        self._study = study
        tip = translate(
            "StructCheck", "A fork is a pin that also holds twist. A roller is a fork that slides along its member."
        )
        self._kind = self.add_choice("kind", translate("StructCheck", "Kind"), SUPPORT_KINDS, tip)
        self.add_text(tip)
        self.add_place()

    def apply(self) -> None:
        for point in self.points():
            api.add_support(self._study, point, self._kind.currentText())


class LoadPanel(_PlacingForm):
    def __init__(self, study: Any) -> None:
        super().__init__(study.Document, translate("StructCheck", "Load"), "Load")
        self._study = study
        self._cases = {case.CaseName: case for case in proxies.children(study, proxies.LoadCase)}
        tip = translate("StructCheck", "Choose a load case, or type the name of a new one.")
        self._case = self.add_choice(
            "case",
            translate("StructCheck", "Load case"),
            self._cases or [translate("StructCheck", "Live")],
            tip,
            editable=True,
        )
        self._kind = self.add_choice("kind", translate("StructCheck", "Kind"), KINDS)
        meaning = self.add_text("")
        self._kind.currentTextChanged.connect(lambda kind: meaning.setText(f"({KINDS[kind].description})"))
        self._kind.setCurrentText("live")
        self._type = self.add_choice(
            "type",
            translate("StructCheck", "Type"),
            (translate("StructCheck", "Line load (kN/m)"), translate("StructCheck", "Point load (kN)")),
        )
        self.add_text(
            translate("StructCheck", "Characteristic values in global axes. Z is up, so a weight is negative.")
        )
        self._force = [
            self.add_number(f"f{axis.lower()}", translate("StructCheck", "Along {}").format(axis)) for axis in "XYZ"
        ]
        self._stretch = [
            self.add_number("start", translate("StructCheck", "From (m)"), translate("StructCheck", "its start")),
            self.add_number("end", translate("StructCheck", "To (m)"), translate("StructCheck", "its end")),
        ]
        self.add_place()
        self._type.currentIndexChanged.connect(lambda _: self.update())
        self._case.editTextChanged.connect(self._follow_case)
        self._follow_case(self._case.currentText())

    @property
    def _is_line(self) -> bool:
        return bool(self._type.currentIndex() == 0)

    def _follow_case(self, name: str) -> None:
        """A case that exists has its kind; a new one named like a kind most likely is of it."""
        case = self._cases.get(name.strip())
        self._kind.setEnabled(case is None)
        self._kind.setCurrentText(case.Kind if case else name.strip().lower().partition(" ")[0])

    def update(self) -> None:
        super().update()
        for field in self._stretch:
            self.set_shown(field, self._is_line)
        if self._is_line:
            labels = listed((member.Label for member in selected_members(self.doc)), 4)
            self._where.setText(
                translate("StructCheck", "On {}.").format(labels)
                if labels
                else translate("StructCheck", "Select the members to load.")
            )
            for field in self._point:
                self.set_shown(field, False)

    def apply(self) -> None:
        force, members = _vector(self._force), selected_members(self.doc)
        if not any(force):
            raise CheckError(translate("StructCheck", "The load is zero. Type its value."))
        if self._is_line and not members:
            raise CheckError(translate("StructCheck", "Select the members to load."))
        name = self._case.currentText().strip()
        case = self._cases.get(name) or api.add_load_case(self._study, name, self._kind.currentText())
        if self._is_line:
            start, end = map(read_number, self._stretch)
            for member in members:
                api.add_line_load(case, member, force, start_m=start or 0.0, end_m=end)
        else:
            for point in self.points():
                api.add_point_load(case, point, force)
