"""`configurator new`, and the questions that it shares with the form."""

import re

import pytest
from configurators import built_in

from configurator import Configurator, InputError, load_requirement
from configurator.cli import main
from configurator.inputs.documents import parse_document
from configurator.outputs.starter import starter_text
from configurator.rules.questions import questions_of

BUILT_IN = built_in()
WAYS = [(each, way) for each in questions_of(BUILT_IN.applications) for way in each.ways]
NAMES = [f"{each.application}-{each.ways.index(way) + 1}" for each, way in WAYS]


@pytest.fixture
def new(capsys):
    def run(*words):
        with pytest.raises(SystemExit) as ended:
            main(["new", *map(str, words)])
        return ended.value.code, *capsys.readouterr()

    return run


@pytest.mark.parametrize(("questions", "way"), WAYS, ids=NAMES)
def test_every_way_is_written_as_its_example_and_each_optional_line_can_be_taken(questions, way):
    asked = BUILT_IN.requirement({"application": questions.application, **way.example})
    text = starter_text(questions, way, BUILT_IN.keys, asked.applied_defaults)
    assert BUILT_IN.requirement(load_requirement(parse_document(text))) == asked
    taken, count = re.subn(r"^# (?=[a-z_.]+:( \S+)?$)", "", text, flags=re.MULTILINE)
    assert count == len(way.also)
    assert BUILT_IN.requirement(load_requirement(parse_document(taken))) == asked


def test_a_written_file_solves_and_is_never_overwritten(new, tmp_path):
    file = tmp_path / "belt.yaml"
    assert new("Conveyor", "-o", file)[0] == 0
    assert "# duty.load: light_shock\n" in file.read_text(encoding="utf-8")
    assert BUILT_IN.recommend(file)[0].stages[0].family == "helical_unit"
    file.write_text("mine", encoding="utf-8")
    status, _, err = new("mixer", "-o", file)
    assert (status, "already exists" in err, file.read_text(encoding="utf-8")) == (2, True, "mine")


@pytest.mark.parametrize(
    ("words", "said"),
    [(["conveyer"], "Did you mean 'conveyor'"), (["mixer", "--way", 9], "1 for Motor power")],
)
def test_a_wrong_name_or_way(new, words, said):
    status, out, err = new(*words)
    assert (status, out, said in err) == (2, "", True)


def test_a_users_application_asks_as_the_one_that_it_is_like(new, tmp_path):
    (tmp_path / "auger.yaml").write_text(
        "application: auger\nlike: mixer\ndescription: A screw.", encoding="utf-8"
    )
    assert new("--rules", tmp_path)[1].startswith("auger: A screw.\n  --way 1  Motor power and speeds\n")
    assert "application: auger\n" in (text := new("auger", "--rules", tmp_path)[1])
    assert "input_power: 2.2 kW\n" in text


@pytest.mark.parametrize(
    ("way", "said"),
    [
        ("needs:\n        ration: 5", "line 6: .*Did you mean 'ratio'"),
        ("needs:\n        ratio: 5\n        output_torque: 3 m", "line 7: .*length"),
        ("needs: {ratio: 5}\n      also: [shaft]", "line 6: .*Did you mean 'shafts'"),
    ],
)
def test_a_mistake_in_a_question_names_its_line(tmp_path, way, said):
    text = f"application: auger\nquestions:\n  ways:\n    - title: Mine\n      {way}\n"
    (tmp_path / "auger.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=said):
        Configurator(tmp_path)
