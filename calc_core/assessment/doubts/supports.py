"""Supports that nobody has stated: feet that may be pinned, and supports that may not be there at all."""

from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from calc_core.analysis.linear.mechanisms import null_space
from calc_core.analysis.linear.solver import Solver
from calc_core.assessment.doubts.ways import Cause, OtherWay
from calc_core.base.arrays import Array
from calc_core.base.graphs import components
from calc_core.base.message import Message
from calc_core.framing.structure import Structure
from calc_core.framing.supports import Restraint, held_basis
from calc_core.loads.actions import Actions
from calc_core.model.frame import Frame

_MOST_ROUNDS = 4
_IN_LINE = 0.1  # on plan, of the feet of a plane frame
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
    frame = _standing_with(structure.frame, _pins(structure.frame, feet), restores_whole=False)
    if frame is None:
        return
    # Twist is held only now. It would barely stop a frame from toppling about feet at two levels, and so hide that.
    twists = {node: np.r_[0, 0, 0, structure.members[support.member].direction] for node, support in feet.items()}
    frame = with_held(frame, {node: np.vstack([frame.bases[node].T[frame.held[node]], twists[node]]) for node in feet})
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


def _pins(frame: Frame, feet: Collection[int]) -> dict[int, Array]:
    """Give each foot the motions of a pin. A frame on one line of feet keeps its hold against toppling about that line.

    Feet at several levels are not in line in space, yet pins there would hold the frame only by a hair.
    """
    held = dict.fromkeys(feet, np.eye(6)[:3])
    part_of = np.array(components(len(frame.nodes), frame.ends.tolist()))
    with_plates = set(part_of[np.r_[frame.plating.links.node, frame.plating.mesh.node].astype(int)])
    for part in {part_of[node] for node in feet} - with_plates:
        nodes = np.flatnonzero(frame.supported & (part_of == part))
        plan = frame.nodes[nodes, :2] - frame.nodes[nodes, :2].mean(axis=0)
        across, along = np.linalg.eigh(plan.T @ plan)[1].T
        if np.ptp(plan @ across) < _IN_LINE < np.ptp(plan @ along):
            toppling = np.r_[0, 0, 0, along, 0]
            held |= {node: np.vstack([held[node], toppling]) for node in nodes.tolist() if node in held}
    return held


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
    frame = _standing_with(structure.frame, dict.fromkeys(guesses, np.zeros((1, 6))), restores_whole=True)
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


def _standing_with(frame: Frame, held: dict[int, Array], restores_whole: bool) -> Frame | None:
    """Weaken some supports as far as the frame still stands. Return None if none can be weakened.

    A support that moves in a mechanism gets back what it held against that movement, or else all that it held.
    """
    held = dict(held)
    for _ in range(_MOST_ROUNDS):
        weakened = with_held(frame, held)
        if weakened.held.sum() == frame.held.sum():
            break
        solver = Solver(weakened)
        if not solver.factors.unresisted:
            return weakened
        movements = null_space(solver)
        least = _STILL * np.linalg.norm(movements, axis=(0, 2)).max()
        for node in list(held):
            _, sizes, ways = np.linalg.svd(movements[:, node], full_matrices=False)
            if restores_whole and sizes[0] > least:
                del held[node]
            elif sizes[0] > least:
                held[node] = np.vstack([held[node], ways[sizes > least]])
    return None
