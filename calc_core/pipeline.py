"""The main job without FreeCAD: solids and a study in, results out.

    solids --frame--> structure --loads--> actions --solve--> solution --stability--> effects --check--> table

Each stage is a function that changes nothing that it is given, and returns its remarks with its value.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from calc_core.analysis.linear.statics import MechanismError
from calc_core.analysis.linear.ties import SlackError
from calc_core.assessment.actions import find_actions
from calc_core.assessment.cables.dynamics import without_dynamics
from calc_core.assessment.check import Checked, Cracked, check, note_fixings
from calc_core.assessment.chosen import ChosenChecks, choose_checks
from calc_core.assessment.cracking import cracked_structure
from calc_core.assessment.decks import check_decks
from calc_core.assessment.doubts.holds import hold_mechanisms, nothing_stands, with_ties_pushing, with_weight_on_holds
from calc_core.assessment.doubts.judging import judge_doubts
from calc_core.assessment.doubts.ways import Stages
from calc_core.assessment.earthquake.stages import analyse_earthquakes
from calc_core.assessment.fixity import compare_with_pins, steady_trusses
from calc_core.assessment.results import gather_results
from calc_core.assessment.sliding import held_on_walls
from calc_core.assessment.solve import solve
from calc_core.assessment.spinning import stop_spinning
from calc_core.assessment.stability import find_stability
from calc_core.assessment.sudden.events import run_events
from calc_core.assessment.sudden.scenarios import Intact
from calc_core.assessment.table import tabulate
from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.codes.known import basis_of
from calc_core.framing.bars import believed
from calc_core.framing.building import build_structure
from calc_core.framing.corrections import Corrected, corrected
from calc_core.framing.look import sum_up, taken_alone, taken_in
from calc_core.framing.plane_trusses import hold_plane_trusses
from calc_core.framing.structure import Structure
from calc_core.inputs.corrections import without_faults
from calc_core.inputs.member_settings import validate_settings
from calc_core.inputs.plate_settings import validate_plate, with_usual_stiffness
from calc_core.inputs.whole import validate_inputs
from calc_core.loads.actions import Actions
from calc_core.loads.decks import as_decks
from calc_core.loads.panels import as_panels, bare_panel_weight
from calc_core.model.code import DesignBasis
from calc_core.model.look import FirstLook
from calc_core.model.remarks import Log, Noted
from calc_core.model.results import Results, Skipped
from calc_core.model.solids import Solid
from calc_core.model.stage_inputs import FrameInputs, LoadInputs
from calc_core.model.study import DefinedComponent, Study
from calc_core.sections.catalogue import Profile

_SCOPE = Message(
    "A verdict covers a member's strength, stability and deflection. Joints without a row of their own, stresses at "
    "cut ends, local bearing that is not among its checks, fire, fatigue and vibration are outside it. The analysis is "
    "elastic, without shear deformation."
)


def check_solids(
    solids: Sequence[Solid], study: Study, catalogue: Sequence[Profile] = (), unread: Sequence[Skipped] = ()
) -> Results:
    """Frame, analyse and check. `unread` are drawn objects that gave no solid; they are listed with the results."""
    log = Log()
    log.assume(_SCOPE)

    # Frame.
    structure = log.take(frame_solids(solids, study, catalogue, unread))
    basis = basis_of(study)
    if structure.has_cables:
        study, structure = log.take(without_dynamics(study, structure))

    # Loads. They also show whether a plane truss may be taken as braced.
    load_inputs = LoadInputs.of(study, basis.code)
    actions = log.take(find_actions(load_inputs, structure))
    if study.hold_plane_trusses:
        structure = log.take(hold_plane_trusses(structure, actions.loads))

    # Solve, stability and check.
    run_stages = partial(analyse_and_check, defined=study.all_components, basis=basis)
    structure, checked = log.take(_check_what_stands(structure, actions, run_stages))
    log.add(note_fixings(checked))
    table = tabulate(checked, actions)

    # The same stages again: with each guess made the other way, with pins, and after each sudden event.
    statics = checked.solution.statics
    structure = with_weight_on_holds(structure, actions, statics)
    panel_weights = bare_panel_weight(study.panels, basis.code.materials, structure)
    weights = {**structure.weights, **panel_weights, **actions.weights}
    table = log.take(
        judge_doubts(
            table,
            structure=structure,
            actions=actions,
            inputs=load_inputs,
            statics=statics,
            weights=weights,
            analyse_and_check=run_stages,
            on_cracked=partial(_check_cracked_alone, defined=study.all_components, basis=basis),
        )
    )
    if study.compare_with_pins and not structure.has_cables:
        # It changes no verdict, and so is not worth a second analysis of a cracked mesh.
        on_gross = partial(run_stages, may_crack=False)
        table = table._replace(members=log.take(compare_with_pins(structure, actions, table.members, on_gross)))
    intact = Intact(
        structure=structure,
        solver=statics.solver,
        actions=actions,
        defined=study.all_components,
        basis=basis,
    )
    events = log.take(run_events(study.events, intact))

    # Decks, and the results.
    decks = log.take(check_decks(actions, basis, structure))
    results = gather_results(
        solids=solids,
        structure=structure,
        actions=actions,
        checked=checked,
        table=table,
        events=events,
        decks=decks,
        code=study.code,
        default_material=study.material,
        basis=basis,
        weights=weights,
        remarks=log.remarks,
    )
    inputs = FrameInputs.of(study, basis.code)
    taken = taken_in(structure, solids, study.material_map, inputs)
    return replace(results, first_look=sum_up(taken, study.material_map, inputs))


def frame_solids(
    solids: Sequence[Solid], study: Study, catalogue: Sequence[Profile], unread: Sequence[Skipped]
) -> Noted[Structure]:
    """Make the frame alone. It can be had also where the analysis would fail."""
    validate_inputs(study)
    for solid in solids:
        validate_settings(solid.settings, solid.label)
        validate_plate(solid.plate, solid.settings.role, solid.label)
    log = Log()
    code = basis_of(study).code
    inputs = FrameInputs.of(study, code)
    solids, unread = log.take(_as_the_study_reads(solids, unread, study, inputs))
    solids = log.take(with_usual_stiffness(solids))
    solids = as_panels(solids, study.panels, code.materials)
    solids = log.take(as_decks(solids, study.decks, code.materials))
    structure = log.take(build_structure(solids, inputs, catalogue, unread))
    return log.noted(structure)


def look_at_solids(
    solids: Sequence[Solid],
    study: Study,
    catalogue: Sequence[Profile] = (),
    unread: Sequence[Skipped] = (),
    with_frame: bool = True,
) -> FirstLook:
    """Tell what each solid is taken as, also where the frame is refused. Without the frame it is much quicker."""
    structure = None
    refusal = ""
    try:
        structure = frame_solids(solids, study, catalogue, unread).value if with_frame else None
    except CheckError as error:
        refusal = error.message
    study = without_faults(study)
    inputs = FrameInputs.of(study, basis_of(study).code)
    read = _as_the_study_reads(solids, unread, study, inputs)
    if structure:
        taken = taken_in(structure, solids, study.material_map, inputs)
    else:
        taken = taken_alone(read.value, solids, study.material_map, inputs, catalogue)
    warnings = tuple(statement.sentence for statement in read.remarks.warnings)
    return replace(sum_up(taken, study.material_map, inputs), warnings=warnings, refusal=refusal)


def _as_the_study_reads(
    solids: Sequence[Solid], unread: Sequence[Skipped], study: Study, inputs: FrameInputs
) -> Noted[Corrected]:
    """Judge the drawing's marks, and then apply the user's corrections."""
    log = Log()
    solids = log.take(believed(solids))
    return log.noted(log.take(corrected(solids, unread, study.material_map, study.omissions, inputs)))


def _check_what_stands(structure: Structure, actions: Actions, run_stages: Stages) -> Noted[tuple[Structure, Checked]]:
    """Run the stages. If a part is a mechanism, hold it and run them again; refuse only where nothing stands."""
    log = Log()
    steady = held_on_walls(structure, mend=_without_ideal_mechanisms)
    while True:
        try:
            checked = run_stages(steady.value, actions)
            return log.noted((log.take(steady), log.take(checked)))
        except MechanismError:
            if structure.has_cables or steady.value.holds:
                raise
            steady = held_on_walls(structure, mend=_without_any_mechanism)
            if nothing_stands(steady.value):
                raise
        except SlackError as error:
            if structure.has_cables:
                raise
            steady = Noted(log.take(with_ties_pushing(steady.value, error)), steady.remarks)
            if nothing_stands(steady.value):
                raise


def _without_any_mechanism(structure: Structure) -> Noted[Structure]:
    log = Log()
    structure = log.take(_without_ideal_mechanisms(structure))
    return log.noted(log.take(hold_mechanisms(structure)))


def _without_ideal_mechanisms(structure: Structure) -> Noted[Structure]:
    """Hold what would spin or topple only because pins are ideal."""
    log = Log()
    structure = log.take(stop_spinning(structure))
    return log.noted(log.take(steady_trusses(structure)))


def analyse_and_check(
    structure: Structure,
    actions: Actions,
    defined: Sequence[DefinedComponent],
    basis: DesignBasis,
    may_crack: bool = True,
) -> Noted[Checked]:
    """Take a loaded structure through solve, stability and check. `defined` are its joints and anchorages."""
    log = Log()
    if may_crack and (softer := log.take(cracked_structure(structure, basis.code.cracked))):
        chosen = log.take(choose_checks(structure, [*defined, *actions.laid_panels], basis))
        cracked = log.take(_check_cracked(softer, actions, chosen, basis))
        return log.noted(log.take(_check_gross(structure, actions, chosen, basis, cracked)))

    solution = log.take(solve(structure, actions))
    chosen = log.take(choose_checks(solution.structure, [*defined, *actions.laid_panels], basis))
    squash_loads = chosen.squash_loads
    stability = log.take(find_stability(solution, squash_loads, chosen.service_levels, basis.imperfections))
    earthquakes = analyse_earthquakes(solution, actions, squash_loads, chosen.service_levels)
    checked = log.take(check(solution, chosen, stability, earthquakes, actions=actions, basis=basis))
    return log.noted(checked)


def _check_cracked_alone(
    structure: Structure, actions: Actions, defined: Sequence[DefinedComponent], basis: DesignBasis
) -> Noted[Checked]:
    """Check only the cracked state, in which the bars take most. An earthquake may be worse in the gross one."""
    if actions.inertias:
        return analyse_and_check(structure, actions, defined, basis)
    softest = cracked_structure(structure, basis.code.cracked).value or structure
    return analyse_and_check(softest, actions, defined, basis, may_crack=False)


def _check_cracked(structure: Structure, actions: Actions, chosen: ChosenChecks, basis: DesignBasis) -> Noted[Cracked]:
    """Check a structure whose stiffness is cracked. This run tells of sway and drift, but not of the modes."""
    log = Log()
    solution = log.take(solve(structure, actions))
    squash_loads = chosen.squash_loads
    levels = chosen.service_levels if chosen.gives_verdicts else []
    stability = log.take(find_stability(solution, squash_loads, levels, basis.imperfections, chosen.gives_verdicts))
    earthquakes = Noted(analyse_earthquakes(solution, actions, squash_loads, levels).value)
    checked = log.take(check(solution, chosen, stability, earthquakes, actions=actions, basis=basis))
    return log.noted(checked.as_cracked())


def _check_gross(
    structure: Structure, actions: Actions, chosen: ChosenChecks, basis: DesignBasis, cracked: Cracked
) -> Noted[Checked]:
    """Check the same structure on its gross sections. Where no row can get a verdict, only its forces are needed."""
    log = Log()
    solution = log.take(solve(structure, actions))
    squash_loads = chosen.squash_loads
    levels = chosen.service_levels if chosen.gives_verdicts else []
    stability = find_stability(solution, squash_loads, levels, basis.imperfections).value if levels else ()
    earthquakes = analyse_earthquakes(solution, actions, squash_loads, levels, cracked.seismic)
    checked = log.take(check(solution, chosen, stability, earthquakes, actions=actions, basis=basis, cracked=cracked))
    return log.noted(checked)
