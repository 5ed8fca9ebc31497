"""Sense checks, as an engineer makes them: are the forces of the size of the loads, and is all the weight there?

Each connected part of the frame is compared with its own loads.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calc_core.analysis.linear.statics import Statics
from calc_core.analysis.linear.stations import V_U, V_V, N
from calc_core.assessment.doubts.holds import hold_mechanisms
from calc_core.assessment.doubts.supports import with_held
from calc_core.assessment.doubts.ways import Cause, OtherWay, without_verdict
from calc_core.assessment.rows import Table
from calc_core.base.arrays import Array
from calc_core.base.errors import in_mm
from calc_core.base.graphs import components
from calc_core.base.message import Message
from calc_core.codes.kinds import KINDS
from calc_core.framing.others import ON_THE_GROUND, UNSUPPORTED
from calc_core.framing.structure import Structure
from calc_core.loads.actions import Actions
from calc_core.model.frame import Frame
from calc_core.model.loads import MemberLoads
from calc_core.model.remarks import Log, Noted
from calc_core.model.results import PASS
from calc_core.model.study import SELF_WEIGHT

# As multiples of all the load on a part. A chord of a shallow truss has up to ten times that load.
_MOST_IN_A_MEMBER = 25.0
_MOST_UPRIGHT_REACTION = 5.0
_LARGE_UPLIFT = 0.1
_LEVER = 0.1  # m: a moment counts as a force at this distance
_BALANCE = 0.01  # of the carried weight
_LEAST_FORCE = 10.0  # N
_LEAST_UPLIFT = 200.0  # N: any fixing holds less

_ONLY_IF_ANCHORED = Message("Rows whose verdict depends on a support that is pulled upwards are NOT checked.")


class Uplift(NamedTuple):
    """A support or a bearing that nobody has stated, and that gravity pulls hard upwards."""

    member: int
    node: int
    link: int | None  # of a bearing that is no support
    force: float
    load: float  # all that is on the bars that are joined to it


def without_absurd_forces(table: Table, structure: Structure, actions: Actions, statics: Statics) -> Noted[Table]:
    """Take the verdicts from each part of the frame in which a force is far above all the load that causes it."""
    log = Log()
    frame = structure.frame
    members = list(table.members)
    for part, breach in dict(_absurd_forces(structure, actions, statics)).items():
        log.warn(Message("A force makes no sense: {breach}", breach=breach))
        gap = Message("its forces, which make no sense: {breach}", breach=breach)
        for number in np.flatnonzero(frame.part_of_member == part):
            if number not in structure.moving:
                members[number] = without_verdict(members[number], gap)
    return log.noted(table._replace(members=members))


def _absurd_forces(structure: Structure, actions: Actions, statics: Statics) -> Iterator[tuple[int, Message]]:
    """Yield the parts with such a force, each with its description. A part's worst comes last."""
    frame = structure.frame
    count = len(actions.cases)
    sizes, _ = _loads_by_group(actions.loads, frame, frame.part_of_node)
    # A change of temperature or a slip gives forces with no load at all.
    for imposed in (actions.loads.strains, actions.loads.slips, actions.loads.plate_strains):
        sizes[[load.case for load in imposed]] = np.inf

    stations = statics.stations
    in_members = np.abs(statics.forces[:count][..., [N, V_U, V_V]]).max(axis=2, initial=0)
    nodes = np.array(list(structure.supports), dtype=int)
    forces = np.hstack([in_members, np.abs(statics.reactions[:count, nodes, 2])])  # [case, place]
    parts = np.r_[frame.part_of_member[stations.member], frame.part_of_node[nodes]]
    limits = np.r_[np.full(len(stations.member), _MOST_IN_A_MEMBER), np.full(len(nodes), _MOST_UPRIGHT_REACTION)]
    excess = forces / (limits * sizes[:count, parts] + _LEAST_FORCE)

    for part in np.unique(parts[(excess > 1).any(axis=0)]):
        case, place = np.unravel_index((excess * (parts == part)).argmax(), excess.shape)
        if place < len(stations.member):
            label, point = structure.members[stations.member[place]].label, stations.points[place]
        else:
            node = nodes[place - len(stations.member)]
            label, point = structure.supports[node].label, frame.nodes[node]
        yield (
            part,
            Message(
                "'{label}' has {force:.4g} kN at {point} from a load of {load:.4g} kN in '{case}'. Look for two "
                "supports or joints that are close together, or members that are nearly in line, and make them one.",
                label=label,
                force=forces[case, place] / 1e3,
                point=in_mm(point),
                load=sizes[case, part] / 1e3,
                case=actions.cases[case].name,
            ),
        )


