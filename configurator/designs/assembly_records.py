"""The shafts and bearings in a result.

Axial places are in mm along one axis that runs from the input to the output. Round a corner, each shaft
keeps that count along its own axis.
"""

from __future__ import annotations

from dataclasses import field
from typing import Literal

from configurator.designs.records import PartLine, Record
from configurator.frozen import frozen

Fit = Literal["as_bought", "rebored", "bored", "cut_on_shaft", "to_suit"]


@frozen
class Bearing(Record):
    """A bearing in its place. Without a part number, the sizes are the room that one may take."""

    part_number: str | None
    bore_mm: float
    outer_diameter_mm: float
    width_mm: float
    start_mm: float
    radial_n: float | None = None  # the loads include the service factor
    axial_n: float | None = None
    speed_rpm: float | None = None
    life_h: float | None = None  # L10h of ISO 281; None without a load or a part
    static_safety: float | None = None
    needed_dynamic_n: float | None = None  # the ratings C and C0 that any bearing here must have
    needed_static_n: float | None = None
    mass_kg: float | None = None


@frozen
class ParallelKey(Record):
    """A key of DIN 6885-1 with square ends. It starts where its seat does."""

    width_mm: float
    height_mm: float
    length_mm: float
    shaft_depth_mm: float  # t1
    hub_depth_mm: float  # t2
    pressure_mpa: float | None = None
    count: int = 1  # two lie opposite each other


@frozen
class Seat(Record):
    """Where a gear sits on a shaft."""

    stage: int  # counted from 1
    role: str
    fit: Fit  # to_suit: its bore is not known, and the diameter is only what the shaft needs
    diameter_mm: float  # of a gear cut on the shaft, its root diameter; of a hexagon, across flats
    start_mm: float
    length_mm: float
    shape: str = "round"  # or keyed, hex, or the name of a spline
    key: ParallelKey | None = None


@frozen
class ShaftStep(Record):
    """A length of shaft with one diameter."""

    start_mm: float
    length_mm: float
    diameter_mm: float


@frozen
class Shaft(Record):
    """Shaft n drives stage n, and is driven by the stage before. A unit's own shafts are not listed."""

    number: int
    diameter_mm: float  # the least under any gear
    start_mm: float
    length_mm: float
    steps: list[ShaftStep]  # end to end, without gaps; the length under a gear cut on it is among them
    seats: list[Seat]  # a carrier or a ring has none: it is joined to an end of the shaft
    bearings: list[Bearing]  # a pair, or none on a shaft that the requirement states
    end_key: ParallelKey | None = None  # in the free end, for a coupling or a pulley
    is_stated: bool = False  # by the requirement, so it is not in the bill or the mass
    material: str | None = None
    speed_rpm: float | None = None
    torque_nm: float | None = None  # this and the next include the service factor
    bending_nm: float | None = None  # the greatest
    safety: float | None = None  # the least shear allowed over that present, along the shaft
    mass_kg: float | None = None  # without the gears that are cut on it


@frozen
class PlanetBearings(Record):
    """What each planet of a stage runs on."""

    stage: int
    planets: int
    pin_diameter_mm: float
    bore_mm: float  # of the planet, through all its steps
    start_mm: float  # of the planet and its pin
    length_mm: float
    bearings: list[Bearing]  # in one planet: one or two
    tangential_n: float | None = None  # on one pin, from the teeth
    centrifugal_n: float | None = None


@frozen
class GearPlace(Record):
    """Where the teeth of a gear lie along the axis."""

    stage: int
    role: str
    start_mm: float
    face_width_mm: float
    hub_side: int = 1  # 1 if a hub points to the output, −1 if to the input


@frozen
class Assembly(Record):
    """What holds the gears of a design."""

    parts: list[PartLine]  # shafts, keys and bearings; a role says where, such as "shaft 2 bearing"
    unchecked: list[str]
    shafts: list[Shaft] = field(default_factory=list)
    planet_bearings: list[PlanetBearings] = field(default_factory=list)
    places: list[GearPlace] = field(default_factory=list)
    mass_kg: float | None = None  # of `parts`, but for bearings that have no part number
    total_mass_kg: float | None = None  # with the gears, less what is bored out of them
    bearing_life_h: float | None = None  # the least of the listed bearings
    held_seats: list[Seat] = field(default_factory=list)  # of held suns, each on a stub from the housing
