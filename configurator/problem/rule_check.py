"""Finds the mistakes in users' rule files when they are loaded, and not at some later request."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping

from configurator.catalog import Catalog
from configurator.errors import InputError, suggest
from configurator.inputs.presets import Default, merged
from configurator.inputs.requirement import load_requirement
from configurator.problem.drive import DriveModel
from configurator.problem.facts import FactReader, Facts
from configurator.problem.misses import Miss, find_misses
from configurator.problem.motors import motors_for
from configurator.problem.spelling import check_spelling
from configurator.problem.stage_binding import StageBinder
from configurator.problem.terms import Terms
from configurator.rules.binding import UnknownNameError
from configurator.rules.book import Family, RuleBook, Section
from configurator.rules.graph import Graph
from configurator.rules.scope import Scope
from configurator.rules.syntax import Formula

__all__ = ["RuleFileCheck"]

_LOADED = {"sourcing": "any", "output_torque": 1, "input_speed": 1}
_MOTORISED = {"sourcing": "stock", "motor": {"rated_torque": 1, "max_speed": 1}}


class RuleFileCheck:
    def __init__(
        self,
        book: RuleBook,
        terms: Terms,
        catalog: Catalog,
        families: Mapping[str, Family],
        binder: Callable[..., StageBinder],
    ) -> None:
        self._book, self._terms, self._catalog = book, terms, catalog
        self._families, self._binder = families, binder
        self._facts = Facts(load_requirement(_LOADED), book)

    def run(self, *, in_every_case: bool) -> list[Miss]:
        """Families and methods that no user's file names are bound only if they may have a missing name."""
        misses: list[Miss] | None = None
        if not in_every_case:
            cases = list(self._cases(only_named=True))
            try:
                misses = self._bind(cases)
            except InputError:
                if not self._reaches_beyond(cases):
                    raise
        if misses != []:
            misses = self._bind(list(self._cases(only_named=False)))
        check_spelling(self._book, self._catalog, in_every_file=in_every_case)
        self._check_family_names()
        self._check_applications()
        return misses

    def _reaches_beyond(self, cases: list[tuple[Family, Facts]]) -> bool:
        """Whether the users' files use a word that only some other family, method or kind of part has."""
        book, catalog = self._book, self._catalog
        reached = {id(each): each for each in (book.shared, book.drive, book.joint)}
        pending = [(family.body, facts) for family, facts in cases]
        while pending:
            body, facts = pending.pop()
            if id(body) in reached:
                continue
            graph = Graph()
            for section in Scope(graph, book, [body], FactReader(facts).names(graph)).sections:
                reached[id(section)] = section
                used = (book.templates.get(use.template) for use in section.uses.values())
                pending += [(template, facts) for template in used if template]

        def words(sections: Iterable[Section], families: Iterable[Family]) -> set[str]:
            found = {name for each in sections for name in (*each.definitions, *each.uses, *each.inputs)}
            for family in families:
                found.update(
                    family.variables, *(catalog.columns(role.kind) for role in family.roles.values())
                )
            return found

        others = [each for each in book.sections() if id(each) not in reached]
        beyond = words(others, book.families.values()) - words(reached.values(), (each for each, _ in cases))
        own = [formula for each in book.sections() for formula in each.formulas() if formula.place.layer]
        return any(word in beyond for each in own for word in re.findall(r"\w+", each.text))

    def _cases(self, *, only_named: bool) -> Iterator[tuple[Family, Facts]]:
        book = self._book
        own_rules = [rule for rule in book.shared.rules.values() if rule.place.layer]
        named = {name for rule in own_rules for name in (*(rule.spec.families or ()), rule.id.split(".")[0])}
        families = [
            family
            for name, family in self._families.items()
            if not (only_named and family.gives_way)
            or name in named
            or any(each.place.layer for each in (*family.body.formulas(), *family.readers()))
        ]
        yield from ((family, self._facts) for family in families)
        users = (formula for each in book.sections() for formula in each.formulas() if formula.place.layer)
        of_motors = {*book.templates["motor"].formulas()}
        is_used = any("motor" in formula.text or formula in of_motors for formula in users)
        if (is_used or not only_named) and self._catalog.is_builtin("motor"):
            asked = load_requirement(_LOADED | _MOTORISED)
            facts = Facts(asked, book, motors=motors_for(self._catalog, asked))
            some = [family for family in self._families.values() if not family.connection]
            # The motor is the same on every family, but the names beside it are those of gears or of a unit.
            ends = {
                bool(family.variables): family
                for family in sorted(some, key=lambda each: -len(each.variables))
            }
            yield from ((family, facts) for family in ends.values())
        own_words = {
            word
            for template in book.templates.values()
            for word, name in template.fillers.items()
            if any(formula.place.layer for formula in book.templates[name].formulas())
        }
        for key, words in book.choices.items():
            for word in words:
                if word != self._facts.get(tuple(key.split("."))) and (word in own_words or not only_named):
                    facts = Facts(load_requirement(merged(_LOADED, [Default(key, word)])), book)
                    yield from ((family, facts) for family in families if family.variables)

    def _bind(self, cases: list[tuple[Family, Facts]]) -> list[Miss]:
        book = self._book
        binders = [self._binder(family, FactReader(facts), in_full=True) for family, facts in cases]
        bound = [(binder, model) for binder in binders if (model := binder.bind(None))]
        models = [model for _, model in bound]
        drive = DriveModel(book, self._terms, FactReader(self._facts), models, 2, frozenset(), in_full=True)
        for model in models:
            for formula in (formula for role in model.family.roles.values() for formula in role.formulas):
                model.scope.node(formula)
        graphs = [drive.graph, *(model.graph for model in models)]
        used = {each for graph in graphs for each in graph.used}
        for asker, error in (item for graph in graphs for item in graph.unfitting.items()):
            if asker not in used and (isinstance(asker, Formula) or error.asker.place.layer):
                raise error
        for binder, _ in bound:
            self._bind_every_definition(binder, used)
        for name, formula in book.drive.definitions.items():
            drive.scope.member(name, formula)
        for key in bound[0][0].skipped:
            errors = [binder.skipped[key] for binder, _ in bound if key in binder.skipped]
            if len(errors) == len(bound):
                names = {name for binder, _ in bound for name in binder.scope.names()}
                raise _least_known(errors, names).explained()
        tried = {family.name for family, _ in cases} - {model.family.name for model in models}
        return find_misses(book, used, [book.families[name] for name in sorted(tried)])

    def _bind_every_definition(self, binder: StageBinder, used: set[object]) -> None:
        shared = self._book.shared.definitions
        for scope in binder.scope.instances():
            for name, definition in list(scope.definitions.items()):
                if definition.formula in used:
                    continue
                try:
                    scope.member(name, Formula(name, definition.formula.place))
                except UnknownNameError as error:
                    if shared.get(name) is not definition.formula:
                        raise
                    binder.skipped[f"define {name}"] = error

    def _check_family_names(self) -> None:
        known = self._book.families
        for rule in self._book.shared.rules.values():
            for name in set(rule.spec.families or ()) - known.keys():
                raise rule.place.at("families").error(f"unknown family '{name}'", suggest(name, known))

    def _check_applications(self) -> None:
        known = self._book.families
        entries = (entry for each in self._book.applications.values() for entry in each.defaults.values())
        for default, place in (entry for entry in entries if entry[1].layer):
            try:
                asked = load_requirement(merged({}, [default]))
            except InputError as error:
                raise place.at("value").error(error.message, error.remedy) from None
            for name in set(asked.families or ()) - known.keys():
                raise place.at("value").error(f"unknown family '{name}'", suggest(name, known))


def _least_known(errors: list[UnknownNameError], family_names: set[str]) -> UnknownNameError:
    """Of the names that the families lack, the one that none has: most likely the misspelt one."""
    error = next((error for error in errors if error.name not in family_names), None)
    if error is None:
        error = errors[0]
        error.message = f"no one family has '{error.name}' and all the other names used here"
    error.known = {name for each in errors if each.name == error.name for name in each.known}
    return error
