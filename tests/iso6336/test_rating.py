"""What no published case covers, against short calculations by hand."""

import math

import numpy as np
import pytest
from configurators import built_in
from ratings.asking import made, rule, with_tables, working

from configurator import InputError
from configurator.engines.enumeration import Enumeration
from configurator.engines.interface import Control
from configurator.problem.planning import Plan
from configurator.rules.intervals import Box, Span

ISO = {"method": "iso6336", "sourcing": "custom"}
HARD = ISO | {"materials": ["16MnCr5"], "input_speed": 1000}
FIXED = {"made_to_order": {"face_width": 20, "grade": "N6"}}


def checked(design, asked, solver=None):
    # Part numbers aside, an id binds the family once, where teeth would bind it twice.
    return (solver or built_in()).check(design, {"families": [design.split(":")[0]], **asked}, nearest=False)


PAIR = "spur_pair:20:60:2:16MnCr5:16MnCr5"


def test_a_small_soft_pair_under_a_light_load():
    # The torques, with KHβ calculated and with none, are from a separate implementation.
    asked = ISO | {"input_speed": 100, "life": 1e7 / 6000, "reversing_load": True, "oil_viscosity": 100}
    asked |= {"safety": {"flank": 1.15, "root": 1.2}, "made_to_order": {"face_width": 10}}
    for factors, expected in (({}, (2.7, 0.045)), ({"face": 1}, (5.3, 0.55))):
        rating = (
            checked("spur_pair:20:20:1:S45C:S45C", asked | {"load_factors": factors}).design.stages[0].rating
        )
        assert (rating.bending_nm, rating.surface_nm) == pytest.approx(expected, rel=0.05)


def test_the_allowable_torque_uses_up_the_safety_factor():
    allowable_nm = checked(PAIR, HARD | FIXED | {"output_torque": 5}).design.stages[0].rating.allowable_nm
    at_limit = checked(PAIR, HARD | FIXED | {"output_torque": allowable_nm * 0.9999})
    assert at_limit.verdict == "valid"
    assert at_limit.design.stages[0].details["flank_safety"] == pytest.approx(1, abs=1e-4)
    assert at_limit.design.life_h == pytest.approx(20000, rel=0.005)
    assert checked(PAIR, HARD | FIXED | {"output_torque": allowable_nm * 1.0001}).verdict == "invalid"


def test_a_short_life_and_a_peak_use_the_static_strength():
    # 0.01 h is 600 cycles of the pinion: 1.6 × 1500 MPa on the flanks, and 2 × 425 × 2.5 × Yδ in the roots.
    brief = checked(PAIR, HARD | FIXED | {"output_torque": 5, "life": 0.01})
    assert working(brief, "mesh.one_teeth.flank.strength_mpa") == pytest.approx(2400)
    notch = 0.44 * working(brief, "mesh.one_teeth.stress_correction") + 0.12
    assert working(brief, "mesh.one_teeth.root.strength_mpa") == pytest.approx(2125 * notch)
    static_nm = brief.design.stages[0].rating.allowable_nm
    # The service factor is not applied to a peak.
    asked = HARD | FIXED | {"output_torque": 5, "service_factor": 2}
    verdicts = [checked(PAIR, asked | {"peak_torque": static_nm * share}).verdict for share in (0.99, 1.01)]
    assert verdicts == ["valid", "invalid"]


def test_with_a_power_the_faces_of_every_stage_are_sized_for_the_peak():
    asked = HARD | {"input_power": 2, "ratio": 9, "made_to_order": {"grade": "N6"}}
    faces_mm = []
    for peak in ({}, {"peak_torque": 2500}):
        report = checked(f"{PAIR}+spur_pair:20:60:3:16MnCr5:16MnCr5", asked | peak)
        assert report.verdict == "valid"
        faces_mm.append([stage.details["face_width_mm"] for stage in report.design.stages])
    assert all(plain < peaked for plain, peaked in zip(*faces_mm, strict=True))


def test_resonance_is_refused_and_beyond_it_is_unverified():
    # m* = π/8 · 7.83e-6 · dm⁴/db²: 39.5 and 119.5 mm at mid-depth, on base circles of 37.59 and 112.76 mm.
    masses = [math.pi / 8 * 7.83e-6 * dm**4 / db**2 for dm, db in ((39.5, 37.588), (119.5, 112.763))]
    asked = HARD | FIXED | {"output_torque": 130}
    stiffness = working(checked(PAIR, asked), "mesh.mesh_stiffness")
    resonance_rpm = 30000 / (math.pi * 20) * math.sqrt(stiffness * sum(1 / mass for mass in masses))
    outcomes = [
        rule(checked(PAIR, asked | {"input_speed": share * resonance_rpm}), "iso6336.resonance").outcome
        for share in (0.84, 0.86, 1.14, 1.16)
    ]
    assert outcomes == ["pass", "fail", "fail", "unknown"]


