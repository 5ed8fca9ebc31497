"""A part that is a mechanism is held, so that the rest can be analysed. Its own rows get no verdict.

Each free motion gets one hold, whose force follows from equilibrium alone, and so stiffens nothing else.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from calc_core.analysis.linear.mechanisms import FreeMotion, free_motions
from calc_core.analysis.linear.solver import Solver
from calc_core.analysis.linear.statics import Statics
from calc_core.analysis.linear.ties import SlackError
from calc_core.assessment.doubts.ways import Cause, OtherWay
from calc_core.assessment.rows import Table
from calc_core.base.arrays import Array
from calc_core.base.errors import in_mm
from calc_core.base.message import Message
from calc_core.framing.others import MEMBERS, ON_MEMBERS, UNSUPPORTED
from calc_core.framing.structure import Hold, Structure
from calc_core.loads.actions import Actions
from calc_core.model.frame import Frame
from calc_core.model.plating import LINK_STIFFNESS, Links
from calc_core.model.remarks import Log, Noted
from calc_core.model.study import SELF_WEIGHT

_MOST_ROUNDS = 10

_MECHANISM = Message(
    "Parts of the structure are a MECHANISM, and are NOT checked. They were held where they move most, and the load "
    "that this takes is in no reaction."
)
_WARNING = Message("Rows whose verdict depends on how a mechanism is held are NOT checked.")


def hold_mechanisms(structure: Structure) -> Noted[Structure]:
    """Hold each free motion of a structure from outside."""
    log = Log()
    for _ in range(_MOST_ROUNDS):
        solver = Solver(structure.frame)
        if not solver.factors.unresisted:
            break
        structure = _with_holds(structure, free_motions(solver))
    log.warn_of(_MECHANISM, (label for hold in structure.holds for label in _labels(hold, structure)))
    return log.noted(structure)


def with_ties_pushing(structure: Structure, error: SlackError) -> Noted[Structure]:
    """Let the ties push in each part in which some go slack, and count all of that part as a mechanism."""
    log = Log()
    log.warn(error.message)
    parts = structure.frame.part_of_member
    numbers = np.flatnonzero(np.isin(parts, parts[list(error.members)])).tolist()
    members = list(structure.members)
    for number in numbers:
        if (member := members[number]).is_tie:
            settings = replace(member.settings, role="beam", ends=("pinned", "pinned"))
            members[number] = replace(member, solid=replace(member.solid, settings=settings))
    gap = Message("its forces. {mechanism}", mechanism=error.message)
    return log.noted(replace(structure, members=members, slack={**structure.slack, **dict.fromkeys(numbers, gap)}))


def nothing_stands(structure: Structure) -> bool:
    """Tell whether all the members move in some mechanism, or all the shells if there are no members."""
    if structure.members:
        return len(structure.moving) == len(structure.members)
    moving = {plate for hold in structure.holds for plate in hold.plates}
    return moving.issuperset(structure.frame.plating.mesh.plate.tolist())


def without_moving(table: Table, structure: Structure) -> Table:
    """Take all checks from the members that move in a mechanism, and from the joints of those members."""
    members = list(table.members)
    for number, gap in structure.moving.items():
        row = members[number]
        members[number] = replace(row, checks=(), gaps=(*row.gaps, gap), by_combination=None)

    components = list(table.components)
    for n, row in enumerate(components):
        for number, gap in structure.moving.items():
            member = structure.members[number]
            if member.distance_to(np.array(row.start)) <= member.depth:
                components[n] = replace(row, checks=(), gaps=(*row.gaps, gap), by_combination=None)
    return table._replace(members=members, components=components)


def with_weight_on_holds(structure: Structure, actions: Actions, statics: Statics) -> Structure:
    """Count the self-weight that the holds take as unsupported."""
    names = [case.name for case in actions.cases]
    if not structure.holds or SELF_WEIGHT not in names:
        return structure
    (factors,) = statics.ties.completed(np.eye(1, actions.loads.cases, names.index(SELF_WEIGHT)))
    forces = factors @ statics.response.link_forces
    on_holds = -float(sum(forces[hold.link] * hold.weights[2] for hold in structure.holds))

    weights = dict(structure.weights)
    of_members = min(on_holds, weights[MEMBERS])
    weights[MEMBERS] -= of_members
    weights[ON_MEMBERS] -= on_holds - of_members
    weights[UNSUPPORTED] += on_holds
    return replace(structure, weights=weights)


def held_by_the_rest(structure: Structure, actions: Actions) -> Iterator[OtherWay]:
    """Let what stands hold the mechanisms that are joined to it, as it would if their joints were rigid."""
    frame = structure.frame
    anchored = [hold for hold in structure.holds if hold.anchor is not None]
    if not anchored:
        return
    anchors = np.array([hold.anchor for hold in anchored])
    weights = np.array([hold.weights for hold in anchored])
    arms = frame.nodes[[hold.node for hold in anchored]] - frame.nodes[anchors]
    weights[:, 3:] += np.cross(arms, weights[:, :3])
    # These terms join the holds' own links, and so add no stiffness of their own.
    on_anchors = Links(
        link=np.array([hold.link for hold in anchored]) - len(frame.plating.links.stiffness),
        node=anchors,
        weights=-weights,
        reacts=np.zeros(len(anchors), dtype=bool),
    )
    yield OtherWay(
        structure=replace(structure, frame=frame.with_links(on_anchors)),
        actions=actions,
        causes=[Cause(label, hold.node) for hold in anchored for label in _labels(hold, structure)],
        doubt=lambda labels: Message(
            "It may have to hold {labels}, which is a mechanism. Support or brace that.", labels=labels
        ),
        warning=_WARNING,
    )


def _with_holds(structure: Structure, motions: Sequence[FreeMotion]) -> Structure:
    frame = structure.frame
    first = len(frame.plating.links.stiffness)
    is_still = ~np.any([motion.nodes for motion in motions], axis=0)
    is_still[frame.plating.flat_nodes] = False
    holds = [
        Hold(
            link=first + number,
            node=motion.node,
            weights=motion.weights,
            anchor=_anchor(frame, motion, np.flatnonzero(is_still)),
            members=tuple(motion.members.tolist()),
            plates=tuple(motion.plates.tolist()),
            gap=_gap(frame, motion),
        )
        for number, motion in enumerate(motions)
    ]
    links = Links(
        stiffness=np.full(len(holds), LINK_STIFFNESS),
        link=np.arange(len(holds)),
        node=np.array([hold.node for hold in holds]),
        weights=np.array([hold.weights for hold in holds]),
        reacts=np.zeros(len(holds), dtype=bool),
    )
    plates = list(structure.plates)
    for number, gap in {number: hold.gap for hold in holds for number in hold.plates}.items():
        plates[number] = replace(plates[number], gaps=(*plates[number].gaps, gap))
    return replace(structure, frame=frame.with_links(links), holds=(*structure.holds, *holds), plates=tuple(plates))


def _anchor(frame: Frame, motion: FreeMotion, still_nodes: Array) -> int | None:
    """Find the still node that is nearest to a motion, in its own part of the frame. Those of its joints come first."""
    candidates = still_nodes[frame.part_of_node[still_nodes] == frame.part_of_node[motion.node]]
    joints = np.intersect1d(candidates, frame.ends[np.isin(frame.member, motion.members)])
    candidates = joints if len(joints) else candidates
    if not len(candidates):
        return None
    return int(candidates[np.linalg.norm(frame.nodes[candidates] - frame.nodes[motion.node], axis=1).argmin()])


def _gap(frame: Frame, motion: FreeMotion) -> Message:
    if motion.only_turns:
        return Message(
            "its forces, since it can spin without resistance, as at {point}. Hold the twist with a fork, roller or "
            "fixed support in place of a pinned one.",
            point=in_mm(frame.nodes[motion.node]),
        )
    return Message(
        "its forces, since it is part of a mechanism that moves most at {point}, mainly along {axis}. Add a support or "
        "a brace there, fix a support, or make pinned ends rigid.",
        point=in_mm(frame.nodes[motion.node]),
        axis="XYZ"[np.abs(motion.weights[:3]).argmax()],
    )


def _labels(hold: Hold, structure: Structure) -> list[str]:
    """Name what moves in a hold's motion. If only a joint turns, those are the members that meet there."""
    frame = structure.frame
    members = hold.members or frame.member[(frame.ends == hold.node).any(axis=1)].tolist()
    return [*(structure.members[n].label for n in members), *(structure.plates[n].label for n in hold.plates)]
