"""Reads an IFC file into plain solids that know their type, material and marks. The file itself is never written."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import Part

from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from freecad_workbench import use_own_packages
from freecad_workbench.document.ifc_elements import LOAD_BEARING, load_bearing_of, storey_of, type_of
from freecad_workbench.document.ifc_materials import material_of

GROUP = "From IFC"
STOREY = "Storey"  # the name of the property on the objects that we import
_NO_BODY = ("IfcFeatureElementSubtraction", "IfcSurfaceFeature", "IfcVirtualElement")
_NO_STRUCTURE = ("IfcFeatureElement", "IfcFurnishingElement", "IfcDoor", "IfcWindow")
_LAST_LINE = b"END-ISO-10303-21"
_TAIL_BYTES = 4096  # within which that line must stand


def _ifcopenshell() -> Any:
    """Import ifcopenshell, which is optional."""
    use_own_packages()
    try:
        import ifcopenshell.geom
        import ifcopenshell.util.element
    except ImportError:
        raise CheckError(
            Message(
                "IFC needs the Python package ifcopenshell. Run './structcheck demo' once, "
                "or install it for FreeCAD's Python."
            )
        ) from None
    return ifcopenshell


def insert_ifc(doc: Any, path: Path) -> list[Any]:
    """Add an object for each element of an IFC file that has a body, and return those objects."""
    ifc = _ifcopenshell()
    if not path.is_file() or _LAST_LINE not in path.read_bytes()[-_TAIL_BYTES:]:
        raise CheckError(
            Message("Cannot open '{path}': it is missing, cut short or no IFC file. Export it again.", path=str(path))
        )
    try:
        model = ifc.open(str(path))
        elements = list(filter(_has_body, model.by_type("IfcElement")))
    except (OSError, RuntimeError, ifc.Error) as error:
        raise CheckError(Message("Cannot open '{path}': it is damaged. Export it again.", path=str(path))) from error
    settings = ifc.geom.settings()
    settings.set("use-world-coords", True)
    settings.set("iterator-output", ifc.ifcopenshell_wrapper.SERIALIZED)
    return [_insert_element(doc, ifc, element, settings) for element in elements]


def _has_body(element: Any) -> bool:
    return bool(element.Representation) and not any(map(element.is_a, _NO_BODY))


def _insert_element(doc: Any, ifc: Any, element: Any, settings: Any) -> Any:
    """Add one element as a plain solid, with its type, its identifier, its material and its mark as properties."""
    obj = doc.addObject("Part::Feature", element.is_a())
    obj.Label = element.Name or element.is_a()
    values = {
        "IfcType": type_of(element),
        STOREY: storey_of(element),
        "GlobalId": element.GlobalId,
        "Material": material_of(ifc, element),
    }
    for name, value in values.items():
        obj.addProperty("App::PropertyString", name, GROUP)
        setattr(obj, name, value)
    if (mark := load_bearing_of(element)) is not None:
        obj.addProperty("App::PropertyBool", LOAD_BEARING, GROUP)
        obj.LoadBearing = mark
    # If this fails the object stays without a shape, and is listed as such.
    with suppress(RuntimeError, Part.OCCError):
        made = ifc.geom.create_shape(settings, element)  # kept in a name, since it owns the geometry's memory
        obj.Shape = _solids(made.geometry.brep_data)
    obj.purgeTouched()
    return obj


def native_material(obj: Any) -> str:
    """Name the material of one of FreeCAD's own IFC objects, which load their materials only on request."""
    element = native_element(obj)
    return material_of(_ifcopenshell(), element) if element else ""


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


def _bodies(element: Any) -> Iterator[Any]:
    """Yield the element and its parts at any depth, as far as they have a body that may bear or weigh."""
    if element.is_a("IfcElement") and _has_body(element) and not any(map(element.is_a, _NO_STRUCTURE)):
        yield element
    for part in _parts(element):
        yield from _bodies(part)


def _is_of_one_material(element: Any, parts: list[Any]) -> bool:
    """Tell whether an element, such as a truss, can stand for its parts, since they all have its material."""
    ifc = _ifcopenshell()
    return element.is_a("IfcElement") and all(material_of(ifc, part) == material_of(ifc, element) for part in parts)


def _solids(brep: str) -> Any:
    """Make the shape of a BREP text, in millimetres. Some exporters give a solid as loose faces, which are sewn."""
    shape = Part.Shape()
    shape.importBrepFromString(brep, False)
    shape.scale(1000)
    if shape.Solids or len(shape.Faces) < 4:
        return shape
    sewn = shape.copy()
    sewn.sewShape()
    closed = [Part.Solid(shell) for shell in sewn.Shells if shell.isClosed()]
    return Part.makeCompound(closed) if closed else shape
