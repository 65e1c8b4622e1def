"""All declared kinds: the built-in ones, and those of users' files."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import field, replace
from functools import cached_property
from typing import Any, TypeVar

from configurator.catalog.declarations import REMARK, Column, Declaration, KindsFile, Role
from configurator.catalog.figures import split_unit
from configurator.catalog.findings import Findings, Place
from configurator.catalog.kinds import SPEED, Kind
from configurator.errors import InputError, suggest
from configurator.frozen import frozen
from configurator.inputs.documents import Document, validate

__all__ = ["TAKES_OVER", "KindBook"]

TAKES_OVER = "takes the place of the built-in kind, whose parts are left out"
_EVERY_PART = "every_part"
# A kind's entry replaces its groups' for these. The other lists and mappings add up.
_REPLACED = ("describe", "headline", "ask_for")
_MOST_NESTED_GROUPS = 20

_Entry = TypeVar("_Entry", Column, Declaration)


@frozen(eq=False)
class KindBook:
    columns: Mapping[str, Column] = field(default_factory=dict)
    groups: Mapping[str, Declaration] = field(default_factory=dict)
    written: Mapping[str, Declaration] = field(default_factory=dict)
    kinds: Mapping[str, Kind] = field(default_factory=dict)
    roles: Mapping[str, Role] = field(default_factory=dict)

    def kind(self, name: str) -> Kind:
        """A kind that nothing declares has only what holds for every part."""
        return self.kinds.get(name) or Kind(name, self.groups[_EVERY_PART], self.columns, is_declared=False)

    @cached_property
    def headers(self) -> frozenset[str]:
        """Every name of a declared column or of a role."""
        names = {SPEED, split_unit(SPEED)[0]}
        for name, role in self.roles.items():
            names.update((name, *role.spellings, *role.fallbacks) if name != REMARK else ())
        for kind in self.kinds.values():
            names.update(
                kind.columns, kind.relaxed.spellings, (kind.split_unit(name)[0] for name in kind.columns)
            )
        return frozenset(names)

    def without(self, names: Collection[str]) -> KindBook:
        return (
            replace(self, kinds={n: kind for n, kind in self.kinds.items() if n not in names})
            if names
            else self
        )

    def extended(self, documents: Sequence[Document], findings: Findings, *, check: bool) -> KindBook:
        """This book with the declarations in these files, which may refer to each other in any order."""
        if not documents:
            return self
        columns, groups, written = dict(self.columns), dict(self.groups), dict(self.written)
        added: dict[tuple[str, str], Document] = {}
        roles = self.roles
        for document in documents:
            try:
                file = validate(KindsFile, document)
                if file.roles and roles:
                    remedy = "Say what your columns hold under 'columns' in the table's sheet."
                    raise document.error(["roles"], "these are built in", remedy)
                roles = roles or file.roles
                added |= _add(columns, file.columns, "columns", document)
                added |= _add(groups, file.column_groups, "column_groups", document)
                added |= _add(written, file.part_kinds, "part_kinds", document)
            except InputError as error:
                findings.error(error)
        kinds = dict(self.kinds)
        book = KindBook(columns, groups, written, kinds, roles)
        for (section, name), document in added.items():
            try:
                if section == "part_kinds":
                    spec = book._resolved(written[name], document, (section, name))
                    kind = Kind(name, spec, columns, is_builtin=not self.kinds)
                    if check:
                        book._check(section, name, document, kind)
                    if name in kinds:
                        findings.note(Place(document.file or ""), f"your '{name}' {TAKES_OVER}.")
                    kinds[name] = kind
                elif check:
                    book._check(section, name, document, None)
            except InputError as error:
                findings.error(error)
        return book

    @cached_property
    def _column_names(self) -> frozenset[str]:
        owners = (*self.groups.values(), *self.written.values())
        return frozenset(self.columns).union(*(owner.columns for owner in owners))

    def _check(self, section: str, name: str, document: Document, kind: Kind | None) -> None:
        # Imported here, as a plain start has nothing to check.
        from configurator.catalog.kind_checks import check_column, check_kind

        firm = {name: role for name, role in self.roles.items() if name != REMARK}
        taken = {spelling for name, role in firm.items() for spelling in (name, *role.spellings)}
        if section == "columns":
            check_column(name, self.columns[name], document, (section, name), taken)
            return
        for own, column in (self.written if kind else self.groups)[name].columns.items():
            check_column(own, column, document, (section, name, "columns", own), taken)
        if kind:
            check_kind(kind, self._column_names, document)

    def _resolved(self, spec: Declaration, document: Document, keys: tuple[str, ...]) -> Declaration:
        layers = [_given(self.groups[_EVERY_PART])]
        seen: set[str] = set()

        def include(owner: Declaration, depth: int) -> None:
            for name in owner.uses:
                if name in seen:
                    continue
                seen.add(name)
                if name in self.columns:
                    layers.append({"columns": {name: self.columns[name]}})
                elif name not in self.groups:
                    remedy = suggest(name, [*self.groups, *self.columns])
                    raise document.error([*keys, "uses"], f"there is no group or column '{name}'", remedy)
                elif depth == _MOST_NESTED_GROUPS:
                    raise document.error([*keys, "uses"], "its groups nest too deeply", "Merge some of them.")
                else:
                    include(self.groups[name], depth + 1)
            layers.append(_given(owner))

        include(spec, 0)
        merged = spec.model_copy(update=_merged(layers))
        named = (self.groups[name].columns if name in self.groups else [name] for name in merged.by_full_name)
        return merged.model_copy(update={"by_full_name": tuple(name for names in named for name in names)})


def _add(
    known: dict[str, _Entry], entries: Mapping[str, _Entry], section: str, document: Document
) -> dict[tuple[str, str], Document]:
    added = {}
    for name, entry in entries.items():
        earlier = known.get(name)
        if earlier is None or (earlier != entry and isinstance(earlier, Declaration) and earlier.gives_way):
            known[name] = entry
            added[section, name] = document
        elif earlier != entry:
            raise document.error([section, name], f"'{name}' is already declared", "Give yours another name.")
    return added


def _given(spec: Declaration) -> dict[str, Any]:
    return {key: getattr(spec, key) for key in spec.model_fields_set}


def _merged(layers: Iterable[dict[str, Any]]) -> dict[str, Any]:
    merged: dict[str, Any] = {}
    for layer in layers:
        for key, value in layer.items():
            if isinstance(value, dict):
                merged[key] = merged.get(key, {}) | value
            elif isinstance(value, tuple) and key not in _REPLACED:
                merged[key] = tuple(dict.fromkeys(merged.get(key, ()) + value))
            else:
                merged[key] = value
    merged["columns"] = {name: _with_unit(name, each) for name, each in merged.get("columns", {}).items()}
    return merged


def _with_unit(name: str, column: Column) -> Column:
    unit = split_unit(name)[1]
    is_implied = unit and not column.unit and column.type == "number"
    return column.model_copy(update={"unit": unit}) if is_implied else column
