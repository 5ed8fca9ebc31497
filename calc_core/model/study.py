"""What the user asks for: code, supports, loads and combinations. Points are global, Z up."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Protocol

from calc_core.base.message import Message, terms
from calc_core.model.cables import Anchorage, AnchorSlip, MovingLoad, Saddle
from calc_core.model.corrections import Omission
from calc_core.model.decks import Deck
from calc_core.model.earthquake import Mass, Seismic
from calc_core.model.joints import RoofPanel, SheetJoint, TrussJoint
from calc_core.model.solids import Solid
from calc_core.model.sudden import Event

Vector = tuple[float, float, float]

CODES = ("SP", "EN")  # released for scripts; the table of codes is calc_core.codes.known
SUPPORT_KINDS = ("fixed", "pinned", "fork", "roller", "custom")
FREEDOMS = ("x", "y", "z", "rx", "ry", "rz")
COMBINATION_KINDS = ("strength", "service")
CONSTRUCTIONS = ("rigid", "simple")  # how members are joined where their ends are not stated
# These are said of joints, and the term "rigid" of a member's end, which other languages inflect otherwise.
CONSTRUCTION_WORDS = (Message("Rigid").lower(), Message("Simple").lower())
TERMS = terms(*SUPPORT_KINDS, *COMBINATION_KINDS, *CONSTRUCTIONS)
LTB_METHODS = ("6.3.2.2", "6.3.2.3")
SP_EDITIONS = ("2016", "2011")  # of SP 20.13330, each with the SP 64.13330 that goes with it: 2017 or 2011
SELF_WEIGHT = Message("Self weight")
GRAVITY = 9.81


@dataclass(frozen=True)
class Support:
    """A support at the place on a member's axis that is nearest to its point."""

    label: str
    point: Vector
    kind: str
    direction: Vector | None = None  # along which a roller slides
    held: tuple[str, ...] = ()  # global freedoms that a custom support holds
    springs: tuple[float, ...] = (0.0,) * 6  # on the global freedoms; a spring frees what the kind would hold


@dataclass(frozen=True)
class PointLoad:
    """A force and a moment at the nearest place on a member's axis, or at their own point if that is on a bracket."""

    label: str
    point: Vector
    force: Vector
    moment: Vector = (0.0, 0.0, 0.0)


@dataclass(frozen=True)
class LineLoad:
    """Force per metre of the member's own length, varying linearly from `start` to `end`."""

    label: str
    target: str  # name of the drawn object, or of one of its solids
    at_start: Vector
    at_end: Vector
    start: float = 0.0
    end: float | None = None
    on_plan: bool = False  # per metre of its plan instead


@dataclass(frozen=True)
class AreaLoad:
    """A pressure, which is shared among the members that carry its surface."""

    label: str
    targets: tuple[str, ...]  # slabs, or beams that bound an area
    faces: tuple[Solid, ...]  # meshes of single faces
    pressure: float
    direction: Vector | None = None  # downwards if None; for wind, onto the face
    use: str | None = None  # takes the pressure from the code's table of floor loads
    span: Vector | None = None  # shared one way along this; two ways if None
    over_openings: bool = False


@dataclass(frozen=True)
class TemperatureLoad:
    """A uniform change of temperature."""

    label: str
    targets: tuple[str, ...]  # none for every member
    change: float


@dataclass(frozen=True)
class SnowLoad:
    """Snow on a roof. Its shape and its variants come from what it lies on."""

    label: str
    targets: tuple[str, ...]
    faces: tuple[Solid, ...]
    ground: float  # Sg or sk
    region: str | None = None  # takes Sg from the study's edition of SP 20.13330
    width: float = 0.0  # of roof on each member; 0 where the targets are surfaces
    shape: str | None = None
    ce: float = 1.0
    ct: float = 1.0
    averaging: str = "none"  # over each member
    span: Vector | None = None
    # Set when its case is varied, as a `snow_shapes.Variant`: the side with the drift, and the only side with snow.
    variant: tuple[int, int] = (0, 0)  # -1 is the left and 1 the right; (0, 0) is even snow on both


Load = PointLoad | LineLoad | AreaLoad | TemperatureLoad | SnowLoad | MovingLoad | AnchorSlip


@dataclass(frozen=True)
class Connection:
    """The user's word on whether two members are joined."""

    label: str
    targets: tuple[str, str]
    joined: bool


@dataclass(frozen=True)
class LoadCase:
    """Characteristic loads that act together. Its `kind` sets its factors in generated combinations."""

    name: str
    kind: str
    loads: tuple[Load, ...] = ()
    group: str = ""  # cases of one group never act together
    load_factor: float | None = None  # replaces the kind's γf under SP
    duration: str | None = None  # for timber, in place of the kind's
    long_term_share: float | None = None  # under SP, in place of the kind's


@dataclass(frozen=True)
class Combination:
    """Factors on load cases, by their names."""

    name: str
    factors: Mapping[str, float] = field(default_factory=dict)
    kind: str = "strength"
    limits_deflection: bool = True  # SP limits deflection under only some service combinations


class DefinedComponent(Protocol):
    """What the user has defined at a point of the frame, and which gets a row of its own: a joint or an anchorage."""

    @property
    def name(self) -> str: ...

    @property
    def label(self) -> str: ...

    @property
    def point(self) -> Vector: ...


@dataclass(frozen=True)
class Study:
    """All that the user asks for, besides the drawn solids and their own settings."""

    code: str = "SP"
    material: str | None = None
    self_weight: bool = True
    supports: tuple[Support, ...] = ()
    cases: tuple[LoadCase, ...] = ()
    combinations: tuple[Combination, ...] = ()
    connections: tuple[Connection, ...] = ()
    joints: tuple[SheetJoint, ...] = ()
    truss_joints: tuple[TrussJoint, ...] = ()
    panels: tuple[RoofPanel, ...] = ()
    partial: bool = False  # only a selection of the model is checked
    compare_with_pins: bool = True
    imperfections: bool = True
    gamma_n: float = 1.0
    gamma_M0: float = 1.0
    gamma_M1: float = 1.0
    gamma_M2: float = 1.25
    ltb_method: str = "6.3.2.2"
    drift_limit: float | None = None  # height / this
    service_class: str = "2"
    load_duration: str = "medium"  # of snow and imposed loads, for timber
    sp_edition: str = "2016"
    hold_plane_trusses: bool = True
    masses: tuple[Mass, ...] = ()
    earthquakes: tuple[Seismic, ...] = ()
    events: tuple[Event, ...] = ()
    saddles: tuple[Saddle, ...] = ()
    anchorages: tuple[Anchorage, ...] = ()
    decks: tuple[Deck, ...] = ()
    contact: float = 0.010  # members that come this near are joined
    gap: float = 0.050  # and loose ends across this
    components: tuple[DefinedComponent, ...] = ()  # joints and anchorages of every kind
    construction: str = "rigid"  # one of `CONSTRUCTIONS`; the API calls it `joints`
    material_map: Mapping[str, str] = field(default_factory=dict)  # what the drawing's names mean
    omissions: tuple[Omission, ...] = ()  # where several mean one solid, the last holds

    @property
    def all_components(self) -> tuple[DefinedComponent, ...]:
        """The components, also those in the three fields that scripts may use for one kind each."""
        return (*self.joints, *self.truss_joints, *self.anchorages, *self.components)
