"""Design situations: each variant of each combination, with its buckling lengths and the forces to be checked.

The forces at all stations in all situations would fill the memory, so they are made one batch at a time.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from calc_core.analysis.linear.statics import Statics
from calc_core.analysis.stability.effects import (
    Amplified,
    CombinationEffects,
    StabilityEffects,
    batches,
    imperfection_loads,
)
from calc_core.analysis.stability.second_order import Buckled
from calc_core.analysis.stability.tilt import Tilt
from calc_core.base import progress
from calc_core.base.arrays import Array
from calc_core.base.message import Message

_LEAST_AMPLIFIED = 1.2  # below this sway factor the sway length itself fails a column


class Collapse(NamedTuple):
    """A combination under which the frame, or a part of it, buckles."""

    combination: str
    buckled: Buckled


class Situations(NamedTuple):
    """Some design situations, as the checks read them."""

    combinations: list[str]  # [situation]
    variants: list[str]  # [situation]
    forces: Array  # [situation, station, force]
    second_order: Array  # [situation, piece]
    lengths: Array  # [situation, piece, (major, minor)]: the user's where given
    sway_lengths: Array  # the same from sway alone; 0 where sway does not lengthen the piece
    collapses: list[Collapse]


def situations_in_batches(stability: StabilityEffects) -> Iterator[Situations]:
    """Expand what the stability stage found into forces at stations, a few combinations at a time."""
    count = len(stability.combinations)
    for batch in batches(stability.frame.statics, count):
        parts = []
        for n, effects in enumerate(stability.combinations[batch], batch.start):
            progress.report(progress.CHECKING, n / count)
            parts.append(_situations_of(effects, stability))
        yield _joined(parts)


def _situations_of(effects: CombinationEffects, stability: StabilityEffects) -> Situations:
    """Make the situations of one combination, one for each of its variants."""
    frame = stability.frame
    forces = _first_order_forces(effects, stability.tilt, frame.statics)
    second_order = np.zeros(len(frame.spans.member), dtype=bool)
    if effects.amplified:
        second_order = effects.amplified.pieces
        stations = second_order[frame.piece_of_station]
        forces[:, stations] = _second_order_forces(effects, effects.amplified, stations, stability)

    count = len(effects.variants)
    return Situations(
        combinations=[effects.name] * count,
        variants=list(effects.variants),
        forces=frame.statics.taut(forces),
        second_order=np.repeat(second_order[None], count, axis=0),
        lengths=np.repeat(effects.lengths.used[None], count, axis=0),
        sway_lengths=np.repeat(effects.lengths.from_sway[None], count, axis=0),
        collapses=[Collapse(effects.name, buckled) for buckled in effects.collapses],
    )


def _first_order_forces(effects: CombinationEffects, tilt: Tilt | None, statics: Statics) -> Array:
    """Return the forces [variant, station, force]. A crooked shape changes only those of second order."""
    upright = np.tensordot(effects.factors, statics.forces, 1)[None]
    forces = _tilted_forces(effects, tilt, statics) if tilt and effects.is_tilted else upright
    if not effects.crooked:
        return forces
    return np.concatenate([forces, np.repeat(upright, 2 * len(effects.crooked), axis=0)])


def _tilted_forces(effects: CombinationEffects, tilt: Tilt, statics: Statics) -> Array:
    """Return the forces [tilt, station, force]. Each tilt may slacken other ties."""
    _, _, from_tilts = tilt.variants(effects.factors)
    if statics.is_nonlinear:
        # The combination's own forces hold its displacements already, but those of the tilt do not.
        from_tilts /= 1 - 1 / max(effects.sway_factor, _LEAST_AMPLIFIED)
    from_loads = np.tensordot(statics.ties.loads_only(effects.factors), statics.forces, 1)
    situation = Message("{combination}, with the tilt", combination=effects.name)
    return np.array([statics.slackened(from_loads + from_tilt, situation) for from_tilt in from_tilts])


def _second_order_forces(
    effects: CombinationEffects, amplified: Amplified, stations: Array, stability: StabilityEffects
) -> Array:
    """Return the second-order forces at those stations. If they were not kept, the same solution is made again."""
    if amplified.forces is not None:
        return amplified.forces
    assert stability.second_order is not None
    loads = imperfection_loads(effects, stability.tilt, stability.frame.statics)
    forces = stability.second_order.forces(effects.factors, loads, amplified.braced)
    assert forces is not None
    return forces[:, stations]


def _joined(parts: Sequence[Situations]) -> Situations:
    return Situations(
        combinations=[name for part in parts for name in part.combinations],
        variants=[name for part in parts for name in part.variants],
        forces=np.concatenate([part.forces for part in parts]),
        second_order=np.concatenate([part.second_order for part in parts]),
        lengths=np.concatenate([part.lengths for part in parts]),
        sway_lengths=np.concatenate([part.sway_lengths for part in parts]),
        collapses=[collapse for part in parts for collapse in part.collapses],
    )
