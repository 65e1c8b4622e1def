"""The stages of all families in one numbering, and a way to evaluate any rule on any of them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import repeat
from typing import Any

import numpy as np

from configurator.engines.listing import KEPT_ROWS, StageTable
from configurator.engines.sieve import Sieve
from configurator.problem.model import Problem, StageKey, Window
from configurator.rules.intervals import Box, Span
from configurator.rules.nodes import Floats, Indexes, Mask, Node
from configurator.rules.vector import Frame

# Products of ratios carry rounding errors far below this. Anything nearer a limit is decided in integers.
NEAR = 1e-12

NodeOf = Callable[[StageTable], Node]


def verdict_of(table: StageTable) -> Node:
    return table.verdict


class Pool:
    def __init__(
        self, problem: Problem, tables: list[StageTable], reaches: list[Floats] | None = None
    ) -> None:
        """`reaches` has for each position and row the least and greatest ratio before it, and after it."""
        self.reaches = reaches
        self.tables = tables
        self._sieves: dict[StageTable, Sieve[Node]] = {}
        self.offsets = np.cumsum([0, *(table.size for table in tables)])
        self._table_of = np.repeat(np.arange(len(tables), dtype=np.int16), np.diff(self.offsets))
        self.numerator = np.abs(self.column(lambda table: table.model.numerator))
        self.denominator = np.abs(self.column(lambda table: table.model.denominator))
        self.efficiency = self.column(lambda table: table.model.working_efficiency)
        with np.errstate(all="ignore"):  # stages that were given may have no ratio, and are then not usable
            self.ratio = self.numerator / self.denominator
        usable = (self._usable(problem, index) for index in range(len(tables)))
        self._is_usable = np.concatenate([np.empty(0, dtype=bool), *usable])

    @cached_property
    def by_ratio(self) -> Indexes:
        return self.sorted_rows(np.True_)

    def sorted_rows(self, allowed: Any) -> Indexes:
        """The usable ones among those that are marked, by ratio."""
        rows = np.flatnonzero(self._is_usable & allowed)
        return rows.take(np.argsort(self.ratio.take(rows), kind="stable"))

    def _usable(self, problem: Problem, index: int) -> Mask:
        """A table's rows that lie on their side of 1:1, and near enough to the window."""
        model, own = self.tables[index].model, slice(*self.offsets[index : index + 2])
        low, high = map(float, problem.stage_window(model))
        beyond_one = (self.numerator[own] - self.denominator[own]) * (-1 if model.increaser else 1)
        on_side = beyond_one >= 0 if problem.side(model).holds(Fraction(1)) else beyond_one > 0
        near_window = (self.ratio[own] >= low * (1 - NEAR)) & (self.ratio[own] <= high * (1 + NEAR))
        is_usable: Mask = on_side & near_window
        return is_usable

    def column(self, node_of: NodeOf) -> Floats:
        """Of a value that needs no placement."""
        return np.concatenate([np.empty(0), *(table.column(node_of(table)) for table in self.tables)])

    def keys(self, rows: Indexes) -> list[StageKey]:
        distinct, inverse = np.unique(rows, return_inverse=True)
        keys: list[StageKey] = []
        for index, table in enumerate(self.tables):
            own = distinct[self._table_of[distinct] == index] - self.offsets[index]
            keys += map(StageKey, repeat(index), zip(*table.values.take(own, axis=1).tolist(), strict=True))
        return list(map(keys.__getitem__, inverse.tolist()))

    def rows_before(self, key: StageKey) -> float:
        """The key's row, or a half between the rows that it would lie between."""
        table = self.tables[key.model]
        first, last = 0, table.size
        for column, value in zip(table.values, key.values, strict=True):
            run = column[first:last]
            first, last = (
                first + int(np.searchsorted(run, value)),
                first + int(np.searchsorted(run, value, "right")),
            )
        return float(self.offsets[key.model] + first) - (0.5 if first == last else 0)

    def _frames(self, rows: Indexes, wanted: Sequence[NodeOf]) -> Iterator[tuple[Indexes, Frame, list[Node]]]:
        owners = self._table_of[rows]
        for index in np.flatnonzero(np.bincount(owners)).tolist():
            table = self.tables[index]
            nodes = [node_of(table) for node_of in wanted]
            own = np.flatnonzero(owners == index)
            # Columns for all of a large table do not pay for a few of its rows.
            prepared = nodes if not table.is_lazy and table.size <= max(KEPT_ROWS, 8 * len(own)) else []
            for first in range(0, len(own), 2 * table.chunk_rows):
                places = own[first : first + 2 * table.chunk_rows]
                yield places, table.frame(rows[places] - self.offsets[index], prepared), nodes

    def values(self, rows: Indexes, wanted: Sequence[NodeOf], placement: Mapping[str, Any]) -> Floats:
        """Exact values, a row of the result for each of `wanted`."""
        result = np.empty((len(wanted), len(rows)))
        for places, frame, nodes in self._frames(rows, wanted):
            placed = frame.assuming({name: _at(value, places) for name, value in placement.items()})
            for index, node in enumerate(nodes):
                result[index, places] = placed.value(node)
        return result

    def verdicts(self, rows: Indexes, placement: Mapping[str, Any], *, must_be_true: bool) -> Floats:
        """1, 0 or NaN. A row meets no more rules once it fails, or with `must_be_true` is in doubt."""
        result = np.zeros(len(rows))
        for places, frame, _ in self._frames(rows, [verdict_of]):
            table = self.tables[self._table_of[rows[places[0]]]]
            if table not in self._sieves:
                self._sieves[table] = Sieve((node, 1) for node in table.conditions)
            product = np.ones(len(places))

            def run(node: Node, own: Frame, left: Indexes, product: Floats = product) -> tuple[Any, None]:
                value = own.value(node)
                if not must_be_true and value.dtype != bool:
                    product[left] *= value
                return (value if value.dtype == bool else value == 1 if must_be_true else value != 0), None

            placed = frame.assuming({name: _at(value, places) for name, value in placement.items()})
            _, left = self._sieves[table].sift(placed, np.ones(len(places), dtype=bool), run, in_full=True)
            result[places.take(left)] = product.take(left)
        return result

    def spans(
        self, rows: Indexes, wanted: Sequence[NodeOf], bounds: Mapping[str, tuple[Any, Any]]
    ) -> list[Span]:
        """Bounds on values, given bounds on the placement."""
        result = [Span(np.empty(len(rows)), np.empty(len(rows)), np.empty(len(rows), bool)) for _ in wanted]
        for places, box, nodes in self._boxes(rows, wanted, bounds):
            for whole, node in zip(result, nodes, strict=True):
                for column, part in zip(whole, box.span(node), strict=True):
                    column[places] = part
        return result

    def least(self, rows: Indexes, wanted: Sequence[NodeOf], bounds: Mapping[str, tuple[Any, Any]]) -> Floats:
        """The lower bounds alone."""
        result = np.empty((len(wanted), len(rows)))
        for places, box, nodes in self._boxes(rows, wanted, bounds):
            for index, node in enumerate(nodes):
                result[index, places] = box.least(node)
        return result

    def _boxes(
        self, rows: Indexes, wanted: Sequence[NodeOf], bounds: Mapping[str, tuple[Any, Any]]
    ) -> Iterator[tuple[Indexes, Box, list[Node]]]:
        for places, frame, nodes in self._frames(rows, wanted) if wanted else ():
            ends = {name: (_at(low, places), _at(high, places)) for name, (low, high) in bounds.items()}
            fixed = {name: ends[name][0] for name, (low, high) in bounds.items() if low is high}
            ranges = {name: Span.between(*both) for name, both in ends.items() if name not in fixed}
            yield places, Box(frame.assuming(fixed), ranges), nodes


