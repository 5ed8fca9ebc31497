"""The storey in which the drawing puts each object."""

from collections.abc import Iterator
from typing import Any

from freecad_workbench.document.drawn import element_type, proxy_name
from freecad_workbench.document.ifc import STOREY, native_element
from freecad_workbench.document.ifc_elements import storey_of
from freecad_workbench.document.properties import has_own, is_native_ifc

_LEVELS = ("BuildingPart", "_Floor")  # Arch's classes


class Storeys:
    """The storeys of one document, as it is now."""

    def __init__(self, doc: Any) -> None:
        levels = [obj for obj in doc.Objects if proxy_name(obj) in _LEVELS and element_type(obj) != "building"]
        contents = {level: list(_held_by(level)) for level in levels}
        # The last one wins: a storey over any other part of a building, and then the innermost.
        levels.sort(key=lambda level: (element_type(level) == "building storey", -len(contents[level])))
        self._levels = {obj: str(level.Label) for level in levels for obj in contents[level]}

    def of(self, obj: Any) -> str:
        """Name the storey of an object; empty if it is in none. A copy is not where its source is."""
        if obj in self._levels:
            return self._levels[obj]
        if is_native_ifc(obj):
            return storey_of(native_element(obj))
        return str(getattr(obj, STOREY)) if has_own(obj, STOREY) else ""


def _held_by(group: Any) -> Iterator[Any]:
    for name in ("Group", "Additions"):
        for child in getattr(group, name) if has_own(group, name) else ():
            yield child
            yield from _held_by(child)
