import csv
import io
import json
import os

import openpyxl
import pytest
from configurators import built_in

from configurator import Configurator, InputError
from configurator.cli import main
from configurator.outputs.quote import quote_csv, quote_xlsx


@pytest.fixture
def run(capsys):
    def command(*arguments):
        with pytest.raises(SystemExit) as ended:
            main(["quote", *map(str, arguments)])
        return ended.value.code, "".join(capsys.readouterr())

    return command


@pytest.fixture
def asked(tmp_path, six_to_one):
    path = tmp_path / "asked.json"
    path.write_text(json.dumps({**six_to_one, "name": "Förderband, 40 N·m"}))
    return path


def changes(report):
    return {(each.kind, each.subject): (each.before, each.after) for each in report.changes}


def edited(path, old, new):
    path.write_text(path.read_text().replace(old, new))
    return Configurator(catalogs=path)


@pytest.mark.parametrize("suffix", ["json", "csv", "xlsx"])
def test_each_form_can_be_checked_again(run, asked, prices, tmp_path, suffix):
    saved = tmp_path / f"quote.{suffix}"
    status, text = run(asked, "--catalog", prices, "--quantity", 4, "-o", saved)
    assert status == 0 and "Total: 655.84 EUR" in text
    assert run("--recheck", saved, "--catalog", prices) == (0, "The quote holds. The design is valid.\n")
    prices.write_text(prices.read_text().replace("9.05", "9.55"))
    status, text = run("--recheck", saved, "--catalog", prices)
    assert status == 1
    assert "KSS1-20 unit price: was 9.05 EUR, is now 9.55 EUR" in text
    assert "total: was 655.84 EUR, is now 657.84 EUR" in text


def test_a_csv_that_a_spreadsheet_saved_again(priced, six_to_one, tmp_path):
    # So many modules that the record takes several cells.
    quote = priced.quote({**six_to_one, "modules": [1, *(3.000001 + step / 1000 for step in range(900))]})
    rows = list(csv.reader(io.StringIO(quote_csv(quote))))
    assert sum(row[0] == "record" for row in rows) > 1
    with open(tmp_path / "q.csv", "w", encoding="utf-16", newline="") as stream:
        csv.writer(stream, delimiter=";").writerows(rows)
    assert priced.recheck(tmp_path / "q.csv").changes == []


def test_stock_and_other_parts_do_not_break_a_quote(priced, six_to_one, prices):
    prices.write_text(prices.read_text().replace("10.10", "10.1").replace("60.00", "61"))
    report = edited(prices, "100.01,EUR,50,7", "100.01,EUR,0,7").recheck(priced.quote(six_to_one))
    assert report.holds
    assert changes(report).keys() == {("supply", "KSI1-100 stock"), ("catalog", "catalog")}


def test_a_price_that_is_withdrawn(priced, six_to_one, prices):
    report = edited(prices, "100.01", "POA").recheck(priced.quote(six_to_one).to_dict())
    assert not report.holds
    assert changes(report)["price", "total"] == ("170.71 EUR", None)


def test_a_second_currency_leaves_the_quote_in_its_own(priced, six_to_one, prices):
    shop = edited(prices, "KSI1-60,1,60.00,EUR", "KSI1-100,1,9000,JPY")
    assert shop.recheck(priced.quote(six_to_one)).holds


def test_a_cheaper_alternative_changes_the_parts(priced, six_to_one, prices):
    report = edited(prices, "KSI1-60,1,60.00", "KSSA1-40,1,5").recheck(priced.quote(six_to_one))
    assert (changes(report)["part", "KSS1-40"], changes(report)["part", "KSSA1-40"]) == (
        ("3", None),
        (None, "3"),
    )


def test_a_new_house_rule(priced, six_to_one, prices, tmp_path):
    rule = tmp_path / "house.yaml"
    rule.write_text("- {id: house.sun, require: sun >= 21, message: 'a sun of {sun} is too small'}")
    report = Configurator(rule, prices).recheck(priced.quote(six_to_one))
    assert (report.holds, report.verdict, report.quote) == (False, "invalid", None)
    assert [change.kind for change in report.changes] == ["validity", "rules"]
    assert "a sun of 20 is too small" in report.changes[0].text


