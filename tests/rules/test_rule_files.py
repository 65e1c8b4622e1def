"""Users' rule files: what they can do, and how their mistakes are reported."""

from functools import lru_cache
from textwrap import dedent

import pytest
from configurators import built_in

from configurator import Configurator, InputError
from configurator.engines import ENGINE_NAMES
from configurator.problem.library import Library

SMALL = {
    "sourcing": "custom",
    "families": "planetary",
    "arrangements": "planetary",
    "modules": 1,
    "planets": 3,
    "teeth": {"sun": {"min": 17, "max": 24}, "planet": {"min": 21, "max": 24}},
}
# (sun + ring) is 2 (sun + planet), so three planets need sun + planet to be a multiple of 3.
SMALL_SETS = {(sun, planet) for sun in range(17, 25) for planet in range(21, 25) if (sun + planet) % 3 == 0}


@pytest.fixture(scope="module")
def load(tmp_path_factory):
    @lru_cache(maxsize=1)  # for the tests that try one file on each engine
    def load(text):
        folder = tmp_path_factory.mktemp("rules")
        (folder / "house.yaml").write_text(dedent(text).lstrip("\n"), encoding="utf-8")
        return Configurator(rules=folder)

    return load


def sets(result):
    return {(design.stages[0].teeth["sun"], design.stages[0].teeth["planet"]) for design in result.designs}


def test_the_built_in_rules_pass_the_check_that_users_files_get():
    library = Library()
    library.check_rules()
    assert all(rule.source and rule.spec.description for rule in library.book.rules.values())


@pytest.mark.parametrize("engine", ENGINE_NAMES)
def test_a_house_rule_changes_the_answer(load, engine):
    assert sets(built_in().solve(SMALL, engine=engine)) == SMALL_SETS
    house = load("- {id: house.odd_sun, require: sun % 2 == 1}")
    assert sets(house.solve(SMALL, engine=engine)) == {each for each in SMALL_SETS if each[0] % 2}


@pytest.mark.parametrize("engine", ENGINE_NAMES)
def test_an_existing_id_replaces_the_rule(load, engine):
    house = load("- {id: planetary.equal_spacing, require: sun % planets == 0 and ring % planets == 0}")
    assert sets(house.solve(SMALL, engine=engine)) == {
        (sun, planet) for sun in (18, 21, 24) for planet in (21, 24)
    }


@pytest.mark.parametrize("engine", ENGINE_NAMES)
def test_a_drive_rule_spans_stages(load, engine):
    house = load("- {id: house.steps, scope: drive, require: first(sun) + 5 <= last(sun) and same(planet)}")
    expected = [(a, b) for a in SMALL_SETS for b in SMALL_SETS if a[0] + 5 <= b[0] and a[1] == b[1]]
    assert house.solve(SMALL | {"stages": 2}, engine=engine).count == len(expected) > 0


def test_a_warning_rejects_nothing(load):
    house = load("- {id: house.small, severity: warn, require: sun > 17, message: 'only {sun} teeth'}")
    result = house.solve(SMALL)
    assert sets(result) == SMALL_SETS
    assert [
        design.stages[0].teeth["sun"] for design in result.designs if "only 17 teeth" in design.warnings
    ] == [17]


def test_a_shared_value_can_be_replaced(load):
    asked = SMALL | {"input_speed": 100}
    before = built_in().solve(asked).designs[0].stages[0].rating
    after = load("define: {bending_safety: 2.4}").solve(asked).designs[0].stages[0].rating
    assert after.bending_nm == pytest.approx(before.bending_nm * 1.2 / 2.4)


def test_options_carry_a_users_own_requirement_keys(load):
    house = load(
        """
        options: {least_sun: 17}
        rules: [{id: house.sun, require: sun >= requirement.options.least_sun}]
        """
    )
    assert sets(house.solve(SMALL)) == SMALL_SETS
    assert sets(house.solve(SMALL | {"options": {"least_sun": 24}})) == {(24, 21), (24, 24)}
    with pytest.raises(InputError, match=r"options.least_son.*Did you mean 'least_sun'"):
        house.solve(SMALL | {"options": {"least_son": 24}})


