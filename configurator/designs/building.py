"""Turns a checked candidate into a design for people and programs to read."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from configurator.designs.assembly import with_assembly
from configurator.designs.end_view import end_view
from configurator.designs.ids import design_id, token
from configurator.designs.motor import MotorReader
from configurator.designs.result import Basis, Confirmation, Design, PartLine, Rating, Stage
from configurator.problem.judge import Assessment
from configurator.problem.made_to_order import Phrases
from configurator.problem.stage import (
    IS_FIRST,
    IS_LAST,
    LIST_INDEX,
    SPEED,
    TORQUE,
    PartVariable,
    ReportList,
    StageModel,
    Values,
)
from configurator.rules.bound import BoundRule, plain_value, rounded, show
from configurator.rules.nodes import Node
from configurator.rules.scalar import Point

_MOST_LIST_ENTRIES = 1_000
_DRIVE_FIGURES = (
    "shafts",
    "direction",
    "efficiency",
    "mass_kg",
    "outer_diameter_mm",
    "length_mm",
    "backlash_arcmin",
    "life_h",
)


class _StageReader:
    """The figures of one stage at its place in a drive."""

    def __init__(self, model: StageModel, values: Values, point: Point, *, has_speed: bool) -> None:
        self.model, self.values, self.point = model, values, point
        self._has_speed = has_speed
        self._texts = model.graph.texts
        self.ratio = model.gear_ratio(point)

    def plain(self, node: Node | None, point: Point | None = None) -> Any:
        return None if node is None else plain_value(node, (point or self.point).value(node), self._texts)

    def output(self, name: str) -> Any:
        return self.plain(self.model.outputs.get(name))

    def stage(self, ordered: Counter[str]) -> Stage:
        """`ordered` has the pieces of each part number in the whole drive."""
        model, family = self.model, self.model.family
        labels = {v.name: v.label(value) for v, value in zip(model.variables, self.values, strict=True)}
        speed, torque = self.point.variables[SPEED], self.point.variables[TORQUE]
        own = (f"{name} {token(labels[name])}" for name in family.variables)
        details = self._details()
        return Stage(
            family=family.name,
            arrangement=self.output("arrangement"),
            module=self.output("module"),
            planets=self.output("planets"),
            teeth={
                name: int(labels[name]) for name, spec in family.variables.items() if spec.type == "teeth"
            },
            parts=list(self._parts(ordered)),
            rating=Rating(*map(self.output, ("bending_nm", "surface_nm", "allowable_nm"))),
            ratio=str(self.ratio),
            label=model.label.label(self.point) if model.label else ", ".join(own),
            shafts=self.output("shafts"),
            efficiency=self.output("efficiency"),
            mass_kg=self.output("mass_kg"),
            outer_diameter_mm=self.output("outer_diameter_mm"),
            length_mm=self.output("length_mm"),
            input_speed_rpm=rounded(speed) if self._has_speed else None,
            output_speed_rpm=rounded(speed / abs(float(self.ratio)))
            if self._has_speed and self.ratio
            else None,
            output_torque_nm=rounded(torque) if torque == torque else None,
            margins=self._margins(),
            backlash_arcmin=self.output("backlash_arcmin"),
            is_unit=model.is_unit,
            details=details,
            highlights=self._highlights(details),
        )

    def _listed(self) -> Iterator[tuple[PartVariable, int]]:
        chosen = self.values[len(self.values) - len(self.model.parts) :]
        pairs = zip(self.model.gear_parts, chosen, strict=False)
        return (pair for pair in pairs if self.point.value(pair[0].is_listed) != 0)

    def pieces(self) -> Iterator[tuple[str, int]]:
        for variable, choice in self._listed():
            if part := variable.choices.part(choice):
                yield part.number, self.plain(variable.quantity)

    def _parts(self, ordered: Counter[str]) -> Iterator[PartLine]:
        for variable, choice in self._listed():
            choices, quantity = variable.choices, self.plain(variable.quantity)
            part, figures = choices.part(choice), dict(choices.figures(choice))
            description = choices.description(choice)
            order = [description]
            if part is None and (cut := variable.cut):
                own = _known({name: self.plain(node) for name, node in cut.figures.items()})
                figures |= {
                    name: each if isinstance(each, str) else float(each) for name, each in own.items()
                }
                description = cut.description.render(self.point) if cut.description else description
                order = self._said(cut.order)
            material = figures.pop("material", None)
            basis: Basis = (
                "made_to_order" if part is None else "inferred" if part.basis == "inferred" else "published"
            )
            yield PartLine(
                role=variable.role,
                part_number=part.number if part else None,
                quantity=quantity,
                basis=basis,
                description=description,
                material=None if material is None else str(material),
                alternatives=choices.alternative_numbers(choice),
                figures=figures,
                unit_price=self._unit_price(variable, choice, ordered),
                order_text=", ".join([*order, *self._said(self.model.order)]),
                maker=part.maker or None if part else None,
                series=part.series or None if part else None,
                edition=part.edition or None if part else None,
            )

    def _said(self, phrases: Phrases) -> list[str]:
        return [text.render(self.point) for when, text in phrases if self.point.value(when) == 1]

    def _highlights(self, details: dict[str, Any]) -> list[str]:
        return [
            spec.text.replace("{}", _in_words(details[name], spec.each))
            for name, (when, spec) in self.model.shown.items()
            if name in details and self.point.value(when) == 1
        ]

    def _unit_price(self, variable: PartVariable, choice: int, ordered: Counter[str]) -> Decimal | None:
        prices, part = self.model.prices, variable.choices.part(choice)
        if prices is None or part is None:
            return None
        pieces = ordered[part.number] if prices.merges_roles else self.plain(variable.quantity)
        return prices.unit_price(part.number, pieces)

    def _margins(self) -> dict[str, float]:
        margins = {}
        for rule in self.model.live_rules:
            if rule.rule.spec.margin and self.point.value(rule.applies) == 1:
                margin = rule.margin(self.point)
                if margin is not None:
                    margins[f"{rule.id} ({rule.subject})" if rule.subject else rule.id] = round(margin, 9)
        return margins

    def _details(self) -> dict[str, Any]:
        details: dict[str, Any] = {"layout": self.model.family.layout, "increaser": self.model.increaser}
        for name, entry in self.model.report.items():
            if isinstance(entry, ReportList):
                count = min(int(self.plain(entry.count) or 0), _MOST_LIST_ENTRIES)
                details[name] = [
                    self.plain(entry.value, Point({LIST_INDEX: float(i)}, self.point)) for i in range(count)
                ]
            elif isinstance(entry, Node):
                details[name] = self.plain(entry)
            else:
                details[name] = _known({key: self.plain(node) for key, node in entry.items()}) or None
        return _known(details)

    def connection(self) -> _StageReader | None:
        connection = self.model.connection
        if connection is None or not self.ratio:
            return None
        values = connection.options[int(self.point.value(connection.chosen))]
        speed, torque = self.point.variables[SPEED] / abs(self.ratio), self.point.variables[TORQUE]
        point = Point(
            {SPEED: speed, TORQUE: torque, IS_FIRST: 0.0, IS_LAST: 1.0}, connection.model.point(values)
        )
        return _StageReader(connection.model, values, point, has_speed=self._has_speed)


def _known(values: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value is not None}


def _in_words(value: Any, each: str) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key.replace('_', ' ')} {_in_words(item, each)}" for key, item in value.items())
    if isinstance(value, list):
        return ", ".join(_in_words(item, each) for item in value)
    return each.format(value) if isinstance(value, int | float) and each != "{}" else show(value)


class _Remarks:
    """The warnings and the figures to confirm, gathered over a drive."""

    def __init__(self) -> None:
        self.warnings: dict[str, None] = {}
        self.to_confirm: list[Confirmation] = []

    def add(self, rules: tuple[BoundRule, ...], point: Point, stage: int | None, prefix: str) -> None:
        for rule in rules:
            verdict = point.value(rule.verdict)
            if verdict == 0 and not rule.rejects:
                self.warnings[prefix + rule.failure(point)] = None
            elif verdict != verdict and rule.rejects:
                needed = plain_value(rule.needed, point.value(rule.needed), {}) if rule.needed else None
                figure = float(needed) if isinstance(needed, int | float) else None
                self.to_confirm.append(Confirmation(rule.id, stage, prefix + rule.doubt(point), figure))


def total_price(stages: list[Stage]) -> Decimal | None:
    lines = [part for stage in stages for part in stage.parts]
    prices = [part.unit_price * part.quantity for part in lines if part.unit_price is not None]
    return sum(prices, Decimal(0)) if lines and len(prices) == len(lines) else None


def least_margin(stages: list[Stage]) -> tuple[float | None, str | None, int | None]:
    """The least margin, its check, and the number of its stage."""
    margins = [(m, check, number) for number, s in enumerate(stages, 1) for check, m in s.margins.items()]
    return min(margins, key=lambda entry: entry[0]) if margins else (None, None, None)


def build_design(assessment: Assessment, rank: int | None = None) -> Design:
    problem = assessment.problem
    readers = [
        _StageReader(stage.model, stage.key.values, point, has_speed=problem.has_speed)
        for stage, point in zip(assessment.stages, assessment.points, strict=True)
    ]
    remarks = _Remarks()
    for number, reader in enumerate(readers, 1):
        remarks.add(
            reader.model.live_rules, reader.point, number, f"stage {number}, " if len(readers) > 1 else ""
        )
    remarks.add(problem.drive.rules, assessment.drive_point, None, "")
    joint, connection = readers[-1].connection(), None
    ordered: Counter[str] = Counter()
    for part_number, pieces in (each for reader in [*readers, joint] if reader for each in reader.pieces()):
        ordered[part_number] += pieces
    stages = [reader.stage(ordered) for reader in readers]
    if joint:
        remarks.add(joint.model.live_rules, joint.point, None, "output connection, ")
        connection = joint.stage(ordered)
        connection.details["increaser"] = False
    outputs, texts = problem.drive.outputs, problem.drive.graph.texts
    figures: Any = {
        name: plain_value(outputs[name], assessment.drive_point.value(outputs[name]), texts)
        for name in _DRIVE_FIGURES
    }
    margin, check, stage_number = least_margin(stages)
    price = total_price([*stages, connection] if connection else stages)
    motor_reader = MotorReader(assessment) if readers[0].model.motor else None
    motor = motor_reader.motor(ordered) if motor_reader else None
    if motor and motor.is_bought and price is not None:
        price = None if motor.part.unit_price is None else price + motor.part.unit_price
    design = Design(
        id=design_id(problem, assessment.candidate),
        ratio=str(assessment.gear_ratio),
        warnings=list(remarks.warnings),
        stages=stages,
        ratio_error=rounded(float(abs(abs(assessment.ratio) / problem.target - 1)))
        if problem.target
        else 0.0,
        margin=margin,
        limiting_check=check,
        limiting_stage=stage_number,
        price=price,
        currency=next((reader.model.currency for reader in readers if reader.model.currency), None),
        connection=connection,
        to_confirm=remarks.to_confirm,
        rank=rank,
        end_view=end_view(assessment),
        motor=motor,
        workings=[motor_reader.working(motor)] if motor_reader and motor else [],
        **figures,
    )
    return with_assembly(design, assessment)
