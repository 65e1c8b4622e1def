"""Requests from the field, held against the sizes of drives that were built."""

from configurators import built_in


def best(**asked):
    return built_in().solve(asked, limit=1, explain=False, recommend=False).designs[0]


def test_a_racing_wheel_hub():
    design = best(
        application="vehicle", ratio=13.67, input_speed=20000, output_torque="300 ft-lbs", life=50,
        families=["stepped_planetary"], arrangements=["planetary"], stages=1, planets=3,
        teeth={"sun": {"min": 24}},
    )  # fmt: skip
    assert design.outer_diameter_mm <= 170
    assert design.life_h >= 50


def test_a_servo_gearhead():
    asked = {"ratio": 40, "output_speed": 60, "output_torque": 37.7, "limits": {"outer_diameter": 75}}
    design = best(application="servo_axis", sourcing="custom", modules=[0.6], planets=3, **asked)
    assert [stage.family for stage in design.stages] == ["planetary", "planetary"]


def test_an_industrial_reducer_weighs_a_third_of_a_soft_one():
    asked = {"input_power": 7.5, "input_speed": 1450, "output_speed": 50, "ratio_tolerance": 1}
    # The families and modules only shorten the search.
    design = best(
        application="general", sourcing="custom", families=["helical_pair"], modules=[1.5, 2], **asked
    )
    assert len(design.stages) == 2
    assert design.efficiency > 0.94
    assert design.mass_kg < 53.6 / 3
