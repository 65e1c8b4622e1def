"""Runs an engine over the problems of a plan, and merges what it finds into one ranking."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Literal, NamedTuple

from configurator.engines import find_engine
from configurator.engines.interface import Control, Engine, Findings, Goal, Ranked, pareto_front
from configurator.problem.judge import Assessment, Judge
from configurator.problem.model import Candidate, Problem
from configurator.problem.planning import Plan

# Streaming holds one page of candidates at a time. Only `sweep` can start a page without redoing the last.
_PAGE = 20_000


class Entry(NamedTuple):
    """Sorts by costs, then fewer stages first, then by the choices themselves."""

    costs: tuple[float, ...]
    problem: int  # a position in `Outcome.judges`
    candidate: Candidate


@dataclass
class Outcome:
    engine: str
    judges: list[Judge] = field(default_factory=list)  # one for each problem searched
    count: int = 0
    is_complete: bool = True
    is_proven: bool = True
    floor: float | None = math.inf  # the least that a missed drive can cost; None if that is not known
    best: list[Entry] = field(default_factory=list)
    unverified: list[Entry] = field(default_factory=list)
    unverified_count: int = 0
    unverified_is_complete: bool = True
    pareto: list[Entry] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    fruitful: list[int] = field(default_factory=list)  # the problems that have valid designs

    @property
    def gap(self) -> float | None:
        """How far the best design found may be from the true best, as a share of its cost."""
        if self.floor is None or not self.best:
            return None
        problem = self.judges[self.best[0].problem].problem
        cost = self.best[0].costs[problem.order.index(problem.measure)]
        return min(max(cost - self.floor, 0) / max(abs(cost), 1), 1.0)

    def with_unverified_of(self, other: Outcome) -> Outcome:
        """`other` is a search of the same plan."""
        return replace(
            other, is_complete=self.is_complete, is_proven=self.is_proven, floor=self.floor, notes=self.notes
        )

    def assess(self, entry: Entry) -> Assessment:
        return self.judges[entry.problem].assess(entry.candidate)

    def add(self, problem: Problem, found: Findings, goal: Goal) -> None:
        index = len(self.judges)
        self.judges.append(Judge(problem))

        def merged(entries: list[Entry], ranked: Sequence[Ranked], limit: int | None) -> list[Entry]:
            own = (Entry(costs, index, candidate) for costs, candidate in ranked)
            return list(islice(heapq.merge(entries, own) if entries else own, limit))

        self.count += found.count
        self.is_complete &= found.is_complete
        self.is_proven &= found.is_proven
        floor = math.inf if found.floor is None and found.is_proven else found.floor
        self.floor = None if self.floor is None or floor is None else min(self.floor, floor)
        self.best = merged(self.best, found.best, goal.limit)
        fronts = merged(self.pareto, found.pareto, None)
        self.pareto = pareto_front(fronts) if self.pareto else fronts
        self.notes += found.notes
        self.fruitful += [index] * bool(found.count)
        if goal.unverified:
            self.unverified = merged(self.unverified, found.unverified, goal.limit)
            self.unverified_count += found.unverified_count
            self.unverified_is_complete &= found.unverified_is_complete


def run_search(plan: Plan, engine_name: str, goal: Goal, control: Control) -> Outcome:
    name, engine = find_engine(engine_name)
    outcome = Outcome(name)
    fewest = plan.requirement.stages is None
    is_open = "stages" not in plan.requirement.model_fields_set or fewest
    counts = plan.stage_counts
    if len(counts) > 1 and not (fewest or goal.count or goal.unverified or goal.any_will_do or goal.pareto):
        return _best_of_all_lengths(plan, name, engine, goal, control)
    for stages in counts:
        # Longer drives would bury the simple unverified ones under their own variations.
        own_goal = replace(goal, unverified=False) if is_open and outcome.unverified_count else goal
        if not fewest and stages != counts[-1]:  # the longer drives must still be ranked
            own_goal = replace(own_goal, counting_share=0.5)
        for problem in plan.problems(stages):
            if control.must_stop:
                outcome.is_complete, outcome.is_proven, outcome.floor = False, False, None
            elif problem.models:
                outcome.add(problem, engine(problem, own_goal, control), own_goal)
        if outcome.count and goal.any_will_do:
            outcome.is_complete &= fewest or stages == counts[-1]
            break
        if not goal.valid:
            if is_open and outcome.unverified_count:
                break
        elif fewest and (outcome.count or not outcome.is_complete):
            break
    return outcome


def _best_of_all_lengths(plan: Plan, name: str, engine: Engine, goal: Goal, control: Control) -> Outcome:
    """Each search need only beat what the others have found, so dear single stages come last."""
    problems = [each for stages in plan.stage_counts for each in plan.problems(stages) if each.models]
    found: dict[Problem, Findings] = {}

    def search(problem: Problem, families: Literal["quick", "postponed"]) -> Findings:
        if control.must_stop:
            return Findings(is_complete=False, is_proven=False)
        costs = sorted(each.costs for own in found.values() for each in own.best)
        ceiling = costs[goal.limit - 1] if goal.limit and len(costs) >= goal.limit else None
        return engine(problem, replace(goal, ceiling=ceiling, families=families), control)

    for problem in problems:
        found[problem] = search(problem, "quick")
    for problem, quick in list(found.items()):
        if quick.has_postponed:
            dear = search(problem, "postponed")
            found[problem] = Findings(
                quick.count + dear.count,
                quick.is_complete and dear.is_complete,
                sorted([*quick.best, *dear.best])[: goal.limit],
                quick.is_proven and dear.is_proven,
                notes=[*quick.notes, *dear.notes],
            )
    outcome = Outcome(name)
    for problem, own in found.items():
        outcome.add(problem, own, goal)
    return outcome


def every_entry(outcome: Outcome, control: Control) -> Iterator[Entry]:
    """All the valid candidates of a finished search, in order. Ends early if the search is stopped."""
    _, engine = find_engine(outcome.engine)
    page = _PAGE if outcome.engine == "sweep" else None

    def pages(index: int) -> Iterator[Entry]:
        goal = Goal(limit=page, count=False, unverified=False)
        while not control.must_stop:
            found = engine(outcome.judges[index].problem, goal, control)
            if not found.is_proven and outcome.is_proven:
                return  # a page with holes would skip designs
            yield from (Entry(costs, index, candidate) for costs, candidate in found.best)
            if page is None or len(found.best) < page:
                return
            goal = replace(goal, after=found.best[-1])

    return heapq.merge(*map(pages, outcome.fruitful))
