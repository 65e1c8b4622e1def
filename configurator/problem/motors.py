"""The motors that a requirement allows, and the speed and the load that follow from them.

A motor is one more part of the first stage, so the engines pair it with each gear set as they do any part.
"""

from __future__ import annotations

import math
from dataclasses import replace
from fractions import Fraction

from configurator.catalog import Catalog, Part
from configurator.catalog.parts import Figure, FrozenDict
from configurator.errors import suggest
from configurator.frozen import frozen
from configurator.inputs.requirement import Requirement

__all__ = ["KIND", "OWN", "Motors", "motors_for", "with_motor_load"]

KIND = "motor"
OWN = "own"
"""In place of a part number, for a motor that the requirement only describes."""

_COLUMNS = {
    "type": "motor_type",
    "rated_power": "rated_power_kw",
    "rated_torque": "rated_torque_nm",
    "rated_speed": "rated_speed_rpm",
    "max_speed": "max_speed_rpm",
    "peak_torque": "peak_torque_nm",
    "starting_torque": "starting_torque_nm",
    "stall_torque": "stall_torque_nm",
    "free_speed": "free_speed_rpm",
    "inertia": "inertia_kgm2",
    "max_inertia_ratio": "max_inertia_ratio",
    "shaft": "shaft_diameter_mm",
    "mass": "mass_kg",
}
# A stated input speed is a nominal one, such as 1500 rpm for any motor of 4 poles.
_NEAR_SPEED = 0.15


@frozen
class Motors:
    """Motors of one type, lightest first."""

    parts: tuple[Part, ...]
    mains_rpm: float | None = None
    """If the mains fix their speeds, the one that a search starts from.

    It counts a slower motor as that much more ratio, so that one window holds every output speed.
    """

    @property
    def top_rpm(self) -> float:
        names = ("free_speed_rpm", "max_speed_rpm")
        return max(
            next((_number(part, name) for name in names if name in part.figures), math.inf)
            for part in self.parts
        )

    def searched(self, asked: Requirement) -> Requirement:
        """The requirement with the speeds and the ratio that bound a search."""
        if not self.mains_rpm:
            return asked
        return asked.with_unstated(
            {"input_speed": self.mains_rpm} | ({"ratio": None} if asked.output_speed else {})
        )


def _number(part: Part, column: str) -> float:
    return float(part.figures.get(column, 0))


def motors_for(catalog: Catalog, asked: Requirement) -> Motors | None:
    if asked.motor is None:
        return None
    if not catalog.is_builtin(KIND):
        remedy = "Give that table a column motor_type, or another kind."
        raise asked.error("motor", f"a catalog has parts of its own under the kind '{KIND}'", remedy)
    parts = _of_catalog(catalog, asked) if asked.motor.part == "any" else [_named(catalog, asked)]
    if parts[0].figures["motor_type"] != "induction":
        return Motors(tuple(parts))
    stated_rpm = asked.input_speed if "input_speed" in asked.model_fields_set else None
    near = [
        part
        for part in parts
        if (rpm := _number(part, "rated_speed_rpm")) and abs(rpm / (stated_rpm or rpm) - 1) <= _NEAR_SPEED
    ]
    if not near and stated_rpm and any("rated_speed_rpm" in part.figures for part in parts):
        message = f"no motor that is allowed runs near {stated_rpm:g} rpm"
        raise asked.error("input_speed", message, "Leave it out, as the motor sets the speed.")
    if not near:
        raise asked.error("motor", "an induction motor needs its speed", "Add motor.rated_speed.")
    speeds = [_number(part, "rated_speed_rpm") for part in near]
    is_increaser = (asked.output_speed or 0) > max(speeds)
    return Motors(tuple(near), min(speeds) if is_increaser else max(speeds))


def _of_catalog(catalog: Catalog, asked: Requirement) -> list[Part]:
    assert asked.motor
    kind, poles = asked.motor.type, asked.motor.poles
    parts = [part for part in catalog.parts(KIND) if part.figures.get("motor_type") == kind]
    # Whoever names only makers of reducers leaves the motor's maker open.
    for names, field in ((asked.makers, "maker"), (asked.series, "series")):
        parts = [part for part in parts if getattr(part, field) in (names or ())] or parts
    listed = sorted({int(_number(part, "poles")) for part in parts} - {0})
    parts = [part for part in parts if not poles or _number(part, "poles") in poles]
    if not parts:
        remedy = f"It has {', '.join(map(str, listed))} poles." if listed else "Add its table with --catalog."
        raise asked.error("motor", f"the catalog has no such {kind} motor", remedy)
    if limit := asked.motor.max_inertia_ratio:
        parts = [_with_figures(part, {"max_inertia_ratio": limit}) for part in parts]
    return sorted(parts, key=lambda part: _number(part, "mass_kg") or math.inf)


