"""Which objects of a document are what the user has drawn, and which only repeat or feed them."""

from collections.abc import Collection, Iterator
from typing import Any

import FreeCAD
import Part

from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.model.results import HIDDEN
from freecad_workbench.document.archive import hidden_in_old_file
from freecad_workbench.document.ifc_elements import spaced_type
from freecad_workbench.document.properties import has_own, is_native_ifc

# Properties through which an object uses up another's solid. A mirror or a clone leaves its source standing.
_OPERANDS = ("Base", "Tool", "Shapes", "Links", "Additions", "Subtractions", "BaseFeature", "Profile")
_BOOLEAN_OPERANDS = (*_OPERANDS, "Objects", "Tools")
_BOOLEAN_PROXIES = ("FeatureBooleanFragments", "FeatureSlice", "FeatureXOR", "FeatureConnect")
_INFILL_TYPES = ("opening element", "window", "door")  # what an IFC element holds without being made of it
# The name of the group of stand-ins for IFC elements, and of its list of the objects that they replace.
STAND_INS = "IfcElements"
REPLACED = "Replaced"


def is_replaced(obj: Any) -> bool:
    """Tell whether one of FreeCAD's own IFC objects is not read, since the elements that it shows have stand-ins."""
    group = obj.Document.getObject(STAND_INS)
    return group is not None and is_native_ifc(obj) and obj.Name in getattr(group, REPLACED, ())


def is_link(obj: Any) -> bool:
    """Tell whether an object is a link, or an array of links."""
    return bool(obj.hasExtension("App::LinkBaseExtension"))


def holds_shape(obj: Any) -> bool:
    """Tell whether an object has a shape of its own.

    A container's shape only repeats its children, and what a body or an array is made of is read as a part of that.
    """
    if obj.isDerivedFrom("App::LinkElement"):
        return False
    if is_link(obj) or obj.isDerivedFrom("PartDesign::Body"):
        return True
    if not obj.isDerivedFrom("Part::Feature") or is_replaced(obj):
        return False
    if obj.hasExtension("App::GroupExtension"):
        # An IFC element can hold others. Until they are loaded, its own shape stands for them.
        return is_native_ifc(obj) and not any(
            child.isDerivedFrom("Part::Feature") and element_type(child) not in _INFILL_TYPES for child in obj.Group
        )
    if proxy_name(obj) in ("BuildingPart", "_Site"):
        return False
    return not any(parent.isDerivedFrom("PartDesign::Body") for parent in containers(obj))


def containers(obj: Any) -> Iterator[Any]:
    """Yield the parts and bodies that hold an object, from the inside out."""
    while (obj := obj.getParentGeoFeatureGroup()) is not None:
        yield obj


def container_placement(obj: Any) -> Any:
    """Return the placement that takes an object's shape from its container into global coordinates."""
    placement = FreeCAD.Placement()
    for container in containers(obj):
        placement = container.Placement.multiply(placement)
    return placement


def drawn_in(obj: Any) -> list[Any]:
    """Return the object if it is drawn, or else all the drawn objects that it holds."""
    if holds_shape(obj):
        return [obj]
    held = (drawn for child in getattr(obj, "Group", ()) for drawn in drawn_in(child))
    return list(dict.fromkeys(held))


def used_up_by(obj: Any) -> Any:
    """Return the object that has used this one up, if any. Without the GUI an operand stays visible."""
    for user in obj.InList:
        if user.isDerivedFrom("Part::Feature") and not user.isDerivedFrom("Part::Mirroring") and _uses_up(user, obj):
            return user
    return None


def why_left_out(obj: Any, hidden: Collection[str] | None = None) -> str | None:
    """Say why a drawn object is not read; None if it is.

    Whoever asks about many objects gives `hidden_in_old_file` as `hidden`, since that looks at the disk.
    """
    return _why_part_of_another(obj) or _why_unseen(obj, hidden)


def is_hidden(obj: Any, hidden: Collection[str] | None = None) -> bool:
    """Tell whether an object is left out only because it cannot be seen."""
    return _why_part_of_another(obj) is None and _why_unseen(obj, hidden) is not None


