"""Takes the mesh of a fused frame apart into bars and lumps."""

from collections.abc import Sequence

import numpy as np

from calc_core.framing.weldments.accounts import FoundBar, Part, Parts, account_for
from calc_core.framing.weldments.bends import Bend, Side, find_bends
from calc_core.framing.weldments.ends import End, find_ends
from calc_core.framing.weldments.lumps import find_lumps
from calc_core.framing.weldments.notches import bar_mesh, find_notches
from calc_core.framing.weldments.prism import Prism, neighbours
from calc_core.framing.weldments.runs import Run, find_runs
from calc_core.framing.weldments.skin import Skin
from calc_core.model.solids import Solid

_THICKEST_WIRE = 0.041


def take_apart(solid: Solid) -> Parts | None:
    """Split a solid into bars and lumps. It gives None if it is neither a frame nor one bar with plates on it."""
    skin = Skin(solid)
    runs = find_runs(skin)
    if not runs:
        return None
    ends = find_ends(runs)
    lumps = find_lumps(skin, [_to_tips(run, own) for run, own in zip(runs, ends, strict=True)])
    bends = find_bends(skin, runs, lumps)
    is_frame = bool(bends) or any(run.prism.crossing(runs[0].prism) for run in runs)
    # A bolt, a hook or a stirrup is one rod, however it is bent.
    is_one_rod = len(bends) >= len(runs) - 1 and runs[0].prism.is_rod and runs[0].prism.depth < _THICKEST_WIRE
    if (len(runs) > 1 and not is_frame) or is_one_rod:
        return None
    bars = _make_bars(skin, runs, ends, bends)
    if bends:
        lumps = find_lumps(skin, [prism for bar in bars for prism in bar.true])
    return account_for(solid, skin, bars, lumps, has_corners=any(not bend.is_wide for bend in bends))


def _to_tips(run: Run, ends: Sequence[End]) -> Prism:
    start, end = ends
    return run.prism.between(-max(start.tip, start.station), max(end.tip, end.station))


def _make_bars(skin: Skin, runs: Sequence[Run], ends: Sequence[Sequence[End]], bends: Sequence[Bend]) -> list[FoundBar]:
    """Mesh each run, and each bend that needs bars of its own. A tight bend becomes a corner of the runs beside it."""
    bends_at = {
        side: (bend, tangent) for bend in bends for side, tangent in zip(bend.sides, bend.tangents, strict=True)
    }
    tips = [_to_tips(run, own) for run, own in zip(runs, ends, strict=True)]
    bars = []
    for number, (run, near) in enumerate(zip(runs, neighbours(tips), strict=True)):
        own = list(ends[number])
        to_tips = list(own)
        chords = []
        cut_corners = 0.0  # the length by which arcs are shorter than the corners that stand for them
        for at, sign in enumerate((-1, 1)):
            if (number, sign) in bends_at:
                bend, tangent = bends_at[Side(number, sign)]
                to_tips[at] = own[at] = End(tangent, tip=tangent, fibre_ends=tangent)
                if not bend.is_wide:
                    own[at] = own[at]._replace(station=tangent + bend.leg)
                    chords += bend.chords
                    cut_corners += bend.leg - bend.length / bend.corners / 2
        prism = run.prism.between(-own[0].station, own[1].station)
        tubes = _tubes_into(prism, [tips[other] for other in near])
        vertices, triangles, volume = bar_mesh(prism, find_notches(skin, run, own, tubes))
        is_at_joint = [
            any(prism.crossing(tips[n]) and tips[n].boxes(prism.point(s), prism.depth) for n in near)
            for s in (prism.start, prism.end)
        ]
        has_step = any(end.is_step and not is_joint for end, is_joint in zip(own, is_at_joint, strict=True))
        part = Part(vertices, triangles, volume - cut_corners * prism.area, has_step=has_step)
        bars.append(FoundBar(part, meshed=[prism], true=[_to_tips(run, to_tips), *chords]))

    for bend in bends:
        volume = bend.length * bend.section.area
        if bend.is_wide:
            bars.append(FoundBar(Part(*bend.mesh(), volume), meshed=bend.chords, true=bend.chords))
            continue
        for link in bend.links:
            vertices, triangles, _ = bar_mesh(link, [])
            bars.append(FoundBar(Part(vertices, triangles, volume / bend.corners), meshed=[link], true=bend.chords))
    return bars


def _tubes_into(prism: Prism, near: Sequence[Prism]) -> list[Prism]:
    """List the tubes that meet a prism, each carried on through its wall as far as its axis."""
    tubes = []
    for other in near:
        if len(other.outline.rings) > 1 and (stations := other.crossing(prism)):
            reach = float(np.clip(stations[0], other.start - 2 * prism.depth, other.end + 2 * prism.depth))
            tubes.append(other.between(min(other.start, reach), max(other.end, reach)))
    return tubes
