"""StructCheck's public functions. Buttons, the command line and scripts all come through here.

Points are global and in millimetres, as a `FreeCAD.Vector` or a tuple. Loads are characteristic values in global axes,
Z up. Each call is one undo step. What the user can mend raises `CheckError` and leaves the document as it was.
"""

import os
from collections.abc import Iterable, Mapping
from numbers import Real
from pathlib import Path
from typing import Any

from calc_core import validation
from calc_core.errors import CheckError
from calc_core.framing.sketch import sketch_structure
from calc_core.framing.structure import Structure
from calc_core.loads.kinds import usual_group
from calc_core.model.remarks import Log
from calc_core.model.results import Results, Skipped
from calc_core.model.solids import Solid
from calc_core.model.study import AreaLoad, Combination, LoadCase, Study, Support, TemperatureLoad
from calc_core.pipeline import check_solids, frame_solids
from calc_core.report.files import write_results
from calc_core.report.summary import headline
from freecad_workbench.objects import proxies
from freecad_workbench.objects.arguments import (
    drawn_objects,
    number,
    require,
    require_drawn,
    require_grade,
    require_new_name,
    surfaces,
    vector,
)
from freecad_workbench.objects.member_settings import SETTINGS, store_settings, to_settings
from freecad_workbench.objects.properties import assign
from freecad_workbench.objects.references import mark_faces, part_count
from freecad_workbench.objects.transactions import undo_step
from freecad_workbench.reading.catalogue import freecad_profiles
from freecad_workbench.reading.drawn import drawn_in, holds_shape
from freecad_workbench.reading.instances import instances
from freecad_workbench.reading.lines import named_outline
from freecad_workbench.reading.opening import FOREIGN, insert_foreign
from freecad_workbench.reading.solids import read_solids
from freecad_workbench.reading.study import read_study
from freecad_workbench.reading.units import KN, MM, scaled
from freecad_workbench.writing import colouring, staleness
from freecad_workbench.writing.result_properties import require_free_names, write_properties
from freecad_workbench.writing.storage import pack, store_results, stored_results

__all__ = [
    "CheckError", "add_area_load", "add_combination", "add_line_load", "add_load_case", "add_point_load", "add_study",
    "add_support", "add_temperature", "adopt_supports", "check", "export", "import_model", "is_stale", "join_members",
    "part_members", "restore_colours", "results", "set_member", "set_selection", "show_colours", "show_frame",
]  # fmt: skip

Point = Iterable[float]


def add_study(
    doc: Any,
    code: str = "SP",
    material: str | None = None,
    self_weight: bool = True,
    *,
    imperfections: bool = True,
    compare_with_pins: bool = True,
    gamma_n: float = 1.0,
    gamma_M: tuple[float, float, float] = (1.0, 1.0, 1.25),
    ltb_method: str = "6.3.2.2",
    drift_limit: float | None = None,
) -> Any:
    """A study of everything visible in the document. `material` serves the members that name none."""
    gamma_M0, gamma_M1, gamma_M2 = gamma_M
    validation.validate_study(
        Study(
            code,
            gamma_n=gamma_n,
            gamma_M0=gamma_M0,
            gamma_M1=gamma_M1,
            gamma_M2=gamma_M2,
            ltb_method=ltb_method,
            drift_limit=drift_limit,
        )
    )
    require_grade(material, "The study's default material")
    with undo_step(doc, "New study"):
        return proxies.create(
            doc, proxies.Study, "Study", Code=code, DefaultMaterial=material or "", SelfWeight=bool(self_weight),
            Imperfections=bool(imperfections), GammaN=gamma_n, GammaM0=gamma_M0, GammaM1=gamma_M1, GammaM2=gamma_M2,
            LateralBucklingMethod=ltb_method, DriftLimit=drift_limit or 0.0, CompareWithPins=bool(compare_with_pins),
        )  # fmt: skip


