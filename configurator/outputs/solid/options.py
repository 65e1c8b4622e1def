"""What a user may tell a solid model that the design does not."""

from __future__ import annotations

import math

from configurator.errors import InputError
from configurator.frozen import frozen

__all__ = ["SolidOptions"]


@frozen
class SolidOptions:
    """Sizes given here never replace a known one."""

    part: str | None = None  # one part alone, such as "stage1-sun"
    backlash_mm: float | None = None  # of each mesh; by default none in STEP, and enough to print in STL
    face_width_mm: float | None = None  # of gears whose own is not known
    rim_mm: float | None = None  # the metal behind the roots of rings whose outer diameter is not known

    def __post_init__(self) -> None:
        sizes = {"backlash": self.backlash_mm, "face width": self.face_width_mm, "rim": self.rim_mm}
        for name, mm in sizes.items():
            least_mm = 0.0 if name == "backlash" else 0.01
            if mm is not None and not least_mm <= mm < math.inf:
                raise InputError(f"the {name} is {mm:g} mm", remedy=f"Give {least_mm:g} mm or more.")
