"""The tables of earthquakes and sudden events."""

from calc_core.model.results import Results
from calc_core.report.tables import Cell, Table
from calc_core.report.units import significant


def _shown(value: float | None, factor: float = 1.0) -> float | None:
    return None if value is None else significant(value * factor)


def earthquake_table(results: Results) -> Table:
    heads: tuple[str, ...] = ("Earthquake", "Spectrum", "Directions", "Modes by", "Directions by", "Total mass (t)")
    heads += (*(f"Free mass {a} (t)" for a in "XYZ"), *(f"Base force {a} (kN)" for a in "XYZ"), "Displacement (mm)")
    rows: list[tuple[Cell, ...]] = [
        (q.name, q.spectrum, q.directions, q.modal_rule, q.direction_rule,
         *(round(value / 1000, 3) for value in (q.total_mass, *q.free_mass, *q.base_force)),
         _shown(q.displacement, 1e3))
        for q in results.earthquakes
    ]  # fmt: skip
    return Table("Earthquakes", heads, rows)


def mode_table(results: Results) -> Table:
    heads = ("Earthquake", "Mode", "Period (s)", "Sa (m/s²)", *(f"Mass {axis} (%)" for axis in "XYZ"))
    rows: list[tuple[Cell, ...]] = [
        (q.name, n, _shown(mode.period), _shown(mode.acceleration), *(round(100 * r, 1) for r in mode.mass_ratio))
        for q in results.earthquakes
        for n, mode in enumerate(q.modes, 1)
    ]
    return Table("Modes", heads, rows)


def drift_table(results: Results) -> Table:
    heads = ("Earthquake", "From level (m)", "To level (m)", "Real drift (mm)", "Height / drift", "Column")
    rows: list[tuple[Cell, ...]] = [
        (q.name, round(s.bottom, 3), round(s.top, 3), _shown(s.drift, 1e3),
         round((s.top - s.bottom) / s.drift) if s.drift > 1e-9 else None, s.column)
        for q in results.earthquakes
        for s in q.drifts
    ]  # fmt: skip
    return Table("Storey drifts", heads, rows)


def event_table(results: Results) -> Table:
    heads = ("Event", "Method", "Motion", "Load (kN)", "Capacity (kN)", "Peak (mm)", "Force factor", "Ductility demand")
    rows: list[tuple[Cell, ...]] = [
        (e.combination, e.method, "arrested" if e.arrested else "not arrested", _shown(e.load, 1e-3),
         _shown(e.capacity, 1e-3), _shown(e.peak_displacement, 1e3), _shown(e.force_factor), _shown(e.ductility))
        for e in results.events
    ]  # fmt: skip
    return Table("Sudden events", heads, rows)


def dynamic_tables(results: Results) -> list[Table]:
    """Those that have rows."""
    tables = (make(results) for make in (earthquake_table, mode_table, drift_table, event_table))
    return [table for table in tables if table.rows]
