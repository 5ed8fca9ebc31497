"""A small steel hall with a mezzanine, drawn as plain solids. Some of its members are overloaded on purpose.

./structcheck run --gui examples/steel_hall.py hall.FCStd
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

SPAN, EAVES, RIDGE, BAY, BAYS, FLOOR = 12000, 5500, 6500, 5000, 3, 2800  # mm
COLUMN = profiles.i_section(250, 260, 7.5, 12.5, 24)
RAFTER = profiles.i_section(330, 160, 7.5, 11.5, 18)
PURLIN = profiles.i_section(180, 91, 5.3, 8, 9)
GIRDER = profiles.i_section(220, 110, 5.9, 9.2, 12)
POST = profiles.box(100, 100, 5, 5)
BRACE = profiles.pipe(114.3, 4)


def roof(x: float, y: float) -> Vector:
    return Vector(x, y, RIDGE - (RIDGE - EAVES) * abs(2 * x / SPAN - 1))


def build(doc: Any) -> Any:
    """Draw the hall and load it. Returns the study."""
    study = api.add_study(doc, code="SP", material="C255")
    dead = api.add_load_case(study, "Roofing", kind="factory_finishes")
    snow = api.add_load_case(study, "Snow", kind="snow")
    wind = api.add_load_case(study, "Wind", kind="wind")
    stores = api.add_load_case(study, "Stores", kind="storage")
    lines = [n * BAY for n in range(BAYS + 1)]

    for n, y in enumerate(lines, 1):
        share = 0.5 if y in (lines[0], lines[-1]) else 1.0
        for side, x, pressure_kPa in (("A", 0, 0.30), ("B", SPAN, 0.19)):
            column = draw(doc, f"Column {side}{n}", COLUMN, Vector(x, y, 0), roof(x, y), Vector(1, 0, 0))
            draw(doc, f"Rafter {side}{n}", RAFTER, roof(x, y), roof(SPAN / 2, y))
            api.add_support(study, (x, y, 0), "fixed")
            api.add_line_load(wind, column, (pressure_kPa * share * BAY / 1000, 0, 0))

    purlins = [SPAN * n // 6 for n in range(7)]
    slope = math.cos(math.atan2(RIDGE - EAVES, SPAN / 2))
    for bay, (near, far) in enumerate(pairwise(lines), 1):
        for n, x in enumerate(purlins, 1):
            purlin = draw(doc, f"Purlin {bay}.{n}", PURLIN, roof(x, near), roof(x, far))
            # The sheeting holds the top flange.
            api.set_member(purlin, ends="pinned", restraint_spacing_m=0, slenderness_category="none")
            width = SPAN / 6000 * (0.5 if x in (0, SPAN) else 1.0)
            # Snow drifts over the last bay, against a taller neighbour.
            api.add_line_load(snow, purlin, (0, 0, -width * (3.0 if bay == BAYS else 1.0)))
            api.add_line_load(dead, purlin, (0, 0, -width * 0.3 / slope))

    for n, (x, next_x) in enumerate(pairwise(purlins), 1):
        near, far = (BAY, 2 * BAY) if n % 2 else (2 * BAY, BAY)
        brace = draw(doc, f"Roof brace {n}", BRACE, roof(x, near), roof(next_x, far))
        api.set_member(brace, ends="pinned", slenderness_category="bracing")
    for side, x in (("A", 0), ("B", SPAN)):
        brace = draw(doc, f"Wall brace {side}", BRACE, Vector(x, BAY, 0), roof(x, 2 * BAY))
        api.set_member(brace, ends="pinned", slenderness_category="bracing")

    for n, y in enumerate(lines[:2], 1):
        post = draw(doc, f"Post {n}", POST, Vector(4500, y, 0), Vector(4500, y, FLOOR), Vector(1, 0, 0))
        api.set_member(post, slenderness_category="secondary")
        api.add_support(study, (4500, y, 0), "fixed")
        draw(doc, f"Floor girder {n}", GIRDER, Vector(0, y, FLOOR), Vector(4500, y, FLOOR))
    for n, x in enumerate((0, 1500, 3000, 4500), 1):
        joist = draw(doc, f"Joist {n}", GIRDER, Vector(x, 0, FLOOR), Vector(x, BAY, FLOOR))
        api.set_member(joist, ends="pinned", restraint_spacing_m=0, slenderness_category="none")
        api.add_line_load(stores, joist, (0, 0, -9.5 * (0.75 if x in (0, 4500) else 1.5)))
    doc.recompute()
    return study


if __name__ == "__main__":
    document = FreeCAD.newDocument("SteelHall")
    print(summary(api.check(build(document))))
    for name in sys.argv[1:2]:
        document.saveAs(name)
