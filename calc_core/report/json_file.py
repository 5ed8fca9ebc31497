"""JSON, in SI units. It holds the whole of the results, so documents store them in this form too."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

from calc_core.model.cables import AnchorForce, CableResult, Comparison, Pair, SuspensionResult
from calc_core.model.dynamic_results import EarthquakeResult, Mode, StoreyDrift, SuddenResult
from calc_core.model.results import (
    BucklingLength,
    Check,
    Envelope,
    MemberResult,
    PortalResult,
    Results,
    Skipped,
    SupportResult,
)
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
_MODE = {"period_s": "period", "mass_ratio": "mass_ratio", "acceleration_m_s2": "acceleration"}
_DRIFT = {"bottom_m": "bottom", "top_m": "top", "drift_m": "drift", "column": "column"}
_EARTHQUAKE = {
    "name": "name", "spectrum": "spectrum", "curve": "curve", "directions": "directions",
    "total_mass_kg": "total_mass", "free_mass_kg": "free_mass", "modal_rule": "modal_rule",
    "direction_rule": "direction_rule", "base_force_N": "base_force", "displacement_m": "displacement",
    "irregularities": "irregularities",
}  # fmt: skip
_EVENT = {
    "name": "name", "combination": "combination", "method": "method", "load_N": "load", "arrested": "arrested",
    "curve": "curve", "peak_displacement_m": "peak_displacement", "static_displacement_m": "static_displacement",
    "force_factor": "force_factor", "ductility_demand": "ductility", "capacity_N": "capacity",
}  # fmt: skip
_ANCHOR = {
    "support": "support", "kind": "kind", "horizontal_N": "horizontal", "uplift_N": "uplift",
    "combination": "combination",
}  # fmt: skip
_CABLES = {"residual_N": "residual", "dead_movement_m": "dead_movement", "unconverged": "unconverged", "slack": "slack"}
_SUSPENSION = {
    "girder": "girder", "scheme": "scheme", "span_m": "span", "dead_thrust_N": "dead_thrust", "rho": "rho",
    "influence_lines": "influence_lines",
}  # fmt: skip
_COMPARED = {"thrust_increment_N": "thrust", "deflection_m": "deflection", "moment_Nm": "moment"}
_PORTAL = {
    "rafter": "rafter", "kind": "kind", "span_m": "span", "height_m": "height", "combination": "combination",
    "load_N_per_m": "load",
}  # fmt: skip
_BY_HAND = {
    "M_mid_Nm": "mid_moment", "M_knee_Nm": "knee_moment", "thrust_N": "thrust", "buckling_factor": "buckling_factor",
}  # fmt: skip


def _record(item: object, keys: dict[str, str]) -> Record:
    return {key: getattr(item, field) for key, field in keys.items()}


def _fields(record: Record, keys: dict[str, str]) -> Record:
    return {field: _frozen(record[key]) for key, field in keys.items()}


def _frozen(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _frozen(item) for key, item in value.items()}
    return tuple(map(_frozen, value)) if isinstance(value, list) else value


def _checks(checks: tuple[Check, ...]) -> list[Record]:
    return [_record(check, _CHECK) | {"utilisation": check.utilisation} for check in checks]


def _row(member: MemberResult) -> Record:
    return _record(member, _MEMBER) | {
        "status": member.status,
        "utilisation": member.utilisation,
        "governing_check": member.governing.name if member.governing else "",
        "notes": member.notes,
        "buckling_lengths": [_record(length, _LENGTH) for length in member.buckling_lengths],
        **({"buckling_factor": member.buckling_factor} if member.buckling_factor else {}),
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


def _earthquake(quake: EarthquakeResult) -> Record:
    return _record(quake, _EARTHQUAKE) | {
        "modes": [_record(mode, _MODE) for mode in quake.modes],
        "storey_drifts": [_record(drift, _DRIFT) for drift in quake.drifts],
    }


def _from_earthquake(quake: Record) -> EarthquakeResult:
    return EarthquakeResult(
        **_fields(quake, _EARTHQUAKE),
        modes=tuple(Mode(**_fields(mode, _MODE)) for mode in quake["modes"]),
        drifts=tuple(StoreyDrift(**_fields(drift, _DRIFT)) for drift in quake["storey_drifts"]),
    )


def _comparison(own: Comparison) -> Record:
    pairs = {key: pair._asdict() for key, pair in _record(own, _COMPARED).items()}
    return {"combination": own.combination, "rho": own.rho, **pairs}


def _from_comparison(own: Record) -> Comparison:
    return Comparison(own["combination"], own["rho"], *(Pair(**own[key]) for key in _COMPARED))


def _cables(cables: CableResult) -> Record:
    return _record(cables, _CABLES) | {
        "anchors": [_record(anchor, _ANCHOR) for anchor in cables.anchors],
        "suspensions": [
            _record(own, _SUSPENSION) | {"comparisons": list(map(_comparison, own.comparisons))}
            for own in cables.suspensions
        ],
    }


def _from_cables(cables: Record) -> CableResult:
    return CableResult(
        **_fields(cables, _CABLES),
        anchors=tuple(AnchorForce(**_fields(anchor, _ANCHOR)) for anchor in cables["anchors"]),
        suspensions=tuple(
            SuspensionResult(**_fields(own, _SUSPENSION), comparisons=tuple(map(_from_comparison, own["comparisons"])))
            for own in cables["suspensions"]
        ),
    )


def _portal(own: PortalResult) -> Record:
    return _record(own, _PORTAL) | {key: pair._asdict() for key, pair in _record(own, _BY_HAND).items()}


def _from_portal(own: Record) -> PortalResult:
    pairs: Record = {field: Pair(**own[key]) for key, field in _BY_HAND.items()}
    return PortalResult(**_fields(own, _PORTAL), **pairs)


def to_record(results: Results) -> Record:
    return {
        "format": FORMAT,
        "code": results.code,
        "members": [_row(member) | {"envelope": _record(member.envelope, _ENVELOPE)} for member in results.members],
        "components": list(map(_row, results.components)),
        "supports": [_record(support, _SUPPORT) for support in results.supports],
        "total_reaction_N": results.total_reactions,
        "combinations": [asdict(combination) for combination in results.combinations],
        "modes": [_record(mode, _MODE) for mode in results.modes],
        "earthquakes": list(map(_earthquake, results.earthquakes)),
        "sudden_events": [_record(event, _EVENT) for event in results.events],
        "cables": results.cables and _cables(results.cables),
        "portal_frames": list(map(_portal, results.portals)),
        "frames": results.frames,
        "weight_N": results.weights,
        "skipped": [_record(skipped, _SKIPPED) for skipped in results.skipped],
        "assumptions": results.assumptions,
        "warnings": results.warnings,
    }


def from_record(record: Record) -> Results:
    quakes = tuple(map(_from_earthquake, record.get("earthquakes", ())))
    names = {quake.name for quake in quakes}
    names |= {combination["name"] for combination in record["combinations"] if names & combination["factors"].keys()}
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
        earthquakes=quakes,
        cables=_from_cables(record["cables"]) if record.get("cables") else None,
        portals=tuple(map(_from_portal, record.get("portal_frames", ()))),
        events=tuple(SuddenResult(**_fields(event, _EVENT)) for event in record.get("sudden_events", ())),
        combined_totals={name: _frozen(total) for name, total in record["total_reaction_N"].items() if name in names},
    )


def write_json(results: Results, path: Path) -> None:
    path.write_text(
        json.dumps(to_record(results), ensure_ascii=False, allow_nan=False, indent=1) + "\n", encoding="utf-8"
    )
