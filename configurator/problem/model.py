"""What an engine is given: drives of a fixed number of stages, that reduce or that increase speed."""

from __future__ import annotations

from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from configurator.frozen import frozen
from configurator.problem.drive import DriveModel
from configurator.problem.loads import LoadCase
from configurator.problem.measures import DOUBT, RATIO_ERROR, UNCHECKED_JOINTS
from configurator.problem.stage import StageModel, Values
from configurator.rules.algebra import magnitude
from configurator.rules.graph import Graph
from configurator.rules.nodes import Node

# No gear drive comes near this, so it stands in for an open end of a range of ratios.
LARGEST_RATIO = Fraction(10**30)
JUST_UNDER_ONE = 1 - 1 / LARGEST_RATIO


class StageKey(NamedTuple):
    model: int  # a position in `Problem.models`
    values: Values


Candidate = tuple[StageKey, ...]


class Window(NamedTuple):
    """A range of unsigned ratios, with both ends included."""

    low: Fraction
    high: Fraction

    def holds(self, ratio: Fraction) -> bool:
        return self.low <= ratio <= self.high


@frozen(eq=False)
class Problem:
    models: tuple[StageModel, ...]
    stages: int
    drive: DriveModel
    window: Window
    increaser: bool
    target: Fraction | None
    load: LoadCase
    order: tuple[str, ...]  # the measures that rank designs, first the one asked for
    has_speed: bool  # otherwise the load's speed is only the one that ratings are quoted at

    @cached_property
    def is_mixed(self) -> bool:
        """Whether a stage may run against the drive's sense."""
        return any(model.increaser != self.increaser for model in self.models)

    @property
    def has_narrow_window(self) -> bool:
        """As for a ratio with a tolerance."""
        return self.window.high <= self.window.low * 1.5

    @property
    def measure(self) -> str:
        """The first figure that tells designs apart."""
        figures = (name for name in self.order if name != UNCHECKED_JOINTS)
        return next(name for name in figures if name != RATIO_ERROR or self.target)

    @property
    def unverified_order(self) -> tuple[str, ...]:
        return (DOUBT, *self.order)

    def side(self, model: StageModel) -> Window:
        """The ratios of a stage that reduces, or of one that increases. A 1:1 stage goes with the drive."""
        one = Fraction(1) if model.increaser == self.increaser else JUST_UNDER_ONE
        return Window(1 / LARGEST_RATIO, one) if model.increaser else Window(1 / one, LARGEST_RATIO)

    def stage_window(self, model: StageModel) -> Window:
        """The ratios that one such stage can have in these drives."""
        side = self.side(model)
        if self.stages == 1:
            return Window(max(self.window.low, side.low), min(self.window.high, side.high))
        if self.is_mixed:
            return side
        return Window(self.window.low, side.high) if self.increaser else Window(side.low, self.window.high)

    @property
    def target_float(self) -> float | None:
        return None if self.target is None else float(self.target)


def ratio_conditions(model: StageModel, window: Window) -> list[Node]:
    """Conditions that a stage within the window meets. A little loose; the exact test comes later."""
    graph = Graph()  # a graph of their own, so that a kept model does not grow with each request
    top, bottom = magnitude(graph, model.numerator), magnitude(graph, model.denominator)
    conditions = [
        graph.apply("less", graph.constant(0), side) for side in (top, bottom) if not side.is_positive
    ]
    if window.low > 1 / LARGEST_RATIO:
        scaled = graph.apply("multiply", graph.constant(float(window.low)), bottom)
        conditions.append(graph.apply("at_most", scaled, top))
    if window.high < LARGEST_RATIO:
        scaled = graph.apply("multiply", graph.constant(float(window.high)), bottom)
        conditions.append(graph.apply("at_most", top, scaled))
    return conditions
