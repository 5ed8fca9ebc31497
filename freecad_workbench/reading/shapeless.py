"""What is said of a drawn object that gives no solid, or one that cannot be trusted."""

from collections.abc import Iterator, Mapping
from typing import Any

import Part

from calc_core.base.message import Message, term, terms
from calc_core.inputs.solids import shape_gap
from calc_core.model.element_types import FASTENERS, FITTINGS, FRAMING, SERVICES
from calc_core.model.results import Skipped
from freecad_workbench.document.ifc import native_element
from freecad_workbench.document.ifc_mending import LOST, NO_BODY, OPEN, OUTLINE
from freecad_workbench.document.marks import load_bearing, shape_flaw, structural_type
from freecad_workbench.document.materials import drawn_material
from freecad_workbench.document.properties import is_native_ifc

_NOT_STRUCTURE = terms("window", "door", "space", "furniture", "furnishing element", "opening element")  # IFC types
_SURFACES = Message("surfaces, not a solid")
_NOT_MADE = Message("its shape could not be made")
_CAUSES = {
    LOST: Message("the file's data for its shape are missing or cannot be read"),
    NO_BODY: Message("the file gives it no body"),
    OPEN: _SURFACES,
    OUTLINE: Message("the outline of its section crosses itself in the file"),
}
_Settings = Mapping[str, Any]  # by keyword


def is_no_structure(ifc_type: str, given: _Settings) -> bool:
    """Tell whether a solid is left out with its weight for its type, unless the user has given it a role."""
    return ifc_type in _NOT_STRUCTURE and not any(map(given.get, ("role", "plate_role", "section")))


def unwanted(name: str, label: str, ifc_type: str) -> Skipped:
    """List something that is no structure."""
    return Skipped(
        name, label, Message("its type is {type}; its weight is left out", type=term(ifc_type)), element_type=ifc_type
    )


def weightless(reason: Message) -> Message:
    """Add to a reason that the weight is lost too."""
    return Message("{reason}; its weight is left out", reason=reason)


def flaws_of(obj: Any) -> tuple[Message, ...]:
    """Say why the solids of an imported object cannot pass, if its shape had a flaw."""
    cause = _CAUSES.get(shape_flaw(obj))
    return (shape_gap(cause),) if cause else ()


def without_solid(obj: Any, given: _Settings) -> Iterator[Skipped]:
    """Say why an object gives no solid. A line, a sketch or a single face yields nothing, unless it was imported."""
    shape = Part.getShape(obj)
    cause = _CAUSES.get(shape_flaw(obj))
    if cause is None and shape.isNull():
        cause = _NOT_MADE if _should_have_shape(obj) else None
    elif cause is None and len(shape.Faces) > 2:
        cause = _SURFACES
    if cause is None:
        return
    ifc_type = structural_type(obj)
    if is_no_structure(ifc_type, given):
        yield unwanted(obj.Name, obj.Label, ifc_type)
    else:
        yield as_broken(obj.Name, obj.Label, cause, obj, given)


def as_broken(name: str, label: str, cause: Message, source: Any, given: _Settings) -> Skipped:
    """List something whose shape cannot be read. A beam, a column or a member also gets a row, which is not checked."""
    ifc_type = structural_type(source)
    role = given.get("role")
    is_ignored = "ignore" in (role, given.get("plate_role"))
    bears_nothing = is_ignored or (not role and ifc_type in (*FITTINGS, *SERVICES, *FASTENERS))
    is_member = not is_ignored and (role or (ifc_type in FRAMING and load_bearing(source) is not False))
    return Skipped(
        name,
        label,
        weightless(cause),
        is_broken=not bears_nothing,
        gap=shape_gap(cause) if is_member else "",
        element_type=ifc_type,
        material=given.get("material") or drawn_material(source).name or "",
    )


def _should_have_shape(obj: Any) -> bool:
    """Tell whether a null shape is a fault. That of an IFC storey or assembly is none."""
    if is_native_ifc(obj):
        element = native_element(obj)
        return bool(getattr(element, "Representation", None)) and element.is_a("IfcElement")
    return "Invalid" in obj.State or "GlobalId" in obj.PropertiesList
