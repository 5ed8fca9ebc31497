"""A solid that was found to be a bar, and the member that it becomes once it has a material."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Final, Literal, NamedTuple, get_args

import numpy as np

from calc_core.base.arrays import Array
from calc_core.base.message import terms
from calc_core.model.materials import Material
from calc_core.model.solids import MemberSettings, Solid
from calc_core.model.study import GRAVITY
from calc_core.sections.family import SOLIDS
from calc_core.sections.outline import Moments
from calc_core.sections.section import Section
from calc_core.sections.tapers import Taper
from calc_core.sections.thin.tracing import Sheet

STEEP = np.sqrt(0.5) + 1e-6  # rise per length above which a bar is a column; one drawn at 45° is not

TrussPart = Literal["top chord", "bottom chord", "tie", "web", "end web"]
TOP_CHORD: Final = "top chord"
BOTTOM_CHORD: Final = "bottom chord"
TIE_CHORD: Final = "tie"
WEB: Final = "web"
END_WEB: Final = "end web"
TERMS = terms(*get_args(TrussPart))


class Weakening(NamedTuple):
    """A hole or notch in the span, with its weakest cut in the bar's principal axes."""

    start: float
    end: float
    moments: Moments
    points: Array
    shear_areas: Array  # along u and v: shear force / peak shear stress


class InTruss(NamedTuple):
    """A member's place in a truss."""

    part: TrussPart
    axis: int  # for bending in the plane of the truss
    number: int  # of the truss


class SimpleJoints(NamedTuple):
    """How a member is joined in simple construction."""

    pinned: tuple[bool, bool]  # at each end, unless the user has stated its ends
    crossings: frozenset[tuple[str, float]] = (
        frozenset()
    )  # its hinged contacts: the other solid's name, and its station


class Twin(NamedTuple):
    """The second solid of a member that was drawn as two."""

    name: str
    label: str
    owner: str


class Pairing(NamedTuple):
    """A sheet has a mirror image beside it."""

    axis: int  # the coordinate, u or v, along which they lie apart
    lever: float  # of its centroid from the plane between them


@dataclass(frozen=True, eq=False)
class Bar:
    """A straight piece of a drawn solid, with its axis and its section."""

    solid: Solid
    start: Array  # on the centroid line
    axes: Array  # rows: along the bar, then the section's u and v
    length: float
    section: Section
    weakenings: tuple[Weakening, ...] = ()
    gaps: tuple[str, ...] = ()  # why one section does not describe it well enough for a verdict
    curve: Solid | None = None  # the curved or kinked solid that this is a straight piece of
    offset: float = 0.0  # along that curve
    continues: tuple[bool, bool] = (False, False)  # whether another piece follows at each end
    curvature: tuple[float, float] = (0.0, 0.0)  # of the true axis; positive where it bows out towards +u and +v
    taper: Taper | None = None  # `section` is then its smallest

    @property
    def row(self) -> Solid:
        """The drawn solid, which has one row in the table."""
        return self.curve or self.solid

    def is_named(self, name: str) -> bool:
        return self.row.is_named(name)

    @property
    def label(self) -> str:
        return self.solid.label

    @property
    def settings(self) -> MemberSettings:
        return self.solid.settings

    @property
    def direction(self) -> Array:
        return self.axes[0]

    @property
    def end(self) -> Array:
        return self.point(self.length)

    @property
    def depth(self) -> float:
        return (self.taper.large if self.taper else self.section).depth

    @property
    def mean_area(self) -> float:
        """The area of the section, or for a tapered bar the mean by Simpson's rule."""
        if not self.taper:
            return self.section.A
        areas = self.taper.constants(np.array([0, 0.5, 1]))[:, 0]
        return float(areas @ [1, 4, 1] / 6)

    @property
    def is_curved(self) -> bool:
        return self.curve is not None and self.taper is None

    @property
    def steep(self) -> bool:
        """Whether it is a column, by its slope."""
        return bool(abs(self.direction[2]) > STEEP)

    def point(self, station: float | Array) -> Array:
        """Return the point of the axis at a distance from the start."""
        return self.start + np.multiply.outer(station, self.direction)

    def station(self, points: Array) -> Array:
        """Return the distance from the start to where points project on the axis."""
        return (points - self.start) @ self.direction

    def distance_to(self, point: Array) -> float:
        return float(np.linalg.norm(point - self.point(np.clip(self.station(point), 0, self.length))))


@dataclass(frozen=True, eq=False, kw_only=True)
class Member(Bar):
    """A bar with its material, and with what framing has found out about it."""

    material: Material
    section_name: str
    fabrication: str
    sheet: Sheet | None = None  # if it is checked as cold-formed
    pairing: Pairing | None = None
    angle: tuple[Section, int] | None = None  # of a pair of angles: one of them, and its leg that stands out
    twin: Twin | None = None
    truss: InTruss | None = None
    steadies: bool = False  # a web member without whose rigid ends its truss would topple
    simple: SimpleJoints | None = None  # in simple construction
    is_rib: bool = False  # it is cast along a shell, which takes part of the forces of the whole section

    def is_named(self, name: str) -> bool:
        return self.row.is_named(name) or bool(self.twin and name in (self.twin.name, self.twin.owner))

    @property
    def weight(self) -> float:
        return self.solid.volume * self.material.density * GRAVITY

    @property
    def EA(self) -> float:
        return self.material.E * self.section.A

    @property
    def EI(self) -> float:
        return self.material.E * self.section.I1

    @property
    def is_thread(self) -> bool:
        """Whether it hangs like a cable, but bends like a beam."""
        is_rod = self.material.family.endswith("steel") and self.section.family in SOLIDS
        has_rigid_end = "rigid" in (self.settings.ends or ())
        is_stiff = self.settings.erection or (not is_rod and (self.curve or has_rigid_end))
        return self.settings.role == "cable" and self.material.family != "rope" and bool(is_stiff)

    @property
    def is_cable(self) -> bool:
        return self.material.family == "rope" or (self.settings.role == "cable" and not self.is_thread)

    @property
    def is_tie(self) -> bool:
        """Whether it carries only tension."""
        return self.is_cable or (self.settings.role == "tie" and self.curve is None)

    @property
    def is_web(self) -> bool:
        return bool(self.truss and self.truss.part in (WEB, END_WEB))

    @property
    def slenderness_category(self) -> str:
        return self.settings.slenderness_category or ("secondary" if self.truss and self.truss.part == WEB else "main")

    @property
    def _pinned_by_default(self) -> bool:
        return self.is_tie or (self.is_web and not self.steadies)

    @property
    def pinned(self) -> tuple[bool, bool]:
        """Whether each end is a hinge. The pieces of a curved member are always rigidly joined."""
        if self.settings.ends:
            at_start, at_end = (end == "pinned" for end in self.settings.ends)
        elif self.simple and not self.steadies:
            at_start, at_end = self.simple.pinned
        else:
            at_start = at_end = self._pinned_by_default
        return at_start and not self.continues[0], at_end and not self.continues[1]

    @property
    def unstated(self) -> tuple[bool, bool]:
        """Whether each end is rigid only by default."""
        by_default = self.settings.ends is None and self.simple is None and not self._pinned_by_default
        return by_default and not self.continues[0], by_default and not self.continues[1]


def by_name(members: Iterable[Member]) -> dict[str, list[int]]:
    """Find the numbers of the members that answer to each name."""
    numbers: dict[str, list[int]] = {}
    for number, member in enumerate(members):
        names = member.row.names
        if member.twin:
            names |= {member.twin.name, member.twin.owner}
        for name in names:
            numbers.setdefault(name, []).append(number)
    return numbers
