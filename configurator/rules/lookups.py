"""Lookup tables, from rule files and from catalog curves. Outside a table the value is unknown."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Sequence
from functools import cached_property
from typing import Any, Literal

import numpy as np

from configurator.rules.nodes import TIE, UNKNOWN, Floats

AxisKind = Literal["values", "up_to", "interpolate"]
# Comparing many keys with each of a few edges is several times quicker than searching for each key.
_FEW_EDGES, _MANY_KEYS = 16, 1_500
_MOST_RANGES = 100_000


class Axis:
    """One key of a table: exact values, bands with inclusive upper edges, or points to interpolate."""

    def __init__(self, kind: AxisKind, points: Sequence[float]) -> None:
        self.kind = kind
        self.points = np.array(points, dtype=float)
        self._order = np.argsort(self.points)
        self._sorted = self.points[self._order]
        self._slack = TIE * (np.abs(self._sorted) + 1)
        self._slack[self._slack > 0.25] = 0.25  # text codes are large whole numbers
        self._edges = self._sorted + self._slack
        self.has_every_whole_number = bool((np.diff(self._sorted) == 1).all())
        self._edge_list: list[float] = self._edges.tolist()

    def position(self, key: float) -> int:
        """The cell that holds `key`, or the axis' length if none does."""
        size = len(self._edge_list)
        index = bisect_left(self._edge_list, key)
        if index == size or (self.kind == "values" and key < self._sorted[index] - self._slack[index]):
            return size
        return int(self._order[index])

    def positions(self, keys: Any) -> Any:
        size = len(self.points)
        index = self._edges_below(keys)
        if self.kind != "values":
            return index
        inside = np.minimum(index, size - 1)
        found = (index < size) & (keys >= (self._sorted - self._slack)[inside])
        return np.where(found, self._order[inside], size)

    def run(self, low: Any, high: Any) -> tuple[Any, Any, Any]:
        """The first and last cell, in rising order, that a range of keys meets; whether it goes beyond."""
        first = self._edges_below(low)
        if self.kind != "values":
            return first, self._edges_below(high), np.False_
        starts = self._sorted - self._slack
        return first, starts.searchsorted(high, "right") - 1, (low < starts[0]) | (high > self._edges[-1])

    @property
    def rising(self) -> list[int]:
        """The positions in the order of their keys, and that of the keys beyond them."""
        return [*self._order.tolist(), len(self.points)]

    def _edges_below(self, keys: Any) -> Any:
        if len(self._edge_list) > _FEW_EDGES or np.size(keys) < _MANY_KEYS:
            return self._edges.searchsorted(keys)
        index = np.full(np.shape(keys), len(self._edge_list), dtype=np.int8)
        for edge in self._edge_list:
            index -= (keys <= edge).view(np.int8)
        return index.astype(np.intp)


