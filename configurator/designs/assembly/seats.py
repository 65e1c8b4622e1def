"""The diameter under each gear, and its key."""

from __future__ import annotations

import math
from dataclasses import dataclass

from configurator.designs.assembly.choosing import figure
from configurator.designs.assembly.layout import End
from configurator.designs.assembly.reading import Figures, GearSet
from configurator.designs.assembly_records import Fit, ParallelKey, Seat
from configurator.mechanics.keys import key_section, key_size

_USUAL_MM = (*range(3, 11), 12, 14, 15, 16, 17, 18, 20, 22, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48)
_LEAST_KEYED_MM = 8  # a bore that is free to choose is at least this, where the gear has room
# A made-to-order gear whose roots are within this many times the shaft is cut on it before it gets two keys.
_SMALL_GEAR = 3
# A seat grows by up to this factor before it gets a second key.
_GROWTH_FOR_ONE_KEY = 1.25


def usual_mm(least_mm: float) -> float:
    """The next usual diameter: in steps of 5 mm from 50, and of 10 mm from 110."""
    least_mm -= 1e-9
    step_mm = 5 if least_mm <= 110 else 10
    return float(
        next((size for size in _USUAL_MM if size >= least_mm), step_mm * math.ceil(least_mm / step_mm))
    )


def diameter_mm(equivalent_nm: float, shear_mpa: float) -> float:
    return float((16000 * equivalent_nm / (math.pi * shear_mpa)) ** (1 / 3))


def key_for(figures: Figures, shaft_mm: float, length_mm: float, most_keys: int) -> ParallelKey | None:
    """None without a load, and beyond the table of keys."""
    size, torque_nm = key_size(shaft_mm), figures["torque_nm"]
    if size is None or math.isnan(torque_nm):
        return None
    pressure_mpa = 1000 * torque_nm / float(key_section(shaft_mm, length_mm))
    count = most_keys if pressure_mpa > figures.model_value("key_pressure_mpa") else 1
    pressure_mpa /= figures.model_value("two_keys_factor") if count > 1 else 1
    return ParallelKey(*size[1:3], figure(length_mm), *size[3:], figure(pressure_mpa), count)


@dataclass
class Seating:
    """One gear's seat while the shaft is being sized."""

    end: End
    needed_mm: float
    is_sooner_cut: bool = True  # than given two keys, if it is small
    size_mm: float = 0.0
    most_mm: float = math.inf
    is_cut: bool = False

    def __post_init__(self) -> None:
        own = self.end.figures
        self._stock_mm, self.most_mm = own["stock_bore_mm"], own.get("most_bore_mm", math.inf)
        if own.holds("is_stated"):
            self.size_mm = self.most_mm = own["stated_mm"]
        elif own.holds("is_fixed"):
            self.size_mm = self.most_mm = own.get(
                "stock_bore_mm", usual_mm(max(self.needed_mm, own["nominal_mm"]))
            )
        else:
            self._choose()

    def _choose(self) -> None:
        own = self.end.figures
        least_mm = max(self.needed_mm, own.get("stock_bore_mm", 0))
        if not self._stock_mm > 0 and self.most_mm >= _LEAST_KEYED_MM:
            least_mm = max(least_mm, _LEAST_KEYED_MM)
        if not self._stock_mm > 0 and not self.end.gears.is_loaded:
            least_mm = max(least_mm, math.floor(min(own["nominal_mm"], self.most_mm)))
        sizes = [least_mm] if least_mm == self._stock_mm else []
        while (size_mm := usual_mm(sizes[-1] + 0.01 if sizes else least_mm)) <= min(
            self.most_mm, 3 * least_mm
        ):
            sizes.append(size_mm)
        if least_mm <= self.most_mm < math.inf:
            sizes += [mm for mm in (math.floor(self.most_mm), self.most_mm) if mm >= least_mm]
        near = (mm for mm in sizes if mm <= max(_GROWTH_FOR_ONE_KEY * least_mm, sizes[0]))
        found = next((mm for mm in near if self._keys_hold(mm, 1)), None)
        can_cut = own.holds("can_cut")
        if found is None and not (
            can_cut and self.is_sooner_cut and own["root_mm"] <= _SMALL_GEAR * least_mm
        ):
            found = next((mm for mm in sizes if self._keys_hold(mm, own["most_keys_factor"])), None)
        self.is_cut = found is None and can_cut
        if self.is_cut:
            self.size_mm, self.most_mm = own["root_mm"], math.inf
        else:
            self.size_mm = found or usual_mm(least_mm)

    def _keys_hold(self, shaft_mm: float, keys_factor: float) -> bool:
        own, (start_mm, end_mm) = self.end.figures, self.end.stretch
        carried_nm = (
            own.model_value("key_pressure_mpa")
            * keys_factor
            * key_section(shaft_mm, end_mm - start_mm)
            / 1000
        )
        return not (own.holds("takes_key") and own["torque_nm"] > carried_nm * (1 + 1e-9))

    def seat(self) -> Seat:
        own, (start_mm, end_mm) = self.end.figures, self.end.stretch
        is_keyed = not (self.is_cut or own.holds("is_shaped"))
        is_keyed &= own.holds("stated_keyway") or not own.holds("is_stated")
        key = (
            key_for(own, self.size_mm, end_mm - start_mm, 1 if own.holds("is_fixed") else 2)
            if is_keyed
            else None
        )
        sizes = (figure(self.size_mm), figure(start_mm), figure(end_mm - start_mm))
        shape = "keyed" if key else own.text("shape")
        return Seat(self.end.gears.number, own.text("role"), self._fit(), *sizes, shape, key)

    def _fit(self) -> Fit:
        if self.is_cut or self.end.figures.holds("part.made_to_order"):
            return "cut_on_shaft" if self.is_cut else "bored"
        if math.isnan(self._stock_mm):
            return "as_bought" if self.end.figures.holds("is_shaped") else "to_suit"
        return (
            "as_bought"
            if self.size_mm <= self._stock_mm + self.end.figures.model_value("same_size_mm")
            else "rebored"
        )


def held_seat(gears: GearSet, origin_mm: float) -> Seat | None:
    """That of a solar set's sun. Its stub is only twisted."""
    if not (gears.figures.has("held_sun") and gears.figures.holds("held_sun.has_seat")):
        return None
    own = gears.figures.of("held_sun")
    return Seating(End(gears, False, own, origin_mm, 1), own["seat_mm"]).seat()
