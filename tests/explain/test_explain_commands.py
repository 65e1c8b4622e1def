import json

import pytest

from configurator.cli import main

ASKED = "families: [planetary]\nstages: 1\nratio: 6\ninput_speed: 300\noutput_torque: 20\n"


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "drive.yaml").write_text(ASKED)
    (tmp_path / "heavy.yaml").write_text(ASKED.replace("20", "5000"))
    (tmp_path / "set.yaml").write_text("teeth: {sun: 20, planet: 40, ring: 100}\nmodule: 2\n")

    def command(line):
        with pytest.raises(SystemExit) as ended:
            main(line.split())
        printed = capsys.readouterr()
        return ended.value.code, " ".join((printed.out + printed.err).split())

    return command


@pytest.mark.parametrize(
    ("line", "status", "text"),
    [
        ("check 14/21/56 --planets 3", 1, "14/21/56 works with 2 planets"),
        (
            "check ss2-16 ssa2-32 si2-80 --torque 2kgf·m --speed 300 --workings",
            0,
            "output_torque_nm * service_factor = 19.613 * 1",
        ),
        ("check 1 drive.yaml", 0, "Valid: planetary"),
        ("check set.yaml heavy.yaml", 1, "5000 N·m is needed"),
        ("check 1", 2, "a rank needs a requirement"),
        ("check set.yaml --planets 4", 2, "--planets cannot change"),
        ("check missing.yaml", 2, "missing.yaml"),
        ("solve heavy.yaml", 1, "the most that stock parts carry"),
        ("options drive.yaml --key shafts --key output_torque", 0, "shafts any, coaxial output_torque up to"),
        ("funnel heavy.yaml", 1, "strength.bending"),
        ("rules --family spline", 0, "spline.surface"),
        ("rules --family splint", 2, "Did you mean 'spline'"),
    ],
)
def test_commands(run, warm_commands, line, status, text):
    code, printed = run(line)
    assert code == status
    assert text in printed


def test_json_is_what_python_returns(run, built_in):
    for line, report in (
        ("check 1 drive.yaml", built_in.check(1, "drive.yaml")),
        ("options drive.yaml --key planets", built_in.options("drive.yaml", keys=["planets"])),
        ("funnel drive.yaml", built_in.funnel("drive.yaml")),
        ("solve heavy.yaml", built_in.solve("heavy.yaml")),
    ):
        assert json.loads(run(f"{line} --json")[1]) == report.to_dict()
    assert json.loads(run("solve heavy.yaml --json --no-explain")[1])["explanation"] is None
    assert json.loads(run("rules --json")[1])["rules"] == [rule.to_dict() for rule in built_in.rules()]


def test_lint_reads_scenarios_and_fails_on_a_finding(run, warm_commands, tmp_path):
    (tmp_path / "case.yaml").write_text(ASKED + "expect: {status: complete}\n")
    code, printed = run("rules lint case.yaml --json")
    idle = [finding["rule"] for finding in json.loads(printed)["findings"]]
    assert code == 1
    assert "gearbox.torque" in idle
    assert "strength.surface" not in idle
