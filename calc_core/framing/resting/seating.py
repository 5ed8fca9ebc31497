"""The seats of each solid that is no part of the frame: on members, on other solids and on the ground."""

from collections.abc import Collection, Iterable, Mapping, Sequence

import numpy as np
from scipy.spatial import cKDTree

from calc_core.base.arrays import Array
from calc_core.base.graphs import components
from calc_core.framing.bars import is_structural
from calc_core.framing.resting.balance import centroid_of, distance_outside, overhang_of, overhang_of_all
from calc_core.framing.resting.planks import Span, find_span
from calc_core.framing.resting.pours import as_under_one_slab
from calc_core.framing.resting.rests import Rest
from calc_core.framing.resting.scene import Scene
from calc_core.framing.resting.stacked import Footing, past_joists
from calc_core.framing.resting.under_walls import members_under_wall
from calc_core.framing.seats import GROUND, Seat, bearing_touches, points_of, seats_along
from calc_core.framing.surroundings import bottom, top
from calc_core.model.plates import Plate
from calc_core.model.solids import Solid

# How far a solid's centroid may lie outside its seats, which are on axes and middle planes.
_RESTING = 0.25
_WITHIN = -0.05  # what is only fixed at its sides, and to solids that were not chosen to bear it
_CLADDING = 1.0  # a wall that is fixed to the side of members
_BRACKETED = 1.5  # anything else that is fixed to members, such as a sign or a canopy
_FITTED = 0.5  # anything else that is fixed to a solid, such as a railing

_AT_A_BEAM = 0.4
_FLATTENED = np.array([1, 1, 0.3])  # a seat is on its beam's axis, which is well below what stands on that beam

_LEAST_LAYER = 4.0  # m² of plan; a smaller solid on a slab is a load at a place


