"""Refuses a map of materials, or a rule for leaving out, that makes no sense or means nothing in the model."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from difflib import SequenceMatcher

from calc_core.base.errors import CheckError
from calc_core.base.message import Message, joined
from calc_core.inputs.values import one_of, within
from calc_core.model.corrections import (
    IGNORE,
    NO_MATERIAL,
    OMISSION_ROLES,
    TRAITS,
    Omission,
    density_in,
    is_ambiguous_density,
    shown_name,
    trait_of,
)
from calc_core.model.material_names import read_name
from calc_core.model.materials import EN_MATERIALS, material_family
from calc_core.model.results import Skipped
from calc_core.model.solids import PLATE_MATERIALS, Solid
from calc_core.model.study import Study

_DENSITIES = (1, 25000)  # in kg/m³
_MOST_NAMES = 5  # that an error offers in place of a material's
_MOST_VALUES = 20  # and in place of a rule's pattern


def validate_meaning(name: str, meaning: str) -> None:
    """Refuse what a name is mapped to, unless it is a grade, a material of slabs and walls, a density or "ignore"."""
    density = density_in(meaning)
    if density is not None:
        within(density, *_DENSITIES, Message("density in kg/m³"), name)
    elif is_ambiguous_density(meaning):
        raise CheckError(
            Message(
                "The map gives {name} the density «{meaning}», which can be read in two ways. Write it without a "
                "separator of thousands, such as 1200 kg/m3.",
                name=shown_name(name),
                meaning=meaning,
            )
        )
    elif not _is_known(meaning):
        raise CheckError(
            Message(
                "The map gives {name} the material «{meaning}», which is unknown. Give a grade such as S235, C24 or "
                "C30/37; one of {materials}; a density with its unit, such as 1200 kg/m3; or ignore.",
                name=shown_name(name),
                meaning=meaning,
                materials=", ".join(PLATE_MATERIALS),
            )
        )


def validate_omission(omission: Omission) -> None:
    """Refuse a rule of an unknown kind."""
    one_of(omission.by, TRAITS, Message("way to leave solids out"), "Study")
    one_of(omission.role, OMISSION_ROLES, Message("role of what is left out"), "Study")


def without_faults(study: Study) -> Study:
    """Drop a default material, meanings and rules that make no sense, so that a first look can show where to mend."""
    return replace(
        study,
        material=study.material if study.material and material_family(study.material) else None,
        material_map={name: meaning for name, meaning in study.material_map.items() if _is_known(meaning)},
        omissions=tuple(rule for rule in study.omissions if rule.by in TRAITS and rule.role in OMISSION_ROLES),
    )


def _is_known(meaning: str) -> bool:
    """A family by itself will do, but one with a number that is no grade is a slip."""
    if meaning == IGNORE or density_in(meaning):
        return True
    certainty = read_name(meaning, EN_MATERIALS).certainty  # which is the same under every code
    is_family = certainty == "assumed" and not any(map(str.isdigit, meaning))
    return "=" not in meaning and (is_family or certainty in ("graded", "weight only"))


def material_names(solids: Iterable[Solid]) -> set[str]:
    """Gather the names that a drawing gives its materials, also those of single layers."""
    return {
        name or NO_MATERIAL
        for solid in solids
        for name in (solid.material, *(layer.material for layer in solid.layers))
    }


def values_of(by: str, solids: Iterable[Solid], unread: Iterable[Skipped]) -> set[str]:
    """Gather the types, materials, storeys or names of a model."""
    of_unread = (trait_of_unread(skipped, by) for skipped in unread)
    return {*(trait_of(solid, by) for solid in solids), *filter(None, of_unread)}


def trait_of_unread(skipped: Skipped, by: str) -> str:
    """Give the type or the name of an element that gave no solid, such as a window. Nothing else is known of it."""
    is_element = skipped.element_type or skipped.is_broken
    return {"type": skipped.element_type, "name": skipped.label}.get(by, "") if is_element else ""


def require_name(name: str, names: Collection[str]) -> None:
    """Refuse the name of a material that is not among a model's `names`."""
    if name not in names:
        raise CheckError(
            Message(
                "Nothing in the model is of {name}. The nearest names of materials are: {nearest}.",
                name=shown_name(name),
                nearest=_offered(_nearest_first(name, names), _MOST_NAMES),
            )
        )


def require_match(omission: Omission, values: Collection[str]) -> None:
    """Refuse a rule that matches none of a model's `values`."""
    if not any(map(omission.matches, values)):
        raise CheckError(
            Message(
                "Nothing in the model matches {rule}. The values that it has are: {values}.",
                rule=omission.title,
                values=_offered(_nearest_first(omission.pattern, values), _MOST_VALUES),
            )
        )


def _nearest_first(wanted: str, values: Iterable[str]) -> list[str]:
    def distance(value: str) -> tuple[float, str]:
        return -SequenceMatcher(None, value.lower(), wanted.lower()).ratio(), value

    return sorted(filter(None, values), key=distance)


def _offered(values: Sequence[str], most: int) -> Message:
    if not values:
        return Message("none")
    shown = joined(", ", map(shown_name, values[:most]))
    return shown if len(values) <= most else Message("{shown} and {count} more", shown=shown, count=len(values) - most)
