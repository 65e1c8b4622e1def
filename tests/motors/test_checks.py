"""Each check of a motor, just within and just beyond its limit."""

import math
import re

import pytest
from configurators import built_in
from motors.rigs import CATALOG, SERVO, check, outcome, solver, steps
from ratings.asking import rule

from configurator import Configurator, InputError, load_requirement
from configurator.designs.solving import assess_id
from configurator.explain.probing.demands import lifted
from configurator.outputs.drawing import draw_svg
from configurator.outputs.plots import plots
from configurator.problem.planning import Plan
from configurator.rules.syntax import Formula

DC = {"stall_torque": 4, "free_speed": 6000}
MAINS = {"rated_power": 0.3, "rated_speed": 1432.4, "starting_torque": 1.5, "peak_torque": 5}  # 2 N·m
BRIEF = {"minutes_per_hour": 3}
CONVEYOR = {"conveyor": {"mass": 500, "speed": 0.5, "drum": 200}, "families": ["worm_unit"], "stages": 1}


def steady(torque, speed=100, **others):
    return {"output_torque": torque, "output_speed": speed, **others}


# FX-10 turns 8 N·m at its output into 1 N·m at the motor.
@pytest.mark.parametrize(
    ("rule_id", "limit", "beyond", "asked"),
    [
        ("motor.continuous", 10.4, "fail", lambda x: steady(x, motor=SERVO)),
        ("motor.continuous", 7.8, "fail", lambda x: steady(x, 400, motor=SERVO)),  # 1.3 N·m × 3000 / 4000
        ("motor.continuous", 16, "fail", lambda x: steady(x, 143, motor=MAINS)),
        # 10 s of load in 10 s + 0.4 × 75 s of cooling is half the torque.
        (
            "motor.continuous",
            32,
            "fail",
            lambda x: {"cycle": steps((x, 143, 10), (0, 0, 75)), "motor": MAINS},
        ),
        ("motor.starting", 12, "fail", lambda x: steady(x, 143, motor=MAINS)),
        ("motor.peak", 30.4, "fail", lambda x: steady(1, peak_torque=x, motor=SERVO)),
        ("motor.peak", 47.5, "fail", lambda x: {"cycle": steps((-x, 100, 1), (1, 100, 9)), "motor": SERVO}),
        # 5 s in the worst 30, and 1.2 × 1.3 N·m is allowed: 8 × 1.56 × √6.
        (
            "motor.burst",
            30.57,
            "unknown",
            lambda x: {"cycle": steps((x, 100, 5), (0, 0, 95)), "motor": SERVO},
        ),
        # A quarter of the stall torque stands for the continuous one.
        (
            "motor.burst",
            9.6,
            "unknown",
            lambda x: {"cycle": steps((x, 100, 60), (0, 0, 540)), "motor": DC, "duty": BRIEF},
        ),
        ("motor.top_speed", 500, "fail", lambda x: steady(1, x, motor=SERVO)),
        # At 4000 rpm the peak has fallen half way from 3.8 to 0.78 N·m.
        (
            "motor.torque_at_speed",
            18.32,
            "unknown",
            lambda x: {"cycle": steps((x, 400, 1), (30, 50, 1)), "motor": SERVO},
        ),
        ("motor.torque_at_speed", 8, "fail", lambda x: steady(x, 450, motor=DC)),
        ("motor.brief_run", 8, "unknown", lambda x: steady(x, motor=DC, duty=BRIEF)),
        ("motor.inertia_ratio", 0.089, "fail", lambda x: steady(1, load_inertia=x, motor=SERVO)),
        (
            "motor.inertia_ratio",
            0.029,
            "unknown",
            lambda x: steady(1, load_inertia=x, motor=SERVO | {"max_inertia_ratio": None}),
        ),
        ("motor.shaft_fits", 14, "fail", lambda x: steady(1, motor=SERVO | {"shaft": x})),
        ("motor.torque_limit", 3.75, "warning", lambda x: steady(1, motor=SERVO | {"peak_torque": x})),
        ("motor.starts", 9.9, "warning", lambda x: steady(1, 143, motor=MAINS, duty={"starts_per_hour": x})),
        (
            "motor.cooling",
            2,
            "unknown",
            lambda x: {"cycle": steps((8, 143 / x, 9), (1, 143, 1)), "motor": MAINS},
        ),
    ],
)
def test_a_limit(rule_id, limit, beyond, asked):
    outcomes = [outcome(check("FX-10", **asked(limit * share)), rule_id) for share in (0.98, 1.02)]
    assert outcomes == ["pass", beyond]


