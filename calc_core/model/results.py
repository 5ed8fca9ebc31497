"""What came out. One type of check serves every code, and a verdict is derived, so it cannot contradict a ratio."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from calc_core.base.message import Message, terms
from calc_core.base.version import FIRST_RELEASE, is_earlier, program_version
from calc_core.model.cables import CableResult, Pair
from calc_core.model.details import Details
from calc_core.model.dynamic_results import EarthquakeResult, Mode, SuddenResult
from calc_core.model.look import FirstLook
from calc_core.model.study import Combination, Vector
from calc_core.model.topics import Topic

PASS = "pass"
FAIL = "fail"
NOT_CHECKED = "not checked"
STATUSES = (PASS, NOT_CHECKED, FAIL)  # from the best to the worst
TERMS = terms(*STATUSES)
HIDDEN = Message("hidden")  # a reason for skipping
FRAME_BUCKLING = Message("In-plane buckling of the frame")
SELF_WEIGHT_ONLY = Message("SELF-WEIGHT WAS THE ONLY LOAD. These results say nothing about the structure in use.")


@dataclass(frozen=True)
class Check:
    """One clause applied at the worst place, under the worst combination."""

    name: str
    clause: str
    formula: str
    demand: float
    capacity: float
    unit: str  # N, Nm, Pa, m, or empty for a ratio
    values: Mapping[str, float] = field(default_factory=dict)  # keyed "symbol [SI unit]"
    combination: str = ""
    variant: str = ""  # the tilt, and whether the forces are of second order
    position: float = 0.0  # from the member's start
    topic: Topic = field(default=Topic.OTHER, compare=False)

    @property
    def utilisation(self) -> float:
        return self.demand / self.capacity


@dataclass(frozen=True)
class Envelope:
    """A member's extreme forces over the strength combinations, and its deflection over the service ones."""

    N_min: float = 0.0  # tension is positive
    N_max: float = 0.0
    M_major: float = 0.0
    M_minor: float = 0.0
    deflection: float = 0.0


@dataclass(frozen=True)
class BucklingLength:
    """One of a member's buckling lengths, and where it came from."""

    mode: str  # major, minor or lateral-torsional
    length: float  # the longest that was used
    origin: str


@dataclass(frozen=True)
class MemberResult:
    """One row of the table: a member, or a component such as a joint, a slab or a wall."""

    name: str  # unique: the object's name, with #n if it holds several members
    label: str  # as the user sees it
    owner: str  # the name of the document object
    material: str  # its grade
    section: str
    length: float  # 0 for a component
    area: float  # the mean, if it is tapered
    start: Vector
    end: Vector
    envelope: Envelope = Envelope()
    checks: tuple[Check, ...] = ()
    limits: tuple[Check, ...] = ()  # limits on proportions that hold; one that does not is among the checks
    gaps: tuple[str, ...] = ()  # checks that apply but could not run, each with its remedy
    remarks: tuple[str, ...] = ()
    buckling_lengths: tuple[BucklingLength, ...] = ()
    by_combination: tuple[Sequence[str], Any] | None = field(default=None, compare=False, repr=False)
    plate_role: str = ""  # "diaphragm", "shell" or "weight" for a slab or a wall; empty for any other row

    @cached_property
    def governing(self) -> Check | None:
        """The check with the highest utilisation."""
        return max(self.checks, key=lambda check: check.utilisation, default=None)

    @property
    def utilisation(self) -> float:
        return self.governing.utilisation if self.governing else 0.0

    @property
    def buckling_factor(self) -> float | None:
        """The least buckling factor of a tapered member's frame, in its plane; None for other members."""
        return next((check.capacity for check in self.checks if check.topic is Topic.FRAME_BUCKLING), None)

    @cached_property
    def status(self) -> str:
        """The verdict. A row passes only if every check that applies to it ran, and none is above 1."""
        if any(check.utilisation > 1 for check in self.checks):
            return FAIL
        complete = self.checks and not self.gaps and all(check.utilisation <= 1 for check in self.checks)
        return PASS if complete else NOT_CHECKED

    @property
    def notes(self) -> tuple[str, ...]:
        """What could not be checked, and then the remarks."""
        return (*(Message("Not checked: {gap}", gap=gap) for gap in self.gaps), *self.remarks)

    @property
    def severity(self) -> tuple[int, float]:
        """A key that sorts passing rows first and failing ones last."""
        return STATUSES.index(self.status), self.utilisation

    @property
    def is_unchecked_plate(self) -> bool:
        """Whether it is a slab or a wall that is `not checked`, as most are."""
        return bool(self.plate_role) and self.status == NOT_CHECKED

    @property
    def rank(self) -> tuple[bool, int, float]:
        """The key by which tables sort. Unchecked slabs and walls rank lowest, or they would bury the members."""
        return not self.is_unchecked_plate, *self.severity


