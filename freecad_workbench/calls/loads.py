"""Load cases, loads and combinations."""

from collections.abc import Mapping
from numbers import Real
from typing import Any

from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.codes.kinds import usual_group
from calc_core.inputs.loads import validate_case, validate_combination, validate_extent, validate_load
from calc_core.model.study import AreaLoad, Combination, LoadCase, SnowLoad, TemperatureLoad
from freecad_workbench.calls.arguments import (
    Point,
    Surface,
    drawn_objects,
    first_label,
    member_values,
    members_values,
    point_of,
    require,
    require_drawn,
    require_new_name,
    surfaces,
    target_values,
    vector,
)
from freecad_workbench.document.transactions import undo_step
from freecad_workbench.document.units import KN
from freecad_workbench.objects import proxies


def add_load_case(
    study: Any,
    name: str,
    kind: str = "live",
    *,
    group: str | None = None,
    load_factor: float | None = None,
    duration: str | None = None,
) -> Any:
    """Add a load case, to which loads are then added.

    Args:
        study: What `add_study` returned.
        name: The name that combinations and results use. No other case, combination or earthquake may have it.
        kind: It sets the factors in generated combinations. Permanent: `"dead"`, `"steel_weight"`,
            `"concrete_weight"`, `"factory_finishes"`, `"site_finishes"`. Imposed: `"live"` (the default),
            `"dwelling"`, `"office"`, `"assembly"`, `"storage"`, `"roof"`. Climatic: `"snow"`, `"snow_high"`,
            `"wind"`, `"temperature"`.
        group: Cases of one group never act together. By default winds are one group, snows another and temperatures a
            third; `""` puts the case in none.
        load_factor: SP: γf, from 1 to 3. By default that of the kind.
        duration: Timber: `"permanent"`, `"long"`, `"medium"`, `"short"` or `"instantaneous"`. By default that of the
            kind.

    Returns:
        The load case, a group in the study.

    Raises:
        CheckError: If the name is empty or taken, a choice is unknown, or the factor is out of its range.
    """
    require(study, proxies.Study)
    validate_case(LoadCase(name, kind, load_factor=load_factor, duration=duration))
    require_new_name(study, name)
    values = {
        "CaseName": name,
        "Kind": kind,
        "ExclusiveGroup": usual_group(kind) if group is None else group,
        "LoadFactor": load_factor or 0.0,
        "Duration": duration or proxies.BY_KIND,
    }
    with undo_step(study.Document, Message("Load case")):
        return proxies.create(study.Document, proxies.LoadCase, name, study, **values)


def add_point_load(case: Any, point: Point, force_kN: Point = (0, 0, 0), *, moment_kNm: Point | None = None) -> Any:
    """Add a force, a moment or both at a point of a member.

    Args:
        case: What `add_load_case` returned.
        point: Global, in mm. It means the nearest place on a member's axis, unless it is on a bracket.
        force_kN: The characteristic force (x, y, z) in global axes, Z up. By default none.
        moment_kNm: The characteristic moment about the global axes. By default none.

    Returns:
        The load.

    Raises:
        CheckError: If one of them is not three finite numbers.
    """
    require(case, proxies.LoadCase)
    values = {
        "Point": point_of(point),
        "Force_kN": vector(force_kN, Message("force")),
        "Moment_kNm": vector(moment_kNm, Message("moment")),
    }
    label = Message("{case} point load", case=case.CaseName)
    with undo_step(case.Document, Message("Point load")):
        return proxies.create(case.Document, proxies.PointLoad, label, case, **values)


