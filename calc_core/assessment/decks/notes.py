"""What is said of a deck beside its checks: what was assumed, and what about it the method does not cover."""

from collections.abc import Iterator, Sequence
from itertools import groupby

import numpy as np

from calc_core.base.message import Message
from calc_core.checks.deck.composite import Composite
from calc_core.codes.kinds import SNOW_KINDS
from calc_core.framing.seats import GROUND, Seat
from calc_core.framing.sheeting import Strip
from calc_core.framing.structure import Structure
from calc_core.loads.decks import DeckPart
from calc_core.loads.paths import has_known_path
from calc_core.model.decks import Deck
from calc_core.model.remarks import Log, Remarks
from calc_core.model.study import LineLoad, LoadCase, SnowLoad

_LONGEST_OVERHANG = 0.3
_LARGEST_LOOSE_AREA = 0.1  # m², that need not lie on two beams
_LONGEST_SHEET = 12.0
_SHEET_ALLOWANCE = 0.5  # m, by which a strip may be longer than that without a warning


def method_assumptions(deck: Deck) -> Remarks:
    """Name the method, and the defaults that the sheet gets."""
    log = Log()
    method = Message(
        "A deck is checked by the Russian method for GOST 24045 under either code, per metre of width, on beams that "
        "do not deflect. It restrains no member. Its fixings, and point loads on it, are outside the verdict."
    )
    log.assume(method, deck.label)
    if not deck.given("strength_MPa"):
        log.assume(Message("The sheet's design strength is 230 MPa, where none was given."), deck.label)
    if not deck.given("gamma_c"):
        log.assume(Message("The sheet's working-conditions factor γc is 0.8, where none was given."), deck.label)
    return log.remarks


def load_path_remarks(deck: Deck, strips: Sequence[Strip]) -> Remarks:
    """Say how the deck is taken to bear. Its beams depend on that, even if the deck itself is not checked."""
    log = Log()
    has_inner_supports = any(len(strip.bearings) > 2 for strip in strips)
    if has_inner_supports and not deck.given("spans_per_sheet"):
        text = Message(
            "Each sheet is continuous over all its beams, which get its reactions. Else give spans_per_sheet."
        )
        log.assume(text, deck.label)
        if max(strip.end - strip.start for strip in strips) > _LONGEST_SHEET + _SHEET_ALLOWANCE:
            text = Message("Decks that are taken as one sheet, but are over 12 m long. Give spans_per_sheet.")
            log.warn(text, deck.label)
    if any(seat.member == GROUND for seat in _seats_under(strips)):
        text = Message(
            "It bears on the walls within 50 mm beneath it, which are not checked. Hide any that is a mere partition."
        )
        log.assume(text, deck.label)
    return log.remarks


def narrow_load_assumptions(parts: Sequence[DeckPart]) -> Remarks:
    """Say how wide a part of the deck carries a wall, if it has such loads."""
    log = Log()
    text = Message(
        "A wall or another narrow load bears on {width:.0f} mm of deck, placed at its worst: one rib, with its spread "
        "through any topping.",
        width=parts[0].rib * 1000,
    )
    log.assume_of(text, {part.deck.label for part in parts if part.spots})
    return log.remarks


def inner_support_assumptions(deck: Deck) -> Remarks:
    """Say whether the sheet is doubled over its inner supports, and whether loads are put on only some spans."""
    log = Log()
    if deck.doubled:
        text = Message(
            "A nested piece doubles the sheet for 300 mm each way over inner supports, so its webs there are waived."
        )
        log.assume(text, deck.label)
    if deck.pattern == "never":
        text = Message("Imposed loads act on all spans at once, by the user's choice.")
    else:
        text = Message(
            "Imposed loads are also tried on alternate and adjacent spans of a deck, but not so passed to its beams."
        )
    log.assume(text, deck.label)
    return log.remarks


