"""Runs: elements that continue each other, whatever members they belong to, and what holds them."""

from collections import defaultdict
from itertools import combinations
from typing import NamedTuple

import numpy as np

from calc_core.analysis.frame import Frame
from calc_core.arrays import Array

_KINK = np.cos(np.radians(35))
_PARALLEL = np.cos(np.radians(10))

End = tuple[int, int]  # element, and which of its ends


class Run(NamedTuple):
    """Joint n comes before element n, so there is one more joint than there are elements."""

    entries: list[End]  # each element, with the end by which the run enters it
    nodes: list[int]
    held: list[bool]  # by a support, or by a member that goes across the run and on to a support

    @property
    def elements(self) -> list[int]:
        return [element for element, _ in self.entries]

    def end_at(self, joint: int) -> End:
        """An element end that lies at the joint."""
        return self.entries[joint] if joint < len(self.entries) else _far(self.entries[-1])


def _far(end: End) -> End:
    return end[0], 1 - end[1]


class Topology:
    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self._supported = frame.supported
        self._ends_at: dict[int, list[End]] = defaultdict(list)
        for element, nodes in enumerate(frame.ends.tolist()):
            for end, node in enumerate(nodes):
                self._ends_at[node].append((element, end))
        self.root_end = self._cantilevers()
        self.runs = self._runs(self._continuations())

    def _cantilevers(self) -> Array:
        """For each element that only hangs on the rest, the end at which it does; -1 for the others."""
        ends = self.frame.ends
        root_end = np.where(ends[:, 0] == ends[:, 1], -2, -1)  # both ends in one joint: neither holds nor hangs
        waiting = list(self._ends_at)
        while waiting:
            node = waiting.pop()
            left = [(element, end) for element, end in self._ends_at[node] if root_end[element] == -1]
            if len(left) == 1 and not self._supported[node]:
                element, root_end[element] = _far(left[0])
                waiting.append(ends[_far(left[0])])
        return np.maximum(root_end, -1)

    def _outward(self, end: End) -> Array:
        return self.frame.axes[end[0], 0] * (1 - 2 * end[1])

    def _continuations(self) -> dict[End, End]:
        member = self.frame.member
        following: dict[End, End] = {}
        for element in np.flatnonzero(member[:-1] == member[1:]).tolist():
            following[element, 1], following[element + 1, 0] = (element + 1, 0), (element, 1)
        for ends in self._ends_at.values():
            pairs = [(self._alignment(a, b), a, b) for a, b in combinations([e for e in ends if e not in following], 2)]
            for alignment, a, b in sorted(pairs, reverse=True):
                if alignment > _KINK and a not in following and b not in following:
                    following[a], following[b] = b, a
        return following

    def _alignment(self, a: End, b: End) -> float:
        """The cosine of the kink. A ridge continues a run, but a turn in plan does not."""
        one, other = self._outward(a), self._outward(b)
        cosine = -float(one @ other)
        turn_in_plan = abs(one[0] * other[1] - one[1] * other[0])
        return round(cosine, 9) if cosine > _PARALLEL or turn_in_plan < 0.02 else -1.0

    def _runs(self, following: dict[End, End]) -> list[Run]:
        count = len(self.frame.length)
        every = [(element, end) for element in range(count) for end in (0, 1)]
        runs, taken = [], np.zeros(count, dtype=bool)
        # Open runs from their ends first; what is left are rings.
        for entry in sorted(every, key=lambda end: end in following):
            entries = []
            while entry and not taken[entry[0]]:
                taken[entry[0]] = True
                entries.append(entry)
                entry = following.get(_far(entry), entry)
            if entries:
                ends = [*entries, _far(entries[-1])]
                own = {element for element, _ in entries}
                nodes = [int(self.frame.ends[end]) for end in ends]
                runs.append(
                    Run(entries, nodes, [self._holds(node, end, own) for node, end in zip(nodes, ends, strict=True)])
                )
        return runs

    def _holds(self, node: int, end: End, own: set[int]) -> bool:
        if self._supported[node]:
            return True
        for other in self._ends_at[node]:
            # A cantilever holds only what hangs on it farther out.
            carries = self.root_end[other[0]] != other[1] and len(set(self.frame.ends[other[0]])) == 2
            if other[0] not in own and carries and abs(self._outward(other) @ self._outward(end)) < _PARALLEL:
                return True
        return False

    def is_tip(self, run: Run, joint: int) -> bool:
        """Whether the run ends in the air here, or holds up whatever it meets."""
        element, end = run.end_at(joint)
        return bool(self.root_end[element] == 1 - end)
