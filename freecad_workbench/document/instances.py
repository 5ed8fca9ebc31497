"""The solids that one drawn object holds, each with the object that says what it is made of."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import Part

from calc_core.model.materials import SP_MATERIALS, match_material, material_family
from freecad_workbench.document.drawn import holds_shape, is_link, origins, used_up_by
from freecad_workbench.document.fusions import Split, moved
from freecad_workbench.document.materials import DrawnMaterial, material_within, own_material
from freecad_workbench.document.operands import Fusing, fusing_of, split_of

_NEAR_MM = 1.0  # a solid whose box is farther from a point is tried only if all are
_AS_OBJECT = 1  # the form in which getSubObject answers


class Instance(NamedTuple):
    """One solid of a drawn object."""

    shape: Any  # placed as the object is, within its container
    source: Any  # the object that gives it its material and settings
    path: str  # to it through a link, such as "2.Column."
    hidden: bool = False  # within the link; it keeps its number
    fused: "Fused | None" = None  # if it is only a part of a solid


class Fused(NamedTuple):
    """Where a part of a fused solid comes from."""

    wholes: tuple[Any, ...]  # the objects that it is fused into, from the inside out
    made_of: Any  # the object that gives it its material
    split: Split
    number: int  # among the pieces of the split, from 0


class _Leaf(NamedTuple):
    """An object with a shape, as a link reaches it."""

    path: str
    source: Any
    hidden: bool


def instances(obj: Any) -> list[Instance]:
    """List an object's solids, with the parts of a fused frame in its place.

    The order is stable, since settings and results name them by their number.
    """
    drawn = drawn_solids(obj)
    fusings = {source: fusing_of(source) for source in dict.fromkeys(part.source for part in drawn)}
    operands = {
        source: [part for operand in fusing.operands for part in instances(operand) if not part.hidden]
        for source, fusing in fusings.items()
        if fusing
    }
    parts = []
    for whole in drawn:
        fusing = fusings[whole.source]
        parts += _parts_of(whole, fusing, operands[whole.source]) if fusing else [whole]
    return parts


def _parts_of(whole: Instance, fusing: Fusing, operands: list[Instance]) -> list[Instance]:
    """Divide a fused solid among its operands, unless it is better read whole."""
    found = split_of(whole.shape, fusing, [operand.shape for operand in operands])
    if found is None:
        return [whole]
    split, motion = found
    givers = [_material_giver(operand) for operand in operands]
    names = [own_material(giver).name for giver in givers]
    stated = own_material(whole.source)
    parts = []
    for number, piece in enumerate(split.pieces):
        source, wholes, made_of = whole.source, (), whole.source
        if piece.operands:
            first = piece.operands[0]
            inner = operands[first].fused
            source, wholes = operands[first].source, (*(inner.wholes if inner else ()), whole.source)
            is_of_one_material = len({names[index] for index in piece.operands}) == 1
            own = names[first] if is_of_one_material else None
            if not stated.name or (own and not _overrules(stated, own, names)):
                made_of = givers[first]
        fused = Fused(wholes=wholes, made_of=made_of, split=split, number=number)
        parts.append(whole._replace(shape=moved(piece.shape, motion), source=source, fused=fused))
    return parts


def _material_giver(part: Instance) -> Any:
    return part.fused.made_of if part.fused else part.source


def _overrules(stated: DrawnMaterial, own: str, of_operands: list[str | None]) -> bool:
    """Tell whether a fusion was given a material after it was made. FreeCAD itself gives it that of an operand."""
    if not stated.name or stated.rival or any(name and name in stated.name for name in of_operands):
        return False
    grade = match_material(stated.name, SP_MATERIALS)
    names_only_the_family = grade is not None and grade.assumed and material_family(stated.name) == material_family(own)
    return not names_only_the_family


def material_of_part(obj: Any, part: Instance) -> DrawnMaterial:
    """Return the material of one of an object's solids."""
    return material_within(obj, part.path, _material_giver(part))


