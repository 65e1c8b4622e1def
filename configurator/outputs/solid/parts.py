"""A solid model as plain figures, before any CAD kernel sees it. Every part lies along its own z axis."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from configurator.frozen import frozen
from configurator.outputs.solid.profiles import Profile

__all__ = ["ROUNDING_MM", "Frame", "Model", "Part", "Placed", "Pocket", "Span", "frame", "tilted"]

ROUNDING_MM = 2e-3  # places in a result that are nearer than this are one place

Frame: TypeAlias = NDArray[np.float64]
"""A 4 × 4 matrix that moves a part to its place."""


@frozen
class Span:
    """A profile swept along z, straight or on a helix."""

    profile: Profile
    start_mm: float
    end_mm: float
    phase: float = 0.0  # how far the profile is turned at z = 0
    twist_per_mm: float = 0.0  # positive for a right hand

    def turn_at(self, z_mm: float) -> float:
        return self.phase + self.twist_per_mm * z_mm


@frozen
class Pocket:
    """A block that is centred on y = 0: a key, or its seat in a shaft."""

    start_mm: float
    end_mm: float
    width_mm: float
    least_x_mm: float
    most_x_mm: float


@frozen
class Part:
    """One piece of metal."""

    name: str  # such as stage1-sun
    label: str  # such as its part number
    kind: Literal["gear", "shaft", "key", "bearing", "envelope"]
    colour: str
    outside: tuple[Span, ...]  # end to end; a key has none, and is its pocket
    inside: Span | None = None  # goes right through
    pockets: tuple[Pocket, ...] = ()

    @property
    def title(self) -> str:
        return f"{self.name} ({self.label})"

    @property
    def standing(self) -> Frame:
        """Puts it on z = 0 with its wider end down, as on a printer's bed."""
        if not self.outside:
            return frame()
        first, last = self.outside[0], self.outside[-1]
        if last.profile.most_radius_mm > first.profile.most_radius_mm:
            return frame(z_mm=last.end_mm) @ tilted(2)
        return frame(z_mm=-first.start_mm)


@frozen(eq=False)
class Placed:
    part: Part
    frame: Frame
    group: str  # the sub-assembly

    def moved(self, by: Frame) -> Placed:
        return replace(self, frame=by @ self.frame)

    def reach_mm(self, seen_from: Frame) -> float:
        """How far it goes along the z axis of that frame."""
        own = np.linalg.inv(seen_from) @ self.frame
        along, across = own[2, 2], math.hypot(own[2, 0], own[2, 1])
        ends = [
            along * z_mm + across * span.profile.most_radius_mm
            for span in self.part.outside
            for z_mm in (span.start_mm, span.end_mm)
        ]
        return float(own[2, 3] + max(ends, default=-math.inf))


@frozen
class Model:
    name: str
    placed: list[Placed]
    notes: list[str]

    @property
    def parts(self) -> dict[str, Part]:
        return {each.part.name: each.part for each in self.placed}


def frame(centre_mm: complex = 0, z_mm: float = 0.0, turn: float = 0.0) -> Frame:
    """Turns about z, then moves."""
    cos, sin = math.cos(turn), math.sin(turn)
    return np.array(
        [[cos, -sin, 0, centre_mm.real], [sin, cos, 0, centre_mm.imag], [0, 0, 1, z_mm], [0, 0, 0, 1.0]]
    )


def tilted(quarters: int) -> Frame:
    """Quarter turns about x."""
    cos, sin = round(math.cos(quarters * math.pi / 2)), round(math.sin(quarters * math.pi / 2))
    return np.array([[1, 0, 0, 0], [0, cos, -sin, 0], [0, sin, cos, 0], [0, 0, 0, 1.0]])
