"""The page of what the solids were taken as."""

from collections.abc import Callable, Sequence
from typing import Any

from calc_core.base.language import say
from calc_core.base.message import Message, term
from calc_core.model.look import TAKEN_AS, FirstLook, SolidGroup
from calc_core.report.look import type_in_words
from freecad_workbench.calls.looking import AS_READ
from freecad_workbench.controls.panels.look.lists import add_row, key_of, make_list, write_cell
from freecad_workbench.controls.widgets.fields import number_text
from freecad_workbench.controls.widgets.forms import Form

_ROLES = {
    Message("(no change)"): None,
    Message("members"): "beam",
    Message("shells"): "shell",
    Message("diaphragms"): "diaphragm",
    Message("weight only"): "weight",
    Message("nothing, with no weight"): "ignore",
    Message("as they are read"): AS_READ,
}
_HINT = Message("Click a row to see its solids in the 3D view.")
_HEADING = -1  # the key of a row that holds groups


class GroupsPage:
    """Lists the groups, and keeps the roles that the user chooses for them until the panel is applied."""

    def __init__(self, form: Form, show: Callable[[Sequence[SolidGroup]], None]) -> None:
        self._show = show
        self._groups: Sequence[SolidGroup] = ()
        self._roles: dict[int, str] = {}  # by the group's number
        heads = (Message("Taken as"), Message("No."), Message("kN"))
        self._list = form.add_across("groups", make_list(heads, stretched=(0,)))
        self._role = form.add_options("role", Message("Take them as"), _ROLES)
        self._reason = form.add_text("", "reason")
        self._list.itemSelectionChanged.connect(self.show_chosen)
        self._role.currentIndexChanged.connect(lambda _: self._keep_role())

    @property
    def changes(self) -> list[tuple[SolidGroup, str]]:
        """Each group that is to have another role, with that role."""
        return [(self._groups[number], role) for number, role in self._roles.items()]

    def fill(self, look: FirstLook) -> None:
        """List the groups under what they were taken as."""
        self._list.clear()
        self._groups = look.groups
        self._roles = {}
        for taken_as in TAKEN_AS:
            own = {number: group for number, group in enumerate(look.groups) if group.taken_as == taken_as}
            if not own:
                continue
            heading = add_row(self._list, ("", *_figures(list(own.values()))), numbers=(1, 2), key=_HEADING)
            write_cell(heading, 0, term(taken_as).capitalize(), is_bold=True)
            for number, group in own.items():
                add_row(heading, (type_in_words(group), *_figures([group])), numbers=(1, 2), key=number)
        self._list.expandAll()

    def show_chosen(self) -> None:
        """Show the chosen groups in the view, with their reason and their role."""
        numbers = [key_of(row) for row in self._chosen_rows()]
        groups = [self._groups[number] for number in numbers]
        reasons = {group.reason for group in groups} if groups else {_HINT}
        self._reason.setText(say(reasons.pop()) if len(reasons) == 1 else "")
        roles = {self._roles.get(number) for number in numbers}
        self._role.blockSignals(True)
        self._role.set_value(roles.pop() if len(roles) == 1 else None)
        self._role.blockSignals(False)
        self._role.setEnabled(bool(groups))
        self._show(groups)

    def _chosen_rows(self) -> list[Any]:
        """A heading stands for all the groups under it."""
        rows = []
        for row in self._list.selectedItems():
            rows += [row.child(index) for index in range(row.childCount())] if key_of(row) == _HEADING else [row]
        return rows

    def _keep_role(self) -> None:
        role = self._role.value()
        for row in self._chosen_rows():
            number = key_of(row)
            text = say(type_in_words(self._groups[number]))
            self._roles.pop(number, None)
            if role:
                self._roles[number] = role
                text += f" → {say(self._role.currentText())}"
            write_cell(row, 0, text, is_bold=bool(role))


def _figures(groups: Sequence[SolidGroup]) -> tuple[str, str]:
    weight = sum(group.weight for group in groups)
    return str(sum(group.count for group in groups)), number_text(
        round(weight / 1e3, 1 if weight > 1e3 else 2)
    ) if weight else ""
