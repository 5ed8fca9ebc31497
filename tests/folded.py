"""Draws cold-formed sections as a user would: a face with true arcs, extruded. Sizes are in millimetres."""

import FreeCAD
import numpy as np
import Part
from FreeCAD import Vector

from freecad_workbench import api
from tests.drawing import plain_study, solid

C200 = [(75, 25), (75, 0), (0, 0), (0, 200), (75, 200), (75, 175)]
Z150 = [(-55, 17), (-55, 0), (0, 0), (0, 150), (55, 150), (55, 133)]
HAT100 = [(-20, 0), (0, 0), (0, 100), (50, 100), (50, 0), (70, 0)]
GROOVED = [(65, 20), (65, 0), (0, 0), (0, 85), (12, 100), (0, 115), (0, 200), (65, 200), (65, 180)]
SIGMA = [(62, 20), (62, 0), (0, 0), (0, 45), (16, 61), (16, 139), (0, 155), (0, 200), (62, 200), (62, 180)]
CHANNEL = [(50, 0), (0, 0), (0, 150), (50, 150)]
ANGLE = [(50, 0), (0, 0), (0, 50)]


def folded_face(points, t, radius=0.0):
    """From its centre line. `radius` is the inside one."""
    points = np.array(points, dtype=float)
    along = np.diff(points, axis=0) / np.linalg.norm(np.diff(points, axis=0), axis=1)[:, None]
    left = along[:, ::-1] * [-1, 1]

    def at(point):
        return Vector(*point, 0)

    edges, ends = [], []
    for side in (t / 2, -t / 2):
        first = here = points[0] + side * left[0]
        for n in range(1, len(points) - 1):
            turn = np.arctan2(left[n - 1] @ along[n], along[n - 1] @ along[n])
            mitre = (left[n - 1] + left[n]) / (1 + np.cos(turn))
            corner, r = points[n] + side * mitre, radius and radius + t / 2 - side * np.sign(turn)
            start, end = (corner + way * r * np.tan(abs(turn) / 2) for way in (-along[n - 1], along[n]))
            edges.append(Part.makeLine(at(here), at(start)))
            if r:
                middle = corner + np.sign(turn) * r * mitre * (1 - np.cos(turn / 2))
                edges.append(Part.Arc(at(start), at(middle), at(end)).toShape())
            here = end
        last = points[-1] + side * left[-1]
        edges.append(Part.makeLine(at(here), at(last)))
        ends.append((at(first), at(last)))
    edges += [Part.makeLine(*pair) for pair in zip(*ends, strict=True)]
    return Part.Face(Part.Wire(Part.__sortEdges__(edges)))


def extruded(doc, face, start, end, up=(0, 0, 1), label="Member", centred=True):
    start, end = Vector(*start), Vector(*end)
    prism = face.extrude(Vector(0, 0, (end - start).Length))
    shift = -(face.CenterOfMass if centred else Vector())
    obj = solid(doc, label, prism)
    turn = FreeCAD.Rotation(Vector(), Vector(*up), end - start, "ZYX")
    obj.Placement = FreeCAD.Placement(start + turn.multVec(shift), turn)
    return obj


def thin_span(doc, points=C200, t=1.5, length=3000, radius=0.0, code="EN", grade="S350GD", **settings):
    """Along X on a fork and a roller, with the section's y up."""
    study, case = plain_study(doc, code, grade)
    face = points if isinstance(points, Part.Shape) else folded_face(points, t, radius)
    member = extruded(doc, face, (0, 0, 0), (length, 0, 0))
    api.set_member(member, **settings)
    api.add_support(study, (0, 0, 0), "fork")
    api.add_support(study, (length, 0, 0), "roller")
    return study, case, member


def thin_strut(doc, points=C200, t=1.5, length=3000, force=10.0, **options):
    study, case, member = thin_span(doc, points, t, length, **options)
    api.add_point_load(case, (length, 0, 0), (-force, 0, 0))
    return study, case, member


def thin_beam(doc, points=C200, t=1.5, length=3000, moment=2.0, **options):
    """Under a uniform moment that compresses the top."""
    study, case, member = thin_span(doc, points, t, length, **options)
    api.add_point_load(case, (0, 0, 0), moment_kNm=(0, moment, 0))
    api.add_point_load(case, (length, 0, 0), moment_kNm=(0, -moment, 0))
    return study, case, member
