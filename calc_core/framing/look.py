"""Sums up what framing made of each solid. Where no frame can be made, it goes as far as the solids alone allow."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.framing.bars import find_bars
from calc_core.framing.building import leave_out_unwanted
from calc_core.framing.corrections import Corrected, mapped, without_ignored
from calc_core.framing.densities import weigh_alone
from calc_core.framing.look_materials import Taken, material_readings, solids_of
from calc_core.framing.members import make_members
from calc_core.framing.plates.fabrics import find_plates
from calc_core.framing.refusals import Refusal
from calc_core.framing.sorting import sort_solids
from calc_core.framing.structure import Structure
from calc_core.model import look
from calc_core.model.members import Member
from calc_core.model.plates import Plate
from calc_core.model.results import Skipped
from calc_core.model.solids import Solid
from calc_core.model.stage_inputs import FrameInputs
from calc_core.sections.catalogue import Profile

_BY_CAUSE = {"fastener": look.CONNECTIONS, "connection plate": look.CONNECTIONS, "marker": look.NOTHING}


def taken_in(
    structure: Structure, drawn: Sequence[Solid], meanings: Mapping[str, str], inputs: FrameInputs
) -> list[Taken]:
    """List what became of everything that was drawn, in a structure."""
    others = structure.others
    plates = {plate.solid: plate for plate in structure.plates}
    skipped = {one.name: one for one in structure.skipped}
    taken = list(_members([*structure.members, *structure.floating]))
    placed = set(others.solids)  # which fasteners and reinforcement are not
    for refusal in structure.refusals:
        solid = refusal.solid
        own = skipped.pop(solid.name, None) or Skipped(solid.name, solid.label, refusal.reason)
        one = _no_member(refusal, own.weight, plates.get(solid))._replace(reason=own.reason)
        if solid in placed and solid not in others.seats and one.taken_as != look.CONNECTIONS:
            one = one._replace(taken_as=look.GROUND, role="")
        elif solid in others.seats and solid not in others.loads:
            one = one._replace(taken_as=look.UNSUPPORTED, role="")
        elif one.plate and one.taken_as == look.PLATES:
            one = one._replace(role=one.plate.role, reason=one.plate.reason)
        taken.append(one)
    return [*taken, *_nothing(skipped.values(), drawn, meanings, inputs)]


def taken_alone(
    corrected: Corrected,
    drawn: Sequence[Solid],
    meanings: Mapping[str, str],
    inputs: FrameInputs,
    catalogue: Sequence[Profile],
) -> list[Taken]:
    """List what each solid is by itself, whatever it touches. `corrected` is what the study leaves of the `drawn`."""
    solids, unwanted = leave_out_unwanted(corrected.solids)
    impossible = {solid: refusal for solid in solids if (refusal := _refusal_of_role(solid))}
    bars, refusals, repeated = sort_solids([solid for solid in solids if solid not in impossible], inputs).value
    refusals = [*refusals, *impossible.values()]
    try:
        members = make_members(bars, inputs, catalogue).value
        taken = list(_members(members))
    except CheckError:
        members = []
        rows = dict.fromkeys(bar.row for bar in bars)
        taken = [Taken(row.name, look.MEMBERS, row.element_type, weigh_alone(row, inputs), row) for row in rows]
    plates = find_plates([refusal for refusal in refusals if not refusal.is_hardware], inputs)
    for refusal in refusals:
        taken.append(_no_member(refusal, weigh_alone(refusal.solid, inputs, members), plates.get(refusal.solid)))
    return [*taken, *_nothing([*unwanted, *repeated, *corrected.skipped], drawn, meanings, inputs)]


def sum_up(taken: Sequence[Taken], meanings: Mapping[str, str], inputs: FrameInputs) -> look.FirstLook:
    """Gather the solids into groups, and by their materials."""
    return look.FirstLook(groups=_groups(taken), materials=material_readings(taken, meanings, inputs))


def can_be_a_bar(solid: Solid) -> bool:
    """Tell whether a solid would be read as a member if it were given that role."""
    return not _refusal_of_role(replace(solid, settings=replace(solid.settings, role="beam")))


def _refusal_of_role(solid: Solid) -> Refusal | None:
    """Say why a solid that has a member's role cannot be one. That stops the frame, but not a first look."""
    try:
        find_bars([solid] if solid.settings.role else [])
    except CheckError as error:
        return Refusal(solid=solid, reason=error.message, cause="broken")
    return None


def _members(members: Iterable[Member]) -> Iterator[Taken]:
    """A curved solid is several members, and a pair of solids is one, as are the plates of a welded section."""
    pieces = defaultdict(list)
    for member in members:
        pieces[member.row.name].append(member)
    for own in pieces.values():
        first = own[0]
        row = first.row
        names = [part.name for part in row.parts or (row,)] + ([first.twin.name] if first.twin else [])
        weight = sum(piece.weight for piece in own) / len(names)
        for name in names:
            yield Taken(name, look.MEMBERS, row.element_type, weight, row, first.material)


def _no_member(refusal: Refusal, weight: float, plate: Plate | None) -> Taken:
    """Tell what a solid that is no member is by itself, before it is known what it rests on."""
    solid, reason, cause = refusal
    taken_as = look.PLATES if plate else _BY_CAUSE.get(cause, look.WEIGHT_ONLY)
    if solid.weight_only or solid.plate.role == "weight":
        taken_as = look.WEIGHT_ONLY
    role = cause if taken_as == look.CONNECTIONS else ""
    return Taken(solid.name, taken_as, solid.element_type, weight, solid, plate=plate, role=role, reason=reason)


def _nothing(
    skipped: Iterable[Skipped], drawn: Sequence[Solid], meanings: Mapping[str, str], inputs: FrameInputs
) -> Iterator[Taken]:
    by_name = {solid.name: solid for solid in drawn}
    for one in skipped:
        if one.name in by_name:
            solid = mapped(by_name[one.name], without_ignored(meanings), inputs.materials).value
            weight = weigh_alone(solid, inputs)
            yield Taken(one.name, look.NOTHING, solid.element_type, weight, solid, reason=one.reason)
        else:
            yield Taken(one.name, look.NOTHING, one.element_type, one.weight, reason=one.reason)


def _groups(taken: Sequence[Taken]) -> tuple[look.SolidGroup, ...]:
    alike = defaultdict(list)
    for one in taken:
        alike[one.taken_as, one.element_type, one.role].append(one)
    groups = []
    for (taken_as, element_type, role), own in alike.items():
        group = look.SolidGroup(
            taken_as=taken_as,
            element_type=element_type,
            role=role,
            names=tuple(one.name for one in own),
            weight=float(sum(one.weight for one in own)),
            reason=_commonest_reason(own),
            solids=solids_of(own),
        )
        groups.append(group)
    groups.sort(key=lambda group: (look.TAKEN_AS.index(group.taken_as), -group.count, group.element_type, group.role))
    return tuple(groups)


def _commonest_reason(taken: Sequence[Taken]) -> str:
    counts = Counter(one.reason for one in taken)
    reason = max(sorted(counts), key=counts.__getitem__)
    if len(counts) == 1 or not reason:
        return reason
    return Message("{count} of them: {reason}", count=counts[reason], reason=reason)
