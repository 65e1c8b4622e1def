"""Spur, internal and screw pairs."""

from math import atan, cos, pi, sin, sqrt, tan

import pytest
from families.handbook import ALPHA, KGF, SCREW_CONSTANTS, form_factor, mesh_efficiency, tooth_forces_n
from families.searching import MADE_TO_ORDER, numbers, solve, stages, verdict

NYLON_SCREW = {"families": "screw_pair", "stages": 1, "modules": 2, "teeth": {"pinion": 10, "gear": 20}}
SCREW_DIAMETER_MM = 20 * sqrt(2)
NYLON_SPUR = {"families": "spur_pair", "stages": 1, "modules": 1, "teeth": {"pinion": 20, "gear": 40}}


def screw_stage(result, pinion="KPN2-10R", gear="KSN2-20R"):
    (stage,) = [d.stages[0] for d in result.designs if numbers(d.stages[0]) == (pinion, gear)]
    return stage


@pytest.mark.parametrize("rpm", [100, 900, 1800, 3000])  # one for each dynamic factor
@pytest.mark.parametrize("increaser", [False, True])
@pytest.mark.parametrize(("family", "sign"), [("spur_pair", -1), ("internal_pair", 1)])
def test_a_pair_at_its_real_speed(family, sign, increaser, rpm):
    asked = {"teeth": {"pinion": 24, "gear": 72}, "sourcing": "custom", "modules": 2}
    asked |= {"ratio": "1/3", "input_speed": rpm / 3} if increaser else {"ratio": 3, "input_speed": rpm}
    (stage,) = stages(family, **asked)
    forces = tooth_forces_n(24, 72, 2, rpm, internal=sign > 0)
    radius_m = (24 if increaser else 72) / 1000
    assert stage.ratio == (f"{sign}/3" if increaser else str(3 * sign))
    assert (stage.rating.bending_nm, stage.rating.surface_nm) == pytest.approx(
        [f * radius_m for f in forces], 1e-3
    )
    assert stage.efficiency == pytest.approx(mesh_efficiency(24, 72, internal=sign > 0))
    assert stage.details["centre_distance_mm"] == 72 - sign * 24
    assert stage.details["direction"] == ("same" if sign > 0 else "reversed")


def test_the_rating_key_chooses_the_checks():
    bending, surface = (force * 0.02 for force in tooth_forces_n(20, 40, 1, 100))
    asked = {"teeth": {"pinion": 20, "gear": 40}, "input_speed": 100, **MADE_TO_ORDER}
    for rating, limit in (("both", surface), ("bending", bending)):
        assert stages("spur_pair", rating=rating, output_torque=limit * 0.999, **asked)
        assert not stages("spur_pair", rating=rating, output_torque=limit * 1.001, **asked)


def test_speed_limits():
    asked = {"families": "spur_pair", "stages": 1, "teeth": {"pinion": 20, "gear": 40}, **MADE_TO_ORDER}
    # Grade N8 may run at 8 m/s, which is 7639 rpm on 20 mm.
    assert not solve(input_speed=3600, **asked).designs[0].warnings
    assert "3600 rpm" in solve(input_speed=7639, **asked).designs[0].warnings[0]
    assert solve(input_speed=7640, **asked).count == 0
    assert solve(input_speed=7640, made_to_order={"grade": "N7"}, **asked).count == 1


@pytest.mark.parametrize(("pinion", "valid", "warnings"), [(17, 1, 0), (16, 1, 1), (12, 1, 1), (11, 0, 1)])
def test_undercut(pinion, valid, warnings):
    result = solve(families="spur_pair", stages=1, teeth={"pinion": pinion, "gear": 40}, **MADE_TO_ORDER)
    assert (result.count, result.unverified_count) == (valid, 1 - valid)
    assert len((result.designs + result.unverified)[0].warnings) == warnings


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, "valid"),
        ({"output_torque": 1.23}, "invalid"),  # the pinion's 0.61 N·m is 1.22 at the output
        ({"input_speed": 201}, "unverified"),
        ({"rating": "both"}, "unverified"),
        ({"environment": {"temperature": 40}}, "valid"),
        ({"environment": {"temperature": 41}}, "unverified"),
    ],
)
def test_nylon_spur_gears_pass_only_within_known_rating_conditions(tmp_path, changes, expected):
    path = tmp_path / "fictional.csv"
    path.write_text("part,rated_speed_rpm,rated_temperature_c\nKPS1-20,200,40\nKPS1-40,200,40\n")
    asked = {"input_speed": 200, "output_torque": 1.22, "rating": "bending", **NYLON_SPUR, **changes}
    assert verdict(solve(catalogs=path, **asked), "KPS1-20", "KPS1-40") == expected
    built_in = "invalid" if expected == "invalid" else "unverified"
    assert verdict(solve(**asked), "KPS1-20", "KPS1-40") == built_in


