"""What a result leads with, and what it leaves to the JSON."""

import io
from dataclasses import replace

import pytest
from configurators import built_in
from rich.cells import cell_len
from rich.console import Console

from configurator.designs.result import Design, Rating, Stage
from configurator.outputs.terminal import print_result

CONVEYOR = {
    "application": "conveyor",
    "input_power": 1.5,
    "input_speed": 1450,
    "output_speed": 50,
    "stages": 1,
}
TWO_STAGES = {
    "ratio": {"min": 24, "max": 26},
    "input_speed": 100,
    "output_torque": 5,
    "families": ["planetary"],
}


@pytest.fixture(scope="module")
def shop():
    return built_in()


def printed(result, width=132):
    console = Console(file=io.StringIO(), width=width, markup=False, emoji=False)
    print_result(console, result)
    return console.file.getvalue()


def test_the_advice_comes_first_and_the_table_has_speed_torque_and_maker(shop):
    result = shop.solve(CONVEYOR)
    text = printed(result)
    assert text.startswith("Recommended: helical unit RCV 352-29.45") and result.recommended[0].reason in text
    rows = [line.split() for line in text.splitlines()]
    assert ["#", "Maker", "Ratio", "Speed", "Rated"] in [row[:5] for row in rows]
    assert ["Motovario", "30", "48.3"] in [row[1:4] for row in rows]  # 1450 / 30


@pytest.mark.parametrize("width", [60, 80, 120])
def test_nothing_but_an_id_is_wider_than_the_terminal(shop, width):
    result = shop.solve(TWO_STAGES | {"name": "搬送装置 " * 12}, limit=3)
    text = printed(result, width)
    assert [line for line in text.splitlines() if cell_len(line) > width and "Id" not in line] == []
    assert result.designs[0].limiting_check in text and "×\n" not in text


def test_only_notes_that_change_a_decision_are_shown(shop):
    unit, gears = shop.solve(CONVEYOR, limit=1), shop.solve(TWO_STAGES, limit=1)
    assert len(unit.notes) >= 3 and len(gears.notes) >= 2
    assert gears.key_notes == [] and "Note:" not in printed(gears)
    (assumed,) = unit.key_notes
    assert "duty.load: light_shock" in assumed and "families" not in assumed
    assert unit.to_dict()["notes"] == unit.notes


def test_an_unknown_note_and_a_way_out_are_shown(shop):
    none = shop.solve({"ratio": 500, "families": ["planetary"], "stages": 1}, explain=False)
    assert "metal gears only" in printed(none)
    assert "Note: A house note." in printed(replace(shop.solve(TWO_STAGES, limit=1), notes=["A house note."]))


def test_the_best_alone_are_not_called_stopped(shop):
    text = printed(shop.solve(TWO_STAGES, limit=1, best=True))
    assert "At least" in text and "the best are proven" in text
    assert "stopped" not in text and "unproven" not in text and "Note:" not in text


@pytest.mark.parametrize(
    ("first_nm", "second_nm", "efficiency", "rated_nm"),
    [(10, 100, 0.9, 36), (10, 30, 0.9, 30), (None, 30, 0.9, None), (10, 30, None, None)],
)
def test_the_weakest_stage_rates_the_drive(first_nm, second_nm, efficiency, rated_nm):
    # Through 4:1 at 90%, the first stage's 10 N·m is 36 N·m at the output.
    stages = [
        Stage("spur_pair", None, 1, None, {}, [], Rating(allowable_nm=nm), ratio="-4", efficiency=efficiency)
        for nm in (first_nm, second_nm)
    ]
    assert Design("id", "16", [], stages).rated_torque_nm == rated_nm
