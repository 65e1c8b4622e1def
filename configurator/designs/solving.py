"""From a requirement to a result."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from configurator.designs.building import build_design
from configurator.designs.ids import find_candidates, parse_id
from configurator.designs.load import load_of
from configurator.designs.provenance import applied_defaults, default_notes
from configurator.designs.result import RESULT_FORMAT, Design, Ranking, Result, Status
from configurator.designs.search import Entry, Outcome, run_search
from configurator.designs.variety import POOL_SIZE, distinct_places, spread_over
from configurator.engines.interface import Control, Goal
from configurator.errors import ConfiguratorError, InputError
from configurator.frozen import frozen
from configurator.problem.judge import Assessment, Judge, Verdict
from configurator.problem.planning import Plan

_FRONT_LISTED = 200


@frozen
class SolveOptions:
    engine: str = "auto"
    limit: int | None = 50
    pareto: bool = False
    distinct: bool = False
    best: bool = False  # prove the best, and count nothing


class EngineFaultError(ConfiguratorError):
    """An engine proposed a design that the exact check does not confirm, so its count cannot be trusted."""


def search(plan: Plan, options: SolveOptions, control: Control) -> Outcome:
    wanted = max(options.limit, POOL_SIZE) if options.distinct and options.limit else options.limit
    if not options.best:
        return run_search(plan, options.engine, Goal(limit=wanted, pareto=options.pareto), control)
    goal = Goal(limit=1 if wanted == 0 else wanted, count=False, unverified=False, pareto=options.pareto)
    outcome = run_search(plan, options.engine, goal, control)
    if outcome.count or not outcome.is_complete:
        return outcome
    doubtful = run_search(plan, options.engine, replace(goal, unverified=True, valid=False), control)
    return outcome.with_unverified_of(doubtful)


def checked_design(outcome: Outcome, entry: Entry, expected: Verdict, rank: int | None = None) -> Design:
    assessment = outcome.assess(entry)
    design = build_design(assessment, rank)
    if assessment.verdict is not expected:
        raise EngineFaultError(
            f"the {outcome.engine} engine took {design.id} as {expected.value}, but it is "
            f"{assessment.verdict.value}. Please report this with the requirement, and try another --engine."
        )
    return design


def make_result(
    plan: Plan, outcome: Outcome, options: SolveOptions, control: Control, *, with_designs: bool = True
) -> Result:
    limit = options.limit
    places = (
        distinct_places(outcome, limit) if options.distinct and limit else range(len(outcome.best))[:limit]
    )
    places = places if with_designs else []
    designs = [
        checked_design(outcome, outcome.best[place], Verdict.VALID, place + 1)
        for place in _in_time(places, control)
    ]
    unverified = outcome.unverified[:limit]
    front = outcome.pareto if limit is None else spread_over(outcome.pareto, max(limit, _FRONT_LISTED))
    is_whole = outcome.is_complete and len(designs) == len(places)
    status: Status = "partial" if not is_whole else "complete" if outcome.count else "infeasible"
    return Result(
        format=RESULT_FORMAT,
        status=status,
        engine=outcome.engine,
        count=outcome.count,
        notes=list(dict.fromkeys(_notes(plan, outcome, options, is_whole, control))),
        load=load_of(plan, outcome),
        designs=designs,
        unverified=[
            checked_design(outcome, unverified[place], Verdict.UNVERIFIED)
            for place in _in_time(range(len(unverified)), control)
        ],
        name=plan.requirement.name,
        unverified_count=outcome.unverified_count,
        ranking=Ranking(
            plan.requirement.rank_by, outcome.is_proven, None if outcome.is_proven else outcome.gap
        ),
        pareto=[checked_design(outcome, entry, Verdict.VALID) for entry in front] if options.pareto else None,
        pareto_count=len(outcome.pareto) if options.pareto else None,
        defaults=applied_defaults(plan.requirement),
    )


def _in_time(places: Iterable[int], control: Control) -> Iterator[int]:
    """A stopped search still shows a screenful of what it found, but does not go on building thousands."""
    for count, place in enumerate(places):
        if count >= 200 and control.must_stop:
            return
        yield place


def _notes(
    plan: Plan, outcome: Outcome, options: SolveOptions, is_whole: bool, control: Control
) -> Iterator[str]:
    asked = plan.requirement
    yield from (*plan.library.notes, *asked.notes, *default_notes(asked), *outcome.notes)
    if not is_whole and control.must_stop:
        cause = "was interrupted" if control.is_cancelled else "reached its time limit"
        yield f"The search {cause}. The count is a lower bound."
    elif not is_whole and options.best and outcome.is_proven:
        yield "These are proven to be the best. The rest were not counted, so the count is a lower bound."
    if outcome.count:
        problem = outcome.judges[outcome.fruitful[0]].problem
        if asked.stages is None and problem.stages > 1:
            yield f"No drive of fewer than {problem.stages} stages is valid."
        if asked.output_torque is None and asked.input_power is None:
            yield "No torque was given, so strength rejects nothing."
        if not problem.has_speed and any(model.is_rated_by_speed for model in problem.models):
            yield f"No speed was given, so ratings are for {problem.load.speed_rpm:g} rpm at the input."
    elif outcome.unverified_count:
        yield "No design is proven valid. The unverified ones break no rule, but lack a figure."
    if asked.target_ratio is None and outcome.count and (middle := outcome.judges[0].problem.target_float):
        yield f"The ratio is a range, so the ratio error is measured from {middle:.6g}."
    if outcome.unverified_count and not outcome.unverified_is_complete:
        yield "The number of unverified candidates is a lower bound."
    bound = {model.family.name for model in plan.models}
    named = asked.families if "families" in asked.model_fields_set else None
    if empty := [name for name in named or () if name not in bound]:
        yield f"No parts of {', '.join(empty)} are within the sourcing, sizes and materials asked for."
    shown = (outcome.best or outcome.unverified)[:50]
    used = [
        outcome.judges[entry.problem].problem.models[key.model] for entry in shown for key in entry.candidate
    ]
    yield from (note for model in plan.models if model in used or not shown for note in model.notes)


def assess_id(plan: Plan, design_id: str) -> Assessment:
    """The design that an id names, under a requirement that offers all its sizes and parts."""
    stages, increaser = parse_id(plan.library.book, design_id)
    if len(stages) in plan.stage_counts:
        for problem in plan.problems(len(stages)):
            candidates = find_candidates(problem, stages) if problem.increaser == increaser else []
            if found := list(map(Judge(problem).assess, candidates)):
                return next((each for each in found if each.verdict is not Verdict.INVALID), found[0])
    raise _not_a_design(design_id)


def design_by_id(plan: Plan, design_id: str) -> Design:
    assessment = assess_id(plan, design_id)
    if assessment.verdict is Verdict.INVALID:
        raise _not_a_design(design_id)
    return build_design(assessment)


def _not_a_design(design_id: str) -> InputError:
    return InputError(
        f"'{design_id[:200]}' does not meet this requirement", field="design", remedy="`check` says why."
    )
