"""Finds the straight runs of one section in a fused solid. A section is only ever taken where its bar stands free."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from calc_core.base.arrays import Array, cross2, left_of, unit
from calc_core.base.graphs import components
from calc_core.framing.slicing import axes_along, most_across
from calc_core.framing.weldments.prism import Prism, neighbours
from calc_core.framing.weldments.skin import Rings, Skin, stretches

_SHORTEST_CREASE = 0.015
_CREASE_SHARE = 0.004  # of the solid's size; no bar is looked for along a shorter crease
_SPARE_TRIES = 30  # creases that may lead to no bar, beside two for each bar that is found
_PLACES = np.sort((np.arange(1, 14) * 0.618034) % 1)  # of the cuts along a crease; no even spacing of rungs hides all
_DEEPEST = 1.5
_STEEPEST_SIDE = 0.1  # the lean along the axis of one triangle in a free cut
_MEAN_LEAN = 0.01  # and that of all of them
_MOST_SECTIONS = 3  # that are tried along one crease
_FIBRES = 240  # round a section
_FULLER = 0.2  # the share of the fibres by which a bar that passes through a joint outdoes one that does not
WHOLE = 0.97  # the share of the fibres that counts as all

# The facets of a curve.
_FEWEST_FACETS = 4
_LIKE_LENGTH = 2.5
_LEAST_KINK = 0.002
_MOST_KINK = np.sin(np.radians(8))

# In depths of the section.
_LONGEST_COVER = 4  # for which a bar may be lost in other material, and still be one bar
_SHORTEST_STUB = 0.5  # that stands free, of a profile that a longer bar has too
_SHORTEST_BAR = 1.5
_SHORTEST_FLAT = 4.5  # a shorter one is a base plate, a gusset or a pier of a wall
_FLAT = 3  # width over thickness
_WIDEST_FLAT = 0.4
_THINNEST_FLAT = 20  # width over thickness


@dataclass(frozen=True, eq=False)
class Run:
    """A bar from the first place where it stands free to the last, with what its fibres meet all along its line.

    Fibres are lines along the bar, just under its surface. Each has a twin just above the surface.
    """

    prism: Prism
    fibres: Array  # [fibre, (y, z)]
    is_outer: Array  # [fibre]: it lies under the outer surface
    bounds: Array  # the stations between the steps
    filled: Array  # [fibre, step]: it is in the material
    covered: Array  # [fibre, step]: so is its twin

    @cached_property
    def fill(self) -> Array:
        """The share of the fibres that is there, in each step."""
        return self.filled.mean(axis=0)

    @cached_property
    def is_free(self) -> Array:
        """Whether the section is whole, with nothing on it, in each step."""
        return (self.fill >= WHOLE) & (self.covered.mean(axis=0) <= 1 - WHOLE)

    @cached_property
    def middles(self) -> Array:
        """The station in the middle of each step."""
        return (self.bounds[:-1] + self.bounds[1:]) / 2

    @property
    def is_within(self) -> Array:
        """Whether each step is part of the run."""
        return (self.middles > self.prism.start) & (self.middles < self.prism.end)

    @property
    def free_length(self) -> float:
        return float(np.diff(self.bounds)[self.is_free & self.is_within].sum())

    def step_at(self, station: float) -> int:
        """Return the number of the step that a station is in."""
        return int(np.clip(np.searchsorted(self.bounds, station) - 1, 0, len(self.fill) - 1))

    def over(self, steps: Array) -> "Run":
        """Return the run from the first to the last free step among some."""
        free = steps[self.is_free[steps]]
        return replace(self, prism=self.prism.between(float(self.bounds[free[0]]), float(self.bounds[free[-1] + 1])))

    def points(self, fibres: Array, stations: Array) -> Array:
        """Return the global points of some fibres, each at its station."""
        return self.prism.origin + np.c_[stations, self.fibres[fibres]] @ self.prism.axes


def find_runs(skin: Skin) -> list[Run]:
    """Follow the creases of a surface, the longest first, to the bars that they are edges of."""
    size = float(np.linalg.norm(skin.vertices - skin.vertices.mean(axis=0), axis=1).max()) * 2
    creases, triangles = skin.creases(shortest=max(_SHORTEST_CREASE, _CREASE_SHARE * size))
    middles = creases.mean(axis=1)
    directions = unit(creases[:, 1] - creases[:, 0])
    is_open = np.ones(len(creases), dtype=bool)
    runs: list[Run] = []
    failures = 0
    while is_open.any() and failures < _SPARE_TRIES + 2 * len(runs):
        crease = int(is_open.argmax())
        is_open[crease] = False
        run, tried = _run_along(skin, creases[crease], triangles[crease], runs)
        if run:
            runs.append(run)
            is_open &= ~run.prism.boxes(middles, margin=np.array([run.prism.depth / 2, *[run.prism.tolerance] * 2]))
        else:
            failures += 1
            is_parallel = np.abs(directions @ directions[crease]) > 0.99
            is_open &= ~(is_parallel & np.isin(triangles, tried))

    runs = _without_facets(runs) if runs else []
    bars = [run for run in runs if _is_bar(run)]
    stubs = [run for run in runs if run not in bars and any(run.prism.has_section_of(bar.prism) for bar in bars)]
    return _butted(_without_notches(bars + stubs)) if bars else []


def _run_along(skin: Skin, crease: Array, triangle: int, known: list[Run]) -> tuple[Run | None, Array]:
    """Look for a new bar that has a crease as its edge. Also return the triangles that need not be tried again."""
    length = float(np.linalg.norm(crease[1] - crease[0]))
    along = (crease[1] - crease[0]) / length
    axes = axes_along(along, up=np.eye(3)[np.abs(along).argmin()])
    stations = _PLACES * length
    rings = skin.cuts(crease[0], axes, stations, reach=min(2 * length, _DEEPEST))
    own = rings.ring[rings.triangle == triangle]
    if not len(own):
        return None, own
    # What lies in most of the same rings would lead to the same cuts.
    triangles, counts = np.unique(rings.triangle[np.isin(rings.ring, own)], return_counts=True)
    tried = [triangles[2 * counts > len(own)]]
    for alike in _free_rings(skin, rings, own, along):
        is_alike = np.isin(rings.ring, alike)
        tried.append(rings.triangle[is_alike])
        places = [np.r_[stations[rings.cut[rings.ring == ring][0]], rings.centroid(ring)] for ring in alike]
        centres = crease[0] + np.array(places) @ axes
        for run in known:
            if abs(run.prism.direction @ along) > 0.99:
                centres = centres[~run.prism.boxes(centres)]
        if not len(centres):
            continue
        sides = np.unique(tried[-1])
        direction = most_across(skin.normals[sides], skin.areas[sides] ** 2)
        prism = _section_at(skin, centres[len(centres) // 2], direction)
        found = _follow(skin, prism) if prism else None
        if found and found.free_length >= _SHORTEST_STUB * found.prism.depth and not _is_plate(found):
            return found, own
    return None, np.concatenate(tried)


def _free_rings(skin: Skin, rings: Rings, candidates: Array, along: Array) -> Iterator[Array]:
    """Group the closed rings that cut only sides by their areas, and yield the commonest groups."""
    leans = np.abs(skin.normals[rings.triangle] @ along)
    steps = rings.q - rings.p
    lengths = np.linalg.norm(steps, axis=1)

    def summed(values: Array) -> Array:
        return np.bincount(rings.ring, values)[candidates]

    areas = summed(cross2(rings.p, rings.q)) / 2
    is_closed = np.hypot(summed(steps[:, 0]), summed(steps[:, 1])) < 1e-6
    is_straight = summed(leans * lengths) <= _MEAN_LEAN * summed(lengths)
    is_free = is_closed & is_straight & (summed(lengths * (leans > _STEEPEST_SIDE)) < 1e-5) & (areas > 0)
    candidates = candidates[is_free]
    areas = areas[is_free]
    for _ in range(_MOST_SECTIONS):
        if not len(areas):
            return
        are_alike = np.abs(areas[:, None] / areas - 1) < 0.003
        is_usual = are_alike[np.lexsort((areas, are_alike.sum(axis=1)))[-1]]
        yield candidates[is_usual]
        candidates = candidates[~is_usual]
        areas = areas[~is_usual]


def _section_at(skin: Skin, centre: Array, direction: Array) -> Prism | None:
    """Cut square to a direction, and take the region whose outer ring has its centre at a point."""
    axes = axes_along(direction, up=np.eye(3)[np.abs(direction).argmin()])
    rings = skin.cuts(centre, axes, np.zeros(1), reach=_DEEPEST)
    outer = np.flatnonzero(np.bincount(rings.ring, cross2(rings.p, rings.q)) > 0)
    if not len(outer):
        return None
    region = rings.outline(min(outer, key=lambda ring: float(np.linalg.norm(rings.centroid(ring)))))
    if region is None:
        return None
    outline, is_own = region
    leans = np.abs(skin.normals[rings.triangle[is_own]] @ direction)
    lengths = np.linalg.norm(rings.q - rings.p, axis=1)[is_own]
    return Prism.of_cut(centre, axes, outline) if leans @ lengths <= _MEAN_LEAN * lengths.sum() else None


def _follow(skin: Skin, prism: Prism) -> Run | None:
    """Follow a section both ways from station zero, through joints and holes, for as long as it comes out again."""
    fibres, twins, is_outer = _fibres(prism)
    if len(twins) < _FIBRES / 2:
        return None
    bounds, is_inside = skin.along(prism.origin, prism.axes, np.vstack([fibres, twins]))
    filled = is_inside[: len(fibres)]
    covered = np.zeros_like(filled)
    covered[: len(twins)] = is_inside[len(fibres) :]
    run = Run(prism=prism, fibres=fibres, is_outer=is_outer, bounds=bounds, filled=filled, covered=covered)

    is_there = filled[: len(twins)].any(axis=0)
    for first, stop in stretches(covered[is_outer].mean(axis=0) > 0.4):
        if bounds[stop] - bounds[first] > _LONGEST_COVER * prism.depth:
            is_there[first:stop] = False
    here = run.step_at(0.0)
    for first, stop in stretches(is_there):
        if first <= here < stop and run.is_free[here]:
            return run.over(np.arange(first, stop))
    return None


def _fibres(prism: Prism) -> tuple[Array, Array, Array]:
    """Return the fibres, the twins of the first of them, and which lie under the outer surface."""
    outline = prism.outline
    ends = np.cumsum(outline.edge_lengths)
    places = (np.arange(_FIBRES) + 0.5) * ends[-1] / _FIBRES
    edge = np.searchsorted(ends, places)
    directions = unit(outline.edges[edge])
    on_surface = outline.next_points[edge] - (ends[edge] - places)[:, None] * directions
    inwards = prism.tolerance * left_of(directions)
    clear = 0.7 * prism.tolerance
    is_clear = (prism.clearance(on_surface + inwards) > clear) & (prism.clearance(on_surface - inwards) < -clear)

    # A few deep fibres tell a solid bar from a tube of its size.
    low, high = prism.box
    shares = np.linspace(0.15, 0.85, 5)
    grid = low[1:] + np.stack(np.meshgrid(shares, shares), axis=-1).reshape(-1, 2) * (high - low)[1:]
    deep = grid[prism.clearance(grid) > 0.05 * prism.width]
    is_outer = np.r_[edge[is_clear] < len(outline.rings[0]), np.zeros(len(deep), dtype=bool)]
    return np.vstack([(on_surface + inwards)[is_clear], deep]), (on_surface - inwards)[is_clear], is_outer


def _is_plate(run: Run) -> bool:
    prism = run.prism
    if prism.depth > _THINNEST_FLAT * prism.width * 1.001:
        return True
    is_flat = prism.is_solid and prism.depth > _FLAT * prism.width
    return is_flat and prism.depth > _WIDEST_FLAT and run.free_length < _SHORTEST_FLAT * prism.depth


def _is_bar(run: Run) -> bool:
    prism = run.prism
    is_flat = prism.is_solid and prism.depth > _FLAT * prism.width
    return run.free_length >= (_SHORTEST_FLAT if is_flat else _SHORTEST_BAR) * prism.depth


def _without_facets(runs: list[Run]) -> list[Run]:
    """Drop the chains of like runs at slight angles, which are the facets of a curved bar's mesh."""

    def are_facets(one: Prism, other: Prism) -> bool:
        is_alike = 1 / _LIKE_LENGTH < (one.end - one.start) / (other.end - other.start) < _LIKE_LENGTH
        kink = np.linalg.norm(np.cross(one.direction, other.direction))
        return bool(is_alike and _LEAST_KINK < kink < _MOST_KINK) and one.has_section_of(other)

    prisms = [run.prism for run in runs]
    links = [(i, j) for i, near in enumerate(neighbours(prisms)) for j in near if are_facets(prisms[i], prisms[j])]
    chains = np.array(components(len(runs), links))
    return [run for run, count in zip(runs, np.bincount(chains)[chains], strict=True) if count < _FEWEST_FACETS]


