"""Proves the best drives without listing the others."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from configurator.engines.cells.groups import Group
from configurator.engines.cells.search import CellSearch, Choices, indexes_of
from configurator.engines.cells.space import Cells
from configurator.engines.cells.tables import Tables
from configurator.engines.drive_bounds import possible_models
from configurator.engines.interface import Control, Findings, Goal, Ranked, StoppedError
from configurator.engines.listing import StageTable, is_quickly_listed, listing_of, stage_tables
from configurator.engines.sweep.finishing import rank_directly
from configurator.engines.sweep.fractions import nearest_stages
from configurator.engines.sweep.gathering import gathered
from configurator.engines.sweep.pool import Pool
from configurator.engines.sweep.sweeping import NARROW_THEM, Sweep, as_listed, sweep_all
from configurator.problem.measures import RATIO_ERROR
from configurator.problem.model import Problem, StageKey
from configurator.rules.nodes import Node


class BestFirst(CellSearch):
    def __init__(self, problem: Problem, goal: Goal, control: Control) -> None:
        super().__init__(problem, goal, control)
        self._notes: list[str] = []
        self._has_postponed = False

    def run(self) -> Findings:
        is_proven = False
        with suppress(StoppedError):
            choices = possible_models(self.problem, valid=self.goal.valid)
            is_proven = self._rank_stages(choices[0]) if len(choices) == 1 else self._rank_chains(choices)
        return replace(
            self.findings(is_proven=is_proven), notes=self._notes, has_postponed=self._has_postponed
        )

    def _rank_stages(self, indexes: list[int]) -> bool:
        """One family after another, so that the cheap ones set a ceiling for the dear ones."""
        problem, models = self.problem, self.problem.models
        kept = [index for index in indexes if self.kept_table(index)]
        quick = [i for i in indexes if i in kept or is_quickly_listed(models[i], problem.side(models[i]))]
        if self.goal.families != "all":
            dear = [index for index in self.beatable_by_two(indexes) if index not in kept]
            self._has_postponed = self.goal.families == "quick" and bool(dear)
            indexes = [index for index in indexes if (index in dear) == (self.goal.families == "postponed")]
        is_proven = self._rank_listed(self.promising([[index for index in indexes if index in kept]])[0])
        large = [index for index in indexes if index not in kept]
        # A family that is searched by its shapes gains less from a ceiling than one that is bounded well.
        large.sort(key=lambda i: (i not in quick, i not in quick and Cells.of(models[i]).is_bounded_well))
        for index in large:
            if not self.is_satisfied and all(self.promising([[index]])):
                in_cells = not (index in quick and problem.has_narrow_window)
                is_whole = is_proven and index == large[-1]
                is_done = in_cells and self.descend([[index]], is_whole=is_whole)
                is_proven &= is_done or self._rank_listed([index])
        return is_proven

    def _rank_chains(self, choices: Choices) -> bool:
        choices = self.promising(choices)
        indexes = indexes_of(choices) if all(choices) else []
        if not indexes:
            return True
        if self.problem.order[0] == RATIO_ERROR and self.goal.valid and not self.goal.any_will_do:
            return self._close_in(indexes)
        if self.descend_by_steps(choices):
            return True
        models = [self.problem.models[index] for index in indexes if not self.kept_table(index)]
        too_large = [m.family.name for m in models if not listing_of(self.problem, m, self.control).may_fit]
        if not (too_large and self.has_drives):
            return self._sweep(indexes)
        self._notes.append(
            f"Too many stages of {', '.join(too_large)} may still beat these to try them all. {NARROW_THEM}"
        )
        return False

    def _with_models(self, indexes: Sequence[int]) -> Problem:
        return replace(self.problem, models=tuple(self.problem.models[index] for index in indexes))

    @property
    def _goal_now(self) -> Goal:
        return replace(self.goal, ceiling=self.worst)

    def _take_of(self, found: Findings, indexes: Sequence[int]) -> bool:
        """`found` is of a problem with only some of the models."""
        self.take(
            Ranked(costs, tuple(StageKey(indexes[key.model], key.values) for key in candidate))
            for costs, candidate in (found.best if self.goal.valid else found.unverified)
        )
        return found.is_proven

    def _sweep(self, indexes: Sequence[int], tables: list[StageTable] | None = None) -> bool:
        if not indexes:
            return True
        found = sweep_all(self._with_models(indexes), self._goal_now, self.control, tables)
        self._notes += found.notes
        return self._take_of(found, indexes)

    def _rank_listed(self, indexes: list[int]) -> bool:
        """Single stages."""
        if not indexes:
            return True
        problem = self._with_models(indexes)
        tables = stage_tables(problem, self.control, is_lazy=True)
        found = rank_directly(problem, self._goal_now, Pool(problem, tables), self.control)
        self._notes += as_listed(found, tables, self.control).notes
        return self._take_of(found, indexes)

    def _close_in(self, indexes: list[int]) -> bool:
        """Ranks by ratio error among ever more of the nearest fractions, and then if need be among all."""
        problem = self._with_models(indexes)
        tables = stage_tables(problem, self.control)
        pool = Pool(problem, tables)
        for cost, window, usable in nearest_stages(problem, pool) if all(t.is_whole for t in tables) else ():
            self.control.check()
            sweep = Sweep(replace(problem, window=window), self._goal_now, pool, self.control)
            if window.low <= window.high and not self._take_of(sweep.run([usable] * problem.stages), indexes):
                break
            if window == problem.window or (self.worst and self.worst[0] <= cost):
                return True
        return self._sweep(indexes, tables)

    def rank_cells(self, groups: list[list[Group]], level: float, certain: Collection[Node]) -> bool:
        problem = self.problem
        listed = {
            problem.models.index(each[0].model): each for each in gathered(problem, self.rater.ratios, groups)
        }
        indexes = sorted(listed)
        tables = [listed[index][0] for index in indexes]
        reaches = [np.hstack(own) for own in zip(*(listed[index][1] for index in indexes), strict=True)]
        allowed = [~np.isnan(reach[0]) for reach in reaches]
        problem = self._with_models(indexes)
        pool = Pool(problem, tables, reaches if len(groups) > 1 else None)
        # A cell's parts are yet to be tried, and most of them may be too weak.
        is_rated = all(isinstance(group.space, Tables) for own in groups for group in own)
        if len(groups) == 1 or is_rated:
            found = rank_directly(problem, self._goal_now, pool, self.control, allowed, certain)
        else:
            found = Sweep(problem, self._goal_now, pool, self.control).run(allowed)
        return self._take_of(found, indexes) and all(table.is_whole for table in tables)
