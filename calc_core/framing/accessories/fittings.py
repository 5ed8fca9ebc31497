"""Gutters, handrails and mouldings that have only a name to tell them by, and pipes that are used as structure."""

from collections.abc import Sequence

import numpy as np

from calc_core.framing.accessories.framework import Framework
from calc_core.framing.accessories.setting import solid_of
from calc_core.framing.contacts import CONTACT
from calc_core.framing.surroundings import bottom
from calc_core.model.element_types import UNTYPED
from calc_core.model.labels import says_fitting
from calc_core.model.members import Bar
from calc_core.model.solids import Solid

_PIPES = ("pipe segment", "flow segment")


def is_named_as_fitting(solid: Solid) -> bool:
    """Tell whether a solid's label calls it a fitting, and nothing else says that it bears load."""
    may_be_fitting = solid.element_type in (*UNTYPED, "member") and not (solid.load_bearing or solid.settings.role)
    return may_be_fitting and says_fitting(solid.label)


def named_fittings(bars: Sequence[Bar]) -> set[Bar]:
    """Find the bars that are named as fittings. If they are most of it, the railing is what is being checked."""
    named = {bar for bar in bars if is_named_as_fitting(bar.row)}
    volume = sum(bar.solid.volume for bar in named)
    return named if 2 * volume < sum(bar.solid.volume for bar in bars) else set()


def is_relied_on(fitting: Bar, framework: Framework) -> bool:
    """Tell whether a bar with the name of a fitting is loaded, or is all that holds another bar or its end."""
    holds_up = (not _is_held(bar, framework) for bar in framework.bars_at(fitting))
    return framework.is_in_use(fitting) or any(holds_up)


def is_pipe_under_bar(pipe: Solid, framework: Framework) -> bool:
    """Tell whether a beam ends on top of a pipe, and nothing else holds it there."""
    if pipe.element_type not in _PIPES:
        return False
    top = pipe.vertices[:, 2].max()
    low = pipe.vertices.min(axis=0)
    high = pipe.vertices.max(axis=0)
    for bar in framework.stout_bars(framework.near(pipe)):
        ends = np.array([bar.start, bar.end])
        to_ends = np.linalg.norm(ends - ends.clip(low, high), axis=1)
        if bar.steep or to_ends.min() > bar.length / 3 or ends[to_ends.argmin(), 2] < top - CONTACT:
            continue
        if pipe in framework.touched(bar) and not _held_ends(bar, framework)[to_ends.argmin()]:
            return True
    return False


def _is_held(bar: Bar, framework: Framework) -> bool:
    held_ends = _held_ends(bar, framework)
    return any(held_ends) if bar.steep else all(held_ends)


def _held_ends(bar: Bar, framework: Framework) -> tuple[bool, bool]:
    """Tell whether a bar's first third, and its last, has a support or touches structure that is not laid on it."""
    level = max(bar.start[2], bar.end[2])
    holds = [
        stretch
        for stretch in framework.stretches(bar)
        if stretch.other not in framework.fittings
        and stretch.other not in framework.idle
        and bottom(solid_of(stretch.other)) <= level
    ]
    supported = bar.station(framework.supports_on(bar))
    first = min([*(stretch.start for stretch in holds), *supported], default=np.inf)
    last = max([*(stretch.end for stretch in holds), *supported], default=-np.inf)
    return first < bar.length / 3, last > bar.length * 2 / 3
