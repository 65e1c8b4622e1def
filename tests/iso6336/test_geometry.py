"""Helical and shifted teeth, the two new paradox sets, and what a gear cutter is told."""

import math
from fractions import Fraction

import numpy as np
import pytest
from configurators import built_in
from ratings.asking import made

from configurator.outputs.calculation_sheet import calculation_sheet
from configurator.outputs.drawing import draw_dxf, draw_svg
from configurator.outputs.drawing.gear_data import gear_data
from configurator.outputs.quote import quote_csv

GENERAL = {"application": "general", "sourcing": "custom"}


def checked(design, **asked):
    return built_in().check(design, {"families": [design["family"]], **asked}, nearest=False)


def figures(report):
    return {part.role: part.figures for part in report.design.stages[0].parts}


def involute(angle):
    return np.tan(angle) - angle


def flank(gear, side):
    """Points of the transverse flank beside the space on the +x axis. `side` is −1 for a ring."""
    pressure, helix = (math.radians(gear[name]) for name in ("pressure_angle_deg", "helix_angle_deg"))
    transverse = math.atan(math.tan(pressure) / math.cos(helix))
    base = gear["reference_diameter_mm"] / 2 * math.cos(transverse)
    radii = np.linspace(base, 1.3 * base, 20001)
    thickness = (math.pi / 2 + 2 * gear["profile_shift"] * math.tan(pressure)) / gear["teeth"]
    half_tooth = thickness + involute(transverse) - involute(np.arccos(base / radii))
    return radii * np.exp(1j * (math.pi / gear["teeth"] - half_tooth if side > 0 else half_tooth))


def test_the_balls_touch_the_flanks_and_the_span_is_of_base_pitches():
    gears = figures(checked(made("internal_pair", 11, 60), **GENERAL, pressure_angle=25))
    for gear, side in ((gears["pinion"], 1), (gears["gear"], -1)):
        chord = 1 if gear["teeth"] % 2 == 0 else math.cos(math.pi / 2 / gear["teeth"])
        centre = (gear["ball_distance_mm"] - side * gear["ball_diameter_mm"]) / 2 / chord
        assert abs(flank(gear, side) - centre).min() == pytest.approx(gear["ball_diameter_mm"] / 2, abs=1e-4)
    pinion = gears["pinion"]
    foot = flank(pinion, 1)[0]
    base_pitch, base_space = 2 * math.pi * abs(foot) / 11, 2 * np.angle(foot) * abs(foot)
    assert pinion["span_mm"] == pytest.approx(pinion["span_teeth"] * base_pitch - base_space)


@pytest.mark.parametrize(("family", "helix_deg"), [("spur_pair", 0), ("helical_pair", 15)])
def test_a_pair_is_shifted_to_its_centre_distance(family, helix_deg):
    report = checked(made(family, 20, 41), **GENERAL, centre_distance=63)
    assert report.verdict == "valid"
    transverse = math.atan(math.tan(math.radians(20)) / math.cos(math.radians(helix_deg)))
    angle = math.acos(61 / math.cos(math.radians(helix_deg)) * math.cos(transverse) / 63)
    gears = figures(report)
    total = 61 * (involute(angle) - involute(transverse)) / (2 * math.tan(math.radians(20)))
    assert gears["pinion"]["profile_shift"] + gears["gear"]["profile_shift"] == pytest.approx(total)
    # The tips keep a quarter of a module clear of the roots.
    assert 63 - (gears["pinion"]["tip_diameter_mm"] + gears["gear"]["root_diameter_mm"]) / 2 == pytest.approx(
        0.5
    )


def test_a_pinion_of_ten_teeth_is_sound_under_an_application():
    load = {"input_speed": 1000, "output_torque": 30}
    report = checked(made("spur_pair", 10, 50), **GENERAL, **load)
    assert report.verdict == "valid"
    assert figures(report)["pinion"]["profile_shift"] >= 1 - 5 * math.sin(math.radians(20)) ** 2


def test_ring_tips_are_shortened_until_they_clear():
    report = checked(made("planetary", 12, 18, 48, planets=3), **GENERAL, assembly="axial")
    assert report.verdict == "valid"
    planet, ring = figures(report)["planet"], figures(report)["ring"]
    assert ring["tip_shortening"] > 0
    # Along the line of action, the ring's tip circle must cross beyond the planet's base circle.
    distance = report.design.stages[0].details["centre_distance_mm"]
    bases = [gear["reference_diameter_mm"] / 2 * math.cos(math.radians(20)) for gear in (planet, ring)]
    between = math.sqrt(distance**2 - (bases[1] - bases[0]) ** 2)
    reaches = [
        math.sqrt(gear["tip_diameter_mm"] ** 2 / 4 - base**2)
        for gear, base in zip((planet, ring), bases, strict=True)
    ]
    assert reaches[1] >= between
    contact_ratio = (reaches[0] - reaches[1] + between) / (2 * math.pi * math.cos(math.radians(20)))
    assert report.design.stages[0].details["contact_ratio"]["ring_mesh"] == pytest.approx(contact_ratio)


