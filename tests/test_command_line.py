"""`configurator solve` and `verify`, as a user runs them."""

import csv
import io
import json
import os
import signal
import subprocess
import sys

import pytest

from configurator.cli import main
from configurator.engines import reference

DEMO = "ratio: 6:1\ninput_speed: 100 rpm\noutput_torque: 20 N·m\nfamilies: [planetary]\n"
CUSTOM = "sourcing: custom\nfamilies: [planetary]\narrangements: [planetary]\nmodules: [1]\n"


@pytest.fixture
def run(tmp_path, capsys, warm_commands):
    def run(text, *flags, command="solve"):
        (tmp_path / "drive.yaml").write_text(text, encoding="utf-8")
        with pytest.raises(SystemExit) as exit:
            main([command, str(tmp_path / "drive.yaml"), *flags])
        return exit.value.code, *capsys.readouterr()

    return run


def test_the_table_shows_parts_margins_and_the_limiting_check(run):
    status, out, err = run("name: '[bold]A[/bold]'\n" + DEMO)
    assert (status, err) == (0, "")
    for words in ("[bold]A[/bold]", "KSI2-100", "4× KSSA2-40", "%", "strength.surface", "complete"):
        assert words in out


def test_json_keeps_the_contract(run):
    result = json.loads(run(DEMO, "--json", "--limit", "2")[1])
    assert {"format", "status", "engine", "count", "notes", "load", "designs", "unverified"} <= result.keys()
    assert (result["format"], len(result["designs"]), result["count"] > 2) == (1, 2, True)
    stage = result["designs"][0]["stages"][0]
    assert result["designs"][0]["ratio"] == "6"
    assert {"family", "arrangement", "module", "planets", "teeth", "parts", "rating"} <= stage.keys()
    assert {"role", "part_number", "quantity", "basis"} <= stage["parts"][0].keys()


def test_all_streams_the_same_result(run):
    listed, streamed = (json.loads(run(DEMO, "--json", *flags)[1]) for flags in ([], ["--all"]))
    assert streamed == listed
    rows = list(csv.DictReader(io.StringIO(run(DEMO, "--csv", "--all")[1])))
    assert [row["id"] for row in rows] == [design["id"] for design in listed["designs"]]
    assert all(design["stages"][0]["label"] in run(DEMO, "--all")[1] for design in listed["designs"])


@pytest.mark.parametrize(("written", "ratio", "has_note"), [("6:1", 6, False), ("1:2", 2, True)])
def test_unquoted_ratios(run, written, ratio, has_note):
    result = json.loads(run(f"ratio: {written}\nratio_tolerance: 0%\nfamilies: spur_pair\n", "--json")[1])
    assert {design["ratio"] for design in result["designs"]} == {f"-{ratio}"}
    assert any("'1:2' was read as a reduction of 2" in note for note in result["notes"]) == has_note


def test_nothing_valid_is_exit_status_1(run):
    status, out, _ = run("ratio: 50\nstages: 1\nfamilies: planetary\n", "--json")
    assert (status, json.loads(out)["status"]) == (1, "infeasible")


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("ratio: -3", "ratio"),
        ("ratio: .nan", "ratio"),
        ("input_speed: 10\noutput_torque: .inf", "output_torque"),
        ("input_speed: 10\noutput_torque: 5 kg", "output_torque"),
        ("ratio: 6\noutput_torque: 5", "output_torque"),
        ("ratio: 6\ninput_speed: 100\noutput_speed: 50", "ratio"),
        ("teeth: {sun: {min: 30, max: 20}}", "teeth.sun"),
        ("teeth: {son: 20}", "teeth.son"),
        ("families: [planetry]", "families"),
        ("materials: [wood]", "materials"),
        ("rank_by: price", "rank_by"),
        ("rank_by: margin", "rank_by"),
        ("raito: 6", "raito"),
    ],
)
def test_bad_input_is_exit_status_2_and_names_the_field(run, text, field):
    status, out, err = run(text + "\n")
    assert (status, out) == (2, "")
    assert "drive.yaml, line " in err
    assert f": {field}" in err


@pytest.mark.parametrize(
    "flags",
    [
        ["--json", "--csv"],
        ["--all", "--limit", "3"],
        ["--engine", "fast"],
        ["--time-limit", "0"],
        ["--rules", "none"],
    ],
)
def test_bad_flags_are_exit_status_2(run, flags):
    status, out, err = run(DEMO, *flags)
    assert (status, out, err.startswith("error: ")) == (2, "", True)


def test_a_time_limit_is_exit_status_3(run):
    status, out, _ = run(
        CUSTOM + "ratio: 100\nstages: 3\n", "--json", "--engine", "reference", "--time-limit", "0.2"
    )
    assert (status, json.loads(out)["status"]) == (3, "partial")


@pytest.mark.skipif(os.name == "nt", reason="sends a POSIX signal")
def test_ctrl_c_ends_a_stream_with_whole_json(tmp_path):
    (tmp_path / "drive.yaml").write_text(CUSTOM + "ratio: 25\n")
    command = [sys.executable, "-m", "configurator", "solve", str(tmp_path / "drive.yaml"), "--all", "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        start = process.stdout.readline() + process.stdout.readline()
        process.send_signal(signal.SIGINT)
        result = json.loads(start + process.stdout.read())
        assert (process.wait(), process.stderr.read()) == (3, b"")
    assert result["status"] == "partial"
    assert 0 < len(result["designs"]) < result["count"] == 103_637


def test_a_plain_solve_imports_no_heavy_library(tmp_path):
    (tmp_path / "drive.yaml").write_text(DEMO, encoding="utf-8")
    command = [
        sys.executable,
        "-X",
        "importtime",
        "-m",
        "configurator",
        "solve",
        str(tmp_path / "drive.yaml"),
    ]
    imported = {
        line.split("|")[-1].strip()
        for line in subprocess.run(command, capture_output=True, text=True, check=True).stderr.splitlines()
    }
    assert "numpy" in imported
    assert not imported & {"ortools", "pint", "pandas", "openpyxl", "ezdxf", "fastapi", "constraint"}


def test_verify_agrees(run):
    status, out, _ = run(DEMO, command="verify")
    assert status == 0
    assert all(words in out for words in ("cpsat", "sweep", "reference", "The engines agree"))


def test_verify_shows_a_design_that_an_engine_misses(run, monkeypatch):
    whole = reference._stages
    monkeypatch.setattr(reference, "_stages", lambda *args: (each for each in whole(*args) if each[0] != 16))
    status, out, _ = run(DEMO, command="verify")
    assert status == 1
    assert "valid on cpsat, but not on reference: planetary:16:32:80:3" in out
