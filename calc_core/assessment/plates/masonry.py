"""Runs a code's clauses on the masonry walls, and says what those leave out."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from calc_core.assessment.plates.faces import HAIR, Face
from calc_core.assessment.plates.loaded import LoadedPlates
from calc_core.assessment.plates.masonry_walls import MasonryWall, WeightWall
from calc_core.assessment.plates.storeys import HeldWalls, Walls
from calc_core.base.arrays import Array
from calc_core.base.message import Message
from calc_core.checks.ledger import Ledger, Places
from calc_core.checks.masonry.wall import Masonry, MasonryRules
from calc_core.model.remarks import Log, Remarks

_SIDEWAYS = 0.002  # of the vertical load: a smaller horizontal one is rounding
_PEAK_OVER_MEAN = 2.0  # of the load that a slab gives to a wall, if it is a triangle
_OVERHANG = 0.3  # m of a wall's foot that may have nothing under it

_WIND = Message("wind acts on the building, and masonry is checked for vertical load only. Check it for the wind.")
_QUAKE = Message("an earthquake acts, and masonry is checked for vertical load only. Check it for the earthquake.")
_HORIZONTAL = Message("horizontal loads act, and masonry is checked for vertical load only. Check it for those.")
_EVENTS = Message("masonry is not checked in sudden events. Check it for those by other means.")
_THRUST = Message("it takes the thrust of its beams. Check it for that by other means.")
_LINTELS = Message("the masonry over its openings needs lintels. Check those and their bearings by other means.")
_SPANS = Message("part of its foot has nothing under it, so it works as a beam. Support it, or check it as one.")
_LEAST_LEAF = 0.95  # of a wall's thickness, all of which counts as masonry
_LAYERS = Message("its bearing leaf, since it is drawn as one solid with other layers. Draw that leaf by itself.")
_NOT_UPRIGHT = Message("it is not made of flat, upright panels. Redraw it so, or check it by other means.")
_UNKNOWN_LOAD = Message("it is only weight, and its load could not be traced. Check it by other means.")
_SEVERAL_PANELS = Message(
    "it is only weight, so the share of each of its panels is not known. Draw each as a wall of its own."
)
_UNEVEN = Message(
    "it is only weight, and passes under its mean load, but not under a likely peak. Check how that load is spread."
)
_FREE_HEAD = Message("No braced floor holds its head, so its effective height is twice its height.")
_MAY_BE_HELD = Message(
    "no braced floor holds its head, and it fails as a cantilever. The checks shown take each floor on it to hold it. "
    "Give such floors a shear stiffness, and draw the walls or braces that hold them."
)
_MEAN_LOAD = Message(
    "Masonry that is only weight is checked under its mean line load and its beams, without arching on what bears it."
)


class MasonryChecks:
    """Checks walls one by one. Their rows in the ledger are their numbers among the plates."""

    def __init__(self, loaded: LoadedPlates, rules: MasonryRules, ledger: Ledger, has_events: bool) -> None:
        self._loaded = loaded
        self._rules = rules
        self._ledger = ledger
        self._has_events = has_events
        self._walls = Walls(loaded, rules.modulus_ratio)
        self._held_walls = HeldWalls(loaded, rules.modulus_ratio)

    def check(self, number: int, fk: float) -> Remarks:
        """Check one wall, and return what was assumed of it."""
        log = Log()
        plate = self._loaded.plates[number]
        gamma_M = plate.solid.plate.gamma_M or self._rules.gamma_M
        log.assume(self._rules.assumption, plate.label)
        if not plate.solid.plate.gamma_M:
            log.assume(Message("Masonry has γM = {gamma_M:g}.", gamma_M=gamma_M), plate.label)
        masonry = Masonry(fk=fk, gamma_M=gamma_M, E=self._rules.modulus_ratio * fk)

        for gap in self._gaps(number):
            self._ledger.add_gap(gap, [number])
        if plate.role == "weight":
            log.assume(_MEAN_LOAD, plate.label)
        walls = self._walls
        if self._fails_for_its_free_head(number, masonry):
            self._ledger.add_gap(_MAY_BE_HELD, [number])
            walls = self._held_walls
        self._check_in(walls, number, masonry, self._ledger)
        return log.remarks

    def _fails_for_its_free_head(self, number: int, masonry: Masonry) -> bool:
        """Tell whether a wall fails as a cantilever, though a floor or beams are on it which may hold it."""
        faces = self._walls.faces(number)
        is_free = any(not storey.is_held for face in faces for storey in self._walls.storeys(face))
        if not is_free or not (self._loaded.bearings_on(number) or any(map(self._walls.levels, faces))):
            return False
        as_cantilever = Ledger(len(self._loaded.plates))
        self._check_in(self._walls, number, masonry, as_cantilever)
        return bool(as_cantilever.utilisations()[number] > 1)

    def _check_in(self, walls: Walls, number: int, masonry: Masonry, ledger: Ledger) -> None:
        if self._loaded.plates[number].role == "weight":
            self._check_by_mean_load(walls, number, masonry, ledger)
            return
        for face in walls.faces(number):
            self._record(MasonryWall(self._loaded, walls, face), masonry, ledger)

    def _check_by_mean_load(self, walls: Walls, number: int, masonry: Masonry, ledger: Ledger) -> None:
        """Check a wall that is only weight. It passes only if it also would under the peak that a mean can hide."""
        loaded = self._loaded
        plate = loaded.plates[number]
        faces = walls.faces(number)
        carried = loaded.carried_by(plate)
        if carried is None:
            ledger.add_gap(_UNKNOWN_LOAD, [number])
        if carried is None or not faces:
            return
        if len(faces) > 1:
            ledger.add_gap(_SEVERAL_PANELS, [number])

        line_load = (carried - loaded.weight_factors * plate.weight) / sum(face.length for face in faces)
        at_peak = Ledger(len(loaded.plates))
        for face in faces:
            wall = WeightWall(loaded, walls, face, line_load)
            peak = _PEAK_OVER_MEAN * line_load / wall.loaded_share
            self._record(wall, masonry, ledger)
            self._record(WeightWall(loaded, walls, face, peak), masonry, at_peak)
        if ledger.utilisations()[number] <= 1 < at_peak.utilisations()[number]:
            ledger.add_gap(_UNEVEN, [number])

    def _record(self, wall: MasonryWall, masonry: Masonry, ledger: Ledger) -> None:
        """Run the clauses on one panel."""
        number = wall.face.plate
        rules = self._rules

        def places(positions: Array) -> Places:
            return Places(member=np.full(len(positions), number), position=positions, combinations=self._loaded.names)

        for section in wall.sections():
            ledger.record(rules.on_stretches(masonry, section.stretches), places(section.stretch_middles))
            ledger.record(rules.on_piers(masonry, section.piers), places(section.pier_middles))
        bearings, positions = wall.bearings()
        if len(positions):
            ledger.record(rules.on_bearings(masonry, bearings), places(positions))
        if not all(storey.is_held for storey in wall.storeys):
            ledger.add_remark(_FREE_HEAD, [number])

    def _gaps(self, number: int) -> Iterator[Message]:
        """Say what acts on a wall, or is part of it, that no clause here covers."""
        plate = self._loaded.plates[number]
        faces = self._walls.faces(number)
        yield from self._other_actions or ([_HORIZONTAL] if self._is_pushed(number) else [])
        if self._has_events:
            yield _EVENTS
        if plate.solid.plate.takes_thrust:
            yield _THRUST
        if max((layer.share for layer in plate.solid.layers), default=1.0) < _LEAST_LEAF:
            yield _LAYERS
        if not faces or len(faces) < len(plate.panels):
            yield _NOT_UPRIGHT
        if any(face.lacks_lintels(plate.on_beams) for face in faces):
            yield _LINTELS
        if plate.role == "shell" and any(self._spans(face) for face in faces):
            yield _SPANS

    @cached_property
    def _other_actions(self) -> list[Message]:
        """The gaps that all masonry has because of what acts on the building."""
        loaded = self._loaded
        cases = loaded.actions.cases
        gaps = []
        if any(case.kind == "wind" and case.loads for case in cases):
            gaps.append(_WIND)
        if loaded.actions.seismic or loaded.actions.inertias:
            gaps.append(_QUAKE)
        totals = loaded.combined(loaded.solution.statics.reactions[..., :3].sum(axis=1))
        if not gaps and (np.hypot(totals[:, 0], totals[:, 1]) > _SIDEWAYS * np.abs(totals[:, 2])).any():
            gaps.append(_HORIZONTAL)
        return gaps

    def _is_pushed(self, number: int) -> bool:
        """Tell whether horizontal loads act on a wall itself. Those on two walls may balance, as in a basement."""
        mesh = self._loaded.mesh
        nodes = mesh.node[mesh.corners[self._loaded.triangles_of(number)]]
        return bool(self._pushes[np.unique(nodes)].sum() > _SIDEWAYS * self._loaded.plates[number].weight)

    @cached_property
    def _pushes(self) -> Array:
        """The horizontal load on each node, summed over the cases by size."""
        pushes = np.zeros(len(self._loaded.frame.nodes))
        for loads in self._loaded.actions.loads.on_nodes:
            np.add.at(pushes, loads.nodes, np.hypot(loads.forces[:, 0], loads.forces[:, 1]))
        return pushes

    def _spans(self, face: Face) -> bool:
        """Tell whether part of a shell's foot rests on nothing."""
        loaded = self._loaded
        vertices = np.unique(loaded.mesh.corners[loaded.triangles_of(face.plate, face.number)])
        heights = loaded.mesh.points[vertices, 2]
        at_foot = vertices[heights < heights.min(initial=np.inf) + HAIR]
        x = face.x_of(loaded.mesh.points[at_foot])
        borne = x[loaded.is_joined(face.plate)[loaded.mesh.node[at_foot]]]
        return bool((np.abs(x[:, None] - borne).min(axis=1, initial=np.inf) > _OVERHANG).any())
