"""A stage as gears in mesh: where each one sits, how it is clocked and how fast it turns.

Angles are in radians, anticlockwise. A gear's phase is the direction of one tooth (of a ring: one space).
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable
from dataclasses import field, replace
from fractions import Fraction

from configurator.designs.result import PartLine, Stage
from configurator.errors import InputError
from configurator.frozen import frozen
from configurator.outputs.drawing.teeth import ToothForm

__all__ = ["Assembly", "Gear", "assemble", "figure_mm", "part_for", "tooth_profile"]

SCREW_HELIX_DEG = 45.0
# In tooth pitches. Forgives planet angles rounded to a thousandth of a degree, and little more.
PHASE_TOLERANCE = 1e-3
# The member that is held, the input and the output of a reducer.
_MEMBERS = {
    "planetary": ("ring", "sun", "carrier"),
    "solar": ("sun", "ring", "carrier"),
    "star": ("carrier", "sun", "ring"),
}


@frozen
class Gear:
    """One gear in its starting position."""

    role: str
    form: ToothForm
    centre_mm: complex
    phase: float
    bore_mm: float | None
    rim_mm: float | None  # a ring's outer diameter

    @property
    def on_carrier(self) -> bool:
        return self.role.startswith("planet")


@frozen
class Assembly:
    """The gears of one stage."""

    gears: list[Gear]
    speeds: dict[str, Fraction]  # by role, and of the carrier, for one turn of the input
    input: str
    output: str
    centre_distance_mm: float
    views: dict[str, tuple[str, ...]]  # by title: the roles to show together, from back to front
    held: str | None = None
    in_one_plane: bool = True  # False for skew shafts: the gears are then laid out apart
    notes: list[str] = field(default_factory=list)

    def in_view(self, title: str) -> list[Gear]:
        return [gear for role in self.views[title] for gear in self.gears if gear.role == role]


def assemble(stage: Stage) -> Assembly | None:
    """The stage's gears in mesh, or None if it has no tooth geometry that we know."""
    layout = stage.details.get("layout")
    if layout in ("planetary", "stepped", "paradox"):
        return _epicyclic(stage, layout)
    if layout in ("external_pair", "internal_pair", "screw_pair"):
        return _pair(stage, layout)
    return None


def part_for(stage: Stage, role: str) -> PartLine | None:
    return next((part for part in stage.parts if part.role == role), None)


def figure_mm(stage: Stage, role: str, name: str) -> float | None:
    """A dimension of the part in a role, if it is known."""
    part = part_for(stage, role)
    value = part.figures.get(name) if part else None
    return float(value) if isinstance(value, int | float) and 0 < value < math.inf else None


def _pair(stage: Stage, layout: str) -> Assembly:
    internal = layout == "internal_pair"
    helix_deg = SCREW_HELIX_DEG if layout == "screw_pair" else 0.0
    pinion = _form(stage, "pinion", stage.module, helix_deg=helix_deg)
    gear = _form(stage, "gear", stage.module, internal=internal, helix_deg=helix_deg)
    distance_mm = _centre_distance_mm(stage, pinion, gear)
    in_one_plane = not (layout == "screw_pair" and stage.shafts == "skew")
    if internal:
        gears = [_gear(stage, "pinion", pinion, distance_mm, 0.0), _gear(stage, "gear", gear, 0, 0.0)]
    else:
        apart_mm = distance_mm if in_one_plane else distance_mm + 4 * gear.module_mm
        gears = [
            _gear(stage, "pinion", pinion, 0, 0.0),
            _gear(stage, "gear", gear, apart_mm, _mating_phase(pinion, gear, 0.0)),
        ]
    speeds = {"pinion": Fraction(1), "gear": Fraction(pinion.teeth, gear.teeth) * (1 if internal else -1)}
    driver, driven = ("gear", "pinion") if stage.details.get("increaser") else ("pinion", "gear")
    return Assembly(
        gears,
        {role: speed / speeds[driver] for role, speed in speeds.items()},
        driver,
        driven,
        distance_mm,
        {"" if in_one_plane else "Each gear seen along its own shaft": ("gear", "pinion")},
        in_one_plane=in_one_plane,
    )


