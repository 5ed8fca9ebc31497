"""The results in a screenful of text."""

from collections import Counter
from textwrap import fill

from calc_core.model.results import FAIL, NOT_CHECKED, PASS, Results
from calc_core.report.tables import codes_used, rounded_ratio, weight_balance

_WORST = 10


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def headline(results: Results) -> str:
    sections = len({member.section for member in results.members})
    parts = f" and {_counted(len(results.components), 'component')}" if results.components else ""
    return (
        f"{_counted(len(results.members), 'member')} of {_counted(sections, 'section')}{parts}, in "
        f"{_counted(results.frames, 'connected frame')} on {_counted(len(results.supports), 'support')}, checked to "
        f"{codes_used(results)}: {results.count(PASS)} pass, {results.count(FAIL)} fail, "
        f"{results.count(NOT_CHECKED)} not checked."
    )


def summary(results: Results) -> str:
    def item(text: str, mark: str = "-") -> str:
        return fill(text, 118, initial_indent=f"  {mark} ", subsequent_indent="    ", break_on_hyphens=False)

    worst = results.worst_first[:_WORST]
    label, section = (max(len(getattr(member, field)) for member in worst) for field in ("label", "section"))
    lines = ["Assumptions", *map(item, results.assumptions), item(weight_balance(results))]
    if results.skipped:
        reasons = Counter(skipped.reason for skipped in results.skipped)
        lines += ["", f"Not members: {_counted(len(results.skipped), 'solid')}"]
        lines += [item(f"{count} × {reason}") for reason, count in reasons.most_common(_WORST)]
    lines += ["", "Worst members"]
    for member in worst:
        why = member.gaps[0] if member.status == NOT_CHECKED and member.gaps else getattr(member.governing, "name", "")
        ratio = f"{rounded_ratio(member.utilisation):7.3f}"
        lines.append(f"  {member.label:{label}}  {member.section:{section}}  {ratio}  {member.status:11}  {why}")
    if results.warnings:
        lines += ["", "WARNINGS", *(item(warning, "!") for warning in results.warnings)]
    return "\n".join([*lines, "", headline(results)])
