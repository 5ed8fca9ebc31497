"""All that is read in an object's label. A new label that means something else is a change of the model."""

import re
from functools import lru_cache

from calc_core.model.material_names import hints_in, read_label
from calc_core.model.materials import EN_MATERIALS

_FITTING = re.compile(
    r"gutter|down ?(pipe|spout)|flashing|hand ?rail|balust|spindle|mou?lding|skirting|baseboard|cornice|architrave|"
    r"fascia|mullion|rinne|fallrohr|handlauf|geländer|sockelleiste|dakgoot|leuning|goutti[eè]re|main courante|"
    r"plinthe|moulure|canal[oó]n|pasamanos|moldura|grondaia|corrimano|corrimão|"
    r"водосто[кч]|ж[её]лоб|поруч[ен]|перила|балясин|плинтус|наличник",
    re.IGNORECASE,
)
# As in "gutter beam".
_CARRIER = re.compile(
    r"beam|post|column|support|bracket|purlin|joist|rafter|träger|pfette|stütze|pfosten|balk|poutre|poteau|viga|trave|"
    r"балк|стойк|опор",
    re.IGNORECASE,
)
_PARTITION = re.compile(r"partition|cladding|parapet|infill|перегород|парапет|облицов|заполнен", re.IGNORECASE)
_PRECAST = re.compile(r"precast|hollow.?core|plank|kanaalplaat|hohldiele|сборн|пустотн|\bп[кб] ?\d", re.IGNORECASE)


def says_fitting(label: str) -> bool:
    """Tell whether a label names a gutter, a handrail or a moulding, and not what carries one."""
    return bool(_FITTING.search(label)) and not _CARRIER.search(label)


def says_partition(label: str) -> bool:
    """Tell whether a label names a wall that bears nothing."""
    return bool(_PARTITION.search(label))


def says_precast(words: str) -> bool:
    """Tell whether a slab's label or material names precast planks."""
    return bool(_PRECAST.search(words))


@lru_cache(maxsize=20_000)
def meaning_of(label: str) -> str:
    """Sum up what a label says. It is empty for most, and two with the same meaning give the same results."""
    material = read_label(label, EN_MATERIALS)
    kinds = {"fitting": says_fitting(label), "partition": says_partition(label), "precast": says_precast(label)}
    words = [material.certainty, material.meaning] if material.family else []
    words += [f"{hint.reading.meaning}{'' if hint.is_sure else '?'}" for hint in hints_in(label, EN_MATERIALS)]
    return " ".join(words + [kind for kind, is_said in kinds.items() if is_said])
