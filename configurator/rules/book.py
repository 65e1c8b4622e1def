"""The rules in force: families, templates and shared rules, gathered from rule files."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from configurator.frozen import frozen
from configurator.rules.applications import Application
from configurator.rules.declarations import OptionSpec
from configurator.rules.lookups import Table
from configurator.rules.specs import MadeToOrderSpec, PartKindSpec, RuleSpec, ShownSpec, VariableSpec
from configurator.rules.syntax import About, Formula, Place, Wording, history

if TYPE_CHECKING:
    from configurator.rules.schema import PartSpec


class Rule:
    """A rule as written, before it is bound to a family and a requirement."""

    def __init__(self, spec: RuleSpec, place: Place, file_source: str | None) -> None:
        self.spec = spec
        self.id = spec.id
        self.place = place
        self.source = spec.source or file_source or ""
        self.require = Formula(spec.require, place.at("require"), self.source)
        self.when = Formula(spec.when, place.at("when"))
        self.inconclusive_if = Formula(spec.inconclusive_if, place.at("inconclusive_if"))
        self.overload = Formula(spec.overload, place.at("overload")) if spec.overload else None
        self.searched_as = Formula(spec.searched_as, place.at("searched_as")) if spec.searched_as else None
        self.is_replacement = False
        self.caveat = ""
        self.description = spec.description or self.require.text
        self.message = Wording(spec.message, place.at("message")) if spec.message else None
        self.confirm = Wording(spec.confirm, place.at("confirm")) if spec.confirm else None

    def formulas(self) -> Iterator[Formula]:
        yield from filter(
            None, (self.require, self.when, self.inconclusive_if, self.overload, self.searched_as)
        )
        for wording in (self.message, self.confirm):
            yield from wording.fields if wording else ()


@frozen
class Use:
    template: str
    inputs: dict[str, Formula]
    place: Place


@frozen
class ListFormula:
    count: Formula
    value: Formula


@dataclass(eq=False, repr=False)
class Section:
    """Named values and rules: the body of a family, of a template, or of the shared files."""

    place: Place | None = None
    inputs: dict[str, Formula | None] = field(default_factory=dict)
    includes: dict[str, Place] = field(default_factory=dict)
    uses: dict[str, Use] = field(default_factory=dict)
    definitions: dict[str, Formula] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    report: dict[str, Formula | ListFormula | dict[str, Formula]] = field(default_factory=dict)
    notes: list[tuple[Formula, Wording]] = field(default_factory=list)
    shown: dict[str, tuple[Formula, ShownSpec]] = field(default_factory=dict)
    # The rest is for templates.
    description: str = ""
    needs: list[str] = field(default_factory=list)
    gives: list[str] = field(default_factory=list)
    about: dict[str, About] = field(default_factory=dict)  # of the inputs, and of what it needs and gives
    chosen_by: Formula | None = None
    fillers: dict[str, str] = field(default_factory=dict)  # templates, by the word that chooses each
    figures: dict[str, Formula] = field(default_factory=dict)
    label: Wording | None = None
    order: list[tuple[Formula, Wording]] = field(default_factory=list)

    @cached_property
    def histories(self) -> dict[str, tuple[Formula, ...]]:
        """Each name's definitions, oldest first. For a book that is fully loaded."""
        return {name: tuple(history(formula)) for name, formula in self.definitions.items()}

    def readers(self) -> Iterator[Formula]:
        """Every formula but the definitions."""
        yield from filter(None, self.inputs.values())
        yield from (formula for use in self.uses.values() for formula in use.inputs.values())
        yield from (formula for rule in self.rules.values() for formula in rule.formulas())
        yield from (formula for when, text in (*self.notes, *self.order) for formula in (when, *text.fields))
        yield from (*self.figures.values(), *(when for when, _ in self.shown.values()))
        for entry in self.report.values():
            if isinstance(entry, ListFormula):
                yield from (entry.count, entry.value)
            else:
                yield from entry.values() if isinstance(entry, dict) else (entry,)

    def formulas(self) -> Iterator[Formula]:
        yield from self.definitions.values()
        yield from self.readers()


