"""Results as plain dicts and lists in SI units, and back. This record is both the exported JSON and what is stored."""

from typing import Any

from calc_core.model.cables import AnchorForce, CableResult, Comparison, Pair, SuspensionResult
from calc_core.model.dynamic_results import (
    EarthquakeResult,
    Mode,
    StoreyDrift,
    StoreyMode,
    StoreyResult,
    SuddenResult,
    WallShare,
)
from calc_core.model.look import FirstLook, MaterialReading, SolidGroup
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
from calc_core.model.topics import Topic
from calc_core.report import record_keys as keys

FORMAT = 1
Record = dict[str, Any]


def to_record(results: Results) -> Record:
    """Write results as a record. Its texts are still the messages themselves."""
    return {
        "format": FORMAT,
        "code": results.code,
        "members": [_member_record(member) for member in results.members],
        "components": [_row_record(component) for component in results.components],
        "supports": [_record(support, keys.SUPPORT) for support in results.supports],
        "total_reaction_N": results.total_reactions,
        "combinations": [_record(combination, keys.COMBINATION) for combination in results.combinations],
        "modes": [_mode_record(mode) for mode in results.modes],
        "earthquakes": [_earthquake_record(earthquake) for earthquake in results.earthquakes],
        "sudden_events": [_record(event, keys.EVENT) for event in results.events],
        "cables": _cables_record(results.cables) if results.cables else None,
        "portal_frames": [_portal_record(portal) for portal in results.portals],
        "frames": results.frames,
        "weight_N": results.weights,
        "skipped": [_record(skipped, keys.SKIPPED) for skipped in results.skipped],
        "assumptions": results.assumptions,
        "warnings": results.warnings,
        "first_look": _look_record(results.first_look) if results.first_look else None,
    }


def from_record(record: Record) -> Results:
    """Read results from a record. An early one lacks the subjects that came later."""
    earthquakes = tuple(map(_read_earthquake, record.get("earthquakes", ())))
    return Results(
        code=record["code"],
        members=tuple(map(_read_row, record["members"])),
        components=tuple(map(_read_row, record["components"])),
        supports=tuple(SupportResult(**_fields(support, keys.SUPPORT)) for support in record["supports"]),
        combinations=tuple(Combination(**combination) for combination in record["combinations"]),
        skipped=tuple(Skipped(**_fields(skipped, keys.SKIPPED)) for skipped in record["skipped"]),
        assumptions=tuple(record["assumptions"]),
        warnings=tuple(record["warnings"]),
        frames=record["frames"],
        weights=record["weight_N"],
        earthquakes=earthquakes,
        cables=_read_cables(record["cables"]) if record.get("cables") else None,
        portals=tuple(map(_read_portal, record.get("portal_frames", ()))),
        events=tuple(SuddenResult(**_fields(event, keys.EVENT)) for event in record.get("sudden_events", ())),
        combined_totals=_seismic_totals(record, earthquakes),
        first_look=_read_look(record["first_look"]) if record.get("first_look") else None,
    )


def _record(source: object, fields_by_key: dict[str, str]) -> Record:
    return {key: getattr(source, field) for key, field in fields_by_key.items()}


def _fields(record: Record, fields_by_key: dict[str, str]) -> dict[str, Any]:
    return {field: _with_tuples(record[key]) for key, field in fields_by_key.items()}


