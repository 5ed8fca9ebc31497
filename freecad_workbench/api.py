"""StructCheck's public functions. Buttons, the command line and scripts all come through here.

Points are global and in millimetres, as a `FreeCAD.Vector` or a tuple. Loads are characteristic values in global axes,
Z up. Each call is one undo step. What the user can mend raises `CheckError` and leaves the document as it was.
"""

import os
from collections.abc import Iterable, Mapping
from typing import Any

import FreeCAD

from calc_core import validation
from calc_core.errors import CheckError
from calc_core.loads.kinds import usual_group
from calc_core.model.materials import find_material, unknown_grade
from calc_core.model.results import Results
from calc_core.model.study import SUPPORT_KINDS, Combination, LoadCase, Study
from calc_core.pipeline import check_solids
from calc_core.report.files import write_results
from calc_core.report.summary import headline
from freecad_workbench.objects import proxies
from freecad_workbench.objects.member_settings import SETTINGS, store_settings, to_settings
from freecad_workbench.objects.properties import assign
from freecad_workbench.objects.transactions import undo_step
from freecad_workbench.reading.catalogue import freecad_profiles
from freecad_workbench.reading.drawn import holds_shape
from freecad_workbench.reading.solids import read_solids
from freecad_workbench.reading.study import read_study
from freecad_workbench.writing import colouring, staleness
from freecad_workbench.writing.result_properties import require_free_names, write_properties
from freecad_workbench.writing.storage import store_results, stored_results

__all__ = [
    "CheckError", "add_combination", "add_line_load", "add_load_case", "add_point_load", "add_study", "add_support",
    "check", "export", "is_stale", "restore_colours", "results", "set_member", "show_colours",
]  # fmt: skip

Point = Iterable[float]


def add_study(
    doc: Any,
    code: str = "SP",
    material: str | None = None,
    self_weight: bool = True,
    *,
    imperfections: bool = True,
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
    _require_grade(material, "The study's default material")
    with undo_step(doc, "New study"):
        return proxies.create(
            doc, proxies.Study, "Study", Code=code, DefaultMaterial=material or "", SelfWeight=bool(self_weight),
            Imperfections=bool(imperfections), GammaN=gamma_n, GammaM0=gamma_M0, GammaM1=gamma_M1, GammaM2=gamma_M2,
            LateralBucklingMethod=ltb_method, DriftLimit=drift_limit or 0.0,
        )  # fmt: skip


def set_member(obj: Any, **settings: Any) -> None:
    """Change the settings that are named, and keep the others. None gives a setting its default back.

    material, ends, role, buckling_lengths_m, restraint_spacing_m, fabrication, net_area_mm2, gamma_c,
    slenderness_category, deflection_limit and strength_MPa; see docs/api.md.
    """
    _require_drawn(obj)
    for keyword in settings:
        validation.one_of(keyword, SETTINGS, "member setting", obj.Label)
    chosen = to_settings(settings, obj.Label)
    validation.validate_settings(chosen, obj.Label)
    _require_grade(chosen.material, f"'{obj.Label}'")
    with undo_step(obj.Document, "Member settings"):
        store_settings(obj, settings)
        if None in settings.values():
            staleness.refresh(obj.Document)


def add_support(study: Any, point: Point, kind: str = "fixed", direction: Point | None = None) -> Any:
    """fixed, pinned, fork or roller. A roller slides along `direction`, or else horizontally along its member."""
    _require(study, proxies.Study)
    validation.one_of(kind, SUPPORT_KINDS, "kind of support", "Support")
    values = {"Point": _vector(point, "point"), "Kind": kind}
    values["Direction"] = _vector((0, 0, 0) if direction is None else direction, "direction")
    with undo_step(study.Document, "Support"):
        return proxies.create(study.Document, proxies.Support, f"{kind.capitalize()} support", study, **values)


def add_load_case(
    study: Any, name: str, kind: str = "live", *, group: str | None = None, load_factor: float | None = None
) -> Any:
    """Cases of one `group` never act together. Winds are one group and snows another, unless `group` is ""."""
    _require(study, proxies.Study)
    validation.validate_case(LoadCase(name, kind, load_factor=load_factor))
    _require_new_name(study, name)
    values = {"CaseName": name, "Kind": kind, "ExclusiveGroup": usual_group(kind) if group is None else group}
    with undo_step(study.Document, "Load case"):
        return proxies.create(study.Document, proxies.LoadCase, name, study, **values, LoadFactor=load_factor or 0.0)


def add_point_load(case: Any, point: Point, force_kN: Point) -> Any:
    _require(case, proxies.LoadCase)
    values = {"Point": _vector(point, "point"), "Force_kN": _vector(force_kN, "force")}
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
) -> Any:
    """On every member that `obj` holds, per metre of its own length; partial from `start_m` to `end_m`.

    With `end_load_kN_per_m` the load varies linearly.
    """
    _require(case, proxies.LoadCase)
    _require_drawn(obj)
    if obj.Document is not case.Document:
        raise CheckError(f"'{obj.Label}' is in another document than '{case.Label}'. Load a link to it instead.")
    label = f"{case.CaseName} on {obj.Label}"
    validation.validate_extent(start_m, end_m, label)
    varying = end_load_kN_per_m is not None
    values = {
        "Member": obj, "Load_kN_per_m": _vector(load_kN_per_m, "load"), "Start_m": start_m, "End_m": end_m or 0.0,
        "Varying": varying, "EndLoad_kN_per_m": _vector(end_load_kN_per_m if varying else load_kN_per_m, "load"),
    }  # fmt: skip
    with undo_step(case.Document, "Line load"):
        return proxies.create(case.Document, proxies.LineLoad, label, case, **values)


