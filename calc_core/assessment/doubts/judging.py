"""Takes the table through the sense checks, and through each other way in which the structure may be."""

from collections.abc import Mapping
from itertools import chain

from calc_core.analysis.linear.statics import Statics
from calc_core.assessment.doubts import sense
from calc_core.assessment.doubts.holds import held_by_the_rest, without_moving
from calc_core.assessment.doubts.loose import with_loose_parts_hung
from calc_core.assessment.doubts.materials import with_other_materials
from calc_core.assessment.doubts.supports import with_pinned_feet, without_guessed_supports
from calc_core.assessment.doubts.unread import through_unread_members, without_fails_at_unread
from calc_core.assessment.doubts.ways import Stages, tried_both_ways
from calc_core.assessment.doubts.weights import with_other_weights
from calc_core.assessment.rows import Table
from calc_core.framing.structure import Structure
from calc_core.loads.actions import Actions
from calc_core.model.remarks import Log, Noted
from calc_core.model.results import NOT_CHECKED
from calc_core.model.stage_inputs import LoadInputs


def judge_doubts(
    table: Table,
    *,
    structure: Structure,
    actions: Actions,
    inputs: LoadInputs,
    statics: Statics,
    weights: Mapping[str, float],
    analyse_and_check: Stages,
    on_cracked: Stages,
) -> Noted[Table]:
    """Keep only the verdicts that rest on no guess, and on no force that makes no sense.

    A way that can only take a pass away is checked `on_cracked` sections alone, which halves its time.
    """
    log = Log()
    table = without_moving(table, structure)
    table = log.take(without_fails_at_unread(table, structure))
    # The pull of a cable is rightly far above its load, and lifts its anchorage.
    uplifts = []
    if not structure.has_cables:
        table = log.take(sense.without_absurd_forces(table, structure, actions, statics))
        table = log.take(sense.with_weight_balanced(table, weights))
        uplifts = sense.find_uplifts(structure, actions, statics)
        table = log.take(sense.without_lifted(table, structure, uplifts))
    if all(row.status == NOT_CHECKED for row in (*table.members, *table.components)):
        return log.noted(table)

    ways = [
        with_loose_parts_hung(structure, actions),
        through_unread_members(structure, actions),
        with_other_materials(structure, inputs),
        with_other_weights(structure, inputs),
    ]
    if not structure.has_cables:
        ways += [
            held_by_the_rest(structure, actions),
            sense.lifted_off(structure, actions, uplifts),
            without_guessed_supports(structure, actions),
            with_pinned_feet(structure, actions),
        ]
    for way in chain(*ways):
        table = log.take(tried_both_ways(table, way, analyse_and_check if way.may_relieve else on_cracked))
    return log.noted(table)
