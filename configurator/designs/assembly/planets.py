"""The pin and the bearings in each planet."""

from __future__ import annotations

import math
from functools import cache, cached_property

from configurator.designs.assembly.choosing import Duty, duty_in, figure, fitting, known, listed
from configurator.designs.assembly.reading import Gear, GearSet
from configurator.designs.assembly_records import Bearing, PlanetBearings
from configurator.mechanics.statics import Load, reactions

_SLIGHT = 0.1  # a centrifugal force of this share adds half a per cent to the load
_UNLOADED_PIN_SHARE = 0.25  # of the largest bore, where no load sizes the pin


def planet_steps(gears: GearSet) -> list[Gear]:
    """From the one that meshes the sun."""
    return [gear for role, gear in gears.gears.items() if role.startswith("planet")]


class PlanetSizer:
    def __init__(self, gears: GearSet, origin_mm: float) -> None:
        self._gears, self._pin, self._origin_mm = gears, gears.figures.of("pin"), origin_mm
        steps = planet_steps(gears)
        self._start_mm = min(gear.start_mm for gear in steps)
        self._length_mm = max(gear.start_mm + gear.length_mm for gear in steps) - self._start_mm
        self._torque_nm = gears.figures.get("corrected_output_torque_nm", 0)
        self._speed_rpm = gears.figures["planet_rpm"] if gears.stage.input_speed_rpm else None
        self._centrifugal_n = self._pin.get("centrifugal_n", 0) if self._speed_rpm else 0
        self._slope = math.tan(gears.figures["cut_helix"])
        later = [
            gears.gears[role] for role in gears.figures.text("later_roles").split() if role in gears.gears
        ]
        self._planes_mm = [gear.middle_mm for gear in (gears.gears["sun"], *later[:1])]

    def size(self) -> PlanetBearings:
        pin = self._pin
        room_mm = max(pin.get("bore_mm", pin.get("doubtful_mm", 0)), pin["least_bore_mm"])
        bearings = self._listed(room_mm) or [self._room(room_mm)]
        return PlanetBearings(
            self._gears.number,
            self._gears.stage.planets or 0,
            bearings[0].bore_mm,
            bearings[0].outer_diameter_mm,
            figure(self._origin_mm + self._start_mm),
            figure(self._length_mm),
            bearings,
            known(self._torque_nm * abs(pin["first_n"] + pin["second_n"])) if self._gears.is_loaded else None,
            known(self._centrifugal_n) if self._speed_rpm else None,
        )

    def _listed(self, room_mm: float) -> list[Bearing] | None:
        pin, length_mm = self._pin, self._length_mm
        least_pin_mm = pin.get("stiff_pin_mm", 0) if self._gears.is_loaded else room_mm * _UNLOADED_PIN_SHARE
        least_outer_mm, start_mm = pin["least_bore_mm"], self._origin_mm + self._start_mm
        # One bearing cannot hold a planet that tilts.
        is_centred = self._planes_mm == [self._start_mm + length_mm / 2] and not self._slope
        whole, pair = self._whole() if is_centred else None, cache(self._pair)
        for each in fitting(listed(self._gears), least_pin_mm, math.inf, room_mm, length_mm):
            if not each.outer_diameter_mm >= least_outer_mm:
                continue
            if 2 * each.width_mm > length_mm:
                if whole and whole.is_met_by(each):
                    return [whole.served(each, start_mm + (length_mm - each.width_mm) / 2)]
            elif all(duty.is_met_by(each) for duty in pair(each.width_mm)):
                starts = (start_mm, start_mm + length_mm - each.width_mm)
                return [
                    duty.served(each, at_mm) for duty, at_mm in zip(pair(each.width_mm), starts, strict=True)
                ]
        return None

    def _room(self, room_mm: float) -> Bearing:
        """One bearing over the whole length, for the sum of what a pair would carry."""
        duties = self._pair(self._length_mm / 2)
        duty = self._duty(sum(each.radial_n or 0 for each in duties), sum(each.axial_n for each in duties))
        pin_mm = min(room_mm - 1, room_mm / 1.2)
        whole_mm = math.floor(pin_mm)
        pin_mm = whole_mm if whole_mm >= self._pin.get("pin_mm", 0) else pin_mm
        return duty.unserved(pin_mm, room_mm, self._length_mm, self._origin_mm + self._start_mm)

    @cached_property
    def _loads(self) -> list[list[Load]]:
        """For either hand. Away from the axis is real, and along the orbit imaginary."""
        pin, torque_nm = self._pin, self._torque_nm
        forces = [complex(pin[f"{plane}_out_n"], pin[f"{plane}_n"]) for plane in ("first", "second")]
        teeth = [
            Load(at_mm, torque_nm * force) for at_mm, force in zip(self._planes_mm, forces, strict=False)
        ]
        middle_mm, tilt_nmm = self._start_mm + self._length_mm / 2, torque_nm * pin["tilt_mm"] * self._slope
        return [[*teeth, Load(middle_mm, self._centrifugal_n, hand * tilt_nmm)] for hand in (1, -1)]

    def _whole(self) -> Duty:
        return self._duty(abs(sum(load.force_n for load in self._loads[0])), 0)

    def _pair(self, width_mm: float) -> list[Duty]:
        supports = (self._start_mm + width_mm / 2, self._start_mm + self._length_mm - width_mm / 2)
        cases = [reactions(loads, *supports) for loads in self._loads]
        radial = [max(abs(case[side].force_n) for case in cases) for side in (0, 1)]
        axial_n = abs(self._torque_nm * self._pin["slide_n"] * self._slope)
        return [self._duty(radial[side], axial_n * (side == radial.index(min(radial)))) for side in (0, 1)]

    def _duty(self, radial_n: float, axial_n: float) -> Duty:
        return duty_in(
            self._gears, self._speed_rpm, radial_n, axial_n, self._centrifugal_n <= _SLIGHT * radial_n
        )
