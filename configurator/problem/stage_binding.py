"""Binds a family to a requirement and a catalog."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from configurator.problem.connection import attach_connection
from configurator.problem.domains import DomainFinder, Domains, codes_of, price_currency
from configurator.problem.drive import judged_terms
from configurator.problem.facts import FactReader
from configurator.problem.made_to_order import CutBinder, bind_phrases
from configurator.problem.measures import BULK, MEASURES, RESERVATIONS, doubt
from configurator.problem.motor_binding import MotorBinder, motor_section
from configurator.problem.owned import owned_terms
from configurator.problem.parts import Figure, PartNames, ShelfFinder
from configurator.problem.prices import CONNECTION_PRICE, Line, PriceList, known_total, line_terms
from configurator.problem.stage import (
    IS_FIRST,
    IS_LAST,
    LIST_INDEX,
    PLACEMENT,
    SPEED,
    TORQUE,
    MotorEnd,
    PartVariable,
    ReportList,
    StageModel,
    Variable,
)
from configurator.problem.stand_ins import StandIns, stand_in_terms
from configurator.problem.terms import Terms
from configurator.rules.algebra import NotRationalError, as_fraction
from configurator.rules.binding import UnknownNameError
from configurator.rules.book import Family, ListFormula, Role, Rule, RuleBook, Section, Use
from configurator.rules.bound import BoundRule, BoundWording, bind_rule, bind_rules
from configurator.rules.graph import Graph
from configurator.rules.nodes import HUGE, Kind, Node
from configurator.rules.scalar import Point
from configurator.rules.scope import Scope
from configurator.rules.syntax import Formula

_PART_TEMPLATE = "part"
_OUTPUTS = (
    *("shafts", "efficiency", "mass_kg", "outer_diameter_mm", "length_mm"),
    *("bending_nm", "surface_nm", "allowable_nm", "arrangement", "module", "planets"),
    *("service_factor", "corrected_output_torque_nm", "input_overhung_load_n", "output_overhung_load_n"),
    *("price", "offset_mm", "input_radius_mm", "output_radius_mm", "backlash_arcmin", "is_unit"),
    "mean_torque_nm",
)
_OF_MOTOR = {"mass": "motor.mass_kg", BULK: "motor.mass_kg", RESERVATIONS: "motor.reservations"}
# Keeps the torque on a neighbouring stage finite when a stage that locks is being explained.
_LEAST_EFFICIENCY = 1e-6


class StageBinder:
    def __init__(
        self,
        family: Family,
        book: RuleBook,
        terms: Terms,
        shelves: ShelfFinder,
        reader: FactReader,
        in_full: bool,
    ) -> None:
        self._family = family
        self._book = book
        self._terms = terms
        self._shelves = shelves
        self._reader = reader
        self._graph = Graph(in_full=in_full)
        self._variables: list[Variable] = []
        self._parts: list[PartVariable] = []
        self._part_names: list[PartNames] = []
        self._cuts: list[CutBinder] = []
        self._stand_ins: dict[int, StandIns] = {}
        self._own_terms: dict[str, Node] = {}
        self.skipped: dict[str, UnknownNameError] = {}  # shared rules and terms that use a name it lacks
        part_rules = Section(
            uses={
                f"{role.name}_rules": Use(
                    _PART_TEMPLATE, {"part": Formula(role.variable, role.place)}, role.place
                )
                for role in family.roles.values()
            }
        )
        # A connection is bound with the reader of the stage that it goes on.
        self._motors = None if family.connection else reader.read("", "motors")
        self._motor: MotorBinder | None = None
        sections = [book.shared, family.body, part_rules]
        sections += [motor_section(family.place)] if self._motors else []
        self.scope = Scope(self._graph, book, sections, reader.names(self._graph))

    def bind(self, connection_model: StageModel | None, domains: Domains | None = None) -> StageModel | None:
        """The bound family, or None if some variable or role has nothing left to choose from."""
        domains = domains or DomainFinder(self._family, self._book, self._shelves, self._reader).find()
        if domains.is_empty:
            return None
        graph, scope = self._graph, self.scope
        self._add_placement()
        for name, values in domains.values.items():
            self._add_variable(name, values)
        for role in self._family.roles.values():
            self._add_part(role, domains)
        motor = self._add_motor()
        if graph.in_full:
            for instance in scope.instances():
                instance.check_contract(self._family.place.at("define"))
        self._add_pieces()
        self._own_terms.update(owned_terms(graph, self._parts, self._named))
        ratio = self._own_value("ratio")
        efficiency = graph.first_known(self._own_value("working_efficiency"), graph.constant(1))
        connection, connection_price = attach_connection(
            scope, ratio, connection_model, self._has_connection()
        )
        prices = self._add_prices(connection_price)
        rules = bind_rules(self._rule_binders(), self._settle)
        scores = {
            name: measure.score(graph, self._named(measure.value)) for name, measure in MEASURES.items()
        }
        costs = {name: MEASURES[name].cost(graph, score) for name, score in scores.items()}
        for name, own in _OF_MOTOR.items() if motor else ():
            # Each has a cost of its own, so that the one still ranks where the other is unknown.
            figure = self._named(own)
            costs[name] = graph.apply("add", costs[name], MEASURES[name].cost(graph, figure))
            scores[name] = graph.apply("add", scores[name], figure)
        self._own_value("shafts")
        report = self._report()
        parts = (
            replace(part, cut=cut.bind(report)) if len(part.choices) > len(part.choices.stock) else part
            for part, cut in zip(self._parts, self._cuts, strict=True)
        )
        shown = {name: entry for section in scope.sections for name, entry in section.shown.items()}
        model = StageModel(
            self._family,
            scope,
            tuple(self._variables),
            (*parts, motor.part) if motor else tuple(parts),
            rules,
            *self._fraction(motor.searched_ratio(ratio) if motor else ratio),
            # The cap changes no valid stage, but keeps bounds on the load of its neighbours tight.
            working_efficiency=graph.call(
                "min", graph.call("max", efficiency, graph.constant(_LEAST_EFFICIENCY)), graph.constant(1)
            ),
            scores=scores,
            costs=costs,
            terms=self._own_terms,
            outputs={name: self._named(name) for name in _OUTPUTS if scope.owns(name)},
            report=report,
            shown={name: (scope.truth(when), spec) for name, (when, spec) in shown.items()},
            order=bind_phrases((phrase for section in scope.sections for phrase in section.order), scope),
            label=BoundWording(self._family.label, scope) if self._family.label else None,
            idea=tuple(n for n in map(scope.node, self._family.idea) if n.variables.isdisjoint(PLACEMENT)),
            notes=tuple(self._notes()),
            connection=connection,
            increaser=self._reader.read("", "increaser"),
            prices=prices,
            stand_ins=self._stand_ins,
            motor=self._motor_end(ratio),
        )
        if motor or not any(self._named(name).equals(0) for name in ("has_ends", "lists_shafts")):
            self._reader.read_ahead(scope)
        return model

    def _add_motor(self) -> MotorBinder | None:
        self.scope.add("carries_motor", self._graph.literal(self._motors is not None))
        if self._motors:
            self._motor = MotorBinder(self.scope, self._motors, self._shelves, self._family.place)
            self._variables.append(self._motor.variable)
        return self._motor

    def _motor_end(self, ratio: Node) -> MotorEnd | None:
        if self._motor is None:
            return None
        return MotorEnd(
            self._motor.scope, self._motor.part.choices, self._fraction(ratio), self._named(SPEED)
        )

    def _has_connection(self) -> bool:
        method = self._reader.read("output_connection", "method")
        provided = {family.connection for family in self._book.families.values()}
        return method is not None and method in provided and self._family.connection is None

    def _add_placement(self) -> None:
        kinds: dict[str, Kind] = {SPEED: "number", TORQUE: "number", IS_FIRST: "truth", IS_LAST: "truth"}
        for name, kind in kinds.items():
            self.scope.add(name, self._graph.free_variable(name, kind, is_known=True))
        if not self._reader.read("", "has_torque"):
            self.scope.add(TORQUE, self._graph.unknown)

    def _add_variable(self, name: str, values: list[Figure]) -> None:
        graph, codes = self._graph, codes_of(values)
        texts = [graph.code(value) for value in values if isinstance(value, str)]
        if not texts and (codes == np.floor(codes)).all():
            self._variables.append(Variable(name, codes))
            self.scope.add(name, graph.variable(name, codes))
        else:
            positions = np.arange(len(values), dtype=float)
            self._variables.append(Variable(name, positions, values))
            self.scope.add(
                name, graph.column(graph.variable(name, positions), codes, "text" if texts else "number")
            )

    def _add_part(self, role: Role, domains: Domains) -> None:
        graph, choices = self._graph, domains.choices[role.name]
        must_be_custom = self.scope.truth(role.custom_when)
        implies = {}
        for column, name in role.match.items():
            variable = next(variable for variable in self._variables if variable.name == name)
            codes = codes_of(domains.values[name])
            order = np.argsort(codes)
            implies[name] = variable.domain[order[np.searchsorted(codes[order], choices.column(column)[0])]]
        positions = np.arange(len(choices), dtype=float)
        self._variables.append(Variable(role.variable, positions))
        choice = graph.variable(role.variable, positions)
        names = PartNames(graph, choices, choice, must_be_custom, self._book.figure_names)
        self._part_names.append(names)
        self._cuts.append(CutBinder(self.scope, role, names))
        names.cut_figure = self._cuts[-1].given
        self.scope.add(role.variable, names)
        quantity, is_listed = self.scope.number(role.quantity), self.scope.truth(role.when)
        self._parts.append(PartVariable(role.name, role.variable, choices, implies, quantity, is_listed))

    def _add_pieces(self) -> None:
        graph, zero = self._graph, self._graph.constant(0)
        counts = [graph.apply("if", part.is_listed, part.quantity, zero) for part in self._parts]
        to_make = (
            graph.apply("multiply", count, graph.as_number(self._named(f"{part.name}.made_to_order")))
            for part, count in zip(self._parts, counts, strict=True)
        )
        for name, total in (("pieces", counts), ("pieces_to_make", to_make)):
            if not self.scope.owns(name):  # a family may have had its own use for the word
                self.scope.add(name, graph.total(total))

    def _add_prices(self, connection_price: Node) -> PriceList | None:
        """`price` is of this stage alone; `least_price` is the least that other stages could bring it to."""
        graph, scope, zero = self._graph, self.scope, self._graph.constant(0)
        parts = [*self._parts, *([self._motor.part] if self._motor and self._motor.is_bought else [])]
        shelf = parts[0].choices.shelf if parts else None
        currency = shelf and price_currency(shelf, self._reader)
        prices, own, least = None, [graph.unknown], [graph.unknown]
        if shelf and currency:
            numbers = tuple(number for part in parts for number in part.choices.numbers)
            merges = self._reader.read("limits", "price") is not None or bool(
                self._reader.read("application")
            )
            prices = PriceList(shelf.catalog, numbers, currency, self._reader.read("quantity"), merges)
            lines = [
                Line(
                    self._named(f"{part.name}.number"), graph.apply("if", part.is_listed, part.quantity, zero)
                )
                for part in parts
            ]
            own = least = list(map(prices.pricer(graph, lines), lines))
            if prices.has_further_breaks:
                least = list(map(prices.pricer(graph, lines, at_best=True), lines))
            for role, line in enumerate(lines):
                self._own_terms.update(zip(line_terms(role), (line.number, line.pieces), strict=True))
        self._own_terms[CONNECTION_PRICE] = connection_price if prices else graph.unknown
        certain = (
            graph.apply("if", graph.apply("known", a), b, zero) for a, b in zip(own, least, strict=True)
        )
        scope.add("price", graph.total((connection_price, *own)))
        scope.add("least_price", graph.total((connection_price, *least)))
        scope.add("known_price", known_total(graph, (connection_price, *own)))
        scope.add("least_known_price", known_total(graph, (connection_price, *certain)))
        return prices

    def _settle(self, rules: list[BoundRule]) -> None:
        """Adds what follows from the rules: the margin, the drive's terms, and which parts may stand in."""
        graph, terms = self._graph, self._own_terms
        self.scope.add("margin", self._margin(rules))
        self.scope.add("doubt", doubt(graph, rules))
        terms.update(self._bound_terms())
        roles = [(role, part.choices.firsts) for role, part in enumerate(self._parts)]
        if all(firsts is None for _, firsts in roles):
            return
        verdict = graph.all_of(rule.verdict for rule in rules if rule.rejects)
        judged = [rule.verdict for rule in rules if rule.rejects and not rule.rule.spec.structural]
        judged += [terms[key] for key in judged_terms(self._book, self._terms, self._reader) if key in terms]
        for role, firsts in roles:
            if firsts is not None:
                stand_ins = StandIns(graph, self._part_names[role].choice, firsts, judged)
                is_chosen = self._part_names[role].stands_in = stand_ins.is_chosen
                if not is_chosen.equals(0):
                    self._stand_ins[role] = stand_ins
                    verdicts = (
                        graph.only_if(is_chosen, each) for each in (stand_ins.swapped(verdict), verdict)
                    )
                    terms.update(zip(stand_in_terms(role), verdicts, strict=True))

    def _named(self, name: str) -> Node:
        return self.scope.node(Formula(name, self._family.place))

    def _own_value(self, name: str) -> Node:
        """A value that every family needs, and that cannot depend on the stage's place."""
        if not self.scope.owns(name):
            raise self._family.place.at("define").error(
                f"the family has no '{name}'", "Add it under `define`."
            )
        node = self._named(name)
        if not node.variables.isdisjoint(PLACEMENT):
            raise self.scope.definitions[name].formula.place.error(
                f"'{name}' depends on the speed, the torque or the place of the stage",
                "Use its variables only.",
            )
        return node

    def _fraction(self, ratio: Node) -> tuple[Node, Node]:
        try:
            return as_fraction(self._graph, ratio)
        except NotRationalError:
            definition = self.scope.definitions.get("ratio")
            raise (definition.formula.place if definition else self._family.place).error(
                "a ratio must be an exact fraction", "Build it from the variables with + - * / and if-else."
            ) from None

    def _rule_binders(self) -> Iterator[Callable[[], BoundRule | None]]:
        for scope in self.scope.instances():
            # A family's own rules come first, as they say best why a design fails.
            for section in sorted(scope.sections, key=lambda section: section is not self._family.body):
                for rule in section.rules.values():
                    if self._family.body.rules.get(rule.id, rule) is not rule:
                        continue
                    is_shared = section is self._book.shared
                    yield partial(self._shared_rule, rule) if is_shared else partial(bind_rule, rule, scope)

    def _shared_rule(self, rule: Rule) -> BoundRule | None:
        prefix = rule.id.split(".")[0]
        families = rule.spec.families or ([prefix] if prefix in self._book.families else None)
        if families is not None:
            return bind_rule(rule, self.scope) if self._family.name in families else None
        try:
            return bind_rule(rule, self.scope)
        except UnknownNameError as error:
            self.skipped[rule.id] = error.to_keep()
            return None

    def _bound_terms(self) -> Iterator[tuple[str, Node]]:
        for key, formula in self._terms.formulas.items():
            try:
                yield key, self.scope.node(formula)
            except UnknownNameError as error:
                self.skipped[key] = error.to_keep()

    def _margin(self, rules: list[BoundRule]) -> Node:
        graph = self._graph
        least = no_limit = graph.constant(HUGE)
        for rule in rules:
            if rule.rule.spec.margin and rule.needed and rule.allowed and not rule.applies.equals(0):
                own = graph.apply(
                    "subtract", graph.apply("divide", rule.allowed, rule.needed), graph.constant(1)
                )
                least = graph.call("min", least, graph.apply("if", rule.applies, own, no_limit))
        return least

    def _report(self) -> dict[str, Node | ReportList | Mapping[str, Node]]:
        report: dict[str, Node | ReportList | Mapping[str, Node]] = {}
        for section in self.scope.sections:
            for name, entry in section.report.items():
                if isinstance(entry, ListFormula):
                    counting = self.scope.extended({LIST_INDEX: self._graph.free_variable(LIST_INDEX)})
                    report[name] = ReportList(self.scope.number(entry.count), counting.node(entry.value))
                elif isinstance(entry, dict):
                    earlier = report.get(name)
                    own = {key: self.scope.node(formula) for key, formula in entry.items()}
                    report[name] = {**earlier, **own} if isinstance(earlier, dict) else own
                else:
                    report[name] = self.scope.node(entry)
        return report

    def _notes(self) -> Iterator[str]:
        for section in self.scope.sections:
            for when, text in section.notes:
                wording, applies = BoundWording(text, self.scope), self.scope.truth(when)
                if not (applies.is_constant and wording.is_constant):
                    raise when.place.error(
                        "a note cannot depend on a design", "Use a rule with `severity: warn`."
                    )
                if applies.equals(1):
                    yield wording.render(Point({}))
