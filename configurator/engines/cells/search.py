"""Narrows cells to those that may hold the best drives, and leaves it to an engine to rank them."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable
from functools import reduce
from itertools import compress

import numpy as np

from configurator.engines.cells.choosing import cells_for, least_counts
from configurator.engines.cells.descent import Descent
from configurator.engines.cells.groups import BOUND, Group
from configurator.engines.cells.key import CostKey
from configurator.engines.cells.rating import Rater
from configurator.engines.cells.space import Cells
from configurator.engines.cells.tables import Tables
from configurator.engines.interface import Control, Findings, Goal, Ranked, StoppedError
from configurator.engines.listing import StageTable, kept_table
from configurator.problem.model import Problem
from configurator.problem.stage import StageModel
from configurator.rules.nodes import Node

_FIRST_RANKED = 200

Choices = list[list[int]]
"""For each position, places in `Problem.models`."""


class CellSearch(ABC):
    """Ranks either the valid drives or, where none is valid, the unverified ones."""

    def __init__(self, problem: Problem, goal: Goal, control: Control) -> None:
        self.problem, self.goal, self.control = problem, goal, control
        self.key = CostKey(problem.order if goal.valid else problem.unverified_order, problem.stages)
        self.rater = Rater(problem, self.key, valid=goal.valid)
        self._best: list[Ranked] = []
        self._unfinished: list[Descent] = []
        self._done: set[StageModel] = set()  # every chain of these alone has been searched
        self._tables: dict[int, StageTable | None] = {}

    @abstractmethod
    def rank_cells(self, groups: list[list[Group]], level: float, certain: Collection[Node]) -> bool:
        """Takes the best drives of these cells, as far as the key `level`; whether it could.

        The `certain` conditions on the drive hold for them all.
        """

    def take(self, found: Iterable[Ranked]) -> None:
        self._best = sorted({*self._best, *found})[: self.goal.limit]

    @property
    def worst(self) -> tuple[float, ...] | None:
        """The costs that a drive must match to be listed."""
        return self._best[-1].costs if len(self._best) == self.goal.limit else self.goal.ceiling

    @property
    def has_drives(self) -> bool:
        return bool(self._best)

    @property
    def is_satisfied(self) -> bool:
        return self.goal.any_will_do and self.has_drives

    @property
    def ceiling(self) -> float:
        return -math.inf if self.is_satisfied else self.key.ceiling(self.worst)

    def findings(self, *, is_proven: bool) -> Findings:
        for model in self.problem.models:
            Cells.rest_of(model)
        best, is_all = self._best, is_proven and self.worst is None and not self.is_satisfied
        if not self.goal.valid:
            return Findings(unverified_count=len(best), unverified_is_complete=is_all, unverified=best)
        floor = None
        if best and self._unfinished and not is_proven:
            least = min(min(each.least, each.floor) for each in self._unfinished)
            floor = self.key.least_of(self.problem.measure, least, best[0].costs)
        return Findings(len(best), is_all, best, is_proven, floor)

    def kept_table(self, index: int) -> StageTable | None:
        if index not in self._tables:
            model = self.problem.models[index]
            self._tables[index] = kept_table(model, self.problem.side(model), self.control)
        return self._tables[index]

    def promising(self, choices: Choices) -> Choices:
        """Without the families that lose by the counts that lead the order, such as simplicity."""
        if not (self.worst and self.key.has_counts and all(choices)):
            return choices
        problem = self.problem
        own = {
            i: least_counts(problem, problem.models[i], self.key, self.control) for i in indexes_of(choices)
        }
        least = [min(own[index] for index in each) for each in choices]
        return [
            [
                i
                for i in each
                if reduce(self.key.combine, least[:position] + least[position + 1 :], own[i]) <= self.ceiling
            ]
            for position, each in enumerate(choices)
        ]

    def beatable_by_two(self, indexes: list[int]) -> list[int]:
        """The families that two of the simplest stages may beat by the counts that lead the order."""
        if not self.key.has_counts:
            return []
        # Also of those that will not do alone: two pairs can be coaxial.
        own = [least_counts(self.problem, model, self.key, self.control) for model in self.problem.models]
        simplest = min(own, default=0)
        return [index for index in indexes if own[index] > self.key.combine(simplest, simplest)]

    def descend_by_steps(self, choices: Choices) -> bool:
        """Drives of the simplest families are soon ranked, and set a ceiling for the others."""
        models = self.problem.models
        sizes = {i: 0 if self.kept_table(i) else len(models[i].variables) for i in indexes_of(choices)}
        steps = sorted(set(sizes.values()))[:-1]
        for size in steps if self.goal.any_will_do else [each for each in steps if each][:1]:
            if self.descend([[index for index in own if sizes[index] <= size] for own in choices]):
                self._done = {models[index] for index, own in sizes.items() if own <= size}
        return self.descend(self.promising(choices), is_whole=True)

    def descend(self, choices: Choices, *, is_whole: bool = False) -> bool:
        """False if the bounds leave too many cells, or cannot tell any apart."""
        if self.is_satisfied or not all(choices):
            return True
        if not self.key.has_figure and not self.goal.any_will_do:
            return False
        if (roots := self._roots(choices)) is None:
            return False
        if self.control.must_stop:  # a table may then lack stages
            raise StoppedError
        start = Descent(self.rater, roots, self.ceiling, self.control)
        pieces = [piece for piece in start.pieces() if not piece.is_empty and not piece.models <= self._done]
        pieces.sort(key=lambda piece: piece.least)
        self._unfinished = pieces if is_whole else []
        floor = math.inf
        for piece in pieces:
            piece.run(self.ceiling, self._improve, is_hasty=self.goal.any_will_do)
            floor = min(floor, piece.floor if piece.is_ranked else -math.inf)
        return self.is_satisfied or floor == math.inf or floor > self.ceiling

    def _roots(self, choices: Choices) -> list[list[Group]] | None:
        """The widest cells at each position. None if some family has too many."""
        models, rater = self.problem.models, self.rater
        large = [index for index in indexes_of(choices) if not self.kept_table(index)]
        spaces = {index: cells_for(rater, models[index], self.control) for index in large}
        if not all(spaces.values()):
            return None
        groups = {index: rater.roots(space) for index, space in spaces.items() if space}
        roots = [[groups[index] for index in own if index in groups] for own in choices]
        if tables := [
            table for index in indexes_of(choices) if (table := self.kept_table(index)) and table.size
        ]:
            listed = Tables(tables, self.key.tie_breaking_counts)
            stages = rater.roots(listed)
            for own, indexes in zip(roots, choices, strict=True):
                own.append(stages.where(listed.of_models([models[i] for i in indexes]).take(stages.cells[0])))
        return roots

    def _improve(self, descent: Descent) -> float:
        """Ranks the drives of the most promising cells, and of more while those may hold a better one."""
        size, level = _FIRST_RANKED + (self.goal.limit or 0), -math.inf
        descent.is_ranked = True
        if not descent.is_empty:
            bounds = [np.sort(np.concatenate([g.figures[BOUND] for g in own])) for own in descent.groups]
            certain = set(self.rater.drive.conditions).difference(descent.open_conditions)
            while descent.is_ranked and level < self.ceiling:
                # A first round must leave out enough to pay, and with a ceiling it has less to gain.
                most = size * (2 if self.ceiling == math.inf else 6)
                is_cut = (most < len(own) and own[size] < own[-1] for own in bounds)
                level = min([self.ceiling, *(own[size] for own in compress(bounds, is_cut))])
                chosen = [[g.where(g.figures[BOUND] <= level) for g in own] for own in descent.groups]
                chosen = [list(filter(len, own)) for own in chosen]
                descent.is_ranked = not all(chosen) or self.rank_cells(chosen, level, certain)
                size *= 8
        return self.ceiling


def indexes_of(choices: Choices) -> list[int]:
    return sorted({index for own in choices for index in own})
