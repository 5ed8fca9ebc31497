"""Decks as a load path: which pressures and weights lie on them, and so reach the beams through them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array, cross2, unit
from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.framing.seats import Seat, SeatLoad, surface_samples
from calc_core.framing.sheeting import lay_deck, top_triangles
from calc_core.framing.structure import Structure
from calc_core.loads.decks import STAND_IN, DeckPart, self_weights, to_nearest_seats
from calc_core.loads.paths import DOWN
from calc_core.model.decks import Deck
from calc_core.model.solids import Solid

_ABOVE = 0.5  # a loaded surface this near above a deck, and parallel to it, loads it
_ON_TOP = 0.3  # the layers of a floor
_SUNK = 0.06  # by which a solid that stands on a deck may be drawn into it
_SAME_LEVEL = 0.15  # of two decks
_LEAST_SEATS = 60  # a solid on a deck is sampled as for this many, which shows a wall rib by rib


class _OnDeck(NamedTuple):
    """The points of a surface that load one deck."""

    laid: DeckPart
    points: Array  # their indices
    cells: Array  # under each of them


class Decks:
    """All the decks of a study. They take the loads that lie on them, and keep those for their checks."""

    def __init__(self, decks: Sequence[Deck], structure: Structure, case_count: int) -> None:
        self._structure = structure
        self.weight = 0.0  # of the decks themselves, on members; known once `weights` has run
        self.laid = [DeckPart(deck, sheeting, case_count) for deck in decks for sheeting in lay_deck(deck, structure)]
        for number, laid in enumerate(self.laid):
            for earlier in self.laid[:number]:
                _refuse_overlap(laid, earlier)

    def samples(self, surface: Solid, seat_count: int) -> tuple[Array, Array, Array]:
        """Return points on a surface, the area that each stands for, and its triangle.

        A surface that just covers decks is sampled at their cells, so that its pressure on them is even.
        """
        points, areas, triangles = surface_samples(surface, seat_count)
        normals = unit(surface.area_vectors + 1e-30)
        under = list(self._decks_under(points, normals[triangles]))
        if not under:
            return points, areas, triangles

        sheetings = [on_deck.laid.sheeting for on_deck in under]
        area_on_decks = sum(areas[on_deck.points].sum() for on_deck in under)
        area_of_decks = sum(sheeting.areas.sum() for sheeting in sheetings)
        if not np.allclose([area_on_decks, area_of_decks], areas.sum(), rtol=0.005):
            cell_count = sum(len(sheeting.areas) for sheeting in sheetings)
            return surface_samples(surface, max(seat_count, cell_count // 2))

        # A deck is flat, so one triangle above it serves for all its cells.
        middle_points = [on_deck.points[len(on_deck.points) // 2] for on_deck in under]
        return (
            np.concatenate([sheeting.centres for sheeting in sheetings]),
            np.concatenate([sheeting.areas * areas.sum() / area_of_decks for sheeting in sheetings]),
            np.repeat(triangles[middle_points], [len(sheeting.areas) for sheeting in sheetings]),
        )

    def take(
        self, case_number: int, *, points: Array, normals: Array, forces: Array, seats: Sequence[Seat]
    ) -> tuple[Array, list[SeatLoad]]:
        """Take the forces at those points of a surface that lie on a deck. `seats` are the surface's own.

        Return whether each point lies on no deck, and the reactions to the forces that were taken.
        """
        off_decks = np.ones(len(points), dtype=bool)
        reactions = []
        for on_deck in self._decks_under(points, normals, seats):
            places = on_deck.laid.sheeting.places_of(points[on_deck.points])
            reactions += on_deck.laid.take(case_number, on_deck.cells, places, forces[on_deck.points])
            off_decks[on_deck.points] = False

        # What lies on a solid that stands on a deck reaches the deck too.
        for solid, decks in self._stacked.items():
            on_top = np.flatnonzero(off_decks & (np.abs(normals[:, 2]) > 0.5))
            on_top = on_top[_lie_on(top_triangles(solid, is_face=False), points[on_top])]
            is_taken, dropped = _drop(case_number, decks, points[on_top], forces[on_top])
            reactions += dropped
            off_decks[on_top[is_taken]] = False
        return off_decks, reactions

    def weights(self, case_number: int) -> list[SeatLoad]:
        """Return the weight on seats of the decks, and of all solids that are no members.

        The weight of a solid that stands on a deck goes through it.
        """
        seat_loads = list(self._structure.others.hardware_loads)
        for laid in self.laid:
            forces = np.outer(laid.sheeting.areas * sum(self_weights(laid.deck)), DOWN)
            reactions = laid.reactions(forces, laid.spans_per_sheet)
            self.weight -= self._structure.others.path.carry(reactions).on_frame[2]
            seat_loads += reactions
            laid.strays = list(self._strays(laid))
        for solid, on_own_seats in self._structure.others.loads.items():
            if self.laid and solid.element_type != STAND_IN and solid not in self._structure.others.path.shells:
                seat_loads += self._weight_through_decks(case_number, solid)
            else:
                seat_loads += on_own_seats
        return seat_loads

    @cached_property
    def _beams(self) -> dict[DeckPart, set[int]]:
        """The members under each deck: its beams, and their girders, which are at least as deep."""
        frame = self._structure.frame
        depths = np.array([member.depth for member in self._structure.members])[frame.member]  # [element]
        under = {}
        for laid in self.laid:
            beams = {seat.member for seat in laid.beam_seats}
            is_beam = np.isin(frame.member, list(beams))
            joins_beam = np.isin(frame.ends, frame.ends[is_beam]).any(axis=1)
            is_as_deep = depths > depths[is_beam].min(initial=np.inf) - 1e-3
            girders = set(frame.member[joins_beam & is_as_deep].tolist())
            under[laid] = beams | girders | {seat.member for seat in laid.sheeting.seats}
        return under

    def _may_carry(self, laid: DeckPart, seats: Sequence[Seat]) -> bool:
        """Tell whether a deck may carry what has these seats.

        It does not if that sits on beams of its own, as a ceiling just below it or a platform just above it does.
        """
        members = self._structure.others.path.descent.members_under(seats)
        beams = {number for number in members if not self._structure.every_member[number].steep}
        return not beams or not beams.isdisjoint(self._beams[laid])

    def _decks_under(self, points: Array, normals: Array, seats: Sequence[Seat] = ()) -> Iterator[_OnDeck]:
        """Yield each deck that some points of a surface load. The nearest deck takes a point."""
        if not self.laid:
            return
        heights = np.array([laid.sheeting.heights(points) for laid in self.laid])  # [deck, point]
        cells = np.full(heights.shape, -1)
        for number, laid in enumerate(self.laid):
            is_parallel = np.abs(normals @ laid.sheeting.axes[2]) > 0.9
            is_near = (heights[number] > -laid.reach) & (heights[number] < _ABOVE) & is_parallel
            if is_near.any() and self._may_carry(laid, seats):
                cells[number, is_near] = laid.sheeting.cells_at(points[is_near])
        nearest = np.where(cells >= 0, np.abs(heights), np.inf).argmin(axis=0)
        for number, laid in enumerate(self.laid):
            taken = np.flatnonzero((cells[number] >= 0) & (nearest == number))
            if len(taken):
                yield _OnDeck(laid=laid, points=taken, cells=cells[number, taken])

    @cached_property
    def _stacked(self) -> dict[Solid, list[DeckPart]]:
        """The solids that stand on decks, or only on others that do; each with those decks."""
        if not self.laid:
            return {}
        holders = {laid: {laid.sheeting.holder} for laid in self.laid}  # each deck's solid, and all that is on it
        stacked = {}
        for solid, seats in self._in_order_of_stacking():
            if any(laid.sheeting.holder is solid for laid in self.laid):
                continue
            levels = {laid: laid.sheeting.heights(solid.vertices).min() for laid in self.laid}
            decks = [laid for laid in self.laid if -_SUNK < levels[laid] < _ON_TOP and self._may_carry(laid, seats)]
            layers = self._structure.others.layers
            bases = {layers[solid]} if solid in layers else {seat.on for seat in seats}
            if not decks and bases <= set().union(*holders.values()):
                decks = [laid for laid in self.laid if levels[laid] > 0 and holders[laid] & bases]
            if decks:
                stacked[solid] = decks
            for laid in decks:
                holders[laid].add(solid)
        return stacked

    def _in_order_of_stacking(self) -> Iterator[tuple[Solid, list[Seat]]]:
        """Yield each solid that is only weight with its seats, after those that it sits on. Some have no seat."""
        others = self._structure.others
        yield from others.path.descent.seats.items()
        yield from ((solid, seats) for solid, seats in others.seats.items() if not seats)

    def _strays(self, laid: DeckPart) -> Iterator[str]:
        """Yield the labels of the solids on a deck whose weight it does not get, or not in the right place.

        These are solids that were left out, as on a mere face, and those that bridge between what they stand on.
        """
        sheeting = laid.sheeting
        solids = [solid for solid, decks in self._stacked.items() if laid in decks]
        solids.sort(key=lambda solid: sheeting.heights(solid.vertices).min())
        is_built_on = np.zeros(len(sheeting.areas), dtype=bool)  # [cell]
        for solid in solids:
            points, shares = _weight_samples(solid, [laid])
            cells = sheeting.cells_at(points, upright=True)
            shares = np.abs(shares[cells >= 0])
            cells = cells[cells >= 0]

            is_left_out = len(cells) and not self._structure.others.seats[solid]
            is_low = sheeting.heights(points).min() < _ON_TOP
            bridges = not is_low and shares[~is_built_on[cells]].sum() > 0.25 * shares.sum()
            if is_left_out or bridges:
                yield solid.label
            is_built_on[cells] = True

    def _weight_through_decks(self, case_number: int, solid: Solid) -> list[SeatLoad]:
        """Put a solid's weight on the decks under it, and the part that overhangs them on its own seats."""
        others = self._structure.others
        weight = next(skipped.weight for skipped in others.skipped if skipped.name == solid.name)
        if decks := [laid for laid in self.laid if laid.sheeting.holder is solid]:
            points = np.concatenate([laid.sheeting.centres for laid in decks])
            shares = np.concatenate([laid.sheeting.areas for laid in decks])
        else:
            decks = self._stacked.get(solid, [])
            points, shares = _weight_samples(solid, decks)
        forces = np.outer(weight * shares / shares.sum(), DOWN)

        is_taken, seat_loads = _drop(case_number, decks, points, forces)
        if not is_taken.any():
            return others.loads[solid]
        if not is_taken.all():
            seat_loads += to_nearest_seats(points[~is_taken], forces[~is_taken], others.seats[solid])
        return seat_loads


