"""Published ISO 6336 calculations, through the product's own rules. A source is on its first row of data."""

import csv
import math
from pathlib import Path

import pytest
from configurators import built_in
from ratings.asking import made

from configurator import Configurator
from configurator.problem.library import Library

ROWS = list(csv.DictReader((Path(__file__).parents[1] / "data" / "iso6336_published.csv").open()))

# Where each quantity stands among the workings. {n} is `one` or `two`, and {gear} that gear.
OF_MESH = {
    "Ft": "tangential_n", "v": "reference_speed_m_s", "eps_alpha": "contact_ratio",
    "eps_beta": "duty.overlap_ratio",
    "KV": "duty.dynamic_factor", "KHbeta": "duty.face_factor", "KFbeta": "duty.root_face_factor",
    "KHalpha": "duty.transverse_factor", "KFalpha": "duty.root_transverse_factor", "ZH": "zone_factor",
    "ZE": "elasticity_factor", "Zeps": "duty.contact_factor", "Zbeta": "flank_helix_factor",
    "ZL": "lubricant_factor", "Zv": "velocity_factor", "ZR": "roughness_factor",
    "Ybeta": "duty.root_helix_factor",
    "sigma_H0": "duty.nominal_contact_mpa", "c_single": "single_stiffness", "c_gamma_alpha": "mesh_stiffness",
    "c_gamma_beta": "face_stiffness", "fHbeta": "duty.{n}_lead_error_um", "ZW": "{n}_teeth.hardening_factor",
    "ZBD": "duty.on_{n}.single_contact_factor", "sigma_H": "duty.on_{n}.contact_stress_mpa",
    "sigma_HG": "{n}_teeth.flank.strength_mpa", "SH": "duty.on_{n}.flank_safety",
    "YF": "duty.on_{n}.form_factor", "YS": "{n}_teeth.stress_correction",
    "sigma_F0": "duty.on_{n}.nominal_root_mpa", "sigma_F": "duty.on_{n}.root_stress_mpa",
    "sigma_FG": "{n}_teeth.root.strength_mpa", "SF": "duty.on_{n}.root_safety",
    "NL": "{n}_teeth.cycles", "ZNT": "{n}_teeth.flank.life_factor", "YNT": "{n}_teeth.root.life_factor",
}  # fmt: skip
OF_GEAR = {
    "fpt": "pitch_error_um", "ffalpha": "form_error_um", "zn": "normal_teeth", "YX": "size_factor",
    "YdeltarelT": "notch_sensitivity", "YRrelT": "root_surface_factor", "YB": "rim_factor",
}  # fmt: skip

# What the example's gears have that ours do not have unasked.
EXAMPLE_RULES = """
define:
  rack_dedendum: 1.4
  rack_root_radius: 0.39
  root_roughness_um: 18
  thickness_allowance_mm: 0.16
  flank_relief_factor: 1
  roughness_um: 6
"""
EXAMPLE_STEEL = "material,iso_class,flank_limit_mpa,root_limit_mpa,density_kg_m3\nCORE30,Eh,1500,500,7830\n"


def figure(report, row, mesh, place, gear):
    values = {each.name: each.value for each in report.workings}
    if row["quantity"] == "alpha_wt":
        return math.degrees(values[f"{mesh}.working"])
    if row["quantity"] in OF_GEAR:
        return values[f"{gear}.{OF_GEAR[row['quantity']]}"]
    return values[f"{mesh}.{OF_MESH[row['quantity']].format(n=place)}"]


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    folder = tmp_path_factory.mktemp("example")
    (folder / "gears.yaml").write_text(EXAMPLE_RULES)
    (folder / "steel.csv").write_text(EXAMPLE_STEEL)
    asked = {
        "method": "iso6336", "families": ["helical_pair"], "sourcing": "custom", "materials": ["CORE30"],
        "input_speed": 360, "output_torque": 9000 * 103 / 17, "life": 50000, "oil_viscosity": 320,
        "helix_angle": 15.8, "profile_shift": True, "centre_distance": 500, "shifts": {"gear": 0},
        "made_to_order": {"grade": "N5", "face_width": 100, "tip_relief": 70},
    }  # fmt: skip
    with pytest.MonkeyPatch.context() as patch:  # trying the file on every family would take seconds
        patch.setattr(Library, "check_rules", lambda *_, **__: None)
        solver = Configurator(rules=folder / "gears.yaml", catalogs=folder / "steel.csv")
    return solver.check(made("helical_pair", 17, 103, module=8), asked, nearest=False)


