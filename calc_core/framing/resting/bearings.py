"""The places where a wall, a slab or a pad is right under a beam. Whether it bears there is decided elsewhere."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from calc_core.base.arrays import Array
from calc_core.framing.contacts import CONTACT, LONG_CONTACT, spread
from calc_core.framing.places import close_groups
from calc_core.framing.resting.rests import at_level, has_material, levels_at
from calc_core.framing.resting.scene import Scene
from calc_core.framing.resting.under_walls import half_height, lintels_of
from calc_core.framing.seats import ALONG_FACE, SPACING, Seat, points_of
from calc_core.framing.surroundings import REACH, SAME_LEVEL, Touch, top
from calc_core.model.members import Member
from calc_core.model.plates import Panel, Plate
from calc_core.model.solids import Solid

PITCHED = 0.25  # the rise per length of a rafter that would thrust
_STEP = 0.05  # along a member, in looking for what is under it
_FINE_STEP = 0.005  # likewise along a lintel
_LONGEST_SEAT = 0.4  # of a lintel's end, that takes its load
_SHORTEST_BED = 1.5  # a lintel that lies on its wall for more is bedded there, and else has one bearing
_UNDER = 0.09  # how far below a member a wall must have material
_WALL_HEAD = 0.6
_BESIDE = 0.03
_SEAT_ON_BOARD = 0.1
_ACROSS_CAVITY = 0.35  # between the middles of a wall's two leaves
_LIFTING_SPAN = 0.43  # of the next span: under an even load, the end of two spans lifts from this ratio down
_BEDDED = 0.8  # of its length: a member that lies on a solid for this much is held at both ends


class Bearing(NamedTuple):
    """A place where a member rests on a solid that is no ground: a beam's bearing, or a column's foot."""

    member: int
    station: float
    solid: Solid
    point: Array  # of the contact
    length: float  # of the contact that it stands for, along the member
    is_one_of_many: bool = False  # the member lies along the solid
    is_beside: bool = False  # the member passes a wall's face, to which it may or may not be fixed
    is_clear: bool = False  # there is a gap, which may be a slip of the drawing or a movement joint
    is_lintel: bool = False  # the member carries the solid over an opening
    on_beam: Seat | None = None  # the solid is only a packing between the member and this place on a beam


def under_beams(
    solid: Solid, plate: Plate | None, scene: Scene, joints: Mapping[int, list[float]]
) -> Iterator[Bearing]:
    """Yield every place where a solid is under a beam. A long contact gives several.

    `joints` are the stations at which others meet each member.
    """
    own_beams = {touch.member for touch in scene.beams_of(plate)} if plate and plate.kind == "slab" else set()
    panels = scene.rests.wall_panels(solid)
    lintels = lintels_of(solid, scene)
    for number in sorted(lintels):
        yield from _under_lintel(number, solid, scene, joints[number])
    for touch, is_clear in _touches(solid, scene):
        member = scene.members[touch.member]
        if member.steep or touch.member in own_beams | lintels or _is_brace_in_wall(member, touch, panels):
            continue
        for start, end in _stretches_over(solid, panels, touch, member):
            is_long = end - start > min(LONG_CONTACT * member.depth, _BEDDED * member.length)
            stations = (
                _along_bed(start, end, joints[touch.member], member) if is_long else np.array([(start + end) / 2])
            )
            for station, point in zip(stations.tolist(), _underside(member, stations), strict=True):
                ends_there = not is_long and min(station, member.length - station) < member.depth
                is_beside = bool(panels) and not ends_there and not _is_over(member, point, panels)
                if not (is_beside and is_clear):
                    yield Bearing(
                        member=touch.member,
                        station=station,
                        solid=solid,
                        point=point,
                        length=(end - start) / len(stations),
                        is_one_of_many=is_long,
                        is_beside=is_beside,
                        is_clear=is_clear and not ends_there,
                    )


def through_ceilings(scene: Scene) -> Iterator[Bearing]:
    """Yield the places where joists cross a wall or a girder, with only their ceiling between."""
    for solid, ceiling in scene.ceilings.items():
        if ceiling.is_suspended:
            continue
        walls = [(base, points) for base, points in scene.rests.under(solid) if base and scene.rests.wall_panels(base)]
        girders = {seat.member for seat in ceiling.beams_under if top(scene.members[seat.member].solid) < top(solid)}
        for number in sorted({seat.member for seat in ceiling.seats}):
            member = scene.members[number]
            for wall, points in walls:
                is_touched = any(touch.member == number for touch in scene.surroundings.touches(wall))
                if not is_touched and top(wall) < top(solid) and (crossing := _crossing(member, points)):
                    station, nearest = crossing
                    yield Bearing(number, station, wall, points[nearest], length=_SEAT_ON_BOARD, is_clear=True)
            for girder in sorted(girders):
                seats = [seat for seat in ceiling.beams_under if seat.member == girder]
                if crossing := _crossing(member, points_of(seats)):
                    station, nearest = crossing
                    point = _underside(member, np.array([station]))[0]
                    yield Bearing(number, station, solid, point, length=_SEAT_ON_BOARD, on_beam=seats[nearest])


def _crossing(member: Member, line: Array) -> tuple[float, int] | None:
    """Return the station at which a beam crosses over a row of points, and the nearest of them; None if it does not."""
    stations = np.linspace(0, member.length, 2 + int(member.length / _STEP))
    distances, nearest = cKDTree(line[:, :2]).query(member.point(stations)[:, :2])
    if not 0 < (distances < 1.5 * SPACING).sum() * _STEP < _SHORTEST_BED:
        return None
    return float(stations[distances.argmin()]), int(nearest[distances.argmin()])


def _under_lintel(number: int, wall: Solid, scene: Scene, joints: list[float]) -> Iterator[Bearing]:
    """Yield a lintel's bearings, whether or not the wall is cut out for it. Each end has one, so none is clamped."""
    member = scene.members[number]
    whole = Touch(number, 0.0, member.length)
    for start, end in _stretches_over(wall, scene.rests.wall_panels(wall), whole, member, step=_FINE_STEP):
        is_long = end - start >= _SHORTEST_BED
        if not is_long and start == 0:
            end = max(end - _BESIDE, _FINE_STEP)
            start = max(start, end - _LONGEST_SEAT)
        elif not is_long and end == member.length:
            start = min(start + _BESIDE, end - _FINE_STEP)
            end = min(end, start + _LONGEST_SEAT)
        stations = _along_bed(start, end, joints, member) if is_long else np.array([(start + end) / 2])
        length = (end - start + 2 * CONTACT) / len(stations)  # as that of a touch, which is longer by its reach
        for station, point in zip(stations.tolist(), _underside(member, stations), strict=True):
            yield Bearing(number, station, wall, point, length, is_one_of_many=is_long, is_lintel=True)


