"""Which objects of a document are what the user has drawn, and which only repeat or feed them."""

from collections.abc import Iterator
from typing import Any

import FreeCAD

from freecad_workbench.reading.archive import hidden_in_old_file

# Properties through which an object uses up another's solid. A mirror or a clone leaves its source standing.
_OPERANDS = ("Base", "Tool", "Shapes", "Links", "Additions", "Subtractions", "BaseFeature")
_BOOLEAN_PROXIES = ("FeatureBooleanFragments", "FeatureSlice", "FeatureXOR", "FeatureConnect")


def is_link(obj: Any) -> bool:
    return bool(obj.isDerivedFrom("App::Link"))


def holds_shape(obj: Any) -> bool:
    """False for a container, whose shape only repeats its children, and for the steps inside a body."""
    if is_link(obj) or obj.isDerivedFrom("PartDesign::Body"):
        return True
    if not obj.isDerivedFrom("Part::Feature") or obj.hasExtension("App::GroupExtension"):
        return False
    if type(getattr(obj, "Proxy", None)).__name__ in ("BuildingPart", "_Site"):
        return False
    return not any(parent.isDerivedFrom("PartDesign::Body") for parent in containers(obj))


def containers(obj: Any) -> Iterator[Any]:
    """The parts and bodies that hold an object, from the inside out."""
    while (obj := obj.getParentGeoFeatureGroup()) is not None:
        yield obj


def container_placement(obj: Any) -> Any:
    placement = FreeCAD.Placement()
    for container in containers(obj):
        placement = container.Placement.multiply(placement)
    return placement


def why_left_out(obj: Any) -> str | None:
    """Without the GUI an operand stays visible, so visibility alone will not do."""
    for user in obj.InList:
        if user.isDerivedFrom("Part::Feature") and not user.isDerivedFrom("Part::Mirroring") and _uses_up(user, obj):
            return f"it is a base or tool of '{user.Label}'"
    hidden = hidden_in_old_file(obj.Document)
    for holder in (obj, *containers(obj)):
        if not holder.Visibility or holder.Name in hidden:
            return "hidden" if holder is obj else f"inside the hidden '{holder.Label}'"
    return None


def _uses_up(user: Any, obj: Any) -> bool:
    boolean = type(getattr(user, "Proxy", None)).__name__ in _BOOLEAN_PROXIES
    for name in (*_OPERANDS, "Objects", "Tools") if boolean else _OPERANDS:
        operand = getattr(user, name, None)
        if operand is obj or (isinstance(operand, list) and obj in operand):
            return True
    return False


def element_type(obj: Any) -> str:
    """The IFC type in lower case, such as "curtain wall"; empty for a plain solid."""
    name = str(getattr(obj.getLinkedObject(True), "IfcType", ""))
    return name.lower().removesuffix(" standard case").removesuffix(" elemented case")
