"""`best` on whole requests, against answers that were worked out apart from it."""

import json
import threading
from fractions import Fraction
from itertools import combinations_with_replacement, product
from math import prod
from pathlib import Path

import pytest
from ratings.asking import built_in

from benchmarks import baselines
from configurator import load_requirement
from configurator.cli import main
from configurator.engines import find_engine, listing
from configurator.engines.interface import Control, Goal
from configurator.problem.library import Library
from configurator.problem.planning import Plan

CLOCK = Path(__file__).parents[2] / "benchmarks" / "clock.yaml"
PAIRS = {"sourcing": "custom", "families": "spur_pair", "modules": 1}
RING_HELD = {"sourcing": "custom", "families": "planetary", "arrangements": "planetary", "modules": 1}
THREE_STAGES = RING_HELD | {
    "stages": 3,
    "ratio": 100,
    "ratio_tolerance": "0.5%",
    "teeth": {"ring": {"max": 150}},
}


def best(asked, **options):
    return built_in().solve(asked, **{"limit": 10, "best": True, "recommend": False} | options)


def test_the_clock_train():
    result = best(CLOCK)
    teeth = [stage.teeth for stage in result.designs[0].stages]
    assert result.ranking.proven
    assert sorted(each["pinion"] for each in teeth) == [12, 59, 199]
    assert sorted(each["gear"] for each in teeth) == [257, 347, 355]
    assert result.designs[0].ratio_error == pytest.approx(2.8e-11, rel=0.02)


@pytest.mark.parametrize("target", ["6.931", "1/6.931", "11.7351"])
def test_the_nearest_train_is_that_of_all_products(target):
    """Every choice of three small and three large wheels."""
    small, large, ratio = range(17, 24), range(30, 61), Fraction(*map(Fraction, target.split("/")))
    tops, bottoms = ({prod(each) for each in combinations_with_replacement(own, 3)} for own in (large, small))
    sense = 1 if ratio > 1 else -1
    goal = float(ratio)
    pair = min(product(tops, bottoms), key=lambda ab: abs((ab[0] / ab[1]) ** sense / goal - 1))
    nearest = Fraction(*pair) ** sense
    teeth = {"pinion": {"min": 17, "max": 23}, "gear": {"min": 30, "max": 60}}
    result = best(PAIRS | {"ratio": target, "stages": 3, "teeth": teeth, "rank_by": "ratio_error"})
    assert (result.ranking.proven, abs(result.designs[0].exact_ratio)) == (True, nearest)


@pytest.mark.parametrize("engine", ["sweep", "cpsat"])
def test_the_lightest_of_twenty_million(engine):
    result = best(THREE_STAGES, engine=engine)
    _, masses = baselines.count_and_rank_three_stages(150, 99.5, 100.5, 10)
    assert (result.status, result.ranking.proven) == ("partial", True)
    assert [design.mass_kg for design in result.designs] == pytest.approx(masses)


def test_cpsat_proves_the_manuals_mixer_without_the_sweeps_ranking(monkeypatch):
    monkeypatch.setattr("configurator.engines.sweep.ranking.Ranker.run", None)
    asked = {
        "ratio": 25,
        "input_speed": 1450,
        "output_torque": 100,
        "families": "planetary",
        "sourcing": "custom",
    }
    result = best(asked, engine="cpsat", limit=1)
    assert (result.ranking.proven, round(result.designs[0].mass_kg, 2)) == (True, 4.72)


def test_four_stages():
    """With a pinion of 20, a pair of module 1 weighs as 20² + z² does."""
    teeth = {"pinion": 20, "gear": {"min": 40, "max": 70}}
    trains = (each for each in combinations_with_replacement(range(40, 71), 4) if prod(each) == 36 * 20**4)
    result = best(PAIRS | {"ratio": 36, "ratio_tolerance": 0, "stages": 4, "teeth": teeth})
    found = sorted(stage.teeth["gear"] for stage in result.designs[0].stages)
    assert (result.ranking.proven, tuple(found)) == (
        True,
        min(trains, key=lambda each: sum(z * z for z in each)),
    )


