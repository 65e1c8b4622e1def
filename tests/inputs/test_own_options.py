"""Options that a rule file outside the package declares, with no Python."""

import pickle
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from configurator import Configurator, InputError
from configurator.batch import run_batch
from configurator.batch.enquiries import read_enquiries
from configurator.cli import main
from configurator.service.app import create_app

RULES = Path(__file__).parents[1] / "data" / "own_options.yaml"
SETS = {"ratio": 5, "stages": 1, "families": ["planetary"]}


@pytest.fixture(scope="module")
def house():
    return Configurator(RULES)


@pytest.fixture
def save(tmp_path):
    def write(text, name):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def modules(house, **options):
    return {
        design.stages[0].module for design in house.solve(SETS | {"options": options}, limit=None).designs
    }


@pytest.mark.parametrize("backlash", [6, "6", "6 arcmin", "0.1°", "360 arcsec"])
def test_a_limit_is_converted_to_its_unit(house, backlash):
    # The backlash is 12 / module, so 6 arcmin needs a module of 2 or more.
    assert modules(house, backlash=backlash) == {module for module in modules(house) if module >= 2}
    assert min(modules(house)) < 2
    assert house.requirement({"options": {"backlash": backlash}}).options == {"backlash": 6}


def test_the_record_of_a_limit(house):
    key = house.keys["options.backlash"]
    assert key.demand.format(key.text(6.0)) == "a backlash of at most 6 arcmin"
    assert (key.loosest, house.keys.demands[0]) == (600, key)
    design = house.design(SETS)
    assert key.figures(design) == [pytest.approx(12 / design.stages[0].module)]


def test_a_read_requirement_is_still_plain_data(house):
    asked = house.requirement({"options": {"noise": "70 dB(A)", "lubricant": "Grease", "painted": "no"}})
    assert asked.to_dict() == {"options": {"noise": 70, "lubricant": "grease", "painted": False}}
    assert pickle.loads(pickle.dumps(asked)) == asked == house.requirement(asked)


@pytest.mark.parametrize(
    ("line", "message", "remedy"),
    [
        ("backlash: 5 mm", "a unit of length, not of angle", "Give it in arcmin."),
        ("backlash: 20°", "too large", "Give a value from 0.1 to 600 arcmin."),
        ("backlash: true", "not a number", "Write a number"),
        ("noise: 70 dB", "cannot be converted to dB(A)", "Give it in dB(A)."),
        ("lubricant: greese", "not allowed", "Did you mean 'grease'?"),
        ("painted: 1", "not true or false", "Write true or false."),
        ("site: 007", "not text", "Put it in quotes."),
        ("least_teeth: 17 mm", "not a plain number", "Leave out 'mm'."),
        ("backlsh: 5", "unknown option", "Did you mean 'backlash'?"),
    ],
)
def test_a_bad_value_is_refused_with_its_place(house, save, line, message, remedy):
    file = save(f"ratio: 5\noptions:\n  {line}\n", "drive.yaml")
    with pytest.raises(InputError) as caught:
        house.solve(file)
    error = caught.value
    assert (error.file, error.line, error.field) == (str(file), 3, f"options.{line.partition(':')[0]}")
    assert message in error.message and remedy in error.remedy


@pytest.mark.parametrize(
    ("record", "field", "remedy"),
    [
        ("[1, 2]", "", "Give its default"),
        (".inf", "", "Give its default"),
        ("{unit: mm}", ".type", "flag, number, whole, word, text"),
        ("{type: section}", ".type", "flag, number, whole, word, text"),
        ("{type: number, unti: mm}", ".unti", "Did you mean 'unit'?"),
        ("{type: number, span: true}", ".span", "Use one of"),
        ("{type: flag, unit: mm}", ".unit", "Remove it"),
        ("{type: number, unit: '5'}", ".unit", "Give a symbol"),
        ("{type: number, range: [5, 1]}", ".range", "Swap them"),
        ("{type: whole, range: [0.5, 3]}", ".range", "Round them"),
        ("{type: number, unit: mm, default: 2 kg}", ".default", "Give it in mm"),
        ("{type: number, role: limit}", ".bound", "bound: most"),
        ("{type: number, bound: most}", ".bound", "Remove it"),
        ("{type: flag, role: limit}", ".role", "type: number"),
        ("{type: word}", ".words", "Add them"),
        ("{type: word, words: [a, 2]}", ".words.1", "in quotes"),
        ("{type: word, words: [a, b], role: permission}", ".permits", "Add it"),
        ("{type: number, spellings: [Torque]}", ".spellings.0", "another spelling"),
        ("{type: number, demand: 'at {x}'}", ".demand", "{} once"),
        ("{type: number, figure: a + b}", ".figure", "stages.details.NAME"),
    ],
)
def test_a_bad_record_is_refused_with_its_place(save, record, field, remedy):
    file = save(f"options:\n  fine: 1\n  mine: {record}\n", "rules.yaml")
    with pytest.raises(InputError) as caught:
        Configurator(file)
    error = caught.value
    assert (error.file, error.line, error.field) == (str(file), 3, f"options.mine{field}")
    assert remedy in error.remedy


