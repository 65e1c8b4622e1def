"""Catalog parts and made-to-order gears as columns, and as a namespace for rules."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import field, replace
from functools import cached_property
from typing import Any
from weakref import WeakValueDictionary

import numpy as np

from configurator.catalog import Catalog, Part
from configurator.frozen import frozen
from configurator.rules.binding import Lookup, TooEarlyError, UnknownNameError, Value
from configurator.rules.graph import Graph
from configurator.rules.lookups import Axis, Table
from configurator.rules.nodes import HUGE, UNKNOWN, Floats, Indexes, Kind, Mask, Node, text_code
from configurator.rules.syntax import Formula
from configurator.rules.vector import Frame

Figure = float | str
MADE_TO_ORDER_NAME = "the made-to-order gear"
_OWN_COLUMNS = ("number", "series", "maker", "inferred", "doubt", "made_to_order", "has_stock_twin")
_JUST_BELOW = 1 - 1e-9


class Shelf:
    """The stock parts of one kind. Columns are made on first use."""

    def __init__(self, catalog: Catalog, kind: str, groups: frozenset[str] = frozenset()) -> None:
        """`groups` are those of the catalog's further series that it takes in."""
        self.catalog = catalog
        self.kind = kind
        self.parts = (*catalog.parts(kind), *catalog.extra_parts(kind, groups))
        self.groups = groups
        self._wider: dict[frozenset[str], Shelf] = {}
        self.names = catalog.columns(kind) | catalog.material_columns | {"material", *_OWN_COLUMNS}
        self.texts = {text_code(text): text for text in (MADE_TO_ORDER_NAME, *catalog.materials)}
        self._columns: dict[str, tuple[Floats, Kind]] = {}
        self._descriptions: dict[int, str] = {}

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name != "shared"}

    @cached_property
    def shared(self) -> WeakValueDictionary[object, Any]:
        """Tables and long columns, for as long as some binding has them."""
        return WeakValueDictionary()

    def one_copy(self, column: Floats) -> Floats:
        """Made-to-order gears have long columns, most of which are the same in every role and binding."""
        known: Floats = self.shared.setdefault(hash(content := column.tobytes()), column)
        return known if known is column or known.tobytes() == content else column

    def widened(self, groups: Iterable[str]) -> Shelf:
        own = frozenset(group for group in groups if self.catalog.extra_parts(self.kind, [group]))
        if own and own not in self._wider:
            self._wider[own] = Shelf(self.catalog, self.kind, own)
        return self._wider[own] if own else self

    def holding(self, part: Part) -> Shelf:
        """This shelf, or one with the further series that the part is of."""
        return self if any(each is part for each in self.parts) else self.widened(self.catalog.extras.kinds)

    @cached_property
    def currencies(self) -> frozenset[str]:
        """Those of the prices that its further series come with."""
        further = self.catalog.extra_parts(self.kind, self.groups)
        return frozenset(offer.currency for part in further for offer in self.catalog.offers(part.number))

    @cached_property
    def figures(self) -> list[Mapping[str, Figure]]:
        """Each part's figures, over those of its material. A unit's temperatures are not its steel's."""
        own = self.catalog.declared_columns(self.kind)
        materials = {
            name: {column: value for column, value in figures.items() if column not in own}
            for name, figures in self.catalog.materials.items()
        }
        return [
            {
                **materials.get(str(part.figures.get("material")), {}),
                **part.figures,
                "number": part.number,
                "series": part.series,
                "maker": part.maker,
                "inferred": float(part.basis == "inferred"),
                "made_to_order": 0.0,
                "has_stock_twin": 0.0,
            }
            for part in self.parts
        ]

    def description(self, row: int) -> str:
        if row not in self._descriptions:
            self._descriptions[row] = self.catalog.describe(self.kind, self.parts[row].figures)
        return self._descriptions[row]

    def column(self, name: str) -> tuple[Floats, Kind]:
        if name not in self._columns:
            self._columns[name] = self.encode([figures.get(name) for figures in self.figures])
        return self._columns[name]

    def encode(self, values: Sequence[Figure | None]) -> tuple[Floats, Kind]:
        texts = {text_code(value): value for value in values if isinstance(value, str)}
        self.texts.update(texts)
        codes = [text_code(v) if isinstance(v, str) else UNKNOWN if v is None else v for v in values]
        return np.array(codes, dtype=float), "text" if texts else "number"


