"""What an IFC file says of the material of an element: in its materials, their properties, and the element's own."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

from calc_core.model.material_statements import (
    CONCRETE_STRENGTHS,
    DENSITIES,
    YIELD_STRENGTHS,
    completed,
    contradicts,
    likely_density,
    names_none,
    with_strength,
    with_title,
)
from calc_core.model.material_words import kinds_in, plain
from calc_core.model.substances import substance_of
from freecad_workbench.document.drawn_material import DrawnMaterial, layered
from freecad_workbench.document.ifc_values import Value, in_si, single_values

# The names of properties, in lower case and without spaces.
_MATERIALS = re.compile(
    r"(structural|beam|column|stringer|member|tragendes|constructie|konstruktions)?materiaa?l(name|e)?|"
    r"materiau(structurel)?|materialestructural|materialestrutturale|материал(несущихконструкций)?"
)
_GRADES = re.compile(
    r"(structural|steel|material|concrete|timber|wood|strength)?grade|(strength|concrete|timber)class|"
    r"(staal|beton|hout)?kwaliteit|sterkteklasse|(stahl|beton|holz|material)gute|stahlsorte|festigkeitsklasse|"
    r"nuance(dacier)?|classederesistance|маркастали|классбетона"
)
_YIELD = re.compile(r"(min(imum)?)?yield(stress|strength)|fyk?|streckgrenze|пределтекучести")
_COMPRESSIVE = re.compile(r"compressivestrength|concretecompression|fck|druckfestigkeit")
_DENSITY = re.compile(r"(mass)?density|(roh)?dichte|плотность")
_PASCALS_OR_MPA = (1.0, 1e6, 1e3)
_NOT_THE_BODY = re.compile(r"reinforc|rebar|bolt|weld|finish(?!es)|coating", re.IGNORECASE)  # in a property set's name
_BARS = ("IfcBeam", "IfcColumn", "IfcMember", "IfcBuildingElementProxy")
_LIGHTEST_STEEL = 7000.0


def material_of(ifc: Any, element: Any) -> DrawnMaterial:
    """Read an element's material. Where a bar has none, or no grade, the name of its type or its profile may say it."""
    material = _stated_material(ifc, element)
    if not any(map(element.is_a, _BARS)):
        return material
    name = material.name or ""
    for title in filter(None, _titles(ifc, element)):
        name = with_title(name, title)
    return replace(material, name=name or None)


def _titles(ifc: Any, element: Any) -> Iterator[str | None]:
    """Yield the names of an element's type and of its profiles."""
    yield element.ObjectType
    yield getattr(ifc.util.element.get_type(element), "Name", None)
    views = getattr(element.Representation, "Representations", None) or ()
    for item in (item for view in views for item in getattr(view, "Items", None) or ()):
        mapped = getattr(getattr(item, "MappingSource", None), "MappedRepresentation", None)
        for solid in getattr(mapped, "Items", None) or [item]:
            yield getattr(getattr(solid, "SweptArea", None), "ProfileName", None)


def _stated_material(ifc: Any, element: Any) -> DrawnMaterial:
    """Read what is assigned. The element's properties, and then its assembly, give what is missing."""
    material = _assigned(ifc, element)
    stated = _with_values(material, list(_values_of_element(ifc, element)), element.file)
    if not material.layers:
        material = stated
    elif not stated.rival:  # what an element of several layers states is of one of them, which may be the main one
        material = replace(material, name=stated.name)
    name = material.name or ""
    whole = ifc.util.element.get_aggregate(element)
    if whole is None or not whole.is_a("IfcElement") or whole == element:
        return material
    of_whole = _stated_material(ifc, whole)
    if names_none(name):
        return of_whole if of_whole.name or of_whole.layers else material
    # An assembly is often named after its main part, so it gives a grade only to a part of the same family without one.
    graded = completed(name, of_whole.name or "")
    is_completed = graded.startswith(f"{name}, ") and kinds_in(name) and not substance_of(graded)
    return replace(material, name=graded) if is_completed else material


def _assigned(ifc: Any, element: Any) -> DrawnMaterial:
    """Read what an element, or else its type, is associated with: a material, or layers, profiles or parts of them."""
    assigned = _association(element) or _association(ifc.util.element.get_type(element))
    for usage in ("ForLayerSet", "ForProfileSet"):
        assigned = getattr(assigned, usage, assigned)
    if assigned is None:
        return DrawnMaterial()
    lists = ("MaterialLayers", "MaterialProfiles", "MaterialConstituents", "Materials")
    parts = next((getattr(assigned, name) or () for name in lists if hasattr(assigned, name)), [assigned])
    materials = [_of_part(part) for part in parts]
    shares = [_share(part, element) for part in parts]
    if len(set(materials)) == 1:
        return materials[0]
    if None not in shares and any(shares):
        return layered(materials, [share or 0.0 for share in shares])
    named = {material.name: material for material in materials if not names_none(material.name)}
    return next(iter(named.values())) if len(named) == 1 else DrawnMaterial(" / ".join(sorted(map(str, named))) or None)


