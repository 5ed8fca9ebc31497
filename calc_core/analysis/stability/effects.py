"""What sway and imperfections do to each combination: its buckling lengths, its variants and its second-order forces.

All of it is found before any member is checked. The results are compact, and `situations` expands them into forces.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from calc_core.analysis.linear.solver import Solver
from calc_core.analysis.linear.statics import Statics
from calc_core.analysis.stability.covers import held_sides
from calc_core.analysis.stability.idle_ties import GONE, acting_shares, softened
from calc_core.analysis.stability.second_order import UNSOLVABLE, Buckled, SecondOrder
from calc_core.analysis.stability.spans import Spans
from calc_core.analysis.stability.sway import FIRST_ORDER_FROM, HIGHEST_FACTOR, Sway, SwayFinder
from calc_core.analysis.stability.tilt import Tilt
from calc_core.analysis.stability.walls import LeaningWalls
from calc_core.base import progress
from calc_core.base.arrays import Array
from calc_core.base.message import Message
from calc_core.model.members import Member
from calc_core.model.remarks import Log, Noted, Remarks

NOTICEABLY_LONGER = 1.01  # a length within this ratio of another is taken to be the same
_VERY_SENSITIVE = 3.0  # the sway factor below which the user is warned
_MAY_COLLAPSE = 1.5  # and that below which the frame may buckle, if its members bow too
_TILT_VARIANTS = 4
_BATCH = 1_000_000  # situations times stations that are checked at once
_MOST_KEPT = 2_000_000  # situations times stations whose second-order forces are kept: about 100 MB


@dataclass(frozen=True, eq=False)
class SolvedFrame:
    """A frame's members with their forces by load case, and the spans between its joints."""

    members: Sequence[Member]
    statics: Statics
    spans: Spans

    @property
    def piece_of_station(self) -> Array:
        """The piece of a span that each station lies on."""
        return self.spans.piece_of_element[self.statics.stations.element]

    @cached_property
    def held_sides(self) -> tuple[Array, Array]:
        """The side of each piece that a floor holds sideways, and whether its floor is too soft to hold it."""
        return held_sides(self.statics.solver.frame, self.members, self.spans)

    @cached_property
    def walls(self) -> LeaningWalls:
        """The walls, as they drive sway."""
        return LeaningWalls.of(self.statics)

    def sway_finder(self, solver: Solver, squash_loads: Array) -> SwayFinder:
        """Make what finds the sway modes, given the stiffness that resists them and A fd of each member."""
        return SwayFinder(solver, self.spans, self.statics, self.walls, squash_loads)

    def second_order(self) -> SecondOrder:
        """Make the solver for second-order forces."""
        sides, _ = self.held_sides
        return SecondOrder(self.statics, self.walls, is_held_sideways=sides[self.spans.piece_of_element] != 0)


class Lengths(NamedTuple):
    """The buckling lengths [piece, (major, minor)] under one combination."""

    used: Array  # the user's where given
    from_sway: Array  # 0 where sway does not lengthen the piece


class Amplified(NamedTuple):
    """The second-order solution of one combination."""

    pieces: Array  # [piece]: whether its forces are of second order
    braced: Array  # [member]: whether it is taken to be held by restraints that are not drawn
    forces: Array | None  # [variant, station of those pieces, force]; None if there was no room to keep them


@dataclass(frozen=True, eq=False, kw_only=True)
class CombinationEffects:
    """What sway and imperfections do to one combination."""

    name: str
    factors: Array  # [case]
    sway_factor: float  # infinite if no mode is below HIGHEST_FACTOR
    lengths: Lengths
    variants: tuple[str, ...]  # the four tilts, or one without a name; then two for each crooked shape
    is_tilted: bool
    crooked: tuple[Array, ...]  # the node loads [node, 6] of each initial shape
    amplified: Amplified | None = None  # None if forces of first order will do, or if all of the frame collapses
    collapses: tuple[Buckled, ...] = ()


