"""What an IFC file says of an element: what it is, whether it bears load, and in which storey it stands."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

LOAD_BEARING = "LoadBearing"  # the name of the property, in IFC and on the objects that we import
GLAZING_PARTS = ("MULLION", "CURTAIN_PANEL")  # predefined types

# Classes that say nothing of what an element is for.
_VAGUE = ("Building Element Proxy", "Building Element Part", "Building Element", "Built Element")
_BY_PREDEFINED_TYPE = {
    **dict.fromkeys(GLAZING_PARTS, "Curtain Wall"),
    "PROVISIONFORVOID": "Opening Element",
    "PROVISIONFORSPACE": "Opening Element",
    "INSULATION": "Covering",
}
# A bar or a plate that is a part of one of these is no structure. The stringer of a stair is.
_FITTINGS = ("Railing", "Door", "Window", "Furniture", "Furnishing Element", "Shading Device", "Transport Element")
_FASTENINGS = ("Mechanical Fastener", "Fastener")
_BUILDING_PARTS = ("Wall", "Slab", "Roof", "Covering", "Stair", "Stair Flight", "Ramp", "Footing")


def spaced_type(ifc_class: str) -> str:
    """Write an IFC class as Arch does: "Curtain Wall" for "IfcCurtainWall"."""
    return re.sub(r"(?<=[a-z])(?=[A-Z])", " ", ifc_class.removeprefix("Ifc"))


def refined_type(own: str, predefined: Iterable[str | None], wholes: Iterable[str] = ()) -> str:
    """Say what an element is, where its class alone would mislead. All types are written as Arch does.

    `wholes` are the types of what it is a part of, from the inside out.
    """
    is_vague = own in _VAGUE
    is_light = is_vague or _plain(own) in ("Member", "Plate")
    if not (is_light or _plain(own) in ("Beam", "Column")):
        return own
    for name in predefined:
        if is_light and name in _BY_PREDEFINED_TYPE:
            return _BY_PREDEFINED_TYPE[name]
    for whole in map(_plain, wholes):
        is_glazing = is_light and whole == "Curtain Wall"
        if whole in (*_FITTINGS, *_FASTENINGS) or is_glazing or (is_vague and whole in _BUILDING_PARTS):
            return whole
    return own


def _plain(spaced: str) -> str:
    return spaced.removesuffix(" Standard Case").removesuffix(" Elemented Case")


def type_of(element: Any) -> str:
    """Say what an element is, by its class, by its type and by the whole that it is a part of."""
    own = spaced_type(element.is_a())
    kind = _type_object(element)
    if own in _VAGUE and kind and kind.is_a("IfcElementType"):
        own = spaced_type(kind.is_a().removesuffix("Type"))
    predefined = [getattr(each, "PredefinedType", None) for each in (element, kind)]
    # IFC 2x3 has no predefined type for a proxy, and names it in this attribute.
    predefined.append((element.ObjectType or "").upper() if own in _VAGUE else None)
    return refined_type(own, predefined, (spaced_type(whole.is_a()) for whole in _wholes(element)))


def is_glazing(element: Any) -> bool:
    """Tell whether a member or a plate is directly a part of a curtain wall, or is typed as one."""
    if not (element.is_a("IfcMember") or element.is_a("IfcPlate")):
        return False
    whole = next(_wholes(element), None)
    if whole and whole.is_a("IfcCurtainWall"):
        return True
    return any(getattr(each, "PredefinedType", None) in GLAZING_PARTS for each in (element, _type_object(element)))


def storey_of(element: Any) -> str:
    """Name the storey that holds an element, be it through an assembly or a room; empty if none does."""
    seen = set()
    while element is not None and element.id() not in seen:
        if element.is_a("IfcBuildingStorey"):
            return str(element.Name or element.LongName or "").strip()
        seen.add(element.id())
        containers = (relation.RelatingStructure for relation in getattr(element, "ContainedInStructure", ()))
        element = next(containers, None) or next(_wholes(element), None)
    return ""


def is_common_set(name: str | None) -> bool:
    """Tell whether a property set is one such as Pset_WallCommon. Exporters do not always pick the element's own."""
    return bool(re.fullmatch(r"Pset_\w*Common", name or ""))


def load_bearing_of(element: Any) -> bool | None:
    """Read the mark of an element, or else of its type. A layer of a wall or a slab has that of the whole."""
    relations = getattr(element, "IsDefinedBy", ())
    own_sets = [getattr(relation, "RelatingPropertyDefinition", None) for relation in relations]
    sets_of_type = getattr(_type_object(element), "HasPropertySets", None) or ()
    for property_set in (*own_sets, *sets_of_type):
        if not is_common_set(getattr(property_set, "Name", None)):
            continue
        for entry in getattr(property_set, "HasProperties", None) or ():
            if entry.Name == LOAD_BEARING:
                mark = getattr(getattr(entry, "NominalValue", None), "wrappedValue", None)
                if isinstance(mark, bool):
                    return mark
    whole = next(_wholes(element), None) if element.is_a("IfcBuildingElementPart") else None
    return load_bearing_of(whole) if whole and not whole.is_a("IfcBuildingElementPart") else None


def _type_object(element: Any) -> Any:
    """Find an element's type. IFC 2x3 relates it as it does the property sets."""
    relations = element.IsTypedBy if hasattr(element, "IsTypedBy") else getattr(element, "IsDefinedBy", ())
    return next((relation.RelatingType for relation in relations if relation.is_a("IfcRelDefinesByType")), None)


def _wholes(element: Any) -> Iterator[Any]:
    """Yield what an element is a part of, from the inside out."""
    seen = {element.id()}
    while relations := getattr(element, "Decomposes", ()):
        element = relations[0].RelatingObject
        if element is None or element.id() in seen:
            return
        seen.add(element.id())
        yield element
