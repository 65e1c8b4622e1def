"""The body that carries a gear's teeth, from known sizes only."""

from __future__ import annotations

import math

from configurator.designs.result import PartLine, Stage
from configurator.errors import InputError
from configurator.frozen import frozen
from configurator.outputs.drawing.assembly import Gear, figure_mm, part_for
from configurator.outputs.drawing.captions import part_name, role_name
from configurator.outputs.drawing.teeth import ToothForm
from configurator.outputs.solid.options import SolidOptions
from configurator.outputs.solid.profiles import Profile, circle, hexagon

__all__ = ["Blank", "blank_of"]

_HANDS = {"R": 1, "L": -1}


@frozen
class Blank:
    """Lengths are along the axis."""

    form: ToothForm
    line: PartLine | None
    face_mm: float  # in its own plane of teeth
    teeth_mm: float  # more than the face where one gear spans two planes
    hand: int  # 1 right, −1 left, 0 straight
    hub_diameter_mm: float  # this and the next are 0 without a hub
    hub_mm: float
    bore: Profile | None  # as it is bought
    rim_mm: float | None  # a ring's outer diameter
    notes: tuple[str, ...]

    @property
    def twist_per_mm(self) -> float:
        return self.hand * math.tan(math.radians(self.form.helix_deg)) / self.form.pitch_radius_mm

    @property
    def is_made_to_order(self) -> bool:
        return self.line is None or self.line.basis == "made_to_order"

    @property
    def label(self) -> str:
        return f"{part_name(self.line) if self.line else 'made to order'}, {self.form.teeth} teeth"


def blank_of(stage: Stage, number: int, gear: Gear, options: SolidOptions) -> Blank:
    line, form = part_for(stage, gear.role), gear.form
    figures = line.figures if line else {}
    name = f"the {role_name(gear.role).lower()} of stage {number}"
    name += f" ({line.part_number})" if line and line.part_number else ""
    notes = []

    face_mm = figure_mm(stage, gear.role, "face_width_mm")
    if face_mm is None:
        if (face_mm := options.face_width_mm) is None:
            raise _unknown("face width", name, "--face-width", "face_width_mm")
        notes.append(f"The face width of {name} is not known. It is {face_mm:g} mm, as you gave it.")

    rim_mm = gear.rim_mm
    if form.internal and rim_mm is None:
        if options.rim_mm is None:
            raise _unknown("outer diameter", name, "--rim", "outer_diameter_mm")
        rim_mm = 2 * (form.root_radius_mm + options.rim_mm)
        notes.append(f"The rim of {name} is not known. It is {options.rim_mm:g} mm, as you gave it.")

    hand = _HANDS.get(str(figures.get("hand")), 0) if form.helix_deg else 0
    if form.helix_deg and not hand:
        raise InputError(f"the hand of {name} is not known", remedy="Give its part a `hand` of R or L.")

    hub_diameter_mm = figure_mm(stage, gear.role, "hub_diameter_mm") or 0.0
    length_mm = figure_mm(stage, gear.role, "total_length_mm")
    hub_mm = length_mm - face_mm if length_mm and "face_width_mm" in figures else None
    if not (hub_diameter_mm and hub_mm):
        if hub_mm != 0 and (hub_mm or hub_diameter_mm or figures.get("has_hub")):
            notes.append(f"The hub of {name} is left out, as its size is not known.")
        hub_diameter_mm = hub_mm = 0.0
    if line and line.basis == "inferred":
        notes.append(f"The sizes of {name} are unconfirmed.")

    if figures.get("own_teeth"):
        centres = figures.get("centre_teeth", form.teeth)
        loose = f" They lie loose on the centres of {centres:g} teeth." * (centres != form.teeth)
        notes.append(
            f"The teeth of {name} are shown as standard ones, as its maker's form is not known.{loose}"
        )

    shape = str(figures.get("bore_shape", "round"))
    bore = (hexagon if shape == "hex" else circle)(gear.bore_mm) if gear.bore_mm else None
    if shape not in ("round", "hex"):
        notes.append(f"The form of the {shape} bore of {name} is not known, so any hole shown is a stand-in.")

    teeth_mm = figure_mm(stage, gear.role, "blank_width_mm") or face_mm
    return Blank(form, line, face_mm, teeth_mm, hand, hub_diameter_mm, hub_mm, bore, rim_mm, (*notes,))


def _unknown(size: str, name: str, option: str, column: str) -> InputError:
    return InputError(
        f"the {size} of {name} is not known, and a solid needs one",
        field=option,
        remedy=f"Give one with this option, or add {column} for the part in a catalog of your own.",
    )
