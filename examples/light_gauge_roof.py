"""A light-gauge roof: three cold-formed trusses with Z purlins, drawn as plain solids, with the bolts of one truss.

./structcheck run --gui examples/light_gauge_roof.py roof.FCStd
"""

import math
import sys
from itertools import pairwise
from typing import Any

import FreeCAD
from FreeCAD import Vector

from calc_core.report.summary import summary
from calc_core.sections import profiles
from examples.drawing import draw
from freecad_workbench import api

SPAN, HEEL, RISE, BAY, TRUSSES, PANELS = 9000, 600, 750, 3600, 3, 6  # mm
CHORD_DEPTH, PURLIN_DEPTH = 150, 150
ROOFING_KPA, SNOW_KPA = 0.2, 0.9

CHORD = profiles.lipped_c(CHORD_DEPTH, 65, 20, 2.4, 3)
WEB = profiles.lipped_c(100, 50, 15, 1.2, 2)
PURLIN = profiles.lipped_z(PURLIN_DEPTH, 55, 17, 1.8, 3)
STRAP = profiles.rod(12)


def top(x: float, y: float) -> Vector:
    return Vector(x, y, HEEL + RISE * (1 - abs(2 * x / SPAN - 1)))


def normal(x: float) -> Vector:
    """Of the roof."""
    return Vector(math.copysign(RISE, x - SPAN / 2), 0, SPAN / 2).normalize()


def truss(doc: Any, study: Any, name: str, y: float, bolted: bool) -> None:
    nodes = [SPAN * n / PANELS for n in range(PANELS + 1)]
    chords = [draw(doc, f"{name} bottom chord", CHORD, Vector(0, y, 0), Vector(SPAN, y, 0))]
    for side, (start, end) in zip("AB", pairwise((0, SPAN / 2, SPAN)), strict=True):
        chords.append(draw(doc, f"{name} top chord {side}", CHORD, top(start, y), top(end, y)))
    for chord in chords:
        api.set_member(chord, ends="rigid", cleats="supports")

    bars = [(f"post {n}", Vector(x, y, 0), top(x, y)) for n, x in enumerate(nodes, 1)]
    for n, (a, b) in enumerate(pairwise(nodes), 1):
        outer, inner = (a, b) if b <= SPAN / 2 else (b, a)
        bars.append((f"diagonal {n}", Vector(inner, y, 0), top(outer, y)))
    for label, start, end in bars:
        # The end posts are rigid, to keep the truss upright.
        is_end_post = start.x == end.x and start.x in (0, SPAN)
        bar = draw(doc, f"{name} {label}", CHORD if is_end_post else WEB, start, end, Vector(1, 0, 0))
        api.set_member(bar, ends="rigid" if is_end_post else "pinned", cleats="everywhere")
        for point in (start, end) if bolted and label.startswith("diagonal") else ():
            count = 4 if end.x in (0, SPAN) else 2
            api.add_sheet_joint(study, bar, point, "bolt", 12, per_row=count, end_distance_mm=36, bolt_class="8.8")
    api.add_support(study, (0, y, 0), "fork")
    api.add_support(study, (SPAN, y, 0), "roller")


def build(doc: Any) -> Any:
    """Draw the roof and load it. Returns the study."""
    study = api.add_study(doc, code="EN", material="S350GD")
    dead = api.add_load_case(study, "Roofing", kind="dead")
    snow = api.add_load_case(study, "Snow", kind="snow")
    lines = [n * BAY for n in range(TRUSSES)]
    for n, y in enumerate(lines, 1):
        truss(doc, study, f"T{n}", y, bolted=n == 2)

    panel = SPAN / PANELS
    places = [(n * panel, 1.0) for n in range(1, PANELS) if 2 * n != PANELS]
    places += [(x, 0.5) for x in (0, SPAN / 2 - 200, SPAN / 2 + 200, SPAN)]
    for n, (x, share) in enumerate(sorted(places), 1):
        lift, overhang = normal(x) * (CHORD_DEPTH + PURLIN_DEPTH) / 2, Vector(0, 60, 0)
        ends = [top(x, lines[0]) + lift - overhang, top(x, lines[-1]) + lift + overhang]
        # The top flange points up the slope.
        start, end = ends if x > SPAN / 2 else ends[::-1]
        purlin = draw(doc, f"Purlin {n}", PURLIN, start, end, normal(x))
        # The sheeting holds the top flange, and stays hold the bottom one over the trusses.
        api.set_member(
            purlin, ends="rigid", restraint_spacing_m=0, buckling_lengths_m=(BAY / 1000, 0), cleats="supports"
        )
        for case, pressure in ((dead, ROOFING_KPA), (snow, SNOW_KPA)):
            api.add_line_load(case, purlin, (0, 0, -pressure * share * panel / 1000))

    for n, (a, b) in enumerate(((0, 2 * panel), (2 * panel, 0), (SPAN, 4 * panel), (4 * panel, SPAN)), 1):
        rod = draw(doc, f"Roof tie {n}", STRAP, top(a, lines[0]), top(b, lines[1]))
        api.set_member(rod, role="tie", material="S235")
    doc.recompute()
    return study


if __name__ == "__main__":
    document = FreeCAD.newDocument("LightGaugeRoof")
    print(summary(api.check(build(document))))
    for name in sys.argv[1:2]:
        document.saveAs(name)
