"""Applies a study's map of materials, and its rules for leaving out, to the drawn solids. Their own settings win."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from calc_core.base.message import Message, term
from calc_core.framing.densities import weigh_alone
from calc_core.inputs.corrections import material_names, trait_of_unread, values_of
from calc_core.model.corrections import IGNORE, NO_MATERIAL, Omission, density_in, shown_name, trait_of
from calc_core.model.material_names import read_name
from calc_core.model.materials import MaterialRules
from calc_core.model.remarks import Log, Noted, Remarks
from calc_core.model.results import Skipped
from calc_core.model.solids import PLATE_MATERIALS, Layer, Solid
from calc_core.model.stage_inputs import FrameInputs

_WEIGHTLESS = 1e-6  # the density of a layer that is ignored; 0 would mean that it has none stated


class Corrected(NamedTuple):
    """The solids that go on to framing, and all that is drawn but does not."""

    solids: list[Solid]
    skipped: list[Skipped]


class _Rule(NamedTuple):
    """What takes a solid out of the structure: an `Omission`, or a name that is mapped to "ignore"."""

    title: Message
    role: str


def corrected(
    solids: Sequence[Solid],
    unread: Sequence[Skipped],
    meanings: Mapping[str, str],
    omissions: Sequence[Omission],
    inputs: FrameInputs,
) -> Noted[Corrected]:
    """Give the solids the materials that their names are mapped to, and take out those that a rule means."""
    if not meanings and not omissions:
        return Noted(Corrected(list(solids), list(unread)))
    log = Log()
    if not inputs.partial:
        log.add(_warn_of_idle(solids, unread, meanings, omissions))

    kept = []
    ignored: dict[_Rule, list[Solid]] = defaultdict(list)
    for drawn in solids:
        rule = _rule_for(drawn, meanings, omissions)
        if rule and rule.role == IGNORE:
            ignored[rule].append(mapped(drawn, without_ignored(meanings), inputs.materials).value)
            continue
        solid = log.take(mapped(drawn, meanings, inputs.materials))
        if rule is None:
            kept.append(solid)
        else:
            reason = Message("it is only weight, by the rule {rule}", rule=rule.title)
            kept.append(replace(solid, load_bearing=False, weight_only=reason))
            only_weight = Message(
                "The rule {rule} makes these solids only weight: they carry nothing, and are NOT checked.",
                rule=rule.title,
            )
            log.warn(only_weight, solid.label)
    skipped = [one for rule, own in ignored.items() for one in log.take(_ignore(own, rule, inputs))]
    log.add(_warn_of_ignored_layers(solids, meanings, inputs))
    return log.noted(Corrected(kept, [*skipped, *(_ruled(one, omissions) for one in unread)]))


def without_ignored(meanings: Mapping[str, str]) -> dict[str, str]:
    """Give the map by which an ignored solid is weighed, with all its layers."""
    return {name: meaning for name, meaning in meanings.items() if meaning != IGNORE}


def meaning_for(solid: Solid, meanings: Mapping[str, str]) -> str | None:
    """Return what the map says of a drawn solid; None if it says nothing, or the solid's own settings overrule it."""
    meaning = meanings.get(solid.material or NO_MATERIAL)
    if solid.settings.material or (meaning == IGNORE and _has_own_role(solid)):
        return None
    return meaning


def _has_own_role(solid: Solid) -> bool:
    plate = solid.plate
    return bool(solid.settings.role or plate.role or plate.shear_stiffness or plate.sheathing)


def mapped(solid: Solid, meanings: Mapping[str, str], rules: MaterialRules) -> Noted[Solid]:
    """Put what a solid's materials are mapped to in the place of all that the drawing says of them."""
    log = Log()
    if solid.settings.material:
        return Noted(solid)
    name = solid.material or NO_MATERIAL
    layer_names = [layer.material for layer in solid.layers]
    for own in dict.fromkeys([name, *layer_names]):
        if meanings.get(own, IGNORE) != IGNORE:
            log.assume(_statement(own, meanings[own]), solid.label)
    if not meanings.keys().isdisjoint(layer_names):
        solid = replace(solid, layers=tuple(_mapped_layer(layer, meanings, rules) for layer in solid.layers))
    meaning = meanings.get(name, IGNORE)
    if meaning == IGNORE:
        return log.noted(solid)

    layers = solid.layers if name in layer_names else ()
    solid = replace(solid, mapped_from=name, density=_density_for(meaning, rules), layers=layers)
    if density_in(meaning):
        return log.noted(solid)
    solid = replace(solid, faults=tuple(fault for fault in solid.faults if fault not in solid.material_faults))
    if layers:  # a setting would make all of them weigh what this one does
        return log.noted(replace(solid, material=meaning))
    return log.noted(replace(solid, settings=replace(solid.settings, material=meaning)))


