"""What an IFC file says of the material of an element."""

from typing import Any


def material_of(ifc: Any, element: Any) -> str:
    """Name an element's material, or else that of the assembly which it is a part of."""
    name = _own_material(ifc, element)
    whole = None if name else ifc.util.element.get_aggregate(element)
    return material_of(ifc, whole) if whole else name


def _own_material(ifc: Any, element: Any) -> str:
    """Name an element's material, or all of them if it has several. A layered one is of its thickest layer."""
    assigned = ifc.util.element.get_material(element, should_skip_usage=True)
    if assigned and assigned.is_a("IfcMaterialLayerSet"):
        thickest = max(assigned.MaterialLayers, key=lambda layer: layer.LayerThickness)
        materials = [thickest.Material]
    else:
        materials = ifc.util.element.get_materials(element)
    names = {(material.Name or "").strip() for material in materials if material}
    return " / ".join(sorted(names - {"", "<Unnamed>"}))
