"""The loaded catalog: parts, materials and prices."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Collection, Iterator, Mapping
from dataclasses import field
from functools import cached_property

from configurator.catalog.declarations import Column
from configurator.catalog.kind_book import KindBook
from configurator.catalog.kinds import Kind
from configurator.catalog.parts import Figure, FrozenDict, Offer, Part, known_key, part_key
from configurator.catalog.reserve import Reserve
from configurator.frozen import frozen

__all__ = ["Catalog"]


@frozen(eq=False)
class Catalog:
    """Made by `load_catalog`. It never changes, so threads may share it."""

    _parts: Mapping[str, Part] = field(default_factory=FrozenDict)
    """Without those of the reserve that no file has changed."""
    _users_keys: frozenset[str] = frozenset()
    _columns: Mapping[str, frozenset[str]] = field(default_factory=FrozenDict)
    _curve_names: Mapping[str, frozenset[str]] = field(default_factory=FrozenDict)
    materials: Mapping[str, Mapping[str, Figure]] = field(default_factory=FrozenDict)
    material_columns: frozenset[str] = frozenset()
    _material_origins: Mapping[str, Mapping[str, str]] = field(default_factory=FrozenDict)
    book: KindBook = field(default_factory=KindBook)
    reserve: Reserve = field(default_factory=Reserve)
    _offers: Mapping[str, tuple[Offer, ...]] = field(default_factory=FrozenDict)
    notes: tuple[str, ...] = ()
    """What the reader should know about how the users' files were read."""
    as_written: Catalog | None = None
    """Where a word in a `kind` column was read as a built-in kind: the catalog in which it was not."""
    file_names: frozenset[str] = frozenset()
    """Of the users' files, as notes and origins give them."""
    extras: Reserve = field(default_factory=Reserve)
    """Groups of further series, which `parts` of one kind leaves out."""

    def __repr__(self) -> str:
        return f"<Catalog of {len(self.numbers())} parts>"

    @property
    def kinds(self) -> tuple[str, ...]:
        return tuple(self._columns)

    def parts(self, kind: str | None = None) -> tuple[Part, ...]:
        """The parts of one kind, or all of them, in catalog order: built-in ones first.

        The first call for a kind of ready-made unit reads its tables, and one for all parts reads them all.
        """
        if kind is not None and kind not in self._columns:
            return self.as_written.parts(kind) if self.as_written else ()
        if kind not in self._parts_by_kind:
            self._parts_by_kind.setdefault(kind, tuple(self._in_order(kind)))
        return self._parts_by_kind[kind]

    def extra_parts(self, kind: str | None, groups: Collection[str] | None = None) -> tuple[Part, ...]:
        """Those of these groups, or of all. One that a user's file names is among the usual parts instead."""
        wanted = (group for group in self.extras.kinds if groups is None or group in groups)
        listed = (item for group in wanted for item in self.extras.read(group).items())
        return tuple(part for key, part in listed if key not in self._parts and kind in (None, part.kind))

    def held_parts(self) -> Mapping[str, Part]:
        """The parts that need no more reading, by key."""
        return self._parts

    def numbers(self) -> list[str]:
        """Every part number. It reads no unit's figures."""
        held = {key: part.number for key, part in self._parts.items()}
        return list((self.reserve.numbers() | self.extras.numbers() | held).values())

    def values(self, figure: str, *, with_extras: bool = False) -> set[Figure]:
        """What parts have for a figure. It reads only the kinds that may have it."""
        kinds = (kind for kind in self.kinds if figure in self._columns[kind])
        groups = self.extras.kinds if with_extras else ()
        parts = (part for kind in kinds for part in (*self.parts(kind), *self.extra_parts(kind, groups)))
        return {part.figures[figure] for part in parts if figure in part.figures}

    def words(self) -> set[str]:
        """The words that columns allow, and the texts of the parts held. It reads no unit's figures."""
        columns = (column for kind in self.book.kinds.values() for column in kind.columns.values())
        texts = {
            value for p in self._parts.values() for value in p.figures.values() if isinstance(value, str)
        }
        return texts.union(*(column.words or () for column in columns))

    def columns(self, kind: str) -> frozenset[str]:
        """Every figure that a part of this kind may have, known or not."""
        return self._holder(kind)._columns.get(kind, frozenset())

    def declared_columns(self, kind: str) -> frozenset[str]:
        """The figures that the kind itself declares, without users' own columns."""
        return self.kind(kind).figures

    def kind(self, name: str) -> Kind:
        """What is declared for a kind, or for "material"."""
        return self.book.kind(name)

    def is_builtin(self, kind: str) -> bool:
        """False for a user's kind, even one that has taken the name of a built-in one."""
        return self.kind(kind).is_builtin

    def column(self, kind: str, name: str) -> Column | None:
        """A figure's or a rating's type, unit and description. None if the kind does not declare it."""
        return self.kind(kind).columns.get(name)

    def describe(self, kind: str, figures: Mapping[str, Figure]) -> str:
        """A part with these figures, its material among them, in one line."""
        return self.kind(kind).describe(figures)

    def curve_names(self, kind: str) -> frozenset[str]:
        """Every rating by speed that a part of this kind may have."""
        return self._holder(kind)._curve_names.get(kind, frozenset())

    def find(self, number: str) -> Part | None:
        """The part with this number, in any letter case, with or without its leading K."""
        key = self._key(number)
        return self._parts.get(key) or self.reserve.find(key) or self.extras.find(key)

    def offers(self, number: str) -> tuple[Offer, ...]:
        """The part's prices by rising quantity. Empty if it has no price."""
        key = self._key(number)
        return self._offers.get(key) or (() if key in self._users_keys else self.extras.offers(key))

    def material_origin(self, material: str, figure: str) -> str:
        """Where a material's figure came from, or "unknown" if it has none."""
        return self._material_origins.get(material, {}).get(figure, "unknown")

    @cached_property
    def currencies(self) -> frozenset[str]:
        """Those of the users' price lists."""
        return frozenset(offer.currency for offers in self._offers.values() for offer in offers)

    @cached_property
    def fingerprint(self) -> str:
        """A digest of the figures and prices. File names, encodings and wording do not change it."""
        content = {
            # A list, because catalog order breaks ties between designs.
            "parts": [
                (key, part.kind, part.series, part.maker, part.basis, part.figures, part.curves)
                for key, part in self._parts.items()
            ],
            "reserve": [*self.reserve.digests(), *self.extras.digests()],
            "materials": self.materials,
            "kinds": {name: (sorted(k.columns), k.spec.describe) for name, k in self.book.kinds.items()},
            "offers": {
                key: [
                    (o.min_quantity, o.unit_price.as_integer_ratio(), o.currency, o.stock, o.lead_time_days)
                    for o in offers
                ]
                for key, offers in self._offers.items()
            },
        }
        return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()

    @cached_property
    def _parts_by_kind(self) -> dict[str | None, tuple[Part, ...]]:
        return {}

    def _holder(self, kind: str) -> Catalog:
        return self if kind in self._columns else self.as_written or self

    def _key(self, number: str) -> str:
        key = part_key(number)
        is_exact = key in self._parts or self.reserve.kind_of(key) or self.extras.kind_of(key)
        return key if is_exact else known_key(number, self._parts) or key

    def _in_order(self, kind: str | None) -> Iterator[Part]:
        held = {key: part for key, part in self._parts.items() if kind in (None, part.kind)}
        own, reserved = self._users_keys, self.reserve.kinds
        yield from (part for key, part in held.items() if key not in own and part.kind not in reserved)
        for name in (name for name in reserved if kind in (None, name)):
            yield from (
                held.get(key, part) for key, part in self.reserve.read(name).items() if key not in own
            )
        yield from self.extra_parts(None) if kind is None else ()
        yield from (part for key, part in held.items() if key in own)

    def __getstate__(self) -> dict[str, object]:
        # Another thread may be adding to the cache, and the reader of a pickle has the tables too.
        return {name: value for name, value in self.__dict__.copy().items() if name != "_parts_by_kind"}
