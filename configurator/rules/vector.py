"""Evaluates an expression for many candidates at once, on NumPy columns.

A condition is a Boolean array while no row of it is unknown, and 1, 0 or NaN otherwise.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from configurator.rules.functions import floor
from configurator.rules.nodes import GUARDED, TIE, UNKNOWN, Floats, Indexes, Mask, Node


class Frame:
    """Rows of candidates. Each row of a child frame extends or repeats one row of its parent.

    An expression is computed in the smallest frame that has its variables, and copied down from there.
    """

    def __init__(
        self,
        size: int,
        variables: Mapping[str, Any],
        parent: Frame | None = None,
        rows: Indexes | None = None,
        ready: Mapping[Node, Any] | None = None,
        memo: Callable[[Frame, Node], Any] | None = None,
    ) -> None:
        """`memo` may answer for a costly node, and otherwise returns None. Children share it."""
        self._memo: Callable[[Frame, Node], Any] | None = parent._memo if parent else memo
        self.size = size
        self._variables = variables
        self._inherited: dict[str, Any] = {}
        self._parent = parent
        self._rows = rows
        self._values: dict[Node, Any] = dict(ready or {})
        self.bound: frozenset[str] = frozenset(variables) | (parent.bound if parent else frozenset())

    @property
    def worked_out(self) -> Mapping[Node, Any]:
        return self._values

    def child(self, rows: Indexes, variables: Mapping[str, Any] | None = None) -> Frame:
        return Frame(len(rows), variables or {}, self, rows)

    def some(self, rows: Indexes) -> Frame:
        return self.child(rows)

    def assuming(self, variables: Mapping[str, Any]) -> Frame:
        """The same rows, with more variables."""
        return Frame(self.size, variables, self)

    def variable(self, name: str) -> Any:
        if name in self._variables or self._parent is None:
            return self._variables[name]
        if name not in self._inherited:
            self._inherited[name] = self._take(self._parent.variable(name))
        return self._inherited[name]

    def numbers(self, node: Node) -> Floats:
        """The expression's value in every row."""
        return in_every_row(np.asarray(self.value(node), dtype=float), self.size)

    def not_false(self, node: Node) -> Mask:
        return in_every_row(~_is_false(self.value(node)), self.size)

    def value(self, node: Node) -> Any:
        """As `numbers`, but a value that all rows share may be a scalar."""
        with np.errstate(all="ignore"):
            return self.plain_value(node)

    def _take(self, values: Any) -> Any:
        return (
            values.take(self._rows) if self._rows is not None and getattr(values, "shape", None) else values
        )

    def plain_value(self, node: Node) -> Any:
        """As `value`, for a caller that has itself turned off the warnings of NumPy."""
        result = self._values.get(node)
        if result is not None:
            return result
        op, parent = node.op, self._parent
        if op == "constant":
            is_plain_truth = node.kind == "truth" and not node.is_unknown
            result = np.bool_(node.payload) if is_plain_truth else np.float64(node.payload)
        elif op == "variable":
            result = np.asarray(self.variable(node.payload), dtype=float)[()]
        elif parent is not None and (
            node in parent._values or (parent.size <= 2 * self.size and node.variables <= parent.bound)
        ):
            result = self._take(parent.plain_value(node))
        elif node.is_costly and self._memo and (result := self._memo(self, node)) is not None:
            pass
        elif plain := _PLAIN.get(op):
            result = plain(self.plain_value(node.args[0]), self.plain_value(node.args[1]))
        elif node.payload is GUARDED:
            result = np.array(self.numbers(node.args[0]))
            rows = np.flatnonzero(result)
            if len(rows):
                result[rows] = self.child(rows).numbers(node.args[1])
        elif op in ("if", "and", "or") and (taken := self._taken(node)):
            result = self.plain_value(taken)
        else:
            result = apply(node, list(map(self.plain_value, node.args)))
        self._values[node] = result
        return result

    def _taken(self, node: Node) -> Node | None:
        """The one operand that matters, where the first is the same in every row."""
        first = self.plain_value(node.args[0])
        if first.dtype != bool or 0 < (count := np.count_nonzero(first)) < first.size:
            return None
        if node.op != "if":
            return node.args[1] if bool(count) == (node.op == "and") else node.args[0]
        taken = node.args[1 if count else 2]
        return taken if taken.kind == node.kind else None