def test_a_motor_without_a_continuous_rating_is_valid_only_for_brief_runs():
    def verdict(**duty):
        return check("FX-10", **steady(0.1, motor="NEO", duty=duty)).verdict

    assert [verdict(), verdict(minutes_per_hour=3.2), verdict(minutes_per_hour=3)] == [
        *["unverified"] * 2,
        "valid",
    ]
    asked = steady(0.1, motor="dc", families=["planetary_gearhead"], series=["FX"], stages=1)
    result = solver().solve(asked, explain=False, recommend=False)
    assert (result.count, result.unverified_count) == (0, 22 * 3)
    assert lifted(solver()._library, solver().requirement(asked), ["motor"]).motor.type == "servo"


def test_the_torque_limit_is_the_units_peak_at_the_motor():
    design = check("FX-10", **steady(1, motor=DC, duty=BRIEF)).design
    assert design.motor.torque_limit_nm == pytest.approx(30 / 10 / 0.8)
    assert any("torque limit" in each and "3.75 N·m" in each for each in design.warnings)


def test_an_unknown_efficiency_leaves_a_band_of_doubt():
    def verdict(torque):
        return outcome(check("CSG-40-100-2UH", **steady(torque, 10, motor=SERVO)), "motor.continuous")

    assert list(map(verdict, (77, 79, 129, 131))) == ["pass", "unknown", "unknown", "fail"]  # 60 % to 100 %


def test_a_worm_is_started_at_its_starting_efficiency():
    report = check("NRV-P075-30", **steady(100, 47, motor="90S/4", ratio_tolerance=5))
    efficiency = solver().catalog.find("NRV-P075-30").figures["starting_efficiency"]
    assert rule(report, "motor.starting").needed == pytest.approx(100 / 30 / efficiency)


def test_each_mains_motor_turns_the_output_at_its_own_speed():
    result = built_in().solve(CONVEYOR | {"motor": "any"}, limit=None, recommend=False)
    wanted_rpm, found = 0.5 / 0.1 * 30 / math.pi, set()
    for design in result.designs:
        rpm, (stage,) = design.motor.part.figures["rated_speed_rpm"], design.stages
        assert (stage.input_speed_rpm, stage.output_speed_rpm) == pytest.approx(
            (rpm, rpm / design.exact_ratio)
        )
        assert design.ratio_error == pytest.approx(abs(wanted_rpm / stage.output_speed_rpm - 1))
        found.add((design.motor.part_number, stage.parts[0].part_number))
    for number in ("90S/4", "132MA-4"):
        motor = built_in().catalog.find(number).figures
        alone = {"input_speed": motor["rated_speed_rpm"], "application": "conveyor"} | CONVEYOR
        units = {each.stages[0].parts[0].part_number for each in built_in().solve(alone, limit=None).designs}
        assert units == {unit for own, unit in found if own == number} != set()


def test_a_named_motor_without_a_load_gives_its_rated_power():
    design = check("FX-10", motor=MAINS).design
    assert design.stages[0].output_torque_nm == pytest.approx(2 * 10 * 0.8, rel=1e-4)


def test_a_design_is_found_again_by_its_id_and_its_mass_has_the_motor():
    asked = CONVEYOR | {"motor": "any"}
    best = built_in().solve(asked, limit=1).designs[0]
    assert best.mass_kg == pytest.approx(best.stages[0].mass_kg + best.motor.part.figures["mass_kg"])
    assert built_in().design(asked, best.id).motor == best.motor
    assert built_in().check(best.id, CONVEYOR).verdict == "valid"
    lighter = built_in().solve(asked | {"limits": {"mass": best.mass_kg - 0.01}}, explain=False)
    assert best.id not in [each.id for each in lighter.designs]
    other = built_in().check(best.id, CONVEYOR | {"motor": "132MA-4"}, nearest=False)
    assert outcome(other, "requirement.motor") == "fail"


