"""The part of `whole_check` that runs in FreeCAD: TASK MODEL FIGURES.json [BAYS BAYS STOREYS]."""

import json
import resource
import sys
from pathlib import Path
from typing import Any

import FreeCAD

from benchmarks.drawn_building import BAY, STOREY, bar, draw
from benchmarks.timing import timed
from freecad_workbench import api
from freecad_workbench.objects import proxies


def _checked(doc: Any) -> dict[str, Any]:
    seconds, found = timed(lambda: api.check(proxies.studies(doc)[0]), 1)
    floors = sum(load.Load_kN_per_m.z for load in _line_loads(doc) if load.Label.startswith("Floors")) * BAY
    return {
        "seconds": seconds,
        "utilisations": [member.utilisation for member in found.members],
        "imbalance": abs(found.total_reactions["Floors"][2] / floors + 1),
        "bytes": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024),
    }


def _line_loads(doc: Any) -> list[Any]:
    return [obj for obj in doc.Objects if proxies.is_a(obj, proxies.LineLoad)]


def main(task: str, model: str, figures: str, *size: str) -> None:
    """The tasks are 'draw', 'check', and 'change', which checks, changes, checks again and saves."""
    found: dict[str, Any] = {}
    if task == "draw":
        doc = FreeCAD.newDocument("Building")
        draw(doc, *map(int, size))
        doc.saveAs(model)
    else:
        # The first opening also loads FreeCAD's modules.
        FreeCAD.closeDocument(FreeCAD.openDocument(model).Name)
        found["opening"], doc = timed(lambda: FreeCAD.openDocument(model), 1)
        found["first"] = _checked(doc)
    if task == "change":
        beam = next(obj for obj in doc.Objects if obj.Name.startswith("Beam"))
        beam.Shape = bar((330, 160, 7.5, 11.5), (0, 0, STOREY), (BAY, 0, 0))
        found["member"] = _checked(doc)
        _line_loads(doc)[5].Load_kN_per_m = FreeCAD.Vector(0, 0, -7)
        found["load"] = _checked(doc)
        doc.save()
    Path(figures).write_text(json.dumps(found))


main(*sys.argv[1:])
