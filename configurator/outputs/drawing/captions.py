"""The words on a drawing. A figure that is unknown is left out."""

from __future__ import annotations

import cmath
import math
from fractions import Fraction
from typing import Literal

from configurator.designs.result import Design, Motor, PartLine, Stage
from configurator.errors import InputError, suggest
from configurator.frozen import frozen
from configurator.outputs.drawing.assembly import Assembly, Gear, figure_mm, part_for
from configurator.outputs.drawing.gear_data import diametral_pitch
from configurator.outputs.drawing.markup import number

__all__ = [
    "Captions",
    "Units",
    "design_title",
    "family_name",
    "is_line_shaft",
    "part_name",
    "ratio_text",
    "role_name",
    "stage_title",
]

Units = Literal["metric", "inch"]

MM_PER_INCH = 25.4
NM_PER_LBF_IN = 0.45359237 * 9.80665 * 0.0254
_ROLE_NAMES = {"planet2": "Planet, second step", "ring2": "Second ring"}
_HANDS = {"r": "right hand", "l": "left hand"}


@frozen
class Captions:
    """Figures in the reader's units. No-break spaces keep each with its unit."""

    units: Units

    def __post_init__(self) -> None:
        if self.units not in ("metric", "inch"):
            remedy = suggest(str(self.units), ("metric", "inch"))
            raise InputError(f"unknown units '{self.units}'", field="units", remedy=remedy)

    def length(self, mm: float) -> str:
        return f"{number(mm, 3)}\xa0mm" if self.units == "metric" else f"{number(mm / MM_PER_INCH, 4)}\xa0in"

    def torque(self, nm: float | None) -> str | None:
        if nm is None:
            return None
        metric = self.units == "metric"
        return f"{_rounded(nm)}\xa0N·m" if metric else f"{_rounded(nm / NM_PER_LBF_IN)}\xa0lbf·in"

    def speed(self, rpm: float | None) -> str | None:
        return None if rpm is None else f"{_rounded(abs(rpm))}\xa0rpm"

    def duty(self, first: Stage, last: Stage) -> str:
        """What goes in and what comes out."""
        going_in = self.speed(first.input_speed_rpm)
        coming_out = _joined(self.speed(last.output_speed_rpm), self.torque(last.output_torque_nm))
        return _joined(going_in and f"In {going_in}", coming_out and f"Out {coming_out}", by=" · ")

    def motor_figures(self, motor: Motor) -> list[str]:
        shaft_mm, limit = motor.part.figures.get("shaft_diameter_mm"), self.torque(motor.torque_limit_nm)
        shaft = f"shaft\xa0Ø{self.length(float(shaft_mm))}" if shaft_mm else None
        rms, peak = self.torque(motor.rms_torque_nm), self.torque(motor.peak_torque_nm)
        load = rms if rms == peak else _joined(rms and f"RMS\xa0{rms}", peak and f"peak\xa0{peak}")
        return [
            _joined(motor.part.maker, motor.part.description, shaft),
            _joined(f"Runs at {self.speed(motor.speed_rpm)}", load, limit and f"to be limited to\xa0{limit}"),
        ]

    def gear_heading(self, assembly: Assembly, gear: Gear) -> str:
        count = sum(other.role == gear.role for other in assembly.gears)
        name = role_name(gear.role) + (f"\xa0×{count}" if count > 1 else "")
        return _joined(name, self.job(assembly, gear.role), by=" · ")

    def job(self, assembly: Assembly, role: str) -> str | None:
        return {assembly.input: "input", assembly.output: "output", assembly.held: "held"}.get(role)

    def gear_figures(self, stage: Stage, gear: Gear) -> str:
        form = gear.form
        face_mm = figure_mm(stage, gear.role, "blank_width_mm") or figure_mm(
            stage, gear.role, "face_width_mm"
        )
        hand = self.hand(stage, gear.role)
        part = part_for(stage, gear.role)
        return _joined(
            part_name(part) if part else None,
            f"{form.teeth}\xa0teeth",
            f"m{'n' if form.helix_deg else ''}\xa0{form.module_mm:g}",
            diametral_pitch(form.module_mm),
            f"{form.helix_deg:g}°\xa0{hand or 'helix'}" if form.helix_deg else None,
            f"shift\xa0{form.shift:+.3f}".replace("-", "−") if abs(form.shift) >= 5e-4 else None,
            f"tip\xa0Ø{self.length(2 * form.tip_radius_mm)}",
            f"bore\xa0Ø{self.length(gear.bore_mm)}" if gear.bore_mm else None,
            f"outside\xa0Ø{self.length(gear.rim_mm)}" if gear.rim_mm else None,
            f"face\xa0{self.length(face_mm)}" if face_mm else None,
        )

    def unequal_angles(self, assembly: Assembly) -> str:
        """Where the planets sit, unless they are spaced equally."""
        planets = [gear for gear in assembly.gears if gear.role == "planet"]
        angles = [round(math.degrees(cmath.phase(gear.centre_mm)), 6) % 360 for gear in planets]
        if all(abs(angle - 360 * index / len(angles)) < 0.01 for index, angle in enumerate(angles)):
            return ""
        return "planets at " + ", ".join(f"{number(angle, 3)}°" for angle in angles)

    def hand(self, stage: Stage, role: str) -> str | None:
        part = part_for(stage, role)
        return _HANDS.get(str(part.figures.get("hand"))[:1].lower()) if part else None

    def part_figures(self, stage: Stage, part: PartLine) -> str:
        names = {"bore_mm": "bore\xa0Ø", "outer_diameter_mm": "outside\xa0Ø", "face_width_mm": "face\xa0"}
        sizes = [
            name + self.length(mm) for key, name in names.items() if (mm := figure_mm(stage, part.role, key))
        ]
        # The description's own face width is always metric.
        facts = [fact for fact in part.description.split(", ") if not fact.startswith("face ")]
        return _joined(*facts, *sizes)


def is_line_shaft(design: Design) -> bool:
    return bool(design.stages) and all("position" in stage.details for stage in design.stages)


def design_title(design: Design) -> str:
    count = len(design.stages)
    if is_line_shaft(design):
        return f"Line shaft, {count} take-off{'s' if count > 1 else ''}"
    if count == 1 and design.stages[0].details.get("layout") in ("spline", "hub"):
        return family_name(design.stages[0])
    name = family_name(design.stages[0]) if count == 1 else f"{count}-stage drive"
    return f"{name}, {ratio_text(design.ratio)}"


def stage_title(stage: Stage, position: int) -> str:
    return f"Stage {position}: {family_name(stage).lower()}, {ratio_text(stage.ratio)}"


def family_name(stage: Stage) -> str:
    return stage.family.replace("_", " ").capitalize()


def role_name(role: str) -> str:
    return _ROLE_NAMES.get(role) or role.replace("_", " ").capitalize()


def part_name(part: PartLine) -> str:
    name = part.part_number or "made to order"
    return f"{name} (size unconfirmed)" if part.basis == "inferred" else name


def ratio_text(ratio: str) -> str:
    """An increaser is "0.25:1", since catalogs also write "1:4" for a reduction."""
    size = abs(Fraction(ratio))
    shown = _rounded(float(size), 5)
    return f"{'' if Fraction(shown) == size else '≈'}{shown}:1"


def _rounded(value: float, digits: int = 4) -> str:
    return number(value, max(digits - 1 - math.floor(math.log10(abs(value))), 0)) if value else "0"


def _joined(*parts: str | None, by: str = ", ") -> str:
    return by.join(part for part in parts if part)
