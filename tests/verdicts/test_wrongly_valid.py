"""Designs that look sound stage by stage, and are not."""

import math

import pytest
from configurators import built_in
from ratings.asking import bought, check, made, rule


def failed(report):
    return {each.rule for each in report.checks if each.outcome == "fail"}


def pairs(*teeth, module=2):
    return [made("spur_pair", *each, module=module) for each in teeth]


def test_two_folded_pairs_span_both_shafts_and_the_largest_gear_on_each():
    # Centres of 100 mm. The 75-tooth gear shares the input's axis, and the 80-tooth one is on the layshaft.
    design = check(pairs((20, 80), (25, 75)), shafts="coaxial").design
    assert design.outer_diameter_mm == pytest.approx(77 + 100 + 82)


def test_a_size_limit_holds_for_the_chain_and_not_only_for_each_stage():
    chain = pairs((20, 80), (25, 75))  # the wider stage is 22 + 100 + 82 = 204 mm across
    assert failed(check(chain, shafts="coaxial", limits={"outer_diameter": 220})) == {"limits.chain_diameter"}
    assert check(chain, shafts="coaxial", limits={"outer_diameter": 259}).verdict == "valid"


@pytest.mark.parametrize("shafts", ["any", "coaxial"])
@pytest.mark.parametrize("teeth", [[(20, 60), (20, 50), (20, 45)], [(17, 90), (30, 40), (22, 70)]])
def test_the_end_view_keeps_the_centres_and_fills_the_stated_size(teeth, shafts):
    design = check(pairs(*teeth), shafts=shafts).design
    discs = design.end_view
    assert [disc.diameter_mm for disc in discs] == [2 * (count + 2) for pair in teeth for count in pair]
    for (pinion, gear), one, other in zip(teeth, discs[::2], discs[1::2], strict=True):
        assert math.dist((one.x_mm, one.y_mm), (other.x_mm, other.y_mm)) == pytest.approx(
            pinion + gear, abs=1e-3
        )
    reach_mm = max(math.hypot(disc.x_mm, disc.y_mm) + disc.diameter_mm / 2 for disc in discs)
    assert 2 * reach_mm == pytest.approx(design.outer_diameter_mm, abs=1e-2)
    if shafts == "coaxial":
        assert (discs[0].x_mm, discs[0].y_mm) == pytest.approx((discs[-1].x_mm, discs[-1].y_mm), abs=1e-3)


def test_hubs_that_would_touch_face_apart():
    # Hubs of 9 and 13 mm on centres of 10 mm. Each gear is 16 mm long, with a face of 5.
    pair = bought("spur_pair", ["KSS0.5-16A", "KSS0.5-24A"])
    design = check(pair).design
    assert (design.length_mm, design.stages[0].details["hubs"]) == (5 + 11 + 11, "facing apart")
    assert failed(check(pair, limits={"length": 16})) == {"limits.length"}


def test_a_gear_on_a_unit_s_shaft_is_held_against_that_shaft_and_the_quote_says_so():
    asked = {"input_speed": 1450, "output_torque": 1.9, "families": ["spur_pair", "gearbox"]}
    design_id = "spur_pair:16:24:2:KSS2-16:KSSA2-24+gearbox:KBX-101"
    pull_n = 1.9 / 0.9 * 1.25 / 0.024  # through the assumed loss, with a gear's factor, at the pitch radius
    (warning,) = [each for each in built_in().quote(asked, design_id).design.warnings if "bearings" in each]
    assert f"{pull_n:.0f} N" in warning and "69 N" in warning and "a coupling" in warning
    light = built_in().design(asked | {"output_torque": 1.1}, design_id)  # 64 N
    assert not any("would put" in each for each in light.warnings)


@pytest.mark.parametrize(("ambient_c", "verdict"), [(25, "valid"), (130, "unverified"), (250, "invalid")])
def test_nylon_serves_only_where_that_is_known(ambient_c, verdict):
    pair = bought("screw_pair", ["KPN2-20R", "KSN2-20R"])
    assert check(pair, environment={"temperature": ambient_c}).verdict == verdict