@frozen
class PartChoices:
    """What may fill one role: stock choices in catalog order, and then made-to-order gears."""

    shelf: Shelf
    stock: Indexes  # rows of the shelf
    alternatives: Sequence[Sequence[int]]  # for each stock choice, the other rows that would do
    custom: Mapping[str, Floats] = field(default_factory=dict)
    # For each choice that only stands in for a stock part, that part's row of the shelf; otherwise -1.
    first_rows: Indexes | None = None
    # For each row that repeats a better choice but for a finished bore, the bore of that choice.
    usual_bores: Mapping[int, float] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.stock) + self._custom_count

    @property
    def _custom_count(self) -> int:
        return len(self.custom["module"]) if self.custom else 0

    def part(self, choice: int) -> Part | None:
        """The stock part, or None for a made-to-order gear."""
        return self.shelf.parts[self.stock[choice]] if choice < len(self.stock) else None

    def figures(self, choice: int) -> Mapping[str, Figure]:
        if part := self.part(choice):
            return part.figures
        row = {name: float(values[choice - len(self.stock)]) for name, values in self.custom.items()}
        del row["has_stock_twin"]
        return {**row, "material": self.shelf.texts[row["material"]]}

    def description(self, choice: int) -> str:
        if choice < len(self.stock):
            return self.shelf.description(self.stock[choice])
        return self.shelf.catalog.describe(self.shelf.kind, self.figures(choice))

    @property
    def firsts(self) -> Indexes | None:
        """For each choice, the first choice of its design. None if no part stands in for another."""
        if self.first_rows is None or (self.first_rows < 0).all():
            return None
        places = {row: place for place, row in enumerate(self.stock.tolist())}
        return np.array([places.get(row, own) for own, row in enumerate(self.first_rows.tolist())])

    @property
    def numbers(self) -> list[str]:
        return [self.shelf.parts[row].number for row in self.stock]

    def named(self, name: str) -> tuple[Indexes, Indexes]:
        """The choices of this number (made to order, this material), and those with it as an alternative."""
        own, others = (np.array(index.get(name, ()), dtype=np.intp) for index in self._by_number)
        if self.custom:
            own = np.append(own, len(self.stock) + np.flatnonzero(self.custom["material"] == text_code(name)))
        return own, others

    @cached_property
    def _by_number(self) -> tuple[dict[str, list[int]], dict[str, list[int]]]:
        own: dict[str, list[int]] = {}
        others: dict[str, list[int]] = {}
        for choice, number in enumerate(self.numbers):
            own.setdefault(number, []).append(choice)
            for other in self.alternative_numbers(choice):
                others.setdefault(other, []).append(choice)
        return own, others

    def alternative_numbers(self, choice: int) -> list[str]:
        rows = self.alternatives[choice] if choice < len(self.stock) else ()
        return [self.shelf.parts[row].number for row in rows]

    def column(self, name: str) -> tuple[Floats, Kind]:
        values, kind = self.shelf.column(name)
        if not self._custom_count:
            return values[self.stock], kind
        custom = np.full(self._custom_count, UNKNOWN)
        fixed = {"number": text_code(MADE_TO_ORDER_NAME), "inferred": 0.0, "made_to_order": 1.0}
        if name in self.custom or name in fixed:
            custom[:] = self.custom.get(name, fixed.get(name))
        elif name in self.shelf.catalog.material_columns:
            for material, figures in self.shelf.catalog.materials.items():
                value, own_kind = self.shelf.encode([figures.get(name)])
                custom[self.custom["material"] == text_code(material)] = value[0]
                kind = "text" if own_kind == "text" else kind
        return np.concatenate([values[self.stock], custom]), kind

    def keep(self, mask: Mask) -> PartChoices:
        stock, custom = mask[: len(self.stock)], mask[len(self.stock) :]
        return replace(
            self,
            stock=self.stock[stock],
            alternatives=[others for others, kept in zip(self.alternatives, stock, strict=True) if kept],
            custom={name: values[custom] for name, values in self.custom.items()},
            first_rows=None if self.first_rows is None else self.first_rows[mask],
        )

    def curve(self, name: str) -> Table:
        """A rating by speed. Between two speeds the lower rating holds, and above the last there is none."""
        key = (name, len(self), self.stock.tobytes())
        table: Table | None = self.shelf.shared.get(key)
        if table is None:
            table = self.shelf.shared[key] = self._curve(name)
        return table

    def _curve(self, name: str) -> Table:
        curves = [self.shelf.parts[row].curves.get(name, ()) for row in self.stock.tolist()]
        alike: dict[tuple[float, ...], list[int]] = {}  # the choices that are rated at the same speeds
        for choice, curve in enumerate(curves):
            if curve:
                alike.setdefault(tuple(speed for speed, _ in curve), []).append(choice)
        speeds = sorted(set().union(*alike))
        edges = np.array([edge for speed in speeds for edge in (speed * _JUST_BELOW, speed)] or [HUGE])
        values = np.full((len(self), len(edges)), UNKNOWN)
        for listed, choices in alike.items():
            own_speeds, ratings = np.array(listed), np.array([curves[choice] for choice in choices])[:, :, 1]
            covered = edges[edges <= own_speeds[-1]]
            above = np.searchsorted(own_speeds, covered)
            between = np.minimum(ratings[:, above], ratings[:, np.maximum(above - 1, 0)])
            values[choices, : len(covered)] = np.where(
                covered == own_speeds[above], ratings[:, above], between
            )
        return Table([Axis("values", range(len(self))), Axis("up_to", edges.tolist())], values)


