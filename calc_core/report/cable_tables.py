"""The tables of a structure with cables."""

from calc_core.model.results import Results
from calc_core.report.tables import Cell, Table
from calc_core.report.units import significant

_COMPARED = (("Thrust increment", "kN", 1e-3), ("Deflection", "mm", 1e3), ("Moment", "kN·m", 1e-3))


def cable_tables(results: Results) -> list[Table]:
    """Those that have rows."""
    if not results.cables:
        return []
    anchors: list[tuple[Cell, ...]] = [
        (own.support, own.kind, round(own.horizontal / 1e3, 2), round(own.uplift / 1e3, 2), own.combination)
        for own in results.cables.anchors
    ]
    compared: list[tuple[Cell, ...]] = [
        (own.girder, own.scheme, c.combination, significant(c.rho),
         *(significant(value * factor)
           for pair, (*_, factor) in zip((c.thrust, c.deflection, c.moment), _COMPARED, strict=True) for value in pair))
        for own in results.cables.suspensions
        for c in own.comparisons
    ]  # fmt: skip
    heads = (f"{name}, {engine} ({unit})" for name, unit, _ in _COMPARED for engine in ("theory", "solver"))
    tables = (
        Table("Anchors and uplift", ("Support", "Kind", "Horizontal (kN)", "Uplift (kN)", "Combination"), anchors),
        Table("Theory and solver", ("Girder", "Scheme", "Combination", "ρ", *heads), compared),
    )
    return [table for table in tables if table.rows]
