"""The analytical frame: nodes, and straight elements between them, as arrays."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from calc_core.base.arrays import Array
from calc_core.base.graphs import components
from calc_core.model.plating import Links, Plating


@dataclass(frozen=True, eq=False)
class Frame:
    """The nodes and elements on which the analysis works.

    Elements are sorted by member, then by station, and a member's elements follow each other without a gap. A station
    is a distance from the start of a member.

    An element's axes are x along it, and its section's principal axes u and v. Its freedoms are
    (x, u, v, about x, about u, about v) at its start, then at its end.

    A node has six freedoms in axes of its own, so that a support may be skew. Elsewhere these are the global axes.
    """

    nodes: Array  # [node, xyz]
    bases: Array  # [node, 6, 6]: the columns are the node's freedoms, in global axes
    held: Array  # [node, freedom]: in the node's axes
    springs: Array  # [node, freedom]: stiffness, in global axes
    ends: Array  # [element, 2]: the nodes at its start and its end
    member: Array  # [element]: the member that it is part of
    station: Array  # [element]: where on its member it starts
    length: Array  # [element]
    origin: Array  # [element, xyz]: where it starts
    axes: Array  # [element, (x, u, v), xyz]
    rigidity: Array  # [element, (EA, GIt, EI1, EI2)]
    hinged: Array  # [element, 2]: both bending moments are released at that end; torsion never is
    curvature: Array  # [member, (u, v)]: of the true axis of a piece of a curved member
    member_length: Array  # [member]
    braced: Array  # [node]: it is held only by bracing that is assumed, and is no support
    plating: Plating = field(default_factory=Plating)

    @cached_property
    def tips(self) -> Array:
        """The points [element, 2, xyz] at which the flexible part of each element starts and ends."""
        far_tips = self.origin + self.length[:, None] * self.axes[:, 0]
        return np.stack([self.origin, far_tips], axis=1)

    @cached_property
    def arms(self) -> Array:
        """The rigid arms [element, 2, xyz] from each element's nodes to its tips."""
        return self.tips - self.nodes[self.ends]

    @cached_property
    def first_element(self) -> Array:
        """The first element of each member, and then the count: member n has those from entry n up to entry n + 1."""
        member_count = len(self.member_length)
        return np.searchsorted(self.member, np.arange(member_count + 1))

    @cached_property
    def first_node(self) -> Array:
        """The node at which each member starts."""
        return self.ends[self.first_element[:-1], 0]

    @cached_property
    def supported(self) -> Array:
        """Whether each node has a support, rigid or sprung."""
        supported = (self.held.any(axis=1) | self.springs.any(axis=1)) & ~self.braced
        supported[self.plating.flat_nodes] = False
        return supported

    @cached_property
    def is_skew(self) -> Array:
        """Whether each node has axes of its own."""
        return (self.bases != np.eye(6)).any(axis=(1, 2))

    @cached_property
    def propped(self) -> Array:
        """Whether each node is held by something other than a support or the bars that meet there."""
        return np.isin(np.arange(len(self.nodes)), self.plating.propped_nodes)

    @cached_property
    def cover(self) -> Array:
        """The number of each element's cover among those of the plating; -1 if no floor is fixed to it."""
        numbers = np.full(len(self.length), -1)
        middles = self.station + self.length / 2
        for number, cover in enumerate(self.plating.covers):
            elements = np.arange(self.first_element[cover.member], self.first_element[cover.member + 1])
            numbers[elements[(cover.start < middles[elements]) & (middles[elements] < cover.end)]] = number
        return numbers

    @cached_property
    def part_of_node(self) -> Array:
        """The number of each node's part. Parts share no bar, triangle or link, and so do not act on each other."""
        links = self.plating.links
        triangles = self.plating.mesh.node[self.plating.mesh.corners]
        count = len(self.nodes)
        pairs = np.vstack([self.ends, triangles[:, :2], triangles[:, 1:], np.c_[links.node, count + links.link]])
        return np.array(components(count + len(links.stiffness), pairs)[:count], dtype=int)

    @cached_property
    def part_of_member(self) -> Array:
        """The number of each member's part."""
        return self.part_of_node[self.first_node]

    def with_links(self, links: Links) -> "Frame":
        """Return the frame with some links added after those that it has."""
        return self.relinked(self.plating.links.joined(links))

    def relinked(self, links: Links) -> "Frame":
        """Return the frame with these links in place of its own."""
        return replace(self, plating=replace(self.plating, links=links))

    def locate(self, members: Array, stations: Array) -> tuple[Array, Array]:
        """Find the element at each station of those members, and the distance along that element.

        On an overhang that was too short to keep, the distance is negative or more than the element's length.
        """
        # The members are laid along one line, well apart, so that one search serves them all.
        pitch = 2 * (self.station + self.length).max() + 10
        element_starts = self.member * pitch + self.station
        element = np.searchsorted(element_starts, members * pitch + stations, side="right") - 1
        element = element.clip(self.first_element[members], self.first_element[members + 1] - 1)
        return element, stations - self.station[element]

    def with_nodes(self, points: Array) -> "Frame":
        """Return the frame with free nodes added at the points [point, xyz], after those that it has."""
        count = len(points)
        return replace(
            self,
            nodes=np.vstack([self.nodes, points]),
            bases=np.concatenate([self.bases, np.broadcast_to(np.eye(6), (count, 6, 6))]),
            held=np.vstack([self.held, np.zeros((count, 6), dtype=bool)]),
            springs=np.vstack([self.springs, np.zeros((count, 6))]),
            braced=np.r_[self.braced, np.zeros(count, dtype=bool)],
        )

    def subdivided(self, parts: int) -> "Frame":
        """Return the frame with each element in equal parts. The nodes keep their numbers, and the new ones follow."""
        count = len(self.length)
        parent, part = np.divmod(np.arange(count * parts), parts)
        length = self.length[parent] / parts
        origin = self.origin[parent] + (part * length)[:, None] * self.axes[parent, 0]
        inner_nodes = len(self.nodes) + np.arange(count * (parts - 1)).reshape(count, parts - 1)
        nodes_along = np.c_[self.ends[:, 0], inner_nodes, self.ends[:, 1]]  # [parent, parts + 1]
        return replace(
            self.with_nodes(origin[part > 0]),
            ends=np.c_[nodes_along[:, :-1].ravel(), nodes_along[:, 1:].ravel()],
            member=self.member[parent],
            station=self.station[parent] + part * length,
            length=length,
            origin=origin,
            axes=self.axes[parent],
            rigidity=self.rigidity[parent],
            hinged=self.hinged[parent] & np.c_[part == 0, part == parts - 1],
        )
