"""The speed and torque at each stage, from those at one end of the drive and the stages between."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from configurator.frozen import frozen
from configurator.problem.stage import IS_FIRST, IS_LAST, SPEED, TORQUE

_NM_RPM_PER_KW = 30000 / math.pi


class Chain(NamedTuple):
    """Unsigned ratios and efficiencies: of the stages before one, of that one, and of those after it."""

    before: Any
    own: Any
    after: Any


@frozen
class LoadCase:
    speed_rpm: float
    speed_is_at_output: bool = False
    output_torque_nm: float | None = None
    input_power_kw: float | None = None

    def input_speed(self, ratios: Chain) -> Any:
        if self.speed_is_at_output:
            return self.speed_rpm * ratios.own * ratios.after
        return self.speed_rpm / ratios.before

    def output_torque(self, ratios: Chain, efficiencies: Chain) -> Any:
        if self.input_power_kw is None:
            return (self.output_torque_nm or math.nan) / (ratios.after * efficiencies.after)
        speed = self.speed_rpm * (
            ratios.after if self.speed_is_at_output else 1 / (ratios.before * ratios.own)
        )
        return _NM_RPM_PER_KW * self.input_power_kw * efficiencies.before * efficiencies.own / speed

    def placement(self, position: int, ratios: Sequence[Any], efficiencies: Sequence[Any]) -> dict[str, Any]:
        """What the stage at `position` learns from its place. Takes numbers, or arrays of them."""
        ratio_chain, efficiency_chain = (
            Chain(math.prod(each[:position]), each[position], math.prod(each[position + 1 :]))
            for each in (ratios, efficiencies)
        )
        return {
            SPEED: self.input_speed(ratio_chain),
            TORQUE: self.output_torque(ratio_chain, efficiency_chain),
            IS_FIRST: float(position == 0),
            IS_LAST: float(position == len(ratios) - 1),
        }

    def bounds(
        self, ratios: tuple[Chain, Chain], efficiencies: tuple[Chain, Chain]
    ) -> tuple[tuple[Any, Any], tuple[Any, Any]]:
        """Least and greatest speed, and torque, given the least and greatest ratios and efficiencies."""
        speed_order = ratios if self.speed_is_at_output else ratios[::-1]
        speeds = (self.input_speed(speed_order[0]), self.input_speed(speed_order[1]))
        if self.input_power_kw is None:
            torque_ratios, torque_efficiencies = ratios[::-1], efficiencies[::-1]
        else:
            torque_ratios, torque_efficiencies = speed_order[::-1], efficiencies
        low, high = map(self.output_torque, torque_ratios, torque_efficiencies)
        return speeds, (low, high)
