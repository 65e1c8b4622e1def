"""Loading and checking the built-in catalog with users' files."""

from __future__ import annotations

import os
import threading
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path

from configurator.catalog.catalog import Catalog
from configurator.catalog.findings import Findings
from configurator.catalog.reserve import EXTRA, RESERVED, Reserve, Stock, subfolders
from configurator.disk_cache import kept
from configurator.errors import InputError, LimitError, raise_all
from configurator.resources import builtin_folder

__all__ = ["check_catalog", "load_catalog"]

Paths = Sequence[str | os.PathLike[str]]

_READING = threading.Lock()
_RESERVED: dict[str, Stock] = {}


def load_catalog(paths: Paths = ()) -> Catalog:
    """The built-in catalog, with the parts, figures, materials and prices in these files and folders."""
    if not paths:
        return _builtin()
    try:
        return _read_users(paths, Findings())
    except LimitError:
        raise
    except InputError as first:
        findings = Findings(keep_going=True)
        with suppress(LimitError):
            _read_users(paths, findings)
        raise_all([first, *findings.errors])
        raise


def check_catalog(paths: Paths = ()) -> tuple[tuple[InputError, ...], tuple[str, ...]]:
    """Every mistake and doubtful figure in these files (or else the built-in ones) by row, and the notes."""
    findings = Findings(keep_going=True)
    if paths:
        _read_users(paths, findings)
    else:
        _read_builtin(Catalog(), builtin_folder("catalog"), findings)
    distinct = {str(problem): problem for problem in findings.problems}.values()
    problems = sorted(distinct, key=lambda problem: (problem.file or "", problem.line or 0))
    return tuple(problems), tuple(dict.fromkeys(findings.remarks))


@cache
def _builtin() -> Catalog:
    core = _core()
    kinds = tuple(kind for kind in core.kinds if kind in subfolders(RESERVED))
    extras = Reserve(tuple(subfolders(EXTRA)), _stock, EXTRA)
    return replace(core, reserve=Reserve(kinds, _stock), extras=extras)


@cache
def _core() -> Catalog:
    findings, folder = Findings(), builtin_folder("catalog")
    later = [folder / root for root in (*RESERVED, *EXTRA)]
    return kept("catalog", folder, lambda: _read_builtin(Catalog(), folder, findings, later))


def _stock(name: str) -> Stock:
    if name not in _RESERVED:
        with _READING:
            if name not in _RESERVED:
                _RESERVED[name] = kept(
                    f"catalog-{name}", builtin_folder("catalog"), lambda: _read_stock(name)
                )
    return _RESERVED[name]


def _read_stock(name: str) -> Stock:
    core = _core()
    catalog = _read_builtin(core, subfolders((*RESERVED, *EXTRA))[name], Findings())
    parts = {key: p for key, p in catalog.held_parts().items() if key not in core.held_parts()}
    return Stock(parts, {key: catalog.offers(key) for key in parts})


def _read_builtin(base: Catalog, folder: Path, findings: Findings, later: Sequence[Path] = ()) -> Catalog:
    from configurator.catalog.reading import read_builtin

    return read_builtin(base, folder, findings, later)


def _read_users(paths: Paths, findings: Findings) -> Catalog:
    from configurator.catalog.reading import read_users

    return read_users(_builtin(), paths, findings)
