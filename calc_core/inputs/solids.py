"""Solids that no verdict can rest on: too many, of absurd size, open, or out of date."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from calc_core.base.errors import CheckError, listed
from calc_core.base.message import Message, sentences
from calc_core.model.members import Bar
from calc_core.model.remarks import Log, Remarks
from calc_core.model.results import Skipped

MOST_SOLIDS = 50_000

# The sizes of a member that a real structure may have, in metres.
_LEAST_DEPTH = 0.002
_GREATEST_DEPTH = 15
_LEAST_THICKNESS = 2e-4
_GREATEST_LENGTH = 2500

_LARGEST_OPENING = 0.05  # in the surface of a solid that counts as closed, as a share of its section's area

_WRONG_UNIT = Message("Was it drawn or imported in the wrong unit? Scale it to its true size in millimetres.")
_ABSURD = sentences(Message("its size, which no structure has."), _WRONG_UNIT)
_OPEN = Message("its solid, which is not closed. Draw it again, or mend it with Part > Check geometry.")


def require_few_solids(count: int) -> None:
    """Refuse a model that has more solids than can be checked."""
    if count > MOST_SOLIDS:
        raise CheckError(
            Message(
                "The model has {count} solids, and the limit is {limit}. Hide bolts and other small parts, or "
                "check a selection.",
                count=count,
                limit=MOST_SOLIDS,
            )
        )


def with_doubts(bars: Sequence[Bar]) -> list[Bar]:
    """Add a gap to each bar whose solid has a fault, is of absurd size or is open. It is analysed, but cannot pass.

    A model that is mostly of absurd size is refused.
    """
    bar_of_row = {bar.row: bar for bar in bars}
    absurd = {bar.row: bar for bar in bars if _is_absurd(bar)}
    if 2 * len(absurd) > len(bar_of_row):
        raise _wrong_unit_error(list(absurd.values()))

    doubts = {row: list(row.faults) for row in bar_of_row}
    for row, bar in bar_of_row.items():
        if row in absurd:
            doubts[row].append(_ABSURD)
        if _is_open(bar):
            doubts[row].append(_OPEN)
    return [replace(bar, gaps=(*doubts[bar.row], *bar.gaps)) if doubts[bar.row] else bar for bar in bars]


def shape_gap(cause: Message) -> Message:
    """Say that a member is not checked for a fault of its shape."""
    return Message("its shape: {cause}. Export it or draw it again, or set its role to 'ignore'.", cause=cause)


def warn_of_broken(skipped: Sequence[Skipped]) -> Remarks:
    """Warn of the skipped solids that may be members, but whose shape could not be read."""
    log = Log()
    log.warn_of(
        Message("These solids could not be read as members, and were NOT CHECKED. If they bear load, draw them again."),
        (solid.label for solid in skipped if solid.is_broken),
    )
    return log.remarks


def _is_absurd(bar: Bar) -> bool:
    is_plausible = (
        _LEAST_DEPTH <= bar.depth <= _GREATEST_DEPTH
        and bar.section.outline.mean_thickness >= _LEAST_THICKNESS
        and bar.length <= _GREATEST_LENGTH
    )
    return not is_plausible


def _is_open(bar: Bar) -> bool:
    """The faces of a closed solid cancel. Those of a curved one are meshed apart, and nearly do."""
    opening = np.abs(bar.row.area_vectors.sum(axis=0)).max()
    return bool(opening > _LARGEST_OPENING * bar.section.A)


def _wrong_unit_error(absurd: Sequence[Bar]) -> CheckError:
    """Make the error that names the bars of absurd size, and gives the sizes of the first."""
    first = absurd[0]
    sizes = Message(
        "No structure has the size of {labels}: the first is {length:.4g} mm long and {depth:.4g} mm deep, "
        "with walls of {thickness:.2g} mm.",
        labels=listed((bar.row.label for bar in absurd), 3),
        length=first.length * 1000,
        depth=first.depth * 1000,
        thickness=first.section.outline.mean_thickness * 1000,
    )
    return CheckError(sentences(sizes, _WRONG_UNIT))
