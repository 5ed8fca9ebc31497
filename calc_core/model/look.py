"""A first look at a drawing: what each solid was taken as, and how each name of a material was read."""

from dataclasses import dataclass, field

from calc_core.base.message import terms
from calc_core.model.solids import Solid

MEMBERS = "members"
PLATES = "slabs and walls"
CONNECTIONS = "connection plates and fasteners"
WEIGHT_ONLY = "weight only"
GROUND = "ground"
UNSUPPORTED = "unsupported"
NOTHING = "nothing"
TAKEN_AS = terms(MEMBERS, PLATES, CONNECTIONS, WEIGHT_ONLY, GROUND, UNSUPPORTED, NOTHING)

UNKNOWN = "unknown"
ASSUMED = "assumed"
READ = "read"
MAPPED = "mapped"
OWN_SETTING = "own setting"
IGNORED = "ignored"
BASES = terms(UNKNOWN, ASSUMED, READ, MAPPED, OWN_SETTING, IGNORED)  # those that want the user's word come first


@dataclass(frozen=True)
class SolidGroup:
    """The solids of one type that were taken as the same thing."""

    taken_as: (
        str  # members, slabs and walls, connection plates and fasteners, weight only, ground, unsupported, nothing
    )
    element_type: str  # IFC's class in lower case, such as "beam"; empty if the drawing gives none
    role: str  # diaphragm, shell or weight for slabs and walls; fastener or connection plate for those
    names: tuple[str, ...]  # as those of rows and of skipped solids
    weight: float  # 0 for objects that gave no solid
    reason: str  # the commonest why they are no members
    solids: tuple[Solid, ...] = field(default=(), compare=False, repr=False)  # to be drawn; they are never stored

    @property
    def count(self) -> int:
        return len(self.names)


@dataclass(frozen=True)
class MaterialReading:
    """How the solids of one material's name were read. A name that is read in several ways has one for each."""

    name: str  # as the drawing has it; empty for no material
    count: int
    grade: str  # or a substance, such as "insulation"; empty if neither is known
    family: str  # empty if it is unknown
    density: float
    basis: str  # unknown, assumed, read, mapped, own setting or ignored
    solids: tuple[Solid, ...] = field(default=(), compare=False, repr=False)


@dataclass(frozen=True)
class FirstLook:
    """What was made of a drawing, before any analysis."""

    groups: tuple[SolidGroup, ...] = ()
    materials: tuple[MaterialReading, ...] = ()
    warnings: tuple[str, ...] = ()  # of what is left out; a check has these among its own
    refusal: str = ""  # why no frame could be made; ground and unsupported solids are then not told from the rest
