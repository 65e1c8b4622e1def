"""`configurator draw` and `configurator sheet`."""

from xml.etree import ElementTree

import ezdxf
import pytest

import configurator
from configurator.cli import main

CONVEYOR = "ratio: 6\ninput_speed: 300\noutput_torque: 20\nfamilies: planetary\nstages: 1\n"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys, warm_commands):
    monkeypatch.chdir(tmp_path)

    def command(name, *flags, asked=CONVEYOR):
        (tmp_path / "drive.yaml").write_text(asked, encoding="utf-8")
        with pytest.raises(SystemExit) as ended:
            main([name, "drive.yaml", *flags])
        return ended.value.code, *capsys.readouterr()

    return command


def test_a_rank_and_its_id_give_the_same_file(run, tmp_path):
    for name, suffix in (("draw", "svg"), ("sheet", "html")):
        assert run(name, "--design", "2", "-o", f"second.{suffix}") == (0, "", "")
        second = configurator.solve("drive.yaml").designs[1]
        status, printed, _ = run(name, "--design", second.id)
        assert status == 0
        assert printed == (tmp_path / f"second.{suffix}").read_text(encoding="utf-8")
        assert second.stages[0].label in printed


def test_the_drawing_follows_its_options(run):
    _, printed, _ = run("draw", "--units", "inch", "--animate")
    root = ElementTree.fromstring(printed)
    assert root.find(".//{*}animateTransform") is not None
    assert "177\xa0lbf·in" in "".join(root.itertext())  # 20 N·m
    assert run("draw", "-o", "set.DXF")[0] == 0
    assert "STAGE1_RING" in ezdxf.readfile("set.DXF").layers


@pytest.mark.parametrize(
    ("command", "flags", "asked", "status", "told"),
    [
        ("draw", ["--design", "999"], CONVEYOR, 2, "there is no design 999"),
        ("sheet", ["--design", "0"], CONVEYOR, 2, "The best design is 1"),
        ("sheet", ["--design", "worm:1"], CONVEYOR, 2, "'worm' is no family"),
        ("draw", ["-o", "out.png"], CONVEYOR, 2, ".svg, .dxf"),
        ("draw", ["-o", "out.dxf", "--units", "inch"], CONVEYOR, 2, "millimetres"),
        ("sheet", ["-o", "missing/out.html"], CONVEYOR, 2, "folder does not exist"),
        ("sheet", [], CONVEYOR.replace("20", "5000"), 1, "No design is valid"),
        (
            "draw",
            [],
            "ratio: 2\ninput_speed: 300\noutput_torque: 900\nfamilies: gearbox\n",
            1,
            "--design gearbox:",
        ),
        ("draw", ["--time-limit", "1e-9"], CONVEYOR, 3, "stopped"),
    ],
)
def test_a_refusal_leaves_an_existing_file_alone(run, tmp_path, command, flags, asked, status, told):
    kept = tmp_path / ("kept.svg" if command == "draw" else "kept.html")
    kept.write_text("before")
    ended, printed, error = run(command, "-o", kept.name, *flags, asked=asked)
    assert (ended, printed) == (status, "")
    assert told in error
    assert kept.read_text() == "before"
    assert {path.name for path in tmp_path.iterdir()} == {"drive.yaml", kept.name}


@pytest.mark.parametrize("command", ["draw", "sheet"])
def test_an_unverified_design_is_written_but_is_no_success(run, command):
    asked = "ratio: 2\ninput_speed: 300\noutput_torque: 50\n"
    status, printed, error = run(command, "--design", "gearbox:KB-102", asked=asked)
    assert status == 1
    assert "Unverified" in printed
    assert "unverified" in error
