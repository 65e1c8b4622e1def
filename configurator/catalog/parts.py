"""A part with the origin of each figure, and an offer to sell it."""

from __future__ import annotations

import unicodedata
from collections.abc import Container, Mapping
from dataclasses import field
from decimal import Decimal
from typing import NoReturn, TypeVar

from configurator.frozen import frozen

__all__ = ["Curve", "Figure", "FrozenDict", "Offer", "Part", "known_key", "part_key"]

Figure = float | str
Curve = tuple[tuple[float, float], ...]
"""(input speed in rpm, value), by rising speed."""

_Value = TypeVar("_Value")
_DASHES = str.maketrans("‐‑‒–—−", "------")


def part_key(number: str) -> str:
    """A part number without the differences that typing makes: case, spaces, dashes, full-width letters."""
    if not number.isascii():
        number = unicodedata.normalize("NFKC", number).translate(_DASHES)
    return "".join(number.upper().split())


def known_key(number: str, keys: Container[str]) -> str | None:
    """The key that `number` names: itself, or else the only one that differs by a leading K."""
    key = part_key(number)
    if key in keys:
        return key
    spellings = ["K" + key, key[1:]] if key.startswith("K") else ["K" + key]
    found = [spelling for spelling in spellings if spelling in keys]
    return found[0] if len(found) == 1 else None


class FrozenDict(dict[str, _Value]):
    """A dict that cannot change. Unlike MappingProxyType it can be pickled and written as JSON."""

    def _refuse(self, *_: object, **__: object) -> NoReturn:
        raise TypeError("a loaded catalog cannot be changed")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse

    def __reduce__(self) -> tuple[type, tuple[dict[str, _Value]]]:
        return FrozenDict, (dict(self),)


@frozen
class Part:
    """One catalog number. `figures` and `curves` hold only what is known."""

    number: str
    kind: str
    series: str = ""
    maker: str = ""
    basis: str = "published"
    """Or "inferred": the series exists, but this size is unconfirmed."""
    figures: Mapping[str, Figure] = field(default_factory=FrozenDict, hash=False)
    curves: Mapping[str, Curve] = field(default_factory=FrozenDict, hash=False)
    rating_conditions: str = field(default="", compare=False, repr=False)
    origins: Mapping[str, str] = field(default_factory=FrozenDict, compare=False, repr=False)
    edition: str = field(default="", compare=False, repr=False)
    """Of the maker's catalog. Empty if it is not known."""

    def origin(self, figure: str) -> str:
        """Where a figure or a curve came from, or "unknown" if the part has none."""
        return self.origins.get(figure, "unknown")


@frozen
class Offer:
    """The price of one part in an order of `min_quantity` or more."""

    min_quantity: int
    unit_price: Decimal
    currency: str
    stock: int | None = None
    lead_time_days: int | None = None
    date: str | None = None
    """When the price held, if its list says so."""
