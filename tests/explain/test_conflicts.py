import json
import threading

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from random_requirements import examples

from configurator import Configurator, load_requirement
from configurator.designs.search import run_search
from configurator.engines.interface import Control, Goal
from configurator.explain.infeasibility.hitting import smallest_hitting_set
from configurator.problem.planning import Plan

HEAVY = {"ratio": 6, "output_torque": 5000, "input_speed": 1450, "stages": 1}
ONE_SET = {"families": ["planetary"], "sourcing": "custom", "stages": 1, "modules": [1]}


def names(explanation):
    return {item.name for item in explanation.conflict}


def changes(explanation):
    return [suggestion.changes for suggestion in explanation.suggestions]


def assert_suggestions_work(configurator, asked, explanation):
    for suggestion in explanation.suggestions:
        changed = load_requirement(asked).changed(json.loads(json.dumps(suggestion.changes)))
        assert configurator.design(changed, suggestion.example).to_confirm == [], suggestion


def test_cp_sat_picks_the_fewest_and_then_the_first():
    groups = [{"a", "b"}, {"a", "c"}, {"b", "d"}, {"c", "e"}]
    assert smallest_hitting_set(groups, "adebc") == {"b", "c"}
    assert smallest_hitting_set([{"x", "y"}], "yx") == {"y"}


def test_5000_nm_is_told_the_most_that_stock_parts_carry_and_what_limits_them(built_in):
    explanation = built_in.solve(HEAVY).explanation
    assert explanation.minimal
    assert {"output_torque", "sourcing"} <= names(explanation)
    first = explanation.suggestions[0]
    # The full list under a light load gives every design's rating.
    designs = built_in.solve(HEAVY | {"output_torque": 0.01}, limit=None).designs
    strongest = max(designs, key=lambda design: design.stages[0].rating.allowable_nm)
    most_nm = strongest.stages[0].rating.allowable_nm
    assert 0.99 * most_nm <= first.changes["output_torque"] <= most_nm
    assert "the most that stock parts carry" in first.text
    assert strongest.limiting_check in first.text
    assert built_in.solve(HEAVY | first.changes).count > 0


def test_the_nearest_ratios_lie_on_both_sides(built_in):
    asked = {"families": ["planetary"], "stages": 1, "ratio": 4.5}
    ratios = {abs(d.exact_ratio) for d in built_in.solve(asked | {"ratio": None}, limit=None).designs}
    expected = {max(r for r in ratios if r < 4.5), min(r for r in ratios if r > 4.5)}
    offered = changes(built_in.solve(asked).explanation)
    assert {load_requirement(each).ratio for each in offered if "ratio" in each} == expected
    assert {"sourcing": "any"} in offered


def test_one_more_stage_is_offered(built_in):
    explanation = built_in.solve({"families": ["planetary"], "stages": 1, "ratio": 36}).explanation
    assert {"stages": 2} in changes(explanation)


@pytest.mark.parametrize(("limit", "figure"), [("outer_diameter", "outer_diameter_mm"), ("mass", "mass_kg")])
def test_a_limit_is_told_what_is_needed(built_in, limit, figure):
    free = ONE_SET | {"modules": [1, 2], "ratio": 6, "output_torque": 20, "input_speed": 300}
    designs = built_in.solve(free | {"limits": {limit: 1000}}, limit=None).designs
    least = min(getattr(design, figure) for design in designs)
    explanation = built_in.solve(free | {"limits": {limit: least * 0.9, "efficiency": 0.5}}).explanation
    offered = next(each["limits"] for each in changes(explanation) if "limits" in each)
    assert least <= offered[limit] <= least * 1.01
    assert offered["efficiency"] == "50%"
    assert "limits.efficiency" not in names(explanation)


def test_a_centre_distance_is_offered_the_next_that_exists(built_in):
    # At 2:1 and module 1, the shafts are a multiple of 1.5 mm apart.
    asked = ONE_SET | {"families": ["spur_pair"], "ratio": 2, "ratio_tolerance": 0, "centre_distance": 33.4}
    assert {"centre_distance": 33} in changes(built_in.solve(asked).explanation)


def test_a_limit_that_cannot_be_confirmed_is_said_to_lack_a_figure(built_in):
    # KSS2-16 has a hub of unknown length, and no twin without one.
    asked = {"families": ["planetary"], "stages": 1, "ratio": 6, "modules": [2], "limits": {"length": 900}}
    asked["teeth"] = {"sun": 16}
    explanation = built_in.solve(asked).explanation
    assert "limits.length" in names(explanation)
    assert "lacks a figure" in explanation.summary


def test_pinned_teeth_are_offered_other_planets_and_unequal_spacing(built_in):
    asked = ONE_SET | {"teeth": {"sun": 14, "planet": 21, "ring": 56}}
    explanation = built_in.solve(asked).explanation
    assert {"planetary.equal_spacing", "planets"} <= names(explanation)
    assert {"planets": [2]} in changes(explanation)
    assert {"spacing": "unequal"} in changes(explanation)
    assert_suggestions_work(built_in, asked, explanation)


def test_pinned_teeth_that_make_no_set_are_offered_profile_shift(built_in):
    asked = ONE_SET | {"teeth": {"sun": 30, "planet": 23, "ring": 78}}
    explanation = built_in.solve(asked).explanation
    assert {"planetary.coaxial", "teeth.sun", "teeth.planet", "teeth.ring"} <= names(explanation)
    assert {"profile_shift": True} in changes(explanation)
    assert {
        "teeth": {"sun": {"min": 30, "max": 30}, "planet": 24, "ring": {"min": 78, "max": 78}}
    } in changes(explanation)
    assert_suggestions_work(built_in, asked, explanation)


