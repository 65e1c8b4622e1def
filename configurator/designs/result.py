"""The typed result. Its JSON form is a stored format: fields are only ever added."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import field
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal

from configurator.designs.assembly_records import Assembly as Assembly
from configurator.designs.load_records import Load as Load
from configurator.designs.load_records import Motor as Motor
from configurator.designs.notes import key_notes
from configurator.designs.records import Basis as Basis
from configurator.designs.records import PartLine as PartLine
from configurator.designs.records import Record as Record
from configurator.designs.records import Working
from configurator.designs.rows import data_frame
from configurator.frozen import frozen

RESULT_FORMAT = 1

Status = Literal["complete", "infeasible", "partial"]


@frozen
class Rating(Record):
    """Allowable torque at the stage's output shaft, at its speed, before the service factor."""

    bending_nm: float | None = None
    surface_nm: float | None = None
    allowable_nm: float | None = None  # the one that governs under the requirement's `rating`


@frozen
class Stage(Record):
    """One gear set or unit of a drive. None means unknown, or not applicable."""

    family: str
    arrangement: str | None
    module: float | None
    planets: int | None
    teeth: dict[str, int]
    parts: list[PartLine]
    rating: Rating
    ratio: str = "1"
    label: str = ""  # one line for people, such as "16/32/80 ×3, m2, ring held"
    shafts: str = "coaxial"
    efficiency: float | None = None
    mass_kg: float | None = None
    outer_diameter_mm: float | None = None
    length_mm: float | None = None
    input_speed_rpm: float | None = None
    output_speed_rpm: float | None = None
    output_torque_nm: float | None = None
    margins: dict[str, float] = field(default_factory=dict)  # by rule id: allowed / needed − 1
    details: dict[str, Any] = field(default_factory=dict)  # what the family's `report` lists
    highlights: list[str] = field(default_factory=list)  # the details that a buyer needs at once, in words
    backlash_arcmin: float | None = None  # at the stage's output
    is_unit: bool = False  # bought whole, with its own shafts, bearings and housing


@frozen
class Confirmation(Record):
    """A figure that a rule needs and that nobody has given."""

    rule: str
    stage: int | None  # counted from 1; None for a rule on the whole drive
    message: str
    needed: float | None = None


@frozen
class Disc(Record):
    """What one stage has on one shaft, seen along it. The place is from the centre of the drive."""

    stage: int  # counted from 1
    x_mm: float
    y_mm: float
    diameter_mm: float


@frozen
class Design(Record):
    """A complete drive."""

    id: str
    ratio: str  # exact; negative if the output turns backwards
    warnings: list[str]
    stages: list[Stage]
    ratio_error: float = 0.0  # unsigned, as a fraction of the ratio asked for
    shafts: str = "coaxial"
    direction: str | None = None  # same or reversed; None round a corner
    efficiency: float | None = None
    mass_kg: float | None = None
    outer_diameter_mm: float | None = None
    length_mm: float | None = None
    margin: float | None = None  # the least strength margin
    limiting_check: str | None = None
    limiting_stage: int | None = None
    price: Decimal | None = None  # of one drive but its `assembly`; None if any part has no price
    currency: str | None = None  # of the price list
    connection: Stage | None = None  # the output connection, if it is a catalog part
    to_confirm: list[Confirmation] = field(default_factory=list)  # empty in a valid design
    rank: int | None = None  # counted from 1, among the valid designs
    end_view: list[Disc] | None = None  # of a chain whose shafts lie apart, from the input on
    backlash_arcmin: float | None = None  # at the output
    life_h: float | None = None  # the least calculated life
    reason: str | None = None  # why it is recommended; only in `recommended`
    motor: Motor | None = None  # not one of the stages
    assembly: Assembly | None = None  # the shafts and bearings, where they are checked
    workings: list[Working] = field(default_factory=list)  # calculations that no single rule shows
    # These follow from the stages. A line shaft has no one speed or torque.
    output_speed_rpm: float | None = None
    rated_torque_nm: float | None = None  # what the weakest stage allows at the output
    makers: list[str] = field(default_factory=list)  # of the stages' parts

    def __post_init__(self) -> None:
        chain = [] if any("take_off" in stage.details for stage in self.stages) else self.stages
        makers = (part.maker for stage in self.stages for part in stage.parts if part.maker)
        vars(self).update(
            output_speed_rpm=chain[-1].output_speed_rpm if chain else None,
            rated_torque_nm=_rated_torque_nm(chain, self.connection),
            makers=list(dict.fromkeys(makers)),
        )

    @property
    def exact_ratio(self) -> Fraction:
        return Fraction(self.ratio)

    @property
    def price_leaves_out(self) -> str | None:
        return (
            "shafts and bearings"
            if self.price is not None and self.assembly and self.assembly.parts
            else None
        )

    @property
    def other_parts(self) -> list[PartLine]:
        """What is to be ordered beside the parts of the stages and of the connection."""
        motors = [self.motor.part] if self.motor and self.motor.is_bought else []
        return [*motors, *(self.assembly.parts if self.assembly else [])]


