"""The one table that says which checks apply to which member."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from calc_core.arrays import Values
from calc_core.checks.findings import Finding, Gap
from calc_core.checks.forces import Checker, SectionForces, SpanForces
from calc_core.checks.steel.checker import steel_checker
from calc_core.model.members import Member
from calc_core.model.remarks import Log
from calc_core.model.study import Study


@dataclass(frozen=True, eq=False)
class Unchecked:
    """For a member that takes part in the analysis, but for which there are no checks."""

    reason: str
    squash_load: float

    def at_sections(self, forces: SectionForces) -> Iterator[Finding]:
        yield Gap(self.reason)

    def over_spans(self, forces: SpanForces) -> Iterator[Finding]:
        yield from ()

    def at_weakening(self, stress: Values, area: float) -> Iterator[Finding]:
        yield from ()


def _unchecked(what: str) -> Callable[[Member, Study, Log], Checker]:
    reason = f"{what} gives stiffness and weight, but its strength is not covered. Check it by other means."
    return lambda member, study, log: Unchecked(reason, member.EA / 1000)


_BY_MATERIAL: dict[str, Callable[[Member, Study, Log], Checker]] = {
    "steel": steel_checker,
    "sheet steel": _unchecked("a cold-formed sheet member"),
    "timber": _unchecked("a timber member"),
    "concrete": _unchecked("a concrete member"),
}
_BY_ROLE = {"cable": _unchecked("a cable is analysed as a tie, without its sag. It")}


def choose_checkers(members: Sequence[Member], study: Study, log: Log) -> list[Checker]:
    """Members that differ only in their lengths and ends share one checker."""
    made: dict[object, Checker] = {}
    checkers = []
    for member in members:
        settings = replace(
            member.settings, ends=None, buckling_lengths=None, restraint_spacing=None, deflection_limit=None
        )
        key = member.section, member.material, member.fabrication, settings
        if key not in made:
            made[key] = (_BY_ROLE.get(settings.role or "") or _BY_MATERIAL[member.material.family])(member, study, log)
        checkers.append(made[key])
    return checkers
