"""A first look at what was read, and the user's corrections of it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.base.progress import Listener, listening
from calc_core.framing.look import can_be_a_bar
from calc_core.inputs.corrections import (
    material_names,
    require_match,
    require_name,
    validate_meaning,
    validate_omission,
    values_of,
)
from calc_core.model.corrections import IGNORE, WEIGHT, Omission
from calc_core.model.look import FirstLook, MaterialReading, SolidGroup
from calc_core.model.results import Skipped
from calc_core.model.solids import PLATE_MATERIALS, ROLES, Solid
from calc_core.model.study import Study
from calc_core.pipeline import look_at_solids
from freecad_workbench.calls.arguments import require
from freecad_workbench.calls.checking import read_model
from freecad_workbench.document.instances import owner_name, part_number
from freecad_workbench.document.properties import assign
from freecad_workbench.document.transactions import undo_step
from freecad_workbench.objects import proxies
from freecad_workbench.objects.corrections import map_lines, omission_lines, read_map, read_omissions
from freecad_workbench.objects.member_settings import store_settings
from freecad_workbench.objects.references import part_count
from freecad_workbench.reading.catalogue import freecad_profiles
from freecad_workbench.reading.study import read_study
from freecad_workbench.writing import staleness

Model = tuple[list[Solid], list[Skipped]]  # what `read_model` returns
AS_READ = "as read"  # in place of a role


def first_look(study: Any, *, progress: Listener | None = None) -> FirstLook:
    """Tell what each solid is taken as, and how each material's name is read, without an analysis.

    It changes nothing, and works also where a check would be refused.

    Args:
        study: What `add_study` returned.
        progress: As for `check`.

    Returns:
        Its `groups` are the solids by what they are taken as and by type, each with its `count`, `weight` and `names`.
        Its `materials` are as `map_materials` returns them. Its `refusal` says why no frame can be made, if none can.

    Raises:
        CheckError: If the document cannot be read, as when an expression fails or IFC elements are not loaded.
        Cancelled: If `progress` raises it.
    """
    require(study, proxies.Study)
    with listening(progress):
        return _look(study, read_model(study), with_frame=True)


def map_materials(study: Any, names: Mapping[str, str | None] | None = None) -> tuple[MaterialReading, ...]:
    """Say what the model's names of materials mean, and keep what was said of its other names.

    The map is stored in the study, and is listed among the assumptions. It wins over a grade or a density that the file
    states, and loses to what `set_member` or `set_plate` has set.

    | A name may mean | Such as |
    |---|---|
    | A grade | `"S355"`, `"C24"`, `"C30/37"` |
    | A material of slabs and walls | `"masonry"`, `"plywood"`, `"plasterboard"` |
    | A density, with its unit, for what is no member | `"1200 kg/m3"` |
    | That its solids are left out, with their weight | `"ignore"` |
    | What it is read as without a map | `None` |

    Args:
        study: What `add_study` returned.
        names: The meaning of each name, as in `{"Massiv": "C24", "Default": "ignore"}`. The name `""` stands for no
            material. By default nothing is changed.

    Returns:
        Every name in the model, the doubtful ones first, each with its `count`, and with the `grade`, `family` and
        `density` that it is now read as. Its `basis` is `"unknown"`, `"assumed"`, `"read"`, `"mapped"`,
        `"own setting"` or `"ignored"`.

    Raises:
        CheckError: If a meaning is unknown, or the model has no such name.
    """
    require(study, proxies.Study)
    model = read_model(study)
    store_meanings(study, names or {}, model)
    return _look(study, model, with_frame=False).materials


def leave_out(study: Any, by: str, pattern: str, role: str | None = "weight") -> None:
    """Take solids out of the structure by their type, material, storey or name.

    The rule is stored in the study, in the place of an earlier one for the same pattern. Where several rules mean one
    solid, the last holds. A solid that `set_member` or `set_plate` has given a role keeps that.

    Args:
        study: What `add_study` returned.
        by: `"type"`, `"material"`, `"storey"` or `"name"`.
        pattern: Such as `"railing"`, `"IfcRailing"` or `"Bolt*"`, in any case. `*` stands for any text, and `?` for one
            character.
        role: `"weight"` (the default): they carry nothing and are not checked, but load what carries them.
            `"ignore"`: their weight is left out too, and a warning says how much. `None` takes the rule away.

    Raises:
        CheckError: If a choice is unknown, or nothing in the model matches.
    """
    require(study, proxies.Study)
    store_omission(study, by, pattern, role, read_model(study))


def store_meanings(study: Any, names: Mapping[str, str | None], model: Model) -> None:
    """Add to a study's map. A name that is mapped already may be changed also after it has left the model."""
    meanings = read_map(study.MaterialMap)
    known = material_names(model[0]) | meanings.keys()
    for name, meaning in names.items():
        require_name(name, known)
        if meaning is None:
            meanings.pop(name, None)
        else:
            meanings[name] = _tidied(meaning)
            validate_meaning(name, meanings[name])
    _store(study, "MaterialMap", map_lines(meanings), Message("Map materials"))


