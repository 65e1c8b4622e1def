import math
import re

import pytest
from configurators import with_prices
from hypothesis import assume, given
from hypothesis import strategies as st
from random_requirements import examples, requirements

from configurator import InputError

LOAD = {"output_torque": 20, "input_speed": 300}
STOCK_SET = "planetary:16:32:80:3:planetary:2:KSS2-16:KSSA2-32:KSI2-80"


def failures(report):
    return {check.rule: check for check in report.checks if check.outcome == "fail"}


def test_12_18_48_fails_on_involute_interference_and_names_the_least_planet(built_in):
    report = built_in.check("12/18/48")
    assert report.verdict == "invalid"
    assert list(failures(report)) == ["interference.involute"]
    assert "the least that clears it is 22 teeth" in failures(report)["interference.involute"].message
    assert [check.subject for check in report.checks if check.outcome == "warning"] == ["sun gear"]


def test_14_21_56_fails_on_spacing_and_is_offered_a_count_that_works(built_in):
    report = built_in.check({"teeth": "14/21/56", "planets": 3})
    assert failures(report)["planetary.equal_spacing"].filled == "(14 + 56) % 3 == 0"
    # 70 divides by 2, 5, 7 and 10, but five planets touch: 23 > 35 sin 36°.
    first = report.nearest[0].stages[0]
    assert (first.teeth, first.planets) == ({"sun": 14, "planet": 21, "ring": 56}, 2)
    assert "14/21/56 works with 2 planets." in report.notes
    assert [each.changes for each in report.suggestions] == [{"spacing": "unequal"}]


def test_30_23_78_is_told_that_it_needs_profile_shift(built_in):
    report = built_in.check("30/23/78")
    assert "needs profile shift" in failures(report)["planetary.coaxial"].message
    assert [each.changes for each in report.suggestions] == [{"profile_shift": True}]
    assert built_in.check("30/23/78", {"profile_shift": True}).verdict == "valid"


@pytest.mark.parametrize(
    "design",
    [
        STOCK_SET,
        {"id": STOCK_SET, "ratio": "6"},
        "KSS2-16 KSSA2-32 KSI2-80",
        "si2-80, ss2-16, ssa2-32",
        {"parts": {"Sun": "SS2-16", "planet": "KSSA2-32", "ring": "ＫＳＩ２－８０"}, "planets": "3"},
        {"teeth": [16, 32, 80], "module": "2 mm", "sourcing": "stock"},
        [{"sun": 16, "planet": 32, "ring": 80, "module": 2, "sourcing": "stock"}],
    ],
)
def test_every_way_of_naming_a_design_gives_the_same_one(built_in, design):
    report = built_in.check(design, LOAD)
    assert (report.design.id, report.verdict) == (STOCK_SET, "valid")


@pytest.mark.parametrize(
    ("design", "family", "ratio"),
    [
        ("20/40", "spur_pair", "-2"),
        ({"teeth": "30/90", "family": "internal_pair"}, "internal_pair", "3"),
        ("20/40/20/80", "stepped_planetary", "9"),
        ("32/38/108/30/100", "paradox", "475/16"),
        ({"teeth": "20/40/100", "arrangement": "Star"}, "planetary", "-5"),
        ({"teeth": "20/40/100", "increaser": True}, "planetary", "1/6"),
        ({"stages": "20/40 + 20/40/100", "planets": 4}, "spur_pair", "-12"),
    ],
)
def test_teeth_alone_are_made_to_order(built_in, design, family, ratio):
    report = built_in.check(design)
    stage = report.design.stages[0]
    assert (report.verdict, stage.family, report.design.ratio) == ("valid", family, ratio)
    assert {part.basis for part in stage.parts} == {"made_to_order"}


def test_an_open_module_is_the_least_that_carries_the_load(built_in):
    report = built_in.check({"teeth": "20/40/100", "planets": 3}, LOAD)
    module = report.design.stages[0].module
    assert any(f"module {module:g}" in note for note in report.notes)
    found = built_in.solve(
        LOAD
        | {
            "sourcing": "custom",
            "families": "planetary",
            "ratio": 6,
            "planets": 3,
            "teeth": {"sun": 20, "planet": 40},
        }
    )
    assert module == min(design.stages[0].module for design in found.designs)


