"""What a drawing says of an element's part in the structure, beyond its IFC type."""

from collections.abc import Iterator
from typing import Any

from freecad_workbench.document import ifc_elements
from freecad_workbench.document.drawn import element_type, origins, plain_type, proxy_name
from freecad_workbench.document.ifc import FLAW, native_element
from freecad_workbench.document.ifc_elements import GLAZING_PARTS, LOAD_BEARING, is_common_set
from freecad_workbench.document.properties import has_own, is_native_ifc

# As FreeCAD's importers and its editors of IFC properties write them.
_TRUTHS = {"true": True, ".t.": True, "1": True, "false": False, ".f.": False, "0": False}
# The properties of the Fasteners workbench's objects. They tell one also where that workbench is not installed.
_OF_FASTENERS = {"baseobject", "diameter", "invert", "offset"}


def load_bearing(obj: Any) -> bool | None:
    """Return IFC's `LoadBearing` of an object, or else of what it is a copy of; None if it is not marked."""
    marks = map(_own_mark, origins(obj))
    return next((mark for mark in marks if mark is not None), None)


def _own_mark(obj: Any) -> bool | None:
    if is_native_ifc(obj):
        element = native_element(obj)
        return ifc_elements.load_bearing_of(element) if element else None
    if has_own(obj, LOAD_BEARING) and isinstance(obj.LoadBearing, bool):
        return obj.LoadBearing
    if has_own(obj, "IfcProperties") and isinstance(obj.IfcProperties, dict):
        return _mark_among(obj.IfcProperties)
    return None


def _mark_among(properties: dict[str, str]) -> bool | None:
    """Read Arch's "name;;set": "type;;value", or its older "name": "set;;type;;value"."""
    for key, text in properties.items():
        name, *details = f"{key};;{text}".split(";;")
        if name == LOAD_BEARING and len(details) == 3 and is_common_set(details[0]):
            return _TRUTHS.get(details[-1].strip().lower())
    return None


def shape_flaw(obj: Any) -> str:
    """Return the key of what the import found wrong with an object's shape, or with that of its source."""
    return next((str(getattr(origin, FLAW)) for origin in origins(obj) if has_own(origin, FLAW)), "")


def is_glazing(obj: Any) -> bool:
    """Tell whether an object is a mullion or a panel of a curtain wall, which IFC types as a member or a plate."""
    if element_type(obj) not in ("member", "plate"):
        return False
    return any(map(_is_marked_as_glazing, origins(obj)))


def _is_marked_as_glazing(obj: Any) -> bool:
    if not is_native_ifc(obj):
        return getattr(obj, "PredefinedType", "") in GLAZING_PARTS
    element = native_element(obj)
    return element is not None and ifc_elements.is_glazing(element)


def structural_type(obj: Any) -> str:
    """Return the type by which the core judges a solid. It is the IFC type, unless that would mislead."""
    made_from = list(origins(obj))
    if any(map(_is_railing, made_from)):
        return "railing"
    ifc_type = element_type(obj)
    if not ifc_type:
        return "mechanical fastener" if any(map(_is_fastener, made_from)) else ""
    if ifc_type == "pipe segment" and any(map(_is_swept_by_arch, made_from)):
        return ""  # Arch types all that its Pipe tool makes so, and people draw tubes and cables with it
    element = next((native_element(origin) for origin in made_from if is_native_ifc(origin)), None)
    if element is not None and element.is_a("IfcElement"):
        return plain_type(ifc_elements.type_of(element))
    predefined = map(_chosen_predefined_type, made_from)
    wholes = (element_type(whole).title() for whole in _wholes(obj))
    return plain_type(ifc_elements.refined_type(ifc_type.title(), predefined, wholes))


def _chosen_predefined_type(obj: Any) -> str | None:
    """Return the predefined type, unless it is just the first of Arch's list: each plate would be a curtain panel."""
    if not has_own(obj, "PredefinedType"):
        return None
    choices = obj.getEnumerationsOfProperty("PredefinedType")
    return None if choices and obj.PredefinedType == choices[0] else str(obj.PredefinedType)


def _wholes(obj: Any) -> Iterator[Any]:
    """Yield the Arch objects that an object is an addition to, as the parts of an imported assembly are."""
    for user in obj.InList:
        if has_own(user, "Additions") and obj in user.Additions:
            yield user
            yield from _wholes(user)


def _is_railing(obj: Any) -> bool:
    """Tell whether an object is Arch's fence, or the handrail of its stairs. Arch types neither as a railing."""
    if proxy_name(obj) == "_ArchPipe":
        return any(
            obj in (getattr(user, "RailingLeft", None), getattr(user, "RailingRight", None)) for user in obj.InList
        )
    return proxy_name(obj) == "_Fence"


def _is_fastener(obj: Any) -> bool:
    """Tell whether the Fasteners workbench made an object. A threaded rod may be a hanger, so its shape decides."""
    if {name.lower() for name in obj.PropertiesList}.issuperset(_OF_FASTENERS):
        kind = getattr(obj, "Type", None) or getattr(obj, "type", None) or proxy_name(obj)
        return "Rod" not in str(kind)
    return False


def _is_swept_by_arch(obj: Any) -> bool:
    """Tell whether an Arch pipe was drawn along a line. One that was imported has none."""
    if proxy_name(obj) != "_ArchPipe" or not hasattr(obj.Base, "Shape"):
        return False
    return not obj.Base.Shape.Faces
