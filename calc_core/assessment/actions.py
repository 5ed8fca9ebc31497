"""Finds all that acts on a structure: load cases on its members, their combinations, and the masses of earthquakes."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from calc_core.assessment.load_table import Varied, place_loads, row_of, with_variants
from calc_core.base.arrays import Array
from calc_core.base.errors import CheckError, listed
from calc_core.base.message import Message, joined, terms
from calc_core.codes.combinations import written_out
from calc_core.codes.special import case_weights, require_cases, seismic_combinations, seismic_factors
from calc_core.framing.locating import Locator
from calc_core.framing.resting.load_path import Carried
from calc_core.framing.seats import Seat, SeatLoad
from calc_core.framing.structure import Structure
from calc_core.inputs.study import validate_names
from calc_core.loads.actions import Actions, Inertia
from calc_core.loads.combining import all_combinations, by_case_names, load_cases
from calc_core.loads.panels import lay_panel, through_panels, with_pressures
from calc_core.loads.placing import find_entry
from calc_core.loads.site import as_member_loads, brought_down
from calc_core.model.earthquake import Mass, Seismic
from calc_core.model.loads import Concentrated, MemberLoads
from calc_core.model.remarks import Log, Noted
from calc_core.model.stage_inputs import LoadInputs
from calc_core.model.study import GRAVITY, SELF_WEIGHT, Combination, LoadCase

TERMS = terms("decks", "added masses")  # shares in the balance of weights


_LEANING = Message(
    "Walls that weigh on the ground, and what floors put on them, are shaken sideways with the nearest floor that they "
    "touch, unless the ground is nearer."
)


def find_actions(inputs: LoadInputs, structure: Structure) -> Noted[Actions]:
    """Make the load cases, put their loads on the members, combine them, and add the masses and earthquakes."""
    log = Log()
    laid_panels = [lay_panel(panel, structure) for panel in inputs.panels]
    cases = log.take(load_cases(inputs, structure))
    _require_cables(cases, inputs, structure)
    cases = through_panels(cases, laid_panels, inputs, structure)
    varied = log.take(with_variants(cases, inputs, structure))
    basic, seismic = _basic_and_seismic(varied, inputs.earthquakes)

    laid_panels = [with_pressures(laid_panel, varied.cases, inputs, structure) for laid_panel in laid_panels]
    loads, decks, carried, lost = log.take(place_loads(varied.cases, inputs, structure))
    actions = Actions(
        cases=varied.cases,
        loads=loads,
        combinations=log.take(all_combinations(basic, varied.cases, inputs, varied.described_as)),
        laid_panels=laid_panels,
        weights={"decks": float(decks.weight)} if decks.weight else {},
        decks=decks.laid,
        saddles=inputs.saddles,
        given_kinds=frozenset(combination.kind for combination in inputs.combinations),
        carried=_through_walls(carried, varied.cases, structure),
        lost=lost,
    )

    masses = log.take(_place_masses(inputs.masses, structure))
    if inputs.earthquakes:
        actions = log.take(_with_earthquakes(actions, list(masses.values()), seismic, inputs))
    actions = log.take(_with_weight_of_masses(actions, masses, inputs.self_weight))
    return log.noted(actions)


def _require_cables(cases: Sequence[LoadCase], inputs: LoadInputs, structure: Structure) -> None:
    """Refuse saddles, and the loads that only the analysis of cables knows, in a structure without cables."""
    labels = [load.label for case in cases for load in case.loads if row_of(load).needs_cables]
    labels += [saddle.label for saddle in inputs.saddles]
    if labels and not structure.has_cables:
        raise CheckError(
            Message(
                "{labels} can act only in a structure with cables. Give those the role 'cable'.", labels=listed(labels)
            )
        )


def _basic_and_seismic(varied: Varied, quakes: Sequence[Seismic]) -> tuple[list[Combination], list[Combination]]:
    """Part the user's combinations into those without an earthquake and those with one."""
    quake_names = [quake.name for quake in quakes]
    # A variant may have got a name that the user has given to something else.
    case_names = [case.name for case in varied.cases if case.name != SELF_WEIGHT]
    validate_names(case_names + [combination.name for combination in varied.combinations] + quake_names)

    basic = []
    seismic = []
    for combination in varied.combinations:
        factors = by_case_names(combination.factors, varied.cases)
        if any(factors.get(name) for name in quake_names):
            seismic.append(replace(combination, factors=factors))
        else:
            on_cases = {name: factor for name, factor in factors.items() if name not in quake_names}
            basic.append(replace(combination, factors=on_cases))
    return basic, seismic


def _through_walls(carried: Sequence[Carried], cases: Sequence[LoadCase], structure: Structure) -> dict[str, Array]:
    """Return the downward force [case] through each slab and wall that is no shell, with its own weight."""
    is_self_weight = np.array([case.name == SELF_WEIGHT for case in cases])
    return {
        plate.solid.name: plate.weight * is_self_weight + [of_case.through.get(plate.solid, 0.0) for of_case in carried]
        for plate in structure.plates
        if plate.role != "shell" and plate.solid in structure.others.loads
    }


