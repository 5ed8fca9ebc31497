"""The panels of Portal frame, Deck and Composite slab."""

from typing import Any

import FreeCADGui

from calc_core.base.language import say
from calc_core.base.message import Message
from calc_core.checks.deck.rules import DECK_RULES
from calc_core.codes.known import code_named
from calc_core.model.concretes import ORDINARY_CONCRETES
from calc_core.model.decks import DECK_NUMBERS, PATTERNS, SLAB_NUMBERS, WELDINGS
from calc_core.model.steels import STEELS
from calc_core.schemes.portal.sizing import KINDS
from calc_core.sections.deck_profiles import CATALOGUE, NARROW, WIDE
from freecad_workbench import api
from freecad_workbench.controls.widgets.fields import read_numbers, read_vector
from freecad_workbench.controls.widgets.forms import Form, Number
from freecad_workbench.controls.widgets.placing_form import add_left_end
from freecad_workbench.controls.widgets.selection import SelectionWatcher, acts_on, selected_items

# Named by the keywords of `api.add_portal_frame`.
_PORTAL_NUMBERS = (
    Number("span_mm", Message("Span (mm)"), unit="mm"),
    Number("height_mm", Message("Height to the eaves (mm)"), unit="mm"),
    Number("slope", Message("Slope of the roof"), placeholder="0.1"),
    Number("dead_kN_per_m", Message("Roof (kN/m)"), unit="kN/m", placeholder="0"),
    Number("snow_kN_per_m", Message("Snow (kN/m)"), unit="kN/m", placeholder="0"),
    Number("restraint_mm", Message("Between restraints (mm)"), unit="mm", placeholder="1500"),
)
_TIPS = {number.keyword: number.meaning for number in DECK_NUMBERS + SLAB_NUMBERS}
_SPAN_DIRECTIONS = {Message("auto"): None, "X": (1, 0, 0), "Y": (0, 1, 0)}
_NONE = Message("none")


class PortalPanel(Form):
    """Sizes, draws, supports and loads a portal frame of tapered members."""

    def __init__(self, study: Any) -> None:
        super().__init__(study.Document, Message("Portal frame"), "Portal")
        self._study = study
        self.add_text(Message("A frame of tapered members along X, sized, supported and loaded."))
        self._kind = self.add_choice("kind", Message("Kind"), KINDS)
        self._numbers = self.add_numbers(*_PORTAL_NUMBERS)
        self._origin = add_left_end(self)
        self._steel = self.add_choice("steel", Message("Steel"), STEELS)
        self._steel.setCurrentText(code_named(study.Code).generator_steel)
        self._loaded = self.add_tick("loaded", Message("Put these loads on it"), ticked=True)

    def apply(self) -> None:
        required = dict.fromkeys(("span_mm", "height_mm", "dead_kN_per_m", "snow_kN_per_m"), 0)
        numbers: dict[str, Any] = required | read_numbers(self._numbers)
        api.add_portal_frame(
            self._study,
            kind=self._kind.currentText(),
            steel=self._steel.currentText(),
            loaded=self._loaded.isChecked(),
            origin=read_vector(self._origin),
            **numbers,
        )
        FreeCADGui.SendMsgToActiveView("ViewFit")


class _SheetForm(Form):
    """The fields of a profiled sheet, which a deck and a composite slab share."""

    def __init__(self, study: Any, title: str, icon_name: str, usual_deflection_limit: int) -> None:
        """Add the sheet's fields. The usual limit is only shown, as what an empty field means."""
        super().__init__(study.Document, title, icon_name)
        self._study = study
        self._where = self.add_text("", "where")
        tip = Message("Or type your own: Trapezoid 57x187.5x93x44x0.8")
        self._profile = self.add_choice("profile", Message("Profile"), CATALOGUE, tip, editable=True)
        self._span_direction = self.add_options("way", Message("Spans along"), _SPAN_DIRECTIONS)
        self._pattern = self.add_choice("pattern", Message("Alternate spans"), PATTERNS)
        self._doubled = self.add_tick("doubled", Message("Doubled over inner beams"))
        self._numbers: dict[str, Any] = {}
        self._add_keywords(
            Number("strength_MPa", Message("Sheet's Ry (MPa)"), unit="MPa", placeholder="230"),
            Number("gamma_c", "γc", placeholder="0.8"),
            Number("spans_per_sheet", Message("Spans in one sheet"), placeholder=Message("all")),
            Number("deflection_limit", Message("Deflection: span over"), placeholder=str(usual_deflection_limit)),
        )
        SelectionWatcher(self.doc, self.form, self._follow_selection)

    def _add_keywords(self, *numbers: Number) -> None:
        """Add numbers that are named by keywords of the API. Each gets that keyword's meaning as its tip."""
        self._numbers |= self.add_numbers(*(number._replace(tip=_TIPS[number.name]) for number in numbers))

    def _follow_selection(self) -> None:
        labels = [click.label_with_face for click in selected_items(self.doc)]
        self._where.setText(say(acts_on(labels, hint=Message("Select the slabs, or click their top faces."))))

    def _keywords(self) -> dict[str, Any]:
        """Return the selection, the sheet and all of the typed numbers, as keywords of the API."""
        return read_numbers(self._numbers) | {
            "target": [click.surface for click in selected_items(self.doc)],
            "profile": self._profile.currentText(),
            "span_direction": self._span_direction.value(),
            "pattern": self._pattern.currentText(),
            "doubled": self._doubled.isChecked(),
        }