def _refuse_overlap(laid: DeckPart, other: DeckPart) -> None:
    """Refuse a deck of which more than a fifth lies on another."""
    centres = laid.sheeting.centres
    is_level_with = np.abs(other.sheeting.heights(centres)) < _SAME_LEVEL
    if is_level_with.any() and (is_level_with & (other.sheeting.cells_at(centres) >= 0)).mean() > 0.2:
        raise CheckError(
            Message("'{deck}' lies on '{other}'. Delete one of them.", deck=laid.deck.label, other=other.deck.label)
        )


def _drop(case_number: int, decks: Sequence[DeckPart], points: Array, forces: Array) -> tuple[Array, list[SeatLoad]]:
    """Put forces on the cells straight below them. Return whether each found a cell, and the reactions."""
    is_taken = np.zeros(len(points), dtype=bool)
    reactions = []
    for laid in decks:
        cells = laid.sheeting.cells_at(points, upright=True)
        lands = ~is_taken & (cells >= 0)
        if lands.any():
            places = laid.sheeting.places_of(points[lands], upright=True)
            reactions += laid.take(case_number, cells[lands], places, forces[lands])
        is_taken |= lands
    return is_taken, reactions


def _weight_samples(solid: Solid, decks: Sequence[DeckPart]) -> tuple[Array, Array]:
    """Return points on a solid, with numbers in proportion to which they share its weight.

    With a flat base it weighs by its height over each point; if it is hollow, by its surface.
    """
    cell_count = sum(len(laid.sheeting.areas) for laid in decks)
    if decks:
        # Upright faces add nothing to a height, and would take nearly all the points of a wall.
        upward = unit(solid.area_vectors + 1e-30)[:, 2]
        is_flat = np.abs(upward) > 1e-6
        flat_faces = replace(solid, triangles=solid.triangles[is_flat])
        points, areas, triangles = surface_samples(flat_faces, max(cell_count // 2, _LEAST_SEATS))
        heights = decks[0].sheeting.heights(points)
        volumes = areas * upward[is_flat][triangles] * (heights - heights.min()).round(9)  # negative under a soffit
        if np.maximum(volumes, 0).sum() < 1.2 * volumes.sum():
            return points, volumes
    points, areas, _ = surface_samples(solid, cell_count // 2)
    return points, areas


def _lie_on(triangles: Array, points: Array) -> Array:
    """Tell which points are within 10 mm of any of the triangles [triangle, corner, xyz], none of which is upright."""
    lies_on = np.zeros(len(points), dtype=bool)
    for corners in triangles:
        # The points' barycentric coordinates on plan.
        to_corners = corners[:, :2] - points[:, None, :2]
        shares = cross2(np.roll(to_corners, -1, axis=1), np.roll(to_corners, -2, axis=1))
        shares /= shares.sum(axis=1, keepdims=True)
        is_inside = (shares > -1e-9).all(axis=1)
        lies_on |= is_inside & (np.abs(shares @ corners[:, 2] - points[:, 2]) < 0.01)
    return lies_on
