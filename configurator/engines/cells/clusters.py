"""Cells for a family whose geometry cannot be bounded by intervals. Its shapes are worked out once, and
each cluster of like shapes keeps the least and the greatest of every formula.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from configurator.engines.cases import cases
from configurator.engines.cells.bins import FINEST, width_at
from configurator.engines.cells.groups import Runs, View
from configurator.engines.cells.hulls import Hull
from configurator.engines.cells.shape_cells import ShapeCells
from configurator.engines.cells.shapes import Shapes
from configurator.engines.cells.space import Lookup
from configurator.engines.enumeration import Enumeration
from configurator.engines.interface import Control, Uncounted
from configurator.problem.model import Window
from configurator.problem.stage import PLACEMENT, StageModel
from configurator.rules.intervals import Listed, Span
from configurator.rules.nodes import Floats, Indexes, Node, parts_without
from configurator.rules.spans import NEVER
from configurator.rules.vector import Frame

_MOST_CLUSTERS = 16_000
_CLUSTER = "#cluster"


class Clusters:
    """A cell's first row is its cluster, or at the finest depth its shape. The others are bins."""

    def __init__(self, shapes: ShapeCells) -> None:
        self.model, self.models, self.identity = shapes.model, shapes.models, object()
        self.quick_checks, self.checks = shapes.quick_checks, shapes.checks
        self._cells, self._names, self._outer = shapes.cells, shapes.shapes.names, shapes.outer
        values, self._starts = self._clustered(shapes.shapes)
        self._shapes = shapes.with_values(values)
        self.finest = len(self._starts) - 1
        self.root_counts = [len(self._starts[0]) - 1, *shapes.root_counts[1:]]
        self._spans: dict[Node, list[Span]] = {}
        self._prepared: set[tuple[Node, ...]] = set()

    @staticmethod
    def of(model: StageModel, side: Window, control: Control) -> Clusters | None:
        key = ("clusters", side)
        if key not in model.workspace:
            shapes = ShapeCells.of(model, side, control)
            model.workspace[key] = Clusters(shapes) if shapes and shapes.root_counts[0] else None
        clusters: Clusters | None = model.workspace[key]
        return clusters

    def _clustered(self, shapes: Shapes) -> tuple[Any, list[Indexes]]:
        """The shapes, cluster after cluster, and for each depth where the clusters start."""
        every_bins = [self._cells.bins[name] for name in self._names]
        places = [bins.of(values, FINEST) for bins, values in zip(every_bins, shapes.values, strict=True)]
        size = len(shapes.ratios)
        steps = np.nan_to_num(np.log(shapes.ratios, dtype=float) - np.log(shapes.ratios[0], dtype=float))
        labels: list[Indexes] = []
        for depth in range(FINEST - 1):
            codes = labels[-1] if labels else np.zeros(size, dtype=np.intp)
            own = [
                bins.of(bins.domain, depth).take(each) for bins, each in zip(every_bins, places, strict=True)
            ]
            for digits in (*own, (np.maximum(steps, 0) / width_at(depth)).astype(np.intp)):
                codes = codes * (int(digits.max()) + 1) + digits
            used, codes = np.unique(codes, return_inverse=True)
            if labels and len(used) > min(_MOST_CLUSTERS, size / 4):
                break
            labels.append(codes)
        order = np.argsort(labels[-1], kind="stable")
        starts = [np.flatnonzero(np.diff(own.take(order), prepend=-1, append=-1)) for own in labels]
        return shapes.values.take(order, axis=1), [*starts, np.arange(size + 1)]

    def prepare(self, roots: Iterable[Node], control: Control) -> None:
        """Works out the bounds of all that these need of the shapes."""
        model, starts, asked = self.model, self._starts[-2], tuple(roots)
        if asked in self._prepared:
            return
        unlisted = PLACEMENT | (frozenset(model.names) - self._shapes.listed)
        roots = [
            *map(self._shapes.regrouped, (*asked, model.working_efficiency)),
            self._cells.ratio,
            *(part for check in (*self.quick_checks, *self.checks) for part in check.parts),
        ]
        hulls = {n: Hull(len(starts) - 1) for n in parts_without(roots, unlisted) if n not in self._spans}
        given: dict[str, Any] = dict(zip(self._names, self._shapes.values, strict=True))
        given[_CLUSTER] = np.repeat(np.arange(len(starts) - 1), np.diff(starts))
        conditions = [node for node in model.own_conditions if node.variables <= self._shapes.listed]
        for case in cases(conditions) if hulls else ():
            listing = Enumeration(model, case.conditions(conditions), self._shapes.listed, given)
            for frame in listing.frames(Uncounted(control)):
                for node, hull in hulls.items():
                    hull.add(frame.variable(_CLUSTER), frame.numbers(case.rewrite(node)))
        self._spans = self._spans | {node: self._at_each_depth(hull.span()) for node, hull in hulls.items()}
        self._prepared.add(asked)

    def _at_each_depth(self, finest: Span) -> list[Span]:
        spans = []
        for starts in self._starts[:-2]:
            firsts = np.searchsorted(self._starts[-2], starts[:-1])
            gap = NEVER if finest.gap is NEVER else np.logical_or.reduceat(finest.gap, firsts)
            spans.append(
                Span(np.fmin.reduceat(finest.low, firsts), np.fmax.reduceat(finest.high, firsts), gap)
            )
        return [*spans, finest]

    def _bin_depth(self, depth: int) -> int:
        return FINEST if depth == self.finest else depth

    def parts(self, cells: Indexes, depth: int, finer_depth: int) -> Runs:
        starts, finer = self._starts[depth], self._starts[finer_depth]
        first, last = (np.searchsorted(finer, starts.take(cells[0] + step)) for step in (0, 1))
        outer = zip(self._outer.values(), cells[1:], strict=True)
        return [
            (first, last - first),
            *(b.parts(own, depth, self._bin_depth(finer_depth)) for b, own in outer),
        ]

    def families(self, cells: Indexes) -> Iterator[tuple[StageModel, slice, dict[str, Floats]]]:
        return self._shapes.families(cells)

    def view(self, cells: Indexes, depth: int) -> View:
        if depth == self.finest:
            return self._shapes.view(cells, FINEST)
        examples = self._shapes.values.take(self._starts[depth][:-1], axis=1)
        ready = _OfClusters(
            self._spans, depth, cells[0], self._shapes.lookup(examples, cells[0], cells, depth)
        )
        return self._cells.view_of(Frame(cells.shape[1], {}), ready, self._shapes.regrouped)


@dataclass(eq=False, repr=False, slots=True)
class _OfClusters:
    spans: Mapping[Node, list[Span]]
    depth: int
    clusters: Indexes
    of_few: Lookup

    def __call__(self, node: Node) -> Listed | None:
        spans = self.spans.get(node)
        return Listed(spans[self.depth], self.clusters) if spans else self.of_few(node)

    def some(self, rows: Indexes) -> _OfClusters:
        return _OfClusters(self.spans, self.depth, self.clusters.take(rows), self.of_few.some(rows))
