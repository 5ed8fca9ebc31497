"""Reads a fused frame from its operands, which know their materials and settings.

A fusion stays whole if it is one bar, a slab or a block, or if its operands do not make it up.
"""

from collections.abc import Sequence
from functools import cached_property
from itertools import combinations
from typing import Any, NamedTuple

import FreeCAD
import numpy as np
import Part

from calc_core.base.arrays import Array
from calc_core.framing.bars import find_bars
from calc_core.model.solids import Solid
from freecad_workbench.document.meshing import triangles_of
from freecad_workbench.document.units import MM

_TOUCH_MM = 0.01
_SAME_VOLUME = 1e-6
_MOST_LOST = 0.01  # of the volume, which fillets may have added to the operands
_SLENDER = 2  # length over width
_WIDEST_BAR_MM = 1500
_COMPACT = 0.5  # the share of the box around it that a slab or a block fills, and no frame does
_PARALLEL = 0.98  # a cosine; a haunch is within it
_ALONG = 0.25  # bars that share more of the shorter one's length are parts of one section
_OFF_SKIN_MM = 0.5  # by which two meshes of one curved face may differ
_SAMPLES = 20  # of each kind


class Piece(NamedTuple):
    """One part of a fused solid."""

    shape: Any
    operands: tuple[int, ...]  # the numbers of the solids that it is made of, the largest first; none for what is left


class Split:
    """The parts of one fused solid."""

    def __init__(self, solid: Any, pieces: list[Piece]) -> None:
        self.solid = solid
        self.pieces = pieces

    @cached_property
    def faces(self) -> list[set[int]]:
        """The numbers of the solid's faces that lie on each piece. A refined face may lie on several."""
        boxes = [_box_around(piece.shape) for piece in self.pieces]
        skins = [_triangles(piece.shape) for piece in self.pieces]
        faces: list[set[int]] = [set() for _ in self.pieces]
        for number, face in enumerate(self.solid.Faces):
            triangles = _triangles(face)
            box = face.BoundBox
            near = [index for index, around in enumerate(boxes) if around.intersect(box)]
            for index in [index for index in near if _any_lies_on(triangles, skins[index])] or near:
                faces[index].add(number)
        return faces


def split(
    solid: Any, operands: Sequence[Any], *, is_plain: bool, has_own_body: bool, is_assembly: bool
) -> Split | None:
    """Divide a solid among the operands, which lie where it does; None if it is better read whole.

    `is_plain` says that nothing was done to it after fusing, and `has_own_body` that it may hold more than them. The
    parts of an assembly are kept apart whatever their shapes.
    """
    if not is_assembly and _Spread.of(solid).fill > _COMPACT:
        return None
    try:
        pieces = _lying_in(solid, operands) if is_plain else _trimmed_to(solid, operands, has_own_body)
        if len(pieces) > 1 and not is_assembly:
            pieces = _as_frame(solid, _with_sections_united(pieces))
    except (Part.OCCError, RuntimeError, ValueError):
        return None
    return Split(solid, pieces) if len(pieces) > 1 else None


def _lying_in(solid: Any, operands: Sequence[Any]) -> list[Piece]:
    """Take the operands that show on a solid; none if they cannot make it up, as when a recompute waits."""
    box = _box_around(solid)
    skin = _triangles(solid)
    pieces = [
        Piece(operand, (number,))
        for number, operand in enumerate(operands)
        if box.isInside(operand.BoundBox.Center) and _any_lies_on(_triangles(operand), skin)
    ]
    return pieces if sum(piece.shape.Volume for piece in pieces) > (1 - _MOST_LOST) * solid.Volume else []


def _trimmed_to(solid: Any, operands: Sequence[Any], has_own_body: bool) -> list[Piece]:
    """Take from each operand what was cut from the fusion; none if the solid holds more than they and its own body."""
    pieces = []
    for number, operand in enumerate(operands):
        left = operand.common(solid).Solids if operand.BoundBox.intersect(solid.BoundBox) else []
        is_whole = len(left) == 1 and left[0].Volume > (1 - _SAME_VOLUME) * operand.Volume
        pieces += [Piece(shape, (number,)) for shape in ([operand] if is_whole else left)]
    if not pieces:
        return []
    rest = solid.cut([operands[number] for number in {piece.operands[0] for piece in pieces}]).Solids
    if has_own_body:
        return [*(Piece(shape, ()) for shape in rest), *pieces]
    return pieces if sum(shape.Volume for shape in rest) < _MOST_LOST * solid.Volume else []


class _Spread(NamedTuple):
    """The box that has a solid's centroid and its second moments."""

    centre: Array
    axis: Array  # of its length
    sizes: Array  # thickness, width and length
    volume: float  # of the solid

    @classmethod
    def of(cls, solid: Any) -> "_Spread":
        inertia = np.array(solid.MatrixOfInertia.A).reshape(4, 4)[:3, :3] / solid.Volume
        variances, axes = np.linalg.eigh(np.trace(inertia) / 2 * np.eye(3) - inertia)
        return cls(np.array(tuple(solid.CenterOfMass)), axes[:, 2], np.sqrt(12 * np.abs(variances)), abs(solid.Volume))

    @property
    def fill(self) -> float:
        return float(self.volume / self.sizes.prod())

    @property
    def is_slender(self) -> bool:
        _, width, length = self.sizes
        return bool(length > _SLENDER * width and width < _WIDEST_BAR_MM)

    def runs_along(self, other: "_Spread") -> bool:
        """Tell whether two slender solids are parallel, and share much of their length."""
        if not (self.is_slender and other.is_slender and abs(self.axis @ other.axis) > _PARALLEL):
            return False
        lengths = self.sizes[2], other.sizes[2]
        shared = sum(lengths) / 2 - abs((other.centre - self.centre) @ self.axis)
        return bool(shared > _ALONG * min(lengths))