def _with_figures(part: Part, figures: dict[str, Figure]) -> Part:
    origins = FrozenDict({**part.origins, **dict.fromkeys(figures, "The requirement")})
    return replace(part, figures=FrozenDict({**part.figures, **figures}), origins=origins)


def _named(catalog: Catalog, asked: Requirement) -> Part:
    motor = asked.motor
    assert motor
    figures = {
        column: value for key, column in _COLUMNS.items() if (value := getattr(motor, key)) is not None
    }
    part = catalog.find(motor.part) if motor.part else None
    if part and part.kind != KIND:
        raise asked.error("motor", f"{part.number} is a {part.kind}, and no motor", "Name a motor, or `any`.")
    if part:
        if motor.type not in (None, part.figures["motor_type"]):
            message = f"{part.number} is of the type {part.figures['motor_type']}"
            raise asked.error("motor.type", message, "Leave the type out.")
        figures.pop("motor_type", None)
        return _with_figures(part, figures) if figures else part
    if motor.part and figures.keys() <= {"motor_type", "max_inertia_ratio"}:
        nearest = suggest(motor.part, [each.number for each in catalog.parts(KIND)])
        remedy = "Give a part number, its figures, or `any`. For a power alone, give input_power."
        raise asked.error(
            "motor", f"unknown motor '{motor.part[:60]}'", nearest if nearest.startswith("Did") else remedy
        )
    is_dc = motor.stall_torque or motor.free_speed
    is_servo = motor.max_speed or motor.max_inertia_ratio or (motor.peak_torque and not motor.starting_torque)
    kind = figures.setdefault("motor_type", "dc" if is_dc else "servo" if is_servo else "induction")
    has_torque = motor.rated_torque or (motor.rated_power and motor.rated_speed)
    if kind == "dc" and not (motor.stall_torque and motor.free_speed):
        raise asked.error(
            "motor", "a DC motor needs both ends of its line", "Give stall_torque and free_speed."
        )
    if kind != "dc" and not (has_torque or motor.peak_torque):
        raise asked.error(
            "motor", "the motor has no torque", "Give rated_torque, or rated_power and rated_speed."
        )
    return _with_figures(Part(motor.part or OWN, KIND), figures)


def with_motor_load(catalog: Catalog, asked: Requirement) -> Requirement:
    """With the speed and the power that its motor sets, where it states none."""
    motors = motors_for(catalog, asked)
    if motors is None:
        return asked
    first, is_one = motors.parts[0], len(motors.parts) == 1
    rated_rpm, values = _number(first, "rated_speed_rpm"), {}
    if motors.mains_rpm and not is_one and asked.mixed_stages:
        raise asked.error("mixed_stages", "this needs one motor", "Name the motor, or its speed alone.")
    if not asked.output_speed and not is_one and (motors.mains_rpm or not asked.input_speed):
        if not (asked.input_speed and isinstance(asked.ratio, Fraction)):
            raise asked.error("motor", "choosing a motor needs the output speed", "Add output_speed.")
        values["output_speed"] = asked.input_speed / float(asked.ratio)
    if not asked.input_speed and (motors.mains_rpm or not asked.output_speed):
        if not (rpm := motors.mains_rpm or rated_rpm):
            raise asked.error("motor", "this motor has no one speed", "Add output_speed.")
        values["input_speed"] = rpm
    if not (asked.output_torque or asked.input_power):
        power_kw = (
            _number(first, "rated_power_kw")
            or _number(first, "rated_torque_nm") * rated_rpm * math.pi / 30000
        )
        if not (is_one and power_kw):
            raise asked.error(
                "motor", "this needs a load", "Add output_torque, input_power, a cycle or a machine."
            )
        values["input_power"] = power_kw
        if not (motors.mains_rpm or asked.input_speed):  # it gives that power only at that speed
            values["input_speed"] = rated_rpm
    return asked.with_unstated(values) if values else asked
