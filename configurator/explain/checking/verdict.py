"""Holds one design against every rule."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import product
from typing import Any, Literal

from configurator.designs.building import build_design
from configurator.designs.line_shaft import join_units
from configurator.designs.load import load_on
from configurator.designs.provenance import default_notes, edition_notes
from configurator.designs.result import Design, Suggestion
from configurator.engines.interface import Control
from configurator.errors import InputError
from configurator.explain.checking.bench import (
    Bench,
    Bound,
    given_stage,
    key_check,
    key_checks,
    search_changes,
)
from configurator.explain.checking.given import DesignSource, GivenStage, read_design
from configurator.explain.checking.motors import on_motor, with_given_motor
from configurator.explain.checking.variations import complete, neighbours
from configurator.explain.checking.workings import OriginFinder, Worksheet
from configurator.explain.probing.inquiry import as_changes, id_of
from configurator.explain.probing.oracle import Oracle, plans_of, problems_of
from configurator.explain.probing.permissions import count_keys, granting, is_open, may_lift
from configurator.explain.reports import REPORT_FORMAT, CheckReport, RuleCheck
from configurator.explain.wording import as_yaml
from configurator.frozen import frozen
from configurator.inputs.requirement import Requirement
from configurator.problem.judge import Assessment, Verdict
from configurator.problem.library import Library
from configurator.problem.model import LARGEST_RATIO, Window
from configurator.problem.motor_binding import ROLE
from configurator.problem.names import covering, usual_families
from configurator.problem.planning import LONGEST_DRIVE, Plan
from configurator.problem.stage import IS_FIRST, IS_LAST, SPEED, TORQUE
from configurator.rules.binding import Value
from configurator.rules.scalar import Point
from configurator.rules.syntax import Formula

__all__ = ["check_design"]

_NEAREST = 3
_FIGURES = ("ratio", "efficiency", "allowable_nm")
_NEAR_RATIO = Fraction(21, 20)
_STEPS_EACH, _STEPS_IN_ALL = 100, 300


@frozen
class _Unit:
    """A drive, or one position of a line shaft."""

    bench: Bench
    stages: list[GivenStage]
    bound: list[Bound]
    assessment: Assessment
    key_checks: list[RuleCheck]
    search_changes: dict[str, Any]

    @property
    def verdict(self) -> Verdict:
        is_excluded = any(check.outcome == "fail" for check in self.key_checks)
        return Verdict.INVALID if is_excluded else self.assessment.verdict


def check_design(
    library: Library, design: DesignSource, asked: Requirement, control: Control, *, nearest: bool = True
) -> CheckReport:
    given = read_design(library, design, asked.families or ())
    used = list(dict.fromkeys(stage.family.name for stage in given.stages))
    had_motor, (asked, motor_checks) = asked.motor, with_given_motor(library, asked, given)
    stated, asked = asked, covering(library, asked, used)
    changes: dict[str, Any] = (
        {"application": asked.application} if asked.application != stated.application else {}
    )
    if asked.motor and asked.motor.part != (had_motor and had_motor.part) and not motor_checks:
        changes["motor"] = asked.motor.part
    sourcings = {stage.sourcing for stage in given.stages}
    if len(sourcings) == 1 and sourcings != {None} and "sourcing" not in asked.model_fields_set:
        changes["sourcing"] = sourcings.pop()
    if not asked.take_offs:
        if "families" not in asked.model_fields_set and not set(used) <= set(usual_families(library, asked)):
            changes["families"] = used
        if given.increaser and asked.ratio_window == (None, None):
            changes["ratio"] = {"max": "999999/1000000"}
    plans = plans_of(library, asked.changed(changes) if changes else asked)
    units, notes = [], [*map(str, library.misses), *asked.notes, *default_notes(asked), *given.notes]
    for plan, stages in zip(plans, _by_plan(asked, given.stages), strict=True):
        increaser = plan.problems(1)[0].increaser if given.increaser is None else given.increaser
        stages = on_motor(plan, stages, given.motor)
        stages = _in_their_sense(Bench(plan, increaser), stages) if asked.mixed_stages else stages
        whole, chosen = complete(Bench(plan, increaser), stages)
        units.append(_unit(Bench(plan, increaser), whole))
        units[-1].key_checks.extend(motor_checks)
        notes += chosen
        changes |= units[-1].search_changes
    verdicts = {unit.verdict for unit in units}
    verdict = next(each for each in (Verdict.INVALID, Verdict.UNVERIFIED, Verdict.VALID) if each in verdicts)
    word: Literal["valid", "unverified", "invalid"] = verdict.value
    report = CheckReport(
        REPORT_FORMAT,
        word,
        _design(asked, [unit.assessment for unit in units]),
        [],
        [],
        search_changes=changes,
        load=load_on(plans[0], units[0].assessment),
    )
    for position, unit in enumerate(units, 1):
        _add_checks(report, unit, position if asked.take_offs else None)
    notes += edition_notes([report.design])
    applied = {check.rule for check in report.checks}
    known = (rule.id for unit in units for stage in unit.bound for rule in stage.model.rules)
    of_drives = (rule.id for unit in units for rule in unit.assessment.problem.drive.rules)
    report.not_applicable.extend(sorted({*known, *of_drives, *library.book.templates[ROLE].rules} - applied))
    if nearest and verdict is Verdict.INVALID:
        report.suggestions.extend(_suggestions(units, report.design.id))
        report.nearest.extend(_nearest(asked, units, control))
        notes += _count_notes(library, report.design, report.nearest)
        if not report.nearest:
            notes.append("No valid design was found near this one. `solve` searches in full.")
    report.notes.extend(dict.fromkeys((*notes, *_notes(asked, units[0], changes, verdict))))
    return report


def _in_their_sense(bench: Bench, stages: list[GivenStage]) -> list[GivenStage]:
    """A pair that is written driver first, with the larger gear there, runs against the drive."""
    whole, _ = complete(bench, stages)
    judged = bench.assess([bench.bind(stage) for stage in whole]).stages
    return [
        (stage.turned_round or stage)
        if own.ratio and (abs(own.ratio) < 1) != own.model.increaser and abs(own.ratio) != 1
        else stage
        for stage, own in zip(stages, judged, strict=True)
    ]


def _by_plan(asked: Requirement, stages: list[GivenStage]) -> list[list[GivenStage]]:
    if asked.take_offs and len(stages) != len(asked.take_offs):
        message = f"it has {len(stages)} units, and the line has {len(asked.take_offs)} take-offs"
        raise InputError(message, field="design", remedy="Name one unit for each take-off.")
    if not asked.take_offs and len(stages) > LONGEST_DRIVE:
        message = f"a drive has at most {LONGEST_DRIVE} stages"
        raise InputError(message, field="design", remedy="For a line shaft, give its requirement too.")
    return [[stage] for stage in stages] if asked.take_offs else [stages]


def _design(asked: Requirement, assessments: Sequence[Assessment]) -> Design:
    designs = [build_design(each) for each in assessments]
    return join_units(asked, designs) if asked.take_offs else designs[0]


def _unit(stated: Bench, stages: list[GivenStage]) -> _Unit:
    changes = search_changes(stated, stages)
    bench = stated.changed(changes)
    # Nobody asked for `any` here: it only followed from a stock stage beside a made-to-order one.
    custom = bench.changed({"sourcing": "custom"}) if changes.get("sourcing") == "any" else None
    as_given = [custom.offered(stage) if custom else None for stage in stages]
    bound = [own or bench.bind(stage) for own, stage in zip(as_given, stages, strict=True)]
    assessment = bench.assess(bound)
    checks = list(_drive_key_checks(bench.requirement, assessment))
    for number, stage in enumerate(stages, 1):
        own = list(key_checks(bench.library, stated.requirement, stage, number))
        offered, filled = bench.offered(stage), ", ".join(stage.tokens.values())
        fault = "the family does not take these parts under this requirement"
        check = key_check("parts", number, "the family takes these parts", False, filled, fault)
        if all(each.outcome == "pass" for each in own) and offered is None:
            own.append(check)
        elif offered and as_given[number - 1] and _is_passed_over(bench, bound, number - 1, offered):
            message = "a stock part exists for a gear of this stage, and `solve` would take it"
            own.append(replace(check, outcome="warning", message=message))
        checks += own
        checks += _stated_checks(stage, assessment, number)
    return _Unit(bench, stages, bound, assessment, checks, changes)


def _stated_checks(stage: GivenStage, assessment: Assessment, number: int) -> Iterator[RuleCheck]:
    """Values that were given although they follow from the rest. They may be rounded to four digits."""
    judged = assessment.stages[number - 1]
    for name, given in stage.stated.items():
        own = judged.point.value(judged.model.scope.node(Formula(name, stage.family.place)))
        fault = f"{name} is given as {given:.6g}, and the rest of the design makes it {own:.6g}"
        holds = abs(own - given) <= 5e-4 * own
        yield key_check("parts", number, f"{name} is as given", holds, f"{given:.6g} == {own:.6g}", fault)


def _is_passed_over(bench: Bench, bound: list[Bound], position: int, offered: Bound) -> bool:
    """Whether a search has no place for a stage that is sound in itself."""
    searched = [*bound[:position], offered, *bound[position + 1 :]]
    return bench.assess(searched).verdict is Verdict.INVALID is not bench.assess(bound).verdict


def _within(window: Window, ratio: Fraction) -> str:
    low = f"{float(window.low):.6g} <= " * (window.low > 1 / LARGEST_RATIO)
    return f"{low}{float(ratio):.6g}" + f" <= {float(window.high):.6g}" * (window.high < LARGEST_RATIO)


def _drive_key_checks(asked: Requirement, assessment: Assessment) -> Iterator[RuleCheck]:
    problem, ratio, count = assessment.problem, abs(assessment.ratio), len(assessment.stages)
    motor, (least, most) = assessment.stages[0].model.motor, asked.ratio_window
    # A motor's top speed narrows the search's window, but has a check of its own.
    window = Window(least or 1 / LARGEST_RATIO, most or LARGEST_RATIO) if motor else problem.window
    filled = _within(window, ratio)
    if motor and asked.output_speed and not problem.load.speed_is_at_output:
        rpm, ends = problem.load.speed_rpm / float(ratio or 1), problem.window[::-1]
        filled = (
            f"{problem.load.speed_rpm / ends[0]:.5g} <= {rpm:.5g} <= {problem.load.speed_rpm / ends[1]:.5g}"
        )
        fault = f"the output turns at {rpm:.5g} rpm, outside the requirement: {filled} does not hold"
        yield key_check(
            "output_speed", None, "the output speed is as asked", problem.window.holds(ratio), filled, fault
        )
    elif asked.ratio_window != (None, None):
        fault = f"the ratio is {float(ratio):.6g}, outside the requirement: {filled} does not hold"
        yield key_check("ratio", None, "the ratio is as asked", window.holds(ratio), filled, fault)
    if span := asked.stages if "stages" in asked.model_fields_set else None:
        filled, holds = f"{span.min} <= {count} <= {span.max}", span.min <= count <= span.max
        wanted = str(span.min) if span.min == span.max else f"{span.min} to {span.max}"
        fault = f"the number of stages is {count}, and the requirement allows {wanted}"
        yield key_check("stages", None, "the number of stages is as asked", holds, filled, fault)
    for number, stage in enumerate(assessment.stages, 1):
        own, family = abs(stage.ratio or Fraction(0)), stage.model.family
        action, side = "increases" if stage.model.increaser else "reduces", problem.side(stage.model)
        if stage.model.increaser != problem.increaser and not asked.mixed_stages:
            fault = f"it {action} the speed, against the drive, and the requirement has `mixed_stages: false`"
            yield key_check("mixed_stages", number, "the stage runs with the drive", False, "false", fault)
        if stage.ratio is None or not side.holds(own):
            fault = f"its ratio is {float(own):.6g}, and every stage must be one that {action} the speed"
            fault = fault if stage.ratio else "the stage has no ratio"
            yield key_check("ratio", number, f"the stage {action}", False, _within(side, own), fault)
        if count > 1 and not family.chains:
            fault = f"a {family.name} cannot be one stage of several"
            yield key_check("stages", number, "the family can be chained", False, f"{count} == 1", fault)


def _origins(library: Library, bound: Bound) -> OriginFinder:
    """Where the figures of a stage's parts came from."""
    model, stage = bound.model, given_stage(bound, bound.model.increaser)
    parts = stage.parts | dict(zip([ROLE], stage.motors, strict=False))
    roles = {id(model.scope.member(p.name, Formula(p.name, model.family.place))): p for p in model.parts}

    def origin(namespace: Value, figure: str) -> tuple[str, str] | None:
        role = roles.get(id(namespace))
        if role is None:
            return None
        part, catalog = parts[role.role], library.catalog
        material = part if isinstance(part, str) else str(part.figures.get("material"))
        if not isinstance(part, str) and figure in part.figures:
            source = f"{part.number}: {part.origin(figure)}"
        elif figure in catalog.materials.get(material, {}):
            source = f"{material}: {catalog.material_origin(material, figure)}"
        elif isinstance(part, str) and figure in role.choices.custom:
            source = "Made to order, as the requirement says"
        else:
            return None
        return f"{role.name}.{figure}", source

    return origin


