"""Refuses decks and composite slabs that make no sense."""

from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.inputs.values import finite, one_of, whole, within
from calc_core.model.concretes import ORDINARY_CONCRETES
from calc_core.model.decks import DECK_NUMBERS, PATTERNS, SLAB_NUMBERS, WELDINGS, Deck
from calc_core.model.materials import SP_MATERIALS, match_material
from calc_core.sections.deck_profiles import NARROW, WIDE, DeckProfile, find_deck_profile, unknown_profile


def validate_deck(deck: Deck) -> None:
    """Refuse a deck of no known profile, or whose choices and numbers are out of range."""
    label = deck.label
    profile = find_deck_profile(deck.profile)
    if profile is None:
        raise CheckError(Message("'{label}': {reason}", label=label, reason=unknown_profile(deck.profile)))
    one_of(deck.top_flange, (WIDE, NARROW), Message("flange"), label)
    one_of(deck.pattern, PATTERNS, Message("choice for pattern loading"), label)
    one_of(deck.welding, WELDINGS, Message("way of welding studs"), label)
    finite(deck.span or (), Message("span direction"), label)
    for number in DECK_NUMBERS + SLAB_NUMBERS:
        value = deck.numbers.get(number.keyword) or None
        within(value, number.low, number.high, number.keyword, label)
        if number.is_count:
            whole(value, number.keyword, label)
    if deck.concrete is not None:
        _validate_slab(deck, profile)


def _validate_slab(deck: Deck, profile: DeckProfile) -> None:
    """Refuse a composite slab without its concrete and topping, or whose bars and studs do not fit in it."""
    label = deck.label
    # A class that is named means the same under every code.
    material = match_material(deck.concrete or "", SP_MATERIALS)
    if material is None or material.grade not in ORDINARY_CONCRETES or material.assumed:
        raise CheckError(
            Message(
                "'{label}': '{concrete}' is no known concrete. Use one of {classes}.",
                label=label,
                concrete=deck.concrete,
                classes=", ".join(ORDINARY_CONCRETES),
            )
        )
    if not profile.pitch:
        raise CheckError(
            Message(
                "'{label}': the sizes of the ribs of {profile} are not known. Give it as a trapezoid.",
                label=label,
                profile=profile.name,
            )
        )
    if not deck.given("topping_mm"):
        raise CheckError(
            Message("'{label}' has no topping. Give topping_mm, the concrete above the sheet.", label=label)
        )
    if deck.given("k_MPa") and not deck.given("m_MPa"):
        raise CheckError(Message("'{label}' has k but no m. Give both of the deck maker's values.", label=label))
    depth_mm = profile.h * 1000 + deck.numbers["topping_mm"]
    within(deck.numbers.get("bar_level_mm") or None, 10, round(profile.h * 1000), "bar_level_mm", label)
    within(deck.numbers.get("top_bar_depth_mm") or None, 10, deck.numbers["topping_mm"], "top_bar_depth_mm", label)
    if diameter := deck.numbers.get("stud_mm"):
        height = deck.numbers.get("stud_height_mm") or depth_mm - 20
        within(height, max(3 * diameter, round(profile.h * 1000) + 1), 400, "stud_height_mm", label)
