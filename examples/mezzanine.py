"""The model of docs/tutorial.md: plain solids, with no study."""

from typing import Any

import FreeCAD
from FreeCAD import Vector

from calc_core.sections import profiles
from examples.drawing import draw

SPAN, WIDTH, FLOOR = 6000, 4000, 3000  # mm
POST = profiles.i_section(190, 200, 6.5, 10)
BEAM = profiles.i_section(180, 91, 5.3, 8)


def build(doc: Any) -> None:
    for side, y in (("A", 0), ("B", WIDTH)):
        for n, x in enumerate((0, SPAN), 1):
            draw(doc, f"Post {side}{n}", POST, Vector(x, y, 0), Vector(x, y, FLOOR), Vector(1, 0, 0))
        draw(doc, f"Girder {side}", BEAM, Vector(0, y, FLOOR), Vector(SPAN, y, FLOOR))
    for n, x in enumerate(range(0, SPAN + 1, 1500), 1):
        draw(doc, f"Joist {n}", BEAM, Vector(x, 0, FLOOR), Vector(x, WIDTH, FLOOR))
    doc.recompute()


if __name__ == "__main__":
    build(FreeCAD.newDocument("Mezzanine"))
