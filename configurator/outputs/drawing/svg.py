"""A design as one SVG sheet: a title, a schematic if it needs one, and each stage with its parts."""

from __future__ import annotations

import re
from fractions import Fraction

from configurator.designs.result import Design, Stage
from configurator.frozen import frozen
from configurator.outputs.drawing import schematics
from configurator.outputs.drawing.assembly import Assembly, assemble, tooth_profile
from configurator.outputs.drawing.captions import (
    Captions,
    Units,
    design_title,
    family_name,
    is_line_shaft,
    part_name,
    role_name,
    stage_title,
)
from configurator.outputs.drawing.end_view import end_view
from configurator.outputs.drawing.gear_data import gear_data
from configurator.outputs.drawing.gear_view import balloon, gear_view, item_numbers
from configurator.outputs.drawing.markup import (
    FONT_SIZE,
    INK,
    MUTED,
    PAPER,
    Column,
    Panel,
    element,
    escaped,
    number,
    shifted,
    wrap,
)

__all__ = ["draw_svg"]

SHEET_WIDTH = 480
_MARGIN = 14
_WIDTH = SHEET_WIDTH - 2 * _MARGIN
_SIDE_VIEW_WIDTH = 240
_NAME_WIDTH = 200
# Beyond these the eye loses a gear, or its teeth seem to run backwards.
_FASTEST_RPM = 12
_MOST_TEETH_PER_SECOND = 5


def draw_svg(design: Design, *, animate: bool = False, units: Units = "metric", tables: bool = True) -> str:
    """The design as a self-contained SVG that is safe to inline in HTML and fills the width it is given.

    With `animate`, all gears turn at their true relative speeds, and the root's `data-input-rpm-shown`
    is the speed at which the drive's input is shown. `tables` adds the data of each made-to-order gear.
    """
    captions = Captions(units)
    assemblies = [assemble(stage) for stage in design.stages]
    speeds_rpm = _shown_speeds_rpm(design.stages, assemblies)
    sheet = Column(_WIDTH)
    sheet.write(design_title(design), size=19, font_weight="bold")
    if design.to_confirm:
        sheet.write("Unverified: some figures are still to be confirmed.", font_weight="bold")
    if design.motor:
        sheet.add(schematics.motor_panel(design.motor, captions, _WIDTH), gap=8)
        sheet.rule(8)
    if is_line_shaft(design):
        sheet.add(schematics.line_shaft(design, captions, _WIDTH), gap=10)
    elif len(design.stages) == 1:
        _StageDrawing(design.stages[0], assemblies[0], captions, speeds_rpm[0], animate).alone(sheet)
    else:
        sheet.add(schematics.power_flow(design, captions, _WIDTH), gap=8)
        if along_shafts := end_view(design, captions, _WIDTH):
            sheet.rule(8)
            sheet.add(along_shafts)
        for index, stage in enumerate(design.stages):
            drawing = _StageDrawing(stage, assemblies[index], captions, speeds_rpm[index], animate)
            drawing.in_chain(sheet, stage_title(stage, index + 1))
    if design.connection:
        title = f"Output connection: {family_name(design.connection).lower()}"
        _StageDrawing(design.connection, None, captions, 0, False).in_chain(sheet, title)
    for position, stage in enumerate(design.stages if tables else (), 1):
        _add_gear_data(sheet, stage, f"stage {position} " * (len(design.stages) > 1), captions)
    sheet.rule(8)
    for row in (_footnote(assemblies), *_id_rows(design.id)):
        sheet.write(row, size=14, fill=MUTED)

    height = round(sheet.height + 2 * _MARGIN)
    content = (
        element("title", escaped(design_title(design)))
        + element("desc", escaped(_description(design, assemblies, captions)))
        + element("rect", width=SHEET_WIDTH, height=height, fill=PAPER)
        + shifted(sheet.panel().markup, _MARGIN, _MARGIN)
    )
    return element(
        "svg",
        content,
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {SHEET_WIDTH} {height}",
        role="img",
        font_family="Helvetica,Arial,Liberation Sans,sans-serif",
        font_size=FONT_SIZE,
        fill=INK,
        data_input_rpm_shown=number(speeds_rpm[0], 12) if animate else None,
    )