def _worksheets(unit: _Unit, position: int | None) -> Iterator[Worksheet]:
    library, assessment = unit.bench.library, unit.assessment
    for number, (bound, point) in enumerate(zip(unit.bound, assessment.points, strict=True), 1):
        sheet = Worksheet(point, position or number, _origins(library, bound))
        for name in _FIGURES:
            sheet.add_figure(bound.model.scope, name)
        for rule in bound.model.rules:
            sheet.add_rule(rule)
        yield sheet
    last, point = assessment.stages[-1], assessment.points[-1]
    if (connection := last.model.connection) and last.ratio:
        joint = Bound(connection.model, connection.options[int(point.value(connection.chosen))])
        speed, torque = point.variables[SPEED] / abs(last.model.gear_ratio(point)), point.variables[TORQUE]
        place = {SPEED: speed, TORQUE: torque, IS_FIRST: 0.0, IS_LAST: 1.0}
        at_joint = Point(place, joint.model.point(joint.values))
        sheet = Worksheet(at_joint, position, _origins(library, joint), "output connection")
        for rule in joint.model.rules:
            sheet.add_rule(rule)
        yield sheet
    sheet = Worksheet(assessment.drive_point, position)
    for rule in assessment.problem.drive.rules:
        sheet.add_rule(rule)
    yield sheet


