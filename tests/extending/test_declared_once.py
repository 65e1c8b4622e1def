"""The rules describe themselves, and the program names no family."""

import re
from pathlib import Path

from configurators import built_in

from configurator import load_requirement
from configurator.problem.planning import Plan
from docs.write_templates import PAGE, reference

PACKAGE = Path(__file__).parents[2] / "configurator"
# The only places for these words: `Stage.planets`, and the `--planets` flag with the help of its neighbour.
RELEASED_NAMES = {
    "cli/check.py",
    "designs/building.py",
    "designs/result.py",
    "problem/stage_binding.py",
    "service/bodies.py",
}
LIBRARY = built_in()._library


def test_every_value_has_a_description():
    asked = load_requirement({"families": list(LIBRARY.families), "sourcing": "any"})
    plans = [Plan(LIBRARY, asked.changed({"method": method})) for method in LIBRARY.book.choices["method"]]
    scopes = [scope for plan in plans for model in plan.models for scope in model.scope.instances()]
    scopes.append(plans[0].problems(2)[0].drive.scope)
    assert not {name for scope in scopes for name in scope.definitions if not scope.about(name)}
    assert all(formula.about for formula in LIBRARY.book.joint.definitions.values())


def test_no_code_outside_the_mechanics_and_the_drawings_names_a_family():
    # `hub` and `spline` are also the names of a part of a gear and of a way to connect a shaft.
    names = {"sun", "planets?", *LIBRARY.families} - {"hub", "spline"}
    word = re.compile(rf"\b({'|'.join(names)})\b")
    files = (path for path in PACKAGE.rglob("*") if path.suffix in (".py", ".js"))
    naming = {
        path.relative_to(PACKAGE).as_posix()
        for path in files
        if word.search(re.sub(r'(?s)""".*?"""|# [^\n]*|// [^\n]*', "", path.read_text(encoding="utf-8")))
    }
    assert {
        name
        for name in naming
        if not name.startswith(("mechanics/", "outputs/drawing/", "outputs/solid/", "designs/assembly"))
    } <= RELEASED_NAMES


def test_the_manual_s_reference_is_that_of_the_rules():
    assert PAGE.read_text(encoding="utf-8") == reference(LIBRARY.book), "Run python -m docs.write_templates"
