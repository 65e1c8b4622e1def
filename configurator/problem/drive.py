"""The rules that span stages, bound for a given number of them."""

from __future__ import annotations

import ast
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial, reduce
from itertools import combinations

from configurator.frozen import frozen
from configurator.problem.facts import FactReader
from configurator.problem.measures import MEASURES
from configurator.problem.owned import short_part
from configurator.problem.prices import CONNECTION_PRICE, Line, known_total, line_terms
from configurator.problem.size import SIZE_TERMS, folded_size, open_size
from configurator.problem.stage import StageModel
from configurator.problem.stand_ins import stand_in_terms
from configurator.problem.terms import NEIGHBOURS, Terms
from configurator.rules.binding import TooEarlyError, Value
from configurator.rules.book import RuleBook
from configurator.rules.bound import BoundRule, bind_rule, bind_rules
from configurator.rules.graph import Graph
from configurator.rules.nodes import HUGE, Kind, Node
from configurator.rules.scope import Scope
from configurator.rules.syntax import Formula

_OUTPUTS = (
    *("shafts", "direction", "efficiency", "mass_kg", "outer_diameter_mm", "length_mm"),
    *("reference_speed_rpm", "is_folded", "backlash_arcmin", "life_h"),
    *("driven_inertia_kgm2", "inertia_ratio", "torque_limit_nm"),
)
_FIRST_CHOICES_WILL_DO = "first_choices_will_do"


@frozen
class Input:
    """A value that a drive rule takes from one stage: a term, or whether the stage has that term."""

    position: int
    term: str
    is_presence: bool = False
    swapped_role: int | None = None  # as it would be with that role's first choice

    def node(self, model: StageModel) -> Node:
        if self.is_presence:
            return model.graph.literal(self.term in model.terms)
        node = model.terms.get(self.term, model.graph.unknown)
        stand_ins = None if self.swapped_role is None else model.stand_ins.get(self.swapped_role)
        return stand_ins.swapped(node) if stand_ins else node


@frozen
class _Neighbour:
    """One of the stages at a joint. A name that its family lacks is unknown."""

    drive: DriveModel
    terms: Terms
    position: int
    prefix: str = ""

    def member(self, name: str, asker: Formula) -> Value:
        key = self.prefix + name
        if any(other.startswith(f"{key}.") for other in self.terms.formulas):
            return replace(self, prefix=f"{key}.")
        return self.drive.input(Input(self.position, key))


