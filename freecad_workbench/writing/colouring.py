"""Colours the model by a study's results, or gives it back its own look."""

from collections.abc import Iterable
from typing import Any

import FreeCAD

from calc_core.model.results import MemberResult, Results
from calc_core.report.colours import STALE, Colour, colour_of
from freecad_workbench.objects.properties import assign
from freecad_workbench.objects.proxies import studies
from freecad_workbench.reading.drawn import is_link
from freecad_workbench.writing.looks import paint, unpaint
from freecad_workbench.writing.result_properties import by_object

_NO_MEMBER = (0.8, 0.8, 0.8)


def show_colours(study: Any, results: Results) -> None:
    """Without the GUI there is nothing to paint; the colours appear when the file is opened in it."""
    members, stale = by_object(results), study.ResultState == STALE
    doc = study.Document
    for other in studies(doc):
        assign(other, "ShowColours", other is study)
    if not FreeCAD.GuiUp:
        return
    painted = [obj for obj in doc.Objects if obj.Name in members]
    kept = {obj.Name for obj in painted} | {
        f.Name for obj in painted if obj.isDerivedFrom("PartDesign::Body") for f in obj.Group
    }
    _unpaint(obj for obj in doc.Objects if obj.Name not in kept)
    for obj in painted:
        worst = max(members[obj.Name], key=lambda member: member.severity)
        colour = colour_of(STALE if stale else worst.status, worst.utilisation)
        several = worst.name != obj.Name and not stale and not is_link(obj)
        paint(obj, colour, _face_colours(obj, members[obj.Name]) if several else None)


def _face_colours(obj: Any, members: list[MemberResult]) -> list[Colour]:
    colours = {member.name: colour_of(member.status, member.utilisation) for member in members}
    by_face = {
        face.hashCode(): colours.get(f"{obj.Name}#{number}", _NO_MEMBER)
        for number, solid in enumerate(obj.Shape.Solids, 1)
        for face in solid.Faces
    }
    return [by_face.get(face.hashCode(), _NO_MEMBER) for face in obj.Shape.Faces]


def restore_colours(doc: Any) -> None:
    for study in studies(doc):
        assign(study, "ShowColours", False)
    if FreeCAD.GuiUp:
        _unpaint(doc.Objects)


def _unpaint(objects: Iterable[Any]) -> None:
    # Bodies first, since they overwrite the colours of their features.
    for obj in sorted(objects, key=lambda obj: not obj.isDerivedFrom("PartDesign::Body")):
        unpaint(obj)