def _without_notches(runs: list[Run]) -> list[Run]:
    """Drop each run that lies wholly within a larger one, of which it is a long notch."""

    def is_in(prism: Prism, other: Prism) -> bool:
        ends = np.array([prism.point(prism.start), prism.point(prism.end)])
        return other.area > 1.01 * prism.area and bool(other.boxes(ends, other.tolerance).all())

    near = neighbours([run.prism for run in runs])
    return [
        run for run, others in zip(runs, near, strict=True) if not any(is_in(run.prism, runs[n].prism) for n in others)
    ]


def _least_fill(run: Run, other: Prism) -> float:
    """Return the least share of its fibres that a run keeps where its axis passes through another's box."""
    is_inside = other.boxes(run.prism.origin + np.outer(run.middles, run.prism.direction))
    return float(run.fill[is_inside & run.is_within].min(initial=1.0))


def _butted(runs: list[Run]) -> list[Run]:
    """Divide each run that only seems to pass through another: it is two bars, which butt against that one."""
    divided = []
    for run, near in zip(runs, neighbours([run.prism for run in runs]), strict=True):
        is_own = run.is_within
        for other in (runs[number] for number in near):
            stations = run.prism.crossing(other.prism)
            if stations and other.prism.start < stations[1] < other.prism.end:
                fill = _least_fill(run, other.prism)
                is_as_wide = other.prism.depth > 0.9 * run.prism.width
                if is_as_wide and fill < _least_fill(other, run.prism) - _FULLER:
                    is_own[run.step_at(stations[0])] = False
        parts = [run.over(np.arange(*steps)) for steps in stretches(is_own) if run.is_free[slice(*steps)].any()]
        divided += [part for part in parts if part.free_length >= _SHORTEST_STUB * run.prism.depth] or [run]
    return divided