def test_a_helical_set_has_hands_overlap_and_thrust():
    asked = {"sourcing": "custom", "helix_angle": 20, "input_speed": 100, "output_torque": 50}
    report = checked(made("planetary", 24, 36, 96, planets=3, arrangement="planetary"), **asked)
    details, helix = report.design.stages[0].details, math.radians(20)
    assert [gear["hand"] for gear in figures(report).values()] == ["R", "L", "L"]
    assert details["centre_distance_mm"] == pytest.approx(60 / math.cos(helix))
    assert details["overlap_ratio"] == pytest.approx(10 * math.sin(helix) / math.pi)
    # The sun has 10 N·m, on three planets.
    assert details["thrust_n"] == pytest.approx(10 / 3 / (0.024 / math.cos(helix)) * math.tan(helix))


def test_stock_gears_have_neither_a_helix_nor_another_pressure_angle():
    asked = {"ratio": 5, "families": ["planetary"], "stages": 1}
    counts = [
        built_in().solve(asked | own, explain=False, recommend=False).count
        for own in ({"helix_angle": 10}, {"pressure_angle": 25}, {"pressure_angle": 20})
    ]
    assert counts[:2] == [0, 0]
    assert counts[2] > 0


def test_a_paradox_with_two_modules():
    design = made("paradox", 10, 23, 56, 21, 52, module=1, planets=3)
    report = checked(design | {"module2": "33/31"}, individual_clocking=True)
    assert report.verdict == "valid"
    assert Fraction(report.design.ratio) == Fraction(66 * 52 * 23, 10 * (52 * 23 - 56 * 21))  # 394.68
    assert figures(report)["ring2"]["module"] == pytest.approx(33 / 31)
    assert "module 1.06452" in report.design.stages[0].parts[-1].order_text
    assert "clash" not in draw_svg(report.design)
    assert checked(design | {"module2": 1.25}, individual_clocking=True).verdict == "invalid"
    # 52 × 23 − 56 × 21 is 20, which three identical planets do not divide.
    assert checked(design).verdict == "invalid"


def test_a_paradox_with_clocked_equal_steps():
    design = made("paradox", 23, 31, 85, 31, 86, module=1, planets=4)
    report = checked(design, individual_clocking=True)
    assert report.verdict == "valid"
    assert Fraction(report.design.ratio) == Fraction(108 * 86, 23)  # 403.83
    assert [part.role for part in report.design.stages[0].parts] == [
        "sun",
        "planet",
        "ring",
        "planet2",
        "ring2",
    ]
    assert "clash" not in draw_svg(report.design)
    assert checked(design).verdict == "invalid"


def test_diametral_pitch_is_read_and_shown():
    report = checked(made("spur_pair", 20, 40, module="20 DP"), modules="DP 20")
    assert (report.verdict, report.design.stages[0].module) == ("valid", 1.27)
    assert "20 DP" in report.design.stages[0].highlights
    assert ("Normal module", "1.27 (20\xa0DP)") in gear_data(report.design.stages[0].parts[0])


def test_every_document_has_the_gear_data():
    asked = GENERAL | {"input_speed": 1000, "output_torque": 300, "helix_angle": 12, "pressure_angle": 25}
    asked["families"] = ["planetary"]
    report = checked(made("planetary", 20, 30, 82, planets=3, arrangement="planetary"), **asked)
    assert report.verdict == "valid"
    quote = quote_csv(built_in().quote(asked, report.design.id))
    for text in (draw_svg(report.design), draw_dxf(report.design).decode(), quote):
        for words in (
            "Span over",
            "Between balls",
            "Root diameter",
            "Outer diameter",
            "case-hardened",
            "left hand",
        ):
            assert words in text.replace("\xa0", " ")
    sheet = calculation_sheet(report, built_in().requirement(asked))
    for symbol in [
        "KV",
        "KHβ",
        "KFβ",
        "KHα",
        "KFα",
        "Kγ",
        "ZH",
        "ZE",
        "Zε",
        "Zβ",
        "ZL",
        "Zv",
        "ZR",
        "ZW",
        "YF",
        "YS",
        "YX",
    ]:
        assert f", {symbol}<" in sheet
    assert sum("no published ISO 6336 example" in each for each in report.design.warnings) == 1
