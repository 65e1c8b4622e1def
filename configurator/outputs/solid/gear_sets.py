"""The gears of one stage as parts, placed in mesh round the stage's input axis."""

from __future__ import annotations

import cmath
import math
from collections.abc import Mapping
from dataclasses import replace

from configurator.frozen import frozen
from configurator.outputs.drawing.assembly import Assembly, Gear
from configurator.outputs.drawing.gear_paths import COLOURS
from configurator.outputs.solid.blanks import Blank
from configurator.outputs.solid.parts import ROUNDING_MM, Frame, Part, Placed, Span, frame, tilted
from configurator.outputs.solid.planes import Station
from configurator.outputs.solid.profiles import Profile, circle, teeth

__all__ = ["GearSet"]


@frozen
class GearSet:
    """The drawing's phases hold at z = 0. Along a helix, every gear twists on from there."""

    number: int
    group: str
    assembly: Assembly
    blanks: Mapping[str, Blank]
    stations: Mapping[str, Station]
    bores: Mapping[str, Profile]
    backlash_mm: float

    def place(self, input_phase: float) -> tuple[list[Placed], Frame, list[Frame]]:
        """With the input gear's first tooth at this angle, which puts the keys of a shaft in line.

        Also gives the frame of the output axis, whose x points at the output gear's first tooth, and those
        of the planets' pins.
        """
        assembly = self.assembly
        first = {gear.role: gear for gear in reversed(assembly.gears)}
        driver = first.get(assembly.input)
        turn = input_phase - (self._middle_phase(driver) if driver else 0.0)
        gears = [self._turned(gear, turn) for gear in assembly.gears]
        origin = frame(-driver.centre_mm if driver else 0)

        steps = [gear for gear in gears if gear.role == "planet2"] if self._has_one_piece_planets else []
        planets = [gear for gear in gears if gear.role == "planet"] if steps else []
        single = [gear for gear in gears if gear not in (*planets, *steps)]
        parts = {role: self._part(role) for role in {gear.role for gear in single}}
        placed = [Placed(parts[gear.role], origin @ self._frame(gear), self.group) for gear in single]
        placed += [each.moved(origin) for each in self._stepped_planets(planets, steps)]

        pins = [frame(gear.centre_mm) for gear in gears if gear.role == "planet"]
        driven = next((gear for gear in gears if gear.role == assembly.output), None)
        if driven is None:
            return placed, frame(turn=float(assembly.speeds["carrier"]) * turn), pins
        return placed, origin @ self._axis(driven) @ frame(turn=self._middle_phase(driven)), pins

    @property
    def _has_one_piece_planets(self) -> bool:
        steps = ("planet", "planet2")
        if not all(role in self.blanks and self.blanks[role].is_made_to_order for role in steps):
            return False
        first, second = sorted(self.stations[role] for role in steps)
        return abs(second.start_mm - first.end_mm) < ROUNDING_MM

    def _turned(self, gear: Gear, turn: float) -> Gear:
        speeds = self.assembly.speeds
        speed = float(speeds[gear.role])
        if not self.assembly.in_one_plane and gear.role == self.assembly.output:
            speed = abs(speed) * self.blanks[gear.role].hand * (1 if gear.role == "gear" else -1)
        orbit = float(speeds["carrier"]) * turn if gear.on_carrier else 0.0
        return replace(gear, centre_mm=gear.centre_mm * cmath.rect(1, orbit), phase=gear.phase + speed * turn)

    def _middle_phase(self, gear: Gear) -> float:
        return gear.phase + self.blanks[gear.role].twist_per_mm * self.stations[gear.role].middle_mm

    def _axis(self, gear: Gear) -> Frame:
        assembly = self.assembly
        if assembly.in_one_plane:
            return frame(gear.centre_mm)
        # The drawing lays skew gears apart along x, with the pinion at the origin.
        driver = next(each for each in assembly.gears if each.role == assembly.input)
        if gear.role == driver.role:
            return frame(driver.centre_mm)
        towards = 1 if driver.role == "pinion" else -1
        return frame(driver.centre_mm + towards * assembly.centre_distance_mm) @ tilted(1)

    def _frame(self, gear: Gear) -> Frame:
        station = self.stations[gear.role]
        back_mm = station.start_mm if station.hub_sense > 0 else station.end_mm
        return self._axis(gear) @ frame(0, back_mm, self._middle_phase(gear)) @ tilted(1 - station.hub_sense)

    def _part(self, role: str) -> Part:
        """From z = 0 its teeth, then its hub. At mid-face a tooth, and any keyway, lie on +x."""
        blank = self.blanks[role]
        toothed = self._teeth(role, 0.0, blank.teeth_mm, -blank.twist_per_mm * blank.teeth_mm / 2)
        if blank.rim_mm:
            outside, inside = [Span(circle(blank.rim_mm), 0.0, blank.teeth_mm)], toothed
            return Part(self.name(role), blank.label, "gear", COLOURS[role], (*outside,), inside)
        outside = [toothed]
        if blank.hub_mm:
            outside.append(Span(circle(blank.hub_diameter_mm), blank.teeth_mm, blank.teeth_mm + blank.hub_mm))
        return Part(self.name(role), blank.label, "gear", COLOURS[role], (*outside,), self._bore(role))

    def _stepped_planets(self, planets: list[Gear], steps: list[Gear]) -> list[Placed]:
        between = [math.remainder(b.phase - a.phase, math.tau) for a, b in zip(planets, steps, strict=True)]
        are_alike = all(abs(angle - between[0]) < 1e-9 for angle in between)
        placed: list[Placed] = []
        for index, (planet, angle) in enumerate(zip(planets, between, strict=True), 1):
            name = self.name("planet" if are_alike else f"planet-{index}")
            part = placed[0].part if placed and are_alike else self._stepped_planet(name, angle)
            placed.append(Placed(part, frame(planet.centre_mm, 0, planet.phase), self.group))
        return placed

    def _stepped_planet(self, name: str, between: float) -> Part:
        spans = [
            self._teeth(role, self.stations[role].start_mm, self.stations[role].end_mm, phase)
            for role, phase in (("planet", 0.0), ("planet2", between))
        ]
        label = "made to order, {} and {} teeth".format(*(span.profile.repeats for span in spans))
        first, second = sorted(spans, key=lambda span: span.start_mm)
        outside = (first, replace(second, start_mm=first.end_mm))
        return Part(name, label, "gear", COLOURS["planet"], outside, self._bore("planet"))

    def _teeth(self, role: str, start_mm: float, end_mm: float, phase: float) -> Span:
        blank = self.blanks[role]
        return Span(teeth(blank.form, self.backlash_mm), start_mm, end_mm, phase, blank.twist_per_mm)

    def _bore(self, role: str) -> Span | None:
        return Span(self.bores[role], 0.0, 0.0) if role in self.bores else None

    def name(self, role: str) -> str:
        return f"stage{self.number}-{role}"
