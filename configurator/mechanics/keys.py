"""Parallel keys of DIN 6885-1, and the seat that one needs. Lengths are in mm."""

from typing import NamedTuple

import numpy as np

from configurator.mechanics.geometry import Real


class KeySize(NamedTuple):
    shaft_up_to_mm: float
    width_mm: float
    height_mm: float
    shaft_depth_mm: float
    hub_depth_mm: float

    @property
    def flank_mm(self) -> float:
        """The height that bears on the hub."""
        return self.height_mm - self.shaft_depth_mm


KEYED_OVER_MM = 6
KEY_SIZES = tuple(
    KeySize(*row)
    for row in (
        (8, 2, 2, 1.2, 1),
        (10, 3, 3, 1.8, 1.4),
        (12, 4, 4, 2.5, 1.8),
        (17, 5, 5, 3, 2.3),
        (22, 6, 6, 3.5, 2.8),
        (30, 8, 7, 4, 3.3),
        (38, 10, 8, 5, 3.3),
        (44, 12, 8, 5, 3.3),
        (50, 14, 9, 5.5, 3.8),
        (58, 16, 10, 6, 4.3),
        (65, 18, 11, 7, 4.4),
        (75, 20, 12, 7.5, 4.9),
        (85, 22, 14, 9, 5.4),
        (95, 25, 14, 9, 5.4),
        (110, 28, 16, 10, 6.4),
        (130, 32, 18, 11, 7.4),
    )
)
# DIN 6892, method C: a shaft twists, so no more of a key than this carries load.
BEARING_DIAMETERS = 1.3
_EDGES = np.array([size.shaft_up_to_mm for size in KEY_SIZES], dtype=float)
_FLANKS = np.array([size.flank_mm for size in KEY_SIZES])
_HUB_DEPTHS = np.array([size.hub_depth_mm for size in KEY_SIZES])


def key_size(shaft_mm: float) -> KeySize | None:
    """None beyond the ends of the table.

    >>> key_size(22).width_mm, key_size(22.5).width_mm, key_size(6)
    (6, 8, None)
    """
    return next((size for size in KEY_SIZES if KEYED_OVER_MM < shaft_mm <= size.shaft_up_to_mm), None)


def key_section(shaft_mm: Real, length_mm: Real) -> Real:
    """The torque in N·mm that a key carries for each MPa on its flank.

    Beyond the table, a joint is taken to have the proportions of the nearest key.

    >>> round(float(key_section(20, 25)))   # 10 mm from the axis, 2.5 mm high and 25 mm long
    625
    """
    return (
        shaft_mm
        / 2
        * _of_nearest_key(_FLANKS, shaft_mm)
        * np.minimum(length_mm, BEARING_DIAMETERS * shaft_mm)
    )


def keyway_depth(shaft_mm: Real) -> Real:
    """How far a keyway reaches into the hub, t2.

    >>> float(keyway_depth(10)), float(keyway_depth(4))
    (1.4, 0.5)
    """
    return _of_nearest_key(_HUB_DEPTHS, shaft_mm)


def _of_nearest_key(column: Real, shaft_mm: Real) -> Real:
    within = np.clip(shaft_mm, _EDGES[0], _EDGES[-1])
    size = np.minimum(np.searchsorted(_EDGES, within), len(_EDGES) - 1)
    return np.take(column, size) * shaft_mm / within


vars(key_section)["slopes"] = {0: 1, 1: 1}
vars(keyway_depth)["slopes"] = {0: 1}
