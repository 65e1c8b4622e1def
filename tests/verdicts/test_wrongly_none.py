"""Requests that have an answer, which a default or a shortcut could hide."""

import itertools
from fractions import Fraction

import pytest
from configurators import built_in
from ratings.asking import check, made, rule

from configurator import Configurator, load_requirement

LATHE_TEETH = (20, 30, 35, 40, 45, 50, 55, 57, 60, 65, 80)
FAST_PAIR = {
    "ratio": 4,
    "ratio_tolerance": 0,
    "input_speed": 9000,
    "output_torque": 3,
    "families": ["spur_pair"],
    "stages": 1,
    "modules": [1],
    "teeth": {"pinion": {"min": 20, "max": 30}},
}


def with_table(folder, text):
    (folder / "fictional.csv").write_text(text, encoding="utf-8")
    return Configurator(catalogs=folder)


def teeth_of(design):
    return tuple(count for stage in design.stages for count in stage.teeth.values())


def test_change_gears_may_reduce_and_then_increase(tmp_path):
    rows = "".join(f"CG{teeth},spur_gear,Lathe,1,{teeth}\n" for teeth in LATHE_TEETH)
    lathe = with_table(tmp_path, "part,kind,maker,module,teeth\n" + rows)
    target = Fraction("1.5875") / Fraction("1.5")
    asked = {
        "ratio": str(target),
        "ratio_tolerance": 0.2,
        "stages": 2,
        "families": ["spur_pair"],
        "makers": "Lathe",
    }
    pairs = [Fraction(driven, driver) for driver, driven in itertools.product(LATHE_TEETH, repeat=2)]
    expected = [a * b for a, b in itertools.product(pairs, repeat=2) if abs(a * b / target - 1) <= 0.002]
    result = lathe.solve(asked | {"mixed_stages": True, "rank_by": "ratio_error"}, limit=None)
    assert sorted(design.exact_ratio for design in result.designs) == sorted(expected)
    assert (40, 50, 55, 65) in map(teeth_of, result.designs)
    assert {"mixed_stages": True} in [each.changes for each in lathe.solve(asked).explanation.suggestions]


def test_the_default_grade_is_named_where_it_is_the_obstacle():
    # 20 teeth of module 1 at 9000 rpm run at 9.4 m/s. N8 allows 8, and N7 12.
    asked = load_requirement(FAST_PAIR | {"sourcing": "custom", "output_torque": 1})
    explanation = built_in().solve(asked).explanation
    assert "made_to_order.grade" in [item.name for item in explanation.conflict]
    (finer,) = [each for each in explanation.suggestions if "made_to_order" in each.changes]
    assert finer.changes["made_to_order"] == {"grade": "N7"}
    assert built_in().solve(asked.changed(finer.changes)).count


def test_any_sourcing_loses_no_size_that_stock_or_custom_has():
    asked = FAST_PAIR | {"made_to_order": {"grade": "N5"}}
    found = {
        sourcing: set(map(teeth_of, built_in().solve(asked | {"sourcing": sourcing}, explain=False).designs))
        for sourcing in ("stock", "custom", "any")
    }
    assert found["custom"] and found["any"] == found["stock"] | found["custom"]


def test_a_gear_that_would_fail_in_the_best_steel_is_not_left_to_confirm():
    nylon = {"family": "spur_pair", "parts": ["KPS1-20", "KPS1-40"]}
    assert rule(check(nylon, input_speed=100, output_torque=271), "strength.best_steel").outcome == "fail"
    assert check(nylon, input_speed=100, output_torque=0.5).verdict == "unverified"


def test_the_likeliest_unverified_unit_comes_first_and_not_the_lightest():
    asked = {"ratio": 1, "input_speed": 300, "output_torque": 150, "families": ["gearbox"], "stages": 1}
    unverified = built_in().solve(asked, explain=False).unverified
    inertias = [design.stages[0].details["inertia_kgm2"] for design in unverified]
    assert inertias[0] > 10 * inertias[-1]


def test_a_price_limit_counts_a_part_over_all_its_roles(tmp_path):
    # Sun and three planets are four of one gear, which reach the break: 4 × 5 + 100.
    shop = with_table(tmp_path, "part,min_quantity,price (EUR)\nKSS1-30,1,20\nKSS1-30,4,5\nKSI1-60,1,100\n")
    asked = {
        "families": ["spur_pair"],
        "ratio": 1,
        "ratio_tolerance": 0,
        "stages": 2,
        "limits": {"price": 20},
    }
    (design,) = shop.solve(asked | {"teeth": {"pinion": 30}, "modules": [1]}).designs
    assert design.price == shop.quote(asked, design).total == 4 * 5


def test_the_lower_of_two_makers_limits_holds(tmp_path):
    rows = "FX-23,spur_gear,7,23,70,8,S45C,10\nFX-46,spur_gear,7,46,70,8,S45C,100\n"
    shop = with_table(tmp_path, "part,kind,module,teeth,face_width_mm,grade,material,max_torque_nm\n" + rows)
    report = check(
        {"family": "spur_pair", "parts": ["FX-23", "FX-46"]}, shop, input_speed=100, output_torque=5
    )
    assert rule(report, "strength.makers_limit").allowed == 2 * 10


def test_a_quote_names_the_design_that_is_priced_at_its_quantity(tmp_path):
    shop = with_table(
        tmp_path, "part,min_quantity,price (EUR)\nKSS1-20,10,10\nKSS1-40,10,20\nKSI1-100,10,100\n"
    )
    asked = {
        "ratio": 6,
        "input_speed": 100,
        "output_torque": 2,
        "families": ["planetary"],
        "rank_by": "price",
    }
    quote = shop.quote(asked, quantity=50)
    assert quote.total is None
    assert "170 EUR" in quote.notes[0] and "KSS1-20:KSS1-40:KSI1-100" in quote.notes[0]  # 10 + 3 × 20 + 100


def test_ratio_error_in_a_range_is_measured_from_its_middle():
    asked = {"ratio": {"min": 2, "max": 4}, "rank_by": "ratio_error", "families": ["spur_pair"], "stages": 1}
    assert built_in().solve(asked, limit=1).designs[0].ratio == "-3"


def test_the_nearest_designs_keep_about_the_same_ratio():
    asked = {"families": ["spur_pair", "planetary"], "output_torque": 5.2, "input_speed": 7000}
    nearest = built_in().check(made("spur_pair", 17, 45, module=1.5), asked).nearest
    assert nearest and all(abs(each.exact_ratio) == pytest.approx(45 / 17, rel=0.15) for each in nearest)


def test_a_message_never_counts_unknown_teeth():
    message = rule(check(made("internal_pair", 17, 30)), "interference.involute").message
    assert "unknown" not in message and "30" in message


def test_balance_is_not_claimed_of_planets_that_cannot_be_spaced_equally():
    report = check(made("planetary", 8, 14, 36, planets=3, arrangement="planetary"))
    assert "planetary.balanced" in report.not_applicable
