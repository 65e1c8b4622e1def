"""An assembly in words: its bill, its tables, and what is left to its builder."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from configurator.catalog import Catalog
from configurator.designs.assembly.reading import Figures, GearSet
from configurator.designs.assembly.shafts import PLAIN_STEEL
from configurator.designs.assembly_records import Assembly, Bearing, ParallelKey, Seat, Shaft
from configurator.designs.records import PartLine
from configurator.designs.result import Stage

ALWAYS_UNCHECKED = [
    "The housing",
    "The stiffness of the shafts, and their shoulders, spacers and retaining rings",
    "Seals and lubrication",
    "Heat",
]
_LARGEST_BORE = re.compile(r", bore at most [\d.]+ mm")  # which a chosen fit makes needless


def in_mm(value: float) -> str:
    return f"{round(value, 2):g}"


def rounded(value: float | None, unit: str = "") -> str:
    return "–" if value is None else f"{float(f'{value:.3g}'):,.10g} {unit}".strip()


def bearing_places(assembly: Assembly) -> Iterator[tuple[str, int, Bearing]]:
    for shaft in assembly.shafts:
        yield from ((f"shaft {shaft.number} bearing", 1, each) for each in shaft.bearings)
    for planet in assembly.planet_bearings:
        yield from (
            (f"stage {planet.stage} planet bearing", planet.planets, each) for each in planet.bearings
        )


def _keys(shaft: Shaft) -> Iterator[tuple[str, ParallelKey]]:
    yield from ((f"{seat.role} of stage {seat.stage}", seat.key) for seat in shaft.seats if seat.key)
    yield from [("free end", shaft.end_key)] if shaft.end_key else []


def key_words(key: ParallelKey) -> str:
    return " × ".join(map(in_mm, (key.width_mm, key.height_mm, key.length_mm)))


def _wanted(bearing: Bearing) -> str:
    """What a bearing that is not listed must do."""
    text = (
        f"needle, roller or plain bearing, bore {in_mm(bearing.bore_mm)} mm, "
        f"within Ø{in_mm(bearing.outer_diameter_mm)} × {in_mm(bearing.width_mm)} mm"
    )
    if bearing.radial_n:
        pressure_mpa = bearing.radial_n / (bearing.bore_mm * bearing.width_mm)
        text += f", for {rounded(bearing.radial_n, 'N')} ({rounded(pressure_mpa, 'MPa')} if plain)"
    text += f" and a thrust of {rounded(bearing.axial_n, 'N')}" if bearing.axial_n else ""
    text += f" at {rounded(bearing.speed_rpm, 'rpm')}" if bearing.speed_rpm else ""
    if bearing.needed_dynamic_n:
        text += (
            f", C ≥ {rounded(bearing.needed_dynamic_n, 'N')}, C0 ≥ {rounded(bearing.needed_static_n, 'N')}"
        )
    return text


def _to_make(role: str, quantity: int, text: str, material: str | None = None, **figures: float) -> PartLine:
    return PartLine(
        role, None, quantity, "made_to_order", text, material, figures=dict(figures), order_text=text
    )


def _key_line(role: str, key: ParallelKey) -> PartLine:
    return _to_make(f"{role} key", key.count, f"parallel key DIN 6885-B {key_words(key)}")


def _shaft_text(shaft: Shaft) -> str:
    steps = ", ".join(f"Ø{in_mm(step.diameter_mm)} × {in_mm(step.length_mm)}" for step in shaft.steps)
    words = [f"shaft, {in_mm(shaft.length_mm)} mm long ({steps})", str(shaft.material)]
    for seat in shaft.seats:
        if seat.fit == "cut_on_shaft":
            words.append(f"in one piece with the {seat.role} of stage {seat.stage}")
        elif seat.shape not in ("round", "keyed"):
            words.append(f"{seat.shape} under the {seat.role} of stage {seat.stage}")
    return ", ".join(words)


def part_lines(assembly: Assembly, catalog: Catalog) -> list[PartLine]:
    lines = []
    for shaft in assembly.shafts:
        role = f"shaft {shaft.number}"
        if not shaft.is_stated:
            sizes = {"diameter_mm": shaft.diameter_mm, "total_length_mm": shaft.length_mm}
            lines.append(
                _to_make(role, 1, _shaft_text(shaft), shaft.material, **sizes, mass_kg=shaft.mass_kg or 0)
            )
        lines += [_key_line(role, key) for _, key in _keys(shaft)]
    for seat in assembly.held_seats:
        role = f"stage {seat.stage} {seat.role} stub"
        joint = "in one piece with" if seat.fit == "cut_on_shaft" else "under"
        text = (
            f"fixed stub, Ø{in_mm(seat.diameter_mm)} mm {joint} the {seat.role}, length to suit the housing"
        )
        lines.append(_to_make(role, 1, text if seat.fit == "cut_on_shaft" else f"{text}, {PLAIN_STEEL}"))
        if seat.key:
            lines.append(_key_line(role, seat.key))
    for planet in assembly.planet_bearings:
        text = f"planet pin, Ø{in_mm(planet.pin_diameter_mm)} mm, free length {in_mm(planet.length_mm)} mm"
        lines.append(
            _to_make(f"stage {planet.stage} planet pin", planet.planets, f"{text}, hardened and ground")
        )
    pieces: Counter[tuple[str, str | None, str]] = Counter()
    for role, count, bearing in bearing_places(assembly):
        pieces[role, bearing.part_number, "" if bearing.part_number else _wanted(bearing)] += count
    for (role, number, text), count in pieces.items():
        if number and (part := catalog.find(number)):
            text = catalog.describe(part.kind, part.figures).replace("_", " ")
            origin: Any = {name: getattr(part, name) or None for name in ("maker", "series", "edition")}
            figures = dict(part.figures)
            lines.append(
                PartLine(role, number, count, "published", text, figures=figures, order_text=text, **origin)
            )
        else:
            lines.append(_to_make(role, count, text))
    return lines


def _seat_words(seat: Seat, shaft: str) -> str | None:
    keyways = "" if not seat.key else " with two keyways" if seat.key.count > 1 else " with a keyway"
    size = f"{in_mm(seat.diameter_mm)} mm{keyways}"
    return {
        "cut_on_shaft": f"cut on {shaft}",
        "bored": f"bored to {size}",
        "rebored": f"to be rebored to {size}",
        "to_suit": None,
        "as_bought": f"bore {size}" if keyways else None,
    }[seat.fit]


def with_fits(stages: list[Stage], assembly: Assembly) -> list[Stage]:
    """Each gear's order says how it goes on its shaft or pin."""
    words = {
        (seat.stage, seat.role): _seat_words(seat, f"shaft {shaft.number}")
        for shaft in assembly.shafts
        for seat in shaft.seats
    } | {(seat.stage, seat.role): _seat_words(seat, "its stub") for seat in assembly.held_seats}
    bores = {planet.stage: planet.bore_mm for planet in assembly.planet_bearings}

    def fitted(number: int, part: PartLine) -> PartLine:
        said = words.get((number, part.role))
        if (
            number in bores
            and part.role.startswith("planet")
            and part.figures.get("bore_mm") != bores[number]
        ):
            said = f"{'to be rebored' if part.part_number else 'bored'} to {in_mm(bores[number])} mm"
        if not said:
            return part
        description = f"{part.description}, {said}" if said.startswith("cut") else part.description
        return replace(
            part, description=description, order_text=f"{_LARGEST_BORE.sub('', part.order_text)}, {said}"
        )

    return [
        replace(stage, parts=[fitted(number, part) for part in stage.parts])
        for number, stage in enumerate(stages, 1)
    ]


