"""What must hold of any cycle, and its reduction against the steps themselves."""

import math

import numpy as np
import pytest
from configurators import built_in
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from motors.rigs import SERVO, check, outcome, steps
from ratings.asking import made, rule, working

from benchmarks import bench_motors, plain_motors

UNITS = {"families": ["planetary_gearhead"], "series": ["TQ"], "stages": 1}
GEARS = {
    "families": ["spur_pair"], "stages": 1, "ratio": 3, "method": "iso6336", "sourcing": "custom",
    "materials": ["16MnCr5"], "modules": [1], "teeth": {"pinion": {"min": 20, "max": 30}},
}  # fmt: skip
TORQUES = st.integers(-60, 60)
SPEEDS = st.sampled_from([-90, -30, 0, 15, 60, 120])
ROWS = st.lists(st.tuples(TORQUES, SPEEDS, st.sampled_from([0.1, 0.4, 2, 700]), SPEEDS), max_size=4).map(
    lambda rows: [(25, 45, 1, 45), *rows]
)


def examples(count):
    return settings(
        max_examples=count,
        derandomize=True,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )


def answer(**asked):
    result = built_in().solve(asked, limit=5, explain=False, recommend=False)
    figures = [(each.id, each.margin, each.life_h, each.warnings, each.motor) for each in result.designs]
    return result.count, result.unverified_count, figures


@examples(6)
@given(st.integers(1, 90), st.integers(10, 400), st.sampled_from([1, -1]), st.floats(0.01, 1e5))
def test_one_step_is_a_steady_load(torque, speed, sense, time):
    cycle = steps((sense * torque, sense * speed, time))
    for others in (UNITS | {"motor": "servo"}, GEARS):
        assert answer(cycle=cycle, **others) == answer(output_torque=torque, output_speed=speed, **others)


@examples(40)
@given(ROWS, st.integers(0, 4), st.sampled_from([0.25, 0.5]), st.integers(2, 3))
def test_splitting_and_repeating_keep_every_figure_of_a_cycle(rows, place, share, times):
    rows = [row if row[2] < 100 else (*row[:3], row[1]) for row in rows]
    torque, start, time, end = rows[place := place % len(rows)]
    middle = start + share * (end - start)
    halves = [(torque, start, share * time, middle), (torque, middle, (1 - share) * time, end)]
    shapes = [
        built_in().requirement({"cycle": steps(*own)}).driven.cycle.shape
        for own in (rows, [*rows[:place], *halves, *rows[place + 1 :]], rows * times)
    ]
    for name, value in vars(shapes[0]).items():
        for other in shapes[1:]:
            assert np.array(getattr(other, name), float) == pytest.approx(np.array(value, float), abs=1e-9), (
                name
            )


@examples(3)
@given(ROWS)
def test_splitting_and_repeating_change_no_answer(rows):
    split = [(25, 45, 0.25, 45), (25, 45, 0.75, 45), *rows[1:]]
    for others in (UNITS | {"motor": "servo"}, GEARS):
        first, second = (answer(cycle=steps(*own), **others) for own in (rows, split * 2))
        assert first[:2] == second[:2]
        assert [each[0] for each in first[2]] == [each[0] for each in second[2]]


@examples(6)
@given(ROWS.map(lambda rows: [(torque / 4, start, min(time, 2), end) for torque, start, time, end in rows]))
def test_the_motor_sees_each_step_with_the_losses_on_its_side(rows):
    squares, torques = 0, []
    for torque, start, time, end in rows:
        spin_nm = (0.3e-4 + 0.1e-4) * 10 * (end - start) / time * math.pi / 30
        share = start / (start - end) if start * end < 0 else 1
        for part, speed in ((share, start or end), (1 - share, end)) if share < 1 else [(1, start or end)]:
            torques.append(torque / 10 * (0.8 if torque * speed < 0 else 1 / 0.8) + spin_nm)
            squares += torques[-1] ** 2 * time * part
    motor = check("FX-10", cycle=steps(*rows), motor=SERVO).design.motor
    assert motor.rms_torque_nm == pytest.approx(math.sqrt(squares / sum(row[2] for row in rows)))
    assert motor.peak_torque_nm == pytest.approx(max(map(abs, torques)))


def test_every_pair_of_servo_and_unit_is_that_of_a_plain_loop():
    motors, units = plain_motors.figures(built_in().catalog)
    pairs = plain_motors.unit_by_unit(motors, units, bench_motors.STEPS, bench_motors.INERTIA_KGM2)
    result = built_in().solve(bench_motors.AXIS, limit=20, recommend=False)
    assert (result.status, result.count) == ("complete", len(pairs))
    assert [each.mass_kg for each in result.designs] == pytest.approx([pair[0] for pair in pairs[:20]])


@pytest.mark.parametrize(
    "asked",
    [
        {"belt_axis": {"mass": 40, "pulley": 80}, "move": {"distance": 1000, "time": 1}, "motor": "any"}
        | UNITS,
        {"conveyor": {"mass": 500, "speed": 0.5, "drum": 200}, "motor": {"poles": 6}, "series": ["NRV-P"]}
        | {"families": ["worm_unit"], "stages": 1},
        {"cycle": steps((6, 230, 1), (-2, 230, 3), (0, 0, 1)), "motor": {"poles": 6}, "ratio_tolerance": 1}
        | {"families": ["spur_pair"], "modules": [2], "teeth": {"pinion": 20, "gear": 40}, "stages": 2},
        GEARS | {"cycle": steps((25, 100, 1), (-10, 300, 30))},
    ],
)
def test_the_engines_agree(asked):
    verification = built_in().verify(asked)
    assert (verification.verdict, verification.differences) == ("agree", [])
    assert verification.runs[0].count