def test_what_the_method_does_not_cover_is_unverified():
    asked = HARD | FIXED | {"output_torque": 20}
    undercut = checked("spur_pair:14:60:2:16MnCr5:16MnCr5", asked)
    assert [each.rule for each in undercut.design.to_confirm] == ["iso6336.full_flanks"]
    assert checked(PAIR, asked | {"support": "overhung"}).verdict == "unverified"
    assert checked(PAIR, asked | {"support": "overhung", "load_factors": {"face": 2}}).verdict == "valid"


def test_a_thin_rim_weakens_the_roots():
    # Roots of Ø35 on a Ø26 shaft leave 4.5 mm, as much as the teeth are deep.
    shaft = {"diameter": 26, "keyway": False}
    report = checked(PAIR, HARD | FIXED | {"output_torque": 20, "input_shaft": shaft})
    assert working(report, "small_gear.rim_factor") == pytest.approx(1.6 * math.log(2.242))


@pytest.mark.parametrize("method", ["iso6336", "jgma"])
def test_a_sized_face_is_near_the_least_that_holds(method):
    asked = {"method": method, "sourcing": "custom", "input_speed": 300, "output_torque": 45}
    design = "spur_pair:30:90:2:S45C:S45C"
    sized = checked(design, asked | {"made_to_order": {"face_modules": {"min": 4, "max": 30}, "grade": "N6"}})
    face_mm = sized.design.stages[0].details["face_width_mm"]
    assert sized.verdict == "valid"
    assert 8 < face_mm < 60
    roomy = {
        "made_to_order": {"face_modules": {"min": 4, "max": 30}, "grade": "N6"},
        "limits": {"margin": "5%"},
    }
    assert checked(design, asked | roomy).verdict == "valid"
    narrower = {"made_to_order": {"face_width": 0.9 * face_mm - 1, "grade": "N6"}}
    assert checked(design, asked | narrower).verdict == "invalid"


@pytest.mark.parametrize("family", ["helical_pair", "planetary"])
def test_the_search_and_the_exact_check_agree_on_every_stage(family):
    """Engines judge the widest face, within bounds on the load; the exact check judges the sized one."""
    asked = {"application": "general", "sourcing": "custom", "families": [family], "input_speed": 1}
    asked |= {"output_torque": 100, "peak_torque": 350, "modules": [0.8, 2], "arrangements": ["planetary"]}
    asked["teeth"] = {"pinion": {"max": 30}, "sun": {"max": 16}, "gear": {"max": 60}, "planet": {"max": 30}}
    (model,) = Plan(built_in()._library, built_in().requirement(asked)).models
    frame = max(Enumeration(model, model.own_conditions).frames(Control()), key=lambda each: each.size)
    random = np.random.default_rng(1)
    load = {"input_speed_rpm": 10 ** random.uniform(1, 4, frame.size)}
    load["output_torque_nm"] = 10 ** random.uniform(0, 3, frame.size)
    place = frame.assuming({"is_first": 1.0, "is_last": 0.0})
    loaded = place.assuming(load)
    quick, exact = (
        np.all([loaded.numbers(node) == 1 for node in nodes], axis=0)
        for nodes in (model.placed_conditions, model.exact_conditions)
    )
    assert 0.1 < quick.mean() < 0.9
    assert (quick == exact).all()
    box = Box(place, {name: Span.between(0.9 * value, 1.2 * value) for name, value in load.items()})
    for node in (model.costs["mass"], *model.placed_conditions):
        span, value = box.span(node), loaded.numbers(node)
        assert not ((value < span.low) | (value > span.high)).any()


def test_the_engines_agree():
    asked = {
        "application": "general",
        "sourcing": "custom",
        "families": ["helical_pair", "planetary"],
        "stages": 1,
    }
    asked |= {"ratio": 4, "input_speed": 1450, "output_torque": 25, "modules": [1], "planets": 3}
    asked["arrangements"] = ["planetary"]
    asked["teeth"] = {
        "pinion": {"min": 16, "max": 20},
        "gear": {"min": 60, "max": 80},
        "sun": {"min": 15, "max": 18},
    }
    asked["teeth"] |= {"planet": {"min": 14, "max": 18}, "ring": {"min": 44, "max": 56}}
    found = [
        built_in().solve(asked, engine=engine, limit=None, explain=False, recommend=False)
        for engine in ("sweep", "cpsat", "reference")
    ]
    ids = [[design.id for design in result.designs] for result in found]
    assert {each.split(":")[0] for each in ids[0]} == {"helical_pair", "planetary"}
    assert ids[0] == ids[1] == ids[2]


