"""Each warning of the method begins where its message says."""

from math import acos, cos, pi, tan

import pytest
from configurators import built_in
from families.handbook import ALPHA
from iso6336.standard import inv, solve
from ratings.asking import rule

HARD = {"method": "iso6336", "sourcing": "custom", "families": ["spur_pair"], "materials": ["16MnCr5"]}


def warns(rule_id, pinion, module, subject="", **asked):
    design = f"spur_pair:{pinion}:50:{module}:16MnCr5:16MnCr5"
    report = built_in().check(design, HARD | {"modules": [module]} | asked, nearest=False)
    return rule(report, rule_id, subject).outcome != "pass"


@pytest.mark.parametrize(
    ("module", "grade", "load_n_mm", "is_beyond"),
    [(8, "N6", 101, False), (7, "N6", 101, True), (8, "N7", 101, True), (8, "N6", 99, True)],
)
def test_gears_smaller_coarser_or_lighter_than_the_published_examples(module, grade, load_n_mm, is_beyond):
    asked = {"input_speed": 100, "output_torque": load_n_mm * 80 * 50 * module / 2000}
    asked["made_to_order"] = {"face_width": 80, "grade": grade}
    assert warns("iso6336.checked_range", 20, module, **asked) == is_beyond


@pytest.mark.parametrize("speed_m_s", [24.9, 25.1])
def test_scuffing_needs_a_check_above_25_m_s(speed_m_s):
    assert warns("iso6336.scuffing", 20, 2, input_speed=60 * speed_m_s / (pi * 0.04)) == (speed_m_s > 25)


@pytest.mark.parametrize("modules", [0.29, 0.31])
def test_hardened_tips_under_three_tenths_of_a_module(modules):
    def thickness(shift):
        tip = 14 + 2 * shift
        return tip * ((pi / 2 + 2 * shift * tan(ALPHA)) / 12 + inv(ALPHA) - inv(acos(12 * cos(ALPHA) / tip)))

    shift = solve(lambda each: thickness(each) - modules, 0, 1)
    asked = {"profile_shift": True, "shifts": {"pinion": shift, "gear": -shift}}
    assert warns("iso6336.hardened_tips", 12, 2, "small", **asked) == (modules < 0.3)
