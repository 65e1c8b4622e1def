"""For one demand: the least change to it that gives a valid design, while all else stays."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any

from configurator.designs.building import build_design
from configurator.designs.result import Design
from configurator.explain.probing.demands import Demand, lifted, lifting, load_key
from configurator.explain.probing.extremes import most_load, nearest_ratio
from configurator.explain.probing.inquiry import Edits, Inquiry, edited
from configurator.explain.probing.oracle import narrowed, problems_of
from configurator.explain.probing.permissions import value_of
from configurator.explain.wording import as_yaml, listing, rounded_down, rounded_up
from configurator.frozen import frozen
from configurator.inputs.keys import Key
from configurator.inputs.requirement import Requirement
from configurator.problem.judge import Assessment, Verdict
from configurator.problem.measures import MEASURES, RATIO_ERROR

__all__ = ["Remedy", "lower_load_text", "remedies_for"]

_SAMPLE = 30
_TIGHTENINGS = 6
_SHAFTS_MM = (2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 25, 30, 35, 40, 50, 60, 70, 80, 100, 120, 160, 200)
_SHAFTS_TRIED = 14
_EXTRA_TEETH = (1, 2, 4, 8, 16, 1000)
_DISTANCE_FACTORS = (1.03, 1.2, 3)
_SOURCES = {"stock": "stock parts carry", "custom": "made-to-order gears carry", "any": "any design carries"}


@frozen
class Remedy:
    text: str
    edits: Edits
    design: Assessment


def remedies_for(inquiry: Inquiry, asked: Requirement, demand: Demand) -> Iterator[Remedy]:
    """Each has been confirmed by the exact check, under the changed requirement."""
    key, free = demand.key, lifted(inquiry.library, asked, [demand.key])
    answer = inquiry.ask(free)
    if not answer.found:
        return
    record = inquiry.library.keys[key]
    if key == load_key(asked):
        proposals = _less_load(inquiry, asked, key)
    elif key == "ratio":
        proposals = _other_ratios(inquiry, asked, free)
    elif record.role == "limit":
        proposals = _wider_limit(inquiry, asked, record)
    elif key.startswith("teeth."):
        proposals = _other_teeth(inquiry, asked, free, key.removeprefix("teeth."))
    elif key == "motor":
        proposals = _other_motor(inquiry, free)
    elif key == "ratio_tolerance":
        proposals = _other_speed(inquiry, free)
    elif key == "centre_distance":
        proposals = _other_centre_distance(inquiry, asked)
    elif record.shorthand == "diameter":
        proposals = _other_shaft(inquiry, asked, key, answer.found[0])
    elif key == "environment" and asked.environment.temperature is not None:
        proposals = _milder_temperature(inquiry, asked, asked.environment.temperature)
    else:
        proposals = _as_in_design(asked, record, answer.found[0])
    confirmed = [each for each in proposals if inquiry.confirmed(edited(asked, each.edits), each.design)]
    dropping = Remedy(f"Do without {demand.text}.", lifting(inquiry.library, asked, [key]), answer.found[0])
    yield from confirmed or [dropping]


def _labels(design: Design) -> str:
    return " + ".join(f"{stage.family.replace('_', ' ')} {stage.label}" for stage in design.stages)


def lower_load_text(key: str, value: float) -> str:
    load = as_yaml(value)
    if key == "load_scale":
        return f"Lower the load to {as_yaml(value * 100)}% of what is stated"
    return f"Lower the torque to {load} N·m" if key == "output_torque" else f"Lower the power to {load} kW"


def _less_load(inquiry: Inquiry, asked: Requirement, key: str) -> Iterator[Remedy]:
    most = most_load(inquiry, asked, key)
    if most is None:
        return
    design, text = build_design(most.design), lower_load_text(key, most.value)
    text += f", the most that {_SOURCES[asked.sourcing]} here" if most.is_proven else ""
    text += f": {_labels(design)}."
    if most.is_set_by_margin and design.limiting_check:
        rule = inquiry.library.book.rules[design.limiting_check.partition(" (")[0]]
        stage = f" in stage {design.limiting_stage}" * (len(design.stages) > 1)
        text += f" It is limited by {design.limiting_check}{stage}, the check that {rule.description}."
    yield Remedy(text, {key: most.value}, most.design)


def _other_ratios(inquiry: Inquiry, asked: Requirement, free: Requirement) -> Iterator[Remedy]:
    found: list[tuple[Fraction, Remedy]] = []
    for end, upwards in zip(asked.ratio_window, (False, True), strict=True):
        answer = nearest_ratio(inquiry, free, end, upwards=upwards) if end else None
        for design in answer.found if answer and end else ():
            assert answer and end
            ratio = abs(design.ratio)
            off = ratio / (asked.target_ratio or end) - 1
            side = f"{float(f'{abs(float(off)) * 100:.3g}'):.9g}% {'higher' if upwards else 'lower'}"
            decimal = f"{float(ratio):.5g}"
            in_full = f"{float(ratio):.10g}"
            exact = in_full if Fraction(in_full) == ratio else f"{ratio} ({decimal})"
            text = f"Take a ratio of {exact}, {side}" + ", the nearest on that side" * answer.is_proven + "."
            edits: dict[str, Any] = {"ratio": ratio.numerator if ratio.denominator == 1 else str(ratio)}
            if asked.input_speed and asked.output_speed:
                edits["output_speed"] = None
                text += f" The output then turns at {asked.input_speed / ratio:.4g} rpm."
            found.append((abs(off), Remedy(text, edits, design)))
    return (remedy for _, remedy in sorted(found, key=lambda entry: entry[0]))


def _figure(design: Design, limit: Key) -> float | None:
    """What a design has where the limit bounds it: the worst, if each stage has one."""
    if limit.name == "limits.centre_distance":  # a coaxial stage has one too, but between its own gears
        design = replace(design, stages=[stage for stage in design.stages if stage.shafts != "coaxial"])
    figures = [float(each) for each in limit.figures(design) if not isinstance(each, str | dict)]
    return (max if limit.bound == "most" else min)(figures, default=None)


def _wider_limit(inquiry: Inquiry, asked: Requirement, limit: Key) -> Iterator[Remedy]:
    # Loosened and not lifted, so that a design whose figure is unknown stays out.
    free, is_most = edited(asked, {limit.name: limit.loosest}), limit.bound == "most"
    problems, measure = problems_of(inquiry.plan(free)), limit.name.removeprefix("limits.")
    if measure in MEASURES:
        answer = inquiry.oracle.best_design(replace(each, order=(measure,)) for each in problems)
    else:
        answer = replace(inquiry.oracle.any_design(problems, _SAMPLE), is_proven=False)
    known = answer.found or inquiry.ask(free).found  # if the effort ran out, the one that is known
    figures = [(value, each) for each in known if (value := _figure(build_design(each), limit))]
    if not figures:
        return
    value, design = (min if is_most else max)(figures, key=lambda entry: entry[0])
    is_best = answer.is_proven
    for _ in range(0 if measure in MEASURES else _TIGHTENINGS):
        # No engine ranks by this figure, so each search asks for a better one than the last.
        tighter = inquiry.ask(
            edited(
                asked, {limit.name: _rounded_to(limit, value * (0.999 if is_most else 1.001), not is_most)}
            )
        )
        better = [
            (own, each)
            for each in tighter.found
            if (own := _figure(build_design(each), limit)) and own != value
        ]
        is_best = tighter.is_none
        if not better:
            break
        value, design = better[0]
    needed = _rounded_to(limit, value, is_most)
    shown = needed if isinstance(needed, str) else limit.text(needed)
    if is_most:
        text = f"Raise the limit on {limit.noun} to {shown}" + ", the least that works" * is_best
    else:
        text = f"Accept {'an' if limit.noun[0] in 'aeiou' else 'a'} {limit.noun} of {shown}"
        text += ", the best there is" * is_best
    yield Remedy(f"{text}.", {limit.name: needed}, design)


def _rounded_to(limit: Key, value: float, upwards: bool) -> float | str:
    """As a requirement would state it, within the key's range."""
    value = min(max(value, limit.range[0]), limit.range[1])
    if limit.type == "whole":
        return math.ceil(value) if upwards else math.floor(value)
    rounded = rounded_up if upwards else rounded_down
    return f"{as_yaml(rounded(value * 100))}%" if limit.type == "share" else rounded(value)


