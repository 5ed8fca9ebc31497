"""Follows the changes of all open documents, and compares only what each of them may bear on."""

from collections.abc import Collection, Iterable
from functools import cache
from typing import Any

import FreeCAD

from freecad_workbench.document.drawn import STAND_INS
from freecad_workbench.document.ifc import STOREY
from freecad_workbench.document.properties import is_native_ifc
from freecad_workbench.lifecycle import pasting
from freecad_workbench.objects import proxies
from freecad_workbench.objects.member_settings import PROPERTY_NAMES
from freecad_workbench.reading.recomputing import feeds_model
from freecad_workbench.writing import staleness

# The properties of the user's objects whose change may change a signature.
_GEOMETRY = {"Shape", "Placement", "Group"}
_OF_LINKS = {"LinkPlacement", "LinkedObject", "LinkTransform", "_LinkTouched", "Scale", "ScaleVector"}
_OF_ARRAYS = {"ElementCount", "ElementList", "PlacementList", "ScaleList", "VisibilityList"}
_DESCRIPTION = {"Material", "Materials", "ShapeMaterial", "IfcType", "IfcClass"}
_MARKS = {"LoadBearing", "IfcProperties", "PredefinedType", "ShapeFlaw"}
_WATCHED = frozenset({*_GEOMETRY, *_OF_LINKS, *_OF_ARRAYS, *_DESCRIPTION, *_MARKS, *PROPERTY_NAMES})
_NAMING = {"Label", "Group", STOREY}  # what rules by name and by storey go by

_candidates: dict[str, list[str]] = {}  # by document: the names of the objects that are studies, or may become so
_recomputed: dict[str, set[str]] = {}  # by document: the names of the objects that the running recompute has changed


@cache
def watch() -> None:
    """Start following the changes of all documents. A second call does nothing."""
    FreeCAD.addDocumentObserver(_Observer())


def _current_studies() -> list[Any]:
    """List the studies that may go stale now, in every open document, since one may link to another."""
    documents = (doc for doc in FreeCAD.listDocuments().values() if not doc.Restoring)
    return [study for doc in documents for study in _studies(doc) if staleness.is_current(study)]


def _studies(doc: Any) -> list[Any]:
    """List what may be a document's studies without searching it, which would make changing every object quadratic."""
    if doc.Name not in _candidates:
        _candidates[doc.Name] = [obj.Name for obj in doc.findObjects(proxies.Study.TYPE_ID)]
    objects = filter(None, map(doc.getObject, dict.fromkeys(_candidates[doc.Name])))
    # A new object has no proxy yet.
    kept = [obj for obj in objects if getattr(obj, "Proxy", False) is None or proxies.is_a(obj, proxies.Study)]
    _candidates[doc.Name] = [obj.Name for obj in kept]
    return kept


def _with_held(objects: Iterable[Any]) -> set[Any]:
    """Add whatever the objects hold, which takes its place and its material from them."""
    found = set(objects)
    for group in list(filter(staleness.is_group, found)):
        found |= _with_held(group.Group)
    return found


def _with_users(objects: Iterable[Any]) -> set[Any]:
    """Add whatever is made of the objects, holds them or links to them, at any remove and in any document."""
    found = set(objects)
    latest = found
    while latest:
        latest = {user for obj in latest for user in obj.InList} - found
        found |= latest
    return found


def _affected(changed: Collection[Any]) -> set[Any]:
    """Find the objects whose signatures may follow a change of these. Ours know what they lie on only by its name."""
    made_of_them = [user for obj in filter(_is_material, changed) for user in obj.InList if hasattr(user, "Material")]
    reached = _with_users(_with_held([*changed, *made_of_them]))
    # Stand-ins follow the IFC data, which FreeCAD's own IFC objects edit.
    reached |= set(filter(None, {obj.Document.getObject(STAND_INS) for obj in filter(is_native_ifc, changed)}))
    return {*changed, *(obj for obj in reached if not proxies.is_a(obj, proxies.Proxy))}


