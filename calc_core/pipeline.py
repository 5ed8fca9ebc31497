"""The main job without FreeCAD: solids and a study in, results out."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from calc_core.analysis.gauges import GaugeFinder
from calc_core.analysis.runs import Topology
from calc_core.analysis.situations import SituationMaker
from calc_core.analysis.spans import find_spans
from calc_core.analysis.statics import Statics, solve_statics, stable_solver
from calc_core.analysis.stations import M1, M2, N
from calc_core.arrays import Array
from calc_core.checks.applicable import choose_checkers
from calc_core.checks.deflection import Serviceability
from calc_core.checks.ledger import Ledger
from calc_core.checks.modelling import note_modelling
from calc_core.checks.overhangs import check_overhangs
from calc_core.checks.strength import StrengthChecks
from calc_core.framing.structure import Structure, build_structure
from calc_core.loads.kinds import KINDS
from calc_core.loads.placing import combinations, load_cases, place_loads
from calc_core.model.members import Member
from calc_core.model.remarks import Log
from calc_core.model.results import Envelope, MemberResult, Results, Skipped, SupportResult
from calc_core.model.solids import Solid
from calc_core.model.study import Study, Vector
from calc_core.sections.catalogue import Profile
from calc_core.sections.family import CIRCULAR
from calc_core.validation import validate_settings, validate_study

_SCOPE = (
    "A verdict covers a member's strength, stability and deflection. Joints, stresses inside them and at cut ends, "
    "local bearing, fire, fatigue and vibration are outside it. The analysis is elastic, without shear deformation."
)
_FLOATING = "it reaches no support. Support it, draw it so that it touches the structure, or set its role to 'ignore'."


def check_solids(
    solids: Sequence[Solid], study: Study, catalogue: Sequence[Profile] = (), unread: Sequence[Skipped] = ()
) -> Results:
    """Frame, analyse and check. `unread` are drawn objects that gave no solid; they are listed with the results."""
    validate_study(study)
    for solid in solids:
        validate_settings(solid.settings, solid.label)
    log = Log()
    log.assumptions.add(_SCOPE)
    structure = build_structure(solids, study, catalogue, log)
    members = structure.members

    cases = load_cases(study, structure, log)
    loads = place_loads(cases, structure, log)
    combined = combinations(study, cases, log)
    factors = np.array([[c.factors.get(case.name, 0.0) for case in cases] + [0.0] for c in combined])
    is_strength = np.array([combination.kind == "strength" for combination in combined])
    strength, service = factors[is_strength], factors[~is_strength]

    strength_names = [c.name for c in combined if c.kind == "strength"]

    statics = solve_statics(stable_solver(structure.frame, members), members, loads, strength)
    topology = Topology(structure.frame)
    spans = find_spans(statics.solver, topology)

    ledger = Ledger(len(members))
    checkers = choose_checkers(members, study, log)
    checks = StrengthChecks(members, checkers, spans, statics.stations, ledger)
    maker = SituationMaker(statics, spans, members, np.array([checker.squash_load for checker in checkers]), log)
    for situations in maker.batches(strength_names, strength, study.imperfections):
        checks.check(situations)
    check_overhangs(statics, checkers, strength_names, strength, ledger)
    lengths = checks.buckling_lengths()

    in_service = Serviceability(statics, GaugeFinder(statics, topology, members), members, study, ledger, log)
    service_combinations = [c for c in combined if c.kind == "service"]
    variable = np.array([not KINDS[case.kind].permanent for case in cases] + [False])
    deflections = in_service.check_deflection(service_combinations, service, variable)
    in_service.check_drift(service_combinations, service)
    in_service.check_twist(service, spans)
    note_modelling(structure, topology, spans, ledger)

    envelopes = _envelopes(statics, members, strength, deflections)
    rows = {
        member.solid: _row(
            member,
            envelope=envelopes[n],
            checks=ledger.checks(n),
            limits=ledger.limits(n),
            gaps=member.gaps + ledger.gaps(n),
            remarks=ledger.remarks(n),
            buckling_lengths=lengths[n],
        )
        for n, member in enumerate(members)
    } | {member.solid: _row(member, gaps=(_FLOATING,)) for member in structure.floating}

    names = [case.name for case in cases] + [combination.name for combination in combined]
    supports = _supports(structure, statics, names, np.vstack([np.eye(len(cases), len(cases) + 1), factors]), log)
    return Results(
        code=study.code,
        members=tuple(rows[solid] for solid in solids if solid in rows),
        supports=supports,
        combinations=tuple(combined),
        skipped=(*structure.skipped, *unread),
        assumptions=log.assumptions.sentences(),
        warnings=log.warnings.sentences(),
        frames=structure.frames,
        weights=structure.weights,
    )


def _vector(values: Array) -> Vector:
    x, y, z = values.tolist()
    return x, y, z


def _row(member: Member, **findings: Any) -> MemberResult:
    solid = member.solid
    return MemberResult(
        solid.name, solid.label, solid.owner, member.material.grade, member.section_name, float(member.length),
        float(member.section.A), _vector(member.start), _vector(member.end), **findings,
    )  # fmt: skip


def _envelopes(statics: Statics, members: Sequence[Member], factors: Array, deflections: Array) -> list[Envelope]:
    extremes = np.full((len(statics.stations.x), 4), -np.inf)
    # A round section has no axes of its own, so its resultant moment is the major one.
    is_round = np.array([member.section.family in CIRCULAR for member in members])[statics.stations.member]
    for row in factors:
        axial, major, minor = (row @ statics.forces[..., force] for force in (N, M1, M2))
        major, minor = np.where(is_round, np.hypot(major, minor), major), np.where(is_round, 0, minor)
        extremes = np.maximum(extremes, np.c_[-axial, axial, np.abs(major), np.abs(minor)])
    first = statics.stations.first[statics.solver.frame.first_element[:-1]]
    by_member = np.c_[np.maximum.reduceat(extremes, first) * [-1, 1, 1, 1], deflections]
    return [Envelope(*row) for row in by_member.tolist()]


def _supports(
    structure: Structure, statics: Statics, names: list[str], factors: Array, log: Log
) -> tuple[SupportResult, ...]:
    supports = []
    for node, restraint in structure.supports.items():
        reactions = factors @ statics.reactions[:, node]
        forces, moments = (dict(zip(names, map(_vector, part), strict=True)) for part in np.hsplit(reactions, 2))
        point = _vector(structure.frame.nodes[node])
        supports.append(SupportResult(restraint.label, point, restraint.kind, restraint.proposed, forces, moments))
        if restraint.proposed and reactions[:, 2].min() < -0.01 * np.abs(reactions[:, 2]).max():
            log.warnings.add("Proposed supports are pulled upwards, and so need anchors.", restraint.label)
    return tuple(supports)
