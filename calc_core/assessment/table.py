"""Turns what the checks found into the table's rows and the reactions."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calc_core.analysis.cables.solved import Deformed
from calc_core.analysis.linear.statics import Statics
from calc_core.assessment.check import Checked
from calc_core.assessment.members.strength import COLLAPSED
from calc_core.assessment.rows import Table, component_row, envelopes_of, member_row
from calc_core.assessment.solve import Combined, Solution
from calc_core.base.arrays import Array
from calc_core.base.message import Message
from calc_core.loads.actions import Actions
from calc_core.model.results import FAIL, MemberResult

_IN_THE_AIR = Message("It ends in the air, and is taken to bear there on masonry that is not drawn.")

_FAILS_IN_FIRST_ORDER = Message(
    "The frame buckles here, but this fails already on the forces of first order. Check it again once the frame is "
    "braced or stiffened."
)


class NamedFactors(NamedTuple):
    """The factors on the solved cases that give each load case alone, and each basic combination."""

    names: list[str]
    factors: Array  # [name, case]
    unsolved: frozenset[str]  # the names that have no solution

    def by_name(self, values: Array) -> dict[str, Array]:
        """Give each of the values [name, ...] its name, and leave out those without a solution."""
        return {name: value for name, value in zip(self.names, values, strict=True) if name not in self.unsolved}


def tabulate(checked: Checked, actions: Actions) -> Table:
    """Make a row for each of the frame's members and each component, and find the reactions."""
    solution = checked.solution
    supported = solution.topology.frame.supported
    named = named_factors(solution, actions)
    reactions = named.by_name(np.tensordot(named.factors, solution.statics.reactions[:, supported], 1))

    totals = {}
    if checked.earthquakes:
        for seismic in checked.earthquakes.shaken.reactions():
            reactions[seismic.name] = seismic.at_nodes[supported]
            totals[seismic.name] = seismic.total

    components = checked.chosen.components_by_row
    return Table(
        members=[_failed_anyway(row) for row in _member_rows(checked)],
        components=[
            _failed_anyway(component_row(component, checked.ledger, row)) for row, component in components.items()
        ],
        reactions=reactions,
        totals=totals,
    )


def named_factors(solution: Solution, actions: Actions) -> NamedFactors:
    """List the load cases, the strength combinations and the service combinations, with their factors."""
    statics = solution.statics
    each_case_alone = statics.ties.completed(np.eye(len(actions.cases), actions.loads.cases))
    fractions = statics.fractions if isinstance(statics, Deformed) else {}
    return NamedFactors(
        names=[case.name for case in actions.cases] + solution.strength.names + solution.service.names,
        factors=np.vstack([each_case_alone, solution.strength.factors, solution.service.factors]),
        unsolved=frozenset(name for name, reached in fractions.items() if reached < 1),
    )


def combination_forces(statics: Statics, combined: Combined) -> Iterator[Array]:
    """Give the first-order forces [station, force] of one combination after another."""
    for factors in combined.factors:
        yield np.tensordot(factors, statics.forces, 1)


def _member_rows(checked: Checked) -> list[MemberResult]:
    """Make one row for each member of the frame. A curved member's pieces are joined later."""
    frame = checked.solution.frame
    ledger = checked.ledger
    envelopes = envelopes_of(frame.statics, frame.members, _enveloped_states(checked), checked.deflections)
    in_the_air = {one.member for one in checked.solution.structure.supports.values() if one.is_in_the_air}
    return [
        member_row(
            member,
            gaps=ledger.gaps(n),
            envelope=envelopes[n],
            checks=ledger.checks(n),
            limits=ledger.limits(n),
            remarks=(*ledger.remarks(n), *([_IN_THE_AIR] if n in in_the_air else [])),
            by_combination=ledger.by_combination(n),
            buckling_lengths=() if member.is_cable else checked.lengths[n],
        )
        for n, member in enumerate(frame.members)
    ]


def _failed_anyway(row: MemberResult) -> MemberResult:
    """Let a row fail on its first-order forces where the frame buckles, since it has those even in a stiffer frame."""
    if row.status != FAIL or COLLAPSED not in row.gaps:
        return row
    gaps = tuple(gap for gap in row.gaps if gap != COLLAPSED)
    return replace(row, gaps=gaps, remarks=(_FAILS_IN_FIRST_ORDER, *row.remarks))


def _enveloped_states(checked: Checked) -> Iterator[Array]:
    """Give the first-order forces [station, force] of each strength and seismic combination, one at a time."""
    yield from combination_forces(checked.solution.statics, checked.solution.strength)
    if checked.earthquakes:
        yield from checked.earthquakes.shaken.extremes()
