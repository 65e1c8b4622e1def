"""Cells of stages, what is known of each, and what a search may ask of them."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol, TypeAlias

import numpy as np

from configurator.engines.cells.checks import Check
from configurator.problem.drive import Input
from configurator.problem.stage import StageModel
from configurator.rules.intervals import Box, Span
from configurator.rules.nodes import Floats, Indexes, Node

# The rows of `Group.figures`. The first two pairs are logarithms: the ratio before the stage, and its own.
BEFORE, OWN, EFFICIENCY = slice(0, 2), slice(2, 4), slice(4, 6)
# Lower bounds on the key: of the stage, of the others, and of the drive.
KEY, OTHERS, BOUND = 6, 7, 8
WIDEN = 1e-9
OUTWARDS = np.array([[-WIDEN], [WIDEN]])

Runs: TypeAlias = list[tuple[Indexes, Indexes]]
"""For each row of some cells, a start and a length for each cell."""

RATIO, WORKING_EFFICIENCY = "#ratio", "#efficiency"
Figure: TypeAlias = Input | str
"""What a rule on the drive takes from a stage, the cost by a measure, or one of the two above."""


def node_of(model: StageModel, figure: Figure) -> Node:
    if isinstance(figure, Input):
        return figure.node(model)
    return model.working_efficiency if figure == WORKING_EFFICIENCY else model.costs[figure]


class View(Protocol):
    """Some cells, with what has been worked out for them."""

    def placed(self, fixed: Mapping[str, Any], ranges: Mapping[str, Span]) -> View: ...
    def some(self, rows: Indexes) -> View: ...
    def span(self, figure: Figure) -> Span: ...
    def least(self, figure: Figure) -> Any: ...
    def most(self, figure: Figure) -> Any: ...
    def passes(self, check: Check, *, valid: bool) -> Any: ...
    def most_torque(self, check: Check, *, valid: bool) -> Any: ...


class Space(Protocol):
    """Stages in cells. A cell is a column of whole numbers."""

    @property
    def finest(self) -> int: ...
    @property
    def models(self) -> Sequence[StageModel]: ...
    @property
    def identity(self) -> Hashable: ...
    @property
    def root_counts(self) -> list[int]:
        """The widest cells are every combination of so many numbers."""

    @property
    def quick_checks(self) -> Sequence[Check]:
        """Those that need no placement."""

    @property
    def checks(self) -> Sequence[Check]: ...
    def parts(self, cells: Indexes, depth: int, finer_depth: int) -> Runs:
        """Those of a cell are every choice of one entry from each of its runs."""

    def view(self, cells: Indexes, depth: int) -> View: ...
    def families(self, cells: Indexes) -> Iterator[tuple[StageModel, slice, dict[str, Floats]]]:
        """Of cells of the finest depth: each family's run of them, and the values of its variables."""


@dataclass(eq=False, repr=False, slots=True)
class BoxView:
    """Of one family."""

    box: Box
    node_of: Callable[[Figure], Node]

    def placed(self, fixed: Mapping[str, Any], ranges: Mapping[str, Span]) -> View:
        return BoxView(self.box.assuming(fixed, ranges), self.node_of)

    def some(self, rows: Indexes) -> View:
        return BoxView(self.box.some(rows), self.node_of)

    def span(self, figure: Figure) -> Span:
        return self.box.span(self.node_of(figure))

    def least(self, figure: Figure) -> Any:
        return self.box.least(self.node_of(figure))

    def most(self, figure: Figure) -> Any:
        return self.box.most(self.node_of(figure))

    def passes(self, check: Check, *, valid: bool) -> Any:
        return check.passes(self.box, valid=valid)

    def most_torque(self, check: Check, *, valid: bool) -> Any:
        return check.most_torque(self.box, valid=valid)


@dataclass(eq=False, repr=False, slots=True)
class Group:
    """Cells of one space at one position. A cell may stand once for each band of its load."""

    space: Space
    cells: Indexes
    figures: Floats

    def __len__(self) -> int:
        return int(self.figures.shape[1])

    def take(self, places: Indexes) -> Group:
        return Group(self.space, self.cells.take(places, axis=1), self.figures.take(places, axis=1))

    def where(self, keep: Any) -> Group:
        places = keep.nonzero()[0]
        return self if len(places) == len(keep) else self.take(places)


def joined(groups: Sequence[Group]) -> Group:
    if len(groups) == 1:
        return groups[0]
    return Group(
        groups[0].space, np.hstack([g.cells for g in groups]), np.hstack([g.figures for g in groups])
    )