def _with_tuples(value: Any) -> Any:
    """Turn JSON's lists back into tuples, at any depth."""
    if isinstance(value, dict):
        return {key: _with_tuples(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return tuple(map(_with_tuples, value))
    return value


def _pair_records(source: object, fields_by_key: dict[str, str]) -> Record:
    return {key: pair._asdict() for key, pair in _record(source, fields_by_key).items()}


def _pair_fields(record: Record, fields_by_key: dict[str, str]) -> dict[str, Any]:
    return {field: Pair(**record[key]) for key, field in fields_by_key.items()}


def _check_record(check: Check) -> Record:
    return _record(check, keys.CHECK) | {"utilisation": check.utilisation}


def _read_check(record: Record) -> Check:
    """Read one check. Only a stored record has its topic."""
    fields = _fields(record, keys.CHECK)
    if "topic" in record:
        fields["topic"] = Topic(record["topic"])
    return Check(**fields)


def _row_record(row: MemberResult) -> Record:
    """Write what members and components have in common."""
    record = _record(row, keys.ROW)
    if row.plate_role:
        record["role"] = row.plate_role
    record["status"] = row.status
    record["utilisation"] = row.utilisation
    record["governing_check"] = row.governing.name if row.governing else ""
    record["notes"] = row.notes
    record["buckling_lengths"] = [_record(length, keys.BUCKLING_LENGTH) for length in row.buckling_lengths]
    if row.buckling_factor:
        record["buckling_factor"] = row.buckling_factor
    record["checks"] = [_check_record(check) for check in row.checks]
    record["limits"] = [_check_record(check) for check in row.limits]
    return record


def _member_record(member: MemberResult) -> Record:
    return _row_record(member) | {"envelope": _record(member.envelope, keys.ENVELOPE)}


def _read_row(record: Record) -> MemberResult:
    """Read a member or a component. Its notes are its gaps, then its remarks."""
    envelope = Envelope(**_fields(record["envelope"], keys.ENVELOPE)) if "envelope" in record else Envelope()
    lengths = [BucklingLength(**_fields(length, keys.BUCKLING_LENGTH)) for length in record["buckling_lengths"]]
    gap_count = len(record["not_checked"])
    return MemberResult(
        **_fields(record, keys.ROW),
        envelope=envelope,
        checks=tuple(map(_read_check, record["checks"])),
        limits=tuple(map(_read_check, record["limits"])),
        remarks=tuple(record["notes"][gap_count:]),
        buckling_lengths=tuple(lengths),
        plate_role=record.get("role", ""),
    )


def _look_record(look: FirstLook) -> Record:
    return {
        "groups": [_record(group, keys.SOLID_GROUP) for group in look.groups],
        "materials": [_record(reading, keys.MATERIAL_READING) for reading in look.materials],
    }


def _read_look(record: Record) -> FirstLook:
    return FirstLook(
        groups=tuple(SolidGroup(**_fields(group, keys.SOLID_GROUP)) for group in record["groups"]),
        materials=tuple(MaterialReading(**_fields(reading, keys.MATERIAL_READING)) for reading in record["materials"]),
    )


def _earthquake_record(earthquake: EarthquakeResult) -> Record:
    return _record(earthquake, keys.EARTHQUAKE) | {
        "modes": [_mode_record(mode) for mode in earthquake.modes],
        "storey_drifts": [_record(drift, keys.DRIFT) for drift in earthquake.drifts],
        "storeys": [_storey_record(storey) for storey in earthquake.storeys],
        "ground": _storey_record(earthquake.ground) if earthquake.ground else None,
    }


def _mode_record(mode: Mode) -> Record:
    return _record(mode, keys.MODE) | ({} if mode.beta is None else {"beta": mode.beta})


def _storey_record(storey: StoreyResult) -> Record:
    return _record(storey, keys.STOREY) | {
        "modes": [_record(mode, keys.STOREY_MODE) for mode in storey.modes],
        "walls": [_record(wall, keys.WALL_SHARE) for wall in storey.walls],
    }


def _read_storey(record: Record) -> StoreyResult:
    return StoreyResult(
        **_fields(record, keys.STOREY),
        modes=tuple(StoreyMode(**_fields(mode, keys.STOREY_MODE)) for mode in record["modes"]),
        walls=tuple(WallShare(**_fields(wall, keys.WALL_SHARE)) for wall in record["walls"]),
    )


def _read_earthquake(record: Record) -> EarthquakeResult:
    return EarthquakeResult(
        **_fields(record, keys.EARTHQUAKE),
        modes=tuple(Mode(**_fields(mode, keys.MODE), beta=mode.get("beta")) for mode in record["modes"]),
        drifts=tuple(StoreyDrift(**_fields(drift, keys.DRIFT)) for drift in record["storey_drifts"]),
        storeys=tuple(map(_read_storey, record.get("storeys", ()))),
        ground=_read_storey(record["ground"]) if record.get("ground") else None,
    )


def _seismic_totals(record: Record, earthquakes: tuple[EarthquakeResult, ...]) -> dict[str, Any]:
    """Pick the total reactions that are not the sum of the supports': those in which an earthquake takes part."""
    names = {earthquake.name for earthquake in earthquakes}
    names |= {combination["name"] for combination in record["combinations"] if names & combination["factors"].keys()}
    return {name: tuple(total) for name, total in record["total_reaction_N"].items() if name in names}


def _cables_record(cables: CableResult) -> Record:
    return _record(cables, keys.CABLES) | {
        "anchors": [_record(anchor, keys.ANCHOR) for anchor in cables.anchors],
        "suspensions": [_suspension_record(suspension) for suspension in cables.suspensions],
    }


def _read_cables(record: Record) -> CableResult:
    return CableResult(
        **_fields(record, keys.CABLES),
        anchors=tuple(AnchorForce(**_fields(anchor, keys.ANCHOR)) for anchor in record["anchors"]),
        suspensions=tuple(map(_read_suspension, record["suspensions"])),
    )


def _suspension_record(suspension: SuspensionResult) -> Record:
    comparisons = [
        _record(comparison, keys.COMPARISON) | _pair_records(comparison, keys.COMPARISON_PAIRS)
        for comparison in suspension.comparisons
    ]
    return _record(suspension, keys.SUSPENSION) | {"comparisons": comparisons}


def _read_suspension(record: Record) -> SuspensionResult:
    comparisons = tuple(
        Comparison(**_fields(comparison, keys.COMPARISON), **_pair_fields(comparison, keys.COMPARISON_PAIRS))
        for comparison in record["comparisons"]
    )
    return SuspensionResult(**_fields(record, keys.SUSPENSION), comparisons=comparisons)


def _portal_record(portal: PortalResult) -> Record:
    return _record(portal, keys.PORTAL) | _pair_records(portal, keys.PORTAL_PAIRS)


def _read_portal(record: Record) -> PortalResult:
    return PortalResult(**_fields(record, keys.PORTAL), **_pair_fields(record, keys.PORTAL_PAIRS))
