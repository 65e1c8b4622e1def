"""Loads as people know them, turned into a cycle at the output, with the working."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from configurator.errors import InputError
from configurator.frozen import frozen
from configurator.inputs.cycles import Cycle, Step
from configurator.inputs.documents import Refusal
from configurator.inputs.keys import builtin_keys
from configurator.inputs.moves import Profile, profile_of
from configurator.inputs.presets import Default

if TYPE_CHECKING:
    from configurator.inputs.declared import Move, RequirementKeys

__all__ = ["APPLICATIONS", "Driven", "Line", "driven_by"]

APPLICATIONS = {
    "conveyor": "conveyor",
    "hoist": "hoist",
    "belt_axis": "servo_axis",
    "screw_axis": "servo_axis",
    "turntable": "servo_axis",
    "arm": "robot_joint",
    "wheel": "general",
}
"""Each kind of machine, and the application that it implies."""

_G = 9.80665
_STEEL_KG_M3 = 7870
_AIR_KG_M3 = 1.2
# Makers' examples leave the losses out of the torque that accelerates, at efficiencies down to this one.
_GOOD_EFFICIENCY = 0.8
_RPM = 30 / math.pi


class Line(NamedTuple):
    """One step of the working."""

    name: str
    formula: str
    value: float
    unit: str


@frozen
class Driven:
    """What the drive turns."""

    key: str  # that states it
    cycle: Cycle
    inertia_kgm2: float | None = None
    starting_nm: float | None = None
    start_s: float | None = None  # of a start that is no step of the cycle
    hangs: bool = False  # whether the load would run away by its own weight
    lines: tuple[Line, ...] = ()
    assumed: tuple[Default, ...] = ()


@dataclass(eq=False, repr=False)
class _Machine:
    """Torques and the inertia are at the output, before the machine's own losses."""

    lines: list[Line] = field(default_factory=list)
    lever_m: float | None = None  # the travel for each radian; None if the load itself turns
    weight_nm: float = 0  # always in one direction
    friction_nm: float = 0  # always against the motion
    inertia_kgm2: float = 0
    travelling_kgm2: float = 0  # the share of it that lies behind the losses
    efficiency: float = 1
    returns: bool = True

    def noted(self, name: str, formula: str, value: float, unit: str) -> float:
        self.lines.append(Line(name, formula, value, unit))
        return value

    def torque_nm(self, sense: int, inertia_kgm2: float = 0, rad_s2: float = 0) -> float:
        """The losses add to a load that is driven, and take from one that overhauls."""
        behind_kgm2 = self.travelling_kgm2 if self.efficiency < _GOOD_EFFICIENCY else 0
        own = self.weight_nm + sense * self.friction_nm + behind_kgm2 * rad_s2
        passed = own / self.efficiency if own * sense >= 0 else own * self.backward_factor
        return passed + (inertia_kgm2 - behind_kgm2) * rad_s2

    @property
    def backward_factor(self) -> float:
        """Negative where the machine locks so firmly that driving it down takes more than any brake would."""
        return max(self.efficiency, 2 - 1 / self.efficiency, key=abs)


def _sliding(given: Any, lever: str, lever_m: float, *, friction: float, force_n: float = 0) -> _Machine:
    machine, mass_kg, slope = _Machine(lever_m=lever_m), given.mass / getattr(given, "drives", 1), given.slope
    machine.noted("Travel for each radian, r", lever, 1000 * lever_m, "mm")
    weight, angle = f"{mass_kg:.5g} kg × g", math.radians(slope)
    resists_n = friction * mass_kg * _G * round(math.cos(angle), 15) + force_n
    formula = f"{friction:g} × {weight} × cos {slope:g}°" + f" + {force_n:g} N" * bool(force_n)
    machine.friction_nm = machine.noted("Resistance", formula, resists_n, "N") * lever_m
    if slope:
        lifts_n = mass_kg * _G * math.sin(angle)
        machine.weight_nm = machine.noted("Slope force", f"{weight} × sin {slope:g}°", lifts_n, "N") * lever_m
    machine.inertia_kgm2 = machine.travelling_kgm2 = _moved(machine, mass_kg, lever_m)
    return machine