def add_combination(study: Any, name: str, factors: Mapping[str, float], kind: str = "strength") -> Any:
    """`factors` are by the names of load cases; the self-weight is "Self weight". `kind` is strength or service."""
    _require(study, proxies.Study)
    validation.validate_combination(Combination(name, factors, kind))
    _require_new_name(study, name)
    values = {
        "CombinationName": name,
        "Kind": kind,
        "Cases": list(factors),
        "Factors": list(map(float, factors.values())),
    }
    with undo_step(study.Document, "Combination"):
        return proxies.create(study.Document, proxies.Combination, name, study, **values)


def check(study: Any) -> Results:
    """Analyse and check the model, then write the results and colours onto it."""
    _require(study, proxies.Study)
    doc = study.Document
    request = read_study(study)
    with undo_step(doc, "Check"):
        # Otherwise a size that was just typed would be checked as it was before.
        if any("Touched" in obj.State and obj.isDerivedFrom("Part::Feature") for obj in doc.Objects):
            doc.recompute()
        solids, unread = read_solids(doc)
        found = check_solids(solids, request, freecad_profiles(), unread)
        require_free_names(doc, found)
        store_results(study, found)
        study.Summary = headline(found)
        staleness.remember_model(study)
        _put_on_model(study, found)
    return found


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
    _require(study, proxies.Study)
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


def _require(obj: Any, proxy: type[proxies.Proxy]) -> None:
    if not hasattr(obj, "TypeId") or not proxies.is_a(obj, proxy):
        maker = "add_study" if proxy is proxies.Study else "add_load_case"
        raise CheckError(f"'{getattr(obj, 'Label', obj)}' is not what {maker} returns. Pass that instead.")


def _require_drawn(obj: Any) -> None:
    if not hasattr(obj, "getLinkedObject") or not holds_shape(obj):
        raise CheckError(f"'{getattr(obj, 'Label', obj)}' is no drawn solid. Choose the solid, body or link itself.")


def _require_grade(name: str | None, owner: str) -> None:
    if name and find_material(name, "SP") is None:
        raise CheckError(f"{owner}: {unknown_grade(name)}")


def _require_new_name(study: Any, name: str) -> None:
    taken = [case.CaseName for case in proxies.children(study, proxies.LoadCase)]
    taken += [combination.CombinationName for combination in proxies.children(study, proxies.Combination)]
    validation.validate_names([*taken, name])


def _vector(values: Any, what: str) -> Any:
    try:
        x, y, z = map(float, values)
    except (TypeError, ValueError):
        raise CheckError(f"The {what} {values!r} is not three numbers. Give it as (x, y, z).") from None
    validation.finite((x, y, z), what, str(values))
    return FreeCAD.Vector(x, y, z)
