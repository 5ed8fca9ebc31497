"""The document's solids as meshes in global coordinates."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import Any

import Part

from calc_core.base import progress
from calc_core.base.arrays import Array
from calc_core.base.message import Message
from calc_core.model.results import HIDDEN, Skipped
from calc_core.model.solids import Solid
from freecad_workbench.document.archive import hidden_in_old_file
from freecad_workbench.document.copies import Mesh, Mesher
from freecad_workbench.document.drawn import (
    container_placement,
    holds_shape,
    is_replaced,
    origins,
    used_up_by,
    why_left_out,
)
from freecad_workbench.document.drawn_material import DrawnMaterial
from freecad_workbench.document.forms import matrix_of
from freecad_workbench.document.ifc import require_loaded
from freecad_workbench.document.ifc_mending import LOST, OPEN
from freecad_workbench.document.instances import Instance, drawn_solids, instances, material_of_part, part_name
from freecad_workbench.document.marks import load_bearing, shape_flaw, structural_type
from freecad_workbench.document.meshing import triangles_of
from freecad_workbench.document.operands import fusing_of
from freecad_workbench.document.properties import is_native_ifc
from freecad_workbench.document.storeys import Storeys
from freecad_workbench.document.units import MM
from freecad_workbench.objects.member_settings import (
    overlaid,
    require_same_parts,
    stored_settings,
    to_plate,
    to_settings,
)
from freecad_workbench.reading.lines import named_outline, swept
from freecad_workbench.reading.shapeless import (
    as_broken,
    flaws_of,
    is_no_structure,
    unwanted,
    weightless,
    without_solid,
)

_LEAST_VOLUME = 1e-12
_LEAST_TRIANGLES = 4  # those of a tetrahedron


def read_solids(doc: Any, selection: Collection[str] = ()) -> tuple[list[Solid], list[Skipped]]:
    """Return the solids, and the drawn objects that give none, each with the reason.

    `selection`, if it is given, names all the objects that count.
    """
    objects = progress.steps(progress.READING, doc.Objects)
    mesher = Mesher()
    hidden = hidden_in_old_file(doc)
    storeys = Storeys(doc)
    solids = []
    skipped = []
    for obj in objects:
        is_selected = not selection or obj.Name in selection
        for outcome in _read(obj, is_selected, hidden, mesher):
            if isinstance(outcome, Solid):
                solids.append(replace(outcome, storey=storeys.of(obj)))
            else:
                skipped.append(outcome)
    mesher.remember()
    return solids, skipped


def mesh(obj: Any, shape: Any) -> tuple[Array, Array]:
    """Return the global vertices in metres, and the triangles, of a shape that the object holds."""
    vertices_mm, triangles = triangles_of(shape)
    return _in_metres(vertices_mm, matrix_of(container_placement(obj))), triangles


def _read(obj: Any, is_selected: bool, hidden: Collection[str], mesher: Mesher) -> Iterator[Solid | Skipped]:
    """Yield each solid of one object, or why it gives none. An object that nobody takes for a solid yields nothing."""
    if obj.isDerivedFrom("Mesh::Feature") and obj.Visibility:
        yield Skipped(obj.Name, obj.Label, Message("a mesh, not a solid; its weight is left out"))
    if not holds_shape(obj):
        if is_selected and is_native_ifc(obj) and not (is_replaced(obj) or why_left_out(obj, hidden)):
            require_loaded(obj, is_read=False)
        return
    left_out = why_left_out(obj, hidden)
    if not left_out and not is_selected:
        left_out = Message("outside the selection")
    parts = drawn_solids(obj) if left_out else instances(obj)
    if not parts and not (left_out and used_up_by(obj)):
        parts = _on_lines(obj)

    if not left_out:
        _require_ifc_loaded(obj, parts)
    if left_out:
        if parts:
            yield Skipped(obj.Name, obj.Label, left_out)
    elif len(parts) > 1 and all(_is_unwanted(obj, part, number) for number, part in enumerate(parts, 1)):
        yield unwanted(obj.Name, obj.Label, structural_type(parts[0].source))
    elif parts:
        require_same_parts(obj, len(parts))
        for number, part in enumerate(parts, 1):
            yield _meshed(obj, part, number if len(parts) > 1 else None, mesher)
        if len(parts) > 1 and shape_flaw(obj) in (LOST, OPEN):  # what is missing may be the member itself
            yield from without_solid(obj, _settings(obj, obj, None))
    elif getattr(obj, "ShapeMode", "") == "Coin":
        yield Skipped(obj.Name, obj.Label, weightless(Message("it is only displayed: set its ShapeMode to Shape")))
    else:
        yield from without_solid(obj, _settings(obj, obj, None))


def _is_unwanted(obj: Any, part: Instance, number: int) -> bool:
    return part.source is obj and is_no_structure(structural_type(obj), _settings(obj, obj, number))


def _require_ifc_loaded(obj: Any, parts: list[Instance]) -> None:
    """Refuse an object that is, or shows a copy of, an IFC object whose elements are not loaded."""
    sources = dict.fromkeys([obj, *(part.source for part in parts if not part.hidden)])
    for source in sources:
        for native in filter(is_native_ifc, origins(source)):
            require_loaded(native, is_read=holds_shape(native))


def _on_lines(obj: Any) -> list[Instance]:
    """Make a member of each edge of a line, wire or sketch that was given a section."""
    if not _settings(obj, obj, None).get("section"):
        return []
    parts = []
    for number, edge in enumerate(Part.getShape(obj).Edges, 1):
        settings = to_settings(_settings(obj, obj, number), obj.Label)
        outline = named_outline(settings.section or "", obj.Label)
        solid = swept(edge, outline, settings.roll or 0.0, obj.Placement)
        parts.append(Instance(shape=solid, source=obj, path=""))
    return parts


def _settings(obj: Any, source: Any, number: int | None, wholes: Sequence[Any] = ()) -> dict[str, Any]:
    """Gather the settings of one solid. A copy starts from those of its source, as a link shows them.

    Those of the `wholes` that it is fused into come on top.
    """
    inherited: dict[str, Any] = {}
    fusings = (fusing for fusing in map(fusing_of, wholes) if fusing)
    for origin in (*reversed(list(origins(source))), *(step for fusing in fusings for step in reversed(fusing.steps))):
        if origin is not obj:
            inherited = overlaid(inherited, stored_settings(origin))
    # A source that is ignored is so by itself.
    for keyword in ("role", "plate_role"):
        if inherited.get(keyword) == "ignore":
            del inherited[keyword]
    return overlaid(inherited, stored_settings(obj, number))


def _in_metres(points_mm: Array, placement: Array) -> Array:
    return (points_mm @ placement[:3, :3].T + placement[:3, 3]) * MM


def _sound_mesh(shape: Any, mesher: Mesher) -> Mesh | None:
    """Mesh a solid; None if it is broken or empty."""
    try:
        meshed = mesher.mesh(shape)
    except (Part.OCCError, RuntimeError):
        return None
    is_sound = abs(meshed.volume * MM**3) > _LEAST_VOLUME and len(meshed.triangles) >= _LEAST_TRIANGLES
    return meshed if is_sound else None


def _meshed(obj: Any, part: Instance, number: int | None, mesher: Mesher) -> Solid | Skipped:
    """Read one solid of an object. `number` is None if it is the only one."""
    name = part_name(obj, number)
    label = f"{obj.Label} #{number}" if number else obj.Label
    wholes = part.fused.wholes if part.fused else ()
    if wholes:
        label = f"{obj.Label}: {part.source.Label} #{number}"
    ifc_type = structural_type(part.source)
    given = _settings(obj, part.source, number, wholes)
    settings = to_settings(given, obj.Label)
    plate = to_plate(given, obj.Label)
    if settings.section:
        settings = replace(settings, role=settings.role or "beam")
    if part.hidden:
        return Skipped(name, label, HIDDEN)
    if is_no_structure(ifc_type, given):
        return unwanted(name, label, ifc_type)
    meshed = _sound_mesh(part.shape, mesher)
    if meshed is None:
        return as_broken(name, label, Message("a broken or empty solid"), part.source, given)

    to_global = matrix_of(container_placement(obj))
    is_inside_out = meshed.volume < 0
    material = material_of_part(obj, part)
    doubts = () if settings.material else _doubts_about(material)
    return Solid(
        name=name,
        label=label,
        owner=obj.Name,
        vertices=_in_metres(meshed.vertices, to_global),
        triangles=meshed.triangles[:, ::-1] if is_inside_out else meshed.triangles,
        volume=abs(meshed.volume * MM**3),
        material=material.name,
        density=material.density,
        layers=material.layers,
        element_type=ifc_type,
        settings=settings,
        own_axes=(to_global @ matrix_of(part.shape.Placement))[:3, :3].T,
        faults=(*flaws_of(part.source), *doubts),
        material_faults=doubts,
        plate=plate,
        load_bearing=load_bearing(part.source),
    )


def _doubts_about(material: DrawnMaterial) -> tuple[Message, ...]:
    """Say why a member of this material cannot pass, if the drawing contradicts itself."""
    if not material.rival:
        return ()
    if not material.is_rival_a_card:
        doubt = Message(
            "its material, which the drawing gives both as '{name}' and as '{rival}'. Set it in Member settings.",
            name=material.name,
            rival=material.rival,
        )
        return (doubt,)
    doubt = Message(
        "its material, which is '{name}', but '{rival}' by its material card. Make the two agree, or set the "
        "material in Member settings.",
        name=material.name,
        rival=material.rival,
    )
    return (doubt,)
