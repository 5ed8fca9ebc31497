"""From a point in space to a place on a member."""

from collections.abc import Sequence

import numpy as np

from calc_core.base.arrays import Array
from calc_core.base.errors import CheckError, in_mm
from calc_core.base.message import Message
from calc_core.framing.contacts import CONTACT
from calc_core.framing.stubs import section_box
from calc_core.model.members import Member
from calc_core.model.remarks import Log, Noted
from calc_core.model.study import Vector

# Distances beyond a member's surface.
_NEAR = 0.05  # a point within this is on the member
_FAR = 0.3  # about a floor's thickness; a point within this is moved to the member, with a warning

OUTSIDE = Message("Supports and loads outside the selection were left out.")


class Locator:
    """Finds the place on a member that the point of a support or a load means."""

    def __init__(self, members: Sequence[Member], partial: bool) -> None:
        """Prepare the search. `partial` says that these are only a selection of the model's members."""
        self._members = members
        self._partial = partial
        self._starts = np.array([member.start for member in members]).reshape(-1, 3)
        self._directions = np.array([member.direction for member in members]).reshape(-1, 3)
        self._lengths = np.array([member.length for member in members])
        sections = (member.taper.large if member.taper else member.section for member in members)
        self._radii = np.array([np.linalg.norm(section.corners, axis=1).max() for section in sections])

    def is_near(self, point: Vector) -> bool:
        """Tell whether a point is on a member, or so near one that it is moved there."""
        _, _, clearances = self._measure(point)
        return bool(clearances.min(initial=np.inf) <= _FAR)

    def within_section(self, point: Vector) -> list[int]:
        """List the numbers of the members in whose sections a point lies, or on whose surfaces."""
        _, _, clearances = self._measure(point)
        near = np.flatnonzero(clearances <= CONTACT).tolist()
        return [number for number in near if section_box(self._members[number]).distances(np.array(point)) <= CONTACT]

    def _measure(self, point: Vector) -> tuple[Array, Array, Array]:
        """Return the nearest station on each member, and the point's distance from its axis and from its surface."""
        offsets = np.array(point) - self._starts
        stations = (offsets * self._directions).sum(axis=1).clip(0, self._lengths)
        distances = np.linalg.norm(offsets - stations[:, None] * self._directions, axis=1)
        return stations, distances, distances - self._radii

    def nearest(self, point: Vector, label: str, among: Sequence[int] = ()) -> Noted[tuple[int, float] | None]:
        """Return the number of the nearest member and the station on it, or None outside the selection.

        If any members are listed in `among`, it is one of them.
        """
        if not self._members:
            raise CheckError(
                Message("'{label}' needs a member to act on, and the model has none. Delete it.", label=label)
            )
        log = Log()
        stations, distances, clearances = self._measure(point)
        number = min(among, key=distances.__getitem__) if among else _nearest_member(distances, clearances)

        if clearances[number] > _FAR and self._partial:
            log.warn(OUTSIDE, label)
            return log.noted(None)
        if clearances[number] > _FAR:
            raise CheckError(
                Message(
                    "'{label}' at {point} is far from every member: the nearest is '{member}', {distance:.0f} mm away. "
                    "Move it onto a member; points are global and in millimetres.",
                    label=label,
                    point=in_mm(point),
                    member=self._members[number].label,
                    distance=distances[number] * 1000,
                )
            )
        if clearances[number] > _NEAR:
            log.warn(
                Message(
                    "'{label}' was moved {distance:.0f} mm to the axis of '{member}'.",
                    label=label,
                    distance=distances[number] * 1000,
                    member=self._members[number].label,
                )
            )
        return log.noted((number, float(stations[number])))


def _nearest_member(distances: Array, clearances: Array) -> int:
    """Choose the member by a point's distances from the axes, among those whose surface it is near.

    A point on a deep girder's surface belongs to that girder, though a slender bar's axis be nearer.
    """
    for reach in (_NEAR, _FAR):
        if clearances.min() <= reach:
            return int(np.where(clearances <= reach, distances, np.inf).argmin())
    return int(distances.argmin())
