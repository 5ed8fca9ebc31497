"""The kinds of field that our objects are made of. A field is declared once, and all else follows from it:

    Number("Mass_kg", caption=Message("Mass"), tip=Message("With no factor"), unit=KG, to="mass")

`base.Proxy` makes its property, `reading.fields` reads it, `captions` words it, and the edit panel gives it a widget.
Saved files hold each property's name, type and order of choices. The order of an object's fields, and their defaults,
are part of the signature that tells whether stored results are stale. So add fields, as `later`, and change none.
"""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from typing import Any

from calc_core.base.message import Message
from freecad_workbench.document.properties import HIDDEN, OUTPUT, READ_ONLY
from freecad_workbench.objects.units import MM, NO_UNIT, Unit

# The groups of the property editor.
INPUT = "Input"
STATE = "Results"


@dataclass(frozen=True)
class Field:
    """One property of an object. Use it as it is only for what no caption shows, such as a count that we keep."""

    name: str  # of the property
    _: KW_ONLY
    kind: str  # FreeCAD's type, without "App::Property"
    tip: str
    caption: str = ""  # in the panel and the report, which leave out a field without one
    unit: Unit = NO_UNIT
    default: Any = None  # None for FreeCAD's own: zero, false or empty
    to: str = ""  # the field of the plain record that it is read into; empty if it is not read by itself
    key: str = ""  # its key, if several fields are read into one mapping
    unset: Any = None  # the value that stands for "not given", and is read as None
    listed_if: str = ""  # the name of a flag without which the report leaves it out
    later: bool = False  # some saved files lack it; at its default it must not make their results stale
    group: str = INPUT
    flags: int = OUTPUT

    @property
    def usual(self) -> Any:
        """The value that a new object has."""
        return self.default


@dataclass(frozen=True, kw_only=True)
class State(Field):
    """What we record on an object, and the user may see. It has no bearing on results."""

    group: str = STATE
    flags: int = OUTPUT | READ_ONLY


@dataclass(frozen=True, kw_only=True)
class HiddenState(State):
    """What we record on an object for ourselves."""

    flags: int = OUTPUT | HIDDEN


@dataclass(frozen=True, kw_only=True)
class Flag(Field):
    """A yes or a no."""

    kind: str = "Bool"


@dataclass(frozen=True, kw_only=True)
class Number(Field):
    """A number in its unit."""

    kind: str = "Float"
    converted: bool = True  # false if the record takes it in the user's unit


@dataclass(frozen=True, kw_only=True)
class WholeNumber(Field):
    """A count of something."""

    kind: str = "Integer"


@dataclass(frozen=True, kw_only=True)
class Choice(Field):
    """One of some keys of ours. The first is the default."""

    kind: str = "Enumeration"
    choices: tuple[str, ...]
    words: tuple[Message, ...] = ()  # that panels show for them, in place of their terms

    @property
    def usual(self) -> str:
        """The value that a new object has."""
        return self.choices[0]


@dataclass(frozen=True, kw_only=True)
class Text(Field):
    """A designation that the user types, such as a grade or a profile."""

    kind: str = "String"
    tidy: Callable[[str], str] = str  # applied when it is read


@dataclass(frozen=True, kw_only=True)
class Name(Text):
    """A name in the user's own words, which is never translated."""


@dataclass(frozen=True, kw_only=True)
class OwnName(Name):
    """The name by which combinations and results know a load case, an earthquake or a combination."""

    to: str = "name"
    caption: str = Message("Name")


@dataclass(frozen=True, kw_only=True)
class Keys(Field):
    """Any number of keys of ours."""

    kind: str = "StringList"


@dataclass(frozen=True, kw_only=True)
class Lines(Field):
    """A list of texts that say one thing each, and are read together."""

    kind: str = "StringList"
    read: Callable[[list[str]], Any]

    @property
    def usual(self) -> list[str]:
        """The value that a new object has."""
        return []


@dataclass(frozen=True, kw_only=True)
class Vector(Field):
    """Three numbers along the global axes, in one unit."""

    kind: str = "Vector"


@dataclass(frozen=True, kw_only=True)
class Direction(Vector):
    """A direction of any length. Zero leaves the choice to us, and is read as None."""


@dataclass(frozen=True, kw_only=True)
class Point(Vector):
    """A global point, in the document's millimetres."""

    name: str = "Point"
    kind: str = "VectorDistance"
    caption: str = Message("Point")
    unit: Unit = MM
    to: str = "point"


@dataclass(frozen=True, kw_only=True)
class Column(Field):
    """A list of numbers in one unit."""

    kind: str = "FloatList"


@dataclass(frozen=True, kw_only=True)
class SecondColumn(Column):
    """A number for each one of another column. The two are read together, as pairs."""

    beside: Column


@dataclass(frozen=True, kw_only=True)
class CaseNames(Field):
    """The names of the load cases that an object's `Factors` belong to."""

    name: str = "Cases"
    kind: str = "StringList"
    caption: str = Message("Cases")


@dataclass(frozen=True, kw_only=True)
class Factors(Column):
    """A factor for each of the object's `CaseNames`. The two are read together, as a mapping."""

    name: str = "Factors"
    caption: str = Message("Factors")


@dataclass(frozen=True, kw_only=True)
class MemberLink(Field):
    """A drawn object, or one of the members that it holds. Declare it by `member_fields`."""

    kind: str = "LinkGlobal"
    part: str  # the name of the property that holds the member's number


@dataclass(frozen=True, kw_only=True)
class MemberLinks(Field):
    """Several drawn objects. A field named TargetCount must go with it."""

    name: str = "Members"
    kind: str = "LinkListGlobal"
    caption: str = Message("Members")
    to: str = "targets"
    may_be_empty: bool = False
    unless: str = ""  # the name of a flag with which it is read as empty


@dataclass(frozen=True, kw_only=True)
class Surfaces(Field):
    """Slabs, faces or members. They are read into the record's `targets` and `faces`. Declare them by `SURFACES`."""

    name: str = "Targets"
    kind: str = "LinkSubListGlobal"
    caption: str = Message("Targets")


def member_fields(link: MemberLink, part_tip: str) -> tuple[Field, ...]:
    """Return a link to a member, with the member's number and the count that shows when numbers have shifted."""
    return (
        link,
        WholeNumber(link.part, tip=part_tip),
        WholeNumber(f"{link.part}Count", tip=Message("How many it held when that one was chosen")),
    )


def one_member(tip: str, part_tip: str) -> tuple[Field, ...]:
    """Return the fields of an object that is on a single member, which is read as its `target`."""
    link = MemberLink("Member", caption=Message("Member"), tip=tip, part="Part", to="target")
    return member_fields(link, part_tip)


def default_first(default: str, choices: tuple[str, ...]) -> tuple[str, ...]:
    """Move one of the choices to the front, which makes it the default."""
    return tuple(dict.fromkeys((default, *choices)))


POINT_ON_AXIS = Point(tip=Message("Global; it means the nearest place on a member's axis"))
MEMBER_COUNT = WholeNumber("TargetCount", tip=Message("How many those were, so that a deleted one is missed"))
SURFACES = (
    Surfaces(tip=Message("Slabs, faces or members")),
    WholeNumber("TargetCount", tip=Message("How many objects those were, so that a deleted one is missed")),
    Text("FaceMarks", tip=Message("By which the faces are found again"), flags=OUTPUT | HIDDEN),
)
