"""The results in one sentence, and in a screenful of text."""

from collections import Counter
from collections.abc import Iterable
from textwrap import fill

from calc_core.base.message import Message, sentences
from calc_core.model.dynamic_results import EarthquakeResult
from calc_core.model.look import FirstLook
from calc_core.model.results import FAIL, NOT_CHECKED, PASS, MemberResult, Results
from calc_core.report.look import full_lines, short_lines
from calc_core.report.tables import rounded_ratio
from calc_core.report.wording import codes_used, weight_balance

_MOST_LISTED = 10  # members, and reasons for skipping or for not checking
_LINE_WIDTH = 118


def headline(results: Results) -> Message:
    """Say what was checked, to which codes, and how many rows have each verdict. Slabs and walls are counted apart."""
    if not results.plates:
        return _of_members(results)
    if len(results.plates) == len(results.rows):
        opening = Message(
            "No members; {supports}, checked to {codes}.",
            supports=_supports(len(results.supports)),
            codes=codes_used(results),
        )
    else:
        opening = _of_members(results)
    of_plates = Message(
        "Slabs and walls: {passed} pass, {failed} fail, {unchecked} not checked.", **_verdicts(results.plates)
    )
    return sentences(opening, of_plates)


def _verdicts(rows: Iterable[MemberResult]) -> dict[str, int]:
    counts = Counter(row.status for row in rows)
    return {"passed": counts[PASS], "failed": counts[FAIL], "unchecked": counts[NOT_CHECKED]}


def _of_members(results: Results) -> Message:
    """Make the sentence about all rows that are no slabs or walls."""
    sections = len({member.section for member in results.members})
    components = len(results.components) - len(results.plates)
    parts = {
        "members": _members(len(results.members)),
        "sections": _sections(sections),
        "frames": _frames(results.frames),
        "supports": _supports(len(results.supports)),
        "codes": codes_used(results),
        **_verdicts(row for row in results.rows if not row.plate_role),
    }
    if components:
        return Message(
            "{members} of {sections} and {components}, in {frames} on {supports}, checked to {codes}: "
            "{passed} pass, {failed} fail, {unchecked} not checked.",
            components=_components(components),
            **parts,
        )
    return Message(
        "{members} of {sections}, in {frames} on {supports}, checked to {codes}: "
        "{passed} pass, {failed} fail, {unchecked} not checked.",
        **parts,
    )


def _members(count: int) -> Message:
    return Message("{count} member", count=count) if count == 1 else Message("{count} members", count=count)


def _sections(count: int) -> Message:
    return Message("{count} section", count=count) if count == 1 else Message("{count} sections", count=count)


def _components(count: int) -> Message:
    return Message("{count} component", count=count) if count == 1 else Message("{count} components", count=count)


def _supports(count: int) -> Message:
    return Message("{count} support", count=count) if count == 1 else Message("{count} supports", count=count)


def _frames(count: int) -> Message:
    if count == 1:
        return Message("{count} connected frame", count=count)
    return Message("{count} connected frames", count=count)


def summary(results: Results) -> str:
    """Write the assumptions, the worst members and the warnings for a terminal. It is always in English."""
    lines = ["Assumptions", *map(_bullet, results.assumptions), _bullet(weight_balance(results))]
    if results.first_look:
        lines += ["", *short_lines(results.first_look)]
    if results.not_analysed:
        noun = "solid" if len(results.not_analysed) == 1 else "solids"
        reasons = Counter(skipped.reason for skipped in results.not_analysed)
        lines += ["", f"Not members: {len(results.not_analysed)} {noun}"]
        lines += [_bullet(f"{count} × {reason}") for reason, count in reasons.most_common(_MOST_LISTED)]
    for quake in results.earthquakes:
        lines += _storey_lines(quake)
    if worst := [row for row in results.worst_first if not row.is_unchecked_plate]:
        lines += ["", "Worst members", *_member_lines(worst[:_MOST_LISTED])]
    if unchecked := [row for row in results.plates if row.is_unchecked_plate]:
        gaps = Counter(gap for row in unchecked for gap in row.gaps)
        lines += ["", f"Slabs and walls that are not checked: {len(unchecked)}"]
        lines += [_bullet(f"{count} × {gap}") for gap, count in gaps.most_common(_MOST_LISTED)]
    if results.warnings:
        lines += ["", "WARNINGS"]
        lines += [_bullet(warning, mark="!") for warning in results.warnings]
    lines += ["", headline(results)]
    return "\n".join(lines)


def look_summary(look: FirstLook) -> str:
    """Write a first look for a terminal. It is always in English."""
    lines = full_lines(look)
    if look.warnings:
        lines += ["", "WARNINGS", *(_bullet(warning, mark="!") for warning in look.warnings)]
    if look.refusal:
        lines += ["", "A check would be refused", _bullet(look.refusal, mark="!")]
    return "\n".join(lines)


def _bullet(text: str, mark: str = "-") -> str:
    return fill(text, _LINE_WIDTH, initial_indent=f"  {mark} ", subsequent_indent="    ", break_on_hyphens=False)


def _member_lines(members: list[MemberResult]) -> list[str]:
    """Write one line for each member, in aligned columns."""
    label_width = max(len(member.label) for member in members)
    section_width = max(len(member.section) for member in members)
    return [
        f"  {member.label:{label_width}}  {member.section:{section_width}}  {rounded_ratio(member.utilisation):7.3f}"
        f"  {member.status:11}  {_reason_for_status(member)}"
        for member in members
    ]


def _storey_lines(quake: EarthquakeResult) -> list[str]:
    """Write a heading and one line for each floor, from the top down. Results of an earlier version have no floors."""
    lines = []
    for storey in reversed(quake.storeys):
        along_x, along_y = (shear / 1e3 for shear in storey.shear)
        drift = "" if storey.drift is None else f"  drift {storey.drift * 1e3:6.1f} mm"
        lines.append(
            f"  {storey.z:7.2f} m  {storey.mass / 1e3:9.1f} t  shear X {along_x:9.1f} kN, Y {along_y:9.1f} kN{drift}"
        )
    return ["", f"Storeys in '{quake.name}'", *lines] if lines else []


def _reason_for_status(member: MemberResult) -> str:
    if member.status == NOT_CHECKED and member.gaps:
        return member.gaps[0]
    return member.governing.name if member.governing else ""
