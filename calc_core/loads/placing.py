"""The study's loads find their members, and its cases their combinations."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from calc_core.errors import CheckError, listed
from calc_core.framing.locating import Locator
from calc_core.framing.structure import Structure
from calc_core.loads.combinations import service_combinations, strength_combinations
from calc_core.loads.kinds import KINDS
from calc_core.model.loads import Concentrated, Distributed, MemberLoads
from calc_core.model.materials import STEEL_DENSITY
from calc_core.model.members import Member
from calc_core.model.remarks import Log
from calc_core.model.results import SELF_WEIGHT_ONLY
from calc_core.model.study import SELF_WEIGHT, Combination, LineLoad, LoadCase, PointLoad, Study

_DOWN = np.array([0.0, 0.0, -1.0])


def load_cases(study: Study, structure: Structure, log: Log) -> list[LoadCase]:
    """The user's cases, after the self-weight if it is on."""
    cases = list(study.cases)
    log.warnings.about("Load cases that hold no load.", (case.name for case in cases if not case.loads))
    if not any(case.loads for case in cases):
        if not study.self_weight:
            raise CheckError("The study has no load at all. Add a load, or turn its self-weight on.")
        log.warnings.add(SELF_WEIGHT_ONLY)
    if not study.self_weight:
        log.assumptions.add("Self-weight is turned off.")
        return cases
    densities = [m.material.density for m in structure.members] + [other.density for other in structure.carried]
    kind = "steel_weight" if min(densities) > 0.95 * STEEL_DENSITY else "concrete_weight"
    return [LoadCase(SELF_WEIGHT, kind), *cases]


def place_loads(cases: Sequence[LoadCase], structure: Structure, log: Log) -> MemberLoads:
    """One case more than given: the members' own weight, which shows later what rests on what."""
    members = [*structure.members, *structure.floating]
    locator = Locator(members, log)
    by_owner = defaultdict(list)
    for n, member in enumerate(members):
        by_owner[member.solid.owner].append(n)
        by_owner[member.solid.name] = by_owner[member.solid.name] or [n]

    def standing(n: int, load: PointLoad | LineLoad) -> int:
        if n >= len(structure.members):
            raise CheckError(
                f"'{load.label}' acts on '{members[n].label}', which reaches no support. "
                "Support that member, or draw it so that it touches the structure."
            )
        return n

    loads = MemberLoads(len(cases) + 1, [], _own_weight(len(cases), structure.members))
    for index, case in enumerate(cases):
        if case.name == SELF_WEIGHT:
            loads.distributed.extend(_own_weight(index, structure.members))
            seated = (load for other in structure.carried for load in other.loads)
            loads.concentrated.extend(Concentrated(index, n, station, weight * _DOWN) for n, station, weight in seated)
        for load in case.loads:
            if isinstance(load, PointLoad):
                n, station = locator.nearest(load.point, load.label)
                loads.concentrated.append(Concentrated(index, standing(n, load), station, np.array(load.force)))
            elif by_owner[load.target]:
                loads.distributed.extend(
                    _along(index, standing(n, load), members[n], load) for n in by_owner[load.target]
                )
            else:
                raise CheckError(_no_member(load, structure))
    return loads


def _own_weight(case: int, members: Sequence[Member]) -> list[Distributed]:
    per_metre = [member.weight / member.length * _DOWN for member in members]
    return [Distributed(case, n, 0.0, members[n].length, q, q) for n, q in enumerate(per_metre)]


def _along(case: int, n: int, member: Member, load: LineLoad) -> Distributed:
    end = member.length if load.end is None else load.end
    if not 0 <= load.start < min(end, member.length) or end > member.length + 1e-3:
        raise CheckError(
            f"'{load.label}' runs from {load.start:g} to {end:g} m, but '{member.label}' is "
            f"{member.length:.3f} m long. Give a stretch within the member, in metres from its start."
        )
    return Distributed(case, n, load.start, min(end, member.length), np.array(load.at_start), np.array(load.at_end))


def _no_member(load: LineLoad, structure: Structure) -> str:
    skipped = next((other for other in structure.skipped if other.name.partition("#")[0] == load.target), None)
    what = (
        f"'{skipped.label}', which is no member ({skipped.reason})"
        if skipped
        else f"'{load.target}', which is no member"
    )
    return f"'{load.label}' acts on {what}. Put the load on a member, or give that solid the role 'beam'."


def combinations(study: Study, cases: Sequence[LoadCase], log: Log) -> list[Combination]:
    """The user's own, and the code's for each kind that the user gave none of."""
    names = [case.name for case in cases]
    for combination in study.combinations:
        unknown = [name for name in combination.factors if name not in names]
        if unknown:
            raise CheckError(
                f"The combination '{combination.name}' uses {listed(unknown)}, which is no load case of the study. "
                f"Use {listed(names)}."
            )
    strength = [combination for combination in study.combinations if combination.kind == "strength"]
    service = [combination for combination in study.combinations if combination.kind == "service"]
    if strength:
        used = {name for combination in strength for name, factor in combination.factors.items() if factor}
        log.warnings.about(
            "Load cases that are in NO strength combination.", (name for name in names if name not in used)
        )
    generated = " and ".join(kind for kind, given in (("strength", strength), ("service", service)) if not given)
    if generated:
        _describe(generated, study, cases, log)
    return (strength or strength_combinations(cases, study.code, study.gamma_n)) + (
        service or service_combinations(cases, study.code)
    )


def _describe(generated: str, study: Study, cases: Sequence[LoadCase], log: Log) -> None:
    rule = f"SP 20.13330 with γn = {study.gamma_n:g}" if study.code == "SP" else "EN 1990, by (6.10) for strength"
    log.assumptions.add(
        f"The {generated} combinations are generated to {rule}. Load on alternate spans needs load cases of its own."
    )
    for case in cases:
        kind = KINDS[case.kind]
        if study.code == "SP":
            factors = f": γf = {case.load_factor or kind.gamma_f:g}, long-term share {kind.long_term_share:g}"
        else:
            factors = "" if kind.permanent else f": ψ0 = {kind.psi[0]:g}"
        log.assumptions.add(f"'{case.name}' is {kind.description}{factors}.")
        if case.group and not kind.permanent and sum(other.group == case.group for other in cases) > 1:
            log.assumptions.add(f"The cases of the group '{case.group}' never act together.", case.name)