def _why_part_of_another(obj: Any) -> Message | None:
    for group in (obj, *obj.InList):
        if any(has_own(link, "LinkCopyOnChangeGroup") and link.LinkCopyOnChangeGroup is group for link in group.InList):
            return Message("it is the private copy of a variant link")
    if user := used_up_by(obj):
        return Message("it is a base or tool of '{label}'", label=user.Label)
    for user in obj.InList:
        if user.isDerivedFrom("App::LinkGroup"):
            return Message("it is read as a part of '{label}'", label=user.Label)
    return None


def _why_unseen(obj: Any, hidden: Collection[str] | None) -> str | None:
    if hidden is None:
        hidden = hidden_in_old_file(obj.Document)
    for holder in (obj, *containers(obj)):
        if not holder.Visibility or holder.Name in hidden:
            return HIDDEN if holder is obj else Message("inside the hidden '{label}'", label=holder.Label)
    return None


def proxy_name(obj: Any) -> str:
    """Return the name of the Python class behind an object, by which those of other workbenches are told apart."""
    return type(getattr(obj, "Proxy", None)).__name__


def _cloned_by(body: Any) -> Any:
    """Return what a body of PartDesign is a clone of, if it is one.

    Only the name of its first feature tells a clone from a body that is built on another solid, and takes its place.
    """
    features = body.Group if body.isDerivedFrom("PartDesign::Body") else ()
    clones = (each for each in features if each.isDerivedFrom("PartDesign::FeatureBase"))
    return next((clone.BaseFeature for clone in clones if not clone.Name.startswith("BaseFeature")), None)


def _uses_up(user: Any, obj: Any) -> bool:
    if user.isDerivedFrom("PartDesign::Boolean") and obj in user.Group:
        return True
    if has_own(user, "Additions") and user.Shape.isNull() and obj in user.Additions:
        return False  # an imported assembly that has no body of its own does not show its parts
    if user.isDerivedFrom("Part::Refine") and user.Source is obj:
        return True
    if user.isDerivedFrom("PartDesign::FeatureBase") or _cloned_by(user) is obj:
        return False  # a body that takes the place of its base says so itself
    for name in _BOOLEAN_OPERANDS if proxy_name(user) in _BOOLEAN_PROXIES else _OPERANDS:
        operand = getattr(user, name, None)
        if operand is obj or (isinstance(operand, list) and obj in operand):
            return True
    return False


def origins(obj: Any) -> Iterator[Any]:
    """Yield the object, then what it is a link, clone, array, mirror image or cut of, and so on."""
    seen = set()
    while hasattr(obj, "InList") and obj not in seen:
        seen.add(obj)
        yield obj
        obj = _made_from(obj)


def _made_from(obj: Any) -> Any:
    linked = obj.getLinkedObject(True)
    if linked is not obj:
        return linked
    if original := _cloned_by(obj):
        return original
    for name in ("CloneOf", "Source", "Base"):
        if source := getattr(obj, name, None):
            return source
    cloned = getattr(obj, "Objects", None)
    return cloned[0] if cloned else None


def element_type(obj: Any) -> str:
    """Return the IFC type in lower case, such as "curtain wall"; empty for a plain solid."""
    if proxy_name(obj) == "_Frame":
        return ""  # Arch types every frame as a railing, whatever it is for
    for origin in origins(obj):
        name = spaced_type(origin.IfcClass) if is_native_ifc(origin) else str(getattr(origin, "IfcType", ""))
        if name:
            return plain_type(name)
    return ""


def plain_type(spaced: str) -> str:
    """Write one of Arch's types as the core does: "wall" for "Wall Standard Case"."""
    return spaced.lower().removesuffix(" standard case").removesuffix(" elemented case")


def face_of(obj: Any, name: str) -> Any:
    """Return an object's face by its name, such as "Face3"."""
    try:
        face = Part.getShape(obj, name, needSubElement=True)
    except (ValueError, IndexError, RuntimeError, Part.OCCError):
        face = None
    if face is None or face.isNull() or face.ShapeType != "Face":
        raise CheckError(
            Message("'{label}' has no face '{name}'. Choose the loaded face again.", label=obj.Label, name=name)
        )
    return face
