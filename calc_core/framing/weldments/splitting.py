"""Sorts solids into bars and others, and puts the bars and plates of each fused frame in its place."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from calc_core.base.arrays import Array
from calc_core.base.memory import Memory, digest, on_grid
from calc_core.base.message import Message
from calc_core.framing.bars import find_bars
from calc_core.framing.curves import follow_curve
from calc_core.framing.refusals import Refusal
from calc_core.framing.slicing import principal_extents
from calc_core.framing.stubs import is_on_stub
from calc_core.framing.tapering import follow_taper
from calc_core.framing.weldments.accounts import Parts
from calc_core.framing.weldments.naming import as_solids, gap_of
from calc_core.framing.weldments.parts import take_apart
from calc_core.model.element_types import FRAMING
from calc_core.model.members import Bar
from calc_core.model.remarks import Log, Noted
from calc_core.model.solids import Solid
from calc_core.model.stage_inputs import InUse

_SMALLEST = 0.2  # m, across a frame
_FEWEST_TRIANGLES = 20  # those of two solid bars in an L
_FULLEST = 0.6  # the share of the box around it that a frame may fill
_STICKS_OUT = 2.2  # in depths: the width of a solid that may be more than the one bar that it was read as
_SLENDER = 10  # length over width of a solid that is taken for one bar at first
_FINE = 3000  # triangles; to follow such a mesh as a curve takes longer than to split it
_ANY_SHAPE = ("", "building element proxy", *FRAMING)

# A tread, a door frame or a railing in a building.
_LIGHT = 0.02  # of the volume of the bars that are drawn apart
_LARGEST_ACCESSORY = 2.6
_SLIGHTEST = 0.002  # m², the depth times the width of the bars of a longer one
_ACCESSORY = Message("a small frame among many members, such as a tread or a door frame; the role 'beam' splits it")

_taken_apart: Memory[Parts | None] = Memory(2_000)


def find_bars_and_frames(solids: Sequence[Solid], in_use: InUse) -> Noted[tuple[list[Bar], list[Refusal]]]:
    """Sort solids, and then sort them again if any that was refused or misread proves to be a fused frame."""
    log = Log()
    plain_frames = set(filter(_is_plainly_frame, solids))
    bars, refusals = find_bars([solid for solid in solids if solid not in plain_frames], in_use)

    loads = np.array(in_use.loads, dtype=float).reshape(-1, 3)
    fewest_bars = {refusal.solid: 1 for refusal in refusals if refusal.is_by_shape}
    fewest_bars |= dict.fromkeys([*plain_frames, *(bar.solid for bar in bars if _may_be_more(bar, loads))], 2)
    drawn_apart = sum(bar.solid.volume for bar in bars if bar.solid not in fewest_bars)
    splits = {}
    unsplit = {}
    for solid in (solid for solid in solids if solid in fewest_bars):
        parts = _parts_of(solid)
        if parts is None or len(parts.bars) < fewest_bars[solid]:
            continue
        if len(parts.bars) == 1 or not _is_accessory(solid, parts, drawn_apart, in_use):
            splits[solid] = log.take(as_solids(solid, parts))
        elif not any(bar.solid is solid for bar in bars):
            unsplit[solid] = Refusal(solid=solid, reason=_ACCESSORY, cause="not prismatic")

    if splits:
        kept = (solid for solid in solids if solid in splits or solid not in plain_frames)
        bars, refusals = find_bars(
            [own for solid in kept for own in (splits[solid].bars if solid in splits else [solid])], in_use
        )
        bars = _with_lost_bars(bars, refusals)
    refusals = [refusal for refusal in refusals if refusal.solid not in unsplit]
    return log.noted((bars, [*refusals, *unsplit.values(), *(lump for own in splits.values() for lump in own.lumps)]))


def _is_accessory(solid: Solid, parts: Parts, drawn_apart: float, in_use: InUse) -> bool:
    """Tell whether a frame is a slight thing in a large model, of which the user has said nothing.

    A pressure on it says only that it is a surface, such as a tread or a grating.
    """
    if not solid.settings.role and solid.volume < drawn_apart and not solid.names.isdisjoint(in_use.surfaces):
        return True
    if solid.settings.role or solid.volume > _LIGHT * drawn_apart or not solid.names.isdisjoint(in_use.names):
        return False
    if _principal_sizes(solid).max() < _LARGEST_ACCESSORY:
        return True
    sizes = [_principal_sizes(replace(solid, vertices=bar.vertices)) for bar in parts.bars]
    return all(thickness * width < _SLIGHTEST for thickness, width, _ in sizes)


def _with_lost_bars(bars: Sequence[Bar], refusals: Sequence[Refusal]) -> list[Bar]:
    """Keep a frame from passing if one of its bars was found, and then could not be read."""
    gaps = {
        refusal.solid.cut_from: gap_of("rest", refusal.solid.vertices.mean(axis=0))
        for refusal in refusals
        if refusal.solid.cut_from and refusal.is_by_shape
    }
    return [replace(bar, gaps=(*bar.gaps, gaps[bar.row.cut_from])) if bar.row.cut_from in gaps else bar for bar in bars]


def _principal_sizes(solid: Solid) -> Array:
    """Return the sides of the box around a solid in the principal axes of its vertices, the shortest first."""
    return np.sort(principal_extents(solid))


def _is_plainly_frame(solid: Solid) -> bool:
    """Tell whether a solid is split before it is read: it has a role that would make one bar of it, or a fine mesh."""
    role = solid.settings.role
    if role:
        is_tried = role in ("beam", "tie") and not solid.settings.section
    else:
        may_bear = (
            solid.element_type in _ANY_SHAPE
            and solid.load_bearing is not False
            and not (solid.plate.role or solid.weight_only)
        )
        is_tried = may_bear and len(solid.triangles) > _FINE
    if not is_tried:
        return False
    _, width, length = _principal_sizes(solid)
    parts = _parts_of(solid) if length < _SLENDER * width else None
    if parts is None or len(parts.bars) < 2:
        return False
    # Bars in a chain may be one curved or kinked member.
    return (parts.is_branched and not parts.doubt) or bool(role and not follow_curve(solid) and not follow_taper(solid))


def _may_be_more(bar: Bar, loads: Array) -> bool:
    """Tell whether a straight bar has something long or loaded on its side, or was read across a flat frame."""
    if bar.curve or bar.taper:
        return False
    widths = np.ptp(bar.solid.vertices @ bar.axes[1:].T, axis=0)
    is_loaded_on_stub = len(loads) and is_on_stub(bar, loads).any()
    return bool(widths.max() > _STICKS_OUT * bar.depth or bar.length < bar.depth or is_loaded_on_stub)


def _may_be_frame(solid: Solid) -> bool:
    """Tell quickly whether a solid is large and open enough to be a frame."""
    if solid.parts or len(solid.triangles) < _FEWEST_TRIANGLES or not np.isfinite(solid.vertices).all():
        return False
    sizes = _principal_sizes(solid)
    return bool(
        sizes.max() > _SMALLEST
        and 0 < solid.volume < _FULLEST * min(sizes.prod(), np.ptp(solid.vertices, axis=0).prod())
    )


def _parts_of(solid: Solid) -> Parts | None:
    """Take a solid apart, with its first vertex as the origin, so that its copies share the work."""
    if not _may_be_frame(solid):
        return None
    at_origin = replace(solid, vertices=solid.vertices - solid.vertices[0])
    form = digest(on_grid(at_origin.vertices), solid.triangles), f"{solid.volume:.9g}"
    return _taken_apart.get(form, lambda: take_apart(at_origin))