def _at(value: Any, places: Indexes) -> Any:
    return value[places] if np.ndim(value) else value


class RatioIndex:
    """Finds, exactly, which of some rows sorted by ratio complete a drive within the window."""

    def __init__(self, pool: Pool, rows: Indexes, window: Window) -> None:
        self._pool = pool
        self._window = window
        ratios = pool.ratio[rows]
        firsts = np.flatnonzero(np.diff(ratios, prepend=-1.0))
        self._starts = np.append(firsts, len(rows))
        self._examples = rows[firsts]
        # The ends let every search result be looked up without a check.
        self._ratios = np.append(ratios[firsts], np.inf)
        self._ratios_before = np.append(0.0, ratios[firsts])

    def runs(self, earlier: Sequence[Indexes], product: Floats) -> tuple[Indexes, Indexes]:
        """The start and length of a run for each chain of earlier rows, whose ratio is `product`."""
        low, high = float(self._window.low) / product, float(self._window.high) / product
        first = np.searchsorted(self._ratios, low * (1 - NEAR))
        last = np.searchsorted(self._ratios, high * (1 + NEAR))
        doubtful = np.flatnonzero(self._ratios[first] < low * (1 + NEAR))
        while len(doubtful):
            doubtful = doubtful[self._sign(earlier, doubtful, first[doubtful], self._window.low) < 0]
            first[doubtful] += 1
            doubtful = doubtful[self._ratios[first[doubtful]] < low[doubtful] * (1 + NEAR)]
        doubtful = np.flatnonzero(self._ratios_before[last] > high * (1 - NEAR))
        while len(doubtful):
            doubtful = doubtful[self._sign(earlier, doubtful, last[doubtful] - 1, self._window.high) > 0]
            last[doubtful] -= 1
            doubtful = doubtful[self._ratios_before[last[doubtful]] > high[doubtful] * (1 - NEAR)]
        starts = self._starts[first]
        return starts, np.maximum(self._starts[last] - starts, 0)

    def _sign(self, earlier: Sequence[Indexes], chains: Indexes, ratios: Indexes, limit: Fraction) -> Any:
        """Negative, zero or positive as each drive's ratio is under, at or over the limit."""
        top: Any = limit.denominator
        bottom: Any = limit.numerator
        for rows in (*(each[chains] for each in earlier), self._examples[ratios]):
            top = top * self._pool.numerator[rows].astype(np.int64).astype(object)
            bottom = bottom * self._pool.denominator[rows].astype(np.int64).astype(object)
        return top - bottom
