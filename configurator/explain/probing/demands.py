"""The parts of a requirement that can stand in the way of a design: their words, and how each is lifted."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from functools import cache
from typing import Any

from configurator.explain.probing.inquiry import Edits, edited
from configurator.explain.probing.permissions import count_keys, value_of
from configurator.explain.wording import as_yaml, listing
from configurator.frozen import frozen
from configurator.inputs.keys import Key
from configurator.inputs.requirement import Requirement, load_requirement
from configurator.problem.cutting import cut_range
from configurator.problem.facts import Facts
from configurator.problem.library import Library
from configurator.problem.motors import KIND as MOTOR
from configurator.problem.motors import motors_for
from configurator.problem.names import usual_families
from configurator.problem.planning import MOST_STAGES

__all__ = [
    "Demand",
    "catalog_values",
    "demands_of",
    "is_on_mains",
    "lifted",
    "lifting",
    "load_key",
    "speed_text",
]

_SLOWEST_RATIO = "1/1000000"
_BRIEFLY = "motor_runs_briefly"


@frozen
class Demand:
    key: str  # dotted
    text: str
    bounds_search: bool  # whether there are more candidates to try without it, and not just more that pass


def load_key(asked: Requirement) -> str | None:
    if asked.driven:
        return "load_scale"
    return "output_torque" if asked.output_torque else "input_power" if asked.input_power else None


def speed_text(asked: Requirement) -> str:
    if asked.input_speed and not (asked.motor and asked.output_speed):
        return f"{asked.input_speed:.6g} rpm at the input"
    return f"{asked.output_speed:.6g} rpm at the output" if asked.output_speed else ""


def demands_of(library: Library, asked: Requirement) -> list[Demand]:
    """Those that widen the search least when they are lifted come first."""
    return [each for each in _stated(library, asked) if lifted(library, asked, [each.key]) != asked]


def _stated(library: Library, asked: Requirement) -> Iterator[Demand]:
    for key in library.keys.demands:
        for name, text in _wordings(library, key, asked):
            is_default = any(each.key == name for each in asked.applied_defaults)
            text = (
                f"{text.removesuffix(' (the default)')} (as for {asked.application})" if is_default else text
            )
            yield Demand(name, text, key.bounds_search)


def _wordings(library: Library, key: Key, asked: Requirement) -> Iterator[tuple[str, str]]:
    value = value_of(asked, key)
    if asked.driven and key.name in ("load_scale", "output_torque"):
        load = f"the {asked.driven.key.replace('_', ' ')}, with up to {asked.output_torque:.4g} N·m"
        yield from [(key.name, f"{load} and {asked.output_speed:.4g} rpm at the output")] * (
            key.name == "load_scale"
        )
    elif key.name == "load_scale" or (key.name == "load_inertia" and (asked.move or asked.limits.resonance)):
        return
    elif key.name == "sourcing" and asked.motor:
        return  # every motor on every gear that could be made is far more than an explanation can try
    elif key.name == "motor":
        yield from [(key.name, _motor_text(asked))] if asked.motor else ()
    elif key.name == "ratio" and is_on_mains(library, asked):
        if asked.ratio:
            yield key.name, key.demand.format(_ratio_text(asked))
        percent = float(asked.ratio_tolerance * 100)
        yield "ratio_tolerance", f"{asked.output_speed:.4g} rpm ±{percent:.4g}% at the output"
    elif key.name == load_key(asked):
        yield (
            key.name,
            ", with ".join(filter(None, (key.demand.format(key.text(value, 6)), speed_text(asked)))),
        )
    elif key.name == "ratio":
        if asked.ratio_window != (None, None):
            yield key.name, key.demand.format(_ratio_text(asked))
    elif key.name == "stages":
        if value and (value.min > 1 or value.max < MOST_STAGES):
            yield key.name, f"{_span_text(value.min, value.max)} stage{'s' * (value.max > 1)}"
    elif key.name == "sourcing":
        default = " (the default)" * (key.name not in asked.model_fields_set)
        yield key.name, f"{'stock' if value == 'stock' else 'made-to-order'} parts only{default}"
    elif key.by_name and key.bounds_search:
        for name, own in value.items():
            text = listing(own) if key.many else _span_text(own.min, own.max)
            yield f"{key.name}.{name}", key.demand.format(text, name=name)
    elif key.many:
        yield from [(key.name, key.demand.format(listing(value)))] if value else ()
    elif key.role == "limit" or key.unit or key.path[0] == "options":
        if value is not None and (
            key.path[0] != "options" or key.role == "limit" or key.path[1] in asked.options
        ):
            yield key.name, key.demand.format(key.text(value if key.type != "price" else as_yaml(value)))
    elif value != value_of(_plain(), key):
        stated = as_yaml(asked.to_dict().get(key.name, value))
        yield key.name, key.demand.format(stated.replace("_", "-") if key.type == "word" else stated)


def is_on_mains(library: Library, asked: Requirement) -> bool:
    """Whether each motor's own speed decides the ratio that gives the output speed."""
    motors = motors_for(library.catalog, asked)
    return bool(motors and motors.mains_rpm and asked.output_speed)


