"""Places listed stages, and then ranks and counts their drives."""

from __future__ import annotations

from contextlib import suppress

from configurator.engines.interface import Control, Findings, Goal, StoppedError
from configurator.engines.listing import StageTable, stage_tables
from configurator.engines.sweep.budget import Budget, OverBudgetError
from configurator.engines.sweep.collectors import Best, Collector
from configurator.engines.sweep.counting import Counter, count_drives
from configurator.engines.sweep.front import Front
from configurator.engines.sweep.join import Join, allowed_pieces, blocks, joins
from configurator.engines.sweep.pool import Pool
from configurator.engines.sweep.ranking import Ranker
from configurator.engines.sweep.slots import Placer, Slot
from configurator.limits import MAX_CANDIDATE_STAGES
from configurator.problem.measures import PARETO_MEASURES
from configurator.problem.model import Problem
from configurator.rules.nodes import Mask

NARROW_THEM = "Narrow `families`, `modules` or `teeth`."
# Unverified candidates are a by-product, and may not hold up the answer.
_UNVERIFIED_SHARE = 0.02
# A search that is stopped before it has any design takes up to this long to find some.
_GRACE_S = 0.2
# Placing stages is the larger part of a search, so the count takes over the ranking's blocks if they fit.
_KEPT_BLOCK_ROWS = 500_000


def sweep_all(
    problem: Problem, goal: Goal, control: Control, tables: list[StageTable] | None = None
) -> Findings:
    tables = tables or stage_tables(problem, control)
    return as_listed(Sweep(problem, goal, Pool(problem, tables), control).run(), tables, control)


def as_listed(found: Findings, tables: list[StageTable], control: Control) -> Findings:
    """Nothing is proven if some table lacks stages."""
    cut_short = [table.model.family.name for table in tables if not table.is_whole]
    if cut_short:
        found.is_complete = found.is_proven = found.unverified_is_complete = False
        if not control.is_cancelled:
            within = (
                f"the limit of {MAX_CANDIDATE_STAGES:,} stages" if control.deadline is None else "the limits"
            )
            found.notes.append(
                f"Not every stage of {', '.join(cut_short)} could be listed within {within}. {NARROW_THEM}"
            )
    return found


class Sweep:
    def __init__(self, problem: Problem, goal: Goal, pool: Pool, control: Control) -> None:
        self._goal, self._pool, self._control = goal, pool, control
        order = problem.unverified_order if goal.unverified else problem.order
        self._placer = Placer(problem, pool, tuple(dict.fromkeys(order + PARETO_MEASURES * goal.pareto)))
        after = goal.after and [*goal.after.costs, *map(pool.rows_before, goal.after.candidate)]
        self._best = Best(problem.order, problem.stages, goal.limit, after, goal.ceiling)
        self._unverified = Best(
            order, problem.stages, goal.limit, None, None if goal.valid or goal.count else goal.ceiling
        )
        self._front = Front(PARETO_MEASURES, problem.stages)
        self._count, self._unverified_count = Counter(), Counter()
        self._budgets = {
            self._best: Budget(control),
            self._front: Budget(control),
            self._unverified: Budget(control, _UNVERIFIED_SHARE),
        }
        self._counting = Budget(control)
        self._counting_unverified = Budget(control, _UNVERIFIED_SHARE)

    def run(self, allowed: list[Mask] | None = None) -> Findings:
        goal, ranked_all, counted_all = self._goal, False, False
        slots = self._placer.slots(allowed)
        pieces = allowed_pieces(self._placer, slots) if slots else []
        try:
            # Ranking is usually quick, so it comes first: a time limit then costs the count, not the designs.
            kept: list[tuple[list[Slot], float]] | None = []
            room = _KEPT_BLOCK_ROWS
            for block, share in blocks(self._placer, pieces):
                room -= sum(map(len, block))
                kept = [*kept, (block, share)] if kept is not None and room >= 0 else None
                self._control.report("ranking drives", share)
                self._rank(block)
                if self._is_done():
                    break
            ranked_all = not self._is_done()
            again = kept if kept is not None and ranked_all else blocks(self._placer, pieces)
            for block, share in again if goal.count else ():
                self._control.report("counting drives", share)
                self._tally(block)
                if self._counting.is_spent:
                    break
            else:
                counted_all = goal.count
        except StoppedError:
            if slots and goal.valid and self._control.must_stop and not self._best.has_any:
                self._find_some(slots)
        return self._findings(ranked_all, counted_all)

    def _find_some(self, slots: list[Slot]) -> None:
        budget = Budget(Control(_GRACE_S))
        with suppress(StoppedError):
            for join in joins(self._placer, slots, valid=True) if self._goal.limit != 0 else ():
                Ranker(join, self._best, budget, self._is_done).run()

    def _is_done(self) -> bool:
        return self._goal.any_will_do and self._best.has_any

    def _rank(self, block: list[Slot]) -> None:
        goal = self._goal
        for join in joins(self._placer, block, valid=True) if goal.valid else ():
            if goal.limit != 0:
                self._collect(join, self._best)
            if goal.pareto:
                self._collect(join, self._front)
        for join in joins(self._placer, block, valid=False) if goal.unverified and goal.limit != 0 else ():
            self._collect(join, self._unverified)

    def _collect(self, join: Join, collector: Collector) -> None:
        if not self._budgets[collector].is_spent:
            with suppress(OverBudgetError):
                Ranker(join, collector, self._budgets[collector], self._is_done).run()

    def _tally(self, block: list[Slot]) -> None:
        with suppress(OverBudgetError):
            for join in joins(self._placer, block, valid=True):
                count_drives(join, self._count, self._counting)
        if self._goal.unverified and not self._counting_unverified.is_spent:
            with suppress(OverBudgetError):
                for join in joins(self._placer, block, valid=False):
                    count_drives(join, self._unverified_count, self._counting_unverified)

    def _findings(self, ranked_all: bool, counted_all: bool) -> Findings:
        best, unverified = self._best.ranked(self._pool), self._unverified.ranked(self._pool)
        is_proven = ranked_all and not (
            self._budgets[self._best].is_spent or self._budgets[self._front].is_spent
        )
        # A ranking that ran out of drives before it ran out of room has counted them too.
        listed_all = (
            is_proven
            and self._goal.after is None
            and self._goal.valid
            and self._goal.ceiling is None
            and (self._goal.limit is None or len(best) < self._goal.limit)
        )
        found = Findings(
            count=max(self._count.total, len(best)),
            is_complete=counted_all or listed_all,
            best=best,
            is_proven=is_proven,
            unverified_count=max(self._unverified_count.total, len(unverified)),
            unverified_is_complete=counted_all and not self._counting_unverified.is_spent,
            unverified=unverified,
            pareto=self._front.ranked(self._pool),
        )
        if (self._counting.is_spent and not listed_all) or (ranked_all and not is_proven):
            found.notes.append(
                "There are too many drives to try them all. Narrow the requirement, "
                "or give a time limit to let the search run for that long."
            )
        return found
