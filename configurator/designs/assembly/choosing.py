"""The lightest listed bearing that fits a place and carries its load."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple
from weakref import WeakKeyDictionary

from configurator.catalog import Catalog, Part
from configurator.designs.assembly.reading import GearSet
from configurator.designs.assembly_records import Bearing
from configurator.mechanics.bearings import (
    BALL,
    ROLLER,
    dynamic_load_n,
    life_h,
    needed_rating_n,
    static_load_n,
)

KIND = "bearing"
# SKF's limit for small and light bearings; others take twice as much.
_MOST_THRUST_OF_STATIC = 0.25


class Listed(NamedTuple):
    part: Part
    is_ball: bool
    bore_mm: float
    outer_diameter_mm: float
    width_mm: float
    dynamic_rating_n: float
    static_rating_n: float
    limiting_speed_rpm: float


_LISTS: WeakKeyDictionary[Catalog, dict[bool, list[Listed]]] = WeakKeyDictionary()


def listed(gears: GearSet) -> list[Listed]:
    """Ball bearings before needles, and then by mass. Beside gears that run dry they are sealed."""
    catalog = gears.catalog
    if catalog not in _LISTS:
        parts = catalog.parts(KIND) if catalog.is_builtin(KIND) else ()
        every = [
            Listed(
                part,
                part.figures["design"] == "deep_groove_ball",
                *(float(part.figures[name]) for name in Listed._fields[2:]),
            )
            for part in parts
        ]
        every.sort(key=lambda each: (not each.is_ball, _bulk(each), -each.limiting_speed_rpm))
        _LISTS[catalog] = {
            False: every,
            True: [b for b in every if b.part.figures.get("closure") == "sealed"],
        }
    return _LISTS[catalog][gears.figures.text("requirement.lubrication") == "dry"]


def _bulk(bearing: Listed) -> float:
    """It orders as the mass does, but is known for every bearing and alike for every closure."""
    return (bearing.outer_diameter_mm**2 - bearing.bore_mm**2) * bearing.width_mm


class Duty(NamedTuple):
    """What one bearing must do. Without a load, `radial_n` is None."""

    speed_rpm: float | None
    radial_n: float | None = None
    axial_n: float = 0.0
    peak_factor: float = 1.0
    hours: float = 0.0
    least_safety: float = 1.0
    wear: float = 1.0  # of a cycle, over that of its highest load and speed

    def is_met_by(self, bearing: Listed) -> bool:
        if (self.speed_rpm or 0) > bearing.limiting_speed_rpm:
            return False
        most_thrust_n = _MOST_THRUST_OF_STATIC * bearing.static_rating_n * bearing.is_ball
        return self.radial_n is None or (
            self.axial_n <= most_thrust_n
            and self._safety(bearing) >= self.least_safety
            and self._life_h(bearing) >= self.hours
        )

    @property
    def _wearing_rpm(self) -> float:
        return (self.speed_rpm or 0) * self.wear

    def _life_h(self, bearing: Listed) -> float:
        load_n = dynamic_load_n(self.radial_n or 0, self.axial_n, bearing.static_rating_n)
        return life_h(
            bearing.dynamic_rating_n, load_n, self._wearing_rpm, BALL if bearing.is_ball else ROLLER
        )

    def _safety(self, bearing: Listed) -> float:
        load_n = self.peak_factor * static_load_n(self.radial_n or 0, self.axial_n)
        return bearing.static_rating_n / load_n if load_n else math.inf

    def served(self, bearing: Listed, start_mm: float) -> Bearing:
        mass_kg, is_loaded = bearing.part.figures.get("mass_kg"), self.radial_n is not None
        return Bearing(
            bearing.part.number,
            *bearing[2:5],
            figure(start_mm),
            *self._loads(),
            life_h=known(self._life_h(bearing)) if is_loaded else None,
            static_safety=known(self._safety(bearing)) if is_loaded else None,
            mass_kg=None if mass_kg is None else float(mass_kg),
        )

    def unserved(self, bore_mm: float, outer_mm: float, width_mm: float, start_mm: float) -> Bearing:
        """The room, and the ratings that a roller bearing in it needs for the radial load."""
        dynamic_n = static_n = None
        if self.radial_n is not None:
            dynamic_n = known(needed_rating_n(self.radial_n, self._wearing_rpm, self.hours, ROLLER))
            static_n = known(self.radial_n * self.peak_factor * self.least_safety)
        sizes = (figure(bore_mm), figure(outer_mm), figure(width_mm), figure(start_mm))
        return Bearing(None, *sizes, *self._loads(), needed_dynamic_n=dynamic_n, needed_static_n=static_n)

    def _loads(self) -> tuple[float | None, float | None, float | None]:
        is_loaded = self.radial_n is not None
        return known(self.radial_n), known(self.axial_n) if is_loaded else None, known(self.speed_rpm)


def duty_in(
    gears: GearSet, speed_rpm: float | None, radial_n: float, axial_n: float, is_of_teeth: bool
) -> Duty:
    if not gears.is_loaded:
        return Duty(speed_rpm)
    hours, safety = gears.figures["bearing_life_h"], gears.figures["least_static_safety"]
    # A cycle does not lighten a load that is not the teeth's.
    wear = gears.figures.get("cycle_wear", 1) if is_of_teeth else 1
    return Duty(speed_rpm, radial_n, axial_n, gears.peak_factor, hours, safety, wear)


def fitting(
    bearings: Iterable[Listed], least_bore_mm: float, most_bore_mm: float, outer_mm: float, width_mm: float
) -> Iterator[Listed]:
    return (
        each
        for each in bearings
        if least_bore_mm <= each.bore_mm <= most_bore_mm
        and each.outer_diameter_mm <= outer_mm
        and each.width_mm <= width_mm
    )


def figure(value: float) -> float:
    """Without the digits that mean nothing."""
    return float(f"{value:.8g}")


def known(value: float | None) -> float | None:
    return figure(value) if value is not None and math.isfinite(value) else None