def slab_assumption(composite: Composite) -> Message:
    """Say how a composite slab is taken to be cast and to work."""
    load_kPa = composite.construction_load / 1e3
    Rs_MPa = composite.slab.Rs / 1e6
    if composite.deck.embossed:
        return Message(
            "The slab is cast unpropped, with {load:g} kPa of construction load and no ponding. Its sheet is embossed "
            "and anchored at its ends, and its bars have Rs = {Rs:g} MPa. Without support bars it bears as simple "
            "spans. It does not act with its beams. Crack width, end slip in service and punching are outside the "
            "verdict.",
            load=load_kPa,
            Rs=Rs_MPa,
        )
    return Message(
        "The slab is cast unpropped, with {load:g} kPa of construction load and no ponding. Its sheet is smooth, and "
        "its bars have Rs = {Rs:g} MPa. Without support bars it bears as simple spans. It does not act with its "
        "beams. Crack width, end slip in service and punching are outside the verdict.",
        load=load_kPa,
        Rs=Rs_MPa,
    )


def describe_spans(parts: Sequence[DeckPart], strips: Sequence[Strip]) -> Message:
    """Give the spans of the strip that has the longest one, their direction, and the narrowest bearing of all."""
    longest = max(strips, key=lambda strip: np.diff(strip.places).max())
    lengths = np.diff(longest.places).round(2).tolist()
    runs = [f"{len(list(equal_spans))} × {length:g}" for length, equal_spans in groupby(lengths)]
    # Adding zero turns -0.0 into 0.0.
    x, y, _ = parts[0].sheeting.axes[0].round(2) + 0.0
    narrowest = min(bearing.width for strip in strips for bearing in strip.bearings)
    return Message(
        "It spans {spans} m along ({x:g}, {y:g}), on bearings of {width:.0f} mm or more.",
        spans=" + ".join(runs),
        x=x,
        y=y,
        width=narrowest * 1000,
    )


def overhang_gaps(parts: Sequence[DeckPart]) -> Iterator[Message]:
    """Name the overhangs that the method does not cover."""
    strips = _all_strips(parts)
    # A corner that is cut back around a column is no overhang.
    loose = [strip for strip in strips if len(strip.bearings) < 2 and strip.end - strip.start > _LONGEST_OVERHANG]
    loose_area = sum((strip.end - strip.start) * strip.width for strip in loose)
    if loose_area > _LARGEST_LOOSE_AREA:
        yield Message(
            "an overhang: {area:.1f} m² of it does not lie on two beams. Add a beam there, or cut it back.",
            area=loose_area,
        )
    overhang = max((strip.overhang for strip in strips if len(strip.bearings) > 1), default=0.0)
    if overhang > _LONGEST_OVERHANG:
        yield Message(
            "its overhang of {length:.2f} m past the last beam. Shorten it to 0.3 m, or support it.", length=overhang
        )


def missed_load_gaps(parts: Sequence[DeckPart], cases: Sequence[LoadCase], structure: Structure) -> Iterator[Message]:
    """Name the weights and the snow that would lie on the deck, but that it does not get."""
    for label in dict.fromkeys(label for part in parts for label in part.strays):
        yield Message(
            "the weight of '{solid}', which does not stand squarely on a drawn slab. Give it as a load instead.",
            solid=label,
        )
    beams = {seat.member for seat in _seats_under(_all_strips(parts))}
    for label in dict.fromkeys(_snow_put_on(beams, cases, structure)):
        yield Message(
            "the load of '{load}', which goes past it to the members. Replace it with a load on the deck.", load=label
        )
    for label in dict.fromkeys(load.label for case in cases for load in case.loads if not has_known_path(load)):
        yield Message("the load of '{load}', whose type a deck does not know. Give it as an area load.", load=label)


def _snow_put_on(beams: set[int], cases: Sequence[LoadCase], structure: Structure) -> Iterator[str]:
    """Yield the labels of the snow loads that the user put straight on any of these members."""
    snow_loads = [load for case in cases if case.kind in SNOW_KINDS for load in case.loads]
    for load in snow_loads:
        targets: Sequence[str] = ()
        if isinstance(load, LineLoad):
            targets = (load.target,)
        elif isinstance(load, SnowLoad) and load.width:
            targets = load.targets
        for target in targets:
            members, _ = structure.loaded(target, load.label)
            if beams.intersection(members):
                yield load.label


def _all_strips(parts: Sequence[DeckPart]) -> list[Strip]:
    return [strip for part in parts for strip in part.sheeting.strips]


def _seats_under(strips: Sequence[Strip]) -> list[Seat]:
    return [seat for strip in strips for bearing in strip.bearings for seat in bearing.seats]
