"""A limit, a rating method and a family, each added by files outside the package and with no Python."""

import math
from functools import cache
from pathlib import Path

import pytest
from configurators import built_in
from ratings.asking import check, made, rule

from configurator import Configurator, InputError
from configurator.engines import ENGINE_NAMES
from configurator.outputs.drawing import draw_svg
from configurator.outputs.drawing.assembly import assemble
from configurator.service.form import key_list

HERE = Path(__file__).parent
OPTIONS = HERE.parent / "data" / "own_options.yaml"
HELICAL = {
    "families": ["wide_helical"],
    "sourcing": "custom",
    "modules": [2],
    "stages": 1,
    "teeth": {"pinion": 20, "gear": 40},
    "input_speed": 100,
    "rating": "bending",
}


@cache
def outside():
    return Configurator(rules=[OPTIONS, HERE / "outside"])


def written(folder, text):
    (folder / "house.yaml").write_text(text, encoding="utf-8")
    return Configurator(rules=folder)


def test_a_limit_with_a_unit_is_on_the_form():
    (entry,) = [each for each in key_list(outside()).keys if each.name == "options.backlash"]
    assert (entry.label, entry.unit, entry.control.kind) == ("Greatest play", "arcmin", "quantity")


def test_it_is_a_batch_column_in_any_unit(tmp_path):
    from configurator.batch import run_batch

    sheet = tmp_path / "enquiries.csv"
    sheet.write_text("ratio,family,stages,play (°)\n6,planetary,1,0.1\n", encoding="utf-8")
    (answer,) = run_batch(sheet, rules=[OPTIONS], jobs=1).answers
    assert answer.design.stages[0].module == 2  # 0.1° is 6 arcmin, and the backlash is 12 over the module


def test_it_is_named_in_a_conflict_and_in_a_suggestion():
    asked = {
        "ratio": 6,
        "families": ["planetary"],
        "stages": 1,
        "modules": [1, 2],
        "options": {"backlash": 5},
    }
    explanation = outside().solve(asked).explanation
    assert "a backlash of at most 5 arcmin" in [item.text for item in explanation.conflict]
    (looser,) = [each for each in explanation.suggestions if "options" in each.changes]
    assert looser.changes["options"] == {"backlash": 6} and "6 arcmin" in looser.text


def test_a_second_rating_method_is_chosen_by_its_name_and_brings_its_sources():
    pair, load = made("spur_pair", 20, 40), {"input_speed": 100, "output_torque": 50}
    report = check(pair, outside(), method="lewis", **load)
    # A face of 20 mm, and the gear's pitch radius of 40 mm.
    rating = report.design.stages[0].rating
    assert rating.bending_nm == pytest.approx(100 * 20 * 2 * (0.484 - 2.87 / 20) * 0.04)
    assert rating.surface_nm == pytest.approx(2 * 20 * 40 * 0.04)
    assert rule(report, "strength.bending").source == "Fictional Lewis method"
    assert rule(report, "strength.surface").source == "Fictional wear method"
    assert not any("JGMA" in each.source for each in (*report.checks, *report.workings))
    assert rule(check(pair, outside(), **load), "strength.bending").source == "JGMA 401-01"


def test_an_unknown_method_lists_the_known_ones():
    with pytest.raises(InputError, match=r"unknown method 'lewes'.*lewis"):
        outside().solve({"ratio": 2, "method": "lewes"})


def test_a_method_that_leaves_out_a_rating_is_refused_at_load_time(tmp_path):
    with pytest.raises(InputError, match="must give 'surface_nm'"):
        written(tmp_path, "template: half\nfills: {mesh_rating: half}\ndefine: {bending_nm: 1}")


@pytest.mark.parametrize("engine", ENGINE_NAMES)
def test_a_searched_face_is_rated_in_proportion(engine):
    designs = outside().solve(HELICAL | {"output_torque": 1}, engine=engine).designs
    faces = [design.stages[0].parts[0].figures["face_width_mm"] for design in designs]
    ratings = [design.stages[0].rating.bending_nm for design in designs]
    assert faces == [10, 20, 30]
    assert ratings == pytest.approx([ratings[0], 2 * ratings[0], 3 * ratings[0]])


def test_it_is_quoted_and_drawn_as_it_is_rated():
    narrow = outside().design(HELICAL | {"output_torque": 1})
    quote = outside().quote(HELICAL | {"output_torque": 2.5 * narrow.stages[0].rating.bending_nm})
    tip_mm = 2 * 20 / math.cos(math.radians(30)) + 2 * 2
    assert quote.lines[0].description == (
        "helical gear, normal module 2, 20 teeth, 20° full depth, helix 30°, hand R, no profile shift, "
        f"tip diameter {tip_mm:.3f} mm, face width 30 mm, grade N8, S45C"
    )
    pinion = assemble(quote.design.stages[0]).gears[0].form
    assert (2 * pinion.tip_radius_mm, pinion.helix_deg) == pytest.approx((tip_mm, 30))
    assert "face\xa030\xa0mm" in draw_svg(quote.design)


def test_stock_spur_gears_are_not_taken_for_its_helical_ones():
    assert outside().solve(HELICAL | {"sourcing": "stock"}, explain=False).count == 0


def test_an_id_survives_a_new_variable_with_a_default(tmp_path):
    asked = {"ratio": 2, "families": ["spur_pair"], "modules": [2], "stages": 1}
    quote = built_in().quote(asked)
    later = written(
        tmp_path, "family: spur_pair\nvariables: {finish: {values: [plain, ground], default: plain}}"
    )
    assert later.recheck(quote).verdict == "valid"
    ids = [design.id for design in later.solve(asked, limit=2).designs]
    assert ids == [quote.design.id, f"{quote.design.id}:finish=ground"]
    assert later.design(asked, ids[1]).id == ids[1]
