"""How far a requirement can be taken: the nearest ratios, and the most load."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from configurator.explain.probing.inquiry import Inquiry
from configurator.explain.probing.oracle import Finds, problems_of
from configurator.explain.wording import rounded_down
from configurator.frozen import frozen
from configurator.inputs.requirement import Requirement
from configurator.problem.cutting import face_modules
from configurator.problem.judge import Assessment
from configurator.problem.measures import RATIO_ERROR
from configurator.problem.model import LARGEST_RATIO, Window

__all__ = ["Extreme", "any_beyond", "farthest_ratio", "greatest_that_works", "most_load", "nearest_ratio"]

# Light enough for any gear, and heavy enough to keep the margin of the strongest within what is ranked.
_TRIAL_LOADS = {"output_torque": 0.01, "input_power": 1e-5, "load_scale": 1e-3}
_HALVINGS = 12
_HAIR = Fraction(1, 10**12)
_MOST_LEAPS = 8


@frozen
class Extreme:
    value: float
    design: Assessment
    is_proven: bool  # that nothing lies beyond, to three digits
    is_set_by_margin: bool = True


def nearest_ratio(inquiry: Inquiry, free: Requirement, start: Fraction, *, upwards: bool) -> Finds:
    """The valid design whose ratio is nearest to `start` on one side. `free` asks for no ratio."""
    best, is_proven = Finds(), True
    for problem in problems_of(inquiry.plan(free)):
        end = abs(best.found[0].ratio) if best.found else LARGEST_RATIO if upwards else 1 / LARGEST_RATIO
        low, high = (start, end * (1 - _HAIR)) if upwards else (end * (1 + _HAIR), start)
        window = Window(max(low, problem.window.low), min(high, problem.window.high))
        if window.low <= window.high:
            own = replace(problem, window=window, target=start, order=(RATIO_ERROR, "mass"))
            answer = inquiry.oracle.best_design([own])
            best, is_proven = answer if answer.found else best, is_proven and answer.is_proven
    return Finds(best.found, is_proven)


def any_beyond(inquiry: Inquiry, free: Requirement, start: Fraction, *, upwards: bool) -> Finds:
    """A valid design whose ratio is on one side of `start`."""
    low, high = (start, LARGEST_RATIO) if upwards else (1 / LARGEST_RATIO, start)
    problems = (
        replace(each, window=Window(max(low, each.window.low), min(high, each.window.high)))
        for each in problems_of(inquiry.plan(free))
    )
    return inquiry.oracle.any_design(each for each in problems if each.window.low <= each.window.high)


def farthest_ratio(inquiry: Inquiry, free: Requirement, *, upwards: bool) -> Finds:
    """The valid design with the highest ratio, or the lowest."""
    best = inquiry.ask(free)
    if not best.found:
        return best
    ratio = abs(best.found[0].ratio)
    for _ in range(_MOST_LEAPS):
        # Aim beyond any likely design, come back to the nearest, and make sure that none lies further.
        beyond = ratio * 1000 if upwards else ratio / 1000
        nearer = nearest_ratio(inquiry, free, beyond, upwards=not upwards)
        further = nearest_ratio(inquiry, free, beyond, upwards=upwards)
        if not further.found:
            return Finds(nearer.found, nearer.is_proven and further.is_proven)
        ratio = abs(further.found[0].ratio)
    return Finds(best.found, is_proven=False)


def most_load(inquiry: Inquiry, asked: Requirement, key: str) -> Extreme | None:
    """The most `output_torque`, `input_power` or `load_scale` that any design takes, rounded down."""
    trial = min(_TRIAL_LOADS[key], (getattr(asked, key) or 1e9) / 100)
    light, reserve = max(trial, 1e-9), 1 + (asked.limits.margin or 0)
    best, is_proven, load = None, True, light
    faces = face_modules(asked)
    strongest = {"rank_by": "margin"} if faces["least_face_modules"] < faces["most_face_modules"] else {}
    for stages in inquiry.plan(asked.changed({key: light})).stage_counts:
        # A longer drive is of interest only if it takes more, which leaves few to rank.
        problems = inquiry.plan(asked.changed({key: load, **strongest})).problems(stages)
        # Such load factors depend on the load, and a limit on mass or length keeps sized faces narrow.
        is_proven &= not (
            strongest or any(model.is_slowly_rated for each in problems for model in each.models)
        )
        answer = inquiry.oracle.best_design([replace(each, order=("margin", "mass")) for each in problems])
        is_proven &= answer.is_proven
        for design in answer.found:
            stage_margins = zip(design.stages, design.points, strict=True)
            margin = -max(point.value(stage.model.scores["margin"]) for stage, point in stage_margins)
            if best is None or rounded_down(load * (1 + margin) / reserve) > load:
                best, load = design, min(rounded_down(load * (1 + margin) / reserve), 1e6)
    if best is None:
        return None
    if design_at_limit := inquiry.confirmed(asked.changed({key: load}), best):
        return Extreme(load, design_at_limit, is_proven and load < 1e6)
    # Some rule without a margin, such as that of a connection, gives way first.
    found = greatest_that_works(lambda value: inquiry.ask(asked.changed({key: value})), light, load)
    return found and Extreme(found[0], found[1].found[0], is_proven=False, is_set_by_margin=False)


def greatest_that_works(ask: Callable[[float], Finds], low: float, high: float) -> tuple[float, Finds] | None:
    """Bisects between a value that may work and one that does not."""
    low = rounded_down(low)
    best = ask(low)
    for _ in range(_HALVINGS if best.found else 0):
        middle = rounded_down((low * high) ** 0.5)
        if middle <= low:
            break
        answer = ask(middle)
        low, high, best = (middle, high, answer) if answer.found else (low, middle, best)
    return (low, best) if best.found else None
