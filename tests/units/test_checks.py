"""Each check of a unit, at the figure that its maker publishes."""

import math

import pytest
from configurators import built_in
from ratings.asking import bought, check, made, rule

from configurator import Configurator
from configurator.engines import ENGINE_NAMES

HELICAL, WORM = bought("helical_unit", ["RCV 302-29.45"]), bought("worm_unit", ["NRV-P075-30"])
GEARHEAD = bought("planetary_gearhead", ["TQ 060 1_4"])  # 30, 45 and 80 N·m; 3500 and 6000 rpm; 4 or 2 arcmin
STRAIN_WAVE = bought("strain_wave", ["CSG-40-120-2UH"])
SERVO = {"input_speed": 3000, "output_torque": 10}


@pytest.mark.parametrize(
    ("unit", "rpm", "rated_nm"),
    [
        (WORM, 900, 247),
        (WORM, 1450, 247 * 1400 / 1450),
        (WORM, 1800, 247 * 1400 / 1800),
        (WORM, 1801, None),
        (HELICAL, 1450, 300 * 1400 / 1450),
        (HELICAL, 1750, 251),  # the figure for 2800 rpm is better than the 240 of constant power
        (HELICAL, 2900, None),
        (STRAIN_WAVE, 2500, 382 * (2000 / 2500) ** (1 / 3)),  # for its rated life
        (STRAIN_WAVE, 400, 586),  # the limit on the mean torque
        (bought("cycloidal", ["RV-42N-81"]), 15 * 81, 412),
        (bought("cycloidal", ["RV-42N-81"]), 1450, None),
    ],
)
def test_the_rating_at_a_speed(unit, rpm, rated_nm):
    report = check(unit, input_speed=rpm, output_torque=50)
    assert report.design.stages[0].rating.allowable_nm == pytest.approx(rated_nm)
    assert report.verdict == ("valid" if rated_nm else "unverified")


def test_beyond_its_table_a_unit_still_fails_a_torque_that_it_would_fail_within():
    assert check(WORM, input_speed=3000, output_torque=248).verdict == "invalid"


@pytest.mark.parametrize(
    ("key", "most", "rule_id"),
    [
        ("peak_torque", 45, "service.peak_torque"),
        ("emergency_torque", 80, "service.emergency_torque"),
        ("radial_load", 1850, "gearbox.y_overhung_load"),
        ("axial_load", 1650, "unit.axial_load"),
        ("input_speed", 3500, "unit.mean_speed"),
        ("input_speed", 6000, "unit.top_speed"),
    ],
)
def test_a_published_limit_holds_up_to_its_figure(key, most, rule_id):
    outcomes = [rule(check(GEARHEAD, **SERVO | {key: value}), rule_id).outcome for value in (most, most + 1)]
    assert outcomes == ["pass", "fail"]


@pytest.mark.parametrize(
    "asked",
    [
        {"peak_torque": 300},
        {"emergency_torque": 300},
        {"axial_load": 10},
        {"life": 100},
        {"limits": {"backlash": 60}},
        {"self_locking": True},
        {"environment": {"temperature": 30}},
    ],
    ids=lambda asked: next(iter(asked)),
)
def test_what_is_asked_and_not_published_is_unverified(asked):
    assert check(WORM, input_speed=1400, output_torque=100, **asked).verdict == "unverified"


def test_heat_that_nobody_asked_about_is_a_warning():
    (warning,) = check(WORM, input_speed=1400, input_power=1).design.warnings
    assert "thermal" in warning and "0.23 kW" in warning  # it is 77 % efficient


@pytest.mark.parametrize(
    ("power_kw", "ambient_c", "minutes", "outcome"),
    [
        *((27.8, None, 60, "pass"), (27.9, None, 60, "fail"), (27.9, 10, 60, "unknown")),
        *((20.4, 40, 60, "pass"), (20.5, 40, 60, "fail"), (20.4, 30, 60, "pass"), (21, 30, 60, "unknown")),
        *((20, 45, 60, "unknown"), (21, 45, 60, "fail")),
        *(
            (27.8 * factor, None, minutes, "pass")
            for minutes, factor in ((10, 1.7), (20, 1.4), (30, 1.25), (40, 1.15), (50, 1.08))
        ),
        *(
            (27.9 * factor, None, minutes, "fail")
            for minutes, factor in ((11, 1.4), (21, 1.25), (31, 1.15), (41, 1.08), (51, 1))
        ),
    ],
)
def test_thermal_power_by_ambient_and_duty(power_kw, ambient_c, minutes, outcome):
    # Varmec gives this unit 27.8 kW at 20 °C and 20.4 kW at 40 °C. The service factor makes no heat.
    asked = {
        "environment": {"temperature": ambient_c},
        "duty": {"minutes_per_hour": minutes},
        "service_factor": 1.1,
    }
    report = check(bought("helical_unit", ["RCV 602-4.64"]), input_speed=1400, input_power=power_kw, **asked)
    assert rule(report, "unit.heat").outcome == outcome


def test_the_power_limit_binds_before_the_torque_where_the_maker_says_so():
    # 60 of its 66 N·m need 1.95 kW, and NORD allows 1.5.
    report = check(bought("worm_unit", ["SK 1SI 50-5"]), input_speed=1400, output_torque=60)
    power = rule(report, "unit.input_power")
    assert (rule(report, "gearbox.torque").outcome, power.outcome, power.allowed) == ("pass", "fail", 1.5)
    assert power.needed == pytest.approx(60 * 280 * math.pi / 30000 / 0.9)


