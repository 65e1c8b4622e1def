"""What the terminal and a notebook say of a result, in plain words and cells."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from configurator.designs.notes import WIDER_ADVICE
from configurator.designs.records import Working
from configurator.designs.result import Assembly, Design, Result, Stage
from configurator.frozen import frozen
from configurator.outputs.figures import (
    MISSING,
    figure,
    limiting_text,
    margin_text,
    motor_text,
    part_text,
    ratio_text,
)

__all__ = [
    "Column",
    "columns",
    "drive_lines",
    "drive_name",
    "duty_text",
    "headline",
    "legend",
    "listing_text",
    "load_text",
    "load_workings",
    "warned",
]

_LEGEND = "Speed and rating are the output's. Mass is of the parts alone; ~ is calculated."


@frozen
class Column:
    title: str
    unit: str
    cells: list[str]
    is_text: bool = False


def headline(result: Result) -> str:
    count = f"{result.count:,} valid design{'s' * (result.count != 1)}"
    if result.status == "complete":
        return f"{count}; the search is complete"
    among = " of the usual families" * bool(result.recommended)
    if result.status == "infeasible":
        return f"No valid design{among}; the search is complete"
    if not result.count:
        return f"No valid design{among} so far; the search stopped early"
    if result.ranking.proven:
        return f"At least {count}; the best are proven, and the rest not counted"
    return f"At least {count}; the search stopped early"


def load_text(result: Result) -> str | None:
    load = result.load
    if load.corrected_output_torque_nm is None:
        return None
    facts = [f"Service factor {load.service_factor:g}"]
    facts += [f"mean torque {figure(load.mean_torque_nm, 4)} N·m"] if load.mean_torque_nm else []
    facts += [f"corrected torque {figure(load.corrected_output_torque_nm, 4)} N·m"]
    for name, newtons in (("output", load.overhung_load_n), ("input", load.input_overhung_load_n)):
        facts += [f"overhung load on the {name} {figure(newtons, 4)} N"] if newtons else []
    return ", ".join(facts)


def load_workings(result: Result) -> list[Working]:
    """Without the list of steps, which is long, and which the sheet has."""
    return [working for working in result.load.workings if working.columns[:1] != ["Step"]]


def listing_text(result: Result, designs: Sequence[Design], how_to_list_more: str) -> str:
    """Which designs the table has."""
    shown, ranking, sentences = len(designs), result.ranking, []
    if shown < result.count or result.status == "partial":
        is_varied = designs[-1].rank not in (shown, None)
        which = f"{shown} distinct choices" if is_varied else f"The best {shown}"
        gap = "" if ranking.gap is None else f", within {ranking.gap:.1%} of the best"
        doubt = "" if ranking.proven else f" (unproven{gap})"
        sentences += [f"{which}, ranked by {ranking.by.replace('_', ' ')}{doubt}.", how_to_list_more]
    if any(WIDER_ADVICE in note for note in result.notes):
        sentences.append("To count and rank drives like the recommended ones, state an `application`.")
    return " ".join(filter(None, sentences))


def _stage_name(stage: Stage) -> str:
    return f"{stage.family.replace('_', ' ')} {stage.label}"


def drive_name(design: Design) -> str:
    gears = " + ".join(map(_stage_name, design.stages))
    return (
        f"{gears}, with motor {design.motor.part_number}"
        if design.motor and design.motor.part_number
        else gears
    )


def duty_text(design: Design) -> str:
    """What a recommendation's reason leaves out."""
    facts = [] if design.output_speed_rpm is None else [f"{figure(design.output_speed_rpm)} rpm"]
    facts += [] if design.rated_torque_nm is None else [f"rated {figure(design.rated_torque_nm)} N·m"]
    facts += [] if design.life_h is None else [f"life {design.life_h:,.0f} h"]
    sentences = [f"Output: {', '.join(facts)}."] if facts else []
    sentences += [f"Motor: {motor_text(design.motor)}."] if design.motor else []
    return " ".join(sentences)


