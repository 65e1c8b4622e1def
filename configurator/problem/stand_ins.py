"""Parts that stand in where the first choice for the same gear falls short.

A stock gear is the first choice over a made-to-order one of its size, and one hub or bore over its
alternatives. The others are the same design, and so are listed only where the first choice would not do.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from configurator.rules.graph import Graph
from configurator.rules.nodes import Indexes, Mask, Node


class StandIns:
    """Those of one role. `firsts` has each choice's first choice, which for most is the choice itself."""

    def __init__(self, graph: Graph, variable: Node, firsts: Indexes, judged: Sequence[Node]) -> None:
        """A part stands in only if something in `judged` can tell it from its first choice."""
        self._graph, self._variable = graph, variable
        own = np.arange(len(firsts))
        self._firsts = np.where(self._differs(firsts, judged), firsts, own).astype(np.int32)
        self.is_chosen = graph.as_truth(graph.column(variable, (self._firsts != own).astype(float)))
        self._swapped: dict[Node, Node] = {}

    def swapped(self, node: Node) -> Node:
        """The value with the first choice in the place of the part."""
        if self._variable.payload not in node.variables:
            return node
        if node not in self._swapped:
            graph, variable = self._graph, self._variable
            if node.op == "variable":
                swapped = graph.column(variable, self._firsts.astype(float))
            elif node.op == "column" and node.args[0].op == "variable":
                swapped = graph.column(variable, node.payload[self._firsts], node.kind)
            else:
                swapped = graph.apply(node.op, *map(self.swapped, node.args), payload=node.payload)
            self._swapped[node] = swapped
        return self._swapped[node]

    def _differs(self, firsts: Indexes, judged: Sequence[Node]) -> Mask:
        """Figures that all these parts share are folded in, which drops the branches that none takes."""
        name, others = self._variable.payload, np.flatnonzero(firsts != np.arange(len(firsts)))
        rows = np.concatenate([others, firsts[others]])
        scratch, folded = Graph(), {}

        def fold(node: Node) -> Node:
            if name not in node.variables or node.op == "variable":
                return node
            if node not in folded:
                if node.op == "column" and node.args[0].op == "variable":
                    among = scratch.column(node.args[0], node.payload[rows], node.kind)
                    folded[node] = among if among.is_constant else node
                else:
                    folded[node] = scratch.apply(node.op, *map(fold, node.args), payload=node.payload)
            return folded[node]

        differs = np.zeros(len(firsts), dtype=bool)
        for node in _readers(map(fold, judged), name):
            if node.op != "column":  # a rating by speed
                return np.ones(len(firsts), dtype=bool)
            own, first = node.payload, node.payload[firsts]
            differs |= (own != first) & ~(np.isnan(own) & np.isnan(first))
        return differs


def _readers(roots: Iterable[Node], name: str) -> set[Node]:
    """The nodes that take a variable as it is."""
    found, seen, pending = set(), set(), list(roots)
    while pending:
        node = pending.pop()
        if node not in seen and name in node.variables:
            seen.add(node)
            pending += node.args
            if any(arg.op == "variable" and arg.payload == name for arg in node.args):
                found.add(node)
    return found


def stand_in_terms(role: int) -> tuple[str, str]:
    """What a stage tells the drive: whether its rules hold with the first choice, and with the stand-in.

    Both are false unless a stand-in is chosen.
    """
    return f"#first choice holds {role}", f"#stand-in holds {role}"
