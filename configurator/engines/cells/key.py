"""The leading costs of a drive as one number, which adds up along it and never orders two drives wrongly."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import takewhile
from typing import Any

import numpy as np

from configurator.problem.measures import COUNT_SCALE, LARGEST_COST, MEASURES, UNKNOWN_COST

_MOST_POINTS = 64  # of a stage; more are not told apart
# Each digit has room for the sum over the longest drive, and to spare.
_ROOM = 8
_ROUNDING = 1e-14
# An unknown figure counts as the largest, and all the known ones of a drive together as under half of that.
_LARGEST_KNOWN = LARGEST_COST / _ROOM


class CostKey:
    """The counts that lead an order are its digits, and the first figure after them is its last."""

    def __init__(self, order: Sequence[str], stages: int) -> None:
        self._counts = tuple(takewhile(lambda name: name in MEASURES and MEASURES[name].is_count, order))
        self._figure = next((name for name in order[len(self._counts) :][:1] if name in MEASURES), None)
        self._stages = stages
        self.measures = (*self._counts, *filter(None, [self._figure]))
        self.adds_up = adds_up = self._figure is None or MEASURES[self._figure].adds_up
        # Counts that only break ties are mostly at their least, so a bound under any load will do for them.
        self.tie_breaking_counts = self._counts[1:]
        self.combine: Any = np.add if adds_up else np.maximum
        self.neutral = 0.0 if adds_up else -math.inf

    @property
    def has_counts(self) -> bool:
        return bool(self._counts)

    @property
    def has_figure(self) -> bool:
        return self._figure is not None

    def least(self, least_cost: Callable[[str], Any], *, by_counts: bool = False) -> Any:
        """A lower bound for some stages, given one for each measure."""
        key: Any = 0.0
        for name in self._counts:
            points = np.floor(least_cost(name) / COUNT_SCALE)
            key = key * _ROOM * _MOST_POINTS + np.minimum(points, _MOST_POINTS)
        figure = 0.0 if not self._figure else -LARGEST_COST if by_counts else least_cost(self._figure)
        return key * _ROOM * LARGEST_COST + np.where(
            figure >= UNKNOWN_COST, LARGEST_COST, np.minimum(figure, _LARGEST_KNOWN)
        )

    def ceiling(self, costs: Sequence[float] | None) -> float:
        """No drive that ranks before these costs, or with them, has a greater key."""
        if costs is None:
            return math.inf
        key = 0.0
        for cost in costs[: len(self._counts)]:
            points = min(max(math.ceil(cost / COUNT_SCALE), 0), self._stages * _MOST_POINTS + 1)
            key = key * _ROOM * _MOST_POINTS + points
        figure = costs[len(self._counts)] if self._figure else 0.0
        unknown = min(max(round(figure / UNKNOWN_COST), 0), self._stages)
        known = min(figure - unknown * UNKNOWN_COST, self._stages * _LARGEST_KNOWN)
        known = max(known, -LARGEST_COST / 2) if unknown else known
        key = (key * _ROOM + unknown) * LARGEST_COST + known
        return key + abs(key) * _ROUNDING

    def least_of(self, measure: str, key: float, costs: Sequence[float]) -> float | None:
        """The least that drives from this key on cost by a measure, if they can come before these costs."""
        figure = self.figure_of(key) if math.isfinite(key) else key
        if self.measures == (measure,):
            return key
        own = self.ceiling(costs)
        is_alike = measure == self._figure and abs(key - figure - (own - self.figure_of(own))) < LARGEST_COST
        return figure if is_alike else None

    @staticmethod
    def figure_of(key: float) -> float:
        return math.remainder(key, _ROOM * LARGEST_COST)
