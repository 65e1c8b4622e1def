"""Gear formulas in plain Python, written apart from the package so that they can check it."""

from math import acos, cos, pi, radians, sin, sqrt, tan

ALPHA = radians(20)
KGF = 9.80665
# KHK's Screw Gears catalog, against a steel gear: K0 and the greatest sliding speed in m/s.
SCREW_CONSTANTS = {
    ("KSN", "lubricated"): (0.003, 2.5),
    ("KSUN", "lubricated"): (0.003, 2.5),
    ("KAN", "lubricated"): (0.005, 5),
    ("KPN", "lubricated"): (0.003, 2.5),
    ("KPN", "dry"): (0.0021, 1),
}


def inv(angle):
    return tan(angle) - angle


def contact_share(teeth, ring=False):
    tip = acos(teeth * cos(ALPHA) / (teeth - 2 if ring else teeth + 2))
    return abs(teeth * (tan(tip) - tan(ALPHA))) / (2 * pi)


def mesh_efficiency(z1, z2, internal=False, friction=0.1):
    first, second = contact_share(z1), contact_share(z2, internal)
    return 1 - friction * pi * (1 / z1 + (-1 if internal else 1) / z2) * (
        1 - first - second + first**2 + second**2
    )


def form_factor(z):
    depth, radius = 1.25, 0.375
    flat = pi / 4 - depth * tan(ALPHA) - (1 - sin(ALPHA)) * radius / cos(ALPHA)
    g, h, theta = radius - depth, 2 / z * (pi / 2 - flat) - pi / 3, pi / 6
    for _ in range(100):
        theta = 2 * g / z * tan(theta) - h
    chord = z * sin(pi / 3 - theta) + sqrt(3) * (g / cos(theta) - radius)
    tip = acos(z * cos(ALPHA) / (z + 2))
    load = tip - (pi / 2 / z + inv(ALPHA) - inv(tip))
    arm = z / 2 * (cos(ALPHA) / cos(load) - cos(pi / 3 - theta)) + (radius - g / cos(theta)) / 2
    return 6 * arm * cos(load) / (chord**2 * cos(ALPHA))


def tooth_forces_n(z1, z2, module, rpm1, internal=False):
    """The JGMA bending and surface limits: S45C, grade N8, a face of 10 modules, 17 teeth or more."""
    face, sign = 10 * module, -1 if internal else 1
    speed = pi * module * z1 * rpm1 / 60000
    dynamic = next(factor for top, factor in ((1, 1), (3, 1.3), (5, 1.4), (8, 1.5)) if speed <= top)
    contact = contact_share(z1) + contact_share(z2, internal)
    form = max(form_factor(z1), 2.065 if internal else form_factor(z2))
    bending = 19 * 2 / 3 * module * face * contact / form / (dynamic * 1.2)
    small, large = sorted((z1, z2))
    u, slender = large / small, 10 / small
    face_load = 1 + 0.25 * max(slender - 0.4, 0)  # 1 up to b/d = 0.4, and 1.05 at 0.6
    distance = module * (large + sign * small) / 2
    zv, zr = 0.85 + 0.3 / sqrt(0.8 + 32 / speed), (3 / (12.5 * (100 / distance) ** (1 / 3))) ** 0.15
    surface = 49**2 * module * small * face * u / (u + sign) * (zv * zr / (2.495 * 60.6)) ** 2
    return bending * KGF, surface / (face_load * dynamic * 1.15**2) * KGF


def planet_fits(turn, sun, planet, rings):
    """Whether a planet like the one at angle 0 fits at `turn` revolutions, with every other gear held.

    `rings` has (ring teeth, teeth of the step that meets it). Each tooth of the planet is tried in the
    sun's gap, which leaves one rotation of the planet, and then the rings' teeth must fall in gaps too.
    """
    angle, whole = turn.numerator * planet, turn.denominator * planet  # counted in integers, for speed
    for tooth in range(planet):
        spin = sun * turn.numerator + tooth * turn.denominator  # relative to the line of centres
        if all((step * spin + ring * angle) % whole == 0 for ring, step in rings):
            return True
    return False


def paradox_efficiency(sun, planet, ring, planet2, ring2, backwards, friction):
    """Output power over input power, from the balance of one planet's moments. At most 0 if it locks.

    Each mesh loses power in the direction in which it flows, seen from the carrier. All eight
    directions are tried. Of those that agree with their own torques, the one giving out power is kept.
    """
    efficiencies = (
        mesh_efficiency(sun, planet, False, friction),
        mesh_efficiency(planet, ring, True, friction),
        mesh_efficiency(planet2, ring2, True, friction),
    )
    relative = (-planet / sun, planet / ring, planet2 / ring2)  # for one turn of the planet
    scale = 1 / (relative[0] - relative[1])  # the sun turns once, and the first ring stands still
    relative = [speed * scale for speed in relative]
    ring2_speed = relative[2] - relative[1]
    balances = [(0, None)]
    for flows in ((a, b, c) for a in (1, -1) for b in (1, -1) for c in (1, -1)):
        gains = [e**flow * speed for e, flow, speed in zip(efficiencies, flows, relative, strict=True)]
        # Torques sum to zero, as the carrier is free, and so does the power that reaches the planet.
        if backwards:
            on_ring2 = 1 / ring2_speed
            on_sun = on_ring2 * (gains[1] - gains[2]) / (gains[0] - gains[1])
        else:
            on_sun, on_ring2 = 1, (gains[1] - gains[0]) / (gains[2] - gains[1])
        torques = (on_sun, -on_sun - on_ring2, on_ring2)
        if all(t * speed * flow > 0 for t, speed, flow in zip(torques, relative, flows, strict=True)):
            balances.append((-on_sun if backwards else -on_ring2 * ring2_speed, torques))
    return max(balances, key=lambda balance: balance[0])
