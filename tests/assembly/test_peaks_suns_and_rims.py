"""Peaks in shafts, the held sun and the rim over a stated shaft, each worked out by hand."""

import math

import pytest
from assembly.asking_for_shafts import checked, designs

LOAD = {"input_speed": 100, "rating": "bending"}
PAIR = "spur_pair:18:54:3:S45C:S45C"
TWO_PAIRS = "spur_pair:20:60:4:S45C:S45C+spur_pair:20:60:4:S45C:S45C"
SMALL_PINION = "spur_pair:13:39:2:S45C:S45C"
SOLAR = "planetary:16:32:80:3:solar:2:KSS2-16:KSSA2-32:KSI2-80"
STEPPED_SOLAR = "stepped_planetary:solar:24:36:24:84:1:1:3" + ":S45C" * 4
C45_SHEAR_MPA = 340 / math.sqrt(3)


def found(design, rule, subject=None, **asked):
    """The report, and one of its checks."""
    report, _ = checked(design, LOAD | {"families": [design.split(":")[0]]} | asked)
    return report, next(
        each for each in report.checks if each.rule == rule and subject in (None, each.subject)
    )


def shear_mpa(torque_nm, shaft_mm, share=0.75):
    return 16_000 * torque_nm / (math.pi * shaft_mm**3 * share)


def steps(*torques_nm):
    return [{"torque": each, "speed": 33, "time": 1} for each in torques_nm]


PEAKS = {
    "repeated": {"output_torque": 10, "peak_torque": 400},
    "emergency": {"output_torque": 10, "peak_torque": 50, "emergency_torque": 400},
    "alone": {"peak_torque": 400},
    "power": {"input_power": 0.03, "peak_torque": 400},
    "cycle": {"cycle": steps(10, 400), "input_speed": None, "service_factor": 1},
    "steady": {"output_torque": 200, "service_factor": 2, "peak_torque": 300},
}


@pytest.mark.parametrize("load", PEAKS.values(), ids=PEAKS)
def test_stated_shafts_carry_the_highest_torque(load):
    shafts = {"input_shaft": 14, "output_shaft": {"diameter": 10, "keyway": False}, "buildable": False}
    report, output = found(PAIR, "shaft.output_torsion", **load, **shafts)
    assert (output.outcome, output.needed) == ("fail", pytest.approx(shear_mpa(400, 10, 1)))
    _, driving = found(PAIR, "shaft.input_torsion", **load, **shafts)
    assert driving.outcome == "unknown"
    assert driving.needed == pytest.approx(shear_mpa(400 / 3 / report.design.efficiency, 14))


@pytest.mark.parametrize(("side", "gain"), [("input_shaft", 3), ("output_shaft", 1)])
def test_six_tenths_of_a_peak_count_as_lasting(side, gain):
    report, lasting = found(PAIR, "shaft.lasting", output_torque=10, peak_torque=400, **{side: 20})
    torque_nm = 0.6 * 400 / gain / (report.design.efficiency if gain > 1 else 1)
    assert lasting.needed == pytest.approx(shear_mpa(torque_nm, 20))


@pytest.mark.parametrize(("shaft_mm", "outcome"), [(6, "fail"), (8, "unknown"), (10, "pass")])
def test_the_peak_reaches_the_input_through_two_stages(shaft_mm, outcome):
    for load, rule in (({"input_power": 0.02}, "input_peak"), ({"output_torque": 15}, "input_torsion")):
        report, shaft = found(TWO_PAIRS, f"shaft.{rule}", **load, peak_torque=180, input_shaft=shaft_mm)
        assert shaft.outcome == outcome
        assert shaft.needed == pytest.approx(shear_mpa(20 / report.design.efficiency, shaft_mm))


def test_earlier_shafts_that_are_not_sized_for_the_peak_are_unverified():
    def outcome(**asked):
        return found(TWO_PAIRS, "assembly.earlier_peaks", input_power=0.02, service_factor=1, **asked)

    report, _ = outcome(peak_torque=20)
    covered_nm = 20 / (100 * math.pi / 30) * 9 * report.design.efficiency / 0.6
    outcomes = [outcome(peak_torque=covered_nm * share)[1].outcome for share in (0.995, 1.005)]
    assert outcomes == ["pass", "unknown"]
    assert outcome(peak_torque=10 * covered_nm, ratio=9)[1].outcome == "pass"


def test_a_joint_without_a_key_is_told_its_torque():
    shaft = {"diameter": 30, "keyway": False}
    _, joint = found(PAIR, "seat.keyless", output_torque=10, peak_torque=400, output_shaft=shaft)
    assert "must hold 400 N·m" in joint.message


