"""Refuses a study that makes no sense, before any solid is read."""

from calc_core.inputs.corrections import validate_meaning, validate_omission
from calc_core.inputs.decks import validate_deck
from calc_core.inputs.dynamics import validate_dynamics
from calc_core.inputs.study import validate_study
from calc_core.model.study import Study


def validate_inputs(study: Study) -> None:
    """Raise a `CheckError` for the first thing in a study that makes no sense."""
    validate_study(study)
    for name, meaning in study.material_map.items():
        validate_meaning(name, meaning)
    for omission in study.omissions:
        validate_omission(omission)
    validate_dynamics(study)
    for deck in study.decks:
        validate_deck(deck)
