"""A solid whose density is a guess is also tried at the ends of what it may weigh."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from calc_core.assessment.actions import find_actions
from calc_core.assessment.doubts.ways import Cause, OtherWay
from calc_core.base.message import Message
from calc_core.framing.densities import Density
from calc_core.framing.structure import Structure
from calc_core.model.solids import Solid
from calc_core.model.stage_inputs import LoadInputs

_UNKNOWN = Message("Rows whose verdict depends on the weight of an unknown material are NOT checked.")
_BY_DEFAULT = Message(
    "Members carry solids that name no material, and whose WEIGHT IS A GUESS. Their verdicts rest on it, and their "
    "rows say how much."
)
_LEAST_CHANGE = 10.0  # N of a solid's weight


def with_other_weights(structure: Structure, inputs: LoadInputs) -> Iterator[OtherWay]:
    """Make the guessed solids as heavy as they may be, and then as light. The default's weight only leads to a note."""
    ends: tuple[tuple[Callable[[Density], float], bool], ...] = (
        (lambda density: density.heaviest, True),
        (lambda density: density.lightest, True),
        (lambda density: density.unless_default, False),
    )
    for end, decides in ends if inputs.self_weight else ():
        factors = {solid: end(density) / density.value for solid, density in structure.others.guesses.items()}
        if causes := list(_causes(structure, factors)):
            other = _reweighed(structure, factors)
            yield OtherWay(
                structure=other,
                actions=find_actions(inputs, other).value,
                causes=causes,
                doubt=lambda labels: Message(
                    "It depends on the weight of {labels}, which is a guess. Give that a material, or a density in "
                    "the table of materials (--map on the command line).",
                    labels=labels,
                ),
                warning=_UNKNOWN if decides else _BY_DEFAULT,
                decides=decides,
            )


def _causes(structure: Structure, factors: Mapping[Solid, float]) -> Iterator[Cause]:
    """Yield each solid whose weight changes, with the places at which that reaches the frame."""
    frame, others = structure.frame, structure.others
    for solid, factor in factors.items():
        loads = others.loads.get(solid, [])
        if abs((factor - 1) * sum(load.force[2] for load in loads)) < _LEAST_CHANGE:
            continue
        carried = others.path.carry(loads)
        members = {load.seat.member for load in carried.on_members}
        nodes = {int(frame.first_node[member]) for member in members}
        nodes |= {int(of_plate[0]) for of_plate, _ in carried.on_nodes if len(of_plate)}
        yield from (Cause(solid.label, node) for node in sorted(nodes))


def _reweighed(structure: Structure, factors: Mapping[Solid, float]) -> Structure:
    others = structure.others
    loads = dict(others.loads)
    for solid in factors.keys() & loads.keys():
        factor = factors[solid]
        loads[solid] = [load._replace(force=factor * load.force, moment=factor * load.moment) for load in loads[solid]]
    by_name = {solid.name: factor for solid, factor in factors.items()}
    skipped = [replace(one, weight=one.weight * by_name.get(one.name, 1.0)) for one in others.skipped]
    return replace(structure, others=replace(others, loads=loads, skipped=skipped))
