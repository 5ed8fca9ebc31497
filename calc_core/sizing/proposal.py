"""Sizes some members of a model, without FreeCAD."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache

import numpy as np

from calc_core.base import progress
from calc_core.base.arrays import Array
from calc_core.base.errors import CheckError, listed
from calc_core.base.message import Message, joined, terms
from calc_core.framing.structure import Structure
from calc_core.model.members import Member
from calc_core.model.results import FAIL, PASS, MemberResult, Results
from calc_core.model.solids import Solid
from calc_core.model.study import Connection, Study
from calc_core.model.topics import Topic
from calc_core.pipeline import check_solids, frame_solids
from calc_core.sections.catalogue import Profile, find_profile
from calc_core.sections.family import Family
from calc_core.sections.outline import Outline
from calc_core.sizing.redrawing import Redrawn, keeps_its_top, redrawn
from calc_core.sizing.search import Choice, Ladder, Verdict, lightest

GROUPINGS = ("together", "by section", "each")
TERMS = terms(*GROUPINGS)
# Checks without a unit that still grow with the load.
_INTERACTIONS = (Topic.BEAM_COLUMN, Topic.COMBINED)


@dataclass(frozen=True)
class SizedGroup:
    """Members that get one section. Masses are in kilograms."""

    members: tuple[str, ...]  # labels
    before: str
    section: str
    utilisation: float
    mass_before: float
    mass: float


@dataclass(frozen=True)
class Sizes:
    """A proposal of new sections, which nothing has been redrawn to yet."""

    groups: tuple[SizedGroup, ...]
    spoiled: tuple[str, ...]  # the labels of other rows that passed, and then would not
    redrawn: tuple[Redrawn, ...] = field(repr=False, compare=False)
    joins: tuple[tuple[str, str], ...] = field(repr=False)  # rows that would no longer touch
    model: str = field(default="", repr=False)  # what the model was
    warnings: tuple[str, ...] = ()  # of sections that were taken for an I, since their catalogue does not say

    @property
    def saved(self) -> float:
        """The mass that the proposal saves, in kilograms."""
        return sum(group.mass_before - group.mass for group in self.groups)


@dataclass(frozen=True, eq=False)
class _Group:
    """Members that are to get one section, and the sections that they may get, the lightest first."""

    members: list[Member]
    keep_tops: list[bool]
    candidates: list[Profile]

    def redrawn(self, step: int) -> list[Redrawn]:
        profile = self.candidates[step]
        return [redrawn(member, profile, top) for member, top in zip(self.members, self.keep_tops, strict=True)]

    def rows(self, rows_by_name: Mapping[str, MemberResult]) -> list[MemberResult]:
        return [rows_by_name[member.row.name] for member in self.members]

    def ladder(self, as_drawn: Verdict) -> Ladder:
        """Make its ladder, which starts by learning from the section as it is drawn."""
        labels = listed((member.label for member in self.members), 3)
        ladder = Ladder(labels, np.array([_constants(profile.outline) for profile in self.candidates]))
        if len({member.section for member in self.members}) == 1:
            section = self.members[0].section
            ladder.learn(_constants(section.outline.in_axes(section.shape.axes)), as_drawn)
        return ladder

    def sized(self, step: int, rows_by_name: Mapping[str, MemberResult]) -> SizedGroup:
        profile = self.candidates[step]
        area = profile.outline.moments.area
        return SizedGroup(
            members=tuple(member.label for member in self.members),
            before=joined(", ", dict.fromkeys(member.section_name for member in self.members)),
            section=profile.name,
            utilisation=max(row.utilisation for row in self.rows(rows_by_name)),
            mass_before=sum(member.solid.volume * member.material.density for member in self.members),
            mass=sum(area * member.length * member.material.density for member in self.members),
        )


class _Model:
    """The model as it is drawn, which can be checked with some members redrawn."""

    def __init__(self, solids: Sequence[Solid], study: Study, names: Sequence[Profile]) -> None:
        self._solids = solids
        self._study = replace(study, compare_with_pins=False)
        self._names = names
        self.structure = self._framed(solids)

    def _framed(self, solids: Sequence[Solid]) -> Structure:
        return frame_solids(solids, self._study, self._names, ()).value

    def check(self, plans: Sequence[Redrawn]) -> tuple[Results, list[tuple[str, str]]]:
        """Check it, and also return the rows that stay joined although a smaller section no longer touches."""
        new = {plan.member.solid.name: plan.solid for plan in plans}
        solids = [new.get(solid.name, solid) for solid in self._solids]
        parted = self.structure.touching - self._framed(solids).touching if plans else set()
        joins = sorted((min(pair), max(pair)) for pair in parted if len(pair) == 2)
        kept = tuple(Connection(label="Sizing", targets=pair, joined=True) for pair in joins)
        study = replace(self._study, connections=self._study.connections + kept)
        return check_solids(solids, study, self._names), joins


def find_sizes(
    solids: Sequence[Solid],
    study: Study,
    names: Sequence[Profile],
    chosen: Collection[str],
    grouping: str,
    own_catalogue: Sequence[Profile] = (),
    series: str | None = None,
) -> Sizes:
    """Find the lightest sections with which the `chosen` objects pass.

    `names` is the catalogue that names sections, and the one to choose from unless there is `own_catalogue`.
    """
    model = _Model(solids, study, names)
    loads_faces = any(getattr(load, "faces", ()) for case in study.cases for load in case.loads)
    has_sheeting = bool(study.decks or study.panels or loads_faces)
    groups = []
    for numbers in _grouped(model.structure, chosen, grouping):
        members = [model.structure.members[number] for number in numbers]
        keep_tops = [keeps_its_top(number, model.structure, has_sheeting) for number in numbers]
        candidates = _candidates(members[0], own_catalogue or names, series, is_users=bool(own_catalogue))
        groups.append(_Group(members, keep_tops, candidates))

    def verdicts(results: Results) -> list[Verdict]:
        rows = {row.name: row for row in results.members}
        return [_verdict(group.rows(rows)) for group in groups]

    def plans(choice: Choice) -> list[Redrawn]:
        return [plan for group, step in zip(groups, choice, strict=True) for plan in group.redrawn(step)]

    @cache
    def check(choice: Choice) -> list[Verdict]:
        progress.report(progress.SIZING)
        results, _ = model.check(plans(choice))
        return verdicts(results)

    before, _ = model.check(())
    ladders = [group.ladder(verdict) for group, verdict in zip(groups, verdicts(before), strict=True)]
    choice = lightest(ladders, check)
    after, joins = model.check(plans(choice))
    rows = {row.name: row for row in after.rows}
    passed = (row for row in before.rows if row.status == PASS)
    return Sizes(
        groups=tuple(group.sized(step, rows) for group, step in zip(groups, choice, strict=True)),
        spoiled=tuple(row.label for row in passed if rows.get(row.name, row).status != PASS),
        redrawn=tuple(plans(choice)),
        joins=tuple(joins),
        warnings=_warnings([plan.profile for plan in plans(choice)]),
    )


def _warnings(chosen: Sequence[Profile]) -> tuple[Message, ...]:
    """Say which of the chosen sections were taken for an I."""
    assumed = [profile.name for profile in chosen if profile.is_family_assumed]
    if not assumed:
        return ()
    warning = Message(
        "Taken for an I-section: {sections}. If that is wrong, give the catalogue a column 'type'.",
        sections=listed(assumed),
    )
    return (warning,)


def series_of(profile: Profile) -> str:
    """Return the letters of a section's name: IPE of IPE200, and Б of 20Б1."""
    letters = re.search(r"[^\W\d_]+", profile.name)
    return letters[0].upper() if letters else ""


