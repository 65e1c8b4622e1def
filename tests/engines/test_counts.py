"""Counts that were worked out apart from this package, by plain loops such as those in benchmarks/."""

import threading
from fractions import Fraction
from itertools import islice

import pytest
from configurators import built_in
from random_requirements import SCALE

from benchmarks import baselines
from configurator import Configurator
from configurator.designs import search, solving
from configurator.engines import ENGINE_NAMES, listing
from configurator.engines.sweep import budget, slots

configurator = built_in()
RING_HELD = {"sourcing": "custom", "families": "planetary", "arrangements": "planetary", "modules": 1}


def rings_up_to(teeth, **more):
    return RING_HELD | {"teeth": {"sun": {"min": 17}, "planet": {"min": 17}, "ring": {"max": teeth}}} | more


def teeth_of(stage):
    return (*stage.teeth.values(), stage.planets)


@pytest.mark.parametrize("engine", ENGINE_NAMES)
@pytest.mark.parametrize(("planets", "count"), [(3, 171), (4, 251), (5, 76), (6, 83)])
def test_one_stage(engine, planets, count):
    result = configurator.solve(rings_up_to(100, planets=planets), engine=engine, limit=1)
    assert (result.status, result.engine, result.count) == ("complete", engine, count)


@pytest.mark.parametrize("engine", ENGINE_NAMES)
def test_two_stages(engine):
    sets = list(map(tuple, baselines.planetary_sets(100).tolist()))
    expected = {
        (one, two)
        for one in sets
        for two in sets
        if 2475 * one[0] * two[0] <= 100 * (one[0] + one[2]) * (two[0] + two[2]) <= 2525 * one[0] * two[0]
    }
    result = configurator.solve(rings_up_to(100, ratio=25), engine=engine, limit=None)
    assert result.count == len(expected) == 1252
    assert {tuple(map(teeth_of, design.stages)) for design in result.designs} == expected


def test_large_counts():
    assert configurator.solve(rings_up_to(200, ratio=25, stages=2), limit=0).count == 103_637
    result = configurator.solve(rings_up_to(150, ratio=100, ratio_tolerance="0.5%", stages=3))
    assert (result.status, result.count, len(result.designs)) == ("complete", 19_630_613, 50)


@pytest.mark.parametrize("engine", ENGINE_NAMES)
def test_paradox_sets_of_both_forms(engine):
    teeth = {
        "ring": {"max": 66},
        "ring2": {"max": 66},
        **{role: {"max": 36} for role in ("sun", "planet", "planet2")},
    }
    result = configurator.solve(
        RING_HELD | {"families": "paradox", "teeth": teeth}, engine=engine, limit=None
    )
    assert {teeth_of(design.stages[0]) for design in result.designs} == set(
        map(tuple, baselines.paradox_sets(66).tolist())
    )
    assert {design.stages[0].details["form"] for design in result.designs} == {"plain", "stepped"}


@pytest.mark.parametrize("engine", ["sweep", "cpsat"])
def test_the_sandgren_gear_train(engine):
    span = {"min": 12, "max": 60}
    asked = {
        "sourcing": "custom",
        "families": "spur_pair",
        "modules": 1,
        "teeth": {"pinion": span, "gear": span},
    }
    asked |= {"stages": 2, "ratio": 6.931, "rank_by": "ratio_error"}
    asked |= {"ratio_tolerance": "0.01%"} if engine == "cpsat" else {}
    best = configurator.solve(asked, engine=engine, limit=1).designs[0]
    assert sorted(stage.teeth["pinion"] for stage in best.stages) == [16, 19]
    assert sorted(stage.teeth["gear"] for stage in best.stages) == [43, 49]


@pytest.mark.parametrize("engine", ENGINE_NAMES)
@pytest.mark.parametrize("stages", [1, 2])
def test_a_ratio_on_the_limit_is_decided_exactly(engine, stages):
    asked = RING_HELD | {"teeth": {"sun": 18, "planet": 21, "ring": 60}, "planets": 3, "stages": stages}
    ratio, hair = Fraction(13, 3) ** stages, Fraction(1, 10**17)
    for window, count in [((ratio, ratio), 1), ((ratio + hair, 30), 0), ((1, ratio - hair), 0)]:
        limits = {"min": str(window[0]), "max": str(window[1])}
        assert configurator.solve(asked | {"ratio": limits}, engine=engine, explain=False).count == count


