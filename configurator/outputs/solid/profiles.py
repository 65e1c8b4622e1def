"""The closed cross-sections that solids are swept from. Points are x + iy, in millimetres."""

from __future__ import annotations

import cmath
import math
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from configurator.errors import InputError
from configurator.frozen import frozen
from configurator.outputs.drawing.arcs import Vertex
from configurator.outputs.drawing.teeth import ToothForm, outline

__all__ = ["Curve", "Profile", "bernstein", "circle", "hexagon", "keyed_bore", "teeth"]

TOLERANCE = 1e-4  # of a flank from the true curve, in modules
_DEGREE = 5
_FITS = 8
_LEAST_LAND = 0.02  # in modules


class Curve(NamedTuple):
    """A Bézier curve. With two poles it is a line, or with a bulge an arc, as for a `Vertex`."""

    poles: tuple[complex, ...]
    bulge: float = 0.0

    @property
    def arc_middle(self) -> complex:
        start, end = self.poles
        return (start + end) / 2 - 0.5j * self.bulge * (end - start)


@frozen
class Profile:
    """Curves that run anticlockwise and repeat round the origin. With no curves it is a circle."""

    least_radius_mm: float
    most_radius_mm: float
    curves: tuple[Curve, ...] = ()
    repeats: int = 1

    def encloses(self, other: Profile) -> bool:
        """However the two are turned."""
        return other.most_radius_mm < self.least_radius_mm - 1e-3


def circle(diameter_mm: float) -> Profile:
    return Profile(diameter_mm / 2, diameter_mm / 2)


def hexagon(across_flats_mm: float) -> Profile:
    corner = cmath.rect(across_flats_mm / math.sqrt(3), math.pi / 6)
    return Profile(across_flats_mm / 2, abs(corner), (Curve((corner.conjugate(), corner)),), 6)


def keyed_bore(diameter_mm: float, width_mm: float, depth_mm: float, keys: int) -> Profile:
    """The first keyway lies towards +x. Its depth is from the crown of the bore, as t2 of DIN 6885."""
    radius_mm, pitch = diameter_mm / 2, math.tau / keys
    half_angle = math.asin(width_mm / diameter_mm)
    foot, top = cmath.rect(radius_mm, half_angle), complex(radius_mm + depth_mm, width_mm / 2)
    corners = (foot.conjugate(), top.conjugate(), top, foot)
    bore = Curve((foot, foot.conjugate() * cmath.rect(1, pitch)), math.tan((pitch - 2 * half_angle) / 4))
    return Profile(radius_mm, abs(top), (*map(Curve, pairwise(corners)), bore), keys)


def teeth(form: ToothForm, backlash_mm: float) -> Profile:
    """The drawing's outline, with one curve for each involute and each fillet, as CAD wants few faces.

    The gear gives half of the mesh's backlash, measured along its reference circle.
    """
    tolerance_mm = TOLERANCE * form.module_mm
    pitch = math.tau / form.teeth
    vertices = outline(form, tolerance_mm / 10)
    tooth = vertices[: len(vertices) // form.teeth]
    # An involute that is turned about its centre stays the same involute.
    turn = backlash_mm / 4 / form.pitch_radius_mm * (1 if form.internal else -1)
    falling = [Vertex(point * cmath.rect(1, turn), bulge) for point, bulge in tooth[len(tooth) // 2 :]]
    angles = [cmath.phase(vertex.point) for vertex in falling]
    if backlash_mm and min(*angles, pitch / 2 - max(angles)) * form.teeth < _LEAST_LAND:
        raise InputError(
            f"a backlash of {backlash_mm:g} mm leaves nothing of the tips of {form.teeth} teeth "
            f"of module {form.module_mm:g}",
            remedy="Give a smaller --backlash.",
        )
    down = _flank(falling, tolerance_mm / 2)
    up = [
        Curve(tuple(pole.conjugate() for pole in reversed(poles)), bulge) for poles, bulge in reversed(down)
    ]
    top, foot = falling[0].point, falling[-1].point
    crest = [Curve((top.conjugate(), top), math.tan(angles[0] / 2))] if angles[0] > 1e-9 else []
    trough = Curve((foot, foot.conjugate() * cmath.rect(1, pitch)), math.tan((pitch - 2 * angles[-1]) / 4))
    return Profile(abs(foot), abs(top), (*up, *crest, *down, trough), form.teeth)


def bernstein(shares: NDArray[Any], degree: int) -> NDArray[Any]:
    """Times the poles of a Bézier curve, this gives its points at these shares of its parameter."""
    return np.column_stack(
        [math.comb(degree, k) * shares**k * (1 - shares) ** (degree - k) for k in range(degree + 1)]
    )


def _flank(vertices: list[Vertex], tolerance_mm: float) -> list[Curve]:
    """An involute bends one way, and its fillet the other."""
    arcs = [Curve((a.point, b.point), a.bulge) for a, b in pairwise(vertices) if a.point != b.point]
    joint = next((index for index, arc in enumerate(arcs) if arc.bulge < 0), len(arcs))
    return [curve for run in (arcs[:joint], arcs[joint:]) if run for curve in _fitted(run, tolerance_mm)]


def _fitted(arcs: list[Curve], tolerance_mm: float) -> list[Curve]:
    if len(arcs) == 1:
        return arcs
    points = np.array(
        [arcs[0].poles[0], *(point for arc in arcs for point in (arc.arc_middle, arc.poles[1]))]
    )
    # By the angle of its tangent an involute is smooth, even at the base circle.
    turns = np.repeat([abs(math.atan(arc.bulge)) + 1e-9 for arc in arcs], 2)
    shares = np.concatenate([[0.0], np.cumsum(turns)]) / turns.sum()
    degree = min(_DEGREE, len(arcs) + 1)
    tangents = np.gradient(points)
    for _ in range(_FITS):
        # Least squares in which a miss along the curve counts for little: the next shares take it up.
        basis, unit = bernstein(shares, degree), tangents.conj() / np.abs(tangents)
        rest = (points - basis[:, 0] * points[0] - basis[:, -1] * points[-1]) * unit
        free = np.hstack([basis[:, 1:-1], 1j * basis[:, 1:-1]]) * unit[:, None]
        x, y = np.split(np.linalg.lstsq(_leaning(free), _leaning(rest))[0], 2)
        poles = np.array([points[0], *(x + 1j * y), points[-1]])
        for _ in range(2):
            tangents = degree * bernstein(shares, degree - 1) @ np.diff(poles)
            shares = np.clip(shares + ((points - bernstein(shares, degree) @ poles) / tangents).real, 0, 1)
        if np.abs(bernstein(shares, degree) @ poles - points).max() <= tolerance_mm:
            return [Curve(tuple(map(complex, poles)))]
    return _fitted(arcs[: len(arcs) // 2], tolerance_mm) + _fitted(arcs[len(arcs) // 2 :], tolerance_mm)


def _leaning(misses: NDArray[Any]) -> NDArray[Any]:
    return np.concatenate([0.02 * misses.real, misses.imag])
