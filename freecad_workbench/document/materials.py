"""The material that the drawing gives an object."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import chain
from typing import Any

import FreeCAD

from calc_core.model.material_statements import DENSITIES, names_none, with_strength
from calc_core.model.materials import SP_MATERIALS, match_material, material_family
from calc_core.model.substances import OTHER_METALS, substance_of
from freecad_workbench.document.drawn import origins
from freecad_workbench.document.drawn_material import DrawnMaterial, kept_material, layered
from freecad_workbench.document.ifc import native_material
from freecad_workbench.document.properties import is_native_ifc

_PART_EXTENSION = "App::GeoFeatureGroupExtension"
# Properties that link what an object is made of, beyond its `origins`: the base of a body, and the source of a trim.
_SOURCES = ("BaseFeature", "TrimmedBody", "baseObject")
_BRINGING_MATTER = ("PartDesign::FeatureBase", "PartDesign::Boolean")  # into a body
_WHOLE = re.compile(r"((Comp)?Solid\d+|Compound\d+)?")  # the end of a path to something with a volume


def drawn_material(obj: Any) -> DrawnMaterial:
    """Return the object's own material, or else that of what it is a copy of, or else that of what holds it."""
    return _completed(own_material(obj), _holders(obj))


def material_within(obj: Any, path: str, source: Any) -> DrawnMaterial:
    """Return the material of a solid that an object shows: that of its source, or else of the nearest that holds it.

    `path` leads to the solid through a link.
    """
    if source is obj:
        return drawn_material(obj)
    on_path = reversed(obj.getSubObjectList(path)) if path else ()
    return _completed(own_material(source), chain(on_path, _holders(obj), _holders(source)))


def own_material(obj: Any) -> DrawnMaterial:
    """Return the object's own material, or else that of what it is a copy of, or is made from."""
    return _own_material(obj, seen=set())


def _own_material(obj: Any, seen: set[Any]) -> DrawnMaterial:
    placeholder = DrawnMaterial()
    for origin in origins(obj):
        if origin in seen:
            break
        seen.add(origin)
        material = _reconciled(_assigned_material(origin), _shape_material(origin))
        if not _says_something(material):
            placeholder = placeholder if placeholder.name else material
            material = _common([_own_material(operand, seen) for operand in _operands(origin)])
        if _says_something(material):
            return material
    return placeholder


def _says_something(material: DrawnMaterial) -> bool:
    return not names_none(material.name) or bool(material.density or material.layers)


def _operands(obj: Any) -> list[Any]:
    """List the objects whose matter an object is made of. The tool of a cut is none of them."""
    if obj.isDerivedFrom("Part::Fuse") or obj.isDerivedFrom("Part::Common"):
        linked = [obj.Base, obj.Tool]
    elif obj.isDerivedFrom("Part::MultiFuse") or obj.isDerivedFrom("Part::MultiCommon"):
        linked = obj.Shapes
    elif obj.isDerivedFrom("PartDesign::SubShapeBinder") or obj.isDerivedFrom("PartDesign::ShapeBinder"):
        linked = [bound for support, paths in obj.Support for bound in _bound(support, paths)]
    elif obj.isDerivedFrom("PartDesign::Boolean") and obj.Type != "Cut":
        linked = [obj.BaseFeature, *obj.Group]
    else:
        linked = [getattr(obj, name, None) for name in _SOURCES]
        if obj.isDerivedFrom("PartDesign::Body"):
            linked += [feature for feature in obj.Group if any(map(feature.isDerivedFrom, _BRINGING_MATTER))]
    operands = [operand for operand in linked if hasattr(operand, "InList")]
    return [part for one in operands for part in (one.Links if _is_bare_compound(one) else [one])]


def _is_bare_compound(obj: Any) -> bool:
    return bool(obj.isDerivedFrom("Part::Compound")) and not _assigned_material(obj).name


def _bound(support: Any, paths: Iterable[str]) -> list[Any]:
    """List the objects that a binder shows whole. A bound face or edge only guides a sketch."""
    whole = [path for path in paths if _WHOLE.fullmatch(path.rpartition(".")[2])] if paths else [""]
    return [support.getSubObjectList(path)[-1] if path else support for path in whole]


def _common(materials: Iterable[DrawnMaterial]) -> DrawnMaterial:
    """Make one material of those of an object's operands, whatever their order. If they disagree it has a rival."""
    named = [material for material in materials if _says_something(material)]
    named.sort(key=lambda material: (not _names_grade(material.name or ""), material.name or ""))
    if not named:
        return DrawnMaterial()
    first = named[0]
    rivals = (other.rival if _agrees(first.name or "", other.name or "") else other.name for other in named[1:])
    return first.against(next(filter(None, rivals), None))


def _holders(obj: Any) -> Iterator[Any]:
    """Yield the parts and groups around an object from the inside out, then those around what it is a copy of."""
    for origin in origins(obj):
        holder = origin
        while (holder := _group_of(holder) or holder.getParentGeoFeatureGroup()) is not None:
            if not is_native_ifc(holder):  # the IFC data say what an element inherits
                yield holder


def _group_of(obj: Any) -> Any:
    """Find the plain group that holds an object. FreeCAD 0.20 would also name one that only links to it."""
    for user in obj.InList:
        is_plain_group = user.hasExtension("App::GroupExtension") and not user.hasExtension(_PART_EXTENSION)
        if is_plain_group and user.hasObject(obj):
            return user
    return None


