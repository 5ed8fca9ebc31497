"""Reads an IFC file into plain solids that know their type, material and marks. The file itself is never written."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from freecad_workbench.document.drawn_material import DrawnMaterial, keep_material
from freecad_workbench.document.ifc_elements import LOAD_BEARING, load_bearing_of, storey_of, type_of
from freecad_workbench.document.ifc_file import ifcopenshell, open_ifc
from freecad_workbench.document.ifc_materials import material_of
from freecad_workbench.document.ifc_mending import mend
from freecad_workbench.document.ifc_shapes import ShapeMaker, body_of

GROUP = "From IFC"
# The names of properties on the objects that we import.
STOREY = "Storey"
FLAW = "ShapeFlaw"
_NO_BODY = ("IfcFeatureElementSubtraction", "IfcSurfaceFeature", "IfcVirtualElement")
_NO_STRUCTURE = ("IfcFeatureElement", "IfcFurnishingElement", "IfcDoor", "IfcWindow")
# One of these is missed if neither it nor its parts have a body.
_MUST_HAVE_BODY = ("IfcBeam", "IfcColumn", "IfcMember", "IfcSlab", "IfcWall", "IfcPile", "IfcFooting")


def insert_ifc(doc: Any, path: Path) -> list[Any]:
    """Add an object for each element of an IFC file that has a body or should have one, and return those objects."""
    model, damaged = open_ifc(path)
    require_bodies(model, str(path))
    flaws = mend(model, damaged)
    maker = ShapeMaker()
    objects = []
    for element in drawn_elements(model):
        obj = doc.addObject("Part::Feature", element.is_a())
        obj.Label = element.Name or element.is_a()
        describe(obj, element, maker, flaws)
        objects.append(obj)
    return objects


def drawn_elements(model: Any) -> list[Any]:
    """List the elements that have a body, and the parts of the structure that should have one."""
    return [element for element in model.by_type("IfcElement") if _has_body(element) or _lacks_body(element)]


def require_bodies(model: Any, name: str) -> None:
    """Refuse IFC data in which no element has a body, and say what they hold instead."""
    elements = model.by_type("IfcElement")
    if any(map(_has_body, elements)):
        return
    if model.by_type("IfcStructuralMember"):
        content = Message("only an analysis view, whose members are lines and surfaces")
    elif any(element.Representation for element in elements):
        content = Message("only the axes or outlines of its elements")
    else:
        content = Message("no element that has a shape")
    raise CheckError(
        Message(
            "'{name}' holds {content}, and StructCheck reads solids. Export the physical model with its bodies, as a "
            "Coordination View or a Reference View.",
            name=name,
            content=content,
        )
    )


def _has_body(element: Any) -> bool:
    return body_of(element) is not None and not any(map(element.is_a, _NO_BODY))


def _lacks_body(element: Any) -> bool:
    return any(map(element.is_a, _MUST_HAVE_BODY)) and not element.IsDecomposedBy


def describe(obj: Any, element: Any, maker: ShapeMaker, flaws: Mapping[int, str]) -> None:
    """Give a plain object an element's shape, and its type, identifier, material and marks as properties."""
    for name in obj.PropertiesList:
        if obj.getGroupOfProperty(name) == GROUP:
            obj.removeProperty(name)
    ifc = ifcopenshell()
    values = {
        "IfcType": type_of(element),
        STOREY: storey_of(element),
        "GlobalId": element.GlobalId or "",
    }
    for name, value in values.items():
        obj.addProperty("App::PropertyString", name, GROUP)
        setattr(obj, name, value)
    keep_material(obj, material_of(ifc, element), GROUP)
    if (mark := load_bearing_of(element)) is not None:
        obj.addProperty("App::PropertyBool", LOAD_BEARING, GROUP)
        obj.LoadBearing = mark

    made = maker.make(element)
    obj.Shape = made.shape
    if flaw := flaws.get(element.id()) or made.flaw:
        obj.addProperty("App::PropertyString", FLAW, GROUP)
        setattr(obj, FLAW, flaw)
    obj.purgeTouched()


def native_material(obj: Any) -> DrawnMaterial:
    """Read the material of one of FreeCAD's own IFC objects, which load their materials only on request."""
    element = native_element(obj)
    return material_of(ifcopenshell(), element) if element else DrawnMaterial()


def require_loaded(obj: Any, is_read: bool) -> None:
    """Refuse one of FreeCAD's own IFC objects that stands for elements which have no objects of their own.

    Its shape is one compound of them, without their names, types and materials. `is_read` says whether that is read.
    """
    element = native_element(obj)
    if element is None:
        if is_read:
            raise CheckError(
                Message(
                    "The IFC data of '{label}' cannot be read, so its material is unknown. Correct the project's "
                    "IfcFilePath, or add the file with Import IFC or STEP.",
                    label=obj.Label,
                )
            )
        return
    unloaded = [body for part in _unloaded_parts(obj, element) for body in _bodies(part)]
    if unloaded and not (is_read and _is_of_one_material(element, unloaded)):
        raise CheckError(
            Message(
                "'{label}' stands for IFC elements that are not loaded, so their names and materials are unknown. "
                "Open the file with the import strategy 'All individual IFC objects' and with full shapes, or add it "
                "to a new document with Import IFC or STEP.",
                label=obj.Label,
            )
        )


def native_element(obj: Any) -> Any:
    """Find the IFC element behind an object; None if its file, or what reads it, is missing."""
    try:
        from nativeifc import ifc_tools  # FreeCAD 0.20 lacks it

        return ifc_tools.get_ifc_element(obj)
    except (ImportError, OSError):
        return None


def native_model(project: Any) -> Any:
    """Return the IFC data of one of FreeCAD's own projects; None if its file, or what reads it, is missing."""
    try:
        from nativeifc import ifc_tools

        return ifc_tools.get_ifcfile(project)
    except (ImportError, OSError):
        return None


def _parts(element: Any) -> list[Any]:
    """List what an element is made of, or what a building or a storey contains."""
    parts = [part for relation in getattr(element, "IsDecomposedBy", ()) for part in relation.RelatedObjects]
    return parts + [part for relation in getattr(element, "ContainsElements", ()) for part in relation.RelatedElements]


def _unloaded_parts(obj: Any, element: Any) -> list[Any]:
    """List the parts of an object's element that have no object. One that has may stand in any group of its project."""
    unloaded = {part.id(): part for part in _parts(element)}
    if unloaded:
        projects = [holder for holder in (obj, *obj.InListRecursive) if getattr(holder, "IfcClass", "") == "IfcProject"]
        # Without an object for the project, the document itself is the project.
        for other in projects[0].OutListRecursive if projects else obj.Document.Objects:
            unloaded.pop(getattr(other, "StepId", None), None)
    return list(unloaded.values())


def _bodies(element: Any, wholes: tuple[Any, ...] = ()) -> Iterator[Any]:
    """Yield the element and its parts at any depth, as far as they have a body that may bear or weigh."""
    if element.is_a("IfcElement") and _has_body(element) and not any(map(element.is_a, _NO_STRUCTURE)):
        yield element
    for part in _parts(element):
        if part not in (element, *wholes):
            yield from _bodies(part, (element, *wholes))


def _is_of_one_material(element: Any, parts: list[Any]) -> bool:
    """Tell whether an element, such as a truss, can stand for its parts, since they all have its material."""
    ifc = ifcopenshell()
    return element.is_a("IfcElement") and all(material_of(ifc, part) == material_of(ifc, element) for part in parts)
