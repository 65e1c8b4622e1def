"""The outline of a full-depth gear: involute flanks, and roots as a rack cutter leaves them.

Teeth have their nominal thickness, without backlash.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable

from configurator.errors import InputError
from configurator.frozen import frozen
from configurator.mechanics.geometry import PRESSURE_ANGLE
from configurator.outputs.drawing.arcs import Vertex, fit_arcs

__all__ = ["ToothForm", "outline"]

DEDENDUM = 1.25  # this and the next in modules; the same rack as the bending form factor assumes
CUTTER_TIP_RADIUS = 0.375


@frozen
class ToothForm:
    """A gear's teeth in the transverse plane. A positive shift moves a ring's teeth outwards too."""

    teeth: int
    module_mm: float  # normal
    internal: bool = False
    shift: float = 0.0
    tip_shortening: float = 0.0  # a ring has it in its tip diameter
    helix_deg: float = 0.0
    pressure_angle: float = PRESSURE_ANGLE  # normal
    tip_diameter: float | None = None  # in modules, as it is ordered; otherwise it follows from the rest
    dedendum: float = DEDENDUM

    @property
    def cutter_radius(self) -> float:
        """In modules. A steep rack has no room for the usual one, and keeps a trace of a flat."""
        half_flat = math.pi / 4 - self.dedendum * math.tan(self.pressure_angle)
        return min(CUTTER_TIP_RADIUS, 0.99 * half_flat / math.tan(math.pi / 4 - self.pressure_angle / 2))

    @property
    def cos_helix(self) -> float:
        return math.cos(math.radians(self.helix_deg))

    @property
    def transverse_angle(self) -> float:
        return math.atan(math.tan(self.pressure_angle) / self.cos_helix)

    @property
    def pitch_radius_mm(self) -> float:
        return self.module_mm * self.teeth / 2 / self.cos_helix

    @property
    def base_radius_mm(self) -> float:
        return self.pitch_radius_mm * math.cos(self.transverse_angle)

    @property
    def tip_radius_mm(self) -> float:
        if self.tip_diameter:
            return self.module_mm * self.tip_diameter / 2
        addendum = -1 if self.internal else 1 - self.tip_shortening
        return self.pitch_radius_mm + self.module_mm * (self.shift + addendum)

    @property
    def root_radius_mm(self) -> float:
        return self.pitch_radius_mm + self.module_mm * (
            self.shift + self.dedendum * (1 if self.internal else -1)
        )


def outline(form: ToothForm, tolerance_mm: float) -> list[Vertex]:
    """The closed outline, anticlockwise. A tooth (of a ring: a space) is centred on the +x axis."""
    if min(form.root_radius_mm, form.tip_radius_mm) <= 0:
        raise _impossible(form)
    falling = _flank(form, tolerance_mm)
    pitch = math.tau / form.teeth
    angles = [cmath.phase(vertex.point) for vertex in falling]
    if min(angles) < -1e-9 or max(angles) > pitch / 2:
        raise _impossible(form)
    rising = [
        Vertex(falling[index].point.conjugate(), falling[index - 1].bulge)
        for index in range(len(falling) - 1, 0, -1)
    ]
    if angles[0] > 1e-9:  # a pointed tooth has no top land
        rising.append(Vertex(falling[0].point.conjugate(), math.tan(angles[0] / 2)))
    tooth = [*rising, *falling[:-1], Vertex(falling[-1].point, math.tan((pitch - 2 * angles[-1]) / 4))]
    turns = [cmath.rect(1, index * pitch) for index in range(form.teeth)]
    return [Vertex(point * turn, bulge) for turn in turns for point, bulge in tooth]


def _flank(form: ToothForm, tolerance_mm: float) -> list[Vertex]:
    """One side of a tooth (of a ring: a space), from the outer circle to the inner one.

    A ring's space is an external tooth made by the same rack. The start of that tooth's fillet eases the
    ring's tip corners, which would otherwise cut into a pinion's fillet (by 0.0125 modules at 60 teeth).
    Its root corners are left sharp, since they depend on a cutter that we do not know.
    """
    inner_mm, outer_mm = sorted((form.root_radius_mm, form.tip_radius_mm))
    joint, end = _fillet_start(form), math.pi / 2
    joint_mm = abs(_fillet(form, joint))
    top, bottom = _outer_roll(form, outer_mm), _roll(form, max(joint_mm, inner_mm))
    if top <= bottom:
        raise _impossible(form)
    flank = fit_arcs(lambda roll: _involute(form, roll), top, bottom, tolerance_mm)
    if joint_mm <= inner_mm:
        return [*flank, Vertex(_involute(form, bottom), 0.0)]
    if form.internal:
        end = _boundary(lambda angle: abs(_fillet(form, angle)) > inner_mm, joint, end)
    flank += fit_arcs(lambda angle: _fillet(form, angle), joint, end, tolerance_mm)
    return [*flank, Vertex(_fillet(form, end), 0.0)]


def _roll(form: ToothForm, radius_mm: float) -> float:
    """The tangent of the pressure angle at a radius."""
    return math.sqrt(max((radius_mm / form.base_radius_mm) ** 2 - 1, 0.0))


def _half_angle(form: ToothForm, roll: float) -> float:
    at_pitch = (math.pi / 2 + 2 * form.shift * math.tan(form.pressure_angle)) / form.teeth
    return at_pitch + math.tan(form.transverse_angle) - form.transverse_angle - (roll - math.atan(roll))


def _involute(form: ToothForm, roll: float) -> complex:
    return cmath.rect(form.base_radius_mm * math.hypot(1, roll), _half_angle(form, roll))


def _outer_roll(form: ToothForm, radius_mm: float) -> float:
    """Where the flank ends: at the radius, or sooner if the two flanks meet."""
    roll = _roll(form, radius_mm)
    if _half_angle(form, roll) >= 0:
        return roll
    return _boundary(lambda trial: _half_angle(form, trial) > 0, 0.0, roll)


def _fillet(form: ToothForm, normal_angle: float) -> complex:
    """The point cut by the rack's rounded corner, where its normal is at this angle to the pitch line."""
    module, radius = form.module_mm, form.pitch_radius_mm
    corner_along = (
        math.pi / 4
        + (form.dedendum - form.cutter_radius) * math.tan(form.pressure_angle)
        + form.cutter_radius / math.cos(form.pressure_angle)
    )
    along = module * (corner_along - form.cutter_radius * math.cos(normal_angle)) / form.cos_helix
    height = module * (form.shift - form.dedendum + form.cutter_radius * (1 - math.sin(normal_angle)))
    # A point of the rack cuts at the instant when its normal passes through the pitch point.
    offset = height * form.cos_helix / math.tan(normal_angle)
    return complex(radius + height, offset) * cmath.rect(1, (along - offset) / radius)


def _fillet_start(form: ToothForm) -> float:
    """The corner's normal angle where the fillet takes over: at a tangent, or cutting into the involute."""
    flank_depth = form.dedendum - form.cutter_radius * (1 - math.sin(form.pressure_angle)) - form.shift
    if flank_depth * form.module_mm <= form.pitch_radius_mm * math.sin(form.transverse_angle) ** 2:
        return form.pressure_angle

    def misses_the_involute(normal_angle: float) -> bool:
        radius, angle = cmath.polar(_fillet(form, normal_angle))
        return radius > form.base_radius_mm and angle > _half_angle(form, _roll(form, radius))

    return _boundary(misses_the_involute, form.pressure_angle, math.pi / 2)


def _boundary(holds: Callable[[float], bool], inside: float, outside: float) -> float:
    for _ in range(50):
        middle = (inside + outside) / 2
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return inside


def _impossible(form: ToothForm) -> InputError:
    return InputError(
        f"a gear of {form.teeth} teeth with a profile shift of {form.shift:g} has no tooth left to draw",
        field="teeth",
        remedy="Use more teeth, or a shift nearer to zero.",
    )