def _completed(material: DrawnMaterial, holders: Iterable[Any]) -> DrawnMaterial:
    """Let the holders give a missing material, or the grade of one that names only its family."""
    if material.name and _names_grade(material.name):
        return material
    for held_in in map(own_material, holders):
        if not _says_something(material):
            material = held_in if _says_something(held_in) or not material.name else material
        elif material.name and held_in.name and _gives_grade_of(material.name, held_in.name):
            return replace(material, name=held_in.name, rival=material.rival or held_in.rival)
        elif _substance(material.name or "") == "steel" and _substance(held_in.name or "") in OTHER_METALS:
            return material.against(held_in.name)
    return material


def _reconciled(assigned: DrawnMaterial, card: DrawnMaterial) -> DrawnMaterial:
    """Make one material of the two that an object may have. The card adds a missing grade, and overrules nothing."""
    if not assigned.name or not card.name:
        return card if card.name else assigned
    if _is_default_label(assigned.name) or names_none(assigned.name) or _gives_grade_of(assigned.name, card.name):
        return replace(assigned, name=card.name, density=assigned.density or card.density)
    is_only_a_look = not card.density and not _names_grade(card.name)
    if is_only_a_look or _agrees(assigned.name, card.name):
        return assigned
    return replace(assigned, rival=card.name)


def _gives_grade_of(vague: str, exact: str) -> bool:
    """Tell whether one name gives only a family, and the other a grade of that family."""
    return not _names_grade(vague) and _names_grade(exact) and _substance(vague) == _substance(exact)


def _agrees(one: str, other: str) -> bool:
    """Tell whether two names may mean the same material."""
    if _names_grade(one) and _names_grade(other):
        return match_material(one, SP_MATERIALS) == match_material(other, SP_MATERIALS)
    return _substance(one) == _substance(other)


def _substance(name: str) -> str | None:
    """Return the family or the substance that a name means. Sheets and ropes are of steel too."""
    if substance := substance_of(name):
        return substance.name
    family = material_family(name)
    return "steel" if family in ("sheet steel", "rope") else family


def _assigned_material(obj: Any) -> DrawnMaterial:
    """Read the material of the IFC data, an Arch material, or a plain text property."""
    if is_native_ifc(obj) and (native := native_material(obj)) != DrawnMaterial():
        return native
    material: Any = getattr(obj, "Material", None)
    if isinstance(material, str):
        return kept_material(obj, material)
    if getattr(material, "Materials", None) and hasattr(material, "Thicknesses"):
        return _of_layers(material, obj)
    return _of_arch_material(material) if hasattr(material, "Label") else DrawnMaterial()


def _of_arch_material(material: Any) -> DrawnMaterial:
    card = getattr(material, "Material", None)
    if not isinstance(card, dict):
        card = {}
    return _with_card(_best_name(material.Label, card), card)


def _of_layers(multi: Any, obj: Any) -> DrawnMaterial:
    """Read an Arch multi-material. Its layers without a thickness share what is left of a wall's width."""
    thicknesses = [max(thickness, 0.0) for thickness in multi.Thicknesses]
    if open_layers := multi.Thicknesses.count(0):
        whole = getattr(obj, "Width", None) or getattr(obj, "Thickness", 0.0)
        rest = max(float(whole) - sum(map(abs, multi.Thicknesses)), 0.0) / open_layers
        thicknesses = [rest if given == 0 else max(given, 0.0) for given in multi.Thicknesses]
    if len(thicknesses) != len(multi.Materials) or not any(thicknesses):
        return DrawnMaterial(multi.Label)
    material = layered([_of_arch_material(layer) for layer in multi.Materials], thicknesses)
    return replace(material, name=multi.Label) if _substance(multi.Label) else material


def _with_card(name: str, card: dict[str, Any]) -> DrawnMaterial:
    """Add the density and the strength on a card. The strength on one of FreeCAD's generic cards is no promise."""
    if "generic" not in f"{name} {card.get('CardName', '')} {card.get('Name', '')}".lower():
        name = with_strength(name, _value(card, "YieldStrength", "Pa"), _value(card, "CompressiveStrength", "Pa"))
    density = _value(card, "Density", "kg/m^3") or 0.0
    return DrawnMaterial(name, density if DENSITIES[0] < density < DENSITIES[1] else None)


def _shape_material(obj: Any) -> DrawnMaterial:
    """Read the material card that a shape has in FreeCAD 1.0 and later."""
    card: Any = getattr(obj, "ShapeMaterial", None)
    if getattr(card, "Name", "Default") in ("Default", ""):
        return DrawnMaterial()
    return _with_card(card.Name, card.PhysicalProperties)


def _is_default_label(label: str) -> bool:
    return label.rstrip("0123456789") == "Material"


def _best_name(label: str, card: dict[str, Any]) -> str:
    """Return a material's label, unless only its card names a grade, or the label is the one that Arch gave it."""
    card_names = [card[key] for key in ("Name", "CardName") if card.get(key)]
    for name in filter(None, (label, *card_names)):
        if _names_grade(name):
            return name
    if _is_default_label(label) or names_none(label):
        return next(filter(_substance, card_names), label)
    return label


@lru_cache(maxsize=256)
def _names_grade(name: str) -> bool:
    """Tell whether a name gives a grade, and not just a family. That is the same under every code."""
    material = match_material(name, SP_MATERIALS)
    return material is not None and not material.assumed


def _value(card: dict[str, Any], key: str, unit: str) -> float | None:
    try:
        return float(FreeCAD.Units.Quantity(str(card[key])).getValueAs(unit))
    except (KeyError, ValueError, OSError, FreeCAD.Base.FreeCADError):
        return None
