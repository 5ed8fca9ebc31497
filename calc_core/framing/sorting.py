"""Sorts all that is drawn into bars, other solids, and what takes no part."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from calc_core.base.message import Message, term
from calc_core.framing.bars import reads_as_bar
from calc_core.framing.built_up import unite_plates
from calc_core.framing.clashes import doubt_clashes
from calc_core.framing.duplicates import copies_by_name, find_duplicates, with_copies
from calc_core.framing.mending import mended_tube
from calc_core.framing.overlaps import count_once
from calc_core.framing.refusals import Refusal
from calc_core.framing.trims import without_trims
from calc_core.framing.weldments.splitting import find_bars_and_frames
from calc_core.model.materials import Material, match_material
from calc_core.model.members import Bar
from calc_core.model.remarks import Log, Noted
from calc_core.model.results import Skipped
from calc_core.model.solids import Solid
from calc_core.model.stage_inputs import FrameInputs

_UNITED = Message("Plates that meet along their length are one member, as if they were welded together all along.")
_MENDED = Message(
    "The outer and the inner face of these solids were drawn as one faulty outline, and were read as a tube."
)
_OVERLAPPING = Message(
    "Bars that fill the same space count once: the longer, with the weaker section and the holes and notches of both."
)


class Sorted(NamedTuple):
    """What the solids were taken for."""

    bars: list[Bar]
    refusals: list[Refusal]
    repeated: list[Skipped]  # those that only repeat another


def sort_solids(solids: Sequence[Solid], inputs: FrameInputs) -> Noted[Sorted]:
    """Find the bars among some solids. Each counts once, however often and in however many plates it is drawn."""
    log = Log()
    repeats = find_duplicates(solids)
    copies = copies_by_name(repeats)
    solids = [with_copies(solid, copies) for solid in solids if solid not in repeats]
    solids = unite_plates(solids, is_metal=lambda solid: _may_be_metal(solid, inputs), is_bar=reads_as_bar)
    log.assume_of(_UNITED, (solid.label for solid in solids if solid.parts))

    found = find_bars_and_frames(solids, inputs.in_use)
    broken = (refusal.solid for refusal in found.value[1] if refusal.is_broken)
    if tubes := {solid: tube for solid in broken if (tube := mended_tube(solid))}:
        log.assume_of(_MENDED, (solid.label for solid in tubes))
        found = find_bars_and_frames([tubes.get(solid, solid) for solid in solids], inputs.in_use)
    bars, refusals = log.take(found)
    bars, refusals = without_trims(bars, refusals)

    bars, overlapping = count_once(bars)
    log.assume_of(_OVERLAPPING, (kept.label for kept in overlapping.values()))
    bars = doubt_clashes(_standing_for(bars, overlapping))
    repeats |= overlapping
    repeated = [
        Skipped(name=solid.name, label=solid.label, reason=Message("a duplicate of '{label}'", label=kept.label))
        for solid, kept in repeats.items()
    ]
    return log.noted(Sorted(_with_rival_materials(bars, repeats, inputs), refusals, repeated))


def _standing_for(bars: Sequence[Bar], repeats: Mapping[Solid, Solid]) -> list[Bar]:
    """Make the bars that are kept answer to the names of their duplicates."""
    copies = copies_by_name(repeats)
    rows = {bar.row: with_copies(bar.row, copies) for bar in bars if bar.row.name in copies}

    def renamed(bar: Bar) -> Bar:
        return replace(bar, curve=rows[bar.row]) if bar.curve else replace(bar, solid=rows[bar.row])

    return [renamed(bar) if bar.row in rows else bar for bar in bars]


def _material(solid: Solid, inputs: FrameInputs) -> Material | None:
    name = solid.settings.material or solid.material
    return match_material(name, inputs.materials) if name else None


def _may_be_metal(solid: Solid, inputs: FrameInputs) -> bool:
    """Boards that touch are not glued, so a solid of no known material goes by the study's default."""
    default = match_material(inputs.material, inputs.materials) if inputs.material else None
    material = _material(solid, inputs) or default
    return material is not None and material.family not in ("timber", "concrete")


def _with_rival_materials(bars: Sequence[Bar], repeats: Mapping[Solid, Solid], inputs: FrameInputs) -> list[Bar]:
    """Keep a bar from passing if its duplicate is of another material, unless the user has set its own."""
    gaps = {}
    for duplicate, kept in repeats.items():
        own = _material(kept, inputs)
        rival = _material(duplicate, inputs)
        is_set = kept.settings.material and kept.mapped_from is None
        if own and rival and not is_set:
            are_graded = not (own.assumed or rival.assumed)
            if own.family != rival.family or (are_graded and own.grade != rival.grade):
                gaps[kept.name] = Message(
                    "its material, since '{label}' is drawn in the same place, and is of {grade}. "
                    "Give one of them the role 'ignore'.",
                    label=duplicate.label,
                    grade=term(rival.grade),
                )
    return [replace(bar, gaps=(*bar.gaps, gaps[bar.row.name])) if bar.row.name in gaps else bar for bar in bars]
