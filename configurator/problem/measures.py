"""What designs are ranked by. Each measure becomes a whole-number cost, so all engines break ties alike."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

import numpy as np

from configurator.frozen import frozen
from configurator.rules.bound import BoundRule
from configurator.rules.graph import Graph
from configurator.rules.nodes import Node

RATIO_ERROR = "ratio_error"
RATIO_ERROR_SCALE = 1e10
_FINELY_RANKED = 100
# These two are counts, and come before the measure asked for: the second among the unverified only.
UNCHECKED_JOINTS, DOUBT = "unchecked_joints", "doubt"
COUNT_SCALE = 1e4
SIMPLICITY, OVERSIZE, RESERVATIONS = "simplicity", "oversize", "reservations"
MOTOR_POWER, BULK = "motor_power", "bulk"
# An unknown figure ranks behind every known one. Three of these still add up exactly in a float.
UNKNOWN_COST = 1e15
LARGEST_COST = 1e14
PARETO_MEASURES = ("mass", "outer_diameter", RATIO_ERROR, "margin")


@frozen
class Measure:
    """A figure of one stage. Lower is better. `DriveModel.costs` has what a drive may cost beyond it."""

    value: str  # its name in a family's scope
    scale: float  # cost units for each unit of score
    adds_up: bool  # otherwise the worst stage sets the drive's cost
    is_count: bool = False  # of a few points, where most designs tie

    def combine(self, first: Any, second: Any) -> Any:
        return first + second if self.adds_up else np.maximum(first, second)

    def score(self, graph: Graph, value: Node) -> Node:
        if self.value == "efficiency":
            return graph.apply("negate", graph.call("log", value))
        return graph.apply("negate", value) if self.value == "margin" else value

    def cost(self, graph: Graph, score: Node) -> Node:
        scaled = graph.apply("multiply", score, graph.constant(self.scale))
        capped = graph.call("min", scaled, graph.constant(LARGEST_COST))
        capped = graph.call("max", capped, graph.constant(-LARGEST_COST))
        return graph.first_known(graph.call("round", capped), graph.constant(UNKNOWN_COST))


MEASURES = {
    "mass": Measure("mass_with_connection_kg", 1e9, adds_up=True),
    "outer_diameter": Measure("outer_diameter_mm", 1e6, adds_up=False),
    "efficiency": Measure("efficiency", 1e10, adds_up=True),
    "margin": Measure("margin", 1e6, adds_up=False),
    "price": Measure("least_price", 1e4, adds_up=True),
    SIMPLICITY: Measure("simplicity", COUNT_SCALE, adds_up=True, is_count=True),
    BULK: Measure("bulk_kg", 1e9, adds_up=True),
    OVERSIZE: Measure("oversize", 1e6, adds_up=False),
    RESERVATIONS: Measure("reservations", COUNT_SCALE, adds_up=True, is_count=True),
    MOTOR_POWER: Measure("motor_power_kw", 1e6, adds_up=True),
    UNCHECKED_JOINTS: Measure("unchecked_joints", COUNT_SCALE, adds_up=True, is_count=True),
    DOUBT: Measure("doubt", COUNT_SCALE, adds_up=True, is_count=True),
}


def ranking_order(rank_by: str, *, has_unchecked_joints: bool, on_mains: bool = False) -> tuple[str, ...]:
    """The measure asked for, and then those that break its ties."""
    if rank_by == SIMPLICITY:  # which counts unchecked joints itself
        # A motor that is too large costs energy for life, so it comes before the mass.
        return (SIMPLICITY, *[MOTOR_POWER] * on_mains, BULK, OVERSIZE, "outer_diameter", RATIO_ERROR)
    first = (UNCHECKED_JOINTS, rank_by) if has_unchecked_joints else (rank_by,)
    return tuple(dict.fromkeys((*first, "mass", "outer_diameter", RATIO_ERROR)))


def doubt(graph: Graph, rules: Iterable[BoundRule]) -> Node:
    """Points for each rule with an unknown outcome: 1 up to half of what probably holds, 2 up to all of it,
    and one more for each doubling. With no guess at what holds, 3. Coarse, so that mass still has a say.
    """
    points = []
    for rule in rules:
        if rule.rejects and rule.verdict.may_be_unknown:
            overload = rule.overload or graph.unknown
            if rule.needed and rule.allowed and not rule.overload:
                overload = graph.apply("divide", rule.needed, rule.allowed)
            overload = graph.call("max", graph.first_known(overload, graph.constant(2)), graph.constant(0.5))
            doublings = graph.apply("divide", graph.call("log", overload), graph.constant(math.log(2)))
            own = graph.apply("add", graph.call("ceil", doublings), graph.constant(2))
            points.append(graph.apply("if", graph.apply("known", rule.verdict), graph.constant(0), own))
    while len(points) > 1:  # in pairs, or a family with many rules would pass the limit on depth
        points = [graph.total(points[first : first + 2]) for first in range(0, len(points), 2)]
    return graph.total(points)


def ratio_error_cost(ratio: Any, target: float | None) -> Any:
    if target is None:
        return 0.0 * ratio
    cost = np.abs(ratio / target - 1) * RATIO_ERROR_SCALE
    # A clock train's errors differ by less than a unit. Elsewhere finer steps would only part equal ratios.
    return np.where(cost < _FINELY_RANKED, np.round(cost, 3), np.round(cost))