def _moved(machine: _Machine, mass_kg: float, radius_m: float) -> float:
    formula = f"{mass_kg:.5g} kg × ({1000 * radius_m:.4g} mm)²"
    return machine.noted("Inertia of the mass", formula, mass_kg * radius_m**2, "kg·m²")


def _conveyor(given: Any) -> _Machine:
    machine = _sliding(given, f"{given.drum:g} mm / 2", given.drum / 2000, friction=given.friction)
    machine.returns = False
    return machine


def _wheel(given: Any) -> _Machine:
    lever_m = given.diameter / 2000
    machine = _sliding(given, f"{given.diameter:g} mm / 2", lever_m, friction=given.friction)
    machine.returns = False
    if given.run_time is not None and not given.start_time:
        raise Refusal("it lies between a start and a stop", "Add wheel.start_time.", ["wheel", "run_time"])
    if given.drag_area:
        if not given.speed:
            raise Refusal("the air's drag needs the speed", "Add wheel.speed.", ["wheel", "drag_area"])
        formula = (
            f"{_AIR_KG_M3} kg/m³ / 2 × {given.drag_area:g} m² × ({given.speed:.4g} m/s)² / {given.drives}"
        )
        drag_n = _AIR_KG_M3 / 2 * given.drag_area * given.speed**2 / given.drives
        machine.friction_nm += machine.noted("Air drag, taken throughout", formula, drag_n, "N") * lever_m
    return machine


def _belt_axis(given: Any) -> _Machine:
    lever = f"{given.pulley:g} mm / 2"
    return _sliding(given, lever, given.pulley / 2000, friction=given.friction, force_n=given.force or 0)


def _screw_axis(given: Any) -> _Machine:
    lever, lever_m = f"{given.lead:g} mm / 2π", given.lead / 2000 / math.pi
    machine = _sliding(given, lever, lever_m, friction=given.friction, force_n=given.force or 0)
    if bool(given.length) != bool(given.diameter):
        remedy = "Give both, or the whole inertia as load_inertia."
        raise Refusal("the screw's inertia needs its length and its diameter", remedy, ["screw_axis"])
    if given.length:
        formula = f"π/32 × {_STEEL_KG_M3} kg/m³ × {given.length:g} mm × ({given.diameter:g} mm)⁴"
        own = math.pi / 32 * _STEEL_KG_M3 * given.length / 1000 * (given.diameter / 1000) ** 4
        machine.inertia_kgm2 += machine.noted("Inertia of the screw", formula, own, "kg·m²")
    return machine


def _hoist(given: Any) -> _Machine:
    lever_m = given.drum / 2000 / given.falls
    machine = _Machine(lever_m=lever_m)
    machine.noted("Travel for each radian, r", f"{given.drum:g} mm / 2 / {given.falls}", 1000 * lever_m, "mm")
    machine.weight_nm = machine.noted("Weight", f"{given.mass:g} kg × g", given.mass * _G, "N") * lever_m
    machine.inertia_kgm2 = machine.travelling_kgm2 = _moved(machine, given.mass, lever_m)
    return machine


def _turntable(given: Any) -> _Machine:
    machine = _Machine(friction_nm=given.friction_torque, returns=False)
    if bool(given.mass) != bool(given.diameter):
        remedy = "Give both, or the inertia as load_inertia."
        raise Refusal("the table's inertia needs its mass and its diameter", remedy, ["turntable"])
    if given.mass:
        formula = f"{given.mass:g} kg × ({given.diameter:g} mm)² / 8"
        own = given.mass * (given.diameter / 1000) ** 2 / 8
        machine.inertia_kgm2 = machine.noted("Inertia of an even disc", formula, own, "kg·m²")
    return machine


