"""A study object and its children as plain data."""

from typing import Any

from calc_core.errors import CheckError
from calc_core.model.study import Combination, LineLoad, LoadCase, PointLoad, Study, Support
from freecad_workbench.objects import proxies
from freecad_workbench.objects.proxies import children, is_a
from freecad_workbench.reading.units import KN, MM, scaled


def read_study(study: Any) -> Study:
    if study.FormatVersion > proxies.FORMAT_VERSION:
        raise CheckError(f"'{study.Label}' was saved by a later version of StructCheck. Update the add-on.")
    cases = children(study, proxies.LoadCase)
    in_cases = {load.Name for case in cases for load in _loads(case)}
    for load in _loads(study):
        if load.Name not in in_cases:
            raise CheckError(f"The load '{load.Label}' is in no load case. Drag it into one, or delete it.")
    return Study(
        code=study.Code,
        material=study.DefaultMaterial.strip() or None,
        self_weight=study.SelfWeight,
        supports=tuple(map(read_support, children(study, proxies.Support))),
        cases=tuple(map(read_case, cases)),
        combinations=tuple(map(read_combination, children(study, proxies.Combination))),
        imperfections=study.Imperfections,
        gamma_n=study.GammaN,
        gamma_M0=study.GammaM0,
        gamma_M1=study.GammaM1,
        gamma_M2=study.GammaM2,
        ltb_method=study.LateralBucklingMethod,
        drift_limit=study.DriftLimit or None,
    )


def _loads(group: Any) -> list[Any]:
    return children(group, proxies.PointLoad) + children(group, proxies.LineLoad)


def read_support(obj: Any) -> Support:
    return Support(
        obj.Label, scaled(obj.Point, MM), obj.Kind, scaled(obj.Direction, 1) if obj.Direction.Length else None
    )


def read_case(obj: Any) -> LoadCase:
    loads = tuple(map(read_load, _loads(obj)))
    return LoadCase(obj.CaseName, obj.Kind, loads, obj.ExclusiveGroup.strip(), obj.LoadFactor or None)


def read_load(obj: Any) -> PointLoad | LineLoad:
    if is_a(obj, proxies.PointLoad):
        return PointLoad(obj.Label, scaled(obj.Point, MM), scaled(obj.Force_kN, KN))
    if obj.Member is None:
        raise CheckError(f"The member that '{obj.Label}' acted on is gone. Choose another, or delete the load.")
    at_start, at_end = obj.Load_kN_per_m, obj.EndLoad_kN_per_m if obj.Varying else obj.Load_kN_per_m
    return LineLoad(
        obj.Label, obj.Member.Name, scaled(at_start, KN), scaled(at_end, KN), obj.Start_m, obj.End_m or None
    )


def read_combination(obj: Any) -> Combination:
    if not len(obj.Cases) == len(obj.Factors) == len(set(obj.Cases)):
        raise CheckError(f"The combination '{obj.CombinationName}' needs one factor for each case, and each case once.")
    return Combination(obj.CombinationName, dict(zip(obj.Cases, obj.Factors, strict=True)), obj.Kind)