def test_filled_formulas_work_out_to_their_values(built_in):
    report = built_in.check(STOCK_SET, LOAD | {"duty": {"load": "light_shock"}})
    names = {
        "min": min,
        "max": max,
        "sqrt": math.sqrt,
        "sin": math.sin,
        "pi": math.pi,
        "radians": math.radians,
    }
    plain = [w for w in report.workings if set(re.findall(r"[a-z_]{2,}", w.filled)) <= names.keys()]
    assert len(plain) > 60
    for working in plain:
        assert eval(working.filled, names) == pytest.approx(working.value, rel=1e-3), working
    order = [working.name for working in report.workings]
    assert order.index("service_factor") < order.index("corrected_output_torque_nm")
    surface = next(check for check in report.checks if check.rule == "strength.surface")
    assert surface.filled.startswith("25 <= ")  # 20 N·m × 1.25
    assert surface.margin == pytest.approx(surface.allowed / 25 - 1)
    assert (surface.is_strength, surface.source) == (True, "JGMA 402-01")


def test_every_rule_is_listed_or_said_not_to_apply(built_in):
    report = built_in.check(STOCK_SET)
    listed = {check.rule for check in report.checks}
    assert "strength.bending" in set(report.not_applicable) - listed
    own = {rule.id for rule in built_in.rules() if "planetary" in rule.families or rule.scope == "drive"}
    assert listed | set(report.not_applicable) == own


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("ratio", 7),
        ("ratio", "1/6"),
        ("stages", 2),
        ("families", ["spur_pair"]),
        ("modules", [1]),
        ("planets", [4]),
        ("arrangements", ["star"]),
        ("materials", ["MC901"]),
        ("sourcing", "custom"),
        ("teeth", {"sun": {"min": 17}}),
        ("choices", {"ring": [60]}),
    ],
)
def test_a_key_that_excludes_the_design_is_a_failed_check(built_in, key, value):
    report = built_in.check(STOCK_SET, {key: value}, nearest=False)
    assert report.verdict == "invalid"
    assert [rule.split(".")[1] for rule in failures(report)] == [key]


def test_a_stage_on_the_wrong_side_of_one_fails(built_in):
    report = built_in.check("40/20+17/68", {"ratio": 2}, nearest=False)
    assert [(check.rule, check.stage) for check in failures(report).values()] == [("requirement.ratio", 1)]


def test_defaults_hide_a_design_from_solve_but_do_not_fail_it(built_in):
    asked = {"ratio": "5/2", "families": ["planetary"]}
    report = built_in.check({"teeth": "168/42/252", "planets": 6, "module": 1.1, "material": "sus303"}, asked)
    assert report.verdict == "valid"
    assert set(report.search_changes) == {"sourcing", "planets", "modules", "teeth", "materials"}
    found = built_in.solve(asked | report.search_changes, limit=None)
    assert report.design.id in [design.id for design in found.designs]


def test_a_made_to_order_stage_beside_a_stock_one_is_valid_unless_stock_comes_first(built_in):
    design = f"internal_pair:30:60:2:S45C:S45C+{STOCK_SET}"
    assert built_in.check(design).verdict == "valid"
    assert list(failures(built_in.check(design, {"sourcing": "any"}, nearest=False))) == ["part.stock_first"]


def test_a_missing_rating_is_unknown_and_never_a_pass(built_in):
    report = built_in.check("KNB-402", {"output_torque": 50, "input_speed": 300})
    assert report.verdict == "unverified"
    assert [check.rule for check in report.checks if check.outcome == "unknown"] == ["gearbox.torque"]


def test_the_nearest_designs_of_a_chain_change_the_stage_that_fails(built_in):
    asked = LOAD | {"sourcing": "custom"}
    stages = [{"teeth": "20/40", "module": 3}, {"teeth": "20/40/100", "module": 0.5, "planets": 3}]
    report = built_in.check(stages, asked)
    assert {check.stage for check in failures(report).values()} == {2}
    assert report.nearest[0].stages[1].teeth == report.design.stages[1].teeth
    for near in report.nearest:
        assert near.stages[0].label == report.design.stages[0].label
        assert built_in.design(asked, near.id).to_confirm == []


