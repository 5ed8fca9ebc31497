"""Stands before each public function, and turns what a script passes into the plain types that its signature names.

An argument's annotation says what it may be, and its name gives its unit. What does not fit is refused before the
function runs, so the document is untouched. Ranges and choices are left to the function.
"""

import functools
import inspect
import math
import os
import re
import reprlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from numbers import Real
from types import NoneType, UnionType
from typing import Any, NamedTuple, Union, get_args, get_origin, get_type_hints

import FreeCAD
import Part

from calc_core.base.errors import CheckError
from calc_core.base.message import Message, any_of
from calc_core.model.decks import DECK_NUMBERS, SLAB_NUMBERS
from calc_core.model.earthquake import PARAMETERS
from calc_core.model.joints import JOINT_SIZES, PANEL_SIZES
from freecad_workbench.calls.arguments import Objects, not_drawn, not_made_by
from freecad_workbench.calls.quantities import in_unit, units_of
from freecad_workbench.objects.setting_fields import SETTINGS

# What each keyword may be, by the name of the `**keywords` argument. The function refuses the unknown ones.
KEYWORDS: dict[str, dict[str, Any]] = {
    "settings": {
        keyword: (float | Sequence[float | None] | None) if setting.to_si else (str | Sequence[str] | None)
        for keyword, setting in SETTINGS.items()
    },
    "parameters": {
        keyword: (str | None) if parameter.is_choice else (float | None) for keyword, parameter in PARAMETERS.items()
    },
    "sizes": {size.keyword: float | None for sizes in (*JOINT_SIZES.values(), PANEL_SIZES) for size in sizes},
    "numbers": {number.keyword: float | None for number in DECK_NUMBERS + SLAB_NUMBERS},
}
_MAKERS = {"study": "add_study", "case": "add_load_case"}
_SEVERAL_OBJECTS = ("target", "objects", "members")
_NOTHING = (False, (0, 0, 0))  # None may stand for a default that is one of these; False equals 0 too
_LARGEST_WHOLE_NUMBER = 1e6
_UNSTORABLE = re.compile(r"[\x00\ud800-\udfff]")  # FreeCAD cuts a text at a null, and crashes on a lone surrogate


class _Unfit(Exception):
    """A value is not of the type that was tried."""


class _Argument(NamedTuple):
    """The argument that is being read."""

    function: str  # as errors name the call
    name: str
    units: tuple[str, ...]  # one for all of its numbers, or one for each column
    takes_several: bool = False  # of FreeCAD's objects

    def column(self, index: int) -> "_Argument":
        """Return the same argument with the unit of one column."""
        return self._replace(units=(self.units[index % len(self.units)],))

    def refusal(self, value: Any, wanted: str) -> CheckError:
        """Return the error for a value of a wrong type."""
        return CheckError(
            Message(
                "{function}: `{name}` is {value}. Give {wanted}.",
                function=self.function,
                name=self.name,
                value=reprlib.repr(value),
                wanted=wanted,
            )
        )


def guarded(function: Callable[..., Any]) -> Callable[..., Any]:
    """Return the function with the same signature and docstring, which reads its arguments first."""
    parameters = inspect.signature(function).parameters.values()
    positional = [parameter.name for parameter in parameters if parameter.kind is parameter.POSITIONAL_OR_KEYWORD]
    defaults = {parameter.name: parameter.default for parameter in parameters}
    hints = hints_of(function)

    def read(name: str, value: Any, title: str) -> Any:
        if name not in hints:
            return value
        if value is None and defaults.get(name) in _NOTHING:
            return defaults[name]
        return _read_argument(value, hints[name], _Argument(title, name, units_of(name)))

    @functools.wraps(function)
    def call(*values: Any, **keywords: Any) -> Any:
        surplus = values[len(positional) :]  # which Python refuses in its own words
        given = dict(zip(positional, values, strict=False))
        title = _title(function.__name__, (given | keywords).get("obj"))
        plain_values = [read(name, value, title) for name, value in given.items()]
        plain_keywords = {name: read(name, value, title) for name, value in keywords.items()}
        return function(*plain_values, *surplus, **plain_keywords)

    return call


def _title(function: str, obj: Any) -> str:
    """Name a call for its errors, with the object that it is for, if it has one."""
    if isinstance(obj, FreeCAD.DocumentObject) and not _is_gone(obj):
        return Message("{function} for '{label}'", function=function, label=obj.Label)
    return function


