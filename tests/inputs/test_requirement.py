import json
import pickle
import re
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import jsonschema_rs
import pytest
from hypothesis import given
from hypothesis import strategies as st
from random_requirements import examples

from configurator.errors import InputError, LimitError
from configurator.inputs.documents import parse_document
from configurator.inputs.requirement import Requirement, load_requirement

MANUAL = Path(__file__).parents[2] / "docs" / "requirements.md"
FULL = """\
format: 1
name: Conveyor drive
ratio: 13/3
ratio_tolerance: 0.5%
input_speed: 1450 r/min
output_torque: 4 kgf·m
shafts: coaxial
duty: {load: light_shock, hours_per_day: 10}
families: planetary
stages: {max: 2}
modules: [1, 1.5, 1]
teeth: {sun: {min: 17}, planet: 40}
planets: 3
output_connection: {method: chain, pitch_diameter: 4 in}
input_connection: coupling
limits: {mass: 500 g, price: 120.10, efficiency: 0.9, margin: 500%}
input_shaft: 3/4 in
centre_distance: {max: 0.1 m}
environment: {temperature: 104 °F, humidity: 60%, indoor: no}
arrangement_code: hh1044
profile_shift: true
shifts: {sun: -0.25}
choices: {hand: R, width: [10, 12.5]}
options: {approved: true, site: North}
expect: {count: 3}
"""


def load(text):
    return load_requirement(parse_document(text, "drive.yaml"))


def test_values_arrive_in_the_documented_units():
    asked = load(FULL)
    assert (asked.ratio, asked.ratio_tolerance) == (Fraction(13, 3), Fraction(1, 200))
    assert (asked.input_speed, asked.output_torque) == (1450, 39.2266)
    assert (asked.families, asked.modules, asked.planets) == (("planetary",), (1, 1.5), (3,))
    assert (asked.stages.min, asked.stages.max) == (1, 2)
    assert {role: (span.min, span.max) for role, span in asked.teeth.items()} == {
        "sun": (17, None),
        "planet": (40, 40),
    }
    assert (asked.output_connection.pitch_diameter, asked.output_connection.position) == (101.6, "middle")
    limits = asked.limits
    assert (limits.mass, limits.price, limits.efficiency, limits.margin) == (0.5, Decimal("120.10"), 0.9, 5)
    assert (asked.input_shaft.diameter, asked.input_shaft.keyway) == (19.05, True)
    assert (asked.centre_distance.min, asked.centre_distance.max) == (None, 100)
    assert dict(asked.environment) == {"temperature": 40, "humidity": 60, "indoor": False}
    assert asked.arrangement_code == "HH1044"
    assert asked.choices == {"hand": ("R",), "width": (10, 12.5)}
    assert asked.options == {"approved": True, "site": "North"}
    assert asked.notes == ()


def test_defaults_and_null():
    asked = load("ratio: ''\nratio_tolerance: ' '\nname:\nduty: {load: null}\nteeth: {sun: null}")
    assert asked == load_requirement({}) == Requirement()
    assert (asked.sourcing, asked.rank_by, asked.duty.hours_per_day) == ("stock", "mass", 8)
    assert (asked.made_to_order.grade, asked.made_to_order.face_modules) == ("N8", 10)
    assert load_requirement({}).to_dict() == {}


def test_any_letter_case():
    shouted = (
        "Output Torque: 40 NM\nSHAFTS: Right-Angle\nTeeth: {SUN: {MIN: 17}}\nFamilies: Spur Pair, GEARBOX"
    )
    clean = "output_torque: 40\nshafts: right_angle\nteeth: {sun: {min: 17}}\nfamilies: [spur_pair, gearbox]"
    assert load(shouted) == load(clean)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_in_other_encodings(tmp_path, encoding):
    path = tmp_path / "drive.yaml"
    path.write_bytes(FULL.replace("\n", "\r\n").encode(encoding))
    asked = load_requirement(path)
    assert asked == load(FULL)
    assert len(asked.notes) == (encoding == "cp1252")


