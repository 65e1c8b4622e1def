"""The least that the later stages of a drive cost, by the ratio of the earlier ones."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from configurator.engines.cells.groups import OUTWARDS
from configurator.engines.cells.joints import Minima, Scale
from configurator.rules.nodes import Floats


class Remainder:
    """For a cost that adds up. Each argument has an entry for each position, with a column for each row."""

    def __init__(self, costs: Sequence[Floats], ratios: Sequence[Floats], reaches: Sequence[Floats]) -> None:
        befores = [np.log(reach[:2]) + OUTWARDS for reach in reaches]
        self._scale = Scale(min(own.min() for own in befores[1:]), max(own.max() for own in befores[1:]))
        self._minima: dict[int, Minima] = {}
        for position in reversed(range(1, len(costs))):
            least, before = costs[position], befores[position]
            if later := self._minima.get(position + 1):
                least = least + later.over(self._scale.runs(before + np.log(ratios[position])))
            self._minima[position] = Minima()
            self._minima[position].add(self._scale.runs(before), least)
            self._minima[position].settle()

    def from_position(self, position: int, ratios_before: Floats) -> Floats:
        return self._minima[position].over(self._scale.runs(np.log(ratios_before) + OUTWARDS))