def hints_of(function: Callable[..., Any]) -> dict[str, Any]:
    """Return the annotation of each argument that a function takes, with those of its `**keywords` spelt out."""
    annotations = get_type_hints(function)
    hints: dict[str, Any] = {}
    for name, parameter in inspect.signature(function).parameters.items():
        hints |= KEYWORDS[name] if parameter.kind is parameter.VAR_KEYWORD else {name: annotations[name]}
    return hints


def _read_argument(value: Any, hint: Any, argument: _Argument) -> Any:
    if hint in (Any, Objects):
        takes_several = hint is not Any or argument.name in _SEVERAL_OBJECTS
        return _freecad_objects(value, argument._replace(takes_several=takes_several))
    try:
        return _read(value, hint, argument)
    except _Unfit:
        raise argument.refusal(value, _wanted(hint)) from None


def _read(value: Any, hint: Any, argument: _Argument) -> Any:
    """Return a value as the first of the annotation's types that it fits."""
    if value is None and NoneType in get_args(hint) and _is_union(hint):
        return None
    for option in _options(hint):
        with suppress(_Unfit):
            return _read_as(value, option, argument)
    raise _Unfit


def _is_union(hint: Any) -> bool:
    return get_origin(hint) in (Union, UnionType)


def _options(hint: Any) -> list[Any]:
    """List the types that an annotation allows, beside None. Where it allows a path, a text is one."""
    options = get_args(hint) if _is_union(hint) else (hint,)
    left_out = (NoneType, str) if os.PathLike[str] in options else (NoneType,)
    return [option for option in options if option not in left_out]


def _read_as(value: Any, option: Any, argument: _Argument) -> Any:
    kind = get_origin(option) or option
    inner = get_args(option)
    if kind in _SINGLE:
        return _SINGLE[kind].read(value, argument)
    if kind is Mapping:
        if not hasattr(type(value), "items"):
            raise _Unfit
        return {_text(name, argument): _read(element, inner[1], argument) for name, element in value.items()}
    if kind is Iterable and inner[0] is float:
        # A vector. Scripts pick its axis by a comparison, as in (0, axis == "y", 0), so there a bool is a number.
        return tuple(
            _number(int(part) if isinstance(part, bool) else part, argument) for part in _elements(value, float)
        )
    if kind in (Iterable, Sequence):
        return tuple(_read(element, inner[0], argument) for element in _elements(value, inner[0]))
    if kind is tuple:
        elements = _elements(value, inner[0])
        if len(elements) != len(inner):
            raise _Unfit
        return tuple(_read(element, inner[index], argument.column(index)) for index, element in enumerate(elements))
    if not isinstance(value, kind):
        raise _Unfit
    return value


def _elements(value: Any, of: Any) -> list[Any]:
    """List what a collection holds. Numbers need an order; names of one letter may come as a text, as in "xyz"."""
    if of is not str and isinstance(value, str | bytes | Mapping):
        raise _Unfit
    if get_origin(of) is not tuple and of is not str and isinstance(value, set | frozenset):
        raise _Unfit
    try:
        elements = iter(value)
    except TypeError:
        raise _Unfit from None
    return list(elements)


def _numpy_kind(value: Any) -> str:
    """Return numpy's letter for the type of a value, which is "b" for a bool; "" if it is not numpy's."""
    return getattr(getattr(value, "dtype", None), "kind", "") if hasattr(type(value), "dtype") else ""


def _is_bool(value: Any) -> bool:
    return isinstance(value, bool) or _numpy_kind(value) == "b"


def _number(value: Any, argument: _Argument) -> float:
    if isinstance(value, FreeCAD.Units.Quantity):
        return _converted(value, argument)
    if _numpy_kind(value) == "O" and getattr(value, "size", 0) == 1:  # it may hide a quantity
        return _number(value.item(), argument)
    if _is_bool(value) or _numpy_kind(value) == "c":
        raise _Unfit
    try:
        return float(value)
    except (TypeError, ValueError, OverflowError):
        raise _Unfit from None


def _converted(quantity: Any, argument: _Argument) -> float:
    unit = argument.units[0]
    number = in_unit(quantity, unit)
    if number is not None:
        return number
    wanted = Message("a quantity that converts to {unit}", unit=unit) if unit else Message("a plain number")
    raise CheckError(
        Message(
            "{function}: the quantity {value} has the wrong unit for `{name}`. Give {wanted}.",
            function=argument.function,
            value=quantity.UserString,
            name=argument.name,
            wanted=wanted,
        )
    )


def _whole_number(value: Any, argument: _Argument) -> int:
    number = _number(value, argument)
    if not (abs(number) < _LARGEST_WHOLE_NUMBER and number.is_integer()):
        raise _Unfit
    return int(number)


