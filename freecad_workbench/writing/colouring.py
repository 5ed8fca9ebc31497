"""Colours the model by a study's results, or gives it back its own look."""

from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import Any

import FreeCAD
import Part

from calc_core.model.results import FAIL, PASS, Results
from calc_core.report.colours import NO_RESULT, ROLE_COLOURS, STALE, Colour, colour_of
from calc_core.report.views import Shown, View
from freecad_workbench.document.drawn import holds_shape, is_link
from freecad_workbench.document.instances import Instance, faces_of_parts, instances, part_number, solid_name
from freecad_workbench.document.properties import assign
from freecad_workbench.objects.decks import Deck
from freecad_workbench.objects.proxies import Component, RoofPanel, is_a, studies
from freecad_workbench.writing.fused_colours import rows_of_elements
from freecad_workbench.writing.looks import Tint, is_whole_element, look_holders, paint, unpaint
from freecad_workbench.writing.repainting import ColourKeeper
from freecad_workbench.writing.result_properties import rows_by_object
from freecad_workbench.writing.storage import stored_results

_NO_MEMBER = Tint((0.8, 0.8, 0.8))
# In per cent of transparency.
_FADED = 85
_SEE_THROUGH = 75  # a slab or a wall, which would hide the frame
_TINTED = 45  # one whose colour is what the user looks for
_Rows = dict[str, Shown]  # how the rows of one object are shown, by their names


def view_of(study: Any) -> View:
    """Read what the study colours the model by."""
    return View(
        check=study.ColourCheck,
        combination=study.ColourCombination,
        only_failing=study.OnlyFailing,
        palette=study.Palette,
        roles=study.ColourRoles,
    )


def store_view(study: Any, view: View) -> None:
    """Keep a view in the study's properties."""
    assign(study, "ColourCheck", view.check)
    assign(study, "ColourCombination", view.combination)
    assign(study, "OnlyFailing", view.only_failing)
    assign(study, "Palette", view.palette)
    assign(study, "ColourRoles", view.roles)


def show_colours(study: Any, results: Results) -> None:
    """Colour the model by this study, and by no other.

    Without the GUI there is nothing to paint; the colours appear when the file is opened in it.
    """
    doc = study.Document
    view = view_of(study)
    is_stale = study.ResultState == STALE
    shown = view.rows(results)
    rows = {name: {row.name: shown[row.name] for row in held} for name, held in rows_by_object(results).items()}
    colours = {name: colour_of(STALE, 0) if is_stale else view.colour(_worst(held)) for name, held in rows.items()}

    for other in studies(doc):
        assign(other, "ShowColours", other is study)
    _colour_components(doc, colours)
    if FreeCAD.GuiUp:
        _paint_model(doc, rows, results, view, is_stale)
        _keeper.remember(doc)
        keep_colours()


def keep_colours() -> None:
    """From now on, put the colours of results back whenever something else paints over them."""
    _keeper.watch()


def _repaint(doc: Any) -> None:
    for study in studies(doc):
        if study.ShowColours and study.StoredResults:
            show_colours(study, stored_results(study))


_keeper = ColourKeeper(_repaint)


def _tints(results: Results, shown: _Rows, view: View, is_stale: bool) -> dict[str, Tint]:
    """Find the colour and the transparency of each row, by its name."""
    tints = {}
    for row in results.rows:
        status = STALE if is_stale else shown[row.name].status
        if view.only_failing and status == NO_RESULT:
            transparency = _FADED
        elif row.plate_role:
            transparency = _TINTED if status in (FAIL, *ROLE_COLOURS) else _SEE_THROUGH
        else:
            transparency = 0
        tints[row.name] = Tint(colour_of(STALE, 0) if is_stale else view.colour(shown[row.name]), transparency)
    return tints


def _paint_model(doc: Any, rows: Mapping[str, _Rows], results: Results, view: View, is_stale: bool) -> None:
    """Paint the objects that have rows, and give all others their own looks."""
    tints = _tints(results, {name: shown for held in rows.values() for name, shown in held.items()}, view, is_stale)
    members = [obj for obj in doc.Objects if obj.Name in rows and not is_a(obj, Component)]
    echoes = _links_left_out(doc, rows)
    sheeted = _under_sheets(doc, rows)
    painted = {holder.Name for obj in members + echoes + sheeted for holder in look_holders(obj)}
    _unpaint_all(obj for obj in doc.Objects if obj.Name not in painted)
    for link in echoes:
        paint(link, _NO_MEMBER, {})
    for slab in sheeted:
        paint(slab, _NO_MEMBER._replace(transparency=_FADED), {})
    for obj in members:
        _paint_rows(obj, rows[obj.Name], tints, results, is_stale)
    if not (is_stale or view.roles) and int(FreeCAD.Version()[0]) >= 1:
        _lend_edges(filter(is_link, members), rows, view)


def restore_colours(doc: Any) -> None:
    """Give every object the look that it had before it was coloured."""
    for study in studies(doc):
        assign(study, "ShowColours", False)
    _colour_components(doc, {})
    if FreeCAD.GuiUp:
        _unpaint_all(doc.Objects)
        _keeper.remember(doc)


def _worst(rows: _Rows) -> Shown:
    return max(rows.values(), key=lambda shown: shown.severity)


def _colour_components(doc: Any, colours: Mapping[str, Colour]) -> None:
    """Tell the symbols of joints, panels and events their colours. They draw themselves."""
    for obj in doc.Objects:
        if is_a(obj, Component):
            assign(obj, "Coloured", obj.Name in colours)
            assign(obj, "SymbolColour", list(colours.get(obj.Name, ())))


