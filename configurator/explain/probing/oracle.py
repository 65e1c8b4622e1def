"""Answers "is anything valid?" for many variations of one requirement, each within a fixed effort."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from configurator.designs.line_shaft import position_plans
from configurator.engines import sweep
from configurator.engines.interface import Control, Goal, StoppedError
from configurator.engines.listing import kept_table
from configurator.frozen import frozen
from configurator.inputs.requirement import Requirement
from configurator.problem.domains import codes_of
from configurator.problem.judge import Assessment, Judge, Verdict
from configurator.problem.library import Library
from configurator.problem.measures import MEASURES
from configurator.problem.model import Candidate, Problem
from configurator.problem.planning import Plan
from configurator.problem.stage import StageModel

__all__ = ["Allowance", "Finds", "Oracle", "narrowed", "plans_of", "problems_of", "waiving"]

_KEPT_WAIVED_MODELS = 32
# What takes about as long as one chunk of stages does.
_DRIVES_PER_STEP, _PLACED_STAGES_PER_STEP, _STEPS_PER_BLOCK = 8_000, 1_000, 8


class Allowance(Control):
    """Ends a search after a number of steps. Unlike a time limit, it gives the same answer every time."""

    def __init__(self, outer: Control, steps: float, steps_per_report: float = 1) -> None:
        super().__init__(None, outer.cancel)
        self._outer = outer
        self._steps = steps
        self._steps_per_report = steps_per_report
        self._own_spent = 0.0
        self._parts: list[Allowance] = []

    @property
    def spent(self) -> float:
        return self._own_spent + sum(part.spent for part in self._parts)

    @property
    def must_stop(self) -> bool:
        return self._outer.must_stop

    def _take(self, steps: float) -> None:
        if self._own_spent > self._steps or self.must_stop:
            raise StoppedError
        self._own_spent += steps

    def check(self) -> None:
        self._take(1)

    def spend(self, trials: float) -> None:
        self._take(1 + trials / _DRIVES_PER_STEP)

    def report(self, activity: str, share: float | None = None) -> None:
        self._take(self._steps_per_report)

    def with_share_of_time(self, share: float) -> Control:
        """Listing stages has steps of its own, so that some are left to join what it has listed."""
        self._parts.append(Allowance(self._outer, self._steps))
        return self._parts[-1]


@frozen
class Finds:
    """Valid designs if any were found. With none, `is_proven` says whether there are none."""

    found: tuple[Assessment, ...] = ()
    is_proven: bool = True  # with designs: whether no better one can have been missed

    @property
    def is_none(self) -> bool:
        return self.is_proven and not self.found


def plans_of(library: Library, requirement: Requirement) -> list[Plan]:
    """One plan, or one for each position of a line shaft."""
    return position_plans(library, requirement) if requirement.take_offs else [Plan(library, requirement)]


@lru_cache(maxsize=_KEPT_WAIVED_MODELS)
def _without(model: StageModel, rule_ids: frozenset[str]) -> StageModel:
    return model.waiving(rule_ids)


def waiving(plan: Plan, problem: Problem, rule_ids: frozenset[str]) -> Problem:
    """The problem without some rules. The copies are kept, and with them their tables of stages."""
    if not rule_ids:
        return problem
    own = [rule_ids & {rule.id for rule in model.live_rules if rule.rejects} for model in problem.models]
    models = tuple(_without(m, ids) if ids else m for m, ids in zip(problem.models, own, strict=True))
    drive = problem.drive
    if any(rule.id in rule_ids for rule in drive.rules):
        facts = next(f for f in plan.side_facts if f.circumstances["increaser"] == problem.increaser)
        drive = plan.library.drive_model(facts, models, problem.stages, rule_ids)
    return replace(problem, models=models, drive=drive)


def problems_of(plan: Plan, waived: frozenset[str] = frozenset()) -> Iterator[Problem]:
    """Fewest stages first."""
    for stages in plan.stage_counts:
        yield from (waiving(plan, problem, waived) for problem in plan.problems(stages))


def narrowed(model: StageModel, allowed: Mapping[str, Any]) -> StageModel | None:
    """The model with only these values for some variables; None if that leaves one with none."""
    variables = []
    for variable in model.variables:
        if variable.name in allowed:
            own = variable.domain
            codes = own if variable.labels is None else codes_of(variable.labels)[own.astype(np.intp)]
            variable = replace(variable, domain=own[np.isin(codes, codes_of(allowed[variable.name]))])
        if not len(variable.domain):
            return None
        variables.append(variable)
    if all(len(new.domain) == len(old.domain) for new, old in zip(variables, model.variables, strict=True)):
        return model
    return replace(model, variables=tuple(variables), workspace={})


class Oracle:
    """Searches with the `sweep` engine. Every design that it returns has passed the exact check."""

    def __init__(self, control: Control, steps_each: float, steps_in_all: float) -> None:
        self.control = control
        self.steps_each = steps_each
        self._steps_in_all = self._steps_left = steps_in_all

    @property
    def is_spent(self) -> bool:
        return self._steps_left <= 0

    def renewed(self) -> Oracle:
        return Oracle(self.control, self.steps_each, self._steps_in_all)

    def any_design(self, problems: Iterable[Problem], limit: int = 1) -> Finds:
        is_proven = True
        for problem in problems:
            # For chains the engine itself takes the simplest families first.
            for piece in self._pieces(problem) if problem.stages == 1 else [problem]:
                answer = self._search(piece, Goal(limit, count=False, unverified=False, any_will_do=True))
                if answer.found:
                    return answer
                is_proven &= answer.is_proven
            if self.control.must_stop:
                return Finds(is_proven=False)
        return Finds(is_proven=is_proven)

    def best_design(self, problems: Iterable[Problem]) -> Finds:
        """The first in the problems' own order; of equals, that of the earliest problem."""
        best: tuple[Assessment, ...] = ()
        least, is_proven = math.inf, True
        for problem in problems:
            # A figure's cost is a whole number, so a better design costs at least 1 less.
            first = MEASURES.get(problem.order[0])
            is_by_figure = first and not first.is_count
            for piece in self._pieces(problem):
                ceiling = (least - 1,) if best and is_by_figure else None
                goal = Goal(1, count=False, unverified=False, ceiling=ceiling)
                answer = self._search(piece, goal)
                for design in answer.found:
                    if (cost := design.costs([problem.measure])[0]) < least:
                        best, least = (design,), cost
                is_proven &= answer.is_proven
                if not answer.is_proven and problem.stages > 1:
                    break
        return Finds(best, is_proven and not self.control.must_stop)

    def best_few(self, problem: Problem, limit: int, *, one_of_a_kind: bool = False) -> Finds:
        """The first in the problem's own order, as far as the effort goes. A kind is a set of families."""
        return self._search(problem, Goal(limit, count=False, unverified=False), one_of_a_kind)

    def _pieces(self, problem: Problem) -> Iterator[Problem]:
        """The cheap parts of a search first."""
        large = []
        for model in problem.models:
            if self.control.must_stop:
                return
            # A kept table is made outside the allowance, so that an answer never depends on what is cached.
            if kept_table(model, problem.side(model), self.control) is None:
                large.append(model)
            elif problem.stages == 1:
                yield replace(problem, models=(model,))
        large.sort(key=lambda model: len(model.variables))
        if problem.stages == 1:
            yield from (replace(problem, models=(model,)) for model in large)
            return
        # One family too large to list must not use up the steps of all the others.
        sizes = sorted({len(model.variables) for model in large})
        for size in [0, *sizes]:
            models = tuple(m for m in problem.models if m not in large or len(m.variables) <= size)
            if models:
                yield replace(problem, models=models)

    def _search(self, problem: Problem, goal: Goal, one_of_a_kind: bool = False) -> Finds:
        tables = [kept_table(model, problem.side(model), self.control) for model in problem.models]
        # One stage from a kept table costs next to nothing, so it is searched even when the effort is spent.
        is_free = problem.stages == 1 and all(tables)
        if self.is_spent and not is_free:
            return Finds(is_proven=False)
        allowance = Allowance(self.control, self.steps_each, _STEPS_PER_BLOCK)
        findings = sweep.search(problem, goal, allowance)
        if not is_free:
            placed = sum(table.size for table in tables if table) * (problem.stages - 1) ** 2 / 4
            self._steps_left -= allowance.spent + placed / _PLACED_STAGES_PER_STEP
        judge = Judge(problem)
        firsts: dict[object, Candidate] = {}
        for _, candidate in findings.best:
            firsts.setdefault(
                frozenset(key.model for key in candidate) if one_of_a_kind else candidate, candidate
            )
        found = tuple(map(judge.assess, firsts.values()))
        valid = tuple(each for each in found if each.verdict is Verdict.VALID)
        is_proven = findings.is_proven if found or goal.ceiling else findings.is_complete
        return Finds(valid, is_proven and len(valid) == len(found))
