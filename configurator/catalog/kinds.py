"""A kind of part, with everything that its declaration and its groups say."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

from configurator.catalog.declarations import Check, Column, Declaration
from configurator.catalog.figures import Parser, declared_parser, split_unit
from configurator.catalog.parts import Figure
from configurator.frozen import frozen

__all__ = ["MATERIAL", "PLACEHOLDER", "SPEED", "Kind"]

MATERIAL = "material"
SPEED = "input_speed_rpm"
PLACEHOLDER = re.compile(r"\{([\w.]+)(?::(\.\d\d?[fg]))?\}")


@frozen(eq=False)
class Kind:
    name: str
    spec: Declaration
    """With its groups merged in."""
    shared: Mapping[str, Column]
    """The columns that any kind may use."""
    is_declared: bool = True
    is_builtin: bool = False

    @property
    def columns(self) -> Mapping[str, Column]:
        return self.spec.columns

    @cached_property
    def figures(self) -> frozenset[str]:
        return frozenset(self.columns.keys() - self.curves)

    @cached_property
    def curves(self) -> frozenset[str]:
        return frozenset(name for name, column in self.columns.items() if column.by_speed)

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return tuple(
            Check.model_construct(require=check) if isinstance(check, str) else check
            for check in self.spec.checks
        )

    @cached_property
    def spellings(self) -> Mapping[str, str]:
        """The figure that each other header stands for."""
        columns = {**self.shared, **self.columns} if self.is_declared else {}
        spellings = {spelling: name for name, column in columns.items() for spelling in column.spellings}
        if self.curves and not self.spec.by_full_name:
            spellings |= {symbol: name for name, column in columns.items() for symbol in column.symbols}
        return spellings

    @cached_property
    def relaxed(self) -> Kind:
        """The kind for a table that is known to be written in a maker's terms."""
        return replace(self, spec=self.spec.model_copy(update={"by_full_name": ()}))

    @cached_property
    def top_speeds(self) -> Mapping[str, str]:
        """The figures that default to the last speed of a rating, with that rating."""
        columns = ((name, c) for name, c in self.columns.items() if name not in self.spec.by_full_name)
        return {name: column.top_speed_of for name, column in columns if column.top_speed_of}

    def parser(self, figure: str, bare_unit: str | None) -> Parser:
        return declared_parser(self.columns[figure], bare_unit)

    def column(self, figure: str) -> Column | None:
        """The declaration by which a figure is read. None for most of a user's own."""
        if figure not in self.columns and (figure == SPEED or figure in self.spec.own_columns):
            return self.shared[figure]
        return self.columns.get(figure)

    def split_unit(self, figure: str) -> tuple[str, str | None]:
        """A figure's name without its unit, and the unit."""
        column = self.columns.get(figure)
        stem, unit = split_unit(figure)
        if unit or not column or not column.unit:
            return stem, unit
        return figure.removesuffix(f"_{column.unit.lower()}"), column.unit

    def describe(self, figures: Mapping[str, Figure]) -> str:
        """A part in one line. A phrase whose figure is unknown is left out."""
        known = {**figures, "kind": self.name.replace("_", " ")}

        phrases = []
        for names, pieces in self._phrases:
            if names <= known.keys():
                text = pieces[0]
                for name, spec, after in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
                    value = known[name]
                    text += (value if isinstance(value, str) else format(value, spec or ".12g")) + after
                phrases.append(text)
        return ", ".join(phrases)

    @cached_property
    def _phrases(self) -> list[tuple[set[str], list[str]]]:
        """The figures in each, and its pieces: a text, then a figure, its format and a text, and so on."""
        return [(set(pieces[1::3]), pieces) for pieces in map(PLACEHOLDER.split, self.spec.describe)]
