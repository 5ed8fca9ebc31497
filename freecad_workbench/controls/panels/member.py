"""The panel of Member settings."""

from typing import Any, NamedTuple

from calc_core.base.language import say
from calc_core.base.message import Message
from calc_core.model.concretes import CONCRETES
from calc_core.model.materials import GRADES
from calc_core.model.steels import FOREIGN_STEELS
from freecad_workbench import api
from freecad_workbench.controls.widgets.fields import Choice, number_text, read_number
from freecad_workbench.controls.widgets.forms import Form
from freecad_workbench.controls.widgets.selection import Selected, briefly
from freecad_workbench.document.instances import instances
from freecad_workbench.objects.member_settings import SETTINGS, stored_settings
from freecad_workbench.reading.catalogue import freecad_profiles


class _Row(NamedTuple):
    """One field of the panel. A setting that is a pair, such as the two ends, has two."""

    keyword: str  # of `api.set_member`
    caption: Message
    unit: str = ""
    place: int = 0  # within a pair


# A solid's section is drawn, so these are shown only if all of the members are lines.
_ROWS_OF_LINES = (
    _Row("section", Message("Section")),
    _Row("roll_deg", Message("Roll (°)"), unit="°"),
)
_GENERAL_ROWS = (
    _Row("material", Message("Grade")),
    _Row("role", Message("Role")),
    _Row("ends", Message("Start")),
    _Row("ends", Message("End"), place=1),
    _Row("buckling_lengths_m", Message("Buckling, major (m)"), unit="m"),
    _Row("buckling_lengths_m", Message("Buckling, minor (m)"), unit="m", place=1),
    _Row("restraint_spacing_m", Message("Restraint spacing (m)"), unit="m"),
    _Row("load_level", Message("Loaded flange")),
    _Row("fabrication", Message("Fabrication")),
    _Row("net_area_mm2", Message("Net area (mm²)"), unit="mm²"),
    _Row("strength_MPa", Message("Ry or fy (MPa)"), unit="MPa"),
    _Row("deflection_limit", Message("Deflection: span /")),
    _Row("gamma_c", Message("SP factor γc")),
    _Row("slenderness_category", Message("SP slenderness")),
    _Row("fastener_spacing_mm", Message("Fastener spacing (mm)"), unit="mm"),
    _Row("bearing_length_mm", Message("Bearing length (mm)"), unit="mm"),
)
_ROWS_BY_HEADING = {
    Message("Timber"): (
        _Row("lamination_mm", Message("Lamination (mm)"), unit="mm"),
        _Row("k_f", Message("SP factor kf")),
    ),
    Message("Concrete under a sudden load"): (
        _Row("bars", Message("Bars")),
        _Row("stirrups_mm2_per_m", Message("Stirrups (mm²/m)"), unit="mm²/m"),
        _Row("concrete_MPa", Message("Concrete fc (MPa)"), unit="MPa"),
    ),
    Message("Cold-formed members"): (
        _Row("thin_wall_method", Message("Method")),
        _Row("coating_mm", Message("Coating (mm)"), unit="mm"),
        _Row("forming", Message("Forming")),
        _Row("buckling_curve", Message("Buckling curve")),
        _Row("cleats", Message("Web cleats")),
    ),
    Message("Cables"): (
        _Row("prestress_kN", Message("Prestress (kN)"), unit="kN"),
        _Row("fill_factor", Message("Fill factor")),
        _Row("modulus_GPa", Message("Modulus (GPa)"), unit="GPa"),
        _Row("breaking_load_kN", Message("Breaking load (kN)"), unit="kN"),
        _Row("erection", Message("Stiff thread")),
    ),
}
_DEFAULT = Message("(default)")
_SEVERAL = Message("(several)")  # shown where the members differ
_EXAMPLE_BARS = "2x14@195"