def _epicyclic(stage: Stage, layout: str) -> Assembly:
    forms, mates = _epicyclic_forms(stage, layout)
    distance_mm = _centre_distance_mm(stage, forms["sun"], forms["planet"])
    clocked = "planet2" in forms and bool(stage.details.get("individual_clocking"))
    angles = _planet_angles(stage)
    # The first planet, with a tooth of each step in line, fixes the rings. The others have to fit them.
    first = _mating_phase(forms["sun"], forms["planet"], angles[0])
    ring_phases = {
        ring: angles[0] + (first - angles[0]) * forms[step].teeth / forms[ring].teeth
        for ring, step in mates.items()
    }
    gears = [_gear(stage, "sun", forms["sun"], 0, 0.0)]
    gears += [_gear(stage, ring, forms[ring], 0, phase) for ring, phase in ring_phases.items()]
    worst_misfit = 0.0
    for angle in angles:
        wanted = [
            (step, angle + (ring_phases[ring] - angle) * forms[ring].teeth / forms[step].teeth)
            for ring, step in mates.items()
        ]
        rigid = [(forms[step].teeth, phase) for step, phase in wanted if step == "planet" or not clocked]
        misfit, phase = _best_clocking(forms["sun"], forms["planet"], angle, rigid)
        worst_misfit = max(worst_misfit, misfit)
        centre_mm = cmath.rect(distance_mm, angle)
        gears.append(_gear(stage, "planet", forms["planet"], centre_mm, phase))
        if "planet2" in forms:
            second = dict(wanted)["planet2"] if clocked else phase
            gears.append(_gear(stage, "planet2", forms["planet2"], centre_mm, second))

    notes = ["Each planet needs its own angle between its steps."] if clocked else []
    if worst_misfit > PHASE_TOLERANCE:
        notes.append("The planets cannot be assembled at these angles: their teeth clash with the ring.")
    held, driver, driven = _members(stage, layout)
    views: dict[str, tuple[str, ...]] = {"": tuple(forms)}
    if layout == "paradox":
        views = {"Held ring": ("sun", "planet", "ring"), "Turning ring": (mates["ring2"], "ring2")}
    speeds = _epicyclic_speeds(forms, mates, held, driver)
    return Assembly(gears, speeds, driver, driven, distance_mm, views, held, notes=notes)


def _epicyclic_forms(stage: Stage, layout: str) -> tuple[dict[str, ToothForm], dict[str, str]]:
    """The teeth of each role, and for each ring the planet step that it meshes."""
    module2 = stage.details.get("module2") or stage.module
    forms = {role: _form(stage, role, stage.module) for role in ("sun", "planet")}
    mates = {"ring": "planet2" if layout == "stepped" else "planet"}
    if layout == "paradox":
        is_alike = stage.teeth.get("planet2") == stage.teeth["planet"] and module2 == stage.module
        plain = is_alike and not stage.details.get("individual_clocking")
        mates["ring2"] = "planet" if plain else "planet2"
    if "planet2" in mates.values():
        forms["planet2"] = _form(stage, "planet2", module2)
    for ring, step in mates.items():
        forms[ring] = _form(stage, ring, forms[step].module_mm, internal=True)
    return forms, mates


def _members(stage: Stage, layout: str) -> tuple[str, str, str]:
    arrangement = stage.arrangement or "planetary"
    if layout == "paradox":
        held, driver, driven = "ring", "sun", "ring2"
    elif arrangement in _MEMBERS:
        held, driver, driven = _MEMBERS[arrangement]
    else:
        raise _undrawable(stage, "arrangement", f"one of {', '.join(_MEMBERS)}")
    return (held, driven, driver) if stage.details.get("increaser") else (held, driver, driven)


def _epicyclic_speeds(
    forms: dict[str, ToothForm], mates: dict[str, str], held: str, driver: str
) -> dict[str, Fraction]:
    """Willis's method: the speeds seen from the carrier, less that of the member that is held."""
    planet = -Fraction(forms["sun"].teeth, forms["planet"].teeth)
    relative = {"carrier": Fraction(0), "sun": Fraction(1)}
    relative |= {step: planet for step in ("planet", "planet2") if step in forms}
    relative |= {ring: planet * forms[step].teeth / forms[ring].teeth for ring, step in mates.items()}
    if relative[driver] == relative[held]:
        raise InputError(
            "both rings turn together, so this set cannot be driven from its second ring",
            field="teeth",
            remedy="Give the rings different ratios to their planets.",
        )
    scale = relative[driver] - relative[held]
    return {role: (speed - relative[held]) / scale for role, speed in relative.items()}


