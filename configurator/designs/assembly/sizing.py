"""Lays out and sizes the shafts of a design, and adds them to it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from configurator.designs.assembly import listing
from configurator.designs.assembly.choosing import figure, known
from configurator.designs.assembly.hands import added_thrusts, with_opposed_thrusts
from configurator.designs.assembly.layout import Layout
from configurator.designs.assembly.planets import PlanetSizer, planet_steps
from configurator.designs.assembly.reading import Figures, GearSet
from configurator.designs.assembly.seats import held_seat
from configurator.designs.assembly.shafts import STEEL_KG_MM3, ShaftSizer
from configurator.designs.assembly.tables import workings
from configurator.designs.assembly_records import Assembly, GearPlace, Shaft
from configurator.designs.result import Design

__all__ = ["sized"]

# A longer span takes less of one gear's bending moment to the seat of the other.
_SPACERS_MM = (0, *(10 * 2**doublings for doublings in range(8)))
_THICKER_WALLS = (1.5, 2)


def sized(design: Design, figures: list[Figures], numbers: list[int]) -> Design:
    """`numbers` are those of the stages that get shafts, counted from 1."""
    design = replace(design, stages=with_opposed_thrusts(design.stages))
    sets = {number: GearSet(number, design.stages[number - 1], figures[number - 1]) for number in numbers}
    layout, shafts = _with_room_for_bearings(design, sets)
    planets = [
        PlanetSizer(own, layout.origins[n]).size() for n, own in sets.items() if own.figures.has("pin")
    ]
    places = [
        GearPlace(
            number, role, figure(layout.origins[number] + gear.teeth_start_mm), gear.face_mm, gear.hub_side
        )
        for number, own in sets.items()
        for role, gear in own.gears.items()
    ]
    held = [seat for n, own in sets.items() if (seat := held_seat(own, layout.origins[n]))]
    assembly = Assembly([], [], shafts, planets, places, held_seats=held)
    bearings = [each for _, _, each in listing.bearing_places(assembly)]
    first = sets[numbers[0]]
    housing = "two plates" if layout.two_plates else "walls beside each stage" if len(sets) > 1 else None
    mass_kg = sum(_masses_kg(assembly))
    assembly = replace(
        assembly,
        parts=listing.part_lines(assembly, first.catalog),
        unchecked=list(listing.unchecked(assembly, sets)),
        mass_kg=known(mass_kg),
        total_mass_kg=design.mass_kg and known(design.mass_kg + mass_kg - sum(_bored_out_kg(assembly, sets))),
        bearing_life_h=min((each.life_h for each in bearings if each.life_h), default=None),
    )
    return replace(
        design,
        assembly=assembly,
        stages=listing.with_fits(design.stages, assembly),
        warnings=[*design.warnings, *added_thrusts(design.stages), *listing.warnings(assembly, sets)],
        workings=[*design.workings, *workings(assembly, first, design.mass_kg, housing)],
        life_h=design.life_h and min(design.life_h, assembly.bearing_life_h or math.inf),
    )


def _with_room_for_bearings(design: Design, sets: dict[int, GearSet]) -> tuple[Layout, list[Shaft]]:
    """The walls grow where that lets more listed bearings serve, and the longer shafts still hold."""
    layout, shafts = _best_layout(design, sets, 1)
    for factor in _THICKER_WALLS:
        if _unlisted(shafts) and _hold(shafts):
            thicker = _best_layout(design, sets, factor)
            if _hold(thicker[1]) and _unlisted(thicker[1]) < _unlisted(shafts):
                layout, shafts = thicker
    return layout, shafts


def _unlisted(shafts: list[Shaft]) -> int:
    return sum(not each.part_number for shaft in shafts for each in shaft.bearings)


def _hold(shafts: list[Shaft]) -> bool:
    return all(shaft.safety is None or shaft.safety >= 1 for shaft in shafts)


def _best_layout(design: Design, sets: dict[int, GearSet], wall_factor: float) -> tuple[Layout, list[Shaft]]:
    """Two plates if all clears and holds between them, and otherwise the shortest with walls that holds."""
    are_pairs = len(design.stages) == 2 == len(sets) and all(
        s.figures.holds("is_open_pair") for s in sets.values()
    )
    first = None
    for two_plates, spacer_mm in [*[(True, 0)] * are_pairs, *((False, each) for each in _SPACERS_MM)]:
        layout = Layout(design, sets, two_plates=two_plates, spacer_mm=spacer_mm, wall_factor=wall_factor)
        shafts = _shafts(layout)
        if not two_plates:
            first = first or (layout, shafts)
        if _hold(shafts) and (not two_plates or _is_clear(layout, shafts)):
            return layout, shafts
        if first and (design.to_confirm or len(sets) == 1):
            break
    assert first is not None
    return first


def _shafts(layout: Layout) -> list[Shaft]:
    sizers = {p.number: ShaftSizer(p) for p in layout.plans() if not p.is_stated or p.ends[0].has_seat}

    def room_mm(number: int, neighbours: tuple[int, ...]) -> float:
        """Two bearings in one wall share the distance between them as their shafts' sizes do."""
        own_mm = sizes[number]
        others = (other for other in neighbours if other != number and other in sizers)
        return min(
            (
                2
                * abs(layout.places[other - 1] - layout.places[number - 1])
                * own_mm
                / (own_mm + sizes[other])
                for other in others
            ),
            default=math.inf,
        )

    sizes = {number: sizer.size_mm for number, sizer in sizers.items()}
    rooms = {n: [room_mm(n, slot.neighbours) for slot in sizer.plan.slots] for n, sizer in sizers.items()}
    return [sizer.stated() if sizer.plan.is_stated else sizer.shaft(rooms[n]) for n, sizer in sizers.items()]


