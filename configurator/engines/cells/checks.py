"""The conditions that cells are tested by, and the order in which that pays."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Generic, Protocol, Self, TypeVar

import numpy as np

from configurator.problem.stage import TORQUE
from configurator.rules.graph import Graph
from configurator.rules.intervals import Box
from configurator.rules.nodes import GUARDED, Indexes, Mask, Node, nodes_of

_SLACK = 1e-9
_USEFUL_SHARE = 0.02
_LONGEST_REST = 8


class Check:
    def __init__(self, condition: Node) -> None:
        self.condition = condition
        self.size = len(nodes_of([condition]))
        self._per_torque: dict[Node, Node] = {}
        self._find_limits(condition)

    @property
    def limits_torque(self) -> bool:
        """Whether some part of it says: torque times a factor is at most what is allowed."""
        return bool(self._per_torque)

    @property
    def parts(self) -> list[Node]:
        """All whose bounds it asks for."""
        return [self.condition, *self._per_torque.values()]

    def _find_limits(self, node: Node) -> None:
        if node.op in ("and", "or") and node.payload is not GUARDED:
            for arg in node.args:
                self._find_limits(arg)
        elif node.op in ("at_most", "less"):
            needed, allowed = node.args
            if TORQUE not in allowed.variables and (factor := _per_torque(needed)):
                self._per_torque[node] = factor

    def passes(self, box: Box, *, valid: bool) -> Any:
        return box.may_be_true(self.condition) if valid else box.may_hold(self.condition)

    def most_torque(self, box: Box, *, valid: bool) -> Any:
        """The condition fails with any more. Negative where it fails with all that the box allows."""
        return self._most_torque(box, self.condition, valid)

    def _most_torque(self, box: Box, node: Node, valid: bool) -> Any:
        if factor := self._per_torque.get(node):
            allowed, needed = box.most(node.args[1]), box.least(factor)
            with np.errstate(all="ignore"):
                most = np.where(needed > 0, (np.maximum(allowed, 0) + _SLACK) * (1 + _SLACK) / needed, np.inf)
            most = np.where(np.isnan(allowed + needed), -1, most)
            return most if valid else np.where(box.may_be_unknown(node), np.inf, most)
        if self._per_torque and node.op in ("and", "or") and node.payload is not GUARDED:
            one, other = (self._most_torque(box, arg, valid) for arg in node.args)
            return np.minimum(one, other) if node.op == "and" else np.maximum(one, other)
        return np.where(box.may_be_true(node) if valid else box.may_hold(node), np.inf, -1)


def _per_torque(node: Node) -> Node | None:
    """The node over the torque, if that leaves no torque in it."""
    if node.op == "variable" and node.payload == TORQUE:
        return Graph().constant(1)
    if node.op not in ("multiply", "divide"):
        return None
    loaded, other = node.args
    if node.op == "multiply" and TORQUE not in loaded.variables:
        loaded, other = other, loaded
    factor = None if TORQUE in other.variables else _per_torque(loaded)
    return factor and Graph().apply(node.op, factor, other)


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
        """Each with its size, as a measure of what it costs."""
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
