"""Bounds the ratio, the loss and the cost in cells, and drops those in which a rule fails throughout."""

from __future__ import annotations

from typing import Any

import numpy as np

from configurator.engines.cells.checks import Check
from configurator.engines.cells.groups import (
    BEFORE,
    BOUND,
    EFFICIENCY,
    KEY,
    OTHERS,
    OUTWARDS,
    OWN,
    RATIO,
    WIDEN,
    WORKING_EFFICIENCY,
    Group,
    Space,
    View,
)
from configurator.engines.cells.key import CostKey
from configurator.engines.cells.places import Place, Ratios
from configurator.engines.cells.space import every_combination
from configurator.engines.cells.tables import Tables
from configurator.engines.drive_bounds import DriveRules, hull
from configurator.engines.interface import Control, StoppedError
from configurator.engines.sieve import Sieve
from configurator.problem.model import Problem
from configurator.problem.stage import SPEED, TORQUE
from configurator.rules.intervals import Span
from configurator.rules.nodes import Floats, Indexes, Mask
from configurator.rules.vector import in_every_row

_TRIALS_PER_REPORT = 32_000
_SIZE_OF_RATIO = 10


class Rater:
    def __init__(self, problem: Problem, key: CostKey, *, valid: bool) -> None:
        self.problem, self.key, self.valid = problem, key, valid
        self._uncounted = 0.0
        self.drive = DriveRules.of(problem.drive)
        self.ratios = Ratios(problem)
        self._quick_sieves: dict[Space, Sieve[Check | None]] = {}
        self._sieves: dict[tuple[Space, int], Sieve[Check]] = {}

    def count(self, trials: float, control: Control) -> None:
        """Tells the control of the effort, once it comes to something."""
        if control.must_stop:
            raise StoppedError
        self._uncounted += trials
        if self._uncounted >= _TRIALS_PER_REPORT:
            trials, self._uncounted = self._uncounted, 0
            control.spend(trials)

    def solves_for_load(self, space: Space) -> bool:
        """Whether one rating of a cell serves all its bands: the load sets no cost, and only a limit."""
        costs = (model.costs[name] for model in space.models for name in self.key.measures)
        is_slow = any(model.is_slowly_rated for model in space.models)
        return not is_slow and all(node.variables.isdisjoint((SPEED, TORQUE)) for node in costs)

    def has_bands(self, space: Space, position: int) -> bool:
        ratios = self.ratios
        return ratios.is_between(position) or (ratios.is_loose(position) and not self.solves_for_load(space))

    def roots(self, space: Space) -> Group:
        cells = every_combination(space.root_counts)
        windows = [self.problem.stage_window(model) for model in space.models]
        ratios = np.log([float(min(each.low for each in windows)), float(max(each.high for each in windows))])
        whole = np.array([[-np.inf, np.inf, *ratios + OUTWARDS.ravel(), 0, np.inf, *[-np.inf] * 3]]).T
        return self.sized(space, cells, 0, whole, np.zeros(cells.shape[1], dtype=np.intp))

    def sized(self, space: Space, cells: Indexes, depth: int, figures: Floats, owners: Indexes) -> Group:
        """With their own ratios. `figures` are those of the cells that they are parts of."""
        least, most = np.exp([figures[OWN][0].min(), figures[OWN][1].max()])

        def run(check: Check | None, view: View, _: Indexes) -> tuple[Any, None]:
            if check:
                return view.passes(check, valid=self.valid), None
            return (view.least(RATIO) <= most) & (view.most(RATIO) >= least), None

        if space not in self._quick_sieves:
            tests = [(None, _SIZE_OF_RATIO), *((check, check.size) for check in space.quick_checks)]
            self._quick_sieves[space] = Sieve(tests)
        view, places = self._quick_sieves[space].sift(
            space.view(cells, depth), np.ones(len(owners), dtype=bool), run, in_full=depth == space.finest
        )
        group = Group(space, cells.take(places, axis=1), figures.take(owners.take(places), axis=1))
        if not len(places):
            return group
        own = group.figures[OWN]
        with np.errstate(all="ignore"):
            np.maximum(own[0], np.log(view.least(RATIO)) - WIDEN, out=own[0])
            np.minimum(own[1], np.log(view.most(RATIO)) + WIDEN, out=own[1])
        if not depth:
            for row, end in zip(group.figures[EFFICIENCY], view.span(WORKING_EFFICIENCY), strict=False):
                row[:] = end
        # A cell with no stages has no bounds.
        return group.where((own[0] <= own[1]) & (group.figures[EFFICIENCY][0] > 0))

    def in_reach(self, group: Group, place: Place, ceiling: float) -> Group:
        """Those that the other stages can make up to the ratio, under the ceiling. Takes over the figures."""
        figures, before = group.figures, group.figures[BEFORE]
        self.ratios.narrow(figures, place)
        np.maximum(figures[OTHERS], place.others(group), out=figures[OTHERS])
        with np.errstate(invalid="ignore"):  # no key is known yet, and no others fit
            figures[BOUND] = self.key.combine(figures[OTHERS], figures[KEY])
        return group.where(
            (before[0] <= before[1]) & (figures[OTHERS] < np.inf) & (figures[BOUND] <= ceiling)
        )

    def placed(self, group: Group, depth: int, place: Place, ceiling: float) -> Group:
        """Takes over the group's figures."""
        group = self.in_reach(group, place, ceiling)
        if not len(group):
            return group
        space, figures = group.space, group.figures
        view = space.view(group.cells, min(depth, space.finest))
        is_by_power = self.problem.load.input_power_kw is not None
        # The least torque is what matters, and only one side of an efficiency bears on that.
        if is_by_power and depth and space.finest:
            np.fmax(figures[EFFICIENCY][0], view.least(WORKING_EFFICIENCY), out=figures[EFFICIENCY][0])
        fixed, ranges = self.ratios.placement(figures, place)
        view = view.placed(fixed, ranges)
        # Cheap before dear: a listed stage's rules are a lookup, and a cell's cost is mostly a few sums.
        is_listed = isinstance(space, Tables)
        keep = np.ones(len(group), dtype=bool) if is_listed else self._costed(group, view) <= ceiling
        view, places = self._passing(view, group, place, ranges.get(TORQUE), keep, depth == space.finest)
        group = group if len(places) == len(group) else group.take(places)
        if is_listed and len(places):
            places = np.flatnonzero(self._costed(group, view) <= ceiling)
            view, group = view.some(places), group.take(places)
        if len(places) and depth and space.finest and not (is_by_power or place.is_first):
            own = group.figures[EFFICIENCY]
            np.fmin(own[1], view.most(WORKING_EFFICIENCY), out=own[1])
        if len(places) and place.conditions:
            inputs = self._inputs(view, place)
            keep = self.drive.may_pass(place.inputs | inputs, place.conditions, valid=self.valid)
            if len(rows := np.flatnonzero(in_every_row(keep, len(places)))):
                place.seen.append({name: hull(span.take(rows)) for name, span in inputs.items()})
            group = group.take(rows)
        return group

    def _costed(self, group: Group, view: View) -> Any:
        figures = group.figures
        np.maximum(figures[KEY], self.key.least(view.least), out=figures[KEY])
        figures[BOUND] = self.key.combine(figures[OTHERS], figures[KEY])
        return figures[BOUND]

    def _passing(
        self, view: View, group: Group, place: Place, torques: Span | None, keep: Mask, in_full: bool
    ) -> tuple[View, Indexes]:
        """Where its torque is open, what a cell may carry also limits the ratio before it."""
        space, figures = group.space, group.figures
        torques = torques if self.ratios.is_loose(place.position) else None
        most_nm = np.array(in_every_row(torques.high, len(group))) if torques else None

        def run(check: Check, view: View, places: Indexes) -> tuple[Any, Any]:
            if most_nm is None or torques is None or not check.limits_torque:
                return view.passes(check, valid=self.valid), None
            own, so_far = view.most_torque(check, valid=self.valid), most_nm.take(places)
            most_nm[places] = np.minimum(own, so_far)
            return own >= torques.take(places).low, own < so_far

        if (space, place.position) not in self._sieves:
            self._sieves[space, place.position] = Sieve((check, check.size) for check in space.checks)
        sieve = self._sieves[space, place.position]
        view, places = sieve.sift(view, keep, run, in_full=in_full or not space.finest)
        if most_nm is not None and len(places):
            highest = self.ratios.highest_before(figures.take(places, axis=1), place, most_nm.take(places))
            before = figures[BEFORE]
            before[1, places] = np.fmax(np.fmin(before[1, places], highest), before[0, places])
        return view, places

    def _inputs(self, view: View, place: Place) -> dict[str, Span]:
        sources = self.drive.inputs_at(place.position, place.conditions)
        return {name: view.span(source) for name, source in sources.items()}

    def inputs(self, group: Group, depth: int, place: Place) -> dict[str, Span]:
        """What the rules on the drive take from each cell."""
        view = group.space.view(group.cells, min(depth, group.space.finest))
        spans = self._inputs(view.placed(*self.ratios.placement(group.figures, place)), place)
        return {name: Span(*(in_every_row(end, len(group)) for end in span)) for name, span in spans.items()}