def store_omission(study: Any, by: str, pattern: str, role: str | None, model: Model) -> None:
    """Add a rule to a study's, or take one away."""
    omission = Omission(by=by, pattern=pattern, role=WEIGHT if role is None else role)
    validate_omission(omission)
    earlier = read_omissions(study.LeftOut)
    omissions = [other for other in earlier if not other.is_about(omission)]
    if role is not None:
        require_match(omission, values_of(by, *model))
        omissions.append(omission)
    elif len(omissions) == len(earlier):
        raise CheckError(Message("The study has no rule {rule}, so none was taken away.", rule=omission.title))
    _store(study, "LeftOut", omission_lines(omissions), Message("Leave out"))


def give_role(doc: Any, group: SolidGroup, role: str) -> None:
    """Give a group's solids a role as members or as slabs and walls, in their own settings, or clear theirs.

    Those whose shape is no bar's are not made members, since one of them would stop the check of all.
    """
    # What gave no solid and has no type is hidden, or is a part of something else.
    names = group.names if group.element_type else [solid.name for solid in group.solids]
    # The parts of a fused frame, named "Frame/1" and so on, have no settings but those of the whole.
    names = [name for name in names if "/" not in name]
    if role == "beam":
        no_bars = {solid.name for solid in group.solids if not can_be_a_bar(solid)}
        names = [name for name in names if name not in no_bars]
    if not names:
        raise CheckError(
            Message("None of these solids can have that role. Choose another, or draw each as a solid of its own.")
        )

    roles = {"role": role if role in ROLES else None, "plate_role": None if role in (*ROLES, AS_READ) else role}
    count_parts = cache(part_count)
    with undo_step(doc, Message("Member settings")):
        for name in names:
            if obj := doc.getObject(owner_name(name)):
                part = part_number(name) if count_parts(obj) > 1 else None
                store_settings(obj, roles, part, count_parts(obj) if part else 0)
        staleness.refresh(doc)  # FreeCAD tells no observer of a removed property


def _tidied(meaning: str) -> str:
    meaning = meaning.strip()
    return meaning.lower() if meaning.lower() in (IGNORE, *PLATE_MATERIALS) else meaning


def _store(study: Any, name: str, lines: Sequence[str], step: Message) -> None:
    with undo_step(study.Document, step):
        assign(study, name, lines)


def _look(study: Any, model: Model, with_frame: bool) -> FirstLook:
    """A fault among the study's loads or supports has no bearing on what the solids are."""
    solids, unread = model
    try:
        asked = read_study(study)
    except CheckError as error:
        bare = Study(
            code=study.Code,
            material=study.DefaultMaterial.strip() or None,
            material_map=read_map(study.MaterialMap),
            omissions=read_omissions(study.LeftOut),
        )
        return replace(look_at_solids(solids, bare, (), unread, with_frame=False), refusal=error.message)
    return look_at_solids(solids, asked, freecad_profiles(), unread, with_frame=with_frame)
