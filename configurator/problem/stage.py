"""One family, bound to a requirement: whole-number variables, and conditions on them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import field, replace
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np

from configurator.catalog import Part
from configurator.frozen import frozen
from configurator.problem.made_to_order import Cut, Phrases
from configurator.problem.parts import Figure, PartChoices
from configurator.problem.prices import PriceList
from configurator.problem.stand_ins import StandIns
from configurator.rules.book import Family
from configurator.rules.bound import BoundRule, BoundWording
from configurator.rules.graph import Graph
from configurator.rules.nodes import Floats, Indexes, Node, conjuncts
from configurator.rules.scalar import Point
from configurator.rules.scope import Scope
from configurator.rules.specs import ShownSpec

# What a stage learns only from its place in a drive.
SPEED, TORQUE, IS_FIRST, IS_LAST = "input_speed_rpm", "output_torque_nm", "is_first", "is_last"
PLACEMENT = frozenset((SPEED, TORQUE, IS_FIRST, IS_LAST))
LIST_INDEX = "index"
_KEPT_POINTS = 32

Values = tuple[int, ...]
"""A value for each variable of a family, in order."""


@frozen(eq=False)
class Variable:
    """A choice among ascending whole numbers: the values themselves, or positions in `labels`."""

    name: str
    domain: Floats
    labels: Sequence[Figure] | None = None

    def label(self, value: int) -> Figure:
        return value if self.labels is None else self.labels[value]


@frozen(eq=False)
class PartVariable:
    """The choice of a part. Its value is a position in `choices`, and fixes the variables in `implies`."""

    role: str
    name: str
    choices: PartChoices
    implies: Mapping[str, Floats]
    quantity: Node
    is_listed: Node
    cut: Cut | None = None  # if some of the choices are made to order

    def matching(self, values: Mapping[str, int], among: Indexes | None = None) -> list[int]:
        """The choices whose size agrees with the variables."""
        choices: Indexes = np.arange(len(self.choices)) if among is None else among
        for name, implied in self.implies.items():
            choices = choices[implied[choices] == values[name]]
        return list(choices.tolist())


@frozen(eq=False)
class ReportList:
    count: Node
    value: Node


@frozen(eq=False)
class Connection:
    """The catalog connections that could go on the output, lightest first."""

    model: StageModel
    options: Sequence[Values]
    chosen: Node  # a position in `options`


@frozen(eq=False)
class MotorEnd:
    """The motor of a first stage. It is the last of the stage's parts."""

    scope: Scope  # of the `motor` template
    choices: PartChoices
    # Where the mains fix its speed, the stage's `numerator` and `denominator` also make up for that speed.
    gear_ratio: tuple[Node, Node]
    speed: Node

    def part(self, values: Values) -> Part:
        return self.choices.shelf.parts[values[-1]]


