import json
from pathlib import Path

import jsonschema_rs
import pytest
from configurators import with_prices

from configurator import InputError
from configurator.cli import main
from configurator.inputs.documents import read_document
from configurator.schemas import SCHEMA_NAMES, json_schema, schema_path

ROOT = Path(__file__).parents[2]


def mistakes(name, data):
    validator = jsonschema_rs.validator_for(json.loads(schema_path(name).read_text(encoding="utf-8")))
    return [str(error)[:300] for error in validator.iter_errors(json.loads(json.dumps(data)))]


@pytest.mark.parametrize("name", SCHEMA_NAMES)
def test_the_shipped_schemas_are_current(name):
    shipped = json.loads(schema_path(name).read_text(encoding="utf-8"))
    assert shipped == json_schema(name), "Run: configurator schema --write configurator/json_schemas"
    jsonschema_rs.meta.validate(shipped)


def test_every_shipped_rule_file_validates():
    files = sorted((ROOT / "rules").rglob("*.yaml"))
    assert {file.name: found for file in files if (found := mistakes("rule", read_document(file).data))} == {}
    assert len(files) > 20


def test_every_shipped_scenario_validates_also_as_a_requirement():
    documents = {file.name: read_document(file).data for file in (ROOT / "scenarios").rglob("*.yaml")}
    scenarios = {name: data for name, data in documents.items() if "expect" in data}
    for schema in ("scenario", "requirement"):
        assert {name: found for name, data in scenarios.items() if (found := mistakes(schema, data))} == {}
    assert scenarios


def test_real_results_and_quotes_validate():
    shop = with_prices()
    load = {"input_speed": 300, "output_torque": 20, "stages": 1}
    for asked in (
        {**load, "ratio": 6, "output_connection": "spline"},
        {**load, "ratio": 2},
        {"ratio": 1, "input_speed": 600, "take_offs": [58.8, 58.8]},
        {"ratio": 5, "sourcing": "custom", "profile_shift": True, "families": "planetary", "modules": 2},
    ):
        assert mistakes("result", shop.solve(asked, limit=5, pareto=True).to_dict()) == []
        quote = shop.quote(asked).to_dict()
        assert mistakes("quote", quote) == mistakes("requirement", quote["requirement"]) == []
    explained = shop.solve({**load, "ratio": 6, "output_torque": 5000, "families": "planetary"}, explain=True)
    assert explained.explanation and mistakes("result", explained.to_dict()) == []


@pytest.mark.parametrize(
    ("name", "good", "bad"),
    [
        ("requirement", {"duty": {"load": "uniform"}}, {"duty": {"load": "gentle"}}),
        ("requirement", {"ratio": "13/3", "$schema": "x"}, {"ration": "13/3"}),
        ("scenario", {"expect": {"count": 3}}, {"expect": {"cuont": 3}}),
        ("rule", [{"id": "a", "require": "sun > 17"}], [{"id": "a"}]),
        ("rule", {"rules": [{"id": "a", "require": True}]}, {"rules": [{"id": "a b", "require": True}]}),
    ],
)
def test_schemas_tell_good_from_bad(name, good, bad):
    assert mistakes(name, good) == []
    assert mistakes(name, bad)


def test_the_command_prints_and_writes(tmp_path, capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["schema", "rule"])
    assert json.loads(capsys.readouterr().out) == json_schema("rule")
    with pytest.raises(SystemExit, match="0"):
        main(["schema", "--write", str(tmp_path / "new")])
    assert {path.name for path in (tmp_path / "new").iterdir()} == {f"{n}.schema.json" for n in SCHEMA_NAMES}
    with pytest.raises(InputError, match="Did you mean 'rule'"):
        json_schema("rules")
