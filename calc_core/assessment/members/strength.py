"""Runs the strength and stability checks of the members that have one section throughout."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from calc_core.analysis.linear.durations import Durations
from calc_core.analysis.linear.stations import M1, M2, V_U, V_V, N
from calc_core.analysis.stability.effects import SolvedFrame
from calc_core.analysis.stability.second_order import Buckled
from calc_core.analysis.stability.situations import Collapse, Situations
from calc_core.assessment.members.span_forces import Pieces
from calc_core.base import progress
from calc_core.base.arrays import Array, Values
from calc_core.base.message import Message
from calc_core.checks.findings import Trial
from calc_core.checks.forces import AtWeakening, Checker
from calc_core.checks.ledger import Ledger, Places
from calc_core.model.members import Weakening
from calc_core.model.topics import Topic

COLLAPSED = Message(
    "the frame buckles as a whole or is nearly a mechanism, so the forces here are unknown. Brace or stiffen it, "
    "beginning with any member that fails in frame stability."
)
ELASTIC_BUCKLING = Message("Elastic buckling of the frame")  # stands in for a clause


def places_in(situations: Situations, member: Array, position: Values, piece: Array) -> Places:
    """Describe some places [place] in some situations. `piece` tells whether the forces there are of second order."""
    return Places(
        member=member,
        position=position,
        combinations=situations.combinations,
        variants=situations.variants,
        second_order=situations.second_order[:, piece],
    )


class StrengthChecks:
    """Checks members that share a checker together, on arrays. `checkers` are by the number of the member."""

    def __init__(
        self, frame: SolvedFrame, checkers: Mapping[int, Checker], durations: Durations, ledger: Ledger
    ) -> None:
        """Group the pieces of the members by their checkers."""
        self._members = frame.members
        self._stations = frame.statics.stations
        self._piece_of_station = frame.piece_of_station
        self._checkers = checkers
        self._durations = durations
        self._ledger = ledger

        pieces_by_checker: dict[Checker, list[int]] = defaultdict(list)
        for piece, n in enumerate(frame.spans.member):
            if n in checkers and not frame.members[n].taper:
                pieces_by_checker[checkers[n]].append(piece)
        self._groups = {checker: Pieces(np.array(pieces), frame) for checker, pieces in pieces_by_checker.items()}

    def check(self, situations: Situations) -> None:
        """Check sections, spans, and holes and notches. Then enter any collapse."""
        drivers = np.concatenate([np.zeros(0, dtype=int), *(one.buckled.members for one in situations.collapses)])
        for combination, buckled in situations.collapses:
            self._ledger.add_unknown_lengths(combination, self._moved(buckled).difference(drivers))
        for checker, group in progress.steps(progress.CHECKING, self._groups.items()):
            self._check_group(checker, group, situations)
        for n in self._checkers:
            for weakening in self._members[n].weakenings:
                self._check_weakening(n, weakening, situations)
        for collapse in situations.collapses:
            self._enter_collapse(collapse, drivers)

    def _check_group(self, checker: Checker, group: Pieces, situations: Situations) -> None:
        """Check some pieces at each of their stations, and then each over its span."""
        member_of_station = group.member[group.piece_of]
        duration = self._durations.at(situations.combinations, member_of_station)
        forces = group.section_forces(situations, checker.squash_load, duration)
        sections = places_in(situations, member_of_station, group.position, group.pieces[group.piece_of])
        self._ledger.record(checker.at_sections(forces), sections)

        duration = self._durations.at(situations.combinations, group.member)
        spans = places_in(situations, group.member, group.at_peak(forces, group.position), group.pieces)
        self._ledger.record(group.over_spans(checker, situations, forces, duration), spans)

    def _check_weakening(self, n: int, weakening: Weakening, situations: Situations) -> None:
        """Check the elastic stress on the weakest cut, under the forces anywhere along the hole or notch."""
        stations = self._stations
        of_member = np.flatnonzero(stations.member == n)
        positions = stations.position[of_member]
        distances = np.maximum(weakening.start - positions, positions - weakening.end)  # negative within it
        at = of_member[distances <= max(distances.min(), 0) + 1e-6]
        forces = situations.forces[:, at]

        area, centroid, second_moments = weakening.moments
        # The axial force stays on the full section's centroid, and so bends the reduced one.
        moments = -forces[..., [M2, M1]] - forces[..., [N]] * centroid
        bending = moments @ np.linalg.pinv(second_moments) @ (weakening.points - centroid).T
        axial = forces[..., [N]] / max(area, 1e-12)
        cut = AtWeakening(
            sigma=np.abs(axial + bending).max(axis=-1),
            tau=(np.abs(forces[..., [V_U, V_V]]) / weakening.shear_areas).max(axis=-1),
            area=area,
            length=weakening.end - weakening.start,
            tension=np.maximum(forces[..., N], 0),
            duration=self._durations.at(situations.combinations, stations.member[at]),
        )
        places = places_in(situations, stations.member[at], stations.position[at], self._piece_of_station[at])
        self._ledger.record(self._checkers[n].at_weakening(cut), places)

    def _moved(self, buckled: Buckled) -> set[int]:
        return set(self._checkers) if buckled.moved is None else self._checkers.keys() & set(buckled.moved.tolist())

    def _enter_collapse(self, collapse: Collapse, drivers: Array) -> None:
        """Fail the members that drive a mode. The forces are unknown in those that move in it and drive no mode."""
        buckled = collapse.buckled
        trial = Trial(
            name=Message("Frame stability"),
            topic=Topic.FRAME_STABILITY,
            clause=ELASTIC_BUCKLING,
            formula="1 / α_cr",
            demand=1.0,
            capacity=buckled.factor,
            values={"α_cr": buckled.factor},
        )
        self._ledger.record([trial], Places(member=buckled.members, position=0.0, combinations=[collapse.combination]))
        unknown = self._moved(buckled)
        if buckled.factor < 1:
            unknown.difference_update(drivers)
        self._ledger.add_gap(COLLAPSED, unknown)
