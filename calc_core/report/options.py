"""What a written report holds besides the results."""

from collections.abc import Sequence
from typing import NamedTuple

from calc_core.model.results import Results
from calc_core.report.cable_tables import cable_tables
from calc_core.report.colours import USUAL
from calc_core.report.dynamic_tables import dynamic_tables
from calc_core.report.portal_tables import portal_tables
from calc_core.report.tables import Table


class Options(NamedTuple):
    title: str = ""
    origin: str = ""  # the program and the date
    picture: bytes = b""  # PNG
    inputs: Sequence[Table] = ()
    palette: str = USUAL
    decimal_comma: bool = False  # in CSV, with semicolons


def subject_tables(results: Results) -> list[Table]:
    return dynamic_tables(results) + cable_tables(results) + portal_tables(results)