@frozen(eq=False)
class StageModel:
    family: Family
    scope: Scope
    variables: tuple[Variable, ...]  # the family's own, and then one for each part
    parts: tuple[PartVariable, ...]
    rules: tuple[BoundRule, ...]
    numerator: Node  # of the signed ratio
    denominator: Node
    working_efficiency: Node
    scores: Mapping[str, Node]
    costs: Mapping[str, Node]
    terms: Mapping[str, Node]  # what drive rules ask of a stage; absent if the family lacks a name
    outputs: Mapping[str, Node]  # the figures of a result
    report: Mapping[str, Node | ReportList | Mapping[str, Node]]
    shown: Mapping[str, tuple[Node, ShownSpec]]  # the details that a table of designs shows, and where
    order: Phrases
    label: BoundWording | None
    idea: tuple[Node, ...]
    notes: tuple[str, ...]
    connection: Connection | None
    increaser: bool  # whether this stage is driven from its slow side
    prices: PriceList | None
    stand_ins: Mapping[int, StandIns]  # by the role's place in `parts`
    motor: MotorEnd | None = None
    workspace: dict[Any, Any] = field(default_factory=dict)  # for engines to keep their own work in

    @property
    def graph(self) -> Graph:
        return self.scope.graph

    @property
    def gear_parts(self) -> tuple[PartVariable, ...]:
        """Those of the family's roles."""
        return self.parts[:-1] if self.motor else self.parts

    def gear_ratio(self, point: Point) -> Fraction:
        """Signed; 0 if the stage has none."""
        nodes = self.motor.gear_ratio if self.motor else (self.numerator, self.denominator)
        top, bottom = map(point.value, nodes)
        return Fraction(int(top), int(bottom)) if abs(bottom) > 0 and top == top else Fraction(0)

    @property
    def currency(self) -> str | None:
        return self.prices.currency if self.prices else None

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(variable.name for variable in self.variables)

    @cached_property
    def conditions(self) -> tuple[Node, ...]:
        """Everything that a valid stage meets."""
        verdicts = (rule.shortcut or rule.verdict for rule in self.rules if rule.rejects)
        return tuple(dict.fromkeys(part for verdict in verdicts for part in conjuncts(verdict)))

    @cached_property
    def exact_conditions(self) -> tuple[Node, ...]:
        """The placed conditions, and in full the rules that engines take a shortcut through."""
        in_full = (r.verdict for r in self.rules if r.rejects and r.shortcut not in (None, r.verdict))
        return (*self.placed_conditions, *in_full)

    @property
    def is_slowly_rated(self) -> bool:
        """Only slow rules are given shortcuts."""
        return len(self.exact_conditions) > len(self.placed_conditions)

    @cached_property
    def own_conditions(self) -> tuple[Node, ...]:
        """The conditions that hold or fail wherever the stage stands in a drive."""
        return tuple(node for node in self.conditions if node.variables.isdisjoint(PLACEMENT))

    @cached_property
    def placed_conditions(self) -> tuple[Node, ...]:
        return tuple(node for node in self.conditions if not node.variables.isdisjoint(PLACEMENT))

    @cached_property
    def structural_conditions(self) -> tuple[Node, ...]:
        structural = {
            part for rule in self.rules if rule.rule.spec.structural for part in conjuncts(rule.verdict)
        }
        return tuple(node for node in self.own_conditions if node in structural)

    @cached_property
    def live_rules(self) -> tuple[BoundRule, ...]:
        """Without the rules that the requirement alone settles in every design's favour."""
        return tuple(rule for rule in self.rules if not rule.verdict.equals(1))

    @property
    def is_unit(self) -> bool:
        return self.outputs["is_unit"].equals(1)

    @property
    def is_rated_by_speed(self) -> bool:
        return SPEED in self.outputs["allowable_nm"].variables

    def point(self, values: Values) -> Point:
        """The stage with these values. The last few are kept, as a form shows much the same ones again."""
        point = self._points.get(values)
        if point is None:
            if len(self._points) >= _KEPT_POINTS:
                self._points.clear()
            point = self._points[values] = Point(dict(zip(self.names, map(float, values), strict=True)))
        return point

    @cached_property
    def _points(self) -> dict[Values, Point]:
        return {}

    def admits(self, values: Values) -> bool:
        """Whether every value is in its domain, and every part has the size that the variables say."""
        by_name = dict(zip(self.names, values, strict=True))
        return all(
            value in variable.domain for variable, value in zip(self.variables, values, strict=True)
        ) and all(
            implied[by_name[part.name]] == by_name[name]
            for part in self.parts
            for name, implied in part.implies.items()
        )

    def waiving(self, rule_ids: frozenset[str]) -> StageModel:
        """The same family without some rules. Used to find out why nothing is valid."""
        if not rule_ids:
            return self
        kept = tuple(rule for rule in self.rules if rule.id not in rule_ids or rule.verdict.equals(1))
        return self if len(kept) == len(self.rules) else replace(self, rules=kept, workspace={})