def _under_sheets(doc: Any, rows: Mapping[str, _Rows]) -> list[Any]:
    """Find the slabs that only stand for a deck or a roof panel, whose symbol shows the verdict."""
    sheets = [obj for obj in doc.Objects if obj.Name in rows and (is_a(obj, Deck) or is_a(obj, RoofPanel))]
    slabs = dict.fromkeys(slab for sheet in sheets for slab, _ in sheet.Targets)
    return [slab for slab in slabs if slab.Name not in rows and holds_shape(slab)]


def _links_left_out(doc: Any, rows: Mapping[str, _Rows]) -> list[Any]:
    """Find the links to members that are no members themselves. Unpainted, they would show their sources' verdicts."""
    links = (obj for obj in doc.Objects if obj.Name not in rows and is_link(obj) and holds_shape(obj))
    return [link for link in links if any(part.source.Name in rows for part in instances(link))]


def _paint_rows(obj: Any, rows: _Rows, tints: Mapping[str, Tint], results: Results, is_stale: bool) -> None:
    """Paint an object in its worst colour, and each of its parts in its own if it holds several members."""
    own_tints = {name: tints[name] for name in sorted(rows, key=lambda name: rows[name].severity)}
    worst = max(rows, key=lambda name: rows[name].severity)
    transparencies = {tint.transparency for tint in own_tints.values()}
    transparency = min(transparencies)
    # FreeCAD 1.1 draws a link all in one colour, so one that holds a slab beside members is see-through as a whole.
    if is_link(obj) and transparencies & {_SEE_THROUGH, _TINTED} and int(FreeCAD.Version()[0]) >= 1:
        transparency = max(transparency, _TINTED)
    whole = Tint(tints[worst].colour, transparency)
    # A stale object is all of one colour, since it may no longer have the parts that were checked.
    if is_stale or obj.Name in rows:
        paint(obj, whole, {})
    elif all(solid_name(name) == obj.Name for name in rows):
        paint(obj, whole, _fused_colours(obj, own_tints, results))
    else:
        paint(obj, whole, _part_colours(obj, own_tints))


def _fused_colours(obj: Any, tints: Mapping[str, Tint], results: Results) -> dict[str, Tint]:
    """Find the colour of each face and edge of an object that is one fused frame. The worst tint comes last."""
    rows = rows_of_elements(obj, list(tints), results)
    if rows is None:
        return {}
    elements = [f"{kind}{n + 1}" for kind in ("Face", "Edge") for n in range(len(getattr(obj.Shape, f"{kind}s")))]
    return {element: tints[rows[element]] if element in rows else _NO_MEMBER for element in elements}


def _lend_edges(links: Iterable[Any], rows: Mapping[str, _Rows], view: View) -> None:
    """Give a source's edges the colour of its worst link that does not pass.

    From FreeCAD 1.0 a link is drawn with its source's edges, and a slender one that fails would look as if it passed.
    """
    on_edges = {name: _worst(held) for name, held in rows.items()}
    for link in links:
        sources = {number: part.source for number, part in enumerate(instances(link), 1)}
        for row_name, shown in rows[link.Name].items():
            source = sources.get(part_number(row_name) or 1, link)
            if source.Name in on_edges and shown.status != PASS and shown.severity > on_edges[source.Name].severity:
                on_edges[source.Name] = shown
                source.ViewObject.LineColor = view.colour(shown)


def _part_colours(obj: Any, tints: Mapping[str, Tint]) -> dict[str, Tint]:
    """Find the colour of each element of a link array, or else of each face and edge, by FreeCAD's names for them.

    The tints come with the worst last, which is the one that shows on a face that members share.
    """
    by_number = {part_number(name): tint for name, tint in tints.items()}
    parts = instances(obj)
    if not parts:  # its members are lines
        return {f"Edge{number}": colour for number, colour in by_number.items()}
    colours = {}
    for path, numbered_parts in groupby(enumerate(parts, 1), key=lambda numbered: numbered[1].path):
        at_path = dict(numbered_parts)
        if len(at_path) == 1 and is_whole_element(path) and not obj.isDerivedFrom("App::LinkGroup"):
            colours[path] = by_number.get(min(at_path), _NO_MEMBER)
        else:
            colours |= _face_and_edge_colours(obj, path, at_path, by_number)
    return colours


def _face_and_edge_colours(
    obj: Any, path: str, parts: Mapping[int, Instance], tints: Mapping[int | None, Tint]
) -> dict[str, Tint]:
    """Give each face and edge at a path inside an object the colour of its part. A link's edges cannot be set."""
    shape = Part.getShape(obj, path)
    faces = dict(zip(parts, faces_of_parts(shape, list(parts.values())), strict=True))
    tinted = [(face, tint) for number, tint in tints.items() for face in faces.get(number or 0, ())]
    colours = {}
    for kind in ("Face",) if is_link(obj) else ("Face", "Edge"):
        by_hash = {subshape.hashCode(): tint for face, tint in tinted for subshape in getattr(face, f"{kind}s")}
        for number, subshape in enumerate(getattr(shape, f"{kind}s"), 1):
            colours[f"{path}{kind}{number}"] = by_hash.get(subshape.hashCode(), _NO_MEMBER)
    return colours


def _unpaint_all(objects: Iterable[Any]) -> None:
    # Bodies first, since they overwrite the colours of their features.
    for obj in sorted(objects, key=lambda obj: not obj.isDerivedFrom("PartDesign::Body")):
        unpaint(obj)
