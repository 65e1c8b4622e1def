"""Lists the combinations of a family's variables that break no condition, a chunk of rows at a time.

Variables are bound one after another. A condition is applied as soon as its variables are bound, and
one that is linear in the next variable bounds it, so that values which must fail are never made.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from dataclasses import dataclass, field, replace

import numpy as np

from configurator.engines.interface import Control
from configurator.engines.memo import Memo
from configurator.engines.sources import (
    BOUNDED_RUN,
    GivenSource,
    NoSource,
    PartSource,
    ProductSource,
    Source,
    VariableSource,
)
from configurator.limits import MAX_STAGE_TRIALS
from configurator.problem.stage import StageModel, Variable
from configurator.rules.intervals import Box, Span
from configurator.rules.nodes import Floats, Indexes, Mask, Node, nodes_of
from configurator.rules.spans import COMPARISONS
from configurator.rules.vector import Frame

# Small enough for the columns to stay in the processor's cache, large enough to hide Python's overhead.
CHUNK_ROWS = 16_384
_SAMPLE_ROWS = 400
_NO_NEED_TO_PLAN = 200_000
_PLAIN = frozenset(("variable", "add", "subtract", "negate", "multiply", "divide", "if", "not", *COMPARISONS))


def chunk_rows(model: StageModel) -> int:
    """Every step of a formula keeps a column, and a slow rating has several times as many steps."""
    return CHUNK_ROWS // 4 if model.is_slowly_rated else CHUNK_ROWS


def spread(starts: Indexes, counts: Indexes) -> tuple[Indexes, Indexes]:
    """For runs given by start and length: the run of each element, and the element itself."""
    owners = np.repeat(np.arange(len(counts)), counts)
    return owners, np.arange(len(owners)) + (starts - (np.cumsum(counts) - counts))[owners]


def batches(counts: Indexes, size: int) -> Iterator[slice]:
    """Consecutive runs that add up to about `size`. A longer run is a batch by itself."""
    ends = np.cumsum(counts)
    first = 0
    while first < len(counts):
        last = max(int(np.searchsorted(ends, ends[first] - counts[first] + size, side="right")), first + 1)
        yield slice(first, last)
        first = last


class _Lookahead:
    """Drops rows that fail a condition whatever its remaining variables turn out to be."""

    def __init__(self, conditions: list[Node], unbound: list[Variable]) -> None:
        self._conditions = conditions
        self._bounds = {v.name: Span.between(v.domain[0], v.domain[-1]) for v in unbound}

    def keeps(self, frame: Frame) -> Mask:
        box, keep = Box(frame, self._bounds), np.ones(frame.size, dtype=bool)
        for condition in self._conditions:
            keep &= box.may_hold(condition)
        return keep


@dataclass
class _Step:
    source: Source
    conditions: list[Node]
    lookahead: _Lookahead | None = None
    doubtful: set[Node] = field(default_factory=set)  # the conditions that have been unknown in some row

    def extend(self, frame: Frame, owners: Indexes | None, entries: Indexes) -> Frame:
        """`owners` is None if each row takes exactly one entry."""
        columns = {name: column.take(entries) for name, column in self.source.columns.items()}
        frame = frame.assuming(columns) if owners is None else frame.child(owners, columns)
        keep = np.ones(frame.size, dtype=bool)
        for condition in self.conditions:
            keep &= frame.not_false(condition)
            if frame.value(condition).dtype != bool:
                self.doubtful.add(condition)
            if np.count_nonzero(keep) <= 0.7 * frame.size:  # enough have gone to pay for closing the gaps
                frame = frame.child(np.flatnonzero(keep))
                keep = np.ones(frame.size, dtype=bool)
                if frame.size == 0:
                    return frame
        if self.lookahead:
            keep &= self.lookahead.keeps(frame)
        return frame if keep.all() else frame.child(np.flatnonzero(keep))


class Enumeration:
    """The combinations of `names` (by default all variables), under the conditions that use only those."""

    def __init__(
        self,
        model: StageModel,
        conditions: Sequence[Node],
        names: Iterable[str] | None = None,
        given: dict[str, Floats] | None = None,
        is_by_part: bool | None = None,
    ) -> None:
        """`given` has the only combinations of the family's own variables to try.

        Unless `is_by_part` says whether to choose the parts one after another, samples of both ways decide.
        """
        self._given, self._rated_rows = given, chunk_rows(model)
        self._variables = {variable.name: variable for variable in model.variables}
        wanted = set(model.names if names is None else names)
        self._parts = [part for part in model.parts if part.name in wanted]
        wanted.update(name for part in self._parts for name in part.implies)
        self.names = [name for name in model.names if name in wanted]
        part_names = {part.name for part in model.parts}
        own = [v for v in model.variables if v.name in wanted and v.name not in part_names]
        own.sort(key=lambda variable: len(variable.domain) > 1)
        self._conditions = sorted(
            (node for node in conditions if node.variables <= wanted), key=lambda n: n.depth
        )
        self._is_impossible = any(node.equals(0) for node in conditions)
        self._constants = [node for node in conditions if not node.variables]
        self.trials = 0
        self._estimate: tuple[float, float] | None = None
        # Choosing the parts one after another prunes well, but only where parts are scarce.
        sizes = [name for part in self._parts for name in part.implies] + self.names
        by_part = sorted(own, key=lambda variable: (len(variable.domain) > 1, sizes.index(variable.name)))
        self.is_by_part = bool(is_by_part)
        self._steps = self._plan(by_part if is_by_part else own)
        is_large = math.prod(len(variable.domain) for variable in own) > _NO_NEED_TO_PLAN
        if is_by_part is None and not given and by_part != own and is_large:
            other = self._plan(by_part)
            self._estimate, estimate = self._sample(self._steps), self._sample(other)
            if estimate[0] < self._estimate[0]:
                self._estimate, self._steps, self.is_by_part = estimate, other, True

    def of(self, given: dict[str, Floats]) -> Enumeration:
        """The same plan for other given combinations."""
        own = copy(self)
        own._given, own._estimate, own.trials = given, None, 0
        own._steps = [replace(self._steps[0], source=GivenSource(given)), *self._steps[1:]]
        return own

    def _plan(self, order: list[Variable]) -> list[_Step]:
        steps: list[_Step] = []
        bound: set[str] = set()
        waiting = [node for node in self._conditions if node.variables]
        while not bound.issuperset(self.names):
            source = self._next_source([v for v in order if v.name not in bound], bound, waiting)
            if steps and isinstance(source, VariableSource) and source.widest_run > 2 * BOUNDED_RUN:
                steps[-1].lookahead = self._lookahead(bound, waiting)
            bound.update(source.columns)
            due = [node for node in waiting if node.variables <= bound]
            waiting = [node for node in waiting if not node.variables <= bound]
            # Few rows may be left for the costly conditions, and are gathered before they meet them.
            cheap = [node for node in due if not node.is_costly or node.variables <= source.columns.keys()]
            if len(due) > len(cheap) > 0:
                steps += [_Step(source, cheap), _Step(NoSource(), [n for n in due if n not in cheap])]
            else:
                steps.append(_Step(source, due))
        return steps

    def _lookahead(self, bound: set[str], waiting: list[Node]) -> _Lookahead:
        unbound = [self._variables[name] for name in self.names if name not in bound]
        names = frozenset(variable.name for variable in unbound)
        # Bounds say little of a formula with trigonometry or catalog figures in the open variables.
        plain = [
            node
            for node in waiting
            if node.op in COMPARISONS
            and all(each.op in _PLAIN or each.variables.isdisjoint(names) for each in nodes_of(node.args))
        ]
        return _Lookahead([node for node in plain if not node.variables <= names], unbound)

    def _next_source(self, unbound: list[Variable], bound: set[str], waiting: list[Node]) -> Source:
        if self._given and not bound:
            return GivenSource(self._given)
        for part in self._parts:
            # A part that exists in every size prunes nothing, so it waits until the rows are few.
            sizes = math.prod(len(self._variables[name].domain) for name in part.implies)
            is_due = not unbound or len(part.choices) != sizes
            if part.name not in bound and part.implies.keys() <= bound and is_due:
                return PartSource(part, self._variables)
        sources, pruning = [], []
        for variable in unbound:
            names = bound | {variable.name}
            due = [node for node in waiting if node.variables <= names]
            sources.append(VariableSource(variable, due))
            pruning += sources[-1:] if due or len(variable.domain) == 1 else []
        # Out of turn comes a variable that adds few rows and lets a condition prune them.
        narrowest = min(pruning, key=lambda source: source.widest_run, default=None)
        if narrowest and narrowest.widest_run <= BOUNDED_RUN:
            return narrowest
        for node in waiting:
            joint = [other for other in unbound if other.name in node.variables]
            is_joint = len(joint) > 1 and joint[0] is unbound[0] and len(joint) == len(node.variables - bound)
            if is_joint and (source := ProductSource.find(node, joint)):
                return source
        return sources[0]

    @property
    def estimated_rows(self) -> float:
        return self._estimates()[1]

    @property
    def estimated_trials(self) -> float:
        return self._estimates()[0]

    def _estimates(self) -> tuple[float, float]:
        self._estimate = self._estimate or self._sample(self._steps)
        return self._estimate

    def _sample(self, steps: list[_Step]) -> tuple[float, float]:
        """Estimates the rows that would be tried and those that would pass, by following a sample."""
        frame, weight, trials = Frame(1, {}), 1.0, 0.0
        for step in steps:
            starts, counts = step.source.runs(frame)
            ends = np.cumsum(counts)
            total = int(ends[-1]) if frame.size else 0
            trials += weight * total * bool(step.source.columns)
            if total == 0 or self._is_impossible:
                return trials, 0.0
            # Steps of the golden ratio cover the rows evenly, and never fall in with their period.
            share = np.arange(1, _SAMPLE_ROWS + 1) * 0.6180339887498949 % 1
            picks = np.arange(total) if total <= _SAMPLE_ROWS else (share * total).astype(np.intp)
            owners = np.searchsorted(ends, picks, side="right")
            weight *= total / len(picks)
            frame = step.extend(frame, owners, starts[owners] + picks - (ends - counts)[owners])
        return trials, weight * frame.size

    def frames(self, control: Control) -> Iterator[Frame]:
        """Chunks of rows, until there are no more or the limit on trials is reached."""
        memo = Memo(self._variables)
        frames: Iterator[Frame] = iter(() if self._is_impossible else (Frame(1, {}, memo=memo),))
        unbound = set(self.names).difference(part.name for part in self._parts)
        for step in self._steps:
            unbound.difference_update(step.source.columns)
            size = CHUNK_ROWS if unbound else self._rated_rows
            frames = _gathered(self._extended(frames, step, size, control), size, memo)
        return frames

    def doubts(self, frame: Frame) -> Floats:
        """For the rows of a frame that `frames` gave: 1 if every condition holds, NaN if one is unknown."""
        doubtful = [node for step in self._steps for node in tuple(step.doubtful)]
        return math.prod(map(frame.numbers, (*doubtful, *self._constants)), start=np.ones(frame.size))

    @property
    def is_cut_short(self) -> bool:
        return self.trials > MAX_STAGE_TRIALS

    def _extended(self, frames: Iterator[Frame], step: _Step, size: int, control: Control) -> Iterator[Frame]:
        # Given rows come as one run, and nearly all of them go on to meet every formula.
        most = size if size < CHUNK_ROWS else size // 2 if self._given else 2 * size
        for frame in frames:
            starts, counts = step.source.runs(frame)
            if counts.max() <= 1 and frame.size <= 2 * size:
                owners = np.flatnonzero(counts)
                self.trials += len(owners) * bool(step.source.columns)
                yield step.extend(frame, None if len(owners) == frame.size else owners, starts.take(owners))
                continue
            for batch in batches(counts, CHUNK_ROWS):
                control.check()
                if self.is_cut_short:
                    return
                owners, entries = spread(starts[batch], counts[batch])
                self.trials += len(owners)
                for first in range(0, len(owners), most):
                    chunk = slice(first, first + most)
                    yield step.extend(frame, owners[chunk] + batch.start, entries[chunk])


def _gathered(frames: Iterator[Frame], size: int, memo: Memo) -> Iterator[Frame]:
    """Joins the small frames that pruning leaves, as each operation has a cost however few the rows."""
    small: list[dict[str, Floats]] = []
    rows = 0

    def joined() -> Frame:
        return Frame(
            rows, {name: np.concatenate([each[name] for each in small]) for name in small[0]}, memo=memo
        )

    for frame in frames:
        if frame.size >= size // 4:
            yield frame
        elif frame.size:
            small.append({name: frame.variable(name) for name in frame.bound})
            rows += frame.size
            if rows >= size // 2:
                yield joined()
                small, rows = [], 0
    if small:
        yield joined()
