"""What was drawn: meshed solids, with the settings that the user gave them."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple, get_args

import numpy as np

from calc_core.base.arrays import Array
from calc_core.base.message import Message, terms

End = Literal["rigid", "pinned"]
Role = Literal["beam", "tie", "cable", "ignore"]
Fabrication = Literal["rolled", "welded", "cold-formed"]
Method = Literal["EN", "DSM-LRFD", "DSM-ASD"]  # EN 1993-1-3, or AISI S100's Direct Strength Method in either format
Forming = Literal["pressed", "rolled", "annealed"]
Erection = Literal["hinged", "bent"]
Cleats = Literal["none", "supports", "everywhere"]  # where forces enter through the web, and so do not cripple it
LoadLevel = Literal["top", "bottom"]
SlendernessCategory = Literal["main", "secondary", "bracing", "column bracing", "dynamic chord", "dynamic web", "none"]

PlateRole = Literal["diaphragm", "shell", "weight", "ignore"]

PLATE_ROLES = get_args(PlateRole)
ENDS = get_args(End)
ROLES = get_args(Role)
FABRICATIONS = get_args(Fabrication)
THIN_WALL_METHODS = get_args(Method)
FORMINGS = get_args(Forming)
ERECTIONS = get_args(Erection)
CLEATS = get_args(Cleats)
# G' in N/m, on the low side. The fourth is the least of table 4.2C of the American SDPWS; the others are unconfirmed.
USUAL_SHEAR_STIFFNESS = {
    "deck fixed on four sides": 2e6,
    "deck fixed on two sides": 0.5e6,
    "plywood nailed on all edges": 1e6,
    "unblocked plywood": 0.5e6,
    "plain boards": 0.2e6,
}
PLATE_MATERIALS = terms("masonry", "plywood", "plasterboard")  # which a slab or wall may be given beside a grade
SHEATHINGS = terms(*USUAL_SHEAR_STIFFNESS)
BUCKLING_CURVES = ("a", "b", "c", "d")
LOAD_LEVELS = get_args(LoadLevel)
SLENDERNESS_CATEGORIES = get_args(SlendernessCategory)
TERMS = terms(
    *ENDS, *ROLES, *FABRICATIONS, *FORMINGS, *ERECTIONS, *CLEATS, *LOAD_LEVELS, *SLENDERNESS_CATEGORIES, *PLATE_ROLES
)


@dataclass(frozen=True)
class MemberSettings:
    """What the user has said of one member. Where a setting is None, a default is used and listed."""

    material: str | None = None
    ends: tuple[End, End] | None = None
    role: Role | None = None
    buckling_lengths: tuple[float | None, float | None] | None = None  # major, minor; 0 = restrained throughout
    restraint_spacing: float | None = None
    fabrication: Fabrication | None = None
    net_area: float | None = None
    gamma_c: float | None = None
    slenderness_category: SlendernessCategory | None = None
    deflection_limit: float | None = None  # span / this
    strength: float | None = None  # Ry or fy, in place of the grade's table
    load_level: LoadLevel | None = None  # the flange of an I that its loads act on
    section: str | None = None  # for a member that is drawn as a line
    roll: float | None = None  # of that section, in degrees
    thin_wall_method: Method | None = None
    coating: float | None = None  # the part of the drawn thickness that is no steel
    forming: Forming | None = None
    buckling_curve: str | None = None
    fastener_spacing: float | None = None  # between the halves of a pair
    bearing_length: float | None = None
    cleats: Cleats | None = None  # where forces enter through the web
    lamination: float | None = None
    k_f: float | None = None
    bars: str | None = None  # of a concrete beam, as "2x14@195"
    stirrups: float | None = None  # area of all legs, per length
    concrete_strength: float | None = None
    prestress: float | None = None  # a cable's mean tension under the dead load
    fill_factor: float | None = None
    modulus: float | None = None  # of a rope's metal area
    breaking_load: float | None = None
    erection: Erection | None = None  # how a stiff thread came by its sag


@dataclass(frozen=True)
class PlateSettings:
    """What the user has said of one slab or wall. Where a setting is None, a default is used and listed."""

    role: PlateRole | None = None
    shear_stiffness: float | None = None  # G' of a deck or of boards, which makes them a diaphragm
    masonry_strength: float | None = None  # fk
    gamma_M: float | None = None  # of masonry
    takes_thrust: bool = False  # the bearings on a wall are held along their members too
    sheathing: str | None = None  # in place of `shear_stiffness`: a key of USUAL_SHEAR_STIFFNESS


class Layer(NamedTuple):
    """One layer of a wall, a floor or a roof that is drawn as one solid."""

    material: str
    share: float  # of the whole thickness
    density: float | None = None  # as the drawing states it


@dataclass(frozen=True, eq=False)
class Solid:
    """One solid in global coordinates. Its triangles face outwards."""

    name: str  # unique
    label: str
    owner: str  # name of the drawn object, which may hold several solids
    vertices: Array
    triangles: Array
    volume: float
    material: str | None = None  # as the drawing names it
    density: float | None = None  # as the drawing's material card gives it
    element_type: str = ""  # IFC type in lower case, such as "wall"
    settings: MemberSettings = MemberSettings()
    own_axes: Array = field(default_factory=lambda: np.eye(3))  # rows; they decide which end is the start
    faults: tuple[str, ...] = ()  # why it cannot pass, whatever its mesh
    plate: PlateSettings = PlateSettings()
    load_bearing: bool | None = None  # as the drawing marks it
    storey: str = ""  # the name of the storey or level that the drawing puts it in
    layers: tuple[Layer, ...] = ()  # if it has several; they give its weight, unless its settings name a material
    material_faults: tuple[str, ...] = ()  # those among `faults` that a grade from the user settles
    mapped_from: str | None = None  # the drawing's name for its material, if the study's map has replaced that
    weight_only: Message | None = None  # the reason, if a rule of the study has taken it out of the structure
    parts: tuple["Solid", ...] = ()  # the plates that it was united from, whose meshes follow each other in its own
    cut_from: str = ""  # the name of the fused frame that it is a part of
    welded_to: frozenset[str] = frozenset()  # the names of the other parts of that frame that it is joined to
    copies: tuple["Solid", ...] = ()  # the duplicates that it stands for

    @property
    def names(self) -> set[str]:
        """All that a load or a setting may call it."""
        own = {name for name in (self.name, self.owner, self.cut_from) if name}
        return own.union(*(solid.names for solid in (*self.parts, *self.copies)))

    def is_named(self, name: str) -> bool:
        """Tell whether a load or a setting that names this means the solid."""
        return name in self.names

    @cached_property
    def area_vectors(self) -> Array:
        """Each triangle's outward normal times its area."""
        first, second, third = self.vertices[self.triangles].transpose(1, 0, 2)
        return np.cross(second - first, third - first) / 2
