"""Ties, which carry tension only.

Each tie gets a load case of its own, in which it is too short. A slack tie is one with just enough of that case added
to bring its force to zero. So a combination stays a row of factors, and one factorisation serves them all.

No tie may push, no factor on a tie's case may be negative, and each tie has either a force or a factor. Non-negative
least squares solves this complementarity problem.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import scipy.linalg
from scipy.optimize import nnls

from calc_core.base.arrays import Array
from calc_core.base.errors import CheckError, listed
from calc_core.base.message import Message
from calc_core.model.frame import Frame
from calc_core.model.loads import MemberLoads, Strain
from calc_core.model.members import Member

# Where two slack ties leave the frame free to rattle between them, this picks the middle.
_SOFTNESS = 1e-8
_RUNAWAY = 1e-3 / _SOFTNESS  # a slack that is this large, for a unit load, is resisted by that softness alone
_LEAST_NAMED = 0.01  # of the largest slack: a tie with less is no part of the mechanism


class SlackError(CheckError):
    """Some ties go slack, and nothing else takes their load. `members` are their numbers."""

    def __init__(self, text: Message, members: Sequence[int]) -> None:
        super().__init__(text)
        self.members = members


class Ties:
    """The ties of a frame. `loads` are the given loads with a case added for each element of a tie.

    Solve those, and `learn` the result before asking which ties go slack.
    """

    def __init__(self, frame: Frame, members: Sequence[Member], loads: MemberLoads) -> None:
        """Find the elements of the ties, and add a case in which each is too short."""
        self.is_tie = np.array([member.is_tie for member in members], dtype=bool)[frame.member]  # [element]
        self.elements = np.flatnonzero(self.is_tie)
        self.cases = slice(loads.cases, None)  # the ties' cases, among all
        self._given_cases = loads.cases
        self._members = frame.member[self.elements]
        self._labels = [members[number].label for number in self._members]
        # This scale makes the ties' influence on each other symmetric, and between 0 and 1.
        self._scale = np.sqrt(frame.rigidity[:, 0] / frame.length)[self.elements]

        shortenings = [
            Strain(
                case=loads.cases + tie,
                member=frame.member[element],
                start=frame.station[element],
                end=frame.station[element] + frame.length[element],
                strain=-1 / (frame.length[element] * self._scale[tie]),
            )
            for tie, element in enumerate(self.elements)
        ]
        self.loads = loads._replace(cases=loads.cases + len(shortenings), strains=[*loads.strains, *shortenings])

    def learn(self, compression: Array) -> None:
        """Learn how the ties act on each other, from the compression [case, element] in all the cases."""
        self._tension = -compression[:, self.elements]  # [case, tie]
        influence = self._tension[self.cases] / self._scale
        values, vectors = np.linalg.eigh((influence + influence.T) / 2)
        # R, such that Rᵀ R is the influence with the softness added.
        self._influence_root = np.sqrt(np.maximum(values, 0) + _SOFTNESS)[:, None] * vectors.T

    def slack(self, tension: Array, situation: str | None = None) -> Array:
        """Find the factors on the ties' cases, given the tension that the ties would have if they could also push.

        If nothing else can take the push, that is an error in a named situation, and is otherwise left as it is.
        """
        if not (tension < 0).any():
            return np.zeros(len(tension))
        scaled = tension / self._scale
        size = np.abs(scaled).max()
        target = -scipy.linalg.solve(self._influence_root.T, scaled / size)
        slack, _ = nnls(self._influence_root, target, maxiter=50 * len(scaled))
        if slack.max() < _RUNAWAY:
            return slack * size
        if situation is None:
            return np.zeros(len(tension))

        loose = np.flatnonzero(slack > _LEAST_NAMED * slack.max())
        raise SlackError(
            Message(
                "Under '{situation}' the structure is a mechanism: the ties {ties} go slack, and nothing else takes "
                "their load. Add a tie the other way, or give them the role 'beam' so that they can push.",
                situation=situation,
                ties=listed(self._labels[tie] for tie in loose),
            ),
            members=self._members[loose].tolist(),
        )

    def completed(self, factors: Array, names: Sequence[str] | None = None) -> Array:
        """Complete rows of factors [combination, case] on the loads alone with those on the ties' cases.

        Give the combinations' names to have a mechanism refused.
        """
        on_loads = factors[:, : self._given_cases]
        tensions = on_loads @ self._tension[: self._given_cases]
        on_ties = np.zeros((len(on_loads), len(self.elements)))
        for row, tension in enumerate(tensions):
            on_ties[row] = self.slack(tension, names[row] if names else None)
        return np.hstack([on_loads, on_ties])

    def loads_only(self, factors: Array) -> Array:
        """Return one combination's factors [case] with zeros on the ties' cases."""
        return np.where(np.arange(len(factors)) < self._given_cases, factors, 0)


def with_half_ties(frame: Frame, is_tie: Array) -> Frame:
    """Return the frame as it resists buckling. Of two crossed ties only one pulls, so each has half its EA."""
    return replace(frame, rigidity=frame.rigidity * np.where(is_tie[:, None], [0.5, 1, 1, 1], 1))