def test_too_high_a_speed_is_named_and_lowered(built_in):
    asked = {"families": ["spur_pair"], "stages": 1, "ratio": 2, "input_speed": 90_000}
    explanation = built_in.solve(asked).explanation
    assert "speed.pitch_line" in names(explanation)
    assert "90000 rpm" in explanation.summary
    assert any(each.get("input_speed", 1e9) < 90_000 for each in changes(explanation))
    assert_suggestions_work(built_in, asked, explanation)


def test_two_separate_conflicts_get_one_joint_change(built_in):
    asked = HEAVY | {"families": ["planetary"], "limits": {"outer_diameter": 5}}
    explanation = built_in.solve(asked).explanation
    assert [set(each) for each in changes(explanation)] == [{"output_torque", "limits"}]
    assert_suggestions_work(built_in, asked, explanation)


def test_a_line_shaft_names_the_position_that_fails(built_in):
    asked = {"ratio": 1, "input_speed": 600, "take_offs": [{"name": "mixer", "torque": 100}, 100, 50]}
    explanation = built_in.solve(asked).explanation
    assert "mixer" in explanation.summary
    assert names(explanation) == {"take_offs", "gearbox.torque"}
    # 176.4 N·m is the most that any unit is known to pass on.
    assert 170 < sum(each["torque"] for each in changes(explanation)[0]["take_offs"]) <= 176.4
    assert_suggestions_work(built_in, asked, explanation)


def test_a_house_rule_takes_part_in_a_conflict(house):
    explanation = house.solve(ONE_SET | {"teeth": {"sun": 20}}).explanation
    assert [item.name for item in explanation.conflict if item.kind == "rule"] == ["house.odd_sun"]
    assert "teeth.sun" in names(explanation)
    assert {each["teeth"]["sun"] for each in changes(explanation) if "teeth" in each} <= {19, 21}


def test_the_explanation_does_not_depend_on_what_is_cached(built_in):
    asked = HEAVY | {"families": ["planetary", "spur_pair"], "output_torque": 900}
    assert (
        Configurator().solve(asked).explanation
        == built_in.solve(asked).explanation
        == built_in.solve(asked).explanation
    )


def test_a_cancelled_explanation_does_not_claim_to_be_minimal(built_in):
    from configurator.explain.infeasibility import explained

    cancel, result = threading.Event(), built_in.solve(HEAVY, explain=False)
    assert result.explanation is None
    cancel.set()
    explanation = explained(
        built_in._library, load_requirement(HEAVY), result, Control(cancel=cancel)
    ).explanation
    assert not explanation.minimal
    assert names(explanation) == {"output_torque", "ratio", "stages", "sourcing", "*"}


def has_design(configurator, asked, items):
    """Whether anything is valid under these items alone. It shares no code with the conflict finder."""
    library = configurator._library
    kept = {key: value for key, value in asked.items() if key in items or key == "input_speed"}
    for section in ("limits", "teeth"):
        own = {name: value for name, value in asked.get(section, {}).items() if f"{section}.{name}" in items}
        kept |= {section: own} if own else {}
    kept["sourcing"] = "stock" if "sourcing" in items else "any"
    enforced = {*items, *(item.split(".")[0] for item in items if item.startswith("limits."))}
    waived = frozenset(
        key
        for key, rule in library.book.rules.items()
        if key not in items and not rule.spec.structural and rule.spec.enforces not in enforced
    )
    plan = Plan(library, load_requirement(kept), waived=waived)
    for stages in plan.stage_counts:  # family by family, as one design is enough
        for family in (
            [[each.name] for each in sorted(plan.families, key=lambda f: len(f.variables))]
            if stages == 1
            else [asked.get("families") if "families" in items else None]
        ):
            own = Plan(
                library, plan.requirement.changed({"stages": stages, "families": family}), waived=waived
            )
            outcome = run_search(
                own, "sweep", Goal(1, count=False, unverified=False, any_will_do=True), Control()
            )
            if outcome.count:
                return True
            assert outcome.is_complete
    return False


def maybe(*values):
    return st.sampled_from([None] * len(values) + list(values))


STOCK_REQUESTS = st.fixed_dictionaries(
    {
        "families": st.lists(
            st.sampled_from(["planetary", "spur_pair", "internal_pair", "screw_pair"]),
            min_size=1,
            max_size=2,
            unique=True,
        ),
        "stages": st.sampled_from([1, 1, 1, 2]),
        "ratio": st.sampled_from([1.5, 2, 3, 4.5, 5, 6, 9, 30]),
        "input_speed": st.sampled_from([100, 1450]),
        "output_torque": maybe(2, 30, 400),
        "shafts": maybe("coaxial", "parallel"),
        "direction": maybe("same"),
        "modules": maybe([1], [2, 3]),
        "teeth": maybe({"sun": {"min": 25}}, {"pinion": 20}),
        "limits": maybe({"mass": 0.4}, {"outer_diameter": 80}, {"efficiency": 0.985}),
    }
).map(lambda asked: {key: value for key, value in asked.items() if value is not None})


@examples(9)
@given(STOCK_REQUESTS)
def test_a_conflict_is_infeasible_and_minimal_and_its_suggestions_work(built_in, asked):
    explanation = built_in.solve(asked).explanation
    assume(explanation is not None)
    assert_suggestions_work(built_in, asked, explanation)
    assert all(set(each) <= set(type(load_requirement({})).model_fields) for each in changes(explanation))
    assume(explanation.minimal and "planets" not in names(explanation))
    items = names(explanation)
    assert not has_design(built_in, asked, items)
    for item in items:
        assert has_design(built_in, asked, items - {item}), item
