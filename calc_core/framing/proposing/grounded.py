"""The supports that need no judgement: where members meet the ground that is drawn, or reach the lowest level."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from calc_core.framing.bars import is_structural
from calc_core.framing.contacts import CONTACT, LONG_CONTACT, PARALLEL, Contact, spread
from calc_core.framing.places import close_groups
from calc_core.framing.proposing.layout import Joint, Layout, Proposal, foot_of, is_level
from calc_core.framing.proximity import Box
from calc_core.framing.resting.bearings import one_bearing
from calc_core.framing.resting.ground import STOREY, THICKEST_PLATE, Station
from calc_core.framing.resting.scene import Scene
from calc_core.framing.surroundings import REACH, SAME_LEVEL, bottom, top
from calc_core.model.members import Member
from calc_core.model.solids import Solid
from calc_core.model.stage_inputs import InUse

_LOW = 1.0  # ground that is higher than this is a pier
_THINNEST_PIER = 0.05  # on average; a thinner solid is a sheet, a flat or a tube that could not be read
_ONE_BED = 0.25  # within which the places of two long contacts are one
_LONGEST_PAD = 1.2
_CLAMPING = 0.25  # of the span beside them, within which bearings would clamp a beam
_ALONG_SOIL = 1.5  # between the bearings of a ground beam
_MASSIVE = 0.06  # m² of section, which no rolled steel in a house has
_LONGEST_TAIL = 0.5  # by which a post runs past its beam
_HIGHEST_RAILING = 1.6
_SLIGHT = 0.3  # of a beam's axial stiffness: a slighter post is fixed to it, and does not carry it


class Grounded(NamedTuple):
    """What is known before the joints across gaps are."""

    proposals: list[Proposal]
    lowest_beams: set[int]  # that are level and still to be supported, since no ground or wall is under any member


def on_the_ground(scene: Scene, contacts: Sequence[Contact], borne: Collection[Station], in_use: InUse) -> Grounded:
    """Find the bearings of beams on the ground, and the feet that stand on it or reach the lowest level.

    `borne` are the places that slabs and walls hold.
    """
    members = scene.members
    layout = Layout(members, contacts, in_use)
    bearings = bearings_on_ground(scene)
    columns_on_ground = _columns_on_ground(scene)
    beams_on_ground = {number for number, _ in (*bearings, *borne) if not members[number].steep}
    has_ground = bool(columns_on_ground or beams_on_ground)
    level = scene.surroundings.lowest + REACH
    lowest = {number for number, member in enumerate(members) if bottom(member.solid) <= level}
    lowest = {number for number in lowest if not _only_hangs_lowest(number, layout, scene, borne)}
    if has_ground:
        lowest = {number for number in lowest if members[number].steep}
    beams = {number for number in lowest if is_level(members[number])}

    ends = lowest_ends(layout, columns_on_ground | lowest, beams_on_ground)
    feet = [end for end in ends if end[0] not in beams and not is_borne(*end, borne, members)]
    hangers = {number for number, _ in feet if layout.is_loaded_hanger(number)}
    hangers -= _columns_on_ground(scene, thinnest=THICKEST_PLATE) if hangers else set()
    if all(number in hangers for number, _ in feet):  # else they end at the level of true feet
        feet = []
    proposals = [Proposal(number, station, "bearing") for number, station in bearings]
    proposals += [Proposal(number, station, "foot", is_guess=number in hangers) for number, station in feet]
    return Grounded(proposals, beams)


def is_borne(number: int, station: float, borne: Collection[Station], members: Sequence[Member]) -> bool:
    """Tell whether a slab or a wall holds a member at a station."""
    return any(member == number and abs(other - station) < members[number].depth for member, other in borne)


def bearings_on_ground(scene: Scene) -> list[Station]:
    """Find each place where a beam bears on ground that goes lower. A long contact gives several."""
    single: dict[int, list[float]] = {}
    bedded: dict[int, list[float]] = {}
    for solid in _bearing_ground(scene):
        for touch in scene.surroundings.touches(solid, CONTACT):
            member = scene.members[touch.member]
            underside = member.point(touch.middle)[2] - member.depth / 2
            if member.steep or bottom(solid) >= underside:
                continue
            if touch.length > LONG_CONTACT * member.depth:
                bedded.setdefault(touch.member, []).extend(spread(touch.start, touch.end).tolist())
            else:
                single.setdefault(touch.member, []).append(touch.middle)

    for number in _ground_beams(scene):
        bedded.setdefault(number, []).extend(spread(0.0, scene.members[number].length, _ALONG_SOIL).tolist())

    bearings = []
    for number in sorted(single.keys() | bedded.keys()):
        member = scene.members[number]
        reach = one_bearing(member)
        along_beds = _merged(bedded.get(number, []), widest=min(member.depth, _ONE_BED))
        apart = [one for one in single.get(number, []) if all(abs(one - other) >= reach for other in along_beds)]
        stations = _without_clamps(sorted(along_beds + _merged(apart, widest=reach)), member, along_beds)
        bearings += [(number, station) for station in stations]
    return bearings


def _without_clamps(stations: list[float], member: Member, along_beds: Collection[float]) -> list[float]:
    """Make one bearing of several that are close together beside a long span, since the outer ones would lift off."""
    clusters = np.split(stations, np.flatnonzero(np.diff(stations) > _LONGEST_PAD) + 1)
    kept: list[float] = []
    for n, cluster in enumerate(clusters):
        first, last = float(cluster[0]), float(cluster[-1])
        span_before = first - clusters[n - 1][-1] if n else 0.0
        span_after = clusters[n + 1][0] - last if n + 1 < len(clusters) else 0.0
        width = last - first
        if width > min(_LONGEST_PAD, _CLAMPING * max(span_before, span_after)):
            kept += cluster.tolist()
            continue
        # At a beam's end the force is near the edge that faces the span.
        inset = min(member.depth, width / 2)
        if not span_after and member.length - last < width:
            kept.append(first + inset * (first in along_beds))
        elif not span_before and first < width:
            kept.append(last - inset * (last in along_beds))
        else:
            kept.append((first + last) / 2)
    return kept


def _ground_beams(scene: Scene) -> list[int]:
    """List the massive beams at the lowest level whose undersides are flush with a footing's. They lie on its soil."""
    soil = [bottom(solid) for solid in scene.ground.solids if solid.element_type == "footing"]
    soil = [level for level in soil if abs(level - scene.surroundings.lowest) < REACH]
    return [
        number
        for number, member in enumerate(scene.members if soil else ())
        if is_level(member) and bottom(member.solid) < scene.surroundings.lowest + REACH
        if member.material.family != "timber" and member.solid.volume > _MASSIVE * member.length
    ]


