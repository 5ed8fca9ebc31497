"""Analyses one frame under its loads, and checks every member of it."""

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from calc_core.actions import Actions
from calc_core.analysis.gauges import GaugeFinder
from calc_core.analysis.runs import Topology
from calc_core.analysis.spans import find_spans
from calc_core.analysis.statics import Statics, solve_statics, stable_solver
from calc_core.analysis.stations import M1, M2, N
from calc_core.arrays import Array, as_vector
from calc_core.checks.applicable import choose_checkers, choose_components
from calc_core.checks.components import Component
from calc_core.checks.deflection import Serviceability
from calc_core.checks.design import Combined, Design
from calc_core.checks.earthquake.shaking import Shaking
from calc_core.checks.earthquake.situations import Shaken
from calc_core.checks.ledger import Ledger
from calc_core.checks.modelling import note_modelling
from calc_core.framing.structure import Structure
from calc_core.loads.durations import Brief, Durations, lasting_factors
from calc_core.loads.kinds import KINDS
from calc_core.model.members import Member
from calc_core.model.remarks import Log
from calc_core.model.results import Envelope, MemberResult
from calc_core.model.study import Study
from calc_core.sections.family import CIRCULAR


class Assessment(NamedTuple):
    rows: list[MemberResult]  # one for each of the structure's members
    reactions: dict[str, Array]  # [supported node, 6], by load case and combination
    components: list[MemberResult]
    totals: dict[str, Array]  # of the reactions, where they are not their sum
    shakings: list[Shaking]
    statics: Statics


def assess(structure: Structure, actions: Actions, study: Study, log: Log) -> Assessment:
    members, frame = structure.members, structure.frame
    (ultimate, strength), (in_service, service) = actions.of_kind("strength"), actions.of_kind("service")
    names = [combination.name for combination in ultimate]
    statics = solve_statics(stable_solver(frame, members), members, actions.loads, strength)
    strength = statics.ties.completed(strength, names)
    service = statics.ties.completed(service, [combination.name for combination in in_service])
    topology = Topology(frame)
    spans = find_spans(statics.buckling_solver, topology)

    checkers, components = (
        choose_checkers(members, study, log),
        choose_components(structure, actions.deckings, study, log),
    )
    ledger = Ledger(len(members) + len(components))
    design = Design(statics, spans, members, checkers, components, ledger)
    combined = (
        Combined(chosen, factors, Durations(statics, members, actions.cases, study, [c.name for c in chosen], factors))
        for chosen, factors in ((ultimate, strength), (in_service, service))
    )
    lengths = design.check(next(combined), next(combined), study.imperfections, log)

    finder = GaugeFinder(statics, topology, members)
    shakings, shaken = _check_earthquakes(design, actions, finder, log)

    stiffness = Serviceability(statics, finder, members, study, ledger, log)
    variable = service.copy()
    variable[:, [n for n, case in enumerate(actions.cases) if KINDS[case.kind].permanent]] = 0
    lasting = statics.ties.completed(lasting_factors(actions.cases, study, service))
    deflections = stiffness.check_deflection(checkers, in_service, service, statics.ties.completed(variable), lasting)
    stiffness.check_drift(in_service, service)
    stiffness.warn_of_swaying(service)
    stiffness.check_twist(service, spans)
    note_modelling(structure, topology, spans, ledger)

    states = (np.tensordot(row, statics.forces, 1) for row in strength)
    envelopes = envelopes_of(statics, members, chain(states, shaken.extremes() if shaken else ()), deflections)
    rows = [
        member_row(
            member,
            ledger.gaps(n),
            envelope=envelopes[n],
            checks=ledger.checks(n),
            limits=ledger.limits(n),
            remarks=ledger.remarks(n),
            buckling_lengths=lengths[n],
        )
        for n, member in enumerate(members)
    ]
    alone = statics.ties.completed(np.eye(len(actions.cases), actions.loads.cases))
    every = [case.name for case in actions.cases] + names + [combination.name for combination in in_service]
    reactions = np.tensordot(np.vstack([alone, strength, service]), statics.reactions[:, frame.supported], 1)
    parts = [_component_row(component, ledger, n) for n, component in enumerate(components, len(members))]
    seismic = [(own.quake.name, own.largest.reactions, own.largest.base) for own in shakings]
    seismic += shaken.reactions() if shaken else ()
    by_name = dict(zip(every, reactions, strict=True)) | {name: nodes[frame.supported] for name, nodes, _ in seismic}
    return Assessment(rows, by_name, parts, {name: total for name, _, total in seismic}, shakings, statics)


def _check_earthquakes(
    design: Design, actions: Actions, finder: GaugeFinder, log: Log
) -> tuple[list[Shaking], Shaken | None]:
    if not actions.inertias:
        return [], None
    statics, names = design.statics, [combination.name for combination in actions.seismic]
    factors = statics.ties.completed(actions.factors_of(actions.seismic), names)
    lightest = factors[(factors @ statics.reactions[..., 2].sum(axis=1)).argmin()]
    shakings = [Shaking(inertia, statics, lightest, finder, log) for inertia in actions.inertias]
    gravity = Combined(list(actions.seismic), factors, Brief(names, factors.shape[1], "instantaneous"))
    shaken = Shaken(shakings, gravity, statics, design.spans, design.squash_loads)
    # What is to be said of sway under gravity was said with the basic combinations.
    design.check_special(gravity, Log(), shaken)
    shaken.describe(design.ledger, len(design.members), log)
    for shaking in shakings:
        shaking.check_drifts(design.ledger)
    return shakings, shaken


def _component_row(component: Component, ledger: Ledger, n: int) -> MemberResult:
    point = as_vector(component.point)
    return MemberResult(
        component.name, component.label, component.name, component.material, component.description, 0.0, 0.0, point,
        point, checks=ledger.checks(n), limits=ledger.limits(n), gaps=ledger.gaps(n), remarks=ledger.remarks(n),
    )  # fmt: skip


def member_row(member: Member, gaps: tuple[str, ...], **findings: Any) -> MemberResult:
    solid = member.row
    return MemberResult(
        solid.name, solid.label, solid.owner, member.material.grade, member.section_name, float(member.length),
        float(member.section.A), as_vector(member.start), as_vector(member.end), gaps=member.gaps + gaps, **findings,
    )  # fmt: skip


def envelopes_of(
    statics: Statics, members: Sequence[Member], states: Iterable[Array], deflections: Array
) -> list[Envelope]:
    """Over some forces [station, force]."""
    extremes = np.full((len(statics.stations.x), 4), -np.inf)
    # A round section has no axes of its own, so its resultant moment is the major one.
    is_round = np.array([member.section.family in CIRCULAR for member in members])[statics.stations.member]
    for forces in states:
        axial, major, minor = statics.taut(forces).T[[N, M1, M2]]
        major, minor = np.where(is_round, np.hypot(major, minor), major), np.where(is_round, 0, minor)
        extremes = np.maximum(extremes, np.c_[-axial, axial, np.abs(major), np.abs(minor)])
    first = statics.stations.first[statics.solver.frame.first_element[:-1]]
    by_member = np.c_[np.maximum.reduceat(extremes, first) * [-1, 1, 1, 1] + 0.0, deflections]
    return [Envelope(*row) for row in by_member.tolist()]
