"""Rims, the mass of a stepped planet, and how much strength a stage is taken to have to spare."""

from math import log

import pytest
from configurators import built_in
from iso6336.standard import Gear, Mesh, Metal
from ratings.asking import bought, check, rule, working

from configurator import Configurator
from configurator.problem.library import Library

CASE_HARDENED = Metal("Eh", 1500, 425, 700)
HARD = {"method": "iso6336", "sourcing": "custom", "materials": ["16MnCr5"], "input_speed": 1000}
FIXED = HARD | {"output_torque": 20, "made_to_order": {"face_width": 20, "grade": "N6"}}
# Only a house rule thins a made-to-order ring, or shows the figure that ranks designs.
HOUSE_RULES = """
define:
  rim_modules: teeth / 40
rules:
  - id: house.oversize
    description: the stage is not oversized
    severity: warn
    when: has_torque
    require: oversize <= 1.5
    message: it is oversized
"""


@pytest.fixture(scope="module")
def house(tmp_path_factory):
    path = tmp_path_factory.mktemp("house") / "house.yaml"
    path.write_text(HOUSE_RULES)
    with pytest.MonkeyPatch.context() as patch:  # trying the file on every family would take seconds
        patch.setattr(Library, "check_rules", lambda *_, **__: None)
        return Configurator(rules=path)


def checked(design, solver=None, **asked):
    return (solver or built_in()).check(design, {"families": [design.split(":")[0]], **asked}, nearest=False)


def assert_rim_factor(report, place, pair, factor):
    """A rim that is too thin to rate has no factor."""
    if factor is None:
        assert rule(report, "strength.bending").outcome == "unknown"
        return
    mesh = Mesh(*pair, 20, 1000)
    own = mesh.one if place == "one" else mesh.two
    line_load = 20 / (abs(mesh.two.d) / 2000) / 20
    nominal_mpa = working(report, f"mesh.duty.on_{place}.nominal_root_mpa")
    assert nominal_mpa == pytest.approx(factor * mesh.root_stress(own, line_load))


def gears(*teeth):
    return [Gear(each, 2, CASE_HARDENED, 6, 4.8) for each in teeth]


@pytest.mark.parametrize(("depths", "keyway_mm"), [(0.49, 0), (0.51, 3.3), (1.19, 2.8), (1.21, 0)])
def test_the_rim_of_a_gear_on_its_shaft(depths, keyway_mm):
    # The roots are of Ø35, and the teeth 4.5 mm deep.
    shaft = {"diameter": 35 - 2 * (4.5 * depths + keyway_mm), "keyway": keyway_mm > 0}
    report = checked("spur_pair:20:60:2:16MnCr5:16MnCr5", **FIXED, input_shaft=shaft)
    factor = None if depths < 0.5 else 1.6 * log(2.242 / depths) if depths < 1.2 else 1
    assert_rim_factor(report, "one", gears(20, 60), factor)


@pytest.mark.parametrize("teeth", [69, 71, 138, 141])
def test_the_rim_of_a_ring(house, teeth):
    report, modules = checked(f"internal_pair:25:{teeth}:2:16MnCr5:16MnCr5", house, **FIXED), teeth / 40
    factor = None if modules < 1.75 else 1.15 * log(8.324 / modules) if modules < 3.5 else 1
    assert_rim_factor(report, "two", gears(25, -teeth), factor)


def test_the_largest_bore_leaves_a_full_rim_unless_the_shaft_is_stated():
    report = checked("spur_pair:21:61:1.25:16MnCr5:16MnCr5", **FIXED, input_shaft=18)
    # 73.125 mm at the roots, less twice 1.2 depths of 2.8125 mm, is 66.375 mm.
    assert [part.figures["largest_bore_mm"] for part in report.design.stages[0].parts] == [18, 66.3]


def test_each_step_of_a_planet_moves_with_the_other():
    report = checked("stepped_planetary:planetary:24:36:24:84:0.5:0.5:3" + ":16MnCr5" * 4, **HARD)
    for name, teeth, joined_mm in (("sun_gear", 24, 0), ("planet_gear", 36, 12), ("second_step", 24, 18)):
        mass = Gear(teeth, 0.5, CASE_HARDENED, 8, 12.5, joined_mm=joined_mm).mass
        assert working(report, f"{name}.moving_mass") == pytest.approx(mass)


def oversize(report):
    return rule(report, "house.oversize").needed


def test_stock_gears_have_their_jgma_margin_to_spare(house):
    parts, asked = "KSS2-20 KSS2-40", {"input_speed": 100, "output_torque": 0.5}
    allowable_nm = check(bought("spur_pair", parts), **asked).design.stages[0].rating.allowable_nm
    report = check(bought("spur_pair", parts), house, method="iso6336", **asked)
    assert oversize(report) == pytest.approx(allowable_nm / 0.5 - 1)


def test_a_fixed_face_has_the_square_of_its_flank_safety_to_spare(house):
    report = checked("spur_pair:20:60:2:16MnCr5:16MnCr5", house, **FIXED)
    assert oversize(report) == pytest.approx(report.design.stages[0].details["flank_safety"] ** 2 - 1)


def test_a_face_that_the_load_sizes_is_neither_tight_nor_oversized(house):
    asked = HARD | {"output_torque": 300, "made_to_order": {"grade": "N6"}}
    report = checked("spur_pair:20:60:2:16MnCr5:16MnCr5", house, **asked)
    assert 12 < report.design.stages[0].details["face_width_mm"] < 60
    assert oversize(report) == pytest.approx(0.05)
