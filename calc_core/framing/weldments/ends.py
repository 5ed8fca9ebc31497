"""Where each run ends: at a bar that passes by, at a mitre, on a plate, or where its material does."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array
from calc_core.framing.weldments.prism import Prism, neighbours
from calc_core.framing.weldments.runs import WHOLE, Run

# Shares of the fibres.
_LEAST_WELDED = 0.15  # that enter the bar which an end butts against
_LEAST_MITRED = 0.4
_ON_A_PLATE = 0.55  # whose twins are covered
_ALIKE = 1.01  # the ratio up to which neither of two bars is the larger
_PLANE = 0.02  # in depths: how far the end of a fibre may lie from the plane of a saw cut


class End(NamedTuple):
    """One end of a bar. Its stations count outwards, so those of a start have the opposite sign."""

    station: float
    tip: float  # the farthest that any of its own material reaches
    fibre_ends: Array | float  # past which a missing fibre is no notch
    is_step: bool = False  # a solid bar goes on from it with another section


class _Beyond:
    """What a run's fibres meet past one end of its free length. Stations count outwards."""

    def __init__(self, run: Run, sign: int) -> None:
        self.run = run
        self.prism = run.prism
        self.sign = sign
        self.free = sign * (run.prism.end if sign > 0 else run.prism.start)
        is_past = sign * run.middles > self.free
        self._starts = (sign * (run.bounds[:-1] if sign > 0 else run.bounds[1:]))[is_past][::sign]
        filled = run.filled[:, is_past][:, ::sign]
        self.exits = self._first(~filled)
        self.covers = self._first(run.covered[:, is_past][:, ::sign])
        self.full = float(self._first(filled.mean(axis=0) < WHOLE))
        self.tip = float(self._first(filled.mean(axis=0) < _LEAST_WELDED))
        self.last = float(self._first(~filled.any(axis=0)))
        self.plate = float(self._first(run.covered[run.is_outer][:, is_past][:, ::sign].mean(axis=0) > _ON_A_PLATE))

    def _first(self, is_true: Array) -> Array:
        return np.where(is_true.any(axis=-1), self._starts[is_true.argmax(axis=-1)], np.inf)

    def entries(self, other: Prism) -> Array:
        """Find where each fibre enters another prism. It is infinite for one that misses it, or ends before."""
        behind = self.free - self.prism.depth
        count = len(self.run.fibres)
        points = self.run.points(np.arange(count), np.full(count, self.sign * behind))
        stations = behind + other.entries(points, self.sign * self.prism.direction)
        return np.where(stations <= self.exits + 4 * other.tolerance, stations, np.inf)

    def is_plane(self, stations: Array) -> bool:
        """Tell whether fibres that end at some stations do so in one plane."""
        terms = np.c_[self.run.fibres, np.ones(len(stations))]
        fitted = terms @ np.linalg.lstsq(terms, stations, rcond=None)[0]
        return bool((np.abs(fitted - stations) < _PLANE * self.prism.depth).mean() >= WHOLE)


def find_ends(runs: Sequence[Run]) -> list[list[End]]:
    """Find the start and the end of each run."""
    beyond = [(_Beyond(run, -1), _Beyond(run, 1)) for run in runs]
    reaches = [run.prism.between(-start.last, end.last) for run, (start, end) in zip(runs, beyond, strict=True)]
    return [
        [_end(side, [beyond[number] for number in near]) for side in sides]
        for sides, near in zip(beyond, neighbours(reaches), strict=True)
    ]


