"""The rules and the catalog, loaded once, and the families bound from them so far."""

from __future__ import annotations

import gc
import os
import threading
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from configurator.catalog import load_catalog
from configurator.inputs.presets import Default
from configurator.problem.domains import Domains
from configurator.problem.drive import DriveModel
from configurator.problem.facts import FactReader, Facts
from configurator.problem.parts import Shelf
from configurator.problem.stage import TORQUE, StageModel
from configurator.problem.stage_binding import StageBinder
from configurator.problem.stored import StoredBindings
from configurator.problem.terms import Terms
from configurator.rules.applications import lineage
from configurator.rules.binding import UnknownNameError
from configurator.rules.book import Family
from configurator.rules.declarations import keys_of
from configurator.rules.graph import Graph
from configurator.rules.loading import load_rules
from configurator.rules.scope import Scope

if TYPE_CHECKING:
    from configurator.problem.misses import Miss

Paths = Sequence[str | os.PathLike[str]]

# Bound families that are kept for reuse, for each family. Each holds a few megabytes at most.
_KEPT_BINDINGS = 16
_KEPT_DRIVES = 64
# Those of given designs serve only the check that made them, and each holds its own bound families.
_KEPT_PASSING_DRIVES = 4
_STORES_BINDINGS = ContextVar("stores_bindings", default=False)


@contextmanager
def storing_bindings() -> Iterator[None]:
    """A library that is made here, without users' files, keeps its bindings on disk too."""
    token = _STORES_BINDINGS.set(True)
    try:
        yield
    finally:
        _STORES_BINDINGS.reset(token)


