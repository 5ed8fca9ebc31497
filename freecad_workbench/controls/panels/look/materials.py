"""The page of the materials' names."""

from collections.abc import Callable, Mapping, Sequence

from PySide import QtGui

from calc_core.base.language import say
from calc_core.base.message import Message, joined, term
from calc_core.model.concretes import CONCRETES
from calc_core.model.corrections import IGNORE
from calc_core.model.look import ASSUMED, UNKNOWN, FirstLook, MaterialReading
from calc_core.model.materials import GRADES
from calc_core.model.solids import PLATE_MATERIALS, Solid
from calc_core.report.look import name_in_words
from freecad_workbench.controls.panels.look.lists import add_row, key_of, make_list, write_cell
from freecad_workbench.controls.widgets.forms import Form

_MEANINGS = ("", IGNORE, *PLATE_MATERIALS, *GRADES, *CONCRETES)
_HINT = Message(
    "Click a name, and choose or type what it means: a grade, masonry, a density such as 1200 kg/m3, or ignore."
)
_BACKGROUNDS = {UNKNOWN: "#ffd9d9", ASSUMED: "#fff1cc"}
_READING = 2  # the number of that column


class MaterialsPage:
    """Lists the names with their readings, and keeps what the user maps them to until the panel is applied."""

    def __init__(self, form: Form, show: Callable[[Sequence[Solid]], None]) -> None:
        self._show = show
        self._readings: list[MaterialReading] = []
        self._stored: Mapping[str, str] = {}
        self._typed: dict[str, str] = {}
        heads = (Message("Name in the model"), Message("No."), Message("Read as"))
        self._list = form.add_across("materials", make_list(heads, stretched=(0, _READING)))
        self._list.setAlternatingRowColors(True)
        self._meaning = form.add_choice("meaning", Message("It means"), _MEANINGS, _HINT, editable=True)
        self._meaning.setCompleter(None)  # which would make another grade of what is typed
        form.add_text(_HINT)
        tip = Message("Grade of the members that name none")
        self.default = form.add_choice("material", Message("Default grade"), ("", *GRADES), tip, editable=True)
        self._list.itemSelectionChanged.connect(self.show_chosen)
        self._meaning.chosen.connect(self._keep_meaning)

    @property
    def changes(self) -> dict[str, str | None]:
        """The names that are to mean something else, as `map_materials` takes them."""
        return {name: typed or None for name, typed in self._typed.items() if typed != self._stored.get(name, "")}

    def fill(self, look: FirstLook, meanings: Mapping[str, str], default: str) -> None:
        """List the model's names, and then those that only the map still has, so that they can be cleared."""
        self._list.clear()
        gone = sorted(meanings.keys() - {reading.name for reading in look.materials})
        self._readings = [*look.materials, *(MaterialReading(name, 0, "", "", 0.0, basis="") for name in gone)]
        self._stored = meanings
        self._typed = {}
        self.default.setCurrentText(default)
        for number, reading in enumerate(self._readings):
            cells = (name_in_words(reading), str(reading.count), _in_two_lines(reading))
            row = add_row(self._list, cells, numbers=(1,), key=number)
            if background := _BACKGROUNDS.get(reading.basis):
                row.setBackground(_READING, QtGui.QColor(background))
                row.setForeground(_READING, QtGui.QColor("black"))

    def show_chosen(self) -> None:
        """Show the chosen row's solids in the view, and what its name is mapped to."""
        reading = self._chosen()
        name = reading.name if reading else None
        self._meaning.blockSignals(True)
        self._meaning.setCurrentText("" if name is None else self._typed.get(name, self._stored.get(name, "")))
        self._meaning.blockSignals(False)
        self._meaning.setEnabled(bool(reading))
        self._show(reading.solids if reading else ())

    def _chosen(self) -> MaterialReading | None:
        return next((self._readings[key_of(row)] for row in self._list.selectedItems()), None)

    def _keep_meaning(self, meaning: str) -> None:
        chosen = self._chosen()
        if chosen is None:
            return
        self._typed[chosen.name] = meaning.strip()
        is_changed = chosen.name in self.changes
        planned = f"→ {say(term(meaning) if meaning.strip() else Message('as it is read'))}\n"
        for number, reading in enumerate(self._readings):
            if reading.name == chosen.name:
                text = planned if is_changed else _in_two_lines(reading)
                write_cell(self._list.topLevelItem(number), _READING, text, is_bold=is_changed)


def _in_two_lines(reading: MaterialReading) -> str:
    if not reading.count:
        return Message("not in the model")
    what = joined(", ", (term(key) for key in dict.fromkeys((reading.grade, reading.family)) if key))
    density = Message("{density:.0f} kg/m³", density=reading.density)
    if not what:
        return joined("\n", (term(reading.basis), density))
    return joined("\n", (what, joined(", ", (term(reading.basis), density))))
