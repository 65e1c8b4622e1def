"""Proves the best drives with CP-SAT, on domains that bounds have reduced.

Each stage takes its teeth from a table of the sets that may still win, each with a bound on its cost.
CP-SAT minimises their sum, and lists the drives under a rising ceiling on it. The exact check gives their
true costs, the worst of which reduces the domains again.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import reduce
from itertools import product
from typing import NamedTuple

import numpy as np

from configurator import limits
from configurator.engines.cells.groups import KEY, Group
from configurator.engines.cells.search import CellSearch
from configurator.engines.cpsat.outline import Outline
from configurator.engines.cpsat.program import Program, drive_verdict
from configurator.engines.cpsat.solver import least_value, list_solutions
from configurator.engines.drive_bounds import possible_models
from configurator.engines.interface import Control, Findings, Goal, Ranked, StoppedError
from configurator.problem.judge import Judge, Verdict
from configurator.problem.model import Candidate, Problem
from configurator.problem.stage import StageModel
from configurator.rules.nodes import Floats, Node

# The objective counts in this many steps from the least key to the greatest.
_STEPS = 2**30
_FIRST_RISE = 1 / 256


class _Choice(NamedTuple):
    """The sets of teeth of one family that may stand at a position, each with a bound on its key."""

    model: StageModel
    values: dict[str, Floats]
    keys: Floats


class Optimiser(CellSearch):
    def __init__(self, problem: Problem, goal: Goal, control: Control) -> None:
        super().__init__(problem, goal, control)
        self._judge = Judge(problem)
        self._seen: set[Candidate] = set()

    def run(self) -> Findings:
        is_proven = False
        with suppress(StoppedError):
            is_proven = self.descend_by_steps(
                self.promising(possible_models(self.problem, valid=self.goal.valid))
            )
        return self.findings(is_proven=is_proven)

    def rank_cells(self, groups: list[list[Group]], level: float, certain: Collection[Node]) -> bool:
        def least(sequence: tuple[_Choice, ...]) -> float:
            return float(reduce(self.key.combine, (choice.keys.min() for choice in sequence)))

        choices = [
            [
                _Choice(model, values, group.figures[KEY, run])
                for group in own
                for model, run, values in group.space.families(group.cells)
            ]
            for own in groups
        ]
        outlines = {id(choice): self._outline(choice) for own in choices for choice in own}
        for sequence in sorted(product(*choices), key=least):
            indexes = [self.problem.models.index(choice.model) for choice in sequence]
            verdict, own = drive_verdict(self.problem, indexes), [outlines[id(choice)] for choice in sequence]
            if least(sequence) > min(level, self.ceiling):
                break
            if not verdict[1].equals(0) and not any(each.is_empty for each in own):
                self._optimise(Program(self.problem, indexes, own, verdict), sequence, level)
        return True

    def _outline(self, choice: _Choice) -> Outline:
        model, values, _ = choice
        variables = (
            replace(v, domain=np.unique(values[v.name])) if v.name in values else v for v in model.variables
        )
        return Outline(
            self.problem, replace(model, variables=tuple(variables)), self.control, is_reduced=True
        )

    def _optimise(self, program: Program, sequence: tuple[_Choice, ...], level: float) -> None:
        keys = [choice.keys for choice in sequence]
        adds_up = self.key.adds_up
        bases = [own.min() if adds_up else min(map(np.min, keys)) for own in keys]
        base = float(reduce(self.key.combine, bases))
        step = max(float(reduce(self.key.combine, map(np.max, keys))) - base, 1) / _STEPS
        costs = [np.floor((own - least) / step) for own, least in zip(keys, bases, strict=True)]
        tables = [(choice.values, own) for choice, own in zip(sequence, costs, strict=True)]
        objective = program.objective_of(tables, adds_up=adds_up)

        def highest() -> float:
            return min((min(level, self.ceiling) - base) / step + 1, _STEPS + 1)

        program.model.add(objective <= math.floor(highest()))
        floor = least_value(program.model, objective, self.control)
        for low, high in _rising(floor, highest()) if floor is not None else ():
            if low > highest():
                break
            model = program.model.clone()
            own = model.get_int_var_from_proto_index(objective.index)
            model.add_linear_constraint(own, low, math.floor(min(high, highest())))
            if not list_solutions(
                model, lambda found: self._try(program.candidate(found.value)), self.control
            ):
                raise StoppedError

    def _try(self, candidate: Candidate) -> bool:
        if candidate not in self._seen:
            self._seen.add(candidate)
            assessment, problem = self._judge.assess(candidate), self.problem
            if assessment.verdict is (Verdict.VALID if self.goal.valid else Verdict.UNVERIFIED):
                order = problem.order if self.goal.valid else problem.unverified_order
                self.take([Ranked(assessment.costs(order), candidate)])
        return len(self._seen) < limits.MAX_LISTED_BY_CPSAT


def _rising(floor: int, highest: float) -> Iterator[tuple[int, int]]:
    """Ranges of the objective, each twice as wide as the last."""
    width = max(int((highest - floor) * _FIRST_RISE), 1)
    while True:
        yield floor, floor + width
        floor, width = floor + width + 1, 2 * width