@pytest.mark.parametrize(
    ("text", "target", "window"),
    [
        ("ratio: 25", 25, ("24.75", "25.25")),
        ("ratio: 6:1\nratio_tolerance: 0%", 6, ("6", "6")),
        ("ratio: 1:2\nratio_tolerance: 10", 2, ("1.8", "2.2")),
        ("ratio: {min: 24, max: 26.1}\nratio_tolerance: 5%", None, ("24", "26.1")),
        ("ratio: {min: 24}", None, ("24", None)),
        ("input_speed: 1450\noutput_speed: 14.5", 100, ("99", "101")),
        ("ratio: 10\ninput_speed: 1010\noutput_speed: 100", 10, ("9.9", "10.1")),
        ("input_speed: 1450", None, (None, None)),
    ],
)
def test_ratio_window(text, target, window):
    asked = load(text)
    assert asked.target_ratio == target
    assert asked.ratio_window == tuple(end and Fraction(end) for end in window)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("ratio: 1:2", "'1:2' was read as a reduction of 2"),
        ("ratio: {max: 1:3}", "reduction of 3"),
        ("ratio_tolerance: 0.01", "read as 0.01%, not 1%"),
        ("input_speed: 1.450", "write 1450"),
        ("output_torque: 2.500 Nm", "write 2500"),
    ],
)
def test_notes_say_how_a_doubtful_value_was_read(text, note):
    (written,) = load(text).notes
    assert note in written


def test_take_offs_keep_equal_torques():
    asked = load("take_offs: [50, 50 Nm, {name: mixer, torque: 1 kgf·m, connection: coupling}]")
    assert [take_off.torque for take_off in asked.take_offs] == [50, 50, 9.80665]
    assert asked.take_offs[2].connection.method == "coupling"


@pytest.mark.parametrize(
    ("text", "field", "cause"),
    [
        ("ratoi: 5", "ratoi", "Did you mean 'ratio'?"),
        ("ratoi:", "ratoi", "unknown key"),
        ("duty: {hours_per_dy: 5}", "duty.hours_per_dy", "hours_per_day"),
        ("mass: 5", "mass", "under 'limits'"),
        ("NAME: b", "NAME", "repeated"),
        ("ratio: -5", "ratio", "not above zero"),
        ("ratio: true", "ratio", "not a number"),
        ("ratio: {min: 26, max: 24}", "ratio", "min (26) is above max (24)"),
        ("ratio: {}", "ratio", "empty"),
        ("ratio: 10\ninput_speed: 1011\noutput_speed: 100", "ratio", "whose ratio is 10.11"),
        ("ratio_tolerance: -1%", "ratio_tolerance", "too small"),
        ("input_speed: 1,450", "input_speed", "ambiguous"),
        ("input_speed: 0", "input_speed", "not above zero"),
        ("input_speed: .nan", "input_speed", "finite"),
        ("input_power: .inf", "input_power", "finite"),
        ("output_torque: 1e30", "output_torque", "too large"),
        ("output_torque: 40 kW", "output_torque", "unit of power"),
        ("input_power: 1\noutput_torque: 5\ninput_speed: 9", "input_power", "Keep one"),
        ("input_power: 1", "input_power", "needs a speed"),
        ("duty: {hours_per_day: 25}", "duty.hours_per_day", "to 24"),
        ("limits: heavy", "limits", "not a mapping"),
        ("shafts: coaxal", "shafts", "Did you mean 'coaxial'?"),
        ("stages: 5", "stages", "1 to 4"),
        ("planets: [3, 3.5]", "planets.1", "whole"),
        ("modules: []", "modules", "empty"),
        ("teeth: {Sun: 2}", "teeth.sun", "3 to 1000"),
        ("output_connection: chain", "output_connection.pitch_diameter", "needs its pitch diameter"),
        ("output_connection: {method: coupling, engagement: 5}", "output_connection.engagement", "spline"),
        ("input_connection: spline", "input_connection.method", "outputs only"),
        ("limits: {efficiency: 95}", "limits.efficiency", "write 95%"),
        ("limits: {price: $5}", "limits.price", "currency"),
        ("centre_distance: 60\nlimits: {centre_distance: 50}", "centre_distance", "above"),
        ("shifts: {sun: 0.2}", "shifts", "profile_shift"),
        ("output_torque: 5\ntake_offs: [5]", "output_torque", "take_offs"),
        ("stages: 2\ntake_offs: [5]", "stages", "one stage"),
        ("take_offs: [{name: a, torque: 1}, {name: a, torque: 2}]", "take_offs.1.name", "repeated"),
        ("rust_free: 1", "rust_free", "true or false"),
        ("format: 2", "format", "format 1"),
    ],
)
def test_mistakes_name_the_file_line_and_field(text, field, cause):
    with pytest.raises(InputError) as caught:
        load(f"name: a\n{text}")
    assert (caught.value.file, caught.value.line, caught.value.field) == ("drive.yaml", 2, field)
    assert cause in str(caught.value)