@dataclass(frozen=True)
class SupportResult:
    """The reactions of one support."""

    label: str
    point: Vector
    kind: str
    proposed: bool
    forces: Mapping[str, Vector]  # on the structure, by load case or combination
    moments: Mapping[str, Vector]


@dataclass(frozen=True)
class PortalResult:
    """The closed forms of a two-hinged portal, beside the frame's own results."""

    rafter: str
    kind: str
    span: float
    height: float
    combination: str
    load: float  # per metre of span
    mid_moment: Pair
    knee_moment: Pair
    thrust: Pair
    buckling_factor: Pair


@dataclass(frozen=True)
class Skipped:
    """Something drawn that was not taken as a member, and why."""

    name: str
    label: str
    reason: str
    weight: float = 0.0
    is_broken: bool = field(default=False, compare=False)  # it may be a member, but its shape could not be read
    gap: str = field(default="", compare=False)  # it is a member for certain, and this is why its row is not checked
    element_type: str = field(default="", compare=False)  # of one that never reached framing
    material: str = field(default="", compare=False)  # as the drawing names it, for that row


@dataclass(frozen=True)
class Results:
    """All that one check of a study found, in SI units."""

    code: str
    members: tuple[MemberResult, ...]
    supports: tuple[SupportResult, ...]
    combinations: tuple[Combination, ...]
    skipped: tuple[Skipped, ...]
    assumptions: tuple[str, ...]
    warnings: tuple[str, ...]
    frames: int  # connected frames that stand on supports
    weights: Mapping[str, float]  # where the weight of everything drawn went
    sketch: Mapping[str, list[list[float]]] = field(default_factory=dict, compare=False)  # of the frame, to be drawn
    components: tuple[MemberResult, ...] = ()  # joints, panels, slabs, walls and sudden events; without an envelope
    earthquakes: tuple[EarthquakeResult, ...] = ()
    events: tuple[SuddenResult, ...] = ()
    combined_totals: Mapping[str, Vector] = field(default_factory=dict)  # those that are not the sum of the supports'
    mode_shapes: Mapping[str, Any] = field(default_factory=dict, compare=False)  # by earthquake, to be drawn
    cables: CableResult | None = None
    portals: tuple[PortalResult, ...] = ()
    details: Details | None = field(default=None, compare=False, repr=False)
    program_version: str | None = field(default_factory=program_version)  # that found them; None for the first release
    first_look: FirstLook | None = None  # None in the results of an earlier version

    @property
    def version_warning(self) -> Message | None:
        """The warning that an earlier version of the program found these results; None if none did."""
        if not is_earlier(self.program_version):
            return None
        return Message(
            "These results come from an earlier version of StructCheck ({version}), which may have passed what now "
            "fails. Check again before you rely on them.",
            version=self.program_version or FIRST_RELEASE,
        )

    @property
    def modes(self) -> tuple[Mode, ...]:
        """The modes of the first earthquake."""
        return self.earthquakes[0].modes if self.earthquakes else ()

    @property
    def rows(self) -> tuple[MemberResult, ...]:
        """The members, and then the components."""
        return self.members + self.components

    @property
    def plates(self) -> tuple[MemberResult, ...]:
        """The components that are slabs and walls."""
        return tuple(row for row in self.components if row.plate_role)

    @property
    def not_analysed(self) -> tuple[Skipped, ...]:
        """The skipped solids without the shells and diaphragms, which are no members but are analysed."""
        analysed = {row.name for row in self.components if row.plate_role in ("shell", "diaphragm")}
        return tuple(solid for solid in self.skipped if solid.name not in analysed)

    @property
    def total_reactions(self) -> dict[str, Vector]:
        """The sum of the supports' forces, by load case and combination."""
        totals: dict[str, Vector] = {}
        for support in self.supports:
            for name, force in support.forces.items():
                x, y, z = totals.get(name, (0.0, 0.0, 0.0))
                totals[name] = (x + force[0], y + force[1], z + force[2])
        return totals | dict(self.combined_totals)

    @property
    def self_weight_only(self) -> bool:
        return SELF_WEIGHT_ONLY in self.warnings

    @property
    def worst_first(self) -> list[MemberResult]:
        """The rows from the worst to the best, and after them the slabs and walls that are not checked."""
        return sorted(self.rows, key=lambda row: row.rank, reverse=True)

    @property
    def all_pass(self) -> bool:
        """Whether some row passes and so do all others, but for slabs and walls that are not checked."""
        return {row.status for row in self.rows if not row.is_unchecked_plate} == {PASS}

    def count(self, status: str) -> int:
        """Count the rows that have a status, with the slabs and walls."""
        return sum(member.status == status for member in self.rows)
