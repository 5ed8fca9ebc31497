"""Compares the model with what was checked, and marks the results as stale when they differ."""

from collections.abc import Iterable
from functools import partial
from typing import Any

from calc_core.report.colours import STALE
from freecad_workbench.document.archive import hidden_in_old_file
from freecad_workbench.document.drawn import holds_shape, is_hidden
from freecad_workbench.objects import proxies
from freecad_workbench.reading.expressions import lagging
from freecad_workbench.reading.recomputing import (
    bring_up_to_date,
    failed_objects,
    feeds_model,
    is_waiting,
    touch_lagging,
)
from freecad_workbench.reading.study import strays
from freecad_workbench.writing.colouring import show_colours
from freecad_workbench.writing.released_signatures import released_signature
from freecad_workbench.writing.result_properties import write_stale
from freecad_workbench.writing.signatures import VERSION, Signer, same, signature, signatures
from freecad_workbench.writing.storage import pack, stored_results, unpack


def remember_model(study: Any) -> None:
    """Keep on a study what the model is like now that it has been checked."""
    doc = study.Document
    checked = signatures(study)
    hidden_in_file = hidden_in_old_file(doc)
    objects = map(doc.getObject, checked)
    record = {
        "version": VERSION,
        "signatures": checked,
        "hidden": [obj.Name for obj in objects if holds_shape(obj) and is_hidden(obj, hidden_in_file)],
        "failed": _names(failed_objects(doc)),
        "strays": _names(strays(doc)),
        "groups": {obj.Name: _names(obj.Group) for obj in doc.Objects if is_group(obj)},
    }
    study.CheckedModel = pack(record)
    study.ResultState = proxies.CURRENT


def is_stale(study: Any) -> bool:
    """Tell whether a study's results no longer hold. Only a recompute shows whether an edit that waits is a change."""
    doc = study.Document
    if study.ResultState == proxies.CURRENT and (touch_lagging(doc) or is_waiting(doc)):
        if doc.RecomputesFrozen or doc.Recomputing:
            return True
        bring_up_to_date(doc)
    if study.ResultState == proxies.CURRENT and _has_changed(study):
        mark_stale(study)
    return bool(study.ResultState == STALE)


def mark_stale(study: Any) -> None:
    """Show on the study, on the result properties and in the colours that its results no longer hold."""
    study.ResultState = STALE
    if study.OnModel:
        write_stale(study.Document)
    if study.ShowColours:
        show_colours(study, stored_results(study))


def refresh(doc: Any) -> None:
    """Mark each study of a document that has gone stale unnoticed."""
    for study in doc.findObjects(proxies.Study.TYPE_ID):
        if is_current(study) and (_has_changed(study) or _has_missed_an_edit(doc)):
            mark_stale(study)


def is_current(obj: Any) -> bool:
    """Tell whether an object is a study that may go stale now. Loading, undo and redo change many things in passing."""
    if obj.Document.Restoring or obj.Document.Transacting:
        return False
    return proxies.is_a(obj, proxies.Study) and getattr(obj, "ResultState", "") == proxies.CURRENT


def is_group(obj: Any) -> bool:
    """Tell whether an object holds others itself. A link only shows those of its source."""
    return bool(obj.hasExtension("App::GroupExtension"))


def was_checked(study: Any, obj: Any) -> bool:
    """Tell whether an object had a bearing on a study's last check."""
    return obj.Name in _checked(study)["signatures"]


def any_differs(study: Any, objects: Iterable[Any]) -> bool:
    """Tell whether any of these objects is not as it was checked."""
    then = _checked(study)["signatures"]
    sign = _signer(study)
    in_document = (obj for obj in objects if obj.Document is study.Document)
    # One of ours that joins the study shows in the signature of what holds it.
    bearing = (obj for obj in in_document if obj.Name in then or not proxies.is_a(obj, proxies.Proxy))
    return not all(same(then.get(obj.Name), sign(obj)) for obj in bearing)


def regrouped(study: Any, group: Any) -> list[Any]:
    """List what has entered or left a group since the check."""
    doc = group.Document
    groups = _checked(study).get("groups", {}) if doc is study.Document else {}
    moved = {obj.Name for obj in group.Group}.symmetric_difference(groups.get(group.Name, ()))
    return list(filter(None, map(doc.getObject, moved)))


def shows_more(study: Any) -> bool:
    """Tell whether something that was left out as hidden is now in sight, where it would seem to have been checked."""
    objects = map(study.Document.getObject, _checked(study)["hidden"])
    return any(obj and not is_hidden(obj) for obj in objects)


def has_other_failures(study: Any) -> bool:
    """Tell whether a recompute has failed since the check, or been mended. The first release kept no such list."""
    then = _checked(study).get("failed")
    return then is not None and then != _names(failed_objects(study.Document))


def _has_other_strays(study: Any) -> bool:
    """Tell whether the warning about what is in no study would now be another."""
    then = _checked(study).get("strays")
    return then is not None and then != _names(strays(study.Document))


def _has_missed_an_edit(doc: Any) -> bool:
    """Tell whether an expression lags although no recompute waits, as after an edit of a file that it reads."""
    return any(feeds_model(obj, doc) for obj in lagging(doc)) and not is_waiting(doc)


def _has_changed(study: Any) -> bool:
    """Compare the whole model with what was checked. This also finds what changed while the add-on was not loaded."""
    if shows_more(study) or has_other_failures(study) or _has_other_strays(study):
        return True
    then = _checked(study)["signatures"]
    now = signatures(study, _signer(study))
    return not all(same(then.get(name), now.get(name)) for name in then.keys() | now.keys())


def _checked(study: Any) -> dict[str, Any]:
    return unpack(study.CheckedModel)


def _signer(study: Any) -> Signer:
    """Return the way in which a study's signatures were taken."""
    version = _checked(study).get("version")
    return partial(signature, version=version) if version else released_signature


def _names(objects: Iterable[Any]) -> list[str]:
    return sorted(obj.Name for obj in objects)