class DeckPanel(_SheetForm):
    """Puts profiled sheets on the selected slabs or faces."""

    def __init__(self, study: Any) -> None:
        super().__init__(study, Message("Deck"), "Deck", usual_deflection_limit=200)
        self._flange = self.add_choice("flange", Message("Top flange"), (WIDE, NARROW))

    def apply(self) -> None:
        api.add_deck(self._study, top_flange=self._flange.currentText(), **self._keywords())


class SlabPanel(_SheetForm):
    """Puts profiled sheets with concrete on the selected slabs or faces."""

    def __init__(self, study: Any) -> None:
        super().__init__(study, Message("Composite slab"), "Slab", usual_deflection_limit=250)
        self._embossed = self.add_tick("embossed", Message("Embossed and anchored"), ticked=True)
        self._add_keywords(
            Number("m_MPa", Message("Bond, m (MPa)"), unit="MPa"),
            Number("k_MPa", Message("Bond, k (MPa)"), unit="MPa", placeholder="0"),
        )
        self._add_concrete(study.Code)
        self._add_studs()

    def _add_concrete(self, code: str) -> None:
        """Add the concrete and its bars, with the defaults of the code that has this name."""
        self.add_heading(Message("Concrete"))
        self._concrete = self.add_choice("concrete", Message("Class"), ORDINARY_CONCRETES)
        self._concrete.setCurrentText(code_named(code).materials.usual_concrete)
        self._screed = self.add_tick("screed", Message("Under a screed"))
        # The placeholders show what the check takes for a field that is left empty.
        rules = DECK_RULES.get(code)
        construction_load = f"{rules.construction_load / 1e3:g}" if rules else ""
        bar_strength = f"{rules.bar_strength / 1e6:g}" if rules else ""
        self._add_keywords(
            Number("topping_mm", Message("Topping (mm)"), unit="mm"),
            Number("construction_kPa", Message("Construction load (kPa)"), unit="kPa", placeholder=construction_load),
            Number("bar_mm", Message("Bar in each rib (mm)"), unit="mm", placeholder=_NONE),
            Number("bar_level_mm", Message("Above the soffit (mm)"), unit="mm", placeholder="25"),
            Number("top_bar_mm", Message("Top bar (mm)"), unit="mm", placeholder=_NONE),
            Number("support_bars_mm2_per_m", Message("Bars over beams (mm²/m)"), unit="mm²/m", placeholder=_NONE),
            Number("top_bar_depth_mm", Message("Below the top (mm)"), unit="mm", placeholder="18"),
            Number("bar_strength_MPa", Message("Bars' Rs (MPa)"), unit="MPa", placeholder=bar_strength),
            Number("mesh_mm2_per_m", Message("Mesh (mm²/m)"), unit="mm²/m"),
        )

    def _add_studs(self) -> None:
        self.add_heading(Message("Studs"))
        self._add_keywords(
            Number("stud_mm", Message("Diameter (mm)"), unit="mm", placeholder=_NONE),
            Number("stud_height_mm", Message("Height (mm)"), unit="mm", placeholder=Message("slab less 20")),
            Number("studs_per_rib", Message("In each rib"), placeholder="1"),
            Number("stud_strength_MPa", Message("fu (MPa)"), unit="MPa", placeholder="420"),
        )
        self._welding = self.add_choice("welding", Message("Welded"), WELDINGS)

    def apply(self) -> None:
        keywords: dict[str, Any] = {"topping_mm": 0} | self._keywords()
        api.add_composite_slab(
            self._study,
            concrete=self._concrete.currentText(),
            embossed=self._embossed.isChecked(),
            screed=self._screed.isChecked(),
            stud_welding=self._welding.currentText(),
            **keywords,
        )
