"""Machines as cycles, and traces as people save them."""

import json
import math
import re

import numpy as np
import pytest
from configurators import built_in
from motors.rigs import SERVO, check, solver, steps
from openpyxl import Workbook

from configurator import InputError, load_requirement
from configurator.inputs.documents import Document

G = 9.80665
RPM = 30 / math.pi
HEADER = "time (s),torque (Nm),speed (rpm)\n"


@pytest.mark.parametrize(
    ("asked", "torque_nm", "speed_rpm"),
    [
        ({"conveyor": {"mass": 500, "speed": "30 m/min", "drum": 200}}, 0.3 * 500 * G * 0.1 / 0.95, 5 * RPM),
        (
            {
                "conveyor": {
                    "mass": "1 t",
                    "speed": 1,
                    "drum": "0.4 m",
                    "friction": 0.05,
                    "slope": 30,
                    "efficiency": 1,
                }
            },
            1000 * G * (0.5 + 0.05 * math.sqrt(0.75)) * 0.2,
            5 * RPM,
        ),
        # Downhill, the load drives and the losses help.
        (
            {"conveyor": {"mass": 100, "speed": 1, "drum": 200, "friction": 0, "slope": -30}},
            5 * G * 0.95,
            10 * RPM,
        ),
        ({"hoist": {"mass": 500, "speed": 0.2, "drum": 200, "falls": 2}}, 250 * G * 0.1 / 0.9, 4 * RPM),
        ({"wheel": {"mass": 200, "speed": "3.6 km/h", "diameter": 250, "drives": 2}}, 2 * G * 0.125, 8 * RPM),
        (
            {"belt_axis": {"mass": 10, "pulley": 40, "speed": 1, "force": 50}},
            (0.5 * G + 50) * 0.02 / 0.9,
            50 * RPM,
        ),
        ({"screw_axis": {"mass": 100, "lead": 10, "speed": 0.1}}, 5 * G * 0.01 / 2 / math.pi / 0.9, 600),
        # In thirds, the top speed is 1.5 times the mean one, and is reached in a third of the time.
        (
            {"turntable": {"mass": 80, "diameter": 1000}, "move": {"angle": 90, "time": 1}},
            10 * 2.25 * math.pi,
            22.5,
        ),
        ({"arm": {"mass": 4, "radius": 500}, "move": {"angle": 90, "time": 1}}, 2 * G + 2.25 * math.pi, 22.5),
        (
            {"turntable": {"speed": 30}, "load_inertia": 2, "move": {"angle": "0.5 rev"}},
            2 * math.pi / 0.2,
            30,
        ),
    ],
)
def test_a_machine_gives_its_torque_and_speed(asked, torque_nm, speed_rpm):
    loaded = load_requirement(asked)
    assert (loaded.output_torque, loaded.output_speed) == pytest.approx((torque_nm, speed_rpm))
    assert load_requirement(json.loads(json.dumps(loaded.to_dict()))) == loaded


def test_a_hoist_lowers_with_the_losses_and_rests_on_its_brake():
    asked = {"hoist": {"mass": 100, "drum": 200, "speed": 0.5}, "move": {"height": "2 m", "rest": 5}}
    _, up, _, rest, _, down, *_ = load_requirement(asked).driven.cycle.steps
    assert (up.torque_nm, rest.torque_nm, down.torque_nm) == pytest.approx((10 * G / 0.9, 0, 10 * G * 0.9))
    assert load_requirement(asked).holds_load
    assert not load_requirement({"conveyor": {"mass": 1, "speed": 1, "drum": 99, "slope": 16}}).holds_load
    assert load_requirement(
        {"conveyor": {"mass": 1, "speed": 1, "drum": 99, "slope": 17}}
    ).holds_load  # tan > 0.3
    assert (up.start_rpm, down.start_rpm, up.time_s) == pytest.approx((5 * RPM, -5 * RPM, 3.8))


