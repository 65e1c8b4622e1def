"""Splits a family in two where many of its formulas branch on one condition.

Columns compute both sides of every `if`. Within a case the branch is a constant, so the other side
drops out, and what is left often depends on fewer variables.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from configurator.rules.graph import Graph
from configurator.rules.nodes import Node, conjuncts, nodes_of

_FEWEST_BRANCHES = 4


class Case:
    """Rows in which `condition` has the given value; with no condition, all rows."""

    def __init__(self, condition: Node | None = None, holds: bool = True) -> None:
        self._graph = Graph()
        self._rewritten: dict[Node, Node] = {}
        self._own: list[Node] = []
        self._arguments = condition, holds
        if condition is not None:
            self._rewritten[condition] = self._graph.literal(holds)
            self._own.append(condition if holds else self._graph.apply("not", condition))

    def apart(self) -> Case:
        """The same case for one request's conditions, so that a kept one does not grow."""
        return Case(*self._arguments)

    def conditions(self, conditions: Sequence[Node]) -> list[Node]:
        return list(
            dict.fromkeys(
                [*self._own, *(part for node in conditions for part in conjuncts(self.rewrite(node)))]
            )
        )

    def rewrite(self, node: Node) -> Node:
        if not self._own or not self._own[0].variables <= node.variables:
            return node
        if node not in self._rewritten:
            args = tuple(map(self.rewrite, node.args))
            same = args == node.args
            self._rewritten[node] = node if same else self._graph.apply(node.op, *args, payload=node.payload)
        return self._rewritten[node]


def cases(conditions: Sequence[Node]) -> list[Case]:
    branches: Counter[Node] = Counter()
    for node in nodes_of(conditions):
        if node.op == "if" and node.is_costly and not node.args[0].may_be_unknown:
            test = node.args[0]
            branches[test.args[0] if test.op == "not" else test] += 1
    for condition, count in branches.most_common(1):
        if count >= _FEWEST_BRANCHES:
            return [Case(condition, True), Case(condition, False)]
    return [Case()]