def _association(element: Any) -> Any:
    relations = getattr(element, "HasAssociations", None) or ()
    return next(filter(None, (getattr(relation, "RelatingMaterial", None) for relation in relations)), None)


def _share(part: Any, element: Any) -> float | None:
    """Return the thickness of a layer, or the fraction of a constituent, or else the width that a quantity gives it."""
    if hasattr(part, "LayerThickness"):
        return max(float(part.LayerThickness or 0.0), 0.0)
    if not part.is_a("IfcMaterialConstituent"):
        return None
    if part.Fraction:
        return max(float(part.Fraction), 0.0)
    quantities = (one for group in _own_sets(element) for one in getattr(group, "Quantities", None) or ())
    of_part = (inner for one in quantities if one.Name == part.Name for inner in getattr(one, "HasQuantities", ()))
    return next((abs(inner.LengthValue or 0.0) for inner in of_part if inner.is_a("IfcQuantityLength")), None)


def _of_part(part: Any) -> DrawnMaterial:
    """Read a material, or that of a layer, a profile or a constituent."""
    material = part if part.is_a("IfcMaterial") else getattr(part, "Material", None)
    if material is None or not material.is_a("IfcMaterial"):
        is_gap = getattr(part, "IsVentilated", None) is True
        return DrawnMaterial("air" if is_gap else None)
    name = (material.Name or "").strip()
    name = "" if name == "<Unnamed>" else name
    for statement in (getattr(material, "Description", None), getattr(material, "Category", None)):
        name = completed(name, (statement or "").strip())
    values: list[Value] = []
    for group in material.file.get_inverse(material):
        if group.is_a("IfcMaterialProperties"):
            values += _values_of_material(group)
    values.sort(key=lambda value: (value.name, str(value.value)))  # the inverses come in no order
    return _with_values(DrawnMaterial(name or None), values, material.file)


def _values_of_material(group: Any) -> Iterator[Value]:
    """Yield a material's properties. IFC 2x3 has the usual ones as attributes."""
    yield from single_values(getattr(group, "Properties", None) or getattr(group, "ExtendedProperties", None))
    for name in ("MassDensity", "YieldStress", "CompressiveStrength"):
        if value := getattr(group, name, None):
            yield Value(name, value)


def _own_sets(element: Any) -> Iterator[Any]:
    for relation in getattr(element, "IsDefinedBy", None) or ():
        groups = getattr(relation, "RelatingPropertyDefinition", None) or ()
        yield from groups if isinstance(groups, tuple) else [groups]


def _values_of_element(ifc: Any, element: Any) -> Iterator[Value]:
    """Yield what the properties of an element, and then those of its type, state of its material."""
    of_type = getattr(ifc.util.element.get_type(element), "HasPropertySets", None) or ()
    for group in (*_own_sets(element), *of_type):
        if not _NOT_THE_BODY.search(getattr(group, "Name", None) or ""):
            properties = getattr(group, "HasProperties", None) or ()
            yield from single_values(entry for entry in properties if _meaning(entry.Name or ""))


@lru_cache(maxsize=4096)
def _meaning(name: str) -> re.Pattern[str] | None:
    """Return the pattern that the name of a property fits, if it tells of a material."""
    key = plain(name).replace(" ", "")
    patterns = (_MATERIALS, _GRADES, _YIELD, _COMPRESSIVE, _DENSITY)
    return next((pattern for pattern in patterns if pattern.fullmatch(key)), None)


def _with_values(material: DrawnMaterial, values: Sequence[Value], model: Any) -> DrawnMaterial:
    """Add to a material the names, the grades, the strengths and the density that some properties state."""

    def stated(pattern: re.Pattern[str]) -> list[Value]:
        return [value for value in values if _meaning(value.name) is pattern]

    def least(pattern: re.Pattern[str], likely: tuple[float, float]) -> float | None:
        strengths = (in_si(value, model, "PRESSUREUNIT", likely, _PASCALS_OR_MPA) for value in stated(pattern))
        return min(filter(None, strengths), default=None)

    name = material.name or ""
    for value in (*stated(_MATERIALS), *stated(_GRADES)):
        # A template's property may hold nothing but its own name.
        text = value.value.strip() if isinstance(value.value, str) and value.value != value.name else ""
        if contradicts(name, text) and _meaning(value.name) is _MATERIALS:
            material = material.against(text)
        elif not contradicts(name, text):
            name = completed(name, text, is_grade=True)

    yield_strength = least(_YIELD, YIELD_STRENGTHS)
    densities = (in_si(value, model, "MASSDENSITYUNIT", DENSITIES, [1.0]) for value in stated(_DENSITY))
    density = material.density or likely_density(name, next(filter(None, densities), None))
    if yield_strength and not kinds_in(name) and (density or _LIGHTEST_STEEL) >= _LIGHTEST_STEEL:
        name = completed(name, "steel")
    name = with_strength(name, yield_strength, least(_COMPRESSIVE, CONCRETE_STRENGTHS))
    return replace(material, name=name or None, density=density)
