"""The built-in records, and what follows from them."""

import json
import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from configurators import with_prices

from configurator.inputs.keys import builtin_keys

ROOT = Path(__file__).parents[2]
KEYS = builtin_keys()
NEW_KEYS = """
group: Extras
keys:
  sealed: {type: flag, default: false, role: filter}
  coating: {type: word, words: [cut, ground], default: cut}
  thrust: {type: number, unit: N, range: [0, 1e6], spellings: [push]}
  vendors: {type: name, many: true}
  reserve: {type: section, default: {}}
  reserve.flank: {type: number, range: [1, 5], default: 1.2}
"""
USE_THEM = """
import json, pickle
from configurator import Configurator, load_requirement
from configurator.batch.enquiries import read_enquiries
from configurator.outputs.calculation_sheet.facts import requirement_facts
from configurator.service.form import key_list

asked = pickle.loads(pickle.dumps(load_requirement(read_enquiries("e.csv")[1][0].keys)))
shop = Configurator("rule.yaml")
extras = [key for key in key_list(shop).keys if key.group == "Extras" and key.control]
print(json.dumps({
    "sheet": dict(requirement_facts(asked, "metric")),
    "form": {key.name: key.control.kind for key in extras},
    "counts": [shop.solve({"ratio": 2, "stages": 1, "thrust": n}).count > 0 for n in (5, 5000)],
}))
"""


def test_the_generated_files_are_current():
    generated = dict(runpy.run_path(str(ROOT / "keys" / "regenerate.py"))["generated"]())
    stale = [path.name for path, text in generated.items() if path.read_text(encoding="utf-8") != text]
    assert stale == [], "Run: python keys/regenerate.py"
    assert "| `duty.load` |" in generated[ROOT / "docs" / "requirements.md"]


def test_a_new_key_takes_one_record(tmp_path):
    for name in ("configurator", "keys", "rules", "catalog"):
        shutil.copytree(ROOT / name, tmp_path / name)
    (tmp_path / "keys" / "9_extras.yaml").write_text(NEW_KEYS, encoding="utf-8")
    rule = "[{id: thrust, when: known(requirement.thrust), require: requirement.thrust < 100}]"
    (tmp_path / "rule.yaml").write_text(rule, encoding="utf-8")
    sheet = "Sealed,Coating,Push (kN),Vendors,Reserve flank\nyes,Ground,2,a;b,1.5\n"
    (tmp_path / "e.csv").write_text(sheet, encoding="utf-8")
    away = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(tmp_path), "CONFIGURATOR_CACHE": ""}}
    done = subprocess.run([sys.executable, "-c", USE_THEM], capture_output=True, text=True, **away)
    assert done.returncode == 0, done.stderr
    seen = json.loads(done.stdout)
    facts = {
        "Sealed": "yes",
        "Coating": "ground",
        "Thrust": "2000\xa0N",
        "Vendors": "a, b",
        "Reserve": "flank 1.5",
    }
    assert facts.items() <= seen["sheet"].items()
    kinds = {
        "sealed": "flag",
        "coating": "menu",
        "thrust": "quantity",
        "vendors": "text",
        "reserve.flank": "text",
    }
    assert seen["form"] == kinds
    assert seen["counts"] == [True, False]


def test_look_up():
    assert KEYS["teeth.sun"] is KEYS["teeth"]
    assert "limits.mas" not in KEYS and "options.undeclared" not in KEYS
    assert [key.name for key in KEYS.members("input_shaft")] == [
        f"input_shaft.{name}" for name in ("diameter", "keyway", "shape")
    ]


@pytest.mark.parametrize(
    ("name", "value", "demand", "loosest"),
    [
        ("limits.outer_diameter", 152.4, "an outer diameter of at most 152.4 mm", 1e6),
        ("limits.efficiency", 0.925, "an efficiency of at least 92.5%", 1e-6),
        ("limits.margin", 0.2, "a margin of at least 20%", 0),
        ("limits.price", 50, "a price of at most 50", 10**12),
    ],
)
def test_a_limit_words_itself(name, value, demand, loosest):
    key = KEYS[name]
    assert (key.demand.format(key.text(value)), key.loosest) == (demand, loosest)


def test_demands_that_widen_the_search_are_lifted_last():
    widens = [key.bounds_search for key in KEYS.demands]
    assert widens == sorted(widens) and KEYS.demands[-1].name == "sourcing"


def test_no_permission_is_given_by_default_but_those_that_an_application_withholds():
    withheld = [
        "joined_planets",
        "filler_stages",
        "lossy_stages",
        "reboring",
        "compound_chains",
        "stepped_shafts",
    ]
    assert [key.name for key in KEYS.permissions if key.permits == key.default] == withheld
    assert KEYS["mixed_stages"] in KEYS.permissions


def test_every_figure_is_found_in_a_design():
    shop = with_prices()
    asked = {"ratio": 3, "stages": 1, "input_speed": 300, "output_torque": 5}
    designs = [
        shop.design(asked | {"families": family})
        for family in ("spur_pair", "planetary", "planetary_gearhead")
    ]
    assert [key.name for key in KEYS if key.figure and not any(map(key.figures, designs))] == []
    assert KEYS["families"].figures(designs[0]) == ["spur_pair"]