def set_member(obj: Any, *, part: int | None = None, **settings: Any) -> None:
    """Change the settings that are named, and keep the others. None gives a setting its default back.

    material, ends, role, buckling_lengths_m, restraint_spacing_m, load_level, fabrication, net_area_mm2, gamma_c,
    slenderness_category, deflection_limit, strength_MPa, section and roll_deg; see docs/api.md.
    `part` is the number of one member in an object that holds several.
    """
    require_drawn(obj, part)
    for keyword in settings:
        validation.one_of(keyword, SETTINGS, "member setting", obj.Label)
    chosen = to_settings(settings, obj.Label)
    validation.validate_settings(chosen, obj.Label)
    require_grade(chosen.material, f"'{obj.Label}'")
    if chosen.section:
        named_outline(chosen.section, obj.Label)
        if instances(obj):
            raise CheckError(f"'{obj.Label}' is a solid, so its section is the drawn one. Redraw it to change that.")
    with undo_step(obj.Document, "Member settings"):
        store_settings(obj, settings, part, part_count(obj) if part else 0)
        if None in settings.values():
            staleness.refresh(obj.Document)


def add_support(
    study: Any,
    point: Point,
    kind: str = "fixed",
    direction: Point | None = None,
    *,
    held: Iterable[str] | None = None,
    springs_kN_per_m: Point | None = None,
    springs_kNm_per_rad: Point | None = None,
) -> Any:
    """fixed, pinned, fork or roller. A roller slides along `direction`, or else horizontally along its member.

    `held` names the held global freedoms instead, from x, y, z, rx, ry and rz. A spring frees its own freedom.
    """
    require(study, proxies.Study)
    kind, freedoms = (kind, []) if held is None else ("custom", list(held))
    springs, twisting = vector(springs_kN_per_m, "spring"), vector(springs_kNm_per_rad, "spring")
    stiffness = scaled(springs, KN) + scaled(twisting, KN)
    validation.validate_support(Support("Support", (0, 0, 0), kind, None, tuple(freedoms), stiffness))
    values = {
        "Point": vector(point, "point"),
        "Kind": kind,
        "Direction": vector(direction, "direction"),
        "Held": freedoms,
    }
    values |= {"Springs_kN_per_m": springs, "Springs_kNm_per_rad": twisting}
    with undo_step(study.Document, "Support"):
        return proxies.create(study.Document, proxies.Support, f"{kind.capitalize()} support", study, **values)


def adopt_supports(study: Any) -> list[Any]:
    """Turn the supports that would be proposed into ordinary ones, which can then be edited."""
    require(study, proxies.Study)
    if proxies.children(study, proxies.Support):
        raise CheckError(f"'{study.Label}' has supports of its own, so none are proposed. Delete them first.")
    structure = _frame(study)
    with undo_step(study.Document, "Adopt supports"):
        nodes = structure.frame.nodes / MM
        return [add_support(study, nodes[node], support.kind) for node, support in structure.supports.items()]


def join_members(study: Any, one: Any, other: Any, *, parts: tuple[int | None, int | None] = (None, None)) -> Any:
    """Join two members that do not touch, where their axes come nearest."""
    return _connect(study, (one, other), parts, joined=True)


def part_members(study: Any, one: Any, other: Any, *, parts: tuple[int | None, int | None] = (None, None)) -> Any:
    """Let two members that touch move past each other."""
    return _connect(study, (one, other), parts, joined=False)


def _connect(study: Any, pair: tuple[Any, Any], parts: tuple[int | None, int | None], joined: bool) -> Any:
    """It takes the place of any earlier choice for the same two."""
    require(study, proxies.Study)
    for obj, part in zip(pair, parts, strict=True):
        require_drawn(obj, part, study.Document)
    chosen = {(obj, part or 0) for obj, part in zip(pair, parts, strict=True)}
    if len(chosen) < 2:
        raise CheckError(f"'{pair[0].Label}' was given twice. Choose two different members.")
    label = f"{'Join' if joined else 'Part'} {pair[0].Label} and {pair[1].Label}"
    values = {"First": pair[0], "FirstPart": parts[0] or 0, "Second": pair[1], "SecondPart": parts[1] or 0}
    values |= {"FirstPartCount": part_count(pair[0]), "SecondPartCount": part_count(pair[1])}
    with undo_step(study.Document, "Join members" if joined else "Part members"):
        for old in proxies.children(study, proxies.Connection):
            if {(old.First, old.FirstPart), (old.Second, old.SecondPart)} == chosen:
                study.Document.removeObject(old.Name)
        return proxies.create(study.Document, proxies.Connection, label, study, **values, Joined=joined)