def test_a_vehicle_starts_runs_and_stops_against_the_air():
    wheel = {"mass": 400, "speed": 20, "diameter": 500, "drives": 2, "start_time": 8, "drag_area": "0.5 m²"}
    asked = load_requirement({"wheel": wheel})
    running_nm = (0.02 * 400 * G + 0.6 * 0.5 * 400) / 2 * 0.25
    speeding_nm = 400 * 2.5 / 2 * 0.25
    assert [step.torque_nm for step in asked.driven.cycle.steps] == pytest.approx(
        [running_nm + speeding_nm, running_nm, running_nm - speeding_nm]
    )
    assert (asked.peak_torque, asked.driven.cycle.time_s) == (None, 24)
    assert load_requirement({"wheel": wheel | {"run_time": "2 min"}}).driven.cycle.time_s == 136


@pytest.mark.parametrize(
    ("efficiency", "speeding_factor", "lowering_factor"),
    [(0.8, 1, 0.8), (0.79, 1 / 0.79, 0.79), (0.45, 1 / 0.45, 0.45), (0.25, 4, -2)],
)
def test_a_lossy_screw_takes_its_losses_on_the_acceleration_and_is_driven_down(
    efficiency, speeding_factor, lowering_factor
):
    screw = {"mass": 100, "lead": 2 * math.pi, "friction": 0, "slope": 90, "efficiency": efficiency}
    asked = {"screw_axis": screw | {"speed": 0.1}, "move": {"distance": 500, "ramp": 0.05}}
    start, up, _, _, down, _ = (step.torque_nm for step in load_requirement(asked).driven.cycle.steps)
    # 1 mm for each radian, and 2 m/s².
    assert (up, start - up) == pytest.approx((0.1 * G / efficiency, 0.2 * speeding_factor))
    assert down == pytest.approx(0.1 * G * lowering_factor)


def test_a_start_sets_the_peak_and_the_result_lists_what_was_assumed():
    conveyor = {"mass": 500, "speed": 0.5, "drum": 200, "start_time": 0.25}
    asked = {"conveyor": conveyor, "input_speed": 1440, "families": ["worm_unit"], "stages": 1}
    assert load_requirement(asked).peak_torque == pytest.approx(15 * G / 0.95 + 500 * 2 * 0.1)
    result = built_in().solve(asked, limit=1)
    defaults = {each.key: each.value for each in result.defaults}
    assert defaults.items() >= {"application": "conveyor", "conveyor.friction": 0.3}.items()
    assert any("bearings of its own" in note for note in result.notes)
    assert ["Resistance", "0.3 × 500 kg × g × cos 0°", "1471 N"] in result.load.workings[0].rows


@pytest.mark.parametrize(
    ("asked", "field", "words"),
    [
        ({"cycle": steps((1, 1, 1)), "output_torque": 1}, "output_torque", "also sets the load"),
        ({"cycle": steps((1, 1, 1), (1, 1))}, "cycle.1", "has no time"),
        ({"cycle": steps((1, "1 kg", 1))}, "cycle.0.speed", "unit of mass"),
        ({"cycle": steps((1, 0, 1))}, "cycle", "never turns"),
        ({"cycle": {"reduced": {"peak_nm": 1}}}, "cycle", "written by the program"),
        ({"move": {"angle": 1, "time": 1}}, "move", "needs a machine"),
        ({"conveyor": {"mass": 1, "drum": 100}}, "conveyor", "no speed"),
        ({"wheel": {"mass": 1, "diameter": 99, "speed": 1, "run_time": 5}}, "wheel.run_time", "a start and"),
        ({"turntable": {}, "move": {"angle": 90, "time": 1}}, "turntable", "needs the inertia"),
        ({"arm": {"mass": 1, "radius": 100}, "move": {"distance": 5, "time": 1}}, "move", "by its angle"),
        (
            {"arm": {"mass": 1, "radius": 1000, "speed": 1}, "load_inertia": 0.5},
            "load_inertia",
            "less than the 1 kg",
        ),
        (
            {"belt_axis": {"mass": 1, "pulley": 50, "speed": 1}, "move": {"distance": 2000, "time": 1}},
            "move.time",
            "more than 2 s",
        ),
        (
            {"belt_axis": {"mass": 1, "pulley": 50}, "move": {"distance": 9, "time": 1, "ramp": 0.6}},
            "move.ramp",
            "do not fit",
        ),
    ],
)
def test_a_load_that_makes_no_sense_is_refused_by_its_field(asked, field, words):
    with pytest.raises(InputError, match=words) as raised:
        load_requirement(asked)
    assert raised.value.field == field


