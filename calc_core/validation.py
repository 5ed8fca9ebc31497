"""Refuses settings that make no sense, naming the object and what would do."""

import math
from collections import Counter
from collections.abc import Collection, Iterable

from calc_core.errors import CheckError
from calc_core.loads.kinds import FLOOR_LOADS_KPA, KINDS
from calc_core.model.joints import BOLT_CLASSES, FASTENERS, SheetJoint
from calc_core.model.solids import (
    BUCKLING_CURVES,
    CLEATS,
    ENDS,
    FABRICATIONS,
    FORMINGS,
    LOAD_LEVELS,
    ROLES,
    SLENDERNESS_CATEGORIES,
    THIN_WALL_METHODS,
    MemberSettings,
)
from calc_core.model.study import (
    CODES,
    COMBINATION_KINDS,
    FREEDOMS,
    LTB_METHODS,
    SELF_WEIGHT,
    SUPPORT_KINDS,
    AreaLoad,
    Combination,
    LineLoad,
    Load,
    LoadCase,
    PointLoad,
    Study,
    Support,
    TemperatureLoad,
)


def one_of(value: object, allowed: Collection[str], what: str, owner: str) -> None:
    if value is not None and value not in list(allowed):
        raise CheckError(f"'{owner}': '{value}' is no {what}. Use one of: {', '.join(allowed)}.")


def _within(value: float | None, low: float, high: float, what: str, owner: str) -> None:
    if value is not None and not low <= value <= high:
        raise CheckError(f"'{owner}': the {what} is {value:g}. Give a value from {low:g} to {high:g}.")


def finite(values: Iterable[float], what: str, owner: str) -> None:
    if not all(math.isfinite(value) and abs(value) < 1e15 for value in values):
        raise CheckError(f"'{owner}': the {what} is not a finite number. Correct it.")


def validate_settings(settings: MemberSettings, owner: str) -> None:
    for end in settings.ends or ():
        one_of(end, ENDS, "kind of end", owner)
    one_of(settings.load_level, LOAD_LEVELS, "level of load", owner)
    one_of(settings.role, ROLES, "role", owner)
    one_of(settings.fabrication, FABRICATIONS, "fabrication", owner)
    one_of(settings.slenderness_category, SLENDERNESS_CATEGORIES, "slenderness category", owner)
    one_of(settings.thin_wall_method, THIN_WALL_METHODS, "method for thin walls", owner)
    one_of(settings.forming, FORMINGS, "way of forming", owner)
    one_of(settings.buckling_curve, BUCKLING_CURVES, "buckling curve", owner)
    one_of(settings.cleats, CLEATS, "place for cleats", owner)
    _within(settings.coating and settings.coating * 1000, 0, 0.2, "coating in mm", owner)
    _within(settings.fastener_spacing and settings.fastener_spacing * 1000, 10, 10000, "fastener spacing in mm", owner)
    _within(settings.bearing_length and settings.bearing_length * 1000, 10, 1000, "bearing length in mm", owner)
    for length in settings.buckling_lengths or ():
        _within(length, 0, 500, "buckling length in metres", owner)
    _within(settings.restraint_spacing, 0, 500, "restraint spacing in metres", owner)
    _within(settings.net_area and settings.net_area * 1e6, 1, 1e8, "net area in mm²", owner)
    _within(settings.roll, -360, 360, "roll in degrees", owner)
    _within(settings.gamma_c, 0.5, 1.3, "working-conditions factor", owner)
    _within(settings.deflection_limit, 10, 5000, "deflection limit, as the divisor of the span,", owner)
    _within(settings.strength and settings.strength / 1e6, 100, 700, "strength in MPa", owner)


def validate_support(support: Support) -> None:
    one_of(support.kind, SUPPORT_KINDS, "kind of support", support.label)
    finite((*support.point, *(support.direction or ())), "point or direction", support.label)
    for freedom in support.held:
        one_of(freedom, FREEDOMS, "freedom", support.label)
    for spring in support.springs:
        _within(spring / 1000, 0, 1e12, "stiffness of a spring", support.label)
    if support.kind == "custom" and not support.held and not any(support.springs):
        raise CheckError(f"'{support.label}' holds nothing. Name the freedoms that it holds, or give it a spring.")