@frozen
class _StageDrawing:
    stage: Stage
    assembly: Assembly | None
    captions: Captions
    input_rpm: float
    animate: bool

    def alone(self, sheet: Column) -> None:
        """Large views, with the parts below."""
        sheet.write(self.stage.label, fill=MUTED)
        sheet.write(self.captions.duty(self.stage, self.stage), fill=MUTED)
        sheet.add(self._views(_WIDTH, block_size=130), gap=8)
        sheet.add(self._parts(_WIDTH), gap=6)

    def in_chain(self, sheet: Column, title: str) -> None:
        """Small views, with the parts beside them, so that three stages fit a printed page."""
        sheet.rule(8)
        sheet.write(title, font_weight="bold")
        sheet.write(self.stage.label, size=14, fill=MUTED)
        views = self._views(_SIDE_VIEW_WIDTH, block_size=90)
        parts = self._parts(_WIDTH - _SIDE_VIEW_WIDTH - 8)
        both = views.markup + shifted(parts.markup, _SIDE_VIEW_WIDTH + 8, 0)
        sheet.add(Panel(both, max(views.height, parts.height)), gap=4)

    def _views(self, width: float, block_size: float) -> Panel:
        assembly = self.assembly
        if assembly is None:
            return schematics.block(self.stage, width, block_size)
        column = Column(width)
        for title in assembly.views:
            column.write(title, size=14, fill=MUTED, font_style="italic")
            view = gear_view(
                assembly,
                title,
                self.captions,
                width=width,
                most_height=width if len(assembly.views) == 1 else min(width, 340),
                input_rpm=self.input_rpm,
                animate=self.animate,
            )
            column.add(view, gap=2)
        if self.stage.details["layout"] == "screw_pair":
            apart = self.captions.length(assembly.centre_distance_mm)
            title = "From above" if assembly.in_one_plane else f"From above: the shafts cross {apart} apart"
            column.write(title, size=14, gap=4, fill=MUTED, font_style="italic")
            column.add(
                schematics.screw_hands(self.stage, assembly, self.captions, width, width / 2 + 30), gap=4
            )
        return column.panel()

    def _parts(self, width: float) -> Panel:
        column, stage, assembly = Column(width), self.stage, self.assembly
        if assembly is None:
            for part in stage.parts:
                name = role_name(part.role) + (f"\xa0×{part.quantity}" if part.quantity > 1 else "")
                column.write(f"{name} · {part_name(part)}", size=14, gap=6, font_weight="bold")
                column.write(self.captions.part_figures(stage, part), size=14, fill=MUTED)
            return column.panel()
        for role, item in item_numbers(assembly).items():
            gear = next(gear for gear in assembly.gears if gear.role == role)
            column.add(Panel(balloon(10 + 9j, role, item), 0), gap=6)
            column.write(self.captions.gear_heading(assembly, gear), size=14, indent=27, font_weight="bold")
            column.write(self.captions.gear_figures(stage, gear), size=14, indent=27, fill=MUTED)
        if "carrier" in assembly.speeds:
            column.add(Panel(balloon(10 + 9j, "carrier", None), 0), gap=6)
            job = self.captions.job(assembly, "carrier") or "free"
            column.write(f"Carrier · {job}", size=14, indent=27, font_weight="bold")
            column.write(self.captions.unequal_angles(assembly), size=14, indent=27, fill=MUTED)
        if "hubs" in stage.details:
            column.write(f"Hubs {stage.details['hubs']}.", size=14, gap=6, font_weight="bold")
        for note in assembly.notes:
            column.write(note, size=14, gap=6, font_weight="bold")
        return column.panel()


def _add_gear_data(sheet: Column, stage: Stage, place: str, captions: Captions) -> None:
    for part in stage.parts:
        rows = gear_data(part, captions.length)
        if rows:
            sheet.rule(8)
            sheet.write(f"Gear data: {place}{role_name(part.role).lower()}", size=14, font_weight="bold")
        for name, value in rows:
            left, right = Column(_NAME_WIDTH), Column(_WIDTH - _NAME_WIDTH)
            left.write(name, size=14, fill=MUTED)
            right.write(value, size=14)
            both = left.panel().markup + shifted(right.panel().markup, _NAME_WIDTH, 0)
            sheet.add(Panel(both, max(left.height, right.height)))


def _shown_speeds_rpm(stages: list[Stage], assemblies: list[Assembly | None]) -> list[float]:
    """Each stage's signed input speed, slowed until the drive's quickest gear can be followed."""
    inputs, speed, shown_rpm = [], Fraction(1), float(_FASTEST_RPM)
    for stage, assembly in zip(stages, assemblies, strict=True):
        inputs.append(speed)
        if assembly is None:
            speed /= Fraction(stage.ratio) or 1
            continue
        for gear in assembly.gears:
            if turns := abs(float(speed * assembly.speeds[gear.role])):
                most_rpm = min(_FASTEST_RPM, 60 * _MOST_TEETH_PER_SECOND / gear.form.teeth)
                shown_rpm = min(shown_rpm, most_rpm / turns)
        speed *= assembly.speeds[assembly.output]
    return [float(f"{shown_rpm:.2g}") * float(speed) for speed in inputs]


def _footnote(assemblies: list[Assembly | None]) -> str:
    gears = [gear for assembly in assemblies if assembly for gear in assembly.gears]
    notes = [f"{tooth_profile(assemblies)}, drawn without backlash." if gears else "Schematic, not to scale."]
    if any(gear.form.internal and not gear.rim_mm for gear in gears):
        notes.append("A dashed rim is not to size.")
    return " ".join(notes)


def _id_rows(design_id: str) -> list[str]:
    """The whole id, broken between its names and part numbers."""
    rows = ["Design\xa0"]
    for piece in re.split(r"(?<=[:+])", design_id):
        if len(wrap(rows[-1] + piece, _WIDTH, 14)) > 1:
            rows.append("")
        rows[-1] += piece
    return rows


def _description(design: Design, assemblies: list[Assembly | None], captions: Captions) -> str:
    """What a reader who cannot see the drawing needs to hear."""
    sentences = [f"Motor: {design.motor.label}"] if design.motor else []
    for stage, assembly in zip(design.stages, assemblies, strict=True):
        name = stage.details.get("take_off")
        sentences.append(": ".join(str(words) for words in (name, family_name(stage), stage.label) if words))
        if assembly:
            gears = {gear.role: gear for gear in assembly.gears}.values()
            sentences += [
                f"{captions.gear_heading(assembly, gear)}: {captions.gear_figures(stage, gear)}"
                for gear in gears
            ]
            sentences += [note.rstrip(".") for note in assembly.notes]
        else:
            sentences += [part_name(part) for part in stage.parts]
    if design.connection:
        sentences.append(f"Output connection: {design.connection.label or family_name(design.connection)}")
    return ". ".join(sentences) + "."
