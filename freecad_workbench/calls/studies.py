"""Studies, and what they check."""

import os
from pathlib import Path
from typing import Any

from calc_core.base.errors import CheckError
from calc_core.base.message import Message, any_of
from calc_core.inputs.study import validate_study
from calc_core.model.study import Study
from freecad_workbench.calls.arguments import drawn_objects, require, require_default_grade
from freecad_workbench.calls.opening import FOREIGN, insert_foreign, load_native_ifc
from freecad_workbench.document.properties import assign
from freecad_workbench.document.transactions import undo_step
from freecad_workbench.document.units import MM
from freecad_workbench.objects import proxies


def add_study(
    doc: Any,
    code: str = "SP",
    material: str | None = None,
    self_weight: bool = True,
    *,
    imperfections: bool = True,
    compare_with_pins: bool = True,
    gamma_n: float = 1.0,
    gamma_M: tuple[float, float, float] = (1.0, 1.0, 1.25),
    ltb_method: str = "6.3.2.2",
    drift_limit: float | None = None,
    service_class: int | str = 2,
    load_duration: str = "medium",
    sp_edition: int | str = 2016,
    hold_plane_trusses: bool = True,
    contact_mm: float = 10.0,
    gap_mm: float = 50.0,
    joints: str = "rigid",
) -> Any:
    """Add a study of everything that is visible in a document.

    A study holds the code, the supports and the loads, and keeps the results of its last check. A document may have
    several.

    Args:
        doc: The FreeCAD document.
        code: `"SP"` (the default) for SP 16.13330 with SP 20.13330, or `"EN"` for EN 1993-1-1 with EN 1990.
        material: The grade of the members that name none, such as `"C245"` or `"S355"`. By default there is none.
        self_weight: Whether the weight of everything drawn acts, as the load case `"Self weight"`. Default `True`.
        imperfections: Whether the checks include the tilt of the columns. Default `True`.
        compare_with_pins: Whether to try pins too at the ends that were not stated, and warn. Default `True`.
        gamma_n: SP: the factor for responsibility in generated combinations, from 0.8 to 2. Default 1.
        gamma_M: EN: the partial factors (γM0, γM1, γM2), each from 1 to 2. Default `(1.0, 1.0, 1.25)`.
        ltb_method: EN: the clause for lateral-torsional buckling of I-sections, `"6.3.2.2"` (the default) or
            `"6.3.2.3"`.
        drift_limit: Drift may be the height over this, from 10 to 5000. By default the code's limit holds.
        service_class: Timber: 1 (heated), 2 (covered, the default) or 3 (exposed); under SP also `"4a"` or `"4b"`.
        load_duration: Timber: the duration of snow and imposed loads: `"permanent"`, `"long"`, `"medium"` (the
            default), `"short"` or `"instantaneous"`.
        sp_edition: 2016 (the default) for SP 20.13330.2016 with SP 64.13330.2017, or 2011 for both of 2011.
        hold_plane_trusses: Whether a plane truss or tapered frame that stands by itself is taken as held out of its
            plane. Default `True`.
        contact_mm: Members that come this near are joined; from 0.1 to 50 mm. Default 10.
        gap_mm: An end that nothing holds is joined across this gap; from 0.1 to 200 mm. Default 50.
        joints: How members are joined where their ends are not stated: `"rigid"` (the default), or `"simple"` for
            pinned beams and braces, continuous columns, and hinges where members cross.

    Returns:
        The study, a group in the document's tree.

    Raises:
        CheckError: If a choice or the grade is unknown, or a number is out of its range.
    """
    gamma_M0, gamma_M1, gamma_M2 = gamma_M
    settings = Study(
        code=code,
        gamma_n=gamma_n,
        gamma_M0=gamma_M0,
        gamma_M1=gamma_M1,
        gamma_M2=gamma_M2,
        ltb_method=ltb_method,
        drift_limit=drift_limit,
        service_class=str(service_class),
        load_duration=load_duration,
        sp_edition=str(sp_edition),
        contact=contact_mm * MM,
        gap=gap_mm * MM,
        construction=joints,
    )
    validate_study(settings)
    require_default_grade(material)
    with undo_step(doc, Message("New study")):
        load_native_ifc(doc)
        return proxies.create(
            doc,
            proxies.Study,
            Message("Study"),
            Code=code,
            DefaultMaterial=material or "",
            SelfWeight=self_weight,
            Imperfections=imperfections,
            CompareWithPins=compare_with_pins,
            GammaN=gamma_n,
            GammaM0=gamma_M0,
            GammaM1=gamma_M1,
            GammaM2=gamma_M2,
            LateralBucklingMethod=ltb_method,
            DriftLimit=drift_limit or 0.0,
            ServiceClass=str(service_class),
            LoadDuration=load_duration,
            SPEdition=str(sp_edition),
            HoldPlaneTrusses=hold_plane_trusses,
            Contact_mm=contact_mm,
            Gap_mm=gap_mm,
            Joints=joints,
        )


def set_selection(study: Any, objects: Any = None) -> None:
    """Check only some objects from now on, as a structure by themselves.

    The rest of the model is listed as outside the selection, and neither holds nor loads them.

    Args:
        study: What `add_study` returned.
        objects: A drawn object, a group, or a list of them. `None` (the default) is the whole model again.

    Raises:
        CheckError: If one of the objects is not drawn, or is in another document.
    """
    require(study, proxies.Study)
    chosen = drawn_objects(objects, study.Document) if objects else []
    with undo_step(study.Document, Message("Selection to check")):
        assign(study, "Selection", chosen)


def import_model(doc: Any, path: str | os.PathLike[str]) -> list[Any]:
    """Add the solids of an IFC or STEP file to a document.

    They become plain solids. Those of an IFC file keep their types and materials. The file is only read.

    Args:
        doc: The FreeCAD document.
        path: A file whose name ends in `.ifc`, `.ifczip`, `.step` or `.stp`. IFC needs the package ifcopenshell.

    Returns:
        The new objects.

    Raises:
        CheckError: If the file is missing, damaged, of another kind or without bodies, or ifcopenshell is needed and
            missing.
    """
    if Path(path).suffix.lower() not in FOREIGN:
        raise CheckError(
            Message(
                "Cannot import '{path}': its name must end in {suffixes}.", path=str(path), suffixes=any_of(FOREIGN)
            )
        )
    with undo_step(doc, Message("Import")):
        return insert_foreign(doc, Path(path))
