"""Bounds on a value, and what one operation makes of the bounds of its arguments."""

from __future__ import annotations

import operator
from collections.abc import Callable
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from configurator.rules import vector
from configurator.rules.functions import FUNCTIONS
from configurator.rules.nodes import HUGE, TIE, UNKNOWN, Node

NEVER = np.False_
"""The gap of a value that is known in every row. It is told by identity, which saves a pass over them."""
COMPARISONS = frozenset(("less", "at_most", "equal"))
Extent = tuple[float, float]
"""Bounds on a value over all rows."""


class Span(NamedTuple):
    """Bounds of the known values (NaN if there are none), and whether the value may be unknown."""

    low: Any
    high: Any
    gap: Any

    @staticmethod
    def exactly(value: Any) -> Span:
        value = np.asarray(value, dtype=float)
        gap = np.isnan(value)
        return Span(value, value, gap if gap.any() else NEVER)

    @staticmethod
    def between(low: Any, high: Any) -> Span:
        return Span(np.asarray(low, dtype=float), np.asarray(high, dtype=float), NEVER)

    def take(self, rows: Any) -> Span:
        """Some rows. What all rows share stays as it is."""
        low = self.low[rows] if self.low.ndim else self.low
        high = low if self.high is self.low else self.high[rows] if self.high.ndim else self.high
        return Span(low, high, self.gap[rows] if self.gap.ndim else self.gap)

    @property
    def may_be_true(self) -> Any:
        return self.high == 1

    @property
    def may_hold(self) -> Any:
        """Whether a condition may be anything but false."""
        return either(self.may_be_true, self.gap)

    @property
    def may_be_false(self) -> Any:
        return self.low == 0


def either(one: Any, other: Any) -> Any:
    return other if one is NEVER else one if other is NEVER else one | other


def extent_of(low: Any, high: Any) -> Extent:
    """With no known value, the least is above the greatest."""
    return (
        float(np.fmin.reduce(low, axis=None, initial=np.inf)),
        float(np.fmax.reduce(high, axis=None, initial=-np.inf)),
    )


def _product(one: Extent, other: Extent) -> Extent | None:
    is_plain = 0 <= one[0] <= one[1] and 0 <= other[0] <= other[1] and one[1] * other[1] < HUGE
    return (one[0] * other[0], one[1] * other[1]) if is_plain else None


def _quotient(one: Extent, other: Extent) -> Extent | None:
    return _product(one, (1 / other[1], 1 / other[0])) if 1 / HUGE < other[0] <= other[1] < np.inf else None


def _power(base: Extent, exponent: Extent) -> Extent | None:
    is_plain = 0 < exponent[0] == exponent[1] < 8 and 0 <= base[0] <= base[1] < 1e12
    return (base[0] ** exponent[0], base[1] ** exponent[0]) if is_plain else None


def _sidewise(operation: Callable[[float, float], float]) -> Callable[[Extent, Extent], Extent | None]:
    def extent(one: Extent, other: Extent) -> Extent | None:
        is_plain = 0 <= one[0] <= one[1] and 0 <= other[0] <= other[1]
        return (operation(one[0], other[0]), operation(one[1], other[1])) if is_plain else None

    return extent


PLAIN_EXTENTS: dict[str, Callable[[Extent, Extent], Extent | None]] = {
    "multiply": _product,
    "divide": _quotient,
    "power": _power,
    "sqrt": lambda value, _: _power(value, (0.5, 0.5)),
    "add": _sidewise(operator.add),
    "min": _sidewise(min),
    "max": _sidewise(max),
}
"""From those of the first and the last argument. None if one may be negative, or the result unbounded."""
PLAIN_SIDES: dict[str, tuple[Any, int]] = {
    "add": (operator.add, 0),
    "subtract": (operator.sub, 1),
    "negate": (operator.neg, 1),
    "multiply": (operator.mul, 0),
    "divide": (operator.truediv, 1),
    "power": (operator.pow, 0),
    **{name: (FUNCTIONS[name].vector, 0) for name in ("min", "max", "sqrt", "floor", "ceil", "round")},
}
"""What gives one side from one side of each argument, and 1 if it takes the other side of the last."""
NEEDS_SIGNS = frozenset(("multiply", "divide", "power", "sqrt"))
"""For these that holds only with a plain extent."""


