"""A load cycle, as the few figures that the checks need. A long trace takes no more room than a short one."""

from __future__ import annotations

from typing import Annotated, NamedTuple, TypeAlias

from pydantic import ConfigDict, Field

from configurator.frozen import frozen

__all__ = ["MEAN_EXPONENTS", "STEADY", "Curve", "Cycle", "Shape", "Step"]

MEAN_EXPONENTS = (3, 10 / 3, 4, 6.61, 10)

_Share: TypeAlias = Annotated[float, Field(ge=0, le=1)]
_Signed: TypeAlias = Annotated[float, Field(ge=-1, le=1)]
_Size: TypeAlias = Annotated[float, Field(ge=0, le=1e30)]
_Positive: TypeAlias = Annotated[float, Field(gt=0, le=1e12)]
Curve: TypeAlias = Annotated[tuple[tuple[_Size, _Size], ...], Field(min_length=2, max_length=100)]
"""The corners of a convex function from 0 on. Its last piece runs on without end."""

_STORED = ConfigDict(extra="forbid", allow_inf_nan=False)


class Step(NamedTuple):
    """A constant torque at the output. The speed runs evenly from its start to its end."""

    time_s: float
    torque_nm: float
    start_rpm: float
    end_rpm: float
    rpm_per_s: float


@frozen
class Shape:
    """What is left of a cycle when its peak torque and its top speed are taken as 1.

    Below, T is that torque, n that speed and α the change of n in a second. A step drives unless T opposes n.
    The defaults are those of a steady load.
    """

    __pydantic_config__ = _STORED

    torque_varies: bool = False  # rests aside
    speed_varies: bool = False
    reverses: bool = False  # the torque
    jumps: bool = False  # the speed changes somewhere in no stated time

    speed_share: _Share = 1.0  # the mean of |n|
    running_speed_share: _Share = 1.0  # without the rests
    loaded_speed_share: _Share = 1.0  # where the teeth wear most
    lasting_speed_share: _Share = 1.0  # this and the next hold for as long as it takes to warm up
    power_share: _Share = 1.0
    heat_factor: _Positive = 1.0  # the worst such stretch's RMS over the cycle's

    # Means over time, of which a motor's RMS torque is made: T², Tα and α².
    driving_square: _Share = 1.0
    braking_square: _Share = 0.0
    driving_cross: float = 0.0
    braking_cross: float = 0.0
    acceleration_square: _Size = 0.0
    top_acceleration: _Size = 0.0
    # How far the means of T² and α² over the worst half minute lie above those of the cycle.
    burst_square: _Share = 0.0
    burst_acceleration_square: _Size = 0.0

    driving_peak: Curve = ((0.0, 1.0), (1.0, 1.0))  # the most of |T + xα|, by x
    braking_peak: Curve = ((0.0, 0.0), (1.0, 0.0))
    reach: Curve = ((0.0, 1.0), (1.0, 2.0))  # the most of |T| + x|n| while it drives

    # Weighted by turns: the means of |T| for MEAN_EXPONENTS, and each level of T with its share of the turns.
    means: Annotated[tuple[_Share, ...], Field(min_length=5, max_length=5)] = (1.0,) * 5
    spectrum: Annotated[tuple[tuple[_Signed, _Share], ...], Field(min_length=1, max_length=600)] = (
        (1.0, 1.0),
    )

    @property
    def varies(self) -> bool:
        return self != STEADY


STEADY = Shape()


@frozen
class Cycle:
    """The load at the output."""

    __pydantic_config__ = _STORED

    peak_nm: _Positive
    top_rpm: _Positive
    time_s: _Positive
    shape: Shape
    steps: Annotated[tuple[Step, ...], Field(min_length=1, max_length=1000)]
    """Of a long trace, only its extremes, to be plotted."""
    samples: Annotated[int, Field(ge=0)] = 0  # of a trace
