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
    contradicts,
    is_graded,
    is_vague_steel,
    likely_density,
    names_none,
    with_statement,
    with_strength,
    with_title,
    yield_in_other_units,
)
from calc_core.model.material_words import kinds_in, plain
from freecad_workbench.document.drawn_material import DrawnMaterial, layered
from freecad_workbench.document.ifc_values import Value, in_si, single_values

# The names of properties, in lower case and without spaces.
_OF_WHAT = (
    r"(structural|building|base|beam|column|stringer|member|profile?|tragendes|constructie|konstruktions|material|"
    r"steel|stahl|staal|stal|teras|concrete|beton|timber|wood|holz|hout|strength)?"
)
_OF_A_FAMILY = r"(of)?(steel|d?acier|(de)?acero|(de|do)?aco|(di)?acciaio|stali|oceli|drewna|стали|бетона|древесины)?"
_MATERIALS = re.compile(
    rf"{_OF_WHAT}(materiaa?l(name|e|i|y)?|werkstoff|baustoff)|materiau(structurel)?|materialestructural|"
    r"materialestrutturale|материал(несущихконструкций)?"
)
# The words in the second line are too wide to mean a grade without a word for what has it.
_GRADES = re.compile(
    rf"{_OF_WHAT}(grade|gute|kwaliteit|sterkteklasse|festigkeitsklasse|sortierklasse|nuance|gatunek){_OF_A_FAMILY}|"
    rf"(?!class|quality){_OF_WHAT}(?<=.)(class|quality|sorte?|soort|kvalitet|laji)|"
    rf"(quality|calidad|qualita|tipo|klasa|trida|jakost|марка|класс|сорт)(?=.){_OF_A_FAMILY}|classederesistance"
)
_YIELD = re.compile(r"(min(imum)?)?yield(stress|strength)|fyk?|streckgrenze|пределтекучести")
_MODULUS = re.compile(r"young(s)?modulus|modulusofelasticity|elasticmodulus|emodul")
_COMPRESSIVE = re.compile(r"compressivestrength|concretecompression|fck|druckfestigkeit")
_DENSITY = re.compile(r"(mass)?density|(roh)?dichte|плотность")
_PASCALS_OR_MPA = (1.0, 1e6, 1e3)
# In the name of a property set. One of the second kind may still give the grade of what is welded or coated.
_OF_OTHER_PARTS = re.compile(r"reinforc(?!ed)|rebar|bolt", re.IGNORECASE)
_OF_THE_SURFACE = re.compile(r"weld|finish(?!es)|coating", re.IGNORECASE)
_BARS = ("IfcBeam", "IfcColumn", "IfcMember", "IfcBuildingElementProxy")
_STEEL_DENSITIES = (7700.0, 7890.0)  # stainless steel is heavier
_MODULI_OF_OTHER_METALS = (40e9, 150e9)


def material_of(ifc: Any, element: Any) -> DrawnMaterial:
    """Read an element's material. Where a bar has none, or no grade, the name of its type or its profile may say it."""
    material = _stated_material(ifc, element)
    if not any(map(element.is_a, _BARS)):
        return material
    for title in filter(None, _titles(ifc, element)):
        material = material.as_stated(with_title(material.name or "", title))
    return material


def _titles(ifc: Any, element: Any) -> Iterator[str | None]:
    """Yield the names of an element's type and of its profiles."""
    yield element.ObjectType
    yield getattr(ifc.util.element.get_type(element), "Name", None)
    views = getattr(element.Representation, "Representations", None) or ()
    for item in (item for view in views for item in getattr(view, "Items", None) or ()):
        mapped = getattr(getattr(item, "MappingSource", None), "MappedRepresentation", None)
        for solid in getattr(mapped, "Items", None) or [item]:
            yield getattr(getattr(solid, "SweptArea", None), "ProfileName", None)


def _stated_material(ifc: Any, element: Any, parts: Sequence[Any] = ()) -> DrawnMaterial:
    """Read what is assigned. The element's properties, and then its assembly, give what is missing.

    `parts` are those on whose behalf it is read. A faulty file may make an assembly a part of its own part.
    """
    material = _assigned(ifc, element)
    stated = _with_values(material, list(_values_of_element(ifc, element)), element.file)
    if not material.layers:
        material = stated
    elif not stated.rival:  # what an element of several layers states is of one of them, which may be the main one
        material = replace(material, name=stated.name)
    name = material.name or ""
    whole = ifc.util.element.get_aggregate(element)
    if whole is None or not whole.is_a("IfcElement") or whole in (element, *parts):
        return material
    of_whole = _stated_material(ifc, whole, (element, *parts))
    if names_none(name):
        return of_whole if of_whole.name or of_whole.layers else material
    # An assembly is often named after its main part, so it gives a grade only to a part of the same family without one.
    graded = with_statement(name, of_whole.name or "").name
    is_completed = kinds_in(name) and not is_graded(name)
    return replace(material, name=graded) if is_completed else material


def _assigned(ifc: Any, element: Any) -> DrawnMaterial:
    """Read all that an element and its type are associated with. The first that says something leads."""
    materials = []
    for owner in (element, ifc.util.element.get_type(element)):
        materials += sorted((_associated(one, element) for one in _associations(owner)), key=lambda one: one.name or "")
    named = [one for one in materials if not names_none(one.name) or one.density or one.layers]
    material, *others = named or materials or [DrawnMaterial()]
    for other in others:
        if not material.layers and not other.layers:
            material = material.as_stated(with_statement(material.name or "", other.name or "")).against(other.rival)
    return material


