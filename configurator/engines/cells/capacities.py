"""The most torque that each stage of a kept table may carry, for each band of speed.

It follows from the rules alone, so it is worked out once for a stage and a band, when that is first asked.
A search then compares one number, where it would evaluate every rule.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from configurator.engines.cells.checks import Check
from configurator.engines.listing import StageTable
from configurator.engines.placements import ANY_LOAD
from configurator.problem.stage import IS_FIRST, IS_LAST, SPEED, TORQUE
from configurator.rules.intervals import Box, Span
from configurator.rules.nodes import HUGE, Indexes

_EDGES_RPM = np.array([1 / HUGE, *2 ** np.arange(-8, 17, 0.5), HUGE])
# The figures are kept in single precision, and 0 stands for one that has not been worked out.
_ROUND_UP, _LEAST_NM, _MOST_NM = 1 + 1e-6, 1e-30, 1e30
# A torque that is known, as one that may be unknown would leave every rule on it open.
_SOME_TORQUE = Span.between(ANY_LOAD[TORQUE].low, ANY_LOAD[TORQUE].high)


def band_of(speeds_rpm: Any) -> Any:
    return _EDGES_RPM[1:-1].searchsorted(speeds_rpm)


class Capacities:
    def __init__(self, table: StageTable) -> None:
        self._table = table
        self._checks = list(map(Check, table.conditions))
        self._names = frozenset().union(*(node.variables for node in table.conditions))
        # The first band, and a row of stages for each band from there on.
        self._kept: dict[tuple[Any, ...], tuple[int, Any]] = {}

    @staticmethod
    def of(table: StageTable) -> Capacities:
        kept, key = table.model.workspace, ("capacities", table)
        capacities: Capacities = kept.get(key) or kept.setdefault(key, Capacities(table))
        return capacities

    def most_torque(
        self, rows: Indexes, firsts: Indexes, lasts: Indexes, fixed: Mapping[str, Any], *, valid: bool
    ) -> Any:
        """Over each row's run of bands. Negative for a stage that fails whatever the torque is."""
        if SPEED not in self._names:
            firsts = lasts = np.zeros(len(rows), dtype=np.intp)
        ends = {name: fixed[name] for name in (IS_FIRST, IS_LAST) if name in self._names}
        is_loaded = TORQUE not in fixed or not np.isnan(fixed[TORQUE]).any()
        start, kept = self._with_room((valid, is_loaded, *ends.values()), int(firsts.min()), int(lasts.max()))
        bands = np.minimum(firsts + np.arange((lasts - firsts).max() + 1)[:, None], lasts)
        places = (bands - start) * self._table.size + rows
        found = kept.take(places)
        if not found.all():
            missing = np.sort(places[found == 0])
            missing = missing[np.diff(missing, prepend=-1) > 0]
            for first in range(0, len(missing), self._table.chunk_rows):
                own = missing[first : first + self._table.chunk_rows]
                bands, rows = np.divmod(own, self._table.size)
                ranges = {
                    SPEED: Span.between(_EDGES_RPM[start + bands], _EDGES_RPM[start + bands + 1]),
                    TORQUE: _SOME_TORQUE if is_loaded else ANY_LOAD[TORQUE],
                }
                kept.put(
                    own, self._worked_out(Box(self._table.frame(rows, ()).assuming(ends), ranges), valid)
                )
            found = kept.take(places)
        return found.max(axis=0)

    def _with_room(self, key: tuple[Any, ...], first: int, last: int) -> tuple[int, Any]:
        start, kept = self._kept.get(key) or (first, np.zeros((0, self._table.size), dtype=np.float32))
        if first < start or last >= start + len(kept):
            more = (max(start - first, 0), max(last + 1 - start - len(kept), 0))
            start, kept = self._kept[key] = start - more[0], np.pad(kept, (more, (0, 0)))
        return start, kept

    def _worked_out(self, box: Box, valid: bool) -> Any:
        most: Any = np.inf
        for check in self._checks:
            most = np.minimum(most, check.most_torque(box, valid=valid))
        return np.where(
            most < 0, -1, np.where(most < _MOST_NM, np.maximum(most * _ROUND_UP, _LEAST_NM), np.inf)
        )
