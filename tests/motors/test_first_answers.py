"""What comes first for real requests, and what is said beside it."""

import pytest
from configurators import built_in
from motors.rigs import check, outcome

from configurator import load_requirement
from configurator.designs.solving import assess_id
from configurator.outputs import summary
from configurator.problem.planning import Plan

ROBOT = {"application": "competition_robot", "stages": 1}


def best(**asked):
    return built_in().solve(asked, best=True, limit=5, explain=False)


def numbers(design):
    return [part.part_number for stage in design.stages for part in stage.parts]


def test_a_unit_without_a_mass_ranks_before_heavy_ones():
    result = best(application="conveyor", output_torque=250, output_speed=50, input_speed=1450, stages=1)
    # They weigh 13 kg, what nobody has listed, 21 kg and 43.5 kg.
    assert [numbers(each)[0] for each in result.designs[:4]] == [
        *("NRV-P090-30", "RCV 352-29.45", "NRV-P110-30", "NRV130-30")
    ]


def test_the_guess_at_a_mass_only_orders():
    asked = {"families": ["helical_unit"], "ratio": 29.45, "output_torque": 100, "input_speed": 1000}
    design = built_in().check("RCV 352-29.45", asked, nearest=False).design
    assessed = assess_id(Plan(built_in()._library, built_in().requirement(asked)), design.id)
    assert design.mass_kg is None
    assert assessed.costs(("bulk",))[0] / 1e9 == pytest.approx(1 + 0.05 * 100 * (1 + design.margin))


def test_a_bevel_gearhead_is_recommended_only_where_a_right_angle_is_asked_for():
    axis = {"screw_axis": {"mass": 400, "lead": 20}, "move": {"distance": 300, "time": 2}, "motor": "any"}
    axis |= {"families": ["planetary_gearhead"], "series": ["KR", "MPE"], "stages": 1}
    assert best(**axis).recommended[0].shafts == "coaxial"
    assert best(**axis, shafts="right_angle").recommended[0].shafts == "right_angle"


def test_a_stated_peak_counts_in_the_margin():
    # FX-10 carries a peak of 30 N·m.
    design = check("FX-10", output_torque=0.1, peak_torque=24, input_speed=1000).design
    assert (design.margin, design.limiting_check) == (pytest.approx(0.25), "service.peak_torque")


@pytest.mark.parametrize(("peak_nm", "expected"), [(19.5, "pass"), (20.5, "warning")])
def test_a_peak_on_the_static_strength_alone_is_said_to_be_rare(peak_nm, expected):
    asked = {"families": ["spur_pair"], "method": "iso6336", "sourcing": "custom", "materials": ["16MnCr5"]}
    asked |= {"input_speed": 1000, "output_torque": 10, "service_factor": 2, "peak_torque": peak_nm}
    report = built_in().check("spur_pair:20:60:2:16MnCr5:16MnCr5", asked, nearest=False)
    assert outcome(report, "service.peak_fatigue") == expected


def test_a_team_is_offered_gears_and_told_of_its_suppliers():
    result = best(**ROBOT, ratio=5, output_torque=10, input_speed=5000)
    assert [stage.family for stage in result.recommended[0].stages] == ["spur_pair"]
    assert any("publish no ratings" in note for note in result.notes)


def test_a_price_says_that_it_leaves_out_the_shafts():
    result = best(**ROBOT, ratio=5, makers=["WCP"], rank_by="price")
    assert result.designs[0].price == sum(part.unit_price for part in result.designs[0].stages[0].parts)
    assert summary.legend(result.designs).endswith("Prices leave out shafts and bearings.")
    assert not any("publish no ratings" in note for note in result.notes)


def test_a_dotted_key_is_no_other_spelling():
    assert load_requirement({"ratio": 5, "duty.hours_per_day": 8}).notes == ()


def test_a_motor_finds_its_gearhead_among_many():
    asked = {"output_torque": 2, "output_speed": 764, "motor": "dc", "duty": {"minutes_per_hour": 3}}
    assert best(**asked, families=["planetary_gearhead"], stages=1).recommended


def test_the_pitches_of_inch_gears_are_among_the_options():
    options = built_in().options(ROBOT | {"ratio": 3, "makers": ["WCP"]}, keys=["modules"])
    assert pytest.approx(25.4 / 20) in options.choices["modules"]
