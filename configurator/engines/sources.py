"""Ways to extend rows with more variables. Each gives every row a run of entries in its `columns`.

A run may hold entries that then fail a condition, but never leaves out one that would pass.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from configurator.problem.stage import PartVariable, Variable
from configurator.rules.algebra import degree, factors
from configurator.rules.nodes import Floats, Indexes, Node
from configurator.rules.vector import Frame

# How many values a variable is taken to keep between a lower and an upper bound.
BOUNDED_RUN = 6
_MOST_JOINT_VALUES = 100_000
_MOST_SIZES = 100_000


def grid(variables: Sequence[Variable]) -> dict[str, Floats]:
    """Every combination of the variables' values, the last one changing fastest."""
    columns = np.meshgrid(*(variable.domain for variable in variables), indexing="ij")
    return {variable.name: column.ravel() for variable, column in zip(variables, columns, strict=True)}


class VariableSource:
    """Binds one variable, within the bounds that conditions linear in it give."""

    def __init__(self, variable: Variable, conditions: list[Node]) -> None:
        self._name = variable.name
        self._domain = variable.domain
        self.columns = {variable.name: variable.domain}
        own = frozenset((variable.name,))
        self._linear = [
            node
            for node in conditions
            if node.op in ("equal", "less", "at_most") and max(degree(side, own) for side in node.args) == 1
        ]

    @property
    def widest_run(self) -> int:
        """How many values each row is likely to get."""
        if any(node.op == "equal" for node in self._linear):
            return 1
        return min(len(self._domain), BOUNDED_RUN) if len(self._linear) > 1 else len(self._domain)

    def runs(self, frame: Frame) -> tuple[Indexes, Indexes]:
        low: Any = -np.inf
        high: Any = np.inf
        at_zero, at_one = (frame.assuming({self._name: value}) for value in (0.0, 1.0))
        for node in self._linear:
            offset, shifted = (at.value(node.args[0]) - at.value(node.args[1]) for at in (at_zero, at_one))
            slope = shifted - offset
            with np.errstate(all="ignore"):
                root = -offset / slope
                slack = 1e-6 * (1 + np.abs(root))
                rises, falls = slope > 1e-6, slope < -1e-6
                if node.op == "equal":
                    rises = falls = rises | falls
                low = np.where(falls, np.fmax(low, root - slack), low)
                high = np.where(rises, np.fmin(high, root + slack), high)
        first, size = self._domain[0], len(self._domain)
        if self._domain[-1] - first + 1 == size:  # no gaps, so no search
            starts = np.clip(np.ceil(low - first), 0, size).astype(np.intp)
            ends = np.clip(np.floor(high - first) + 1, 0, size).astype(np.intp)
        else:
            starts, ends = (
                np.searchsorted(self._domain, low),
                np.searchsorted(self._domain, high, side="right"),
            )
        counts = np.maximum(ends - starts, 0)
        return np.broadcast_to(starts, frame.size), np.broadcast_to(counts, frame.size)


class PartSource:
    """Joins each row to the parts of its size."""

    def __init__(self, part: PartVariable, variables: Mapping[str, Variable]) -> None:
        self._digits: list[tuple[str, float, float]] = []
        codes, stride = np.zeros(len(part.choices)), 1.0
        for name, implied in part.implies.items():
            low, high = (
                min(implied.min(), variables[name].domain[0]),
                max(implied.max(), variables[name].domain[-1]),
            )
            if low < high:
                self._digits.append((name, low, stride))
                codes += (implied - low) * stride
                stride *= high - low + 1
        order = np.argsort(codes, kind="stable")
        self.columns = {part.name: order.astype(float)}
        self._codes = codes[order]
        self._starts = np.searchsorted(self._codes, np.arange(stride + 1)) if stride <= _MOST_SIZES else None

    def runs(self, frame: Frame) -> tuple[Indexes, Indexes]:
        codes = np.zeros(frame.size)
        for name, low, stride in self._digits:
            codes += (frame.variable(name) - low) * stride
        if self._starts is None:
            starts, ends = (
                np.searchsorted(self._codes, codes),
                np.searchsorted(self._codes, codes, side="right"),
            )
        else:
            places = codes.astype(np.intp)
            starts, ends = self._starts.take(places), self._starts[1:].take(places)
        return starts, ends - starts


class ProductSource:
    """Binds a few small variables at once, from an equation between products such as m·a == n·b.

    Their combinations are sorted by n/m, and each row looks up its own a/b.
    """

    def __init__(
        self, variables: Sequence[Variable], own: list[list[Node]], others: list[list[Node]]
    ) -> None:
        columns = grid(variables)
        frame = Frame(math.prod(len(variable.domain) for variable in variables), columns)
        quotients = _product(frame, own[1]) / _product(frame, own[0])
        order = np.argsort(quotients, kind="stable")
        self.columns = {name: column[order] for name, column in columns.items()}
        self._quotients = quotients[order]
        self._others = others

    @staticmethod
    def find(condition: Node, unbound: Sequence[Variable]) -> ProductSource | None:
        names = frozenset(variable.name for variable in unbound)
        if (
            condition.op != "equal"
            or math.prod(len(variable.domain) for variable in unbound) > _MOST_JOINT_VALUES
        ):
            return None
        sides = [list(factors(side)) for side in condition.args]
        own = [[factor for factor in side if factor.variables & names] for side in sides]
        others = [[factor for factor in side if not factor.variables & names] for side in sides]
        if all(factor.variables <= names and not factor.may_be_unknown for side in own for factor in side):
            for step in (1, -1):  # the side to divide by must never be zero
                if all(factor.is_positive for factor in own[::step][0]):
                    return ProductSource(unbound, own[::step], others[::step])
        return None

    def runs(self, frame: Frame) -> tuple[Indexes, Indexes]:
        left, right = (_product(frame, side) for side in self._others)
        with np.errstate(all="ignore"):
            wanted = left / right
            slack = 1e-9 * (np.abs(wanted) + 1)
            starts, highs = np.searchsorted(self._quotients, wanted - slack), wanted + slack
        counts = np.zeros(frame.size, dtype=np.intp)
        hits = np.flatnonzero(self._quotients.take(starts, mode="clip") <= highs)
        counts[hits] = np.searchsorted(self._quotients, highs[hits], side="right") - starts[hits]
        anything = np.isnan(wanted) | (np.abs(left) + np.abs(right) < 1e-3)
        return np.where(anything, 0, starts), np.where(anything, len(self._quotients), np.maximum(counts, 0))


def _product(frame: Frame, terms: list[Node]) -> Floats:
    return math.prod(map(frame.numbers, terms), start=np.ones(frame.size))


class GivenSource:
    """Binds some variables to combinations that were chosen beforehand. It comes first."""

    def __init__(self, columns: dict[str, Floats]) -> None:
        self.columns = columns

    def runs(self, frame: Frame) -> tuple[Indexes, Indexes]:
        size = len(next(iter(self.columns.values())))
        return np.zeros(frame.size, dtype=np.intp), np.full(frame.size, size)


class NoSource:
    """Leaves the rows as they are."""

    def __init__(self) -> None:
        self.columns: dict[str, Floats] = {}

    def runs(self, frame: Frame) -> tuple[Indexes, Indexes]:
        return np.zeros(frame.size, dtype=np.intp), np.ones(frame.size, dtype=np.intp)


Source = VariableSource | PartSource | ProductSource | GivenSource | NoSource
