"""For each position in a drive, the stages that may stand there.

A stage's speed and torque depend on its neighbours, but only within narrow bounds. Most stages pass or
fail throughout those bounds; only the few that do neither need to be checked drive by drive.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from configurator.engines.drive_bounds import hull
from configurator.engines.sweep.pool import NEAR, NodeOf, Pool, verdict_of
from configurator.problem.drive import Input
from configurator.problem.loads import Chain
from configurator.problem.measures import DOUBT, MEASURES
from configurator.problem.model import Problem
from configurator.problem.stage import IS_FIRST, IS_LAST, PLACEMENT, SPEED, TORQUE
from configurator.rules.intervals import Box, Span
from configurator.rules.nodes import GUARDED, Floats, Indexes, Mask, Node, conjuncts
from configurator.rules.vector import Frame

_WIDEN = 1e-9
_MOST_RATIO_BLOCKS = 96
_DRIVES_PER_BLOCK = 400_000
_EFFICIENCY_CLASSES = (0.45, 0.6, 0.75, 0.86, 0.93)


@dataclass(eq=False, repr=False, slots=True)
class Slot:
    """Rows of the pool, sorted by ratio, with what is known of each at this position."""

    rows: Indexes
    verdict: Span
    costs: dict[str, Floats]  # lower bounds
    inputs: dict[str, Span]  # to the drive rules

    def __len__(self) -> int:
        return len(self.rows)

    def take(self, which: Mask | slice) -> Slot:
        return Slot(
            self.rows[which],
            _take(self.verdict, which),
            {name: costs[which] for name, costs in self.costs.items()},
            {name: _take(span, which) for name, span in self.inputs.items()},
        )


def _take(span: Span, which: Any) -> Span:
    return Span(span.low[which], span.high[which], span.gap[which])


def cost_of(measure: str) -> NodeOf:
    return lambda table: table.model.costs[measure]


def input_of(source: Input) -> NodeOf:
    return lambda table: source.node(table.model)


class Placer:
    def __init__(self, problem: Problem, pool: Pool, measures: tuple[str, ...]) -> None:
        self.problem = problem
        self.pool = pool
        self.measures = [name for name in measures if name in MEASURES]
        self._columns: dict[Input, Floats] = {}
        drive = problem.drive
        self.inputs = {name: drive.inputs[name] for name in sorted(drive.verdict.variables)}
        # The cheap ones first, so that the others meet fewer drives.
        self.drive_conditions = sorted(
            conjuncts(drive.verdict), key=lambda node: (node.is_costly, len(node.variables))
        )

    def varies(self, node_of: NodeOf, variables: frozenset[str] = PLACEMENT) -> bool:
        """Whether a value depends on where a stage stands."""
        return any(not node_of(table).variables.isdisjoint(variables) for table in self.pool.tables)

    @cached_property
    def early_conditions(self) -> dict[int, list[Node]]:
        """By the last position that they take: those on the drive that a part of it decides."""
        found: dict[int, list[Node]] = {}
        for node in self.drive_conditions:
            sources = [self.inputs[name] for name in node.variables]
            last = max((source.position for source in sources), default=0)
            if last < self.problem.stages - 1 and not any(self.varies(input_of(each)) for each in sources):
                found.setdefault(last, []).append(node)
        return found

    def column(self, source: Input) -> Floats:
        if source not in self._columns:
            self._columns[source] = self.pool.column(input_of(source))
        return self._columns[source]

    def is_guarded(self, source: Input) -> bool:
        return any(source.node(table.model).payload is GUARDED for table in self.pool.tables)

    def slots(self, allowed: list[Mask] | None = None) -> list[Slot] | None:
        """None if some position cannot be filled. `allowed` marks the rows that each may take."""
        count = self.problem.stages
        rows = list(map(self.pool.sorted_rows, allowed)) if allowed else [self.pool.by_ratio] * count
        slots: dict[int, Slot] = {}
        # The last stage usually knows its torque, so it loses most rows and narrows the others.
        for position in reversed(range(count)):
            reachable = self._reachable(rows)
            if reachable is None:
                return None
            rows = [each[which] for each, which in zip(rows, reachable, strict=True)]
            slots = {k: slot.take(reachable[k]) for k, slot in slots.items()}
            slots[position] = self._classify(position, rows)
            rows[position] = slots[position].rows
        return self._pruned([slots[position] for position in range(count)])

    def _reachable(self, rows: list[Indexes]) -> list[slice] | None:
        """Each position's run of rows whose ratio the other positions can make up to the window."""
        if not all(map(len, rows)):
            return None
        runs = []
        for position, own in enumerate(rows):
            least, most = self._product_bounds(rows[:position] + rows[position + 1 :], by_ratio=True)
            low, high = float(self.problem.window.low) / most, float(self.problem.window.high) / least
            first, last = np.searchsorted(self.pool.ratio[own], (low * (1 - NEAR), high * (1 + NEAR)))
            if first >= last:
                return None
            runs.append(slice(first, last))
        return runs

    def _product_bounds(self, rows: list[Indexes], *, by_ratio: bool) -> tuple[float, float]:
        values = [self.pool.ratio[each[[0, -1]]] if by_ratio else self.pool.efficiency[each] for each in rows]
        return math.prod(each.min() for each in values), math.prod(each.max() for each in values)

    def _bounds(self, position: int, rows: list[Indexes], own: Indexes) -> dict[str, tuple[Any, Any]]:
        problem, earlier, later = self.problem, rows[:position], rows[position + 1 :]
        ratio, efficiency = self.pool.ratio[own], self.pool.efficiency[own]
        before: Any = self._product_bounds(earlier, by_ratio=True)
        after: Any = self._product_bounds(later, by_ratio=True)
        rest = (float(problem.window.low) / ratio, float(problem.window.high) / ratio)
        before, after = (
            _narrowed(before, rest, after) if earlier else before,
            _narrowed(after, rest, before) if later else after,
        )
        if self.pool.reaches:
            reach = self.pool.reaches[position].take(own, axis=1)
            before = _shared(before, reach[:2]) if earlier else before
            after = _shared(after, reach[2:]) if later else after
        losses_before, losses_after = (
            self._product_bounds(each, by_ratio=False) for each in (earlier, later)
        )
        speeds, torques = problem.load.bounds(
            (Chain(before[0], ratio, after[0]), Chain(before[1], ratio, after[1])),
            (
                Chain(losses_before[0], efficiency, losses_after[0]),
                Chain(losses_before[1], efficiency, losses_after[1]),
            ),
        )
        first, last = float(position == 0), float(position == len(rows) - 1)
        bounds = {SPEED: speeds, TORQUE: torques, IS_FIRST: (first, first), IS_LAST: (last, last)}
        return {
            name: (low, low) if np.array_equal(low, high, equal_nan=True) else (low, high)
            for name, (low, high) in bounds.items()
        }

    def _classify(self, position: int, rows: list[Indexes]) -> Slot:
        own = rows[position]
        (verdict,) = self.pool.spans(own, [verdict_of], self._bounds(position, rows, own))
        alive = verdict.may_hold
        own = own[alive]
        inputs = {name: source for name, source in self.inputs.items() if source.position == position}
        measures = [name for name in self.measures if name != DOUBT]
        wanted = [*map(cost_of, measures), *map(input_of, inputs.values())]
        spans = self.pool.spans(own, wanted, self._bounds(position, rows, own))
        costs = {name: span.low for name, span in zip(measures, spans, strict=False)}
        if DOUBT in self.measures:
            costs[DOUBT], gap = np.zeros(len(own)), verdict.gap[alive]
            if gap.any():
                bounds = self._bounds(position, rows, own[gap])
                costs[DOUBT][gap] = self.pool.spans(own[gap], [cost_of(DOUBT)], bounds)[0].low
        return Slot(own, _take(verdict, alive), costs, dict(zip(inputs, spans[len(measures) :], strict=True)))

    def _pruned(self, slots: list[Slot]) -> list[Slot] | None:
        """Without the rows that the ratio or the drive rules exclude, whatever stands beside them."""
        reachable = self._reachable([slot.rows for slot in slots])
        if reachable is None:
            return None
        slots = [slot.take(which) for slot, which in zip(slots, reachable, strict=True)]
        if self.problem.drive.verdict.equals(1):
            return slots
        for position in (*range(len(slots)), *range(len(slots) - 1)):
            bounds = {name: hull(span) for slot in slots for name, span in slot.inputs.items()}
            verdict = self.drive_verdict(bounds | slots[position].inputs)
            slots[position] = slots[position].take(np.broadcast_to(verdict.may_hold, len(slots[position])))
            if not len(slots[position]):
                return None
        return slots

    def drive_verdict(self, bounds: dict[str, Span]) -> Span:
        return Box(Frame(1, {}), bounds).span(self.problem.drive.verdict)

    def blocks(self, slots: list[Slot]) -> Iterator[tuple[list[Slot], float]]:
        """Pieces of the search, whose narrower bounds decide more stages; each with the share done."""
        drives = self._estimated_drives(slots)
        if (
            len(slots) == 1
            or drives < _DRIVES_PER_BLOCK
            or not self.varies(verdict_of, frozenset((SPEED, TORQUE)))
        ):
            yield slots, 0.0
            return
        # The losses that load a stage lie between it and the end at which the load is known.
        far = len(slots) - 1 if self.problem.load.input_power_kw is None else 0
        classes = np.searchsorted(_EFFICIENCY_CLASSES, self.pool.efficiency[slots[far].rows])
        kinds = np.unique(classes)[::-1]
        count = (
            1
            if len(slots) == 2
            else min(_MOST_RATIO_BLOCKS, math.ceil(math.sqrt(drives / _DRIVES_PER_BLOCK)))
        )
        for done, kind in enumerate(kinds):
            piece = [
                slot.take(classes == kind) if position == far else slot for position, slot in enumerate(slots)
            ]
            ratios = self.pool.ratio[piece[0].rows]
            cuts = np.searchsorted(ratios, np.geomspace(ratios[0], ratios[-1], count + 1)[1:-1])
            for index, (first, last) in enumerate(zip((0, *cuts), (*cuts, len(ratios)), strict=True)):
                if block := self._refined([piece[0].take(slice(first, last)), *piece[1:]]):
                    yield block, (done + index / count) / len(kinds)

    def _estimated_drives(self, slots: list[Slot]) -> float:
        window = self.problem.window
        spread = max(
            math.log(self.pool.ratio[slot.rows[-1]] / self.pool.ratio[slot.rows[0]]) for slot in slots
        )
        share = min(1.0, (math.log(window.high / window.low) + 1e-3) / (spread + 1e-3))
        return math.prod(map(float, map(len, slots))) * share

    def _refined(self, slots: list[Slot]) -> list[Slot] | None:
        for position in reversed(range(len(slots))):
            reachable = self._reachable([slot.rows for slot in slots])
            if reachable is None:
                return None
            slots = [slot.take(which) for slot, which in zip(slots, reachable, strict=True)]
            slot, old = slots[position], slots[position].verdict
            undecided = np.flatnonzero(old.may_be_true * 1 + old.may_be_false + old.gap > 1)
            own = slot.rows[undecided]
            (new,) = self.pool.spans(own, [verdict_of], self._bounds(position, [s.rows for s in slots], own))
            verdict = Span(old.low.copy(), old.high.copy(), old.gap.copy())
            for whole, part in zip(verdict, new, strict=True):
                whole[undecided] = part
            slots[position] = replace(slot, verdict=verdict).take(verdict.may_hold)
        return slots if all(map(len, slots)) else None


def _narrowed(own: tuple[float, float], rest: tuple[Any, Any], other: tuple[float, float]) -> tuple[Any, Any]:
    """Bounds on the ratio of the stages on one side, given that both sides together make up `rest`."""
    low, high = np.maximum(own[0], rest[0] / other[1]), np.minimum(own[1], rest[1] / other[0])
    return np.minimum(low, high) * (1 - _WIDEN), np.maximum(low, high) * (1 + _WIDEN)


def _shared(one: Any, other: Any) -> tuple[Any, Any]:
    low, high = np.maximum(one[0], other[0] * (1 - _WIDEN)), np.minimum(one[1], other[1] * (1 + _WIDEN))
    return np.minimum(low, high), np.maximum(low, high)
