"""A truss or a portal that is drawn by itself stands in a building that is not drawn, which holds it upright."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array, unit
from calc_core.base.graphs import components
from calc_core.base.message import Message
from calc_core.framing.structure import Structure
from calc_core.framing.supports import held_basis
from calc_core.model.frame import Frame
from calc_core.model.loads import MemberLoads
from calc_core.model.members import Member
from calc_core.model.remarks import Log, Noted

_ACROSS = 0.005  # of a load case: more than this across the plane is a load that the truss must carry by itself

_TRUSS = Message(
    "A plane truss that stands by itself is held out of its plane, and against twist, at EVERY joint of both "
    "chords. Bracing that is not drawn must do this; else give buckling lengths, or draw it."
)
_PORTAL_ON_PINS = Message(
    "A plane frame of tapered members that stands by itself on pins is held out of its plane, and against twist, at "
    "its knees, and along members whose minor buckling length is given. Bracing that is not drawn must do this."
)
_PORTAL_ON_FIXED_FEET = Message(
    "A plane frame of tapered members that stands by itself on fixed feet is held out of its plane along members "
    "whose given minor buckling length is at most half their own. Bracing that is not drawn must do this."
)
_LOADED_TRUSSES = Message("Plane trusses that are loaded across their plane are not taken to be braced.")
_LOADED_PORTALS = Message("Plane frames that are loaded across their plane are not taken to be braced.")


class _Bracing(NamedTuple):
    """The bracing that is assumed for one plane truss or portal."""

    nodes: Array  # [node]: whether it is held
    assumption: Message
    warning_if_loaded: Message  # which takes the place of the bracing if loads act across the plane


def hold_plane_trusses(structure: Structure, loads: MemberLoads) -> Noted[Structure]:
    """Hold each plane truss or portal of tapered members out of its plane, if nothing drawn is joined to it."""
    log = Log()
    frame = structure.frame
    may_need_holding = np.array([member.truss is not None or member.taper is not None for member in structure.members])
    if not may_need_holding.any():
        return log.noted(structure)

    group_of_node = np.array(components(len(frame.nodes), np.vstack([frame.ends, _linked_bars(frame)])))
    group_of_member = group_of_node[frame.first_node]
    chord_joints = structure.is_joint & ~_within_web(structure)
    held = frame.held.copy()
    bases = frame.bases.copy()
    braced = np.zeros(len(frame.nodes), dtype=bool)

    for group in np.unique(group_of_member[may_need_holding]):
        members = [structure.members[number] for number in np.flatnonzero(group_of_member == group)]
        normal = _normal_of_upright_plane(members)
        is_held_by_plates = (frame.cover[group_of_node[frame.ends[:, 0]] == group] >= 0).any()
        if normal is None or is_held_by_plates:
            continue
        if any(member.truss is not None for member in members):
            bracing: _Bracing | None = _bracing_of_truss(frame, members, chord_joints & (group_of_node == group))
        else:
            bracing = _bracing_of_portal(structure, group_of_node == group, normal)
        if bracing is None:
            continue

        labels = [member.label for member in members]
        if _is_loaded_across(loads, group_of_member == group, normal):
            log.warn_of(bracing.warning_if_loaded, labels)
            continue
        for node in np.flatnonzero(bracing.nodes):
            motions = np.vstack([bases[node].T[held[node]], np.r_[normal, 0, 0, 0]])
            bases[node], held[node] = held_basis(motions, tolerance=1e-3)
            braced[node] = not frame.supported[node]
        if bracing.nodes.any():
            log.assume_of(bracing.assumption, labels)
    return log.noted(replace(structure, frame=replace(frame, held=held, bases=bases, braced=braced)))


def _linked_bars(frame: Frame) -> Array:
    """Return the pairs of nodes [pair, 2] at which a link joins two bars, as where a purlin is hinged on a chord."""
    links = frame.plating.links
    is_simple = np.bincount(links.link, minlength=1)[links.link] == 2
    pairs = links.node[is_simple].reshape(-1, 2)
    return pairs[np.isin(pairs, frame.ends).all(axis=1)]


def _normal_of_upright_plane(members: Sequence[Member]) -> Array | None:
    """Return the normal of the upright plane that holds all the members, within their depth, if there is one."""
    ends = np.array([(member.start, member.end) for member in members]).reshape(-1, 3)
    in_plan = ends[:, :2] - ends[:, :2].mean(axis=0)
    _, _, (_, normal) = np.linalg.svd(in_plan, full_matrices=False)
    is_plane = np.ptp(in_plan @ normal) <= 1.01 * max(member.depth for member in members)
    return unit(np.r_[normal, 0]) if is_plane else None


def _bracing_of_truss(frame: Frame, members: Sequence[Member], joints: Array) -> _Bracing:
    """Hold a truss at its joints [node], but not the columns below it."""
    lowest = min(min(member.start[2], member.end[2]) for member in members if member.truss is not None)
    level = lowest - max(member.depth for member in members)
    return _Bracing(nodes=joints & (frame.nodes[:, 2] >= level), assumption=_TRUSS, warning_if_loaded=_LOADED_TRUSSES)


def _bracing_of_portal(structure: Structure, in_portal: Array, normal: Array) -> _Bracing | None:
    """Choose where a frame of tapered members, which has the nodes `in_portal`, is held. It may need no bracing."""
    knees = _knees(structure) & in_portal
    if _topples(structure.frame, in_portal, normal):
        nodes = knees | (_restrained(structure, closely=False) & in_portal)
        return _Bracing(nodes=nodes, assumption=_PORTAL_ON_PINS, warning_if_loaded=_LOADED_PORTALS)
    nodes = _restrained(structure, closely=True) & in_portal
    if knees.any() and nodes.any():
        return _Bracing(nodes=nodes, assumption=_PORTAL_ON_FIXED_FEET, warning_if_loaded=_LOADED_PORTALS)
    return None


def _topples(frame: Frame, nodes: Array, normal: Array) -> bool:
    """Tell whether no support at some nodes keeps a plane frame from turning about the line of its feet."""
    line_of_feet = np.cross(normal, [0, 0, 1])
    held_share = np.linalg.norm(line_of_feet @ frame.bases[nodes, 3:] * frame.held[nodes], axis=1)
    has_rotational_spring = frame.springs[nodes, 3:].any()
    return not ((held_share > 0.2).any() or has_rotational_spring)


def _knees(structure: Structure) -> Array:
    """Tell for each node whether a steep member meets a flatter one there."""
    frame = structure.frame
    is_steep = np.array([member.steep for member in structure.members])[frame.member]
    return _node_flags(frame, np.intersect1d(frame.ends[is_steep], frame.ends[~is_steep]))


def _restrained(structure: Structure, closely: bool) -> Array:
    """Tell for each node whether it is on a member that was given a minor buckling length.

    A member's own check covers its buckling over that length. `closely` counts only lengths up to half the member's.
    """
    frame = structure.frame
    members = structure.members
    given_lengths = [member.settings.buckling_lengths or (None, None) for member in members]
    minor_lengths = np.array([minor for _, minor in given_lengths], dtype=float)  # NaN where none is given
    longest = np.array([member.length / 2 if closely else np.inf for member in members])
    is_restrained = minor_lengths <= longest
    return _node_flags(frame, frame.ends[is_restrained[frame.member]])


def _within_web(structure: Structure) -> Array:
    """Tell for each node whether only web members meet there and one runs through, as in a K or an X.

    No bracing comes to such a joint.
    """
    frame = structure.frame
    is_web = np.array([member.is_web for member in structure.members])[frame.member]
    member_goes_on = np.diff(frame.member) == 0
    inner_nodes = frame.ends[:-1, 1][member_goes_on]
    return _node_flags(frame, np.setdiff1d(inner_nodes, frame.ends[~is_web]))


def _node_flags(frame: Frame, numbers: Array) -> Array:
    """Turn the numbers of some nodes into a flag for each node."""
    return np.isin(np.arange(len(frame.nodes)), numbers)


def _is_loaded_across(loads: MemberLoads, is_chosen: Array, normal: Array) -> bool:
    """Tell whether any load case pushes the chosen members [member] across their plane."""
    cases = []
    forces = []
    for point_load in loads.concentrated:
        if is_chosen[point_load.member]:
            cases.append(point_load.case)
            forces.append(point_load.force)
    for line_load in loads.distributed:
        if is_chosen[line_load.member]:
            half_length = (line_load.end - line_load.start) / 2
            cases += [line_load.case, line_load.case]
            forces += [half_length * line_load.at_start, half_length * line_load.at_end]

    across = np.bincount(cases, np.abs(np.array(forces) @ normal))
    whole = np.bincount(cases, np.linalg.norm(forces, axis=1))
    return bool((across > _ACROSS * whole).any())
