"""Checks a requirement against the rules, and turns it into problems for an engine."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from configurator.inputs.keys import builtin_keys
from configurator.inputs.mappings import USUAL_STAGES
from configurator.inputs.requirement import Requirement
from configurator.problem.facts import Facts
from configurator.problem.library import Library
from configurator.problem.loads import LoadCase
from configurator.problem.measures import RATIO_ERROR, UNCHECKED_JOINTS, ranking_order
from configurator.problem.model import JUST_UNDER_ONE, LARGEST_RATIO, Problem, Window
from configurator.problem.motors import Motors, motors_for
from configurator.problem.names import with_known_names
from configurator.problem.stage import SPEED, StageModel

MOST_STAGES = USUAL_STAGES  # that are searched unasked
LONGEST_DRIVE = int(builtin_keys()["stages"].range[1])


class Plan:
    """The searches that answer one requirement."""

    def __init__(
        self,
        library: Library,
        requirement: Requirement,
        *,
        waived: frozenset[str] = frozenset(),
        line_torque_nm: float | None = None,
        line_continues: bool = False,
    ) -> None:
        self.library = library
        self.requirement = requirement = with_known_names(library, requirement)
        asked = requirement.families
        self.families = [f for f in library.families.values() if (f.name in asked if asked else f.is_default)]
        self._waived = waived
        self._sides: list[tuple[Facts, Window, list[StageModel]]] = []
        self.motors = motors = motors_for(library.catalog, requirement)
        self._searched = motors.searched(requirement) if motors else requirement
        self._followers: dict[Facts, list[StageModel]] = {}
        self._line: dict[str, Any] = {"line_torque_nm": line_torque_nm, "line_continues": line_continues}
        self._all_facts: dict[tuple[bool, bool], Facts] = {}
        for increaser, window in _windows(self._searched):
            self._sides.append((self._facts(increaser, None), window, self._bound(increaser, motors)))
        self._problems: dict[int, list[Problem]] = {}
        self._check_needs()

    def _facts(self, increaser: bool, motors: Motors | None) -> Facts:
        key = (increaser, motors is None)
        if key not in self._all_facts:
            book = self.library.book
            self._all_facts[key] = Facts(
                self.requirement, book, increaser=increaser, motors=motors, **self._line
            )
        return self._all_facts[key]

    def _bound(self, increaser: bool, motors: Motors | None) -> list[StageModel]:
        senses = (increaser, not increaser) if self.requirement.mixed_stages else (increaser,)
        facts = [self._facts(sense, motors) for sense in senses]
        bound = (self.library.stage_model(family, each) for each in facts for family in self.families)
        return [model.waiving(self._waived) for model in bound if model]

    @property
    def models(self) -> list[StageModel]:
        return [model for _, _, models in self._sides for model in models]

    @property
    def side_facts(self) -> list[Facts]:
        """The facts behind each of `problems`."""
        return [facts for facts, _, _ in self._sides]

    @property
    def stage_counts(self) -> range:
        stages = self.requirement.stages
        return range(stages.min, stages.max + 1) if stages else range(1, MOST_STAGES + 1)

    def load_figures(self) -> dict[str, float]:
        """The service factor, and the loads that follow from the requirement alone. NaN if they do not."""
        return self.shared_values(("service_factor", "corrected_output_torque_nm", "output_overhung_load_n"))

    def shared_values(self, names: Sequence[str]) -> dict[str, float]:
        return self.library.shared_values(self._sides[0][0], names)

    def problems(self, stages: int) -> list[Problem]:
        """One problem, or two if the range of ratios takes in both reducers and increasers."""
        if stages not in self._problems:
            self._problems[stages] = [self._problem(stages, *side) for side in self._sides]
        return self._problems[stages]

    def _problem(self, stages: int, facts: Facts, window: Window, models: list[StageModel]) -> Problem:
        asked, increaser = self._searched, bool(facts.circumstances["increaser"])
        on_mains = bool(self.motors and self.motors.mains_rpm)
        is_controlled = bool(self.motors and not on_mains and asked.output_speed)
        if self.motors and stages > 1:
            if facts not in self._followers:
                self._followers[facts] = self._bound(increaser, None)
            models = [*models, *self._followers[facts]]
        if self.motors and is_controlled:  # no higher ratio is within any motor's top speed
            most = self.motors.top_rpm / (asked.output_speed or 1) * (1 + 1e-9)
            window = window._replace(high=max(Fraction(most), window.low)) if most < window.high else window
        chaining = [f for f in self.families if f.chains and (asked.compound_chains or not f.is_compound)]
        usable = tuple(model for model in models if stages == 1 or model.family in chaining)
        drive = self.library.drive_model(facts, usable, stages, self._waived)
        at_output = is_controlled or (asked.input_speed is None and asked.output_speed is not None)
        stated_rpm = asked.output_speed if at_output else asked.input_speed
        speed_rpm = stated_rpm or drive.outputs["reference_speed_rpm"].payload
        load = LoadCase(speed_rpm, at_output, asked.output_torque, asked.input_power)
        has_unchecked_joints = not all(model.costs[UNCHECKED_JOINTS].equals(0) for model in usable)
        return Problem(
            usable,
            stages,
            drive,
            window,
            increaser,
            _target(asked),
            load,
            ranking_order(asked.rank_by, has_unchecked_joints=has_unchecked_joints, on_mains=on_mains),
            bool(facts.circumstances["has_speed"]),
        )

    def _check_needs(self) -> None:
        asked, currencies = self.requirement, self.library.catalog.currencies
        has_speed = self._sides[0][0].circumstances["has_speed"]
        rated_by_speed = (SPEED in node.variables for model in self.models for node in model.conditions)
        if asked.output_torque is not None and not has_speed and any(rated_by_speed):
            raise asked.error("output_torque", "a torque needs a speed", "Add input_speed or output_speed.")
        if not self._sides[0][0].circumstances["has_torque"]:
            if asked.rank_by == "margin":
                raise asked.error("rank_by", "a margin needs a load", "Add output_torque and a speed.")
            if asked.limits.margin is not None:
                raise asked.error("limits.margin", "a margin needs a load", "Add output_torque and a speed.")
        field = (
            "rank_by"
            if asked.rank_by == "price"
            else "limits.price"
            if asked.limits.price is not None
            else None
        )
        # Some further series come with prices, which give way to the user's unless they are asked for.
        shelves = {part.choices.shelf for model in self.models for part in model.parts}
        own = frozenset().union(*(shelf.currencies for shelf in shelves))
        currencies = currencies | own if asked.currency else currencies or own
        if field and not currencies:
            raise asked.error(field, "no prices are loaded", "Give a price list with --catalog.")
        if currencies and (
            asked.currency not in currencies if asked.currency else field and len(currencies) > 1
        ):
            raise asked.error(
                "currency",
                f"the prices are in {', '.join(sorted(currencies))}",
                "Name one of these as `currency`.",
            )


def _target(asked: Requirement) -> Fraction | None:
    """What the ratio error is measured from. A range has none, unless designs are ranked by it."""
    ends = [end for end in asked.ratio_window if end is not None]
    if asked.target_ratio is None and asked.rank_by == RATIO_ERROR and ends:
        return sum(ends, Fraction(0)) / len(ends)
    return asked.target_ratio


def _windows(requirement: Requirement) -> list[tuple[bool, Window]]:
    low, high = requirement.ratio_window
    target = requirement.target_ratio
    if target is not None:
        return [(target < 1, Window(max(low or 0, 1 / LARGEST_RATIO), high or LARGEST_RATIO))]  # type: ignore[arg-type]
    high = high or LARGEST_RATIO
    low = low or (1 / LARGEST_RATIO if high < 1 else Fraction(1))
    if low >= 1 or high <= 1:
        return [(low < 1, Window(low, high))]
    return [(False, Window(Fraction(1), high)), (True, Window(low, JUST_UNDER_ONE))]
