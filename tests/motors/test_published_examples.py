"""Makers' and the standard's worked examples. Harmonic Drive's choice of size is a scenario."""

import csv
import math
from pathlib import Path

import pytest
from configurators import built_in
from motors.rigs import SERVO, check, steps
from ratings.asking import made, rule

from configurator import Configurator
from configurator.problem.library import Library

HARMONIC_DRIVE = {
    "cycle": steps((400, 7, 0.3), (320, 14, 3), (200, 7, 0.4), (0, 0, 0.2)),
    "families": ["strain_wave"],
    "life": 15000,
}


def test_harmonic_drive_size_32_fails_and_says_why():
    report = built_in().check("CSG-32-120-2UH", HARMONIC_DRIVE, nearest=False)
    failures = {each.rule: each.message for each in report.checks if each.outcome == "fail"}
    assert failures.keys() == {"gearbox.torque", "unit.life"}
    assert "carries 281 N·m" in failures["gearbox.torque"]
    assert "319.7 N·m is needed" in failures["gearbox.torque"]


def test_harmonic_drive_size_40_has_the_published_speeds_and_limits():
    report = built_in().check("CSG-40-120-2UH", HARMONIC_DRIVE, nearest=False)
    sides = {each.rule: (each.needed, each.allowed) for each in report.checks}
    assert sides["unit.mean_speed"][0] == pytest.approx(1440, rel=0.003)  # printed from a rounded 12 rpm
    assert sides["unit.top_speed"][0] == 1680
    assert sides["gearbox.torque"] == pytest.approx((319.7, 586), abs=0.05)
    assert sides["unit.cycle_peak"] == (400, 802)


@pytest.mark.parametrize(("size", "hertz"), [(40, 21.7), (50, 30.1)])
def test_harmonic_drive_resonance(size, hertz):
    asked = {"families": ["strain_wave"], "load_inertia": 7, "limits": {"resonance": 30}}
    report = built_in().check(f"CSG-{size}-120-2UH", asked, nearest=False)
    assert rule(report, "limits.resonance").allowed == pytest.approx(hertz, abs=0.05)


def test_yaskawa_ball_screw():
    """Σ-V-MD manual 2.2.2. The gear and the coupling are the fictional unit."""
    screw = {"mass": 250, "lead": 10, "length": "1 m", "diameter": 20, "speed": "15 m/min", "friction": 0.2}
    move = {"distance": "0.275 m", "time": 1.2, "period": 1.5}
    report = check("FX-2", screw_axis=screw, move=move, motor=SERVO)
    motor, (ramp, run, *_) = report.design.motor, report.load.steps
    assert (ramp.time_s, motor.speed_rpm) == pytest.approx((0.1, 3000))
    assert motor.torque_nm(run) == pytest.approx(0.43, abs=0.005)
    assert motor.driven_inertia_kgm2 == pytest.approx(2.29e-4, abs=0.005e-4)
    assert motor.torque_nm(run) * 3000 * math.pi / 30 == pytest.approx(135, rel=0.01)


def test_weihong_belt_axis():
    """WISE manual 3.5.2.2. Its inertia term of 0.751 N·m is a slip for 0.733, so those figures are redone."""
    belt = {"mass": 2, "pulley": 50, "friction": 0.1, "efficiency": 0.8}
    move = {"distance": "1 m", "time": 1, "ramp": 0.1, "period": 2}
    own = SERVO | {"inertia": 0.87e-4}
    report = check("FX-DIRECT", belt_axis=belt, move=move, load_inertia=15.6e-4, motor=own)
    motor = report.design.motor
    assert motor.inertia_ratio == pytest.approx(17.9, abs=0.05)
    assert motor.speed_rpm == pytest.approx(424.8, rel=0.001)  # printed with π as 3.14
    torques = [motor.torque_nm(step) for step in report.load.steps[:3]]
    assert torques == pytest.approx([0.733 + 0.061, 0.061, 0.061 - 0.733], abs=0.0015)
    assert motor.peak_torque_nm == pytest.approx(0.794, abs=0.001)
    rms_nm = math.sqrt((0.794**2 * 0.1 + 0.061**2 * 0.8 + 0.672**2 * 0.1) / 2)
    assert motor.rms_torque_nm == pytest.approx(rms_nm, abs=0.0005)
    assert rule(report, "motor.continuous").needed == pytest.approx(0.241, rel=0.025)


def test_iso_6336_6_annex_c(tmp_path, monkeypatch):
    """A crane's boom hoist in 42 bins. The example has fZCa = 1, and a reference strength of 1457 MPa."""
    (tmp_path / "gears.yaml").write_text("define: {flank_relief_factor: 1, reference_flank_mpa: 1457}")
    monkeypatch.setattr(Library, "check_rules", lambda *_, **__: None)  # it would take seconds
    bins = list(csv.reader((Path(__file__).parents[1] / "data" / "iso6336_6_annex_c.csv").open()))[1:]
    cycle = steps(*((float(nm) * 60 / 17, 35.2 * 17 / 60, float(turns) / 35.2 * 60) for nm, turns in bins))
    asked = {
        "method": "iso6336", "families": ["helical_pair"], "sourcing": "custom", "materials": ["18CrNiMo7-6"],
        "cycle": cycle, "life": sum(step["time"] for step in cycle) / 3600, "helix_angle": 15.5,
        "pressure_angle": 25, "profile_shift": True, "shifts": {"pinion": 0.172, "gear": 0.0015},
        "load_factors": {"face": 1.31}, "made_to_order": {"grade": "N6", "face_width": 152.4},
    }  # fmt: skip
    report = Configurator(rules=tmp_path).check(
        made("helical_pair", 17, 60, module=8.467), asked, nearest=False
    )
    assert report.design.stages[0].details["flank_safety"] == pytest.approx(1.275, rel=0.01)
