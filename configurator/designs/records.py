"""What the records of a result are made of."""

from __future__ import annotations

from dataclasses import field
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import singledispatch
from typing import Any, Literal

from configurator.frozen import frozen

Basis = Literal["published", "inferred", "made_to_order"]


class Record:
    """Gives a dataclass its JSON form."""

    def to_dict(self) -> dict[str, Any]:
        """Plain data, ready for `json.dumps`. Money becomes text, so that it stays decimal."""
        return {name: _plain(value) for name, value in vars(self).items()}

    def _repr_html_(self) -> str | None:
        return notebook_view(self)


@singledispatch
def notebook_view(record: Record) -> str | None:
    """HTML, from a view that `outputs` has registered. With none, a notebook shows the plain text."""
    return None


def _plain(value: Any) -> Any:
    if value is None or type(value) in (str, int, float, bool):
        return value
    if isinstance(value, Record):
        return value.to_dict()
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    return str(value) if isinstance(value, Decimal | Fraction | date) else value


@frozen
class PartLine(Record):
    """One role in a stage, and the part that fills it."""

    role: str
    part_number: str | None  # None when made to order
    quantity: int
    basis: Basis
    description: str = ""
    material: str | None = None
    alternatives: list[str] = field(default_factory=list)  # differ only in hub or bore
    figures: dict[str, float | str] = field(default_factory=dict)  # the known ones only
    unit_price: Decimal | None = None
    order_text: str = ""  # all that an order must say beside the number
    maker: str | None = None
    series: str | None = None
    edition: str | None = None  # of the maker's catalog that the figures are from, if it is known


@frozen
class Working(Record):
    """A calculation as a table for people to read. The figures are text, with their units."""

    title: str
    columns: list[str]
    rows: list[list[str]]
    notes: list[str] = field(default_factory=list)
