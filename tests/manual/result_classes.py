"""The reference of the classes that the API returns, from their docstrings, fields and comments."""

import ast
import dataclasses
import inspect
import re
from collections.abc import Iterator

from calc_core.checks.thin_wall.optimiser import Candidate, Optimum
from calc_core.model import cables, dynamic_results, look, results, section_report
from calc_core.sizing.proposal import SizedGroup, Sizes
from tests.manual.pages import table

CLASSES = (
    results.Results,
    results.MemberResult,
    results.Check,
    results.Envelope,
    results.BucklingLength,
    results.SupportResult,
    results.Combination,
    results.Skipped,
    look.FirstLook,
    look.SolidGroup,
    look.MaterialReading,
    results.PortalResult,
    dynamic_results.EarthquakeResult,
    dynamic_results.Mode,
    dynamic_results.StoreyResult,
    dynamic_results.StoreyMode,
    dynamic_results.WallShare,
    dynamic_results.StoreyDrift,
    dynamic_results.SuddenResult,
    cables.CableResult,
    cables.AnchorForce,
    cables.SuspensionResult,
    cables.Comparison,
    cables.Pair,
    Sizes,
    SizedGroup,
    section_report.SectionReport,
    section_report.BuckledShape,
    Optimum,
    Candidate,
)
_NAMES = {cls.__name__ for cls in CLASSES}


def result_classes() -> str:
    """Write a section for each class."""
    return "\n\n".join(map(_section, CLASSES))


def _section(cls: type) -> str:
    source = inspect.getsource(cls)
    (definition,) = ast.parse(source).body
    hidden = _internal_fields(cls)
    rows = [
        [f"`{name}`", _linked(annotation), meaning]
        for name, annotation, meaning in _attributes(definition, source.splitlines())
        if not name.startswith("_") and name not in hidden
    ]
    parts = [f"## {cls.__name__}", ast.get_docstring(definition), table(["Attribute", "Type", "Note"], rows)]
    return "\n\n".join(filter(None, parts))


def _internal_fields(cls: type) -> set[str]:
    """Name the fields that a class keeps out of its comparison or its printed form. They only serve the workbench."""
    if not dataclasses.is_dataclass(cls):
        return set()
    return {field.name for field in dataclasses.fields(cls) if not (field.compare and field.repr)}


def _attributes(definition: ast.ClassDef, lines: list[str]) -> Iterator[tuple[str, str, str]]:
    """Yield the name, the type and the comment or docstring of each field, property and method."""
    for node in definition.body:
        if isinstance(node, ast.AnnAssign):
            _, _, comment = lines[node.end_lineno - 1].partition("  # ")
            yield node.target.id, ast.unparse(node.annotation), comment
        elif isinstance(node, ast.FunctionDef):
            name = node.name
            is_property = bool(node.decorator_list)
            if not is_property:
                name += f"({', '.join(argument.arg for argument in node.args.args[1:])})"
            yield name, ast.unparse(node.returns), " ".join((ast.get_docstring(node) or "").split())


def _linked(annotation: str) -> str:
    """Write a type, as a link if it names one of the classes."""
    for word in re.findall(r"\w+", annotation):
        if word in _NAMES:
            return f"[`{annotation}`](#{word.lower()})"
    return f"`{annotation}`"