def add_line_load(
    case: Any,
    obj: Any,
    load_kN_per_m: Point,
    *,
    end_load_kN_per_m: Point | None = None,
    start_m: float = 0.0,
    end_m: float | None = None,
    part: int | None = None,
    on_plan: bool = False,
) -> Any:
    """Add a load along every member that an object holds.

    A member starts at the end with the lower coordinate along its main direction, in the object's own axes.

    Args:
        case: What `add_load_case` returned.
        obj: The drawn object.
        load_kN_per_m: The characteristic load (x, y, z) in global axes, Z up, per metre of the member's length.
        end_load_kN_per_m: The load where it ends, if it varies linearly. By default it is uniform.
        start_m: Where it starts, from the member's start. Default 0.
        end_m: Where it ends, from the member's start. By default at the member's end.
        part: The number of one member, from 1, in an object that holds several. By default each of them.
        on_plan: Whether the load is per metre of the member's plan instead. Default `False`.

    Returns:
        The load.

    Raises:
        CheckError: If the object is not drawn or has no such part, a load is not three finite numbers, or it does not
            end after it starts.
    """
    require(case, proxies.LoadCase)
    require_drawn(obj, part, case.Document)
    label = Message("{case} on {target}", case=case.CaseName, target=obj.Label)
    validate_extent(start_m, end_m, label)
    is_varying = end_load_kN_per_m is not None
    values = {
        **member_values(obj, part),
        "Load_kN_per_m": vector(load_kN_per_m, Message("load")),
        "Varying": is_varying,
        "EndLoad_kN_per_m": vector(end_load_kN_per_m if is_varying else load_kN_per_m, Message("load")),
        "Start_m": start_m,
        "End_m": end_m or 0.0,
        "OnPlan": on_plan,
    }
    with undo_step(case.Document, Message("Line load")):
        return proxies.create(case.Document, proxies.LineLoad, label, case, **values)


def add_area_load(
    case: Any,
    target: Any,
    pressure_kPa: float | Point | None = None,
    *,
    use: str | None = None,
    span_direction: Point | None = None,
    over_openings: bool = False,
) -> Any:
    """Add a pressure on slabs, on faces, or on the area that some beams bound.

    It is shared among the members that carry that area. Give either a pressure or a use.

    Args:
        case: What `add_load_case` returned.
        target: A slab; a face, as `(obj, "Face3")` or a `Part.Face`; a deck or a roof panel; or a list of those. A list
            of beams means the flat, convex area within their axes.
        pressure_kPa: The characteristic pressure, up to 500. A positive number acts downwards, or in a wind case onto
            the face; (x, y, z) gives any direction.
        use: Takes the code's floor load: `"dwelling"`, `"office"`, `"stairs"`, `"public stairs"`, `"tables"`,
            `"fixed seats"`, `"open hall"`, `"shop"`, `"storage"` or `"roof access"`.
        span_direction: The load is shared one way along this (x, y, z). By default it is shared two ways.
            On a precast floor it says how the planks span, under all loads.
        over_openings: Whether a solid's convex outline is loaded, as where a grating covers a frame. Default `False`.

    Returns:
        The load.

    Raises:
        CheckError: If there is no target or no such face, both or neither of a pressure and a use are given, the use is
            unknown, or the pressure is out of its range.
    """
    require(case, proxies.LoadCase)
    targets = surfaces(target, case.Document)
    label = _label_on(case, targets)
    if not targets or (pressure_kPa is None) == (use is None):
        raise CheckError(
            Message(
                "'{label}' needs something to act on, and either a pressure or a use. Give one of each.", label=label
            )
        )
    direction = vector(None if isinstance(pressure_kPa, Real) else pressure_kPa, Message("pressure"))
    magnitude_kPa = float(pressure_kPa) if isinstance(pressure_kPa, Real) else direction.Length
    validate_load(AreaLoad(label=label, targets=(), faces=(), pressure=magnitude_kPa * KN, use=use))
    values = {
        **target_values(targets),
        "Pressure_kPa": magnitude_kPa,
        "Direction": direction,
        "Use": use or proxies.BY_PRESSURE,
        "SpanDirection": vector(span_direction, Message("span direction")),
        "OverOpenings": over_openings,
    }
    with undo_step(case.Document, Message("Area load")):
        return proxies.create(case.Document, proxies.AreaLoad, label, case, **values)