def without_lifting_ends(bearings: Sequence[Bearing]) -> list[Bearing]:
    """Drop the end bearing of a lintel over several openings, if its span is so short that the next one lifts it."""
    dropped = set()
    for lintel in {bearing.member for bearing in bearings if bearing.is_lintel}:
        own = sorted((bearing for bearing in bearings if bearing.member == lintel), key=lambda bearing: bearing.station)
        for at_end in (own[:3], own[::-1][:3]):
            if len(at_end) == 3 and not any(bearing.is_one_of_many for bearing in at_end):
                end_span, next_span = np.abs(np.diff([bearing.station for bearing in at_end]))
                dropped |= {id(at_end[0])} if end_span < _LIFTING_SPAN * next_span else set()
    return [bearing for bearing in bearings if id(bearing) not in dropped]


def one_bearing(member: Member) -> float:
    """Return the distance within which two bearings of a beam are one. Apart, they would clamp it."""
    return min(max(member.depth, _ACROSS_CAVITY), member.length / 3)


def without_second_leaves(bearings: Sequence[Bearing], members: Sequence[Member]) -> list[Bearing]:
    """Keep one of the bearings that lie close together along a beam, as on the two leaves of a wall.

    A beam that sags bears on the one nearest its middle, so that gets the whole force, unless it is a mere sliver.
    """
    single = defaultdict(list)
    for bearing in bearings:
        if not (bearing.is_one_of_many or bearing.is_lintel):
            single[bearing.member].append(bearing)
    # A lintel that ends at a corner bears on its own wall.
    dropped = {
        id(bearing)
        for seat in bearings
        if seat.is_lintel
        for bearing in single.get(seat.member, ())
        if abs(bearing.station - seat.station) < one_bearing(members[seat.member])
    }
    for number, own in single.items():
        member = members[number]
        own.sort(key=lambda bearing: bearing.station)
        for group in close_groups([bearing.station for bearing in own], one_bearing(member)):
            close = own[group.start : group.stop]
            longest = max(bearing.length for bearing in close)
            sound = (bearing for bearing in close if bearing.length >= longest / 2)
            inner = min(sound, key=lambda bearing: abs(bearing.station - member.length / 2))
            # Those within a quarter of the depth share its node.
            dropped |= {id(bearing) for bearing in close if abs(bearing.station - inner.station) >= member.depth / 4}
    return [bearing for bearing in bearings if id(bearing) not in dropped]


