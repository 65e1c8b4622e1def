"""`configurator test` and the pytest plugin, as a user's CI runs them."""

import subprocess
import sys
from xml.etree import ElementTree

import pytest

from configurator.cli import main

# There are four stock splines.
PASSES = "name: Splines <all>\nfamilies: spline\nexpect: {count: 4}\n"
FAILS = "families: spline\nexpect: {count: 5}\n"
HOUSE_RULE = "format: 1\nrules: [{id: house.light, require: mass_kg < 1, source: Test}]\n"  # leaves two


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(text if isinstance(text, bytes) else text.encode())


def command(*args):
    with pytest.raises(SystemExit) as stop:
        main(["test", *map(str, args)])
    return stop.value.code


def run_pytest(folder, *args):
    # Ours is still found by the name of its entry point. The other plugins take seconds to import.
    plugins = ["--disable-plugin-autoload", "-p", "configurator", "-p", "no:cacheprovider"]
    words = [sys.executable, "-m", "pytest", "-q", "-rA", *plugins, *args]
    return subprocess.run(words, cwd=folder, capture_output=True, text=True, encoding="utf-8", check=False)


@pytest.mark.parametrize(
    ("files", "status", "words"),
    [
        ({"a.yaml": PASSES, "deep/b.json": '{"families": "hub", "expect": {"count": 9}}'}, 0, "2 passed"),
        ({"a.yaml": PASSES.encode("utf-16"), "house.yaml": HOUSE_RULE}, 0, "house.yaml is not a scenario"),
        ({"a.yaml": FAILS, "b.yaml": PASSES}, 1, "count: expected 5, found 4"),
        ({"a.yaml": "ratio: 6\nexpcet: {count: 1}\n", "b.yaml": PASSES}, 2, "Did you mean 'expect'?"),
        ({"a.yaml": "ratio: [6\nexpect: {count: 1}\n", "b.yaml": FAILS}, 2, "1 failed, 1 with bad input"),
        ({"requirement.yaml": "ratio: 6\n"}, 2, "holds no scenario"),
    ],
)
def test_exit_status(tmp_path, capsys, files, status, words):
    write(tmp_path, files)
    assert command(tmp_path) == status
    assert words in "".join(capsys.readouterr())


def test_a_named_file_must_be_a_scenario(tmp_path, capsys):
    write(tmp_path, {"plain.yaml": "ratio: 6\n"})
    assert command(tmp_path / "plain.yaml", tmp_path / "absent.yaml") == 2
    printed = capsys.readouterr()
    assert "expect: this key is missing" in printed.err
    assert "2 with bad input" in printed.out


def test_options_reach_the_search(tmp_path):
    write(tmp_path, {"a.yaml": "families: spline\nexpect: {count: 2}\n", "house.yaml": HOUSE_RULE})
    assert command(tmp_path / "a.yaml", "--rules", tmp_path / "house.yaml", "--engine", "reference") == 0
    assert command(tmp_path / "a.yaml", "--time-limit", "1e-9") == 3
    assert command(tmp_path / "a.yaml", "--engine", "steam") == 2


def test_junit(tmp_path):
    write(tmp_path, {"a.yaml": PASSES, "b.yaml": FAILS, "c.yaml": "ratio: -1\nexpect: {count: 0}\n"})
    command(tmp_path, "--junit", tmp_path / "report.xml")
    suite = ElementTree.parse(tmp_path / "report.xml").find("testsuite")
    assert [suite.get(name) for name in ("tests", "failures", "errors")] == ["3", "1", "1"]
    cases = {case.get("name"): [child.tag for child in case] for case in suite}
    assert cases == {"Splines <all>": [], "b": ["failure"], "c": ["error"]}
    assert suite[1][0].text == "count: expected 5, found 4"


def test_pytest_collects_scenarios_and_nothing_else(tmp_path):
    others = {
        "compose.yaml": "services:\n  web:\n    expect: 200\n",
        "case.json": '{"input": 1, "expect": 2}',
        "fixture.yaml": "name: x\nexpected: 3\n",
        "template.yaml": "{{ not yaml\n",
        "requirement.yaml": "ratio: 6\n",
        "order.json": '{"quantity": 3, "unit_price": 2, "expected": 6}',
        "aspect.yaml": "ratio: 1.5\nexpect: {width: 3}\n",
        "request.yaml": "name: login\nexpect: {status: 200}\n",
        "basket.yaml": "name: basket\nquantity: 3\nexpect: {count: 3}\n",
        "motor.yaml": "input_speed: 1450\nexpected: 151.8\n",
    }
    write(
        tmp_path,
        {"good.yaml": PASSES, "bad.yml": FAILS, "typo.yaml": "ratio: 6\nexpcet: {count: 1}\n", **others},
    )
    output = run_pytest(tmp_path).stdout
    assert "2 failed, 1 passed" in output
    assert "count: expected 5, found 4" in output
    assert "Did you mean 'expect'?" in output


def test_pytest_settings(tmp_path):
    settings = "[pytest]\nconfigurator_scenarios = drives/*\nconfigurator_rules = house.yaml\n"
    files = {"drives/two.yaml": "families: spline\nexpect: {count: 2}\n", "elsewhere.yaml": FAILS}
    write(tmp_path, {"pytest.ini": settings, "house.yaml": HOUSE_RULE, **files})
    finished = run_pytest(tmp_path, "--configurator-engine", "reference")
    assert finished.returncode == 0, finished.stdout
    assert "1 passed" in finished.stdout


def test_the_plugin_imports_nothing_heavy():
    code = "import sys, configurator.pytest_plugin; print({'numpy', 'pydantic', 'yaml'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_the_plugin_has_no_hooks_for_a_pytest_before_7():
    code = (
        "import pytest; del pytest.StashKey; from configurator import pytest_plugin as plugin;"
        "print([name for name in dir(plugin) if name.startswith('pytest_')])"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
