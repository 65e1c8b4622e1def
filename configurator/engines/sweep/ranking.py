"""Finds the best drives by branch and bound, a batch of partial drives at a time."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from configurator.engines.enumeration import spread
from configurator.engines.sweep.budget import Budget
from configurator.engines.sweep.collectors import Collector
from configurator.engines.sweep.join import Join, Picks, Test, keep_picks
from configurator.engines.sweep.pool import RatioIndex
from configurator.engines.sweep.remainder import Remainder
from configurator.problem.measures import MEASURES
from configurator.rules.nodes import HUGE, Floats, Indexes

# The first batches are small, to find a bound early.
_FIRST_BATCH, _LARGEST_BATCH = 2_048, 131_072
_MOST_BLOCKS = 1_024
_MANY_CHAINS = 2_000_000
_FIRST_CHECKED, _GROWTH = 500, 4


class _RangeMinimum:
    """A lower bound on the least value in any run, from a sparse table over blocks of values."""

    def __init__(self, values: Floats) -> None:
        self._block = len(values) // _MOST_BLOCKS + 1
        levels = [np.minimum.reduceat(values, np.arange(0, len(values), self._block))]
        while 2 ** len(levels) <= len(levels[0]):
            step, level = 2 ** (len(levels) - 1), levels[-1].copy()
            level[:-step] = np.minimum(level[:-step], level[step:])
            levels.append(level)
        self._levels = np.array(levels)
        self.least = float(levels[0].min())

    def over(self, starts: Indexes, counts: Indexes) -> Floats:
        first, last = starts // self._block, (starts + counts - 1) // self._block
        level = np.frexp(last - first + 1)[1] - 1
        least: Floats = np.minimum(self._levels[level, first], self._levels[level, last - (1 << level) + 1])
        return least


class Ranker:
    def __init__(self, join: Join, collector: Collector, budget: Budget, is_done: Callable[[], bool]) -> None:
        self._join = join
        self._collector = collector
        self._budget = budget
        self._is_done = is_done
        self._batch = _FIRST_BATCH
        self._last = RatioIndex(join.pool, join.slots[-1].rows, join.problem.window)
        self._minima = {
            name: [_RangeMinimum(slot.costs[name]) for slot in join.slots]
            for name in collector.measures
            if name in MEASURES
        }
        self._remainders: dict[str, Remainder] = {}
        if join.reaches and len(join.slots) > 2 and math.prod(map(len, join.slots)) > _MANY_CHAINS:
            for name in (name for name in self._minima if MEASURES[name].adds_up):
                costs = [slot.costs[name] for slot in join.slots]
                if all((own > -HUGE).all() for own in costs):
                    self._remainders[name] = Remainder(costs, join.ratios, join.reaches)

    def run(self, picks: Picks | None = None) -> None:
        """Extends partial drives by one stage, the most promising first."""
        picks = picks or []
        starts, counts = self._runs(picks)
        live = np.flatnonzero(counts)
        bounds = self._bounds(keep_picks(picks, live), starts[live], counts[live])
        admitted = np.flatnonzero(self._collector.admits(bounds))
        order = admitted[np.lexsort(bounds[1::-1, admitted])]
        live, bounds = live[order], bounds[:, order]
        while len(live) and not self._is_done():
            size = max(int(np.searchsorted(np.cumsum(counts[live[: self._batch]]), self._batch)), 1)
            chosen = keep_picks(picks, live[:size])
            owners, places = spread(*self._runs(chosen))
            self._budget.spend(len(owners))
            self._batch = min(self._batch * 2, _LARGEST_BATCH)
            extended = self._join.within_reach([*keep_picks(chosen, owners), places])
            if len(extended) == len(self._join.slots):
                self._collect(extended)
            elif len((extended := self._join.passing_so_far(extended))[0]):
                self.run(extended)
            if len(picks) == 1 and self._batch < _LARGEST_BATCH and self._forget_hopeless():
                bounds = self._bounds(keep_picks(picks, live), starts[live], counts[live])
            admitted = size + np.flatnonzero(self._collector.admits(bounds[:, size:]))
            live, bounds = live[admitted], bounds[:, admitted]

    def _forget_hopeless(self) -> bool:
        """Leaves out of the bounds the stages that lose whatever stands beside them; whether there are any.

        Each measure is bounded by itself, so a light stage that is too complex would otherwise set the mass.
        """
        measures, found = self._collector.measures, False
        for position, slot in enumerate(self._join.slots):
            bounds = np.zeros((len(measures), len(slot)))
            for name, minima in self._minima.items():
                parts = (slot.costs[name] if k == position else own.least for k, own in enumerate(minima))
                bounds[measures.index(name)] = reduce(MEASURES[name].combine, parts)
            hopeful = self._collector.admits(bounds)
            if hopeful.any() and not hopeful.all():
                found = True
                for name, minima in self._minima.items():
                    minima[position] = _RangeMinimum(np.where(hopeful, slot.costs[name], np.inf))
        return found

    def _runs(self, picks: Picks) -> tuple[Indexes, Indexes]:
        join, position = self._join, len(picks)
        product, ratios = join.product(picks), join.ratios[position]
        low, high = float(join.problem.window.low), float(join.problem.window.high)
        target, error = join.problem.target_float, self._collector.largest_ratio_error
        if target is not None:
            low, high = max(low, target * (1 - error)), min(high, target * (1 + error))
        starts, ends = (np.searchsorted(ratios, end) for end in join.reach(position, product, low, high))
        if position == len(join.slots) - 1:
            exact_starts, exact_counts = self._last.runs(join.rows(picks), product)
            starts, ends = np.maximum(starts, exact_starts), np.minimum(ends, exact_starts + exact_counts)
        return starts, np.maximum(ends - starts, 0)

    def _bounds(self, picks: Picks, starts: Indexes, counts: Indexes) -> Floats:
        """The least that any completion of each partial drive can cost."""
        position = len(picks)
        bounds = np.zeros((len(self._collector.measures), len(starts)))
        for index, name in enumerate(self._collector.measures):
            if name in self._minima:
                own, *later = self._minima[name][position:]
                parts: list[Any] = [
                    *self._join.least_costs(picks, name),
                    own.over(starts, counts),
                    *(m.least for m in later),
                ]
                bounds[index] = reduce(MEASURES[name].combine, parts)
                if picks and later and (remainder := self._remainders.get(name)):
                    rest = remainder.from_position(position, self._join.product(picks))
                    bounds[index] = np.maximum(bounds[index], sum(parts[:position]) + rest)
        return bounds

    def _collect(self, picks: Picks) -> None:
        """The most promising drives first: once they are in, most others need no check."""
        bounds = self._join.least_of(picks, self._collector.measures)
        places = np.flatnonzero(self._collector.admits(bounds))
        if self._collector.few < len(places):
            places = places.take(np.lexsort(bounds[2::-1].take(places, axis=1)))
        self._in_turn(picks, bounds, places, self._join.tests)

    def _in_turn(self, picks: Picks, bounds: Floats, places: Indexes, tests: Sequence[Test]) -> None:
        join, collector = self._join, self._collector
        # Most drives may fail their first test. Those that pass it mostly get in.
        size = max(collector.few, _FIRST_CHECKED * (len(tests) == len(join.tests) or not join.has_dear_rules))
        while len(places) and not self._is_done():
            size = size if 2 * size < len(places) else len(places)
            own, places = places[:size], places[size:]
            if tests:
                self._in_turn(picks, bounds, own.take(tests[0](keep_picks(picks, own))), tests[1:])
            else:
                found, costs = join.costed(keep_picks(picks, own), collector.measures, collector.admits)
                collector.add(np.vstack([costs, *join.rows(found)]))
            if len(places):
                places, size = places[collector.admits(bounds.take(places, axis=1))], size * _GROWTH
