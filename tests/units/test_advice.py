"""Applications, and the designs that are recommended."""

import json

import pytest
from configurators import built_in

from configurator import Configurator, InputError
from configurator.batch import run_batch
from configurator.batch.report import batch_csv
from configurator.outputs.calculation_sheet import calculation_sheet
from configurator.outputs.drawing import draw_svg

MOTOR = {"input_power": 1.5, "input_speed": 1450, "output_speed": 50}
CONVEYOR = MOTOR | {"application": "conveyor"}


def numbers(design):
    return [part.part_number for stage in design.stages for part in stage.parts]


def with_rules(folder, text):
    (folder / "house.yaml").write_text(text, encoding="utf-8")
    return Configurator(rules=folder)


def test_a_plain_request_is_recommended_a_unit_whose_id_works_everywhere():
    first = built_in().recommend(MOTOR)[0]
    assert numbers(first) == ["RCV 302-29.45"] and "1.6% off" in first.reason  # outside the usual 1 %
    report = built_in().check(first.id, MOTOR)
    assert (report.verdict, report.search_changes) == ("valid", {"application": "general"})
    assert "RCV" in draw_svg(built_in().design(MOTOR, first.id))
    assert first.reason in calculation_sheet(report, built_in().requirement(MOTOR), recommended=[first])
    quote = built_in().quote(MOTOR, "recommended")
    assert quote.lines[0].part_number == "RCV 302-29.45" and built_in().recheck(quote).holds
    assert any("Varmec, undated" in note and "confirmed" in note for note in quote.notes)


def test_recommending_changes_neither_the_count_nor_the_designs():
    asked = {"ratio": 6, "input_speed": 1450, "output_torque": 20, "stages": 1}
    advised, plain = (built_in().solve(asked, recommend=flag) for flag in (True, False))
    assert (advised.count, advised.designs) == (plain.count, plain.designs)
    assert advised.recommended[0].stages[0].is_unit and not any(d.stages[0].is_unit for d in plain.designs)
    assert all(built_in().check(design, asked).verdict == "valid" for design in advised.recommended)


def test_a_stated_tolerance_binds_the_recommendation():
    asked = MOTOR | {"ratio_tolerance": 1, "stages": 1}
    assert built_in().recommend(asked) == []
    assert built_in().check("helical_unit:RCV%20302-29.45", asked, nearest=False).verdict == "invalid"


def test_whoever_states_teeth_is_recommended_gears():
    first = built_in().recommend({"ratio": 6, "teeth": {"sun": 20}, "stages": 1})[0]
    assert not first.stages[0].is_unit


def test_the_conveyor_s_units_at_a_service_factor_of_one():
    # At 1450 rpm: 276 of 290 N·m; 228 of 238 N·m; and 222 of 154 N·m.
    result = built_in().solve(CONVEYOR | {"service_factor": 1, "stages": 1})
    found = {numbers(design)[0] for design in result.designs}
    assert {"RCV 302-29.45", "NRV-P075-30"} <= found and "NRV-P063-30" not in found
    assert any("constant input power" in note for note in result.notes)


def test_a_servo_axis_gets_a_gearhead_of_60_mm():
    asked = {"application": "servo_axis", "output_torque": 37.7, "output_speed": 60, "ratio": 40}
    first = built_in().recommend(asked)[0]
    assert (numbers(first), first.outer_diameter_mm) == (["PLE 60-40"], 60)


def test_a_slow_mixer_gets_two_units():
    asked = {"application": "mixer", "output_torque": 605, "output_speed": 1.45, "input_speed": 1450}
    first = built_in().recommend(asked | {"shafts": "right_angle"})[0]
    assert [stage.is_unit for stage in first.stages] == [True, True] and first.shafts == "right_angle"


