"""Every stage of one family that could be in a drive, as columns."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

import numpy as np

from configurator.engines.cases import Case, cases
from configurator.engines.cells.shapes import Shapes
from configurator.engines.enumeration import Enumeration, chunk_rows
from configurator.engines.interface import Control, StoppedError
from configurator.engines.placements import ANY_LOAD
from configurator.limits import MAX_CANDIDATE_STAGES
from configurator.problem.model import Problem, Window, ratio_conditions
from configurator.problem.stage import IS_FIRST, IS_LAST, PLACEMENT, StageModel
from configurator.rules.graph import Graph
from configurator.rules.intervals import Box
from configurator.rules.nodes import Floats, Indexes, Node, parts_without
from configurator.rules.vector import Frame, in_every_row

# A table this small is built for all ratios and kept, so that the next request finds it ready.
KEPT_ROWS = 40_000
_KEPT_TRIALS = 5_000_000
_QUICK_TRIALS = 1_500_000
# With a time limit, listing stages leaves time to join them.
_SHARE_OF_TIME = 0.5
_SAMPLE_OF_TOO_MANY = 100_000
_LEEWAY = 1.5  # an estimate of the rows may be so much too high
_SLOW_ROW_WEIGHT = 4  # a slowly rated stage keeps about this many times the columns


class Survey(NamedTuple):
    """What samples have shown of a family's stages of all ratios."""

    trials: float
    weight: float
    by_part: dict[Case, bool]


class Listing:
    """The stages of a family within a window of ratios, before they are listed."""

    def __init__(
        self,
        model: StageModel,
        window: Window,
        given: dict[str, Floats] | None = None,
        like: Survey | None = None,
    ) -> None:
        """`given` has the only combinations of the family's own variables to try, whatever their ratios.

        `like` spares the samples that choose a plan.
        """
        self.model = model
        if "cases" not in model.workspace:
            every = model.own_conditions
            model.workspace.setdefault("cases", [(case, case.conditions(every)) for case in cases(every)])
        self.cases: list[tuple[Case, Enumeration]] = []
        for case, conditions in model.workspace["cases"]:
            if given:
                enumeration = _planned(model, case, conditions, tuple(given)).of(given)
            else:
                own = dict.fromkeys([*conditions, *case.apart().conditions(ratio_conditions(model, window))])
                enumeration = Enumeration(model, list(own), is_by_part=like.by_part[case] if like else None)
            self.cases.append((case, enumeration))

    @property
    def estimated_rows(self) -> float:
        return sum(enumeration.estimated_rows for _, enumeration in self.cases)

    @property
    def weight(self) -> float:
        """The room that its table would take, in rows of a usual family."""
        return self.estimated_rows * (_SLOW_ROW_WEIGHT if self.model.is_slowly_rated else 1)

    @property
    def may_fit(self) -> bool:
        return self.weight < _LEEWAY * MAX_CANDIDATE_STAGES

    @property
    def estimated_trials(self) -> float:
        return sum(enumeration.estimated_trials for _, enumeration in self.cases)


def _planned(model: StageModel, case: Case, conditions: list[Node], names: tuple[str, ...]) -> Enumeration:
    """For any given values of these variables."""
    key = ("listing", case, names)
    if key not in model.workspace:
        model.workspace[key] = Enumeration(model, conditions, given=dict.fromkeys(names, np.empty(0)))
    enumeration: Enumeration = model.workspace[key]
    return enumeration