def test_a_long_cycle_is_as_hot_as_its_worst_ten_minutes():
    def rms_nm(scale):
        cycle = steps((8, 100, 300 * scale), (0, 0, 3300 * scale))
        return check("FX-10", cycle=cycle, motor=SERVO).design.motor.rms_torque_nm

    assert rms_nm(1) == pytest.approx(math.sqrt(300 / 600))  # 1 N·m at the motor
    assert rms_nm(0.001) == pytest.approx(math.sqrt(1 / 12))


def test_a_gearhead_takes_the_mean_of_its_running_time_and_the_peak():
    cycle = steps((40, 600, 1), (10, 200, 3), (0, 0, 4))
    report = check("TQ 060 1_4", cycle=cycle)
    assert rule(report, "unit.mean_speed").needed == pytest.approx(4 * 300)
    assert report.load.mean_torque_nm == pytest.approx(((40**3 + 10**3) / 2) ** (1 / 3))
    assert outcome(report, "unit.cycle_peak") == "pass"
    assert (
        outcome(check("TQ 060 1_4", cycle=steps((46, 600, 0.1), (10, 200, 3))), "unit.cycle_peak") == "fail"
    )


def test_units_without_a_method_of_their_own_are_rated_at_the_top_speed():
    cycle = steps((300, 48, 1), (100, 24, 9))
    report = check("NRV-P075-30", cycle=cycle)
    assert rule(report, "gearbox.torque").allowed == pytest.approx(247 * 1400 / 1440)
    assert outcome(report, "unit.cycle_peak") == "unknown"  # no peak rating is published
    heat_kw = (300 * 48 + 100 * 24 * 9) / 10 * math.pi / 30000 / 0.95
    assert rule(check("RCV 302-29.45", cycle=cycle), "unit.heat").needed == pytest.approx(heat_kw)
    mean_nm = ((300 ** (10 / 3) * 48 + 100 ** (10 / 3) * 216) / 264) ** 0.3
    assert check("RV-42N-81", cycle=cycle).load.mean_torque_nm == pytest.approx(mean_nm)


def iso(**asked):
    own = {"method": "iso6336", "materials": ["16MnCr5"], "made_to_order": {"face_width": 20, "grade": "N6"}}
    return built_in().check(made("spur_pair", 20, 60), GEARS | own | {"modules": [2]} | asked, nearest=False)


@pytest.mark.parametrize("life_h", [30, 3000, 300_000])
def test_miners_sum_at_the_reported_safety_is_at_most_one_and_4_percent_more_exceeds_it(life_h):
    rows = [(300, 100, 1), (220, 100, 9), (120, 100, 40)]
    report = iso(cycle=steps(*rows), life=life_h)
    alone = [iso(output_torque=torque, output_speed=100) for torque, _, _ in rows]
    for curve, stress, safety in (("flank", "contact", "flank_safety"), ("root", "root", "root_safety")):
        reference = working(report, f"mesh.one_teeth.reference_{curve}_mpa")
        static, knee, first = (
            working(report, f"mesh.one_teeth.{curve}.{name}")
            for name in ("knee_mpa", "reference_cycles", "static_cycles")
        )
        factor = working(report, f"mesh.duty.on_one.{safety}")
        damage = {1: 0, 1.04: 0}
        for (_, _, time), steady, more in (
            (*each, more) for each in zip(rows, alone, strict=True) for more in damage
        ):
            mpa = working(steady, f"mesh.duty.on_one.{stress}_stress_mpa") * factor * more
            ends = (first, static / reference) if mpa > reference else (1e10, 0.85)
            allowed = knee * (ends[0] / knee) ** (math.log(mpa / reference) / math.log(ends[1]))
            damage[more] += 300 * 60 * life_h * time / 50 / allowed
        assert damage[1] <= 1 < damage[1.04]


def test_the_life_under_a_cycle_is_where_its_safety_falls_to_the_least():
    cycle = steps((680, 100, 1), (500, 100, 9), (270, 100, 40))
    life_h = iso(cycle=cycle).design.life_h
    details = iso(cycle=cycle, life=life_h).design.stages[0].details
    assert min(details["flank_safety"], details["root_safety"] / 1.4) == pytest.approx(1, abs=0.02)


def test_a_torque_that_reverses_weakens_the_roots_and_spares_the_flanks():
    one_way, both = (iso(cycle=steps((300, 100, 1), (sense * 290, 100, 1))) for sense in (1, -1))
    details = [each.design.stages[0].details for each in (one_way, both)]
    assert details[1]["root_safety"] == pytest.approx(0.7 * details[0]["root_safety"])
    assert details[1]["flank_safety"] > details[0]["flank_safety"]


def shape_of(*rows):
    return built_in().requirement({"cycle": steps(*rows)}).driven.cycle.shape


def test_the_thresholds_of_a_cycle():
    assert [shape_of((100, 1, 1), (back, 1, 1)).reverses for back in (-9.8, -10.2)] == [False, True]
    assert [shape_of((1, 100, 1), (1, rpm, 1)).speed_varies for rpm in (96, 94)] == [False, True]
    # Ten minutes at full speed are 1 / 0.92 and 1 / 0.9 of the mean.
    assert [shape_of((1, 100, 600), (1, rpm, 600)).lasting_speed_share for rpm in (84, 80)] == [0.92, 1]
