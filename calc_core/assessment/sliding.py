"""A roof or a floor is kept from sliding off the walls that bear it, but only where nothing else holds it."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from calc_core.analysis.linear.solver import Loading, Solver
from calc_core.base.arrays import Array
from calc_core.base.message import Message
from calc_core.framing.structure import Structure
from calc_core.model.frame import Frame
from calc_core.model.plating import LINK_STIFFNESS, Links
from calc_core.model.remarks import Log, Noted

_PROBE = 1e5  # N/m: of the links while the frame's own stiffness is measured
_NO_HOLD = 5e3  # N/m: a frame that is softer than this, as by the torsion of its bars, does not hold itself
_WAYS = 3  # along X, along Y, and about the vertical

_HELD_BY_WALLS = Message(
    "Nothing else keeps a part of the structure from sliding off its walls as a whole, so its bearings share its "
    "sideways load evenly. The walls are NOT checked for that."
)


def held_on_walls(structure: Structure, mend: Callable[[Structure], Noted[Structure]]) -> Noted[Structure]:
    """Add the steadying links that a structure needs.

    `mend` removes its other mechanisms. It gets a structure that cannot slide, so that it sees only those.
    """
    count = len(structure.steadying.stiffness)
    if not count:
        return mend(structure)
    log = Log()
    first = len(structure.frame.plating.links.stiffness)
    probes = replace(structure.steadying, stiffness=np.full(count, _PROBE))
    structure = log.take(mend(_with_links(structure, structure.frame.plating.links.joined(probes))))

    needed = _needed(structure.frame, probes, first)
    links = structure.frame.plating.links
    is_kept = (links.link < first) | (links.link >= first + count)
    links = Links(
        stiffness=links.stiffness,
        link=links.link[is_kept],
        node=links.node[is_kept],
        weights=links.weights[is_kept],
        reacts=links.reacts[is_kept],
    )
    for part, mixture in needed:
        links = links.joined(_mixed(probes, part, mixture))
        log.assume(_HELD_BY_WALLS)
    return log.noted(_with_links(structure, links))


def _with_links(structure: Structure, links: Links) -> Structure:
    return replace(structure, frame=structure.frame.relinked(links))


def _needed(frame: Frame, probes: Links, first: int) -> list[tuple[int, Array]]:
    """Find the ways in which each part slides freely, each as a mixture of its three links.

    The probes are in the frame, from its link `first` on.
    """
    parts = len(probes.stiffness) // _WAYS
    solver = Solver(frame)
    if solver.factors.unresisted:  # the error that follows is then about the true mechanism
        return [(part, way) for part in range(parts) for way in np.eye(_WAYS)]

    # All parts are pushed at once, since they hardly move each other.
    nodal = np.zeros((_WAYS, len(frame.nodes), 6))
    np.add.at(nodal, (probes.link % _WAYS, probes.node), probes.weights)
    forces = solver.solve(Loading.of_nodes(frame, nodal)).link_forces[:, first : first + _WAYS * parts]
    needed = []
    for part, in_probes in enumerate(forces.reshape(_WAYS, parts, _WAYS).transpose(1, 0, 2)):
        shares, mixtures = np.linalg.eigh((in_probes + in_probes.T) / 2)
        needed += [(part, mixture) for mixture in mixtures.T[shares > _PROBE / (_PROBE + _NO_HOLD)]]
    return needed


def _mixed(probes: Links, part: int, mixture: Array) -> Links:
    """Make one stiff link from the three of a part."""
    is_own = probes.link // _WAYS == part
    return Links(
        stiffness=np.array([LINK_STIFFNESS]),
        link=np.zeros(is_own.sum(), dtype=int),
        node=probes.node[is_own],
        weights=probes.weights[is_own] * mixture[probes.link[is_own] % _WAYS, None],
        reacts=probes.reacts[is_own],
    )
