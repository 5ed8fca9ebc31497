"""Plain solids for the IFC elements that FreeCAD's own import has not given a solid of their own.

By default FreeCAD draws a whole building as one shape, without names, types or materials. Its own way to load the
elements writes to the IFC data, and undoing it deletes them there. So ours are plain objects, which the data never see.
"""

import hashlib
from collections.abc import Iterator
from typing import Any, NamedTuple

from calc_core.base.message import Message
from freecad_workbench.document.drawn import REPLACED, STAND_INS
from freecad_workbench.document.ifc import describe, drawn_elements, native_element, native_model, require_bodies
from freecad_workbench.document.ifc_file import ifcopenshell
from freecad_workbench.document.ifc_mending import mend
from freecad_workbench.document.ifc_shapes import ShapeMaker, body_of
from freecad_workbench.document.properties import HIDDEN, OUTPUT, assign, ensure, has_own, is_native_ifc

_GROUP = "Stand-in"
_FLAGS = OUTPUT | HIDDEN
_TIP = Message("How this follows the IFC data")


class _Project(NamedTuple):
    """The data of one IFC file, and FreeCAD's objects for them."""

    label: str
    text: str
    objects: dict[int, Any]  # by the ids of their entities


def ifc_digest(doc: Any) -> str:
    """Digest the IFC data that FreeCAD holds for a document."""
    return _digest(_projects(doc))


def load_elements(doc: Any) -> dict[Any, Any]:
    """Give each element that needs one a stand-in, and hide what showed it. Those that exist follow the IFC data.

    Return the new stand-ins, each with the object that showed its element, if any did.
    """
    projects = _projects(doc)
    if not projects:
        return {}
    group = doc.getObject(STAND_INS)
    existing = {obj.StandsFor: obj for obj in getattr(group, "Group", ()) if has_own(obj, "StandsFor")}
    digest = _digest(projects)
    has_changed = digest != getattr(group, "IfcDigest", "")
    maker = ShapeMaker()
    new = {}
    replaced = set()
    for project in projects:
        model = ifcopenshell().file.from_string(project.text)  # a copy, since it is mended
        flaws = mend(model)
        elements = drawn_elements(model)
        crowded = {shown_by for element in elements if (shown_by := _shown_by_another(element, project))}
        for element in elements:
            key = f"{element.GlobalId} #{element.id()}"
            holders = list(_holders(element, project))
            stand_in = existing.pop(key, None)
            if stand_in is None and not _needs_one(element, holders, crowded, is_flawed=element.id() in flaws):
                continue
            replaced |= {holder for holder in holders if _is_replaced(holder, element, crowded)}
            if is_new := stand_in is None:
                stand_in = _add_stand_in(doc, element, key, is_visible=not holders or _was_visible(holders[0]))
                new[stand_in] = holders[0] if holders else None
            if is_new or has_changed:
                describe(stand_in, element, maker, flaws)
    for orphan in existing.values():
        doc.removeObject(orphan.Name)
    if new or group:
        _record(doc, list(new), replaced, digest)
    return new


def require_native_bodies(doc: Any) -> None:
    """Refuse a document whose IFC data hold no bodies, with the reason."""
    for project in _projects(doc):
        require_bodies(ifcopenshell().file.from_string(project.text), project.label)


def _projects(doc: Any) -> list[_Project]:
    """List the projects whose data can be read. A document that is locked to an IFC file is a project itself."""
    if has_own(doc, "IfcFilePath"):
        held = {doc: doc.Objects}
    else:
        roots = (obj for obj in doc.findObjects("Part::Feature") if has_own(obj, "IfcFilePath"))
        held = {root: [root, *root.OutListRecursive] for root in roots}
    return [
        _Project(root.Label, model.to_string(), {obj.StepId: obj for obj in objects if is_native_ifc(obj)})
        for root, objects in held.items()
        if (model := native_model(root)) is not None
    ]


def _digest(projects: list[_Project]) -> str:
    # Without the header, which tells when the file was saved.
    data = "".join(project.text.partition("DATA;")[2] for project in projects)
    return hashlib.sha256(data.encode(errors="replace")).hexdigest()[:16]


def _holders(element: Any, project: _Project) -> Iterator[Any]:
    """Yield the element's own object, and those of all that it lies in, from the inside out."""
    seen = set()
    while element is not None and element.id() not in seen:
        seen.add(element.id())
        if element.id() in project.objects:
            yield project.objects[element.id()]
        element = ifcopenshell().util.element.get_parent(element)


def _shown_by_another(element: Any, project: _Project) -> Any:
    """Find the object in whose shape FreeCAD draws an element that has no object; None if it has one."""
    return None if element.id() in project.objects else next(_holders(element, project), None)


def _needs_one(element: Any, holders: list[Any], crowded: set[Any], is_flawed: bool) -> bool:
    """Tell whether an element cannot be read from an object of FreeCAD's. One that has results goes on being read."""
    if element.is_a("IfcFurnishingElement"):  # which FreeCAD does not draw either
        return False
    if not holders:
        return True
    obj = holders[0]
    has_solids = obj.isDerivedFrom("Part::Feature") and obj.ShapeMode == "Shape" and bool(obj.Shape.Solids)
    if has_solids and has_own(obj, "CheckStatus"):
        return False
    return is_flawed or obj in crowded or not has_solids


def _is_replaced(holder: Any, element: Any, crowded: set[Any]) -> bool:
    """Tell whether an object may show an element that has a stand-in. A wall does not show a window that is loaded."""
    if holder in crowded or holder.StepId == element.id():
        return True
    whole = native_element(holder)
    return not (whole.is_a("IfcElement") and body_of(whole))


def _was_visible(obj: Any) -> bool:
    return bool(obj.Visibility or obj.Name in getattr(obj.Document.getObject(STAND_INS), REPLACED, ()))


def _add_stand_in(doc: Any, element: Any, key: str, is_visible: bool) -> Any:
    obj = doc.addObject("Part::Feature", element.is_a())
    # In a locked document FreeCAD adds each new solid to the IFC data, unless it has a StepId. No entity has the id 0.
    ensure(obj, kind="Integer", name="StepId", group=_GROUP, tip=_TIP, flags=_FLAGS)
    ensure(obj, kind="String", name="StandsFor", group=_GROUP, tip=_TIP, flags=_FLAGS)
    obj.StandsFor = key
    obj.Label = element.Name or element.is_a()
    obj.Visibility = is_visible
    return obj


def _record(doc: Any, new: list[Any], replaced: set[Any], digest: str) -> None:
    """Put new stand-ins into their group, and hide and note the objects that are no longer read."""
    group = doc.getObject(STAND_INS)
    if group is None:
        group = doc.addObject("App::DocumentObjectGroup", STAND_INS)
        group.Label = "IFC elements"
        ensure(group, kind="String", name="IfcDigest", group=_GROUP, tip=_TIP, flags=_FLAGS)
        ensure(group, kind="StringList", name=REPLACED, group=_GROUP, tip=_TIP, flags=_FLAGS)
    assign(group, "Group", [*group.Group, *new])
    assign(group, "IfcDigest", digest)
    assign(group, REPLACED, sorted(obj.Name for obj in replaced))
    group.purgeTouched()

    # Hiding one of FreeCAD's IFC objects hides all that it holds.
    staying = [obj for obj in doc.Objects if is_native_ifc(obj) and obj.Visibility and obj not in replaced]
    for obj in replaced:
        assign(obj, "Visibility", False)
    for obj in staying:
        assign(obj, "Visibility", True)
