"""A material as a drawing gives it, and how an imported object keeps one."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from calc_core.model.material_statements import Stated
from calc_core.model.material_words import kinds_in
from calc_core.model.solids import Layer
from calc_core.model.substances import substance_of

MATERIAL_DATA = "MaterialData"  # the property in which an imported object keeps what its material's name does not say
_LEAST_CORE = 0.25  # of the whole thickness


@dataclass(frozen=True)
class DrawnMaterial:
    """A material as the drawing gives it. Any part may be missing."""

    name: str | None = None
    density: float | None = None
    rival: str | None = None  # what else the drawing names, if that contradicts `name`
    layers: tuple[Layer, ...] = ()
    is_rival_a_card: bool = True

    def __iter__(self) -> Iterator[Any]:
        """Yield the parts for a signature. Those in saved files have no place for what is missing of the later ones."""
        yield self.name
        yield self.density
        if self.rival:
            yield self.rival
        yield from map(tuple, self.layers)

    def against(self, rival: str | None) -> "DrawnMaterial":
        """Note that another part of the drawing than its card gives it another material."""
        return replace(self, rival=rival, is_rival_a_card=False) if rival and not self.rival else self

    def as_stated(self, stated: Stated) -> "DrawnMaterial":
        """Take the name that a further statement has led to, and its rival."""
        return replace(self, name=stated.name or None).against(stated.rival)


def layered(materials: Sequence[DrawnMaterial], shares: Sequence[float]) -> DrawnMaterial:
    """Name several layers after the thickest, or after a core of concrete within thicker finishes."""
    layers = tuple(
        Layer(material.name or "", round(share / sum(shares), 9), material.density)
        for material, share in zip(materials, shares, strict=True)
        if share
    )
    main = max(layers, key=lambda layer: layer.share)
    if (substance := substance_of(main.material)) and substance.group == "finish":
        cores = [layer for layer in layers if "concrete" in kinds_in(layer.material) and layer.share >= _LEAST_CORE]
        main = max(cores, key=lambda layer: layer.share, default=main)
    if len({layer.material for layer in layers}) == 1:
        return DrawnMaterial(main.material or None, main.density)
    return DrawnMaterial(main.material or None, layers=layers)


def keep_material(obj: Any, material: DrawnMaterial, group: str) -> None:
    """Give an imported object its material: the name for the user to edit, and the rest out of sight."""
    obj.addProperty("App::PropertyString", "Material", group)
    obj.Material = material.name or ""
    if material != DrawnMaterial(material.name):
        obj.addProperty("App::PropertyString", MATERIAL_DATA, group)
        obj.setEditorMode(MATERIAL_DATA, ["Hidden"])
        setattr(obj, MATERIAL_DATA, json.dumps([obj.Material, material.density, material.rival, material.layers]))


def kept_material(obj: Any, name: str) -> DrawnMaterial:
    """Read what `keep_material` wrote. Once the user has given another name, the rest no longer holds."""
    try:
        kept_for, density, rival, layers = json.loads(getattr(obj, MATERIAL_DATA, ""))
        kept = DrawnMaterial(name or None, density, layers=tuple(Layer(*layer) for layer in layers)).against(rival)
    except (TypeError, ValueError):
        return DrawnMaterial(name or None)
    return kept if kept_for == name else DrawnMaterial(name or None)
