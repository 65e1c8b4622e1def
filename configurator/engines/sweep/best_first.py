"""Proves the best drives without listing the others."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from configurator.engines.cells.groups import Group, Space
from configurator.engines.cells.search import CellSearch, Choices, indexes_of
from configurator.engines.cells.space import Cells
from configurator.engines.cells.tables import Tables
from configurator.engines.drive_bounds import possible_models
from configurator.engines.interface import Control, Findings, Goal, Ranked, StoppedError
from configurator.engines.listing import Listing, StageTable, is_quickly_listed, stage_tables
from configurator.engines.sweep.finishing import rank_directly
from configurator.engines.sweep.fractions import nearest_stages
from configurator.engines.sweep.pool import Pool
from configurator.engines.sweep.sweeping import Sweep, sweep_all
from configurator.limits import MAX_CANDIDATE_STAGES
from configurator.problem.measures import RATIO_ERROR
from configurator.problem.model import Problem, StageKey
from configurator.rules.nodes import Mask, Node

_NARROW_WINDOW = 1.5
_FEW_STAGES = 1_000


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
        problem, large = self.problem, [index for index in indexes if not self.kept_table(index)]
        is_proven = self._rank_kept(self.promising([[index for index in indexes if index not in large]])[0])
        is_narrow = problem.window.high <= problem.window.low * _NARROW_WINDOW

        def is_listed(index: int) -> bool:
            model = problem.models[index]
            return is_narrow and (
                is_quickly_listed(model, problem.side(model)) or not Cells.of(model).is_bounded_well
            )

        in_cells, may_postpone = [], self.goal.may_postpone and self.key.has_counts
        for index in sorted(large, key=lambda index: len(problem.models[index].variables)):
            if not self.is_satisfied and all(self.promising([[index]])):
                model = problem.models[index]
                if may_postpone and not is_quickly_listed(model, problem.side(model)):
                    self._has_postponed, is_proven = True, False
                elif is_listed(index):
                    is_proven &= self._sweep([index])
                else:
                    in_cells.append(index)
        for index in in_cells:
            is_proven &= self.descend(self.promising([[index]])) or self._sweep([index])
        return is_proven

    def _rank_chains(self, choices: Choices) -> bool:
        choices = self.promising(choices)
        indexes = indexes_of(choices) if all(choices) else []
        if not indexes:
            return True
        if self.problem.order[0] == RATIO_ERROR and self.goal.valid and not self.goal.any_will_do:
            return self._close_in(indexes)
        return self.descend_by_steps(choices) or self._sweep(indexes)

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

    def _rank_kept(self, indexes: list[int]) -> bool:
        if not indexes:
            return True
        problem, tables = self._with_models(indexes), list(filter(None, map(self.kept_table, indexes)))
        found = rank_directly(problem, self._goal_now, Pool(problem, tables), self.control)
        return self._take_of(found, indexes) and all(table.is_whole for table in tables)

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
        spaces = dict.fromkeys(group.space for own in groups for group in own)
        listed = {
            self.problem.models.index(table.model): (table, masks)
            for space in spaces
            for table, masks in self._listed(space, groups)
        }
        indexes = sorted(listed)
        tables, masks = zip(*map(listed.__getitem__, indexes), strict=True)
        problem, allowed = (
            self._with_models(indexes),
            [np.concatenate(own) for own in zip(*masks, strict=True)],
        )
        pool = Pool(problem, list(tables))
        is_rated = all(isinstance(space, Tables) for space in spaces)  # a cell's parts are yet to be tried
        if len(groups) == 1 or (is_rated and max(map(np.count_nonzero, allowed)) <= _FEW_STAGES):
            found = rank_directly(problem, self._goal_now, pool, self.control, allowed, certain)
        else:
            found = Sweep(problem, self._goal_now, pool, self.control).run(allowed)
        return self._take_of(found, indexes) and all(table.is_whole for table in tables)

    def _listed(self, space: Space, groups: list[list[Group]]) -> Iterator[tuple[StageTable, list[Mask]]]:
        """Each family's stages in the cells of any position, and which of them each position may take."""
        chosen = [[g.cells for g in own if g.space is space] for own in groups]
        none = next(cells for own in chosen for cells in own)[:, :0]
        cells = [np.hstack([none, *own]) for own in chosen]
        if isinstance(space, Tables):
            rows = [{table: own for table, _, own in space.runs(each[0])} for each in cells]
            for table in (table for table in space.tables if any(table in own for own in rows)):
                yield table, [np.bincount(own.get(table, none[0]), minlength=table.size) > 0 for own in rows]
            return
        ((model, _, given),) = space.families(_distinct(np.hstack(cells)))
        table = StageTable(Listing(model, self.problem.side(model), given), MAX_CANDIDATE_STAGES, Control())
        names = model.names[: len(given)]
        if not names or len(groups) == 1:  # a family of parts alone is one cell
            yield table, [np.full(table.size, bool(own.shape[1])) for own in cells]
            return
        packed = _packed(table.values[: len(names)])
        values = (own for each in cells for _, _, own in space.families(each))
        yield table, [np.isin(packed, _packed(np.array([own[name] for name in names]))) for own in values]


def _distinct(cells: np.ndarray) -> np.ndarray:
    if not len(cells):
        return cells[:, :1]
    cells = cells.take(np.lexsort(cells), axis=1)
    return cells[:, np.append(True, (cells[:, 1:] != cells[:, :-1]).any(axis=0))]


def _packed(columns: np.ndarray) -> np.ndarray:
    """Each column as one value, which can be sorted and compared."""
    rows = np.ascontiguousarray(columns.T, dtype=np.int32)
    return rows.view(f"V{4 * len(columns)}").ravel()
