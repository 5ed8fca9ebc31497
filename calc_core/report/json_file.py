"""JSON, in SI units. It holds the whole of the results, so documents store them in this form too."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

from calc_core.model.results import BucklingLength, Check, Envelope, MemberResult, Results, Skipped, SupportResult
from calc_core.model.study import Combination

FORMAT = 1
Record = dict[str, Any]

# Each record's keys, with the fields that they hold.
_CHECK = {
    "name": "name", "clause": "clause", "combination": "combination", "position_m": "position", "demand": "demand",
    "capacity": "capacity", "unit": "unit", "formula": "formula", "values": "values", "variant": "variant",
}  # fmt: skip
_MEMBER = {
    "name": "name", "label": "label", "object": "owner", "material": "material", "section": "section",
    "length_m": "length", "area_m2": "area", "start_m": "start", "end_m": "end", "not_checked": "gaps",
}  # fmt: skip
_ENVELOPE = {
    "N_min_N": "N_min", "N_max_N": "N_max", "M_major_Nm": "M_major", "M_minor_Nm": "M_minor",
    "deflection_m": "deflection",
}  # fmt: skip
_LENGTH = {"mode": "mode", "length_m": "length", "origin": "origin"}
_SUPPORT = {
    "label": "label", "point_m": "point", "kind": "kind", "proposed": "proposed",
    "reaction_N": "forces", "moment_Nm": "moments",
}  # fmt: skip
_SKIPPED = {"name": "name", "label": "label", "reason": "reason", "weight_N": "weight"}


def _record(item: object, keys: dict[str, str]) -> Record:
    return {key: getattr(item, field) for key, field in keys.items()}


def _fields(record: Record, keys: dict[str, str]) -> Record:
    return {field: _frozen(record[key]) for key, field in keys.items()}


def _frozen(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _frozen(item) for key, item in value.items()}
    return tuple(value) if isinstance(value, list) else value


def _checks(checks: tuple[Check, ...]) -> list[Record]:
    return [_record(check, _CHECK) | {"utilisation": check.utilisation} for check in checks]


def _row(member: MemberResult) -> Record:
    return _record(member, _MEMBER) | {
        "status": member.status,
        "utilisation": member.utilisation,
        "governing_check": member.governing.name if member.governing else "",
        "notes": member.notes,
        "buckling_lengths": [_record(length, _LENGTH) for length in member.buckling_lengths],
        "checks": _checks(member.checks),
        "limits": _checks(member.limits),
    }


def _from_row(member: Record) -> MemberResult:
    return MemberResult(
        **_fields(member, _MEMBER),
        envelope=Envelope(**_fields(member["envelope"], _ENVELOPE)) if "envelope" in member else Envelope(),
        checks=tuple(Check(**_fields(check, _CHECK)) for check in member["checks"]),
        limits=tuple(Check(**_fields(check, _CHECK)) for check in member["limits"]),
        remarks=tuple(member["notes"][len(member["not_checked"]) :]),
        buckling_lengths=tuple(BucklingLength(**_fields(length, _LENGTH)) for length in member["buckling_lengths"]),
    )


def to_record(results: Results) -> Record:
    return {
        "format": FORMAT,
        "code": results.code,
        "members": [_row(member) | {"envelope": _record(member.envelope, _ENVELOPE)} for member in results.members],
        "components": list(map(_row, results.components)),
        "supports": [_record(support, _SUPPORT) for support in results.supports],
        "total_reaction_N": results.total_reactions,
        "combinations": [asdict(combination) for combination in results.combinations],
        "frames": results.frames,
        "weight_N": results.weights,
        "skipped": [_record(skipped, _SKIPPED) for skipped in results.skipped],
        "assumptions": results.assumptions,
        "warnings": results.warnings,
    }


def from_record(record: Record) -> Results:
    return Results(
        code=record["code"],
        members=tuple(map(_from_row, record["members"])),
        components=tuple(map(_from_row, record["components"])),
        supports=tuple(SupportResult(**_fields(support, _SUPPORT)) for support in record["supports"]),
        combinations=tuple(Combination(**combination) for combination in record["combinations"]),
        skipped=tuple(Skipped(**_fields(skipped, _SKIPPED)) for skipped in record["skipped"]),
        assumptions=tuple(record["assumptions"]),
        warnings=tuple(record["warnings"]),
        frames=record["frames"],
        weights=record["weight_N"],
    )


def write_json(results: Results, path: Path) -> None:
    path.write_text(
        json.dumps(to_record(results), ensure_ascii=False, allow_nan=False, indent=1) + "\n", encoding="utf-8"
    )