class Library:
    """Safe to share between threads."""

    def __init__(self, rule_paths: Paths = (), catalog_paths: Paths = ()) -> None:
        self.book = load_rules(rule_paths)
        self.catalog = load_catalog(catalog_paths)
        self.keys = keys_of(self.book)
        self.terms = Terms(self.book)
        self._presets: dict[str, tuple[Default, ...]] = {}
        self._shelves: dict[str, Shelf] = {}
        self._bindings: dict[str, deque[tuple[FactReader, StageModel | None]]] = {
            name: deque(maxlen=_KEPT_BINDINGS) for name in self.book.families
        }
        self._drives: deque[tuple[object, FactReader, DriveModel]] = deque(maxlen=_KEPT_DRIVES)
        self._passing_drives = deque(self._drives, maxlen=_KEPT_PASSING_DRIVES)
        self._lock = threading.RLock()
        is_stored = _STORES_BINDINGS.get() and not (rule_paths or catalog_paths)
        self._stored = StoredBindings(self.book, self.catalog, self.shelf) if is_stored else None
        self.misses: list[Miss] = []
        if rule_paths:  # the tests check the built-in rules, so a plain start need not
            self.check_rules(in_every_case=False)

    @property
    def notes(self) -> tuple[str, ...]:
        """What the reader of any answer should know about the users' files."""
        return (*map(str, self.misses), *self.catalog.notes)

    @cached_property
    def families(self) -> dict[str, Family]:
        """Without any that gives way to a user's own kind of part."""
        return {
            name: family
            for name, family in self.book.families.items()
            if not family.gives_way
            or all(self.catalog.is_builtin(role.kind) for role in family.roles.values())
        }

    def preset(self, application: str) -> tuple[Default, ...]:
        """An application's defaults. A built-in list of families gains the users' own usual ones."""
        if application not in self._presets:
            line = lineage(self.book.applications, application) if application else []
            entries = {key: entry for each in line for key, entry in each.defaults.items()}
            defaults: dict[str, Default] = {}
            for key, (default, _) in (item for each in line for item in each.defaults.items()):
                defaults[key] = default.over(defaults.get(key))
            for common in self.book.common_defaults.values():
                for key, (default, _) in common.defaults.items():
                    defaults[key] = defaults[key].over(default) if key in defaults else default
            if "families" in entries and not entries["families"][1].layer:
                own = (name for name, each in self.families.items() if each.is_default and each.place.layer)
                listed = (name for name in defaults["families"].value if name in self.families)
                defaults["families"] = replace(defaults["families"], value=[*dict.fromkeys((*listed, *own))])
            self._presets.setdefault(application, tuple(defaults.values()))
        return self._presets[application]

    def shelf(self, kind: str) -> Shelf:
        if kind not in self._shelves:
            self._shelves[kind] = Shelf(self.catalog, kind)
        return self._shelves[kind]

    def stage_model(self, family: Family, facts: Facts) -> StageModel | None:
        """The family bound to these facts; None if they leave it nothing to choose from."""
        with self._lock:
            kept = self._bindings[family.name]
            entry = next((entry for entry in kept if entry[0].still_hold(facts)), None)
            if entry is None:
                with _binding():
                    entry = (self._stored and self._stored.find(family, facts)) or self._bound(family, facts)
            else:
                kept.remove(entry)
            kept.appendleft(entry)
            return entry[1]

    def _bound(self, family: Family, facts: Facts) -> tuple[FactReader, StageModel | None]:
        reader = FactReader(facts)
        model = self._binder(family, reader).bind(self._connection(family, facts, reader))
        if self._stored:
            self._stored.add(family, facts, reader, model)
        return reader, model

    def stage_model_over(self, family: Family, facts: Facts, domains: Domains) -> StageModel | None:
        """The family bound to given values and parts, whether or not the requirement offers them."""
        reader = FactReader(facts)
        with self._lock, _binding():
            binder = self._binder(family, reader, in_full=True)
            return binder.bind(self._connection(family, facts, reader), domains)

    def drive_model(
        self, facts: Facts, models: Sequence[StageModel], stages: int, waived: frozenset[str] = frozenset()
    ) -> DriveModel:
        key = (tuple(models), stages, waived)
        with self._lock:
            for other_key, reader, drive in (*self._drives, *self._passing_drives):
                if other_key == key and reader.still_hold(facts):
                    return drive
            reader = FactReader(facts)
            with _binding():
                drive = DriveModel(self.book, self.terms, reader, *key, in_full=False)
            kept = self._drives if all(map(self._is_kept, models)) else self._passing_drives
            kept.appendleft((key, reader, drive))
            return drive

    def _is_kept(self, model: StageModel) -> bool:
        return any(model is each for _, each in self._bindings[model.family.name])

    def shared_values(self, facts: Facts, names: Sequence[str]) -> dict[str, float]:
        """Shared definitions at the drive's output, apart from any design."""
        graph, shared = Graph(), self.book.shared
        given = {**FactReader(facts).names(graph), TORQUE: graph.literal(facts.requirement.output_torque)}
        scope = Scope(graph, self.book, [shared], given)
        with _binding():
            return {name: scope.number(shared.definitions[name]).payload for name in names}

    def _binder(self, family: Family, reader: FactReader, *, in_full: bool = False) -> StageBinder:
        return StageBinder(family, self.book, self.terms, self.shelf, reader, in_full)

    def _connection(self, family: Family, facts: Facts, reader: FactReader) -> StageModel | None:
        method = facts.get(("output_connection", "method"))
        for provider in self.book.families.values():
            if method and provider.connection == method and not family.connection:
                return self._binder(provider, reader).bind(None)
        return None

    def check_rules(self, *, in_every_case: bool = True) -> None:
        """Binds everything once, so that a mistake in a rule file is reported at load time."""
        from configurator.problem.rule_check import RuleFileCheck

        check = RuleFileCheck(self.book, self.terms, self.catalog, self.families, self._binder)
        with _binding():
            self.misses = check.run(in_every_case=in_every_case)
        for name in self.book.applications:
            self.preset(name)


@contextmanager
def _binding() -> Iterator[None]:
    """It makes many objects and no garbage, so the collector, which would take a third of the time, waits."""
    if was_collecting := gc.isenabled():
        gc.disable()
    try:
        yield
    except UnknownNameError as error:
        raise error.explained() from None
    finally:
        if was_collecting:
            gc.enable()
