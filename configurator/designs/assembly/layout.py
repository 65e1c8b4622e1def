"""Where the stages and the bearings lie along the axis, and the shafts across it."""

from __future__ import annotations

import math
from functools import cached_property
from itertools import accumulate

from configurator.designs.assembly.reading import Figures, Gear, GearSet
from configurator.designs.result import Design
from configurator.frozen import frozen

# Between the bearings of a shaft whose gears are all outside them, in widths of a wall.
_OVERHUNG_SPAN_WALLS = 2


@frozen
class End:
    """What one stage has on a shaft."""

    gears: GearSet
    at_input: bool
    figures: Figures
    origin_mm: float  # where the stage's gears start
    towards: complex  # from the shaft's axis to where the teeth touch, of length 1

    @cached_property
    def gear(self) -> Gear | None:
        """None for a carrier, and for a ring round planets."""
        is_own = self.figures.holds("has_seat") or self.figures.holds("is_pulled")
        return self.gears.gears[self.figures.text("role")] if is_own else None

    @cached_property
    def has_seat(self) -> bool:
        return self.figures.holds("has_seat")

    @property
    def is_straddled(self) -> bool:
        return not self.figures.holds("is_overhung")

    @cached_property
    def stretch(self) -> tuple[float, float]:
        """Of the seat, or else the place at which the shaft ends."""
        if self.has_seat and (gear := self.gear):
            return self.origin_mm + gear.start_mm, self.origin_mm + gear.start_mm + gear.length_mm
        at_mm = self.origin_mm + (0 if self.at_input else self.gears.length_mm)
        return at_mm, at_mm


@frozen
class Slot:
    """The room for a bearing."""

    middle_mm: float
    width_mm: float
    neighbours: tuple[int, ...]  # the shafts that may have a bearing in the same wall

    @property
    def stretch(self) -> tuple[float, float]:
        return self.middle_mm - self.width_mm / 2, self.middle_mm + self.width_mm / 2


@frozen
class ShaftPlan:
    number: int
    ends: list[End]  # the driven gear, and then the driving one
    slots: tuple[Slot, Slot]

    @property
    def is_stated(self) -> bool:
        return self.ends[0].figures.holds("is_stated")


class Layout:
    """With `two_plates`, every shaft of two pairs spans both. Otherwise each stage has walls of its own."""

    def __init__(
        self,
        design: Design,
        sets: dict[int, GearSet],
        *,
        two_plates: bool,
        spacer_mm: float,
        wall_factor: float,
    ) -> None:
        self.sets, self.two_plates, self._wall_factor = sets, two_plates, wall_factor
        self.places = _shaft_places(design, sets)
        self.origins: dict[int, float] = {}
        at_mm = 0.0
        for number, stage in enumerate(design.stages, 1):
            gears, before = sets.get(number), sets.get(number - 1)
            if number > 1:
                at_mm += self._between(before, gears) + spacer_mm
            self.origins[number] = at_mm
            at_mm += gears.length_mm if gears else stage.length_mm or stage.outer_diameter_mm or 0

    def plans(self) -> list[ShaftPlan]:
        plans = []
        for number in sorted({*self.sets, *(each + 1 for each in self.sets)}):
            sides = ((self.sets.get(number - 1), False), (self.sets.get(number), True))
            ends = [self._end(gears, at_input) for gears, at_input in sides if gears]
            plans.append(ShaftPlan(number, ends, self._slots(ends)))
        return plans

    def _between(self, before: GearSet | None, after: GearSet | None) -> float:
        if before and after and self.two_plates:
            return before.figures["running_gap_mm"]
        sides = [(gears, at_input) for gears, at_input in ((before, False), (after, True)) if gears]
        room_mm = sum(
            gears.figures["running_gap_mm"] + self._wall_mm(gears, at_input) for gears, at_input in sides
        )
        spans_mm = [self._span_mm(gears, at_input) for gears, at_input in sides]
        # A crossed gear, and a free end with its coupling, reach along the neighbouring shaft.
        for gears, at_input in sides:
            room_mm += (gears.stage.outer_diameter_mm or 0) / 2 * (gears.stage.shafts == "skew")
            room_mm += 2 * gears.end(at_input=at_input)["end_mm"] * (len(sides) == 1)
        return room_mm + (max(spans_mm) if spans_mm and all(spans_mm) else 0)

    def _end(self, gears: GearSet, at_input: bool) -> End:
        number = gears.number
        along = self.places[number] - self.places[number - 1]
        towards = along / abs(along) * (1 if at_input else -1) if abs(along) > 1e-9 else 1
        figures = gears.end(at_input=at_input)
        is_in_ring = figures.holds("has_seat") and gears.figures.has("large_gear")
        if is_in_ring and gears.figures.holds("large_gear.is_internal"):
            towards = -towards
        return End(gears, at_input, figures, self.origins[number], towards)

    def _slots(self, ends: list[End]) -> tuple[Slot, Slot]:
        if self.two_plates:
            return self._slot(self.sets[1], before=True), self._slot(self.sets[2], before=False)
        own = [self._slot(end.gears, before=end.at_input != end.is_straddled) for end in ends]
        if len(ends) == 2:
            return own[0], own[1]
        (end,), (near,) = ends, own
        if end.is_straddled:
            other = self._slot(end.gears, before=end.at_input)
        else:
            step_mm = self._span_mm(end.gears, end.at_input) * (-1 if end.at_input else 1)
            other = Slot(near.middle_mm + step_mm, near.width_mm, near.neighbours)
        return (other, near) if end.at_input else (near, other)

    def _slot(self, gears: GearSet, *, before: bool) -> Slot:
        wall_mm = self._wall_mm(gears, before)
        away_mm = gears.figures["running_gap_mm"] + wall_mm / 2
        middle_mm = self.origins[gears.number] + (-away_mm if before else gears.length_mm + away_mm)
        is_shared = not gears.figures.holds("slow_end.is_overhung") or gears.figures.holds(
            "slow_end.has_seat"
        )
        shafts = (1, 2, 3) if self.two_plates else (gears.number, gears.number + 1) if is_shared else ()
        return Slot(middle_mm, wall_mm, shafts)

    def _wall_mm(self, gears: GearSet, at_input: bool) -> float:
        """A shaft that no teeth bend may have as wide a bearing as its size calls for."""
        end = gears.end(at_input=at_input)
        is_free = not end.holds("is_pulled") and not end.holds("is_pulled_outside")
        return max(
            self._wall_factor * gears.figures["wall_mm"], math.ceil(end.get("seat_mm", 0) / 2) * is_free
        )

    def _span_mm(self, gears: GearSet, at_input: bool) -> float:
        """Between the bearings of an overhung gear; 0 for a gear between its bearings."""
        is_overhung = gears.end(at_input=at_input).holds("is_overhung")
        return is_overhung * max(
            _OVERHUNG_SPAN_WALLS * self._wall_mm(gears, at_input), 2 * gears.figures.get("arm_mm", 0)
        )


def _shaft_places(design: Design, sets: dict[int, GearSet]) -> list[complex]:
    """As in the end view, or else in a row."""
    numbers = range(1, len(design.stages) + 1)
    if design.end_view:
        discs = [
            [complex(d.x_mm, d.y_mm) for d in design.end_view if d.stage == number] for number in numbers
        ]
        return [discs[0][0], *(own[-1] for own in discs)]
    offsets = (sets[number].figures.get("offset_mm", 0) if number in sets else 0 for number in numbers)
    return list(map(complex, accumulate(offsets, initial=0.0)))
