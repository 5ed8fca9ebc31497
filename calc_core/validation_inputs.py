"""Refuses a study that makes no sense, before any solid is read."""

from calc_core.model.study import Study
from calc_core.validation import validate_study
from calc_core.validation_decks import validate_deck
from calc_core.validation_dynamic import validate_dynamics


def validate_inputs(study: Study) -> None:
    validate_study(study)
    validate_dynamics(study)
    for deck in study.decks:
        validate_deck(deck)
