"""Runs tests on many rows, in the order that pays."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Generic, Protocol, Self, TypeVar

import numpy as np

from configurator.rules.nodes import Indexes, Mask

_USEFUL_SHARE = 0.02
_LONGEST_REST = 8


class Rows(Protocol):
    def some(self, rows: Indexes) -> Self: ...


_Rows = TypeVar("_Rows", bound=Rows)
_Test = TypeVar("_Test")


@dataclass
class _Record:
    size: int
    worth: float = math.inf  # the share of cells that it last dropped, over its size
    rest: int = 0
    next_rest: int = 1


class Sieve(Generic[_Test]):
    """Tries first the test that last dropped most, and rests those that dropped next to none.

    Leaving a test out only keeps more cells. A sieve serves one search, whose effort so depends on no other.
    """

    def __init__(self, tests: Iterable[tuple[_Test, int]]) -> None:
        """In the order to try at first, each with its size as a measure of what it costs."""
        self._records = {test: _Record(size) for test, size in tests}

    def sift(
        self,
        view: _Rows,
        keep: Mask,
        run: Callable[[_Test, _Rows, Indexes], tuple[Any, Any]],
        *,
        in_full: bool,
    ) -> tuple[_Rows, Indexes]:
        """What is left, and its places. `run` says which rows pass, and which the test has narrowed."""
        places, kept = np.arange(len(keep)), np.count_nonzero(keep)
        for test, record in sorted(self._records.items(), key=lambda item: -item[1].worth):
            if not kept:
                break
            if record.rest and not in_full:
                record.rest -= 1
                continue
            if kept < 0.6 * len(keep) - 500:  # enough have gone to pay for closing the gaps
                rows = np.flatnonzero(keep)
                view, places, keep = view.some(rows), places.take(rows), np.ones(kept, dtype=bool)
            passes, is_narrowed = run(test, view, places)
            keep = keep & passes
            left = np.count_nonzero(keep)
            share = (
                kept - left + (0 if is_narrowed is None else np.count_nonzero(keep & is_narrowed) / 2)
            ) / kept
            record.worth, kept = share / record.size, left
            is_useful = share >= _USEFUL_SHARE
            record.rest = 0 if is_useful else record.next_rest
            record.next_rest = 1 if is_useful else min(2 * record.next_rest, _LONGEST_REST)
        if kept == len(keep):
            return view, places
        rows = np.flatnonzero(keep)
        return view.some(rows), places.take(rows)