def _other_motor(inquiry: Inquiry, free: Requirement) -> Iterator[Remedy]:
    for found in (
        inquiry.oracle.best_design(inquiry.plan(free).problems(1)).found or inquiry.ask(free).found[:1]
    ):
        if motor := build_design(found).motor:
            yield Remedy(f"Take the motor {motor.label}.", {"motor": motor.part_number}, found)


def _other_speed(inquiry: Inquiry, free: Requirement) -> Iterator[Remedy]:
    problems = (replace(each, order=(RATIO_ERROR,)) for each in inquiry.plan(free).problems(1))
    for found in inquiry.oracle.best_design(problems).found:
        design = build_design(found)
        tolerance = f"{as_yaml(rounded_up(design.ratio_error * 100.001))}%"
        text = f"Allow ±{tolerance}: the output then turns at {design.stages[-1].output_speed_rpm:.4g} rpm."
        yield Remedy(text, {"ratio_tolerance": tolerance}, found)


def _other_centre_distance(inquiry: Inquiry, asked: Requirement) -> Iterator[Remedy]:
    span = asked.centre_distance
    assert span is not None
    wanted_mm = span.min or span.max or 0
    for factor in _DISTANCE_FACTORS:
        wider = {
            "min": span.min and max(span.min / factor, 1e-3),
            "max": span.max and min(span.max * factor, 1e6),
        }
        problems = problems_of(inquiry.plan(edited(asked, {"centre_distance": wider})))
        found = inquiry.oracle.any_design(problems, _SAMPLE).found
        if distances := [
            (mm, each)
            for each in found
            if (mm := _figure(build_design(each), inquiry.library.keys["limits.centre_distance"]))
        ]:
            mm, design = min(distances, key=lambda entry: abs(entry[0] - wanted_mm))
            yield Remedy(f"Set the shafts {mm:.2f} mm apart.", {"centre_distance": round(mm, 2)}, design)
            return


