"""The exact check. It shares no search code with any engine, and every design shown has passed it."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from enum import Enum
from fractions import Fraction
from functools import cached_property, lru_cache, reduce

from configurator.frozen import frozen
from configurator.problem.measures import MEASURES, RATIO_ERROR, ratio_error_cost
from configurator.problem.model import Candidate, Problem, StageKey
from configurator.problem.parts import Figure
from configurator.problem.stage import SPEED, StageModel
from configurator.rules.nodes import Node
from configurator.rules.scalar import Point


class Verdict(Enum):
    VALID = "valid"
    UNVERIFIED = "unverified"
    INVALID = "invalid"


def _verdict(point: Point, conditions: Iterable[Node]) -> Verdict:
    verdict = Verdict.VALID
    for condition in conditions:
        value = point.value(condition)
        if value == 0:
            return Verdict.INVALID
        if value != 1:
            verdict = Verdict.UNVERIFIED
    return verdict


@frozen
class JudgedStage:
    """What is true of a stage wherever it stands."""

    model: StageModel
    key: StageKey
    point: Point
    ratio: Fraction | None  # None if the output stands still, or the ratio is unknown
    verdict: Verdict


class _DriveInputs(Mapping[str, float]):
    """Each stage's contribution to the drive rules, computed when first needed."""

    def __init__(self, problem: Problem, stages: list[JudgedStage], points: list[Point]) -> None:
        self._inputs, self._stages, self._points = problem.drive.inputs, stages, points

    def __getitem__(self, name: str) -> float:
        source = self._inputs[name]
        return self._points[source.position].value(source.node(self._stages[source.position].model))

    def __iter__(self) -> Iterator[str]:
        return iter(self._inputs)

    def __len__(self) -> int:
        return len(self._inputs)


class Assessment:
    """One candidate drive, with every stage at its own speed and torque."""

    def __init__(self, problem: Problem, stages: list[JudgedStage]) -> None:
        self.problem = problem
        self.stages = stages
        self._sizes = [abs(float(stage.ratio or 1)) for stage in stages]

    @property
    def candidate(self) -> Candidate:
        return tuple(stage.key for stage in self.stages)

    def values_of(self, key: str) -> list[Figure]:
        """What the stages have for the variables that a requirement key sets."""
        return [
            variable.label(value)
            for stage in self.stages
            for variable, value in zip(stage.model.variables, stage.key.values, strict=True)
            if variable.name in stage.model.family.set_by(key)
        ]

    @cached_property
    def ratio(self) -> Fraction:
        return reduce(operator.mul, (stage.ratio or Fraction(0) for stage in self.stages))

    @cached_property
    def points(self) -> list[Point]:
        efficiencies = [stage.point.value(stage.model.working_efficiency) for stage in self.stages]
        points = []
        for position, stage in enumerate(self.stages):
            place = self.problem.load.placement(position, self._sizes, efficiencies)
            if motor := stage.model.motor:
                place[SPEED] = Point(place, stage.point).value(motor.speed)
            points.append(Point(place, stage.point))
        return points

    @property
    def gear_ratio(self) -> Fraction:
        """That of the gears alone. `ratio` also makes up for the speed of a motor on the mains."""
        if not self.stages[0].model.motor:
            return self.ratio
        return math.prod((stage.model.gear_ratio(stage.point) for stage in self.stages), start=Fraction(1))

    @cached_property
    def drive_point(self) -> Point:
        return Point(_DriveInputs(self.problem, self.stages, self.points))

    @cached_property
    def verdict(self) -> Verdict:
        verdicts = {stage.verdict for stage in self.stages}
        if Verdict.INVALID in verdicts or not self.problem.window.holds(abs(self.ratio)):
            return Verdict.INVALID
        for position, stage in enumerate(self.stages):
            if stage.model.exact_conditions:
                verdicts.add(_verdict(self.points[position], stage.model.exact_conditions))
        if not self.problem.drive.verdict.equals(1):
            verdicts.add(_verdict(self.drive_point, [self.problem.drive.verdict]))
        return next(v for v in (Verdict.INVALID, Verdict.UNVERIFIED, Verdict.VALID) if v in verdicts)

    def costs(self, measures: Iterable[str]) -> tuple[float, ...]:
        return tuple(map(self._cost, measures))

    def _cost(self, measure: str) -> float:
        if measure == RATIO_ERROR:
            return float(ratio_error_cost(math.prod(self._sizes), self.problem.target_float))
        own = (
            point.value(stage.model.costs[measure])
            for stage, point in zip(self.stages, self.points, strict=True)
        )
        cost = float(reduce(MEASURES[measure].combine, own))
        whole = self.problem.drive.costs.get(measure)
        return cost if whole is None else max(cost, self.drive_point.value(whole))


class Judge:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        sides = {model.increaser: model for model in problem.models}
        is_on_side = {sense: problem.side(model).holds for sense, model in sides.items()}
        # A closure, so that the cache holds no cycle through `self` and is freed with it.
        self.stage = lru_cache(maxsize=2048)(
            lambda key: _judge_stage(problem.models[key.model], key, is_on_side)
        )

    def assess(self, candidate: Candidate) -> Assessment:
        return Assessment(self.problem, [self.stage(key) for key in candidate])


def _judge_stage(
    model: StageModel, key: StageKey, is_on_side: Mapping[bool, Callable[[Fraction], bool]]
) -> JudgedStage:
    point = model.point(key.values)
    top, bottom = point.value(model.numerator), point.value(model.denominator)
    ratio = Fraction(int(top), int(bottom)) if abs(top) > 0 and abs(bottom) > 0 else None
    is_possible = model.admits(key.values) and ratio is not None and is_on_side[model.increaser](abs(ratio))
    verdict = _verdict(point, model.own_conditions) if is_possible else Verdict.INVALID
    return JudgedStage(model, key, point, ratio, verdict)
