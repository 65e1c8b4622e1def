"""Turns a parsed expression into nodes, checking its names and types."""

from __future__ import annotations

import ast
from collections.abc import Callable, Iterable
from functools import reduce
from typing import Any, Protocol, TypeAlias

from configurator.errors import InputError, suggest
from configurator.frozen import frozen
from configurator.limits import MAX_EXPRESSION_TERMS, MAX_OPERATION_DEPTH, MAX_OPERATIONS
from configurator.rules.functions import FUNCTIONS
from configurator.rules.graph import Graph
from configurator.rules.lookups import Table
from configurator.rules.nodes import Node
from configurator.rules.syntax import Formula

AGGREGATES = ("total", "product", "highest", "lowest", "count", "every", "same", "first", "last")
FUNCTION_NAMES = (*FUNCTIONS, "known", "first_known", "anywhere", "or_unknown")

# The operation, and whether the lesser side comes first.
INEQUALITIES: dict[type, tuple[str, bool]] = {
    ast.Lt: ("less", True),
    ast.LtE: ("at_most", True),
    ast.Gt: ("less", False),
    ast.GtE: ("at_most", False),
}
_NAMES_AND_LISTS = frozenset((ast.Name, ast.Attribute, ast.List, ast.Tuple))
_ARITHMETIC = {
    ast.Add: "add",
    ast.Sub: "subtract",
    ast.Mult: "multiply",
    ast.Div: "divide",
    ast.FloorDiv: "quotient",
    ast.Mod: "remainder",
    ast.Pow: "power",
}


class UnknownNameError(InputError):
    """An expression uses a name that its scope lacks.

    This is also how a shared rule is found not to apply to a family, so the remedy is left until needed.
    """

    def __init__(self, name: str, asker: Formula, known: Iterable[str]) -> None:
        super().__init__(f"unknown name '{name}'")
        self.name, self.asker, self.known = name, asker, known

    def to_keep(self) -> UnknownNameError:
        """Without its traceback, which would keep the frames of the binding alive, with all they hold."""
        self.__context__ = None
        return self.with_traceback(None)

    def explained(self) -> InputError:
        return self.asker.place.error(self.message, suggest(self.name, set(self.known)))


class TooEarlyError(Exception):
    """A name's value follows from the other rules, which are not all bound yet."""


@frozen
class Lookup:
    """A table, with any leading keys already given."""

    table: Table
    keys: tuple[Node, ...] = ()


class Namespace(Protocol):
    """Something with members: the requirement, a part, or an instance of a template."""

    def member(self, name: str, asker: Formula) -> Value: ...


Value: TypeAlias = "Node | Lookup | tuple[Node, ...] | Namespace"


class Names(Protocol):
    graph: Graph

    def resolve(self, name: str, asker: Formula) -> Value: ...

    def aggregate(self, name: str, term: ast.expr, asker: Formula) -> Node: ...

    def anywhere(self, name: str, asker: Formula) -> Node: ...


def binds_in_full(graph: Graph, formula: Formula) -> bool:
    """Which families a user's formula applies to depends on every name in it, even in a branch not taken."""
    return graph.in_full or formula.place.layer > 0


