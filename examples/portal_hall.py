"""A hall of tapered frames, with purlins, a roof of profiled deck and a composite mezzanine.

./structcheck run --gui examples/portal_hall.py hall.FCStd
"""

import math
import sys
from typing import Any

import FreeCAD
import Part
from FreeCAD import Vector

from calc_core.report.summary import summary
from calc_core.sections import profiles
from examples.drawing import draw
from freecad_workbench import api

SPAN, EAVES, SLOPE, BAY, FRAMES = 18000, 6000, 0.1, 6000, 3  # mm
WEBS, PLATES = (280, 760, 660, 760, 320), (10, 220, 14)
OUTSIDE = WEBS[0] / 2 + PLATES[2]  # from a foot to the outer face
PURLIN, PURLINS, LENGTH = 240, 5, BAY * (FRAMES - 1)
FLOOR = 3000


def on_roof(side: int, share: float, y: float, above: float) -> Vector:
    """From the eaves (0) to the ridge (1), square above the rafters."""
    run, angle = share * (SPAN / 2 + OUTSIDE), math.atan(SLOPE)
    x = run - OUTSIDE - above * math.sin(angle)
    return Vector(x if side < 0 else SPAN - x, y, EAVES + SLOPE * run + above * math.cos(angle))


def add_roof(doc: Any, study: Any) -> list[Any]:
    """Returns its two decks."""
    decks, outline = [], profiles.i_section(PURLIN, 120, 6.2, 9.8, 15)
    for side, name in ((-1, "Left"), (1, "Right")):
        for n in range(PURLINS):
            share = 0.1 + 0.87 * n / (PURLINS - 1)
            ends = [on_roof(side, share, y, PURLIN / 2) for y in (0, LENGTH)]
            purlin = draw(doc, f"{name} purlin {n + 1}", outline, ends[0], ends[1], Vector(side * SLOPE, 0, 1))
            api.set_member(purlin, restraint_spacing_m=2.0)  # by sag rods
        roof = doc.addObject("Part::Feature", f"{name}Roof")
        roof.Shape = Part.makeLine(*(on_roof(side, own, 0, PURLIN) for own in (0.08, 0.995))).extrude(
            Vector(0, LENGTH, 0)
        )
        decks.append(api.add_deck(study, roof, "H57-750-0.8"))
    return decks


def add_bracing(doc: Any) -> None:
    """Eaves struts, and crossed rods in the walls of the first bay."""
    for side, foot, knee in (("Left", 0, 200), ("Right", SPAN, SPAN - 200)):
        tops = [Vector(knee, y, EAVES - 700) for y in (0, BAY, LENGTH)]
        api.set_member(draw(doc, f"{side} strut", profiles.box(120, 120, 4), tops[0], tops[2]), ends="pinned")
        for n, y in enumerate((BAY, 0)):
            api.set_member(draw(doc, f"{side} rod {n + 1}", profiles.rod(20), Vector(foot, y, 0), tops[n]), role="tie")


def add_mezzanine(doc: Any, study: Any) -> Any:
    """On its own columns. Returns the slab."""
    left, near, size, depth = 2000, 1000, 4500, 240
    beam, column = profiles.i_section(depth, 120, 6.2, 9.8, 15), profiles.box(140, 140, 6)
    level = FLOOR - depth / 2
    for n in range(3):
        x = left + n * size / 2
        joist = draw(doc, f"Joist {n + 1}", beam, Vector(x, near, level), Vector(x, near + size, level))
        api.set_member(joist, ends="pinned" if n == 1 else "rigid")
    for row, y in zip("AB", (near, near + size), strict=True):
        draw(doc, f"Girder {row}", beam, Vector(left, y, level), Vector(left + size, y, level))
        for n, x in enumerate((left, left + size), 1):
            draw(doc, f"Post {row}{n}", column, Vector(x, y, 0), Vector(x, y, level), Vector(1, 0, 0))
            api.add_support(study, (x, y, 0), "fixed")
    slab = doc.addObject("Part::Feature", "Mezzanine")
    slab.Shape = Part.makeBox(size + 120, size + 120, 57 + 60, Vector(left - 60, near - 60, FLOOR))
    # m and k stand for the deck maker's values.
    return api.add_composite_slab(study, slab, "H57-750-0.8", 60, "B25", m_MPa=160, k_MPa=0.05, mesh_mm2_per_m=141)


def build(doc: Any) -> Any:
    """Draw the hall and load it. Returns the study."""
    study = api.add_study(doc, code="SP", material="C345")
    for y in range(0, LENGTH + 1, BAY):
        api.add_portal_frame(
            study, SPAN, EAVES, 0, 0, slope=SLOPE, restraint_mm=2000, web_depths_mm=WEBS, plates_mm=PLATES,
            origin=(0, y, 0),
        )  # fmt: skip
    add_bracing(doc)
    decks, slab = add_roof(doc, study), add_mezzanine(doc, study)
    finishes = api.add_load_case(study, "Finishes", "factory_finishes")
    api.add_area_load(finishes, decks, 0.3)
    api.add_area_load(finishes, slab, 1.0)
    api.add_snow(api.add_load_case(study, "Snow", "snow"), decks, region="III")
    api.add_area_load(api.add_load_case(study, "Office", "office"), slab, use="office")
    return study


if __name__ == "__main__":
    document = FreeCAD.newDocument("PortalHall")
    print(summary(api.check(build(document))))
    for name in sys.argv[1:2]:
        document.saveAs(name)
