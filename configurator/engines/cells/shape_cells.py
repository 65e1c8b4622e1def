"""Cells that each hold one shape, with a bin for the variable that only scales it, such as its module."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from copy import copy
from typing import Any

import numpy as np

from configurator.engines.cells.checks import Check
from configurator.engines.cells.groups import Runs, View
from configurator.engines.cells.regrouping import Regrouper
from configurator.engines.cells.shapes import Shapes
from configurator.engines.cells.space import Cells, Lookup, weakest_first
from configurator.engines.interface import Control
from configurator.problem.model import Window
from configurator.problem.stage import StageModel
from configurator.rules.nodes import Floats, Indexes, Node
from configurator.rules.vector import Frame


class ShapeCells:
    """A cell's first row is its shape. The geometry is then exact, however little bounds would say of it."""

    def __init__(self, cells: Cells, shapes: Shapes) -> None:
        self.cells, self.shapes, self.values = cells, shapes, shapes.values
        self.model, self.models, self.identity = cells.model, cells.models, object()
        self.quick_checks = [c for c in cells.quick_checks if not c.condition.variables <= set(shapes.names)]
        self.outer = {name: bins for name, bins in cells.bins.items() if name not in shapes.names}
        self.finest = max((bins.finest for bins in self.outer.values()), default=0)
        parts = (part.name for part in self.model.parts if self.outer.keys().isdisjoint(part.implies))
        self.listed = listed = frozenset((*shapes.names, *parts))
        self.regrouped: Callable[[Node], Node] = Regrouper(
            lambda names: listed if names and names <= listed else cells.home(names)
        )
        self.checks = weakest_first(self, [Check(self.regrouped(node)) for node in cells.other_conditions])

    @staticmethod
    def of(model: StageModel, side: Window, control: Control) -> ShapeCells | None:
        """None if the shapes are too many."""
        key = ("shape cells", side)
        if key not in model.workspace:
            shapes = Shapes.of(model, side, control)
            model.workspace[key] = shapes and ShapeCells(Cells.of(model), shapes)
        space: ShapeCells | None = model.workspace[key]
        return space

    def with_values(self, values: Any) -> ShapeCells:
        """Other shapes of the same family, or these in another order."""
        own = copy(self)
        own.values, own.identity = values, object()
        return own

    def within(self, window: Window) -> ShapeCells:
        return self.with_values(self.shapes.within(window))

    @property
    def root_counts(self) -> list[int]:
        return [self.values.shape[1], *(bins.count(0) for bins in self.outer.values())]

    def parts(self, cells: Indexes, depth: int, finer_depth: int) -> Runs:
        outer = zip(self.outer.values(), cells[1:], strict=True)
        return [(cells[0], np.ones_like(cells[0])), *(b.parts(own, depth, finer_depth) for b, own in outer)]

    def families(self, cells: Indexes) -> Iterator[tuple[StageModel, slice, dict[str, Floats]]]:
        own = dict(zip(self.shapes.names, self.values.take(cells[0], axis=1).astype(float), strict=True))
        outer = zip(self.outer.items(), cells[1:], strict=True)
        yield self.model, slice(None), own | {name: bins.domain[each] for (name, bins), each in outer}

    def view(self, cells: Indexes, depth: int) -> View:
        # A shape stands in many cells, and is worked out once for them all.
        is_new = np.diff(cells[0], prepend=-1) != 0
        values, rows = self.values.take(cells[0][is_new], axis=1), np.cumsum(is_new) - 1
        shapes = Frame(values.shape[1], dict(zip(self.shapes.names, values, strict=True)))
        return self.cells.view_of(shapes.child(rows), self.lookup(values, rows, cells, depth), self.regrouped)

    def lookup(self, values: Any, rows: Indexes, cells: Indexes, depth: int) -> Lookup:
        """For cells in the bins of these shapes; `rows` says which one each cell has."""
        bins = dict(zip(self.outer, cells[1:], strict=True))
        for name, own in zip(self.shapes.names, values, strict=True):
            bins[name] = self.cells.bins[name].of(own, depth).take(rows)
        return Lookup(self.cells, bins, depth, len(rows), is_exact=True)