def _associated(assigned: Any, element: Any) -> DrawnMaterial:
    """Read a material, or layers, profiles or parts of materials."""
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


def _associations(element: Any) -> Iterator[Any]:
    relations = getattr(element, "HasAssociations", None) or ()
    return filter(None, (getattr(relation, "RelatingMaterial", None) for relation in relations))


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
    drawn = DrawnMaterial(None if name in ("", "<Unnamed>") else name)
    for statement in (getattr(material, "Description", None), getattr(material, "Category", None)):
        drawn = drawn.as_stated(with_statement(drawn.name or "", (statement or "").strip()))
    values: list[Value] = []
    for group in material.file.get_inverse(material):
        if group.is_a("IfcMaterialProperties"):
            values += _values_of_material(group)
    values.sort(key=lambda value: (value.name, str(value.value)))  # the inverses come in no order
    return _with_values(drawn, values, material.file)


def _values_of_material(group: Any) -> Iterator[Value]:
    """Yield a material's properties. IFC 2x3 has the usual ones as attributes."""
    yield from single_values(getattr(group, "Properties", None) or getattr(group, "ExtendedProperties", None))
    for name in ("MassDensity", "YieldStress", "CompressiveStrength", "YoungModulus"):
        if value := getattr(group, name, None):
            yield Value(name, value)


def _own_sets(element: Any) -> Iterator[Any]:
    for relation in getattr(element, "IsDefinedBy", None) or ():
        groups = getattr(relation, "RelatingPropertyDefinition", None) or ()
        groups = getattr(groups, "wrappedValue", groups)  # that of an IfcPropertySetDefinitionSet
        yield from groups if isinstance(groups, tuple) else [groups]


def _values_of_element(ifc: Any, element: Any) -> Iterator[Value]:
    """Yield what the properties of an element, and then those of its type, state of its material."""
    of_type = getattr(ifc.util.element.get_type(element), "HasPropertySets", None) or ()
    for group in (*_own_sets(element), *of_type):
        title = getattr(group, "Name", None) or ""
        properties = () if _OF_OTHER_PARTS.search(title) else getattr(group, "HasProperties", None) or ()
        for value in single_values(entry for entry in properties if _meaning(entry.Name or "")):
            if not _OF_THE_SURFACE.search(title) or is_graded(str(value.value)):
                yield value


@lru_cache(maxsize=4096)
def _meaning(name: str) -> re.Pattern[str] | None:
    """Return the pattern that the name of a property fits, if it tells of a material."""
    key = plain(name).replace(" ", "")
    patterns = (_MATERIALS, _GRADES, _YIELD, _MODULUS, _COMPRESSIVE, _DENSITY)
    return next((pattern for pattern in patterns if pattern.fullmatch(key)), None)


def _with_values(material: DrawnMaterial, values: Sequence[Value], model: Any) -> DrawnMaterial:
    """Add to a material the names, the grades, the strengths and the density that some properties state."""

    def stated(pattern: re.Pattern[str]) -> list[Value]:
        return [value for value in values if _meaning(value.name) is pattern]

    def least(pattern: re.Pattern[str], likely: tuple[float, float]) -> float | None:
        strengths = (in_si(value, model, "PRESSUREUNIT", likely, _PASCALS_OR_MPA) for value in stated(pattern))
        return min(filter(None, strengths), default=None)

    # Known grades come first, so that one which we do not know stands against them whatever the order.
    for value in sorted((*stated(_MATERIALS), *stated(_GRADES)), key=lambda value: not is_graded(str(value.value))):
        # A template's property may hold nothing but its own name.
        text = value.value.strip() if isinstance(value.value, str) and value.value != value.name else ""
        if contradicts(material.name or "", text) and _meaning(value.name) is _MATERIALS:
            material = material.against(text)
        else:
            material = material.as_stated(with_statement(material.name or "", text, is_grade=True))

    name = material.name or ""
    yield_strengths = [_yield_strength(value, model) for value in stated(_YIELD)]
    yield_strength = min(filter(None, yield_strengths), default=None)
    densities = (in_si(value, model, "MASSDENSITYUNIT", DENSITIES, [1.0]) for value in stated(_DENSITY))
    density = material.density or likely_density(name, next(filter(None, densities), None))
    # Other metals yield too, so a name that we do not know also needs the density of steel.
    lightest, heaviest = _STEEL_DENSITIES
    may_be_steel = lightest <= density <= heaviest if density else names_none(name)
    if yield_strength and not kinds_in(name) and may_be_steel:
        name = with_statement(name, "steel").name

    modulus = least(_MODULUS, _MODULI_OF_OTHER_METALS)
    if modulus and (is_vague_steel(name) or names_none(name)):
        material = material.against(f"E = {modulus / 1e9:.0f} GPa")
    name = with_strength(name, yield_strength, least(_COMPRESSIVE, CONCRETE_STRENGTHS))
    if is_vague_steel(name):
        # A strength that we cannot read may be below the default's.
        unread = (value for value in stated(_YIELD) if re.match(r"[0.,]*[1-9]", str(value.value)))
        material = material.against(next((f"{value.name} = {value.value}" for value in unread), None))
    return replace(material, name=name or None, density=density)


def _yield_strength(value: Value, model: Any) -> float | None:
    strength = in_si(value, model, "PRESSUREUNIT", YIELD_STRENGTHS, _PASCALS_OR_MPA)
    return strength or yield_in_other_units(value.value)
