"""What the rules on a whole drive say of a stage, before its neighbours are chosen."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from functools import reduce
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

import numpy as np

from configurator.problem.drive import DriveModel, Input
from configurator.problem.model import Problem
from configurator.problem.stand_ins import stand_in_terms
from configurator.rules.intervals import Box, Span
from configurator.rules.nodes import HUGE, Mask, Node, conjuncts
from configurator.rules.vector import Frame

_MOST_KEPT = 24
_Kept = TypeVar("_Kept")


def _shared(node: Node) -> Span:
    """What holds for every stage of a family."""
    if node.is_constant:
        return Span.exactly(node.payload)
    low, high = (0, 1) if node.kind == "truth" else (-HUGE, HUGE)
    return Span(np.float64(low), np.float64(high), np.bool_(node.may_be_unknown))


def hull(span: Span) -> Span:
    return Span(np.fmin.reduce(span.low, axis=None), np.fmax.reduce(span.high, axis=None), span.gap.any())


def union(spans: Iterable[Span]) -> Span:
    return reduce(lambda a, b: Span(np.fmin(a.low, b.low), np.fmax(a.high, b.high), a.gap | b.gap), spans)


class DriveRules:
    """Without those that ask what a stage would be with other parts, which are dear to bound."""

    def __init__(self, drive: DriveModel) -> None:
        self.conditions = [
            node
            for node in conjuncts(drive.verdict)
            if not any(_is_of_stand_ins(drive.inputs[name]) for name in node.variables)
        ]
        names = sorted({name for node in self.conditions for name in node.variables})
        self.inputs = {name: drive.inputs[name] for name in names}
        self._kept: dict[Hashable, Any] = {}

    @staticmethod
    def of(drive: DriveModel) -> DriveRules:
        return _OF_DRIVES.get(drive) or _OF_DRIVES.setdefault(drive, DriveRules(drive))

    def kept(self, key: Hashable, work_out: Callable[[], _Kept]) -> _Kept:
        """For what holds whatever the ratio and the load are."""
        found: _Kept | None = self._kept.get(key)
        if found is None:
            found = work_out()
            self._kept = dict([*self._kept.items()][-_MOST_KEPT:]) | {key: found}
        return found

    def inputs_at(self, position: int, conditions: Sequence[Node]) -> dict[str, Input]:
        return {
            name: source
            for name, source in self.inputs.items()
            if source.position == position and any(name in node.variables for node in conditions)
        }

    def may_pass(self, bounds: Mapping[str, Span], conditions: Sequence[Node], *, valid: bool) -> Any:
        box, result = Box(Frame(1, {}), bounds), np.True_
        for node in conditions:
            result = result & (box.may_be_true(node) if valid else box.may_hold(node))
        return result

    def prune(
        self,
        inputs: Sequence[Mapping[str, Span]],
        masks: list[Mask],
        conditions: Sequence[Node],
        *,
        valid: bool,
    ) -> bool:
        """Clears in each position's mask the stages that fail beside any others; whether some are left."""

        def chosen(position: int) -> dict[str, Span]:
            return {name: span.take(masks[position]) for name, span in inputs[position].items()}

        positions = range(len(masks) if conditions else 0)
        hulls = {name: hull(span) for position in positions for name, span in chosen(position).items()}
        for position in positions:
            masks[position][masks[position]] = self.may_pass(
                hulls | chosen(position), conditions, valid=valid
            )
            if not masks[position].any():
                return False
            hulls |= {name: hull(span) for name, span in chosen(position).items()}
        return True


_OF_DRIVES: WeakKeyDictionary[DriveModel, DriveRules] = WeakKeyDictionary()


def _is_of_stand_ins(source: Input) -> bool:
    return source.swapped_role is not None or source.term.startswith(stand_in_terms(0)[0][:-1])


def possible_models(problem: Problem, *, valid: bool) -> list[list[int]]:
    """For each position, the families not ruled out by what all their stages share, such as shafts."""
    rules = DriveRules.of(problem.drive)
    if not (rules.conditions and problem.models):
        return [list(range(len(problem.models)))] * problem.stages
    return rules.kept(("models", valid, problem.models), lambda: _possible_models(problem, rules, valid))


def _possible_models(problem: Problem, rules: DriveRules, valid: bool) -> list[list[int]]:
    positions = range(problem.stages)
    spans = [
        {
            index: {
                name: _shared(source.node(model))
                for name, source in rules.inputs_at(position, rules.conditions).items()
            }
            for index, model in enumerate(problem.models)
        }
        for position in positions
    ]
    for position in positions:
        bounds = {
            name: union(each[name] for each in own.values())
            for own in spans
            for name in next(iter(own.values()))
        }
        own = list(spans[position].values())
        bounds |= {
            name: Span(*map(np.array, zip(*(each[name] for each in own), strict=True))) for name in own[0]
        }
        keep = np.broadcast_to(rules.may_pass(bounds, rules.conditions, valid=valid), len(own))
        spans[position] = {
            index: each for (index, each), kept in zip(spans[position].items(), keep, strict=True) if kept
        }
        if not spans[position]:
            return [[] for _ in positions]
    return [list(own) for own in spans]
