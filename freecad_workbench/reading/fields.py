"""Reads the fields of our objects, each by its kind, into SI units."""

from typing import Any, NamedTuple

import Part

from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.model.solids import Solid
from freecad_workbench.document.units import scaled
from freecad_workbench.objects import fields
from freecad_workbench.objects.member_settings import stored_settings
from freecad_workbench.objects.references import linked, lost_target, marked_face, require_count
from freecad_workbench.reading.solids import mesh


class Targets(NamedTuple):
    """What a load or a deck lies on."""

    names: tuple[str, ...]  # of whole solids and of members
    faces: tuple[Solid, ...]  # the mesh of each single face


def read_fields(obj: Any) -> dict[str, Any]:
    """Return an object's values under the names that its fields are read into."""
    values: dict[str, Any] = {}
    for field in obj.Proxy.FIELDS:
        if isinstance(field, fields.Surfaces):
            values["targets"], values["faces"] = read_targets(obj)
        elif field.key:
            values.setdefault(field.to, {})[field.key] = _read_field(obj, field)
        elif field.to:
            values[field.to] = _read_field(obj, field)
    return values


def _read_field(obj: Any, field: fields.Field) -> Any:
    """Return one field's value as its record takes it; None if it was not given."""
    value = getattr(obj, field.name)
    if isinstance(field, fields.Text):
        value = field.tidy(value)
    if field.unset is not None and value == field.unset:
        return None
    match field:
        case fields.Number(converted=True):
            return value * field.unit.to_si
        case fields.Direction() if not value.Length:
            return None
        case fields.Vector():
            return scaled(value, field.unit.to_si)
        case fields.Keys():
            return tuple(value)
        case fields.Lines():
            return field.read(value)
        case fields.Factors():
            _require_as_many(obj, field.name, fields.CaseNames.name)
            return dict(zip(obj.Cases, value, strict=True))
        case fields.SecondColumn():
            _require_as_many(obj, field.name, field.beside.name)
            return tuple(zip(_column(obj, field.beside), _column(obj, field), strict=True))
        case fields.Column():
            return _column(obj, field)
        case fields.MemberLink():
            return linked(obj, value, field.part)
        case fields.MemberLinks():
            return _linked_members(obj, field)
    return value


def _column(obj: Any, field: fields.Column) -> tuple[float, ...]:
    return tuple(number * field.unit.to_si for number in getattr(obj, field.name))


def _require_as_many(obj: Any, second: str, first: str) -> None:
    if len(getattr(obj, first)) != len(getattr(obj, second)):
        raise CheckError(
            Message(
                "'{label}' needs as many {second} as {first}. Correct one of them.",
                label=obj.Label,
                second=second,
                first=first,
            )
        )


def _linked_members(obj: Any, field: fields.MemberLinks) -> tuple[str, ...]:
    if field.unless and getattr(obj, field.unless):
        return ()
    members = getattr(obj, field.name)
    if not members and not field.may_be_empty:
        raise lost_target(obj)
    _require_target_count(obj, len(members))
    return tuple(linked(obj, member) for member in members)


def _require_target_count(obj: Any, count: int) -> None:
    require_count(obj, "TargetCount", count, Message("objects"))


def read_targets(obj: Any) -> Targets:
    """Read the slabs, faces and members that an object lies on."""
    if not obj.Targets:
        raise lost_target(obj)
    names = []
    meshes = []
    for target, face_names in obj.Targets:
        name = linked(obj, target)
        shape = Part.getShape(target)
        faces = [marked_face(obj, target, face_name) for face_name in face_names if face_name]
        if not faces and (shape.Solids or stored_settings(target).get("section")):
            names.append(name)
        elif faces or shape.Faces:
            meshes += [_meshed_face(target, face) for face in faces or shape.Faces]
        else:
            raise CheckError(
                Message(
                    "'{label}' acts on '{target}', which has no face. Make it a face or a solid.",
                    label=obj.Label,
                    target=target.Label,
                )
            )
    _require_target_count(obj, len({target for target, _ in obj.Targets}))
    return Targets(names=tuple(names), faces=tuple(meshes))


def _meshed_face(target: Any, face: Any) -> Solid:
    vertices, triangles = mesh(target, face)
    return Solid(
        name=target.Name, label=target.Label, owner=target.Name, vertices=vertices, triangles=triangles, volume=0.0
    )
