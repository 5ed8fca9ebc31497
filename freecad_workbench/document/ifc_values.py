"""The values that an IFC file states in properties, in SI units."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

_PREFIXES = {"GIGA": 1e9, "MEGA": 1e6, "KILO": 1e3, "HECTO": 1e2, "DECA": 10, "DECI": 0.1, "CENTI": 0.01, "MILLI": 1e-3}
_POWERS = {"SQUARE_METRE": 2, "CUBIC_METRE": 3}
_KG_PER_GRAM = 1e-3


class Value(NamedTuple):
    """One stated value, with the unit that it has of its own, if any."""

    name: str
    value: Any
    unit: Any = None


def single_values(properties: Iterable[Any] | None) -> Iterator[Value]:
    """Yield those of some properties that hold one value, or one choice from a list."""
    for entry in properties or ():
        chosen = getattr(entry, "NominalValue", None) or next(
            iter(getattr(entry, "EnumerationValues", None) or ()), None
        )
        if chosen is not None:
            yield Value(entry.Name or "", getattr(chosen, "wrappedValue", None), getattr(entry, "Unit", None))


def in_si(
    stated: Value, model: Any, unit_type: str, likely: tuple[float, float], else_in: Iterable[float]
) -> float | None:
    """Convert a number by its own unit or the file's. Return None unless it comes to lie within the likely range.

    Exporters often ignore the units that they declare, so those of `else_in`, given as factors, are tried next.
    """
    try:
        number = float(stated.value)
    except (TypeError, ValueError):
        return None
    unit = stated.unit or _unit_of_file(model, unit_type)
    factors = (_factor(unit), *else_in)
    return next((number * factor for factor in factors if likely[0] <= number * factor <= likely[1]), None)


def _unit_of_file(model: Any, unit_type: str) -> Any:
    units = (unit for assignment in model.by_type("IfcUnitAssignment") for unit in assignment.Units or ())
    return next((unit for unit in units if getattr(unit, "UnitType", None) == unit_type), None)


def _factor(unit: Any) -> float:
    """Return the size of a unit in kilograms, metres and seconds."""
    if unit is None:
        return 1.0
    if unit.is_a("IfcSIUnit"):
        prefix = _PREFIXES.get(unit.Prefix, 1.0) ** _POWERS.get(unit.Name, 1)
        return float(prefix * (_KG_PER_GRAM if unit.Name == "GRAM" else 1.0))
    factor = 1.0
    if unit.is_a("IfcConversionBasedUnit") and (measure := unit.ConversionFactor):
        factor = getattr(measure.ValueComponent, "wrappedValue", 1.0) * _factor(measure.UnitComponent)
    for element in getattr(unit, "Elements", None) or ():
        factor *= (_factor(element.Unit) or 1.0) ** (element.Exponent or 0)
    return factor