class Binder:
    """Binds one formula in one scope."""

    __slots__ = ("_formula", "_graph", "_names")

    def __init__(self, formula: Formula, names: Names) -> None:
        self._formula = formula
        self._names = names
        self._graph = names.graph

    @property
    def _in_full(self) -> bool:
        return binds_in_full(self._graph, self._formula)

    def _error(self, tree: ast.expr, problem: str, remedy: str | None = None) -> InputError:
        return self._formula.place.error(f"`{ast.unparse(tree)[:80]}` {problem}", remedy)

    def value(self, tree: ast.expr) -> Value:
        # Only a name or a list can be anything but a node.
        return _HANDLERS[type(tree)](self, tree) if type(tree) in _NAMES_AND_LISTS else self.node(tree)

    def node(self, tree: ast.expr) -> Node:
        node = _HANDLERS[type(tree)](self, tree)
        if type(node) is not Node:
            raise self._error(tree, "is not a single value", "Call a table, or name a member after a dot.")
        if node.depth > MAX_OPERATION_DEPTH:
            raise self._too_large(tree, MAX_OPERATION_DEPTH, "operations deep")
        if node.terms > MAX_EXPRESSION_TERMS:
            raise self._too_large(tree, MAX_EXPRESSION_TERMS, "terms long")
        if self._graph.size > MAX_OPERATIONS and node.args:
            raise self._too_large(tree, MAX_OPERATIONS, "operations, with the rest of its family")
        return node

    def _too_large(self, tree: ast.expr, limit: int, unit: str) -> InputError:
        return self._error(tree, f"is over {limit:,} {unit}", "Simplify it, or use a table.")

    def number(self, tree: ast.expr) -> Node:
        node = self.node(tree)
        if node.kind == "number":
            return node
        if node.kind == "text":
            raise self._error(tree, "is text, where a number is needed", "Compare text with == or `in`.")
        return self._graph.as_number(node)

    def truth(self, tree: ast.expr) -> Node:
        node = self.node(tree)
        if node.kind == "truth":
            return node
        is_flag = isinstance(tree, ast.Name | ast.Attribute | ast.Call | ast.IfExp)
        if node.kind == "text" or (node.kind == "number" and not is_flag):
            raise self._error(tree, "is not a condition", "Compare it with something.")
        return self._graph.as_truth(node)

    def _constant(self, tree: ast.Constant) -> Node:
        return self._graph.literal(tree.value)

    def _name(self, tree: ast.Name) -> Value:
        return self._names.resolve(tree.id, self._formula)

    def _attribute(self, tree: ast.Attribute) -> Value:
        owner = self.value(tree.value)
        if isinstance(owner, (Node, Lookup, tuple)):
            raise self._error(tree.value, f"has no member '{tree.attr}'", "Remove the dot.")
        return owner.member(tree.attr, self._formula)

    def _list(self, tree: ast.List | ast.Tuple) -> Value:
        return tuple(map(self.node, tree.elts))

    def _binop(self, tree: ast.BinOp) -> Node:
        left, right = self.number(tree.left), self.number(tree.right)
        op = _ARITHMETIC[type(tree.op)]
        result = self._graph.apply(op, left, right)
        if not (result.is_unknown or right.equals(0)):
            return result
        literal_zero = isinstance(tree.right, ast.Constant) and right.equals(0)
        overflows = op == "power" and left.is_positive and not right.is_unknown
        if (result.is_unknown and overflows) or (literal_zero and op in ("divide", "quotient", "remainder")):
            raise self._error(tree, "has no finite value", "Check the numbers.")
        return result

    def _unaryop(self, tree: ast.UnaryOp) -> Node:
        if isinstance(tree.op, ast.Not):
            return self._graph.apply("not", self.truth(tree.operand))
        operand = self.number(tree.operand)
        return self._graph.apply("negate", operand) if isinstance(tree.op, ast.USub) else operand

    def _boolop(self, tree: ast.BoolOp) -> Node:
        graph, op = self._graph, "and" if isinstance(tree.op, ast.And) else "or"
        result = self.truth(tree.values[0])
        for value in tree.values[1:]:
            if self._in_full or not result.equals(op == "or"):
                result = graph.apply(op, result, self.truth(value))
        return result

    def _ifexp(self, tree: ast.IfExp) -> Node:
        test = self.truth(tree.test)
        if test.is_constant and not (test.is_unknown or self._in_full):
            return self.node(tree.body if test.payload else tree.orelse)
        return self._graph.apply("if", test, *self._alike(tree, tree.body, tree.orelse))

    def _alike(self, whole: ast.expr, *trees: ast.expr) -> list[Node]:
        return self._of_one_kind(whole, [self.node(tree) for tree in trees])

    def _of_one_kind(self, whole: ast.expr, nodes: list[Node]) -> list[Node]:
        kinds = {node.kind for node in nodes} - {"any"}
        if len(kinds) > 1 and "text" in kinds:
            raise self._error(whole, "mixes text and numbers", "Put text in quotes, and numbers without.")
        return [self._graph.as_number(node) for node in nodes] if len(kinds) > 1 else nodes

    def _compare(self, tree: ast.Compare) -> Node:
        if len(tree.ops) == 1:
            return self._comparison(tree.left, tree.ops[0], tree.comparators[0])
        lefts = (tree.left, *tree.comparators)
        return self._graph.all_of(map(self._comparison, lefts, tree.ops, tree.comparators))

    def _comparison(self, left: ast.expr, op: ast.cmpop, right: ast.expr) -> Node:
        graph = self._graph
        if type(op) in INEQUALITIES:
            name, rises = INEQUALITIES[type(op)]
            low, high = (left, right) if rises else (right, left)
            return graph.apply(name, self.number(low), self.number(high))
        options = self.value(right) if isinstance(op, ast.In | ast.NotIn) else (self.node(right),)
        if isinstance(options, Node) and options.is_unknown:
            options = (options,)
        if not isinstance(options, tuple):
            raise self._error(right, "is not a list", "Write it as [a, b].")
        subject, *choices = self._of_one_kind(ast.Compare(left, [op], [right]), [self.node(left), *options])
        found = graph.any_of(
            graph.apply("equal", graph.as_number(subject), graph.as_number(choice)) for choice in choices
        )
        return graph.apply("not", found) if isinstance(op, ast.NotEq | ast.NotIn) else found

    def _call(self, tree: ast.Call) -> Node:
        name = tree.func.id if isinstance(tree.func, ast.Name) else None
        graph, args = self._graph, tree.args
        if name in AGGREGATES:
            self._expect(tree, 1)
            return self._names.aggregate(name, args[0], self._formula)
        if name == "or_unknown":
            self._expect(tree, 1)
            try:
                node = self.node(args[0])
            except UnknownNameError as error:
                graph.unfitting[tree] = error.to_keep()
                return graph.unknown
            graph.used.add(tree)
            return node
        if name == "anywhere":
            self._expect(tree, 1)
            if not isinstance(args[0], ast.Name):
                raise self._error(args[0], "is not a name", "Give the name of a condition in a template.")
            return self._names.anywhere(args[0].id, self._formula)
        if name == "known":
            self._expect(tree, 1)
            value = self.value(args[0])
            return graph.true if isinstance(value, tuple) else graph.apply("known", self.node(args[0]))
        if name in ("first_known", "min", "max"):
            self._expect(tree, max(2, len(args)))
            if name == "first_known":
                nodes = [self.node(args[0])]
                if self._in_full or nodes[0].may_be_unknown or nodes[0].kind != "number":
                    nodes += map(self.node, args[1:])
                return reduce(graph.first_known, self._of_one_kind(tree, nodes))
            return reduce(lambda left, right: graph.call(name, left, right), map(self.number, args))
        if name in FUNCTIONS:
            most = FUNCTIONS[name].arity
            self._expect(tree, min(max(len(args), most - FUNCTIONS[name].optional), most))
            return graph.call(name, *map(self.number, args))
        target = self.value(tree.func)
        if not isinstance(target, Lookup):
            raise self._error(tree.func, "is not a function or a table", "Remove the brackets.")
        self._expect(tree, len(target.table.axes) - len(target.keys))
        keys = [*target.keys, *(graph.as_number(self.node(arg)) for arg in args)]
        return graph.apply("lookup", *keys, payload=target.table)

    def _expect(self, tree: ast.Call, count: int) -> None:
        if len(tree.args) != count:
            raise self._error(tree.func, f"takes {count} value{'s' * (count > 1)}, not {len(tree.args)}")


_HANDLERS: dict[type, Callable[[Binder, Any], Value]] = {
    ast.Attribute: Binder._attribute,
    ast.BinOp: Binder._binop,
    ast.BoolOp: Binder._boolop,
    ast.Call: Binder._call,
    ast.Compare: Binder._compare,
    ast.Constant: Binder._constant,
    ast.IfExp: Binder._ifexp,
    ast.List: Binder._list,
    ast.Name: Binder._name,
    ast.Tuple: Binder._list,
    ast.UnaryOp: Binder._unaryop,
}
