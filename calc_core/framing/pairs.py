"""Built-up pairs. Two equal angles, or two cold-formed sections, that lie back to back are one member."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array
from calc_core.base.message import Message
from calc_core.framing.contacts import CONTACT, Contact
from calc_core.framing.proximity import near_pairs
from calc_core.model.members import Member, Pairing, Twin
from calc_core.model.solids import Solid
from calc_core.sections.family import Family
from calc_core.sections.pairs import pair_section
from calc_core.sections.thin.tracing import Sheet

_WIDEST_GAP = 0.05  # between the halves of a pair
_NO_GAP = 1e-4
_LEAST_PACKING = 5e-4  # between rolled angles
_SEARCH_REACH = 0.2  # for pairs that were not merged


class _BackToBack(NamedTuple):
    """How the halves of a pair lie to each other."""

    across: Array  # the direction from the second half to the first, in the first's u and v
    distance: float  # between their centroids
    gap: float  # between their backs


def merge_pairs(members: Sequence[Member]) -> list[Member]:
    """Make one member of each two halves that are alike in section, material and settings, and lie back to back."""
    merged: list[Member | None] = list(members)
    members_of_object = Counter(member.solid.owner for member in members)
    halves = [number for number, member in enumerate(members) if _may_be_half(member)]
    for i, j in _near_among(members, halves, _WIDEST_GAP):
        a = members[i]
        b = members[j]
        are_alike = (a.section_name, a.material, a.settings) == (b.section_name, b.material, b.settings)
        are_single = merged[i] is a and merged[j] is b
        if are_alike and are_single and (placing := _back_to_back(a, b)):
            pair = _merge(a, b, placing)
            is_whole_object = a.solid.owner == b.solid.owner and members_of_object[a.solid.owner] == 2
            merged[i] = _named_after_object(pair) if is_whole_object else pair
            merged[j] = None
    return [member for member in merged if member]


def doubt_unmerged_pairs(members: Sequence[Member], contacts: Sequence[Contact]) -> list[Member]:
    """Keep two equal channels or angles from passing if they lie side by side unmerged: their battens are unknown."""
    members = list(members)
    members_of_object = Counter(member.solid.owner for member in members)
    candidates = [
        number
        for number, member in enumerate(members)
        if member.section.family in (Family.CHANNEL, Family.ANGLE) and not member.settings.role
    ]
    welded = {contact.members for contact in contacts if contact.kind == "along"}
    for i, j in _near_among(members, candidates, _SEARCH_REACH):
        a = members[i]
        b = members[j]
        if a.section_name != b.section_name or (i, j) in welded:
            continue
        gap = _gap_side_by_side(a, b)
        is_whole_object = a.solid.owner == b.solid.owner and members_of_object[a.solid.owner] == 2
        widest_gap = max(a.depth, _WIDEST_GAP) if is_whole_object else _WIDEST_GAP
        if gap is not None and 0 < gap <= 1e-6 + widest_gap:
            members[i] = _with_doubt(a, twin=b, gap=gap)
            members[j] = _with_doubt(b, twin=a, gap=gap)
    return members


def _near_among(members: Sequence[Member], numbers: list[int], reach: float) -> list[tuple[int, int]]:
    """Find the pairs (i < j) that may be within reach, among the members with some rising numbers."""
    solids = [members[number].solid for number in numbers]
    return [(numbers[i], numbers[j]) for i, j in near_pairs(solids, reach)]


def _may_be_half(member: Member) -> bool:
    """Tell whether a member is a plain, straight angle or sheet. The role 'beam' keeps it by itself."""
    is_angle_or_sheet = member.section.family is Family.ANGLE or member.sheet is not None
    if not is_angle_or_sheet or member.settings.role == "beam":
        return False
    return not (member.pairing or member.curve or member.taper or member.weakenings)


def _middle(member: Member) -> Array:
    return member.point(member.length / 2)


def _back_to_back(a: Member, b: Member) -> _BackToBack | None:
    """Find how two members lie, if each is the other's mirror image and their backs face each other closely."""
    along, *apart = a.axes @ (_middle(b) - _middle(a))
    distance = float(np.hypot(*apart))
    is_shifted = abs(along) + abs(a.length - b.length) / 2 > 0.01 * a.length
    if abs(a.direction @ b.direction) < 0.99999 or is_shifted or distance < 1e-3:
        return None

    # All corners are in the first member's u and v.
    across = -np.array(apart) / distance
    corners_a = a.section.corners
    corners_b = b.section.corners @ b.axes[1:] @ a.axes[1:].T + apart
    mirrored_b = corners_b - 2 * np.outer(corners_b @ across + distance / 2, across)
    misfits = np.linalg.norm(corners_a[:, None] - mirrored_b, axis=2).min(axis=1)
    if misfits.max() > 1e-3:
        return None

    levels = corners_a @ across
    gap = distance + 2 * levels.min()
    back = corners_a[levels < levels.min() + 1e-4]
    back_width = np.linalg.norm(np.ptp(back, axis=0))
    if not _is_gap_of_pair(a, gap) or back_width < 0.2 * a.depth:
        return None
    return _BackToBack(across=across, distance=distance, gap=gap)


