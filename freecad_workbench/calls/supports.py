"""Supports."""

from collections.abc import Iterable
from typing import Any

from calc_core.base.errors import CheckError
from calc_core.base.language import say
from calc_core.base.message import Message
from calc_core.framing.supports import Restraint
from calc_core.inputs.study import validate_support
from calc_core.model.solids import Solid
from calc_core.model.study import Support
from freecad_workbench.calls.arguments import (
    Point,
    coordinates,
    member_values,
    point_of,
    require,
    require_drawn,
    vector,
)
from freecad_workbench.calls.checking import framed
from freecad_workbench.document.instances import part_name
from freecad_workbench.document.transactions import undo_step
from freecad_workbench.document.units import KN, MM, scaled
from freecad_workbench.objects import proxies
from freecad_workbench.objects.following import part_near
from freecad_workbench.objects.references import part_count

_LABELS = {
    "fixed": Message("Fixed support"),
    "pinned": Message("Pinned support"),
    "fork": Message("Fork support"),
    "roller": Message("Roller support"),
    "custom": Message("Custom support"),
}


def add_support(
    study: Any,
    point: Point,
    kind: str | None = "fixed",
    direction: Point | None = None,
    *,
    held: Iterable[str] | None = None,
    springs_kN_per_m: Point | None = None,
    springs_kNm_per_rad: Point | None = None,
    member: Any = None,
) -> Any:
    """Add a support.

    Once a study has a support of its own, none are proposed for it.

    Args:
        study: What `add_study` returned.
        point: Global, in mm. It means the nearest place on a member's axis.
        kind: `"fixed"` (the default), `"pinned"`, `"fork"` or `"roller"`. A fork is a pin that holds twist about the
            flattest member there. A roller is a fork that slides.
        direction: The direction (x, y, z) along which a roller slides. By default horizontally along that member.
        held: The global freedoms that it holds, in place of a `kind`: any of `"x"`, `"y"`, `"z"`, `"rx"`, `"ry"` and
            `"rz"`.
        springs_kN_per_m: Stiffnesses along the global axes (x, y, z). A spring frees its own freedom. By default none.
        springs_kNm_per_rad: Stiffnesses about the global axes, likewise.
        member: The drawn object that the point is on. The support is then named after it, and follows it when it is
            moved, turned or made longer. By default the support stays at its point.

    Returns:
        The support.

    Raises:
        CheckError: If the kind or a freedom is unknown, a spring is negative, it would hold nothing, or the point is
            not on the `member`.
    """
    require(study, proxies.Study)
    freedoms = []
    if held is not None:
        kind = "custom"
        freedoms = list(held)
    elif kind is None:
        raise CheckError(Message("A support needs a `kind`, or the freedoms that are `held`. Give one of them."))
    linear = vector(springs_kN_per_m, Message("spring"))
    rotational = vector(springs_kNm_per_rad, Message("spring"))
    springs = scaled(linear, KN) + scaled(rotational, KN)
    validate_support(
        Support(label=Message("Support"), point=(0, 0, 0), kind=kind, held=tuple(freedoms), springs=springs)
    )
    part = None if member is None else _part_under(point_of(point), member, study.Document)
    values = {
        "Point": point_of(point),
        "Kind": kind,
        "Direction": vector(direction, Message("direction")),
        "Held": freedoms,
        "Springs_kN_per_m": linear,
        "Springs_kNm_per_rad": rotational,
    }
    with undo_step(study.Document, Message("Support")):
        support = proxies.create(study.Document, proxies.Support, _LABELS[kind], study, **values)
        if member is not None:
            _put_on(support, member, part)
        return support


def _part_under(point: Any, member: Any, doc: Any) -> int | None:
    """Return the number of the member of an object that a point is on; None if it holds only one."""
    require_drawn(member, doc=doc)
    part = part_near(member, point)
    if part is None:
        raise CheckError(
            Message(
                "The point {point} is not on '{member}'. Correct it; points are global and in millimetres.",
                point=coordinates(point),
                member=member.Label,
            )
        )
    return part if part_count(member) > 1 else None


def _put_on(support: Any, member: Any, part: int | None) -> None:
    """Make a support follow a member, and name it after that."""
    for name, value in member_values(member, part).items():
        setattr(support, name, value)
    label = f"{member.Label} #{part}" if part else member.Label
    support.Label = say(Message("{support} of {member}", support=_LABELS[support.Kind], member=label))
    support.purgeTouched()


def adopt_supports(study: Any) -> list[Any]:
    """Turn the supports that would be proposed into ordinary ones, which can then be edited.

    Each follows its member, and is named after it. Those that were only guessed become your word too.
    Bearings on walls and the feet of walls are left as they are, since they hold whatever supports are given.

    Args:
        study: A study that has no supports of its own.

    Returns:
        The new supports.

    Raises:
        CheckError: If the study has supports already, or no frame can be made of the model.
    """
    require(study, proxies.Study)
    if proxies.children(study, proxies.Support):
        raise CheckError(
            Message("'{label}' has supports of its own, so none are proposed. Delete them first.", label=study.Label)
        )
    structure = framed(study)
    with undo_step(study.Document, Message("Adopt supports")):
        nodes_mm = structure.frame.nodes / MM
        proposed = {node: support for node, support in structure.supports.items() if not support.by_wall}
        return [
            _adopted(study, one, nodes_mm[node], structure.members[one.member].row) for node, one in proposed.items()
        ]


def _adopted(study: Any, restraint: Restraint, point_mm: Point, solid: Solid) -> Any:
    """Add a proposed support as the user's own, on the drawn solid that it holds."""
    springs = scaled(restraint.springs[3:], 1 / KN)
    support = add_support(study, point_mm, restraint.kind, restraint.direction, springs_kNm_per_rad=springs)
    if member := study.Document.getObject(solid.owner):
        parts = range(1, part_count(member) + 1)
        named = (part for part in parts if part_name(member, part) == solid.name)
        _put_on(support, member, (next(named, None) or part_near(member, support.Point)) if len(parts) > 1 else None)
    return support