@dataclass(frozen=True, eq=False, kw_only=True)
class StabilityEffects:
    """What sway and imperfections do to each of a set of combinations."""

    frame: SolvedFrame
    combinations: tuple[CombinationEffects, ...] = ()
    tilt: Tilt | None = None
    second_order: SecondOrder | None = None  # only if some forces were not kept, and must be solved for again

    @property
    def longest_sway_lengths(self) -> Array:
        """The longest length [piece, (major, minor)] that sway gives in any combination; 0 if it gives none."""
        none = np.zeros((len(self.frame.spans.member), 2))
        return reduce(np.maximum, (effects.lengths.from_sway for effects in self.combinations), none)


def find_effects(
    frame: SolvedFrame, squash_loads: Array, names: Sequence[str], factors: Array, tilted: bool, amplified: bool
) -> Noted[StabilityEffects]:
    """Find the sway factor, the lengths, the variants and the second-order forces of each combination.

    `squash_loads` are A fd of each member, and `factors` are [combination, case]. `tilted` asks for imperfections.
    Unless the forces are to be `amplified`, second order serves only to find a collapse.
    """
    if not names:
        return Noted(StabilityEffects(frame=frame))
    log = Log()
    tilt = Tilt(frame.statics, frame.walls, factors) if tilted and frame.members else None
    solver = log.take(_sway_solver(frame, factors))
    sway_finder = frame.sway_finder(solver, squash_loads)
    finder = _EffectsFinder(frame, tilt, second_order_below=FIRST_ORDER_FROM if amplified else _MAY_COLLAPSE)

    combinations: list[CombinationEffects] = []
    for name, row, sway in zip(names, factors, _sways(sway_finder, frame.statics, factors), strict=True):
        progress.report(progress.ANALYSING, len(combinations) / len(names))
        combinations.append(log.take(finder.find(name, row, sway)))

    least_factor = min(np.inf, *(effects.sway_factor for effects in combinations))
    tells_order = amplified and not frame.statics.is_nonlinear
    log.add(_describe_sway(least_factor, tilted, tells_order))
    is_solved_again = any(effects.amplified and effects.amplified.forces is None for effects in combinations)
    second_order = finder.second_order if is_solved_again else None
    return log.noted(
        StabilityEffects(frame=frame, combinations=tuple(combinations), tilt=tilt, second_order=second_order)
    )