def _is_gap_of_pair(half: Member, gap: float) -> bool:
    """Sheets that do not touch are a pair only by the user's word. Rolled angles that do touch are taken as welded."""
    if half.sheet is None:
        return _LEAST_PACKING < gap <= _WIDEST_GAP + 1e-6
    widest_gap = _WIDEST_GAP if half.settings.fastener_spacing else CONTACT
    return -_NO_GAP < gap <= widest_gap + 1e-6


def _merge(a: Member, b: Member, placing: _BackToBack) -> Member:
    """Make the one member of two halves. It takes the name and the settings of the first."""
    across, distance, gap = placing
    lever = round(distance / 2, 6)
    section, turn = pair_section(a.section, tuple(across.round(5).tolist()), lever)
    if gap > _NO_GAP:
        name = Message("2 × {section}, {gap:.3g} mm apart", section=a.section_name, gap=gap * 1000)
    else:
        name = Message("2 × {section}", section=a.section_name)
    pair = replace(
        a,
        solid=_united(a.solid, b.solid),
        start=a.start - distance / 2 * across @ a.axes[1:],
        axes=np.vstack([a.direction, turn @ a.axes[1:]]),
        section=section,
        section_name=name,
        gaps=tuple(dict.fromkeys(a.gaps + b.gaps)),
        twin=Twin(name=b.solid.name, label=b.solid.label, owner=b.solid.owner),
    )
    if a.sheet is None:
        outstanding_leg = int((a.section.shape.axes @ across).argmax())
        return replace(pair, angle=(a.section, outstanding_leg))

    axis = int(np.abs(turn @ across).argmax())
    side = float(np.sign(turn[axis] @ across))
    line = a.sheet.line.moved(turn, -lever * across)
    return replace(pair, sheet=Sheet(line, axis), pairing=Pairing(axis=axis, lever=lever * side))


def _united(one: Solid, other: Solid) -> Solid:
    return replace(
        one,
        vertices=np.vstack([one.vertices, other.vertices]),
        triangles=np.vstack([one.triangles, other.triangles + len(one.vertices)]),
        volume=one.volume + other.volume,
        copies=(*one.copies, *other.copies),
    )


def _named_after_object(pair: Member) -> Member:
    """Make the drawn object the member, where the two solids are the whole of it."""
    object_label = pair.solid.label.rpartition(" #")[0]
    return replace(pair, solid=replace(pair.solid, name=pair.solid.owner, label=object_label), twin=None)


def _gap_side_by_side(a: Member, b: Member) -> float | None:
    """Return the clear gap between two members, or None unless they are parallel and nearly end together."""
    if abs(a.direction @ b.direction) < 0.9999:
        return None
    offset = _middle(b) - _middle(a)
    along = offset @ a.direction
    if abs(along) + abs(a.length - b.length) / 2 >= 0.1 * a.length:
        return None
    apart = offset - along * a.direction
    near_face_of_b = (b.solid.vertices @ apart).min()
    near_face_of_a = (a.solid.vertices @ apart).max()
    return (near_face_of_b - near_face_of_a) / max(np.linalg.norm(apart), 1e-9)


def _with_doubt(member: Member, twin: Member, gap: float) -> Member:
    reason = Message(
        "its built-up action with '{twin}', {gap:.0f} mm away. Check the pair elsewhere, "
        "or give both the role 'beam' to have each checked by itself.",
        twin=twin.label,
        gap=gap * 1000,
    )
    return replace(member, gaps=(*member.gaps, reason))
