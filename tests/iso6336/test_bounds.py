"""What the load formulas declare to the search, held against random values within random bounds."""

from itertools import combinations, product

import numpy as np
import pytest

from configurator.rules.graph import Graph
from configurator.rules.intervals import Box, Span
from configurator.rules.vector import Frame

ROWS = 20_000
# Flank and root limits, pitch and mesh terms, relief, stiffness, twist, errors, running in, stated KHβ,
# pitch load, total contact ratio, the caps on KHα and KFα, and the exponent of KFβ.
MESH = [
    *[(30, 3000), (30, 3000), (0.1, 200), (0.001, 0.3), None, (8, 25), (1e-4, 0.05), (2, 30), (2, 15)],
    *[(0.05, 0.35), None, (30, 400), (1.1, 4), (1.05, 3), (1.05, 3), (0.69, 0.99)],
]
ARGUMENTS = {
    "least_face": [(50, 1e5), (4, 20), (20, 80), *MESH],
    "line_load_usage": [(3, 2000), *MESH],
    "dynamic_line_load": [(3, 2000), (0.1, 200), (0.001, 0.3), None],
    "face_line_load": [(3, 2000), *MESH[5:10]],
    "transverse_line_load": [(3, 2000), *MESH[11:14]],
}


@pytest.mark.parametrize("name", ARGUMENTS)
@pytest.mark.parametrize("width", [1.01, 1.3])
def test_the_bounds_hold_every_value(name, width):
    random, graph, values, bounds = np.random.default_rng(1), Graph(), {}, {}
    for place, ends in enumerate(ARGUMENTS[name]):
        own = np.exp(random.uniform(*np.log(ends), ROWS)) if ends else np.zeros(ROWS)
        low, high = (
            np.clip(own * width ** (sign * random.random(ROWS)), *ends or (0, 0)) for sign in (-1, 1)
        )
        values[str(place)], bounds[str(place)] = own, Span.between(low, high)
    node = graph.call(name, *map(graph.free_variable, values))
    span, exact = Box(Frame(ROWS, {}), bounds).span(node), Frame(ROWS, values).numbers(node)
    assert (span.low <= exact).all()
    assert (exact <= span.high).all()
    assert np.median(span.low / exact) > 0.5


@pytest.mark.parametrize("name", ARGUMENTS)
def test_an_argument_that_may_be_anything_claims_nothing(name):
    """The slopes hold for positive figures only, and a wide cell's bounds may reach far below zero."""
    graph = Graph()
    values = {str(place): np.mean(ends or 0) for place, ends in enumerate(ARGUMENTS[name])}
    node = graph.call(name, *map(graph.free_variable, values))
    exact = Frame(1, values).numbers(node)
    for open_ones, least in product(combinations(values, 2), (-1e99, 0)):
        bounds = dict.fromkeys(open_ones, Span.between(least, 1e99))
        span = Box(Frame(1, values), bounds).span(node)
        assert span.low <= exact <= span.high
