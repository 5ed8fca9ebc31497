"""What each object was when a study was checked, so that a later change can be told from a mere recompute.

A signature covers all that `reading` takes from an object, also through its links, its sources and its containers.
The operands of a fused frame have signatures of their own. Visibility is no part of it, and a label only by its
meaning: people hide and rename things while they read results.
A study's own signature lists the objects that its rules by name and by storey mean.
Saved files hold signatures, so a change in what one lists needs a new `VERSION`, with the old way kept for old files.
"""

import hashlib
import math
from collections.abc import Callable, Sequence
from typing import Any

import FreeCAD
import numpy as np
import Part

from calc_core.base.arrays import Array
from calc_core.base.errors import CheckError
from calc_core.model.element_types import FRAMING
from calc_core.model.labels import meaning_of
from freecad_workbench.document.copies import volume_of
from freecad_workbench.document.drawn import (
    STAND_INS,
    container_placement,
    drawn_in,
    element_type,
    holds_shape,
    is_link,
    origins,
)
from freecad_workbench.document.forms import corners_of, matrix_of
from freecad_workbench.document.ifc_stand_ins import ifc_digest
from freecad_workbench.document.instances import Instance, drawn_solids
from freecad_workbench.document.marks import is_glazing, load_bearing, shape_flaw, structural_type
from freecad_workbench.document.materials import material_within
from freecad_workbench.document.properties import has_own
from freecad_workbench.document.storeys import Storeys
from freecad_workbench.objects import proxies
from freecad_workbench.objects.corrections import read_omissions
from freecad_workbench.objects.member_settings import part_settings, stored_settings

VERSION = 3
Signature = list[Any]  # of numbers and strings
Signer = Callable[[Any], Signature | None]

# In radians per mm: oblique, unrelated, and short enough to tell the corners of a thin bar apart.
_WAVES = np.array([[0.0131, 0.0217, -0.0173], [-0.0719, 0.0433, 0.0971], [0.2393, -0.3109, 0.1747]])
_PHASE = 1.0  # in radians, so that a wave is neither even nor odd
_OWN_AXES = (FreeCAD.Vector(1, 0, 0), FreeCAD.Vector(0, 1, 0))


def signature(obj: Any, version: int = VERSION) -> Signature | None:
    """Take an object's signature. One that has no bearing on results has none."""
    if proxies.is_a(obj, proxies.Study):
        selected = {drawn.Name for chosen in obj.Selection for drawn in drawn_in(chosen)}
        return signature_of_inputs(obj) + sorted(selected) + _meant_by_rules(obj)
    if proxies.is_a(obj, proxies.Proxy):
        return signature_of_inputs(obj)
    if proxies.is_a(obj.getLinkedObject(True), proxies.Proxy):  # a check refuses it, so it makes results stale
        return [obj.Name]
    if holds_shape(obj):
        drawn = _signature_of_drawn(obj)
        return drawn if version < 3 else [*(drawn or ()), *_since_version_3(obj, has_shape=bool(drawn))] or None
    if obj.Name == STAND_INS:
        return [ifc_digest(obj.Document)]
    return None


def _meant_by_rules(study: Any) -> list[str]:
    """List the objects that each rule by name or by storey means."""
    try:
        rules = [rule for rule in read_omissions(study.LeftOut) if rule.by in ("name", "storey")]
    except CheckError:  # a check refuses it, and its text is in the signature
        return []
    if not rules:
        return []
    storeys = Storeys(study.Document)
    drawn = list(filter(holds_shape, study.Document.Objects))
    return [
        " ".join(sorted(obj.Name for obj in drawn if rule.matches(obj.Label if rule.by == "name" else storeys.of(obj))))
        for rule in rules
    ]


def signatures(study: Any, sign: Signer = signature) -> dict[str, Signature]:
    """Take the signature of each object that bears on a study's results, by its name. Another study's loads do not."""
    in_study = {study, *proxies.children(study, proxies.Proxy)}
    objects = (obj for obj in study.Document.Objects if obj in in_study or not proxies.is_a(obj, proxies.Proxy))
    by_name = {obj.Name: sign(obj) for obj in objects}
    return {name: values for name, values in by_name.items() if values is not None}


def same(one: Signature | None, other: Signature | None) -> bool:
    """Compare two signatures, allowing for the rounding of a recompute."""
    if one is None or other is None or len(one) != len(other):
        return one == other
    return all(map(_same_value, one, other))


def _same_value(one: Any, other: Any) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-6)
    return bool(one == other)


def signature_of_inputs(obj: Any) -> Signature:
    """List the inputs of one of our objects, and the names of those that it holds."""
    inputs = [(field, getattr(obj, field.name)) for field in obj.Proxy.FIELDS if field.group == proxies.INPUT]
    values = [value for field, value in inputs if not field.later]
    # Earlier files lack a field that came later, so at its usual value it must not count.
    values += [(field.name, value) for field, value in inputs if field.later and value != field.usual]
    children = proxies.children(obj, proxies.Proxy) if hasattr(obj, "Group") else []
    return _flattened(values) + sorted(child.Name for child in children)


