"""A condition that cells are tested by, and the limit that it sets on their torque."""

from __future__ import annotations

from typing import Any

import numpy as np

from configurator.problem.stage import TORQUE
from configurator.rules.graph import Graph
from configurator.rules.intervals import Box
from configurator.rules.nodes import GUARDED, Node, nodes_of

_SLACK = 1e-9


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
