"""Halves the cells at each position of a drive, and drops those that no drive under a ceiling can hold."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from copy import copy
from itertools import pairwise
from typing import Any

import numpy as np

from configurator.engines.cells.bands import in_bands, without_bands
from configurator.engines.cells.bins import FINEST, width_at
from configurator.engines.cells.groups import BEFORE, BOUND, EFFICIENCY, KEY, OTHERS, OWN, Group, joined
from configurator.engines.cells.joints import Minima, Scale
from configurator.engines.cells.pieces import Piece, pieces_of
from configurator.engines.cells.places import Place
from configurator.engines.cells.rating import Rater
from configurator.engines.cells.space import combinations, count_parts
from configurator.engines.drive_bounds import hull, union
from configurator.engines.enumeration import chunk_rows
from configurator.engines.interface import Control
from configurator.limits import MAX_CELLS
from configurator.problem.stage import StageModel
from configurator.rules.intervals import Span
from configurator.rules.nodes import Floats, Indexes, Node

_FARTHEST = 14.0  # the logarithm of a ratio of a million
# A stage's cost varies about this many times more across its cell than across an equally wide band of load.
_BAND_PER_CELL = 3
_CHUNK_ROWS = 8_000
_DIVING_CELLS = 1_600
# So few stages are ranked as they are.
_FEW_STAGES = 150
# The effort of rating a cell, in drives tried.
_TRIALS_PER_SIZING, _TRIALS_PER_PLACING = 1 / 8, 1 / 2
# However few the cells, a step costs as much as rating so many chunks of parts, or halving so many cells.
_STEP_IN_CHUNKS, _STEP_IN_CELLS = 0.3, 500
_FIRST_BANDS_DEPTH = 4  # wider bands tell too little for a step of their own


class Descent:
    """The cells at each position. Those that it has no room for are dropped, and set its `floor`."""

    def __init__(self, rater: Rater, roots: list[list[Group]], ceiling: float, control: Control) -> None:
        self._rater, self._key, self._control = rater, rater.key, control
        self.ceiling = ceiling
        self.floor = math.inf  # the least key of a drive that was dropped for lack of room
        self.is_ranked = False  # whether an engine has ranked the drives of the cells that are left
        self.groups = [list(filter(len, own)) for own in roots]
        self._depths = [0] * len(roots)
        self._width, self._is_hasty = MAX_CELLS, False
        margin = 3.0 * rater.problem.is_mixed
        low, high = np.clip(rater.ratios.window.ravel(), -_FARTHEST, _FARTHEST)
        self._scale = Scale(min(low, 0) - margin + rater.ratios.play[0, 0], max(high, 0) + margin)
        self._per_stage = (low + high) / 2 / len(roots)
        self._ahead: list[Minima | None] = [None] * len(roots)
        self._behind: list[Minima | None] = [None] * len(roots)
        self._spaces = [[group.space for group in own] for own in roots]
        self.open_conditions: list[Node] = []  # on the drive, once it is cut in pieces
        self._inputs: dict[str, Span] = {}
        for position in self._from_the_load():
            if not self.is_empty:
                self._rate(position, split=False)

    def _from_the_load(self) -> Sequence[int]:
        """The stage that knows its torque loses most cells, which narrows the others."""
        positions = range(len(self.groups))
        return positions[::-1] if self._rater.problem.load.input_power_kw is None else positions

    @property
    def is_empty(self) -> bool:
        return not all(self.groups)

    @property
    def models(self) -> set[StageModel]:
        return {model for own in self.groups for group in own for model in group.space.models}

    @property
    def least(self) -> float:
        """No drive that is left has a lower key."""
        return math.inf if self.is_empty else float(min(g.figures[BOUND].min() for g in self.groups[0]))

    def pieces(self) -> list[Descent]:
        """Each kind of chain that the drive rules allow, such as with a corner first, by itself."""
        rules = self._rater.drive
        if self.is_empty or not rules.conditions or len(self.groups) == 1:
            self.open_conditions = rules.conditions if len(self.groups) == 1 else []
            self._link()
            return [self]
        return list(map(self._only, pieces_of(rules, self._spaces, valid=self._rater.valid)))

    def _only(self, piece: Piece) -> Descent:
        own = self._copy()
        own.open_conditions, own._inputs = piece.open_conditions, piece.inputs
        for position, (spaces, masks) in enumerate(zip(self._spaces, piece.roots, strict=True)):
            kept = (
                g.where(masks[spaces.index(g.space)].take(_root_numbers(g))) for g in self.groups[position]
            )
            own.groups[position] = list(filter(len, kept))
        own._link()
        return own

    def _by_drive_rules(self) -> None:
        """Drops the cells that break a rule on the drive, beside any of those that the load has left."""
        if self.is_empty or not self.open_conditions or max(map(_size, self.groups)) <= _FEW_STAGES:
            return
        inputs = []
        for position, own in enumerate(self.groups):
            place = self._place(position)
            spans = [self._rater.inputs(group, self._depths[position], place) for group in own]
            parts = {name: zip(*(each[name] for each in spans), strict=True) for name in spans[0]}
            inputs.append({name: Span(*map(np.concatenate, each)) for name, each in parts.items()})
        masks = [np.ones(_size(own), dtype=bool) for own in self.groups]
        self._rater.drive.prune(inputs, masks, self.open_conditions, valid=self._rater.valid)
        self._inputs = self._inputs | {name: hull(span) for own in inputs for name, span in own.items()}
        if not all(mask.all() for mask in masks):
            for position, (own, mask) in enumerate(zip(self.groups, masks, strict=True)):
                kept = map(Group.where, own, np.split(mask, np.cumsum(list(map(len, own)))[:-1]))
                self.groups[position] = list(filter(len, kept))
            self._link()

    def _copy(self) -> Descent:
        own = copy(self)
        own.groups, own._depths = list(self.groups), list(self._depths)
        own._ahead, own._behind = list(self._ahead), list(self._behind)
        return own

    def run(self, ceiling: float, improve: Callable[[Descent], float], *, is_hasty: bool) -> None:
        """Goes down to single sets of teeth. `improve` ranks those of a descent, and gives the new ceiling.

        Before each dear step it dives with a few cells, as a good drive lets that step drop most of its own.
        """
        self._is_hasty = is_hasty
        self._lower(ceiling)
        self._by_drive_rules()
        width = _DIVING_CELLS // len(self.groups) ** 2
        dear: float = 0 if is_hasty else width * len(self.groups) ** 2
        while (position := self._loosest()) is not None:
            waiting = _size(self.groups[position])
            if waiting > dear:
                dive = self._dive(width // (8 if is_hasty and not dear else 1) + 2)
                self._lower(improve(dive))
                if dive.is_ranked and (dive.floor > self.ceiling or dive.floor == math.inf):
                    self.is_ranked = True
                    return
                dear = max(4 * waiting, _DIVING_CELLS)
            if not self.is_empty:
                self._rate(position, split=True)
                self._link()
        improve(self)

    def _lower(self, ceiling: float) -> None:
        if ceiling < self.ceiling:
            self.ceiling = ceiling
            self._link()

    def _dive(self, width: int) -> Descent:
        own = self._copy()
        own._width = width
        while (position := own._loosest()) is not None:
            own.groups[position] = list(map(own._trimmed, own.groups[position]))
            own._rate(position, split=True)
            own._link()
        return own

    def _loosest(self) -> int | None:
        """The position at which halving the cells should raise the bound most for its work."""
        if self.is_empty:
            return None
        worths = {}
        for position, (own, depth) in enumerate(zip(self.groups, self._depths, strict=True)):
            size, has_bands = _size(own), any(self._rater.has_bands(g.space, position) for g in own)
            if depth < max(g.space.finest for g in own) or (
                has_bands and depth < FINEST and size > _FEW_STAGES
            ):
                # A stage's cost grows with its torque, and so does what a bound on it falls short by.
                share = math.exp(self._per_stage * position / 2)
                shortfall = min(width_at(depth), 0.5)
                worths[position] = share * shortfall / math.sqrt(size + _STEP_IN_CELLS)
        return max(worths, key=worths.__getitem__, default=None)

    def _place(self, position: int) -> Place:
        def ends(own: list[Group], rows: slice) -> Floats:
            return np.array(
                [min(g.figures[rows][0].min() for g in own), max(g.figures[rows][1].max() for g in own)]
            )

        sides = self.groups[:position], self.groups[position + 1 :]
        before, after = (sum((ends(own, OWN) for own in side), np.zeros(2)) for side in sides)
        lost, to_lose = (
            math.prod((ends(own, EFFICIENCY) for own in side), start=np.ones(2)) for side in sides
        )
        ahead, behind, key = self._ahead[position], self._behind[position], self._key

        def others(group: Group) -> Any:
            earlier = ahead.over(self._starts(group)) if ahead else key.neutral
            return key.combine(earlier, behind.over(self._ends(group)) if behind else key.neutral)

        return Place(
            position, not sides[1], before, after, lost, to_lose, others, self.open_conditions, self._inputs
        )

    def _starts(self, group: Group) -> Indexes:
        return self._scale.runs(group.figures[BEFORE])

    def _ends(self, group: Group) -> Indexes:
        return self._scale.runs(group.figures[BEFORE] + group.figures[OWN])

    def _rate(self, position: int, *, split: bool) -> None:
        place, depth, groups = self._place(position), self._depths[position], self.groups[position]
        if split:
            self._depths[position] = _next_depth(groups, depth)
        rated, is_any_kept = [], False
        for group in groups:
            chunks: list[Group] = []
            if split and depth >= group.space.finest and not self._rater.has_bands(group.space, position):
                rated.append(group)
                is_any_kept = True
                continue
            for chunk in self._finer(group, depth, place) if split else [self._placed(group, place)]:
                chunks.append(chunk)
                if sum(map(len, chunks)) > 2 * self._width + _CHUNK_ROWS:
                    chunks = [self._trimmed(joined(chunks))]
            if any(map(len, chunks)):
                rated.append(self._trimmed(joined(chunks)))
        self.groups[position] = rated
        if place.seen and not is_any_kept:
            self._inputs = self._inputs | {
                name: union(each[name] for each in place.seen) for name in place.seen[0]
            }

    def _placed(self, group: Group, place: Place) -> Group:
        size, chunks = _chunk_size(group), []
        for first in range(0, max(len(group), 1), size):
            run = slice(first, first + size)
            chunk = Group(group.space, group.cells[:, run], group.figures[:, run].copy())
            self._rater.count(len(chunk) * _TRIALS_PER_PLACING, self._control)
            chunks.append(self._rater.placed(chunk, self._depths[place.position], place, self.ceiling))
        return joined(chunks)

    def _finer(self, group: Group, depth: int, place: Place) -> Iterator[Group]:
        width = _BAND_PER_CELL * width_at(self._depths[place.position])
        finer = min(self._depths[place.position], group.space.finest)
        if not self._rater.has_bands(group.space, place.position):
            yield from (self._placed(chunk, place) for chunk in self._halved(group, depth, finer))
        elif self._rater.solves_for_load(group.space):
            for chunk in self._halved(without_bands(group), depth, finer):
                yield self._rater.in_reach(in_bands(self._placed(chunk, place), width), place, self.ceiling)
        else:
            yield from (
                self._placed(in_bands(chunk, width), place) for chunk in self._halved(group, depth, finer)
            )

    def _halved(self, group: Group, depth: int, finer: int) -> Iterator[Group]:
        if depth >= group.space.finest:
            yield group
            return
        waiting: list[Group] = []
        for cells, owners in combinations(group.space.parts(group.cells, depth, finer), len(group)):
            self._rater.count(len(owners) * _TRIALS_PER_SIZING, self._control)
            waiting.append(self._rater.sized(group.space, cells, finer, group.figures, owners))
            if sum(map(len, waiting)) >= _CHUNK_ROWS / 3:
                yield joined(waiting)
                waiting = []
        yield from [joined(waiting)] if waiting else []

    def _trimmed(self, group: Group) -> Group:
        if len(group) <= self._width:
            return group
        order = np.argsort(group.figures[BOUND])
        # The cells with the lowest bounds are also the likeliest to hold nothing, so some others stay too.
        # Where any drive will do, those are most.
        best = self._width * (1 if self._is_hasty else 7) // 8
        self.floor = min(self.floor, float(group.figures[BOUND, order[best]]))
        spaced = np.linspace if self._is_hasty else np.geomspace
        others = spaced(best, len(group) - 1, self._width - best).astype(np.intp)
        keep = np.zeros(len(group), dtype=bool)
        keep[order[:best]] = keep[order[others]] = True
        return group.where(keep)

    def _link(self) -> None:
        """Bounds each cell by the cheapest chain through it, and drops those over the ceiling."""
        if self.is_empty:
            return
        combine = self._key.combine
        self._ahead, befores = self._chained(self.groups, self._starts, self._ends)
        behind, afters = self._chained(self.groups[::-1], self._ends, self._starts)
        self._behind = behind[::-1]
        for position, own in enumerate(zip(self.groups, befores, afters[::-1], strict=True)):
            kept = []
            for group, before, after in zip(*own, strict=True):
                others = np.maximum(combine(before, after), group.figures[OTHERS])
                bound = combine(others, group.figures[KEY])
                if len(places := np.flatnonzero((bound <= self.ceiling) & (bound < np.inf))):
                    kept.append(group.take(places))
                    kept[-1].figures[OTHERS] = others.take(places)
                    kept[-1].figures[BOUND] = bound.take(places)
            self.groups[position] = kept

    def _chained(
        self, groups: list[list[Group]], near: Callable[[Group], Indexes], far: Callable[[Group], Indexes]
    ) -> tuple[list[Minima | None], list[list[Any]]]:
        """From one end of the drive: for each position the least key up to it, by ratio and for each cell."""
        tables: list[Minima | None] = [None]
        keys: list[list[Any]] = [[self._key.neutral] * len(groups[0])]
        for own, following in pairwise(groups):
            minima = Minima()
            for group, before in zip(own, keys[-1], strict=True):
                minima.add(far(group), self._key.combine(before, group.figures[KEY]))
            tables.append(minima.settle())
            keys.append([minima.over(near(group)) for group in following])
        return tables, keys


def _size(groups: list[Group]) -> int:
    return sum(map(len, groups))


def _chunk_size(group: Group) -> int:
    return min(*map(chunk_rows, group.space.models), _CHUNK_ROWS)


def _next_depth(groups: list[Group], depth: int) -> int:
    """Each step has a cost however few the cells, so few are halved several times in one."""
    groups = [group for group in groups if depth < group.space.finest]
    if not groups:  # single stages only get narrower bands
        return max(depth + 2, _FIRST_BANDS_DEPTH)
    finer = depth + 1
    while finer < max(group.space.finest for group in groups):
        runs = ((g.space.parts(g.cells, depth, min(finer + 1, g.space.finest)), len(g)) for g in groups)
        if sum(count_parts(*each).sum() for each in runs) > _STEP_IN_CHUNKS * sum(map(_chunk_size, groups)):
            break
        finer += 1
    return finer


def _root_numbers(group: Group) -> Indexes:
    numbers = np.zeros(len(group), dtype=np.intp)
    for count, own in zip(group.space.root_counts, group.cells, strict=True):
        numbers = numbers * count + own
    return numbers