def in_every_row(values: Any, size: int) -> NDArray[Any]:
    """Not to be written to."""
    rows: NDArray[Any] = values if values.shape == (size,) else np.full(size, values)
    return rows


def _is_true(value: Any) -> Any:
    return value if value.dtype == bool else value == 1


def _is_false(value: Any) -> Any:
    return ~value if value.dtype == bool else value == 0


def _truth(true: Any, false: Any) -> Any:
    decided = true | false
    return true if np.count_nonzero(decided) == decided.size else np.where(decided, true, UNKNOWN)


def _and(left: Any, right: Any) -> Any:
    if left.dtype == bool and right.dtype == bool:
        return left & right
    return _truth(_is_true(left) & _is_true(right), _is_false(left) | _is_false(right))


def _or(left: Any, right: Any) -> Any:
    if left.dtype == bool and right.dtype == bool:
        return left | right
    return _truth(_is_true(left) | _is_true(right), _is_false(left) & _is_false(right))


def _choose(condition: Any, then: Any, otherwise: Any) -> Any:
    chosen = np.where(_is_true(condition), then, otherwise)
    return chosen if condition.dtype == bool else np.where(np.isnan(condition), UNKNOWN, chosen)


def _remainder(dividend: Any, divisor: Any) -> Any:
    rest = dividend - divisor * floor(dividend / divisor)
    return np.where(np.abs(rest) <= np.minimum(TIE * (np.abs(dividend) + 1), 0.25), 0.0, rest)


def _power(base: Any, exponent: Any) -> Any:
    # NumPy gives 1 for NaN ** 0 and 1 ** NaN; adding the zeros brings the unknown back.
    return base**exponent + 0 * base + 0 * exponent


def _finite(values: Any) -> Any:
    infinite = np.isinf(values)
    return np.where(infinite, UNKNOWN, values) if np.count_nonzero(infinite) else values


def compare(node: Node, left: Any, right: Any) -> Any:
    """The node's comparison as a Boolean; False where a side is unknown."""
    if node.args[0].is_integer and node.args[1].is_integer:
        return _EXACT_COMPARISONS[node.op](left, right)
    difference, slack = left - right, TIE * (np.abs(right) + 1)
    if node.op == "equal":
        return np.abs(difference) <= slack
    return difference < -slack if node.op == "less" else difference <= slack


_EXACT_COMPARISONS = {"less": np.less, "at_most": np.less_equal, "equal": np.equal}
_PLAIN = {"add": operator.add, "subtract": operator.sub, "multiply": operator.mul}
_OPERATIONS: dict[str, Callable[..., Any]] = {
    **_PLAIN,
    "negate": np.negative,
    "divide": np.divide,
    "power": _power,
    "remainder": _remainder,
    "quotient": lambda dividend, divisor: floor(dividend / divisor),
    "number": lambda value: value.astype(float),
    "not": lambda value: ~value if value.dtype == bool else 1 - value,
    "and": _and,
    "or": _or,
    "if": _choose,
    "known": lambda value: ~np.isnan(value),
}
_MAY_BE_INFINITE = frozenset(("divide", "power", "quotient", "call"))


def apply(node: Node, values: list[Any]) -> Any:
    """One operation on the values of its arguments."""
    op = node.op
    if op in _EXACT_COMPARISONS:
        holds = compare(node, *values)
        return _truth(holds, ~(holds | np.isnan(values[0] - values[1]))) if node.may_be_unknown else holds
    if op == "column":
        return node.payload.take(values[0].astype(np.intp))
    if op == "lookup":
        return node.payload.at_arrays(*values)
    if op == "remainder" and node.is_integer and not node.may_be_unknown:
        return values[0] - values[1] * np.floor(values[0] / values[1])
    result = (node.payload.vector if op == "call" else _OPERATIONS[op])(*values)
    if op == "call" and node.payload.name not in ("min", "max") and any(a.may_be_unknown for a in node.args):
        result = result + 0 * sum(values)  # an unknown argument always gives an unknown result
    return _finite(result) if op in _MAY_BE_INFINITE and node.may_be_unknown else result
