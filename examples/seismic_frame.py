"""A three-storey steel frame with a plant on its roof, in an earthquake of intensity 8, and with a column lost.

./structcheck run --gui examples/seismic_frame.py frame.FCStd
"""

import sys
from itertools import pairwise, product
from typing import Any

import FreeCAD
from FreeCAD import Vector

from calc_core.report.summary import summary
from calc_core.sections import profiles
from examples.drawing import draw
from freecad_workbench import api

XS, YS, LEVELS = (0, 6000, 12000), (0, 5000, 10000), (0, 3500, 7000, 10500)  # mm
COLUMN = profiles.box(300, 300, 12)
BEAM = profiles.box(260, 160, 8)


def build(doc: Any) -> Any:
    """Draw the frame and load it. Returns the study."""
    study = api.add_study(doc, code="SP", material="C255")
    floors = api.add_load_case(study, "Floors", kind="concrete_weight")
    offices = api.add_load_case(study, "Offices", kind="office")
    columns = {}
    for (a, x), (n, y) in product(zip("ABC", XS, strict=True), enumerate(YS, 1)):
        for storey, (foot, head) in enumerate(pairwise(LEVELS), 1):
            label = f"Column {a}{n}.{storey}"
            columns[label] = draw(doc, label, COLUMN, Vector(x, y, foot), Vector(x, y, head), Vector(1, 0, 0))
            api.set_member(columns[label], ends="rigid")
        api.add_support(study, (x, y, 0), "fixed")

    for storey, z in enumerate(LEVELS[1:], 1):
        lines = [((a, y), (b, y)) for y in YS for a, b in pairwise(XS)]
        lines += [((x, a), (x, b)) for x in XS for a, b in pairwise(YS)]
        beams = [
            draw(doc, f"Beam {storey}.{n}", BEAM, Vector(*a, z), Vector(*b, z)) for n, (a, b) in enumerate(lines, 1)
        ]
        for beam in beams:
            # The slab holds them sideways.
            api.set_member(beam, ends="rigid", restraint_spacing_m=0, slenderness_category="none")
        api.add_area_load(floors, beams, pressure_kPa=3.5)
        api.add_area_load(offices, beams, pressure_kPa=2.0)

    api.add_mass(study, (XS[-1], YS[-1], LEVELS[-1]), mass_kg=4000)
    api.add_seismic(study, "Quake", intensity=8, soil="II", k0=1.0, k1=0.25, k_psi=1.3)
    api.add_removal(study, columns["Column B1.1"])
    doc.recompute()
    return study


if __name__ == "__main__":
    document = FreeCAD.newDocument("SeismicFrame")
    results = api.check(build(document))
    print(summary(results))
    print(*results.components[0].notes)
    for name in sys.argv[1:2]:
        document.saveAs(name)