def find_uplifts(structure: Structure, actions: Actions, statics: Statics) -> list[Uplift]:
    """Find the uplifts that are large beside the load on their own bars, without the walls that those rest on."""
    frame = structure.frame
    triangles = frame.plating.mesh.node[frame.plating.mesh.corners]
    group_of = np.array(components(len(frame.nodes), np.vstack([frame.ends, triangles[:, :2], triangles[:, 1:]])))
    sizes, weights = _loads_by_group(actions.loads, frame, group_of)
    states = _gravity_states(actions, only_weighs=np.isclose(sizes, weights, rtol=0.01).all(axis=1))
    factors = statics.ties.completed(states)

    places: list[tuple[int, int, int | None]] = [(one.member, node, None) for node, one in structure.supports.items()]
    places += [(one.member, one.node, one.link) for one in structure.bearings if one.link is not None]
    pulls = [  # each [state]
        factors @ (-statics.reactions[:, node, 2] if link is None else statics.response.link_forces[:, link])
        for _, node, link in places
    ]
    # Load may also come on a group through links, which its reactions show.
    borne = np.zeros((len(states), sizes.shape[1]))
    for (_, node, _), pull in zip(places, pulls, strict=True):
        borne[:, group_of[node]] -= pull
    loads = np.maximum(states @ sizes, borne)

    uplifts = []
    for (member, node, link), pull in zip(places, pulls, strict=True):
        is_stated = link is None and not structure.supports[node].proposed
        load = loads[:, group_of[node]]
        state = int((pull - _LARGE_UPLIFT * load).argmax())
        is_large = pull[state] > _LARGE_UPLIFT * load[state] + _LEAST_UPLIFT
        if is_large and member >= 0 and not is_stated and member not in structure.moving:
            uplifts.append(Uplift(member, node, link, force=float(pull[state]), load=float(load[state])))
    return uplifts


def _gravity_states(actions: Actions, only_weighs: Array) -> Array:
    """Return the factors [state, case] of the permanent loads, alone and with each other case that only weighs."""
    each_case = np.eye(len(actions.cases), actions.loads.cases)
    is_permanent = np.array([KINDS[case.kind].permanent for case in actions.cases])
    is_gravity = only_weighs[: len(actions.cases)] & [
        case.kind not in ("wind", "temperature") for case in actions.cases
    ]
    permanent = is_permanent @ each_case
    return np.vstack([permanent, permanent + each_case[is_gravity & ~is_permanent]])


def without_lifted(table: Table, structure: Structure, uplifts: list[Uplift]) -> Noted[Table]:
    """Keep from passing the members that must be held down, where nobody has said that they are."""
    log = Log()
    members = list(table.members)
    for uplift in uplifts:
        row = members[uplift.member]
        breach = Message(
            "'{label}' pulls its support at {point} upwards with {force:.3g} kN, under a weight of {load:.3g} kN. If "
            "it is anchored there, state that support.",
            label=row.label,
            point=in_mm(structure.frame.nodes[uplift.node]),
            force=uplift.force / 1e3,
            load=uplift.load / 1e3,
        )
        log.warn(Message("A large uplift: {breach}", breach=breach))
        gap = Message("its anchorage: {breach}", breach=breach)
        members[uplift.member] = replace(row, gaps=(*row.gaps, gap))
    return log.noted(table._replace(members=members))


