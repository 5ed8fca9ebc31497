"""The manual's tables of factors, grades, sizes and parameters, from the tables that the checks use."""

from collections.abc import Iterable, Mapping, Sequence

from calc_core.codes.en import EN, PSI
from calc_core.codes.kinds import FLOOR_USES, KINDS
from calc_core.codes.sp import LOAD_FACTORS, SNOW_2011, SNOW_2016, SP
from calc_core.model import concretes, decks, earthquake, joints, ropes, steels, substances, timbers
from tests.manual.pages import table


def kinds_of_load() -> str:
    """Tabulate each kind of load with its factors under both codes."""
    rows = []
    for name, kind in KINDS.items():
        sp = LOAD_FACTORS[name]
        psi = "" if kind.permanent else ", ".join(f"{factor:g}" for factor in PSI[name])
        rows.append(
            [f"`{name}`", kind.description, sp.gamma_f, sp.duration, sp.long_term_share, psi, kind.timber_duration]
        )
    heads = ["Kind", "Meaning", "SP γf", "SP duration", "SP long-term share", "EN ψ0, ψ1, ψ2", "Duration for timber"]
    return table(heads, rows)


def floor_loads() -> str:
    """Tabulate the pressure of each use of a floor."""
    rows = [[f"`{use}`", SP.floor_loads[use] / 1e3, EN.floor_loads[use] / 1e3] for use in FLOOR_USES]
    return table(["`use`", "SP, kPa", "EN, kPa"], rows)


def snow_regions() -> str:
    """Tabulate Sg by region, in both editions of SP 20.13330."""
    editions = {"2016": SNOW_2016, "2011": SNOW_2011}
    rows = [[year, *(Sg / 1e3 for Sg in rules.regions.values())] for year, rules in editions.items()]
    return table(["Sg in kPa, by `region`", *SNOW_2016.regions], rows)


def steel_grades() -> str:
    """Tabulate the strengths of structural steel."""
    plates = {f"{grade}, plate and tube": bands for grade, bands in steels.PLATE_STEELS.items()}
    return _steel_table(dict(sorted((steels.STEELS | plates).items())))


def foreign_grades() -> str:
    """Tabulate the strengths of American and other steels."""
    return _steel_table(steels.FOREIGN_STEELS)


def substance_densities() -> str:
    """Tabulate the materials that are weighed but not checked as members."""
    rows = [[one.name, one.density, one.E / 1e9 or ""] for one in substances.SUBSTANCES.values()]
    return table(["Read as", "Density, kg/m³", "E, GPa"], sorted(rows))


def sheet_grades() -> str:
    """Tabulate the strengths of coated sheet."""
    return _steel_table(steels.SHEET_STEELS)


def _steel_table(grades: Mapping[str, Sequence[steels.Band]]) -> str:
    """Write one row for each grade, with the values of its bands of thickness side by side."""
    rows = []
    for grade, bands in grades.items():
        columns = zip(*bands, strict=True)
        rows.append([grade, *(" / ".join(f"{value:.4g}" for value in column) for column in columns)])
    return table(["Grade", "Up to, mm", "Ry, MPa", "Ryn or fy, MPa", "Run or fu, MPa"], rows)


def timber_classes() -> str:
    """Tabulate the EN classes of timber."""
    heads = ["Class", "fm", "ft0", "fc0", "fc90", "fv", "E", "E05", "G", "Mean density, kg/m³"]
    return table(heads, ([name, *values] for name, values in timbers.CLASSES.items()))


def concrete_classes() -> str:
    """Tabulate the classes of concrete."""
    rows = [
        [name, f"{concrete.design / 1e6:.3g}", concrete.cylinder / 1e6, concrete.modulus / 1e9]
        for name, concrete in concretes.CONCRETES.items()
    ]
    return table(["Class", "Rb, or 0.85 fck / 1.5, MPa", "fck, MPa", "E, GPa"], rows)


def rope_grades() -> str:
    """Tabulate the usual constants of each make of rope."""
    rows = [[f"`{name}`", rope.fill, rope.E / 1e9, rope.spinning] for name, rope in ropes.KINDS.items()]
    return table(["Make", "Fill factor", "E, GPa", "Breaking load over the sum of its wires'"], rows)


def joint_sizes() -> str:
    """Tabulate the sizes of each kind of truss joint."""
    return "\n\n".join(f"### `{kind}`\n\n{_size_table(sizes)}" for kind, sizes in joints.JOINT_SIZES.items())


def panel_sizes() -> str:
    """Tabulate the sizes of a roof panel."""
    return _size_table(joints.PANEL_SIZES)


def _size_table(sizes: Iterable[joints.Size]) -> str:
    rows = [[f"`{size.keyword}`", size.meaning, size.default or ""] for size in sizes]
    return table(["Size", "Meaning", "Default"], rows)


def deck_numbers() -> str:
    """Tabulate the numbers of a deck."""
    return _number_table(decks.DECK_NUMBERS)


def slab_numbers() -> str:
    """Tabulate the further numbers of a composite slab."""
    return _number_table(decks.SLAB_NUMBERS)


def _number_table(numbers: Iterable[decks.Number]) -> str:
    rows = [[f"`{number.keyword}`", number.meaning, f"{number.low:g} to {number.high:g}"] for number in numbers]
    return table(["Keyword", "Meaning", "Range"], rows)


def spectrum_parameters() -> str:
    """Tabulate the parameters of each spectrum."""
    rows = []
    for spectrum, keywords in earthquake.PARAMETERS_OF.items():
        for keyword in keywords:
            parameter = earthquake.PARAMETERS[keyword]
            named_once = f"`{spectrum}`" if keyword == keywords[0] else ""
            rows.append([named_once, f"`{keyword}`", parameter.quantity, _allowed(parameter), _default(parameter)])
    return table(["Spectrum", "Parameter", "Meaning", "Values", "Default"], rows)


def _allowed(parameter: earthquake.Parameter) -> str:
    if parameter.is_choice:
        return ", ".join(parameter.allowed)
    low, high = parameter.allowed
    return f"{low:g} to {high:g}"


def _default(parameter: earthquake.Parameter) -> float | str:
    if parameter.default is None:
        return "must be given"
    return parameter.default or "may be left out"