def _other_shaft(inquiry: Inquiry, asked: Requirement, key: str, example: Assessment) -> Iterator[Remedy]:
    """The nearest usual diameter whose steel and whose bore will do."""
    stated_mm = getattr(asked, key).diameter
    others = sorted(
        (mm for mm in _SHAFTS_MM if mm != stated_mm), key=lambda mm: abs(math.log(mm / stated_mm))
    )
    for mm in others[:_SHAFTS_TRIED]:
        edits = {f"{key}.diameter": mm}
        known = inquiry.assessed(edited(asked, edits), example)
        # The shaft's own strength is much the same in every design, so one that fails it saves a search.
        if known and any(
            rule.rejects and rule.rule.spec.enforces == key and point.value(rule.verdict) != 1
            for stage, point in zip(known.stages, known.points, strict=True)
            for rule in stage.model.live_rules
        ):
            continue
        is_valid = known and known.verdict is Verdict.VALID
        for design in [example] if is_valid else inquiry.ask(edited(asked, edits)).found[:1]:
            yield Remedy(f"Make the {key.replace('_', ' ')} {mm} mm thick.", edits, design)
            return


def _milder_temperature(inquiry: Inquiry, asked: Requirement, stated_c: float) -> Iterator[Remedy]:
    """To the nearest end of some part's range that gives a design."""
    catalog, room = inquiry.library.catalog, inquiry.plan(asked).shared_values(("room_low_c", "room_high_c"))
    ends = {*room.values()} | {
        float(figures[name])
        for figures in catalog.materials.values()
        for name in ("min_temperature_c", "max_temperature_c")
        if name in figures
    }
    middle_c = sum(room.values()) / 2
    between = (end for end in ends if min(stated_c, middle_c) < end < max(stated_c, middle_c))
    for end in sorted(between, key=lambda end: abs(end - stated_c)):
        edits = {"environment.temperature": end}
        for design in inquiry.ask(edited(asked, edits)).found[:1]:
            side = "above" if end > stated_c else "below"
            yield Remedy(f"Keep its surroundings at {as_yaml(end)} °C or {side}.", edits, design)
            return


def _other_teeth(inquiry: Inquiry, asked: Requirement, free: Requirement, role: str) -> Iterator[Remedy]:
    span = asked.teeth[role]

    def counts(design: Assessment) -> list[int]:
        return [int(s.point.variables[role]) for s in design.stages if role in s.model.names]

    def outside(design: Assessment) -> int:
        return max((max((span.min or n) - n, n - (span.max or n)) for n in counts(design)), default=0)

    for extra in _EXTRA_TEETH:
        allowed = {role: range((span.min or 0) - extra, (span.max or 1000) + extra + 1)}
        problems = (
            replace(each, models=tuple(filter(None, (narrowed(model, allowed) for model in each.models))))
            for each in problems_of(inquiry.plan(free))
        )
        if found := inquiry.oracle.any_design(problems, _SAMPLE).found:
            design = min(found, key=outside)
            if own := counts(design):
                wider = {"min": span.min and min(span.min, *own), "max": span.max and max(span.max, *own)}
                value = own[0] if span.min == span.max and len(set(own)) == 1 else wider
                value = {end: n for end, n in value.items() if n} if isinstance(value, dict) else value
                text = f"Allow {listing(sorted(set(own)), 'and')} teeth on the {role}."
                yield Remedy(text, {f"teeth.{role}": value}, design)
            return


def _as_in_design(asked: Requirement, key: Key, found: Assessment) -> Iterator[Remedy]:
    """Sets the key to what a valid design has."""
    design = build_design(found)
    used = list(dict.fromkeys(found.values_of(key.name) or key.figures(design)))
    if key.name == "stages":
        count = len(design.stages)
        yield Remedy(f"Use {count} stage{'s' * (count > 1)}.", {key.name: count}, found)
    elif key.name == "sourcing":
        other = "made-to-order gears" if asked.sourcing == "stock" else "stock parts"
        yield Remedy(f"Allow {other}, as in {_labels(design)}.", {key.name: key.loosest}, found)
    elif key.remedy and key.many:
        stated = list(value_of(asked, key))
        if new := [value for value in used if value not in stated]:
            yield Remedy(key.remedy.format(listing(new, "and")), {key.name: stated + new}, found)
    elif key.remedy and len(used) == 1 and used[0] in key.values:
        yield Remedy(key.remedy.format(as_yaml(used[0]).replace("_", "-")), {key.name: used[0]}, found)
