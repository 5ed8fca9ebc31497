"""Earthquakes, the masses that they shake, and their modes."""

from collections.abc import Mapping, Sequence
from typing import Any

import FreeCAD

from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.codes.known import code_named
from calc_core.inputs.dynamics import refuse_foreign_m_tr, validate_mass, validate_seismic
from calc_core.inputs.values import one_of, within
from calc_core.model.earthquake import DIRECTION_RULES, MODAL_RULES, PARAMETERS, PARAMETERS_OF, SPECTRA, TABLE, Seismic
from freecad_workbench.calls.arguments import (
    Point,
    coordinates,
    point_of,
    require,
    require_new_name,
)
from freecad_workbench.calls.checking import results
from freecad_workbench.calls.lists import Pairs, columns, factor_values
from freecad_workbench.document.transactions import undo_step
from freecad_workbench.objects import dynamics, proxies
from freecad_workbench.objects.dynamics import BY_THE_CODE, CODES_ECCENTRICITY, VERTICAL
from freecad_workbench.reading.study import read_object
from freecad_workbench.writing.storage import unpack

_SOIL_NUMERALS = {"1": "I", "2": "II", "3": "III", "4": "IV"}


def add_mass(study: Any, point: Point, mass_kg: float, *, weighs: bool = True) -> Any:
    """Add a mass that is not drawn, such as a machine.

    An earthquake shakes it as it is, with no factor.

    Args:
        study: What `add_study` returned.
        point: Global, in mm. It means the nearest place on a member's axis, unless it is on a bracket.
        mass_kg: The mass, which must be positive.
        weighs: Whether its weight is part of the self-weight. Default `True`.

    Returns:
        The mass.

    Raises:
        CheckError: If the point is not three finite numbers, or the mass is out of its range.
    """
    require(study, proxies.Study)
    point = point_of(point)
    label = Message("Mass of {mass:g} kg at ({point})", mass=mass_kg, point=coordinates(point))
    values = {"Point": point, "Mass_kg": mass_kg, "Weighs": weighs}
    with undo_step(study.Document, Message("Mass")):
        mass = proxies.create(study.Document, dynamics.Mass, label, study, **values)
        validate_mass(read_object(mass))
        return mass


def add_seismic(
    study: Any,
    name: str = "Quake",
    *,
    spectrum: str | None = None,
    table: Pairs | None = None,
    directions: str | Sequence[str] = "XY",
    vertical: bool | None = None,
    damping: float = 0.05,
    modal_rule: str | None = None,
    direction_rule: str | None = None,
    modes: int | None = None,
    eccentricity: float | None = None,
    drift_limit: float | None = None,
    mass_factors: Mapping[str, float] | None = None,
    **parameters: Any,
) -> Any:
    """Add an earthquake, which is analysed by its response spectrum.

    The parameters that you give choose the spectrum. Those without a default must be given.

    | Spectrum | Parameter | Meaning | Default |
    |---|---|---|---|
    | `"SP 14.13330"` | `intensity` | The site's, in MSK-64 points: 7, 8 or 9 | |
    | | `soil` | The category, `"I"` to `"IV"` or 1 to 4 | |
    | | `k0` | K0, for the structure's purpose; 0.7 to 2 | 1 |
    | | `k1` | K1, for the damage that is allowed; 0.1 to 1 | 1 |
    | | `k_psi` | Kψ, for the dissipation of energy; 1 to 1.5 | 1 |
    | | `k_a` | KA, 1 to 1.5; giving it chooses the code's earlier form | The form of 2018 |
    | | `m_tr` | On the strength of steel and timber in a study to SP, 1 to 1.3; stability gets less | 1 |
    | `"EN 1998-1"` | `ag_m_s2` | The reference ground acceleration agR, 0.05 to 15 m/s² | |
    | | `ground` | The type, `"A"` to `"E"` | |
    | | `spectrum_type` | 1 or 2 | 1 |
    | | `q` | The behaviour factor, 1 to 8 | 1.5 |
    | | `importance` | The importance factor, 0.8 to 1.5 | 1 |
    | `"ASCE 7"` | `sds_g`, `sd1_g` | SDS and SD1, 0.01 to 4 g | |
    | | `tl_s` | The long-period transition TL, 2 to 16 s | |
    | | `r` | The response modification R, 1 to 8.5 | |
    | | `cd` | The deflection amplification Cd, 1 to 8.5 | R |
    | | `importance` | Ie, 0.8 to 1.5 | 1 |
    | `"table"` | `displacement_factor` | From computed to real displacements, 1 to 10 | 1 |
    | | `m_tr` | As for SP 14.13330 | 1 |

    Args:
        study: What `add_study` returned.
        name: The name that combinations and results use. Default `"Quake"`.
        spectrum: One of those in the table. By default the one that most of the parameters belong to, else that of the
            study's code.
        table: Your own spectrum, as pairs of a period in s and a design acceleration in m/s², or a CSV file of them.
        directions: `"X"`, `"Y"`, `"XY"` (the default) or `"XYZ"`.
        vertical: Whether it also acts vertically. By default the code's rule on spans and cantilevers decides.
        damping: The damping ratio, from 0.002 to 0.3. It serves only CQC, and does not change the spectrum. Default
            0.05.
        modal_rule: `"SRSS"` or `"CQC"`. By default CQC if two periods that matter are within 10 %.
        direction_rule: `"separate"`, `"100/30"` or `"SRSS"`. By default the code's.
        modes: The number of modes, up to 500. By default as many as move 90 % of the mass, up to 192.
        eccentricity: The accidental eccentricity as a share of the plan, from 0 to 0.25. By default the code's.
        drift_limit: A storey may drift by its height over this, from 10 to 5000. By default the code's limit; SP and
            tables have none.
        mass_factors: Factors from 0 to 3 for the masses, by the name of the load case. By default those of the study's
            code.
        **parameters: Those of one spectrum, from the table.

    Returns:
        The earthquake.

    Raises:
        CheckError: If the name is taken, a parameter is missing, unknown or of another spectrum, a choice is unknown,
            or a number is out of its range.
    """
    require(study, proxies.Study)
    require_new_name(study, name)
    values = _spectrum_values(study, name, spectrum=spectrum, table=table, parameters=parameters)
    one_of(modal_rule, MODAL_RULES, Message("rule for combining modes"), name)
    one_of(direction_rule, DIRECTION_RULES, Message("rule for combining directions"), name)
    if eccentricity is not None:
        within(eccentricity, low=0, high=0.25, what=Message("eccentricity"), owner=name)
    values |= {
        "CaseName": name,
        "Directions": "".join(directions),
        "Vertical": next(choice for choice, meaning in VERTICAL.items() if meaning == vertical),
        "Damping": damping,
        "ModalRule": modal_rule or BY_THE_CODE,
        "DirectionRule": direction_rule or BY_THE_CODE,
        "Modes": modes or 0,
        "Eccentricity": CODES_ECCENTRICITY if eccentricity is None else eccentricity,
        "DriftLimit": drift_limit or 0,
        **factor_values(mass_factors),
    }
    with undo_step(study.Document, Message("Earthquake")):
        quake = proxies.create(study.Document, dynamics.Seismic, name, study, **values)
        record = read_object(quake)
        validate_seismic(record)
        refuse_foreign_m_tr(record, study.Code)
        return quake


