"""The structure that stands, and how to find things in it by the names of what was drawn."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array
from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.framing.contacts import CONTACT
from calc_core.framing.locating import OUTSIDE
from calc_core.framing.others import Others
from calc_core.framing.proximity import Box
from calc_core.framing.refusals import Refusal
from calc_core.framing.seats import Seat, bearing_touches, seats_along
from calc_core.framing.supports import Restraint
from calc_core.framing.surroundings import REACH, Surroundings
from calc_core.model.frame import Frame
from calc_core.model.members import Member, by_name
from calc_core.model.plates import Plate, WallBearing, WallShare
from calc_core.model.plating import Links
from calc_core.model.remarks import Log, Remarks
from calc_core.model.results import Skipped
from calc_core.model.solids import Solid


class Hold(NamedTuple):
    """What holds one free motion of a mechanism, so that the rest of the frame can be analysed."""

    link: int
    node: int
    weights: Array  # [6]: those of its link
    anchor: int | None  # the nearest node that is joined to what moves, and stands still
    members: tuple[int, ...]  # that move
    plates: tuple[int, ...]
    gap: Message  # for their rows


@dataclass(frozen=True, eq=False)
class Structure:
    """All that framing makes of a drawing: the members and their frame, and what became of the other solids."""

    members: list[Member]  # those that stand; the frame's member numbers refer to these
    floating: list[Member]  # those that reach no support
    frame: Frame
    supports: dict[int, Restraint]  # by node
    frames: int  # the count of connected groups of members that stand
    gaps: list[list[float]]  # joints across a gap, as lines between the two axes
    others: Others
    skipped: list[Skipped]
    weights: dict[str, float]  # where the weight of everything drawn went
    partial: bool  # it is only a selection from the model
    touching: set[frozenset[str]]  # the names of each two rows that are joined
    plates: tuple[Plate, ...] = ()  # every slab and wall that is no ground, whatever its role
    bearings: tuple[WallBearing, ...] = ()
    wall_shares: tuple[WallShare, ...] = ()
    # Three links for each part that slides on its walls, of which the frame gets those that it needs to stand.
    steadying: Links = field(default_factory=Links)
    # The weights, by node, of walls that stand on the ground and lean on the floors.
    leaning: Mapping[int, float] = field(default_factory=dict)
    refusals: Sequence[Refusal] = ()  # every solid that is no member, with what it is: fasteners and plates too
    holds: tuple[Hold, ...] = ()
    # The members of the parts in which ties go slack with nothing to take their load, each with that reason.
    slack: Mapping[int, Message] = field(default_factory=dict)

    @cached_property
    def moving(self) -> dict[int, Message]:
        """The members that move in a mechanism, each with the reason why it is not checked."""
        spins_first = sorted(self.holds, key=lambda hold: float(np.linalg.norm(hold.weights[:3])))
        return {member: hold.gap for hold in spins_first for member in hold.members} | dict(self.slack)

    @cached_property
    def every_member(self) -> list[Member]:
        """The members that stand, and then the floating ones."""
        return [*self.members, *self.floating]

    @cached_property
    def loose(self) -> list[Member | Solid]:
        """The members and then the other solids that reach no support. A load numbers them after those that stand."""
        return [*self.floating, *(solid for solid, seats in self.others.seats.items() if not seats)]

    @cached_property
    def has_cables(self) -> bool:
        """Whether any member hangs, as a cable or as a stiff thread."""
        return any(member.is_cable or member.is_thread for member in self.members)

    @cached_property
    def members_at_nodes(self) -> Array:
        """The count of members that meet at each node."""
        return self._distinct_at_nodes(self.frame.member)

    @cached_property
    def is_joint(self) -> Array:
        """Whether drawn members meet at each node, and not merely the pieces of a curved one."""
        _, row_of_member = np.unique([member.row.name for member in self.members], return_inverse=True)
        return self._distinct_at_nodes(row_of_member[self.frame.member]) > 1

    def _distinct_at_nodes(self, owners: Array) -> Array:
        """Count the different owners of the elements that end at each node, given the owner of each element."""
        node_and_owner = np.unique(np.c_[self.frame.ends.ravel(), np.repeat(owners, 2)], axis=0)
        return np.bincount(node_and_owner[:, 0], minlength=len(self.frame.nodes))

    @cached_property
    def _members_by_name(self) -> dict[str, list[int]]:
        return by_name(self.every_member)

    @cached_property
    def _others_by_name(self) -> dict[str, list[Solid]]:
        solids: dict[str, list[Solid]] = {}
        for solid in self.others.solids:
            for name in {name for one in (solid, *solid.copies) for name in (one.name, one.owner)}:
                solids.setdefault(name, []).append(solid)
        return solids

    def standing(self, member: int, load: str) -> int:
        """Return the number of a member that a joint or an event is on. Refuse one that reaches no support."""
        if member >= len(self.members):
            raise CheckError(
                Message(
                    "'{load}' acts on '{member}', which reaches no support. "
                    "Support that member, or draw it so that it touches the structure.",
                    load=load,
                    member=self.floating[member - len(self.members)].label,
                )
            )
        return member

    def named(self, name: str, load: str) -> tuple[list[int], list[Solid]]:
        """Return the members' numbers and the other solids of a drawn object, whose members must all stand."""
        members, others = self.loaded(name, load)
        return [self.standing(number, load) for number in members], others

    def loaded(self, name: str, load: str) -> tuple[list[int], list[Solid]]:
        """Return the numbers among `every_member`, and the other solids, of a drawn object that a load acts on."""
        members = list(self._members_by_name.get(name, ()))
        others = list(self._others_by_name.get(name, ()))
        if not members and not others:  # the bolts that an object holds beside its beam take none of its load
            others = [
                refusal.solid for refusal in self.refusals if refusal.is_hardware and refusal.solid.is_named(name)
            ]
        if not members and not others and not self.partial:
            raise CheckError(
                Message(
                    "'{load}' acts on {target}. Put the load on something that takes part, or delete it.",
                    load=load,
                    target=self._describe_absent(name),
                )
            )
        return members, others

    def _describe_absent(self, name: str) -> Message:
        """Say what a drawn object is that takes no part, and why."""
        for skipped in self.skipped:
            owner = skipped.name.partition("#")[0]
            if name in (skipped.name, owner):
                return Message("'{label}', which is left out ({reason})", label=skipped.label, reason=skipped.reason)
        return Message("something that is no solid")

    def warn_if_outside(self, names: Iterable[str], load: str) -> Remarks:
        """Warn of a load on objects that the checked selection does not hold, and that `named` so passes over."""
        log = Log()
        is_absent = (name not in self._members_by_name and name not in self._others_by_name for name in names)
        if self.partial and any(is_absent):
            log.warn(OUTSIDE, load)
        return log.remarks

    def members_at(self, solid: Solid) -> list[int]:
        """Find the numbers of the members that a fastener or a plate touches, or lies within."""
        boxes = enumerate(self._member_boxes)
        return [number for number, box in boxes if len(box.touched_by(solid, CONTACT))]

    @cached_property
    def _member_boxes(self) -> list[Box]:
        return [Box.of_bar(member) for member in self.members]

    def holder_of(self, face: Solid) -> Solid:
        """Find the solid that a face belongs to. A member's face, or one that is drawn by itself, holds itself."""

        def distance_from_face(solid: Solid) -> float:
            distances = np.linalg.norm(solid.vertices[:, None] - face.vertices[:4], axis=2)  # [solid's, face's vertex]
            return float(distances.min(axis=0).sum())

        candidates = [solid for solid in self.others.solids if solid.owner == face.owner]
        return min(candidates, key=distance_from_face, default=face)

    def seats_of(self, solid: Solid, sideways: bool) -> list[Seat]:
        """Find the seats that take a load on a solid or a face.

        Gravity goes where the solid's weight goes. A push from the side goes to every member and floor that it
        touches, and a shell or a diaphragm takes it itself.
        """
        weight_seats = self.others.seats.get(solid, [])
        if not sideways and solid in self.others.solids:
            return weight_seats
        on_floors = self.others.side_seats.get(solid, [])
        if solid in self.others.path.shells:
            return weight_seats
        if solid in self.others.path.level_diaphragms:
            return on_floors
        touches = bearing_touches(solid, Surroundings(self.members, [solid]))
        if on_members := seats_along(touches, self.members):
            return on_members + on_floors
        return [*weight_seats, *on_floors] or self._seats_under(solid)

    def _seats_under(self, face: Solid) -> list[Seat]:
        """A face that is drawn on a slab, to mark a loaded patch, uses that slab's seats."""
        return list({id(seat): seat for slab in self.solids_under(face) for seat in self.others.seats[slab]}.values())

    def solids_under(self, face: Solid) -> list[Solid]:
        """List the solids that a face which is drawn by itself lies on."""
        if face.volume:
            return []
        return [slab for slab in self.others.seats if len(Box.of_solid(slab).touched_by(face, REACH))]