def samples(count=400):
    """30 N·m at 60 rpm for a quarter of the time, and then −10 N·m at 120 rpm."""
    return [(index / 100, *((30, 60) if index < count / 4 else (-10, 120))) for index in range(count)]


def text(rows, header=HEADER, delimiter=","):
    return header + "".join(delimiter.join(map(str, row)) + "\n" for row in rows)


def test_a_trace_is_its_steps_in_every_form(tmp_path):
    book = Workbook()
    for row in [("Time [s]", "Torque [N·m]", "Speed [1/min]"), *samples()]:
        book.active.append(row)
    book.save(tmp_path / "sheet.xlsx")
    german = text(samples(), "Messung 7\nZeit;Drehmoment;Drehzahl\ns;Nm;U/min\n", ";").replace(".", ",")
    (tmp_path / "german.csv").write_bytes(german.replace("\n", "\r\n").encode("utf-16"))
    logged = [(round(1000 * t), 0.1, nm, rpm / RPM, "ok") for t, nm, rpm in samples()]
    (tmp_path / "log.tsv").write_text(
        text(logged, "t_ms\tmotor_torque_nm\ttorque_nm\tspeed_rad_s\tstate\n", "\t")
    )
    (tmp_path / "asked.yaml").write_text("cycle: log.tsv")
    columns = dict(zip(("time (s)", "torque_nm", "speed_rpm"), np.array(samples()).T, strict=True))
    durations = "duration,torque,speed\n1 s,30 Nm,60 rpm\n3 s,-10 Nm,120 rpm"
    forms = (
        tmp_path / "sheet.xlsx",
        {"file": str(tmp_path / "german.csv")},
        {"csv": text(samples())},
        columns,
        durations,
    )
    expected = load_requirement({"cycle": steps((30, 60, 1), (-10, 120, 3))}).cycle
    for source in (tmp_path / "asked.yaml", *({"cycle": form} for form in forms)):
        cycle = load_requirement(source).cycle
        assert (cycle.peak_nm, cycle.top_rpm, cycle.time_s) == pytest.approx((30, 120, 4))
        for name, value in vars(expected.shape).items():
            assert np.array(getattr(cycle.shape, name), float) == pytest.approx(np.array(value, float)), name


def test_a_long_trace_has_the_rms_and_the_peak_of_its_curves():
    time_s = np.arange(20_000) / 1000
    speed_rpm, torque_nm = 200 * np.sin(time_s * 9), 12 * np.sin(time_s * 9 + 1)
    report = check(
        "FX-10", cycle={"time_s": time_s, "torque_nm": torque_nm, "speed_rpm": speed_rpm}, motor=SERVO
    )
    own_nm = torque_nm / 10 * np.where(torque_nm * speed_rpm < 0, 0.8, 1 / 0.8)
    own_nm += 0.4e-4 * 10 * 200 * 9 * np.cos(time_s * 9) / RPM
    assert report.design.motor.rms_torque_nm == pytest.approx(np.sqrt(np.mean(own_nm**2)), rel=1e-3)
    assert report.design.motor.peak_torque_nm == pytest.approx(np.abs(own_nm).max(), rel=1e-3)
    assert len(report.load.steps) <= 257