def test_a_ratio_beyond_three_stages_is_told_of_a_fourth():
    asked = PAIRS | {"ratio": 16, "teeth": {"pinion": 20, "gear": {"min": 38, "max": 42}}}
    assert {"stages": 4} in [each.changes for each in best(asked).explanation.suggestions]


def test_a_count_that_is_cut_short_leaves_the_ranking_its_proof(monkeypatch):
    monkeypatch.setattr(listing, "MAX_CANDIDATE_STAGES", 100)
    asked = RING_HELD | {"modules": None, "ratio": 25, "stages": 2, "output_torque": 100, "input_speed": 1450}
    result = best(asked, best=False)
    assert (result.status, result.ranking.proven) == ("partial", True)
    assert round(result.designs[0].mass_kg, 2) == 4.72


def test_too_many_cells_leave_the_ranking_unproven_with_a_gap(monkeypatch):
    asked = RING_HELD | {"modules": None, "ratio": 5, "output_torque": 100, "input_speed": 100}
    least_kg, gaps = best(asked).designs[0].mass_kg, []
    for most in (10, 20, 30, 45, 60):
        monkeypatch.setattr("configurator.engines.cells.descent.MAX_CELLS", most)
        result = best(asked, engine="cpsat")
        if result.designs and not result.ranking.proven:
            gaps.append(result.ranking.gap)
            assert result.designs[0].mass_kg * (1 - gaps[-1]) <= least_kg * (1 + 1e-9)
    assert any(0 < gap <= 1 for gap in gaps)


def test_stages_that_are_too_many_to_hold_or_to_list_are_named(monkeypatch):
    monkeypatch.setattr("configurator.engines.cells.descent.MAX_CELLS", 80)
    monkeypatch.setattr("configurator.engines.listing.MAX_CANDIDATE_STAGES", 100)
    result = best(
        RING_HELD | {"modules": None, "ratio": 25, "output_torque": 100, "input_speed": 100, "stages": 2}
    )
    assert result.designs
    assert not result.ranking.proven
    assert any(note.startswith("Too many stages of planetary may still beat") for note in result.notes)


def test_four_stages_whose_joints_must_fit():
    """Nearly all of their billions of chains break a rule on a joint."""
    result = best({"application": "competition_robot", "ratio": 400, "stages": 4})
    assert result.ranking.proven
    assert 380 <= abs(result.designs[0].exact_ratio) <= 420


@pytest.mark.parametrize(("torque", "status"), [(2, 0), (1e6, 1)])
def test_the_exit_status(tmp_path, capsys, torque, status):
    file = tmp_path / "drive.json"
    file.write_text(
        json.dumps({"ratio": 2, "input_speed": 300, "output_torque": torque, "families": "spur_pair"})
    )
    with pytest.raises(SystemExit) as stopped:
        main(["solve", str(file), "--best", "--limit", "2", "--json", "--no-explain"])
    assert stopped.value.code == status
    assert json.loads(capsys.readouterr().out)["status"] == ["partial", "infeasible"][status]


def test_a_connection_that_depends_on_the_torque(monkeypatch):
    """Its mass is a column, chosen by a formula of the teeth and the load."""
    asked = RING_HELD | {"modules": None, "ratio": 12, "stages": 2, "input_power": 0.2, "input_speed": 500}
    asked |= {"sourcing": "any", "output_connection": "spline", "teeth": {"ring": {"max": 130}}}
    result = best(asked)
    monkeypatch.setattr("configurator.engines.sweep.engine._MOST_FIRST", 0)
    assert result.designs == best(asked).designs != []


@pytest.mark.parametrize("engine", ["sweep", "cpsat"])
def test_a_search_that_is_stopped_while_it_lists_proves_nothing(engine):
    (problem,) = Plan(Library(), load_requirement({"families": "planetary", "ratio": 100})).problems(3)
    stop = threading.Event()
    stop.set()
    found = find_engine(engine)[1](problem, Goal(5, count=False, unverified=False), Control(cancel=stop))
    assert not (found.is_proven or found.is_complete)
