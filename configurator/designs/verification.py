"""Runs the engines against each other."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from typing import Literal

from configurator.designs.ids import design_id
from configurator.designs.result import RESULT_FORMAT, Record
from configurator.designs.search import Entry, Outcome, run_search
from configurator.engines import find_engine
from configurator.engines.interface import Control, Goal
from configurator.errors import InputError
from configurator.frozen import frozen
from configurator.problem.judge import Verdict
from configurator.problem.planning import Plan

# Beyond this many, the counts and the best designs are compared, and not every design.
MOST_COMPARED = 120_000
_MOST_SHOWN = 10


@frozen
class EngineRun(Record):
    engine: str
    is_complete: bool
    count: int
    unverified_count: int
    seconds: float


@frozen
class Verification(Record):
    format: int
    verdict: Literal["agree", "differ", "undecided"]  # undecided: no difference, but an engine stopped early
    runs: list[EngineRun]
    differences: list[str]


def verify(plans: Sequence[Plan], engines: Sequence[str], new_control: Callable[[], Control]) -> Verification:
    """Each engine gets a control of its own, and so the whole time limit."""
    engines = list(dict.fromkeys(find_engine(name)[0] for name in engines))
    if len(engines) < 2:
        raise InputError(
            "one engine has nothing to be compared with", field="engine", remedy="Name two or more."
        )
    runs, differences = [], []
    outcomes: list[list[Outcome]] = []
    for engine in engines:
        started, control = time.perf_counter(), new_control()
        own = [run_search(plan, engine, Goal(limit=MOST_COMPARED), control) for plan in plans]
        counts = sum(each.count for each in own), sum(each.unverified_count for each in own)
        is_complete = all(each.is_complete for each in own)
        runs.append(EngineRun(own[0].engine, is_complete, *counts, round(time.perf_counter() - started, 3)))
        outcomes.append(own)
    for same_plan in zip(*outcomes, strict=True):
        first, *others = sorted(same_plan, key=lambda outcome: not outcome.is_complete)
        differences += [line for other in others for line in _differences(first, other)]
        differences += _unconfirmed(first)
    is_decided = all(run.is_complete for run in runs)
    return Verification(
        RESULT_FORMAT, "differ" if differences else "agree" if is_decided else "undecided", runs, differences
    )


def _id(outcome: Outcome, entry: Entry) -> str:
    return design_id(outcome.judges[entry.problem].problem, entry.candidate)


def _differences(first: Outcome, other: Outcome) -> list[str]:
    lines = []
    if first.is_complete and (other.count > first.count or (other.is_complete and other.count < first.count)):
        lines.append(
            f"{first.engine} counts {first.count:,} valid designs, and {other.engine} {other.count:,}"
        )
    for noun, name, count in (("valid", "best", "count"), ("unverified", "unverified", "unverified_count")):
        listed = {each.engine: [entry[1:] for entry in getattr(each, name)] for each in (first, other)}
        for has, lacks in ((first, other), (other, first)):
            is_whole = lacks.is_complete and (name == "best" or lacks.unverified_is_complete)
            both_cut_alike = has.is_complete and name == "best"
            if is_whole and (len(listed[lacks.engine]) == getattr(lacks, count) or both_cut_alike):
                known = set(listed[lacks.engine])
                extra = [entry for entry in getattr(has, name) if entry[1:] not in known]
                lines += [
                    f"{noun} on {has.engine}, but not on {lacks.engine}: {_id(has, entry)}"
                    for entry in extra[:_MOST_SHOWN]
                ]
        if (
            not lines
            and name == "best"
            and other.is_complete
            and listed[first.engine] != listed[other.engine]
        ):
            lines.append(f"{first.engine} and {other.engine} put the same designs in a different order")
    return lines


def _unconfirmed(outcome: Outcome) -> list[str]:
    """`sweep` checks exactly only what it shows, so its best few thousand are checked here."""
    wrong = [entry for entry in outcome.best[:2000] if outcome.assess(entry).verdict is not Verdict.VALID]
    return [
        f"valid on {outcome.engine}, but not by the exact check: {_id(outcome, e)}"
        for e in wrong[:_MOST_SHOWN]
    ]