def _spectrum_values(
    study: Any, name: str, *, spectrum: str | None, table: Pairs | None, parameters: dict[str, Any]
) -> dict[str, Any]:
    """Choose the spectrum, check its parameters, and return the values of their properties."""
    given = {keyword: _parameter(keyword, value, name) for keyword, value in parameters.items() if value is not None}
    usual = code_named(study.Code).spectrum if table is None else TABLE

    def fit(candidate: str) -> tuple[int, bool]:
        return len(given.keys() & PARAMETERS_OF[candidate]), candidate == usual

    spectrum = spectrum or max(SPECTRA, key=fit)
    periods, accelerations = columns(table)
    pairs = tuple(zip(periods, accelerations, strict=True))
    validate_seismic(Seismic(name=name, spectrum=spectrum, given=given, table=pairs))
    if table is not None and spectrum != TABLE:
        raise CheckError(
            Message(
                "'{name}' has both a table and the parameters of {spectrum}. Give one of them.",
                name=name,
                spectrum=spectrum,
            )
        )
    properties = dynamics.Seismic.property_names("given")
    return {
        "Spectrum": spectrum,
        "TablePeriods_s": periods,
        "TableAccelerations_m_s2": accelerations,
        **{properties[keyword]: value for keyword, value in given.items()},
    }


def _parameter(keyword: str, value: Any, name: str) -> float | str:
    """Return a parameter as its property holds it. A choice may come as a number, or in lower case."""
    one_of(keyword, PARAMETERS, Message("parameter of a spectrum"), name)
    if not PARAMETERS[keyword].is_choice:
        return value
    choice = value.strip().upper()
    return _SOIL_NUMERALS.get(choice, choice) if keyword == "soil" else choice


def show_mode(study: Any, mode: int | None = 1, earthquake: str | None = None) -> None:
    """Animate a mode of vibration in the 3D view.

    The shapes of the first 12 modes are kept, and of those that move over 2 % of the mass.

    Args:
        study: A study with an earthquake, which was checked.
        mode: The mode's number, from 1 (the default). `None` stops the animation.
        earthquake: The name of the earthquake. By default the first.

    Raises:
        CheckError: If FreeCAD runs without its GUI, the results are missing or stale, or they hold no such earthquake
            or mode.
    """
    require(study, proxies.Study)
    if not FreeCAD.GuiUp:
        raise CheckError(Message("Modes are shown in the 3D view. Run this in FreeCAD's GUI."))
    if mode is None:
        study.ViewObject.Proxy.animation.stop()
        return
    names = [quake.name for quake in results(study).earthquakes]
    if not names:
        raise CheckError(Message("'{label}' has no modes. Add an earthquake, and check it.", label=study.Label))
    one_of(earthquake, names, Message("earthquake"), study.Label)
    shapes = unpack(study.ModeShapes)[earthquake or names[0]]
    one_of(str(mode), shapes["modes"], Message("mode whose shape is kept"), study.Label)
    study.ViewObject.Proxy.animation.play(shapes, str(mode))