def _flattened(value: Any) -> list[Any]:
    """Spread vectors and lists into single values, and give objects by their names."""
    if hasattr(value, "Name"):
        return [value.Name]
    if value is None or isinstance(value, str | int | float):
        return [value]
    return [single for inner in value for single in _flattened(inner)]


def _signature_of_drawn(obj: Any) -> Signature | None:
    """Sum up the solids, faces or line members of an object, and what the user has said of them."""
    parts = drawn_solids(obj)
    shapes = [part.shape for part in parts] or _faces_or_lines(obj)
    if not shapes:
        return None
    container = container_placement(obj)
    geometry = [value for shape in shapes for value in _geometry(shape, container)]
    # A link keeps its shape until its own document is recomputed, but shows that of another file at once.
    elsewhere = dict.fromkeys(part.source for part in parts if part.source.Document is not obj.Document)
    return [*geometry, *(Part.getShape(source).Length for source in elsewhere), _description(obj, parts)]


def _since_version_3(obj: Any, has_shape: bool) -> Signature:
    """List what the earlier signatures left out: refined types, flaws, labels, and members that have no shape."""
    if not has_shape:
        return [structural_type(obj), _description(obj, ())] if element_type(obj) in FRAMING else []
    sources = (
        dict.fromkeys(part.source for part in drawn_solids(obj)) if is_link(obj) or has_own(obj, "Links") else [obj]
    )
    of_sources = (text for source in sources for text in (structural_type(source), shape_flaw(source)))
    return [*of_sources, *meaning_of(obj.Label).split()]


def _faces_or_lines(obj: Any) -> list[Any]:
    """List the shapes of an object without solids that may be members, or may bear a load."""
    shape = Part.getShape(obj)
    if shape.isNull():
        return []
    has_section = any(stored_settings(origin).get("section") for origin in origins(obj))
    return list(shape.Edges if has_section else shape.Faces)


def _geometry(shape: Any, container: Any) -> list[float]:
    """Sum up where a solid, a face or an edge lies, how large it is, and which way it points."""
    corners = corners_of(shape)
    count = len(corners)
    if count == 0:
        return []
    offsets = (corners - corners.sum(axis=0) / count) @ matrix_of(container)[:3, :3].T
    # As a length, so that one tolerance serves.
    size = math.sqrt(np.vdot(offsets, offsets) / count) or 1.0
    bulk = abs(volume_of(shape, corners)) / size if shape.ShapeType == "Solid" else shape.Length
    return [count, bulk, *container.multVec(_middle(shape)), *_pattern(offsets), *_directions(shape, container)]


def _middle(shape: Any) -> Any:
    """Average the centroids of a shape's outlines. Its corners alone would not say to which side an arc bulges."""
    outlines = shape.Wires or shape.Edges
    return sum((outline.CenterOfMass for outline in outlines), FreeCAD.Vector()) / len(outlines)


def _pattern(offsets: Array) -> list[float]:
    """Average waves over some points, in any order. Moments would miss a turn of a square or of any regular section."""
    return list((np.sin(offsets @ _WAVES.T + _PHASE).sum(axis=0) / len(offsets)).tolist())


def _directions(shape: Any, container: Any) -> list[float]:
    """List the directions that say which end of a member is its start, and which side is its top."""
    turn = container.Rotation.multiply(shape.Placement.Rotation)
    directions = [turn.multVec(axis) for axis in _OWN_AXES]
    if shape.ShapeType == "Edge":
        directions.append(container.Rotation.multVec(shape.tangentAt(shape.FirstParameter)))
    return [value for direction in directions for value in direction]


def _description(obj: Any, parts: Sequence[Instance]) -> str:
    """Digest the type, the material and the settings of each member, wherever it has them from."""
    sources = dict.fromkeys([obj, *(part.source for part in parts)])
    numbers = {source: number for number, source in enumerate(sources)}
    said = [(element_type(source), _settings(source), *_marks(source)) for source in sources]
    held = [(numbers[part.source], bool(part.hidden)) for part in parts]
    # Line members have no parts here, and take their object's material.
    ways = dict.fromkeys((part.path, part.source) for part in parts) or [("", obj)]
    materials = [tuple(material_within(obj, path, source)) for path, source in ways]
    return hashlib.sha256(repr((said, held, materials, part_settings(obj))).encode()).hexdigest()[:16]


def _marks(source: Any) -> list[Any]:
    """List what IFC's data say beyond the type. It is empty if they say nothing, as earlier files have it."""
    marks = [load_bearing(source), is_glazing(source)]
    return [] if marks == [None, False] else marks


def _settings(source: Any) -> list[Any]:
    return [sorted(stored_settings(origin).items()) for origin in origins(source)]
