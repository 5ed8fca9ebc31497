"""What reaches no support loads nothing. The other way it hangs on the members near it, by what is not drawn."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from calc_core.assessment.doubts.ways import Cause, OtherWay
from calc_core.base.arrays import Array
from calc_core.base.graphs import components
from calc_core.base.message import Message
from calc_core.framing.proximity import Box, near_pairs
from calc_core.framing.seats import Seat, SeatFinder, lattice, seats_along
from calc_core.framing.structure import Structure
from calc_core.framing.surroundings import HANGER, REACH, Touch
from calc_core.loads.actions import Actions
from calc_core.model.loads import Concentrated, Distributed
from calc_core.model.members import Member
from calc_core.model.solids import Solid

_SAMPLES = 24  # along a loaded member, and four times as many on a solid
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
    for group, seats in _groups(solids, structure.members):
        finder = SeatFinder(seats)
        for place in group:
            loads = loads_of[numbers[place]]
            on_holders = [one for load in loads for one in _on_seats(load, parts[numbers[place]], finder)]
            hung += on_holders
            holders = np.unique([load.member for load in on_holders]).astype(int)
            nodes = structure.frame.ends[structure.frame.first_element[holders], 0]
            causes += [Cause(solids[place].label, node) for node in nodes.tolist()]
    if hung:
        yield OtherWay(
            structure=structure,
            actions=actions._replace(loads=actions.loads._replace(concentrated=[*actions.loads.concentrated, *hung])),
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


def _groups(solids: Sequence[Solid], members: Sequence[Member]) -> Iterator[tuple[list[int], list[Seat]]]:
    """Yield the places in the list of each group of solids that touch, with the seats that the group comes near."""
    if not solids:
        return
    boxes = [Box.of_solid(solid) for solid in solids]
    pairs = [pair for pair in near_pairs(solids, REACH) if len(boxes[pair[0]].touched_by(solids[pair[1]], REACH))]
    group_of = components(len(solids), pairs)

    touches: dict[int, list[Touch]] = defaultdict(list)
    for one, other in near_pairs([*solids, *(member.solid for member in members)], HANGER):
        if one < len(solids) <= other and not (member := members[other - len(solids)]).is_tie:
            stations = Box.of_bar(member).touched_by(solids[one], HANGER)[..., 0].clip(0, member.length)
            if stations.size:
                touches[group_of[one]].append(Touch(other - len(solids), np.nanmin(stations), np.nanmax(stations)))
    for group, near in touches.items():
        yield [place for place, own in enumerate(group_of) if own == group], seats_along(near, members)


def _on_seats(load: Concentrated | Distributed, part: Member | Solid, finder: SeatFinder) -> Iterator[Concentrated]:
    """Share a load on a loose part among the seats that are nearest to it."""
    points, forces = _as_forces(load, part)
    nearest = finder.nearest(points)
    for number in np.unique(nearest):
        seat = finder.seats[number]
        force = forces[nearest == number].sum(axis=0)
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
