"""Reading, joining, solving, checking and writing back a drawn building, beside FreeCAD's opening of its file."""

import json
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from benchmarks.building import LARGE, SMALL

IN_OPENINGS, AGAIN_AT_MOST, LARGE_IN_CHECKS, MOST_BYTES, AGREEMENT = 20, 1 / 3, 25, 3e9, 1e-6
_FOLDER = Path(__file__).resolve().parent


def _in_freecad(task: str, model: Path, size: tuple[int, ...] = ()) -> dict[str, Any]:
    """Each task has a FreeCAD of its own, so a first check finds nothing kept from another."""
    figures = model.with_suffix(".json")
    command = [_FOLDER.parent / "structcheck", "run", _FOLDER / "in_freecad.py", task, model, figures, *size]
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False)
    if done.returncode:
        raise RuntimeError(done.stderr[-2000:])
    return json.loads(figures.read_text())


def run() -> bool:
    with TemporaryDirectory() as folder:
        model = Path(folder, "small.FCStd")
        _in_freecad("draw", model, SMALL)
        met, seconds = _small(*(_in_freecad(task, model) for task in ("check", "change", "check")))
        model = Path(folder, "large.FCStd")
        _in_freecad("draw", model, LARGE)
        return _large(_in_freecad("check", model)["first"], seconds) and met


def _small(plain: dict[str, Any], changed: dict[str, Any], afresh: dict[str, Any]) -> tuple[bool, float]:
    """Also returns the time of a first check."""
    opening, first = min(plain["opening"], changed["opening"]), min(own["first"]["seconds"] for own in (plain, changed))
    imbalance = plain["first"]["imbalance"]
    print(
        f"Whole check, {len(plain['first']['utilisations'])} I solids, 20 combinations: {first:.1f} s, and opening "
        f"the file {opening:.2f} s.\n  {first / opening:.1f} openings (target at most {IN_OPENINGS}); the reactions "
        f"differ from the floor loads by {imbalance:.0e}."
    )
    member, load = (changed[name]["seconds"] / first for name in ("member", "load"))
    difference = np.abs(np.divide(changed["load"]["utilisations"], afresh["first"]["utilisations"]) - 1).max()
    print(
        f"Checking again: {member:.2f} of that after one member has changed, and {load:.2f} after one load (target at "
        f"most {AGAIN_AT_MOST:.2f}).\n  Utilisations differ from those of a first check by {difference:.0e}."
    )
    fast = first <= IN_OPENINGS * opening and max(member, load) <= AGAIN_AT_MOST
    return bool(fast and imbalance <= AGREEMENT and difference <= AGREEMENT), first


def _large(found: dict[str, Any], small: float) -> bool:
    ratio = found["seconds"] / small
    print(
        f"Whole check, {len(found['utilisations'])} I solids: {found['seconds']:.0f} s.\n  {ratio:.1f} small checks "
        f"(target at most {LARGE_IN_CHECKS}), in {found['bytes'] / 1e9:.2f} GB (target under {MOST_BYTES / 1e9:.0f}); "
        f"the reactions differ from the floor loads by {found['imbalance']:.0e}."
    )
    return bool(ratio <= LARGE_IN_CHECKS and found["bytes"] < MOST_BYTES and found["imbalance"] <= AGREEMENT)
