"""Which solids are bars, and whether each is straight, curved or tapered."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import NamedTuple

from calc_core.base import progress
from calc_core.base.errors import CheckError
from calc_core.base.memory import Memory, digest, on_grid
from calc_core.base.message import Message, term
from calc_core.framing.accessories.forms import is_short, is_short_wire
from calc_core.framing.accessories.judging import judge_by_setting
from calc_core.framing.accessories.small import find_small_hardware
from calc_core.framing.curves import follow_curve
from calc_core.framing.refusals import NotABar, Refusal, refuse_block, refuse_plate
from calc_core.framing.slicing import principal_extents
from calc_core.framing.straight import read_straight
from calc_core.framing.tapering import follow_taper
from calc_core.model.element_types import FASTENERS, FITTINGS, FRAMING, MARKERS, REINFORCEMENT, SERVICES, SURFACES
from calc_core.model.members import Bar
from calc_core.model.remarks import Log, Noted
from calc_core.model.solids import Solid
from calc_core.model.stage_inputs import InUse
from calc_core.sections.family import SOLIDS
from calc_core.sections.outline import OutlineError

_UNUSED = InUse()
_NOT_BELIEVED = Message(
    "Most beams and columns are marked as not load-bearing, so the drawing's marks were not believed for any solid. "
    "Give the role 'weight' to what bears nothing, in Slab and wall settings."
)
_NOT_BEARING = Message(
    "Beams and columns that are marked as not load-bearing carry nothing, and are NOT checked. If they bear load, give "
    "them the role 'beam' in Member settings."
)


class _Reading(NamedTuple):
    """What a solid was found to be: one bar, the pieces of one, or none."""

    solid: Solid
    bars: list[Bar]
    refusal: Refusal | None = None


_readings: Memory[_Reading] = Memory(20_000)


def believed(solids: Sequence[Solid]) -> Noted[list[Solid]]:
    """Clear all marks of load-bearing if they deny it to most of the frame, as some exporters do to everything."""
    log = Log()
    framing = [solid for solid in solids if solid.element_type in FRAMING]
    # IFC's "member" is also a stair's stringer or a batten, so it has a say only where there is nothing else.
    main = [solid for solid in framing if solid.element_type != "member"] or framing
    if 2 * sum(solid.load_bearing is False for solid in main) > len(main):
        log.warn(_NOT_BELIEVED)
        return log.noted([replace(solid, load_bearing=None) for solid in solids])

    denied = (solid for solid in framing if solid.load_bearing is False)
    log.warn_of(_NOT_BEARING, (solid.label for solid in denied if not (solid.settings.role or solid.plate.role)))
    return log.noted(list(solids))


def is_structural(solid: Solid) -> bool:
    """Tell whether a solid may hold anything up. What the user has said of it overrules its type and its mark."""
    plate = solid.plate
    is_diaphragm_by_stiffness = plate.role is None and plate.shear_stiffness is not None
    if solid.settings.role or plate.role in ("shell", "diaphragm") or is_diaphragm_by_stiffness:
        return True
    return not (solid.load_bearing is False or solid.element_type in FITTINGS or solid.element_type in SERVICES)


def _refusal_by_type(solid: Solid) -> Refusal | None:
    """Say why a solid is no bar, whatever its shape; None if its shape decides."""
    kind = solid.element_type
    if solid.settings.role:
        return None
    if solid.weight_only:
        return Refusal(solid, solid.weight_only, "not load-bearing")
    if kind in (*SURFACES, *FITTINGS):
        return Refusal(solid, Message("its type is {type}", type=term(kind)), "type" if kind in SURFACES else "fitting")
    if solid.plate.role:
        return Refusal(solid, Message("it has a role as a slab or wall"), "type")
    if kind in SERVICES:
        return Refusal(solid, Message("it is a duct, a pipe or another part of the services"), "services")
    if kind in FASTENERS:
        return Refusal.known_as(solid, "fastener")
    if kind in REINFORCEMENT:
        return Refusal.known_as(solid, "reinforcement")
    if kind in MARKERS:
        return Refusal.known_as(solid, "marker")
    if solid.load_bearing is False:
        return Refusal(solid, Message("it is marked as not load-bearing"), "not load-bearing")
    return None


def find_bars(solids: Sequence[Solid], in_use: InUse = _UNUSED) -> tuple[list[Bar], list[Refusal]]:
    """Sort solids into bars and others. A role chosen by the user overrules every refusal that it can."""
    known = {solid: refusal for solid in solids if (refusal := _refusal_by_type(solid))}
    known = find_small_hardware(solids, known) | known
    outcomes: list[Bar | Refusal] = []
    copies = _Copies()
    for solid in progress.steps(progress.MEMBERS, solids):
        if solid in known:
            outcomes.append(known[solid])
            continue
        _, pieces, refusal = copies.read(solid)
        if refusal is None:
            outcomes += pieces
        elif solid.settings.role:
            raise CheckError(
                Message(
                    "'{label}' has the role '{role}' but cannot be a member: {reason}. "
                    "Draw each straight part as a solid of its own, or clear its role.",
                    label=solid.label,
                    role=term(solid.settings.role),
                    reason=refusal.reason,
                )
            )
        else:
            outcomes.append(refusal)

    outcomes = judge_by_setting(outcomes, in_use)
    bars = [outcome for outcome in outcomes if isinstance(outcome, Bar)]
    refusals = [outcome for outcome in outcomes if isinstance(outcome, Refusal)]
    return bars, refusals


def reads_as_bar(solid: Solid) -> bool:
    """Tell whether a solid has the shape of a bar, whatever its type and its setting."""
    return _Copies().read(solid).refusal is None


class _Copies:
    """A solid that is another one shifted is the same straight bar, or is refused for the same reason."""

    def __init__(self) -> None:
        self._originals: dict[Hashable, _Reading] = {}

    def read(self, solid: Solid) -> _Reading:
        """Read a solid, or take over the reading of an earlier one of the same form."""
        all_but_vertices = solid.element_type, solid.settings, solid.volume, digest(solid.triangles, solid.own_axes)
        form = all_but_vertices, digest(on_grid(solid.vertices - solid.vertices[:1]))
        if form not in self._originals:
            identity = all_but_vertices, digest(solid.vertices)
            self._originals[form] = _readings.get(identity, lambda: _read_or_refuse(solid))

        original, bars, refusal = self._originals[form]
        if refusal:
            return _Reading(solid, [], refusal._replace(solid=solid))
        if original is solid:
            return _Reading(solid, bars)
        if len(bars) > 1 or bars[0].solid is not original:
            return _read_or_refuse(solid)  # its pieces are solids of their own, named after it
        shift = solid.vertices[0] - original.vertices[0]
        return _Reading(solid, [replace(bars[0], solid=solid, start=bars[0].start + shift)])


def _read_or_refuse(solid: Solid) -> _Reading:
    try:
        return _Reading(solid, _read(solid))
    except NotABar as error:
        return _Reading(solid, [], Refusal(solid=solid, reason=error.reason, cause=error.cause))
    except OutlineError as error:
        return _Reading(solid, [], Refusal(solid=solid, reason=error.message, cause="broken"))


def _read(solid: Solid) -> list[Bar]:
    """Read a solid as one straight bar, or as the pieces of a curved or a tapered one."""
    if solid.settings.role and _is_bowed(solid) and (pieces := _read_curved(solid)):
        return pieces

    try:
        bar, is_uniform = read_straight(solid)
    except NotABar as error:
        pieces = _read_curved(solid)
        if not pieces and error.cause == "not prismatic":
            pieces = _read_tapered(solid)
        if pieces:
            return pieces
        raise

    may_be_curved = bar.gaps or is_short(bar)
    if may_be_curved and (pieces := _read_curved(solid)):
        return pieces
    # A long cut on the end of a timber is a notch.
    may_be_tapered = bar.gaps or not (is_uniform or bar.section.family in SOLIDS)
    if may_be_tapered and (pieces := _read_tapered(solid)):
        return pieces
    return [bar]


def _is_bowed(solid: Solid) -> bool:
    """Tell whether a solid is flat and fills next to nothing of the box around it, as a hanging cable does."""
    box_sizes = principal_extents(solid)
    thickness, sag, _ = box_sizes
    return bool(sag > 20 * thickness and solid.volume < 0.05 * box_sizes.prod())


def _read_curved(solid: Solid) -> list[Bar]:
    # Following a curve is slow. Flat plates make none, and a short bent rod is a hook or an anchor.
    if solid.parts or (is_short_wire(solid) and not solid.settings.role):
        return []
    pieces = follow_curve(solid)
    if pieces and not solid.settings.role:
        refuse_plate(pieces[0].section.outline)
    return pieces


def _read_tapered(solid: Solid) -> list[Bar]:
    if solid.settings.role in ("tie", "cable"):
        return []
    pieces = follow_taper(solid)
    if not solid.settings.role:
        for piece in pieces:
            refuse_plate(piece.section.outline)
            refuse_block(piece.section.family, piece.depth)
    return pieces
