"""Cuts the values of a variable into bins, which halve from one depth to the next."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from configurator.problem.stage import Variable
from configurator.rules.intervals import Listed, Span
from configurator.rules.nodes import Indexes

FINEST = 7
"""The depth at which each bin holds one value."""
_FEW_VALUES = 4


def width_at(depth: int) -> float:
    """The logarithm of the greatest size in a bin over the least."""
    return math.ldexp(math.log(2), 1 - depth)


class Bins:
    """Gears scale, so bins are equally wide on a logarithmic axis."""

    def __init__(self, variable: Variable) -> None:
        self.domain = variable.domain
        labels = [variable.label(int(value)) for value in self.domain]
        sizes = np.array([0.0 if isinstance(label, str) else label for label in labels])
        is_size = len(sizes) > _FEW_VALUES and bool((sizes > 0).all())
        # A module scales a whole gear, and a tooth count only its diameter.
        logs = np.log(sizes / sizes.min()) * (1 if variable.labels is None else 2) if is_size else None
        self._of_places: list[Indexes] = []
        for depth in range(FINEST + 1):
            if logs is None or depth == FINEST:
                self._of_places.append(np.arange(len(sizes)))
            else:
                steps = np.floor(logs / width_at(depth))
                self._of_places.append(np.cumsum(np.diff(steps, prepend=steps[0]) != 0))
        self._edges = [np.searchsorted(own, np.arange(own[-1] + 2)) for own in self._of_places]
        self._spans = [self._ends(edges) for edges in self._edges]
        self._extent = float(self.domain[0]), float(self.domain[-1])

    def count(self, depth: int) -> int:
        return len(self._edges[depth]) - 1

    @property
    def finest(self) -> int:
        """The first depth at which each bin holds one value."""
        return next(depth for depth in range(FINEST + 1) if self.count(depth) == len(self.domain))

    def of(self, values: NDArray[Any], depth: int) -> Indexes:
        if self.domain[-1] - self.domain[0] + 1 == len(self.domain):  # no gaps, so no search
            return self._of_places[depth].take(values.astype(np.intp) - int(self.domain[0]))
        return self._of_places[depth].take(np.searchsorted(self.domain, values))

    def _ends(self, edges: Indexes) -> Span:
        low = self.domain[edges[:-1]]
        return Span.between(low, low if len(low) == len(self.domain) else self.domain[edges[1:] - 1])

    def listed(self, bins: Indexes, depth: int) -> Listed:
        """The least and greatest value in each."""
        return Listed(self._spans[depth], bins, self._extent)

    def parts(self, bins: Indexes, depth: int, finer_depth: int) -> tuple[Indexes, Indexes]:
        """The first of each bin's parts at a greater depth, and their number."""
        edges, finer = self._edges[depth], self._of_places[finer_depth]
        firsts = finer[edges[:-1]]
        return firsts.take(bins), (finer[edges[1:] - 1] - firsts + 1).take(bins)