def _rated_torque_nm(chain: list[Stage], connection: Stage | None) -> float | None:
    """Each rating is carried to the output through the ratios and losses behind it."""
    least_nm = None
    for stage in [*chain, connection] if chain and connection else chain:
        if stage.rating.allowable_nm is None:
            return None
        if least_nm is None:
            least_nm = stage.rating.allowable_nm
        elif stage is connection:
            least_nm = min(least_nm, stage.rating.allowable_nm)
        elif stage.efficiency is None:
            return None
        else:
            carried_nm = least_nm * abs(float(Fraction(stage.ratio))) * stage.efficiency
            least_nm = min(float(f"{carried_nm:.10g}"), stage.rating.allowable_nm)
    return least_nm


@frozen
class Ranking(Record):
    """How the designs are ordered, and whether any better one could have been missed."""

    by: str = "mass"
    proven: bool = True
    gap: float | None = None  # if unproven: how far the best listed may be from the true best, 0 to 1


@frozen
class Position(Record):
    """One take-off of a line shaft."""

    position: int
    name: str
    take_off_torque_nm: float  # this and the next include the service factor
    through_torque_nm: float
    count: int
    designs: list[Design]
    unverified: list[Design]


@frozen
class ConflictItem(Record):
    """A requirement or rule that takes part in a conflict."""

    kind: Literal["requirement", "rule"]
    name: str  # the requirement's key, or the rule's id
    text: str


@frozen
class Suggestion(Record):
    """A change to the requirement that gives a valid design."""

    text: str
    changes: dict[str, Any]  # top-level keys to replace; None removes the key
    example: str | None = None  # id of a design that the change makes valid


@frozen
class Explanation(Record):
    """Why nothing is valid, and what to change."""

    summary: str
    conflict: list[ConflictItem]
    suggestions: list[Suggestion]
    minimal: bool = True  # False if time ran out before every item was proven necessary


@frozen
class AppliedDefault(Record):
    """A value that the application set, as the requirement does not state one."""

    key: str
    value: Any
    reason: str | None
    source: str | None  # None if it is a judgement of whoever wrote the application


@frozen
class Result(Record):
    """The answer to a requirement."""

    format: int
    status: Status
    engine: str
    count: int
    notes: list[str]
    load: Load
    designs: list[Design]
    unverified: list[Design]
    name: str | None = None
    unverified_count: int = 0
    ranking: Ranking = field(default_factory=Ranking)
    pareto: list[Design] | None = None  # only when asked for
    line_shaft: list[Position] | None = None
    explanation: Explanation | None = None
    pareto_count: int | None = None  # a long front is listed only in part
    recommended: list[Design] = field(default_factory=list)  # up to three; first the one that we would order
    defaults: list[AppliedDefault] = field(default_factory=list)  # those that the application set
    key_notes: list[str] = field(default_factory=list)  # what in `notes` can change a decision

    def __post_init__(self) -> None:
        vars(self).update(key_notes=key_notes(self))

    def to_dataframe(self, designs: Iterable[Design] | None = None) -> Any:
        """A pandas DataFrame with a row for each of `designs`, or of another list such as `recommended`."""
        return data_frame(self.designs if designs is None else designs)
