"""HTML: one self-contained page. A PDF is printed from the same page."""

from base64 import b64encode
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from html import escape
from pathlib import Path

from calc_core.base.errors import CheckError
from calc_core.base.language import spoken
from calc_core.base.message import Message, joined
from calc_core.model.results import Results
from calc_core.report import tables
from calc_core.report.colours import Colour, as_hex, ink_on
from calc_core.report.curve_plots import curve_picture, influence_picture, spectrum_picture
from calc_core.report.drawings import frame_image
from calc_core.report.look import look_tables
from calc_core.report.options import Options
from calc_core.report.subject_tables import subject_tables
from calc_core.report.summary import headline
from calc_core.report.views import View, row_colours
from calc_core.report.working import as_html, paragraphs, working_html

_STYLE = (
    "body{font-family:sans-serif;font-size:14px;margin:2em} table{border-collapse:collapse;margin:.5em 0} "
    "td,th{border:1px solid #bbb;text-align:left;vertical-align:top} th{background:#eee} img{max-width:100%}"
)
_WARNING_STYLE = "background-color:#fff1cc"
_ABOUT_DIAGRAMS = Message(
    "The diagrams show the envelope of the basic strength combinations, with the governing one as a line. They are "
    "of first order and without imperfections, unless there are cables."
)
_MOST_DRAWN = 500  # rows with diagrams, the worst first
_MODEL_WIDTH = 720  # pixels
_FIGURE_WIDTH = 480
# Paper is narrow, and the working of each member shows the others.
_PRINTED_COLUMNS = [column for column in tables.MEMBER_COLUMNS if column not in ("notes", "length", "clause")]


def write_html(results: Results, path: Path, options: Options) -> None:
    """Write the report in the spoken language."""
    path.write_text(report_html(results, options), encoding="utf-8")


def report_html(results: Results, options: Options, for_print: bool = False) -> str:
    """Make the page. In print each member has its governing check alone, and each support its extreme reactions."""
    head = f'<!doctype html><html lang="{spoken().code}"><meta charset="utf-8"><title>StructCheck</title>'
    if not for_print:
        head += f"<style>{_STYLE}</style>"
    parts = [
        head,
        *_opening(results, options),
        *_tables(results, options, for_print),
        *_figures(results),
        *_working(results, options.palette, for_print),
        "</html>\n",
    ]
    return "\n".join(parts)


def html_table(table: tables.Table, colours: Sequence[Colour] = ()) -> str:
    """Write a table in the spoken language. `colours` paint its column of statuses, one for each row."""
    table = tables.in_language(table)
    heads = "".join(f"<th>{escape(head)}</th>" for head in table.heads)
    lines = [f"<thead><tr>{heads}</tr></thead>"]
    for number, row in enumerate(table.rows):
        cells = [_html_cell(cell) for cell in row]
        if colours and table.status_column is not None:
            cells[table.status_column] = _html_cell(row[table.status_column], colours[number])
        lines.append(f"<tr>{''.join(cells)}</tr>")
    body = "\n".join(lines)
    return f'<table border="1" cellspacing="0" cellpadding="3">{body}</table>'


def _html_cell(cell: tables.Cell, colour: Colour | None = None) -> str:
    text = "" if cell is None else escape(str(cell))
    if colour is None:
        return f"<td>{text}</td>"
    return f'<td bgcolor="#{as_hex(colour)}" style="color:#{as_hex(ink_on(colour))}">{text}</td>'


def _png(data: bytes, width: int) -> str:
    return f'<img width="{width}" alt="" src="data:image/png;base64,{b64encode(data).decode()}">'


def _opening(results: Results, options: Options) -> Iterator[str]:
    """Yield the title, the verdicts in a sentence, the warnings, and a picture of the coloured model."""
    title = joined(": ", filter(None, [Message("Member checks"), options.title]))
    yield f"<h1>{as_html(title)}</h1>"
    yield paragraphs(filter(None, [options.origin, headline(results)]))
    yield paragraphs(results.warnings, _WARNING_STYLE)
    if options.picture:
        yield f"<p>{_png(options.picture, _MODEL_WIDTH)}</p>"
    else:
        yield f"<p>{frame_image(results, View(palette=options.palette))}</p>"


def _tables(results: Results, options: Options, for_print: bool) -> Iterator[str]:
    """Yield a chapter for each table."""
    members = tables.member_table(results, _PRINTED_COLUMNS if for_print else tables.MEMBER_COLUMNS)
    yield _chapter(members, row_colours(results, options.palette))
    for table in (
        *options.inputs,
        tables.basis_table(results),
        *look_tables(results.first_look),
        tables.skipped_table(results),
        tables.combination_table(results),
        tables.extreme_reaction_table(results) if for_print else tables.reaction_table(results),
        *subject_tables(results),
    ):
        yield _chapter(table)
    if not for_print:
        yield _chapter(tables.geometry_table(results))


def _chapter(table: tables.Table, colours: Sequence[Colour] = ()) -> str:
    if not table.rows:
        return ""
    return f"<h2>{as_html(table.title)}</h2>{html_table(table, colours)}"


def _figures(results: Results) -> Iterator[str]:
    """Yield the spectra, the curves of sudden events, and the influence lines."""
    for quake in results.earthquakes:
        yield _figure(quake.name, partial(spectrum_picture, quake))
    for event in results.events:
        yield _figure(event.combination, partial(curve_picture, event))
    for suspension in results.cables.suspensions if results.cables else ():
        caption = Message("Influence lines of {girder}", girder=suspension.girder)
        yield _figure(caption, partial(influence_picture, suspension))


def _figure(caption: str, draw: Callable[[], bytes]) -> str:
    """Show a picture, or why there is none."""
    try:
        picture = _png(draw(), _FIGURE_WIDTH)
    except CheckError as error:
        picture = paragraphs([error.message])
    return f"<h3>{as_html(caption)}</h3>{picture}"


def _working(results: Results, palette: str, for_print: bool) -> Iterator[str]:
    """Yield the working of each row, the worst first."""
    title = Message("Working")
    yield f"<h2>{as_html(title)}</h2>{paragraphs([_ABOUT_DIAGRAMS])}"
    for number, row in enumerate(results.worst_first):
        details = results.details if number < _MOST_DRAWN else None
        yield working_html(row, details, palette, only_governing=for_print)
