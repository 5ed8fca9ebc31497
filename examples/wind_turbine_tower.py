"""A 29 m tower of a wind turbine, drawn as one tube, in an earthquake of intensity 9.

Its stresses are low, but its wall is thinner than SP 16.13330 allows for a slender tube, so it fails.

./structcheck run --gui examples/wind_turbine_tower.py tower.FCStd
"""

import sys
from typing import Any

import FreeCAD
import Part

from calc_core.report.summary import summary
from freecad_workbench import api

DIAMETER, WALL, HEIGHT = 2100, 10, 29000  # mm
NACELLE_KG = 6000


def build(doc: Any) -> Any:
    """Draw the tower and shake it. Returns the study."""
    tube = doc.addObject("Part::Feature", "Tower")
    tube.Shape = Part.makeCylinder(DIAMETER / 2, HEIGHT).cut(Part.makeCylinder(DIAMETER / 2 - WALL, HEIGHT))
    study = api.add_study(doc, code="SP", material="C245")
    api.add_support(study, (0, 0, 0), "fixed")
    api.add_mass(study, (0, 0, HEIGHT), mass_kg=NACELLE_KG)
    # The published example takes its masses unfactored.
    api.add_seismic(
        study, "Quake", intensity=9, soil="I", k0=1.0, k1=0.25, k_psi=1.5, k_a=1.2,
        mass_factors={"Self weight": 1.0},
    )  # fmt: skip
    doc.recompute()
    return study


if __name__ == "__main__":
    document = FreeCAD.newDocument("WindTurbineTower")
    results = api.check(build(document))
    print(summary(results))
    print(f"Period {results.modes[0].period:.3f} s; base shear {results.total_reactions['Quake'][0] / 1000:.1f} kN.")
    for name in sys.argv[1:2]:
        document.saveAs(name)
