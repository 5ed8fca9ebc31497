"""Kirsanov's suspension bridge of 120 m: one plane of cables, on a welded girder.

    ./structcheck run examples/suspension_bridge.py [bridge.FCStd]

The cable and the girder have his stiffnesses, and the loads are his. Deflection theory places the traffic.
"""

import sys
from typing import Any

import FreeCAD

from calc_core.model.materials import find_material
from calc_core.model.study import GRAVITY
from calc_core.report.summary import summary
from freecad_workbench import api

SPAN_M = 120
DEAD, LIVE, POINT = 29.42, 5.884, 98.07  # kN/m with the bridge's own weight, kN/m, and kN


def _weight_kN(obj: Any) -> float:
    material = find_material(obj.MemberGrade, "SP")
    assert material is not None
    return float(obj.Shape.Volume * 1e-12 * material.density * GRAVITY)


def build(doc: Any) -> Any:
    """Draw the bridge and load it. Returns the study."""
    study = api.add_study(doc, code="SP")
    members = api.add_suspension_bridge(
        study, SPAN_M * 1000, DEAD, LIVE, POINT, panels=48, anchorage=1.2, shortest_hanger_mm=2000, steel="C245",
        cable_mm=120.54, girder_mm=(1500, 303, 20, 30),
    )  # fmt: skip
    hung = sum(_weight_kN(obj) for name, obj in members.items() if name.startswith(("Girder", "Main", "Hanger")))
    (deck,) = doc.getObjectsByLabel("Deck")[0].Group
    deck.Load_kN_per_m = (0, 0, hung / SPAN_M - DEAD)
    api.add_combination(study, "Service", {"Self weight": 1, "Deck": 1, "Traffic": 1}, kind="service")
    for x in (0, SPAN_M * 1000):
        api.add_anchorage(study, (x, 0, 0), resistance_kN=150)
    for name in ("Left backstay", "Right backstay"):
        api.add_anchorage(
            study, min(members[name].Shape.Faces[1:], key=lambda face: face.CenterOfMass.z).CenterOfMass, 8000
        )
    return study


if __name__ == "__main__":
    document = FreeCAD.newDocument("SuspensionBridge")
    print(summary(api.check(build(document))))
    for path in sys.argv[1:2]:
        document.saveAs(path)