def test_hands_decide_the_shafts():
    found = stages("screw_pair", modules=2)
    seen = {(stage.shafts, *(number[-1] for number in numbers(stage))) for stage in found}
    assert seen == {("skew", "R", "R"), ("skew", "L", "L"), ("parallel", "R", "L"), ("parallel", "L", "R")}
    assert all(stage.ratio.startswith("-") == (stage.shafts == "parallel") for stage in found)


@pytest.mark.parametrize(("pinion", "lubrication"), SCREW_CONSTANTS)
def test_niemann_by_material(pinion, lubrication):
    k0, top_m_s = SCREW_CONSTANTS[pinion, lubrication]
    pair, top_rpm = (f"{pinion}2-10R", "KSN2-20R"), top_m_s * 60000 / (pi * SCREW_DIAMETER_MM * sqrt(2))
    result = solve(lubrication=lubrication, input_speed=top_rpm * 0.999, **NYLON_SCREW)
    force_kgf = 1.43 * SCREW_DIAMETER_MM**2 * 2.963 * k0 * 2 / (2 + top_m_s * 0.999)
    stage = screw_stage(result, *pair)
    assert stage.rating.surface_nm == pytest.approx(KGF * force_kgf * SCREW_DIAMETER_MM / 2000 * 2)
    assert stage.rating.allowable_nm == pytest.approx(stage.rating.surface_nm * stage.efficiency)
    assert stage.details["centre_distance_mm"] == pytest.approx(1.5 * SCREW_DIAMETER_MM)
    assert (
        verdict(solve(lubrication=lubrication, input_speed=top_rpm * 1.001, **NYLON_SCREW), *pair)
        == "invalid"
    )


def test_screw_pairs_that_khk_does_not_rate_are_unverified():
    result = solve(input_speed=100, output_torque=0.1, **NYLON_SCREW)
    assert verdict(result, "KPN2-10R", "KAN2-20R") == "unverified"
    assert verdict(result, "KSN2-10R", "KSN2-20L") == "unverified"  # parallel, with no face width known
    for design in result.designs:
        materials = {part.material for part in design.stages[0].parts}
        assert "S45C" in materials
        assert any("same material" in warning for warning in design.warnings) == (len(materials) == 1)


def test_parallel_screw_gears_are_rated_as_helical_gears(tmp_path):
    def rating(face_mm):
        path = tmp_path / f"fictional{face_mm}.csv"
        path.write_text(f"part,face_width_mm\nKSN2-10R,{face_mm}\nKSN2-20L,{face_mm}\n")
        (design,) = solve(
            catalogs=path, input_speed=100, output_torque=0.1, shafts="parallel", **NYLON_SCREW
        ).designs
        assert "strength.bending (mesh)" in design.stages[0].margins
        assert "k0" not in design.stages[0].details
        return design.stages[0].rating

    # The pinion has 28.3 virtual teeth. KV is 1.1 at grade N9, and the gear's radius is 28.3 mm.
    transverse = atan(tan(ALPHA) * sqrt(2))
    radii = (SCREW_DIAMETER_MM / 2, SCREW_DIAMETER_MM)
    path_mm = sum(sqrt((r + 2) ** 2 - (r * cos(transverse)) ** 2) - r * sin(transverse) for r in radii)
    contact_ratio = path_mm / (pi * 2 * sqrt(2) * cos(transverse))
    force_kgf = 19 * 2 / 3 * 2 * 10 * contact_ratio / (form_factor(10 * sqrt(8)) * 1.1 * 1.2)
    assert rating(10).bending_nm == pytest.approx(KGF * force_kgf * SCREW_DIAMETER_MM / 1000)
    # Line contact grows with the face, which the point contact of the Niemann formula does not.
    assert rating(10).surface_nm == pytest.approx(2 * rating(5).surface_nm)