def _grouped(structure: Structure, chosen: Collection[str], grouping: str) -> list[list[int]]:
    """Sort the members of the chosen objects into the groups that get one section each."""
    groups = defaultdict(list)
    for name in chosen:
        numbers, others = structure.named(name, "Sizing")
        if not numbers:
            labels = listed(solid.label for solid in others) or name
            raise CheckError(Message("{labels} is no member, so it cannot be sized.", labels=labels))
        for number in numbers:
            member = structure.members[number]
            _require_plain(member)
            key = {"together": None, "by section": member.section_name, "each": number}[grouping]
            groups[key].append(number)
    return [list(dict.fromkeys(numbers)) for numbers in groups.values()]


def _require_plain(member: Member) -> None:
    """Refuse a member that a plain bar of a catalogue's section could not replace."""
    if member.material.family != "steel" or member.sheet or member.is_cable:
        reason = Message("is not of rolled or welded steel")
    elif member.curve or member.taper:
        reason = Message("is curved or tapered")
    elif member.solid.cut_from:
        reason = Message("is part of a fused frame")
    elif member.twin or member.angle:
        reason = Message("is one of a pair")
    elif member.solid.parts:
        reason = Message("is drawn as several plates")
    elif member.weakenings or member.gaps:
        reason = Message("has holes, notches or a changing section")
    elif member.settings.net_area:
        reason = Message("has a net area of its own")
    else:
        return
    raise CheckError(
        Message(
            "'{label}' cannot be sized, since it {reason}. Leave it out of the selection.",
            label=member.label,
            reason=reason,
        )
    )


