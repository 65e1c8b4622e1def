"""The load and the motor in a result."""

from __future__ import annotations

from dataclasses import field

from configurator.designs.records import PartLine, Record, Working
from configurator.frozen import frozen


@frozen
class LoadStep(Record):
    """A constant torque at the output, while the speed runs evenly from its start to its end."""

    time_s: float
    torque_nm: float
    start_rpm: float
    end_rpm: float
    rpm_per_s: float


@frozen
class Load(Record):
    """The load that the drive is checked against."""

    service_factor: float
    corrected_output_torque_nm: float | None = None
    overhung_load_n: float | None = None
    input_overhung_load_n: float | None = None
    mean_torque_nm: float | None = None  # of a cycle, as the first design's method weighs it
    workings: list[Working] = field(default_factory=list)  # from the machine to its torque and speed
    steps: list[LoadStep] = field(
        default_factory=list
    )  # of a cycle that varies; of a long trace, its extremes


@frozen
class Motor(Record):
    """The motor that a design was checked with."""

    part_number: str | None  # None if the requirement gives only its figures
    label: str  # one line for people
    part: PartLine
    type: str = ""  # induction, servo or dc
    is_bought: bool = True  # false for one that the requirement describes, which has no price
    speed_rpm: float | None = None  # the highest in this drive
    mean_speed_rpm: float | None = None  # while it runs
    rms_torque_nm: float | None = None  # this and the next are what the load needs of it
    peak_torque_nm: float | None = None
    driven_inertia_kgm2: float | None = None  # of the load and the stages, at its shaft
    inertia_ratio: float | None = None
    torque_limit_nm: float | None = None  # to be set, as the drive is not known to carry all that it can give
    margins: dict[str, float] = field(default_factory=dict)  # by rule id: allowed / needed − 1
    # Its torque for each N·m at the output, and for each rpm/s by which the output speeds up.
    driving_factor: float | None = None
    braking_factor: float | None = None
    spinning_factor: float | None = None
    # The corners of what it gives, as [rpm, N·m].
    continuous_line: list[list[float]] = field(default_factory=list)
    peak_line: list[list[float]] = field(default_factory=list)

    def torque_nm(self, step: LoadStep) -> float:
        """Signed, as the step's own is."""
        brakes = step.torque_nm * (step.start_rpm + step.end_rpm) < 0
        factor = self.braking_factor if brakes else self.driving_factor
        return step.torque_nm * (factor or 0) + step.rpm_per_s * (self.spinning_factor or 0)
