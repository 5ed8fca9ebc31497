"""The objects that a solid was fused from, and where they lie in it, be it a copy of the fusion or cut from it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import FreeCAD
import Part

from calc_core.model.element_types import FRAMING
from freecad_workbench.document.drawn import element_type, origins, proxy_name
from freecad_workbench.document.fusions import Split, motion_between, moved, split
from freecad_workbench.document.properties import has_own

_ASSEMBLY = "element assembly"
# The types that a frame may have. Some versions of Arch give "actuator" to objects that have none.
_MAY_BE_FRAME = ("", *FRAMING, _ASSEMBLY, "building element proxy", "undefined", "actuator")
_MOST_KEPT = 500


class Fusing(NamedTuple):
    """How an object comes from a fusion."""

    steps: tuple[Any, ...]  # the object, what it is made from, and so on, down to the fusion
    operands: list[Any]


# By the name of an object and the number of its solid: that solid, the number of operands, and its parts.
_splits: dict[tuple[str, int], tuple[Any, int, Split | None]] = {}


def fusing_of(obj: Any) -> Fusing | None:
    """Find the fusion that an object is, or is made from; None if there is none, or it is typed as no frame is."""
    steps = []
    for origin in origins(obj):
        steps.append(origin)
        if operands := _operands(origin):
            is_plate = any(has_own(step, "PlateRole") for step in steps) or element_type(obj) not in _MAY_BE_FRAME
            return None if is_plate else Fusing(tuple(steps), operands)
    return None


def _operands(obj: Any) -> list[Any]:
    """List what an object fuses, if it does."""
    if obj.isDerivedFrom("Part::MultiFuse"):
        operands = obj.Shapes
    elif obj.isDerivedFrom("Part::Fuse"):
        operands = [obj.Base, obj.Tool]
    elif obj.isDerivedFrom("PartDesign::Body"):
        booleans = (feature for feature in obj.Group if feature.isDerivedFrom("PartDesign::Boolean"))
        operands = [tool for boolean in booleans if boolean.Type == "Fuse" for tool in boolean.Group]
    elif proxy_name(obj) == "FeatureConnect":
        operands = obj.Objects
    elif has_own(obj, "Additions") and obj.Additions:
        operands = [obj.Base, *obj.Additions]
    else:
        operands = []
    return list(filter(None, operands))


def split_of(solid: Any, fusing: Fusing, operands: Sequence[Any]) -> tuple[Split, Any] | None:
    """Divide a solid among the solids of the operands. Copies share that work, so this also gives the copy's motion."""
    for depth in reversed(range(len(fusing.steps))):
        for number, original in enumerate(Part.getShape(fusing.steps[depth]).Solids):
            if (motion := motion_between(original, solid)) is not None:
                parts = _split_once(fusing.steps[depth:], number, original, operands)
                return (parts, motion) if parts else None
    return None


def _split_once(steps: Sequence[Any], number: int, solid: Any, operands: Sequence[Any]) -> Split | None:
    """Divide one solid of the first step, unless that was done since its last recompute."""
    key = steps[0].FullName, number
    known, count, parts = _splits.get(key, (None, 0, None))
    if known is not None and count == len(operands) and known.isPartner(solid) and known.Placement == solid.Placement:
        return parts

    fusion = steps[-1]
    is_boolean = fusion.isDerivedFrom("Part::MultiFuse") or fusion.isDerivedFrom("Part::Fuse")
    placement = FreeCAD.Placement()
    for step in steps:
        placement = placement.multiply(step.Placement)
    parts = split(
        solid,
        [moved(operand, placement.toMatrix()) for operand in operands],
        is_plain=is_boolean and all(step.isDerivedFrom("Part::Refine") for step in steps[:-1]),
        has_own_body=fusion.isDerivedFrom("PartDesign::Body") or has_own(fusion, "Additions"),
        is_assembly=element_type(steps[0]) == _ASSEMBLY,
    )
    if len(_splits) > _MOST_KEPT:
        _splits.clear()
    _splits[key] = solid, len(operands), parts
    return parts
