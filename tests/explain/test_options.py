import threading

import pytest
from hypothesis import given
from hypothesis import strategies as st
from random_requirements import examples

from configurator import Configurator, InputError

SETS = {"families": ["planetary"], "stages": 1}
VALUES = {
    "shafts": ["any", "coaxial", "parallel", "right_angle", "skew"],
    "direction": ["any", "same", "reversed"],
    "arrangements": ["planetary", "solar", "star"],
    "planets": [2, 3, 4, 5, 6, 8],
    "modules": [0.5, 1, 1.25, 2, 3],
    "materials": ["S45C", "MC901"],
    "teeth.sun": [12, 16, 17, 20, 24, 30],
    "teeth.pinion": [15, 20, 23],
}


def with_value(asked, key, value):
    if key.startswith("teeth."):
        return asked | {"teeth": asked.get("teeth", {}) | {key.removeprefix("teeth."): value}}
    return asked | {key: value}


def test_options_are_the_values_in_the_full_list(built_in):
    asked = SETS | {"ratio": {"min": 3, "max": 6}, "output_torque": 10, "input_speed": 300}
    stages = [design.stages[0] for design in built_in.solve(asked, limit=None).designs]
    options = built_in.options(
        asked, keys=["modules", "arrangements", "teeth.sun", "teeth.ring", "direction"]
    )
    assert options.status == "complete"
    assert options.choices["modules"] == sorted({stage.module for stage in stages})
    assert set(options.choices["arrangements"]) == {stage.arrangement for stage in stages}
    assert options.choices["direction"] == ["any", "same", "reversed"]
    for role in ("sun", "ring"):
        assert options.choices[f"teeth.{role}"] == sorted({stage.teeth[role] for stage in stages})


def test_the_ranges_are_those_of_the_full_list(built_in):
    asked = SETS | {"ratio": 5, "output_torque": 0.01, "input_speed": 300}
    ratios = [abs(d.exact_ratio) for d in built_in.solve(asked | {"ratio": None}, limit=None).designs]
    most_nm = max(d.stages[0].rating.allowable_nm for d in built_in.solve(asked, limit=None).designs)
    ranges = built_in.options(asked, keys=["ratio", "output_torque"]).ranges
    assert ranges["ratio"] == {"min": str(min(ratios)), "max": str(max(ratios))}
    assert 0.99 * most_nm <= ranges["output_torque"]["max"] <= most_nm


def test_a_key_that_is_set_is_judged_with_the_others_as_they_are(built_in):
    # 14 + 56 divides by 2, 5, 7 and 10, and from five planets on they touch.
    asked = SETS | {"sourcing": "custom", "teeth": {"sun": 14, "planet": 21}, "planets": [3]}
    options = built_in.options(asked, keys=["planets", "spacing", "shafts"])
    assert options.choices == {"planets": [2], "spacing": ["unequal"], "shafts": []}


def test_a_choice_that_a_valid_design_has_no_use_for_is_marked(built_in):
    options = built_in.options({"ratio": 2, "stages": 1}, keys=["planets"])
    assert (options.choices["planets"], options.unused) == (list(range(2, 13)), ["planets"])


def test_a_rule_that_reads_the_key_is_bound_afresh_for_each_value(tmp_path):
    file = tmp_path / "house.yaml"
    file.write_text(
        "rules: [{id: house.not_four, require: 'first_known(4 not in requirement.planets, true)'}]"
    )
    options = Configurator(rules=file).options(SETS | {"ratio": 3}, keys=["planets"])
    assert {3, 4, 5} & set(options.choices["planets"]) == {3, 5}


def test_a_stopped_search_leaves_values_undecided_and_hides_none(built_in):
    cancel = threading.Event()
    cancel.set()
    options = built_in.options(SETS, keys=["shafts", "arrangements"], cancel=cancel)
    assert (options.status, options.choices) == ("partial", {"shafts": [], "arrangements": []})
    assert options.undecided == {key: VALUES[key] for key in ("shafts", "arrangements")}


def test_an_unknown_key_is_refused(built_in):
    with pytest.raises(InputError, match="Did you mean 'modules'"):
        built_in.options(SETS, keys=["module"])


SMALL = {"sun": {"min": 17, "max": 24}, "planet": {"max": 26}, "pinion": {"max": 22}, "gear": {"max": 50}}


@examples(8)
@given(
    families=st.lists(st.sampled_from(["planetary", "spur_pair"]), min_size=1, unique=True),
    shape=st.sampled_from([(1, 3), (1, 5), (2, 12), (2, 20), (1, 4)]),
    sourcing=st.sampled_from(
        [{}, {"sourcing": "custom", "teeth": SMALL}, {"sourcing": "any", "teeth": SMALL}]
    ),
    load=st.sampled_from([{}, *({"output_torque": nm, "input_speed": 300} for nm in (3, 40))]),
    limits=st.sampled_from([{}, {"limits": {"outer_diameter": 130}}]),
    keys=st.lists(st.sampled_from(list(VALUES)), min_size=2, max_size=3, unique=True),
)
def test_a_value_is_offered_exactly_when_it_has_a_design(
    built_in, families, shape, sourcing, load, limits, keys
):
    asked = {"families": families, "stages": shape[0], "ratio": shape[1]} | sourcing | load | limits
    options = built_in.options(asked, keys=keys)
    for key in keys:
        for value in VALUES[key]:
            assert value not in options.undecided.get(key, ())
            count = built_in.solve(
                with_value(asked, key, value), limit=0, explain=False, recommend=False
            ).count
            assert (value in options.choices[key]) == (count > 0), (key, value)
