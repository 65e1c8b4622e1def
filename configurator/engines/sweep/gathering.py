"""Lists the stages of the cells that are left, with the ratios that may stand on either side of each."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from configurator.engines.cells.groups import Group, Space, joined
from configurator.engines.cells.places import Ratios
from configurator.engines.cells.tables import Tables
from configurator.engines.interface import Control
from configurator.engines.listing import Listing, StageTable
from configurator.limits import MAX_CANDIDATE_STAGES
from configurator.problem.model import Problem
from configurator.rules.nodes import Floats, Indexes

Reach = Floats
"""For each row, the least and greatest ratio before it and after it. NaN if it may not stand there."""


def gathered(
    problem: Problem, ratios: Ratios, groups: list[list[Group]]
) -> Iterator[tuple[StageTable, list[Reach]]]:
    """A table for each family, and the reach of its rows at each position."""
    for space in dict.fromkeys(group.space for own in groups for group in own):
        chosen = [[group for group in own if group.space is space] for own in groups]
        none = next(group for own in chosen for group in own).take(np.empty(0, dtype=np.intp))
        own = [joined(each or [none]) for each in chosen]
        sides = [np.exp(np.vstack(ratios.sides(group.figures))) for group in own]
        cells = [group.cells for group in own]
        yield from (
            _kept(space, cells, sides)
            if isinstance(space, Tables)
            else [_listed(problem, space, cells, sides)]
        )


def _kept(
    space: Tables, cells: list[Indexes], sides: list[Floats]
) -> Iterator[tuple[StageTable, list[Reach]]]:
    runs = [{table: (run, rows) for table, run, rows in space.runs(own[0])} for own in cells]
    nowhere = slice(0), np.empty(0, dtype=np.intp)
    for table in (table for table in space.tables if any(table in own for own in runs)):
        found = [own.get(table, nowhere) for own in runs]
        yield (
            table,
            [_reach(rows, own[:, run], table.size) for (run, rows), own in zip(found, sides, strict=True)],
        )


def _listed(
    problem: Problem, space: Space, cells: list[Indexes], sides: list[Floats]
) -> tuple[StageTable, list[Reach]]:
    every = np.hstack(cells)
    _, firsts, numbers = np.unique(_packed(every), return_index=True, return_inverse=True)
    ((model, _, given),) = space.families(every.take(firsts, axis=1))
    listing = Listing(model, problem.side(model), given)
    table = StageTable(listing, MAX_CANDIDATE_STAGES, Control(), is_lazy=len(cells) == 1)
    teeth = _packed(
        np.array([given[name] for name in model.names[: len(given)]]).reshape(len(given), len(firsts))
    )
    order = np.argsort(teeth)
    of_rows = order.take(np.searchsorted(teeth, _packed(table.values[: len(given)]), sorter=order))
    parts = np.split(numbers, np.cumsum([own.shape[1] for own in cells])[:-1])
    reaches = (_reach(own, ends, len(firsts)) for own, ends in zip(parts, sides, strict=True))
    return table, [reach.take(of_rows, axis=1) for reach in reaches]


def _reach(numbers: Indexes, sides: Floats, size: int) -> Reach:
    reach = np.full((len(sides), size), np.nan)
    for fold, row, own in zip((np.fmin, np.fmax) * 2, reach, sides, strict=True):
        fold.at(row, numbers, own)
    return reach


def _packed(columns: np.ndarray) -> np.ndarray:
    """Each column as one value, which can be sorted and compared. A family of parts alone has no rows."""
    rows = np.zeros((columns.shape[1], len(columns) + 1), dtype=np.int32)
    rows[:, 1:] = columns.T
    return rows.view(f"V{4 * rows.shape[1]}").ravel()