def _arm(given: Any) -> _Machine:
    machine, radius_m = _Machine(friction_nm=given.friction_torque), given.radius / 1000
    if given.lifts:
        formula, own = f"{given.mass:g} kg × g × {given.radius:g} mm", given.mass * _G * radius_m
        machine.weight_nm = machine.noted("Weight, held out level throughout", formula, own, "N·m")
    machine.inertia_kgm2 = _moved(machine, given.mass, radius_m)
    return machine


_MACHINES: dict[str, Callable[[Any], _Machine]] = {
    "conveyor": _conveyor,
    "hoist": _hoist,
    "belt_axis": _belt_axis,
    "screw_axis": _screw_axis,
    "turntable": _turntable,
    "arm": _arm,
    "wheel": _wheel,
}


def driven_by(asked: RequirementKeys) -> Driven | None:
    """None if the requirement gives neither a cycle nor a machine."""
    stated = [name for name in ("cycle", *_MACHINES) if getattr(asked, name) is not None]
    for other in ("output_torque", "input_power", "take_offs", "output_speed") if stated else ():
        if getattr(asked, other):
            what = "speed" if other == "output_speed" else "load"
            raise Refusal(f"{stated[0]} also sets the {what}", "Keep one of the two.", [other])
    if stated[1:]:
        raise Refusal(f"{stated[0]} also sets the load", "Keep one of the two.", [stated[1]])
    if asked.move and stated in ([], ["cycle"]):
        remedy = "Add the machine that moves, such as belt_axis, or 'turntable: {}' with load_inertia."
        raise Refusal("a move needs a machine", remedy, ["move"])
    if "load_scale" in asked.model_fields_set and not stated:
        raise Refusal("it scales a cycle or a machine", "Change the torque itself.", ["load_scale"])
    if asked.cycle or not stated:
        return Driven("cycle", asked.cycle, asked.load_inertia) if asked.cycle else None
    try:
        return _of_machine(asked, stated[0])
    except InputError as error:
        raise Refusal(error.message, "Give it a friction, a slope or a move.", [stated[0]]) from None


def _of_machine(asked: RequirementKeys, key: str) -> Driven:
    from configurator.inputs.reducing import cycle_of_steps

    given = getattr(asked, key)
    machine = _MACHINES[key](given)
    machine.efficiency = getattr(given, "efficiency", 1)
    assumed = list(_defaults(key, given))
    inertia = _inertia(asked, key, machine)
    lever_m, starting_nm = machine.lever_m, None
    speed = given.speed and given.speed / (lever_m or _RPM)  # rad/s
    formula = "forces × r" if lever_m else "weight + friction"
    if machine.efficiency < 1:
        is_driven = machine.weight_nm + machine.friction_nm >= 0
        formula += f" / {machine.efficiency:g}" if is_driven else f" × {machine.backward_factor:.4g}"
    running_nm = machine.noted("Torque at a constant speed", formula, machine.torque_nm(1), "N·m")
    start_s = getattr(given, "start_time", None)
    if asked.move and start_s:
        raise Refusal("a move has its own ramps", "Give move.ramp.", [key, "start_time"])
    if asked.move:
        steps = _moving(machine, asked.move, key, speed, inertia, assumed)
    elif not speed:
        raise Refusal("it has no speed", f"Give {key}.speed, or a move.", [key])
    elif start_s and key == "wheel":
        # A vehicle's start takes so many turns that it tires the teeth, and is no mere peak.
        run_s = start_s if given.run_time is None else given.run_time
        if given.run_time is None:
            assumed.append(Default("wheel.run_time", f"{run_s:g} s", "it starts and stops all the time"))
        formula = f"{given.speed:.4g} m/s / r"
        steps = _steps(machine, Profile(speed, start_s, run_s, 0, ()), formula, inertia, is_braked=True)
    else:
        rpm = machine.noted(
            "Output speed", f"{given.speed:.4g} m/s / r" if lever_m else "", speed * _RPM, "rpm"
        )
        steps = [Step(1, running_nm, rpm, rpm, 0)]
        if start_s:
            starting_nm = max(abs(machine.torque_nm(1, inertia, sign * speed / start_s)) for sign in (1, -1))
            formula = f"running torque + inertia × {speed:.4g} rad/s / {start_s:g} s" + _with_losses(machine)
            machine.noted("Torque to start or stop", formula, starting_nm, "N·m")
    cycle = cycle_of_steps(tuple(steps))
    if len(steps) == 1:
        machine.noted("Power at the output", "torque × speed", cycle.peak_nm * cycle.top_rpm / _RPM, "W")
    hangs = abs(machine.weight_nm) > machine.friction_nm
    start = (starting_nm, start_s if starting_nm else None)
    return Driven(key, cycle, inertia or None, *start, hangs, tuple(machine.lines), tuple(assumed))