def apply(node: Node, args: list[Span]) -> Span:
    """Any operation on numbers but a choice, a sum or a difference."""
    op, first = node.op, args[0]
    gap = reduce(either, (arg.gap for arg in args))
    if op in ("multiply", "divide", "power"):
        return _at_corners(node, first, args[1], gap)
    if op == "call" and node.payload.name == "abs":
        nearest = np.maximum(np.maximum(first.low, -first.high), 0)
        return Span(nearest, np.maximum(-first.low, first.high), gap)
    if op == "call" and node.payload.increasing:
        low = vector.apply(node, [arg.low for arg in args])
        high = vector.apply(node, [arg.high for arg in args])
        return _or_anything(Span(low, high, gap), np.isnan(low + high), args)
    if op == "call" and node.payload.slopes:
        return _by_slopes(node, args, gap)
    if op == "lookup" and node.payload.axes[-1].kind != "values":
        return _looked_up(node, args, gap)
    # A column's index must be a real row even where the result is then thrown away.
    points = [np.nan_to_num(arg.low) if op == "column" else arg.low for arg in args]
    exact = Span.exactly(vector.apply(node, points))
    return _or_anything(exact._replace(gap=exact.gap | gap), _is_wide(args), args)


def _looked_up(node: Node, args: list[Span], gap: Any) -> Span:
    table, (*leading, last) = node.payload, args
    is_wide = _is_wide(leading)
    if is_wide.any() and table.takes_two_ranges:  # such as the grades of several parts
        low, high, blank = table.bounds_of_block(*leading[0][:2], last.low, last.high)
        # Between two listed values there may be others, unless they are neighbours among whole numbers.
        axis = table.axes[0]
        has_holes = axis.kind == "values" and not (node.args[0].is_integer and axis.has_every_whole_number)
        return Span(low, high, gap | blank | (is_wide & has_holes))
    bounds = table.bounds_between if table.interpolates else table.bounds
    low, high, blank = bounds([arg.low for arg in leading], last.low, last.high)
    return _or_anything(Span(low, high, gap | blank), is_wide, args)


def _by_slopes(node: Node, args: list[Span], gap: Any) -> Span:
    """For a function that declares how it moves with some arguments, and maybe rougher bounds too."""
    function = node.payload
    is_wide = _is_wide([arg for place, arg in enumerate(args) if place not in function.slopes])
    is_in_range = reduce(np.logical_and, (arg.low >= 0 for arg in args))  # for which it declares them
    is_wide = is_wide | (_is_wide(args) & ~is_in_range)
    low: Any = np.float64(UNKNOWN)
    high = low
    if not is_wide.all():
        ends = [arg[:2][:: function.slopes.get(place, 1)] for place, arg in enumerate(args)]
        low, high = (
            np.where(is_wide, UNKNOWN, vector.apply(node, list(own))) for own in zip(*ends, strict=True)
        )
    if function.bounds and is_wide.any():
        least, most = function.bounds([arg.low for arg in args], [arg.high for arg in args])
        is_bounded = is_wide & is_in_range
        low, high = np.where(is_bounded, least, low), np.where(is_bounded, np.minimum(most, HUGE), high)
    return _or_anything(Span(low, high, gap), ~np.isfinite(low + high), args)


def _is_wide(spans: list[Span]) -> Any:
    wide = np.False_
    for span in spans:
        wide = wide if span.low is span.high else wide | (span.low < span.high)
    return wide


def _or_anything(span: Span, undecided: Any, args: list[Span]) -> Span:
    """`span`, but no claim at all in the undecided rows."""
    if not undecided.any():
        return span
    undecided = undecided & ~np.isnan(sum(arg.low for arg in args))
    low, high = np.where(undecided, -HUGE, span.low), np.where(undecided, HUGE, span.high)
    return Span(low, high, span.gap | undecided)


def may_be_equal(node: Node, low: Any, high: Any, other_low: Any, other_high: Any) -> Any:
    if node.args[0].is_integer and node.args[1].is_integer:
        return (low <= other_high) & (high >= other_low)
    slack = 2 * TIE * (np.abs(other_high) + np.abs(other_low) + 1)
    return (low - other_high <= slack) & (other_low - high <= slack)


def _at_corners(node: Node, left: Span, right: Span, gap: Any) -> Span:
    """Products, quotients and powers take their extremes at the corners of their bounds."""
    operation = {"multiply": np.multiply, "divide": np.divide, "power": np.power}[node.op]
    lefts, rights = ((span.low,) if span.low is span.high else span[:2] for span in (left, right))
    corners = [operation(one, other) for one in lefts for other in rights]
    low = high = corners[0]
    for corner in corners[1:]:
        low, high = np.minimum(low, corner), np.maximum(high, corner)
    # One side may well be bounded where the other is not.
    if (is_huge := (low < -HUGE) | (high > HUGE)).any():
        low, high, gap = np.clip(low, -HUGE, HUGE), np.clip(high, -HUGE, HUGE), gap | is_huge
    undecided = NEVER
    if node.op == "divide":
        undecided = (right.low <= 0) & (right.high >= 0)
    elif node.op == "power":
        undecided = left.low <= 0
        low, high = (bound + 0 * (left.low + right.low) for bound in (low, high))
    return _or_anything(Span(low, high, gap), undecided, [left, right])