def _add_checks(report: CheckReport, unit: _Unit, position: int | None) -> None:
    checks = [replace(check, stage=position or check.stage) for check in unit.key_checks]
    for sheet in _worksheets(unit, position):
        checks += sheet.checks
        report.workings.extend(sheet.workings)
    report.checks.extend(sorted(checks, key=lambda check: check.stage or LONGEST_DRIVE + 1))


def _suggestions(units: Sequence[_Unit], design_id: str) -> Iterator[Suggestion]:
    """The permissions with which this very design is valid."""
    failing = [unit for unit in units if unit.verdict is Verdict.INVALID]
    keys, asked = units[0].bench.library.keys, units[0].bench.requirement
    if len(units[0].stages) > 1 and is_open(mixed := keys["mixed_stages"], asked):
        bench = units[0].bench.changed(dict(granting(mixed)))
        turned = _unit(bench, _in_their_sense(bench, units[0].stages))
        if turned.verdict is Verdict.VALID:
            yield Suggestion(mixed.remedy, dict(granting(mixed)), id_of(turned.assessment))
    if any(check.outcome == "fail" for unit in failing for check in unit.key_checks):
        return
    rules = [
        rule
        for unit in failing
        for bound, point in zip(unit.bound, unit.assessment.points, strict=True)
        for rule in bound.model.live_rules
        if rule.rejects and point.value(rule.verdict) == 0
    ]
    for key in keys.permissions:
        if may_lift(key, asked, rules):
            changes = as_changes(asked, granting(key))
            if all(
                _unit(unit.bench.changed(changes), unit.stages).verdict is Verdict.VALID for unit in units
            ):
                yield Suggestion(key.remedy, changes, design_id)