def _statement(name: str, meaning: str) -> Message:
    if density := density_in(meaning):
        return Message(
            "By the study's map, solids of {name} that are no members weigh {density:g} kg/m³.",
            name=shown_name(name),
            density=density,
        )
    material = term(meaning) if meaning in PLATE_MATERIALS else meaning
    return Message("By the study's map, {name} is {material}.", name=shown_name(name), material=material)


def _mapped_layer(layer: Layer, meanings: Mapping[str, str], rules: MaterialRules) -> Layer:
    meaning = meanings.get(layer.material)
    return layer if meaning is None else layer._replace(density=_density_for(meaning, rules))


def _density_for(meaning: str, rules: MaterialRules) -> float | None:
    return _WEIGHTLESS if meaning == IGNORE else density_in(meaning) or read_name(meaning, rules).density


def _ruled(skipped: Skipped, omissions: Sequence[Omission]) -> Skipped:
    """Take away the row of a member whose shape could not be read, if a rule means it."""
    for omission in reversed(omissions):
        if (trait := trait_of_unread(skipped, omission.by)) and omission.matches(trait):
            return replace(skipped, gap="", is_broken=skipped.is_broken and omission.role != IGNORE)
    return skipped


def _rule_for(solid: Solid, meanings: Mapping[str, str], omissions: Sequence[Omission]) -> _Rule | None:
    """Find the last rule that means a solid. The map comes before all of them."""
    if _has_own_role(solid):
        return None
    for omission in reversed(omissions):
        if omission.matches(trait_of(solid, omission.by)):
            return _Rule(omission.title, omission.role)
    if meaning_for(solid, meanings) == IGNORE:
        return _Rule(Message("{name} = ignore", name=shown_name(solid.material or NO_MATERIAL)), IGNORE)
    return None


def _ignore(solids: Sequence[Solid], rule: _Rule, inputs: FrameInputs) -> Noted[list[Skipped]]:
    """List the solids that one rule ignores, and warn of the weight that goes with them."""
    log = Log()
    weights = [weigh_alone(solid, inputs) for solid in solids]
    reason = Message("it is ignored with its weight, by the rule {rule}", rule=rule.title)
    lost = Message(
        "The rule {rule} LEAVES OUT {weight:.2f} kN, so whatever carries these solids is checked without them. "
        "If they are really there, make them only weight.",
        rule=rule.title,
        weight=sum(weights) / 1000,
    )
    log.warn(lost, *(solid.label for solid in solids))
    log.assume(Message("Solids are ignored by the rule {rule}.", rule=rule.title), *(solid.label for solid in solids))
    skipped = [
        Skipped(name=solid.name, label=solid.label, reason=reason, weight=weight, element_type=solid.element_type)
        for solid, weight in zip(solids, weights, strict=True)
    ]
    return log.noted(skipped)


def _warn_of_ignored_layers(solids: Sequence[Solid], meanings: Mapping[str, str], inputs: FrameInputs) -> Remarks:
    """Warn of the weight of each ignored layer. A solid whose main material is ignored goes as a whole."""
    log = Log()
    layered = [solid for solid in solids if not solid.settings.material and meaning_for(solid, meanings) != IGNORE]
    for name in sorted(name for name, meaning in meanings.items() if meaning == IGNORE):
        having = [solid for solid in layered if any(layer.material == name for layer in solid.layers)]
        lighter = [mapped(solid, {name: IGNORE}, inputs.materials).value for solid in having]
        lost = sum(weigh_alone(solid, inputs) for solid in having) - sum(
            weigh_alone(solid, inputs) for solid in lighter
        )
        text = Message(
            "Ignoring the layers of {name} LEAVES OUT {weight:.2f} kN.", name=shown_name(name), weight=lost / 1000
        )
        log.warn_of(text, (solid.label for solid in having))
    return log.remarks


def _warn_of_idle(
    solids: Sequence[Solid], unread: Sequence[Skipped], meanings: Mapping[str, str], omissions: Sequence[Omission]
) -> Remarks:
    """Warn of the names and rules that mean nothing any longer, as after a new export that names things otherwise."""
    log = Log()
    for name in sorted(meanings.keys() - material_names(solids)):
        log.warn(Message("The study maps {name}, but nothing in the model is of it.", name=shown_name(name)))
    for omission in omissions:
        if not any(map(omission.matches, values_of(omission.by, solids, unread))):
            log.warn(Message("The rule {rule} matches nothing in the model.", rule=omission.title))
    return log.remarks
