"""The teeth, modules and materials in which gears are made to order, unless the requirement names some."""

from __future__ import annotations

import math

from configurator.frozen import frozen
from configurator.inputs.keys import builtin_keys
from configurator.inputs.requirement import Requirement
from configurator.rules.book import RuleBook

__all__ = ["CutRange", "cut_range", "face_modules"]

_USUAL_FACE_MODULES = builtin_keys()["made_to_order.face_modules"].default


@frozen
class CutRange:
    teeth: tuple[int, int]
    most_pinion_teeth: int
    modules: tuple[float, ...]
    material: str
    ring_material: str | None  # only if it is set, as it then overrides `materials`

    def teeth_of(self, *, small: bool, least: int | None = None) -> tuple[int, int]:
        """A pinion that is asked to have more than its usual teeth may have as many as any gear."""
        is_bounded = small and (least or self.teeth[0]) <= self.most_pinion_teeth
        return self.teeth[0], self.most_pinion_teeth if is_bounded else self.teeth[1]

    def own_material(self, book: RuleBook, kind: str) -> str | None:
        spec = book.part_kinds.get(kind)
        return self.ring_material if spec and spec.material_key else None


def cut_range(book: RuleBook, asked: Requirement) -> CutRange:
    usual, made = book.made_to_order, asked.made_to_order
    assert usual is not None  # the built-in rules set it
    most = made.most_teeth or usual.teeth[1]
    is_heavy = made.large_modules and _slow_shaft_nm(asked) >= usual.large_from_nm
    return CutRange(
        (made.least_teeth or usual.teeth[0], most),
        min(made.most_pinion_teeth or most, most),
        (*usual.modules, *(usual.large_modules if is_heavy else ())),
        made.material or usual.material,
        made.ring_material,
    )


def _slow_shaft_nm(asked: Requirement) -> float:
    """About the greatest torque in the drive."""
    ends = [float(end) for end in asked.ratio_window if end] or [1.0]
    output_rpm = asked.output_speed or (asked.input_speed or math.inf) / max(ends)
    of_power_nm = (asked.input_power or 0) * 30000 / math.pi / (output_rpm or math.inf)
    return max(asked.output_torque or of_power_nm, asked.peak_torque or 0) / min(*ends, 1)


def face_modules(asked: Requirement) -> dict[str, float]:
    """What rules see of `made_to_order.face_modules`: the ends, and the face of a gear that is not sized."""
    face = asked.made_to_order.face_modules
    least, most = (face, face) if isinstance(face, int | float) else (face.min, face.max)
    assert isinstance(_USUAL_FACE_MODULES, int | float)
    plain = min(max(_USUAL_FACE_MODULES, least), most)
    return {"face_modules": plain, "least_face_modules": least, "most_face_modules": most}
