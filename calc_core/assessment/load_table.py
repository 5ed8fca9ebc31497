"""The table of loads: for each type of load, what it acts on, how it is placed, and the variants that it has.

docs/developing/adding.md says how to add one.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from calc_core.analysis.cables.dead_state import DeadState
from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.codes.kinds import KINDS
from calc_core.framing.locating import Locator
from calc_core.framing.resting.load_path import Carried
from calc_core.framing.structure import Structure
from calc_core.loads import placing
from calc_core.loads.area import place_area_load
from calc_core.loads.deck_loads import Decks
from calc_core.loads.moving import Track, place_moving_load, placement_variants
from calc_core.loads.pours import PourLoads
from calc_core.loads.site import Placed, Site, as_member_loads, brought_down, from_seats, leaning_weights
from calc_core.loads.snow import place_snow, snow_variants
from calc_core.loads.variants import CaseVariant, for_each_variant, varied_case
from calc_core.model.cables import AnchorSlip, MovingLoad
from calc_core.model.loads import Concentrated, Distributed, MemberLoads, Strain
from calc_core.model.remarks import Log, Noted
from calc_core.model.stage_inputs import LoadInputs
from calc_core.model.study import (
    SELF_WEIGHT,
    AreaLoad,
    Combination,
    LineLoad,
    Load,
    LoadCase,
    PointLoad,
    SnowLoad,
    TemperatureLoad,
)
from calc_core.schemes.suspension.placements import find_placements
from calc_core.schemes.suspension.recognition import Drawn, recognise

_LOST = Message(
    "Loads on members or solids that reach no support are in NO force and NO reaction. Support those, or draw them so "
    "that they touch the structure."
)


@dataclass(frozen=True, eq=False, kw_only=True)
class VariantContext:
    """All that a generated load may consult for its variants. What needs analysis is found once, on first use."""

    inputs: LoadInputs
    structure: Structure
    cases: Sequence[LoadCase]

    @cached_property
    def dead_state(self) -> DeadState:
        """The state of a structure with cables under its permanent loads."""
        permanent = [case for case in self.cases if KINDS[case.kind].permanent]
        # Their remarks are made later, when all cases are placed.
        placed = place_loads(permanent, self.inputs, self.structure).value
        return DeadState(self.structure, permanent, placed.loads, self.inputs.saddles)

    @cached_property
    def schemes(self) -> list[Drawn]:
        """The schemes of deflection theory that the structure holds."""
        return list(recognise(self.dead_state))


@dataclass(frozen=True, kw_only=True)
class LoadType:
    """One row of the table. Its functions are given loads of the type that it is filed under."""

    targets: Callable[[Any], Sequence[str]]  # the names of the drawn objects that a load acts on
    place: Callable[[Any, Site], Noted[Placed]]
    variants: Callable[[Sequence[Any], VariantContext], Noted[list[CaseVariant]]] | None = (
        None  # of all of them in one case
    )
    describes_each_variant: bool = True  # among the assumptions; if not, their case is described once
    needs_cables: bool = False


def _snow_variants(loads: Sequence[SnowLoad], context: VariantContext) -> Noted[list[CaseVariant]]:
    return snow_variants(loads, context.inputs, context.structure)


def _moving_variants(loads: Sequence[MovingLoad], context: VariantContext) -> Noted[list[CaseVariant]]:
    log = Log()
    schemes = context.schemes
    placements = [
        log.take(find_placements(load, Track(load, context.structure), context.dead_state, schemes)) for load in loads
    ]
    return log.noted(placement_variants(loads, placements))


# A case that holds several generated types is varied by each, in this order.
LOAD_TYPES: dict[type, LoadType] = {
    PointLoad: LoadType(targets=lambda load: (), place=placing.place_point_load),
    LineLoad: LoadType(targets=lambda load: (load.target,), place=placing.place_line_load),
    AreaLoad: LoadType(targets=lambda load: load.targets, place=place_area_load),
    TemperatureLoad: LoadType(targets=lambda load: load.targets, place=placing.place_temperature),
    SnowLoad: LoadType(targets=lambda load: load.targets, place=place_snow, variants=_snow_variants),
    MovingLoad: LoadType(
        targets=lambda load: load.targets,
        place=place_moving_load,
        variants=_moving_variants,
        describes_each_variant=False,
        needs_cables=True,
    ),
    AnchorSlip: LoadType(targets=lambda load: (), place=placing.place_slip, needs_cables=True),
}


def row_of(load: Load) -> LoadType:
    """Look up a load's row. One that has none is refused, since leaving it out would be unsafe."""
    if type(load) not in LOAD_TYPES:
        raise CheckError(
            Message(
                "'{load}' is a load of an unknown type ({type}). Give it as a point, line or area load.",
                load=load.label,
                type=type(load).__name__,
            )
        )
    return LOAD_TYPES[type(load)]


