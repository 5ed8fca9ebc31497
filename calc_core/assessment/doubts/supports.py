"""Supports that nobody has stated: feet that may be pinned, and supports that may not be there at all."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

import numpy as np

from calc_core.analysis.linear.mechanisms import null_space
from calc_core.analysis.linear.solver import Solver
from calc_core.assessment.doubts.ways import Cause, OtherWay
from calc_core.base.arrays import Array
from calc_core.base.message import Message
from calc_core.framing.structure import Structure
from calc_core.framing.supports import Restraint, held_basis
from calc_core.loads.actions import Actions
from calc_core.model.frame import Frame
from calc_core.model.members import Member

_MOST_ROUNDS = 4
_STOREY = 2.5  # a shorter member at a foot is a piece of a column
# As multiples of a member's own stiffness EI / L, or of its inverse. The foot of a pinned portal has about 1.
_PROBE = 1e-3
_BY_A_HAIR = 20.0
_TAKES_PART = 0.05  # of the largest turn in a soft motion
_STILL = 1e-4  # of the largest movement in the free motions

_ONLY_IF_FIXED = Message("Rows that pass ONLY IF THE PROPOSED SUPPORTS ARE FIXED are NOT checked.")
_ONLY_IF_THERE = Message("Rows whose verdict depends on a support that is a guess are NOT checked.")


def with_pinned_feet(structure: Structure, actions: Actions) -> Iterator[OtherWay]:
    """Pin the proposed fixed supports, but about the axes on which the frame would then topple."""
    feet = {
        node: support
        for node, support in structure.supports.items()
        if support.proposed and support.kind == "fixed" and not support.by_wall
    }
    if not feet:
        return
    frame = _pinned_where_it_stands(
        structure.frame, {node: structure.members[one.member] for node, one in feet.items()}
    )
    if frame.held.sum() == structure.frame.held.sum():
        return
    yield OtherWay(
        structure=replace(structure, frame=frame),
        actions=actions,
        causes=[
            Cause(structure.members[support.member].label, node)
            for node, support in feet.items()
            if not frame.held[node].all()
        ],
        doubt=lambda labels: Message(
            "The supports that were proposed for {labels} may be fixed or pinned. Adopt them, and state which.",
            labels=labels,
        ),
        warning=_ONLY_IF_FIXED,
        may_relieve=False,
        is_noted=False,
    )


def _pinned_where_it_stands(frame: Frame, feet: Mapping[int, Member]) -> Frame:
    """Pin some supports, each under its member, but for the turns that the frame itself hardly resists.

    Nobody builds on pins what they would hold only by a hair, such as a plane frame against toppling.
    """
    pins = {node: np.vstack([np.eye(6)[:3], np.r_[0, 0, 0, member.direction]]) for node, member in feet.items()}
    nodes = np.array(list(feet))
    own_stiffness = np.array([member.EI / max(member.length, _STOREY) for member in feet.values()])
    springs = frame.springs.copy()
    springs[nodes, 3:] += _PROBE * own_stiffness[:, None]
    solver = Solver(replace(with_held(frame, pins), springs=springs))

    # A pin's last two freedoms are its turns. Their flexibility is measured against that of the member.
    turns = np.searchsorted(solver.free, 6 * nodes[:, None] + [4, 5]).ravel()
    scales = np.sqrt(own_stiffness).repeat(2)
    moments = np.zeros((len(solver.free), len(turns)))
    moments[turns, np.arange(len(turns))] = scales
    flexibility = scales[:, None] * solver.factors.approximate(moments)[turns]
    values, shapes = np.linalg.eigh((flexibility + flexibility.T) / 2)
    soft = shapes[:, values > _BY_A_HAIR] / scales[:, None]
    soft /= np.abs(soft).max(axis=0, initial=0)

    for node, at_foot in zip(feet, soft.reshape(len(nodes), 2, -1), strict=True):
        squares, ways = np.linalg.eigh(at_foot @ at_foot.T)
        pins[node] = np.vstack([pins[node], (solver.frame.bases[node][:, 4:] @ ways[:, squares > _TAKES_PART**2]).T])
    return with_held(frame, pins)


def without_guessed_supports(structure: Structure, actions: Actions) -> Iterator[OtherWay]:
    """Take away the supports that are a guess, wherever the frame then still stands.

    A post may stand and carry a beam, or hang from it. So the guesses of each reading also go by themselves.
    """
    guesses = {node: support for node, support in structure.supports.items() if support.is_guess}
    yield from _without(guesses, structure, actions)
    if len({support.may_hang for support in guesses.values()}) > 1:
        for may_hang in (True, False):
            some = {node: support for node, support in guesses.items() if support.may_hang == may_hang}
            yield from _without(some, structure, actions)


def _without(guesses: dict[int, Restraint], structure: Structure, actions: Actions) -> Iterator[OtherWay]:
    frame = _standing_without(structure.frame, guesses)
    if frame is None:
        return
    springs = frame.springs.copy()
    springs[[node for node in guesses if not frame.held[node].any()]] = 0
    frame = replace(frame, springs=springs)
    supports = {node: support for node, support in structure.supports.items() if frame.supported[node]}
    yield OtherWay(
        structure=replace(structure, frame=frame, supports=supports),
        actions=actions,
        causes=[Cause(structure.members[guesses[node].member].label, node) for node in guesses if node not in supports],
        doubt=lambda labels: Message(
            "The supports that were proposed for {labels} may not be there. Adopt them, and delete those that are not.",
            labels=labels,
        ),
        warning=_ONLY_IF_THERE,
    )


def with_held(frame: Frame, held: dict[int, Array]) -> Frame:
    """Let some nodes hold only the motions [motion, 6] that are given for each."""
    bases = frame.bases.copy()
    flags = frame.held.copy()
    for node, motions in held.items():
        bases[node], flags[node] = held_basis(motions, tolerance=1e-6)
    return replace(frame, bases=bases, held=flags)


def _standing_without(frame: Frame, nodes: Iterable[int]) -> Frame | None:
    """Take away the supports at some nodes, but for those that would move in a mechanism. None if all must stay."""
    spare = list(nodes)
    for _ in range(_MOST_ROUNDS):
        if not spare:
            break
        weakened = with_held(frame, dict.fromkeys(spare, np.zeros((1, 6))))
        solver = Solver(weakened)
        if not solver.factors.unresisted:
            return weakened
        movements = np.linalg.norm(null_space(solver), axis=(0, 2))
        spare = [node for node in spare if movements[node] <= _STILL * movements.max()]
    return None
