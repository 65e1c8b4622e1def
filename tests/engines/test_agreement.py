"""The engines share no search code, so where they agree each vouches for the others."""

from itertools import islice

import pytest
from configurators import with_prices
from hypothesis import assume, event, given
from random_requirements import SCALE, examples, requirements

from configurator import limits, load_requirement
from configurator.designs.search import run_search
from configurator.engines import reference
from configurator.engines.interface import Control, Goal
from configurator.engines.sweep import slots
from configurator.problem.planning import Plan

# The reference engine takes a millisecond or more for each drive that it tries.
MOST_DRIVES = min(400 * SCALE, 2_000)
MOST_TRIED = 1_500 * SCALE**2

library = with_prices()._library  # it has bound each requirement while drawing it


def found(asked, engine, **goal):
    outcome = run_search(Plan(library, load_requirement(asked)), engine, Goal(**goal), Control())
    candidates = [
        [entry[1:] for entry in entries] for entries in (outcome.best, outcome.unverified, outcome.pareto)
    ]
    return outcome.is_complete, outcome.count, outcome.unverified_count, *candidates


def found_by_reference(asked):
    """Passes over a requirement whose few designs lie among a great many candidates."""
    candidates = reference._candidates
    most = MOST_TRIED * (4 if asked["stages"] == 1 else 1)  # the gearheads alone are more than that

    def if_few(*arguments):
        listed = list(islice(candidates(*arguments), most + 1))
        assume(len(listed) <= most)
        return listed

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(reference, "_candidates", if_few)
        return found(asked, "reference", limit=None, pareto=True)


def assert_engines_agree(asked):
    _, count, unverified, *_ = found(asked, "sweep", limit=0)
    assume(count + unverified <= MOST_DRIVES)
    expected = found_by_reference(asked)
    event("valid designs" if count else "only unverified ones" if unverified else "none")
    assert expected[:3] == (True, count, unverified)
    assert found(asked, "cpsat", limit=None, pareto=True) == expected
    assert found(asked, "sweep", limit=None, pareto=True) == expected
    # Pruning for the best few, and cutting the search into blocks, must lose nothing.
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(slots, "_DRIVES_PER_BLOCK", 5)
        patch.setattr(slots, "_MOST_RATIO_BLOCKS", 4)
        assert found(asked, "sweep", limit=3) == (*expected[:3], expected[3][:3], expected[4][:3], [])


@pytest.mark.parametrize("family", list(library.book.families))
def test_one_stage_of_each_family(family):
    examples(8)(given(requirements([family], stages=1))(lambda asked: assert_engines_agree(asked)))()


@examples(30)
@given(requirements(stages=2, loaded=True))
def test_two_stages_under_load(asked):
    assert_engines_agree(asked)


@examples(15)
@given(requirements(stages=3, loaded=True))
def test_three_stages_under_load(asked):
    assert_engines_agree(asked)


@examples(15)
@given(requirements(loaded=False))
def test_without_a_load(asked):
    assert_engines_agree(asked)


@examples(10)
@given(requirements(stages=2).map(lambda asked: asked | {"rank_by": "price", "quantity": 4}))
def test_ranked_by_price(asked):
    assert_engines_agree(asked)


@pytest.mark.parametrize("rank_by", ["mass", "ratio_error", "outer_diameter", "efficiency", "margin"])
def test_cpsat_proves_the_best_where_there_are_too_many_to_list(rank_by, monkeypatch):
    asked = {
        "sourcing": "custom",
        "families": "planetary",
        "arrangements": "planetary",
        "modules": 1,
        "teeth": {"ring": {"max": 100}},
        "stages": 2,
        "ratio": 25,
        "output_torque": 3,
        "input_speed": 500,
        "rank_by": rank_by,
    }
    _, count, _, best, *_ = found(asked, "sweep", limit=3)
    monkeypatch.setattr(limits, "MAX_LISTED_BY_CPSAT", count // 2)
    outcome = run_search(Plan(library, load_requirement(asked)), "cpsat", Goal(limit=3), Control())
    assert not outcome.is_complete
    assert (outcome.is_proven, outcome.gap) == (True, 0)
    assert [entry[1:] for entry in outcome.best] == best
