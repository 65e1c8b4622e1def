"""Bound families on disk, so that the next command need not bind them again.

As in memory, a binding is reused while the facts that it read still hold. What it shares with the library
(rules, tables, parts) is stored as a reference. Whatever goes wrong, the family is simply bound.
"""

from __future__ import annotations

import io
import pickle
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import Any, BinaryIO

from configurator.catalog import Catalog
from configurator.disk_cache import Store
from configurator.problem.facts import FactReader, Facts
from configurator.problem.parts import Shelf, ShelfFinder
from configurator.problem.stage import StageModel
from configurator.rules.book import Family, RuleBook
from configurator.rules.functions import FUNCTIONS

__all__ = ["StoredBindings"]

_MOST_BYTES = 100 * 2**20
# An explanation may bind a hundred variations, which will hardly be asked for again.
_MOST_WRITTEN = 48


class StoredBindings:
    """For the built-in rules and catalog alone."""

    def __init__(self, book: RuleBook, catalog: Catalog, shelves: ShelfFinder) -> None:
        self._book, self._catalog, self._shelves = book, catalog, shelves
        self._store = Store("bindings", _MOST_BYTES)
        self._written = 0

    def find(self, family: Family, facts: Facts) -> tuple[FactReader, StageModel | None] | None:
        for name, file in self._store.entries(_group(family, facts)):
            with suppress(Exception):  # a damaged pickle can raise anything
                reader = FactReader(facts)
                reader.reads = pickle.load(file)
                if reader.still_hold(facts):
                    _, model = _Unpickler(file, [reader, *self._shared]).load()
                    self._store.note_use(name)
                    return reader, model
        return None

    def add(self, family: Family, facts: Facts, reader: FactReader, model: StageModel | None) -> None:
        """For a model that no engine has worked on yet."""
        if self._written == 0:
            self._store.trim()
        self._written += 1
        if self._written <= _MOST_WRITTEN:
            file = io.BytesIO()
            with suppress(Exception):
                pickle.dump(reader.reads, file)
                # Each node follows its arguments, so the pickle is shallow however deep the formulas are.
                nodes = model and model.graph.nodes
                _Pickler(file, [reader, *self._shared], self._shelves).dump((nodes, model))
                self._store.add(_group(family, facts), repr(reader.reads), file.getvalue())

    @cached_property
    def _shared(self) -> list[Any]:
        """In the same order in every process."""
        return [self._shelves, self._catalog, *FUNCTIONS.values(), *_pieces(self._book)]


def _group(family: Family, facts: Facts) -> str:
    """Some of what every binding reads, so that few entries have to be opened."""
    return repr((family.name, facts.circumstances, facts.get(("sourcing",))))


def _pieces(book: RuleBook) -> Iterator[object]:
    yield from (book, *book.tables.values())
    for family in book.families.values():
        yield from (family, family.place, family.label, *family.roles.values(), *family.readers())
        yield from (role.place for role in family.roles.values())
    for section in book.sections():
        yield from (section, section.label, *section.uses.values(), *section.definitions.values())
        yield from (*section.inputs.values(), *(spec for _, spec in section.shown.values()))
        yield from (formula for use in section.uses.values() for formula in use.inputs.values())
        yield from (text for _, text in section.order)
        for rule in section.rules.values():
            yield from (rule, rule.message, rule.confirm)


def _reference(place: int) -> Any:
    """Stands in a pickle for a shared object. `_Unpickler` supplies it."""
    raise NotImplementedError


def _shelf(shelves: ShelfFinder, kind: str, groups: frozenset[str]) -> Shelf:
    return shelves(kind).widened(groups)


class _Pickler(pickle.Pickler):
    def __init__(self, file: BinaryIO, shared: list[Any], shelves: ShelfFinder) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self._places = {id(each): place for place, each in enumerate(shared)}
        self._shelves = shelves

    def reducer_override(self, obj: Any) -> Any:
        if id(obj) in self._places:
            return _reference, (self._places[id(obj)],)
        if type(obj) is Shelf and obj is _shelf(self._shelves, obj.kind, obj.groups):
            return _shelf, (self._shelves, obj.kind, obj.groups)
        return NotImplemented


class _Unpickler(pickle.Unpickler):
    def __init__(self, file: BinaryIO, shared: list[Any]) -> None:
        super().__init__(file)
        self._shared = shared

    def find_class(self, module: str, name: str) -> Any:
        found = super().find_class(module, name)
        return self._shared.__getitem__ if found is _reference else found