def _nearest(asked: Requirement, units: Sequence[_Unit], control: Control) -> list[Design]:
    lists = [[unit.assessment] if unit.verdict is Verdict.VALID else _near(unit, control) for unit in units]
    count = max(map(len, lists)) if all(lists) else 0
    return [_design(asked, [each[min(place, len(each) - 1)] for each in lists]) for place in range(count)]


def _near(unit: _Unit, control: Control) -> list[Assessment]:
    """Changes one stage if that will do, and otherwise takes the best drive of about the same ratio."""
    bench, found = unit.bench, []
    for each in neighbours(bench, unit.stages, unit.bound, _NEAREST, control):
        stages = [given_stage(Bound(stage.model, stage.key.values), bench.increaser) for stage in each.stages]
        if _unit(bench, stages).verdict is Verdict.VALID:
            found.append(each)
    if found or control.must_stop:
        return found
    problems = problems_of(Plan(bench.library, bench.requirement, **bench.line))
    ratio = abs(unit.assessment.ratio)
    if bench.requirement.target_ratio is None and unit.assessment.problem.window.holds(ratio):
        problems = (
            replace(
                p,
                window=Window(
                    max(p.window.low, ratio / _NEAR_RATIO), min(p.window.high, ratio * _NEAR_RATIO)
                ),
            )
            for p in problems
            if p.window.holds(ratio)
        )
    return list(Oracle(control, _STEPS_EACH, _STEPS_IN_ALL).any_design(problems, _NEAREST).found)


def _count_notes(library: Library, design: Design, nearest: Sequence[Design]) -> Iterator[str]:
    for key, other in product(count_keys(library), nearest):
        for own, theirs in zip(design.stages, other.stages, strict=False):
            own_count, their_count = (key.figures({"stages": [stage]}) for stage in (own, theirs))
            if own.teeth == theirs.teeth and their_count and own_count != their_count:
                yield f"{'/'.join(map(str, own.teeth.values()))} works with {their_count[0]} {key.noun}."


def _notes(asked: Requirement, unit: _Unit, changes: dict[str, Any], verdict: Verdict) -> Iterator[str]:
    problem = unit.assessment.problem
    if not unit.bench.facts.circumstances["has_torque"]:
        yield "No torque was given, so strength rejects nothing."
    if not problem.has_speed and any(model.is_rated_by_speed for model in problem.models):
        yield f"No speed was given, so ratings are for {problem.load.speed_rpm:g} rpm at the input."
    if changes and verdict is not Verdict.INVALID and asked.model_fields_set:
        yield f"The defaults of `solve` leave this design out. It is searched with {as_yaml(changes)}."