def test_the_motor_that_is_suggested_is_the_best_over_several_families():
    asked = {key: value for key, value in CONVEYOR.items() if key != "families"} | {
        "application": "conveyor",
        "stages": 1,
    }
    suggestions = built_in().solve(asked | {"motor": "63A-4"}, recommend=False).explanation.suggestions
    (motor,) = (each.changes["motor"] for each in suggestions if "motor" in each.changes)
    assert (
        motor == built_in().solve(asked | {"motor": "any"}, limit=1, best=True).designs[0].motor.part_number
    )


def test_a_weak_motor_is_named_with_the_nearest_that_works():
    report = built_in().check("80B-4 + NRV-P075-30", CONVEYOR | {"motor": "any"})
    assert outcome(report, "motor.continuous") == "fail"
    assert report.nearest[0].stages[0].parts[0].part_number == "NRV-P075-30"
    explanation = built_in().solve(CONVEYOR | {"motor": "80B-4"}).explanation
    assert {"motor", "motor.continuous"} <= {item.name for item in explanation.conflict}
    assert {key for each in explanation.suggestions for key in each.changes} == {"load_scale", "motor"}
    for each in explanation.suggestions:
        assert built_in().check(each.example, CONVEYOR | {"motor": "80B-4"} | each.changes).verdict == "valid"


def test_the_motor_is_priced_and_house_rules_reach_it(tmp_path):
    (tmp_path / "prices.csv").write_text(
        "part,unit_price,currency\nFX-10,100,EUR\nR88M-G75030,250,EUR\nR88M-G40030,300,EUR\n"
    )
    (tmp_path / "house.yaml").write_text("- {id: house.small, require: motor_part.rated_power_kw <= 0.75}")
    house = Configurator(rules=tmp_path / "house.yaml", catalogs=[CATALOG, tmp_path / "prices.csv"])
    asked = steady(
        8, motor="servo", families=["planetary_gearhead"], series=["FX"], ratio=10, rank_by="price"
    )
    result = house.solve(asked, recommend=False)
    assert [(each.motor.part_number, each.price) for each in result.designs] == [
        ("R88M-G75030", 350), ("R88M-G40030", 400), ("R88M-GP40030", None),
    ]  # fmt: skip
    assert house.quote(asked).total == 350


@pytest.mark.parametrize(
    ("asked", "words"),
    [
        (steady(1, motor="R88M-G4003"), "Did you mean 'R88M-G40030'"),
        (steady(1, motor="1.5 kW"), "give input_power"),
        (steady(1, motor="TQ 060 1_4"), "no motor"),
        (steady(1, motor={"rated_torque": 2}), "needs its speed"),
        (steady(1, motor={"stall_torque": 2}), "stall_torque and free_speed"),
        (steady(1, motor={"poles": 12}), "It has 2, 4, 6, 8 poles"),
        (steady(1, motor={"part": "any", "inertia": 1}), "asks for any"),
        (steady(1, motor="90L-4", input_speed=3000), "the motor sets the speed"),
        ({"output_speed": 50, "motor": "any"}, "needs a load"),
        ({"output_torque": 50, "ratio": 20, "motor": "any"}, "needs the output speed"),
    ],
)
def test_a_motor_that_cannot_be_used_is_refused_with_a_remedy(asked, words):
    with pytest.raises(InputError, match=re.escape(words)):
        built_in().requirement(asked)


def test_the_plots_and_the_drawing_show_the_motor():
    report = check("FX-10", cycle=steps((16, 0, 1, 300), (-8, 300, 1, 0)), motor=SERVO | {"part": "M<1>"})
    cycle, envelope = plots(report.load, report.design)
    assert "Up to 16\xa0N·m and 300\xa0rpm, over 2 s." in cycle.svg
    # The axes end at 5000 rpm and 4 N·m, and 16 N·m takes 2.01 N·m with the rotor's share.
    assert f'<circle cx="{54 + 410 * 3 // 5}" cy="{round(26 + 190 * (1 - 2.013 / 4))}"' in envelope.svg
    assert "M&lt;1&gt;" in draw_svg(report.design)
    assert "lbf·in" in plots(report.load, report.design, units="inch")[1].svg
    steady_load = check("FX-10", **steady(1))
    assert plots(steady_load.load, steady_load.design) == []