@pytest.mark.parametrize(
    ("header", "cell", "options"),
    [
        ("Backlash", "6", {"backlash": 6}),
        ("Max backlash (deg)", "0.1", {"backlash": 6}),
        ("options.backlash [arcsec]", "360", {"backlash": 6}),
        ("backlash_arcmin", "6", {"backlash": 6}),
        ("Play", "0.1°", {"backlash": 6}),
        ("Noise [dB(A)]", "70", {"noise": 70}),
        ("Site,Painted", "007,no", {"site": "007", "painted": False}),
        ("options.least_teeth", "17", {"least_teeth": 17}),
        ("Ratio,Least", "5,17", {}),
    ],
)
def test_batch_columns(house, save, header, cell, options):
    (enquiry,) = read_enquiries(save(f"{header}\n{cell}\n", "e.csv"), keys=house.keys)[1]
    assert house.requirement(enquiry.keys).options == options


@pytest.mark.parametrize(
    ("sheet", "message"),
    [
        ("ratio,Permitted noise\n5,70\n", "looks like one"),
        ("ratio,play\nabout,arcmin\n5,6\n", "row of units"),
    ],
)
def test_a_column_for_an_option_is_never_misread(house, save, sheet, message):
    with pytest.raises(InputError, match=message):
        read_enquiries(save(sheet, "e.csv"), keys=house.keys)


def test_two_options_cannot_share_a_column(save):
    rules = save("options: {a: {type: flag, spellings: [b]}, b: {type: flag}}", "rules.yaml")
    with pytest.raises(InputError, match=r"options\.b: its column 'b' is also that of options\.a"):
        run_batch(save("ratio\n5\n", "e.csv"), rules=rules)


def test_a_batch_applies_the_limit(house, save):
    sheet = save("Ratio,Stages,Family,Backlash (deg)\n5,1,planetary,0.1\n5,1,planetary,2 kg\n", "e.csv")
    good, bad = run_batch(sheet, rules=RULES, jobs=1).answers
    assert good.count == house.solve(SETS | {"options": {"backlash": 6}}).count < house.solve(SETS).count
    assert (bad.line, bad.status) == (3, "bad_input")
    assert bad.reason == "options.backlash: 'kg' is a unit of mass, not of angle. Give it in arcmin."


def test_the_routes_have_the_limit(house):
    with TestClient(create_app(house)) as client:
        entries = {entry["name"]: entry for entry in client.get("/v1/keys").json()["keys"]}
        sheet = client.post("/v1/sheet", json={"requirement": SETS | {"options": {"backlash": "0.1°"}}}).text
    entry = entries["options.backlash"]
    assert (entry["label"], entry["group"], entry["unit"]) == ("Greatest play", "Limits", "arcmin")
    assert (entry["range"], entry["bound"], entry["control"]["kind"]) == ([0.1, 600], "most", "quantity")
    assert "<dt>Backlash</dt><dd>at most 6\xa0arcmin</dd>" in sheet


def test_the_sheet_command_has_the_limit(save, capsys):
    file = save("ratio: 5\nfamilies: planetary\noptions: {backlash: 360 arcsec, site: bay_2}\n", "drive.yaml")
    with pytest.raises(SystemExit, match="0"):
        main(["sheet", str(file), "--rules", str(RULES)])
    sheet = capsys.readouterr().out
    assert "<dt>Backlash</dt><dd>at most 6\xa0arcmin</dd>" in sheet and "<dt>Site</dt><dd>bay_2</dd>" in sheet


def test_units_of_every_shape(save):
    units = {"flow": "m³/h", "pace": "1/min", "finish": "µin", "share": "%"}
    records = "".join(f"  {name}: {{type: number, unit: '{unit}'}}\n" for name, unit in units.items())
    shop = Configurator(save(f"options:\n{records}", "rules.yaml"))
    written = {"flow": "2 m³/h", "pace": "2 rpm", "finish": "2 µin", "share": "2%"}
    assert shop.requirement({"options": written}).options == dict.fromkeys(units, 2)
