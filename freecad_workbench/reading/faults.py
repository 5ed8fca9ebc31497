"""What is wrong with a document, but does not show in its meshes."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

import Part

from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.inputs.solids import MOST_SOLIDS, require_few_solids
from calc_core.model.solids import Solid
from freecad_workbench.document.drawn import drawn_in, holds_shape, is_link, why_left_out
from freecad_workbench.objects import proxies
from freecad_workbench.reading.recomputing import failed_objects


def refuse_too_many(doc: Any, selection: Collection[str]) -> None:
    """Refuse a model of too many solids, before any of them is meshed."""
    counts = {obj: _solid_count(obj) for obj in doc.Objects if not selection or obj.Name in selection}
    # Only then is it worth asking which of the objects would be read.
    if sum(counts.values()) > MOST_SOLIDS:
        read = [obj for obj, count in counts.items() if count and holds_shape(obj) and not why_left_out(obj)]
        require_few_solids(sum(counts[obj] for obj in read))


def _solid_count(obj: Any) -> int:
    if obj.isDerivedFrom("Part::Feature"):
        shape = obj.Shape
        return 0 if shape.isNull() else int(shape.countElement("Solid"))
    if not is_link(obj):
        return 0
    source: Any = getattr(obj, "LinkedObject", None)
    if hasattr(source, "TypeId") and source.isDerivedFrom("Part::Feature"):
        # An array's own shape is slow to make.
        copies = max(getattr(obj, "ElementCount", 0), 1)
        return copies * _solid_count(source)
    return len(Part.getShape(obj).Solids)


def refuse_failed_expressions(study: Any) -> None:
    """Refuse a load or a setting whose expression a recompute has not reached, since it keeps its earlier value."""
    failed = failed_objects(study.Document)
    in_study = {study, *proxies.children(study, proxies.Proxy)} if failed else set()
    for cause in failed:
        for obj in (cause, *cause.InListRecursive):
            if obj in in_study and obj.ExpressionEngine:
                raise CheckError(
                    Message(
                        "'{label}' has an expression that may be out of date, since FreeCAD could not recompute "
                        "'{cause}'. Correct that object.",
                        label=obj.Label,
                        cause=cause.Label,
                    )
                )


def with_faults(doc: Any, solids: Sequence[Solid]) -> list[Solid]:
    """Mark the solids whose recompute failed. They keep their earlier shape, as does all that is made of them."""
    fault_by_owner = {}
    for obj in failed_objects(doc):
        fault = Message(
            "its shape, which may be an earlier one, since FreeCAD could not recompute '{label}'. Correct that object.",
            label=obj.Label,
        )
        for user in (*obj.InListRecursive, obj):
            # An expression may place a container, and with it all that it holds.
            for drawn in drawn_in(user) if user.ExpressionEngine else [user]:
                if drawn.Document is doc:
                    fault_by_owner[drawn.Name] = fault
    return [
        replace(solid, faults=(fault_by_owner[solid.owner], *solid.faults)) if solid.owner in fault_by_owner else solid
        for solid in solids
    ]
