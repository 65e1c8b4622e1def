"""Shafts, keys and bearings for a design's gears.

They are chosen after the gears, so they add nothing to a search. The rules have made sure that each gear has
room for a shaft or a pin under a bound on its load; here the true forces pick sizes within that room.
"""

from __future__ import annotations

from configurator.designs.assembly.reading import Figures
from configurator.designs.result import Design
from configurator.problem.judge import Assessment, Verdict

__all__ = ["with_assembly"]


def with_assembly(design: Design, assessment: Assessment) -> Design:
    """The design as it is, unless it has loose gears and the requirement wants shafts for them."""
    figures = [
        Figures(stage.model, point) for stage, point in zip(assessment.stages, assessment.points, strict=True)
    ]
    numbers = [n for n, own in enumerate(figures, 1) if own.holds("has_ends") and own.holds("lists_shafts")]
    if not numbers or assessment.verdict is Verdict.INVALID:
        return design
    from configurator.designs.assembly.sizing import sized

    return sized(design, figures, numbers)