def _is_clear(layout: Layout, shafts: list[Shaft]) -> bool:
    """Whether the outer shafts pass the gears of the other pair, and the plates have room for bearings."""
    for shaft in (each for each in shafts if each.number != 2 and not each.is_stated):
        number = 2 if shaft.number == 1 else 1
        gears, start_mm = layout.sets[number], layout.origins[number]
        beside = (
            s
            for s in shaft.steps
            if s.start_mm < start_mm + gears.length_mm and s.start_mm + s.length_mm > start_mm
        )
        radius_mm = max(step.diameter_mm for step in beside) / 2
        for place, side in zip(layout.places[number - 1 :], ("input", "output"), strict=False):
            if abs(place - layout.places[shaft.number - 1]) < radius_mm + gears.figures[f"{side}_sweep_mm"]:
                return False
    return all(each.outer_diameter_mm > each.bore_mm + 2 for shaft in shafts for each in shaft.bearings)


def _masses_kg(assembly: Assembly) -> Iterator[float]:
    """A key weighs what its keyways lack."""
    for shaft in assembly.shafts:
        yield (shaft.mass_kg or 0) + sum(each.mass_kg or 0 for each in shaft.bearings)
    for planet in assembly.planet_bearings:
        pin_kg = STEEL_KG_MM3 * math.pi / 4 * planet.pin_diameter_mm**2 * planet.length_mm
        yield planet.planets * (pin_kg + sum(each.mass_kg or 0 for each in planet.bearings))


def _bored_out_kg(assembly: Assembly, sets: dict[int, GearSet]) -> Iterator[float]:
    seats = (seat for shaft in assembly.shafts for seat in shaft.seats if seat.fit in ("bored", "rebored"))
    bores = [(sets[seat.stage], sets[seat.stage].gears[seat.role], seat.diameter_mm) for seat in seats]
    for planet in assembly.planet_bearings:
        bores += [(sets[planet.stage], gear, planet.bore_mm) for gear in planet_steps(sets[planet.stage])]
    for own, gear, bore_mm in bores:
        area_mm2 = math.pi / 4 * (bore_mm**2 - float(gear.part.figures.get("bore_mm", 0)) ** 2)
        density = own.figures.get(f"{gear.part.role}_part.density_kg_m3", 0) / 1e9
        yield gear.part.quantity * density * area_mm2 * gear.length_mm
