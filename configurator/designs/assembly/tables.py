"""An assembly's calculations, as tables for people."""

from __future__ import annotations

from configurator.designs.assembly.listing import bearing_places, in_mm, key_words, rounded
from configurator.designs.assembly.reading import GearSet
from configurator.designs.assembly_records import Assembly, Seat
from configurator.designs.records import Working

_ENDLESS_H = 1e6


def workings(
    assembly: Assembly, first: GearSet, gears_kg: float | None, housing: str | None
) -> list[Working]:
    tables = [_shafts(assembly, first, housing), _bearings(assembly, first), _masses(assembly, gears_kg)]
    return [table for table in tables if table.rows]


def _seat_cell(seat: Seat) -> str:
    shape = "" if seat.shape in ("round", "keyed") else f" {seat.shape}"
    words = [f"{seat.role} {seat.stage}: Ø{in_mm(seat.diameter_mm)}{shape}", seat.fit.replace("_", " ")]
    if key := seat.key:
        noun = "key" if key.count == 1 else "two keys"
        words.append(f"{noun} {key_words(key)} at {rounded(key.pressure_mpa, 'MPa')}")
    return ", ".join(words)


def _shafts(assembly: Assembly, first: GearSet, housing: str | None) -> Working:
    own, end = first.figures, first.end(at_input=True)
    rows = [
        [
            f"{shaft.number}{' (stated)' * shaft.is_stated}",
            "; ".join(map(_seat_cell, shaft.seats)) or f"Ø{in_mm(shaft.diameter_mm)}",
            "–" if shaft.is_stated else f"{in_mm(shaft.length_mm)} mm",
            rounded(shaft.torque_nm, "N·m"),
            rounded(shaft.bending_nm, "N·m"),
            rounded(shaft.safety),
        ]
        for shaft in assembly.shafts
    ]
    rows += [["Fixed stub", _seat_cell(seat), *"––––"] for seat in assembly.held_seats]
    method = (
        f"ASME code for transmission shafting: d³ = 16·√(({own['bending_fatigue_factor']:g}·M)² + T²) "
        f"/ (π·τ), with τ = {end['plain_shear_mpa']:g} MPa for C45 and {end['keyed_shear_mpa']:g} MPa at a "
        f"keyway. Keys are of DIN 6885-1, and bear up to {own['key_pressure_mpa']:g} MPa."
    )
    notes = [method] * first.is_loaded + ([f"The bearings are in {housing}."] if housing else [])
    return Working(
        "Shafts", ["Shaft", "Seats (mm)", "Length", "Torque T", "Bending M", "Safety"], rows, notes
    )


def _bearings(assembly: Assembly, first: GearSet) -> Working:
    rows = [
        [
            role.removesuffix(" bearing").capitalize(),
            each.part_number or "none listed",
            " × ".join(map(in_mm, (each.bore_mm, each.outer_diameter_mm, each.width_mm))),
            rounded(each.radial_n, "N"),
            rounded(each.axial_n, "N"),
            rounded(each.speed_rpm, "rpm"),
            f"over {_ENDLESS_H:,.0f} h" if (each.life_h or 0) > _ENDLESS_H else rounded(each.life_h, "h"),
            rounded(each.static_safety),
        ]
        for role, _, each in bearing_places(assembly)
    ]
    notes = [
        f"ISO 281 basic life, for at least {first.figures['bearing_life_h']:,.0f} h with the service factor, "
        "in either sense of rotation.",
        *(
            f"Each pin of stage {planet.stage} is Ø{in_mm(planet.pin_diameter_mm)} mm. The teeth push it "
            f"along its orbit with {rounded(planet.tangential_n, 'N')}, and the centrifugal force is "
            f"{rounded(planet.centrifugal_n or 0, 'N')}."
            for planet in assembly.planet_bearings
        ),
    ]
    columns = ["Place", "Bearing", "d × D × B (mm)", "Radial", "Axial", "Speed", "Life L10h", "Static safety"]
    return Working("Bearings", columns, rows, notes * first.is_loaded)


def _masses(assembly: Assembly, gears_kg: float | None) -> Working:
    rows = [
        ["Gears and units, as ranked", rounded(gears_kg, "kg")],
        ["Shafts, keys, pins and listed bearings", rounded(assembly.mass_kg, "kg")],
        ["In all, less what is bored out", rounded(assembly.total_mass_kg, "kg")],
    ]
    unchecked = "; ".join(text[0].lower() + text[1:] for text in assembly.unchecked)
    return Working("Mass", ["Parts", "Mass"], rows, [f"Not checked: {unchecked}."])
