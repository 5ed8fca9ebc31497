"""The reference of `freecad_workbench.api` and of the member settings, from the docstrings. It needs FreeCAD."""

import inspect
import re
import textwrap
from collections.abc import Callable
from typing import Any

from freecad_workbench import api
from freecad_workbench.objects.setting_fields import SETTINGS
from tests.manual.pages import table
from tests.manual.result_classes import CLASSES

# The modules that define what the API offers, by subject.
_SUBJECTS = {
    "Studies": ("studies", "opening"),
    "Other people's files": ("looking",),
    "Members and supports": ("members", "plates", "supports"),
    "Loads": ("loads",),
    "Checking": ("checking",),
    "Reports and views": ("reporting", "plots"),
    "Sizing": ("sizing",),
    "Cold-formed members": ("cold_formed",),
    "Timber trusses and roof panels": ("trusses",),
    "Portal frames and decks": ("portals", "decks"),
    "Earthquakes and sudden events": ("earthquake", "sudden"),
    "Cables": ("cables", "bridges"),
    "Errors": ("errors", "progress"),
}
_LINE_WIDTH = 110


def api_reference() -> str:
    """Write an index, and then a section for each subject."""
    by_subject: dict[str, list[str]] = {subject: [] for subject in _SUBJECTS}
    for name in api.__all__:
        by_subject[_subject_of(name)].append(name)

    index = [[subject, ", ".join(map(_link, names))] for subject, names in by_subject.items()]
    parts = [table(["Subject", "Names"], index)]
    for subject, names in by_subject.items():
        parts += [f"## {subject}", *map(_entry, names)]
    return "\n\n".join(parts)


def member_settings() -> str:
    """Write the table in the docstring of `set_member`, with the properties that hold each setting."""
    description, _, _ = inspect.getdoc(api.set_member).partition("\n\nArgs:")
    documented = re.findall(r"^\| `(\w+)` \| (.*) \| (.*) \|$", description, re.MULTILINE)
    assert {keyword for keyword, _, _ in documented} == SETTINGS.keys(), "set_member must document every setting"
    rows = [
        [f"`{keyword}`", values, default, ", ".join(f"`{name}`" for name in SETTINGS[keyword].names)]
        for keyword, values, default in documented
    ]
    below_the_table = description.rpartition("|")[2]
    return table(["Keyword", "Values", "Default", "Property"], rows) + below_the_table


def _subject_of(name: str) -> str:
    module = getattr(api, name).__module__.rpartition(".")[2]
    for subject, modules in _SUBJECTS.items():
        if module in modules:
            return subject
    raise LookupError(f"Give the module '{module}' a subject, so that the manual lists '{name}'.")


def _link(name: str) -> str:
    return f"[`{name}`](#{name.lower()})"


def _entry(name: str) -> str:
    """Write one function or error: its signature, its description, and the sections of its docstring."""
    offered = getattr(api, name)
    description, *sections = re.split(r"^(Args|Returns|Raises):\n", inspect.getdoc(offered), flags=re.MULTILINE)
    parts = [f"### {name}"]
    if inspect.isfunction(offered):
        parts.append(f"```python\n{_signature(offered)}\n```")
    parts.append(description.strip())
    for title, indented in zip(sections[::2], sections[1::2], strict=True):
        text = textwrap.dedent(indented).strip()
        if title == "Args":
            parts.append(table(["Argument", "Meaning"], _named_paragraphs(text)))
        elif title == "Returns":
            parts.append(f"**Returns**{_returned_class(offered)}: {' '.join(text.split())}")
        else:
            parts += [f"**Raises** {error}: {when}" for error, when in _named_paragraphs(text)]
    return "\n\n".join(parts)


def _signature(function: Callable[..., Any]) -> str:
    """Write a signature without its annotations, most of which are FreeCAD's untyped objects."""
    parameters = inspect.signature(function).parameters.values()
    bare = inspect.Signature([parameter.replace(annotation=parameter.empty) for parameter in parameters])
    indent = " " * (len(function.__name__) + 1)
    return textwrap.fill(f"{function.__name__}{bare}", _LINE_WIDTH, subsequent_indent=indent, break_on_hyphens=False)


def _returned_class(function: Callable[..., Any]) -> str:
    returned = inspect.signature(function).return_annotation
    if returned not in CLASSES:
        return ""
    return f" [`{returned.__name__}`](result-classes.md#{returned.__name__.lower()})"


def _named_paragraphs(text: str) -> list[tuple[str, str]]:
    """Read lines of the form "name: meaning", each of which may go on in indented lines."""
    lines = re.sub(r"\n +", " ", text).splitlines()
    return [(f"`{name}`", meaning) for name, _, meaning in (line.partition(": ") for line in lines)]


# By the name in their block's marker, as in `blocks`.
IN_FREECAD = {"api": api_reference, "member settings": member_settings}