def set_selection(study: Any, objects: Any = None) -> None:
    """From now on check only these objects, as a structure by themselves. None for the whole model again."""
    require(study, proxies.Study)
    chosen = drawn_objects(objects, study.Document) if objects else []
    with undo_step(study.Document, "Selection to check"):
        assign(study, "Selection", chosen)


def add_load_case(
    study: Any, name: str, kind: str = "live", *, group: str | None = None, load_factor: float | None = None
) -> Any:
    """Cases of one `group` never act together. Winds are one group and snows another, unless `group` is ""."""
    require(study, proxies.Study)
    validation.validate_case(LoadCase(name, kind, load_factor=load_factor))
    require_new_name(study, name)
    values = {"CaseName": name, "Kind": kind, "ExclusiveGroup": usual_group(kind) if group is None else group}
    with undo_step(study.Document, "Load case"):
        return proxies.create(study.Document, proxies.LoadCase, name, study, **values, LoadFactor=load_factor or 0.0)


def add_point_load(case: Any, point: Point, force_kN: Point = (0, 0, 0), *, moment_kNm: Point | None = None) -> Any:
    require(case, proxies.LoadCase)
    values = {
        "Point": vector(point, "point"),
        "Force_kN": vector(force_kN, "force"),
        "Moment_kNm": vector(moment_kNm, "moment"),
    }
    with undo_step(case.Document, "Point load"):
        return proxies.create(case.Document, proxies.PointLoad, f"{case.CaseName} point load", case, **values)


def add_line_load(
    case: Any,
    obj: Any,
    load_kN_per_m: Point,
    *,
    end_load_kN_per_m: Point | None = None,
    start_m: float = 0.0,
    end_m: float | None = None,
    part: int | None = None,
) -> Any:
    """On every member that `obj` holds, per metre of its own length; partial from `start_m` to `end_m`.

    With `end_load_kN_per_m` the load varies linearly.
    """
    require(case, proxies.LoadCase)
    require_drawn(obj, part, case.Document)
    label = f"{case.CaseName} on {obj.Label}"
    validation.validate_extent(start_m, end_m, label)
    varying = end_load_kN_per_m is not None
    values = {
        "Member": obj, "Part": part or 0, "PartCount": part_count(obj) if part else 0,
        "Load_kN_per_m": vector(load_kN_per_m, "load"), "Start_m": start_m, "End_m": end_m or 0.0,
        "Varying": varying, "EndLoad_kN_per_m": vector(end_load_kN_per_m if varying else load_kN_per_m, "load"),
    }  # fmt: skip
    with undo_step(case.Document, "Line load"):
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
    """On slabs, on faces given as (obj, "Face3"), or on the area that a list of beams bounds.

    A positive pressure acts downwards, or in a wind case onto the face; (x, y, z) gives any direction. `use`, such as
    "office", takes the code's floor load instead. It is shared two ways, or one way along `span_direction`.
    """
    require(case, proxies.LoadCase)
    targets = surfaces(target, case.Document)
    label = (
        f"{case.CaseName} on {targets[0][0].Label}{' and others' * (len(targets) > 1)}" if targets else case.CaseName
    )
    if not targets or (pressure_kPa is None) == (use is None):
        raise CheckError(f"'{label}' needs something to act on, and either a pressure or a use. Give one of each.")
    direction = vector(None if isinstance(pressure_kPa, Real) else pressure_kPa, "pressure")
    pressure = float(pressure_kPa) if isinstance(pressure_kPa, Real) else direction.Length
    validation.validate_load(AreaLoad(label, (), (), pressure * KN, use=use))
    values = {"Targets": targets, "Pressure_kPa": pressure, "Direction": direction, "Use": use or proxies.BY_PRESSURE}
    values |= {"SpanDirection": vector(span_direction, "span direction"), "OverOpenings": bool(over_openings)}
    values |= {"TargetCount": len({obj for obj, _ in targets}), "FaceMarks": mark_faces(targets)}
    with undo_step(case.Document, "Area load"):
        return proxies.create(case.Document, proxies.AreaLoad, label, case, **values)


