"""Reads a design as a user gives it: an id, tooth counts, part numbers, or a mapping of these."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeAlias

from configurator.catalog import Part
from configurator.designs.ids import parse_id, token
from configurator.errors import InputError, suggest
from configurator.frozen import frozen
from configurator.inputs.documents import Refusal
from configurator.inputs.fields import fold_keys, is_absent
from configurator.inputs.keys import builtin_keys
from configurator.inputs.quantities import parse_module, parse_number
from configurator.inputs.text import fold_name, shown
from configurator.limits import MAX_TAKE_OFFS
from configurator.problem.library import Library
from configurator.problem.motors import KIND as MOTOR
from configurator.problem.parts import Figure
from configurator.rules.book import Family

__all__ = ["DesignSource", "GivenDesign", "GivenStage", "can_be_made", "read_design", "teeth_order"]

DesignSource: TypeAlias = str | Mapping[str, Any] | Sequence[Mapping[str, Any] | str]

_TEETH = re.compile(r"\s*\d+(\s*/\s*\d+)+\s*", re.ASCII)
_OWN_KEYS = ("family", "teeth", "parts", "material", "sourcing")
_SOURCINGS = ("stock", "custom", "any")


@frozen
class GivenStage:
    """A stage, which may still lack some values and parts."""

    family: Family
    values: dict[str, Figure]
    parts: dict[str, Part | str]  # by role: a stock part, or the material of a made-to-order gear
    sourcing: str | None = None  # of the parts not given
    material: str | None = None
    is_against: bool = False  # whether it increases speed in a reducer, or reduces it in an increaser
    stated: dict[str, float] = field(default_factory=dict)  # values that follow from the others
    motors: tuple[Part, ...] = ()  # of a first stage: its motor, or those that it may still have

    @property
    def is_whole(self) -> bool:
        has_parts = len(self.parts) == len(self.family.roles) and len(self.motors) < 2
        return has_parts and len(self.values) == len(self.family.variables)

    @property
    def turned_round(self) -> GivenStage | None:
        """A pair driven from its other gear: 65/55 as a reducer is 55/65 as an increaser."""
        names = teeth_order(self.family)
        if len(names) != 2 or set(self.family.roles) != set(names):
            return None
        other = dict(zip(names, reversed(names), strict=True))
        values, parts = (
            {other.get(key, key): v for key, v in each.items()} for each in (self.values, self.parts)
        )
        return replace(self, values=values, parts=parts, is_against=not self.is_against)  # type: ignore[arg-type]

    @property
    def tokens(self) -> dict[str, str]:
        return {role: part if isinstance(part, str) else part.number for role, part in self.parts.items()}


@dataclass
class GivenDesign:
    stages: list[GivenStage]
    increaser: bool | None = None  # None leaves it to the requirement
    notes: list[str] = field(default_factory=list)
    motor: str | None = None  # its part number


def _error(message: str, remedy: str | None = None, key: str | None = None) -> InputError:
    return InputError(message, field=f"design.{key[:60]}" if key else "design", remedy=remedy)


def can_be_made(library: Library, kind: str) -> bool:
    return kind in library.book.part_kinds and library.book.part_kinds[kind].made_to_order


def teeth_order(family: Family) -> list[str]:
    """The tooth counts in the order of the roles, which is how a set is written."""
    matched = (name for role in family.roles.values() for name in role.match.values())
    names = dict.fromkeys((*matched, *family.variables))
    return [name for name in names if family.variables[name].type == "teeth"]


def read_design(library: Library, design: DesignSource, preferred: Sequence[str] = ()) -> GivenDesign:
    """`preferred` are the families to try first for a stage that names none."""
    reader = _Reader(library, preferred)
    stages: Any = design
    shared: dict[str, Any] = {}
    if isinstance(design, Mapping):
        keys = _folded(design)
        if "id" in keys and not isinstance(keys["id"], str):
            raise _error(f"{shown(keys['id'])} is not an id", "Copy it from a result.", "id")
        if "id" in keys:
            return reader.by_id(keys["id"])
        increaser = keys.pop("increaser", None)
        if not isinstance(increaser, bool | None):
            raise _error(f"{shown(increaser)} is not true or false", key="increaser")
        reader.design.increaser = increaser
        reader.design.motor = str(keys.pop("motor")) if "motor" in keys else None
        stages, shared = (keys.pop("stages"), keys) if "stages" in keys else ([keys], {})
    elif isinstance(design, str) and ":" in design:
        return reader.by_id(design)
    if isinstance(stages, str):
        stages = stages.split("+")
    if isinstance(stages, list | tuple) and stages and isinstance(stages[0], str):
        first = library.catalog.find(stages[0]) if not _TEETH.fullmatch(stages[0]) else None
        if first and first.kind == MOTOR:
            reader.design.motor, stages = first.number, stages[1:]
    if not isinstance(stages, list | tuple) or not 0 < len(stages) <= MAX_TAKE_OFFS:
        raise _error(
            f"{shown(stages)} is not a design", "Give an id, teeth such as 16/32/80, or part numbers."
        )
    reader.design.stages = [reader.stage(_as_mapping(stage), shared, len(stages) > 1) for stage in stages]
    return reader.design


def _folded(mapping: Mapping[Any, Any]) -> dict[str, Any]:
    try:
        return {key: value for key, value in fold_keys(mapping).items() if not is_absent(value)}
    except Refusal as refusal:
        raise _error(str(refusal), refusal.remedy) from None


def _as_mapping(stage: Any) -> dict[str, Any]:
    if isinstance(stage, str):
        return {"teeth" if _TEETH.fullmatch(stage) else "parts": stage}
    if not isinstance(stage, Mapping):
        raise _error(f"{shown(stage)} is not a stage", "Give teeth such as 16/32/80, parts, or a mapping.")
    return _folded(stage)


def _listed(value: Any, separator: str, key: str) -> list[Any] | dict[str, Any]:
    if isinstance(value, Mapping):
        return _folded(value)
    if isinstance(value, str):
        return [piece for piece in re.split(separator, value.strip()) if piece]
    if not isinstance(value, list | tuple):
        raise _error(f"{shown(value)} is not a list or a mapping", "Give one for each role.", key)
    return list(value)


class _Reader:
    def __init__(self, library: Library, preferred: Sequence[str]) -> None:
        self._library = library
        self._preferred = preferred
        self.design = GivenDesign([])

    def by_id(self, design_id: str) -> GivenDesign:
        stages, increaser = parse_id(self._library.book, design_id)
        if len(stages) > MAX_TAKE_OFFS:
            raise _error(f"the id has more than {MAX_TAKE_OFFS} stages", "Copy it from a result.")
        built = [
            replace(
                self._built(
                    s.family, s.variables, {role: self._part(text) for role, text in s.parts.items()}
                ),
                is_against=s.increaser != increaser,
            )
            for s in stages
        ]
        if any(stage.motor for stage in stages[1:]):
            raise _error("only the first stage has a motor", "Copy the id from a result.")
        return GivenDesign(built, increaser, motor=stages[0].motor)

    def stage(self, own: dict[str, Any], shared: dict[str, Any], is_chain: bool) -> GivenStage:
        """In a chain, a shared value such as `module` is for the stages that have it."""
        keys = shared | own
        teeth = _listed(keys.get("teeth", []), r"\s*/\s*", "teeth")
        listed = _listed(keys.get("parts", []), r"\s*[,;]\s*|\s+(?=[^\W\d])", "parts")
        parts: list[Part | str] | dict[str, Part | str]
        if isinstance(listed, dict):
            parts = {role: self._part(text) for role, text in listed.items()}
        else:
            parts = [self._part(text) for text in listed]
            for motor in [part for part in parts if isinstance(part, Part) and part.kind == MOTOR][:1]:
                self.design.motor = motor.number
                parts.remove(motor)
        values = {key: value for key, value in keys.items() if key not in _OWN_KEYS}
        family = self._family(keys.get("family"), teeth, parts, values)
        if is_chain:
            values = {key: value for key, value in values.items() if key in (*own, *family.variables)}
        stated = {name: _stated(name, values.pop(name)) for name in family.statable if name in values}
        if isinstance(teeth, list):
            teeth = dict(zip(teeth_order(family), teeth, strict=False))
        for name in teeth.keys() & values.keys():
            raise _error("it is given twice", "Keep it under `teeth`.", name)
        stage = self._built(family, values | teeth, _by_role(family, parts) or {})
        if missing := [name for name in teeth_order(family) if name not in stage.values]:
            raise _error(f"the teeth of {', '.join(missing)} are missing", "Give them, or the part numbers.")
        if not stage.values and not stage.parts:
            raise _error(f"it does not say which {family.name}", "Give the part numbers.")
        sourcing = fold_name(str(keys["sourcing"])) if "sourcing" in keys else None
        if sourcing not in (None, *_SOURCINGS):
            raise _error(
                f"unknown sourcing {shown(sourcing)}", suggest(str(sourcing), _SOURCINGS), "sourcing"
            )
        material = self._material(keys["material"]) if "material" in keys else None
        if "material" in keys and material is None:
            remedy = suggest(str(keys["material"]), self._library.catalog.materials)
            raise _error(f"unknown material {shown(keys['material'])}", remedy, "material")
        return replace(stage, sourcing=sourcing, material=material, stated=stated)

    def _material(self, text: Any) -> str | None:
        names = self._library.catalog.materials
        return next((name for name in names if name.casefold() == str(text).strip().casefold()), None)

    def _part(self, text: Any) -> Part | str:
        catalog = self._library.catalog
        found = catalog.find(text) or self._material(text) if isinstance(text, str) else None
        if found is None:
            nearest = suggest(str(text), catalog.numbers())
            remedy = nearest if nearest.startswith("Did") else "Give teeth such as 16/32/80, parts, or an id."
            raise _error(f"{shown(text)} is not in the catalog", remedy, "parts")
        return found

    def _family(self, name: Any, teeth: Any, parts: Any, values: Mapping[str, Any]) -> Family:
        families = self._library.book.families
        if name is not None and fold_name(str(name)) not in families:
            raise _error(f"unknown family {shown(name)}", suggest(str(name), families), "family")
        known = {variable for family in families.values() for variable in family.variables}
        for key in values.keys() - known:
            raise _error("unknown key", suggest(key, (*_OWN_KEYS, *known)), key)

        def fits(family: Family) -> bool:
            order = teeth_order(family)
            has_teeth = len(teeth) in (0, len(order)) if isinstance(teeth, list) else set(teeth) <= set(order)
            return has_teeth and _by_role(family, parts) is not None

        if name is not None:
            family = families[fold_name(str(name))]
            if not fits(family):
                form = f"teeth {'/'.join(teeth_order(family)) or '(none)'}, parts {', '.join(family.roles)}"
                raise _error(f"these are not the teeth or parts of a {family.name}", f"It has {form}.")
            return family
        named = {*values, *(teeth if isinstance(teeth, dict) else ())} & {
            variable for family in families.values() for variable in teeth_order(family)
        }
        able = [family for family in families.values() if fits(family) and named <= family.variables.keys()]
        if not able or not (teeth or parts or named):
            raise _error("no family has these teeth or parts", "Give one for each gear, such as 16/32/80.")
        able.sort(key=lambda family: self._unlikeliness(family, values))
        alike = [f.name for f in able[1:] if len(teeth_order(f)) == len(teeth_order(able[0]))]
        if alike:
            self.design.notes.append(f"Taken as a {able[0].name}. Name the family for {' or '.join(alike)}.")
        return able[0]

    def _unlikeliness(self, family: Family, values: Mapping[str, Any]) -> tuple[int, ...]:
        """Of the families that fit, the one asked for, or else the plainest."""
        kinds = {role.kind for role in family.roles.values()}
        return (
            not values.keys() <= {*family.variables, *family.statable},
            len(teeth_order(family)),
            family.name not in self._preferred,
            not all(can_be_made(self._library, kind) for kind in kinds),
            len(kinds),
            not family.is_default,
        )

    def _built(self, family: Family, given: Mapping[str, Any], parts: dict[str, Part | str]) -> GivenStage:
        values = {name: _value(family, name, value) for name, value in given.items()}
        for name, part in parts.items():
            role = family.roles[name]
            if isinstance(part, str):
                if not can_be_made(self._library, role.kind):
                    raise _error(f"the {name} cannot be made to order", "Give its part number.", "parts")
                continue
            if part.kind != role.kind:
                raise _error(f"{part.number} cannot be the {name}", f"Give a {role.kind}.", "parts")
            for column, variable in role.match.items():
                own = part.figures.get(column)
                if own is None:
                    raise _error(f"the {column} of {part.number} is unknown", "Add it to the catalog.")
                if token(values.setdefault(variable, own)) != token(own):
                    clash = f"{part.number} has {column} {token(own)}, not {token(values[variable])}"
                    raise _error(clash, "Give parts that fit each other.", "parts")
                values[variable] = own
        return GivenStage(family, values, parts)


def _by_role(family: Family, parts: list[Part | str] | dict[str, Part | str]) -> dict[str, Part | str] | None:
    """None if the family cannot take them. Parts of one kind fill its roles in order."""
    if isinstance(parts, dict) or not parts:
        return dict(parts or {}) if set(parts) <= family.roles.keys() else None  # type: ignore[arg-type]
    waiting, found = list(parts), {}
    for role in family.roles.values():
        part = next((part for part in waiting if isinstance(part, str) or part.kind == role.kind), None)
        if part is None:
            return None
        waiting.remove(part)
        found[role.name] = part
    return None if waiting else found


def _stated(name: str, given: Any) -> float:
    try:
        return parse_module(given)
    except InputError as error:
        raise _error(error.message, error.remedy, name) from None


def _value(family: Family, name: str, given: Any) -> Figure:
    spec = family.variables.get(name)
    if spec is None:
        raise _error(f"a {family.name} has no {name[:60]}", suggest(name, family.variables), name)
    if spec.values and isinstance(spec.values[0], str):
        by_folded = {fold_name(str(value)): value for value in spec.values}
        if fold_name(str(given)) not in by_folded:
            raise _error(f"unknown {name} {shown(given)}", suggest(str(given), map(str, spec.values)), name)
        return by_folded[fold_name(str(given))]
    try:
        number = parse_module(given) if spec.type == "module" else parse_number(given)
    except InputError as error:
        if isinstance(given, str) and not (spec.type or spec.values or spec.range):
            return given  # a text that parts are matched by
        raise _error(error.message, error.remedy, name) from None
    key = builtin_keys().get("modules" if spec.type == "module" else spec.type or spec.key or "")
    span = spec.range or (key.range if key else None)  # as the requirement allows it
    if span and not (span[0] <= number <= span[1] and (spec.type == "module" or number.is_integer())):
        kind = "one" if spec.type == "module" else "a whole number"
        raise _error(f"{shown(given)} is out of range", f"Give {kind} from {span[0]} to {span[1]}.", name)
    if spec.values and not spec.key and number not in spec.values:
        raise _error(f"{shown(given)} is not offered", f"Use {', '.join(map(token, spec.values))}.", name)
    return number