def _candidates(member: Member, catalogue: Sequence[Profile], series: str | None, is_users: bool) -> list[Profile]:
    """List the sections of the series that was asked for, else of the member's own, else of its family.

    The user's own catalogue is taken whole. The lightest section comes first, and of equal ones the deepest.
    """
    shape = member.section.shape
    series = (series or "").strip().upper()
    if not series and not is_users and (drawn := find_profile(shape, catalogue)):
        series = series_of(drawn)
    if series:
        profiles = [profile for profile in catalogue if series_of(profile) == series]
        missing = Message("no series '{series}'", series=series)
    else:
        profiles = [profile for profile in catalogue if is_users or profile.family is shape.family]
        missing = Message("no section like that of '{member}'", member=member.label)
    if not profiles:
        known = ", ".join(sorted({series_of(profile) for profile in catalogue}))
        raise CheckError(Message("The catalogue has {missing}. Choose one of {known}.", missing=missing, known=known))
    assumed = [profile.name for profile in profiles if profile.is_family_assumed]
    if assumed and shape.family is not Family.I:
        raise CheckError(
            Message(
                "'{member}' is no I-section, and the catalogue does not say what these are: {sections}. Give it a "
                "column 'type' with I, channel, tube or pipe.",
                member=member.label,
                sections=listed(assumed, 3),
            )
        )
    # Of sections that differ only in their names, the first is kept.
    distinct = {profile._replace(name=""): profile for profile in reversed(profiles)}
    return sorted(distinct.values(), key=lambda profile: (round(profile.outline.moments.area, 8), -profile.h))


def _constants(outline: Outline) -> Array:
    """Return what resistances grow on: the area, W and I about each axis, and a measure of torsion."""
    area, centroid, second_moments = outline.moments
    inertias = np.diag(second_moments)[::-1]
    to_extreme_fibre = np.abs(outline.points - centroid).max(axis=0)[::-1]
    return np.r_[area, inertias / to_extreme_fibre, inertias, area * outline.mean_thickness**2]


def _verdict(rows: Sequence[MemberResult]) -> Verdict:
    """Sum up a group by its worst row."""
    worst = max(rows, key=lambda row: row.severity)
    if worst.status != FAIL and worst.gaps:
        return Verdict(worst.status, worst.utilisation, Message("not checked: {gap}", gap=worst.gaps[0]))
    governing = worst.governing
    assert governing
    # A limit on proportions, or a frame that buckles, says nothing of how much more it needs.
    ratios = (check.utilisation for check in worst.checks if check.unit or check.topic in _INTERACTIONS)
    reason = Message("{ratio:.2f} in {check}.", ratio=governing.utilisation, check=governing.name.lower())
    return Verdict(worst.status, max(ratios, default=0), reason)
