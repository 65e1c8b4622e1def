"""Plots of the load cycle, and of its points on the motor's envelope."""

from __future__ import annotations

from configurator.designs.result import Design, Load
from configurator.frozen import frozen
from configurator.outputs.drawing.captions import Captions, Units
from configurator.outputs.plots.figures import cycle_svg, envelope_svg

__all__ = ["Plot", "plots"]


@frozen
class Plot:
    title: str
    svg: str  # self-contained, and safe to inline in HTML


def plots(load: Load | None, design: Design, *, units: Units = "metric") -> list[Plot]:
    """Empty for a steady load without a motor."""
    captions, steps, found = Captions(units), load.steps if load else [], []
    if steps:
        title = "The load cycle at the output"
        found.append(Plot(title, cycle_svg(title, steps, load.mean_torque_nm if load else None, captions)))
    if design.motor:
        title = f"The load on {design.motor.part_number or 'the motor'}"
        found.append(Plot(title, envelope_svg(title, design.motor, steps, captions)))
    return found