def faces_of_parts(shape: Any, parts: Sequence[Instance]) -> list[list[Any]]:
    """List the faces of each of the parts that a shape holds. A face of a fused solid may belong to several."""
    solids = iter(shape.Solids)
    faces: list[Any] = []
    of_parts = []
    for part in parts:
        if not (part.fused and part.fused.number):
            faces = next(solids).Faces
        numbers = sorted(part.fused.split.faces[part.fused.number]) if part.fused else range(len(faces))
        of_parts.append([faces[number] for number in numbers])
    return of_parts


def drawn_solids(obj: Any) -> list[Instance]:
    """List an object's solids as FreeCAD has them."""
    if is_link(obj):
        return [
            Instance(shape=solid, source=leaf.source, path=leaf.path, hidden=leaf.hidden)
            for leaf in _leaves(obj, path="", reached=obj, hidden=False)
            for solid in Part.getShape(obj, leaf.path).Solids
        ]
    solids = Part.getShape(obj).Solids
    sources = _sources_in_compound(obj)
    # An array of a compound repeats its solids in their order.
    if not sources or len(solids) % len(sources):
        sources = [obj]
    return [Instance(shape=solid, source=sources[n % len(sources)], path="") for n, solid in enumerate(solids)]


def _sources_in_compound(obj: Any) -> list[Any]:
    """List the source of each solid of the compound that an object is made from, unless it has a material itself."""
    if own_material(obj).name:
        return []
    for origin in origins(obj):
        if origin.isDerivedFrom("Part::Compound"):
            return [instance.source for child in origin.Links for instance in drawn_solids(child)]
    return []


def _leaves(link: Any, path: str, reached: Any, hidden: bool) -> Iterator[_Leaf]:
    """Walk down from `reached`, which lies at `path` within a link, to the objects that have shapes."""
    source = reached.getLinkedObject(True)
    may_hold_others = is_link(source) or is_link(reached) or not holds_shape(source)
    steps = reached.getSubObjects() if may_hold_others else ()  # each ends in a full stop
    if not steps or source.isDerivedFrom("PartDesign::Body"):
        if holds_shape(source):
            yield _Leaf(path, source, hidden)
        return
    for step in steps:
        child = link.getSubObject(path + step, _AS_OBJECT)
        name = step[:-1]
        is_array_element = name.isdigit()
        if is_array_element and child is reached:
            child = getattr(source, "Base", None) or source.LinkedObject
        if not is_array_element and used_up_by(child):
            continue
        shown = reached.isElementVisible(name)  # negative if it leaves that to the child
        is_visible = shown > 0 or (shown < 0 and (is_array_element or child.Visibility))
        yield from _leaves(link, path=path + step, reached=child, hidden=hidden or not is_visible)


def part_at(obj: Any, point: Any) -> int | None:
    """Return the number of the solid nearest to a point, given in the object's container; None if it holds only one."""
    shapes = {number: instance.shape for number, instance in enumerate(instances(obj), 1)}
    if len(shapes) < 2:
        return None
    vertex = Part.Vertex(point)
    near = [number for number, shape in shapes.items() if _is_near(shape.BoundBox, point)]
    return min(near or shapes, key=lambda number: shapes[number].distToShape(vertex)[0])


def _is_near(box: Any, point: Any) -> bool:
    return bool(box.closestPoint(point).distanceToPoint(point) < _NEAR_MM or box.isInside(point))


def part_name(obj: Any, part: int | None) -> str:
    """Return the name by which the core knows an object, or one of its solids: "Truss" or "Truss#2"."""
    return f"{obj.Name}#{part}" if part else str(obj.Name)


def part_number(name: str) -> int | None:
    """Return the number in a name that `part_name` gave, if it has one."""
    number = solid_name(name).partition("#")[2]
    return int(number or 0) or None


def owner_name(name: str) -> str:
    """Return the object's name in a name that `part_name` gave."""
    return solid_name(name).partition("#")[0]


def solid_name(name: str) -> str:
    """Return the name of a row's drawn solid. The core names the bars of a fused one "Frame/1" and so on."""
    return name.partition("/")[0]