class StageTable:
    """Rows are sorted by their values, which is the order that breaks ties between designs."""

    def __init__(self, listing: Listing, most_rows: int, control: Control, *, is_lazy: bool = False) -> None:
        """`is_lazy` suits a table of which few rows will be looked at: no rule is worked out ahead."""
        self.is_lazy, self.chunk_rows = is_lazy, chunk_rows(listing.model)
        self.model = model = listing.model
        graph = Graph()
        # No row breaks one of its own conditions, so only those that may be unknown are left to decide.
        doubts = graph.all_of(node for node in model.own_conditions if node.may_be_unknown)
        self.conditions = [doubts, *model.placed_conditions]
        self.verdict = graph.all_of(self.conditions)
        # Computed here, they are computed once for all the rows that share their variables.
        roots = [doubts if is_lazy else self.verdict, model.numerator, model.denominator]
        sizes = [model.costs["mass"], model.costs["outer_diameter"]]
        roots += [
            model.working_efficiency,
            *(n for n in sizes if not is_lazy or n.variables.isdisjoint(PLACEMENT)),
        ]
        nodes = parts_without(roots, PLACEMENT)
        keys: list[list[Floats]] = [[np.empty(0, np.int32)] for _ in model.names]
        columns: list[list[Floats]] = [[np.empty(0)] for _ in nodes]
        self.size = 0
        self.is_whole = False
        try:
            frames = ((case, own, frame) for case, own in listing.cases for frame in own.frames(control))
            for case, enumeration, frame in frames:
                if self.size >= most_rows:
                    break
                self.size += frame.size
                for chunks, name in zip(keys, model.names, strict=True):
                    chunks.append(frame.variable(name).astype(np.int32))
                for chunks, node in zip(columns, nodes, strict=True):
                    chunks.append(
                        enumeration.doubts(frame) if node is doubts else frame.numbers(case.rewrite(node))
                    )
                control.report("listing stages")
            else:
                self.is_whole = not any(enumeration.is_cut_short for _, enumeration in listing.cases)
        except StoppedError:
            pass
        values = np.array([np.concatenate(chunks) for chunks in keys], dtype=np.int32)
        order = _sorted_rows(values)
        self.values = values.take(order, axis=1)
        self._variables = dict(zip(model.names, self.values, strict=True))
        self._columns = {node: np.concatenate(columns.pop(0)).take(order) for node in nodes}
        self._least: dict[tuple[object, ...], Floats] = {}
        self._prepared: set[Node] = set(roots)

    @cached_property
    def ratio(self) -> Node:
        graph = Graph()
        return graph.call("abs", graph.apply("divide", self.model.numerator, self.model.denominator))

    def prepare(self, nodes: Iterable[Node]) -> bool:
        """Works out all that the nodes need but the placement; whether any of it was new."""
        new = [node for node in nodes if node not in self._prepared]
        missing = [node for node in parts_without(new, PLACEMENT) if node not in self._columns]
        if missing:
            self._columns = self._columns | self._compute(missing)
        self._prepared.update(new)
        return bool(missing)

    def column(self, node: Node) -> Floats:
        """Of a node that needs no placement."""
        if node.is_constant:
            return np.full(self.size, node.payload)
        if node not in self._columns:
            self._columns = self._columns | self._compute([node])
        return self._columns[node]

    def least(self, node: Node, is_first: float, is_last: float) -> Floats:
        """The node's lower bound under any load."""
        if node.variables.isdisjoint(PLACEMENT):
            return self.column(node)
        ends = {IS_FIRST: is_first, IS_LAST: is_last}
        key = (node, *(value for name, value in ends.items() if name in node.variables))
        if key not in self._least:
            chunks = np.array_split(np.arange(self.size), self.size // self.chunk_rows + 1)
            boxes = ((Box(self.frame(rows, ()).assuming(ends), ANY_LOAD), len(rows)) for rows in chunks)
            self._least[key] = np.concatenate([in_every_row(box.least(node), size) for box, size in boxes])
        return self._least[key]

    def frame(self, rows: Indexes, nodes: Iterable[Node]) -> Frame:
        """Some rows, with all that the nodes need but the placement."""
        self.prepare(nodes)
        return Frame(self.size, self._variables, ready=self._columns).child(rows)

    def _compute(self, nodes: list[Node]) -> dict[Node, Floats]:
        columns = {node: np.empty(self.size) for node in nodes}
        for first in range(0, self.size, self.chunk_rows):
            chunk = slice(first, first + self.chunk_rows)
            values = self.values[:, chunk].astype(float)
            ready = {node: column[chunk] for node, column in self._columns.items()}
            frame = Frame(values.shape[1], dict(zip(self.model.names, values, strict=True)), ready=ready)
            for node in nodes:
                columns[node][chunk] = frame.numbers(node)
        return columns


def _sorted_rows(values: np.ndarray) -> Indexes:
    """Sorting one packed key is several times quicker than sorting by each column."""
    if values.shape[1] == 0:
        return np.empty(0, dtype=np.intp)
    lows = values.min(axis=1).tolist()
    widths = [high - low + 1 for low, high in zip(lows, values.max(axis=1).tolist(), strict=True)]
    keys, room = [np.zeros(values.shape[1], dtype=np.int64)], 1
    for column, low, width in zip(values, lows, widths, strict=True):
        if room * width >= 2**62:
            keys, room = [*keys, np.zeros_like(keys[0])], 1
        keys[-1] = keys[-1] * width + (column - low)
        room *= width
    return np.lexsort(keys[::-1])  # a merge sort, which is quick on rows that come nearly in order


def stage_tables(problem: Problem, control: Control, *, is_lazy: bool = False) -> list[StageTable]:
    """A table for each family. If they cannot all be held, the smaller families are listed in full."""
    control = control.with_share_of_time(_SHARE_OF_TIME)
    tables: dict[int, StageTable] = {}
    large: list[tuple[float, int, Listing]] = []
    for index, model in enumerate(problem.models):
        table = kept_table(model, problem.side(model), control)
        if table is None:
            listing = listing_of(problem, model, control)
            survey = model.workspace["survey", problem.side(model)]
            # One family that fits with all its ratios needs no sample of these.
            is_small = len(problem.models) == 1 and survey.weight < MAX_CANDIDATE_STAGES
            large.append((survey.weight if is_small else listing.weight, index, listing))
        else:
            tables[index] = table
    room = MAX_CANDIDATE_STAGES
    for place, (weight, index, listing) in enumerate(sorted(large, key=lambda entry: entry[:2])):
        # A family that is far too large ends up cut short anyway, so it should not cost much.
        fits = weight < _LEEWAY * room
        allowed = room if fits else min(room // (len(large) - place), _SAMPLE_OF_TOO_MANY)
        tables[index] = StageTable(listing, max(allowed, 1), control, is_lazy=is_lazy)
        room -= tables[index].size
    return [tables[index] for index in range(len(problem.models))]


def kept_table(model: StageModel, side: Window, control: Control) -> StageTable | None:
    key = ("sweep", side)
    if key not in model.workspace:
        listing = Listing(model, side)
        table = None
        survey = Survey(
            listing.estimated_trials, listing.weight, {c: own.is_by_part for c, own in listing.cases}
        )
        model.workspace["survey", side] = survey
        if survey.weight <= KEPT_ROWS and survey.trials <= _KEPT_TRIALS:
            table = StageTable(listing, 2 * KEPT_ROWS, control)
            if not table.is_whole and control.must_stop:
                return table
        model.workspace[key] = table if table and table.is_whole else None
    kept: StageTable | None = model.workspace[key]
    return kept


def listing_of(problem: Problem, model: StageModel, control: Control) -> Listing:
    """The stages that these drives can use. A narrow window takes its shapes from those that are kept."""
    window, side = problem.stage_window(model), problem.side(model)
    if is_quickly_listed(model, side):
        return Listing(model, window, like=model.workspace["survey", side])
    if problem.stages == 1:
        with suppress(StoppedError):
            if shapes := Shapes.of(model, side, control):
                return Listing(
                    model, window, dict(zip(shapes.names, shapes.within(window).astype(float), strict=True))
                )
    return Listing(model, window)


def is_quickly_listed(model: StageModel, side: Window) -> bool:
    """Of a family that has no kept table: whether its stages of one ratio are few, and soon found."""
    survey: Survey | None = model.workspace.get(("survey", side))
    return survey is not None and survey.trials <= _QUICK_TRIALS
