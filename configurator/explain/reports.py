"""The typed answers of `check`, `options`, `funnel` and `rules`. Fields are only ever added."""

from __future__ import annotations

from dataclasses import field
from typing import Any, Literal

from configurator.designs.result import Design, Load, Record, Status, Suggestion
from configurator.frozen import frozen

__all__ = [
    "REPORT_FORMAT",
    "CheckReport",
    "Finding",
    "Funnel",
    "FunnelStep",
    "LintReport",
    "Options",
    "RuleCheck",
    "RuleEntry",
    "Sieve",
    "Working",
]

REPORT_FORMAT = 1

CheckOutcome = Literal["pass", "fail", "warning", "unknown"]


@frozen
class RuleCheck(Record):
    """One rule on one gear, mesh, stage or drive."""

    rule: str  # its id; "requirement.KEY" for a key of the requirement itself
    stage: int | None  # counted from 1; None for the whole drive
    subject: str  # the gear or mesh; empty for the stage or drive itself
    description: str
    outcome: CheckOutcome
    formula: str
    filled: str  # the formula with its numbers
    margin: float | None = None  # allowed / needed − 1, if the rule is one inequality
    is_strength: bool = False  # whether the margin counts towards the design's
    message: str | None = None  # unless it passes
    source: str = ""
    needed: float | None = None  # the lesser and the greater side, if the rule is one inequality
    allowed: float | None = None
    caveat: str = ""  # how far the rule's source is trusted


@frozen
class Working(Record):
    """A named value behind the checks: a formula, a constant or a catalog figure."""

    stage: int | None
    name: str
    formula: str
    filled: str
    value: bool | int | float | str | None  # None is unknown
    source: str = ""
    description: str = ""
    unit: str = ""
    symbol: str = ""
    is_assumed: bool = False  # no standard or catalog gives it


@frozen
class CheckReport(Record):
    """One design, held against every rule that applies to it."""

    format: int
    verdict: Literal["valid", "unverified", "invalid"]
    design: Design
    checks: list[RuleCheck]
    workings: list[Working]  # each after those that it uses
    nearest: list[Design] = field(default_factory=list)  # valid ones, if this one is invalid
    notes: list[str] = field(default_factory=list)
    suggestions: list[Suggestion] = field(default_factory=list)  # changes that make this very design valid
    search_changes: dict[str, Any] = field(default_factory=dict)  # the defaults that hide it from `solve`
    not_applicable: list[str] = field(default_factory=list)  # ids of the rules whose `when` does not hold
    load: Load | None = None  # as this design takes it


@frozen
class Options(Record):
    """For each key, the values that lead to a valid design while the other keys stay as they are."""

    format: int
    status: Status  # partial if any value is undecided; infeasible if none is offered
    choices: dict[str, list[Any]]
    undecided: dict[str, list[Any]] = field(default_factory=dict)  # neither found nor ruled out
    ranges: dict[str, dict[str, float | str]] = field(default_factory=dict)  # only the proven ones
    unused: list[str] = field(default_factory=list)  # keys that some valid design has no use for
    notes: list[str] = field(default_factory=list)


@frozen
class FunnelStep(Record):
    """A rule, and the candidates that it is the first to remove."""

    rule: str
    description: str
    removed: int  # they break it, or lack a figure that it needs
    left: int


@frozen
class Sieve(Record):
    """The stages of one family, or the drives that are made of them."""

    family: str | None  # None for drives of several stages
    stages: int  # in the drives searched for
    increaser: bool
    candidates: int
    steps: list[FunnelStep]
    left: int
    is_complete: bool = True
    position: int | None = None  # on a line shaft


@frozen
class Funnel(Record):
    """How many candidates each rule removed."""

    format: int
    status: Status
    count: int  # the valid designs
    sieves: list[Sieve]
    notes: list[str] = field(default_factory=list)


@frozen
class RuleEntry(Record):
    """A rule as it is written."""

    id: str
    description: str
    severity: Literal["reject", "warn"]
    scope: Literal["stage", "joint", "drive"]
    require: str
    when: str | None
    source: str
    families: list[str]  # those that it is bound in; none for a drive rule
    enforces: str | None
    file: str | None
    line: int | None


@frozen
class Finding(Record):
    rule: str  # or the name of the value, table or template that has no effect
    kind: Literal["rejects_everything", "not_exercised", "no_effect"]
    message: str
    file: str | None
    line: int | None


@frozen
class LintReport(Record):
    format: int
    rules: int
    scenarios: int
    findings: list[Finding]
    notes: list[str] = field(default_factory=list)
    is_complete: bool = True
