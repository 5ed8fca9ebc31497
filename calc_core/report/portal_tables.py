"""The closed forms of portal frames, beside the frame's own results."""

from calc_core.model.results import Results
from calc_core.report.tables import Cell, Table
from calc_core.report.units import significant

_COMPARED = (
    ("mid_moment", "Moment at midspan (kN·m)", 1e-3),
    ("knee_moment", "Moment at the knee (kN·m)", 1e-3),
    ("thrust", "Thrust (kN)", 1e-3),
    ("buckling_factor", "Buckling factor", 1.0),
)


def portal_tables(results: Results) -> list[Table]:
    rows: list[tuple[Cell, ...]] = [
        (own.rafter, own.kind, own.combination, name, *(significant(value * factor) for value in getattr(own, field)))
        for own in results.portals
        for field, name, factor in _COMPARED
    ]
    heads = ("Rafter", "Kind", "Combination", "Quantity", "Closed form", "Frame analysis")
    return [Table("Portal frames", heads, rows)] if rows else []
