"""What a stage and a drive cost, with the quantity breaks that the order reaches."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal

import numpy as np

from configurator.catalog import Catalog
from configurator.frozen import frozen
from configurator.rules.graph import Graph
from configurator.rules.lookups import Axis, Table
from configurator.rules.nodes import HUGE, UNKNOWN, Node, text_code

CONNECTION_PRICE = "#connection price"


def price_table(
    catalog: Catalog, numbers: Iterable[str], currency: str | None, *, at_best: bool = False
) -> Table:
    """The unit price by part number and quantity; `at_best`, the least from that quantity upwards."""
    offers = {name: [each for each in catalog.offers(name) if each.currency == currency] for name in numbers}
    edges = [*sorted({offer.min_quantity - 1.0 for own in offers.values() for offer in own}), HUGE]
    values = np.full((len(offers) + 1, len(edges)), UNKNOWN)
    for row, own in enumerate(offers.values()):
        for offer in own:
            values[row, edges.index(offer.min_quantity - 1) + 1 :] = float(offer.unit_price)
    if at_best:
        values = np.fmin.accumulate(values[:, ::-1], axis=1)[:, ::-1]
    return Table([Axis("values", [*map(text_code, offers), -1.0]), Axis("up_to", edges)], values)


@frozen
class Line:
    """One role's part number, and its pieces in one drive."""

    number: Node
    pieces: Node


@frozen
class PriceList:
    """The prices of the parts that a stage may have, for an order of some drives."""

    catalog: Catalog
    numbers: tuple[str, ...]
    currency: str
    drives: int
    # Only a limit needs the merged price. Otherwise each role is priced alone, which rankings have pinned.
    merges_roles: bool

    @property
    def has_further_breaks(self) -> bool:
        """Whether using a part more than once can change its price."""
        offers = (offer for number in self.numbers for offer in self.catalog.offers(number))
        further = (offer.min_quantity > self.drives and offer.currency == self.currency for offer in offers)
        return self.merges_roles and any(further)

    def unit_price(self, number: str, pieces_per_drive: int) -> Decimal | None:
        offers = (offer for offer in reversed(self.catalog.offers(number)) if offer.currency == self.currency)
        return next((o.unit_price for o in offers if o.min_quantity <= pieces_per_drive * self.drives), None)

    def pricer(self, graph: Graph, order: Sequence[Line], *, at_best: bool = False) -> Callable[[Line], Node]:
        """What a line costs in one drive, among all the lines of the order."""
        table = price_table(self.catalog, self.numbers, self.currency, at_best=at_best)
        zero, merges = graph.constant(0), self.has_further_breaks

        def price(line: Line) -> Node:
            alike = (
                graph.apply("if", graph.apply("equal", line.number, other.number), other.pieces, zero)
                for other in order
                if merges and other is not line
            )
            ordered = graph.apply("multiply", graph.total((line.pieces, *alike)), graph.constant(self.drives))
            each = graph.apply("lookup", line.number, ordered, payload=table)
            is_used = graph.apply("less", zero, line.pieces)
            return graph.apply("if", is_used, graph.apply("multiply", line.pieces, each), zero)

        return price


def line_terms(role: int) -> tuple[str, str]:
    """The names under which a stage hands a role's line to the drive."""
    return f"#number {role}", f"#pieces {role}"


def known_total(graph: Graph, prices: Iterable[Node]) -> Node:
    return graph.total(graph.first_known(price, graph.constant(0)) for price in prices)
