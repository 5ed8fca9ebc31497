"""Gathers what all the stages found into the results."""

from collections.abc import Mapping, Sequence
from functools import partial

from calc_core.assessment.check import Checked
from calc_core.assessment.details import gather_details
from calc_core.assessment.drawn import drawn_rows
from calc_core.assessment.earthquake.results import earthquake_result
from calc_core.assessment.plates.rows import with_plates
from calc_core.assessment.rows import Table
from calc_core.assessment.solve import Solution
from calc_core.assessment.sudden.entries import Events, with_events
from calc_core.assessment.supports import support_results
from calc_core.base.arrays import as_vector
from calc_core.framing.sketch import sketch_structure
from calc_core.framing.structure import Structure
from calc_core.loads.actions import Actions
from calc_core.model.code import DesignBasis
from calc_core.model.material_names import read_name
from calc_core.model.remarks import Log, Remarks
from calc_core.model.results import MemberResult, PortalResult, Results
from calc_core.model.solids import Solid
from calc_core.schemes.portal.comparison import compare_portals


def gather_results(
    *,
    solids: Sequence[Solid],
    structure: Structure,
    actions: Actions,
    checked: Checked,
    table: Table,
    events: Events,
    decks: Sequence[MemberResult],
    code: str,
    default_material: str | None,
    basis: DesignBasis,
    weights: Mapping[str, float],
    remarks: Remarks,
) -> Results:
    """Make the results. `table` is that before the sudden events, and `remarks` are those of all the stages."""
    log = Log()
    log.add(remarks)
    final = with_events(table, events)
    drawn = drawn_rows(
        solids, structure, final.members, grade_of=partial(_grade, default=default_material, basis=basis)
    )
    components, row_of_plate = log.take(
        with_plates(
            (*final.components, *decks),
            checked.solution,
            actions,
            basis,
            has_events=bool(events.entries),
            shaken=checked.earthquakes.shaken.on_walls() if checked.earthquakes else None,
        )
    )
    supports = log.take(support_results(structure, final.reactions))
    shakings = checked.earthquakes.shaken.shakings if checked.earthquakes else ()
    every_row = [*final.members, *drawn.twins, *components]
    return Results(
        code=code,
        members=drawn.rows,
        supports=supports,
        combinations=(*actions.combinations, *actions.seismic, *events.combinations),
        skipped=tuple(structure.skipped),
        assumptions=tuple(statement.sentence for statement in log.remarks.assumptions),
        warnings=tuple(statement.sentence for statement in log.remarks.warnings),
        frames=structure.frames,
        weights=weights,
        components=components,
        sketch=sketch_structure(structure),
        earthquakes=tuple(earthquake_result(shaking, structure) for shaking in shakings),
        events=events.results,
        combined_totals={name: as_vector(total) for name, total in final.totals.items()},
        mode_shapes={shaking.quake.name: shaking.drawn.as_stored() for shaking in shakings},
        cables=checked.cables,
        portals=_portals(checked.solution),
        details=gather_details(
            checked.solution, actions, basic_rows=table.members, rows=every_row, row_of_plate=row_of_plate
        ),
    )


def _grade(name: str, default: str | None, basis: DesignBasis) -> str:
    """Say what the name of a material means. A name that nobody knows stays as it is."""
    rules = basis.code.materials
    usual = read_name(default, rules)
    reading = read_name(name, rules, usual.material)
    return usual.meaning if reading.certainty == "none named" else reading.meaning or name


def _portals(solution: Solution) -> tuple[PortalResult, ...]:
    """Set the closed forms of each two-hinged portal beside the frame's own results."""
    portals = compare_portals(
        solution.statics,
        solution.topology,
        solution.frame.members,
        names=solution.strength.names,
        factors=solution.strength.factors,
    )
    return tuple(portals)