class Varied(NamedTuple):
    """The load cases and the user's combinations, with a case for each variant of the generated loads."""

    cases: list[LoadCase]
    combinations: list[Combination]
    described_as: dict[str, str]  # for a variant that is not described by itself, the name of its case


def with_variants(cases: Sequence[LoadCase], inputs: LoadInputs, structure: Structure) -> Noted[Varied]:
    """Turn each case that holds a generated load into one for each variant, also in the user's combinations."""
    log = Log()
    combinations = list(inputs.combinations)
    described_as: dict[str, str] = {}
    for load_type, row in LOAD_TYPES.items():
        if row.variants is None:
            continue
        context = VariantContext(inputs=inputs, structure=structure, cases=cases)
        cases = []
        for case in context.cases:
            loads = [load for load in case.loads if type(load) is load_type]
            if not loads:
                cases.append(case)
                continue
            variants = log.take(row.variants(loads, context))
            new_cases = [varied_case(case, load_type, variant) for variant in variants]
            cases += new_cases
            combinations = for_each_variant(combinations, case.name, [variant.suffix for variant in variants])
            if not row.describes_each_variant:
                described_as |= {new_case.name: case.name for new_case in new_cases}
    return log.noted(Varied(cases=list(cases), combinations=combinations, described_as=described_as))


class OnStructure(NamedTuple):
    """The loads of all cases, once they are placed."""

    loads: MemberLoads  # with one case more: the members' own weight, which shows later what rests on what
    decks: Decks  # with what lies on them
    carried: list[Carried]  # by case: what went through slabs and walls
    lost: list[Concentrated | Distributed]  # on the parts that reach no support


def place_loads(cases: Sequence[LoadCase], inputs: LoadInputs, structure: Structure) -> Noted[OnStructure]:
    """Put the self-weight and every load of some cases on the members."""
    log = Log()
    for deck in inputs.decks:
        log.add(structure.warn_if_outside(deck.targets, deck.label))
    decks = Decks(inputs.decks, structure, case_count=len(cases))
    locator = Locator(structure.every_member, structure.partial)

    placed = placing.weight_of_members(structure.members, case_number=len(cases))
    carried = []
    lost: Placed = []
    for number, case in enumerate(cases):
        of_case: Placed = []
        if case.name == SELF_WEIGHT:
            of_case += placing.weight_of_members(structure.members, number)
            lost += placing.weight_of_loose(structure, number)
            of_case += leaning_weights(structure.leaning, number)
            of_case += from_seats(decks.weights(number), number)
        site = Site(
            case=case,
            case_number=number,
            inputs=inputs,
            structure=structure,
            locator=locator,
            decks=decks,
            pours=PourLoads(),
        )
        for load in case.loads:
            row = row_of(load)
            log.add(structure.warn_if_outside(row.targets(load), load.label))
            on_frame, on_loose = _standing_and_loose(log.take(row.place(load, site)), structure)
            log.warn_of(_LOST, [load.label] if on_loose else [])
            of_case += on_frame
            lost += on_loose
        of_case += from_seats(site.pours.seat_loads(), number)
        on_frame, through_solids = brought_down(of_case, number, structure)
        placed += on_frame
        carried.append(through_solids)
    return log.noted(
        OnStructure(
            loads=as_member_loads(placed, case_count=len(cases) + 1),
            decks=decks,
            carried=carried,
            lost=[load for load in lost if isinstance(load, Concentrated | Distributed)],
        )
    )


def _standing_and_loose(placed: Placed, structure: Structure) -> tuple[Placed, Placed]:
    """Part some loads into those that reach the frame, and those on what reaches no support."""
    on_frame: Placed = []
    on_loose: Placed = []
    for load in placed:
        is_lost = isinstance(load, Concentrated | Distributed | Strain) and load.member >= len(structure.members)
        (on_loose if is_lost else on_frame).append(load)
    return on_frame, on_loose
