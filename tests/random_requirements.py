"""Random requirements that are small enough for the slowest engine, and that usually have designs."""

import os

from configurators import with_prices
from hypothesis import HealthCheck, assume, settings
from hypothesis import strategies as st

# Set THOROUGH=20 to try twenty times as many requirements.
SCALE = int(os.environ.get("THOROUGH", 1))
TRIAL_NM = 0.01
CHAINING = [
    "planetary",
    "spur_pair",
    "internal_pair",
    "screw_pair",
    "gearbox",
    "stepped_planetary",
    "paradox",
]


def examples(count):
    return settings(
        max_examples=count * SCALE,
        derandomize=True,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )


def span(low, width):
    return {"min": low, "max": low + width}


def sometimes(strategy, one_in=4):
    return st.integers(1, one_in).flatmap(lambda roll: strategy if roll == one_in else st.none())


@st.composite
def sizes(draw, stages, sourcing, has_two_steps):
    """Tooth ranges round a set that exists. They shrink as stages are added, to keep the drives few."""
    width = {1: 2 if has_two_steps else 6, 2: 2, 3: 1}[stages]
    if sourcing == "stock":
        sun, planet = draw(st.sampled_from([(20, 30), (20, 40), (16, 32), (40, 20), (12, 24), (30, 25)]))
        pinion, gear = draw(st.sampled_from([(15, 20), (20, 30), (13, 26), (20, 60), (15, 15), (30, 80)]))
    else:
        sun, planet = draw(st.integers(15, 40)), draw(st.integers(20, 36))
        pinion = draw(st.integers(12, 30))
        gear = pinion + draw(st.integers(0, 50))
    step = draw(st.integers(0, 10))
    return {
        "sun": span(sun, width),
        "planet": span(planet, width),
        "planet2": span(planet - step, width),
        "ring": span(sun + 2 * planet - step, step + 2 * width),
        "ring2": span(sun + 2 * planet - step, 3 * width),
        "pinion": span(pinion, width - 1),
        "gear": span(gear, width),
    }


@st.composite
def load_near(draw, design, speed_rpm):
    """A load near the design's limit, where engines are most likely to differ."""
    ratio = float(abs(design.exact_ratio))
    torque_nm = (1 if design.margin is None else TRIAL_NM * (1 + design.margin)) * draw(
        st.sampled_from([0.3, 0.7, 0.99, 1.01])
    )
    speed = draw(
        st.sampled_from([{"input_speed": speed_rpm}] * 2 + [{"output_speed": round(speed_rpm / ratio, 6)}])
    )
    power_kw = torque_nm * speed_rpm / ratio / 9549
    return speed | draw(
        st.sampled_from([{"output_torque": round(torque_nm, 6)}] * 2 + [{"input_power": round(power_kw, 9)}])
    )


@st.composite
def ratio_near(draw, design):
    ratio = abs(design.exact_ratio)
    around = [{"ratio": str(ratio), "ratio_tolerance": tolerance} for tolerance in ("2%", "0%", "10%")]
    return draw(st.sampled_from([*around, {"ratio": {"min": str(ratio), "max": str(ratio * 2)}}, {}]))


@st.composite
def requirements(draw, families=None, stages=None, loaded=None):
    """Random sizes and options, with a ratio and a load taken from one of the designs that they allow."""
    loaded = draw(st.booleans()) if loaded is None else loaded
    asked = draw(outlines(families, stages, loaded))
    speed_rpm = draw(st.sampled_from([100, 30, 600, 1450]))
    # A trial load, light enough to pass. Its margin tells what the design can carry.
    trial = {"input_speed": speed_rpm, "output_torque": TRIAL_NM} if loaded else {}
    result = with_prices().solve(asked | trial, limit=8, explain=False, recommend=False)
    designs = result.designs or result.unverified
    assume(designs)
    design = draw(st.sampled_from(designs))
    return asked | draw(ratio_near(design)) | (draw(load_near(design, speed_rpm)) if loaded else {})


@st.composite
def outlines(draw, families, stages, loaded):
    stages = stages or draw(st.sampled_from([1, 1, 2, 2, 3]))
    families = families or draw(st.lists(st.sampled_from(CHAINING), min_size=1, max_size=2, unique=True))
    stock_only = {"screw_pair", "gearbox", "spline", "hub", "stock_helical_pair"} & set(families)
    sourcing = draw(st.sampled_from(["stock", "any"] if stock_only else ["stock", "custom", "any"]))
    asked = {
        "families": families,
        "stages": stages,
        "sourcing": sourcing,
        "modules": draw(st.sampled_from([[1], [2], [1, 1.5], [1.5, 2]] if stages < 3 else [[1], [2]])),
        "teeth": draw(sizes(stages, sourcing, bool({"stepped_planetary", "paradox"} & set(families)))),
        "planets": draw(st.sampled_from([[3], [4], [3, 4]] + [[3, 4, 5, 6]] * (stages == 1))),
        "arrangements": draw(st.sampled_from([["planetary"], ["planetary", "star"]] + [None] * (stages < 3))),
        "rank_by": draw(
            st.sampled_from(["mass", "ratio_error", "outer_diameter", "efficiency"] + ["margin"] * loaded)
        ),
        "shafts": draw(sometimes(st.sampled_from(["coaxial", "parallel", "right_angle", "skew"]), 6)),
        "direction": draw(sometimes(st.sampled_from(["same", "reversed"]), 5)),
        "same_module": draw(sometimes(st.just(True), 6)),
        "common_ring": draw(sometimes(st.just(True), 10)),
        "assembly": draw(sometimes(st.just("axial"))),
        "hunting_teeth": draw(sometimes(st.just(True), 10)),
        "output_connection": draw(
            sometimes(st.sampled_from(["spline", {"method": "chain", "pitch_diameter": 200}]), 6)
        ),
        "input_shaft": draw(sometimes(st.sampled_from([8, 10, 14]), 8)),
        "support": draw(sometimes(st.just("overhung"), 8)),
        "limits": draw(
            sometimes(
                st.sampled_from(
                    [
                        {"mass": stages * 1.5},
                        {"outer_diameter": 140},
                        {"efficiency": 0.95},
                        {"length": 30 * stages},
                    ]
                    + [{"margin": 0.5}] * loaded
                )
            )
        ),
    }
    if stages == 2:
        asked["mixed_stages"] = draw(sometimes(st.just(True), 5))
    if stages == 1:
        asked |= {
            "profile_shift": draw(sometimes(st.just(True))),
            "spacing": draw(sometimes(st.just("unequal"))),
            "individual_clocking": draw(sometimes(st.just(True))),
        }
    if "stock_helical_pair" in families:
        del asked["modules"]
    if "screw_pair" in families:
        asked["materials"] = draw(
            st.sampled_from([["S45C", "MC901"], ["S45C"]] if stages < 3 else [["S45C"]])
        )
    if not {"spline", "hub"} & set(families):
        asked["ratio"] = draw(sometimes(st.sampled_from([{"min": 0.001, "max": 1}, {"min": 0.2, "max": 5}])))
    asked["rating"] = draw(sometimes(st.just("bending"), 3))
    return {key: value for key, value in asked.items() if value is not None}