def test_ratings_that_arrive_change_and_fall(tmp_path):
    def rated(torque_nm):
        path = tmp_path / "ratings.csv"
        path.write_text(f"part,input_speed_rpm,torque_nm\nKNB-402,1450,{torque_nm}\n")
        return Configurator(catalogs=path)

    asked = {"families": "gearbox", "ratio": 2, "input_speed": 1450, "output_torque": 300, "stages": 1}
    confirmed = rated(400).recheck(built_in().quote(asked, "gearbox:KNB-402"))
    assert changes(confirmed)["validity", "design"] == ("unverified", "valid")
    lowered = rated(350).recheck(confirmed.quote)
    assert (lowered.holds, changes(lowered)["rating", "stage 1 allowable_nm"]) == (False, ("400", "350"))
    assert rated(299).recheck(confirmed.quote).verdict == "invalid"


def test_a_part_that_has_left_the_catalog_and_was_named_like_a_formula(tmp_path):
    parts = tmp_path / "parts.csv"
    parts.write_text("part,kind,module,teeth,material,grade,face_width_mm\n=1+1,spur_gear,1,37,S45C,8,10\n")
    asked = {"name": "=cmd()", "families": "spur_pair", "modules": 1, "teeth": {"pinion": 37, "gear": 40}}
    quote = Configurator(catalogs=parts).quote(asked)
    rows = list(csv.DictReader(io.StringIO(quote_csv(quote))))
    assert (rows[0]["part_number"], rows[2]["description"]) == ("'=1+1", "'=cmd()")
    assert {row["line_total"] for row in rows[:3]} == {"missing"}
    book = openpyxl.load_workbook(io.BytesIO(quote_xlsx(quote)))
    assert book["Quote"]["B2"].value == "=1+1"
    assert not [cell for sheet in book for row in sheet for cell in row if cell.data_type == "f"]
    assert built_in().recheck(quote).verdict == "invalid"


def test_money_is_a_number_in_xlsx(priced, six_to_one):
    sheet = openpyxl.load_workbook(io.BytesIO(quote_xlsx(priced.quote(six_to_one))))["Quote"]
    assert [cell.value for cell in sheet["I"][:5]] == ["line_total", 10.1, 60.6, 100.01, 170.71]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("q.json", '{"ratio": 6}', "is not a quote"),
        ("q.yaml", "ratio: 6", "is not a quote"),
        ("q.json", '{"format": 2, "fingerprints": {}}', "format 1 only"),
        ("q.json", '{"format": 1, "fingerprints": {}}', "is missing"),
        ("q.csv", "part,price\nA,1\n", "no 'record' column"),
        ("q.csv", 'line,record\nrecord,"[{""format"":]"\n', "damaged"),
    ],
)
def test_what_is_no_quote(priced, tmp_path, name, text, message):
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=message) as caught:
        priced.recheck(tmp_path / name)
    assert caught.value.file.endswith(name)


def test_an_interrupted_export_leaves_the_old_file(run, asked, tmp_path, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    saved = tmp_path / "quote.xlsx"
    saved.write_text("old")
    monkeypatch.setattr(os, "fsync", interrupt)
    assert run(asked, "-o", saved)[0] != 0
    assert saved.read_text() == "old"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["asked.json", "quote.xlsx"]


def test_exit_statuses(run, asked, tmp_path):
    assert run(asked, "-o", asked)[0] == run(asked, "-o", tmp_path / "q.docx")[0] == 2
    assert run(asked, "--recheck", "--quantity", 2)[0] == run(asked, "--design", 9)[0] == 2
    assert run(asked, "--time-limit", 1e-9)[0] == 3
    asked.write_text(asked.read_text().replace('"output_torque": 2', '"output_torque": 2000'))
    assert run(asked)[0] == 1
