"""Steel ropes. The usual values are those of EN 1993-1-11 and of makers' tables, from memory."""

import re
from typing import NamedTuple


class Rope(NamedTuple):
    words: str
    fill: float  # metal over the drawn circle
    E: float  # of the metal area
    density: float  # the same, with its filling
    spinning: float  # breaking load over the sum of its wires'


KINDS = {
    "Locked coil rope": Rope(r"locked|закрыт|verschlossen", 0.84, 160e9, 8460, 0.9),
    "Spiral strand": Rope(r"spiral|спиральн|^strand", 0.75, 150e9, 8460, 0.85),
    "Wire rope": Rope(r"", 0.56, 100e9, 9480, 0.78),
}
WIRE_GRADES_MPA = (1370, 1470, 1570, 1670, 1770, 1860, 1960, 2160)
ROPES = tuple(f"{kind} {grade}" for kind in KINDS for grade in (1570, 1770))
_WORDS = r"\brope\b|\bcable\b|locked.?coil|\bstrand\b(?! ?(board|lumber))|канат|\bтрос|seil\b"
_FIBRES = r"nylon|poly|hemp|dyneema|aramid|kevlar|carbon|fib(re|er)|stainless|copper|alumin|пеньк|капрон"


def rope_grade(name: str) -> tuple[str, bool] | None:
    """From a name in lower case; and whether the strength of its wires is assumed."""
    if not re.search(_WORDS, name) or re.search(_FIBRES, name):
        return None
    kind = next(kind for kind, rope in KINDS.items() if re.search(rope.words, name))
    named = [grade for grade in WIRE_GRADES_MPA if re.search(rf"(?<!\d){grade}(?!\d)", name)]
    return f"{kind} {min(named, default=1570)}", not named


def rope_of(grade: str) -> tuple[Rope, float]:
    """And the strength of its wires."""
    kind, _, strength = grade.rpartition(" ")
    return KINDS[kind], float(strength) * 1e6
