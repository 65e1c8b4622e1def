"""The best designs, proven without counting, are the head of the whole ranked list."""

from contextlib import contextmanager
from pathlib import Path

import pytest
from configurators import PRICES
from hypothesis import given
from hypothesis import strategies as st
from random_requirements import examples, requirements

from configurator import load_requirement
from configurator.designs.search import run_search
from configurator.engines import listing
from configurator.engines.cells import descent, search
from configurator.engines.interface import Control, Goal
from configurator.engines.sweep import engine as sweep_engine
from configurator.engines.sweep import ranking
from configurator.problem.library import Library
from configurator.problem.planning import Plan

DATA = Path(__file__).parents[1] / "data"
MOST_FOR_CPSAT = 1_000
RANKINGS = ["mass", "ratio_error", "outer_diameter", "efficiency", "margin", "price", "simplicity"]

ERRATIC = {"rule_paths": [DATA / "erratic_rules.yaml"], "catalog_paths": [PRICES]}

# In these two no table of stages is kept, so even a small family is searched in cells.
plain, erratic = Library(catalog_paths=[PRICES]), Library(**ERRATIC)
listed = Library(**ERRATIC)


@contextmanager
def as_if_large(library):
    """Small searches take the ways of large ones."""
    with pytest.MonkeyPatch.context() as patch:
        if library is not listed:
            patch.setattr(listing, "KEPT_ROWS", -1)
            patch.setattr(listing, "_QUICK_TRIALS", -1)
        patch.setattr(descent, "_DIVING_CELLS", 20)
        patch.setattr(descent, "_FEW_STAGES", 2)
        patch.setattr(descent, "_STEP_IN_CHUNKS", 0.01)
        patch.setattr(search, "_FIRST_RANKED", 2)
        patch.setattr(ranking, "_FIRST_CHECKED", 2)
        patch.setattr(ranking, "_MANY_CHAINS", 0)
        yield


def assert_head_of_the_list(library, asked, limit=4):
    with as_if_large(library):
        return compare_with_the_list(library, asked, limit)


def compare_with_the_list(library, asked, limit):
    plan = Plan(library, load_requirement(asked))
    with pytest.MonkeyPatch.context() as patch:  # every stage is listed, and no cell is used
        patch.setattr(sweep_engine, "_MOST_FIRST", 0)
        whole = run_search(plan, "sweep", Goal(limit=limit), Control())
    assert whole.is_complete
    for engine in ("sweep", "cpsat")[: 1 + (whole.count + whole.unverified_count <= MOST_FOR_CPSAT)]:
        best = run_search(plan, engine, Goal(limit=limit, count=False, unverified=False), Control())
        assert best.is_proven
        assert best.best == whole.best
        assert not best.is_complete or best.count == whole.count
        if not whole.count:
            assert best.is_complete
            doubtful = run_search(plan, engine, Goal(limit=limit, count=False, valid=False), Control())
            assert doubtful.unverified == whole.unverified
    return whole


@pytest.mark.parametrize("library", [plain, erratic, listed], ids=["plain", "erratic", "listed"])
@pytest.mark.parametrize("rank_by", RANKINGS)
def test_every_ranking(library, rank_by):
    @examples(5)
    @given(requirements(loaded=True))
    def check(asked):
        assert_head_of_the_list(library, asked | {"rank_by": rank_by})

    check()


@st.composite
def made_to_order(draw):
    """Wide enough for cells that hold many stages."""
    stages = draw(st.sampled_from([1, 1, 2, 3]))
    compound = ["stepped_planetary", "paradox"] * (stages == 1)
    families = draw(
        st.lists(
            st.sampled_from([*compound, "planetary", "spur_pair", "internal_pair"]),
            min_size=1,
            max_size=2,
            unique=True,
        )
    )
    most = {1: 60, 2: 44, 3: 28}[stages]
    asked = {
        "sourcing": draw(st.sampled_from(["custom", "custom", "any"])),
        "families": families,
        "stages": stages,
        "modules": draw(st.sampled_from([[0.8, 1, 1.25, 1.5, 2], [1, 2]] if stages < 3 else [[1, 2]])),
        "teeth": {
            "sun": {"max": most // 2 + 6},
            "planet": {"max": most},
            "pinion": {"max": most // 2 + 6},
            "gear": {"max": 2 * most},
        },
        "ratio": draw(st.sampled_from([3.1, 4.4, 7] + [22] * bool(set(families) & set(compound))))
        ** (stages**0.7),
        "ratio_tolerance": draw(st.sampled_from(["0.3%", "2%", "5%"])),
        "input_speed": draw(st.sampled_from([100, 1450])),
        "rank_by": draw(
            st.sampled_from(["mass", "mass", "outer_diameter", "efficiency", "margin", "simplicity"])
        ),
        "direction": draw(st.sampled_from(["any", "any", "same", "reversed"])),
        "method": draw(st.sampled_from(["jgma"] * 3 + ["iso6336"] * (stages < 3))),
    }
    asked["ratio"] = round(asked["ratio"], 2)
    torque_nm = draw(st.sampled_from([2, 10, 40]))
    power_kw = round(torque_nm * asked["input_speed"] / asked["ratio"] / 9549, 6)
    return asked | draw(st.sampled_from([{"output_torque": torque_nm}, {"input_power": power_kw}]))


@pytest.mark.parametrize("library", [plain, erratic], ids=["plain", "erratic"])
def test_wide_ranges_of_teeth(library):
    examples(6)(given(made_to_order())(lambda asked: assert_head_of_the_list(library, asked) and None))()


@st.composite
def from_stock(draw):
    """Chains of kept tables, with the load and the speed given at either end."""
    stages = draw(st.sampled_from([2, 3, 3]))
    ratio = round(draw(st.sampled_from([2.3, 3.1, 4.4])) ** stages, 1)
    rpm, torque_nm = draw(st.sampled_from([60, 1450])), draw(st.sampled_from([3, 20, 60]))
    load = [{"output_torque": torque_nm}, {"input_power": round(torque_nm * rpm / ratio / 9549, 6)}]
    speed = [{"input_speed": rpm}, {"output_speed": round(rpm / ratio, 3)}]
    more = [{}, {"shafts": "coaxial"}, {"limits": {"mass": 6}}, {"buildable": True}, {"mixed_stages": True}]
    return {
        "families": ["internal_pair", "planetary", *["spur_pair"] * (stages == 2)],
        "modules": [1, 1.5, 2],
        "stages": stages,
        "ratio": ratio,
        "ratio_tolerance": draw(st.sampled_from(["0.5%", "4%"])),
        "rank_by": draw(st.sampled_from(["mass", "mass", "outer_diameter", "margin", "simplicity"])),
        **draw(st.sampled_from(load)),
        **draw(st.sampled_from(speed)),
        **draw(st.sampled_from(more)),
    }


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_chains_of_stock_gears():
    counts = []
    examples(15)(
        given(from_stock())(lambda asked: counts.append(assert_head_of_the_list(listed, asked).count))
    )()
    assert sum(map(bool, counts)) >= 4


def test_the_erratic_rules_change_the_best():
    asked = {
        "sourcing": "custom",
        "families": "planetary",
        "ratio": 5,
        "output_torque": 30,
        "input_speed": 500,
    }
    usual, odd = (assert_head_of_the_list(each, asked) for each in (plain, erratic))
    assert 0 < odd.count < usual.count
    assert [entry.candidate for entry in odd.best] != [entry.candidate for entry in usual.best]
