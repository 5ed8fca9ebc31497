"""Solids drawn twice in one place."""

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from calc_core.model.solids import MemberSettings, Solid

# The diagonals tell crossed braces apart, which a bounding box cannot.
_DIRECTIONS = np.vstack([np.eye(3), np.array([[1, 1, 1], [1, 1, -1], [1, -1, 1], [-1, 1, 1]]) / np.sqrt(3)])


def find_duplicates(solids: Sequence[Solid]) -> dict[Solid, Solid]:
    """Each copy with the solid that is kept in its place: the first, or the one that has settings."""
    if not solids:
        return {}
    ranked = sorted(solids, key=lambda solid: solid.settings == MemberSettings())
    reaches = [solid.vertices @ _DIRECTIONS.T for solid in ranked]
    extents = np.array([np.r_[reach.min(axis=0), reach.max(axis=0)] for reach in reaches])
    copies: dict[Solid, Solid] = {}
    for first, second in sorted(cKDTree(extents).query_pairs(1e-3, p=np.inf)):
        kept, copy = ranked[first], ranked[second]
        if kept not in copies and abs(kept.volume - copy.volume) <= 0.02 * kept.volume:
            copies.setdefault(copy, kept)
    return copies