def is_at_eaves(member: Member, station: float, wall: Solid) -> bool:
    """Tell whether a station is where a steel or timber rafter comes down on the head of a wall."""
    rise = member.direction[2]
    is_rafter = not member.steep and abs(rise) > PITCHED and member.material.family != "concrete"
    is_lower_half = (station < member.length / 2) == (rise > 0)
    return bool(is_rafter and is_lower_half and member.point(station)[2] > top(wall) - _WALL_HEAD)


def _along_bed(start: float, end: float, joints: list[float], member: Member) -> Array:
    """Choose where a bedded member is held: at its ends, under each member that rests on it, and evenly between."""
    stations = [start]
    for station in sorted(joints):
        if stations[-1] + member.depth < station < end - member.depth:
            stations.append(station)
    return np.unique(np.concatenate([spread(low, high) for low, high in pairwise([*stations, end])]))


def _touches(solid: Solid, scene: Scene) -> Iterator[tuple[Touch, bool]]:
    """Yield the stretches of members that touch a solid, and those that are a little clear of it."""
    close = scene.surroundings.touches(solid, CONTACT)
    yield from ((touch, False) for touch in close)
    for touch in scene.surroundings.touches(solid):
        of_member = (one for one in close if one.member == touch.member)
        if not any(touch.start - 1e-6 <= one.middle <= touch.end + 1e-6 for one in of_member):
            yield touch, True


def _is_over(member: Member, point: Array, panels: tuple[Panel, ...]) -> bool:
    """Tell whether a contact is over a wall. So is that of a rafter which crosses it and touches only its edge."""
    below = point[None] - [0, 0, _UNDER]
    for panel in panels:
        past_face = member.depth if abs(member.direction @ panel.normal) > ALONG_FACE else 0.0
        if abs(panel.height(point)) < panel.thickness / 2 + past_face and has_material(panel, below, _BESIDE)[0]:
            return True
    return False


def _is_brace_in_wall(member: Member, touch: Touch, panels: tuple[Panel, ...]) -> bool:
    """Tell whether a member slopes within a wall. A rafter on a gable has no wall over it."""
    above = member.point(np.array([touch.middle])) + np.array([0, 0, member.depth + _UNDER])
    in_plane = (panel for panel in panels if abs(member.direction @ panel.normal) < ALONG_FACE)
    is_long = touch.length > LONG_CONTACT * member.depth
    return is_long and abs(member.direction[2]) > ALONG_FACE and any(has_material(one, above)[0] for one in in_plane)


def _stretches_over(
    solid: Solid, panels: tuple[Panel, ...], touch: Touch, member: Member, step: float = _STEP
) -> list[tuple[float, float]]:
    """Find the parts of a touch where the solid is under the member, and not over it or across an opening."""
    stations = np.linspace(touch.start, touch.end, 2 + int(touch.length / step))
    undersides = _underside(member, stations)
    if panels:
        below = at_level(undersides, undersides[:, 2] - _UNDER)
        is_over = np.zeros(len(stations), dtype=bool)
        for panel in panels:
            is_near = np.abs(panel.height(below)) < panel.thickness / 2 + member.depth
            is_over |= (
                is_near & has_material(panel, below, margin=_BESIDE) & ~_is_too_shallow(member, undersides, panel)
            )
    else:
        lowest, highest = levels_at(solid, undersides)
        is_over = (lowest < undersides[:, 2] - SAME_LEVEL) & (highest > undersides[:, 2] - REACH)
    changes = np.flatnonzero(np.diff(np.r_[False, is_over, False]))
    return [(float(stations[first]), float(stations[stop - 1])) for first, stop in changes.reshape(-1, 2)]


def _is_too_shallow(member: Member, undersides: Array, panel: Panel) -> Array:
    """Tell where a wall under a beam that runs along it spans an opening with less depth than that beam has."""
    deeper = at_level(undersides, undersides[:, 2] - max(_UNDER, 2 * half_height(member)))
    if abs(member.direction @ panel.normal) > ALONG_FACE:
        return np.zeros(len(deeper), dtype=bool)
    is_in_wall = deeper[:, 2] > panel.in_space(panel.rings[0])[:, 2].min()
    return is_in_wall & ~has_material(panel, deeper, margin=_BESIDE)


def _underside(member: Member, stations: Array) -> Array:
    """Return the points of a beam's underside that lie straight below some stations of its axis."""
    lowest_corner = (member.section.outline.points @ member.axes[1:, 2]).min()
    level_share = max(1 - member.direction[2] ** 2, 0.5)
    return member.point(stations) + np.array([0, 0, lowest_corner / level_share])