@pytest.mark.parametrize(("shaft_mm", "outcome"), [(6, "fail"), (12, "unknown"), (16, "pass")])
def test_a_stated_shaft_must_carry_its_torque(shaft_mm, outcome):
    report = check(
        made("spur_pair", 30, 90, module=4), input_speed=100, output_torque=100, output_shaft=shaft_mm
    )
    torsion = rule(report, "shaft.output_torsion")
    assert torsion.outcome == outcome
    assert torsion.needed == pytest.approx(16 * 100_000 / (math.pi * shaft_mm**3) / 0.75)  # with a keyway


def test_an_unchecked_joint_never_ranks_above_a_checked_one():
    asked = {
        "ratio": {"min": 1.2, "max": 3},
        "input_shaft": 15,
        "stages": 1,
        "modules": [2],
        "sourcing": "custom",
    }
    asked |= {"teeth": {"pinion": 30, "sun": 20, "planet": {"max": 24}}}
    designs = built_in().solve(asked | {"families": ["planetary", "spur_pair"]}, limit=None).designs
    unchecked = [any("joint to the input shaft" in each for each in design.warnings) for design in designs]
    assert unchecked == sorted(unchecked) and len(set(unchecked)) == 2
    assert (
        min(d.mass_kg for d in designs[unchecked.index(True) :]) < designs[unchecked.index(True) - 1].mass_kg
    )


def test_an_internal_pair_warns_where_only_the_kinder_support_passes():
    pair, load = bought("internal_pair", ["KSS2-20", "KSI2-80"]), {"input_speed": 1450, "output_torque": 20}
    between, overhung = (check(pair, support=word, **load) for word in ("between_bearings", "overhung"))
    assert (between.verdict, between.design.warnings, overhung.verdict) == ("valid", [], "invalid")
    # The face is half the pinion's diameter, where JGMA 402-01 has 1.025 and 1.55.
    ratings = [report.design.stages[0].rating.surface_nm for report in (between, overhung)]
    assert ratings[1] / ratings[0] == pytest.approx(1.025 / 1.55)
    assert rule(check(pair, **load), "internal_pair.overhung_pinion").outcome == "warning"


def test_a_paradox_that_would_lock_at_twice_the_friction_is_no_increaser():
    stage = made("paradox", 20, 40, 100, 39, 99, planets=3, module=1)
    asked = {"families": ["paradox"], "individual_clocking": True}
    forwards = built_in().check(stage, asked, nearest=False)
    assert forwards.verdict == "valid" and rule(forwards, "efficiency.low").outcome == "warning"
    backwards = built_in().check({"stages": [stage], "increaser": True}, asked, nearest=False)
    assert 0 < backwards.design.efficiency < 0.5
    assert failed(backwards) == {"efficiency.back_driven"}


@pytest.mark.parametrize("module", ["0.5", "0.8", "1"])
def test_the_doubtful_twelve_tooth_gears_have_no_mass(module):
    asked = {"families": ["planetary"], "teeth": {"sun": 12}, "modules": [float(module)], "stages": 1}
    design = built_in().solve(asked, limit=1).designs[0]
    assert (design.mass_kg, design.stages[0].parts[0].basis) == (None, "inferred")
    assert any("doubtful" in each for each in design.warnings)


@pytest.mark.parametrize(("keyway", "share"), [(True, 0.75), (False, 1)])
def test_the_input_shaft_carries_the_torque_before_the_losses(keyway, share):
    shaft = {"diameter": 20, "keyway": keyway}
    report = check(made("spur_pair", 30, 90, module=4), input_speed=100, output_torque=90, input_shaft=shaft)
    torque_nm = 30 / report.design.efficiency
    assert rule(report, "shaft.input_torsion").needed == pytest.approx(
        16_000 * torque_nm / (math.pi * 20**3) / share
    )


def test_a_ring_in_a_chain_takes_the_room_of_its_rim():
    # KSI2-80 is 210 mm across. The next pair's gear lies within that, 40 mm from the ring's axis.
    chain = [bought("internal_pair", ["KSS2-20", "KSI2-80"]), made("spur_pair", 20, 20)]
    assert check(chain).design.outer_diameter_mm == pytest.approx(210)