def _merged(stations: list[float], widest: float) -> list[float]:
    """Put one station in the middle of those that lie close together."""
    stations = sorted(stations)
    return [(stations[group[0]] + stations[group[-1]]) / 2 for group in close_groups(stations, widest)]


def feet_of_columns(scene: Scene) -> list[Station]:
    """Find each column's foot that stands on the ground or reaches the lowest level."""
    on_ground = _columns_on_ground(scene)
    level = scene.surroundings.lowest + REACH
    return [
        (number, foot_of(member))
        for number, member in enumerate(scene.members)
        if number in on_ground or (member.steep and bottom(member.solid) <= level)
    ]


def _bearing_ground(scene: Scene) -> list[Solid]:
    ground = (solid for solid in scene.surroundings.others if solid in scene.ground.solids)
    return [solid for solid in ground if is_structural(solid) and not _is_flimsy(solid)]


def _is_flimsy(solid: Solid) -> bool:
    """Tell whether a solid rises from the ground, but is too thin to be a pier."""
    if top(solid) - bottom(solid) < _LOW:
        return False
    box = Box.of_solid(solid)
    _, width, length = np.sort(box.high - box.low)
    return bool(solid.volume < _THINNEST_PIER * width * length)


def _columns_on_ground(scene: Scene, thinnest: float = 0.0) -> set[int]:
    """Find the steep members whose foot is at ground that goes lower."""
    columns = set()
    for solid in _bearing_ground(scene):
        for touch in scene.surroundings.touches(solid):
            member = scene.members[touch.member]
            goes_lower = bottom(solid) <= bottom(member.solid) - SAME_LEVEL
            is_at_foot = touch.start - member.depth <= foot_of(member) <= touch.end + member.depth
            if member.steep and goes_lower and is_at_foot and top(solid) - bottom(solid) >= thinnest:
                columns.add(touch.member)
    return columns