@pytest.mark.parametrize("text", ["", "# nothing", "[1]", "ratio:25"])
def test_a_file_that_is_no_mapping(text):
    with pytest.raises(InputError, match=r"empty|not a mapping"):
        load(text)


@pytest.mark.parametrize(
    "given",
    [{"take_offs": [1] * 51}, {"planets": range(10**9)}, {"name": "a" * 501}, {"ratio": "1e999999999"}],
)
def test_limits(given):
    with pytest.raises(LimitError) as caught:
        load_requirement(given)
    assert caught.value.field in given


def test_copies_are_equal_and_keep_their_origin():
    asked = load(FULL.replace("13/3", "1:2"))
    assert load_requirement(json.loads(json.dumps(asked.to_dict()))) == asked
    copy = pickle.loads(pickle.dumps(asked))
    assert {copy} == {asked}
    assert copy.notes == asked.notes != ()
    assert str(copy.error("teeth.sun", "no such role")) == "drive.yaml, line 12: teeth.sun: no such role"


def test_changed():
    asked = load("ratio: 1:2\nratio_tolerance: 2%\nplanets: 3\nname: 007")
    other = asked.changed({"Planets": None, "stages": 2})
    assert other.to_dict() == {
        "name": "007",
        "ratio": 2,
        "ratio_tolerance": "2%",
        "stages": {"min": 2, "max": 2},
    }
    assert other.notes == asked.notes
    assert other.error("name", "x").line == 4
    assert asked.changed({"ratio": Fraction(1, 3)}).notes == ()
    with pytest.raises(InputError) as caught:
        asked.changed({"planets": 1})
    assert (caught.value.field, caught.value.line) == ("planets", None)


SCHEMA = Requirement.model_json_schema()
INNER_KEYS = ["min", "max", "sun", "method", "torque", "price", "margin", "efficiency", "diameter", "load", 1]
SCALARS = (
    st.sampled_from(
        [None, True, "1:2", "13/3", "1/3%", "5 mm", "2 hp", "coupling", "any", "3, 4", "ß", "\ud800"]
    )
    | st.integers(-1, 30)
    | st.floats(0, 5)
    | st.floats()
    | st.text(max_size=5)
)
VALUES = st.recursive(
    SCALARS,
    lambda inner: (
        st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(INNER_KEYS), inner, max_size=2)
    ),
    max_leaves=3,
)


@examples(75)
@given(VALUES)
def test_any_value_is_refused_by_name_or_survives_a_round_trip(value):
    validator = jsonschema_rs.validator_for(SCHEMA)
    for key in Requirement.model_fields:
        try:
            asked = load_requirement({key: value})
        except InputError as error:
            assert error.field.startswith(key)
        else:
            written = asked.to_dict()
            assert validator.is_valid(written)
            assert load(json.dumps(written, allow_nan=False)) == asked


def test_the_schema_describes_what_users_write():
    validator = jsonschema_rs.validator_for(SCHEMA)
    validator.validate(parse_document(FULL).data)
    for wrong in ({"ratoi": 5}, {"shafts": "bent"}, {"planets": []}, {"stages": 5}, {"duty": {"x": 1}}):
        assert not validator.is_valid(wrong)
    assert all(described["description"] for described in SCHEMA["properties"].values())


def test_the_examples_in_the_manual_load():
    manual = MANUAL.read_text(encoding="utf-8")
    examples = re.findall(r"```yaml\n(.*?)```", manual, re.DOTALL)
    assert len([load(example) for example in examples]) >= 2


def test_common_units_load_no_heavy_library(tmp_path):
    (tmp_path / "drive.yaml").write_text(FULL, encoding="utf-8")
    code = (
        "import sys, configurator.inputs.tables, configurator.inputs.requirement as r;"
        "r.load_requirement('drive.yaml'); print({'pint', 'openpyxl'} & set(sys.modules))"
    )
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, capture_output=True, text=True, check=True
    )
    assert done.stdout.strip() == "set()"
