"""Rewrites a formula so that its bounds are close: each variable should stand in it as seldom as it can.

A formula becomes a product of factors. What the terms of a sum or a choice share is taken out, what stands
above and below the line is cancelled, and factors whose joint bounds are known exactly are put together.
The value stays the same but for rounding, and so do the rows in which it is unknown.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial, reduce
from typing import NamedTuple

from configurator.rules.graph import Graph
from configurator.rules.nodes import GUARDED, Node

Home = Callable[[frozenset[str]], frozenset[str] | None]
"""For some variables, those with which they are bounded exactly; None if they are not."""

# A factor that may be zero or unknown never cancels, so above and below the line it has different keys.
_Key = tuple[Node, int]
_LARGEST_WHOLE_POWER = 4
_USUAL_SIZES = (1e-30, 1e30)


class _Product(NamedTuple):
    number: float
    powers: dict[_Key, int]

    def times(self, other: _Product, power: int = 1) -> _Product:
        powers = dict(self.powers)
        for (node, side), own in other.powers.items():
            key = (node, side if power > 0 else -side)
            powers[key] = powers.get(key, 0) + own * power
        return _Product(self.number * other.number**power, {key: own for key, own in powers.items() if own})

    @property
    def safe(self) -> _Product:
        return _Product(1.0, {key: own for key, own in self.powers.items() if not key[1]})


_ONE = _Product(1.0, {})


def _alone(node: Node) -> _Product:
    if node.is_constant and _USUAL_SIZES[0] < abs(node.payload) < _USUAL_SIZES[1]:
        return _Product(node.payload, {})
    return _Product(1.0, {(node, 0 if node.is_positive and not node.may_be_unknown else 1): 1})


class Regrouper:
    def __init__(self, home: Home) -> None:
        self._home = home
        self._graph = Graph()
        self._products: dict[Node, _Product] = {}
        self._done: dict[Node, Node] = {}

    def __call__(self, node: Node) -> Node:
        if node not in self._done:
            is_settled = not node.args or node.payload is GUARDED or self._home(node.variables)
            is_whole = node.kind != "number" or node.is_integer  # rounding must not touch these
            self._done[node] = (
                node if is_settled else self._again(node) if is_whole else self._built(self._product(node))
            )
        return self._done[node]

    def _again(self, node: Node) -> Node:
        args = tuple(map(self, node.args))
        if args == node.args:
            return node
        if node.op == "column":
            return self._graph.column(args[0], node.payload, node.kind)
        return self._graph.apply(node.op, *args, payload=node.payload)

    def _product(self, node: Node) -> _Product:
        if node not in self._products:
            product = self._factored(node) if node.args and node.kind == "number" else None
            is_settled = not node.args or self._home(node.variables)
            self._products[node] = product or _alone(node if is_settled else self._again(node))
        return self._products[node]

    def _factored(self, node: Node) -> _Product | None:
        op, args = node.op, node.args
        if op == "negate":
            return _Product(-1.0, {}).times(self._product(args[0]))
        if op in ("multiply", "divide"):
            left, right = map(self._product, args)
            if op == "divide" and any(side < 0 for _, side in right.powers):
                right = _alone(self._built(right))
            return left.times(right, 1 if op == "multiply" else -1)
        if op == "power" and args[1].is_constant and 0 < args[1].payload <= _LARGEST_WHOLE_POWER:
            return _ONE.times(self._product(args[0]), int(args[1].payload)) if args[1].is_integer else None
        is_extreme = op == "call" and node.payload.name in ("min", "max")
        if op in ("add", "subtract") or is_extreme or (op == "if" and not node.is_first_known):
            one, other = map(self._product, args[-2:])
            shared = _shared(one, other)
            if op == "add" and not one.powers and len(other.safe.powers) > 2:
                shared = other.safe  # 1 + b is b times a factor that varies little, and b may then cancel
            if shared.powers:
                rest = (self._built(each.times(shared, -1)) for each in (one, other))
                own = self._graph.apply(op, *map(self, args[:-2]), *rest, payload=node.payload)
                return shared.times(_alone(own))
        return None

    def _built(self, product: _Product) -> Node:
        groups: dict[frozenset[str], dict[_Key, int]] = {}
        apart: dict[_Key, int] = {}
        for key, power in sorted(product.powers.items(), key=lambda item: -len(item[0][0].variables)):
            names = key[0].variables
            home = next((each for each in groups if names <= each), None) or self._home(names)
            (apart if home is None else groups.setdefault(home, {}))[key] = power
        graph, number = self._graph, self._graph.constant(product.number)
        # The number goes with the first group, where it costs nothing.
        numbers = [number, *[graph.constant(1)] * len(groups)]
        parts = [
            self._plainly(start, powers) for start, powers in zip(numbers, groups.values(), strict=False)
        ]
        return self._plainly(reduce(partial(graph.apply, "multiply"), parts) if parts else number, apart)

    def _plainly(self, start: Node, powers: dict[_Key, int]) -> Node:
        for (node, _), power in sorted(powers.items(), key=lambda item: item[1] < 0):
            whole = reduce(partial(self._graph.apply, "multiply"), [node] * abs(power))
            start = self._graph.apply("multiply" if power > 0 else "divide", start, whole)
        return start


def _shared(one: _Product, other: _Product) -> _Product:
    pairs = ((key, own, other.powers.get(key, 0)) for key, own in one.powers.items() if not key[1])
    return _Product(1.0, {key: min(a, b, key=abs) for key, a, b in pairs if a * b > 0})
