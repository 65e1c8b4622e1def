"""The stages of all kept tables as one space, in which a cell is a single stage."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from configurator.engines.cells.capacities import Capacities, band_of
from configurator.engines.cells.checks import Check
from configurator.engines.cells.groups import RATIO, Figure, Runs, View, node_of
from configurator.engines.listing import StageTable
from configurator.problem.stage import IS_FIRST, IS_LAST, PLACEMENT, SPEED, TORQUE, StageModel
from configurator.rules.graph import Graph
from configurator.rules.intervals import Box, Span
from configurator.rules.nodes import Floats, Indexes, Mask, Node
from configurator.rules.vector import in_every_row


class _AllRules(Check):
    """Stands for the conditions of every table, which `Capacities` has in one number."""

    limits_torque = True


class Tables:
    """Rows are numbered through the tables, and the cells of a group are in that order."""

    finest = 0
    quick_checks: Sequence[Check] = ()
    checks: Sequence[Check] = (_AllRules(Graph().true),)

    def __init__(self, tables: Sequence[StageTable], rough: Collection[str] = ()) -> None:
        """The costs by the `rough` measures are bounded without regard to the load."""
        self._rough = rough
        self.tables = self.identity = tuple(tables)
        self.models = [table.model for table in tables]
        self._offsets = np.cumsum([0, *(table.size for table in tables)])
        self.root_counts = [int(self._offsets[-1])]
        self._columns: dict[Figure, Floats | None] = {}

    def of_models(self, models: Collection[StageModel]) -> Mask:
        return np.repeat([model in models for model in self.models], np.diff(self._offsets))

    def column(self, figure: Figure) -> Floats | None:
        """None if it depends on the placement."""
        if figure not in self._columns:
            nodes = [t.ratio if figure == RATIO else node_of(t.model, figure) for t in self.tables]
            is_fixed = all(node.variables.isdisjoint(PLACEMENT) for node in nodes)
            self._columns[figure] = (
                np.concatenate(list(map(StageTable.column, self.tables, nodes))) if is_fixed else None
            )
        return self._columns[figure]

    def least(self, figure: Figure, fixed: Mapping[str, Any]) -> Floats | None:
        """None if it takes the load."""
        if (column := self.column(figure)) is not None or IS_FIRST not in fixed:
            return column
        nodes = [node_of(table.model, figure) for table in self.tables]
        if figure not in self._rough and any(
            not node.variables.isdisjoint((SPEED, TORQUE)) for node in nodes
        ):
            return None
        own = zip(self.tables, nodes, strict=True)
        return np.concatenate([table.least(node, fixed[IS_FIRST], fixed[IS_LAST]) for table, node in own])

    def runs(self, rows: Indexes) -> Iterator[tuple[StageTable, slice, Indexes]]:
        """For each table that has some of the rows: where they stand, and their numbers in it."""
        ends = rows.searchsorted(self._offsets).tolist()
        for table, offset, first, last in zip(self.tables, self._offsets, ends, ends[1:], strict=False):
            if first < last:
                yield table, slice(first, last), rows[first:last] - offset

    def parts(self, cells: Indexes, depth: int, finer_depth: int) -> Runs:
        return [(cells[0], np.ones_like(cells[0]))]

    def view(self, cells: Indexes, depth: int) -> View:
        return _RowView(self, cells[0])

    def families(self, cells: Indexes) -> Iterator[tuple[StageModel, slice, dict[str, Floats]]]:
        for table, run, rows in self.runs(cells[0]):
            values = table.values.take(rows, axis=1).astype(float)
            yield table.model, run, dict(zip(table.model.names, values, strict=True))


@dataclass(eq=False, repr=False, slots=True)
class _RowView:
    space: Tables
    rows: Indexes
    fixed: Mapping[str, Any] = field(default_factory=dict)
    ranges: Mapping[str, Span] = field(default_factory=dict)
    _boxes: dict[StageTable, Box] = field(default_factory=dict, init=False)

    def placed(self, fixed: Mapping[str, Any], ranges: Mapping[str, Span]) -> View:
        return replace(self, fixed=fixed, ranges=ranges)

    def some(self, rows: Any) -> _RowView:
        fixed = {name: value[rows] if np.ndim(value) else value for name, value in self.fixed.items()}
        return _RowView(self.space, self.rows[rows], fixed, {n: s.take(rows) for n, s in self.ranges.items()})

    def span(self, figure: Figure) -> Span:
        if (column := self.space.column(figure)) is not None:
            return Span.exactly(column.take(self.rows))
        sides = (Box.least, Box.most, Box.may_be_unknown)
        return Span(*(self._side(figure, side) for side in sides))

    def least(self, figure: Figure) -> Any:
        column = self.space.least(figure, self.fixed)
        return self._side(figure, Box.least) if column is None else column.take(self.rows)

    def most(self, figure: Figure) -> Any:
        return self._side(figure, Box.most)

    def _side(self, figure: Figure, side: Callable[[Box, Node], Any]) -> Any:
        if (column := self.space.column(figure)) is not None:
            return column.take(self.rows)
        parts = []
        for table, run, rows in self.space.runs(self.rows):
            node = node_of(table.model, figure)
            if table.prepare([node]) or table not in self._boxes:
                own = self.some(run)
                self._boxes[table] = Box(table.frame(rows, ()).assuming(own.fixed), own.ranges)
            parts.append(in_every_row(side(self._boxes[table], node), len(rows)))
        return np.concatenate(parts)

    def _ends(self, name: str) -> tuple[Any, Any]:
        return (self.fixed[name],) * 2 if name in self.fixed else self.ranges[name][:2]

    def passes(self, check: Check, *, valid: bool) -> Any:
        return self.most_torque(check, valid=valid) >= np.fmax(self._ends(TORQUE)[0], 0)

    def most_torque(self, check: Check, *, valid: bool) -> Any:
        firsts, lasts = (in_every_row(band_of(end), len(self.rows)) for end in self._ends(SPEED))
        parts = [
            Capacities.of(table).most_torque(rows, firsts[run], lasts[run], self.fixed, valid=valid)
            for table, run, rows in self.space.runs(self.rows)
        ]
        return np.concatenate(parts, dtype=float)
