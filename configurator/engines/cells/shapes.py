"""The combinations of a family's variables that pass its quick rules, by ratio. They are kept."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from configurator.engines.cases import cases
from configurator.engines.cells.space import Cells
from configurator.engines.enumeration import Enumeration
from configurator.engines.interface import Control, Uncounted
from configurator.problem.model import Window, ratio_conditions
from configurator.problem.stage import StageModel

_MOST_WHOLE_SHAPES, _MOST_SHAPES, _MOST_TRIALS = 300_000, 800_000, 8_000_000
_NEAR = 1e-6  # the ratios are kept in single precision


class Shapes:
    """If they would be too many, they leave out a variable that only scales the stage, such as its module."""

    def __init__(self, cells: Cells, listings: list[Enumeration], control: Control) -> None:
        self.names = listings[0].names
        ends = (int(end) for name in self.names for end in cells.bins[name].domain[[0, -1]])
        kind = np.result_type(*map(np.min_scalar_type, ends))
        chunks, ratios = [np.empty((len(self.names), 0), dtype=kind)], [np.empty(0, dtype=np.float32)]
        for frame in (frame for listing in listings for frame in listing.frames(control)):
            chunks.append(np.array([frame.variable(name) for name in self.names], dtype=kind))
            ratios.append(frame.numbers(cells.ratio).astype(np.float32))
        order = np.argsort(np.concatenate(ratios), kind="stable")
        self.values, self.ratios = np.hstack(chunks).take(order, axis=1), np.concatenate(ratios).take(order)

    @staticmethod
    def of(model: StageModel, side: Window, control: Control) -> Shapes | None:
        """None if there are too many."""
        key = ("shapes", side)
        if key not in model.workspace:
            cells = Cells.of(model)
            listings = next(_small_listings(cells, side), None)
            model.workspace[key] = listings and Shapes(cells, listings, Uncounted(control))
        shapes: Shapes | None = model.workspace[key]
        return shapes

    def within(self, window: Window) -> Any:
        """A row for each of `names`."""
        limits = np.array(
            [float(window.low) * (1 - _NEAR), float(window.high) * (1 + _NEAR)], dtype=np.float32
        )
        ends = np.searchsorted(self.ratios, limits)
        return self.values[:, slice(*ends)]


def _small_listings(cells: Cells, side: Window) -> Iterator[list[Enumeration]]:
    model, every = cells.model, set(cells.bins)
    conditions = [*cells.quick_conditions, *ratio_conditions(model, side)]
    scales = sorted(every - cells.ratio.variables, key=lambda name: (-len(cells.bins[name].domain), name))
    for names, most in ((every, _MOST_WHOLE_SHAPES), (every - set(scales[:1]), _MOST_SHAPES)):
        if names and cells.ratio.variables <= names:
            own = [node for node in model.own_conditions if node.variables <= names]
            listings = [Enumeration(model, case.conditions(conditions), names) for case in cases(own)]
            rows = sum(each.estimated_rows for each in listings)
            if rows <= most and sum(each.estimated_trials for each in listings) <= _MOST_TRIALS:
                yield listings
