"""What can be worked out for one family before any model is built: domains, and tables for awkward rules.

A rule that is not integer arithmetic becomes a table over its own variables. If that would be too
large it is left to the exact check, which is safe: the model then only allows too much.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from configurator.engines.enumeration import Enumeration
from configurator.engines.interface import Control
from configurator.engines.sources import grid
from configurator.frozen import frozen
from configurator.problem.loads import Chain
from configurator.problem.model import Problem, ratio_conditions
from configurator.problem.stage import IS_FIRST, IS_LAST, PLACEMENT, SPEED, TORQUE, StageModel, Variable
from configurator.rules.intervals import Box, Span
from configurator.rules.nodes import Floats, Node
from configurator.rules.vector import Frame

MOST_GRID_CELLS = 150_000
_MOST_TABLE_ROWS = 30_000
_WIDEN = 1e-9


@frozen
class Rows:
    """Combinations of some variables, and bounds on an expression in each."""

    names: list[str]
    values: Floats  # a row for each name
    span: Span


class Outline:
    def __init__(
        self, problem: Problem, model: StageModel, control: Control, *, is_reduced: bool = False
    ) -> None:
        """If `is_reduced`, a table of whole stages will be added, and no rule needs one of its own."""
        self.is_reduced = is_reduced
        self.native: set[Node] | None = None  # the rules that are integer arithmetic
        self._problem = problem
        self._control = control
        self.model = model
        self._window = ratio_conditions(model, problem.stage_window(model))
        self.variables = {variable.name: variable for variable in model.variables}
        self._rows: dict[tuple[Node, int | None], Rows | None] = {}
        self._grids: dict[Node, Floats] = {}
        self.joint: dict[frozenset[str], Node] = {}  # rules that share one table, by their variables
        self.is_empty = any(condition.equals(0) for condition in model.conditions)
        for _ in range(1 if is_reduced else 2):
            self._narrow_domains()

    def _narrow_domains(self) -> None:
        """Drops each value that fails whatever the other variables are, which keeps the tables small."""
        for name in self.variables:
            if self.is_empty:
                return
            domain = self.variables[name].domain
            others = {
                v.name: Span.between(v.domain[0], v.domain[-1])
                for v in self.variables.values()
                if v.name != name
            }
            box = Box(Frame(len(domain), {name: domain}), others)
            keep = np.ones(len(domain), dtype=bool)
            for condition in (*self.model.structural_conditions, *self._window):
                if name in condition.variables:
                    span = box.span(condition)
                    keep &= span.may_hold
            for part in self.model.parts:
                if part.name == name:
                    for size, implied in part.implies.items():
                        keep &= np.isin(implied[domain.astype(np.intp)], self.variables[size].domain)
            self.variables[name] = replace(self.variables[name], domain=domain[keep])
            self.is_empty = not keep.any()

    def grid_variables(self, node: Node) -> list[Variable]:
        """The node's variables, the one with most values last."""
        return sorted((self.variables[name] for name in sorted(node.variables)), key=lambda v: len(v.domain))

    def grid_values(self, node: Node, most_cells: int) -> Floats | None:
        """The node's value for every combination of its variables; None if there are too many."""
        if not node.variables.isdisjoint(PLACEMENT):
            return None
        variables = self.grid_variables(node)
        shape = [len(variable.domain) for variable in variables]
        if math.prod(shape) > most_cells:
            return None
        if node not in self._grids:
            self._grids[node] = Frame(math.prod(shape), grid(variables)).numbers(node).reshape(shape)
        return self._grids[node]

    def rows(self, node: Node, position: int) -> Rows | None:
        """The combinations of the node's variables that are a stage at all; None if there are too many."""
        is_placed = not node.variables.isdisjoint(PLACEMENT)
        key = (node, position if is_placed else None)
        if key not in self._rows:
            self._rows[key] = self._list_rows(node, position, is_placed)
        return self._rows[key]

    def _list_rows(self, node: Node, position: int, is_placed: bool) -> Rows | None:
        model = self.model
        names = node.variables - PLACEMENT
        if is_placed:
            names |= model.numerator.variables | model.denominator.variables
        narrowed = replace(model, variables=tuple(self.variables.values()))
        enumeration = Enumeration(narrowed, [*model.structural_conditions, *self._window], names)
        if enumeration.estimated_rows > _MOST_TABLE_ROWS:  # rows that other rules forbid need no entry
            enumeration = Enumeration(narrowed, [*model.own_conditions, *self._window], names)
        if enumeration.estimated_rows > _MOST_TABLE_ROWS:
            return None
        values: list[Floats] = [np.empty((len(enumeration.names) + 3, 0))]
        for frame in enumeration.frames(self._control):
            span = Box(frame, self._placement(frame, position) if is_placed else {}).span(node)
            columns = [*map(frame.variable, enumeration.names), *span]
            values.append(np.array([np.broadcast_to(column, frame.size) for column in columns], dtype=float))
            if sum(chunk.shape[1] for chunk in values) > 2 * _MOST_TABLE_ROWS:
                return None
        table = np.concatenate(values, axis=1)
        span = Span(table[-3], table[-2], table[-1] == 1)
        return None if enumeration.is_cut_short else Rows(enumeration.names, table[:-3], span)

    def _placement(self, frame: Frame, position: int) -> dict[str, Span]:
        """Bounds on speed and torque, knowing only that the other stages make up the ratio."""
        problem = self._problem
        own = np.abs(frame.numbers(self.model.numerator) / frame.numbers(self.model.denominator))
        rest = (
            float(problem.window.low) / own * (1 - _WIDEN),
            float(problem.window.high) / own * (1 + _WIDEN),
        )
        has_before, has_after = position > 0, position < problem.stages - 1
        if has_before and has_after and problem.is_mixed:
            rest = (rest[0] * _WIDEN, rest[1] / _WIDEN)
        elif has_before and has_after:
            rest = (np.minimum(rest[0], 1), np.maximum(rest[1], 1))
        low, high = (Chain(end if has_before else 1, own, end if has_after else 1) for end in rest)
        lossy = Chain(_WIDEN**2 if has_before else 1, _WIDEN, _WIDEN**2 if has_after else 1)
        speeds, torques = problem.load.bounds((low, high), (lossy, Chain(1, 1, 1)))
        return {
            SPEED: Span.between(*speeds),
            TORQUE: Span.between(*torques),
            IS_FIRST: Span.exactly(not has_before),
            IS_LAST: Span.exactly(not has_after),
        }


def sizes(variables: Sequence[Variable]) -> list[int]:
    return [int(variable.domain[-1] - variable.domain[0]) + 1 for variable in variables]
