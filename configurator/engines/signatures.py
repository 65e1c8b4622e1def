"""Sorts a position's stages by what the drive rules can tell apart, such as shafts, direction or module.

The drive rules are then decided once for each combination of signatures, and not for each drive.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from enum import Enum
from typing import Any

import numpy as np

from configurator.rules.intervals import Span
from configurator.rules.nodes import HUGE, Indexes, Mask

# A drive rule's input with no more values than this is told apart exactly; others only by their range.
_FEW_VALUES = 16
_MOST_SIGNATURES = 64
MOST_PIECES = 24
"""More boxes than this are not worth searching one by one."""


class Want(Enum):
    """The outcome wanted of a stage's rules, or of the drive's."""

    TRUE = "true"
    UNKNOWN = "unknown"
    EITHER = "either"

    def possible(self, span: Span) -> Any:
        if self is Want.EITHER:
            return span.may_hold
        return span.may_be_true if self is Want.TRUE else span.gap

    def certain(self, span: Span) -> Any:
        if self is Want.EITHER:
            return ~span.may_be_false
        return ~span.may_be_false & ~(span.gap if self is Want.TRUE else span.may_be_true)


class Signatures:
    def __init__(self, inputs: Sequence[Mapping[str, Span]], decided: Sequence[Mask]) -> None:
        """`decided` marks the stages whose own rules are known to have the outcome wanted of them."""
        self.of_rows = list(map(_signatures, inputs, decided))
        shape = [int(own.max()) + 1 for own in self.of_rows]
        bounds: dict[str, Span] = {}
        certain = np.ones(shape, dtype=bool)
        for position, own in enumerate(self.of_rows):
            order = np.argsort(own, kind="stable")
            starts = np.searchsorted(own[order], np.arange(shape[position]))
            along = [size if axis == position else 1 for axis, size in enumerate(shape)]
            certain &= decided[position][order[starts]].reshape(along)
            for name, span in inputs[position].items():
                folds = zip((np.fmin, np.fmax, np.logical_or), span, strict=True)
                bounds[name] = Span(
                    *(fold.reduceat(part[order], starts).reshape(along) for fold, part in folds)
                )
        # For each combination: the inputs of the drive rules, and whether all its stages are decided.
        self.bounds, self.decided = bounds, certain

    def boxes(self, possible: Any) -> list[list[Mask]]:
        """The possible combinations as disjoint boxes. A box is a choice of rows at each position."""
        return [
            [chosen[own] for chosen, own in zip(box, self.of_rows, strict=True)]
            for box in boxes_of(np.broadcast_to(possible, self.decided.shape))
        ]


def _signatures(inputs: Mapping[str, Span], decided: Mask) -> Indexes:
    signatures = np.unique(decided, return_inverse=True)[1]
    for span in inputs.values():
        is_point = span.low == span.high
        values, codes = np.unique(np.where(is_point & ~span.gap, span.low, HUGE), return_inverse=True)
        if len(values) > _FEW_VALUES:
            codes = np.where(span.gap, 2, span.low == 0)
        kinds, finer = np.unique(signatures * (_FEW_VALUES + 1) + codes, return_inverse=True)
        signatures = finer if len(kinds) <= _MOST_SIGNATURES else signatures
    return signatures


def boxes_of(possible: Mask) -> Iterator[list[Mask]]:
    if possible.ndim == 1:
        yield from [[possible]] if possible.any() else []
        return
    alike: dict[bytes, list[int]] = {}
    for signature, rest in enumerate(possible):
        alike.setdefault(rest.tobytes(), []).append(signature)
    for signatures in alike.values():
        chosen = np.isin(np.arange(len(possible)), signatures)
        yield from ([chosen, *box] for box in boxes_of(possible[signatures[0]]))
