"""The page of the rules that leave solids out."""

from collections.abc import Callable, Sequence

from calc_core.base.language import say
from calc_core.base.message import Message, term
from calc_core.inputs.corrections import require_match
from calc_core.model.corrections import IGNORE, TRAITS, WEIGHT, Omission, trait_of
from calc_core.model.look import FirstLook
from calc_core.model.solids import Solid
from calc_core.report.look import type_name
from freecad_workbench.controls.panels.look.lists import add_row, key_of, make_list
from freecad_workbench.controls.widgets.forms import Form

_ROLES = {Message("weight only"): WEIGHT, Message("nothing, with no weight"): IGNORE}
_HINT = Message("* stands for any text, and ? for one character. Where several rules mean a solid, the last holds.")
_MOST_OFFERED = 300


class OmissionsPage:
    """Lists the rules, and keeps those that the user adds or removes until the panel is applied."""

    def __init__(self, form: Form, show: Callable[[Sequence[Solid]], None]) -> None:
        self._show = show
        self._look = FirstLook()
        self._stored: Sequence[Omission] = ()
        self._rules: list[Omission] = []
        self._by = form.add_choice("by", Message("By"), TRAITS)
        self._pattern = form.add_choice("pattern", Message("Value"), (), _HINT, editable=True)
        self._pattern.setCompleter(None)
        self._role = form.add_options("omission role", Message("Take them as"), _ROLES)
        self._matching = form.add_text("", "matching")
        form.add_button("add rule", Message("Add the rule"), self.add_typed)
        heads = (Message("Rule"), Message("Taken as"))
        self._list = form.add_across("rules", make_list(heads, stretched=(0, 1), height=110))
        form.add_button("remove rule", Message("Remove the chosen rule"), self._remove_chosen)
        self._by.chosen.connect(lambda _: self._offer_values())
        self._pattern.chosen.connect(lambda _: self.show_chosen())
        self._list.itemSelectionChanged.connect(self.show_chosen)

    @property
    def removed(self) -> list[Omission]:
        """The study's rules that are to go."""
        return [rule for rule in self._stored if rule not in self._rules]

    @property
    def added(self) -> list[Omission]:
        """The rules that it is to gain."""
        return [rule for rule in self._rules if rule not in self._stored]

    def fill(self, look: FirstLook, omissions: Sequence[Omission]) -> None:
        """List the study's rules, and offer the model's values for a new one."""
        self._look = look
        self._stored = omissions
        self._list_rules(list(omissions))
        self._offer_values()

    def add_typed(self) -> None:
        """Put the rule that stands in the fields on the list, if there is one."""
        if rule := self._typed():
            require_match(rule, self._values())
            self._list_rules([*(other for other in self._rules if not other.is_about(rule)), rule])
            self._pattern.setCurrentText("")

    def show_chosen(self) -> None:
        """Show the solids of the rule that is being typed, or else of the chosen one."""
        rule = self._typed() or next((self._rules[key_of(row)] for row in self._list.selectedItems()), None)
        solids = [solid for solid in self._solids() if rule.matches(trait_of(solid, rule.by))] if rule else []
        self._matching.setText(say(Message("Solids that match: {count}.", count=len(solids)) if rule else _HINT))
        self._show(solids)

    def _typed(self) -> Omission | None:
        pattern = self._pattern.currentText().strip()
        return Omission(by=self._by.currentText(), pattern=pattern, role=self._role.value()) if pattern else None

    def _solids(self) -> list[Solid]:
        return [solid for group in self._look.groups for solid in group.solids]

    def _values(self) -> set[str]:
        by = self._by.currentText()
        if by == "type":
            return {group.element_type for group in self._look.groups}
        return {trait_of(solid, by) for solid in self._solids()}

    def _offer_values(self) -> None:
        values = sorted(self._values() - {""})[:_MOST_OFFERED]
        is_type = self._by.currentText() == "type"
        self._pattern.blockSignals(True)
        self._pattern.offer([""], names=map(type_name, values) if is_type else values)
        self._pattern.blockSignals(False)
        self.show_chosen()

    def _list_rules(self, rules: list[Omission]) -> None:
        self._list.clear()
        self._rules = rules
        captions = {role: caption for caption, role in _ROLES.items()}
        for number, rule in enumerate(rules):
            add_row(self._list, (rule.title, captions.get(rule.role, term(rule.role))), key=number)

    def _remove_chosen(self) -> None:
        chosen = {key_of(row) for row in self._list.selectedItems()}
        self._list_rules([rule for number, rule in enumerate(self._rules) if number not in chosen])