def lifted_off(structure: Structure, actions: Actions, uplifts: list[Uplift]) -> Iterator[OtherWay]:
    """Let the members lift off the supports that they pull hard upwards."""
    if not uplifts:
        return
    frame = structure.frame
    in_plan = [1, 1, 0, 1, 1, 1]
    nodes = [uplift.node for uplift in uplifts if uplift.link is None]
    frame = with_held(frame, {node: frame.bases[node].T[frame.held[node]] * in_plan for node in nodes})
    stiffness = frame.plating.links.stiffness.copy()
    stiffness[[uplift.link for uplift in uplifts if uplift.link is not None]] = 0
    frame = frame.relinked(replace(frame.plating.links, stiffness=stiffness))
    supports = {node: support for node, support in structure.supports.items() if frame.supported[node]}
    yield OtherWay(
        structure=hold_mechanisms(replace(structure, frame=frame, supports=supports)).value,
        actions=actions,
        causes=[Cause(structure.members[uplift.member].label, uplift.node) for uplift in uplifts],
        doubt=lambda labels: Message(
            "{labels} may lift off a support. If it is anchored there, state that support.", labels=labels
        ),
        warning=_ONLY_IF_ANCHORED,
    )


def with_weight_balanced(table: Table, weights: Mapping[str, float]) -> Noted[Table]:
    """Keep all rows from passing if the reactions to the self-weight are not the weight that the frame carries."""
    log = Log()
    carried = sum(weight for share, weight in weights.items() if share not in (ON_THE_GROUND, UNSUPPORTED))
    reaction = table.reactions[SELF_WEIGHT][:, 2].sum() if SELF_WEIGHT in table.reactions else carried
    if abs(reaction - carried) <= _BALANCE * carried + _LEAST_FORCE:
        return log.noted(table)
    breach = Message(
        "the supports take {reaction:.4g} kN of a weight of {weight:.4g} kN. Check the model in parts, to find where "
        "the difference arises.",
        reaction=reaction / 1e3,
        weight=carried / 1e3,
    )
    log.warn(Message("The weight does NOT balance: {breach}", breach=breach))
    gap = Message("its load, since {breach}", breach=breach)
    members, components = (
        [replace(row, gaps=(gap,)) if row.status == PASS else row for row in rows]
        for rows in (table.members, table.components)
    )
    return log.noted(table._replace(members=members, components=components))


def _loads_by_group(loads: MemberLoads, frame: Frame, group_of: Array) -> tuple[Array, Array]:
    """Add up the sizes of the loads [case, group of nodes] whatever their directions, and their downward parts."""
    of_member = group_of[frame.first_node]
    sizes = np.zeros((loads.cases, group_of.max(initial=0) + 1))
    weights = np.zeros_like(sizes)

    def add(cases: Array, groups: Array, forces: Array) -> None:
        size = np.linalg.norm(forces[:, :3], axis=1) + np.linalg.norm(forces[:, 3:], axis=1) / _LEVER
        np.add.at(sizes, (cases, groups), size)
        np.add.at(weights, (cases, groups), -forces[:, 2])

    if loads.concentrated:
        cases, members, _, forces, moments = map(np.array, zip(*loads.concentrated, strict=True))
        add(cases, of_member[members], np.c_[forces, moments])
    if loads.distributed:
        cases, members, starts, ends, *at_ends = map(np.array, zip(*loads.distributed, strict=True))
        for per_metre in at_ends:
            add(cases, of_member[members], per_metre * (ends - starts)[:, None] / 2)
    for case, nodes, forces in loads.on_nodes:
        add(np.full(len(nodes), case), group_of[nodes], forces)
    return sizes, weights
