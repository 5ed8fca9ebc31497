"""What reaches no support loads nothing. The other way it hangs on the members near it, by what is not drawn."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
from scipy.spatial.distance import cdist

from calc_core.assessment.doubts.ways import Cause, OtherWay
from calc_core.base.arrays import Array
from calc_core.base.graphs import components
from calc_core.base.message import Message
from calc_core.framing.proximity import Box, near_pairs
from calc_core.framing.seats import Seat, lattice, points_of, seats_along
from calc_core.framing.structure import Structure
from calc_core.framing.surroundings import HANGER, REACH, Touch
from calc_core.loads.actions import Actions
from calc_core.model.loads import Concentrated, Distributed
from calc_core.model.members import Member
from calc_core.model.solids import Solid

_SAMPLES = 24  # along a loaded member, and four times as many on a solid
_MOST_BRIDGES = 3  # in a row
_SAME_DISTANCE = 1e-6
_LIGHT = 100.0  # N: a solid with less on it is a fitting

_WARNING = Message("Rows that would fail under the load of unsupported parts near them are NOT checked.")


def with_loose_parts_hung(structure: Structure, actions: Actions) -> Iterator[OtherWay]:
    """Put the loads of the loose parts on the nearest places of the members that their group comes near."""
    count = len(structure.members)
    loads_of: dict[int, list[Concentrated | Distributed]] = defaultdict(list)
    for load in actions.lost:
        loads_of[load.member - count].append(load)
    parts = structure.loose
    numbers = [n for n, part in enumerate(parts) if isinstance(part, Member) or _is_heavy(loads_of[n])]
    solids = [part.solid if isinstance(part, Member) else part for part in (parts[n] for n in numbers)]

    hung = []
    causes = []
    for group, seats in _groups(solids, _bridges(solids, structure), structure.members):
        for place in group:
            loads = loads_of[numbers[place]]
            on_holders = [one for load in loads for one in _on_seats(load, parts[numbers[place]], seats)]
            hung += on_holders
            holders = np.unique([load.member for load in on_holders]).astype(int)
            nodes = structure.frame.first_node[holders]
            causes += [Cause(solids[place].label, node) for node in nodes.tolist()]
    if hung:
        yield OtherWay(
            structure=structure,
            actions=actions.with_forces(hung),
            causes=causes,
            doubt=lambda labels: Message(
                "It may carry {labels}, which reaches no support. Draw what holds that, or give it the role 'ignore'.",
                labels=labels,
            ),
            warning=_WARNING,
            may_relieve=False,
        )


def _is_heavy(loads: Sequence[Concentrated | Distributed]) -> bool:
    return any(np.linalg.norm(load.force) > _LIGHT for load in loads if isinstance(load, Concentrated))


def _bridges(loose: Sequence[Solid], structure: Structure) -> list[Solid]:
    """Find the plates, blocks and odd solids by which loose parts may be fixed to the rest, within a few steps."""
    left_out = {*loose, *(plate.solid for plate in structure.plates if plate.role != "weight" or plate.bears)}
    may_join = (one.solid for one in structure.refusals if one.is_by_shape or one.cause == "connection plate")
    solids = [*loose, *(solid for solid in may_join if solid not in left_out and solid in structure.others.seats)]
    pairs = near_pairs(solids, REACH) if loose else []
    reached = set(range(len(loose)))
    for _ in range(_MOST_BRIDGES):
        reached.update(*(pair for pair in pairs if len(reached.intersection(pair)) == 1))
    return [solids[number] for number in sorted(reached)[len(loose) :]]


def _groups(
    loose: Sequence[Solid], bridges: Sequence[Solid], members: Sequence[Member]
) -> Iterator[tuple[list[int], list[Seat]]]:
    """Yield the places in the list of each group of loose solids that touch, with the seats that it may hang on."""
    if not loose:
        return
    solids = [*loose, *bridges]
    boxes = [Box.of_solid(solid) for solid in solids]
    pairs = [pair for pair in near_pairs(solids, REACH) if len(boxes[pair[0]].touched_by(solids[pair[1]], REACH))]
    group_of = components(len(solids), pairs)

    touches: dict[int, list[Touch]] = defaultdict(list)
    for one, other in near_pairs([*solids, *(member.solid for member in members)], HANGER):
        if one < len(solids) <= other and not (member := members[other - len(solids)]).is_tie:
            reach = HANGER if one < len(loose) else REACH
            stations = Box.of_bar(member).touched_by(solids[one], reach)[..., 0].clip(0, member.length)
            if stations.size:
                touches[group_of[one]].append(Touch(other - len(solids), np.nanmin(stations), np.nanmax(stations)))
    for group, near in touches.items():
        yield [place for place in range(len(loose)) if group_of[place] == group], seats_along(near, members)


def _on_seats(load: Concentrated | Distributed, part: Member | Solid, seats: list[Seat]) -> Iterator[Concentrated]:
    """Share each bit of a load by the lever rule between the two nearest members, each at its nearest seat."""
    points, forces = _as_forces(load, part)
    distances = cdist(points, points_of(seats)) + _SAME_DISTANCE
    _, holder_of = np.unique([seat.member for seat in seats], return_inverse=True)
    to_holders = np.array([distances[:, holder_of == holder].min(axis=1) for holder in range(holder_of.max() + 1)]).T
    second_nearest = np.sort(to_holders, axis=1)[:, :2].max(axis=1, keepdims=True)
    takes_part = distances <= np.minimum(to_holders[:, holder_of], second_nearest) + _SAME_DISTANCE
    of_holders = takes_part @ (holder_of[:, None] == np.arange(to_holders.shape[1])).astype(float)
    shares = takes_part / distances / np.maximum(of_holders[:, holder_of], 1)
    on_seats = (shares / shares.sum(axis=1, keepdims=True)).T @ forces
    for seat, force in zip(seats, on_seats, strict=True):
        if force.any():
            yield Concentrated(case=load.case, member=seat.member, station=seat.station, force=force)


def _as_forces(load: Concentrated | Distributed, part: Member | Solid) -> tuple[Array, Array]:
    """Turn a load into forces [point, xyz] at points. That on a solid is spread evenly over it."""
    if isinstance(load, Distributed):
        assert isinstance(part, Member)
        shares = (np.arange(_SAMPLES) + 0.5) / _SAMPLES
        length = load.end - load.start
        per_metre = load.at_start + np.outer(shares, load.at_end - load.at_start)
        return part.point(load.start + shares * length), per_metre * length / _SAMPLES
    if isinstance(part, Member):
        return part.point(load.station)[None], load.force[None]
    points, areas, _ = lattice(part.vertices[part.triangles], wanted=4 * _SAMPLES)
    return points, np.outer(areas / areas.sum(), load.force)