def add_snow(
    case: Any,
    target: Any,
    ground_kPa: float | None = None,
    *,
    region: str | None = None,
    width_m: float | None = None,
    shape: str | None = None,
    ce: float = 1.0,
    ct: float = 1.0,
    averaging: str = "none",
) -> Any:
    """Add snow by the shape of the roof, in all its variants.

    Each variant, such as `"Snow, drifted left"`, becomes a load case, and they never act together. Under SP the study's
    edition applies. Give either the snow on the ground or a region.

    Args:
        case: A load case of the kind `"snow"` or `"snow_high"`.
        target: A slab; a face, as `(obj, "Face3")`; a deck or a roof panel; members, with `width_m`; or a list of
            those.
        ground_kPa: The snow on the ground, Sg under SP or sk under EN, from 0.1 to 20.
        region: SP: the snow region, `"I"` to `"VIII"`, which gives Sg.
        width_m: The width of roof that each member carries, from 0.1 to 30. By default the targets are surfaces.
        shape: `"flat"`, `"pitched"` or, under SP, `"vault"`. By default it is read from the target.
        ce: The exposure factor, from 0.5 to 1.3. Default 1.
        ct: The thermal factor, from 0.5 to 1.2. Default 1.
        averaging: `"none"` (the default); or `"exact"` or `"trapezoid"`, which make the load uniform on each member,
            as in a calculation by hand.

    Returns:
        The load.

    Raises:
        CheckError: If the case is no snow case, there is no target, both or neither of the ground snow and a region
            are given, a choice is unknown, or a number is out of its range.
    """
    require(case, proxies.LoadCase)
    targets = surfaces(target, case.Document)
    label = _label_on(case, targets)
    if not targets or (ground_kPa is None) == (region is None):
        raise CheckError(
            Message(
                "'{label}' needs something to lie on, and either the ground snow or a region. Give one of each.",
                label=label,
            )
        )
    ground_kPa = ground_kPa or 0
    snow = SnowLoad(
        label=label,
        targets=(),
        faces=(),
        ground=ground_kPa * KN,
        region=region,
        width=width_m or 0,
        shape=shape,
        ce=ce,
        ct=ct,
        averaging=averaging,
    )
    validate_case(LoadCase(case.CaseName, case.Kind, loads=(snow,)))
    values = {
        **target_values(targets),
        "Ground_kPa": ground_kPa,
        "Region": region or proxies.BY_PRESSURE,
        "Width_m": snow.width,
        "RoofShape": shape or proxies.AS_DRAWN,
        "Exposure": snow.ce,
        "Thermal": snow.ct,
        "Averaging": averaging,
    }
    with undo_step(case.Document, Message("Snow")):
        return proxies.create(case.Document, proxies.SnowLoad, label, case, **values)


def _label_on(case: Any, targets: list[Surface]) -> str:
    if not targets:
        return case.CaseName
    if len(targets) > 1:
        return Message("{case} on {target} and others", case=case.CaseName, target=first_label(targets))
    return Message("{case} on {target}", case=case.CaseName, target=first_label(targets))


def add_temperature(case: Any, target: Any, change_C: float) -> Any:
    """Add a uniform change of temperature.

    Args:
        case: What `add_load_case` returned.
        target: A drawn object, a group or a list of them; `None` for every member.
        change_C: The change in °C, from -200 to 200. Positive is warmer.

    Returns:
        The load.

    Raises:
        CheckError: If a target is not drawn, or the change is out of its range.
    """
    require(case, proxies.LoadCase)
    label = f"{case.CaseName} {change_C:+g} °C"
    validate_load(TemperatureLoad(label=label, targets=(), change=change_C))
    members = [] if target is None else drawn_objects(target, case.Document)
    values = {**members_values(members), "Everywhere": target is None, "Change_C": change_C}
    with undo_step(case.Document, Message("Temperature")):
        return proxies.create(case.Document, proxies.TemperatureLoad, label, case, **values)


def add_combination(study: Any, name: str, factors: Mapping[str, float], kind: str = "strength") -> Any:
    """Add a combination of your own.

    Once a study has one of a kind, the code's own combinations of that kind are not generated.

    Args:
        study: What `add_study` returned.
        name: The name that results use. No other combination, case or earthquake may have it.
        factors: The factor on each load case, by its name. The self-weight is `"Self weight"`.
        kind: `"strength"` (the default) for strength and stability, or `"service"` for deflection.

    Returns:
        The combination.

    Raises:
        CheckError: If the name is empty or taken, the kind is unknown, a factor is no finite number, all are zero, or
            that on the self-weight is negative.
    """
    require(study, proxies.Study)
    validate_combination(Combination(name=name, factors=factors, kind=kind))
    require_new_name(study, name)
    values = {
        "CombinationName": name,
        "Kind": kind,
        "Cases": list(factors),
        "Factors": list(factors.values()),
    }
    with undo_step(study.Document, Message("Combination")):
        return proxies.create(study.Document, proxies.Combination, name, study, **values)


def case_named(study: Any, name: str, kind: str) -> Any:
    """Return the study's load case of this name and kind, and make it if there is none."""
    for case in proxies.children(study, proxies.LoadCase):
        if case.CaseName == name and case.Kind == kind:
            return case
    return add_load_case(study, name, kind)
