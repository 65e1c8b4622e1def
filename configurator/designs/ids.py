"""Design ids. An id spells out every choice, so it needs no database to be read back.

    FAMILY:20:40:2:KSS2-20:KSSA2-40

is the family, its variables in order, and a part number (or, made to order, a material) for each role.
Stages are joined with "+", and a speed increaser ends in "+up". A stage that runs against its drive ends in
"@up" or "@down". A variable with a default has no place of its own, so adding one leaves every id as it is:
any other value follows the parts, as ":name=value". So does the motor of the first stage, as ":motor=NUMBER".
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from urllib.parse import quote, unquote

from configurator.errors import InputError, suggest
from configurator.frozen import frozen
from configurator.problem.model import Candidate, Problem, StageKey
from configurator.problem.parts import Figure, PartChoices
from configurator.problem.stage import StageModel, Values, Variable
from configurator.rules.book import Family, RuleBook

RECOMMENDED = "recommended"  # in place of an id: the first recommendation
_INCREASER = "up"
_MOTOR = "motor="
_SENSES = ("down", _INCREASER)


@frozen
class StageName:
    """A stage as an id spells it."""

    family: Family
    variables: dict[str, str]
    parts: dict[str, str]  # by role
    increaser: bool
    motor: str | None = None


def token(value: Figure) -> str:
    return value if isinstance(value, str) else f"{value:.12g}"


@lru_cache(maxsize=4096)
def _quoted(text: str) -> str:
    return quote(text, safe="")


def _part_token(choices: PartChoices, choice: int) -> str:
    part = choices.part(choice)
    return part.number if part else str(choices.figures(choice)["material"])


def design_id(problem: Problem, candidate: Candidate) -> str:
    stages = [_stage_id(problem.models[key.model], key.values, problem.increaser) for key in candidate]
    return join_ids(stages, problem.increaser)


def _stage_id(model: StageModel, values: Values, drive_increases: bool) -> str:
    placed, named = [], []
    for (name, spec), variable, value in zip(
        model.family.variables.items(), model.variables, values, strict=False
    ):
        own = token(variable.label(value))
        if spec.default is None:
            placed.append(own)
        elif own != token(spec.default):
            named.append(f"{name}={quote(own, safe='')}")
    choices = values[len(values) - len(model.parts) :]
    placed += [
        _part_token(part.choices, choice) for part, choice in zip(model.gear_parts, choices, strict=False)
    ]
    if model.motor:
        named.append(f"{_MOTOR}{quote(model.motor.part(values).number, safe='')}")
    sense = f"@{_SENSES[model.increaser]}" * (model.increaser != drive_increases)
    return ":".join([model.family.name, *map(_quoted, placed), *named]) + sense


def join_ids(stage_ids: Sequence[str], increaser: bool) -> str:
    return "+".join([*stage_ids, *[_INCREASER] * increaser])


def split_id(design_id: str) -> tuple[list[str], bool]:
    """Undoes `join_ids`."""
    pieces = design_id.strip().split("+")
    increaser = len(pieces) > 1 and pieces[-1] == _INCREASER
    return pieces[: len(pieces) - increaser], increaser


def join_unit_ids(unit_ids: Sequence[str]) -> str:
    """The id of a line shaft, from that of each position's unit."""
    units = [split_id(unit_id) for unit_id in unit_ids]
    return join_ids([piece for pieces, _ in units for piece in pieces], increaser=units[0][1])


def parse_id(book: RuleBook, design_id: str) -> tuple[list[StageName], bool]:
    """The stages that an id names, and whether the drive is an increaser."""
    pieces, increaser = split_id(design_id)
    return [_parse_stage(book, piece, increaser) for piece in pieces], increaser


def _parse_stage(book: RuleBook, piece: str, increaser: bool) -> StageName:
    text, _, sense = piece.rpartition("@")
    text, increaser = (text, sense == _INCREASER) if text and sense in _SENSES else (piece, increaser)
    name, *tokens = text.split(":")
    family = book.families.get(unquote(name))
    if family is None:
        raise InputError(f"'{name[:80]}' is no family", field="design", remedy=suggest(name, book.families))
    motor = unquote(tokens.pop().removeprefix(_MOTOR)) if tokens and tokens[-1].startswith(_MOTOR) else None
    values = {key: token(spec.default) for key, spec in family.variables.items() if spec.default is not None}
    while tokens and tokens[-1].partition("=")[0] in values and "=" in tokens[-1]:
        key, _, value = tokens.pop().partition("=")
        values[key] = unquote(value)
    # An id from before a variable had its default still has it in its place.
    has_all = len(tokens) == len(family.variables) + len(family.roles)
    placed = [key for key in family.variables if has_all or key not in values]
    if len(tokens) != len(placed) + len(family.roles):
        form = ":".join([name, *placed, *(role.variable for role in family.roles.values())])
        raise InputError(f"'{piece[:200]}' is not a whole id", field="design", remedy=f"Its form is {form}.")
    tokens = list(map(unquote, tokens))
    values |= zip(placed, tokens, strict=False)
    parts = dict(zip(family.roles, tokens[len(placed) :], strict=True))
    return StageName(family, {key: values[key] for key in family.variables}, parts, increaser, motor)


def find_candidates(problem: Problem, stages: Sequence[StageName]) -> list[Candidate]:
    """The named stages in a problem's terms: with the very parts named, and then with their first choices."""
    found: list[Candidate] = []
    for is_exact in (True, False):
        keys = [
            StageKey(index, values)
            for stage in stages
            for index, model in enumerate(problem.models)
            if model.family is stage.family and model.increaser == stage.increaser
            if (values := find_values(model, stage, is_exact)) is not None
        ]
        found += [tuple(keys)] if len(keys) == len(stages) and tuple(keys) not in found else []
    return found


@lru_cache(maxsize=256)
def _by_token(variable: Variable) -> dict[str, int]:
    return {token(variable.label(value)): value for value in variable.domain.astype(int).tolist()}


def find_values(model: StageModel, stage: StageName, is_exact: bool = True) -> Values | None:
    """None if the model does not offer some value or part, even as an alternative."""
    if (model.motor is None) != (stage.motor is None):
        return None
    found: dict[str, int] = {}
    for variable in model.variables[: len(stage.variables)]:
        by_token = _by_token(variable)
        if stage.variables[variable.name] not in by_token:
            return None
        found[variable.name] = by_token[stage.variables[variable.name]]
    for part in model.parts:
        name, choices = stage.parts.get(part.role, stage.motor) or "", part.choices
        own, others = (part.matching(found, among) for among in choices.named(name))
        if not own and not others:
            return None
        found[part.name] = own[0] if own and is_exact else min(own + others)
    return tuple(found.values())