def test_buying_building_and_making_are_each_shown():
    asked = {"application": "conveyor", "ratio": 5, "output_torque": 18, "input_speed": 1450, "stages": 1}
    designs = built_in().solve(asked | {"sourcing": "any", "modules": [2]}, limit=1).recommended
    ways = {"buy" if d.stages[0].is_unit else "make" if None in numbers(d) else "stock" for d in designs}
    assert ways == {"buy", "stock", "make"} and designs[0].stages[0].is_unit
    assert all("against" in design.reason for design in designs[1:])


def test_simplicity_puts_fewer_things_first_then_the_lighter_then_the_less_oversized():
    designs = built_in().solve(CONVEYOR | {"stages": {"min": 1, "max": 2}}, limit=30).designs
    singles = [design for design in designs if len(design.stages) == 1]
    assert designs[: len(singles)] == singles and len(singles) < len(designs)
    for has_mass in (True, False):
        own = [design for design in singles if (design.mass_kg is not None) == has_mass]
        assert own and own == sorted(own, key=lambda design: (design.mass_kg or 0, design.margin))


def test_every_default_is_listed_and_each_can_be_overridden():
    result = built_in().solve(CONVEYOR | {"stages": 1, "duty": {"hours_per_day": 16}}, limit=1)
    listed = {each.key: each for each in result.defaults}
    assert "stages" not in listed and listed["duty.load"].value == "light_shock"
    assert listed["ratio_tolerance"].source is None and any("own judgement" in note for note in result.notes)
    assert result.load.service_factor == 1.5  # light shock, over 10 hours a day
    calm = built_in().solve(CONVEYOR | {"stages": 1, "duty": {"load": "uniform"}}, limit=1)
    assert calm.load.service_factor == 1
    json.dumps(result.to_dict())


def test_defaults_follow_a_changed_requirement_and_are_not_saved_with_it():
    asked = built_in().requirement(CONVEYOR)
    assert "families" not in asked.to_dict() and asked.changed({"input_power": 2}).families == asked.families
    assert asked.changed({"application": None}).families is None
    assert "strain_wave" in built_in().requirement(asked.changed({"application": "robot_joint"})).families


def test_what_nobody_builds_is_left_out_unless_asked():
    asked = {"application": "general", "ratio": 12, "stages": 1, "makers": "KHK", "shafts": "coaxial"}
    result = built_in().solve(asked)
    assert result.count == 0 and {"joined_planets": True} in [
        each.changes for each in result.explanation.suggestions
    ]
    assert built_in().solve(asked | {"families": ["stepped_planetary"]}).count
    filled = "spur_pair:20:20:2:KSS2-20:KSS2-20+spur_pair:20:40:2:KSS2-20:KSSA2-40"
    verdicts = [
        built_in().check(filled, {"application": "general", **keys}, nearest=False).verdict
        for keys in ({}, {"direction": "same"}, {"stages": 2})
    ]
    assert verdicts == ["invalid", "valid", "valid"]
    twice = f"{filled.partition('+')[0]}+{filled}"
    reversing = {"application": "general", "direction": "reversed"}
    assert built_in().check(twice, reversing, nearest=False).verdict == "invalid"
    paradox = {"teeth": "20/40/100/39/99", "planets": 3}
    loaded = {"application": "general", "input_speed": 100, "output_torque": 1, "individual_clocking": True}
    failed = [c.rule for c in built_in().check(paradox, loaded, nearest=False).checks if c.outcome == "fail"]
    assert failed == ["paradox.lossy"]


def test_a_hoist_always_needs_a_brake():
    first = built_in().recommend(MOTOR | {"application": "hoist"})[0]
    assert any("needs a brake" in warning for warning in first.warnings)


def test_a_maker_that_cannot_serve_is_named_and_another_suggested():
    explanation = built_in().solve(CONVEYOR | {"makers": ["NORD"], "stages": 1, "input_power": 4}).explanation
    assert "only parts from NORD" in [item.text for item in explanation.conflict]
    assert any("makers" in each.changes for each in explanation.suggestions)


