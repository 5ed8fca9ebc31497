"""HTML: one self-contained page, with the working of every check."""

from base64 import b64encode
from collections.abc import Callable
from functools import partial
from html import escape
from pathlib import Path

from calc_core.errors import CheckError
from calc_core.model.results import Results
from calc_core.report import tables
from calc_core.report.cable_tables import cable_tables
from calc_core.report.colours import as_hex, colour_of
from calc_core.report.curve_plots import curve_picture, influence_picture, spectrum_picture
from calc_core.report.dynamic_tables import dynamic_tables
from calc_core.report.portal_tables import portal_tables
from calc_core.report.summary import headline

_STYLE = (
    "body{font:14px sans-serif;margin:2em} table{border-collapse:collapse;margin:.5em 0} "
    "td,th{border:1px solid #bbb;padding:3px 7px;text-align:left;vertical-align:top} th{background:#eee} "
    ".warning{background:#fff1cc;padding:.4em .8em;margin:.3em 0}"
)


def html_table(table: tables.Table, colours: list[str] | None = None) -> str:
    """`colours` are for the column "Status"."""
    lines = ["<tr>" + "".join(f"<th>{escape(head)}</th>" for head in table.heads) + "</tr>"]
    for n, row in enumerate(table.rows):
        styles = [f' bgcolor="#{colours[n]}"' if colours and head == "Status" else "" for head in table.heads]
        texts = ["" if cell is None else escape(str(cell)) for cell in row]
        lines.append(
            "<tr>" + "".join(f"<td{style}>{text}</td>" for style, text in zip(styles, texts, strict=True)) + "</tr>"
        )
    return "<table>{}</table>".format("\n".join(lines))


def _figure(caption: str, draw: Callable[[], bytes]) -> str:
    try:
        picture = f'<img width="480" alt="" src="data:image/png;base64,{b64encode(draw()).decode()}">'
    except CheckError as error:
        picture = f"<p>{escape(str(error))}</p>"
    return f"<h3>{escape(caption)}</h3>{picture}"


def write_html(results: Results, path: Path) -> None:
    members = results.worst_first
    parts = [
        f'<!doctype html><html lang="en"><meta charset="utf-8"><title>StructCheck</title><style>{_STYLE}</style>',
        f"<h1>Member checks</h1><p>{escape(headline(results))}</p>",
        *(f'<p class="warning">{escape(warning)}</p>' for warning in results.warnings),
        html_table(tables.member_table(results), [as_hex(colour_of(m.status, m.utilisation)) for m in members]),
    ]
    for make in (
        tables.basis_table,
        tables.skipped_table,
        tables.combination_table,
        tables.geometry_table,
        tables.reaction_table,
    ):
        table = make(results)
        parts.append(f"<h2>{table.title}</h2>{html_table(table)}" if table.rows else "")
    parts += [
        f"<h2>{table.title}</h2>{html_table(table)}"
        for table in dynamic_tables(results) + cable_tables(results) + portal_tables(results)
    ]
    parts += [_figure(quake.name, partial(spectrum_picture, quake)) for quake in results.earthquakes]
    parts += [_figure(event.combination, partial(curve_picture, event)) for event in results.events]
    for own in results.cables.suspensions if results.cables else ():
        parts.append(_figure(f"Influence lines of {own.girder}", partial(influence_picture, own)))
    parts.append("<h2>Working</h2>")
    for member in members:
        working = html_table(tables.Table("", tables.WORKING_HEADS, tables.working_rows(member)))
        parts.append(
            f"<h3>{escape(f'{member.label}: {member.section}, {member.material}, {member.status}')}</h3>{working}"
        )
    path.write_text("\n".join(parts) + "</html>\n", encoding="utf-8")