def test_a_table_of_motors_joins_the_catalog_and_one_with_other_columns_keeps_its_kind(tmp_path):
    (tmp_path / "ours.csv").write_text(
        "part,kind,motor_type,rated_power (W),rated_speed_rpm,colour\nFX-M,motor,induction,900,1432,red"
    )
    (tmp_path / "other.csv").write_text("part,kind,watts\nFX-N,motor,900")
    assert Configurator(catalogs=tmp_path / "ours.csv").requirement({"motor": "FX-M"}).input_power == 0.9
    with pytest.raises(InputError, match="a column motor_type"):
        Configurator(catalogs=tmp_path / "other.csv").requirement(steady(1, motor="any"))


def test_a_stated_speed_takes_the_motors_within_15_percent():
    assert built_in().requirement(
        steady(1, 1240, motor="90L-4") | {"input_speed": 1240}
    )  # it runs at 1413 rpm
    with pytest.raises(InputError, match="runs near 1220 rpm"):
        built_in().requirement(steady(1, 1220, motor="90L-4") | {"input_speed": 1220})


@pytest.mark.parametrize(
    ("points", "limit", "asked"),
    [
        ([0, 1], 0.9 * 10.4, lambda x: steady(x, motor=SERVO)),
        ([0, 1], 0.9 * 30.4, lambda x: steady(1, peak_torque=x, motor=SERVO)),
        ([1, 0], 0.6 * 16, lambda x: steady(x, 143, motor=MAINS)),
        ([0, 2], 8 * 4.201 * (40 - 1.782) / (216.269 - 1.782), lambda x: steady(x, motor="NEO", duty=BRIEF)),
    ],
)
def test_a_motor_that_is_nearly_spent_or_far_too_large_counts_against_a_recommendation(points, limit, asked):
    def reservations(load):
        plan = Plan(solver()._library, load_requirement(asked(load) | {"families": ["planetary_gearhead"]}))
        number = plan.motors.parts[0].number
        design = assess_id(plan, f"planetary_gearhead:FX-10:motor={number}")
        model = design.stages[0].model
        return design.points[0].value(model.motor.scope.node(Formula("reservations", model.family.place)))

    assert [reservations(limit * share) for share in (0.98, 1.02)] == points


def test_too_fast_a_motor_fails_its_own_check_and_not_the_ratio():
    report = check("FX-10", **steady(1, 600, motor=SERVO, ratio={"min": 5, "max": 20}))
    assert [each.rule for each in report.checks if each.outcome == "fail"] == ["motor.top_speed"]


def steel(outer_mm, face_mm, inner_mm=0):
    """The inertia of a disc or a ring."""
    return 7850 * math.pi / 32 * (outer_mm**4 - inner_mm**4) * face_mm / 1e15


PLANETS = "planetary:20:40:100:3:{}:1.5:KSSA1.5-20:KSSA1.5-40:KSI1.5-100"
SUN, PLANET, RING = steel(30, 15), steel(60, 15), steel(190, 15, 150)


@pytest.mark.parametrize(
    ("design", "exact_kgm2", "most_share"),
    [
        ("spur_pair:24:120:1:KSSA1-24:KSSA1-120", steel(24, 10) + steel(120, 10) / 25, 1.05),
        ("internal_pair:20:100:1.5:KSSA1.5-20:KSI1.5-100", SUN + RING / 25, 1.05),
        (PLANETS.format("star"), SUN + 3 * PLANET / 4 + RING / 25, 1.05),
        # A planet rolls on the held ring at a quarter of the sun's speed. The estimate is for a third more.
        (PLANETS.format("planetary"), SUN + 3 * (3 * PLANET) / 16, 1.35),
    ],
)
def test_loose_gears_count_in_the_inertia_that_a_motor_drives(design, exact_kgm2, most_share):
    asked = steady(1, motor=SERVO, load_inertia=1e-9, families=[design.partition(":")[0]])
    found = built_in().check(f"{design}:motor=own", asked, nearest=False).design
    assert 0.95 < found.motor.driven_inertia_kgm2 / exact_kgm2 < most_share  # less the bores
