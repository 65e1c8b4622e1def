"""Chooses how the stages of each family are held for a search of the best."""

from __future__ import annotations

import numpy as np

from configurator.engines.cells.clusters import Clusters
from configurator.engines.cells.groups import Space
from configurator.engines.cells.key import CostKey
from configurator.engines.cells.rating import Rater
from configurator.engines.cells.shape_cells import ShapeCells
from configurator.engines.cells.space import Cells, every_combination
from configurator.engines.cells.tables import Tables
from configurator.engines.interface import Control
from configurator.engines.listing import kept_table
from configurator.engines.placements import ANYWHERE
from configurator.problem.model import Problem
from configurator.problem.stage import StageModel
from configurator.rules.nodes import HUGE


def cells_for(rater: Rater, model: StageModel, control: Control) -> Space | None:
    """Of a family that has no kept table. None if even the widest cells are too many."""
    cells = Cells.of(model)
    problem, side = rater.problem, rater.problem.side(model)
    if not cells.has_few_roots:
        return None
    if cells.is_bounded_well:
        return cells
    if problem.stages == 1 and problem.has_narrow_window:
        shapes = ShapeCells.of(model, side, control)
        return shapes.within(problem.stage_window(model)) if shapes else cells
    if clusters := Clusters.of(model, side, control):
        inputs = [source.node(model) for source in rater.drive.inputs.values()]
        clusters.prepare([*(model.costs[name] for name in rater.key.measures), *inputs], control)
        return clusters
    return cells


def least_counts(problem: Problem, model: StageModel, key: CostKey, control: Control) -> float:
    """The least key of any such stage, going by the counts that lead the order, such as its simplicity."""
    name = ("least counts", problem.side(model), key.measures)
    if name not in model.workspace:
        table = kept_table(model, problem.side(model), control)
        if control.must_stop or not (table or Cells.of(model).has_few_roots):
            return -HUGE
        space = Tables([table]) if table else Cells.of(model)
        cells, least = every_combination(space.root_counts), HUGE
        if cells.shape[1]:
            view = space.view(cells, 0, is_rough=True) if isinstance(space, Cells) else space.view(cells, 0)
            keys = key.least(view.placed({}, ANYWHERE).least, by_counts=True)
            least = float(np.fmin.reduce(keys, axis=None, initial=HUGE))
        model.workspace[name] = least
    return float(model.workspace[name])
