"""All that acts on a structure: load cases on its members, their combinations, and the masses of earthquakes."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array
from calc_core.loads.decks import DeckPart
from calc_core.loads.panels import LaidPanel
from calc_core.model.cables import Saddle
from calc_core.model.earthquake import Seismic
from calc_core.model.loads import Concentrated, Distributed, MemberLoads
from calc_core.model.study import Combination, LoadCase


class Inertia(NamedTuple):
    """The masses that one earthquake shakes. They are the downward part of these factored loads."""

    quake: Seismic
    loads: MemberLoads
    factors: Array  # on each case of the loads, and then on the added masses
    leaning: Mapping[int, float] = {}  # by node: masses that shake only sideways


class Actions(NamedTuple):
    """The loads on a structure, and how they are combined."""

    cases: Sequence[LoadCase]
    loads: MemberLoads  # of those cases, and of one more: the members' own weight
    combinations: Sequence[Combination]
    laid_panels: Sequence[LaidPanel] = ()  # roof panels, with the pressures on them
    seismic: Sequence[Combination] = ()  # the combinations that hold an earthquake
    inertias: Sequence[Inertia] = ()
    weights: Mapping[str, float] = {}  # in the self-weight, of what is not drawn
    decks: Sequence[DeckPart] = ()
    saddles: Sequence[Saddle] = ()
    given_kinds: frozenset[str] = frozenset()  # the kinds of combination of which the user gave some
    # The downward force [case] that passes through each solid which is no part of the frame, by its name. It holds the
    # solid's own weight, but not what members bear on it.
    carried: Mapping[str, Array] = {}
    lost: Sequence[Concentrated | Distributed] = ()  # on the loose parts, and so on no part of the frame

    def with_forces(self, forces: Sequence[Concentrated]) -> "Actions":
        """Return the actions with some more forces on the members."""
        return self._replace(loads=self.loads._replace(concentrated=[*self.loads.concentrated, *forces]))

    def factors_of(self, chosen: Sequence[Combination]) -> Array:
        """Return the factors [combination, case] of some combinations."""
        factors = np.zeros((len(chosen), self.loads.cases))
        for row, combination in zip(factors, chosen, strict=True):
            row[: len(self.cases)] = [combination.factors.get(case.name, 0.0) for case in self.cases]
        return factors

    def of_kind(self, kind: str) -> tuple[list[Combination], Array]:
        """Return the strength or the service combinations, with their factors [combination, case]."""
        chosen = [combination for combination in self.combinations if combination.kind == kind]
        return chosen, self.factors_of(chosen)