def _mating_phase(first: ToothForm, second: ToothForm, direction: float) -> float:
    """The phase of an external gear that lies in this direction from a mate whose own phase is zero."""
    return direction + math.pi + (math.pi + first.teeth * direction) / second.teeth


def _best_clocking(
    sun: ToothForm, planet: ToothForm, angle: float, wanted: list[tuple[int, float]]
) -> tuple[float, float]:
    """Of the ways to mesh a planet with the sun, the nearest to what the rings want: misfit and phase."""

    def misfit(phase: float) -> float:
        pitches = (abs(math.remainder((phase - goal) * teeth / math.tau, 1)) for teeth, goal in wanted)
        return round(max(pitches, default=0.0), 9)

    start = _mating_phase(sun, planet, angle)
    best = min((start + math.tau * tooth / planet.teeth for tooth in range(planet.teeth)), key=misfit)
    return misfit(best), best


def _planet_angles(stage: Stage) -> list[float]:
    if given := stage.details.get("planet_angles_deg"):
        return [math.radians(angle) for angle in given]
    if not stage.planets:
        raise _undrawable(stage, "planets", "the number of planets")
    return [math.tau * index / stage.planets for index in range(stage.planets)]


def _centre_distance_mm(stage: Stage, first: ToothForm, second: ToothForm) -> float:
    if given := stage.details.get("centre_distance_mm"):
        return float(given)
    if first.shift or second.shift:
        raise _undrawable(stage, "centre_distance_mm", "the working centre distance")
    return second.pitch_radius_mm + first.pitch_radius_mm * (-1 if second.internal else 1)


def _form(
    stage: Stage, role: str, module_mm: float | None, *, internal: bool = False, helix_deg: float = 0.0
) -> ToothForm:
    if not module_mm or module_mm < 0:
        raise _undrawable(stage, "module", "a positive module")
    if stage.teeth.get(role, 0) < 1:
        raise _undrawable(stage, f"teeth.{role}", f"the teeth of its {role}")
    part = part_for(stage, role)
    cut = part.figures if part and part.basis == "made_to_order" else {}
    shift, shortening = (
        float(cut.get(name) or (stage.details.get(name) or {}).get(role) or 0)
        for name in ("profile_shift", "tip_shortening")
    )
    helix_deg = float(cut.get("helix_angle_deg", helix_deg))
    form = ToothForm(stage.teeth[role], float(module_mm), internal, shift, shortening, helix_deg)
    if "pressure_angle_deg" in cut:
        form = replace(form, pressure_angle=math.radians(float(cut["pressure_angle_deg"])))
    if "root_diameter_mm" in cut:
        depth = abs(float(cut["root_diameter_mm"]) / 2 - form.pitch_radius_mm - shift * module_mm) / module_mm
        form = replace(form, dedendum=round(depth, 4))
    tip_mm = figure_mm(stage, role, "tip_diameter_mm") if cut else None
    return replace(form, tip_diameter=tip_mm / module_mm) if tip_mm else form


def tooth_profile(assemblies: Iterable[Assembly | None]) -> str:
    """Such as "20° full-depth teeth"."""
    angles = {math.degrees(gear.form.pressure_angle) for each in assemblies if each for gear in each.gears}
    return " and ".join(dict.fromkeys(f"{angle:g}°" for angle in sorted(angles))) + " full-depth teeth"


def _gear(stage: Stage, role: str, form: ToothForm, centre_mm: complex, phase: float) -> Gear:
    bore_mm = None if form.internal else figure_mm(stage, role, "bore_mm")
    rim_mm = figure_mm(stage, role, "outer_diameter_mm") if form.internal else None
    return Gear(role, form, complex(centre_mm), phase % math.tau, bore_mm, rim_mm)


def _undrawable(stage: Stage, name: str, needed: str) -> InputError:
    return InputError(
        f"to draw a '{stage.details['layout']}' layout, the family '{stage.family}' must give {needed}",
        field=name,
        remedy="Add it to the family, or remove the layout to get a labelled block.",
    )
