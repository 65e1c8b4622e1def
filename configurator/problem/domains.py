"""Works out what each variable of a family may be, and which parts may fill each role."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from configurator.errors import LimitError, suggest
from configurator.frozen import frozen
from configurator.limits import MAX_MADE_TO_ORDER_GEARS, MAX_VARIABLE_VALUES
from configurator.problem.cutting import CutRange
from configurator.problem.facts import FactReader
from configurator.problem.owned import OWNED
from configurator.problem.parts import Figure, PartChoices, PartNames, Shelf, ShelfFinder
from configurator.problem.prices import price_table
from configurator.rules.book import Family, Role, RuleBook
from configurator.rules.graph import Graph
from configurator.rules.nodes import Floats, Mask, text_code
from configurator.rules.scope import Scope
from configurator.rules.vector import Frame


@frozen
class Domains:
    values: dict[str, list[Figure]]
    choices: dict[str, PartChoices]

    @property
    def is_empty(self) -> bool:
        return not (all(self.values.values()) and all(self.choices.values()))


def codes_of(values: Sequence[Figure]) -> Floats:
    return np.array([text_code(value) if isinstance(value, str) else value for value in values], dtype=float)


def _among(codes: Floats, listed: Floats) -> Mask:
    """As `np.isin`, which is slower on these, and imports NumPy's masked arrays."""
    ordered = np.append(np.sort(listed), np.nan)
    found: Mask = ordered[np.searchsorted(ordered[:-1], codes)] == codes
    return found


def price_currency(shelf: Shelf, reader: FactReader) -> str | None:
    """The currency that prices are compared in; None if there are no prices, or no one currency."""
    currencies = shelf.catalog.currencies or shelf.currencies
    if not currencies:
        return None
    return reader.read("currency") or (next(iter(currencies)) if len(currencies) == 1 else None)