def test_the_life_of_harmonic_drive_s_example():
    # Its catalog has 23,850 h for a mean of 319 N·m at 1440 rpm.
    load = {"input_speed": 1440, "output_torque": 319}
    assert check(STRAIN_WAVE, **load).design.life_h == pytest.approx(23_850, rel=1e-3)
    assert [check(STRAIN_WAVE, life=hours, **load).verdict for hours in (23_000, 24_000)] == [
        "valid",
        "invalid",
    ]


@pytest.mark.parametrize(("limit", "verdict"), [(4, "valid"), (2, "unverified"), (1.9, "invalid")])
def test_reduced_backlash_is_an_option_to_confirm(limit, verdict):
    assert check(GEARHEAD, limits={"backlash": limit}).verdict == verdict


def test_backlash_adds_up_through_the_later_ratios():
    chain = [bought("planetary_gearhead", [number]) for number in ("PLE 60-40", "TQ 060 1_4", "TQ 090 2_16")]
    expected = 20 / (4 * 16) + 4 / 16 + 5
    assert check(chain).design.backlash_arcmin == pytest.approx(expected)
    assert [check(chain, limits={"backlash": expected + step}).verdict for step in (0, -0.01)] == [
        "valid",
        "unverified",
    ]
    assert check([made("spur_pair", 20, 40), GEARHEAD], limits={"backlash": 30}).verdict == "unverified"


@pytest.mark.parametrize("load", [{"output_torque": 100}, {"input_power": 0.3}])
def test_an_earlier_stage_takes_its_share_of_a_peak(load):
    # The first unit's 45 N·m reaches the output as 45 × 16 × 0.94 = 677 N·m; the second takes 300 itself.
    strong, weak = bought("planetary_gearhead", ["TQ 090 2_16"]), GEARHEAD
    assert check([weak, strong], input_speed=3000, peak_torque=300, **load).verdict == "valid"
    # Before a larger unit, the first is what limits the peak.
    big = bought("helical_unit", ["RCV 602-4.64"])
    most_nm = 45 * 4.64 * 0.95
    verdicts = [
        check([weak, big], input_speed=3000, peak_torque=most_nm * k, **load).verdict for k in (0.99, 1.01)
    ]
    assert verdicts == ["valid", "invalid"]


@pytest.mark.parametrize(
    ("ratio", "verdict"), [(100, "valid"), (60, "unverified"), (25, "unverified"), (5, "invalid")]
)
def test_self_locking_is_the_maker_s_word_and_never_a_brake(ratio, verdict):
    report = check(bought("worm_unit", [f"SK 1SI 50-{ratio}"]), self_locking=True)
    assert report.verdict == verdict
    assert any("needs a brake" in each for each in report.design.warnings)


def test_a_slow_worm_loads_the_stage_before_it_at_its_starting_efficiency():
    design = check([GEARHEAD, WORM], input_speed=1400, output_torque=200).design
    assert design.stages[0].output_torque_nm == pytest.approx(200 / 30 / 0.46)


@pytest.mark.parametrize(("limit_mm", "verdict"), [(59, "invalid"), (60, "unverified"), (85, "valid")])
def test_a_nominal_size_proves_a_fit_only_with_room_for_a_square_flange(limit_mm, verdict):
    assert check(GEARHEAD, limits={"outer_diameter": limit_mm}).verdict == verdict


@pytest.mark.parametrize("asked", [{"radial_load": 100}, {"axial_load": 100}, {"peak_torque": 500}])
def test_loose_gears_do_not_pass_what_only_a_unit_is_rated_for(asked):
    assert check(made("spur_pair", 20, 40), input_speed=100, output_torque=1, **asked).verdict == "unverified"


def test_the_engines_agree_on_chains_of_units_and_gears():
    asked = {
        "application": "mixer",
        "ratio": 300,
        "input_speed": 1450,
        "input_power": 0.25,
        "peak_torque": 500,
        "series": ["NRV-P", "KSSA"],
        "modules": [3],
        "stages": 2,
        "ratio_tolerance": 1,
    }
    verification = built_in().verify(asked, engines=ENGINE_NAMES)
    assert verification.verdict == "agree" and built_in().solve(asked, limit=0).count


def test_a_user_s_table_of_worm_units_is_searched_as_that_family(tmp_path):
    table = "Model,Type,Maker,i,n1 (rpm),M2 (Nm),Efficiency\nFX-63-30,worm,Fictional,30,1400,150,0.74\n"
    (tmp_path / "fictional.csv").write_text(table, encoding="utf-8")
    asked = {
        "application": "conveyor",
        "makers": "fictional",
        "ratio": 30,
        "input_speed": 1450,
        "output_torque": 100,
    }
    (design,) = Configurator(catalogs=tmp_path).solve(asked).designs
    assert design.id == "worm_unit:FX-63-30"
    assert design.stages[0].rating.allowable_nm == pytest.approx(150 * 1400 / 1450)


def test_a_power_limit_for_1400_rpm_does_not_take_away_the_rating_for_2800():
    # 240 of its 251 N·m need 2.5 kW there. The limit at 1400 rpm is 1.6.
    assert check(HELICAL, input_speed=2800, output_torque=240).verdict == "valid"


def test_a_short_run_earns_nothing_where_the_maker_gives_no_factor():
    # NORD allows this unit 0.55 kW.
    unit, duty = bought("worm_unit", ["SK 1SI 50-25"]), {"minutes_per_hour": 10}
    reports = (check(unit, input_speed=1400, input_power=power_kw, duty=duty) for power_kw in (0.55, 0.56))
    assert [rule(report, "unit.heat").outcome for report in reports] == ["pass", "unknown"]
