"""Checking, and the results of the last check."""

from dataclasses import replace
from typing import Any

from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.base.progress import Listener, listening
from calc_core.framing.sketch import sketch_structure
from calc_core.framing.structure import Structure
from calc_core.model.results import Results, Skipped
from calc_core.model.solids import Solid
from calc_core.pipeline import check_solids, frame_solids
from calc_core.report.summary import headline
from calc_core.report.views import View
from freecad_workbench.calls.arguments import require
from freecad_workbench.calls.opening import load_native_ifc
from freecad_workbench.document.drawn import drawn_in
from freecad_workbench.document.ifc_stand_ins import require_native_bodies
from freecad_workbench.document.properties import assign
from freecad_workbench.document.transactions import undo_step
from freecad_workbench.lifecycle import pasting
from freecad_workbench.objects import proxies
from freecad_workbench.objects.following import follow
from freecad_workbench.reading.catalogue import freecad_profiles
from freecad_workbench.reading.expressions import refuse_dropped_units
from freecad_workbench.reading.faults import refuse_failed_expressions, refuse_too_many, with_faults
from freecad_workbench.reading.recomputing import bring_up_to_date
from freecad_workbench.reading.solids import read_solids
from freecad_workbench.reading.study import read_study, stray_warnings
from freecad_workbench.reading.upright import on_its_side_warnings
from freecad_workbench.writing import colouring, staleness
from freecad_workbench.writing.result_properties import require_free_names, write_properties
from freecad_workbench.writing.storage import pack, store_results, stored_results


def check(study: Any, *, progress: Listener | None = None) -> Results:
    """Analyse and check the model, and write the results and colours onto it.

    The document is recomputed first if an edit waits for that, even while "Skip recomputes" is on. The results are
    stored in the study, and so in the file.
    A member that fails, or that cannot be checked, is no error: its row says so.

    Args:
        study: What `add_study` returned.
        progress: A function that is called with each stage and the share of it that is done, from 0 to 1. It may raise
            `Cancelled`.

    Returns:
        The results, in SI units: `members`, `components`, `worst_first`, `supports`, `total_reactions`, `modes`,
        `earthquakes`, `events`, `cables`, `portals`, `skipped`, `assumptions` and `warnings`. Each member has its
        `label`, its `status` (`"pass"`, `"fail"` or `"not checked"`), its `utilisation` and its `checks`.

    Raises:
        CheckError: If the model cannot be checked as it stands, as when it has no members, a value makes no sense, or
            a point is over 300 mm clear of every member.
        Cancelled: If `progress` raises it. The document is then as it was.
    """
    require(study, proxies.Study)
    doc = study.Document
    pasting.settle()
    # Outside the step, so that undoing the check does not bring back shapes that are out of date.
    _recompute(study)
    with undo_step(doc, Message("Check")), listening(progress):
        solids, unread = _read_as_it_is(study)
        checked = check_solids(solids, read_study(study), freecad_profiles(), unread)
        of_document = (*stray_warnings(doc), *on_its_side_warnings(doc, checked.members))
        checked = replace(checked, warnings=(*of_document, *checked.warnings))
        require_free_names(doc, checked)
        store_results(study, checked)
        study.FrameSketch = pack(dict(checked.sketch))
        study.ModeShapes = pack(dict(checked.mode_shapes))
        study.Summary = headline(checked)
        staleness.remember_model(study)
        colouring.store_view(study, View(only_failing=study.OnlyFailing, palette=study.Palette))
        put_on_model(study, checked)
    return checked


def show_frame(study: Any, shown: bool = True) -> None:
    """Draw the analytical frame over the solids in the 3D view, or hide it.

    It shows the axes, joints, arms, closed gaps, hinges, supports, and the mesh of slabs and walls.
    It needs no analysis.

    Args:
        study: What `add_study` returned.
        shown: `False` hides it. Default `True`.

    Raises:
        CheckError: If no frame can be made of the model.
    """
    require(study, proxies.Study)
    with undo_step(study.Document, Message("Show frame") if shown else Message("Hide frame")):
        if shown:
            study.FrameSketch = pack(sketch_structure(framed(study)))
        study.ShowFrame = shown


def results(study: Any) -> Results:
    """Return the results of a study's last check, also after its file was reopened.

    Args:
        study: A study that was checked.

    Returns:
        The results, as `check` returns them.

    Raises:
        CheckError: If the study was never checked, or its results are stale.
    """
    if is_stale(study):
        raise CheckError(
            Message(
                "The results of '{label}' are stale: the model or study has changed. Check it again.", label=study.Label
            )
        )
    return stored_results(study)


def is_stale(study: Any) -> bool:
    """Tell whether the model or the study has changed since the study was checked.

    Renaming an object is no change, unless the new label says something else of its material or its kind. Nor is a
    recompute that gives the same shapes. An edit that waits for a recompute is recomputed first; while "Skip
    recomputes" is on, it counts as a change.

    Args:
        study: What `add_study` returned.

    Returns:
        `True` if its results no longer hold.

    Raises:
        CheckError: If `study` is no study.
    """
    require(study, proxies.Study)
    return staleness.is_stale(study)


def read_model(study: Any) -> tuple[list[Solid], list[Skipped]]:
    """Return the solids that a study checks, and the drawn objects that give none."""
    _recompute(study)
    return _read_as_it_is(study)


def _recompute(study: Any) -> None:
    """Let every edit reach the model, unless that is too large to be checked."""
    refuse_too_many(study.Document, _selection(study))
    bring_up_to_date(study.Document)
    with undo_step(study.Document, Message("Import")):
        load_native_ifc(study.Document)
    refuse_failed_expressions(study)
    refuse_dropped_units(study)
    for support in proxies.children(study, proxies.Support):
        follow(support)  # a container that is moved recomputes nothing


def _read_as_it_is(study: Any) -> tuple[list[Solid], list[Skipped]]:
    solids, unread = read_solids(study.Document, _selection(study))
    if not solids:
        require_native_bodies(study.Document)
    return with_faults(study.Document, solids), unread


def _selection(study: Any) -> set[str]:
    return {obj.Name for chosen in study.Selection for obj in drawn_in(chosen)}


def framed(study: Any) -> Structure:
    """Make the frame of a study's model, without analysing it."""
    solids, unread = read_model(study)
    return frame_solids(solids, read_study(study), freecad_profiles(), unread).value


def put_on_model(study: Any, checked: Results) -> None:
    """Give the members this study's results and colours, in place of any other study's."""
    for other in proxies.studies(study.Document):
        assign(other, "OnModel", other is study)
    write_properties(study.Document, checked)
    colouring.show_colours(study, checked)