@pytest.mark.parametrize(
    ("hand", "rotation", "words"),
    [
        ("R", "clockwise", "pushed away"),
        ("R", "counterclockwise", "pulled nearer"),
        ("L", "clockwise", "pulled nearer"),
        ("L", "counterclockwise", "pushed away"),
    ],
)
def test_thrust(hand, rotation, words):
    result = solve(input_speed=100, output_torque=1, input_rotation=rotation, **NYLON_SCREW)
    stage = screw_stage(result, f"KPN2-10{hand}", f"KSN2-20{hand}")
    # A driver screws itself along its mate: a right hand, turned clockwise, goes away from the viewer.
    assert words in stage.details["thrust_direction"]["seen_from_input"]
    # Each gear's thrust is its mate's tangential force.
    input_nm = 1 / (2 * stage.efficiency)
    forces = {"input": 1000 / SCREW_DIAMETER_MM, "output": input_nm * 2000 / SCREW_DIAMETER_MM}
    assert stage.details["thrust_n"] == pytest.approx(forces)


@pytest.mark.parametrize(
    ("diameter", "keyway", "expected"),
    [
        # KPN2-10 has a 10 mm bore in a 22 mm hub: 50 to 60 % of it with a keyway, and 60 to 70 % without.
        (9, False, "invalid"),
        (10, False, "valid"),
        (11, True, "valid"),
        (11.1, True, "unverified"),
        (13.2, True, "unverified"),
        (13.3, True, "invalid"),
        (13.2, False, "valid"),
        (15.4, False, "unverified"),
        (15.5, False, "invalid"),
    ],
)
def test_reboring(diameter, keyway, expected):
    shaft = {"diameter": diameter, "keyway": keyway}
    assert verdict(solve(input_shaft=shaft, **NYLON_SCREW), "KPN2-10R", "KSN2-20R") == expected
    increaser = solve(output_shaft=shaft, ratio=0.5, **NYLON_SCREW)
    assert verdict(increaser, "KPN2-10R", "KSN2-20R") == expected


def test_centre_distance():
    spur = stages("spur_pair", centre_distance=20, **MADE_TO_ORDER)
    assert sorted(tuple(s.teeth.values()) for s in spur) == [(17, 23), (18, 22), (19, 21), (20, 20)]
    # 30·√2 mm is 30 teeth in all at module 2, 40 at 1.5, 60 at 1, and 20 at 3.
    screws = stages("screw_pair", centre_distance=42.43)
    assert {s.module * sum(s.teeth.values()) for s in screws} == {60}
    assert not stages("planetary", centre_distance=30)


def test_dry_running_needs_a_nylon_gear_in_every_mesh():
    found = [design.stages[0] for design in solve(ratio=2, lubrication="dry").designs]
    assert {stage.family for stage in found} >= {"spur_pair", "internal_pair", "screw_pair"}
    assert all("MC901" in {part.material for part in stage.parts} for stage in found)


def test_rust_free():
    designs = solve(ratio=2, rust_free=True).designs
    assert {part.material for design in designs for part in design.stages[0].parts} == {"MC901", "SUS303"}


@pytest.mark.parametrize("limits", [{"length": 10}, {"mass": 0.12}])
def test_a_limit_is_met_by_the_alternative_without_a_hub(limits):
    # KSSA1-20 and KSSA1-40 are 10 mm wide and weigh 0.021 + 0.095 kg. With hubs they are 20 mm long.
    asked = {"families": "spur_pair", "materials": "S45C", "modules": 1, "stages": 1, "limits": limits}
    (design,) = solve(**asked, teeth={"pinion": 20, "gear": 40}).designs
    assert [part.part_number for part in design.stages[0].parts] == ["KSSA1-20", "KSSA1-40"]
