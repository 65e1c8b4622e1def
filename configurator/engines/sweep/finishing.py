"""Ranks a few promising stages. Checking their drives one by one costs less than placing them first."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import suppress

import numpy as np

from configurator.engines.cells.key import CostKey
from configurator.engines.interface import Control, Findings, Goal, StoppedError
from configurator.engines.signatures import Want
from configurator.engines.sweep.budget import Budget, OverBudgetError
from configurator.engines.sweep.collectors import Best
from configurator.engines.sweep.join import Join
from configurator.engines.sweep.pool import Pool
from configurator.engines.sweep.ranking import Ranker
from configurator.engines.sweep.slots import Placer, Slot, cost_of
from configurator.problem.model import Problem
from configurator.problem.stage import SPEED, TORQUE
from configurator.rules.intervals import Span
from configurator.rules.nodes import HUGE, Indexes, Mask, Node


def rank_directly(
    problem: Problem,
    goal: Goal,
    pool: Pool,
    control: Control,
    allowed: list[Mask] | None = None,
    certain: Collection[Node] = (),
) -> Findings:
    """The valid drives or, where none is valid, the unverified ones."""
    order = problem.order if goal.valid else problem.unverified_order
    placer = _Undecided(problem, pool, order, certain)
    best, is_proven = Best(order, problem.stages, goal.limit, None, goal.ceiling), False
    want = Want.TRUE if goal.valid else Want.EITHER

    def is_done() -> bool:
        return goal.any_will_do and best.has_any

    with suppress(StoppedError, OverBudgetError):
        if slots := placer.slots(allowed):
            Ranker(Join(placer, slots, [want] * len(slots), want), best, Budget(control), is_done).run()
        is_proven = True
    found = best.ranked(pool)
    return Findings(best=found, unverified=found, is_proven=is_proven)


class _Undecided(Placer):
    def __init__(
        self, problem: Problem, pool: Pool, order: tuple[str, ...], certain: Collection[Node]
    ) -> None:
        super().__init__(problem, pool, order)
        self.drive_conditions = [node for node in self.drive_conditions if node not in certain]
        key = CostKey(order, problem.stages)
        # Bounds pay for the costs that decide. The worst stage's cost leaves many ties for the next to break.
        deciding = order[: len(key.measures) + (not key.adds_up)] if problem.stages > 1 else ()
        by_load = [name for name in self.measures if self.varies(cost_of(name), frozenset((SPEED, TORQUE)))]
        rough = [name for name in by_load if name in deciding and name in key.tie_breaking_counts]
        self._kept = [name for name in self.measures if name not in by_load or name in rough]
        self._bounded = [name for name in by_load if name in deciding and name not in rough]

    def _classify(self, position: int, rows: list[Indexes]) -> Slot:
        own, ends = rows[position], (float(position == 0), float(position == len(rows) - 1))
        costs = dict.fromkeys(self.measures, np.full(len(own), -HUGE))
        for name in self._kept:
            columns = [table.least(table.model.costs[name], *ends) for table in self.pool.tables]
            costs[name] = np.concatenate(columns).take(own)
        if self._bounded:
            bounds = self.pool.least(
                own, list(map(cost_of, self._bounded)), self._bounds(position, rows, own)
            )
            costs |= zip(self._bounded, bounds, strict=True)
        return Slot(
            own, Span(np.zeros(len(own)), np.ones(len(own)), np.ones(len(own), dtype=bool)), costs, {}
        )

    def _pruned(self, slots: list[Slot]) -> list[Slot] | None:
        return slots