class DriveModel:
    """Stages whose family lacks a name that an aggregate uses are left out of that aggregate."""

    def __init__(
        self,
        book: RuleBook,
        terms: Terms,
        reader: FactReader,
        models: Sequence[StageModel] | None,
        stages: int,
        waived: frozenset[str],
        in_full: bool,
    ) -> None:
        """With no `models`, nothing is taken as known of the stages or of their number."""
        self.graph = graph = Graph(in_full=in_full)
        self.inputs: dict[str, Input] = {}
        self._terms = terms
        self._models = models or ()
        self._is_open = models is None
        self._stages = stages
        for model in self._models:
            graph.texts.update(model.graph.texts)
        count = graph.free_variable("stages") if self._is_open else graph.constant(stages)
        given = {**reader.names(graph), "stages": count}
        self.scope = Scope(graph, book, [book.shared, book.drive], given, aggregator=self._aggregate)
        self._prices: list[list[Node]] | None = None
        self._provide()
        self.rules = bind_rules(self._binders(book, waived), self._settle)
        self.verdict = self._verdict(self.rules)
        place = next(iter(book.drive.definitions.values())).place
        self.outputs = {name: self.scope.node(Formula(name, place)) for name in _OUTPUTS}
        self.costs = dict(self._costs())

    def _verdict(self, rules: Sequence[BoundRule]) -> Node:
        return self.graph.all_of(rule.verdict for rule in rules if rule.rejects)

    def _binders(self, book: RuleBook, waived: frozenset[str]) -> Iterator[Callable[[], BoundRule]]:
        joints = [
            Scope(
                self.graph,
                book,
                [book.joint],
                {name: _Neighbour(self, self._terms, first + step) for step, name in enumerate(NEIGHBOURS)},
                outer=self.scope,
                name=f"stages {first + 1} and {first + 2}",
                aggregator=self._aggregate,
            )
            for first in range(self._stages - 1)
        ]
        for rule in book.drive.rules.values():
            scopes = joints if rule.spec.scope == "joint" else [self.scope]
            yield from (partial(bind_rule, rule, scope) for scope in scopes if rule.id not in waived)

    def _provide(self) -> None:
        """What no formula could say for any number of stages."""
        graph, scope = self.graph, self.scope

        def sizes() -> list[list[Node]]:
            return [[self.input(Input(place, term)) for term in SIZE_TERMS] for place in range(self._stages)]

        def too_early() -> Node:
            raise TooEarlyError

        scope.provide("open_size_mm", lambda: open_size(graph, sizes()))
        scope.provide("folded_size_mm", lambda: folded_size(graph, sizes()))
        scope.provide("order_price", self._order_price)
        scope.provide("known_order_price", self._known_order_price)
        models = None if self._is_open else self._models
        scope.provide(
            "short_part", lambda: short_part(graph, models, self._stages, lambda *at: self.input(Input(*at)))
        )
        scope.provide(_FIRST_CHOICES_WILL_DO, too_early)

    def _total(self, term: str) -> Node:
        return self.graph.total(self.input(Input(position, term)) for position in range(self._stages))

    def _line_prices(self) -> list[list[Node]]:
        """For each stage, with like parts merged across the drive. Empty if that can change nothing."""
        if self._prices is None:
            graph, lists = self.graph, [model.prices for model in self._models if model.prices]
            numbers = tuple(dict.fromkeys(number for each in lists for number in each.numbers))
            self._prices = []
            if lists and (prices := replace(lists[0], numbers=numbers)).has_further_breaks:
                roles = range(max(len(model.parts) for model in self._models))
                lines = [[self._line(position, role) for role in roles] for position in range(self._stages)]
                price = prices.pricer(graph, [line for own in lines for line in own])
                self._prices = [
                    [*map(price, own), self.input(Input(position, CONNECTION_PRICE))]
                    for position, own in enumerate(lines)
                ]
        return self._prices

    def _line(self, position: int, role: int) -> Line:
        number, pieces = (self.input(Input(position, term)) for term in line_terms(role))
        graph = self.graph
        return Line(
            graph.first_known(number, graph.literal("")), graph.first_known(pieces, graph.constant(0))
        )

    def _order_price(self) -> Node:
        prices = [price for own in self._line_prices() for price in own]
        return self.graph.total(prices) if prices else self._total("price")

    def _known_order_price(self) -> Node:
        prices = [price for own in self._line_prices() for price in own]
        if not prices:
            return self._total("known_price")
        # The first is never the greater, but its bounds prune a search.
        return self.graph.call("max", self._total("least_known_price"), known_total(self.graph, prices))

    def _costs(self) -> Iterator[tuple[str, Node]]:
        """The measures by which a drive may cost more than its stages do together."""
        graph, size, price = self.graph, MEASURES["outer_diameter"], MEASURES["price"]
        if self._stages > 1:
            yield "outer_diameter", size.cost(graph, self.outputs["outer_diameter_mm"])
        if prices := self._line_prices():
            yield "price", graph.total(price.cost(graph, graph.total(own)) for own in prices)

    def _settle(self, rules: list[BoundRule]) -> None:
        """Whether the drive would do as well with the first choice in the place of some stand-in."""
        graph, verdict, needless = self.graph, self._verdict(rules), []
        for position in range(self._stages):
            for role in sorted({role for model in self._models for role in model.stand_ins}):
                has, first, own = (
                    self.input(Input(position, term, is_presence))
                    for term, is_presence in zip(
                        (stand_in_terms(role)[0], *stand_in_terms(role)), (True, False, False), strict=True
                    )
                )
                swapped = {
                    name: self.input(
                        replace(source, swapped_role=role) if source.position == position else source
                    )
                    for name, source in list(self.inputs.items())
                    if name in verdict.variables
                }
                first = graph.all_of((has, graph.as_truth(first), graph.adopt(verdict, swapped, {})))
                is_in_doubt = graph.apply(
                    "not", graph.apply("known", graph.all_of((graph.as_truth(own), verdict)))
                )
                needless.append(graph.first_known(first, is_in_doubt))
        self.scope.add(_FIRST_CHOICES_WILL_DO, graph.any_of(needless))

    def input(self, source: Input) -> Node:
        name = f"{source.position}{'?' if source.is_presence else ':'}{source.term}"
        if self._is_open:
            self.inputs[name] = source
            return self.graph.free_variable(name, "truth" if source.is_presence else "any")
        if source.swapped_role is not None:
            as_chosen = replace(source, swapped_role=None)
            if all(source.node(model) is as_chosen.node(model) for model in self._models):
                return self.input(as_chosen)
            name += f"~{source.swapped_role}"
        nodes = [source.node(model) for model in self._models]
        kinds = {node.kind for node in nodes} - {"any"}
        if not kinds:
            return self.graph.false if source.is_presence else self.graph.unknown
        kind: Kind = kinds.pop() if len(kinds) == 1 else "number"
        if nodes[0].is_constant and all(node.equals(nodes[0].payload) for node in nodes):
            return self.graph.constant(nodes[0].payload, kind)
        self.inputs[name] = source
        return self.graph.free_variable(name, kind, is_known=source.is_presence)

    def _aggregate(self, name: str, term: ast.expr, asker: Formula) -> Node:
        graph, key = self.graph, self._terms.key(term)
        stages = [
            (
                self.input(Input(position, key, True)),
                self.input(Input(position, key)),
            )
            for position in range(self._stages)
        ]
        if name in ("first", "last"):
            present, value = stages[0 if name == "first" else -1]
            return graph.apply("if", present, value, graph.unknown)
        if name == "same":
            return graph.all_of(
                graph.apply("if", graph.all_of((has_one, has_other)), self._equal(one, other), graph.true)
                for (has_one, one), (has_other, other) in combinations(stages, 2)
            )
        if any(value.kind == "text" for _, value in stages):
            raise asker.place.error(
                f"`{key}` is text, which `{name}` cannot take", "Compare it with something."
            )
        if name == "every":
            return graph.all_of(
                graph.apply("if", has, graph.as_truth(value), graph.true) for has, value in stages
            )
        neutral = graph.constant({"product": 1, "highest": -HUGE, "lowest": HUGE}.get(name, 0))
        values = [
            graph.apply(
                "if", has, graph.as_number(graph.as_truth(value) if name == "count" else value), neutral
            )
            for has, value in stages
        ]
        if name in ("highest", "lowest"):
            return reduce(partial(graph.call, "max" if name == "highest" else "min"), values)
        return reduce(lambda a, b: graph.apply("multiply" if name == "product" else "add", a, b), values)

    def _equal(self, one: Node, other: Node) -> Node:
        return self.graph.apply("equal", self.graph.as_number(one), self.graph.as_number(other))


def judged_terms(book: RuleBook, terms: Terms, reader: FactReader) -> set[str]:
    """The terms that the rules on a drive can reject it for, under this requirement."""
    drive = DriveModel(book, terms, reader, None, 2, frozenset(), in_full=False)
    return {source.term for name, source in drive.inputs.items() if name in drive.verdict.variables}