def test_a_smooth_speed_has_no_jumps_however_it_is_written():
    def shape(cycle):
        return load_requirement({"cycle": cycle}).cycle.shape

    rising = {"torque_nm": np.ones(101), "speed_rpm": np.arange(101)}
    samples, long_steps = (shape(rising | {"duration (s)": np.full(101, each)}) for each in (0.095, 0.105))
    assert (samples.jumps, long_steps.jumps) == (False, True)
    assert samples.top_acceleration == pytest.approx(1 / 9.5)
    # A speed that is rounded in one step and not in the next.
    assert [shape(steps((1, 0, 1, 100), (1, rpm, 1, 0))).jumps for rpm in (99.05, 98.95)] == [False, True]


def test_a_speed_that_is_logged_in_stairs_keeps_its_ramp():
    time_s = np.arange(1001) / 1000
    stairs_rpm = np.arange(1001) // 5 * 0.5  # 100 rpm in a second, read every 5 ms
    shape = load_requirement(
        {"cycle": {"t_s": time_s, "torque_nm": 1 + time_s, "speed_rpm": stairs_rpm}}
    ).cycle.shape
    assert not shape.jumps
    assert shape.acceleration_square == pytest.approx(1, rel=0.02)


@pytest.mark.parametrize("count", [12, 400])  # a long trace is read another way
@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda rows: rows.append((rows[-1][0] + 0.01, "", 1)), "has a gap: this value is missing"),
        (lambda rows: rows.append((rows[-1][0] + 0.01, "nan", 1)), "has a gap: this value is missing"),
        (lambda rows: rows.append((rows[-1][0] + 0.5, 1, 1)), "has a gap from"),
        (lambda rows: rows.append((0.05, 1, 1)), "runs backwards"),
        (lambda rows: rows.append((9, "high", 1)), "is not a number"),
    ],
)
def test_a_spoilt_trace_is_refused_with_its_line(tmp_path, count, spoil, words):
    rows = samples(count)
    spoil(rows)
    (tmp_path / "trace.csv").write_text(text(rows))
    with pytest.raises(InputError, match=words) as raised:
        load_requirement({"cycle": tmp_path / "trace.csv"})
    assert (raised.value.file, raised.value.line) == (str(tmp_path / "trace.csv"), len(rows) + 1)


@pytest.mark.parametrize(
    ("header", "words"),
    [
        ("time (s),torque,speed (rpm)", "torque: the column has no unit"),
        ("time,torque (Nm),speed (rpm)", "time: the column has no unit"),
        ("time (s),torque (Nm),speed (m/s)", "unit of velocity"),
        ("time (s),motor torque (Nm),speed (rpm)", "no column has the torque at the output"),
        ("time (s),torque a (Nm),torque b (Nm)", "may each be it"),
    ],
)
@pytest.mark.parametrize("count", [12, 400])
def test_a_header_that_leaves_doubt_is_refused(header, words, count):
    with pytest.raises(InputError, match=re.escape(words)):
        load_requirement({"cycle": {"csv": text(samples(count), header + "\n")}})


def test_only_a_file_or_a_python_caller_names_a_file(tmp_path):
    (path := tmp_path / "trace.csv").write_text(text(samples()))
    loaded = load_requirement({"cycle": str(path)})
    for name in (str(path), {"file": str(path)}):
        with pytest.raises(InputError, match="Send the trace itself"):
            load_requirement(Document({"cycle": name}))
        with pytest.raises(InputError, match="Send the trace itself"):
            loaded.changed({"cycle": name})


def test_a_quote_is_checked_again_without_its_trace(tmp_path):
    (path := tmp_path / "trace.csv").write_text(text(samples()))
    asked = {"cycle": path, "motor": "any", "families": ["planetary_gearhead"], "series": ["FX"], "stages": 1}
    saved = json.dumps(solver().quote(asked).to_dict())
    path.unlink()
    assert "R88M" in saved and str(tmp_path) not in saved
    assert solver().recheck(json.loads(saved)).changes == []
