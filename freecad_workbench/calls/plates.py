"""The settings of slabs and walls."""

from typing import Any

from calc_core.base.errors import CheckError, listed
from calc_core.base.message import Message
from calc_core.inputs.plate_settings import validate_plate
from calc_core.model.solids import PLATE_MATERIALS
from calc_core.model.substances import substance_of
from freecad_workbench.calls.arguments import Objects, not_drawn, require_drawn, require_grade
from freecad_workbench.document.drawn import drawn_in
from freecad_workbench.document.instances import instances
from freecad_workbench.document.transactions import undo_step
from freecad_workbench.objects.member_settings import store_settings, to_plate, written_settings
from freecad_workbench.objects.references import part_count
from freecad_workbench.writing import staleness


class _Kept:
    """The default of an argument for which None has a meaning of its own."""

    def __repr__(self) -> str:
        return "KEPT"


_KEPT: Any = _Kept()


def set_plate(
    obj: Objects,
    role: str | None = _KEPT,
    *,
    shear_stiffness_kN_per_mm: float | str | None = _KEPT,
    fk_MPa: float | None = _KEPT,
    gamma_M: float | None = _KEPT,
    takes_thrust: bool | None = _KEPT,
    material: str | None = _KEPT,
    part: int | None = None,
) -> None:
    """Change the settings of a slab or a wall that are named, and keep its others.

    The settings become properties of the object itself, so they serve every study, and links and clones start from
    them. `None` gives a setting its default back.

    The shear stiffness may be given in words. The value that they stand for is listed as an assumption.

    | Words | G', kN/mm |
    |---|---|
    | `"deck fixed on four sides"`: profiled steel, in every trough, with its seams fastened | 2 |
    | `"deck fixed on two sides"`: the same, but only to the beams that it spans between | 0.5 |
    | `"plywood nailed on all edges"`, or OSB | 1 |
    | `"unblocked plywood"`, or OSB: nailed only to the joists | 0.5 |
    | `"plain boards"`, square to the joists | 0.2 |

    Args:
        obj: The drawn solid, body or link; or a group or a list of them.
        role: `"diaphragm"`, stiff in its plane only; `"shell"`, which also bends and bears; `"weight"`, which stiffens
            nothing; or `"ignore"`, left out with its weight. By default it follows from the material and the supports.
        shear_stiffness_kN_per_mm: G' of a deck or of boards, from 0.01 to 1000 or in words. It makes them a diaphragm.
        fk_MPa: The characteristic compressive strength of masonry, from 0.5 to 40. Without it masonry is not checked.
        gamma_M: The partial factor of masonry, from 1 to 5. By default 3.
        takes_thrust: Whether a wall holds the members that bear on it along their length too. By default it does not.
        material: In place of the object's own: a grade such as `"C30/37"`, or `"masonry"`, `"plywood"` or
            `"plasterboard"`. It is the same property as that of `set_member`.
        part: The number of one solid, from 1, in an object that holds several. By default all of them.

    Raises:
        CheckError: If the role, the words or the grade are unknown, a number is out of its range, the object is no
            solid, or it has a role as a member.
    """
    given = {
        "plate_role": role,
        "fk_MPa": fk_MPa,
        "gamma_M": gamma_M,
        "takes_thrust": takes_thrust,
        "material": material,
        **_as_number_or_words(shear_stiffness_kN_per_mm),
    }
    settings = {keyword: value for keyword, value in given.items() if value is not _KEPT}
    changes = {solid: _validated(solid, part, settings) for solid in _solids_in(obj)}
    doc = next(iter(changes)).Document
    if any(solid.Document is not doc for solid in changes):
        raise CheckError(Message("These objects are in different documents. Give those of one at a time."))
    with undo_step(doc, Message("Slab and wall settings")):
        for solid, values in changes.items():
            store_settings(solid, values, part, part_count(solid) if part else 0)
        # FreeCAD tells no observer of a removed property.
        if any(None in values.values() for values in changes.values()):
            staleness.refresh(doc)


def _as_number_or_words(stiffness: float | str | None) -> dict[str, Any]:
    """Each form has a property of its own, and takes the place of the other."""
    if stiffness is _KEPT:
        return {}
    if isinstance(stiffness, str):
        return {"shear_stiffness_kN_per_mm": None, "sheathing": stiffness}
    return {"shear_stiffness_kN_per_mm": stiffness, "sheathing": None}


def _solids_in(target: Any) -> list[Any]:
    """List the objects with solids in an object, a group or a list. A group may hold lines and sketches beside them."""
    if isinstance(target, tuple | list):
        solids = [solid for element in target for solid in _solids_in(element)]
    elif hasattr(target, "getLinkedObject"):
        solids = list(filter(instances, drawn_in(target)))
    else:
        solids = []
    if not solids:
        raise not_drawn(target)
    return solids


def _validated(obj: Any, part: int | None, settings: dict[str, Any]) -> dict[str, Any]:
    """Refuse settings that one object cannot have, and return what is to be stored on it."""
    require_drawn(obj, part)
    member_role = written_settings(obj, part).get("role")
    validate_plate(to_plate(settings, obj.Label), member_role, obj.Label)
    if not substance_of(str(settings.get("material") or "")):
        try:
            require_grade(settings.get("material"), listed([obj.Label]))
        except CheckError:
            text = Message(
                "'{label}': the material '{name}' is unknown. Give a grade such as C30/37, C24 or S235, or one of: "
                "{names}.",
                label=obj.Label,
                name=str(settings["material"]),
                names=", ".join(PLATE_MATERIALS),
            )
            raise CheckError(text) from None
    if "plate_role" in settings and member_role == "ignore":
        return settings | {"role": None}  # or the change of role would have no effect
    return settings
