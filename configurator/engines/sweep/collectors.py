"""Keep the best drives seen so far, and say which others could still be among them."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from configurator.engines.interface import Ranked
from configurator.engines.sweep.pool import Pool
from configurator.problem.measures import RATIO_ERROR, RATIO_ERROR_SCALE, UNCHECKED_JOINTS
from configurator.rules.nodes import Floats, Indexes, Mask

_READ_AT_ONCE = 4_096
_MANY = 10**9


class Collector(ABC):
    """An entry is a column: its costs, and then its row of the pool at each position."""

    def __init__(self, measures: Sequence[str], stages: int) -> None:
        self.measures = measures
        self._entries = np.empty((len(measures) + stages, 0))

    @abstractmethod
    def admits(self, costs: Floats) -> Mask:
        """Whether drives that cost at least this much could be kept."""

    @abstractmethod
    def add(self, entries: Floats) -> None: ...

    @property
    def few(self) -> int:
        """So many good drives keep most others out."""
        return _MANY

    @property
    def largest_ratio_error(self) -> float:
        return math.inf

    def _settled(self) -> Floats:
        return self._entries

    def ranked(self, pool: Pool) -> Sequence[Ranked]:
        return _RankedColumns(pool, self._settled(), len(self.measures))


class _RankedColumns(Sequence[Ranked]):
    """Stays in arrays until it is read. Python objects for a long list cost more than the search did."""

    def __init__(self, pool: Pool, entries: Floats, cost_count: int) -> None:
        self._pool, self._entries, self._cost_count = pool, entries, cost_count

    def __len__(self) -> int:
        return int(self._entries.shape[1])

    def __getitem__(self, which: Any) -> Any:
        entries = self._entries[:, which if isinstance(which, slice) else [which]]
        costs = zip(*entries[: self._cost_count].tolist(), strict=True)
        stages = [self._pool.keys(rows.astype(np.intp)) for rows in entries[self._cost_count :]]
        ranked = list(map(Ranked, costs, zip(*stages, strict=True)))
        return ranked if isinstance(which, slice) else ranked[0]

    def __iter__(self) -> Iterator[Ranked]:
        for first in range(0, len(self), _READ_AT_ONCE):
            yield from self[first : first + _READ_AT_ONCE]


def in_order(entries: Floats) -> Indexes:
    """Sorts by the first cost, and then only the ties by the rest."""
    order = np.argsort(entries[0])
    same = np.diff(entries[0].take(order)) == 0
    if same.any():
        tied = np.flatnonzero(np.append(same, False) | np.append(False, same))
        order[tied] = order[tied].take(np.lexsort(entries[::-1].take(order[tied], axis=1)))
    return order


def _at_most(entries: Floats, limit: Sequence[float]) -> Mask:
    """Whether each column sorts no later than `limit`, as far as both go."""
    result: Any = True
    for row, value in reversed(list(zip(entries, limit, strict=False))):
        result = (row < value) | ((row == value) & result)
    return np.asarray(result)


class Best(Collector):
    def __init__(
        self,
        measures: Sequence[str],
        stages: int,
        limit: int | None,
        after: Sequence[float] | None,
        ceiling: Sequence[float] | None,
    ) -> None:
        super().__init__(measures, stages)
        self._limit = math.inf if limit is None else limit
        self._after = after
        self._unsorted: list[Floats] = []
        self._worst = ceiling  # or the last of a full list

    @property
    def few(self) -> int:
        return int(min(self._limit * 1.5 + 2, super().few))

    @property
    def has_any(self) -> bool:
        return bool(self._unsorted or self._entries.size)

    @property
    def largest_ratio_error(self) -> float:
        for measure, cost in zip(self.measures, self._worst or (), strict=False):
            if measure == RATIO_ERROR:
                return (cost + 1) / RATIO_ERROR_SCALE
            if measure != UNCHECKED_JOINTS or cost:  # no drive has fewer than none
                break
        return math.inf

    def admits(self, costs: Floats) -> Mask:
        return np.ones(costs.shape[1], dtype=bool) if self._worst is None else _at_most(costs, self._worst)

    def add(self, entries: Floats) -> None:
        keep = self.admits(entries)
        if self._after is not None:
            keep &= ~_at_most(entries, self._after)
        if keep.any():
            self._unsorted.append(entries[:, keep])
        waiting = sum(chunk.shape[1] for chunk in self._unsorted)
        if waiting and waiting >= (self._limit if not self._entries.size else self._limit / 4):
            self._settled()

    def _settled(self) -> Floats:
        entries = np.concatenate([self._entries, *self._unsorted], axis=1)
        self._unsorted = []
        if entries.shape[1] >= self._limit > 0:
            limit = int(self._limit)
            entries = entries[:, entries[0] <= np.partition(entries[0], limit - 1)[limit - 1]]
            self._entries = entries[:, in_order(entries)[:limit]]
            self._worst = self._entries[:, -1].tolist()
        else:
            self._entries = entries.take(in_order(entries), axis=1)
        return self._entries