class _Field:
    """A row's widget, which knows whether the user has changed it."""

    def __init__(self, row: _Row, widget: Any) -> None:
        self.row = row
        self._widget = widget
        self._text_at_first = self._text()

    @property
    def is_changed(self) -> bool:
        return self._text() != self._text_at_first

    def value(self) -> float | str | None:
        """Return the number, key or text that is given, or None for the default."""
        text = self._text()
        if text in ("", _DEFAULT):
            return None
        return read_number(self._widget) if SETTINGS[self.row.keyword].to_si else text

    def _text(self) -> str:
        text = self._widget.currentText() if isinstance(self._widget, Choice) else self._widget.text()
        return str(text).strip()


class MemberPanel(Form):
    """Edits the settings of the selected members. Only what the user changes is written, so they keep the rest."""

    def __init__(self, doc: Any, members: list[Selected]) -> None:
        super().__init__(doc, Message("Member settings"), "Member")
        self._members = members
        self._stored = [stored_settings(member.obj, member.part) for member in members]
        self._fields: dict[str, list[_Field]] = {}  # by keyword
        self.add_text(briefly(member.label for member in members))
        if not any(instances(member.obj) for member in members):
            self._add_rows(_ROWS_OF_LINES)
        self._add_rows(_GENERAL_ROWS)
        for heading, rows in _ROWS_BY_HEADING.items():
            self.add_heading(heading)
            self._add_rows(rows)

    def _add_rows(self, rows: tuple[_Row, ...]) -> None:
        for row in rows:
            values = {_stored_value(settings, row) for settings in self._stored}
            value = _SEVERAL if len(values) > 1 else values.pop()
            self._fields.setdefault(row.keyword, []).append(_Field(row, self._add_widget(row, value)))

    def _add_widget(self, row: _Row, value: Any) -> Any:
        """Add the widget that suits a setting, showing its value. That is None if it is not set."""
        setting = SETTINGS[row.keyword]
        name = setting.names[row.place]
        if setting.to_si or row.keyword == "bars":
            placeholder = _DEFAULT if setting.to_si else _EXAMPLE_BARS
            field = self.add_number(name, row.caption, placeholder, tip=setting.tip, unit=row.unit)
            if value is not None:
                field.setText(say(value) if isinstance(value, str) else number_text(value))
            return field
        box = _choice_for(row.keyword, value or _DEFAULT)
        return self.add(name, row.caption, box, setting.tip)

    def apply(self) -> None:
        changed = [keyword for keyword, fields in self._fields.items() if any(field.is_changed for field in fields)]
        for member in self._members:
            stored = stored_settings(member.obj, member.part)
            settings = {keyword: self._new_value(keyword, stored) for keyword in changed}
            api.set_member(member.obj, part=member.part, **settings)

    def _new_value(self, keyword: str, stored: dict[str, Any]) -> Any:
        """Return a setting for one member. The half of a pair that the user left alone stays as that member has it."""
        parts = [
            field.value() if field.is_changed else _stored_value(stored, field.row) for field in self._fields[keyword]
        ]
        if all(part is None for part in parts):
            return None
        if keyword == "ends":
            return tuple(end or "rigid" for end in parts)
        return parts[0] if len(parts) == 1 else tuple(parts)


def _stored_value(settings: dict[str, Any], row: _Row) -> Any:
    value = settings.get(row.keyword)
    return value[row.place] if isinstance(value, tuple) else value


def _choice_for(keyword: str, value: str) -> Choice:
    """Offer a setting's keys, and choose `value`. A grade or a section may also be typed."""
    keys = [_DEFAULT, *SETTINGS[keyword].choices]
    names = []
    if keyword == "material":
        keys += [*GRADES, *FOREIGN_STEELS, *CONCRETES]
    elif keyword == "section":
        names += [profile.name for profile in freecad_profiles()]
    if value not in keys:
        names.append(value)
    box = Choice(dict.fromkeys(keys), editable=not SETTINGS[keyword].choices, names=dict.fromkeys(names))
    box.setCurrentText(value)
    return box