@pytest.mark.parametrize(
    ("key", "value", "nearest"),
    [("application", "conveyer", "conveyor"), ("makers", "Nort", "NORD"), ("series", "PLF", "PL")],
)
def test_a_misspelt_name_gets_the_nearest(key, value, nearest):
    with pytest.raises(InputError, match=f"{key}.*'{value}'.*{nearest}"):
        built_in().solve({"ratio": 10, key: value})


@pytest.mark.parametrize("name", built_in().names_for("application"))
def test_every_application_answers_an_everyday_request(name):
    asked = {
        "application": name,
        "ratio": 5,
        "input_speed": 600,
        "output_torque": 3,
        "stages": 1,
        "modules": [1, 2],
    }
    assert built_in().check(built_in().recommend(asked)[0], asked).verdict == "valid"


def test_a_user_adds_an_application(tmp_path):
    shop = with_rules(
        tmp_path,
        "application: auger\nlike: conveyor\n"
        "defaults:\n  service_factor: {value: 2, source: Works standard 3}",
    )
    result = shop.solve(MOTOR | {"application": "auger", "stages": 1}, limit=1)
    assert result.load.service_factor == 2 and result.ranking.by == "simplicity"
    assert any("from Works standard 3: service_factor: 2" in note for note in result.notes)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("defaults:\n  tolerance: {value: 2}", "line 3.*no requirement key"),
        ("defaults:\n  rank_by: {value: colour}", "line 3.*colour"),
        ("defaults:\n  families: {value: [wurm_unit]}", "line 3.*worm_unit"),
        ("like: conveyer", "line 2.*conveyor"),
    ],
)
def test_a_mistake_in_an_application_names_its_line(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        with_rules(tmp_path, f"application: auger\n{text}")


def test_a_batch_shows_the_recommendation_and_its_reason(tmp_path):
    sheet = tmp_path / "enquiries.csv"
    sheet.write_text(
        "application,power,input_speed,output_speed,stages\nconveyor,1.5,1450,50,1\n", encoding="utf-8"
    )
    batch = run_batch(sheet, jobs=1)
    (answer,) = batch.answers
    assert answer.design == answer.recommended[0] and answer.design.reason in batch_csv(batch)


def test_a_line_shaft_takes_an_application_s_duty():
    line = {"application": "conveyor", "ratio": 1, "input_speed": 600, "take_offs": [20, 20]}
    result = built_in().solve(line)
    assert result.load.service_factor == 1.25 and result.recommended[0].id == result.designs[0].id
    assert [each.key for each in result.defaults].count("duty.load") == 1
    assert built_in().check(result.recommended[0], line).verdict == "valid"


def test_a_peak_that_nothing_carries_is_named_with_its_unit():
    asked = {
        "families": ["planetary_gearhead"],
        "series": "MPE",
        "stages": 1,
        "peak_torque": 9000,
        "input_speed": 100,
    }
    conflict = built_in().solve(asked).explanation.conflict
    assert "a peak of 9000 N·m" in [item.text for item in conflict]


def test_a_plain_request_for_any_sourcing_gets_ids_that_it_accepts():
    asked = {"ratio": 5, "input_speed": 1450, "output_torque": 100, "sourcing": "any", "stages": 1}
    designs = built_in().recommend(asked)
    assert designs[0].stages[0].is_unit and any(None in numbers(design) for design in designs)
    for design in designs:
        assert (
            built_in().check(design, asked).design.margin
            == built_in().design(asked, design).margin
            == design.margin
        )


def test_every_family_binds_under_an_application_with_any_sourcing():
    asked = {
        "application": "general",
        "sourcing": "any",
        "input_speed": 100,
        "output_torque": 5,
        "peak_torque": 9,
    }
    assert built_in().check("NRV-P075-30", asked | {"life": 100}).verdict == "unverified"
