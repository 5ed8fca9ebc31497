"""Members that could spin about their own axis only because pins are ideal. Any real connection stops that."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import scipy.sparse as sparse

from calc_core.analysis.linalg.factors import Factors
from calc_core.analysis.linear.solver import Solver
from calc_core.base.arrays import Array, largest_in_groups
from calc_core.base.graphs import components
from calc_core.base.message import Message
from calc_core.framing.hinges import is_in_shell
from calc_core.framing.structure import Structure
from calc_core.framing.supports import held_basis
from calc_core.model.frame import Frame
from calc_core.model.members import Member
from calc_core.model.plating import Links
from calc_core.model.remarks import Log, Noted

_TRIAL_MOTIONS = 3  # mixtures of the free turns, so that none is missed by chance
_STILL = 1e-4  # of the largest turn
_ABOUT_AXIS = 0.99  # the share of a node's turn that is about a member's axis, if that member only spins

_BY_SUPPORT = Message(
    "Pinned supports hold these members against spinning about their own axes, as any base plate or bearing does."
)
_BY_FLOOR = Message("A diaphragm holds the columns against twist, also where its beams are pinned to them.")
_BY_CONNECTION = Message(
    "These members do not spin about their own axes: the connection of a member that is pinned to them stops that."
)


def stop_spinning(structure: Structure) -> Noted[Structure]:
    """Hold each member that would spin among pinned ones: at its supports, or else by one of those connections.

    A frame with rigid joints that stands as it is stays as it is. In simple construction every column's foot holds its
    twist, which would otherwise be left to the torsion of a brace.
    """
    log = Log()
    frame = structure.frame
    if structure.has_cables or not structure.members or (not frame.hinged.any() and frame.plating.is_empty):
        return log.noted(structure)

    def label_of(element: int) -> str:
        return structure.members[frame.member[element]].label

    is_simple_column = np.array([bool(member.simple) and member.steep for member in structure.members], dtype=bool)
    pins = [node for node, support in structure.supports.items() if support.kind == "pinned"]
    at_feet = np.isin(frame.ends, pins) & ~frame.hinged & is_simple_column[frame.member, None]
    frame = _with_twist_held(frame, at_feet)
    log.assume_of(_BY_SUPPORT, map(label_of, np.flatnonzero(at_feet.any(axis=1))))

    frame = log.take(_with_columns_held_by_floors(frame, structure.members))

    shafts = list(_shafts(frame))
    if shafts and Solver(frame).factors.unresisted:
        at_supports = np.zeros_like(frame.hinged)
        for elements in shafts:
            holder = _stiffest_pinned_end(frame, elements)
            is_at_pin = np.isin(frame.ends[elements], pins)
            if holder is not None and is_at_pin.any():
                at_supports[elements] = is_at_pin
                log.assume_of(_BY_SUPPORT, map(label_of, elements))
            elif holder is not None:
                element, end = np.array(holder)[:, None]
                frame = frame.with_links(_connections(frame, element, end, axes=frame.axes[elements[:1], 0]))
                log.assume_of(_BY_CONNECTION, map(label_of, elements))
        frame = _with_twist_held(frame, at_supports)
    return log.noted(structure if frame is structure.frame else replace(structure, frame=frame))


def _with_columns_held_by_floors(frame: Frame, members: Sequence[Member]) -> Noted[Frame]:
    """Let a column turn about its axis only as the floor does, where all the beams under a diaphragm are pinned to it.

    Otherwise the wind on a beam that ends at its face would twist an open column from the roof down to its foot.
    """
    log = Log()
    is_steep = np.array([member.steep for member in members], dtype=bool)[frame.member, None]
    column_at = np.full(len(frame.nodes), -1)  # an element, by node
    element, end = np.nonzero(is_steep & ~frame.hinged)
    column_at[frame.ends[element, end]] = element
    is_in_floor = ((frame.cover >= 0) & (frame.ends[:, 0] != frame.ends[:, 1]))[:, None] & ~is_steep
    column_at[frame.ends[is_in_floor & ~frame.hinged]] = -1

    element, end = np.nonzero(is_in_floor & (column_at[frame.ends] >= 0))
    if not len(element):
        return log.noted(frame)
    _, joint = np.unique(frame.ends[element, end], return_inverse=True)
    stiffest = largest_in_groups(frame.rigidity[element, 3] / frame.length[element], joint)
    element, end = element[stiffest], end[stiffest]
    axes = frame.axes[column_at[frame.ends[element, end]], 0]
    log.assume(_BY_FLOOR)
    return log.noted(frame.with_links(_connections(frame, element, end, axes)))


def _with_twist_held(frame: Frame, at_ends: Array) -> Frame:
    """Let the supports at some element ends [element, 2] hold the twist of those elements, unless they have springs."""
    at_ends = at_ends & ~frame.springs[frame.ends, 3:].any(axis=2)
    if not at_ends.any():
        return frame
    bases = frame.bases.copy()
    held = frame.held.copy()
    # Two twists at one node would clamp it, so the steepest element decides.
    ends = sorted(np.argwhere(at_ends).tolist(), key=lambda end: abs(frame.axes[end[0], 0, 2]))
    for node, element in {frame.ends[element, end]: element for element, end in ends}.items():
        motions = np.vstack([bases[node].T[held[node]], np.r_[0, 0, 0, frame.axes[element, 0]]])
        bases[node], held[node] = held_basis(motions, tolerance=1e-6)
    return replace(frame, bases=bases, held=held)


def _shafts(frame: Frame) -> Iterator[Array]:
    """Yield the elements of each straight line that can spin while no joint moves."""
    is_kept = ~_hangs_on_the_rest(frame)
    restraints = _restraints_on_turning(frame, is_kept)
    factors = Factors((restraints.T @ restraints).tocsc())
    if not factors.unresisted:
        return
    turns = factors.free_motions(_TRIAL_MOTIONS).reshape(-1, 3, _TRIAL_MOTIONS)[
        frame.ends
    ]  # [element, end, xyz, trial]
    sizes = np.linalg.norm(turns, axis=(2, 3))
    twists = np.linalg.norm(np.einsum("enit,ei->ent", turns, frame.axes[:, 0]), axis=2)
    spins = is_kept & ((sizes > _STILL * sizes.max()) & (twists > _ABOUT_AXIS * sizes)).all(axis=1)

    shaft_of = np.array(components(len(frame.nodes), frame.ends[spins].tolist()))[frame.ends[:, 0]]
    for shaft in np.unique(shaft_of[spins]):
        yield np.flatnonzero(spins & (shaft_of == shaft))


def _hangs_on_the_rest(frame: Frame) -> Array:
    """Tell for each element whether it is part of a bracket or an overhang, which only turns with its root."""
    count = len(frame.nodes)
    is_held = frame.supported | frame.braced
    is_held[frame.plating.links.node] = True
    is_held[frame.plating.mesh.node] = True
    hangs = np.zeros(len(frame.length), dtype=bool)
    while True:
        is_tip = (np.bincount(frame.ends[~hangs].ravel(), minlength=count) == 1) & ~is_held
        outermost = is_tip[frame.ends].any(axis=1) & ~hangs
        if not outermost.any():
            return hangs
        hangs |= outermost


def _restraints_on_turning(frame: Frame, is_kept: Array) -> sparse.csr_matrix:
    """Return the combinations [restraint, 3 node + xyz] of the nodes' turns that strain something if no joint moves."""
    count = len(frame.nodes)

    def about(nodes: Array, axes: Array, rows: Array | None = None) -> sparse.csr_matrix:
        rows = np.arange(len(nodes)) if rows is None else rows
        entries = axes.ravel(), (np.repeat(rows, 3), (3 * nodes[:, None] + np.arange(3)).ravel())
        return sparse.csr_matrix(entries, shape=(rows.max(initial=-1) + 1, 3 * count))

    starts, ends = frame.ends[is_kept].T
    along = frame.axes[is_kept, 0]
    torsion = about(starts, along) - about(ends, along)
    element, end = np.nonzero(~frame.hinged & is_kept[:, None])
    bending = [about(frame.ends[element, end], frame.axes[element, axis]) for axis in (1, 2)]

    node, freedom = np.nonzero(frame.held)
    supports = about(node, frame.bases[node, 3:, freedom])
    has_no_bar = np.bincount(frame.ends[is_kept].ravel(), minlength=count) == 0
    node, axis = np.nonzero((frame.springs[:, 3:] > 0) | (has_no_bar | is_in_shell(frame))[:, None])
    springs_and_shells = about(node, np.eye(3)[axis])

    links = frame.plating.links
    only_turns = ~np.isin(links.link, links.link[links.weights[:, :3].any(axis=1)])
    twist_links = about(links.node[only_turns], links.weights[only_turns, 3:], rows=links.link[only_turns])
    return sparse.vstack([torsion, *bending, supports, springs_and_shells, twist_links], format="csr")