def _flag(value: Any, argument: _Argument) -> bool:
    if (isinstance(value, Real) or (_is_bool(value) and not value.shape)) and value in (0, 1):
        return bool(value)
    raise _Unfit


def _text(value: Any, argument: _Argument) -> str:
    """Return a text. A name that is a number, such as the class 8.8 of a bolt, may be given as one."""
    if isinstance(value, Real) and not _is_bool(value) and 0 < _number(value, argument) < math.inf:
        return str(value).removesuffix(".0")
    if not isinstance(value, str) or _UNSTORABLE.search(value):
        raise _Unfit
    return value


def _path(value: Any, argument: _Argument) -> str:
    if not isinstance(value, str | bytes | os.PathLike) or "\0" in os.fsdecode(value):
        raise _Unfit
    return os.fsdecode(value)


def _listener(value: Any, argument: _Argument) -> Any:
    if value is False:
        return None
    if not callable(value):
        raise _Unfit
    try:
        inspect.signature(value).bind("stage", 0.0)
    except TypeError:
        raise _Unfit from None
    except ValueError:  # a built-in function may not tell its arguments
        pass
    return value


class _Single(NamedTuple):
    """A type that holds no others."""

    read: Callable[[Any, _Argument], Any]
    wanted: Message


_SINGLE: dict[Any, _Single] = {
    float: _Single(_number, Message("a number")),
    int: _Single(_whole_number, Message("a whole number")),
    bool: _Single(_flag, Message("True or False")),
    str: _Single(_text, Message("a name")),
    os.PathLike: _Single(_path, Message("the path of a file")),
    Callable: _Single(_listener, Message("a function of the stage and its share that is done")),
}


def _wanted(hint: Any) -> Message:
    """Say what an annotation allows. A member's setting is a list only if it is a pair, which its own check says."""
    if hint in KEYWORDS["settings"].values():
        return _described(_options(hint)[0])
    if hint == bool | None:
        return Message("True, False or None")
    return any_of([_described(option) for option in _options(hint)])


def _described(option: Any) -> Message:
    kind = get_origin(option) or option
    inner = get_args(option)
    if kind in _SINGLE:
        return _SINGLE[kind].wanted
    if kind is Mapping and inner[1] == str | None:
        return Message("texts by name, as in {example}", example="{'Massiv': 'C24'}")
    if kind is Mapping:
        return Message("numbers by name, as in {example}", example="{'Dead': 1.0}")
    if kind is tuple:
        return Message("a list of {count} numbers", count=len(inner))
    if not inner:
        return Message("an object of the class {name}", name=kind.__name__)
    if inner[0] is str:
        return Message("a list of names")
    if get_origin(inner[0]) is tuple:
        return Message("a list of pairs of numbers")
    return Message("three numbers (x, y, z)") if kind is Iterable else Message("a list of numbers")


def _freecad_objects(value: Any, argument: _Argument) -> Any:
    """Read an argument that is annotated `Any`, as FreeCAD's objects are. Its name says what it is."""
    is_document = isinstance(value, FreeCAD.Document)
    is_object = isinstance(value, FreeCAD.DocumentObject)
    if (is_document or is_object) and _is_gone(value):
        raise CheckError(
            Message(
                "{function}: `{name}` was deleted, or its document was closed. Give one that exists.",
                function=argument.function,
                name=argument.name,
            )
        )
    if argument.name == "doc":
        if not is_document:
            raise argument.refusal(value, Message("a FreeCAD document"))
    elif argument.name in _MAKERS:
        if not (is_document or is_object):
            raise not_made_by(value, _MAKERS[argument.name])
    elif not (is_object or value is None):
        return _several_objects(value, argument)
    return value


def _several_objects(value: Any, argument: _Argument) -> Any:
    """Read a face or a collection. It may hold the names of faces, and the numbers of parts."""
    if not argument.takes_several or _is_bool(value):
        raise not_drawn(value)
    if isinstance(value, Part.Face | str):
        return value
    try:
        if isinstance(value, Real):
            return _whole_number(value, argument)
        elements = [_freecad_objects(element, argument) for element in _elements(value, str)]
    except _Unfit:
        raise not_drawn(value) from None
    return tuple(elements) if isinstance(value, tuple) else elements


def _is_gone(value: Any) -> bool:
    """Tell whether an object was deleted or a document closed. FreeCAD then refuses to give its name."""
    try:
        return not value.Name
    except (ReferenceError, RuntimeError):
        return True