def _with_sections_united(pieces: list[Piece]) -> list[Piece]:
    """Fuse the pieces that are one section: a web and its flanges, or bars that fill the same space."""
    spreads = [_Spread.of(piece.shape) for piece in pieces]
    boxes = [_box_around(piece.shape) for piece in pieces]
    groups = {number: [number] for number in range(len(pieces))}
    for one, other in combinations(range(len(pieces)), 2):
        may_unite = groups[one] is not groups[other] and boxes[one].intersect(boxes[other])
        if may_unite and spreads[one].runs_along(spreads[other]) and _touch(pieces[one], pieces[other]):
            united = sorted(groups[one] + groups[other])
            groups |= dict.fromkeys(united, united)
    return [_united([pieces[index] for index in group]) for number, group in groups.items() if group[0] == number]


def _touch(one: Piece, other: Piece) -> bool:
    return bool(one.shape.distToShape(other.shape)[0] < _TOUCH_MM)


def _united(pieces: list[Piece]) -> Piece:
    first, *others = sorted(pieces, key=lambda piece: -piece.shape.Volume)
    if not others:
        return first
    (solid,) = first.shape.fuse([piece.shape for piece in others]).removeSplitter().Solids
    return Piece(solid, tuple(number for piece in (first, *others) for number in piece.operands))


def _as_frame(solid: Any, pieces: list[Piece]) -> list[Piece]:
    """Return the pieces, unless there is no bar among them, or the solid is itself one."""
    slender = [spread for spread in (_Spread.of(piece.shape) for piece in pieces) if spread.is_slender]
    if len(pieces) < 2 or not slender:
        return []
    vertices, triangles = triangles_of(solid)
    whole = Solid(name="", label="", owner="", vertices=vertices * MM, triangles=triangles, volume=solid.Volume * MM**3)
    bars, _ = find_bars([whole])
    if not bars or (len(slender) > 1 and any(bar.gaps for bar in bars)):
        return pieces
    # A bar may be read in spite of what is fixed to its end, be that a stiffener or a whole post.
    longest_stiffener = _SLENDER * max(bar.depth for bar in bars) / MM
    across = (spread for spread in slender if all(abs(spread.axis @ bar.direction) < _PARALLEL for bar in bars))
    return pieces if any(spread.sizes[2] > longest_stiffener for spread in across) else []


def _box_around(shape: Any) -> Any:
    box = shape.copy().BoundBox  # of a copy, which lacks the triangles that lie inside a curved face
    box.enlarge(_TOUCH_MM)
    return box


def _triangles(shape: Any) -> Array:
    """Mesh a shape, as [triangle, corner, xyz], without the triangles that have no area."""
    vertices, numbers = triangles_of(shape)
    triangles = vertices[numbers]
    return np.asarray(triangles[np.linalg.norm(_normals(triangles), axis=1) > _TOUCH_MM**2])


def _normals(triangles: Array) -> Array:
    return np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])


def _any_lies_on(triangles: Array, skin: Array) -> bool:
    """Tell whether any of some triangles lies on a skin, and faces the same way. Asking the solid is far slower."""
    areas = np.linalg.norm(_normals(triangles), axis=1)
    # The largest, and some from all over.
    samples = triangles[[*np.argsort(areas)[-_SAMPLES:], *range(0, len(areas), max(1, len(areas) // _SAMPLES))]]
    normals, sample_normals = (each / np.linalg.norm(each, axis=1)[:, None] for each in map(_normals, (skin, samples)))
    sample, triangle = np.nonzero(sample_normals @ normals.T > _PARALLEL)
    to_corners = skin[triangle] - samples[sample].mean(axis=1)[:, None]  # [pair, corner, xyz]
    is_level = np.abs(np.einsum("px,px->p", to_corners[:, 0], normals[triangle])) < _OFF_SKIN_MM
    to_corners, normals = to_corners[is_level], normals[triangle[is_level]]
    sides = np.einsum("pcx,px->pc", np.cross(to_corners, np.roll(to_corners, -1, axis=1)), normals)
    return bool((sides > -_TOUCH_MM).all(axis=1).any())


def motion_between(original: Any, copy: Any) -> Any:
    """Find the matrix that turns, mirrors and shifts a solid onto a copy of it; None if the other is no copy."""
    if original.isPartner(copy):
        return copy.Placement.multiply(original.Placement.inverse()).toMatrix()
    if any(original.countElement(kind) != copy.countElement(kind) for kind in ("Vertex", "Edge", "Face")):
        return None
    before, after = _landmarks(original), _landmarks(copy)
    left, _, right = np.linalg.svd((after - after.mean(axis=0)).T @ (before - before.mean(axis=0)))
    for handedness in (1, -1):
        matrix = np.eye(4)
        matrix[:3, :3] = left @ np.diag([1, 1, handedness * np.sign(np.linalg.det(left @ right))]) @ right
        matrix[:3, 3] = after.mean(axis=0) - matrix[:3, :3] @ before.mean(axis=0)
        if np.abs(before @ matrix[:3, :3].T + matrix[:3, 3] - after).max() < _TOUCH_MM:
            return FreeCAD.Matrix(*matrix.flat)
    return None


def _landmarks(solid: Any) -> Array:
    """List a solid's corners and the centroids of its outlines, in an order that a copy keeps."""
    points = [*(vertex.Point for vertex in solid.Vertexes), *(wire.CenterOfMass for wire in solid.Wires)]
    return np.array([tuple(point) for point in points])


def moved(shape: Any, motion: Any) -> Any:
    """Move a solid. Unless it is mirrored, its own axes turn with it."""
    return shape.transformed(motion, copy=motion.determinant() < 0).Solids[0]