def test_a_rule_on_an_unknown_figure_leaves_designs_unverified(load):
    result = load("- {id: house.bore, require: sun_part.bore_mm >= 8, confirm: 'confirm the bore'}").solve(
        SMALL, explain=False
    )
    assert (result.count, result.unverified_count) == (0, len(SMALL_SETS))
    assert result.unverified[0].to_confirm[0].message == "confirm the bore"


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("rules:\n  - id: a\n    require: sun >\n", 3, "cannot read `sun >`"),
        ("rules:\n  - id: a\n    require: sunn > 17\n", 3, "unknown name 'sunn'. Did you mean 'sun'"),
        ("rules:\n  - id: a\n    require: sun > 17 and modul > 1\n", 3, "Did you mean 'module'"),
        ("rules:\n  - id: a\n    require: sun > pinion\n", 3, "no one family has"),
        ("rules:\n  - id: a\n    require: sun > 1\n    message: '{snu}'\n", 4, "unknown name 'snu'"),
        ("rules:\n  - id: a\n    require: sun_part.bore > 1\n", 3, "Did you mean 'bore_mm'"),
        ("rules:\n  - id: a\n    require: requirement.duty.hours > 1\n", 3, "unknown name 'hours'"),
        ("rules:\n  - id: a\n    require: open('x') == 1\n", 3, "unknown name 'open'"),
        ("rules:\n  - id: a\n    require: sun.__class__ == 1\n", 3, "not allowed"),
        ("rules:\n  - id: a\n    require: sun < 9 ** 9 ** 9\n", 3, "no finite value"),
        ("rules:\n  - id: a\n    require: sun + 1\n", 3, "not a condition"),
        ("rules:\n  - id: a\n    require: arrangement == 3\n", 3, "mixes text and numbers"),
        ("rules:\n  - id: a\n    require: arrangement == 'stra'\n", 3, "Did you mean 'star'"),
        ("rules:\n  - id: a\n    require: requirement.shafts != 'coaxal'\n", 3, "Did you mean 'coaxial'"),
        ("rules:\n  - id: a\n    require: sqrt(1, 2) > 0\n", 3, "takes 1 value, not 2"),
        ("rules:\n  - id: a\n    require: same(module)\n", 3, "scope: drive"),
        ("rules:\n  - id: a\n    scope: drive\n    require: same(modul)\n", 4, "Did you mean 'module'"),
        ("rules:\n  - id: a\n    requires: sun > 1\n", 3, "Did you mean 'require'"),
        (
            "rules:\n  - id: a\n    require: sun > 1\n    families: [planetry]\n",
            4,
            "Did you mean 'planetary'",
        ),
        ("rules:\n  - {id: a, require: sun > 1}\n  - {id: a, require: sun > 2}\n", 3, "already used"),
        ("define:\n  a: b + 1\n  b: a + 1\n", 2, "circular definition: a → b → a"),
        ("define:\n  spare: nothing + 1\n", 2, "unknown name 'nothing'"),
        ("family: planetary\ndefine:\n  ratio: sqrt(sun)\n", 3, "exact fraction"),
        ("family: planetary\ndefine:\n  ratio: input_speed_rpm\n", 3, "depends on the speed"),
        ("family: planetry\nrules: []\n", 1, "Did you mean 'planetary'"),
        (
            "family: x\nvariables: {n: {range: [1, 3]}}\ndefine: {shafts: \"'coaxial'\"}\n",
            3,
            "has no 'ratio'",
        ),
        ("family: x\nvariables:\n  n: {range: [1, 99999999]}\n", 3, "at most 10,000"),
        ("family: x\nparts:\n  a: {kind: spur}\n", 3, "no part of kind 'spur'"),
        ("template: gear\nuse:\n  again: {template: gear}\n", 3, "gear"),
        ("tables:\n  t:\n    keys: [{name: k, up_to: [1, 2]}]\n    values: [1]\n", 4, "2 entries"),
        ("rules:\n  - id: a\n   require: [\n", 3, ""),
    ],
)
def test_a_mistake_is_reported_at_load_time_with_its_file_and_line(load, text, line, words):
    with pytest.raises(InputError) as caught:
        load(text)
    assert (caught.value.file.endswith("house.yaml"), caught.value.line) == (True, line)
    assert words in str(caught.value)


@pytest.mark.parametrize(
    "definitions",
    [
        [f"d{i}: d{i + 1} + d{i + 1} * {i}" for i in range(500)] + ["d500: sun"],
        [f"d{i}: {'-' * 35}d{i + 1}" for i in range(39)] + ["d39: sun"],
        ["d0: sun"] + [f"d{i + 1}: sin(d{i}) + d{i}" for i in range(500)],
        ["d0: sun"] + [f"d{i + 1}: d{i} + d{i}" for i in range(30)],
    ],
)
def test_definitions_cannot_grow_without_bound(load, definitions):
    with pytest.raises(InputError, match=r"deep|terms long"):
        load("define:\n" + "".join(f"  {line}\n" for line in definitions))
