"""The valid single units are those of a separate calculation from the makers' tables."""

import random

import pytest
from configurators import built_in
from units.tables import units, valid_units

from configurator import load_requirement
from configurator.designs.search import run_search
from configurator.designs.solving import checked_design
from configurator.engines.interface import Control, Goal
from configurator.problem.judge import Verdict
from configurator.problem.planning import Plan
from docs.write_coverage import MOTORS_KW, PAGE, RATIOS, SHAFTS, first_choices, with_maps

FAMILIES = ["helical_unit", "worm_unit", "planetary_gearhead", "strain_wave", "cycloidal"]
# Binding takes longer than searching, so ten sets of these keys serve twenty loads each.
EXTRAS = [
    *({"service_factor": 1}, {"service_factor": 1.5}, {"peak_torque": 120}, {"peak_torque": 900}),
    *({"emergency_torque": 400}, {"radial_load": 2500}, {"axial_load": 1500}, {"limits": {"backlash": 6}}),
    *({"service_factor": 1.25, "radial_load": 600, "peak_torque": 60}, {"service_factor": 2}),
]


def request(draw, extras):
    load = {"output_torque": round(10 ** draw.uniform(0.5, 3.3), 2)}
    load = (
        load
        if "peak_torque" in extras or draw.random() < 0.5
        else {"input_power": round(10 ** draw.uniform(-1, 1.1), 3)}
    )
    return {
        "ratio": draw.choice([3, 5, 7.5, 10, 15, 20, 29, 40, 50, 64, 80, 100, 120, 160]),
        "ratio_tolerance": draw.choice([2, 5, 10]),
        "input_speed": draw.choice([200, 600, 900, 1200, 1400, 1450, 1450, 1750, 1900, 2800, 3000, 4200]),
        "shafts": draw.choice(["any", "any", "coaxial", "right_angle"]),
        "service_factor": 1,
        **load,
        **extras,
    }


@pytest.mark.parametrize("seed", range(len(EXTRAS)))
def test_twenty_random_requests(seed):
    draw, served = random.Random(seed), 0
    for asked in (request(draw, EXTRAS[seed]) for _ in range(20)):
        # Without the unverified ones, which are many and would each be written out.
        plan = Plan(built_in()._library, load_requirement(asked | {"families": FAMILIES, "stages": 1}))
        outcome = run_search(plan, "sweep", Goal(limit=None, unverified=False), Control())
        designs = (checked_design(outcome, entry, Verdict.VALID) for entry in outcome.best)
        assert {design.stages[0].parts[0].part_number for design in designs} == valid_units(asked), asked
        served += bool(outcome.count)
    assert served >= 5


def test_every_point_of_the_grid_that_one_unit_can_serve_gets_one_and_the_manual_shows_it():
    firsts = first_choices(built_in())
    for (shafts, power_kw, ratio), first in firsts.items():
        asked = {
            "ratio": ratio,
            "input_speed": 1450,
            "input_power": power_kw,
            "shafts": shafts,
            "service_factor": 1,
        }
        singles = valid_units(asked)
        if singles:
            assert [stage.parts[0].part_number in singles for stage in first.stages] == [True], asked
        elif first:
            assert [stage.parts[0].part_number in units() for stage in first.stages] == [True, True], asked
    assert len(firsts) == len(SHAFTS) * len(MOTORS_KW) * len(RATIOS)
    page = PAGE.read_text(encoding="utf-8")
    assert page == with_maps(page, firsts), "Run python -m docs.write_coverage"
