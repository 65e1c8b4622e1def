"""Evaluates an expression for one candidate. This is the meaning of the language; the final check uses it."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping

from configurator.rules.functions import floor
from configurator.rules.nodes import TIE, UNKNOWN, Node


def _remainder(dividend: float, divisor: float) -> float:
    rest = dividend % divisor
    slack = min(TIE * (abs(dividend) + 1), 0.25)
    return 0.0 if min(abs(rest), abs(divisor - rest)) <= slack else rest


# These carry an unknown through by themselves, and are most of all operations.
_PLAIN: dict[str, Callable[[float, float], float]] = {
    "add": operator.add,
    "subtract": operator.sub,
    "multiply": operator.mul,
}
_ARITHMETIC: dict[str, Callable[..., float]] = {
    "divide": operator.truediv,
    "power": math.pow,
    "remainder": _remainder,
    "quotient": lambda dividend, divisor: float(floor(dividend / divisor)),
    "negate": operator.neg,
    "number": float,
    "not": lambda value: 1.0 - value,
}


class Point:
    """The values of the variables, and of every expression asked for so far.

    Expressions that use only the variables of `base` are left to it, and so are computed once.
    """

    __slots__ = ("_base", "_values", "variables")

    def __init__(self, variables: Mapping[str, float], base: Point | None = None) -> None:
        self.variables = variables
        self._base = base
        self._values: dict[Node, float] = {}

    def value(self, node: Node) -> float:
        if node.is_constant:
            return node.payload  # type: ignore[no-any-return]
        result = self._values.get(node)
        if result is None:
            if self._base is not None and node.variables.isdisjoint(self.variables):
                return self._base.value(node)
            if plain := _PLAIN.get(node.op):
                left, right = node.args
                result = plain(
                    left.payload if left.is_constant else self.value(left),
                    right.payload if right.is_constant else self.value(right),
                )
            else:
                result = _STEPS.get(node.op, _arithmetic)(self, node)
            self._values[node] = result
        return result


def _if(point: Point, node: Node) -> float:
    test = point.value(node.args[0])
    return UNKNOWN if test != test else point.value(node.args[1 if test else 2])


def _known(point: Point, node: Node) -> float:
    value = point.value(node.args[0])
    return 1.0 if value == value else 0.0


def _and_or(point: Point, node: Node) -> float:
    first, decisive = point.value(node.args[0]), 1.0 if node.op == "or" else 0.0
    if first == decisive:
        return first
    second = point.value(node.args[1])
    return second if second == decisive or first == first else UNKNOWN


def _compare(point: Point, node: Node) -> float:
    one, other = node.args
    if (left := point.value(one)) != left or (right := point.value(other)) != right:
        return UNKNOWN
    slack = 0.0 if one.is_integer and other.is_integer else TIE * (abs(right) + 1)
    if node.op == "equal":
        return float(abs(left - right) <= slack)
    return float(left - right < -slack if node.op == "less" else left - right <= slack)


def _column(point: Point, node: Node) -> float:
    index = point.value(node.args[0])
    return UNKNOWN if index != index else float(node.payload[int(index)])


def _arithmetic(point: Point, node: Node) -> float:
    """Also a call, and a table's value."""
    values = []
    for arg in node.args:
        value = point.value(arg)
        if value != value:
            return UNKNOWN
        values.append(value)
    if node.op == "lookup":
        return float(node.payload.at(*values))
    try:
        result = (node.payload.scalar if node.op == "call" else _ARITHMETIC[node.op])(*values)
    except (ArithmeticError, ValueError):
        return UNKNOWN
    return result if math.isfinite(result) else UNKNOWN


_STEPS: dict[str, Callable[[Point, Node], float]] = {
    "variable": lambda point, node: point.variables[node.payload],
    "column": _column,
    "if": _if,
    "known": _known,
    **dict.fromkeys(("and", "or"), _and_or),
    **dict.fromkeys(("less", "at_most", "equal"), _compare),
}