def _end(own: _Beyond, near: Sequence[tuple[_Beyond, _Beyond]]) -> End:
    """Decide one end, from both ends of each run that comes near."""
    entries = np.full(len(own.exits), np.inf)
    corners = []
    in_line = []
    for start, end in near:
        other = start.prism
        stations = own.prism.crossing(other)
        if stations is None:
            in_line.append(other)
            continue
        on_own = own.sign * stations[0]
        side = end if stations[1] > (other.start + other.end) / 2 else start
        on_other = side.sign * stations[1]
        passes = own.full > on_own + other.width / 4
        other_passes = side.full > on_other + own.prism.width / 4
        size = _size_over(other, own.prism)
        if side.free > on_other + own.prism.width / 4 or (other_passes and (not passes or size > _ALIKE)):
            entries = np.minimum(entries, own.entries(other.between(-start.full, end.full)))
        elif passes == other_passes and (not passes or size > 1 / _ALIKE) and _is_mitre(own, side, on_own, on_other):
            corners.append((on_own, other.depth))

    if np.isfinite(entries).mean() >= _LEAST_WELDED:
        return _butt(own, entries)
    if corners:
        corner, depth = max(corners)
        return End(corner, tip=min(own.last, corner + 2 * max(depth, own.prism.depth)), fibre_ends=own.free)
    return _plain(own, in_line)


def _size_over(one: Prism, other: Prism) -> float:
    """Compare two bars that could each fill their corner: by their widths across its plane, and else by their areas."""
    across = np.cross(one.direction, other.direction)
    widths = float(np.ptp(one.corners @ across) / np.ptp(other.corners @ across))
    return widths if max(widths, 1 / widths) > _ALIKE else one.area / other.area


def _is_mitre(own: _Beyond, other: _Beyond, on_own: float, on_other: float) -> bool:
    """Tell whether two ends run into each other at the crossing of their axes, with much of their sections."""
    depth = max(own.prism.depth, other.prism.depth)
    apart = np.linalg.norm(own.prism.point(own.sign * on_own) - other.prism.point(other.sign * on_other))
    if apart > max(own.prism.width, other.prism.width) / 2:
        return False
    for side, station in ((own, on_own), (other, on_other)):
        if not side.free - depth / 2 <= station <= side.last + side.prism.tolerance:
            return False

    def share_that_arrives(side: _Beyond, station: float, into: Prism) -> float:
        enters = np.isfinite(side.entries(into.between(-np.inf, np.inf)))
        return float((enters | (side.exits >= station - side.prism.tolerance)).mean())

    shares = share_that_arrives(own, on_own, other.prism), share_that_arrives(other, on_other, own.prism)
    return max(shares) >= _LEAST_MITRED


def _butt(own: _Beyond, entries: Array) -> End:
    """End a bar against others, where a square cut would leave the same volume. A cope stays a notch."""
    is_welded = np.isfinite(entries)
    last_weld = float(entries[is_welded].max())
    stops = np.minimum(entries, own.exits).clip(max=last_weld + 2 * own.prism.depth)
    if own.is_plane(stops):
        return End(max(own.free, float(stops.mean())), tip=float(stops.max()), fibre_ends=own.free)
    station = max(own.free, float(stops.mean()), float(entries[is_welded].mean()))
    return End(station, tip=float(stops.max()), fibre_ends=entries)


def _plain(own: _Beyond, in_line: Sequence[Prism]) -> End:
    """End a bar where another goes on in its line, or on a plate, or else with its material."""
    prism = own.prism
    for other in in_line:
        ends = prism.local(np.array([other.point(other.start), other.point(other.end)]))
        nearest = float((own.sign * ends[:, 0]).min())
        is_in_line = np.linalg.norm(ends[0, 1:]) < max(prism.width, other.width) / 2
        if is_in_line and own.free - prism.tolerance <= nearest <= min(own.tip, own.plate) + prism.tolerance:
            is_step = prism.is_solid and other.is_solid and nearest < own.free + prism.tolerance
            return End(nearest, tip=nearest, fibre_ends=own.free, is_step=is_step)

    if own.plate <= own.tip:
        return End(own.plate, tip=own.plate, fibre_ends=own.covers)
    if own.is_plane(own.exits):
        return End(float(own.exits.mean()), tip=float(own.exits.max()), fibre_ends=own.free)
    return End(own.tip, tip=own.tip, fibre_ends=np.inf)