def _motor_text(asked: Requirement) -> str:
    assert asked.motor
    if asked.motor.part != "any":
        return f"the motor {asked.motor.part}" if asked.motor.part else "your own motor"
    poles = f" of {listing(asked.motor.poles)} poles" if asked.motor.poles else ""
    return f"one of the catalog's {asked.motor.type} motors{poles}"


def _any_motor(library: Library, asked: Requirement) -> dict[str, Any]:
    """Any of its type. In continuous duty no DC motor of the catalog is valid, so a servo takes its place."""
    motors = motors_for(library.catalog, asked)
    assert motors
    kind = motors.parts[0].figures["motor_type"]
    if kind == "dc" and not library.shared_values(Facts(asked, library.book), [_BRIEFLY])[_BRIEFLY]:
        kind = "servo"
    poles = {part.figures.get("poles") for part in library.catalog.parts(MOTOR)} - {None}
    return {"type": kind} | ({"poles": sorted(poles, key=float)} if kind == "induction" else {})  # type: ignore[arg-type]


@cache
def _plain() -> Requirement:
    return load_requirement({})


def _span_text(least: object, most: object) -> str:
    if least is None or most is None:
        return f"at most {most}" if least is None else f"at least {least}"
    return str(least) if least == most else f"{least} to {most}"


def _ratio_text(asked: Requirement) -> str:
    if asked.target_ratio is None:
        return _span_text(*(end and f"{float(end):.6g}" for end in asked.ratio_window))
    target = f"{float(asked.target_ratio):.6g}"
    tolerance = float(asked.ratio_tolerance * 100)
    return f"{target} ±{tolerance:.4g}%" if tolerance else f"exactly {target}"


def catalog_values(library: Library, asked: Requirement, column: str) -> set[float]:
    """The modules, or tooth counts, that stock parts come in."""
    with_extras = bool(asked.extra_gears or asked.makers or asked.series)
    return {
        figure
        for figure in library.catalog.values(column, with_extras=with_extras)
        if isinstance(figure, int | float)
    }


def lifted(library: Library, asked: Requirement, keys: Collection[str]) -> Requirement:
    return edited(asked, lifting(library, asked, keys))


def lifting(library: Library, asked: Requirement, keys: Collection[str]) -> Edits:
    """Leaves the keys out, but keeps what they allowed beyond the defaults, so that no design is lost."""
    is_stock = asked.sourcing == "stock" and "sourcing" not in keys
    edits: dict[str, Any] = {key: _lifted_value(library, asked, key, is_stock) for key in keys}
    if load_key(asked) in keys:
        edits |= {"limits.margin": None, "rank_by": None}
    if "ratio" in keys and {"input_speed", "output_speed"} <= asked.model_fields_set and not asked.motor:
        edits["output_speed"] = None
    elif "ratio" in keys and (asked.driven or asked.motor) and asked.output_speed:
        # The load keeps its speed, even where that only followed from the ratio.
        edits |= {"input_speed": None} | ({} if asked.driven else {"output_speed": asked.output_speed})
    return edits


def _lifted_value(library: Library, asked: Requirement, key: str, is_stock: bool) -> Any:
    book, made = library.book, cut_range(library.book, asked)
    record = library.keys[key]
    has_default = record.default is not None or any(each.key == key for each in asked.applied_defaults)
    if record.loosest is not None and has_default:
        return record.loosest
    if key == "load_scale" or (asked.motor and key == load_key(asked)):  # a motor needs some load
        return record.range[0] * 1000
    if key == "motor":
        return _any_motor(library, asked)
    if key == "ratio":
        low, high = asked.ratio_window
        if (asked.target_ratio or low or (high if high and high < 1 else 1)) >= 1:
            return None
        is_increaser = asked.target_ratio is not None or (high is not None and high <= 1)
        return {"min": _SLOWEST_RATIO, "max": 1 if is_increaser else None}
    if key == "stages" and asked.stages and asked.stages.max > MOST_STAGES:
        return {"min": 1, "max": asked.stages.max}
    if key == "materials":
        return list(
            dict.fromkeys(
                (*(asked.materials or ()), *(library.catalog.materials if is_stock else [made.material]))
            )
        )
    if key.startswith("teeth.") and not is_stock:
        span = asked.teeth[key.removeprefix("teeth.")]
        least, most = span.min or made.teeth[0], span.max or span.min or made.teeth[1]
        wider = {
            "min": least if least < made.teeth[0] else None,
            "max": most if most > made.teeth[1] else None,
        }
        return {end: count for end, count in wider.items() if count} or None
    usual: set[Any] = set()
    if key == "families":
        usual = set(usual_families(library, asked))
    elif record in count_keys(library):
        specs = (spec for family in book.families.values() for spec in family.variables.values())
        usual = {int(value) for spec in specs if spec.key == key for value in spec.values or ()}
    elif key == "modules" and not is_stock:
        usual = set(made.modules)
    if not usual or set(getattr(asked, key)) < usual:
        return None
    stated = getattr(asked, key)
    return [*stated, *sorted(usual - set(stated))]