def validate_joint(joint: SheetJoint) -> None:
    label = joint.label
    one_of(joint.fastener, FASTENERS, "kind of fastener", label)
    one_of(joint.bolt_class or None, BOLT_CLASSES, "class of bolt", label)
    finite(joint.point, "point", label)
    _within(joint.diameter * 1000, 2, 40, "diameter in mm", label)
    _within(joint.rows, 1, 20, "number of rows", label)
    _within(joint.per_row, 1, 50, "number of fasteners in a row", label)
    for what, size in (("pitch", joint.pitch), ("gauge", joint.gauge), ("end distance", joint.end_distance)):
        _within(size * 1000 or None, round(joint.hole * 1000, 3), 2000, f"{what} in mm", label)
    _within(joint.other_thickness * 1000 or None, 0.3, 60, "other sheet's thickness in mm", label)
    _within(joint.friction or None, 0.1, 0.6, "slip factor", label)
    _within(joint.screw_strength / 1000 or None, 0.5, 50, "screw's strength in kN", label)
    if joint.preloaded and not (joint.is_bolted and joint.bolt_class in ("8.8", "10.9")):
        raise CheckError(f"'{label}' is preloaded, which needs bolts of class 8.8 or 10.9. Give that class.")


def validate_load(load: Load) -> None:
    match load:
        case PointLoad():
            finite((*load.point, *load.force, *load.moment), "point, force or moment", load.label)
        case LineLoad():
            finite((*load.at_start, *load.at_end), "load", load.label)
            validate_extent(load.start, load.end, load.label)
        case AreaLoad():
            one_of(load.use, FLOOR_LOADS_KPA, "use of a floor", load.label)
            _within(load.pressure / 1000, -500, 500, "pressure in kPa", load.label)
            finite((*(load.direction or ()), *(load.span or ())), "direction", load.label)
        case TemperatureLoad():
            _within(load.change, -200, 200, "change of temperature", load.label)


def validate_extent(start: float, end: float | None, owner: str) -> None:
    if not 0 <= start < (math.inf if end is None else end):
        raise CheckError(f"'{owner}' must start at or after 0 m, and end after it starts. Correct its extent.")


def validate_case(case: LoadCase) -> None:
    one_of(case.kind, KINDS, "kind of load", case.name)
    _within(case.load_factor, 1, 3, "load factor", case.name)
    for load in case.loads:
        validate_load(load)


def validate_combination(combination: Combination) -> None:
    one_of(combination.kind, COMBINATION_KINDS, "kind of combination", combination.name)
    finite(combination.factors.values(), "factor", combination.name)
    if not any(combination.factors.values()):
        raise CheckError(f"The combination '{combination.name}' holds no load. Give a load case a factor.")


def validate_names(names: Iterable[str]) -> None:
    """Results are keyed by the names of load cases and combinations, so they must differ."""
    for name, count in Counter([SELF_WEIGHT, *names]).items():
        if not name.strip():
            raise CheckError("A load case or combination has no name. Give it one.")
        if count > 1:
            raise CheckError(f"The name '{name}' is already that of a load case or combination. Choose another.")


def validate_study(study: Study) -> None:
    one_of(study.code, CODES, "code", "Study")
    one_of(study.ltb_method, LTB_METHODS, "method for lateral-torsional buckling", "Study")
    _within(study.gamma_n, 0.8, 2, "factor γn", "Study")
    for factor in (study.gamma_M0, study.gamma_M1, study.gamma_M2):
        _within(factor, 1, 2, "factor γM", "Study")
    _within(study.drift_limit, 10, 5000, "drift limit, as the divisor of the height,", "Study")
    for support in study.supports:
        validate_support(support)
    for joint in study.joints:
        validate_joint(joint)
    for case in study.cases:
        validate_case(case)
    for combination in study.combinations:
        validate_combination(combination)
    validate_names([case.name for case in study.cases] + [combination.name for combination in study.combinations])