def test_a_line_shaft_is_checked_at_each_position(built_in):
    line = {"ratio": 1, "input_speed": 600, "take_offs": [58.8] * 3}
    assert built_in.check("KNC-401+KNC-321+KNB-251", line).verdict == "valid"
    report = built_in.check("KNC-401+KNB-321+KNB-251", line)
    assert [(check.rule, check.stage) for check in failures(report).values()] == [
        ("gearbox.through_shaft", 2)
    ]
    assert [stage.parts[0].part_number for stage in report.nearest[0].stages][::2] == ["KNC-401", "KNB-251"]
    torques = [check.needed for check in report.checks if check.rule == "gearbox.torque"]
    assert torques == pytest.approx([176.4, 117.6, 58.8])


def test_a_house_rule_is_explained_like_any_other(house):
    report = house.check("20/40/100")
    check = failures(report)["house.odd_sun"]
    assert (check.filled, check.source) == ("20 % 2 == 1", "Works standard 12")
    assert [near.stages[0].teeth["sun"] % 2 for near in report.nearest] == [1, 1, 1]


@pytest.mark.parametrize(
    ("design", "message"),
    [
        ("", "no family has these"),
        ("1/2/3/4/5/6/7", "no family has these"),
        ("2/18/48", "out of range"),
        ("KSS2-16 KSSA1-32 KSI2-80", "has module 1, not 2"),
        ("KSS2-16 KSSA2-32 KSI2-81", "not in the catalog"),
        ({"teeth": "20/40", "family": "planetry"}, "Did you mean 'planetary'"),
        ({"teeth": "20/40", "family": "planetary"}, "teeth sun/planet/ring"),
        ({"teeth": "20/40/100", "modul": 3}, "Did you mean 'module'"),
        ({"teeth": "20/40/100", "planets": 2.5}, "whole number"),
        ({"teeth": "20/40/100", "module": float("nan")}, "design.module"),
        ({"teeth": {"sun": 20}}, "planet, ring are missing"),
        ({"teeth": "11/12", "family": "screw_pair"}, "no screw_pair of this size"),
        ("20/40+" * 4 + "20/40", "at most 4 stages"),
        ("spur_pair:20:40:1:KSI1-60:S45C", "cannot be the pinion"),
        ([[20, 40]], "not a stage"),
    ],
)
def test_a_design_that_cannot_be_read_is_refused_with_the_cause(built_in, design, message):
    with pytest.raises(InputError, match=message):
        built_in.check(design)


def without_hubs(design):
    return tuple(
        (stage.label, stage.ratio, *(part.material for part in stage.parts)) for stage in design.stages
    )


@examples(15)
@given(st.data())
def test_check_agrees_with_solve(data):
    shop = with_prices()  # it binds each requirement while drawing it
    asked = data.draw(requirements(stages=data.draw(st.sampled_from([1, 1, 2]))))
    result = shop.solve(asked, limit=60, explain=False, recommend=False)
    assume(result.status != "partial" and max(result.count, result.unverified_count) < 60)
    expected = {d.id: "valid" for d in result.designs} | {d.id: "unverified" for d in result.unverified}
    # A looser requirement supplies designs on both sides of the line.
    kept = ("families", "stages", "sourcing", "modules", "teeth", "materials", "profile_shift")
    looser = {key: asked[key] for key in kept if key in asked} | {"spacing": "unequal", "assembly": "axial"}
    # It may name other hubs for a design that is expected already, and that is no other design.
    listed = set(map(without_hubs, result.designs + result.unverified))
    others = [
        d.id
        for d in shop.solve(looser, limit=20, explain=False, recommend=False).designs
        if without_hubs(d) not in listed
    ]
    for design_id in [*list(expected)[:2], *list(expected)[-1:], *others[::5]]:
        report = shop.check(design_id, asked, nearest=False)
        is_searched = not report.search_changes
        assert expected.get(design_id, "invalid") == (report.verdict if is_searched else "invalid")
        assert bool(failures(report)) == (report.verdict == "invalid")
