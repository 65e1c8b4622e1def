"""Scopes: what each name means in a family, in an instance of a template, or in a whole drive."""

from __future__ import annotations

import ast
import math
from collections.abc import Callable, Iterator, Mapping
from typing import TypeAlias

from configurator.errors import suggest
from configurator.limits import MAX_DEFINITION_DEPTH, MAX_TEMPLATE_INSTANCES
from configurator.rules.binding import FUNCTION_NAMES, Binder, Lookup, UnknownNameError, Value
from configurator.rules.book import RuleBook, Section, Use
from configurator.rules.graph import Graph
from configurator.rules.nodes import HUGE, Node
from configurator.rules.syntax import About, Formula, Place

Aggregator: TypeAlias = Callable[[str, ast.expr, Formula], Node]


class Definition:
    """A named formula, and the scope that its own names are read in."""

    __slots__ = ("earlier", "formula", "scope")

    def __init__(self, formula: Formula, scope: Scope, earlier: Definition | None = None) -> None:
        self.formula = formula
        self.scope = scope
        self.earlier = earlier  # the one that it replaces


class Scope:
    """Names are bound when first used, so files may define them in any order.

    An instance of a template sees its own names first, and then those of the scope that uses it.
    """

    def __init__(
        self,
        graph: Graph,
        book: RuleBook,
        sections: list[Section],
        given: Mapping[str, Value],
        *,
        outer: Scope | None = None,
        name: str = "",
        aggregator: Aggregator | None = None,
    ) -> None:
        self.graph = graph
        self.book = book
        self.name = name
        self._outer = outer
        self._aggregator = aggregator
        self._values: dict[str, Value] = dict(given)
        self._providers: dict[str, Callable[[], Value]] = {}
        self._being_bound: list[str] = outer._being_bound if outer else []
        self._instances: list[str] = outer._instances if outer else []
        self.definitions: dict[str, Definition] = {}
        self._uses: dict[str, Use] = {}
        self.sections = [part for section in sections for part in self._with_includes(section, ())]
        # Replacements that have found nothing to replace so far, for the instances within.
        self._passed_on: dict[str, list[Formula]] = dict(outer._passed_on) if outer else {}
        stacks: dict[str, tuple[Formula, ...]] = {}
        for section in self.sections:
            self._uses.update(section.uses)
            stacks |= section.histories | {
                key: stacks[key] + section.histories[key] for key in stacks.keys() & section.histories.keys()
            }
        for key, stack in stacks.items():
            if len(stack) == 1 and not stack[0].place.layer and key not in self._passed_on:
                self.definitions[key] = Definition(stack[0], self)
            else:
                self._define(key, [*self._passed_on.pop(key, ()), *stack])

    def _with_includes(self, section: Section, path: tuple[str, ...]) -> list[Section]:
        """The section, after those that it includes, so that its own names win; and then its filler."""
        found: dict[int, Section] = {}
        for name, place in section.includes.items():
            if name in path or len(path) > 8:
                raise place.error(f"circular include: {' → '.join((*path, name))}", "Remove one of them.")
            for part in self._with_includes(_template(self.book, name, place), (*path, name)):
                found[id(part)] = part
        found[id(section)] = section
        if section.chosen_by and (filler := section.fillers.get(self._word(section.chosen_by))):
            for part in self._with_includes(self.book.templates[filler], (*path, filler)):
                found.setdefault(id(part), part)
        return list(found.values())

    def _word(self, formula: Formula) -> str:
        return self.graph.texts.get(self.node(formula).payload, "")

    def check_contract(self, place: Place | None) -> None:
        """That what each template here needs is there, and that a chosen one gives what it must."""
        for section in self.sections:
            for name in (name for name in section.needs if self.owner(name) is None):
                about = section.about[name]
                raise (place or about.place).error(
                    f"the family has no '{name}', which {about.place.name} needs: {about.description}",
                    "Add it under `define`.",
                )
            filler = section.chosen_by and section.fillers.get(self._word(section.chosen_by))
            for name in (name for name in section.gives if filler and not self.owns(name)):
                raise (self.book.templates[str(filler)].place or section.about[name].place).error(
                    f"'{filler}' must give '{name}': {section.about[name].description}",
                    "Add it under `define`.",
                )

    def _define(self, name: str, stack: list[Formula]) -> None:
        book = self.book
        if book.replacements:
            shared = book.shared.histories.get(name, ())
            # The house's own values give way to a family's, and a stage's values to those of the drive.
            is_drive = any(section is book.drive for section in self.sections)
            yielding = set(shared) if is_drive else set(shared) - book.replacements
            stack.sort(key=lambda formula: 0 if formula in yielding else formula.place.layer)
            if book.replacements.issuperset(stack):
                self._passed_on[name] = stack
        for place, formula in enumerate(stack):
            earlier, scope = self.definitions.get(name), self
            if formula.place.layer and name in formula.names and (earlier or self._outer):
                # Within its own definition, a name means the value that it replaces.
                scope = self.extended({}, self.qualified(f"replaced{place}" if place > 1 else "replaced"))
                scope.definitions[name] = earlier or Definition(
                    Formula(name, formula.place), self._outer or self
                )
            self.definitions[name] = Definition(formula, scope, earlier)

    def extended(self, given: Mapping[str, Value], name: str | None = None) -> Scope:
        name = self.name if name is None else name
        return Scope(self.graph, self.book, [], given, outer=self, name=name, aggregator=self._aggregator)

    def node(self, formula: Formula) -> Node:
        return Binder(formula, self).node(formula.tree)

    def number(self, formula: Formula) -> Node:
        return Binder(formula, self).number(formula.tree)

    def truth(self, formula: Formula) -> Node:
        return Binder(formula, self).truth(formula.tree)

    def add(self, name: str, value: Value) -> None:
        self._values[name] = value

    def provide(self, name: str, provider: Callable[[], Value]) -> None:
        """As `add`, for a value that is made only if it is read."""
        self._providers[name] = provider

    def owns(self, name: str) -> bool:
        return (
            name in self._values or name in self.definitions or name in self._uses or name in self._providers
        )

    def owner(self, name: str) -> Scope | None:
        """The nearest scope that has the name."""
        return self if self.owns(name) else self._outer.owner(name) if self._outer else None

    def resolve(self, name: str, asker: Formula) -> Value:
        scope: Scope | None = self
        while scope:
            if name in scope._values:
                return scope._values[name]
            if name in scope.definitions or name in scope._uses or name in scope._providers:
                return scope.member(name, asker)
            scope = scope._outer
        if name in self.book.tables:
            self.graph.used.add(self.book.tables[name])
            return Lookup(self.book.tables[name])
        if name in _WORDS:
            return self.graph.literal(_WORDS[name])
        raise UnknownNameError(name, asker, _Names(self))

    def member(self, name: str, asker: Formula) -> Value:
        if name not in self._values:
            if not self.owns(name):
                raise UnknownNameError(name, asker, [*self._values, *self.definitions, *self._uses])
            if name in self._providers:
                self._values[name] = self._providers[name]()
            else:
                self._values[name] = self._instance(name) if name in self._uses else self._bind_latest(name)
        return self._values[name]

    def aggregate(self, name: str, term: ast.expr, asker: Formula) -> Node:
        if self._aggregator is None:
            raise asker.place.error(f"`{name}` looks across stages", "Add `scope: drive` to the rule.")
        return self._aggregator(name, term, asker)

    def anywhere(self, name: str, asker: Formula) -> Node:
        """Whether a condition holds in some instance of a template that has it."""
        if all(name not in template.definitions for template in self.book.templates.values()):
            known = (key for template in self.book.templates.values() for key in template.definitions)
            raise UnknownNameError(name, asker, known).explained()
        inner = (scope for scope in self.instances() if scope is not self and scope.owns(name))
        return self.graph.any_of(scope.truth(Formula(name, asker.place)) for scope in inner)

    def instances(self) -> Iterator[Scope]:
        """This scope, and every instance of a template within it."""
        yield self
        for name, use in self._uses.items():
            instance = self.member(name, Formula(name, use.place))
            if not isinstance(instance, Scope):
                raise use.place.error(f"'{name}' is already the name of a variable", "Rename one of them.")
            yield from instance.instances()

    def about(self, name: str) -> About | None:
        """What a name means. A definition that takes the place of another need not say so again."""
        definition: Definition | None = self.definitions.get(name)
        while definition and not (definition.formula.about and definition.formula.about.description):
            definition = definition.earlier
        declared = (section.about[name] for section in self.sections if name in section.about)
        found = definition.formula.about if definition else next(declared, None)
        return found or (self._outer.about(name) if self._outer else None)

    def names(self) -> list[str]:
        outer = self._outer.names() if self._outer else []
        return [*self._values, *self.definitions, *self._uses, *self._providers, *outer]

    def unbound(self) -> Iterator[Formula]:
        """The definitions that nothing has read so far."""
        return (each.formula for name, each in self.definitions.items() if name not in self._values)

    def qualified(self, name: str) -> str:
        return f"{self.name}.{name}" if self.name else name

    def _bind_latest(self, name: str) -> Value:
        """Like a shared rule, a replacement holds only where all its names exist."""
        definition = self.definitions[name]
        try:
            value = self._bind(name)
        except UnknownNameError as error:
            if definition.earlier is None or definition.formula not in self.book.replacements:
                raise
            self.graph.unfitting[definition.formula] = error.to_keep()
            self.definitions[name] = definition.earlier
            return self._bind_latest(name)
        self.graph.used.add(definition.formula)
        return value

    def _bind(self, name: str) -> Value:
        definition, path = self.definitions[name], self._being_bound
        formula, label = definition.formula, self.qualified(name)
        if label in path:
            circle = " → ".join([*path[path.index(label) :], label])
            raise formula.place.error(
                f"circular definition: {circle}", "Define one of them without the others."
            )
        if len(path) >= MAX_DEFINITION_DEPTH:
            raise formula.place.error(
                f"definitions depend on each other more than {MAX_DEFINITION_DEPTH} deep", "Simplify them."
            )
        path.append(label)
        try:
            return Binder(formula, definition.scope).value(formula.tree)
        except RecursionError:
            if len(path) > 1:
                raise
            raise formula.place.error("its definitions are nested too deeply", "Simplify them.") from None
        finally:
            path.pop()

    def _instance(self, name: str) -> Scope:
        use = self._uses[name]
        template = _template(self.book, use.template, use.place)
        self._instances.append(name)
        if len(self._instances) > MAX_TEMPLATE_INSTANCES:
            raise use.place.error(
                f"a family uses more than {MAX_TEMPLATE_INSTANCES} template instances",
                "Check that no template uses itself.",
            )
        instance = Scope(self.graph, self.book, [template], {}, outer=self, name=self.qualified(name))
        inputs = {key: value for section in instance.sections for key, value in section.inputs.items()}
        for key in use.inputs.keys() - inputs.keys():
            raise use.place.at("with", key).error(
                f"'{use.template}' has no input '{key}'", suggest(key, inputs)
            )
        for key, default in inputs.items():
            if key in use.inputs:
                instance.definitions[key] = Definition(use.inputs[key], self)
            elif default is not None:
                instance.definitions[key] = Definition(default, instance)
            else:
                raise use.place.error(f"'{use.template}' needs the input '{key}'", "Add it under `with`.")
        return instance


class _Names:
    """All that a scope could have meant. Few misses are mistakes, so they are listed only for a message."""

    def __init__(self, scope: Scope) -> None:
        self._scope = scope

    def __iter__(self) -> Iterator[str]:
        return iter((*self._scope.names(), *self._scope.book.tables, *FUNCTION_NAMES))


_WORDS = {"true": True, "false": False, "unknown": None, "unlimited": HUGE, "pi": math.pi}


def _template(book: RuleBook, name: str, place: Place) -> Section:
    if name not in book.templates:
        raise place.error(f"unknown template '{name}'", suggest(name, book.templates))
    return book.templates[name]