def test_stock_gears_keep_their_rating():
    asked = {"ratio": 2, "input_speed": 100, "output_torque": 2, "families": ["spur_pair"], "stages": 1}
    plain, under_iso = (
        built_in().solve(asked | own, explain=False, recommend=False) for own in ({}, {"method": "iso6336"})
    )
    assert plain.count == under_iso.count > 0
    assert [each.stages[0].rating for each in plain.designs] == [
        each.stages[0].rating for each in under_iso.designs
    ]


def test_jgma_rates_a_harder_steel_as_s45c_and_says_so():
    asked = {"sourcing": "custom", "input_speed": 100, "output_torque": 2}
    hard, plain = checked(PAIR, asked).design, checked(PAIR.replace("16MnCr5", "S45C"), asked).design
    assert hard.stages[0].rating == plain.stages[0].rating
    assert "method: iso6336" in hard.warnings[0]


def test_a_harder_steel_is_suggested():
    asked = ISO | {
        "ratio": 3,
        "input_speed": 1000,
        "output_torque": 150,
        "families": ["spur_pair"],
        "stages": 1,
    }
    asked |= {"modules": [2], "teeth": {"pinion": 20}, "made_to_order": {"face_width": 20, "grade": "N5"}}
    result = built_in().solve(asked, recommend=False)
    assert result.count == 0
    changes = [each.changes for each in result.explanation.suggestions if "materials" in each.changes]
    assert built_in().catalog.materials[changes[0]["materials"][0]]["flank_limit_mpa"] > 900


def test_pa66_is_rated_by_temperature_and_cycles():
    asked = {"sourcing": "custom", "input_speed": 100, "output_torque": 1, "life": 1e6 / 6000}
    report = checked("spur_pair:20:20:2:PA66:PA66", asked | {"environment": {"temperature": 30}})
    # 10.47 W through a mesh that loses μπ(2/20)(1 − ε + ε²/2) with ε = 1.557, at 0.2094 m/s.
    loss_w = 10.472 * 0.1 * math.pi * 0.1 * (1 - 1.557 + 1.557**2 / 2)
    root_c, flank_c = (30 + loss_w * k / (20 * 20 * (0.2094 * 2) ** 0.75) for k in (2148, 9000))
    root_mpa = 30 - 0.22 * root_c + (4600 - 900 * root_c**0.3) / 100
    flank_mpa = 36 - 0.0012 * flank_c**2 + (1000 - 0.025 * flank_c**2) * 1e6**-0.21
    # YFa 2.80 and YSa 1.55 for 20 teeth; ZE from 1850 MPa and 0.3; ZH 2.495.
    bending_nm = 0.02 * 20 * 2 * root_mpa / (2.80 * 1.55 * (0.25 + 0.75 / 1.557))
    elasticity = math.sqrt(1850 / (2 * math.pi * 0.91))
    surface_nm = 0.02 * 20 * 20 * (flank_mpa / (1.4 * elasticity * 2.495)) ** 2 * 3 / (4 - 1.557)
    rating = report.design.stages[0].rating
    assert (rating.bending_nm, rating.surface_nm) == pytest.approx((bending_nm, surface_nm), rel=0.01)
    assert report.verdict == "valid"


def test_pom_has_no_flank_strength():
    asked = {"sourcing": "custom", "input_speed": 100, "output_torque": 1}
    verdicts = [
        checked("spur_pair:20:20:2:POM:POM", asked | own).verdict for own in ({}, {"rating": "bending"})
    ]
    assert verdicts == ["unverified", "valid"]


def test_a_stated_stress_rates_a_users_plastic(tmp_path):
    solver = with_tables(
        tmp_path, "material,density_kg_m3,bending_stress_kgf_mm2,is_plastic\nPLA,1240,1.9,yes\n"
    )
    asked = {"sourcing": "custom", "input_speed": 100, "rating": "bending", "output_torque": 1}
    steel_nm = checked("spur_pair:20:20:2:S45C:S45C", asked).design.stages[0].rating.bending_nm
    # A tenth of S45C's stress.
    for share, verdict in ((0.099, "valid"), (0.101, "invalid")):
        report = checked("spur_pair:20:20:2:PLA:PLA", asked | {"output_torque": share * steel_nm}, solver)
        assert report.verdict == verdict


@pytest.mark.parametrize(
    ("asked", "field"),
    [
        ({"made_to_order": {"ring_material": "42CrMo4"}}, "made_to_order.ring_material"),
        ({"made_to_order": {"face_modules": {"min": 20, "max": 8}}}, "made_to_order.face_modules"),
        ({"made_to_order": {"least_teeth": 50, "most_teeth": 20}}, "made_to_order.least_teeth"),
        ({"pressure_angle": 30}, "pressure_angle"),
        ({"modules": ["0 DP"]}, "modules"),
    ],
)
def test_bad_input_names_its_field(asked, field):
    with pytest.raises(InputError) as caught:
        built_in().check(made("spur_pair", 20, 40), asked)
    assert caught.value.field.startswith(field)
    assert caught.value.remedy
