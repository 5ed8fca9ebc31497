"""Solids drawn twice in one place."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from calc_core.model.solids import MemberSettings, PlateSettings, Solid

# The diagonals tell crossed braces apart, which a bounding box cannot.
_DIAGONALS = np.array([[1, 1, 1], [1, 1, -1], [1, -1, 1], [-1, 1, 1]]) / np.sqrt(3)
_DIRECTIONS = np.vstack([np.eye(3), _DIAGONALS])
_SAME_PLACE = 1e-3
_SAME_VOLUME = 0.02


def find_duplicates(solids: Sequence[Solid]) -> dict[Solid, Solid]:
    """Map each duplicate to the solid that is kept in its place: the one that has settings, or the lighter."""
    if not solids:
        return {}
    no_settings = MemberSettings(), PlateSettings()
    ranked = sorted(
        solids, key=lambda solid: ((solid.settings, solid.plate) == no_settings, float(f"{solid.volume:.5g}"))
    )
    projections = [solid.vertices @ _DIRECTIONS.T for solid in ranked]  # each [vertex, direction]
    extents = np.array([np.r_[projected.min(axis=0), projected.max(axis=0)] for projected in projections])

    duplicates: dict[Solid, Solid] = {}
    for first, second in sorted(cKDTree(extents).query_pairs(_SAME_PLACE, p=np.inf)):
        kept = ranked[first]
        duplicate = ranked[second]
        if kept not in duplicates and abs(kept.volume - duplicate.volume) <= _SAME_VOLUME * kept.volume:
            duplicates.setdefault(duplicate, kept)
    return duplicates


def copies_by_name(duplicates: Mapping[Solid, Solid]) -> dict[str, list[Solid]]:
    """List the duplicates by the name of the solid that is kept for them."""
    copies: dict[str, list[Solid]] = defaultdict(list)
    for duplicate, kept in duplicates.items():
        copies[kept.name] += [duplicate, *duplicate.copies]
    return copies


def with_copies(solid: Solid, copies: Mapping[str, Sequence[Solid]]) -> Solid:
    """Make a solid answer to the names of its duplicates, so that it takes what is put on them."""
    return replace(solid, copies=(*solid.copies, *copies[solid.name])) if solid.name in copies else solid
