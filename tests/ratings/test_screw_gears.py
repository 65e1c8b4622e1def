"""45° screw gears: the Niemann formula on skew shafts, and JGMA on parallel ones."""

from itertools import combinations
from math import atan, cos, pi, sqrt, tan

import pytest
from families.handbook import ALPHA, KGF, SCREW_CONSTANTS
from families.searching import numbers
from ratings.asking import (
    BETWEEN_BEARINGS,
    bought,
    check,
    found,
    material_table,
    ratings_nm,
    rule,
    with_tables,
)
from ratings.jgma import Gear, Material, Mesh

TEETH = (10, 13, 15, 20, 26, 30)
# fz in KHK's Screw Gears catalog: for each gear, with each pinion up to its own size.
TOOTH_COMBINATIONS = {
    10: (1.538,),
    13: (2.005, 1.538),
    15: (2.279, 1.786, 1.538),
    20: (2.963, 2.329, 2.053, 1.538),
    26: (3.695, 2.963, 2.588, 2.005, 1.538),
    30: (4.161, 3.350, 2.963, 2.279, 1.786, 1.538),
}
# Fictional, and so hard that its roots give way before its flanks.
GLASSY = Material("GLASSY", 10, 300)
HELICAL_GEARS = """part,kind,module,teeth,hand,material,grade,face_width_mm,has_hub,total_length_mm
X-5R,screw_gear,2,5,R,S45C,8,12,no,12
X-17R,screw_gear,2,17,R,S45C,8,30,no,30
X-31L,screw_gear,2,31,L,S45C,8,24,no,24
X-17GR,screw_gear,2,17,R,GLASSY,8,30,no,30
X-31GL,screw_gear,2,31,L,GLASSY,8,24,no,24
"""
# The efficiency of an inclined plane at 45°, with the friction raised by the pressure angle.
SKEW_EFFICIENCY = tan(pi / 4 - atan(0.1 / cos(ALPHA)))


@pytest.fixture(scope="module")
def solver(tmp_path_factory):
    return with_tables(tmp_path_factory.mktemp("screw"), material_table(GLASSY), HELICAL_GEARS)


def niemann_nm(pinion, gear, rpm):
    """On the pinion, in module 2 and steel."""
    k0, _ = SCREW_CONSTANTS["KSN", "lubricated"]
    diameter_mm = 2 * pinion * sqrt(2)
    sliding_m_s = pi * diameter_mm * rpm / 60000 * sqrt(2)
    fz = TOOTH_COMBINATIONS[gear][TEETH.index(pinion)]
    return KGF * 1.43 * diameter_mm**2 * fz * k0 * 2 / (2 + sliding_m_s) * diameter_mm / 2000


def test_niemann_for_every_tooth_combination_factor():
    stages = found("screw_pair", modules=2, shafts="skew", materials="S45C", input_speed=300)
    rated = {tuple(s.teeth.values()): s for s in stages if numbers(s)[0].endswith("R")}
    for gear, factors in TOOTH_COMBINATIONS.items():
        for pinion in TEETH[: len(factors)]:
            stage, torque_nm = rated[pinion, gear], niemann_nm(pinion, gear, 300) * gear / pinion
            assert stage.rating.surface_nm == pytest.approx(torque_nm)
            assert stage.efficiency == pytest.approx(SKEW_EFFICIENCY)
            assert stage.rating.allowable_nm == pytest.approx(torque_nm * SKEW_EFFICIENCY)
            assert stage.outer_diameter_mm == pytest.approx(2 * (pinion + gear) * sqrt(2) + 2 * 2)


@pytest.mark.parametrize(("gear", "pinion"), list(combinations(TEETH, 2)))
def test_no_tooth_combination_factor_is_made_up_for_a_pinion_larger_than_its_gear(gear, pinion):
    design = {"family": "screw_pair", "parts": {"pinion": f"KSN2-{pinion}R", "gear": f"KSN2-{gear}R"}}
    assert check(design).design.stages[0].rating.surface_nm is None


def test_a_screw_increaser_is_rated_at_its_pinion():
    asked = {"ratio": 0.5, "input_speed": 100, "output_torque": 0.1}
    stage = check(bought("screw_pair", "KSN2-10R KSN2-20R"), **asked).design.stages[0]
    assert stage.rating.surface_nm == pytest.approx(niemann_nm(10, 20, 200))
    assert stage.details["thrust_n"]["input"] == pytest.approx(0.1 / (0.01 * sqrt(2)))


@pytest.mark.parametrize("lubrication", ["lubricated", "dry"])
@pytest.mark.parametrize("series", ["KSN", "KSUN", "KAN", "KPN"])
def test_the_screw_material_constant_and_sliding_limit(series, lubrication):
    k0, limit_m_s = SCREW_CONSTANTS.get((series, lubrication), (None, None))
    details = (
        check(bought("screw_pair", f"KSN2-10R {series}2-20R"), lubrication=lubrication)
        .design.stages[0]
        .details
    )
    assert (details.get("k0"), details.get("sliding_speed_limit_m_s")) == (k0, limit_m_s)


@pytest.mark.parametrize(
    ("parts", "pinion", "gear"),
    [
        ("X-17R X-31L", Gear(17, face_mm=30, helix=pi / 4), Gear(31, face_mm=24, helix=pi / 4)),
        # 14.1 virtual teeth, so the flanks are derated.
        ("X-5R X-31L", Gear(5, face_mm=12, helix=pi / 4), Gear(31, face_mm=24, helix=pi / 4)),
        ("X-17GR X-31GL", Gear(17, 2, 30, GLASSY, helix=pi / 4), Gear(31, 2, 24, GLASSY, helix=pi / 4)),
    ],
    ids=["steel", "small", "hard"],
)
def test_a_helical_mesh_of_parallel_screw_gears(solver, parts, pinion, gear):
    report = check(bought("screw_pair", parts), solver, input_speed=700, **BETWEEN_BEARINGS)
    stage, mesh = report.design.stages[0], Mesh(pinion, gear, 700)
    if pinion.virtual_teeth >= 17:  # no published figure says how far an undercut helical root is derated
        assert ratings_nm(stage) == pytest.approx(mesh.torques_nm(gear))
    assert stage.rating.allowable_nm == pytest.approx(min(mesh.torques_nm(gear)))
    assert stage.efficiency == pytest.approx(mesh.efficiency)
    assert rule(report, "speed.pitch_line").needed == pytest.approx(mesh.speed_m_s)
    volume_mm3 = sum(pi * (each.diameter_mm / 2) ** 2 * each.face_mm for each in (pinion, gear))
    assert stage.mass_kg == pytest.approx(7850e-9 * volume_mm3)
    assert stage.length_mm == max(pinion.face_mm, gear.face_mm)