def drive_lines(design: Design) -> Iterator[tuple[str, str]]:
    """A name and its parts for the motor, each stage, the connection and the shafts."""
    if design.motor:
        yield "motor", motor_text(design.motor)
    is_mixed = len({stage.details.get("increaser") for stage in design.stages}) > 1
    for stage in [*design.stages, *([design.connection] if design.connection else [])]:
        facts = [_parts_text(stage), *stage.highlights]
        facts += ["driven backwards, to increase speed"] * bool(is_mixed and stage.details.get("increaser"))
        facts += [f"backlash {stage.backlash_arcmin:g} arcmin"] if stage.backlash_arcmin is not None else []
        if "take_off" in stage.details and stage.rating.allowable_nm is not None:
            facts.append(f"rated {figure(stage.rating.allowable_nm)} N·m")
        yield _stage_name(stage), "; ".join(filter(None, facts))
    if design.assembly and design.assembly.parts:
        yield "shafts and bearings", _assembly_text(design.assembly)


def _assembly_text(assembly: Assembly) -> str:
    bearings: Counter[str] = Counter()
    for part in assembly.parts:
        if part.role.endswith("bearing"):
            bearings[part.part_number or "unlisted"] += part.quantity
    facts = [
        ", ".join(f"Ø{shaft.diameter_mm:g}" for shaft in assembly.shafts),
        ", ".join(f"{count}× {number}" for number, count in bearings.items()),
        f"~{figure(assembly.total_mass_kg)} kg with them" if assembly.total_mass_kg else "",
    ]
    return "; ".join(filter(None, facts))


def _parts_text(stage: Stage) -> str:
    if stage.parts and all(part.basis == "made_to_order" for part in stage.parts):
        return "made to order in " + ", ".join(dict.fromkeys(str(part.material) for part in stage.parts))
    parts = ", ".join(map(part_text, stage.parts))
    return "" if stage.is_unit and parts in stage.label else parts


def columns(designs: Sequence[Design]) -> list[Column]:
    """Those in which any design has a figure."""

    def column(title: str, unit: str, cell: Callable[[Design], str], *, is_text: bool = False) -> Column:
        return Column(title, unit, [cell(design) or MISSING for design in designs], is_text)

    currency = next((design.currency for design in designs if design.price is not None), None)
    every = [
        Column(
            "#",
            "",
            [_number(design, place) + "!" * bool(design.warnings) for place, design in enumerate(designs, 1)],
            True,
        ),
        column("Maker", "", lambda design: ", ".join(design.makers), is_text=True),
        column("Ratio", "", lambda design: ratio_text(design.ratio)),
        column("Speed", "rpm", lambda design: figure(design.output_speed_rpm)),
        column("Rated", "N·m", lambda design: figure(design.rated_torque_nm)),
        column("Eff.", "%", lambda design: figure(design.efficiency and design.efficiency * 100)),
        column("Mass", "kg", _mass_text),
        column("Size", "mm", lambda design: figure(design.outer_diameter_mm)),
        column("Price", currency or "", lambda design: "" if design.price is None else f"{design.price:f}"),
        column("Margin", "", lambda design: margin_text(design.margin)),
        column("Limited by", "", limiting_text, is_text=True),
    ]
    return [each for each in every if set(each.cells) != {MISSING}]


def legend(designs: Sequence[Design]) -> str:
    left_out = next(filter(None, (design.price_leaves_out for design in designs)), None)
    return f"{_LEGEND} Prices leave out {left_out}." if left_out else _LEGEND


def _number(design: Design, place: int) -> str:
    return str(design.rank or place)


def _mass_text(design: Design) -> str:
    is_estimate = any(stage.details.get("mass_is_estimate") for stage in design.stages)
    return "~" * (is_estimate and design.mass_kg is not None) + figure(design.mass_kg)


def warned(designs: Sequence[Design]) -> list[str]:
    """Each warning once, with the numbers of its designs."""
    numbers: dict[str, list[str]] = {}
    for place, design in enumerate(designs, 1):
        for warning in design.warnings:
            numbers.setdefault(warning, []).append(_number(design, place))
    return [
        f"{warning} ({'all' if len(own) == len(designs) > 1 else '#' + ', '.join(own)})"
        for warning, own in numbers.items()
    ]
