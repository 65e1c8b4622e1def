"""What every engine is asked, and what it answers."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, TypeAlias, TypeVar

import numpy as np

from configurator.frozen import frozen
from configurator.problem.model import Candidate, Problem


class Ranked(NamedTuple):
    """A candidate with its costs. Tuples of these sort into the order of a result."""

    costs: tuple[float, ...]
    candidate: Candidate


@frozen
class Goal:
    limit: int | None = 50  # how many of the best to return; None is all
    count: bool = True
    unverified: bool = True
    valid: bool = True  # False if the valid ones need no ranking
    counting_share: float = 1.0  # of the time that is left once they are ranked
    pareto: bool = False
    after: Ranked | None = None  # only what ranks behind this; for paging
    ceiling: tuple[float, ...] | None = None  # the ranking may leave out what costs more
    # A longer drive may well beat the dear families of one stage, so an engine may postpone those.
    families: Literal["all", "quick", "postponed"] = "all"
    any_will_do: bool = False  # stop at the first valid candidates, best or not


@dataclass
class Findings:
    count: int = 0
    is_complete: bool = True  # whether the count is proven
    best: Sequence[Ranked] = ()
    is_proven: bool = True  # whether nothing better than `best` can have been missed
    floor: float | None = None  # if unproven: the least that a missed drive can cost, by `Problem.measure`
    unverified_count: int = 0
    unverified_is_complete: bool = True
    unverified: Sequence[Ranked] = ()
    pareto: Sequence[Ranked] = ()  # with the costs of PARETO_MEASURES
    has_postponed: bool = False  # all else here is then of the quick families alone
    notes: list[str] = field(default_factory=list)


class StoppedError(Exception):
    """Unwinds a search that has been cancelled or is out of time. Engines catch it."""


Progress: TypeAlias = Callable[[str, float | None], None]
"""Told what a search is doing, and the share of that which is done, if known."""


class Control:
    """A search's time limit, cancellation and progress."""

    def __init__(
        self,
        time_limit_s: float | None = None,
        cancel: threading.Event | None = None,
        progress: Progress | None = None,
    ) -> None:
        self.deadline = None if time_limit_s is None else time.monotonic() + time_limit_s
        self.cancel = cancel
        self._progress = progress

    @property
    def seconds_left(self) -> float | None:
        return None if self.deadline is None else max(self.deadline - time.monotonic(), 0.0)

    @property
    def is_cancelled(self) -> bool:
        return self.cancel is not None and self.cancel.is_set()

    @property
    def must_stop(self) -> bool:
        return self.is_cancelled or (self.deadline is not None and time.monotonic() >= self.deadline)

    def check(self) -> None:
        if self.must_stop:
            raise StoppedError

    def spend(self, trials: float) -> None:
        """Called before so many drives are tried, for a subclass that counts effort."""
        self.check()

    def report(self, activity: str, share: float | None = None) -> None:
        if self._progress:
            self._progress(activity, share)
        self.check()

    def with_share_of_time(self, share: float) -> Control:
        left = self.seconds_left
        return Control(None if left is None else left * share, self.cancel, self._progress)


class Uncounted(Control):
    """For work that is kept: it stops when `outer` must, but takes nothing from an allowance of effort."""

    def __init__(self, outer: Control) -> None:
        super().__init__(None, outer.cancel)
        self._outer = outer

    @property
    def must_stop(self) -> bool:
        return self._outer.must_stop


Engine: TypeAlias = Callable[[Problem, Goal, Control], Findings]


_Costed = TypeVar("_Costed", bound=tuple[Any, ...])


def pareto_front(entries: Iterable[_Costed]) -> list[_Costed]:
    """Those that no earlier one matches or beats in every cost. An entry starts with its costs."""
    ordered = sorted(entries)
    costs, places = np.array([entry[0] for entry in ordered]), np.arange(len(ordered))
    front = []
    while len(places):
        front.append(ordered[places[0]])
        is_better_somewhere = (costs < costs[0]).any(axis=1)
        costs, places = costs[is_better_somewhere], places[is_better_somewhere]
    return front