class DomainFinder:
    def __init__(self, family: Family, book: RuleBook, shelves: ShelfFinder, reader: FactReader) -> None:
        self._family = family
        self._book = book
        self._shelves = shelves
        self._reader = reader

    def find(self) -> Domains:
        roles = self._family.roles.values()
        choices = {role.name: self._choices(role) for role in roles}
        values: dict[str, list[Figure]] = {}
        for name in self._family.variables:
            columns = [
                (choices[role.name], column)
                for role in roles
                for column, variable in role.match.items()
                if variable == name
            ]
            values[name] = self._values(name, columns)
        for role in roles:
            for column, variable in role.match.items():
                own = choices[role.name]
                choices[role.name] = own.keep(_among(own.column(column)[0], codes_of(values[variable])))
        return Domains(values, choices)

    def _values(self, name: str, columns: list[tuple[PartChoices, str]]) -> list[Figure]:
        spec = self._family.variables[name]
        values = self._listed_values(name)
        if values is None and columns:
            own, column = columns[0]
            codes, kind = own.column(column)
            distinct = sorted(set(codes[~np.isnan(codes)].tolist()))
            values = sorted(own.shelf.texts[code] for code in distinct) if kind == "text" else distinct
        if values is None and spec.type:
            values = self._custom_values(name).tolist()
        if values is None:
            raise self._family.place.at("variables", name).error(
                "the variable has no values", "Give `values`, `range` or `type`, or match a part to it."
            )
        keep = self._allowed(name, codes_of(values))
        for own, column in columns:
            keep &= _among(codes_of(values), own.column(column)[0])
        return [value for value, kept in zip(values, keep, strict=True) if kept]

    def _listed_values(self, name: str) -> list[Figure] | None:
        spec = self._family.variables[name]
        if spec.range:
            low, high = spec.range
            if not 0 <= high - low < MAX_VARIABLE_VALUES or max(abs(low), abs(high)) > 10**9:
                raise self._family.place.at("variables", name, "range").error(
                    f"a range runs upwards, over at most {MAX_VARIABLE_VALUES:,} values", "Narrow it."
                )
            return list(map(float, range(low, high + 1)))
        listed: Sequence[Any] | None = spec.values
        asked = self._reader.read(spec.key) if spec.key else None
        if listed and isinstance(listed[0], str):
            return [value for value in dict.fromkeys(listed) if asked is None or value in asked]
        listed = asked or listed
        return None if listed is None else sorted(set(map(float, listed)))

    def _allowed(self, name: str, codes: Floats) -> Mask:
        """Which values the requirement leaves to a variable."""
        keep = np.ones(len(codes), dtype=bool)
        kind, read = self._family.variables[name].type, self._reader.read
        if kind == "teeth":
            keep &= (codes >= (read("teeth", name, "min") or 0)) & (
                codes <= (read("teeth", name, "max") or np.inf)
            )
        for listed in (read("modules") if kind == "module" else None, read("choices", name)):
            if listed is not None:
                keep &= _among(codes, codes_of(listed))
        return keep

    def _custom_values(self, name: str) -> Floats:
        read = self._reader.read
        defaults: CutRange = read("", "cut")
        if self._family.variables[name].type == "module":
            return np.array(sorted(read("modules") or defaults.modules), dtype=float)
        least, most = read("teeth", name, "min"), read("teeth", name, "max")
        usual = defaults.teeth_of(small=self._family.variables[name].small, least=least)
        least = least or usual[0]
        return np.arange(least, (most or max(usual[1], least)) + 1, dtype=float)

    def _choices(self, role: Role) -> PartChoices:
        shelf = self._shelf(role)
        kind = self._book.part_kinds.get(role.kind)
        sourcing = "stock" if self._family.connection else self._reader.read("sourcing")
        rows = np.arange(len(shelf.parts) if sourcing != "custom" else 0)
        stock = PartChoices(shelf, rows, [()] * len(rows))
        materials = self._reader.read("materials") if kind and "material" in kind.distinct_by else None
        if materials:
            stock = stock.keep(_among(stock.column("material")[0], codes_of(materials)))
        for key, column in (("makers", "maker"), ("series", "series")):
            if names := self._reader.read(key):
                stock = stock.keep(_among(stock.column(column)[0], codes_of(names)))
        for column, variable in role.match.items():
            stock = stock.keep(self._allowed(variable, stock.column(column)[0]))
        if len(stock):
            stock = self._first_choices(role, stock, [*kind.distinct_by, *role.match] if kind else None)
        if sourcing == "stock" or not (kind and kind.made_to_order):
            return stock
        return self._with_made_to_order(role, stock, materials)

    def _extra_groups(self, shelf: Shelf) -> Iterator[str]:
        """The further series that are asked for, or named. A maker of usual parts is taken to mean those."""
        read = self._reader.read
        series, makers = set(read("series") or ()), set(read("makers") or ())
        makers -= {part.maker for part in shelf.parts} if makers else set()
        for group in shelf.catalog.extras.kinds:
            parts = shelf.catalog.extra_parts(shelf.kind, [group]) if series or makers else ()
            if group in (read("extra_gears") or ()) or any(
                p.series in series or p.maker in makers for p in parts
            ):
                yield group

    def _shelf(self, role: Role) -> Shelf:
        shelf = self._shelves(role.kind)
        shelf = shelf.widened(self._extra_groups(shelf))
        if not shelf.parts:
            remedy = f"{suggest(role.kind, shelf.catalog.kinds)} Or add its table with --catalog."
            raise role.place.at("kind").error(f"the catalog has no part of kind '{role.kind}'", remedy)
        for column, variable in role.match.items():
            if column not in shelf.names:
                raise role.place.at("match").error(f"unknown column '{column}'", suggest(column, shelf.names))
            if variable not in self._family.variables:
                remedy = suggest(variable, self._family.variables)
                raise role.place.at("match").error(f"unknown variable '{variable}'", remedy)
        return shelf

    def _first_choices(self, role: Role, stock: PartChoices, distinct_by: list[str] | None) -> PartChoices:
        """One part of each group of alternatives: suitable, favoured, cheapest and then preferred."""
        only, suits, favours, prefers = self._preferences(role, stock)
        prices = self._prices(stock)
        order = np.lexsort((stock.column("inferred")[0], -prefers, prices, -favours, -suits))
        groups: dict[Any, list[int]] = {}
        first_of_size: dict[Any, int] = {}
        rows, figures = stock.stock.tolist(), stock.shelf.figures
        for choice in order[only[order] > 0].tolist():
            own = figures[rows[choice]]
            centres = own.get("centre_teeth", own.get("teeth"))
            size = (*map(own.get, distinct_by), centres) if distinct_by else choice
            if size not in first_of_size or (
                "bore_mm" in own and "bore_mm" not in figures[first_of_size[size]]
            ):
                first_of_size[size] = rows[choice]
            groups.setdefault((size, self._finished_bore(own)), []).append(choice)
        ordered = sorted(groups.values(), key=min)
        picks = [(group[0], group) for group in ordered]
        if price_currency(stock.shelf, self._reader) and self._reader.read("limits", "price") is not None:
            # At a further quantity break another alternative may be the one that meets the limit.
            least = self._prices(stock, at_best=True)
            picks += [(one, group) for group in ordered for one in group[1:] if least[one] < prices[group[0]]]
        # Another piece of the same size may be at hand.
        for group in (group for group in ordered if any(OWNED in figures[rows[one]] for one in group)):
            picks += [(one, group) for one in group[1:] if (one, group) not in picks]
        return PartChoices(
            stock.shelf,
            stock.stock[[pick for pick, _ in picks]],
            [
                [rows[one] for one in group if one != pick and suits[one] == suits[pick]]
                for pick, group in picks
            ],
            first_rows=np.array(
                [-1 if pick == group[0] else rows[group[0]] for pick, group in picks], np.intp
            ),
            usual_bores={
                rows[group[0]]: float(figures[first_of_size[size]].get("bore_mm", 0))
                for (size, bore), group in groups.items()
                if bore != self._finished_bore(figures[first_of_size[size]])
            },
        )

    def _finished_bore(self, figures: Mapping[str, Figure]) -> tuple[Figure | None, ...]:
        """What sets apart gears whose bores decide what they can share a shaft with."""
        read = self._reader.read
        if figures.keys().isdisjoint(("bore_mm", "bore_shape")) or not read("buildable"):
            return ()
        is_finished = figures.get("fixed_bore") or figures.get("bore_shape") not in (None, "round", "keyed")
        is_checked = is_finished or not (read("stepped_shafts") and read("reboring"))
        return (figures.get("bore_shape"), figures.get("bore_mm")) if is_checked else ()

    def _prices(self, stock: PartChoices, *, at_best: bool = False) -> Floats:
        """Of one piece in each drive; infinite if there is none."""
        currency = price_currency(stock.shelf, self._reader)
        if currency is None:
            return np.zeros(len(stock))
        table = price_table(stock.shelf.catalog, stock.numbers, currency, at_best=at_best)
        quantity = np.full(len(stock), float(self._reader.read("quantity")))
        prices: Floats = np.nan_to_num(table.at_arrays(stock.column("number")[0], quantity), nan=np.inf)
        return prices

    def _preferences(self, role: Role, stock: PartChoices) -> list[Floats]:
        """The role's `only`, `suits`, `favour` and `prefer` for each part: 1, 0, or a half where unknown."""
        graph, rows = Graph(), np.arange(len(stock), dtype=float)
        names = PartNames(graph, stock, graph.variable("part", rows), graph.false, self._book.figure_names)
        given = {**self._reader.names(graph), role.variable: names}
        given.update({variable: names.member(column, role.only) for column, variable in role.match.items()})
        scope = Scope(graph, self._book, [self._book.shared, self._family.body], given)
        frame = Frame(len(stock), {"part": rows})
        formulas = (role.only, role.suits, role.favour, role.prefer)
        return [np.nan_to_num(frame.numbers(scope.truth(formula)), nan=0.5) for formula in formulas]

    def _with_made_to_order(
        self, role: Role, stock: PartChoices, materials: Sequence[str] | None
    ) -> PartChoices:
        if set(role.match) != {"module", "teeth"}:
            raise role.place.at("match").error("a gear is matched by its size", "Match `module` and `teeth`.")
        usual: CutRange = self._reader.read("", "cut")
        own = usual.own_material(self._book, role.kind)
        modules, teeth = (self._custom_values(role.match[column]) for column in ("module", "teeth"))
        codes = codes_of([own] if own else sorted(materials or [usual.material]))
        if len(modules) * len(teeth) * len(codes) > MAX_MADE_TO_ORDER_GEARS:
            raise LimitError(
                f"more than {MAX_MADE_TO_ORDER_GEARS:,} made-to-order gears could be the {role.name}",
                field="modules",
                remedy="Give fewer modules, teeth or materials.",
            )
        grids = np.meshgrid(modules, teeth, codes, indexing="ij")
        custom = dict(
            zip(
                ("module", "teeth", "material"),
                (stock.shelf.one_copy(grid.ravel()) for grid in grids),
                strict=True,
            )
        )
        sizes = zip(*(stock.column(name)[0].tolist() for name in custom), strict=True)
        stocked = dict(reversed(list(zip(sizes, stock.stock.tolist(), strict=True))))
        twins = np.full(grids[0].size, -1, dtype=np.intp)
        if stocked:
            twins[:] = [
                stocked.get(size, -1) for size in zip(*(c.tolist() for c in custom.values()), strict=True)
            ]
        custom["has_stock_twin"] = (twins >= 0).astype(float)
        firsts = np.full(len(stock), -1, dtype=np.intp) if stock.first_rows is None else stock.first_rows
        return replace(stock, custom=custom, first_rows=np.concatenate([firsts, twins]))