class Table:
    """Values by one or more keys. Only the last key may be interpolated."""

    def __init__(self, axes: Sequence[Axis], values: Floats) -> None:
        self.axes = tuple(axes)
        # An extra cell of unknowns on each axis answers every key that is not in the table.
        self._values = np.pad(values, (0, 1), constant_values=UNKNOWN)
        self.is_blank = bool(np.isnan(values).all())
        self.interpolates = self.axes[-1].kind == "interpolate"

    def at(self, *keys: float) -> float:
        if self.interpolates:
            return float(self.at_arrays(*map(np.float64, keys)))
        return float(self._values[tuple(map(Axis.position, self.axes, keys))])

    def at_arrays(self, *keys: Any) -> Any:
        *leading, upper = map(Axis.positions, self.axes, keys)
        above = self._values[(*leading, upper)]
        if not self.interpolates:
            return above
        points = self.axes[-1].points
        inside = np.minimum(upper, len(points) - 1)
        lower = np.maximum(inside - 1, 0)
        width = np.where(inside > lower, points[inside] - points[lower], np.inf)
        share = np.clip((points[inside] - keys[-1]) / width, 0, 1)
        return np.where(share > TIE, above + share * (self._values[(*leading, lower)] - above), above)

    def bounds(self, leading_keys: Sequence[Any], low: Any, high: Any) -> tuple[Any, Any, Any]:
        """Least and greatest known value, and whether any is unknown, as the last key runs over bands."""
        leading = list(map(Axis.positions, self.axes, leading_keys))
        first, last = self.axes[-1].positions(low), self.axes[-1].positions(high)
        if self._ranges is None:
            return self._over(leading, first, last)
        least, greatest, gap = self._ranges
        places = self._places((*leading, first, last), least)
        return least.take(places), greatest.take(places), gap.take(places)

    @cached_property
    def _ranges(self) -> tuple[Any, Any, Any] | None:
        """The bounds from each band to each other one."""
        shape = (*self._values.shape, self._values.shape[-1])
        if math.prod(shape) > _MOST_RANGES:
            return None
        *leading, first, last = np.indices(shape)
        return self._over(leading, first, np.maximum(first, last))

    @property
    def takes_two_ranges(self) -> bool:
        return len(self.axes) == 2 and self.axes[1].kind == "up_to" and self._values.size**2 <= _MOST_RANGES

    def bounds_of_block(self, first_low: Any, first_high: Any, low: Any, high: Any) -> tuple[Any, Any, Any]:
        """As `bounds`, where the first of two keys has a range too."""
        first, last, is_beyond = self.axes[0].run(first_low, first_high)
        places = self._places((first, last + 1, *map(self.axes[1].positions, (low, high))), self._blocks[0])
        least, greatest, gap = (each.take(places) for each in self._blocks)
        return least, greatest, gap | is_beyond

    @cached_property
    def _blocks(self) -> tuple[Any, ...]:
        """By the start and the end of a run of the first key's cells, and then as `_ranges`."""
        assert self._ranges
        rows = [each[self.axes[0].rising] for each in self._ranges]
        shape = (len(rows[0]), len(rows[0]) + 1, *rows[0].shape[1:])
        blocks = np.full(shape, UNKNOWN), np.full(shape, UNKNOWN), np.ones(shape, dtype=bool)
        for start in range(shape[0]):
            for block, own, fold in zip(blocks, rows, (np.fmin, np.fmax, np.logical_or), strict=True):
                block[start, start + 1 :] = fold.accumulate(own[start:])
        return blocks

    @staticmethod
    def _places(positions: Sequence[Any], array: Any) -> Any:
        places = 0
        for own, size in zip(positions, array.shape, strict=True):
            places = places * size + own
        return places

    def _over(self, leading: Sequence[Any], first: Any, last: Any) -> tuple[Any, Any, Any]:
        least = greatest = self._values[(*leading, first)]
        gap = np.isnan(least)
        for step in range(1, int(np.max(last - first, initial=0)) + 1):
            value = self._values[(*leading, np.minimum(first + step, last))]
            least, greatest, gap = np.fmin(least, value), np.fmax(greatest, value), gap | np.isnan(value)
        return least, greatest, gap

    def bounds_between(self, leading_keys: Sequence[Any], low: Any, high: Any) -> tuple[Any, Any, Any]:
        """The same where the last key is interpolated: the extremes lie at its ends or at points between."""
        ends = self.at_arrays(*leading_keys, low), self.at_arrays(*leading_keys, high)
        least, greatest, gap = np.fmin(*ends), np.fmax(*ends), np.isnan(ends[0] + ends[1])
        leading = list(map(Axis.positions, self.axes, leading_keys))
        first, last = self.axes[-1].positions(low), self.axes[-1].positions(high)
        for step in range(int(np.max(last - first, initial=0))):
            is_between, value = first + step < last, self._values[(*leading, np.minimum(first + step, last))]
            gap = gap | (is_between & np.isnan(value))
            value = np.where(is_between, value, UNKNOWN)
            least, greatest = np.fmin(least, value), np.fmax(greatest, value)
        # Interpolating rounds, and need not rise with its key in the last digit.
        slack = TIE * (np.abs(least) + np.abs(greatest)) * (low < high)
        return least - slack, greatest + slack, gap
