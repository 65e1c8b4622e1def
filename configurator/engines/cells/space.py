"""A family's stages as cells: a bin for each of its own variables, with all the parts of those sizes."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np

from configurator.engines.cells.bins import FINEST, Bins
from configurator.engines.cells.checks import Check
from configurator.engines.cells.groups import RATIO, BoxView, Runs, Space, View, node_of
from configurator.engines.cells.hulls import Hulls
from configurator.engines.cells.regrouping import Regrouper
from configurator.engines.enumeration import Enumeration, batches, spread
from configurator.problem.stage import IS_FIRST, IS_LAST, PLACEMENT, SPEED, TORQUE, StageModel
from configurator.rules.algebra import magnitude, quotient
from configurator.rules.graph import Graph
from configurator.rules.intervals import Box, Listed, Ready, Span
from configurator.rules.nodes import GUARDED, HUGE, Floats, Indexes, Node, nodes_of
from configurator.rules.vector import Frame

_MOST_ROOTS = 200_000
_MOST_HULL_ROWS = 38_000
# Three tooth counts that the rules tie to each other have few rows among very many cells.
_MOST_HULL_CELLS = 600_000
_MOST_QUICK_NODES = 24
_CHUNK_CELLS = 12_000
_SAMPLE_CELLS = 101
_SOME_PLACE = {SPEED: 500.0, TORQUE: 1.0, IS_FIRST: 1.0, IS_LAST: 1.0}
_LOOKED_UP = frozenset(("column", "lookup", "call", "power", "remainder", "divide"))
_ANYTHING = Listed(Span(np.float64(-HUGE), np.float64(HUGE), np.True_))


class Cells:
    """Cells are columns of whole numbers, with a row for each variable."""

    finest = FINEST

    def __init__(self, model: StageModel) -> None:
        self.model, self.models, self.identity = model, [model], object()
        self._parts = {part.name: part for part in model.parts}
        self.bins = {v.name: Bins(v) for v in model.variables if v.name not in self._parts}
        self._widest = {v.name: Span.between(v.domain[0], v.domain[-1]) for v in model.variables}
        self._hulls: dict[frozenset[str], Hulls | None] = {}
        self._hulls_of: dict[Node, Hulls | None] = {}
        self._taking_blind: dict[Node, bool] = {}
        graph = Graph()
        self.ratio = magnitude(graph, quotient(graph, model.numerator, model.denominator))
        # Leaving a condition out only widens the bounds, and a guarded one seldom decides a whole cell.
        sizes = {node: nodes_of([node]) for node in model.conditions}
        usable = [node for node, own in sizes.items() if all(each.payload is not GUARDED for each in own)]
        usable.sort(key=lambda node: (node.op != "equal", len(sizes[node])))
        own = set(model.own_conditions)
        self.quick_conditions = [n for n in usable if n in own and len(sizes[n]) <= _MOST_QUICK_NODES]
        self.other_conditions = [node for node in usable if node not in self.quick_conditions]
        self.regrouped: Callable[[Node], Node] = Regrouper(self.home)

    @cached_property
    def quick_checks(self) -> list[Check]:
        return list(map(Check, self.quick_conditions))

    @cached_property
    def checks(self) -> list[Check]:
        return weakest_first(self, [Check(self.regrouped(node)) for node in self.other_conditions])

    def home(self, names: frozenset[str]) -> frozenset[str] | None:
        """These variables and those that they imply, if the bounds of their formulas are looked up."""
        return (
            self._with_implied(names)
            if names and names <= self._widest.keys() and self._hulls_over(names)
            else None
        )

    def _with_implied(self, names: frozenset[str]) -> frozenset[str]:
        return names.union(*(part.implies for name, part in self._parts.items() if name in names))

    @staticmethod
    def of(model: StageModel) -> Cells:
        cells: Cells = model.workspace.get("cells") or model.workspace.setdefault("cells", Cells(model))
        return cells

    @property
    def has_few_roots(self) -> bool:
        return math.prod(self.root_counts) <= _MOST_ROOTS

    @cached_property
    def is_bounded_well(self) -> bool:
        return not any(map(self._takes_blind, (*self.model.placed_conditions, self.model.costs["mass"])))

    def is_blind(self, node: Node) -> bool:
        """Bounds say nothing of a formula that neither rises nor falls, unless it has few variables.

        Nor do they of a costly formula that takes such a one, so wide cells work out neither.
        """
        if node.op != "call" or not node.payload.is_costly or node.payload.increasing or node.payload.whole:
            return False
        return node.variables.isdisjoint(PLACEMENT) or any(map(self._takes_blind, node.args))

    def _takes_blind(self, node: Node) -> bool:
        if node not in self._taking_blind:
            is_open = node.payload is not GUARDED and bool(node.variables) and not self.hulls_for(node)
            self._taking_blind[node] = is_open and (
                self.is_blind(node) or any(map(self._takes_blind, node.args))
            )
        return self._taking_blind[node]

    @property
    def root_counts(self) -> list[int]:
        return [bins.count(0) for bins in self.bins.values()]

    def parts(self, cells: Indexes, depth: int, finer_depth: int) -> Runs:
        return [
            bins.parts(own, depth, finer_depth) for bins, own in zip(self.bins.values(), cells, strict=True)
        ]

    def families(self, cells: Indexes) -> Iterator[tuple[StageModel, slice, dict[str, Floats]]]:
        own = zip(self.bins.items(), cells, strict=True)
        yield self.model, slice(None), {name: bins.domain[each] for (name, bins), each in own}

    def view(self, cells: Indexes, depth: int, *, is_rough: bool = False) -> View:
        """A rough view spares the work of regrouping."""
        size = cells.shape[1]
        ready = Lookup(self, dict(zip(self.bins, cells, strict=True)), depth, size, is_exact=depth == FINEST)
        return self.view_of(Frame(size, {}), ready, (lambda node: node) if is_rough else self.regrouped)

    def view_of(self, frame: Frame, ready: Ready, regrouped: Callable[[Node], Node]) -> View:
        widest = {name: span for name, span in self._widest.items() if name not in frame.bound}
        return BoxView(
            Box(frame, widest, ready),
            lambda figure: self.ratio if figure == RATIO else regrouped(node_of(self.model, figure)),
        )

    def hulls_for(self, node: Node) -> Hulls | None:
        if node not in self._hulls_of:
            hulls = self._hulls_over(node.variables) if node.variables <= self._widest.keys() else None
            # Plain arithmetic is quicker worked out than looked up.
            is_worth_it = hulls and any(each.op in _LOOKED_UP for each in nodes_of([node]))
            self._hulls_of[node] = hulls if is_worth_it else None
        return self._hulls_of[node]

    def _hulls_over(self, names: frozenset[str]) -> Hulls | None:
        names = self._with_implied(names)
        if names not in self._hulls:
            hulls, cells = None, math.prod(len(b.domain) for name, b in self.bins.items() if name in names)
            if cells <= _MOST_HULL_CELLS:
                listing = Enumeration(self.model, self.model.own_conditions, names)
                is_small = (cells <= _MOST_HULL_ROWS and names <= self.bins.keys()) or (
                    listing.estimated_rows <= _MOST_HULL_ROWS
                    and listing.estimated_trials <= 4 * _MOST_HULL_ROWS
                )
                hulls = Hulls(listing, self.bins) if is_small or len(names) == 1 else None
            self._hulls[names] = hulls
        return self._hulls[names]

    @staticmethod
    def rest_of(model: StageModel) -> None:
        """Frees what only one search needs."""
        cells = model.workspace.get("cells")
        for hulls in filter(None, tuple(cells._hulls.values()) if cells else ()):
            hulls.rest()


class Lookup:
    """Looks up the bounds of the variables, and of formulas of few of them."""

    def __init__(
        self, space: Cells, bins: Mapping[str, Indexes], depth: int, size: int, *, is_exact: bool
    ) -> None:
        self._is_exact = is_exact
        self._space, self._bins, self._depth, self._size = space, bins, depth, size
        self._entries: dict[Hulls, Indexes] = {}

    def __call__(self, node: Node) -> Listed | None:
        if node.op == "variable" and node.payload in self._bins:
            return self._space.bins[node.payload].listed(self._bins[node.payload], self._depth)
        hulls = self._space.hulls_for(node)
        if hulls is None:
            return _ANYTHING if not self._is_exact and self._space.is_blind(node) else None
        if hulls not in self._entries:
            self._entries[hulls] = hulls.entries(self._bins, self._depth, self._size)
        span, extent = hulls.span(node, self._depth)
        return Listed(span, self._entries[hulls], extent)

    def some(self, rows: Indexes) -> Lookup:
        bins = {name: own.take(rows) for name, own in self._bins.items()}
        return Lookup(self._space, bins, self._depth, len(rows), is_exact=self._is_exact)


def weakest_first(space: Space, checks: list[Check]) -> list[Check]:
    """Those that allow the least torque in a sample of the widest cells, as they will drop the most."""
    counts = space.root_counts
    if not (size := math.prod(counts)) or not counts:
        return checks
    sample = np.array(np.unravel_index(np.linspace(0, size - 1, _SAMPLE_CELLS).astype(np.intp), counts))
    view = space.view(sample, 0).placed(_SOME_PLACE, {})

    def usual_nm(check: Check) -> float:
        most_nm = (
            np.sort(view.most_torque(check, valid=True), axis=None) if check.limits_torque else np.empty(0)
        )
        most_nm = most_nm[most_nm > 0]
        return float(most_nm[len(most_nm) // 2]) if len(most_nm) else math.inf

    return sorted(checks, key=usual_nm)


def every_combination(counts: Sequence[int]) -> Indexes:
    return np.indices(counts).reshape(len(counts), math.prod(counts))


def count_parts(runs: Runs, size: int) -> Indexes:
    return math.prod((counts for _, counts in runs), start=np.ones(size, dtype=np.intp))


def combinations(runs: Runs, size: int) -> Iterator[tuple[Indexes, Indexes]]:
    """For runs given by start and length: chunks of every choice of one entry from each, and its owner."""
    for batch in batches(count_parts(runs, size), _CHUNK_CELLS):
        owners = np.arange(batch.start, batch.stop)
        splits: dict[int, tuple[Indexes, Indexes]] = {}
        for row, (firsts, counts) in enumerate(runs):
            if counts[batch].max() > 1:
                splits[row] = spread(firsts.take(owners), counts.take(owners))
                owners = owners.take(splits[row][0])
        # From the last split back, so that each row is copied once.
        cells, places = np.empty((len(runs), len(owners)), dtype=np.intp), None
        for row in reversed(range(len(runs))):
            if row not in splits:
                runs[row][0].take(owners, out=cells[row], mode="clip")
            elif places is None:
                places, cells[row] = splits[row]
            else:
                splits[row][1].take(places, out=cells[row], mode="clip")
                places = splits[row][0].take(places)
        yield cells, owners