def add_temperature(case: Any, target: Any, change_C: float) -> Any:
    """A uniform change on an object or a list of them; with None as the target, on every member."""
    require(case, proxies.LoadCase)
    change_C = number(change_C, "change of temperature")
    label = f"{case.CaseName} {change_C:+g} °C"
    validation.validate_load(TemperatureLoad(label, (), change_C))
    members = [] if target is None else drawn_objects(target, case.Document)
    values = {"Members": members, "TargetCount": len(members), "Everywhere": target is None, "Change_C": change_C}
    with undo_step(case.Document, "Temperature"):
        return proxies.create(case.Document, proxies.TemperatureLoad, label, case, **values)


def add_combination(study: Any, name: str, factors: Mapping[str, float], kind: str = "strength") -> Any:
    """`factors` are by the names of load cases; the self-weight is "Self weight". `kind` is strength or service."""
    require(study, proxies.Study)
    factors = {case: number(factor, f"factor on '{case}'") for case, factor in factors.items()}
    validation.validate_combination(Combination(name, factors, kind))
    require_new_name(study, name)
    values = {
        "CombinationName": name,
        "Kind": kind,
        "Cases": list(factors),
        "Factors": list(factors.values()),
    }
    with undo_step(study.Document, "Combination"):
        return proxies.create(study.Document, proxies.Combination, name, study, **values)


def check(study: Any) -> Results:
    """Analyse and check the model, then write the results and colours onto it."""
    require(study, proxies.Study)
    doc = study.Document
    with undo_step(doc, "Check"):
        solids, unread = _read_model(study)
        found = check_solids(solids, read_study(study), freecad_profiles(), unread)
        require_free_names(doc, found)
        store_results(study, found)
        study.FrameSketch = pack(dict(found.sketch))
        study.Summary = headline(found)
        staleness.remember_model(study)
        _put_on_model(study, found)
    return found


def _read_model(study: Any) -> tuple[list[Solid], list[Skipped]]:
    doc = study.Document
    # Otherwise a size that was just typed would be checked as it was before.
    if any("Touched" in obj.State and holds_shape(obj) for obj in doc.Objects):
        doc.recompute()
    return read_solids(doc, {obj.Name for chosen in study.Selection for obj in drawn_in(chosen)})


def _frame(study: Any) -> Structure:
    solids, unread = _read_model(study)
    return frame_solids(solids, read_study(study), freecad_profiles(), unread, Log())


def show_frame(study: Any, shown: bool = True) -> None:
    """Draw the axes, joints, arms, closed gaps, hinges and supports over the solids. It needs no analysis."""
    require(study, proxies.Study)
    with undo_step(study.Document, "Show frame" if shown else "Hide frame"):
        if shown:
            structure = _frame(study)
            study.FrameSketch = pack(sketch_structure(structure))
        study.ShowFrame = shown


def import_model(doc: Any, path: str | os.PathLike[str]) -> list[Any]:
    """Add the solids of an IFC or STEP file, IFC ones with their types and materials. The file is only read."""
    if Path(path).suffix.lower() not in FOREIGN:
        raise CheckError(f"Cannot import '{path}': its name must end in {' or '.join(FOREIGN)}.")
    with undo_step(doc, "Import"):
        return insert_foreign(doc, Path(path))


def results(study: Any) -> Results:
    """The last results, also after the file was reopened. Stale results are refused."""
    if is_stale(study):
        raise CheckError(f"The results of '{study.Label}' are stale: the model or study has changed. Check it again.")
    return stored_results(study)


def export(study: Any, path: str | os.PathLike[str]) -> None:
    """Write the last results as .csv, .xlsx, .json or .html. Stale results are refused."""
    write_results(results(study), path)


def is_stale(study: Any) -> bool:
    """Whether the model or the study has changed since the study was checked."""
    require(study, proxies.Study)
    return staleness.is_stale(study)


def show_colours(study: Any) -> None:
    """Put the study's last results back on the model."""
    last = results(study)
    with undo_step(study.Document, "Show colours"):
        _put_on_model(study, last)


def restore_colours(study: Any) -> None:
    """Give every object the look that it had before it was checked. Takes a study or a document."""
    doc = getattr(study, "Document", study)
    with undo_step(doc, "Hide colours"):
        colouring.restore_colours(doc)


def _put_on_model(study: Any, found: Results) -> None:
    for other in proxies.studies(study.Document):
        assign(other, "OnModel", other is study)
    write_properties(study.Document, found)
    colouring.show_colours(study, found)
