"""Finds the best drive to buy, to build from stock gears and to make, each within a fixed effort."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from configurator.designs.building import build_design
from configurator.designs.result import Design, Result
from configurator.designs.search import Outcome
from configurator.engines.interface import Control
from configurator.engines.listing import kept_table
from configurator.errors import InputError
from configurator.explain.probing.inquiry import confirmed_in
from configurator.explain.probing.oracle import Oracle
from configurator.explain.recommending.reasons import Way, reason, way_of
from configurator.inputs.requirement import Requirement
from configurator.problem.judge import Assessment
from configurator.problem.measures import (
    COUNT_SCALE,
    MOTOR_POWER,
    OVERSIZE,
    RATIO_ERROR,
    RESERVATIONS,
    SIMPLICITY,
)
from configurator.problem.model import Problem
from configurator.problem.names import ADVISING_APPLICATION, as_advised
from configurator.problem.planning import MOST_STAGES, Plan

__all__ = ["Adviser", "of_line_shaft"]

_MOST = 3
_LOOKED_AT = 30
_LARGER_MOTOR = 2.5
_STEPS_EACH, _STEPS_IN_ALL = 400, 2_500
_ORDER = (SIMPLICITY, RESERVATIONS, "mass", OVERSIZE, "outer_diameter", RATIO_ERROR)


class Adviser:
    """Made before the full search, so that a single unit is found even if that search uses up the time."""

    def __init__(self, plan: Plan, control: Control) -> None:
        self._own, self._control = plan, control
        self._oracle = Oracle(control, _STEPS_EACH, _STEPS_IN_ALL)
        asked = plan.requirement
        advised = None if control.must_stop else as_advised(plan.library, asked)
        self._plan = _plan_if_possible(plan, advised) or plan
        has_own_order = "rank_by" in asked.model_fields_set or (
            asked.application and asked.rank_by != SIMPLICITY
        )
        self._order = None if has_own_order else _ORDER
        # Whoever states teeth or modules wants gears, and a unit would meet such keys by having none.
        gear_keys = (key.name for key in asked.records.members() if key.group == asked.records["teeth"].group)
        self._wants_gears = self._plan is not plan and not asked.model_fields_set.isdisjoint(gear_keys)
        self._units = self._search(Way.BUY, 1)

    def without_search(self) -> list[Design]:
        """The recommendations, if units come first whatever the full search finds. Otherwise none."""
        if self._order and not self._units:
            self._units = self._search(Way.BUY, 2)
        if not (self._units and self._order):
            return []
        return _with_reasons(self._choose(self._candidates(Outcome(""))))

    def after(self, outcome: Outcome) -> tuple[list[Design], list[str]]:
        """The recommendations and their notes, given the search of the requirement itself."""
        chosen = self._choose(self._candidates(outcome))
        notes = (note for each in chosen for stage in each.stages for note in stage.model.notes)
        return _with_reasons(chosen), [*self._notes(chosen), *notes]

    def _notes(self, chosen: Sequence[Assessment]) -> Iterator[str]:
        if self._plan is not self._own and not all(map(self._is_usual, chosen)):
            percent = float(self._plan.requirement.ratio_tolerance * 100)
            within = f", within {percent:g}% of the ratio" * bool(self._plan.requirement.target_ratio)
            yield (
                f"The recommendations are as for `application: {ADVISING_APPLICATION}`{within}. "
                "State an application to count and rank such drives too."
            )

    def _candidates(self, outcome: Outcome) -> list[Assessment]:
        found = [*self._units]
        if self._plan is self._own and (
            self._order is None or (outcome.is_complete and outcome.count <= len(outcome.best) <= _LOOKED_AT)
        ):
            found += map(outcome.assess, outcome.best[:_LOOKED_AT])
            if outcome.best and outcome.is_proven and not self._plan.requirement.application:
                return found
        leader = outcome.assess(outcome.best[0]) if outcome.best else None
        leader = confirmed_in(self._plan, leader) if leader and self._plan is not self._own else leader
        fewest = min((outcome.judges[index].problem.stages for index in outcome.fruitful), default=1)
        for way in Way:
            for stages in range(2 if way is Way.BUY else 1, MOST_STAGES):
                is_barren = self._plan is self._own and stages < fewest
                if not (is_barren or any(way_of(each) is way for each in found)):
                    found += self._search(way, stages, has_leader=bool(leader and way_of(leader) is way))
        found += filter(None, [leader])
        for stages in range(2, MOST_STAGES + 1):
            found = found or self._search(None, stages)
        # What nobody builds is still the best there is, if nothing else is valid.
        return found or [outcome.assess(entry) for entry in outcome.best[:1]]

    def _search(self, way: Way | None, stages: int, *, has_leader: bool = False) -> list[Assessment]:
        """With no `way`, chains of units with gears too."""
        sourcing = self._plan.requirement.sourcing
        if (
            self._control.must_stop
            or stages not in self._plan.stage_counts
            or (way is Way.BUY and self._wants_gears)
        ):
            return []
        if way and sourcing == ("stock" if way is Way.MAKE else "custom"):
            return []
        plan = self._plan
        if sourcing == "any" and way is not Way.BUY:
            plan = Plan(
                plan.library, plan.requirement.changed({"sourcing": "custom" if way is Way.MAKE else "stock"})
            )
        pieces = filter(None, (self._piece(problem, way, has_leader) for problem in plan.problems(stages)))
        if way not in (Way.STOCK, Way.MAKE):
            return [each for piece in pieces for each in self._usable(plan, piece, _LOOKED_AT)]
        return [each for piece in pieces for each in islice(self._first_usable(plan, piece), 1)]

    def _first_usable(self, plan: Plan, piece: Problem) -> Iterator[Assessment]:
        found = self._oracle.best_few(piece, 1).found
        yield from self._confirmed(plan, found)
        if found and plan is not self._plan:  # the first of another plan may not be confirmed
            yield from self._usable(plan, piece, _LOOKED_AT)

    def _usable(self, plan: Plan, piece: Problem, limit: int) -> Iterator[Assessment]:
        return self._confirmed(
            plan, self._oracle.best_few(piece, limit, one_of_a_kind=plan is self._plan).found
        )

    def _confirmed(self, plan: Plan, found: Sequence[Assessment]) -> Iterator[Assessment]:
        own = (each if plan is self._plan else confirmed_in(self._plan, each) for each in found)
        return (each for each in own if each and self._will_check(each))

    def _piece(self, problem: Problem, way: Way | None, has_leader: bool) -> Problem | None:
        models = [model for model in problem.models if way is None or model.is_unit == (way is Way.BUY)]
        large = [model for model in models if kept_table(model, problem.side(model), self._control) is None]
        if problem.stages > 1:  # chains of the families with the most choices would use up all the effort
            fewest = min((len(model.variables) for model in large), default=0)
            models = [model for model in models if model not in large or len(model.variables) == fewest]
        # A large family is listed again only if the full search has nothing to show for it.
        # The leader of stock gears may have a motor that counts against it, though.
        if not models or (large and has_leader and not (self._plan.motors and way is Way.STOCK)):
            return None
        window = problem.window
        if self._plan is not self._own and way in (Way.STOCK, Way.MAKE):
            window = next(own.window for own in self._own.problems(1) if own.increaser == problem.increaser)
        return replace(problem, models=tuple(models), window=window, order=self._order or problem.order)

    def _is_usual(self, design: Assessment) -> bool:
        return all(stage.model.family in self._own.families for stage in design.stages)

    def _will_check(self, design: Assessment) -> bool:
        """A drive of the requirement's own families is judged by that alone: by its tolerance, for one."""
        return self._plan is self._own or not self._is_usual(design) or bool(confirmed_in(self._own, design))

    def _choose(self, candidates: list[Assessment]) -> list[Assessment]:
        """The best of each way, and in the room that is left the best units of other types."""
        ordered = sorted(candidates, key=lambda each: each.costs(self._order or each.problem.order))
        firsts: dict[object, Assessment] = {}
        for each in ordered:
            firsts.setdefault(way_of(each), each)
        chosen = list(firsts.values())
        if bought := firsts.get(Way.BUY):
            simplicity, reservations = bought.costs((SIMPLICITY, RESERVATIONS))
            types = {_types(bought)}
            for each in (each for each in ordered if way_of(each) is Way.BUY and _types(each) not in types):
                own = each.costs((SIMPLICITY, RESERVATIONS))
                if own[0] <= simplicity and own[1] <= reservations + COUNT_SCALE:
                    chosen.append(each)
                    types.add(_types(each))
        # Saving a gearhead is no reason to buy a far larger motor.
        power = [each.costs((MOTOR_POWER,))[0] for each in chosen]
        chosen = [each for each, own in zip(chosen, power, strict=True) if own <= _LARGER_MOTOR * power[0]]
        return sorted(chosen[:_MOST], key=ordered.index)


def _with_reasons(chosen: Sequence[Assessment]) -> list[Design]:
    designs = list(map(build_design, chosen))
    pairs = zip(designs, chosen, strict=True)
    return [replace(design, reason=reason(design, way_of(each), designs[0])) for design, each in pairs]


def _types(design: Assessment) -> frozenset[str]:
    return frozenset(stage.model.family.name for stage in design.stages)


def _plan_if_possible(plan: Plan, advised: Requirement | None) -> Plan | None:
    try:
        return Plan(plan.library, advised) if advised else None
    except InputError:  # such as a torque without a speed, which only the wider search would need
        return None


def of_line_shaft(result: Result) -> Result:
    """A line has a unit at each take-off, so there is no trade to show."""
    first: list[Design] = [replace(each, reason=reason(each, Way.BUY, each)) for each in result.designs[:1]]
    return replace(result, recommended=first)