def _is_material(obj: Any) -> bool:
    return bool(obj.isDerivedFrom("App::MaterialObject") or hasattr(obj, "Materials"))


def _is_watched(obj: Any, name: str) -> bool:
    """Tell whether the property of this name may bear on results."""
    if name in _WATCHED:
        return True
    if name == "Label":  # it may name a material, or say what the object is
        return not proxies.is_a(obj, proxies.Proxy)
    return proxies.is_a(obj, proxies.Proxy) and obj.getGroupOfProperty(name) == proxies.INPUT


def _follow_change(obj: Any, name: str) -> None:
    """Compare what one change bears on. Those of a recompute are gathered, so that nothing is compared twice."""
    doc = obj.Document
    if doc.Recomputing:
        _recomputed.setdefault(doc.Name, set()).add(obj.Name)
        return
    for study in _current_studies():
        if name == "Group" and staleness.is_group(obj):
            affected = _with_users({obj, *_with_held(staleness.regrouped(study, obj))})
        else:
            affected = _affected([obj])
        if staleness.any_differs(study, affected):
            staleness.mark_stale(study)


def _follow_rules() -> None:
    """Compare what the rules that leave things out now mean, after a change of a label or of a storey."""
    for study in _current_studies():
        if study.LeftOut and staleness.any_differs(study, [study]):
            staleness.mark_stale(study)


def _follow_skipped_edit(obj: Any, name: str) -> None:
    """Take an edit for a change while recomputes are skipped, since the shapes that would show it do not follow."""
    is_only_a_look = name == "ColoredElements"
    if is_only_a_look or name.startswith("_") or name not in obj.PropertiesList or "Touched" not in obj.State:
        return
    if "Output" in (*obj.getTypeOfProperty(name), *obj.getPropertyStatus(name)):
        return
    for study in _current_studies():
        if feeds_model(obj, study.Document):
            staleness.mark_stale(study)


class _Observer:
    """FreeCAD calls these methods, by their names, as documents change."""

    def slotCreatedObject(self, obj: Any) -> None:
        if obj.Document.Name in _candidates and obj.isDerivedFrom(proxies.Study.TYPE_ID):
            _candidates[obj.Document.Name].append(obj.Name)
        if obj.Document.Importing:
            pasting.note(obj)

    def slotDeletedDocument(self, doc: Any) -> None:
        _candidates.pop(doc.Name, None)
        _recomputed.pop(doc.Name, None)
        pasting.forget(doc)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        doc = obj.Document
        if doc is None or doc.Transacting:
            return
        if doc.Importing or doc.Restoring:
            pasting.withdraw_verdict(obj, name)
            return
        if name in _NAMING and not doc.Recomputing:
            _follow_rules()
        if name == "Visibility":
            for study in filter(staleness.shows_more, _current_studies()):
                staleness.mark_stale(study)
        elif _is_watched(obj, name):
            _follow_change(obj, name)
        elif doc.RecomputesFrozen and not doc.Recomputing:
            _follow_skipped_edit(obj, name)

    def slotRecomputedDocument(self, doc: Any) -> None:
        pasting.settle()
        changed = [obj for obj in map(doc.getObject, _recomputed.pop(doc.Name, ())) if obj]
        for study in _current_studies():
            if staleness.has_other_failures(study) or staleness.any_differs(study, _affected(changed)):
                staleness.mark_stale(study)

    def slotDeletedObject(self, obj: Any) -> None:
        for study in _current_studies():
            # That may be the study itself, whose members would otherwise keep their verdicts for ever.
            if study.Document is obj.Document and staleness.was_checked(study, obj):
                staleness.mark_stale(study)

    def slotUndoDocument(self, doc: Any) -> None:
        _candidates.pop(doc.Name, None)
        for other in FreeCAD.listDocuments().values():
            if doc in other.getDependentDocuments(False):
                staleness.refresh(other)

    def slotRedoDocument(self, doc: Any) -> None:
        self.slotUndoDocument(doc)
