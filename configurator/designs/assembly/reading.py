"""What the rules have worked out for a stage's shafts and pins, and where its gears lie."""

from __future__ import annotations

import math
import threading
from functools import cached_property

from configurator.catalog import Catalog
from configurator.designs.result import PartLine, Stage
from configurator.frozen import frozen
from configurator.problem.stage import StageModel
from configurator.rules.scalar import Point
from configurator.rules.syntax import Formula

# A gear that lists no face is laid out with the usual one.
_NOMINAL_FACE_MODULES = 10
_BINDING = threading.Lock()


class Figures:
    """The named values of a stage, or of one instance of a template in it. NaN is unknown."""

    def __init__(
        self, model: StageModel, point: Point, prefix: str = "", stage: Figures | None = None
    ) -> None:
        self.model = model
        self.point = point
        self.prefix = prefix
        self._values: dict[str, float] = stage._values if stage else {}  # by their full names

    def __getitem__(self, name: str) -> float:
        name = self.prefix + name
        return self._values[name] if name in self._values else self.model_value(name)

    def model_value(self, name: str) -> float:
        """Of the stage itself, whatever the instance."""
        nodes = self.model.workspace.setdefault(Figures, {})
        if name not in nodes:
            with _BINDING:
                nodes[name] = self.model.scope.node(Formula(name, self.model.family.place))
        value = self._values[name] = self.point.value(nodes[name])
        return value

    def get(self, name: str, otherwise: float) -> float:
        return otherwise if math.isnan(value := self[name]) else value

    def holds(self, name: str) -> bool:
        return self[name] == 1

    def text(self, name: str) -> str:
        return self.model.graph.texts.get(self[name], "")

    def has(self, name: str) -> bool:
        return self.model.scope.owns(name)

    def of(self, instance: str) -> Figures:
        return Figures(self.model, self.point, f"{self.prefix}{instance}.", self)


@frozen
class Gear:
    """Places are from the start of the stage's gears."""

    part: PartLine
    teeth_start_mm: float
    face_mm: float
    hub_mm: float
    hub_side: int

    @property
    def middle_mm(self) -> float:
        return self.teeth_start_mm + self.face_mm / 2

    @property
    def start_mm(self) -> float:
        return self.teeth_start_mm - self.hub_mm * (self.hub_side < 0)

    @property
    def length_mm(self) -> float:
        return self.face_mm + self.hub_mm


@frozen
class GearSet:
    """A stage of loose gears."""

    number: int
    stage: Stage
    figures: Figures

    @property
    def is_loaded(self) -> bool:
        return self.stage.output_torque_nm is not None

    @property
    def catalog(self) -> Catalog:
        return self.figures.model.parts[0].choices.shelf.catalog

    def end(self, *, at_input: bool) -> Figures:
        return self.figures.of("fast_end" if at_input != self.figures.model.increaser else "slow_end")

    @property
    def lasting_share(self) -> float:
        """The corrected torque over the one that shafts are sized for."""
        return self.figures["corrected_output_torque_nm"] / self.figures["sizing_torque_nm"]

    @property
    def peak_factor(self) -> float:
        return self.figures["highest_torque_nm"] / self.figures["corrected_output_torque_nm"]

    @cached_property
    def gears(self) -> dict[str, Gear]:
        """By role. The teeth of one plane share their middle."""
        later, gears = self.figures.text("later_roles").split(), {}
        faces = {part.role: self._face_mm(part) for part in self.stage.parts}
        widths = [
            max([face for role, face in faces.items() if (role in later) == own] or [0]) for own in (0, 1)
        ]
        sense = -1 if self.figures.model.increaser else 1
        for part in self.stage.parts:
            is_later, face_mm = part.role in later, faces[part.role]
            start_mm = widths[0] * is_later + (widths[is_later] - face_mm) / 2
            if "blank_width_mm" in part.figures:  # one gear that spans both planes
                start_mm, face_mm = 0, sum(widths)
            hub_mm = float(part.figures.get("total_length_mm", face_mm)) - face_mm
            start_mm = start_mm if sense > 0 else -start_mm - face_mm
            gears[part.role] = Gear(part, start_mm, face_mm, hub_mm, sense * self._hub_side(part, is_later))
        first_mm = min(gear.start_mm for gear in gears.values())
        return {
            role: Gear(gear.part, gear.teeth_start_mm - first_mm, gear.face_mm, gear.hub_mm, gear.hub_side)
            for role, gear in gears.items()
        }

    @cached_property
    def length_mm(self) -> float:
        return max(gear.start_mm + gear.length_mm for gear in self.gears.values())

    @property
    def has_nominal_sizes(self) -> bool:
        return self.stage.length_mm is None

    def _face_mm(self, part: PartLine) -> float:
        return float(part.figures.get("face_width_mm", _NOMINAL_FACE_MODULES * (self.stage.module or 1)))

    def _hub_side(self, part: PartLine, is_later: bool) -> int:
        """As in a reducer. Hubs point away from a second plane, and from the plate of a ring."""
        is_apart = "hubs" in self.stage.details and part.role != self.figures.of("fast_end").text("role")
        return 1 if is_later or is_apart else -1