def test_the_pareto_front_is_what_no_design_beats():
    asked = rings_up_to(100, ratio=25, modules=[1, 1.5], output_torque=15, input_speed=1450)
    result = configurator.solve(asked, limit=None, pareto=True)

    def figures(design):
        return (
            round(design.mass_kg, 7),
            design.outer_diameter_mm,
            round(design.ratio_error, 9),
            -round(design.margin, 6),
        )

    points = set(map(figures, result.designs))
    front = {p for p in points if not any(q != p and all(map(lambda a, b: a <= b, q, p)) for q in points)}
    assert sorted(map(figures, result.pareto)) == sorted(front)
    assert 5 < len(front) < len(points)


@pytest.mark.parametrize(
    ("rank_by", "key"),
    [
        ("mass", lambda design: design.mass_kg),
        ("ratio_error", lambda design: design.ratio_error),
        ("outer_diameter", lambda design: design.outer_diameter_mm),
        ("efficiency", lambda design: -design.efficiency),
        ("margin", lambda design: -design.margin),
    ],
)
def test_ranking(rank_by, key):
    asked = rings_up_to(
        100 if SCALE > 1 else 92, ratio=25, output_torque=5, input_speed=1450, rank_by=rank_by
    )
    everything = configurator.solve(asked, limit=None).designs
    assert len(everything) > 100
    assert list(map(key, everything)) == pytest.approx(sorted(map(key, everything)), abs=2e-6)
    assert configurator.solve(asked, limit=7).designs == everything[:7]


def test_distinct_designs_are_not_copies_of_one_idea():
    asked = rings_up_to(200, ratio=25, modules=[1, 1.25, 1.5], output_torque=30, input_speed=1450)

    def ideas(distinct):
        designs = configurator.solve(asked, limit=5, distinct=distinct).designs
        return designs[0].id, {tuple((s.module, round(Fraction(s.ratio))) for s in d.stages) for d in designs}

    assert ideas(True)[0] == ideas(False)[0]
    assert len(ideas(True)[1]) > len(ideas(False)[1])


def test_a_stream_pages_through_every_design_in_order(monkeypatch):
    monkeypatch.setattr(search, "_PAGE", 97)
    monkeypatch.setattr("configurator.explain.answering._FIRST_PAGE", 5)
    asked = rings_up_to(120, ratio={"min": 6.2, "max": 6.35}, stages={"min": 1, "max": 2})
    expected = configurator.solve(asked, limit=None).designs
    stream = configurator.stream(asked)
    assert list(stream) == expected
    assert {len(design.stages) for design in expected} == {1, 2}
    assert (stream.result.status, len(expected) > 200) == ("complete", True)


def test_a_stream_that_is_cancelled_says_so():
    cancel = threading.Event()
    stream = configurator.stream(rings_up_to(200, ratio=25), cancel=cancel)
    designs = iter(stream)
    assert len(list(islice(designs, 60))) == 60
    cancel.set()
    assert list(designs) == []
    assert (stream.result.status, stream.result.count) == ("partial", 103_637)


@pytest.mark.parametrize("engine", ENGINE_NAMES)
def test_a_cancelled_search_is_partial_and_never_infeasible(engine):
    cancel = threading.Event()
    asked = rings_up_to(150, ratio=100, stages=3)
    result = configurator.solve(asked, engine=engine, cancel=cancel, progress=lambda *_: cancel.set())
    assert result.status == "partial"
    assert "interrupted" in " ".join(result.notes)


@pytest.mark.parametrize(
    ("module", "name"), [(listing, "MAX_CANDIDATE_STAGES"), (budget, "MAX_CHAIN_TRIALS")]
)
def test_a_search_over_a_size_limit_is_partial(monkeypatch, module, name):
    asked = rings_up_to(200, ratio=25, modules=None, stages=2, output_torque=100, input_speed=1450)
    whole = configurator.solve(asked, limit=1)
    monkeypatch.setattr(module, name, 10_000)
    monkeypatch.setattr(listing, "KEPT_ROWS", 0)
    result = Configurator().solve(asked, limit=1)
    assert (whole.status, result.status) == ("complete", "partial")
    assert result.count < whole.count
    assert "Narrow" in " ".join(result.notes)


def test_an_engine_cannot_show_a_design_that_fails_the_exact_check(monkeypatch):
    monkeypatch.setattr(slots, "verdict_of", lambda table: table.model.graph.true)
    with pytest.raises(solving.EngineFaultError):
        configurator.solve(
            rings_up_to(100, ratio=25, stages=2, output_torque=12, input_speed=1450), limit=None
        )