def warnings(assembly: Assembly, sets: dict[int, GearSet]) -> Iterator[str]:
    """What must be settled before ordering."""
    wanted: dict[str, set[str]] = {}
    for role, _, bearing in (each for each in bearing_places(assembly) if not each[2].part_number):
        wanted.setdefault(role, set()).add(_wanted(bearing))
    needs = [text for own in wanted.values() for text in own]
    if needs:
        what = "the bill says what each must be" if needs[1:] else f"it needs a {needs[0]}"
        yield f"no listed {' or '.join(wanted)} serves; {what}"
    for seat in assembly.held_seats:
        yield (
            f"the stub that holds the {seat.role} of stage {seat.stage} must reach the housing, so the "
            "ring's or the carrier's shaft must be hollow; both are listed as solid"
        )
    limit_mpa = next(iter(sets.values())).figures["key_pressure_mpa"]
    keys = [(f"{at} on shaft {shaft.number}", key) for shaft in assembly.shafts for at, key in _keys(shaft)]
    keys += [(f"{seat.role} of stage {seat.stage}", seat.key) for seat in assembly.held_seats if seat.key]
    for where, key in keys:
        if (key.pressure_mpa or 0) > limit_mpa * (1 + 1e-6):
            yield (
                f"the key at the {where} bears {key.pressure_mpa:.0f} MPa, "
                f"over {limit_mpa:g}; it needs a longer hub, a spline or a shrink fit"
            )


def unchecked(assembly: Assembly, sets: dict[int, GearSet]) -> Iterator[str]:
    yield from ALWAYS_UNCHECKED
    first = next(iter(sets.values()))
    for number, gears in sets.items():
        if gears.figures.has("pin"):
            held = gears.figures.text("held") if gears.figures.has("held") else "ring"
            yield f"The stiffness and mass of the carrier of stage {number}, and the {held}'s fixing"
            if held != "ring":
                yield f"The plate that joins the ring of stage {number} to its shaft"
            if gears.figures["cut_helix"] or not gears.figures.holds("is_equally_spaced"):
                yield f"The thrust or side load on the ring and the carrier of stage {number}"
        elif not gears.figures.holds("slow_end.has_seat"):
            yield f"The plate that joins the ring of stage {number} to its shaft"
        if gears.has_nominal_sizes:
            yield f"The lengths at stage {number}, where a gear with no listed hub is taken as a plain disc"
    for seat in assembly.held_seats:
        yield f"The mass of the stub that holds the {seat.role} of stage {seat.stage}"
        yield from _open_at(seat, sets[seat.stage], sets[seat.stage].figures.of("held_sun"))
    for shaft in assembly.shafts:
        for seat in shaft.seats:
            own = sets[seat.stage]
            yield from _open_at(seat, own, own.end(at_input=shaft.number == seat.stage))
        if shaft.is_stated:
            yield f"The bearings and the bending of shaft {shaft.number}, which the requirement states"
    if not first.is_loaded:
        yield "Every load: with no torque stated, shafts and bearings are chosen by size alone"
    if first.figures.holds("requirement.rust_free"):
        yield "Rust on the shafts and bearings, which are listed in plain steel"


def _open_at(seat: Seat, own: GearSet, end: Figures) -> Iterator[str]:
    gear = f"the {seat.role} of stage {seat.stage}"
    if seat.shape not in ("round", "keyed") and "bore_mm" not in own.gears[seat.role].part.figures:
        yield f"The size of the spline in {gear}, which is not listed"
    if seat.fit == "to_suit":
        yield f"The bore of {gear}, which is not listed"
    if own.is_loaded and seat.fit != "cut_on_shaft":
        if seat.key is None:
            yield f"The joint of {gear} to its shaft, which has no DIN 6885 key"
        elif not end.holds("takes_key"):
            yield f"The keyway in {gear}, which is plastic and safer on a metal hub"
