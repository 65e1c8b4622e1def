"""The rule book: the built-in one, which a plain start finds in the cache, with users' files added."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path

from configurator.disk_cache import kept
from configurator.errors import InputError
from configurator.resources import builtin_folder
from configurator.rules.book import RuleBook
from configurator.rules.replacing import find_replacements

_SUFFIXES = (".yaml", ".yml", ".json")


def load_rules(paths: Sequence[str | os.PathLike[str]] = ()) -> RuleBook:
    """The built-in rules, and then those in the given files and folders."""
    folder = builtin_folder("rules")
    book = kept("rules", folder, lambda: _with_layer(RuleBook(), folder, 0))
    for layer, path in enumerate(paths, 1):
        _with_layer(book, Path(path), layer)
    book.replacements = find_replacements(book) if paths else frozenset()
    return book


def _with_layer(book: RuleBook, root: Path, layer: int) -> RuleBook:
    from configurator.rules.reading import with_layer

    return with_layer(book, rule_files(root), layer)


def rule_files(root: Path) -> list[Path]:
    if not root.is_dir():
        return [root]
    found = [path for path in root.rglob("*") if path.suffix.lower() in _SUFFIXES and path.name[0] != "."]
    if not found:
        raise InputError("the folder holds no rule file", file=str(root), remedy="Add a .yaml file to it.")
    return sorted(found, key=lambda path: path.as_posix())