def _stiffest_pinned_end(frame: Frame, shaft: Array) -> tuple[int, int] | None:
    """Find the (element, end) that is pinned to a shaft from the side, and best able to hold it."""
    lies_across = np.abs(frame.axes[:, 0] @ frame.axes[shaft[0], 0]) < _ABOUT_AXIS
    joins_two_nodes = frame.ends[:, 0] != frame.ends[:, 1]
    is_pinned_to_it = np.isin(frame.ends, frame.ends[shaft]) & frame.hinged & (lies_across & joins_two_nodes)[:, None]
    ends = [(element, end) for element, end in np.argwhere(is_pinned_to_it).tolist()]
    return max(ends, key=lambda end: frame.rigidity[end[0], 3] / frame.length[end[0]], default=None)


def _connections(frame: Frame, elements: Array, ends: Array, axes: Array) -> Links:
    """Make links by which the nodes at some pinned ends turn about axes [link, xyz] only as those elements swing."""
    near = frame.ends[elements, ends]
    far = frame.ends[elements, 1 - ends]
    chords = frame.nodes[far] - frame.nodes[near]
    lengths = np.linalg.norm(chords, axis=1, keepdims=True)
    across = axes - (axes * chords).sum(axis=1, keepdims=True) * chords / lengths**2
    swings = np.cross(across, chords) / lengths**2  # for a unit movement of the far node
    return Links(
        stiffness=3 * frame.rigidity[elements, 3] / lengths[:, 0],
        link=np.tile(np.arange(len(elements)), 2),
        node=np.r_[near, far],
        weights=np.vstack([np.c_[swings, across], np.c_[-swings, 0 * across]]),
        reacts=np.zeros(2 * len(elements), dtype=bool),
    )
