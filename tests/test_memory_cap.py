"""Oversized input is refused in words, and not by running out of memory."""

import subprocess
import sys

import pytest
from configurators import built_in

from configurator.problem.planning import Plan

CAP_BYTES = 1_000_000_000
CAPPED = f"""
import resource
resource.setrlimit(resource.RLIMIT_AS, ({CAP_BYTES}, {CAP_BYTES}))
from configurator.cli import run
run()
"""
# Each line names the last one ten times, so written out there are 10¹⁰ values.
ALIASES = "a0: &a0 [1]\n" + "".join(f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 10)}]\n" for i in range(1, 11))
DOUBLINGS = "define:\n  d0: sun\n" + "".join(f"  d{i + 1}: d{i} + d{i}\n" for i in range(35))
MODULES = [round(1 + step / 1000, 3) for step in range(999)]
CASES = {
    "file size": (lambda: "#" * 21_000_000, None, "limit"),
    "nesting": (lambda: "ratio: " + "[" * 500_000, None, "deep"),
    "aliases": (lambda: ALIASES, None, "limit"),
    "exponent": (lambda: "ratio: '1e999999999'", None, "ratio"),
    "search size": (
        lambda: f"sourcing: custom\nmodules: {MODULES}\nteeth: {{sun: {{max: 1000}}}}",
        None,
        "200,000",
    ),
    "expression cost": (lambda: "ratio: 6", "- {id: a, require: sun < 9**9**9}", "no finite value"),
    "expression size": (lambda: "ratio: 6", DOUBLINGS, "terms long"),
}


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces this cap")
@pytest.mark.parametrize("case", CASES)
def test_refused_under_a_cap_on_memory(tmp_path, case):
    requirement, rules, words = CASES[case]
    (tmp_path / "drive.yaml").write_text(requirement(), encoding="utf-8")
    command = [sys.executable, "-c", CAPPED, "solve", "drive.yaml"]
    if rules:
        (tmp_path / "house.yaml").write_text(rules, encoding="utf-8")
        command += ["--rules", "house.yaml"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stdout) == (2, ""), done.stderr
    assert done.stderr.startswith("error: ")
    assert words in done.stderr


def test_bound_rules_keep_no_frames_of_their_binding():
    plan = Plan(
        built_in()._library, built_in().requirement({"ratio": 2, "input_speed": 100, "output_torque": 5})
    )
    errors = [error for model in plan.models for error in model.graph.unfitting.values()]
    assert errors
    assert not any(error.__traceback__ for error in errors)