class PartNames:
    """The chosen part of a role, as rules see it: `ROLE_part.face_width_mm`."""

    def __init__(
        self,
        graph: Graph,
        choices: PartChoices,
        choice: Node,
        must_be_custom: Node,
        figure_names: frozenset[str],
    ) -> None:
        self._graph = graph
        self._choices = choices
        self._figure_names = figure_names
        self.choice = choice
        self._members: dict[str, Value] = {"must_be_custom": must_be_custom}
        self.stands_in: Node | None = graph.false if choices.firsts is None else None
        self.cut_figure: Callable[[str], Node | None] | None = None

    def member(self, name: str, asker: Formula) -> Value:
        if name == "stands_in":
            if self.stands_in is None:
                raise TooEarlyError
            return self.stands_in
        if name not in self._members:
            shelf = self._choices.shelf
            curves = shelf.catalog.curve_names(shelf.kind)
            if name in curves:
                self._members[name] = Lookup(self._choices.curve(name), (self.choice,))
            elif name in shelf.names or name in self._figure_names:
                self._members[name] = self._figure(name)
            elif name == "usual_bore_mm":
                bores, rows = np.full(len(self._choices), UNKNOWN), self._choices.stock.tolist()
                bores[: len(rows)] = [self._choices.usual_bores.get(row, UNKNOWN) for row in rows]
                self._members[name] = self._graph.column(self.choice, bores)
            elif name == "kind":
                self._members[name] = self._graph.literal(shelf.kind.replace("_", " "))
            else:
                raise UnknownNameError(name, asker, shelf.names | curves | self._figure_names)
        return self._members[name]

    def _figure(self, name: str) -> Node:
        graph, choices, stock = self._graph, self._choices, len(self._choices.stock)
        cut = self.cut_figure(name) if self.cut_figure and len(choices) > stock else None
        if name not in choices.shelf.names:
            listed = graph.unknown
        else:
            values, kind = choices.column(name)
            if cut is not None and cut.kind == kind and cut.variables <= self.choice.variables:
                # Engines do best with a plain column.
                rows = dict.fromkeys(self.choice.variables, np.arange(len(choices), dtype=float))
                values, cut = np.append(values[:stock], Frame(len(choices), rows).numbers(cut)[stock:]), None
            if kind == "text":
                graph.texts.update(choices.shelf.texts)
            listed = graph.column(
                self.choice, choices.shelf.one_copy(values) if choices.custom else values, kind
            )
        if cut is None:
            return listed
        return graph.apply("if", graph.as_truth(self._figure("made_to_order")), cut, listed)


ShelfFinder = Callable[[str], Shelf]
