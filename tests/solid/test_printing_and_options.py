"""STL for printing, gears alone, and what happens where a size is not known."""

import io
import math
import zipfile
from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import shapely
from drawing import samples
from hypothesis import given, settings
from hypothesis import strategies as st
from solid.reading import reopen, stl_triangles
from solid.sketching import ends, points_on, sketch

from configurator import InputError
from configurator.cli import main
from configurator.designs.result import Motor
from configurator.outputs.drawing.teeth import ToothForm, outline
from configurator.outputs.solid import SolidOptions, solid_bytes, solid_notes
from configurator.outputs.solid.drive import model_of
from configurator.outputs.solid.profiles import teeth

DEMO = Path(__file__).parents[2] / "scenarios" / "demo.yaml"
SCREWS = samples.design(samples.screw_pair("parallel"))
NO_FACE = samples.design(samples.pair(12, 13))


def volume(triangles):
    return np.linalg.det(triangles).sum() / 6


def is_closed(triangles):
    """Every edge is walked once in each direction."""
    corners = [tuple(map(tuple, triangle)) for triangle in triangles.tolist()]
    edges = Counter((each[side - 1], each[side]) for each in corners for side in range(3))
    return all(count == 1 == edges[end, start] for (start, end), count in edges.items())


@settings(max_examples=40, deadline=None, derandomize=True)
@given(st.integers(9, 160), st.floats(-0.2, 0.7), st.sampled_from([0, 15, 45]), st.booleans())
def test_the_few_curves_of_a_flank_follow_the_drawing(count, shift, helix_deg, internal):
    form = ToothForm(count + 40 * internal, 1.0, internal, round(shift, 3), helix_deg=helix_deg)
    profile = teeth(form, 0)
    points = np.concatenate([points_on(*curve, count=200) for curve in profile.curves])
    line = shapely.LineString(np.column_stack([points.real, points.imag]))
    vertices = outline(form, 1e-6)
    on_one_tooth = [shapely.Point(p.real, p.imag) for p, _ in vertices[: len(vertices) // form.teeth]]
    assert len(profile.curves) <= 10
    assert shapely.distance(on_one_tooth, line).max() < 1e-4


def test_an_stl_is_closed_and_thinner_by_its_backlash():
    nominal, printed = (
        stl_triangles(solid_bytes(SCREWS, "stl", SolidOptions("stage1-pinion", backlash_mm)))
        for backlash_mm in (0, None)
    )
    assert is_closed(printed)
    assert (printed[..., 2].min(), printed[..., 2].max()) == pytest.approx((0, 20), abs=1e-5)
    # Each of 13 teeth loses 0.1 mm at a radius of 18.385 mm, from the roots at 15.885 to the tips at 20.385.
    lost_mm3 = 13 * 0.1 / 18.385 * (20.385**2 - 15.885**2) / 2 * 20
    assert volume(nominal) - volume(printed) == pytest.approx(lost_mm3, rel=0.05)


@pytest.mark.parametrize("internal", [False, True])
def test_the_backlash_is_the_play_along_the_pitch_circle(internal):
    design = samples.design(samples.pair(25, 60, internal=internal))
    pinion, gear = model_of(design, SolidOptions(None, 0.3, 5, 5), for_printing=True).placed
    flanks = sketch(pinion, 2) - shapely.Point(0, 0).buffer(12.2)
    # Half of the play lies on each side of a tooth, and the gap is normal to the flanks.
    assert flanks.distance(sketch(gear, 2)) == pytest.approx(0.15 * math.cos(samples.ALPHA), abs=0.003)


def test_small_teeth_get_less_backlash_and_too_much_is_refused():
    fine = samples.design(samples.pair(20, 30, module=0.5))
    assert "Stage 1 has 0.1 mm of backlash in each mesh." in solid_notes(
        fine, "stl", SolidOptions(face_width_mm=3)
    )
    with pytest.raises(InputError, match=r"leaves nothing of the tips.*smaller --backlash"):
        solid_notes(fine, "stl", SolidOptions(backlash_mm=0.7, face_width_mm=3))


def test_an_archive_has_the_drive_and_each_gear_alone():
    archive = zipfile.ZipFile(io.BytesIO(solid_bytes(SCREWS, "zip")))
    alone = [f"{kind}/stage1-{role}.{kind}" for kind in ("step", "stl") for role in ("gear", "pinion")]
    assert sorted(archive.namelist()) == ["drive.step", "drive.stl", "notes.txt", *alone]
    [gear] = reopen(archive.read("step/stage1-gear.step"))
    assert (gear.centre, 2 * gear.radii.max()) == pytest.approx((0, 60.57), abs=0.005)  # KHK's KPN2-20
    whole, *each = (stl_triangles(archive.read(name)) for name in ("drive.stl", *alone[2:]))
    assert is_closed(whole)
    assert volume(whole) == pytest.approx(sum(map(volume, each)), rel=1e-3)
    assert "STL: Stage 1 has 0.2 mm of backlash" in archive.read("notes.txt").decode()
    assert b"/* Teeth have their nominal thickness" in archive.read("drive.step")


def test_an_unknown_face_width_must_be_given_and_is_then_declared():
    with pytest.raises(
        InputError, match="--face-width: the face width of the pinion of stage 1 is not known"
    ):
        solid_bytes(NO_FACE, "step")
    notes = solid_notes(NO_FACE, "step", SolidOptions(face_width_mm=7))
    assert any("7 mm, as you gave it" in note for note in notes)
    assert "Stage 1 has no bore in its pinion or gear, as none is known." in notes


def test_a_known_size_is_never_replaced():
    design = samples.design(samples.sized_planetary())
    ring = model_of(design, SolidOptions(face_width_mm=7, rim_mm=1), for_printing=False).parts["stage1-ring"]
    assert (ring.outside[0].profile.most_radius_mm, ring.outside[0].end_mm) == (100, 20)


def test_an_unknown_rim_must_be_given():
    design = samples.design(samples.pair(25, 60, internal=True))
    with pytest.raises(InputError, match="--rim: the outer diameter of the gear of stage 1 is not known"):
        solid_notes(design, "step", SolidOptions(face_width_mm=7))
    ring = model_of(design, SolidOptions(face_width_mm=7, rim_mm=4), for_printing=False).parts["stage1-gear"]
    assert ring.outside[0].profile.most_radius_mm == 30 + 1.25 + 4


def test_a_hub_of_unknown_length_is_left_out_and_said_to_be():
    stage = samples.screw_pair("parallel")
    pinion = replace(stage.parts[0], figures=stage.parts[0].figures | {"hub_diameter_mm": 28})
    notes = solid_notes(samples.design(replace(stage, parts=[pinion, stage.parts[1]])))
    assert [note for note in notes if "hub" in note] == [
        "The hub of the pinion of stage 1 (KPN2-13R) is left out, as its size is not known."
    ]


def test_a_unit_of_unknown_size_is_left_out_or_is_an_error():
    unit = samples.unit("gearbox", "gearbox", "KNB-322", 2)
    assert "(KNB-322) is left out" in solid_notes(samples.design(unit, *SCREWS.stages))[0]
    with pytest.raises(InputError, match="nothing to model, as the size of KNB-322 is not known"):
        solid_bytes(samples.design(unit), "step")


def test_any_part_number_gives_a_file_that_reopens():
    unit = samples.unit("strain_wave", "gearbox", "Größe 歯車 */ 'x' \\X2\\")
    design = samples.design(replace(unit, shafts="coaxial", outer_diameter_mm=50, length_mm=20))
    step = solid_bytes(design, "step")
    assert step.isascii()
    assert reopen(step)[0].name == "stage1-envelope"


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        (["-o", "a.STP", "--part", "stage1-sun", "--backlash", "0.004 in"], 0, "0.1016 mm of backlash"),
        (["-o", "a.stl", "--part", "stage1-sunn"], 2, "Did you mean 'stage1-sun'?"),
        (["-o", "a.stl", "--backlash", "-1"], 2, "Give 0 mm or more"),
        (["-o", "a.stl", "--face-width", "3 kg"], 2, "--face-width"),
        (["-o", "a.step", "--animate"], 2, "a solid is still"),
        (["-o", "a.svg", "--backlash", "0.1"], 2, "--backlash: is for a solid"),
    ],
)
def test_the_command(warm_commands, tmp_path, monkeypatch, capsys, arguments, status, said):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(SystemExit) as ended:
        main(["draw", str(DEMO), *arguments])
    assert said in " ".join(capsys.readouterr().err.split())
    assert ended.value.code == status
    assert [len(reopen(path.read_bytes())) for path in tmp_path.iterdir()] == ([] if status else [1])


@pytest.mark.parametrize("sizes", [{}, {"outer_diameter_mm": 42, "length_mm": 60}])
def test_a_motor_is_an_envelope_ahead_of_the_gears_if_its_size_is_known(sizes):
    design = replace(SCREWS, motor=Motor("M-1", "M-1", samples.part("motor", "M-1", **sizes)))
    model = model_of(design, SolidOptions(), for_printing=False)
    assert model.notes[0].startswith("M-1 is only an envelope" if sizes else "Motor (M-1) is left out")
    expected = [(0, 60), (60, 80), (60, 80)] if sizes else [(0, 20), (0, 20)]
    assert [ends(each) for each in model.placed] == [pytest.approx(each) for each in expected]
