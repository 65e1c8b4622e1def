"""Cuts the range of ratios before a stage into bands, and joins them again."""

from __future__ import annotations

import numpy as np

from configurator.engines.cells.groups import BEFORE, KEY, OTHERS, OUTWARDS, Group
from configurator.engines.enumeration import spread

_MOST_BANDS = 8


def in_bands(group: Group, width: float) -> Group:
    """Each cell once for each part of its range of ratios before it."""
    low, high = group.figures[BEFORE]
    counts = np.clip(np.ceil((high - low) / width), 1, _MOST_BANDS).astype(np.intp)
    owners, index = spread(np.zeros(len(counts), dtype=np.intp), counts)
    group, step = group.take(owners), ((high - low) / counts).take(owners)
    group.figures[BEFORE] = low.take(owners) + step * np.array([index, index + 1]) + OUTWARDS
    return group


def without_bands(group: Group) -> Group:
    """One row for each run of rows of the same cell, with bounds that hold for them all."""
    starts = np.flatnonzero(np.append(True, (group.cells[:, 1:] != group.cells[:, :-1]).any(axis=0)))
    whole = group.take(starts)
    for row in range(OTHERS + 1):
        fold = np.maximum if row < KEY and row % 2 else np.minimum
        whole.figures[row] = fold.reduceat(group.figures[row], starts)
    return whole
