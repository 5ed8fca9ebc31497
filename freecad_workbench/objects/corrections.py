"""A study's map of materials and its rules for leaving out, as the lines that it stores. Files hold this form."""

from collections.abc import Iterable, Mapping

from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.model.corrections import Omission


def map_lines(meanings: Mapping[str, str]) -> list[str]:
    """Write a map. It is sorted, so that the same map given in another order leaves results fresh."""
    return [f"{name}={meaning}" for name, meaning in sorted(meanings.items())]


def read_map(lines: Iterable[str]) -> dict[str, str]:
    """Read lines such as "Massiv=C24". A name may hold "=", and a meaning may not."""
    meanings = {}
    for line in filter(str.strip, lines):
        name, equals, meaning = line.rpartition("=")
        if not equals:
            raise _unreadable(line, "MaterialMap", example="Massiv=C24")
        meanings[name] = meaning.strip()
    return meanings


def omission_lines(omissions: Iterable[Omission]) -> list[str]:
    """Write rules in their order."""
    return [f"{omission.role} {omission.by}={omission.pattern}" for omission in omissions]


def read_omissions(lines: Iterable[str]) -> tuple[Omission, ...]:
    """Read lines such as "weight type=railing"."""
    omissions = []
    for line in filter(str.strip, lines):
        head, equals, pattern = line.partition("=")
        if not equals or len(head.split()) != 2:
            raise _unreadable(line, "LeftOut", example="weight type=railing")
        role, by = head.split()
        omissions.append(Omission(by=by, pattern=pattern, role=role))
    return tuple(omissions)


def _unreadable(line: str, name: str, example: str) -> CheckError:
    return CheckError(
        Message(
            "The line «{line}» in the study's property {name} cannot be read. Write it as «{example}», or delete it.",
            line=line,
            name=name,
            example=example,
        )
    )
