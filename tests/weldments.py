"""Frames drawn in FreeCAD as separate bars and plates, which can be fused into one solid. Sizes are in millimetres."""

from itertools import pairwise, product

import numpy as np
import Part
from FreeCAD import Matrix, Vector

from calc_core.framing.slicing import axes_along
from calc_core.sections import profiles


def polygon(outline):
    """Return the wires of an outline."""
    rings = [outline.rings[0], *(ring[::-1] for ring in outline.rings[1:])]
    return [Part.makePolygon([Vector(x, y, 0) for x, y in (*ring, ring[0])]) for ring in rings]


def pipe(diameter, wall):
    return [Part.Wire(Part.makeCircle(diameter / 2 - inset)) for inset in (0, wall)]


def rod(diameter):
    return [Part.Wire(Part.makeCircle(diameter / 2))]


def box(height, width, wall):
    return polygon(profiles.box(height, width, wall))


def rectangle(height, width):
    return polygon(profiles.rectangle(height, width))


def _placed(wire, start, direction):
    along, y, z = axes_along(direction, np.array([1.0, 0, 0] if abs(direction[2]) > 0.999 else [0, 0, 1.0]))
    wire = wire.copy()
    wire.transformShape(Matrix(*np.vstack([np.c_[y, z, along, start], [0, 0, 0, 1]]).ravel()))
    return wire


def plate(low, high):
    return Part.makeBox(*np.subtract(high, low).tolist(), Vector(*low))


class Frame:
    """Bars, each as the solid inside its outer surface and that of its bore; and plates."""

    def __init__(self):
        self.bars = []
        self.plates = []

    def bar(self, wires, start, end, against=(), mitres=(None, None)):
        """Add a bar. It is cut to fit `against` some earlier ones, or mitred with bars that lead to given points."""
        start, end = np.array(start, dtype=float), np.array(end, dtype=float)
        along = (end - start) / np.linalg.norm(end - start)
        first, last = (
            point + sign * 400 * along * (to is not None)
            for point, sign, to in zip((start, end), (-1, 1), mitres, strict=True)
        )
        solids = [Part.Face(_placed(wire, first, along)).extrude(Vector(*(last - first))) for wire in wires]
        tools = [self.bars[number][0] for number in against]
        for point, outwards, towards in zip((start, end), (-along, along), mitres, strict=True):
            if towards is not None:
                onwards = (towards - point) / np.linalg.norm(towards - point)
                tools.append(Part.makeCylinder(2000, 2000, Vector(*point), Vector(*(outwards + onwards))))
        for tool in tools:
            solids = [max(solid.cut(tool).Solids, key=lambda piece: piece.Volume) for solid in solids]
        self.bars.append(solids)
        return len(self.bars) - 1

    def mitred(self, wires, *points):
        """Add a chain of mitred bars, which is a ring if it ends where it starts."""
        points = [np.array(point, dtype=float) for point in points]
        is_ring = np.array_equal(points[0], points[-1])
        beside = [points[-2] if is_ring else None, *points, points[1] if is_ring else None]
        return [self.bar(wires, *ends, mitres=(beside[n], beside[n + 3])) for n, ends in enumerate(pairwise(points))]

    def bent(self, wires, radius, *points):
        """Add one bar that is bent round each inner point."""
        points = np.array(points, dtype=float)
        directions = np.diff(points, axis=0) / np.linalg.norm(np.diff(points, axis=0), axis=1)[:, None]
        edges = []
        here = points[0]
        for corner, (before, after) in zip(points[1:-1], pairwise(directions), strict=True):
            half = np.arccos(before @ after) / 2
            leg = radius * np.tan(half)
            middle = corner + (after - before) / np.linalg.norm(after - before) * radius * (1 / np.cos(half) - 1)
            if np.linalg.norm(corner - leg * before - here) > 1e-6:
                edges.append(Part.makeLine(tuple(here), tuple(corner - leg * before)))
            here = corner + leg * after
            edges.append(Part.Arc(Vector(*(corner - leg * before)), Vector(*middle), Vector(*here)).toShape())
        path = Part.Wire([*edges, Part.makeLine(tuple(here), tuple(points[-1]))])
        self.bars.append([path.makePipeShell([_placed(wire, points[0], directions[0])], True, False) for wire in wires])
        return len(self.bars) - 1

    def drill(self, number, tool):
        self.bars[number][0] = self.bars[number][0].cut(tool)

    def apart(self):
        """Return the solids of the bars, and then those of the plates."""
        return [*(outer.cut(bores) if bores else outer for outer, *bores in self.bars), *self.plates]

    def fused(self, refined=True):
        first, *others = self.apart()
        whole = first.fuse(others) if others else first
        # FreeCAD 0.20 refines some frames with closed hollows wrongly.
        tidy = whole.copy().removeSplitter() if refined else whole
        return tidy if abs(tidy.Volume / whole.Volume - 1) < 1e-6 else whole