def _defaults(key: str, given: Any) -> Iterator[Default]:
    for record in builtin_keys().members(key):
        if record.default is not None and record.path[-1] not in given.model_fields_set:
            value = record.text(record.default) if record.unit or record.type == "share" else record.default
            yield Default(record.name, value, record.reason)


def _inertia(asked: RequirementKeys, key: str, machine: _Machine) -> float:
    stated, own = asked.load_inertia, machine.inertia_kgm2
    if stated is None:
        if asked.move and not own:
            remedy = f"Give load_inertia, or the mass and the diameter under {key}."
            raise Refusal("a move needs the inertia of the load", remedy, [key])
        return own
    if stated < 0.99 * own and key != "turntable":  # a table may have its mass near the middle
        remedy = "Give the whole inertia at the output, or leave it out."
        raise Refusal(f"is less than the {own:.4g} kg·m² that follows from {key}", remedy, ["load_inertia"])
    return machine.noted("Whole inertia", "load_inertia", stated, "kg·m²")


def _moving(
    machine: _Machine, move: Move, key: str, speed: float | None, inertia: float, assumed: list[Default]
) -> list[Step]:
    name, other = ("distance", "angle") if machine.lever_m else ("angle", "distance")
    if getattr(move, other) or not getattr(move, name):
        raise Refusal(f"the move of {key} is given by its {name}", f"Give move.{name} alone.", ["move"])
    travel = getattr(move, name)
    turn = travel / 1000 / machine.lever_m if machine.lever_m else math.radians(travel)
    profile = profile_of(move, turn, speed, key)
    assumed += profile.assumed
    is_braked = key == "hoist" if move.brake is None else move.brake
    if move.brake is None and machine.weight_nm and profile.rest_s > 0:
        assumed.append(Default("move.brake", is_braked))
    formula = f"{turn:.4g} rad / {profile.ramp_s + profile.run_s:.4g} s"
    return _steps(machine, profile, formula, inertia, is_braked=is_braked)


def _with_losses(machine: _Machine) -> str:
    return ", with the losses on the mass" * (machine.efficiency < _GOOD_EFFICIENCY)


def _steps(
    machine: _Machine, profile: Profile, speed_formula: str, inertia: float, *, is_braked: bool
) -> list[Step]:
    ramp_s = machine.noted("Each ramp", "", profile.ramp_s, "s")
    rpm = machine.noted("Top output speed", speed_formula, profile.speed * _RPM, "rpm")
    rad_s2 = profile.speed / ramp_s
    formula = f"{inertia:.4g} kg·m² × {profile.speed:.4g} rad/s / {ramp_s:.4g} s" + _with_losses(machine)
    speeding_nm = machine.torque_nm(1, inertia, rad_s2) - machine.torque_nm(1)
    machine.noted("Torque to accelerate the load", formula, speeding_nm, "N·m")
    steps = []
    for sense in (1, -1) if machine.returns else (1,):
        top = sense * rpm
        steps += [
            Step(ramp_s, machine.torque_nm(sense, inertia, sense * rad_s2), 0, top, top / ramp_s),
            Step(profile.run_s, machine.torque_nm(sense), top, top, 0),
            Step(ramp_s, machine.torque_nm(sense, inertia, -sense * rad_s2), top, 0, -top / ramp_s),
            Step(profile.rest_s, 0 if is_braked else machine.weight_nm, 0, 0, 0),
        ]
    return [step for step in steps if step.time_s > 1e-9 * ramp_s]