class Role:
    """A place in a stage that a part fills."""

    def __init__(self, name: str, spec: PartSpec, place: Place, figures: dict[str, Formula]) -> None:
        self.name = name
        self.figures = figures
        self.variable = f"{name}_part"
        self.kind = spec.kind
        self.match = spec.match
        self.place = place
        self.formulas = [
            Formula(getattr(spec, key), place.at(key))
            for key in ("quantity", "when", "only", "suits", "favour", "prefer", "custom_when")
        ]
        self.quantity, self.when, self.only, self.suits, self.favour, self.prefer, self.custom_when = (
            self.formulas
        )


@dataclass(eq=False, repr=False)
class Family:
    name: str
    place: Place
    description: str = ""
    is_default: bool = True
    gives_way: bool = False
    chains: bool = True
    is_compound: bool = False
    line_shaft: bool = False
    connection: str | None = None
    layout: str | None = None
    label: Wording | None = None
    idea: list[Formula] = field(default_factory=list)
    variables: dict[str, VariableSpec] = field(default_factory=dict)
    statable: list[str] = field(default_factory=list)
    roles: dict[str, Role] = field(default_factory=dict)
    body: Section = field(default_factory=Section)

    def set_by(self, key: str) -> list[str]:
        """The variables whose values a requirement key sets."""
        return [
            name
            for name, spec in self.variables.items()
            if key == spec.key or (spec.type, key) in (("module", "modules"), ("teeth", f"teeth.{name}"))
        ]

    def readers(self) -> Iterator[Formula]:
        """The formulas outside its body."""
        yield from (formula for role in self.roles.values() for formula in role.formulas)
        yield from (formula for role in self.roles.values() for formula in role.figures.values())
        yield from (*self.idea, *(self.label.fields if self.label else ()))


@dataclass(eq=False, repr=False)
class RuleBook:
    families: dict[str, Family] = field(default_factory=dict)
    templates: dict[str, Section] = field(default_factory=dict)
    shared: Section = field(default_factory=Section)
    drive: Section = field(default_factory=Section)  # also has the rules on joints
    joint: Section = field(default_factory=Section)
    applications: dict[str, Application] = field(default_factory=dict)
    common_defaults: dict[str, Application] = field(default_factory=dict)  # under the name ""
    tables: dict[str, Table] = field(default_factory=dict)
    table_places: dict[str, Place] = field(default_factory=dict)
    options: dict[str, OptionSpec] = field(default_factory=dict)
    part_kinds: dict[str, PartKindSpec] = field(default_factory=dict)
    made_to_order: MadeToOrderSpec | None = None
    contents: list[bytes] = field(default_factory=list)  # of each file, as JSON
    # Added definitions that take the place of any earlier one of their name, wherever that stands.
    replacements: frozenset[Formula] = frozenset()

    def sections(self) -> Iterator[Section]:
        yield from (family.body for family in self.families.values())
        yield from (*self.templates.values(), self.shared, self.drive, self.joint)

    @cached_property
    def fingerprint(self) -> str:
        return hashlib.sha256(b"".join(self.contents)).hexdigest()[:16]

    @cached_property
    def figure_names(self) -> frozenset[str]:
        """All that some made-to-order part may have."""
        roles = (role for family in self.families.values() for role in family.roles.values())
        of_roles = (name for role in roles for name in role.figures)
        return frozenset((*of_roles, *(name for each in self.templates.values() for name in each.figures)))

    @property
    def choices(self) -> dict[str, list[str]]:
        """The requirement keys that choose templates, each with the words that it takes."""
        found: dict[str, list[str]] = {}
        for each in self.templates.values():
            if each.chosen_by and each.gives:
                key = each.chosen_by.text.removeprefix("requirement.")
                found[key] = [word for word in found.get(key, each.fillers) if word in each.fillers]
        return found

    @property
    def rules(self) -> dict[str, Rule]:
        """Every rule, by id."""
        rules = {rule.id: rule for section in self.sections() for rule in section.rules.values()}
        return rules | {rule.id: rule for each in self.families.values() for rule in each.body.rules.values()}