class Seater:
    """Finds the seats of all solids, given which members and shells stand.

    `slab_props` are the solids that bear each slab. `planks` are the slabs that span one way, each with the directions
    that the user states for it, and `pours` gives all the pours of its floor for each slab that is one.
    """

    def __init__(
        self,
        scene: Scene,
        plates: dict[Solid, Plate],
        slab_props: Mapping[Solid, list[Rest]],
        *,
        planks: Mapping[Solid, Sequence[Array]],
        pours: Mapping[Solid, tuple[Solid, ...]],
        members: Collection[int],
        shells: Mapping[Solid, list[Seat]],
        borne: Collection[tuple[int, Solid]],
    ) -> None:
        """`shells` gives a seat at each vertex of each standing shell; `borne` pairs members with what bears them."""
        self._scene = scene
        self._plates = plates
        self._slab_props = slab_props
        self._planks = planks
        self._pours = pours
        self._members = members
        self._shells = shells
        self._borne = borne
        self._seats: dict[Solid, list[Seat]] = {}
        self.layers: dict[Solid, Solid] = {}  # each with the slab that it lies on
        self.spans: dict[Solid, Span] = {}  # of planks
        self.floors: dict[Solid, Solid] = {}  # for pours and the layers on them: the first pour, whose seats they share
        self._tried: set[Solid] = set()

    def seat_all(self) -> dict[Solid, list[Seat]]:
        """Return the seats of each solid that balances on some. A solid comes after all those that it sits on."""
        scene = self._scene
        solids = [solid for solid in scene.surroundings.others if solid not in scene.ground.solids]
        unseated = sorted((solid for solid in solids if solid not in self._shells), key=bottom)
        # What stands on something is seated first, since only then is it clear who hangs on whom.
        for solid in unseated:
            self._seat(solid, may_hang=False)
        while unseated := [solid for solid in unseated if solid not in self._seats]:
            count = len(self._seats)
            self._tried.clear()
            for solid in unseated:
                self._seat(solid, may_hang=True)
            if len(self._seats) == count:
                self._seat_together(unseated)
            if len(self._seats) == count:
                break
        return self._seats

    def _seat_together(self, unseated: Sequence[Solid]) -> None:
        """As a last resort, fix solids to all that may bear at their sides: each by itself, or those that touch as one.

        So a landing hangs between its walls, and the slopes of a roof lean on each other.
        """
        fixings = {solid: self._fixings(solid) for solid in unseated}
        groups = [[solid] for solid in unseated if overhang_of(solid, points_of(fixings[solid])) <= _WITHIN]
        if not groups:
            numbers = {solid: number for number, solid in enumerate(unseated) if is_structural(solid)}
            neighbours = self._scene.surroundings.neighbours
            pairs = [(numbers[one], numbers[other]) for one in numbers for other in neighbours(one) if other in numbers]
            group_of = components(len(unseated), pairs)
            groups = [[one for one in numbers if group_of[numbers[one]] == group] for group in sorted(set(group_of))]
        for group in groups:
            seats = [seat for solid in group for seat in fixings[solid]]
            if seats and overhang_of_all(group, points_of(seats)) <= _WITHIN:
                group.sort(key=lambda solid: (bool(self._scene.rests.wall_panels(solid)), -solid.volume))
                self._seats |= dict.fromkeys(group, seats)
                self.floors |= dict.fromkeys(group, group[0]) if len(group) > 1 else {}

    def _fixings(self, solid: Solid) -> list[Seat]:
        """Return the seats on all that a solid touches, but for what bears nothing."""
        rests = [rest for rest in self._all_rests(solid) if rest.base and self._may_bear(rest.base)]
        return [*self._on_members(solid), *self._on_solids(solid, rests)]

    def _may_bear(self, solid: Solid) -> bool:
        return solid in self._scene.doubted or (is_structural(solid) and solid.plate.role != "weight")

    @property
    def span_directions(self) -> dict[Solid, Array]:
        """The way that planks span, and with them the layers that share their seats."""
        directions = {slab: span.direction for slab, span in self.spans.items() if span.direction is not None}
        for layer, base in self.layers.items():
            if base in directions:
                directions[layer] = directions[base]
        return directions

    def would_be_seats(self, solid: Solid) -> list[Seat]:
        """Return all that an unsupported solid touches, and would hang on if it were fixed there."""
        return [*self._on_members(solid), *self._on_solids(solid, self._all_rests(solid))]

    def _seat(self, solid: Solid, may_hang: bool) -> None:
        if solid in self._tried or solid in self._seats or solid in self._shells or solid in self._scene.ground.solids:
            return
        pours = [pour for pour in self._pours.get(solid, (solid,)) if pour not in self._seats]
        self._tried.update(pours)
        for pour in pours:
            for base, _ in self._scene.rests.under(pour):
                if base:
                    self._seat(base, may_hang)
        if seats := self._as_ceiling(solid, may_hang):
            self._seats[solid] = seats
            return
        if len(pours) > 1 and (seats := self._of_floor(pours)):
            self._seats |= dict.fromkeys(pours, seats)
            self.floors |= dict.fromkeys(pours, pours[0])
            return
        for pour in pours:
            if seats := self._as_layer(pour) or self._balanced(pour, may_hang):
                self._seats[pour] = seats

    def _of_floor(self, pours: Sequence[Solid]) -> list[Seat]:
        """Return the seats of all the pours of a floor, if it balances on them as a whole."""
        seats = []
        for pour in pours:
            under = self._under(pour, self._plates[pour])
            if overhang_of(pour, points_of(under)) > _RESTING:
                # One that hangs from beams does so still, rather than from its neighbours.
                held = {seat.member for seat in under}
                beside = (seat for seat in self._on_members(pour) if seat.member not in held)
                hung = [*under, *(seat for seat in beside if not self._scene.members[seat.member].steep)]
                under = hung if overhang_of(pour, points_of(hung)) <= _RESTING else under
            seats += under
        seats = as_under_one_slab(seats, self._scene.members)
        return seats if overhang_of_all(pours, points_of(seats)) <= _RESTING else []

    def _as_ceiling(self, solid: Solid, may_hang: bool) -> list[Seat]:
        """A ceiling has seats on the beams over it, or else those of the floor over it. Walls take none of it."""
        ceiling = self._scene.ceilings.get(solid)
        if ceiling is None:
            return []
        if ceiling.floors:
            return self._under_floors(solid, ceiling.floors, may_hang)
        seats = [seat for seat in ceiling.seats if seat.member in self._members]
        # Only a part that lies beyond all its beams rests on the walls there.
        on_beams = points_of(seats)
        rests = (Rest(base, on[distance_outside(on, on_beams) > _CLADDING]) for base, on in self._all_rests(solid))
        seats += self._on_solids(
            solid, (rest for rest in rests if rest.base and self._scene.rests.wall_panels(rest.base))
        )
        return seats if overhang_of(solid, points_of(seats)) <= _CLADDING else []

    def _under_floors(self, ceiling: Solid, slabs: Sequence[Solid], may_hang: bool) -> list[Seat]:
        """Return the seats of the slabs that a ceiling hangs from. Under one floor, it is a layer of that."""
        for slab in slabs:
            self._seat(slab, may_hang)
        floors = dict.fromkeys(self.floors.get(slab, slab) for slab in slabs)
        seats = [seat for floor in floors for seat in self._seats.get(floor) or self._shells.get(floor) or []]
        if seats and len(floors) == 1:
            self._enter_layer(ceiling, slabs[0])
        return seats

    def _enter_layer(self, layer: Solid, slab: Solid) -> None:
        self.layers[layer] = slab
        if slab in self.floors:
            self.floors[layer] = self.floors[slab]

    def _as_layer(self, solid: Solid) -> list[Seat]:
        """A screed or a finish spreads its load as the slab under it does, and so has that slab's seats."""
        is_wall = solid in self._plates and self._plates[solid].kind == "wall"
        if is_wall or np.abs(solid.area_vectors[:, 2]).sum() / 2 < _LEAST_LAYER:
            return []
        bases = self._scene.layer_bases(solid, self._plates)
        if len({self.floors.get(base, base) for base in bases}) != 1:
            return []
        self._enter_layer(solid, bases[0])
        return self._seats.get(bases[0]) or self._shells.get(bases[0]) or []

    def _balanced(self, solid: Solid, may_hang: bool) -> list[Seat]:
        """Return the seats under a solid if it balances on them; else with those at its sides; else none."""
        plate = self._plates.get(solid)
        under = self._under(solid, plate)
        if overhang_of(solid, points_of(under)) <= _RESTING:
            return under

        on_members = self._on_members(solid)
        if plate is None:
            allowed = _BRACKETED if on_members else _FITTED
        else:
            allowed = _CLADDING if plate.kind == "wall" and on_members else _RESTING
        taken = {(seat.member, seat.station) for seat in under}
        seats = [*under, *(seat for seat in on_members if (seat.member, seat.station) not in taken)]
        if overhang_of(solid, points_of(seats)) <= allowed and not self._tips_lengthwise(solid, seats):
            return seats
        if not may_hang:
            return []
        beside = self._scene.rests.beside(solid)
        if plate and plate.kind == "slab":  # which walls bear a slab is settled already
            beside = [rest for rest in beside if rest.base in self._plates and self._plates[rest.base].kind == "slab"]
        seats += self._on_solids(solid, beside)
        return seats if overhang_of(solid, points_of(seats)) <= max(allowed, 0 if plate else _FITTED) else []

    def _tips_lengthwise(self, solid: Solid, seats: Sequence[Seat]) -> bool:
        """Tell whether a wall's centroid is beyond all of its seats along it, as when it only crosses one beam."""
        panels = self._scene.rests.wall_panels(solid)
        if len(panels) != 1:
            return False
        offsets = (points_of(seats) - centroid_of(solid)) @ np.cross([0, 0, 1], panels[0].normal)
        return bool(max(offsets.min(), -offsets.max()) > _RESTING)

    def _under(self, solid: Solid, plate: Plate | None) -> list[Seat]:
        """Find the seats that a solid stands on."""
        scene = self._scene
        if plate and plate.kind == "wall":
            rests = (
                [scene.rests.on_own_foundation(solid)] if solid in scene.ground.founded else scene.rests.under(solid)
            )
            on_members = [seat for seat in members_under_wall(solid, scene) if seat.member in self._members]
            if solid not in scene.ground.founded:
                carriers = {one: own for one, own in self._plates.items() if one in self._seats or one in self._shells}
                on_members, rests = past_joists(solid, Footing(on_members, rests), scene, carriers, self._members)
            along = [seat for seat in on_members if seat.length]
            return on_members + self._on_solids(solid, self._clear_of_beams(rests, along))
        if plate:
            seats = [seat for seat in scene.members_under(solid) if seat.member in self._members]
            # A beam that ends in a slab's edge and bears on it cannot hold it up there too.
            seats = [seat for seat in seats if seat.length or (seat.member, solid) not in self._borne]
        else:
            highest = top(solid)
            seats = [seat for seat in self._on_members(solid) if seat.point[2] <= highest]
            if all(scene.members[seat.member].steep for seat in seats):
                near = (near.touch for near in scene.near_beams(solid) if near.touch.member in self._members)
                seats += seats_along(near, scene.members)
        rests = (
            self._slab_props[solid]
            if solid in self._slab_props
            else self._clear_of_beams(scene.rests.under(solid), seats)
        )
        seats += self._on_solids(solid, rests)
        if solid in self._planks and (span := find_span(solid, seats, self._planks[solid], scene)):
            self.spans[solid] = span
            return span.seats
        return seats

    def _clear_of_beams(self, rests: Sequence[Rest], seats: Sequence[Seat]) -> list[Rest]:
        """Drop the places where a wall only rises round a beam. The beam takes the load there, and may bear itself."""
        on_beams = points_of(seat for seat in seats if not self._scene.members[seat.member].steep)
        if not len(on_beams):
            return list(rests)
        clear = []
        for base, points in rests:
            if base is not None and self._scene.rests.wall_panels(base) and self._plates[base].role != "shell":
                distances, _ = cKDTree(on_beams * _FLATTENED).query(points * _FLATTENED)
                points = points[distances > _AT_A_BEAM]
            if len(points):
                clear.append(Rest(base, points))
        return clear

    def _all_rests(self, solid: Solid) -> list[Rest]:
        return [*self._scene.rests.under(solid), *self._scene.rests.beside(solid)]

    def _on_members(self, solid: Solid) -> list[Seat]:
        touches = bearing_touches(solid, self._scene.surroundings)
        return seats_along((touch for touch in touches if touch.member in self._members), self._scene.members)

    def _on_solids(self, solid: Solid, rests: Iterable[Rest]) -> list[Seat]:
        """Make seats on those of some solids that are ground, or that have seats themselves."""
        seats = []
        for base, points in rests:
            is_ground = base is None or base in self._scene.ground.solids
            if is_ground or base in self._seats or base in self._shells:
                panels = self._scene.rests.wall_panels(base) if base else ()
                width = min((panel.thickness for panel in panels), default=0.0)
                on = None if is_ground else base
                seats += [Seat(GROUND, 0.0, point, on=on, of=solid, width=width) for point in points]
        return seats
