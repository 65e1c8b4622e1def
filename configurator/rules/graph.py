"""Builds nodes: shares equal ones, folds constants, and works out what is known of each value."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import partial, reduce
from typing import Any

import numpy as np

from configurator.rules.functions import FUNCTIONS
from configurator.rules.nodes import GUARDED, UNKNOWN, Floats, Kind, Node, nodes_of, text_code
from configurator.rules.scalar import Point
from configurator.rules.vector import Frame

_CONDITIONS = frozenset(("less", "at_most", "equal", "and", "or", "not", "known"))
_KEEPS_INTEGERS = frozenset(("add", "subtract", "multiply", "negate", "remainder", "number"))
_DIVISIONS = frozenset(("divide", "remainder", "quotient"))
_CHOOSING = frozenset(("if", "not", "equal", "column", "constant", "variable"))
_DEEPEST_CHOICE = 5
_NEUTRAL = {"add": 0.0, "subtract": 0.0, "multiply": 1.0, "divide": 1.0, "and": 1.0, "or": 0.0}


class Graph:
    def __init__(self, *, in_full: bool = True) -> None:
        """Unless `in_full`, rules and branches that the requirement rules out are not bound, nor checked."""
        self.in_full = in_full
        self._nodes: dict[tuple[Any, ...], Node] = {}
        self.size = 0
        self.texts: dict[float, str] = {}
        # The values that a variable or catalog column can take, where they can be listed.
        self.domains: dict[Node, Floats] = {}
        self.used: set[object] = set()  # the definitions and tables that have been read
        # What may lack a name in some families, and did in this one. It is a mistake only if it does in all.
        self.unfitting: dict[object, Any] = {}
        self.true = self.constant(1.0, "truth")
        self.false = self.constant(0.0, "truth")
        self.unknown = self.constant(UNKNOWN, "any")

    @property
    def nodes(self) -> list[Node]:
        """In the order in which they were made."""
        return list(self._nodes.values())

    def __getstate__(self) -> dict[str, Any]:
        """Without what only the check of the rule files asks."""
        return vars(self) | {"used": set(), "unfitting": {}}

    def constant(self, value: float, kind: Kind = "number") -> Node:
        key = ("constant", value if value == value else None, kind)
        node = self._nodes.get(key)
        if node is None:
            value = float(value)
            node = self._nodes[key] = Node(
                "constant",
                payload=value,
                kind=kind,
                is_integer=value.is_integer() and abs(value) < 2**53,
                is_positive=value > 0,
                may_be_unknown=value != value,
            )
            self.size += 1
        return node

    def code(self, text: str) -> float:
        code = text_code(text)
        self.texts[code] = text
        return code

    def literal(self, value: Any) -> Node:
        if value is None:
            return self.unknown
        if isinstance(value, str):
            return self.constant(self.code(value), "text")
        return self.constant(value, "truth" if isinstance(value, bool) else "number")

    def variable(self, name: str, domain: Floats, kind: Kind = "number") -> Node:
        """A variable with listed values. With only one, it is that constant."""
        if len(domain) == 1:
            return self.constant(domain[0], kind)
        return self._listed("variable", (), name, domain, kind)

    def free_variable(self, name: str, kind: Kind = "number", *, is_known: bool = False) -> Node:
        """A variable whose value is supplied from outside the search."""
        node = Node("variable", payload=name, kind=kind, is_integer=kind in ("truth", "text"))
        node.may_be_unknown = not is_known
        return self._nodes.setdefault(("variable", name), node)

    def column(self, index: Node, values: Floats, kind: Kind = "number") -> Node:
        """The entry of `values` that `index` points to."""
        if index.is_constant:
            values = values[[int(index.payload)]]
        if values[0] != values[0] and np.isnan(values).all():
            return self.unknown
        if values[0] == values[-1] and (values == values[0]).all():
            return self.constant(values[0], kind)
        return self._listed("column", (index,), values, values, kind)

    def _listed(self, op: str, args: tuple[Node, ...], payload: Any, values: Floats, kind: Kind) -> Node:
        gaps = np.isnan(values)
        known = values[~gaps] if gaps.any() else values
        node = Node(
            op,
            args,
            payload,
            kind=kind,
            is_integer=bool((known == np.floor(known)).all()),
            is_positive=bool((known > 0).all()),
            may_be_unknown=len(known) < len(values),
        )
        self.domains[node] = known
        return node

    def as_number(self, node: Node) -> Node:
        return self.apply("number", node) if node.kind == "truth" else node

    def as_truth(self, node: Node) -> Node:
        if node.kind == "truth":
            return node
        return self.apply("not", self.apply("equal", node, self.constant(0)))

    def call(self, name: str, *args: Node) -> Node:
        return self.apply("call", *args, payload=FUNCTIONS[name])

    def total(self, terms: Iterable[Node]) -> Node:
        return reduce(partial(self.apply, "add"), terms, self.constant(0))

    def highest(self, terms: Iterable[Node]) -> Node:
        return reduce(lambda left, right: self.call("max", left, right), terms)

    def all_of(self, conditions: Iterable[Node]) -> Node:
        return reduce(partial(self.apply, "and"), conditions, self.true)

    def any_of(self, conditions: Iterable[Node]) -> Node:
        return reduce(partial(self.apply, "or"), conditions, self.false)

    def only_if(self, guard: Node, condition: Node) -> Node:
        """`guard and condition`, for a guard that seldom holds and a condition that is costly to work out."""
        return self.apply("and", guard, condition, payload=GUARDED)

    def first_known(self, preferred: Node, fallback: Node) -> Node:
        return self.apply("if", self.apply("known", preferred), preferred, fallback)

    def apply(self, op: str, *args: Node, payload: Any = None) -> Node:
        key = (op, args, payload)
        node = self._nodes.get(key)
        if node is None:
            node = self._nodes[key] = self._simplified(op, args, payload) or self._new(op, args, payload)
            self.size += 1
        return node

    def _simplified(self, op: str, args: tuple[Node, ...], payload: Any) -> Node | None:
        first, last = args[0], args[-1]
        if op in _NEUTRAL and not (first.is_constant or last.is_constant):
            return None
        if op == "lookup" and payload.is_blank:
            return self.unknown
        if op == "if":
            if first.is_constant:
                return self.unknown if first.is_unknown else args[1] if first.payload else args[2]
            if args[1].op == "if" and args[1].args[0] is first:
                return self.apply("if", first, args[1].args[1], last)
            return last if args[1] is last and not first.may_be_unknown else None
        if op == "known":
            return None if first.may_be_unknown else self.true
        if op in ("and", "or"):
            decisive = 1 - _NEUTRAL[op]
            if first.equals(decisive) or last.equals(decisive):
                return self.constant(decisive, "truth")
        elif first.is_unknown or last.is_unknown or (args[2:] and any(arg.is_unknown for arg in args)):
            return self.constant(UNKNOWN, "truth") if op in _CONDITIONS else self.unknown
        if op == "not" and first.op == "not":
            return first.args[0]
        if op in _NEUTRAL and last.equals(_NEUTRAL[op]):
            return first
        if op in ("add", "multiply", "and", "or") and first.equals(_NEUTRAL[op]):
            return last
        if op == "multiply" and not (first.may_be_unknown or last.may_be_unknown):
            return self.constant(0) if first.equals(0) or last.equals(0) else None
        return None

    def _same_for_all(self, node: Node) -> Node:
        """A choice among the figures of one part may come to the same for every part."""
        if len(node.variables) != 1 or node.depth > _DEEPEST_CHOICE:
            return node
        own = nodes_of([node])
        if any(each.op not in _CHOOSING for each in own):
            return node
        variable = next(each for each in own if each.op == "variable")
        if (domain := self.domains.get(variable)) is None:
            return node
        values = Frame(len(domain), {variable.payload: domain}).numbers(node)
        return self.constant(values[0], node.kind) if (values == values[0]).all() else node

    def _new(self, op: str, args: tuple[Node, ...], payload: Any) -> Node:
        node = Node(op, args, payload, may_be_unknown=args[0].may_be_unknown)
        integers = positives = True
        for arg in args[1:] if op == "if" else args:
            node.may_be_unknown |= arg.may_be_unknown
            integers &= arg.is_integer or arg.is_unknown
            positives &= arg.is_positive
        if op in _CONDITIONS:
            node.kind, node.is_integer = "truth", True
            node.may_be_unknown &= op != "known"
        elif op == "if":
            node.kind = args[2].kind if args[1].kind == "any" else args[1].kind
            node.is_integer, node.is_positive = integers, positives
            if node.is_first_known:
                node.may_be_unknown = args[2].may_be_unknown
        elif op == "call":
            plain = payload.name in ("abs", "min", "max", "gcd")
            node.is_integer = payload.whole or (plain and integers)
            node.is_positive = plain and positives
            node.may_be_unknown |= not plain or (payload.name == "gcd" and not integers)
        else:
            node.is_integer = op == "quotient" or (op in _KEEPS_INTEGERS and integers)
            node.is_positive = op in ("add", "multiply", "divide") and positives
            node.may_be_unknown |= op in ("power", "lookup") or (op in _DIVISIONS and not args[1].is_positive)
        if not node.variables:
            return self.constant(Point({}).value(node), node.kind)
        return self._same_for_all(node) if op == "if" else node

    def adopt(self, node: Node, replacements: Mapping[str, Node], done: dict[Node, Node]) -> Node:
        """A node of another graph, rebuilt in this one with its variables replaced."""
        if node not in done:
            args = [self.adopt(arg, replacements, done) for arg in node.args]
            if node.op == "constant":
                done[node] = self.constant(node.payload, node.kind)
            elif node.op == "variable":
                done[node] = replacements[node.payload]
            elif node.op == "column":
                done[node] = self.column(args[0], node.payload, node.kind)
            else:
                done[node] = self.apply(node.op, *args, payload=node.payload)
        return done[node]