def batches(statics: Statics, combination_count: int) -> list[slice]:
    """Split combinations into groups whose forces, in all four tilts, may be held in memory at once."""
    size = max(1, _BATCH // (_TILT_VARIANTS * max(len(statics.stations.x), 1)))
    return [slice(first, first + size) for first in range(0, combination_count, size)]


def imperfection_loads(effects: CombinationEffects, tilt: Tilt | None, statics: Statics) -> Array:
    """Return the node loads [variant, node, 6] that stand for the imperfections of a combination."""
    if tilt and effects.is_tilted:
        _, loads, _ = tilt.variants(effects.factors)
    else:
        loads = np.zeros((1, len(statics.solver.frame.nodes), 6))
    for shape in effects.crooked:
        loads = np.concatenate([loads, [shape, -shape]])
    return loads


def _sway_solver(frame: SolvedFrame, factors: Array) -> Noted[Solver]:
    """Return the stiffness without the idle ties that nothing pulls against: a post can buckle towards those."""
    statics = frame.statics
    is_tie = statics.ties.is_tie
    if statics.is_nonlinear or not is_tie.any():
        return Noted(statics.buckling_solver)
    shares = acting_shares(statics.solver.frame, is_tie, -factors @ statics.response.compression)
    if shares.min() == 1:
        return Noted(statics.buckling_solver)

    log = Log()
    buckling_frame = statics.buckling_solver.frame
    log.assume_of(
        Message("Ties that are idle, and that no other tie opposes, brace nothing against sway."),
        (frame.members[n].label for n in buckling_frame.member[shares == GONE]),
    )
    return log.noted(softened(buckling_frame, shares))


def _sways(finder: SwayFinder, statics: Statics, factors: Array) -> Iterator[Sway | None]:
    """Find the sway of each combination. It is None where one test of many combinations has shown that none sways."""
    if statics.solver.frame.plating.mesh.corners.size:
        # A mesh makes a factorisation so costly that one must serve all combinations.
        near = finder.bounding_modes(factors)
        yield from (finder.find(row, near=near) if near.size else None for row in factors)
        return
    any_sways = finder.may_sway(factors)
    for batch in batches(statics, len(factors)):
        rows = factors[batch]
        may_sway = any_sways
        # A test of its own pays only for a batch of several.
        if may_sway and 1 < len(rows) < len(factors):
            may_sway = finder.may_sway(rows)
        for row in rows:
            yield finder.find(row) if may_sway else None


class _EffectsFinder:
    """Finds the effects on one combination after another, and holds what they share."""

    def __init__(self, frame: SolvedFrame, tilt: Tilt | None, second_order_below: float) -> None:
        self._second_order_below = second_order_below
        self._frame = frame
        self._tilt = tilt
        given = [member.settings.buckling_lengths or (None, None) for member in frame.members]
        self._given_lengths = np.array(given, dtype=float).reshape(-1, 2)  # [member, (major, minor)]; NaN if not given
        self._lengths_without_sway = self._lengths(np.zeros((len(frame.spans.member), 2)))
        self._tilt_names: tuple[str, ...] = ()
        self._room = _MOST_KEPT

    @cached_property
    def second_order(self) -> SecondOrder:
        """The solver for second-order forces, which most frames never need."""
        return self._frame.second_order()

    def find(self, name: str, factors: Array, sway: Sway | None) -> Noted[CombinationEffects]:
        """Find the effects on the combination that has these factors [case]."""
        log = Log()
        is_linear = not self._frame.statics.is_nonlinear
        tilt_names = log.take(self._tilt_variants(factors))
        crooked = sway.crooked if sway and self._tilt and is_linear else ()
        effects = CombinationEffects(
            name=name,
            factors=factors,
            sway_factor=sway.factor if sway else np.inf,
            lengths=self._lengths(sway.lengths) if sway else self._lengths_without_sway,
            variants=(*(tilt_names or [""]), *_crooked_variants(len(crooked))),
            is_tilted=bool(tilt_names),
            crooked=crooked,
        )
        if effects.sway_factor < self._second_order_below and is_linear and self._frame.members:
            effects = log.take(self._with_second_order(effects))
        return log.noted(effects)

    def _tilt_variants(self, factors: Array) -> Noted[tuple[str, ...]]:
        """Name the tilts that a combination is checked with. There are none if the tilt does not matter to it."""
        if not self._tilt or not self._tilt.applies(factors):
            return Noted(())
        if not self._tilt_names:  # they are the same in every combination
            names, _, _ = self._tilt.variants(factors)
            self._tilt_names = tuple(names)
        log = Log()
        log.assume(
            Message(
                "The checks include a tilt of 1/{ratio:.0f} in four directions, unless the horizontal load is over "
                "0.15 of the vertical. The envelope and the reactions do not.",
                ratio=1 / self._tilt.angle,
            )
        )
        return log.noted(self._tilt_names)

    def _lengths(self, of_modes: Array) -> Lengths:
        """Choose each length: the user's, or else the longer of that from the sway modes and that between joints."""
        spans = self._frame.spans
        from_sway = np.where(of_modes > NOTICEABLY_LONGER * spans.length[:, None], of_modes, 0)
        plain = spans.plain_length[:, None]
        by_default = np.where(from_sway > NOTICEABLY_LONGER * plain, from_sway, plain)
        given = self._given_lengths[spans.member]
        return Lengths(used=np.where(np.isnan(given), by_default, given), from_sway=from_sway)

    def _with_second_order(self, effects: CombinationEffects) -> Noted[CombinationEffects]:
        """Add the second-order forces, or the collapse that prevents them.

        Where only members with the user's own lengths buckle, the user knows of restraints that are not drawn. Where
        only a part buckles, the rest gets the forces that it has once that part is stiffened.
        """
        if not self.second_order.solvable:
            return Noted(replace(effects, collapses=(UNSOLVABLE,)))
        log = Log()
        members = self._frame.members
        loads = imperfection_loads(effects, self._tilt, self._frame.statics)
        braced = np.zeros(len(members), dtype=bool)
        collapses: list[Buckled] = []
        while (forces := self.second_order.forces(effects.factors, loads, braced)) is None:
            buckled = self.second_order.buckled(effects.factors, braced)
            if np.isnan(self._given_lengths[buckled.members]).any() or braced[buckled.members].all():
                if not (local := self._local_collapses(buckled, collapses, effects.factors, braced)):
                    return log.noted(replace(effects, collapses=(*collapses, buckled._replace(moved=None))))
                collapses += local
                braced[np.concatenate([one.members for one in local])] = True
                continue
            braced[buckled.members] = True
            log.warn_of(
                Message(
                    "As drawn, the frame buckles under its loads. It stands only by the restraints that the buckling "
                    "lengths given to these members imply."
                ),
                (members[n].label for n in buckled.members),
            )
        if not np.isfinite(forces).all():
            return log.noted(replace(effects, collapses=(UNSOLVABLE,)))
        pieces = self._second_order_pieces(effects.lengths)
        amplified = Amplified(pieces=pieces, braced=braced, forces=self._kept(forces, pieces))
        return log.noted(replace(effects, amplified=amplified, collapses=tuple(collapses)))

    def _local_collapses(
        self, lowest: Buckled, earlier: Sequence[Buckled], factors: Array, braced: Array
    ) -> list[Buckled]:
        """List the modes in which the frame buckles, if some member is still in all. Otherwise list none."""

        def spares_some(modes: Sequence[Buckled]) -> bool:
            moved = np.concatenate([mode.moved for mode in modes if mode.moved is not None])
            return len(np.unique(moved)) < len(self._frame.members)

        if braced[lowest.members].all() or not spares_some([*earlier, lowest]):
            return []
        return self.second_order.every_buckling(factors, braced) or [lowest]

    def _second_order_pieces(self, lengths: Lengths) -> Array:
        """Tell which pieces take second-order forces. A sway length already holds that effect on its own piece."""
        uses_sway_length = lengths.used > 0.9 * lengths.from_sway
        # A length given below that between joints speaks of restraints that are not drawn.
        is_restrained = lengths.used < 0.98 * self._frame.spans.length[:, None]
        is_covered = (lengths.from_sway > 0) & (uses_sway_length | is_restrained)
        return ~is_covered.any(axis=1)

    def _kept(self, forces: Array, pieces: Array) -> Array | None:
        """Return the forces in those pieces if there is still room for them."""
        stations = pieces[self._frame.piece_of_station]
        size = len(forces) * int(stations.sum())
        if size > self._room:
            return None
        self._room -= size
        return forces[:, stations]


def _crooked_variants(count: int) -> list[Message]:
    return [
        Message("initial shape like sway mode {sign}{number}, at a slope of 1/200", sign=sign, number=number)
        for number in range(1, count + 1)
        for sign in "+-"
    ]


def _describe_sway(least_factor: float, tilted: bool, tells_order: bool) -> Remarks:
    """Say how buckling lengths were found, and how near the frame comes to swaying."""
    log = Log()
    log.assume(
        Message(
            "Buckling lengths that were not given are the distance between joints, doubled for a cantilever, and "
            "lengthened where the frame sways. Supports, and joints with members that go on to a support, are "
            "taken to stop twist."
        )
    )
    if not tilted:
        log.assume(Message("Notional loads for imperfection are turned off."))
    log.assume(_order_of_forces(least_factor, tells_order))
    if least_factor < _VERY_SENSITIVE:
        log.warn(
            Message(
                "The frame is very sensitive to sway (factor {factor:.2f}). Stiffen or brace it.", factor=least_factor
            )
        )
    return log.remarks


def _order_of_forces(least_factor: float, tells_order: bool) -> Message:
    """State the least sway factor, and if asked whether the forces are of first or second order."""
    if not tells_order and least_factor < HIGHEST_FACTOR:
        return Message("The least sway factor is {factor:.2f}.", factor=least_factor)
    if not tells_order:
        return Message("The least sway factor is over {factor:g}.", factor=HIGHEST_FACTOR)
    if least_factor >= HIGHEST_FACTOR:
        return Message(
            "No sway mode has a factor below {factor:g}, so forces are of first order and no length is lengthened. "
            "The slenderness of a lightly loaded sway column may be understated.",
            factor=HIGHEST_FACTOR,
        )
    if least_factor >= FIRST_ORDER_FROM:
        return Message("The least sway factor is {factor:.2f}. Forces are of first order.", factor=least_factor)
    return Message(
        "The least sway factor is {factor:.2f}. Forces are of second order in members that keep their length.",
        factor=least_factor,
    )
