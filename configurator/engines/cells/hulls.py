"""The exact bounds, in every cell, of formulas of few variables, such as a mesh's geometry."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np

from configurator.engines.cells.bins import FINEST, Bins
from configurator.engines.enumeration import Enumeration
from configurator.engines.interface import Control
from configurator.rules.nodes import Floats, Indexes, Node
from configurator.rules.spans import NEVER, Extent, Span, extent_of
from configurator.rules.vector import Frame


class Hull:
    """Gathers the bounds of one formula for some entries. An entry with no known value has NaN."""

    def __init__(self, count: int) -> None:
        self._low, self._high = np.full(count, np.nan), np.full(count, np.nan)
        self._gap = np.zeros(count, dtype=bool)

    def add(self, entries: Indexes, values: Floats) -> None:
        np.fmin.at(self._low, entries, values)
        np.fmax.at(self._high, entries, values)
        self._gap[entries[np.isnan(values)]] = True

    def span(self) -> Span:
        high = self._low if np.array_equal(self._low, self._high, equal_nan=True) else self._high
        return Span(self._low, high, self._gap if self._gap.any() else NEVER)


class Hulls:
    """Of the combinations of some variables that break no rule of their own. A cell with none has NaN."""

    def __init__(self, enumeration: Enumeration, bins: Mapping[str, Bins]) -> None:
        self._enumeration = enumeration
        self._bins = {name: bins[name] for name in enumeration.names if name in bins}
        self._worked_out: dict[Node, Any] = {}
        self._layouts: dict[tuple[int, ...], tuple[Any, Any, int]] = {}
        self._spans: dict[tuple[Node, tuple[int, ...]], tuple[Span, Extent]] = {}
        self._shapes = [tuple(own.count(depth) for own in self._bins.values()) for depth in range(FINEST + 1)]

    @cached_property
    def _columns(self) -> dict[str, Any]:
        frames = list(self._enumeration.frames(Control()))
        return {
            name: np.concatenate([np.empty(0), *(frame.variable(name) for frame in frames)]).astype(np.int32)
            for name in self._enumeration.names
        }

    @property
    def _size(self) -> int:
        return len(next(iter(self._columns.values())))

    def _codes(self, cells: Mapping[str, Indexes], depth: int, size: int) -> Indexes:
        codes = None
        for name, count in zip(self._bins, self._shapes[depth], strict=True):
            codes = cells[name] if codes is None else codes * count + cells[name]
        return np.zeros(size, dtype=np.intp) if codes is None else codes

    def _layout(self, depth: int) -> tuple[Any, Any, int]:
        """The entry of each cell, that of each row, and how many there are. The last is for empty cells."""
        shape = self._shapes[depth]
        if shape not in self._layouts:
            cells = {name: bins.of(self._columns[name], depth) for name, bins in self._bins.items()}
            used, of_rows = np.unique(self._codes(cells, depth, self._size), return_inverse=True)
            kind = np.min_scalar_type(len(used))
            of_cells = np.full(math.prod(shape), len(used), dtype=kind)
            of_cells[used] = np.arange(len(used))
            self._layouts[shape] = of_cells, of_rows.astype(kind), len(used) + 1
        return self._layouts[shape]

    def entries(self, cells: Mapping[str, Indexes], depth: int, size: int) -> Indexes:
        return np.asarray(self._layout(depth)[0].take(self._codes(cells, depth, size)), dtype=np.intp)

    def span(self, node: Node, depth: int) -> tuple[Span, Extent]:
        """By entry, and over them all."""
        key = (node, self._shapes[depth])
        if key not in self._spans:
            _, of_rows, count = self._layout(depth)
            hull = Hull(count)
            hull.add(of_rows.astype(np.intp), self._values(node))
            span = hull.span()
            self._spans[key] = span, extent_of(span.low, span.high)
        return self._spans[key]

    def _values(self, node: Node) -> Floats:
        frame = Frame(self._size, self._columns, ready=self._worked_out)
        values = frame.numbers(node)
        dear = {
            own: each for own, each in frame.worked_out.items() if own.op == "call" and own.payload.is_costly
        }
        self._worked_out = self._worked_out | dear | {node: frame.value(node)}
        return values

    def rest(self) -> None:
        """Frees the values of the formulas, which take more room than their bounds."""
        self._worked_out = {}