def _place_masses(masses: Sequence[Mass], structure: Structure) -> Noted[dict[Mass, MemberLoads]]:
    """Put the weight of each added mass on the frame, in the first case: that of the self-weight, if it is on."""
    log = Log()
    locator = Locator(structure.every_member, structure.partial)
    placed = {}
    for mass in masses:
        weight = np.array([0, 0, -mass.mass * GRAVITY])
        entry = log.take(find_entry(mass.point, mass.label, structure, locator))
        if isinstance(entry, Seat):
            on_frame, _ = brought_down([SeatLoad(entry, weight, 0 * weight)], 0, structure)
            placed[mass] = as_member_loads(on_frame, case_count=1)
        elif entry:
            on_member = Concentrated(
                case=0,
                member=structure.standing(entry.member, mass.label),
                station=entry.station,
                force=weight,
                moment=np.cross(entry.arm, weight),
            )
            placed[mass] = as_member_loads([on_member], case_count=1)
    return log.noted(placed)


def _with_added(loads: MemberLoads, added: Sequence[MemberLoads], case: int) -> MemberLoads:
    """Add the weights of some masses to one case."""
    return loads._replace(
        concentrated=[*loads.concentrated, *(load._replace(case=case) for one in added for load in one.concentrated)],
        distributed=[*loads.distributed, *(load._replace(case=case) for one in added for load in one.distributed)],
        on_nodes=(*loads.on_nodes, *(load._replace(case=case) for one in added for load in one.on_nodes)),
    )


def _with_weight_of_masses(actions: Actions, masses: Mapping[Mass, MemberLoads], self_weight: bool) -> Noted[Actions]:
    """Add to the self-weight those added masses that weigh."""
    log = Log()
    weighing = []
    for mass, weight in masses.items():
        if mass.weighs and self_weight:
            weighing.append(weight)
        else:
            log.assume(Message("Added masses whose weight is NOT a load."), mass.label)
    if not weighing:
        return log.noted(actions)
    loads = _with_added(actions.loads, weighing, case=0)
    total = float(sum(case_weights(weight)[0] for weight in weighing))
    return log.noted(actions._replace(loads=loads, weights={**actions.weights, "added masses": total}))


def _with_earthquakes(
    actions: Actions,
    masses: Sequence[MemberLoads],
    given: Sequence[Combination],
    inputs: LoadInputs,
) -> Noted[Actions]:
    """Add the masses that each earthquake shakes, and the combinations that hold it. `given` are the user's."""
    log = Log()
    present = seismic_factors(actions.cases, case_weights(actions.loads), inputs.code.combinations)
    # The added masses are a case of their own, after all others, with a factor of 1.
    loads = _with_added(actions.loads, masses, case=actions.loads.cases)

    inertias = []
    for quake in inputs.earthquakes:
        chosen = by_case_names(quake.mass_factors, actions.cases)
        require_cases(chosen, actions.cases, quake.name)
        factors = {name: factor for name, factor in (present | chosen).items() if factor}
        (by_case,) = actions.factors_of([Combination(name="", factors=factors)])
        sideways = _leaning_masses(actions.loads, by_case)
        inertias.append(Inertia(quake=quake, loads=loads, factors=np.r_[by_case, 1], leaning=sideways))
        if sideways:
            log.assume(_LEANING)
        log.assume(_describe_mass(quake, factors, has_added_masses=bool(masses)))

    for axis in "XY":
        if not any(axis in quake.directions for quake in inputs.earthquakes):
            log.warn(
                Message(
                    "No earthquake acts along {axis}, so the structure is NOT checked for that direction.", axis=axis
                )
            )
    seismic = seismic_combinations(inputs.earthquakes, given, actions.cases, present)
    return log.noted(actions._replace(seismic=seismic, inertias=inertias))


def _leaning_masses(loads: MemberLoads, factors: Array) -> dict[int, float]:
    """Find the masses, by node, of what goes down walls to the ground under some factors [case]."""
    masses: dict[int, float] = defaultdict(float)
    for case, nodes, weights in loads.leaning:
        for node, weight in zip(nodes.tolist(), weights.tolist(), strict=True):
            masses[node] += factors[case] * weight / GRAVITY
    return {node: mass for node, mass in masses.items() if mass > 0}


def _describe_mass(quake: Seismic, factors: Mapping[str, float], has_added_masses: bool) -> Message:
    parts = [written_out(factors)] if factors else []
    if has_added_masses:
        parts.append(Message("the added masses"))
    return Message("The mass that '{quake}' shakes is {masses}.", quake=quake.name, masses=joined(" + ", parts))