def test_example_1_of_iso_tr_6336_30(example):
    # The 2017 edition prints the factors too; those of its flank are the same in 2019.
    rows = [row for row in ROWS if row["case"].startswith("tr30") and row["quantity"] != "c_th"]
    assert len(rows) == 57
    for row in rows:
        place, gear = ("two", "large_gear") if row["gear"] == "wheel" else ("one", "small_gear")
        assert figure(example, row, "mesh", place, gear) == pytest.approx(float(row["value"]), rel=0.005), row
    assert example.verdict == "valid"
    assert example.design.stages[0].details["profile_shift"]["pinion"] == pytest.approx(0.14522, abs=1e-5)


NREL = {
    "method": "iso6336", "families": ["planetary"], "sourcing": "custom", "materials": ["18CrNiMo7-6"],
    "output_speed": 294.5, "output_torque": 162105.5, "service_factor": 1.25, "life": 175200,
    "safety": {"flank": 1.25, "root": 1.56}, "planets": 3, "arrangements": ["planetary"], "stages": 1,
    "ratio": "6/37", "made_to_order": {"grade": "N6", "ring_material": "34CrNiMo6"},
}  # fmt: skip
FLANK = "alpha_wt eps_alpha Ft v ZH ZE Zeps Zbeta sigma_H0 NL ZBD sigma_H ZL Zv ZR ZW ZNT sigma_HG SH KHalpha"
ROOT = "KFbeta KFalpha YF YS YB sigma_F0 YdeltarelT YRrelT YX YNT"
GEARS = {"sun": "sun_gear", "planet": "planet_gear", "ring": "ring_gear"}


@pytest.fixture(scope="module")
def turbine():
    asked = NREL | {
        "profile_shift": True, "shifts": {"sun": 0.389, "planet": 0.5039}, "assembly": "axial",
        "load_factors": {"face": 2.06, "ring_face": 1.15, "planets": 1.1},
        "made_to_order": NREL["made_to_order"] | {"face_width": 550},
    }  # fmt: skip
    return built_in().check(made("planetary", 18, 36, 93, module=21), asked, nearest=False)


def of_turbine(report, quantities, gears=("", *GEARS)):
    for row in ROWS:
        if row["case"] == "nrel5mw_stage2" and row["quantity"] in quantities.split() and row["gear"] in gears:
            in_ring = row["at"] == "planet-ring" or row["gear"] == "ring"
            place = "one" if row["gear"] == ("planet" if in_ring else "sun") else "two"
            mesh = "ring_mesh" if in_ring else "sun_mesh"
            yield figure(report, row, mesh, place, GEARS.get(row["gear"])), float(row["value"]), row


def test_the_flanks_of_the_nrel_stage(turbine):
    found = list(of_turbine(turbine, FLANK))
    assert len(found) == 58
    for own, published, row in found:
        assert own == pytest.approx(published, rel=0.01), row
    # Its sun has SH 1.21, under the 1.25 asked for.
    assert [(each.rule, each.subject) for each in turbine.checks if each.outcome == "fail"] == [
        ("strength.surface", "sun mesh")
    ]


def test_the_roots_of_the_nrel_stage(turbine):
    for own, published, row in of_turbine(turbine, ROOT, ("", "sun", "planet")):
        assert own == pytest.approx(published, rel=0.01), row
    # KV is higher with solid blanks and the tolerances of 2013, and the report has σFlim 430 for our 425.
    for own, published, row in of_turbine(turbine, "sigma_F", ("sun", "planet")):
        assert own == pytest.approx(published, rel=0.02), row
    for own, published, row in of_turbine(turbine, "sigma_FG", ("sun", "planet")):
        assert own == pytest.approx(published * 425 / 430, rel=0.005), row
    # The report's ring is of 2006. These are of the 2019 section, from a separate implementation.
    values = {each.name: each.value for each in turbine.workings}
    own = [
        21 * values[name]
        for name in ("ring_gear.root_chord", "ring_gear.fillet_radius", "ring_mesh.two_teeth.arm")
    ]
    assert own == pytest.approx([57.49, 7.779, 30.36], rel=0.002)
    assert values["ring_mesh.duty.on_two.nominal_root_mpa"] == pytest.approx(71.63, rel=0.002)


def test_the_search_needs_no_more_gear_than_the_nrel_stage(turbine):
    asked = NREL | {
        "ratio_tolerance": 1,
        "profile_shift": True,
        "load_factors": {"face": 2.06, "ring_face": 1.15, "planets": 1.1},
    }
    stage = built_in().solve(asked, limit=1, explain=False, recommend=False).designs[0].stages[0]

    def volume(sun, planet, ring, module, face):
        return face * module**2 * (sun**2 + 3 * planet**2 + (ring + 9.5) ** 2 - ring**2)

    own = volume(*stage.teeth.values(), stage.module, stage.details["face_width_mm"])
    assert own <= volume(18, 36, 93, 21, 550)
    assert stage.details["flank_safety"] >= 1.25
    assert stage.details["root_safety"] >= 1.56