@pytest.mark.parametrize(
    ("asked", "output_nm"),
    [
        ({"output_shaft": 12, "buildable": False}, C45_SHEAR_MPA / shear_mpa(1, 12)),
        ({"buildable": True}, 5 / 0.6),
    ],
    ids=["stated", "sized"],
)
def test_a_motor_is_limited_to_what_the_shafts_carry(asked, output_nm):
    motor = {"type": "servo", "rated_torque": 20, "peak_torque": 60, "speed": 3000}
    asked = asked | {"families": ["spur_pair"], "sourcing": "custom", "stages": 1, "modules": [3]}
    asked |= {"teeth": {"pinion": 18, "gear": 54}, "output_speed": 300, "output_torque": 5, "motor": motor}
    (design,) = designs(asked | {"service_factor": 1, "rating": "bending"})
    assert design.motor.torque_limit_nm == pytest.approx(output_nm / 3, rel=0.03)


@pytest.mark.parametrize(
    ("design", "gain", "stub_mm", "allowed_mpa"),
    [(SOLAR, 1 + 80 / 16, 27 / 2, 76.5), (STEPPED_SOLAR, 1 + 84 * 36 / (24 * 24), 21.5, 102)],
    ids=["keyed in half the roots", "stepped, cut on its stub"],
)
def test_the_stub_of_a_held_sun(design, gain, stub_mm, allowed_mpa):
    limit_nm = gain * allowed_mpa / shear_mpa(1, stub_mm, 1)
    passes = [
        found(design, "seat.shaft", "held sun", output_torque=limit_nm * share)[1].outcome == "pass"
        for share in (0.995, 1.005)
    ]
    assert passes == [True, False]


def test_the_keys_of_a_held_sun():
    # Two keys stand 2 mm proud of a 13.5 mm stub, and bear over 1.3 diameters.
    _, key = found(SOLAR, "seat.key", "held sun", output_torque=450)
    assert key.outcome == "fail"
    assert key.allowed == pytest.approx(6 * 1.5 * 204 * 13.5 / 2 * 2 * 1.3 * 13.5 / 1000)


def test_friction_loads_the_held_sun_of_an_increaser():
    report, key = found(f"{SOLAR}+up", "seat.key", "held sun", output_torque=50)
    meshes = math.prod(report.design.stages[0].details["mesh_efficiency"].values())
    assert key.allowed == pytest.approx(5 * meshes * 1.5 * 204 * 13.5 / 2 * 2 * 1.3 * 13.5 / 1000, rel=1e-3)


def test_a_held_sun_is_listed_with_its_stub_and_key():
    design = checked("planetary:16:32:80:3:solar:4:S45C:S45C:S45C", LOAD | {"output_torque": 300})[0].design
    (seat,) = design.assembly.held_seats
    assert (16_000 * 50 / (math.pi * 76.5)) ** (1 / 3) <= seat.diameter_mm <= 54 / 2
    assert {"stage 1 sun stub", "stage 1 sun stub key"} <= {part.role for part in design.assembly.parts}
    assert "keyway" in design.stages[0].parts[0].order_text
    assert any("hollow" in each for each in design.warnings)


@pytest.mark.parametrize(
    ("arrangement", "held"), [("planetary", "ring"), ("solar", "sun"), ("star", "carrier")]
)
def test_the_fixing_that_is_unchecked_is_that_of_the_held_member(arrangement, held):
    design = checked(SOLAR.replace("solar", arrangement), LOAD | {"output_torque": 20})[0].design
    assert [each.split(", and ")[1] for each in design.assembly.unchecked if "fixing" in each] == [
        f"the {held}'s fixing"
    ]


@pytest.mark.parametrize(("keyway", "bore_mm", "outcome"), [(True, 7.4, "fail"), (False, 10.2, "pass")])
def test_the_rim_over_a_stated_shaft(keyway, bore_mm, outcome):
    # Roots of 21 mm, less twice 1.2 depths of 4.5 mm, and twice a keyway of 1.4 mm.
    _, rim = found(SMALL_PINION, "seat.rim", output_torque=20, input_shaft={"diameter": 10, "keyway": keyway})
    assert (rim.outcome, rim.allowed) == (outcome, pytest.approx(bore_mm))


@pytest.mark.parametrize("material", ["S45C", "POM"])
def test_a_thin_rim_lowers_the_bending_rating(material):
    def pinion_nm(**shaft):
        asked = LOAD | {"output_torque": 2, "buildable": False, "made_to_order": {"face_width": 20}}
        report, _ = checked(SMALL_PINION.replace("S45C", material, 1), asked | shaft)
        return report.design.stages[0].details["bending_nm"]["pinion"]

    solid_nm = pinion_nm()
    assert pinion_nm(input_shaft={"diameter": 10, "keyway": False}) == solid_nm
    assert pinion_nm(input_shaft=10) == pytest.approx(
        solid_nm / (1.6 * math.log(2.242 * 4.5 / 4.1)), rel=1e-3
    )
