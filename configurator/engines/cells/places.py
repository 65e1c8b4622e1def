"""Where a stage stands in a drive: the ratios on either side of it, and so its speed and torque."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from configurator.engines.cells.groups import BEFORE, EFFICIENCY, OUTWARDS, OWN, WIDEN, Group
from configurator.problem.loads import Chain
from configurator.problem.model import Problem
from configurator.problem.stage import IS_FIRST, IS_LAST, SPEED, TORQUE
from configurator.rules.intervals import Span
from configurator.rules.nodes import Floats, Node

# Logarithms of the greatest ratio of a window over the least.
_NARROW, _OPEN = 0.03, 0.5


@dataclass(eq=False, repr=False, slots=True)
class Place:
    """What the other positions leave open to one."""

    position: int
    is_last: bool
    before: Floats  # bounds on the logarithm of the ratio
    after: Floats
    losses_before: Floats  # bounds on the efficiency
    losses_after: Floats
    others: Callable[[Group], Any]  # the least key of the other stages
    conditions: Sequence[Node]  # on the drive
    inputs: dict[str, Span]  # to those
    seen: list[dict[str, Span]] = field(default_factory=list)  # those of this position's cells that passed

    @property
    def is_first(self) -> bool:
        return self.position == 0


class Ratios:
    """The ratio before a stage is measured so that it fixes the stage's torque, whatever the tolerance.

    Where the load is known at the output, every drive is taken to have the window's least ratio. The
    difference is `play`, which stands before the first stage.
    """

    def __init__(self, problem: Problem) -> None:
        self._load, self._last = problem.load, problem.stages - 1
        self.window = np.log([[float(problem.window.low)], [float(problem.window.high)]])
        width = float(self.window[1, 0] - self.window[0, 0])
        is_at_output = self._load.input_power_kw is None or self._load.speed_is_at_output
        self.play = np.zeros((2, 1))
        if is_at_output and self._last and width < _OPEN:
            self.window[1], self.play[0] = self.window[0], -width
        self.window, self.play = self.window + OUTWARDS, self.play + OUTWARDS * bool(self.play[0, 0])
        has_far_end = self._last and _NARROW < width < _OPEN
        self._far_end = (0 if is_at_output else self._last) if has_far_end else None

    def is_between(self, position: int) -> bool:
        return 0 < position < self._last

    def is_loose(self, position: int) -> bool:
        """Whether a stage's own ratio leaves its torque open."""
        return self.is_between(position) or position == self._far_end

    def narrow(self, figures: Floats, place: Place) -> None:
        """To the ratios before the stage that the other stages can make up to the window."""
        before, own = figures[BEFORE], figures[OWN]
        (least, most), (low, high) = self.window.ravel() - place.after[::-1], place.before + self.play.ravel()
        np.maximum(before[0], np.maximum(least - own[1], low), out=before[0])
        np.minimum(before[1], np.minimum(most - own[0], high), out=before[1])

    def sides(self, figures: Floats) -> tuple[Floats, Floats]:
        """Logarithms of the true ratios before the stage, and after it."""
        return figures[BEFORE] - self.play[::-1], self.window - (figures[BEFORE] + figures[OWN])[::-1]

    def placement(self, figures: Floats, place: Place) -> tuple[dict[str, Any], dict[str, Span]]:
        """What is known exactly, and what only within bounds."""
        before, after = self.sides(figures)
        befores = (1.0, 1.0) if place.is_first else _within(before, place.before)
        afters = (1.0, 1.0) if place.is_last else _within(after, place.after)
        loads = self._loads(tuple(map(Chain, befores, np.exp(figures[OWN]), afters)), figures, place)
        fixed: dict[str, Any] = {IS_FIRST: float(place.is_first), IS_LAST: float(place.is_last)}
        ranges = {}
        for name, (low, high) in zip((SPEED, TORQUE), loads, strict=True):
            if np.count_nonzero(low < high):
                ranges[name] = Span.between(low, high)
            else:
                fixed[name] = low
        return fixed, ranges

    def highest_before(self, figures: Floats, place: Place, most_nm: Floats) -> Any:
        """For stages that carry no more than this. The torque is in proportion to the ratio before them."""
        own = np.exp(figures[OWN])
        at_one = tuple(map(Chain, (1.0, 1.0), own, np.exp(self.window) / own[::-1]))
        with np.errstate(all="ignore"):
            return np.log(most_nm / self._loads(at_one, figures, place)[1][0]) + WIDEN

    def _loads(self, ratios: tuple[Chain, ...], figures: Floats, place: Place) -> tuple[Any, Any]:
        losses = tuple(map(Chain, place.losses_before, figures[EFFICIENCY], place.losses_after))
        return self._load.bounds((ratios[0], ratios[1]), (losses[0], losses[1]))


def _within(logarithms: Floats, limits: Floats) -> Any:
    return np.exp(np.minimum(np.maximum(logarithms, limits[0]), limits[1]))