def table(wires, width, length=1400, depth=800, height=900):
    """A mitred top on four legs, with a rail between two of them. The legs stand on plates."""
    frame = Frame()
    corners = [(0, 0), (length, 0), (length, depth), (0, depth)]
    top = frame.mitred(wires, *((x, y, height) for x, y in (*corners, corners[0])))
    legs = [
        frame.bar(wires, (x, y, 0), (x, y, height), against=(top[n], top[n - 1])) for n, (x, y) in enumerate(corners)
    ]
    frame.bar(wires, (0, 0, 250), (length, 0, 250), against=legs[:2])
    frame.plates += [plate((x - width, y - width, -8), (x + width, y + width, 0)) for x, y in corners]
    return frame


def ladder(rail, rung, width=450, height=2400, pitch=280):
    frame = Frame()
    rails = [frame.bar(rail, (0, y, 0), (0, y, height)) for y in (0, width)]
    for z in np.arange(pitch, height - 100, pitch):
        frame.bar(rung, (0, 0, z), (0, width, z), against=rails)
    return frame


def truss(chord, web, panels=4, bay=1000, height=700, gap=70):
    """A Warren truss, whose web is cut to fit its chords."""
    frame = Frame()
    span = panels * bay
    chords = [
        frame.bar(chord, (-100, 0, 0), (span + 100, 0, 0)),
        frame.bar(chord, (bay / 2 - 200, 0, height), (span - bay / 2 + 200, 0, height)),
    ]
    for panel, side in product(range(panels), (-1, 1)):
        middle = (panel + 0.5) * bay
        frame.bar(web, (middle + side * (bay - gap) / 2, 0, 0), (middle + side * gap / 2, 0, height), against=chords)
    return frame


def portal(wires, width, span=5000, eaves=3000, rise=600):
    """A pitched portal with mitred knees, on base plates."""
    frame = Frame()
    frame.mitred(wires, (0, 0, 0), (0, 0, eaves), (span / 2, 0, eaves + rise), (span, 0, eaves), (span, 0, 0))
    frame.plates += [plate((x - width, -width, -20), (x + width, width, 0)) for x in (0, span)]
    return frame


def building(column, beam, bays=(2, 1), bay=4000, storeys=2, storey=3000, above=300):
    """A grid of columns, and beams that are cut to fit between them."""
    frame = Frame()
    places = list(product(range(bays[0] + 1), range(bays[1] + 1)))
    columns = {
        (i, j): frame.bar(column, (i * bay, j * bay, 0), (i * bay, j * bay, storeys * storey + above))
        for i, j in places
    }
    for level, (i, j), (di, dj) in product(range(1, storeys + 1), places, ((1, 0), (0, 1))):
        if (i + di, j + dj) in columns:
            ends = [(m * bay, n * bay, level * storey) for m, n in ((i, j), (i + di, j + dj))]
            frame.bar(beam, *ends, against=(columns[i, j], columns[i + di, j + dj]))
    return frame
