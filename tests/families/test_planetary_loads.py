"""The speed, torque and loss on every mesh of a planetary set, against plain statics."""

from fractions import Fraction

import pytest
from configurators import built_in
from families.handbook import mesh_efficiency, paradox_efficiency, tooth_forces_n
from families.searching import solve, stages

import configurator

CUSTOM = {"sourcing": "custom", "modules": 2}
UP = {"min": 1e-5, "max": 0.999}
DOWN = {"min": 1}
# The fast member, the slow one and the held one.
MEMBERS = {
    "planetary": ("sun", "carrier", "ring"),
    "solar": ("ring", "carrier", "sun"),
    "star": ("sun", "ring", "carrier"),
}


def capacities(stage):
    """Each check's allowable output torque, from its margin."""
    return {check: (margin + 1) * stage.output_torque_nm for check, margin in stage.margins.items()}


def expected_capacities(meshes, planets):
    """`meshes` has each mesh's limits in N, and its tooth force in all for one N·m at the output."""
    return {
        f"strength.{kind} ({name} mesh)": 0.75 * planets * limit / force
        for name, (limits, force) in meshes.items()
        for kind, limit in zip(("bending", "surface"), limits, strict=True)
    }


@pytest.mark.parametrize("increaser", [False, True])
@pytest.mark.parametrize("arrangement", MEMBERS)
@pytest.mark.parametrize(("family", "step", "ring"), [("planetary", 40, 100), ("stepped_planetary", 20, 80)])
def test_one_ring(family, step, ring, arrangement, increaser):
    sun, planet, module = 20, 40, 2
    fast, slow, held = MEMBERS[arrangement]
    driver, driven = (slow, fast) if increaser else (fast, slow)
    # For one turn of the planet on a still carrier; and then with the held member brought to rest.
    relative = {"sun": Fraction(-planet, sun), "ring": Fraction(step, ring), "carrier": 0}
    speeds = {member: speed - relative[held] for member, speed in relative.items()}
    planet_rpm = abs(400 / speeds[driver])
    # For 1 N on the sun's teeth, in N·m.
    ring_force = planet / step
    torques = {"sun": module * sun / 2000, "ring": ring_force * module * ring / 2000}
    torques["carrier"] = -torques["sun"] - torques["ring"]

    teeth = {"sun": sun, "planet": planet, "ring": ring} | ({"planet2": step} if step != planet else {})
    asked = {"teeth": teeth, "planets": 3, "arrangements": arrangement, "ratio": UP if increaser else DOWN}
    (stage,) = stages(family, input_speed=400, output_torque=0.1, **asked, **CUSTOM)
    assert Fraction(stage.ratio) == speeds[driver] / speeds[driven]
    per_nm = 1 / abs(torques[driven])
    meshes = {
        "sun": (tooth_forces_n(planet, sun, module, planet_rpm), per_nm),
        "ring": (tooth_forces_n(step, ring, module, planet_rpm, internal=True), per_nm * ring_force),
    }
    assert capacities(stage) == pytest.approx(expected_capacities(meshes, 3), rel=1e-3)

    # Seen from the carrier, whichever of sun and ring takes power out gets less of it.
    loss = mesh_efficiency(sun, planet) * mesh_efficiency(step, ring, internal=True)
    sign = 1 if torques[driver] * speeds[driver] > 0 else -1
    torques["ring"] *= loss if sign * torques["sun"] * relative["sun"] > 0 else 1 / loss
    torques["carrier"] = -torques["sun"] - torques["ring"]
    efficiency = -torques[driven] * speeds[driven] / (torques[driver] * speeds[driver])
    assert stage.efficiency == pytest.approx(efficiency)


@pytest.fixture(scope="module")
def solvers(tmp_path_factory):
    """By coefficient of friction. At the built-in 0.1, no stepped paradox of up to 200 teeth locks."""
    path = tmp_path_factory.mktemp("rules") / "friction.yaml"
    path.write_text("format: 1\ndefine: {mesh_friction: 0.3}\n")
    return {0.1: built_in(), 0.3: configurator.Configurator(rules=path)}


def test_the_paradox_example():
    teeth = {"sun": 32, "planet": 38, "ring": 108, "planet2": 30, "ring2": 100}
    assert [stage.ratio for stage in stages("paradox", teeth=teeth, planets=4, **CUSTOM)] == ["475/16"]


