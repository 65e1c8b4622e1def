"""Whatever a cell says of its stages holds for each of them, as worked out one by one."""

from functools import cache
from pathlib import Path

import numpy as np
import pytest
from random_requirements import SCALE

from configurator import load_requirement
from configurator.engines.cells import space as cell_spaces
from configurator.engines.cells.clusters import Clusters
from configurator.engines.cells.groups import RATIO, WORKING_EFFICIENCY, node_of
from configurator.engines.cells.shape_cells import ShapeCells
from configurator.engines.cells.space import Cells
from configurator.engines.cells.tables import Tables
from configurator.engines.interface import Control
from configurator.engines.listing import Listing, StageTable
from configurator.problem.library import Library
from configurator.problem.planning import Plan
from configurator.problem.stage import IS_FIRST, IS_LAST, SPEED, TORQUE
from configurator.rules.intervals import Span

ROWS = 400 * SCALE
MEASURES = ("mass", "margin", "simplicity", "doubt")
SMALL = {"sun": {"max": 20}, "planet": {"max": 30}, "pinion": {"max": 24}, "gear": {"max": 70}}
WAYS = {
    "jgma": {"sourcing": "any"},
    "iso6336": {"sourcing": "custom", "application": "general"},
}


@cache
def library(is_erratic):
    return Library([Path(__file__).parents[1] / "data" / "erratic_rules.yaml"] * is_erratic)


class Sample:
    """Stages of a family, each under a load of its own that is known only within a range."""

    def __init__(self, asked, is_erratic=False):
        asked = {"ratio": 5, "output_torque": 10, "input_speed": 100, "stages": 1} | asked
        problem = Plan(library(is_erratic), load_requirement(asked)).problems(1)[0]
        (self.model,) = problem.models
        self.side = problem.side(self.model)
        self.table = StageTable(Listing(self.model, self.side), 10**6, Control(), is_lazy=True)
        random = np.random.default_rng(1)
        self.rows = np.sort(random.integers(self.table.size, size=ROWS))
        self.values = dict(zip(self.model.names, self.table.values[:, self.rows], strict=True))
        self.ends = {IS_FIRST: 1.0, IS_LAST: 0.0}
        self.load = {SPEED: 10 ** random.uniform(0, 4, ROWS), TORQUE: 10 ** random.uniform(-1, 3.5, ROWS)}
        self.ranges = {
            name: Span.between(own / 2 ** random.random(ROWS), own * 2 ** random.random(ROWS))
            for name, own in self.load.items()
        }
        self.exact = self.table.frame(self.rows, ()).assuming(self.ends | self.load)

    def assert_bounded(self, view, checks, originals):
        """`originals` has the condition that each check's own was made from, where they differ."""
        view = view.placed(self.ends, self.ranges)
        for figure in (RATIO, WORKING_EFFICIENCY, *MEASURES):
            exact = self.exact.numbers(self.table.ratio if figure == RATIO else node_of(self.model, figure))
            slack = 1e-9 * np.abs(exact) + (figure in MEASURES)  # regrouping may round a cost the other way
            assert (view.least(figure) <= exact + slack).all(), figure
            assert (view.most(figure) >= exact - slack).all(), figure
        for check in checks:
            exact = self.exact.numbers(originals.get(check.condition, check.condition))
            for valid, holds in ((True, exact == 1), (False, exact != 0)):
                assert (view.passes(check, valid=valid) | ~holds).all()
                assert ((view.most_torque(check, valid=valid) >= self.load[TORQUE]) | ~holds).all()

    def bins(self, of_variables, depth):
        return [bins.of(self.values[name], depth) for name, bins in of_variables.items()]

    def shape_numbers(self, names, shapes):
        numbers = {shape: number for number, shape in enumerate(zip(*shapes.tolist(), strict=True))}
        return np.array([numbers[own] for own in zip(*(self.values[n].tolist() for n in names), strict=True)])


def originals(space, cells):
    return {space.regrouped(node): node for node in cells.other_conditions}


def made_to_order(family, method):
    return {"families": family, "modules": [0.8, 1, 1.25, 1.5, 2], "teeth": SMALL, **WAYS[method]}


@pytest.mark.parametrize("method", WAYS)
@pytest.mark.parametrize("family", ["spur_pair", "internal_pair", "planetary", "stepped_planetary"])
@pytest.mark.parametrize("hull_rows", [38_000, 400], ids=["looked up", "worked out"])
def test_cells_of_every_width(family, method, hull_rows, monkeypatch):
    monkeypatch.setattr(cell_spaces, "_MOST_HULL_ROWS", hull_rows)
    sample = Sample(made_to_order(family, method), is_erratic=method == "jgma")
    cells = Cells(sample.model)
    for depth in (0, 2, 4, 7):
        view = cells.view(np.array(sample.bins(cells.bins, depth)), depth)
        sample.assert_bounded(view, [*cells.quick_checks, *cells.checks], originals(cells, cells))


@pytest.mark.parametrize("method", WAYS)
def test_shapes_and_their_clusters(method, monkeypatch):
    monkeypatch.setattr("configurator.engines.cells.shapes._MOST_WHOLE_SHAPES", 0)
    sample = Sample(made_to_order("paradox", method))
    space = ShapeCells.of(sample.model, sample.side, Control())
    conditions, names = originals(space, space.cells), space.shapes.names
    for depth in range(space.finest + 1):
        cells = np.array([sample.shape_numbers(names, space.values), *sample.bins(space.outer, depth)])
        sample.assert_bounded(space.view(cells, depth), space.checks, conditions)
    clusters = Clusters(space)
    clusters.prepare([sample.model.costs[name] for name in MEASURES], Control())
    shapes = sample.shape_numbers(names, clusters._shapes.values)
    for depth, starts in enumerate(clusters._starts[:-1]):
        cells = np.array([np.searchsorted(starts, shapes, "right") - 1, *sample.bins(space.outer, depth)])
        sample.assert_bounded(clusters.view(cells, depth), clusters.checks, conditions)


@pytest.mark.parametrize("is_erratic", [False, True], ids=["plain", "erratic"])
@pytest.mark.parametrize("family", ["spur_pair", "stepped_planetary", "screw_pair", "worm_unit", "gearbox"])
def test_the_most_torque_of_listed_stages(family, is_erratic):
    sample = Sample({"families": family}, is_erratic)
    tables = Tables([sample.table])
    sample.assert_bounded(
        tables.view(sample.rows[None], 0), tables.checks, {tables.checks[0].condition: sample.table.verdict}
    )


def test_a_stock_pair_is_bounded_near_its_rating():
    """The bound is worth having: at one speed it is within a tenth of what the rules allow."""
    sample = Sample({"families": "planetary"})
    tables, fixed = Tables([sample.table]), sample.ends | {SPEED: 100.0, TORQUE: 1.0}
    most_nm = tables.view(sample.rows[None], 0).placed(fixed, {}).most_torque(tables.checks[0], valid=True)
    is_rated = sample.table.frame(sample.rows, ()).assuming(fixed).numbers(sample.table.verdict) == 1
    just_under = sample.table.frame(sample.rows, ()).assuming(fixed | {TORQUE: 0.9 * most_nm})
    assert is_rated.sum() > ROWS / 2
    assert (just_under.numbers(sample.table.verdict)[is_rated] == 1).all()