def _only_hangs_lowest(number: int, layout: Layout, scene: Scene, borne: Collection[Station]) -> bool:
    """Tell whether a member that reaches the lowest level only hangs down to it, as eaves and king posts do."""
    member = layout.members[number]
    if not member.steep:
        return not is_level(member) and any(_overhangs(number, joint, layout) for joint in layout.joints[number])
    height = layout.stack_height(number)
    is_on_walls = any(layout.group_of[other] == layout.group_of[number] for other, _ in borne)
    ground_level = min(scene.ground.level_under.values(), default=np.inf)
    if is_on_walls and height < STOREY and bottom(member.solid) > ground_level + STOREY / 2:
        return True
    for joint in beams_above_tail(number, layout):
        beam = layout.members[joint.other]
        is_in_span = abs(joint.on_other / beam.length - 0.5) < 0.25
        is_king_post = is_in_span and layout.has_sloping_partner(joint.other)
        is_railing_post = height < _HIGHEST_RAILING and member.EA < _SLIGHT * beam.EA
        if is_king_post or is_railing_post:
            return True
    return False


def _overhangs(rafter: int, joint: Joint, layout: Layout) -> bool:
    """Tell whether a rafter crosses over a level member in its lower half, and ends beyond it in the air."""
    member, other = layout.members[rafter], layout.members[joint.other]
    overhang = abs(joint.station - foot_of(member))
    lies_on_it = is_level(other) and other.point(joint.on_other)[2] < member.point(joint.station)[2]
    return lies_on_it and overhang < member.length / 2 and not layout.joints_near(rafter, foot_of(member))


def beams_above_tail(post: int, layout: Layout) -> list[Joint]:
    """List the joints with beams that a post ends at, or runs only a little past on its way down."""
    member = layout.members[post]
    longest = min(_LONGEST_TAIL, member.length / 3)
    beams = (joint for joint in layout.joints[post] if is_level(layout.members[joint.other]))
    return [joint for joint in beams if abs(joint.station - foot_of(member)) < longest]


def lowest_ends(layout: Layout, lowest: Collection[int], held_beams: Collection[int] = ()) -> list[Station]:
    """List both ends of the level ones among some members, and the lower end of the others.

    An end that one of those beams or of the `held_beams` carries is left out, such as a truss's web on its chord, or a
    joist on its girder. A support of its own would fight that of the beam.
    """
    lying = {number for number in lowest if is_level(layout.members[number])}
    beams = lying.union(held_beams)
    ends = []
    for number in sorted(lowest):
        member = layout.members[number]
        carried = {_carried_end(number, joint, layout, beams) for joint in layout.joints[number]}
        for station in (0.0, member.length) if number in lying else (foot_of(member),):
            if not member.continues[station > 0] and station not in carried:
                ends.append((number, station))
    return ends


def _carried_end(number: int, joint: Joint, layout: Layout, beams: Collection[int]) -> float | None:
    """Return the station of a member's end, if one of some beams carries it at a joint."""
    member, carrier = layout.members[number], layout.members[joint.other]
    from_end = min(joint.station, member.length - joint.station)
    if joint.other not in beams or from_end > 2 * max(member.depth, carrier.depth):
        return None
    runs_through = carrier.depth < joint.on_other < carrier.length - carrier.depth
    if number in beams:
        are_parallel = np.linalg.norm(np.cross(member.direction, carrier.direction)) < PARALLEL
        is_carried = not joint.is_along if are_parallel else runs_through
    else:
        # A column that is flush with the beam's underside is carried in the span, but not at the beam's end.
        margin = -SAME_LEVEL if runs_through else SAME_LEVEL
        is_carried = not member.steep or bottom(member.solid) > bottom(carrier.solid) + margin
    if not is_carried:
        return None
    return 0.0 if joint.station < member.length / 2 else member.length