@pytest.mark.parametrize(
    ("sun", "planet", "step", "friction", "locks"),
    [
        (30, 50, 22, 0.1, False),  # B = 0.56
        (32, 38, 30, 0.1, False),  # B = 0.85
        (32, 38, 46, 0.1, False),  # B = 1.13
        (60, 30, 29, 0.1, False),  # B = 0.975, under eb·ec = 0.987
        (60, 30, 29, 0.3, True),  # and now over eb·ec = 0.96
        (60, 30, 31, 0.3, True),  # B = 1.025, under 1/(eb·ec)
        (60, 30, 32, 0.3, False),  # B = 1.049
    ],
)
def test_paradox_against_a_torque_balance(solvers, sun, planet, step, friction, locks):
    def paradox(**asked):
        asked |= {"families": "paradox", "teeth": {"sun": sun, "planet": planet, "planet2": step}, **CUSTOM}
        asked |= {"stages": 1, "planets": 3, "spacing": "unequal", "individual_clocking": True}
        return [design.stages[0] for design in solvers[friction].solve(asked, explain=False).designs]

    ring, ring2 = sun + 2 * planet, sun + planet + step
    forwards, torques = paradox_efficiency(sun, planet, ring, step, ring2, False, friction)
    backwards, back_torques = paradox_efficiency(sun, planet, ring, step, ring2, True, friction)
    (stage,) = paradox(input_speed=400, output_torque=0.01)
    assert stage.efficiency == pytest.approx(forwards)
    assert stage.details["backward_efficiency"] == pytest.approx(max(backwards, 0))
    assert stage.details["locks_when_driven_backwards"] == (backwards <= 0) == locks

    def expected(torques, output):
        planet_rpm = 400 * ring / (sun + ring) * sun / planet
        gears = {"sun": (planet, sun), "ring": (planet, ring), "ring2": (step, ring2)}
        meshes = {
            name: (tooth_forces_n(*pair, 2, planet_rpm, name != "sun"), abs(torque / output) * 1000 / pair[1])
            for (name, pair), torque in zip(gears.items(), torques, strict=True)
        }
        return pytest.approx(expected_capacities(meshes, 3), rel=1e-3)

    assert capacities(stage) == expected(torques, torques[2])
    increasers = paradox(ratio=UP, output_speed=400, output_torque=1e-4)
    if paradox_efficiency(sun, planet, ring, step, ring2, True, 2 * friction)[0] <= 0:
        assert not increasers
    else:
        assert increasers[0].efficiency == pytest.approx(backwards)
        assert capacities(increasers[0]) == expected(back_torques, back_torques[0])


def test_a_plain_paradox_is_made_to_order_and_shifted():
    asked = {"teeth": {"sun": 24, "planet": 25, "planet2": 25, "ring": 72}, "planets": 3, "modules": 1}
    # With 3 planets, the rings must differ by 3 teeth: (1 + 72/24) / (1 − 72/75) = 100.
    (stage,) = stages("paradox", sourcing="custom", **asked)
    assert (stage.teeth["ring2"], stage.ratio, stage.details["form"]) == (75, "100", "plain")
    assert stage.details["profile_shift"]["ring"] > stage.details["profile_shift"]["ring2"]
    assert [part.role for part in stage.parts] == ["sun", "planet", "ring", "ring2"]
    assert not stages("paradox", **asked)


def test_stock_gears_are_never_shifted():
    asked = {"profile_shift": True, "modules": 1, "arrangements": "planetary", "planets": 3}
    assert not any("profile_shift" in stage.details for stage in stages("planetary", **asked))
    mixed = stages("planetary", sourcing="any", teeth={"ring": 80}, **asked)
    parts = [(s.details.get("profile_shift", {}).get(p.role, 0), p.basis) for s in mixed for p in s.parts]
    assert {basis for shift, basis in parts if shift} == {"made_to_order"}
    assert {basis for shift, basis in parts if not shift} == {"made_to_order", "published"}


@pytest.mark.parametrize("shifts", [{"sun": 0.3}, {"planet": 0.1}, {"ring": 0.5}])
def test_a_shift_that_is_asked_for_is_never_dropped(shifts):
    teeth = {"sun": 24, "planet": {"min": 24, "max": 27}}
    families = ["planetary", "stepped_planetary", "paradox"]
    result = solve(families=families, stages=1, teeth=teeth, profile_shift=True, shifts=shifts, **CUSTOM)
    assert result.designs or "ring" in shifts
    for design in result.designs:
        for role, shift in shifts.items():
            assert design.stages[0].details["profile_shift"][role] == pytest.approx(shift, abs=0.005)
